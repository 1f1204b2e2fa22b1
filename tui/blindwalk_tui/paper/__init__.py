"""Worksheets and pictures for use away from the terminal."""
