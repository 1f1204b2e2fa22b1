"""The colors of the links in one slice of a board."""

import itertools

import numpy as np

from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Node
from blindwalk.pictures.plane import Box


def link_colors(board: Board, box: Box, depth: Node) -> dict[Node, list[tuple[int, int]]]:
    """For each root in one slice of the box, by axis: the colors going up and coming down."""
    lattice = board.lattice
    corner = (*box.corner, *depth)[: lattice.d]
    size = (*box.size, *[1] * len(depth))[: lattice.d]
    ups = board.window(corner, size)[: lattice.axes]
    downs = np.full_like(ups, NO_EDGE)
    for axis in range(lattice.axes):
        # The heads are the same box moved along the axis, less what then lies off the board.
        moved = lattice.step(corner, axis)
        first = tuple(max(0, x) for x in moved)
        ends = [min(x + n, side) for x, n, side in zip(moved, size, lattice.shape, strict=True)]
        room = [end - x for x, end in zip(first, ends, strict=True)]
        if min(room) > 0:
            part = tuple(
                slice(x - at, end - at) for x, end, at in zip(first, ends, moved, strict=True)
            )
            downs[axis][part] = board.window(first, room)[lattice.opposite(axis)]
    roots = itertools.product(*(range(x, x + n) for x, n in zip(corner, size, strict=True)))
    by_root = (colors.reshape(lattice.axes, -1).T.tolist() for colors in (ups, downs))
    return {
        root: list(zip(up, down, strict=True))
        for root, up, down in zip(roots, *by_root, strict=True)
    }
