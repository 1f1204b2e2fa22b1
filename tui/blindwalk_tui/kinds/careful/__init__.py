"""The careful walk on the screen and on paper."""
