"""A module for each command, whose `run` declares its flags and returns its exit status."""
