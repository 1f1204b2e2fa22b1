"""The face-down walk on the screen and on paper."""
