"""Mazes whose walls are lines between cells: `+--+`, `o---o`, box drawing, and `|_|`.

The walls run between *posts*, which stand on a regular grid of columns and rows.
"""

import re

import numpy as np
from numpy.typing import NDArray

from blindwalk.errors import InputError
from blindwalk.formats.maps.legends import WALLS, Rows
from blindwalk.formats.text import remark
from blindwalk.lattice.geometry import MAX_TRACKED, Lattice, Mask

Grid = NDArray[np.str_]
# The floor, shaped (width, height), and where a wall stands to the right of a cell or above it.
WallMasks = tuple[Mask, Mask, Mask]

_LEVEL = "-=─━═┄┅┈┉╌╍—–"
_UPRIGHT = "|│┃║┆┇┊┋╎╏"
_JOINTS = "".join(sorted(set(map(chr, range(0x2500, 0x2580))) - set(_LEVEL + _UPRIGHT)))
_TYPED_POSTS = "+oO.*"
_UNDERSCORE_TOP = re.compile(r"[ .]*+_[ ._]*")
_UNDERSCORE_ROW = re.compile(r"[ ._]*+\|[ ._|]*")
# A cell is drawn this many characters wide or high at most, counting one of its walls.
_WIDEST, _HIGHEST = 6, 3
_AS_BLOCKS = "if each character is a cell, list the walls with --walls"


def thin_walls(rows: Rows) -> WallMasks | None:
    """The maze that `rows` draw, or None if they are not of this kind."""
    rows = [(number, row.rstrip()) for number, row in rows]
    drawn = [row for row in rows if row[1]]
    if len(drawn) < 2:
        return None
    if _UNDERSCORE_TOP.fullmatch(drawn[0][1]) and _UNDERSCORE_ROW.fullmatch(drawn[1][1]):
        return _underscores(drawn)
    top = drawn[0][1].lstrip()
    framed = top[0] in _TYPED_POSTS + _JOINTS + _LEVEL and any(mark in top for mark in _LEVEL)
    if not (framed and any(mark in row for _, row in drawn for mark in _UPRIGHT + _JOINTS)):
        return None
    return _between_posts(_with_open_rows(rows), top[0] if top[0] in _TYPED_POSTS else "+")


def _with_open_rows(rows: Rows) -> Rows:
    """The rows with the blank ones that belong to the maze.

    A row of cells with no wall at all is blank. Where every other line is, none counts.
    """
    drawn = {number: row for number, row in rows if row}
    numbers = list(drawn)
    if all(number + 1 not in drawn for number in numbers):
        return list(drawn.items())
    if numbers[-1] - numbers[0] > 2 * len(numbers):
        raise InputError(f"line {numbers[0]}: the maze is broken up by blank lines")
    return [(number, drawn.get(number, "")) for number in range(numbers[0], numbers[-1] + 1)]


def _grid(rows: Rows) -> Grid:
    width = max(len(row) for _, row in rows)
    if width * len(rows) > 8 * MAX_TRACKED:
        raise InputError(f"the map is too large: the limit is {MAX_TRACKED:,} cells")
    padded = np.array([row.ljust(width) for _, row in rows], f"U{width}")
    return padded.view("U1").reshape(-1, width)


