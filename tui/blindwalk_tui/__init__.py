"""The commands and the screens of Blindwalk. Nothing here is a public Python interface."""
