"""Large letters, three rows tall in half blocks: a color's label, and FOUND or LOST."""

from functools import lru_cache

from blindwalk.game.outcome import Outcome
from blindwalk_tui.art.lines import Line, centered, line

_WORDS = {
    "FOUND": ("█▀▀ █▀█ █ █ █▄ █ █▀▄", "█▀  █ █ █ █ █ ▀█ █ █", "▀   ▀▀▀ ▀▀▀ ▀  ▀ ▀▀ "),
    "LOST": ("█   █▀█ █▀▀ ▀█▀", "█   █ █ ▀▀█  █ ", "▀▀▀ ▀▀▀ ▀▀▀  ▀ "),
}
# Five rows of three dots, one octal digit a row.
_GLYPHS = {
    "0": "75557", "1": "26227", "2": "71747", "3": "71317", "4": "55711", "5": "74717",
    "6": "74757", "7": "71122", "8": "75757", "9": "75717",
}  # fmt: skip
# Wider than the digits, so that B is not taken for 8.
_LETTERS = {
    "A": ["▄▀▀▀▄", "█▄▄▄█", "▀   ▀"],
    "B": ["█▀▀▀▄", "█▀▀▀▄", "▀▀▀▀ "],
    "C": ["▄▀▀▀▀", "█    ", " ▀▀▀▀"],
    "D": ["█▀▀▀▄", "█   █", "▀▀▀▀ "],
}


@lru_cache(256)
def large(label: str, width: int) -> list[str] | None:
    """A label as three rows of half blocks, or None if it has no glyphs or does not fit."""
    if label in _LETTERS:
        return _LETTERS[label]
    if not set(label) <= _GLYPHS.keys() or 4 * len(label) - 1 > width:
        return None
    stretch = 2 if 7 * len(label) <= width - 3 else 1

    def row(glyph: str, top: int) -> str:
        upper, lower = int(glyph[top]), int((glyph + "0")[top + 1])
        return "".join(
            " ▀▄█"[bool(upper & bit) + 2 * bool(lower & bit)] * stretch for bit in (4, 2, 1)
        )

    return [" ".join(row(_GLYPHS[letter], top) for letter in label) for top in (0, 2, 4)]


def banner(outcome: Outcome, width: int, ascii_only: bool) -> list[Line]:
    """Four rows: FOUND or LOST, and the stars."""
    word, ink = ("FOUND", "good") if outcome.right else ("LOST", "bad")
    rows = list(_WORDS[word])
    if ascii_only:
        ink = "won" if outcome.right else "wrong"
        rows = [text.center(width - 3) for text in ("", " ".join(word), "")]
    stars = line(("unrated", "dim"))
    if outcome.stars is not None:
        stars = line((" ★ " * outcome.stars, "gold"), (" ☆ " * (3 - outcome.stars), "dim"))
    return [*(centered(line((row, ink)), width) for row in rows), centered(stars, width)]
