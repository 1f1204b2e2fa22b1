"""The links of a square lattice: along the row, upward, and slanting off to further slices."""

from collections.abc import Iterator
from functools import cached_property

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES
from blindwalk_tui.art.maps.pieces import Cell, LinkPiece, Part, one_label
from blindwalk_tui.art.swatches import swatches_of

# (line drawn either side of the labels, rows from node to node), from snug to roomy.
_LEVELS = ((0, 2), (1, 2), (2, 3), (2, 4), (3, 4), (4, 6))
# With no letters to make room for, cells are square, so that both axes look alike.
_SQUARE_LEVELS = ((0, 2), (1, 3), (2, 4))


class SquareCell(Cell, frozen=True, kw_only=True, dict=True):
    """How a node's links are drawn on a square lattice.

    `widths` are those of the longest label in each direction. `pad` and `rows` are a level.
    """

    directed: bool
    widths: tuple[int, ...]
    pad: int
    rows: int

    @property
    def d(self) -> int:
        """How many axes there are."""
        return len(self.widths) // 2

    @property
    def bold(self) -> bool:
        """Whether labels are bold.

        Two on one short link are not, or they would crowd out the nodes.
        """
        return self.pad > 0 or not self.paired

    @property
    def extra_axes(self) -> int:
        """How many axes lead to other slices."""
        return max(0, self.d - 2)

    @property
    def height(self) -> int:
        """Rows from node to node: the level's, or more if slanted labels need rows of their own."""
        return max(self.rows, 2 + self.extra_axes) if self._stacked else self.rows

    @cached_property
    def width(self) -> int:
        """Columns from node to node: enough for the labels along the row and beside it."""
        label = max(self.widths[:: self.d])
        upward = self.left + self.right + 2
        if not self.paired:
            return max(label + 3 + 2 * self.pad, upward)
        width = max(2 * label + 4 + 2 * self.pad, upward)
        # An even width lets the two halves of a link match.
        return width + width % 2

    @cached_property
    def left(self) -> int:
        """How far the widest link off the row reaches to a node's left."""
        return -min((piece.column for piece in self._widest()), default=0)

    @cached_property
    def right(self) -> int:
        """How far the widest link off the row, or to another slice, reaches to a node's right."""
        return max((piece.column + len(piece.text) - 1 for piece in self._widest()), default=0)

    def _off_the_row(self, axis: int, up: str | None, down: str | None) -> Iterator[LinkPiece]:
        if axis > 1:
            return self._onward(axis, up, down)
        return self._two_upward(up, down) if self.paired else self._upward(up, down)

    @property
    def _stacked(self) -> bool:
        """Whether the slanted labels have the lower rows to themselves."""
        return self.extra_axes > 1 or (self.paired and self.extra_axes > 0)

    @property
    def _label_row(self) -> int:
        return max(self.height // 2, 1 + self.extra_axes if self._stacked else 1)

    def _widest(self) -> Iterator[LinkPiece]:
        for axis in range(1, self.d):
            up, down = ("0" * width for width in self.widths[axis :: self.d])
            yield from self.link(axis, up, down)
            if self.directed:
                yield from self.link(axis, None, down)

    def _upward(self, up: str | None, down: str | None) -> Iterator[LinkPiece]:
        label, part = one_label(up, down)
        top = self.height - 1
        arrow, arrow_row = {Part.UP: ("▴", top), Part.DOWN: ("▾", 1), Part.BOTH: ("", 0)}[part]
        label_row = self._label_row
        if label_row == arrow_row < top and not self._stacked:
            label_row += 1
        for row in range(1, top + 1):
            if row == arrow_row:
                yield LinkPiece(0, row, arrow, part)
            elif row == label_row and self.lettered:
                yield LinkPiece(-(len(label) // 2), row, label, part, True)
            else:
                yield LinkPiece(0, row, "│", part)
        if label_row == arrow_row and (self.lettered or top == 1):
            # The arrowhead has the one place that would tell the color, so the label is beside it.
            yield LinkPiece(-len(label), label_row, label, part, True)

    def _two_upward(self, up: str | None, down: str | None) -> Iterator[LinkPiece]:
        top, middle = self.height - 1, self._label_row
        up_lane, down_lane = (-1, 1) if self.pad > 1 else (0, 1)
        if not (up and down):
            up_lane = down_lane = 0
        low = 1 if self.pad else middle
        for row in range(low, top + 1):
            if up:
                yield LinkPiece(up_lane, row, "▴" if row == top else "│", Part.UP)
            if down:
                yield LinkPiece(down_lane, row, "▾" if row == low else "│", Part.DOWN)
        if up:
            yield LinkPiece(up_lane - len(up), middle, up, Part.UP, True)
        if down:
            yield LinkPiece(down_lane + 1, middle, down, Part.DOWN, True)

    def _onward(self, axis: int, up: str | None, down: str | None) -> Iterator[LinkPiece]:
        """A link to the next slice, drawn slanting away from the node."""
        name = AXES[axis] if self.extra_axes > 1 else ""
        parts = [one_label(up, down)]
        if self.paired and up and down:
            parts = [(up, Part.UP), (down, Part.DOWN)]
        column = self._slant_column
        for label, part in parts:
            slant = name + {Part.UP: "↗", Part.DOWN: "↙", Part.BOTH: "╱"}[part]
            yield LinkPiece(column, axis - 1, slant, part)
            yield LinkPiece(column + len(slant), axis - 1, label, part, True)
            column, name = column + len(slant) + len(label), ""

    @property
    def _slant_column(self) -> int:
        """The first column that is clear of the upward link."""
        if self.paired:
            return {0: 0, 1: 2}.get(self.pad, 3)
        if self._label_row == 1:
            return 1 + (self.widths[1] - 1) // 2 + min(self.pad, 1)
        return 1


def square_cells(board: Board, letters: bool, strokes: bool) -> list[Cell]:
    """The ways to draw this board, from snug to roomy. Where strokes cannot tell, letters do."""
    swatches = swatches_of(board)
    stroked = swatches.stroked and strokes
    levels = list(_SQUARE_LEVELS if stroked else _LEVELS)
    if board.portals and (board.directed or letters or not stroked):
        # The ends of portals take room from the links, which arrowheads and labels need.
        levels = [(max(pad, 1), rows) for pad, rows in levels]
    return [
        SquareCell(
            paired=swatches.paired,
            stroked=stroked,
            lettered=letters or not stroked,
            portal_width=(2 if pad > 1 or (pad and not board.directed) else 1)
            if board.portals
            else 0,
            directed=board.directed,
            widths=swatches.widths,
            pad=pad,
            rows=rows,
        )
        for pad, rows in levels
    ]
