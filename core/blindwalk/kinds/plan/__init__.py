"""Plan: find one sequence of moves after which no two ghosts have seen the same colors."""
