"""Signs as steps round a dial of three colors. The signs typed so far are tried out on it."""

import itertools
from collections.abc import Iterable, Sequence

from blindwalk.schemes.undircolor import UndirColor
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.figures.figure import WIDTH, Clues, Figure, Slate, tick
from blindwalk_tui.art.lines import Line, beside, line, padded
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


def _trial(seen: Sequence[int], signs: Sequence[int], moves: Iterable[str]) -> list[Line]:
    """The colors seen, over those that the signs would cross. `moves` names each step."""
    crossed = round_the_dial(seen[0], signs)[0] if signs else []
    rows = {
        "seen": [(str(color), hue(color, "label")) for color in seen],
        "you go": [(move, "title") for move in moves],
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
        moves = ["+" if sign > 0 else "−" for sign in signs]
        return [*slate.lines(), (), *_trial(seen, signs, moves)]


class Levels(Figure, frozen=True):
    """For `undircolor` in the plane: its two mod3 colorings, side by side."""

    def lines(self) -> list[Line]:
        """Each set of levels as a map, over the typed signs as that set sees them."""
        first = [padded(row, WIDTH // 2 + 2) for row in self._panel(0)]
        return beside(first, self._panel(1), 0)

    def _panel(self, origin: int) -> list[Line]:
        scheme, colors = self.clues.scheme, self.clues.colors
        assert isinstance(scheme, UndirColor)
        axes = list(map(scheme.heading, colors))
        typed = list(zip(typed_signs(self.clues), axes, strict=False))
        moves = ["→↑"[axis] if sign > 0 else "←↓"[axis] for sign, axis in typed]
        # Seen from the right, x runs backward.
        signs = [-sign if origin and axis == 0 else sign for sign, axis in typed]
        slate, (width, height) = Slate(), scheme.lattice.shape
        for x, y in itertools.product(range(width), range(height)):
            row, column = 2 * (height - 1 - y), 2 * x
            slate.put(row, column, *glyphs.NODE)
            for axis, place in enumerate([(row, column + 1), (row - 1, column)]):
                if scheme.lattice.step((x, y), axis) in scheme.lattice:
                    level = scheme.level(scheme.edge_color((x, y), axis), origin)
                    slate.put(*place, str(level), hue(level, "band"))
        return [
            line(("Second levels" if origin else "First levels", "title")),
            line(("count up ← and ↑" if origin else "count up → and ↑", "key")),
            *slate.lines(),
            (),
            line(("axis      ", "dim"), *(f" {scheme.heading_name(axis)} " for axis in axes)),
            *_trial([scheme.level(color, origin) for color in colors], signs, moves),
        ]
