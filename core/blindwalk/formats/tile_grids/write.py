"""A tile board as a grid, in the CSV that a spreadsheet opens and `--tile-grid` reads."""

import csv
from typing import TextIO

from blindwalk.errors import InputError, quote, warn
from blindwalk.formats.cells import as_text
from blindwalk.formats.tile_grids.read import WALLS
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.subgraph import walls_and_cuts


def require_grid(ground: Board | Graph, tiles: bool = False) -> Board:
    """`ground`, unless a grid cannot hold it. With `tiles`, it is yet to be given its tiles."""
    if isinstance(ground, Graph) or not (tiles or ground.tiles):
        raise InputError("a grid holds the colors of tiles, and these are on edges")
    if ground.lattice.d != 2:
        raise InputError(f"a grid has two sides, and this board has {ground.lattice.d}")
    if ground.portals:
        raise InputError("a grid cannot hold portals; JSON can")
    if ground.passable is not None and walls_and_cuts(ground.lattice, ground.passable)[1]:
        raise InputError("a grid cannot hold walls between cells; JSON can")
    return ground


def write_tile_grid(graph: Board | Graph, file: TextIO) -> None:
    """Write a row for each y, the largest first, with # for a wall. Raises as `require_grid`."""
    board = require_grid(graph)
    lattice, name = board.lattice, board.palette.name
    if taken := [wall for wall in WALLS if wall in board.palette.names]:
        warn(f"the color {quote(taken[0])} will be read back as a wall, unless --walls says not")
    if lattice.kind != "square":
        warn(f"a grid does not tell its lattice, so read it with --lattice {lattice.kind}")
    # A lone column needs a comma, or each character of it would be a cell.
    ending = [""] if lattice.shape[0] == 1 else []
    writer = csv.writer(file, lineterminator="\n")
    for row in board.tile_colors.reshape(lattice.shape).T[::-1].tolist():
        writer.writerow(["#" if tile == NO_EDGE else as_text(name(tile)) for tile in row] + ending)
