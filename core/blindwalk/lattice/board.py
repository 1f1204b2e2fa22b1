"""A board: a lattice, or a subgraph of one, with a color on every edge."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from blindwalk.errors import InputError
from blindwalk.lattice.convert import as_int, as_ints, as_node, as_table, as_tuple
from blindwalk.lattice.geometry import Colors, Ints, Lattice, Mask, Node, Ranks, show_node
from blindwalk.lattice.notation import count
from blindwalk.lattice.palette import Name, Palette, as_name
from blindwalk.lattice.subgraph import floor_of

NO_EDGE = -1
_CROWD = 2000


class Coloring(Protocol):
    """What a board needs of a scheme or a table."""

    @property
    def lattice(self) -> Lattice:
        """The lattice that is colored."""

    @property
    def palette(self) -> Palette:
        """The colors that may appear."""

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the edge that leaves `node`, whose coordinates are ints or arrays."""


@dataclass(frozen=True, eq=False)
class TableColoring:
    """Colors with no formula behind them. `table` is (2d, N), as in `Board.exits`."""

    lattice: Lattice
    palette: Palette
    table: Colors

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the edge that leaves `node`, whose coordinates are ints or arrays."""
        return self.table[direction, self.lattice.rank(node)]


class Board:
    """A `coloring`, such as a scheme, on the whole of its lattice or on the subgraph `passable`.

    `passable` is a mask from `subgraph`. Raises InputError if it has the wrong shape or no link.
    A board has its `lattice` and `palette`, and `node in board` says if a walker can stand there.

    >>> from blindwalk import make_scheme
    >>> board = Board(make_scheme("color2", (9, 9)))
    >>> board
    <Board color2 9×9, t = 4>
    >>> board.color((4, 2), 0), board.color((8, 2), 0)
    (1, None)
    """

    def __init__(self, coloring: Coloring, passable: Mask | None = None) -> None:
        self.coloring = coloring
        self.lattice = coloring.lattice
        if passable is not None:
            shape = 2 * self.lattice.d, self.lattice.size
            passable = as_table(passable, "a subgraph's mask", shape).astype(bool, copy=False)
            if not passable.any():
                raise InputError("the board has no links")
        self.palette = coloring.palette
        self.directed = self.lattice.directed
        # One board has one form, however it was described.
        whole = passable is None or passable.sum() == 2 * self.lattice.links
        self.passable = None if whole else passable

    def __repr__(self) -> str:
        if isinstance(self.coloring, TableColoring):
            kind = "directed" if self.directed else "undirected"
            described = f"{kind} {self.lattice}, {count(self.palette.size, 'color')}"
        else:
            described = str(self.coloring)
        if self.passable is not None:
            described += ", a subgraph"
        return f"<Board {described}>"

    @classmethod
    def from_table(cls, lattice: Lattice, palette: Palette, table: Colors) -> "Board":
        """Returns the board whose `exits` are `table`. Raises InputError for another shape."""
        table = as_table(table, "a table of colors", (2 * lattice.d, lattice.size))
        return cls(TableColoring(lattice, palette, table), table != NO_EDGE)

    @classmethod
    def from_edges(cls, lattice: Lattice, edges: Iterable[tuple[Node, Node, Name]]) -> "Board":
        """Returns the board on `lattice` that has just these (tail, head, color name) `edges`.

        Raises InputError for ends that are not neighbors, or an edge listed with two colors.
        """
        lattice.require_trackable("list edge by edge")
        names: dict[tuple[int, int], Name] = {}
        for edge in edges:
            tail, head, name = as_tuple(edge, "an edge", 3)
            tail, head, name = lattice.require(tail), lattice.require(head), as_name(name)
            direction = lattice.direction(tail, head)
            ways = [(direction, tail), (lattice.opposite(direction), head)]
            for way, node in ways[: 1 if lattice.directed else 2]:
                if names.setdefault((way, lattice.raw_rank(node)), name) != name:
                    ends = f"{show_node(tail)} to {show_node(head)}"
                    raise InputError(f"the edge from {ends} is listed with two colors")
        palette = Palette.of(names.values())
        colors = {name: color for color, name in enumerate(palette.names)}
        table = np.full((2 * lattice.d, lattice.size), NO_EDGE, np.int32)
        for place, name in names.items():
            table[place] = colors[name]
        return cls.from_table(lattice, palette, table)

    def __contains__(self, node: Node) -> bool:
        node = as_node(node)
        if node not in self.lattice:
            return False
        return self.passable is None or bool(self.floor[self.lattice.raw_rank(node)])

    def require(self, node: Sequence[int]) -> Node:
        """`node` as a tuple of ints. Raises InputError unless a walker can stand there."""
        checked = self.lattice.require(node)
        if checked not in self:
            raise InputError(f"{show_node(checked)} is a wall")
        return checked

    def color(self, node: Node, direction: int) -> int | None:
        """Returns the color seen on leaving `node` in that `direction`, or None if no edge does.

        Raises InputError for a fraction, or a direction outside 0 … 2d-1.
        """
        lattice = self.lattice
        node, direction = as_node(node), lattice.require_direction(direction)
        if node not in lattice or lattice.step(node, direction) not in lattice:
            return None
        if self.passable is not None and not self.passable[direction, lattice.raw_rank(node)]:
            return None
        return int(self.coloring.exit_color(node, direction))

    def read(self, walk: Iterable[Sequence[int]]) -> tuple[int, ...]:
        """Returns the colors along a `walk` given as nodes.

        Raises InputError unless an edge of the board leads from each node to the next.
        """
        colors = []
        for tail, head in itertools.pairwise(map(self.require, as_tuple(walk, "a walk"))):
            color = self.color(tail, self.lattice.direction(tail, head))
            if color is None:
                raise InputError(f"no edge leads from {show_node(tail)} to {show_node(head)}")
            colors.append(color)
        return tuple(colors)

    def window(self, corner: Node, size: Sequence[int]) -> Colors:
        """Returns the exit colors of the box of this `size` whose lowest node is `corner`.

        They are shaped (2d, *size), with -1 where no edge leaves. Colors past 2^63 come back as
        Python integers, in an array of objects. Raises InputError if the box leaves the board.
        """
        lattice = self.lattice
        corner, size = lattice.require(corner), as_ints(size, "a window's size", "a side")
        if len(size) != lattice.d or min(size) < 0:
            raise InputError(f"a window here has {count(lattice.d, 'side')}, none negative")
        lattice.require([x + n - 1 for x, n in zip(corner, size, strict=True)])
        # The smallest signed type that holds the palette, since NO_EDGE is negative.
        dtype = np.min_scalar_type(-self.palette.size)
        exact = object if dtype.kind == "O" else np.int64
        spans = (np.arange(x, x + n, dtype=np.int64) for x, n in zip(corner, size, strict=True))
        nodes = [axis.astype(exact) for axis in np.ix_(*spans)]
        box = tuple(slice(x, x + n) for x, n in zip(corner, size, strict=True))
        colors: Colors = np.empty((2 * lattice.d, *size), dtype)
        for direction in lattice.directions:
            axis = direction % lattice.d
            head = lattice.step(nodes, direction)[axis]
            exists = (head >= 0) & (head < lattice.shape[axis])
            if self.passable is not None:
                exists = self.passable[direction].reshape(lattice.shape)[box]
            colors[direction] = np.where(
                exists, self.coloring.exit_color(nodes, direction), NO_EDGE
            )
        return colors

    @cached_property
    def exits(self) -> Colors:
        """The whole board as one window, shaped (2d, N) and indexed by rank."""
        lattice = self.lattice
        lattice.require_trackable("hold in memory")
        return self.window((0,) * lattice.d, lattice.shape).reshape(2 * lattice.d, lattice.size)

    @cached_property
    def floor(self) -> Mask:
        """Which ranks are nodes of the board rather than walls."""
        self.lattice.require_trackable("hold in memory")
        if self.passable is None:
            return np.ones(self.lattice.size, bool)
        return floor_of(self.lattice, self.passable)

    @cached_property
    def colors_used(self) -> int:
        """How many colors appear on edges, which can be fewer than the palette has."""
        return len(distinct(self.exits[self.exits != NO_EDGE]))

    def edges(self) -> Iterator[tuple[Node, Node, int]]:
        """Each (tail, head, color), by rank of the tail. An undirected link comes once."""
        lattice = self.lattice
        nodes = itertools.product(*map(range, lattice.shape))
        for node, colors in zip(nodes, self.exits[: lattice.headings].T, strict=True):
            for direction, color in enumerate(colors.tolist()):
                if color != NO_EDGE:
                    yield node, lattice.step(node, direction), color

    def ranks(self) -> Ranks:
        """The ranks of the nodes that are not walls, ascending."""
        return np.flatnonzero(self.floor)

    def node(self, rank: int) -> Node:
        """The node with this rank."""
        return self.lattice.node(rank)

    def follow(self, ranks: Ranks | None, color: int) -> Ranks:
        """Where edges of this color lead from the sorted `ranks` (None: from anywhere)."""
        color = as_int(color, "a color")
        if not 0 <= color < self.palette.size:
            return np.empty(0, np.intp)
        if ranks is not None and len(ranks) > max(_CROWD, self.lattice.size // 8):
            return self._follow_crowd(ranks, color)
        matches = (self.exits if ranks is None else self.exits.take(ranks, axis=1)) == color
        heads = [
            (np.flatnonzero(matches[k]) if ranks is None else ranks[matches[k]]) + shift
            for k, (shift, some) in enumerate(zip(self.lattice.shifts, matches.any(1), strict=True))
            if some
        ]
        if len(heads) == 1:
            return heads[0]
        if 16 * sum(map(len, heads)) < self.lattice.size:
            return distinct(np.concatenate(heads)) if heads else np.empty(0, np.intp)
        # So many that marking them is quicker than sorting.
        reached = np.zeros(self.lattice.size, bool)
        for some in heads:
            reached[some] = True
        return np.flatnonzero(reached)

    def _follow_crowd(self, ranks: Ranks, color: int) -> Ranks:
        """`follow` by masks of the whole board, which beats picking out so many ranks."""
        held = np.zeros(self.lattice.size, bool)
        held[ranks] = True
        reached = np.zeros_like(held)
        for colors, shift in zip(self.exits, self.lattice.shifts, strict=True):
            reached |= np.roll(held & (colors == color), shift)
        return np.flatnonzero(reached)

    def steer(self, ranks: Ranks | None, direction: int, color: int | None) -> Ranks:
        """Where a move that showed this color (None: a bump) leaves walkers from `ranks`."""
        direction = self.lattice.require_direction(direction)
        color = None if color is None else as_int(color, "a color")
        # A color of -1 would otherwise match the missing edges.
        if color is not None and not 0 <= color < self.palette.size:
            return np.empty(0, np.intp)
        ranks = self.ranks() if ranks is None else ranks
        fits: Mask = self.exits[direction].take(ranks) == (NO_EDGE if color is None else color)
        return ranks[fits] + (0 if color is None else self.lattice.shifts[direction])


def distinct(values: Colors) -> Colors:
    """The sorted distinct values. `np.unique` hashes, which is several times slower here."""
    ordered = np.sort(values)
    fresh = np.ones(len(ordered), bool)
    np.not_equal(ordered[1:], ordered[:-1], out=fresh[1:])
    return ordered[fresh]
