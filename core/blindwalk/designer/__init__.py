"""Colorings with few colors, found by formula, by local search and by SAT."""
