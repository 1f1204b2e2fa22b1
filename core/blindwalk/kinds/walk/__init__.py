"""The blind walk: steer or follow, see only colors, and say where you are."""
