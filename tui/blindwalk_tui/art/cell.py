"""How a node and the links up from it are drawn, at each level of roominess.

A piece is placed relative to its node: columns to the right, rows upward. An arrowhead touches the
node that its edge leads to.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from blindwalk.lattice.board import NO_EDGE, Board, distinct
from blindwalk.lattice.geometry import AXES
from blindwalk.lattice.subgraph import coming_down
from blindwalk.schemes import scheme_of

# (line drawn either side of the labels, rows from node to node), from snug to roomy.
_LEVELS = ((0, 2), (1, 2), (2, 3), (2, 4), (3, 4), (4, 6))
# On a larger scheme, labels get the room that the palette's longest needs.
_MOST_SCANNED = 4096


class Piece(NamedTuple):
    """`edge` is 0 for the edge going up the axis, 1 for the one coming down, 2 for both, and 3
    for the neutral joint between them."""

    column: int
    row: int
    text: str
    edge: int
    is_label: bool = False


@dataclass(frozen=True)
class Cell:
    """`paired` shows both edges of a link. Otherwise a link has one label, and an arrow if one-way.

    `widths` are those of the longest label in each direction.
    """

    directed: bool
    paired: bool
    widths: tuple[int, ...]
    pad: int
    rows: int

    @property
    def d(self) -> int:
        return len(self.widths) // 2

    @property
    def bold(self) -> bool:
        """Bold labels would crowd out the nodes where there are two to a short link."""
        return self.pad > 0 or not self.paired

    @property
    def extra_axes(self) -> int:
        return max(0, self.d - 2)

    @property
    def height(self) -> int:
        return max(self.rows, 2 + self.extra_axes) if self._stacked else self.rows

    @cached_property
    def width(self) -> int:
        x = max(self.widths[:: self.d])
        across = 2 * x + 4 + 2 * self.pad if self.paired else x + 3 + 2 * self.pad
        width = max(across, self.left + self.right + 2)
        # An even width lets the two halves of a link match.
        return width + width % 2 * self.paired

    @cached_property
    def left(self) -> int:
        """How far a node's pieces reach to its left."""
        return -min((piece.column for piece in self._widest()), default=0)

    @cached_property
    def right(self) -> int:
        return max((piece.column + len(piece.text) - 1 for piece in self._widest()), default=0)

    @property
    def _stacked(self) -> bool:
        return self.extra_axes > 1 or (self.paired and self.extra_axes > 0)

    def _widest(self) -> Iterator[Piece]:
        for axis in range(1, self.d):
            up, down = ("0" * width for width in self.widths[axis :: self.d])
            yield from self.link(axis, up, down) + self.link(axis, None, down) * self.directed

    def link(self, axis: int, up: str | None, down: str | None) -> list[Piece]:
        """The pieces of a link whose two edges have these labels, or None where one is missing."""
        if up is None and down is None:
            return []
        draw = (self._across, self._upward, self._onward)[min(axis, 2)]
        return [piece for piece in draw(axis, up, down) if piece.text]

    def _across(self, axis: int, up: str | None, down: str | None) -> Iterator[Piece]:
        room = self.width - 1
        if self.paired and up and down:
            half = (room - 1) // 2
            before = "◂".ljust(half - len(down), "─")
            yield Piece(1, 0, before, 1)
            yield Piece(1 + len(before), 0, down, 1, True)
            yield Piece(half + 1, 0, "─", 3)
            yield Piece(half + 2, 0, up, 0, True)
            yield Piece(half + 2 + len(up), 0, "▸".rjust(room - half - 1 - len(up), "─"), 0)
            return
        label, edge = _single(up, down)
        before = ("◂" * (edge == 1)).ljust((room - len(label)) // 2, "─")
        yield Piece(1, 0, before, edge)
        yield Piece(1 + len(before), 0, label, edge, True)
        after = ("▸" * (edge == 0)).rjust(room - len(before) - len(label), "─")
        yield Piece(1 + len(before) + len(label), 0, after, edge)

    def _upward(self, axis: int, up: str | None, down: str | None) -> Iterator[Piece]:
        top = self.height - 1
        middle = max(self.height // 2, 1 + self.extra_axes * self._stacked)
        if self.paired:
            lanes = (-1, 1) if self.pad > 1 else (0, 1)
            # In the snuggest cells the slanted labels have the lower rows to themselves.
            low = 1 if self.pad else middle
            for row in range(low, top + 1):
                if up:
                    yield Piece(lanes[0], row, "▴" if row == top else "│", 0)
                if down:
                    yield Piece(lanes[1], row, "▾" if row == low else "│", 1)
            if up:
                yield Piece(lanes[0] - len(up), middle, up, 0, True)
            if down:
                yield Piece(lanes[1] + 1, middle, down, 1, True)
            return
        label, edge = _single(up, down)
        arrow, end = ("▴", top) if edge == 0 else ("▾", 1) if edge == 1 else ("", 0)
        yield Piece(-(len(label) // 2), middle, label, edge, True)
        for row in range(1, top + 1):
            if row != middle:
                yield Piece(0, row, arrow if row == end else "│", edge)
            elif row == end:
                yield Piece(-(len(label) // 2) - 1, row, arrow, edge)

    def _onward(self, axis: int, up: str | None, down: str | None) -> Iterator[Piece]:
        """A link to the next slice, drawn slanting away from the node."""
        if self.paired:
            column = 2 + (self.pad > 1) if self.pad else 0
        else:
            beside_label = self.height // 2 == 1 and not self._stacked
            column = 1 + beside_label * ((self.widths[1] - 1) // 2 + bool(self.pad))
        name = AXES[axis] if self.extra_axes > 1 else ""
        label, edge = _single(up, down)
        parts = [(name + "↗↙╱"[edge], label, edge)]
        if self.paired and up and down:
            parts = [(name + "↗", up, 0), ("↙", down, 1)]
        for slant, label, edge in parts:
            yield Piece(column, axis - 1, slant, edge)
            yield Piece(column + len(slant), axis - 1, label, edge, True)
            column += len(slant) + len(label)


def _single(up: str | None, down: str | None) -> tuple[str, int]:
    return (up, 2) if up and down else (up, 0) if up else (down or "", 1)


def cells_for(board: Board) -> list[Cell]:
    """The ways to draw this board, from snug to roomy."""
    lattice, palette = board.lattice, board.palette
    paired = lattice.directed
    if scheme_of(board) and lattice.size > _MOST_SCANNED:
        widths = (len(palette.label(palette.size - 1)),) * (2 * lattice.d)
    else:
        exits, d = board.exits, lattice.d
        used = (distinct(colors).tolist() for colors in exits)
        widths = tuple(max(len(palette.label(max(c, 0))) for c in colors) for colors in used)
        if not scheme_of(board):
            down = coming_down(lattice, exits)
            paired = bool(((exits[:d] != down) & (exits[:d] != NO_EDGE) & (down != NO_EDGE)).any())
    return [Cell(lattice.directed, paired, widths, pad, rows) for pad, rows in _LEVELS]
