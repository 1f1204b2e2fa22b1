"""A board: a lattice, or a subgraph of one, with a color on every edge."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from blindwalk.errors import InputError
from blindwalk.lattice.geometry import Colors, Ints, Lattice, Mask, Node, Ranks, show_node
from blindwalk.lattice.palette import Name, Palette
from blindwalk.lattice.subgraph import floor_of

NO_EDGE = -1


class Coloring(Protocol):
    @property
    def lattice(self) -> Lattice: ...

    @property
    def palette(self) -> Palette: ...

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the edge that leaves `node`, whose coordinates are ints or arrays."""


@dataclass(frozen=True, eq=False)
class TableColoring:
    """Colors with no formula behind them. `table` is (2d, N), as in `Board.exits`."""

    lattice: Lattice
    palette: Palette
    table: Colors

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        return self.table[direction, self.lattice.rank(node)]


class Board:
    """A coloring, on the whole of its lattice or on the subgraph `passable`."""

    def __init__(self, coloring: Coloring, passable: Mask | None = None) -> None:
        if passable is not None and not passable.any():
            raise InputError("the board has no links")
        self.coloring = coloring
        self.lattice = coloring.lattice
        self.palette = coloring.palette
        self.directed = self.lattice.directed
        # One board has one form, however it was described.
        whole = passable is None or passable.sum() == 2 * self.lattice.links
        self.passable = None if whole else passable

    @classmethod
    def from_table(cls, lattice: Lattice, palette: Palette, table: Colors) -> "Board":
        return cls(TableColoring(lattice, palette, table), table != NO_EDGE)

    @classmethod
    def from_edges(cls, lattice: Lattice, edges: Iterable[tuple[Node, Node, Name]]) -> "Board":
        """A board of just these (tail, head, color name) edges."""
        lattice.require_trackable("list edge by edge")
        names: dict[tuple[int, int], Name] = {}
        for tail, head, name in edges:
            direction = lattice.direction(lattice.require(tail), lattice.require(head))
            ways = [(direction, tail), (lattice.opposite(direction), head)]
            for way, node in ways[: 1 if lattice.directed else 2]:
                if names.setdefault((way, lattice.rank(node)), name) != name:
                    ends = f"{show_node(tail)} to {show_node(head)}"
                    raise InputError(f"the edge from {ends} is listed with two colors")
        palette = Palette.of(names.values())
        colors = {name: color for color, name in enumerate(palette.names)}
        table = np.full((2 * lattice.d, lattice.size), NO_EDGE, np.int32)
        for place, name in names.items():
            table[place] = colors[name]
        return cls.from_table(lattice, palette, table)

    def __contains__(self, node: Node) -> bool:
        return node in self.lattice and (
            self.passable is None or bool(self.floor[self.lattice.rank(node)])
        )

    def require(self, node: Sequence[int]) -> Node:
        """`node` as a tuple, if a walker can stand there."""
        checked = self.lattice.require(node)
        if checked not in self:
            raise InputError(f"{show_node(node)} is a wall")
        return checked

    def color(self, node: Node, direction: int) -> int | None:
        """The color seen on leaving `node` in that direction, or None at a wall."""
        lattice = self.lattice
        if node not in lattice or lattice.step(node, direction) not in lattice:
            return None
        if self.passable is not None and not self.passable[direction, lattice.rank(node)]:
            return None
        return int(self.coloring.exit_color(node, direction))

    def read(self, walk: Sequence[Sequence[int]]) -> tuple[int, ...]:
        """The colors along a walk given as nodes."""
        colors = []
        for tail, head in itertools.pairwise(map(self.require, walk)):
            color = self.color(tail, self.lattice.direction(tail, head))
            if color is None:
                raise InputError(f"no edge leads from {show_node(tail)} to {show_node(head)}")
            colors.append(color)
        return tuple(colors)

    def window(self, corner: Node, size: Sequence[int]) -> Colors:
        """Exit colors of a box of nodes, shaped (2d, *size), with NO_EDGE where there is none.

        Colors past 2^63 come back as Python integers, in an array of objects.
        """
        lattice = self.lattice
        lattice.require(corner)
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
        return np.flatnonzero(self.floor)

    def node(self, rank: int) -> Node:
        return self.lattice.node(rank)

    def follow(self, ranks: Ranks | None, color: int) -> Ranks:
        """Where edges of this color lead from the sorted `ranks` (None: from anywhere)."""
        if not 0 <= color < self.palette.size:
            return np.empty(0, np.intp)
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

    def steer(self, ranks: Ranks | None, direction: int, color: int | None) -> Ranks:
        """Where a move that showed this color (None: a bump) leaves walkers from `ranks`."""
        ranks = self.ranks() if ranks is None else ranks
        fits: Mask = self.exits[direction].take(ranks) == (NO_EDGE if color is None else color)
        return ranks[fits] + (0 if color is None else self.lattice.shifts[direction])


def distinct(values: Colors) -> Colors:
    """The sorted distinct values. `np.unique` hashes, which is several times slower here."""
    ordered = np.sort(values)
    fresh = np.ones(len(ordered), bool)
    np.not_equal(ordered[1:], ordered[:-1], out=fresh[1:])
    return ordered[fresh]
