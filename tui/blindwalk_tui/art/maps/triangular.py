"""The links of a triangular lattice, and so of a hexagonal one: one along the row, two slanting.

No slanting glyph has a stroke, so a slanting link has its label beside it.
"""

from collections.abc import Iterator

from blindwalk.lattice.board import Board
from blindwalk_tui.art.maps.pieces import Cell, LinkPiece, Part, one_label
from blindwalk_tui.art.swatches import swatches_of

# (columns, rows) from node to node, from snug to roomy.
_LEVELS = ((4, 2), (6, 3), (8, 4))
_RISING, _FALLING = 1, 2
_ARROWS = {_RISING: {Part.UP: "↗", Part.DOWN: "↙"}, _FALLING: {Part.UP: "↘", Part.DOWN: "↖"}}


class TriangularCell(Cell, frozen=True, kw_only=True):
    """So many `columns` and `rows` from node to node. The next row starts half as far right."""

    columns: int
    # Whether every link is there, so that there is little room between them.
    dense: bool
    rows: int

    @property
    def width(self) -> int:
        """Columns from node to node, which do not depend on the labels."""
        return self.columns

    @property
    def height(self) -> int:
        """Rows from node to node, which do not depend on the labels."""
        return self.rows

    @property
    def left(self) -> int:
        """How far labels reach to a node's left. Only those of paired edges do."""
        return self.columns // 4 if self.paired else 0

    @property
    def right(self) -> int:
        """How far labels reach to a node's right, which is as far as to its left."""
        return self.left

    @property
    def bold(self) -> bool:
        """Whether labels are bold. They are not, since they would hide the triangles."""
        return False

    @property
    def quiet_labels(self) -> bool:
        """Whether labels are small and gray.

        They are where the links along the row have strokes.
        """
        return self.stroked

    @property
    def heavy(self) -> bool:
        """Whether unlit lines are heavy. They are not, since a slanting line has no heavy glyph."""
        return False

    @property
    def _letters_across(self) -> bool:
        return self.lettered and not self.stroked

    def _off_the_row(self, axis: int, up: str | None, down: str | None) -> Iterator[LinkPiece]:
        slash, half = "╱" if axis == _RISING else "╲", self.columns // 2
        # The places that the line passes, from the root on, as (column, row).
        path = [(round(half * n / self.rows), n) for n in range(1, self.rows)]
        if axis == _FALLING:
            path = [(half - column, row - self.rows) for column, row in reversed(path)]
        if self.paired:
            yield from self._two_edges(axis, path, up, down)
            return
        label, part = one_label(up, down)
        texts = dict.fromkeys(path, slash)
        if part is not Part.BOTH:
            texts[path[-1 if part is Part.UP else 0]] = _ARROWS[axis][part]
        column, row = path[(len(path) - 1) // 2]
        crowded = self.dense and self.columns == _LEVELS[0][0]
        if self.lettered and len(path) > 2:
            del texts[column, row]
            yield LinkPiece(column - len(label) // 2, row, label, part, True)
        elif self.lettered and axis == _FALLING and not crowded:
            yield LinkPiece(column + 1, row, label, part, True)
        elif self.lettered:
            yield LinkPiece(column - len(label), row, label, part, True)
        yield from (LinkPiece(*place, text, part) for place, text in texts.items())

    def _two_edges(
        self, axis: int, path: list[tuple[int, int]], up: str | None, down: str | None
    ) -> Iterator[LinkPiece]:
        """Each edge's arrowhead at the end that it leads to, with its label inside the triangle."""
        yield LinkPiece(*path[1], "╱" if axis == _RISING else "╲", Part.JOINT)
        if up:
            column, row = path[-1]
            yield LinkPiece(column, row, _ARROWS[axis][Part.UP], Part.UP)
            yield LinkPiece(column - len(up), row, up, Part.UP, True)
        if down:
            column, row = path[0]
            yield LinkPiece(column, row, _ARROWS[axis][Part.DOWN], Part.DOWN)
            yield LinkPiece(column + 1, row, down, Part.DOWN, True)


def triangular_cells(board: Board, letters: bool, strokes: bool) -> list[Cell]:
    """The ways to draw this board, from snug to roomy."""
    swatches = swatches_of(board)
    label, stroked = max(swatches.widths), swatches.stroked and strokes
    levels = list(_LEVELS)
    if swatches.paired:
        levels = [(4 * label + 8, 4)]
    elif label > 1:
        levels = [(2 * label + 6, 4)]
    elif board.portals and (board.directed or not stroked):
        levels = levels[1:]
    return [
        TriangularCell(
            paired=swatches.paired,
            stroked=stroked,
            lettered=letters or not stroked,
            portal_width=(2 if columns > 6 else 1) if board.portals else 0,
            columns=columns,
            dense=board.lattice.kind == "triangular",
            rows=rows,
        )
        for columns, rows in levels
    ]
