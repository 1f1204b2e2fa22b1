"""The rules of the game, with no screen attached."""
