"""Fair puzzles from a seed.

Everything here decides what a puzzle ID means. A change that alters any generated puzzle needs a
new generator version, with the old one kept.
"""
