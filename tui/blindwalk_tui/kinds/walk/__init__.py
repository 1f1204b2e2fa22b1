"""The blind walk on the screen and on paper."""
