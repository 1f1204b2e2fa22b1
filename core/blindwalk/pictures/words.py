"""The words on a drawing: users' text made harmless, and the names of colors and portals."""

import itertools
import re
import unicodedata

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node

# Those that look like no Latin letter and no digit. Past the last they repeat.
_PORTAL_NAMES = "αβγδελμπθφψωξζηΔΘΛΞΠΣΦΨΩ"
_HIDDEN = {"Cc", "Cs", "Zl", "Zp"}
_BIDI = set("\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufffe\uffff")


def safe(text: str) -> str:
    """Users' text on one line, with anything that could steer a terminal spelled out."""
    if text.isprintable():
        return text
    return "".join(
        ascii(c)[1:-1] if c in _BIDI or unicodedata.category(c) in _HIDDEN else c
        for c in re.sub(r"[\t\r\n]+", " ", text)
    )


def color_names(board: Board) -> list[str]:
    """Which name each label stands for, where that is not plain."""
    palette = board.palette
    pairs = ((palette.label(color), name) for color, name in enumerate(palette.names[:60]))
    named = [
        f"{label} = {safe(name)}"
        for label, name in pairs
        if isinstance(name, str) and label != name
    ]
    return [", ".join(named)] if named else []


def portal_names(board: Board) -> dict[Node, str]:
    """A Greek letter for the tail of each portal, in the order of the nodes."""
    return dict(zip(sorted(board.portals), itertools.cycle(_PORTAL_NAMES)))
