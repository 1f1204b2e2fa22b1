"""The kinds of puzzle, a package for each. `catalog` lists them, and all else goes through it."""