def _between_posts(rows: Rows, post: str) -> WallMasks:
    margin = min(len(row) - len(row.lstrip()) for _, row in rows if row)
    grid = _grid([(number, row[margin:]) for number, row in rows])
    level, upright = np.isin(grid, list(_LEVEL)), np.isin(grid, list(_UPRIGHT))
    joints = np.isin(grid, list(_JOINTS))
    # The character of a typed post may also mark a cell, on a row that has no walls across it.
    post_rows = level.any(axis=1) | joints.any(axis=1) | (grid[:, 0] == post)
    posts = joints | ((grid == post) & post_rows[:, None])
    solid = np.isin(grid, list(WALLS.replace("@", "")))
    if solid.any() and not (posts | level | upright)[1:-1, 1:-1].any():
        raise InputError(f"line {rows[0][0]}: this is a map in a frame; {_AS_BLOCKS}")
    across = _pitch((posts | upright).any(axis=0), _WIDEST, (4, 3, 2), rows[0][0])
    down = _pitch(post_rows, _HIGHEST, (2,), rows[0][0])
    if across < 2 or down < 2:
        number = _out_of_line(rows, posts | upright, post_rows)
        raise InputError(f"line {number}: the maze's walls do not line up; {_AS_BLOCKS}")
    width, height = (grid.shape[1] - 1) // across, (len(grid) - 1) // down
    Lattice((width, height)).require_trackable("read from a map")

    def in_cells(marks: Mask) -> Mask:
        """Shaped (height, down, width, across): each cell with the walls above and to its left."""
        return marks[:-1, :-1].reshape(height, down, width, across)

    left = in_cells(upright)[:, 1:, :, 0].any(axis=1)
    above = in_cells(level)[:, 0, :, 1:].any(axis=2)
    filled = in_cells(solid)[:, 1:, :, 1:].any(axis=(1, 3))
    unread = (grid != " ") & ~(level | upright | posts)
    on_lines = unread & (post_rows[:, None] | (np.arange(grid.shape[1]) % across == 0))
    if on_lines[1:-1, 1:-1].any():
        number = rows[1 + on_lines[1:-1, 1:-1].any(axis=1).argmax()][0]
        remark(number, "a mark that stands in place of a wall is read as an opening")
    return _upward(~np.asarray(filled), np.roll(left, -1, axis=1), np.asarray(above))


def _pitch(marked: Mask, most: int, usual: tuple[int, ...], number: int) -> int:
    """How far apart the posts stand, from the columns or rows that are marked by some."""
    if not marked[-1]:
        return 0
    pitch = int(np.gcd.reduce(np.flatnonzero(marked)))
    if pitch > most and (guess := next((n for n in usual if pitch % n == 0), None)):
        remark(number, f"too few walls show the size of a cell; took them to be {guess} apart")
        return guess
    return pitch


def _out_of_line(rows: Rows, uprights: Mask, post_rows: Mask) -> int:
    """The first line that disagrees with the top one, or else the last."""
    columns = np.flatnonzero(uprights[0])
    pitch = max(1, int(np.gcd.reduce(columns)))
    everywhere = np.arange(uprights.shape[1])
    stray = (everywhere % pitch != 0) | (everywhere > columns.max(initial=0))
    faulty = uprights[:, stray].any(axis=1) | np.append(False, post_rows[1:] & post_rows[:-1])
    return rows[int(faulty.argmax()) if faulty.any() else -1][0]


def _underscores(rows: Rows) -> WallMasks:
    """Read a maze drawn in underscores.

    One line to a row of cells: an underscore is a cell's lower wall, and a bar its side.
    """
    margin = min(row.index("|") for _, row in rows if "|" in row)
    body = [(number, row[margin:]) for number, row in rows[1:]]
    grid = _grid(body)
    bars = grid == "|"
    across = _pitch(bars.any(axis=0), _HIGHEST, (2, 3), rows[0][0])
    for number, row in body:
        if across < 2 or not _UNDERSCORE_ROW.fullmatch(row):
            raise InputError(f"line {number}: the maze's walls do not line up; {_AS_BLOCKS}")
    right, below = bars[:, across::across], grid[:, 1::across] == "_"
    Lattice(right.shape[::-1]).require_trackable("read from a map")
    return _upward(np.ones_like(right), right, np.roll(below, 1, axis=0))


def _upward(floor: Mask, right: Mask, above: Mask) -> WallMasks:
    """An array of rows and columns as they are read, turned to be indexed by x and y."""
    return floor[::-1].T, right[::-1].T, above[::-1].T
