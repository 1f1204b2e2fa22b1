"""The planes of a board, in the order in which they are laid out: z changes fastest."""

from blindwalk.lattice.geometry import AXES, Lattice, Node


class Slices:
    """A slice's depth is its coordinates past x and y."""

    def __init__(self, lattice: Lattice) -> None:
        self.plane = lattice.shape[0], (*lattice.shape, 1)[1]
        self._axes = max(0, lattice.d - 2)
        self._stack = Lattice(lattice.shape[:1:-1] or (1,))
        self.count = self._stack.size

    def depth(self, index: int) -> Node:
        return self._stack.node(index)[::-1][: self._axes]

    def index(self, node: Node) -> int:
        return int(self._stack.rank(node[:1:-1]))


def slice_name(depth: Node) -> str:
    return "  ".join(f"{axis} = {x}" for axis, x in zip(AXES[2:], depth, strict=False))
