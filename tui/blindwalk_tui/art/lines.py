"""A line is a tuple of (text, ink) runs, and a theme turns inks into styles.

Nothing is ever parsed as markup, so users' text cannot become any.
"""

import itertools
from collections.abc import Iterable, Sequence

from rich.cells import cell_len, chop_cells, set_cell_size

Run = tuple[str, str]
Line = tuple[Run, ...]

# One character for one, so that no drawing shifts.
_LOOKALIKES = {
    "-": "─╴┄−–", "=": "━╸┅═≡", "|": "│╎┊┃╏┋║▌▐▏▎▍▋▊▉", "/": "╱", "\\": "╲", "o": "●•", "O": "○",
    "*": "◆★·", ":": "◇", ".": "☆□", "#": "█■▀▄▁▂▃▅▆▇", "%": "░▓", ">": "▸►→›≥", "<": "◂◄←‹≤⌫",
    "^": "▴▲↑↗↖", "v": "▾▼↓↙↘", "x": "×", "s": "σ", "~": "…", "+": "▒✓┌┐└┘", "X": "✗",
    "!": "≠", "P": "◎", "7": "┓", "'": "’", ";": "◈",
}  # fmt: skip
# The letters of portals become Latin ones that no color has.
_LOOKALIKES |= dict(zip("efghijklmnpqrtuwyzEFGHIJ", "αβγδελμπθφψωξζηΔΘΛΞΠΣΦΨΩ", strict=True))
ASCII = {ord(glyph): plain for plain, glyphs in _LOOKALIKES.items() for glyph in glyphs}
# Inks in which a space looks like any other.
_UNFILLED = ("edge", "label", "bright", "muted", "dim")


def line(*runs: str | Run) -> Line:
    """A line of these runs, in which a bare string is plain text."""
    return tuple((run, "text") if isinstance(run, str) else run for run in runs)


def merged(runs: Line) -> list[Run]:
    """The same look in fewer runs, each of which costs the terminal an escape code."""
    joined: list[Run] = []
    for text, ink in runs:
        last = joined[-1][1] if joined else ""
        if ink == last or (ink == "text" and text.isspace() and last.startswith(_UNFILLED)):
            joined[-1] = joined[-1][0] + text, last
        else:
            joined.append((text, ink))
    return joined


def text_of(runs: Line) -> str:
    """A line without its inks."""
    return "".join(text for text, _ in runs)


def width_of(runs: Line) -> int:
    """How many columns a line takes."""
    return cell_len(text_of(runs))


def shorten(text: str, width: int) -> str:
    """The text cut to so many columns, with an ellipsis if it was."""
    return text if cell_len(text) <= width else set_cell_size(text, max(0, width - 1)) + "…"


def spread(left: Line, right: Line, width: int) -> Line:
    """One line with `right` against the right edge, or just `left` if there is no room for both."""
    gap = width - width_of(left) - width_of(right)
    return (*left, (" " * gap, "text"), *right) if gap > 0 else left


def padded(runs: Line, width: int) -> Line:
    """The line filled out to this width with spaces on the right."""
    return (*runs, (" " * (width - width_of(runs)), "text"))


def cropped(runs: Line, width: int) -> Line:
    """The line cut to so many columns, with an ellipsis if it was."""
    kept: list[Run] = []
    for text, ink in runs:
        if cell_len(text) > width:
            return (*kept, (shorten(text, width), ink)) if width else tuple(kept)
        kept.append((text, ink))
        width -= cell_len(text)
    return runs


def centered(runs: Line, width: int) -> Line:
    """The line moved to the middle of so many columns."""
    return ((" " * ((width - width_of(runs)) // 2), "text"), *runs)


def beside(left: Sequence[Line], right: Sequence[Line], gap: int) -> list[Line]:
    """Two blocks of lines, side by side."""
    width = max(map(width_of, left), default=0) + gap
    rows = itertools.zip_longest(left, right, fillvalue=line())
    return [padded(first, width) + second for first, second in rows]


def flowed(items: Iterable[Line], width: int, gap: int = 2) -> list[Line]:
    """Short lines set one after another like words, and wrapped."""
    rows: list[Line] = []
    for item in items:
        if rows and width_of(rows[-1]) + gap + width_of(item) <= width:
            rows[-1] += line(" " * gap, *item)
        else:
            rows.append(item)
    return rows


def indent(lines: Iterable[Line], columns: int) -> list[Line]:
    """The lines moved right by so many columns."""
    return [((" " * columns, "text"), *runs) for runs in lines]


def wrap(text: str, width: int, ink: str = "text", hang: int = 0) -> list[Line]:
    """The text as lines of this width. Those after a paragraph's first are indented by `hang`."""
    rows: list[str] = []
    for paragraph in text.split("\n"):
        row = None
        for word in paragraph.split(" "):
            if row is not None and cell_len(row) + 1 + cell_len(word) <= width:
                row += f" {word}"
                continue
            for piece in chop_cells(word, max(2, width - hang)) or [""]:
                if row is None:
                    row = piece
                else:
                    rows.append(row)
                    row = " " * hang + piece
        rows.append(row or "")
    return [((row, ink),) for row in rows]


def paragraphs(texts: Iterable[str], width: int, ink: str = "text") -> list[Line]:
    """Each text wrapped, with a blank line between."""
    return [runs for text in texts for runs in ((), *wrap(text, width, ink))][1:]


def star_line(count: int | None) -> Line:
    """So many stars of three. None is unrated."""
    if count is None:
        return (("unrated", "dim"),)
    return ("★" * count, "gold"), ("☆" * (3 - count), "dim")
