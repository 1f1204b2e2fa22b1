"""A line is a tuple of (text, ink) runs, and a theme turns inks into styles.

Nothing is ever parsed as markup, so users' text cannot become any.
"""

import re
import unicodedata
from collections.abc import Iterable

from rich.cells import cell_len, chop_cells, set_cell_size

Run = tuple[str, str]
Line = tuple[Run, ...]

# One character for one, so that no drawing shifts.
ASCII = str.maketrans(
    "━─│╱●○◆▲▸◂▴▾→←↑↓↗↙★☆×·σ≡−–…░█✓✗‹›’≤≥",
    "=-|/o.*^><^v><^v^v*.x*s=--~%#+X<>'<>",
)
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


def line(*runs: str | Run) -> Line:
    return tuple((run, "text") if isinstance(run, str) else run for run in runs)


def merged(runs: Line) -> list[Run]:
    """The same look in fewer runs, each of which costs the terminal an escape code."""
    joined: list[Run] = []
    for text, ink in runs:
        last = joined[-1][1] if joined else ""
        if ink == last or (ink == "text" and text.isspace() and last.startswith(("edge", "label"))):
            joined[-1] = joined[-1][0] + text, last
        else:
            joined.append((text, ink))
    return joined


def text_of(runs: Line) -> str:
    return "".join(text for text, _ in runs)


def width_of(runs: Line) -> int:
    return cell_len(text_of(runs))


def shorten(text: str, width: int) -> str:
    return text if cell_len(text) <= width else set_cell_size(text, max(0, width - 1)) + "…"


def spread(left: Line, right: Line, width: int) -> Line:
    """`right` against the right edge, if there is room for both."""
    gap = width - width_of(left) - width_of(right)
    return (*left, (" " * gap, "text"), *right) if gap > 0 else left


def indent(lines: Iterable[Line], columns: int) -> list[Line]:
    return [((" " * columns, "text"), *runs) for runs in lines]


def wrap(text: str, width: int, ink: str = "text", hang: int = 0) -> list[Line]:
    """Lines after a paragraph's first are indented by `hang`."""
    rows: list[str] = []
    for paragraph in text.split("\n"):
        row = None
        for word in paragraph.split(" "):
            if row is not None and cell_len(row) + 1 + cell_len(word) <= width:
                row += f" {word}"
                continue
            for piece in chop_cells(word, max(2, width - hang)) or [""]:
                rows += [] if row is None else [row]
                row = piece if row is None else " " * hang + piece
        rows.append(row or "")
    return [((row, ink),) for row in rows]


def paragraphs(texts: Iterable[str], width: int, ink: str = "text") -> list[Line]:
    return [runs for text in texts for runs in ((), *wrap(text, width, ink))][1:]


def star_line(count: int | None) -> Line:
    if count is None:
        return (("unrated", "dim"),)
    return ("★" * count, "gold"), ("☆" * (3 - count), "dim")
