"""A small board with ghosts on it, in the form that the searches need.

cell       the rank of a node
cells      a set of cells, as an int with one bit for each, so that one shift moves them all
safe       a move that takes no ghost into a wall. No other is ever made, so the ghosts keep
           their shape, and only colors tell them apart
plain      the color of most links. A link of any other color is marked
"""

import itertools
import operator
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, reduce

import numpy as np
from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board, is_plain
from blindwalk.lattice.geometry import Lattice, Node, show_node

Cells = int
# In the order of a square lattice's directions.
MOVES = RIGHT, UP, LEFT, DOWN = range(4)
_PLANE = Lattice((2, 2))
ARROWS = _PLANE.arrows
MOVE_NAMES = tuple(map(_PLANE.move_name, MOVES))

GHOST_NAMES = "abcdefgh"
# What a screen of 80×24 has room for.
MAX_SHAPE = 12, 8
MAX_COLORS = 4


def cells_of(cells: Iterable[int]) -> Cells:
    """The set of these cells, which all differ."""
    return sum(1 << cell for cell in cells)


def each_cell(cells: Cells) -> Iterator[int]:
    """The cells of a set, ascending."""
    return (cell for cell in range(cells.bit_length()) if cells >> cell & 1)


def union(sets: Iterable[Cells]) -> Cells:
    """The cells that are in any of these sets."""
    return reduce(operator.or_, sets)


def shifted(cells: Cells, by: int) -> Cells:
    """The set with `by` added to each cell."""
    return cells << by if by >= 0 else cells >> -by


def opposite(move: int) -> int:
    """The move that goes straight back."""
    return (move + 2) % 4


class World(Struct, frozen=True, dict=True):
    """A board of this `shape`, and the cells that the ghosts `starts` on, in the order of names.

    For each color, `links` has the cells from which one leads right, and those from which one
    leads up.
    """

    shape: tuple[int, int]
    links: tuple[tuple[Cells, Cells], ...]
    starts: tuple[int, ...]

    @classmethod
    def of(cls, board: Board, starts: Sequence[Node]) -> "World":
        """The world of this board and these starts. Raises InputError if they make none."""
        lattice = board.lattice
        if not is_plain(board) or lattice.d != 2 or board.directed:
            raise InputError("ghosts need a square board in two dimensions, with two-way links")
        width, height = lattice.shape
        if width > MAX_SHAPE[0] or height > MAX_SHAPE[1]:
            raise InputError(f"a board for ghosts is at most {MAX_SHAPE[0]}×{MAX_SHAPE[1]}")
        if board.palette.size > MAX_COLORS:
            raise InputError(f"a board for ghosts has at most {MAX_COLORS} colors")
        if not 2 <= len(starts) <= len(GHOST_NAMES):
            raise InputError(f"there must be 2 to {len(GHOST_NAMES)} starts, not {len(starts):,}")
        for number, start in enumerate(map(lattice.require, starts)):
            if start not in board:
                raise InputError(f"the start {show_node(start)} is on a wall")
            if start in starts[:number]:
                raise InputError(f"the start {show_node(start)} is listed twice")

        def tails(move: int, color: int) -> Cells:
            return cells_of(np.flatnonzero(board.exits[move] == color).tolist())

        links = tuple((tails(RIGHT, c), tails(UP, c)) for c in range(board.palette.size))
        return cls((width, height), links, tuple(int(lattice.rank(start)) for start in starts))

    @cached_property
    def shifts(self) -> tuple[int, ...]:
        """What each move adds to a cell."""
        height = self.shape[1]
        return height, 1, -height, -1

    @cached_property
    def exits(self) -> tuple[tuple[Cells, ...], ...]:
        """For each move and each color, the cells from which that move shows that color."""
        right, up = zip(*self.links, strict=True)
        left = tuple(shifted(cells, self.shifts[RIGHT]) for cells in right)
        down = tuple(shifted(cells, self.shifts[UP]) for cells in up)
        return right, up, left, down

    @cached_property
    def open(self) -> tuple[Cells, ...]:
        """For each move, the cells from which it meets no wall."""
        return tuple(map(sum, self.exits))

    @cached_property
    def floor(self) -> Cells:
        """The cells that are not walls."""
        return union(self.open)

    @cached_property
    def plain(self) -> int:
        """The color of most links."""
        counts = [right.bit_count() + up.bit_count() for right, up in self.links]
        return counts.index(max(counts))

    def node(self, cell: int) -> Node:
        """The (x, y) of a cell."""
        return divmod(cell, self.shape[1])

    def cell(self, node: Node) -> int:
        """The cell of an (x, y) on the board."""
        return node[0] * self.shape[1] + node[1]

    def color(self, cell: int, move: int) -> int | None:
        """What this move shows from this cell, or None if it meets a wall."""
        return next((c for c, cells in enumerate(self.exits[move]) if cells >> cell & 1), None)

    def safe_moves(self, cells: Cells) -> list[int]:
        """The moves that ghosts on these cells can make together."""
        return [move for move in MOVES if not cells & ~self.open[move]]

    def split(self, cells: Cells, move: int) -> list[Cells]:
        """Where a safe move takes ghosts on these cells, in a set for each color that they see."""
        by = self.shifts[move]
        return [shifted(cells & alike, by) for alike in self.exits[move] if cells & alike]

    def travel(self, cell: int, others: Sequence[int] = ()) -> tuple[Cells, ...]:
        """For each move, the cells from which a ghost that starts on `cell` can come to make it.

        Ghosts on the `others` move with it, and must keep off the walls too.
        """
        safe = list(self.open)
        for other in others:
            for move in MOVES:
                safe[move] &= shifted(self.open[move], cell - other)
        before, reached = 0, 1 << cell
        while reached != before:
            before = reached
            for move in MOVES:
                reached |= shifted(reached & safe[move], self.shifts[move])
        return tuple(reached & cells for cells in safe)

    @property
    def start_nodes(self) -> tuple[Node, ...]:
        """The (x, y) of each start."""
        return tuple(map(self.node, self.starts))

    def with_a_mark_less(self) -> Iterator["World"]:
        """The same world with each marked link made plain in turn."""
        marked = (color for color in range(len(self.links)) if color != self.plain)
        for color, move in itertools.product(marked, (RIGHT, UP)):
            for cell in each_cell(self.links[color][move]):
                links = [list(both) for both in self.links]
                links[color][move] -= 1 << cell
                links[self.plain][move] += 1 << cell
                yield World(self.shape, tuple((right, up) for right, up in links), self.starts)

    def board(self) -> Board:
        """The same board in the form that the rest of the game uses."""
        edges = [
            (self.node(cell), self.node(cell + self.shifts[move]), color)
            for move in (RIGHT, UP)
            for color, cells in enumerate(self.exits[move])
            for cell in each_cell(cells)
        ]
        return Board.from_edges(Lattice(self.shape, directed=False), edges)


def color_letters(board: Board) -> list[str]:
    """One character for each color: its label, if all of those are so short."""
    labels = list(map(board.palette.label, range(board.palette.size)))
    return labels if all(len(label) == 1 for label in labels) else list("ABCD"[: len(labels)])
