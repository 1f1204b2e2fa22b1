"""What can be known on a colored graph: the tracker, the solver and the checkers."""
