"""Boards and graphs as SVG, and what a drawing in the terminal shares with that."""
