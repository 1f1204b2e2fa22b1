"""Lattices, the boards that color them, and graphs with colored edges."""
