"""What gives a board its colors: a formula or a table, on the edges or on the nodes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from blindwalk.errors import InputError
from blindwalk.lattice.convert import as_tuple
from blindwalk.lattice.geometry import Colors, Ints, Lattice, Mask, Node, show_node
from blindwalk.lattice.palette import Name, Palette, as_name

# In a table of colors: no edge leaves that way, or no tile is there.
NO_EDGE = -1


class Coloring(Protocol):
    """What a board needs of a scheme or a table.

    One whose colors are on the nodes also has `tile_color(node)`. A formula that can have no
    portals beside it sets `takes_portals` false.
    """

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
    """Colors with no formula behind them. `table` is (directions, N), as in `Board.exits`."""

    lattice: Lattice
    palette: Palette
    table: Colors

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the edge that leaves `node`, whose coordinates are ints or arrays."""
        return self.table[direction, self.lattice.rank(node)]


@dataclass(frozen=True, eq=False)
class TileTable:
    """Tiles with no formula behind them. `table` has a color for each rank."""

    lattice: Lattice
    palette: Palette
    table: Colors

    def tile_color(self, node: Sequence[Ints]) -> Ints:
        """The color of `node`, whose coordinates are ints or arrays."""
        # A window also asks about the neighbors that its border lacks, and discards the answer.
        return self.table.take(self.lattice.rank(node), mode="clip")

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the tile that this step lands on."""
        return self.tile_color(self.lattice.step(node, direction))


def is_table(coloring: Coloring) -> bool:
    """Whether its colors are listed one by one, with no formula behind them."""
    return isinstance(coloring, TableColoring | TileTable)


def require_undirected_tiles(tiles: bool, directed: bool | None) -> None:
    """Raises InputError if a board is to have `tiles` and be `directed` too."""
    if tiles and directed:
        raise InputError("the links between tiles run both ways, so they cannot be directed")


def edge_names(
    lattice: Lattice, edges: Iterable[tuple[Node, Node, Name]]
) -> dict[tuple[int, int], Name]:
    """A caller's (tail, head, color name) edges, as the name at each (direction, rank) of a table.

    Raises InputError for an edge whose ends are not neighbors, or that is listed with two colors.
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
    return names


def exit_table(
    coloring: Coloring, passable: Mask | None, corner: Node, size: Sequence[int], palette: Palette
) -> Colors:
    """What `coloring` gives each edge that leaves a box of its lattice, as (directions, *size).

    The table's type holds all of `palette`, which may have portals' colors after the coloring's.
    """
    lattice = coloring.lattice
    # The smallest signed type that will do, since NO_EDGE is negative.
    dtype = np.min_scalar_type(-palette.size)
    exact = object if dtype.kind == "O" else np.int64
    spans = (np.arange(x, x + n, dtype=np.int64) for x, n in zip(corner, size, strict=True))
    nodes = [axis.astype(exact) for axis in np.ix_(*spans)]
    box = tuple(slice(x, x + n) for x, n in zip(corner, size, strict=True))
    colors: Colors = np.empty((len(lattice.directions), *size), dtype)
    for direction in lattice.directions:
        if passable is None:
            exists = lattice.has_edge(nodes, direction)
        else:
            exists = passable[direction].reshape(lattice.shape)[box]
        colors[direction] = np.where(exists, coloring.exit_color(nodes, direction), NO_EDGE)
    return colors
