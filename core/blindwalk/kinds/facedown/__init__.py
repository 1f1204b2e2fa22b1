"""Reckon face down: the walk's shape is shown, and its colors are cards to turn over."""
