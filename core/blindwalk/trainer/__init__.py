"""The campaign, drills, the daily puzzles and the ladder."""
