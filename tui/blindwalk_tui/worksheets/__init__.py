"""Puzzles for print: one description of each, and the formats that set it."""
