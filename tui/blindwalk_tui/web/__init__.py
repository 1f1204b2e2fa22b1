"""The game in a browser: a server, and a process of the game for each visitor."""
