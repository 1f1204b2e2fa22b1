"""The planes of a board, in the order in which they are laid out: z changes fastest."""

import itertools
from dataclasses import dataclass

import numpy as np

from blindwalk.lattice.board import NO_EDGE, Board
from blindwalk.lattice.geometry import AXES, Lattice, Node


@dataclass(frozen=True)
class Box:
    """`size` nodes from `corner` in x and y, on each of `slices`."""

    corner: tuple[int, int]
    size: tuple[int, int]
    slices: tuple[Node, ...]

    @property
    def xs(self) -> range:
        """The values of x in it."""
        return range(self.corner[0], self.corner[0] + self.size[0])

    @property
    def ys(self) -> range:
        """The values of y in it. A corridor has just 0."""
        return range(self.corner[1], self.corner[1] + self.size[1])


class Slices:
    """A slice's depth is its coordinates past x and y."""

    def __init__(self, lattice: Lattice) -> None:
        self.plane = lattice.shape[0], (*lattice.shape, 1)[1]
        self._axes = max(0, lattice.d - 2)
        self._stack = Lattice(lattice.shape[:1:-1] or (1,))
        self.count = self._stack.size

    def depth(self, index: int) -> Node:
        """The depth of the slice at this place in the order."""
        return self._stack.node(index)[::-1][: self._axes]

    def index(self, node: Node) -> int:
        """The place in the order of a node's slice."""
        return int(self._stack.rank(node[:1:-1]))

    def far_box(self, size: tuple[int, int], slices: int = 1) -> Box:
        """A box in the far corner, where the rulers' numbers are longest."""
        corner = self.plane[0] - size[0], self.plane[1] - size[1]
        return Box(corner, size, tuple(map(self.depth, range(slices))))


def slice_name(depth: Node) -> str:
    """Such as `z = 2`."""
    return "  ".join(f"{axis} = {x}" for axis, x in zip(AXES[2:], depth, strict=False))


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
