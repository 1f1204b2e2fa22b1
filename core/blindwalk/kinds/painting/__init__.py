"""The paper's own problem as a game: color a board so that no two walkers can be confused."""
