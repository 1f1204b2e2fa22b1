"""The campaign, drills and the daily puzzle."""
