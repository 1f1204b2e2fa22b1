"""Painting on the screen and on paper."""
