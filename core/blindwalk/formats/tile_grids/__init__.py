"""Floors of colored tiles, drawn as a grid of characters or cells. The last row is y = 0."""
