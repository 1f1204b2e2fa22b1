"""Plan on the screen and on paper."""
