"""What gives a board its colors: a formula or a table, on the edges or on the nodes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from blindwalk.lattice.geometry import Colors, Ints, Lattice
from blindwalk.lattice.palette import Palette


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
