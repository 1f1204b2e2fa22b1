"""Lattices, their subgraphs, and graphs with colored edges."""
