"""Styled text and map drawings, shared by the screens and the commands. No Textual here."""
