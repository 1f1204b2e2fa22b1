"""Where a node lies in the plane, and the order of a board's slices: z changes fastest."""

import math

from msgspec import Struct

from blindwalk.lattice.geometry import AXES, Lattice, Node


def slant_of(lattice: Lattice) -> float:
    """How far right of the row below each row starts, in links."""
    return 0 if lattice.kind == "square" else 0.5


def plane_point(lattice: Lattice, x: int, y: int) -> complex:
    """Where (x, y) lies when every link has length 1, with y upward."""
    slant = slant_of(lattice)
    return complex(x + slant * y, y * math.sqrt(1 - slant**2))


class Box(Struct, frozen=True):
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
    """The order of a lattice's slices. A slice's depth is its coordinates past x and y."""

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
    """A slice's title, such as `z = 2`."""
    return "  ".join(f"{axis} = {x}" for axis, x in zip(AXES[2:], depth, strict=False))
