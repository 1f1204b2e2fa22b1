"""What Plan and the careful walk share on the screen and on paper: one picture of the ghosts."""
