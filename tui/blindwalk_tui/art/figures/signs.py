"""Signs as steps round a dial of three colors. The signs typed so far are tried out on it."""

from collections.abc import Sequence

from blindwalk_tui.art import glyphs
from blindwalk_tui.art.figures.figure import Clues, Figure, Slate, tick
from blindwalk_tui.art.lines import Line, line
from blindwalk_tui.art.themes import hue

_SIGNS = {"+": 1, "-": -1, "−": -1}
# Color c joins corner c of the dial to the next one clockwise. Places are (row, column).
_CORNERS = (2, 11), (2, 27), (10, 19)
_LABELS = (2, 18), (6, 22), (6, 14)


def typed_signs(clues: Clues) -> list[int]:
    """One for each step, as far as they have been typed."""
    return [_SIGNS[key] for key in clues.typed if key in _SIGNS][: len(clues.colors)]


def round_the_dial(first_color: int, signs: Sequence[int]) -> tuple[list[int], int]:
    """The colors that these steps cross, if the first crosses that one; and the corner reached."""
    corner = first_color if signs[0] > 0 else (first_color + 1) % 3
    crossed = []
    for sign in signs:
        crossed.append(corner if sign > 0 else (corner - 1) % 3)
        corner = (corner + sign) % 3
    return crossed, corner


def _trial(seen: Sequence[int], signs: Sequence[int]) -> list[Line]:
    """The colors seen, over those that the signs would cross."""
    crossed = round_the_dial(seen[0], signs)[0] if signs else []
    rows = {
        "seen": [(str(color), hue(color, "label")) for color in seen],
        "you go": [("+" if sign > 0 else "−", "title") for sign in signs],
        "and cross": [(str(color), hue(color, "label")) for color in crossed],
        "": [tick(mine == theirs) for mine, theirs in zip(crossed, seen, strict=False)],
    }
    return [
        line((f"{name:<10}", "dim"), *((f" {text} ", ink) for text, ink in cells))
        for name, cells in rows.items()
    ]


class Dial(Figure, frozen=True):
    """For `mod3`."""

    def lines(self) -> list[Line]:
        """The dial, with the walker where the typed signs have led."""
        slate, signs, seen = Slate(), typed_signs(self.clues), self.clues.colors
        slate.put(0, 10, "◂ −", "key")
        slate.put(0, 15, "the dial", "dim")
        slate.put(0, 26, "+ ▸", "key")
        (top, left), (_, right), (bottom, _) = _CORNERS
        slate.put(top, left, "━" * (right - left), hue(0))
        for down in range(1, bottom - top):
            slate.put(top + down, right - down, "╱", hue(1))
            slate.put(top + down, left + down, "╲", hue(2))
        for color, place in enumerate(_LABELS):
            slate.put(*place, f" {color} ", hue(color, "lit"))
        for corner in _CORNERS:
            slate.put(*corner, *glyphs.NODE)
        if signs:
            slate.put(*_CORNERS[round_the_dial(seen[0], signs)[1]], *glyphs.YOU)
        return [*slate.lines(), (), *_trial(seen, signs)]
