"""Between the core and the screens: who is playing, what, and what comes next. No Textual here."""
