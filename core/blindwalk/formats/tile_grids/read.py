"""A grid of tile colors, as the board that `--tile-grid` names."""

import re

import numpy as np

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.graphs.spellings import names_meant
from blindwalk.formats.text import Source, reading, remark
from blindwalk.formats.tile_grids.rows import GridRow, grid_rows
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import MAX_TRACKED, Lattice, LatticeKind, show_node
from blindwalk.lattice.notation import count, plain
from blindwalk.lattice.palette import Name, fold, numbered
from blindwalk.lattice.subgraph import floor_of, on_floor

MAX_GRID_BYTES = 16 * 2**20
# -1 is how tile editors and `Board.from_tile_table` mark a place with no tile.
WALLS = "#", "█", -1
_OTHER_KINDS = re.compile(
    r"""\s*((\[\s*)?\{\s*["']|(strict )?(di)?graph\b.*[{\[]|<\?xml|<graphml|<gexf"""
    r"""|"?(from|source)\W+(to|target)\W)""",
    re.IGNORECASE,
)
_FAILED_CELL = re.compile(r"#(N/A|[A-Z/0]+[!?])|###+")


def read_tile_grid(
    source: Source, walls: str | None = None, kind: LatticeKind = "square", literal: bool = False
) -> Board:
    """The tile board in a file, on a lattice of this `kind`.

    An empty cell is a wall. So is each of `WALLS`, or if `walls` is given, each that it lists.
    With `literal`, two spellings of a name are two colors.
    """
    with reading(source, MAX_GRID_BYTES) as text:
        return parse_tile_grid(text, walls, kind, literal)


def parse_tile_grid(
    text: str, walls: str | None = None, kind: LatticeKind = "square", literal: bool = False
) -> Board:
    """As `read_tile_grid`, from the file's text."""
    if _OTHER_KINDS.match(text[:1000]):
        raise InputError("this is a graph, not a grid of tiles; it goes with --graph")
    if text.count("\n") > MAX_TRACKED:
        raise InputError(f"the grid is too large: the limit is {MAX_TRACKED:,} cells")
    grid = grid_rows(text)
    width = max(len(row.cells) for row in grid)
    lattice = Lattice((width, len(grid)), False, kind)
    lattice.require_trackable("read from a grid")
    names = _color_names(grid, walls, literal)
    palette, colors = numbered(names.values())
    color_of = {cell: colors[name] for cell, name in names.items()}
    table = np.full(lattice.shape, NO_EDGE, np.int32)
    for y, row in enumerate(reversed(grid)):
        table[: len(row.cells), y] = [color_of.get(cell, NO_EDGE) for cell in row.cells]
    tiled = table.ravel() != NO_EDGE
    floor = floor_of(lattice, on_floor(lattice, tiled))
    if not floor.any():
        raise InputError("no two tiles are next to each other")
    if lone := np.flatnonzero(tiled & ~floor).tolist():
        first = lattice.node(lone[0])
        left_out = f"left out {count(len(lone), 'tile')} with no link, such as {show_node(first)}"
        remark(grid[-1 - first[1]].line, left_out)
    return Board.from_tile_table(lattice, palette, table.ravel())


def _color_names(grid: list[GridRow], walls: str | None, literal: bool) -> dict[str, Name]:
    """The name of the color that each different cell stands for. Walls are left out."""
    lines: dict[str, int] = {}
    for line, cells in grid:
        for cell in cells:
            lines.setdefault(cell, line)
    lines.pop("", None)
    solid = _walls(lines, walls)
    tiles = [cell for cell in lines if cell not in solid]
    for cell in tiles:
        if _FAILED_CELL.fullmatch(cell):
            raise InputError(f"line {lines[cell]}: {quote(cell)} is a spreadsheet's error")
        if cell == "?":
            raise InputError(f"line {lines[cell]}: '?' is no color; it stands for one not read")
    names = names_meant(
        [tile if literal else plain(tile) for tile in tiles],
        lambda place: f"line {lines[tiles[place]]}",
        ReadOptions(literal=literal),
    )
    words = [cell for cell, name in zip(tiles, names, strict=True) if isinstance(name, str)]
    if 0 < 2 * len(words) < len(names):
        remark(lines[words[0]], f"read {quote(words[0])} as a color, though most are numbers")
    return dict(zip(tiles, names, strict=True))


def _walls(lines: dict[str, int], walls: str | None) -> set[str]:
    """Those of the cells, each given with its first line, that are walls."""
    if walls is None:
        return {cell for cell in lines if fold(plain(cell)) in WALLS}
    if all(len(cell) == 1 for cell in lines):
        solid = lines.keys() & set(walls)
    else:
        listed = set(map(fold, walls.split(",")))
        solid = {cell for cell in lines if fold(cell) in listed}
    if walls and not solid:
        remark(min(lines.values(), default=1), f"the grid has none of the walls {quote(walls)}")
    return solid
