"""The corner scheme close up: the links of two colors, which touch where the walk turned."""

import itertools

from blindwalk.lattice.geometry import Node
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.figures.figure import Figure, Slate
from blindwalk_tui.art.lines import Line, line
from blindwalk_tui.art.themes import hue

# How many nodes are shown along each axis, how far apart, and the room for the ruler.
_SHOWN = 8, 6
_COLUMNS, _ROWS, _MARGIN = 4, 2, 5


class Turn(Figure, frozen=True):
    """For `corner` in the plane, with t = 2."""

    def lines(self) -> list[Line]:
        """The part of the board where the newest color of each axis lies."""
        if not self.clues.colors:
            return [line(("Each color will light its links.", "dim"))]
        scheme, slate = self.clues.scheme, Slate()
        newest = {scheme.heading(c): (step, c) for step, c in enumerate(self.clues.colors, 1)}
        roots = {axis: self._roots(color) for axis, (_, color) in newest.items()}
        xs, ys = (self._window(axis, roots.get(axis)) for axis in range(2))

        def cell(x: int, y: int) -> tuple[int, int]:
            return 1 + _ROWS * (ys[-1] - y), _MARGIN + _COLUMNS * (x - xs[0])

        for x, y in itertools.product(xs, ys):
            row, column = cell(x, y)
            slate.put(row, column, *glyphs.NODE)
            slate.put(row, 0, f"{y:>2}", "dim")
            slate.put(_ROWS * len(ys) + 1, column, str(x), "dim")
        for axis, (step, _) in newest.items():
            for x, y in roots[axis]:
                if x in xs and y in ys:
                    row, column = cell(x, y)
                    if axis == 0:
                        slate.put(row, column + 1, "━" * (_COLUMNS - 1), hue(step, "bright"))
                    else:
                        slate.put(row - 1, column, "┃", hue(step, "bright"))
        key = [
            (f"{'━┃'[axis]} could be step {step}  ", hue(step, "bright"))
            for axis, (step, _) in newest.items()
        ]
        return [*slate.lines(), (), line(*key)]

    def _roots(self, color: int) -> list[Node]:
        """The lower ends of the links of this color."""
        scheme = self.clues.scheme
        nodes = itertools.product(*map(range, scheme.lattice.shape))
        return [node for node in nodes if scheme.edge_color(node, scheme.heading(color)) == color]

    def _window(self, axis: int, roots: list[Node] | None) -> range:
        """Around those links, which all have one coordinate on their own axis."""
        side, shown = self.clues.scheme.lattice.shape[axis], _SHOWN[axis]
        middle = roots[0][axis] + 1 if roots else side // 2
        first = max(0, min(middle - shown // 2, side - shown))
        return range(first, min(side, first + shown))
