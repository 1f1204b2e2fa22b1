"""What screens are built from, and the few that belong to no one kind of puzzle."""
