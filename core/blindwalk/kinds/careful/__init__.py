"""The careful walk: you are one of a few ghosts, and see only your own colors. Find out which."""
