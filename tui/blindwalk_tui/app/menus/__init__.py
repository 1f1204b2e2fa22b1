"""The screens on which nothing is played."""
