"""Colors dealt at random over a board's links or tiles."""

import numpy as np

from blindwalk.generator.stream import Stream
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Colors, Lattice, Mask
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.subgraph import coming_down, floor_of, subgraph

# A honeycomb matches itself only every three columns.
_WALLPAPER_WIDTH = 3


def deal_colors(
    lattice: Lattice, passable: Mask | None, colors: int, stream: Stream, wallpaper: bool = False
) -> Board:
    """Deal the colors evenly over the links. The two edges of a link get the same color.

    With `wallpaper`, the colors repeat every three columns.
    """
    passable = subgraph(lattice) if passable is None else passable
    linked = passable[: lattice.axes] | coming_down(lattice, passable)
    by_root = _deal(lattice, linked, colors, stream, wallpaper)
    by_far_end = [np.roll(by_root[axis], lattice.shifts[axis]) for axis in range(lattice.axes)]
    table = np.where(passable, np.concatenate([by_root, by_far_end]), NO_EDGE)
    return Board.from_table(lattice, _palette(table), table)


def deal_tiles(
    lattice: Lattice, passable: Mask | None, colors: int, stream: Stream, wallpaper: bool = False
) -> Board:
    """Deal the colors evenly over the nodes. `wallpaper` is as for `deal_colors`."""
    floor = lattice.node_mask() if passable is None else floor_of(lattice, passable)
    table = _deal(lattice, floor, colors, stream, wallpaper)
    return Board.from_tile_table(lattice, _palette(table), table, passable)


def _deal(lattice: Lattice, places: Mask, colors: int, stream: Stream, wallpaper: bool) -> Colors:
    """A color for each of the `places`, whose last axis is by rank, and -1 elsewhere."""
    table = np.full(places.shape, NO_EDGE, np.int8)
    if not wallpaper:
        table[places] = stream.shuffled(n % colors for n in range(int(places.sum())))
        return table
    period = _WALLPAPER_WIDTH * lattice.strides[0]
    folded = np.arange(places.size).reshape(places.shape)[..., np.arange(lattice.size) % period]
    originals, copy_of = np.unique(folded[places], return_inverse=True)
    table[places] = np.take(stream.shuffled(n % colors for n in range(len(originals))), copy_of)
    return table


def _palette(table: Colors) -> Palette:
    return Palette.of(range(int(table.max()) + 1))
