"""What Plan and the careful walk share: a few ghosts that move as one, and never into a wall."""
