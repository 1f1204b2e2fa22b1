"""What the generators of all kinds draw on: a random stream, IDs, and random boards and walks.

Everything here decides what a puzzle ID means. A change that alters any generated puzzle needs a
new generator version, with the old one kept.
"""
