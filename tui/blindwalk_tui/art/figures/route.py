"""The shape of a followed walk, drawn as its colors tell it."""

import itertools

from blindwalk.lattice.geometry import Node
from blindwalk.schemes.color2 import Color2
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.figures.figure import Figure, Slate
from blindwalk_tui.art.lines import Line, line

_COLUMNS, _ROWS, _MARGIN = 9, 3, 4


class Route(Figure, frozen=True):
    """For `color2` in the plane, and a walk within 4×5 nodes that crosses no link twice."""

    def lines(self) -> list[Line]:
        """Each link with the number of its step, over the sum that a pair of them makes."""
        scheme, slate = self.clues.scheme, Slate()
        assert isinstance(scheme, Color2)
        directions = list(map(scheme.heading, self.clues.colors))
        path = scheme.lattice.trace((0, 0), directions)
        left, top = min(x for x, _ in path), max(y for _, y in path)

        def cell(node: Node) -> tuple[int, int]:
            return _ROWS * (top - node[1]), _MARGIN + _COLUMNS * (node[0] - left)

        for step, (tail, head) in enumerate(itertools.pairwise(path), 1):
            row, column = min(cell(tail), cell(head))
            label = f"{step}{scheme.lattice.arrows[directions[step - 1]]}"
            if tail[1] == head[1]:
                slate.put(row, column + 1, "─" * (_COLUMNS - 1), "dim")
                slate.put(row, column + 3, f" {label} ", "title")
            else:
                slate.put(row + 1, column + 1 - len(label), label, "title")
                slate.put(row + 2, column, "│", "dim")
            slate.put(*cell(tail), *glyphs.NODE)
        slate.put(*cell(path[0]), *glyphs.START)
        slate.put(*cell(path[-1]), *glyphs.YOU)
        total = f"{scheme.s}×div + mod"
        sums = f"→ ← pair: left node's x = {total}", f"↑ ↓ pair: lower node's y = {total}"
        return [*(line((text, "key")) for text in sums), (), *slate.lines()]
