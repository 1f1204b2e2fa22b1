"""The campaign, as data: one TOML file a chapter."""
