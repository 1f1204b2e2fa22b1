"""Floor plans as text: mazes, Sokoban levels and Moving AI maps."""
