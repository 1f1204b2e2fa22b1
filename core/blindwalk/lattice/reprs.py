"""Reprs that stay short however long the walk or large the board, and pictures for notebooks."""

import reprlib

_BRIEF = reprlib.Repr()
_BRIEF.maxstring = _BRIEF.maxother = 80


def brief_repr(thing: object, *names: str) -> str:
    """`Class(name=value, ...)` for these attributes, with long values cut and empty ones gone."""
    shown = []
    for name in names:
        value = getattr(thing, name)
        if value not in (None, (), ""):
            shown.append(f"{name}={_BRIEF.repr(value)}")
    return f"{type(thing).__name__}({', '.join(shown)})"


class Pictured:
    """An object that Jupyter shows as a picture."""

    def _repr_svg_(self) -> str | None:
        # The core's one upward import. It waits until a notebook asks.
        from blindwalk.notebook import picture_of

        return picture_of(self)
