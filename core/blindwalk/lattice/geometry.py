"""The lattice itself, before any edge is colored or removed.

Glossary
    node       a tuple of d coordinates, each from 0; in the plane x grows rightward and y upward
    rank       a node's place in lexicographic order, first coordinate most significant
    direction  0 … d-1 go up an axis and d … 2d-1 go down it: the paper's orientation, less one
    link       two neighboring nodes; a directed lattice has an edge each way along it
    root       the lexicographically smaller end of an edge
    heading    what counts toward t: a direction, or on an undirected lattice an axis
"""

import math
import operator
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from blindwalk.errors import InputError

Node = tuple[int, ...]
Ranks = NDArray[np.intp]
Mask = NDArray[np.bool_]
Colors = NDArray[np.signedinteger[Any]]
# An int, or an integer array: one formula serves a single edge and a whole window.
Ints = Any

AXES = "xyzwvu"
MAX_NODES = 10**18
MAX_TRACKED = 2**21


@dataclass(frozen=True)
class Lattice:
    """The full n_1 × … × n_d grid."""

    shape: tuple[int, ...]
    directed: bool = True

    def __post_init__(self) -> None:
        # Python integers, because NumPy's would overflow on the largest boards.
        object.__setattr__(self, "shape", tuple(map(operator.index, self.shape)))
        if not 1 <= self.d <= len(AXES):
            raise InputError(f"a board has 1 to {len(AXES)} dimensions, not {self.d}")
        if min(self.shape) < 1:
            raise InputError("every side of a board must be at least 1")
        if self.size > MAX_NODES:
            raise InputError("the board is too large: the limit is 10^18 nodes")

    def __str__(self) -> str:
        return "×".join(map(str, self.shape)) + "-node" * (self.d == 1)

    @cached_property
    def d(self) -> int:
        return len(self.shape)

    @cached_property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def links(self) -> int:
        return sum(self.size // side * (side - 1) for side in self.shape)

    @cached_property
    def strides(self) -> tuple[int, ...]:
        """What one step up each axis adds to the rank."""
        return tuple(math.prod(self.shape[axis + 1 :]) for axis in range(self.d))

    @cached_property
    def shifts(self) -> tuple[int, ...]:
        """What one step in each direction adds to the rank."""
        return self.strides + tuple(-stride for stride in self.strides)

    @cached_property
    def units(self) -> tuple[Node, ...]:
        """What one step in each direction adds to a node."""
        return tuple(self.step((0,) * self.d, direction) for direction in self.directions)

    @cached_property
    def arrows(self) -> tuple[str, ...]:
        """Each direction, as it is shown."""
        plane = {"+x": "→", "-x": "←", "+y": "↑", "-y": "↓"}
        return tuple(plane.get(name, name) for name in map(self.move_name, self.directions))

    @property
    def directions(self) -> range:
        return range(2 * self.d)

    @cached_property
    def headings(self) -> int:
        """How many headings there are, which is the largest t."""
        return 2 * self.d if self.directed else self.d

    @property
    def trackable(self) -> bool:
        return self.size <= MAX_TRACKED

    def __contains__(self, node: Sequence[int]) -> bool:
        return len(node) == self.d and all(
            0 <= x < side for x, side in zip(node, self.shape, strict=True)
        )

    def rank(self, node: Sequence[Ints]) -> Ints:
        return sum(map(operator.mul, node, self.strides))

    def node(self, rank: int) -> Node:
        rank = int(rank)
        return tuple(
            rank // stride % side for stride, side in zip(self.strides, self.shape, strict=True)
        )

    def opposite(self, direction: int) -> int:
        return (direction + self.d) % (2 * self.d)

    def step(self, node: Sequence[Ints], direction: int) -> tuple[Ints, ...]:
        """The neighbor in that direction, whether or not it lies on the lattice."""
        axis = direction % self.d
        return (*node[:axis], node[axis] + (1 if direction < self.d else -1), *node[axis + 1 :])

    def root(self, node: Sequence[Ints], direction: int) -> tuple[Ints, ...]:
        """The root of the edge that leaves `node` in that direction."""
        return tuple(node) if direction < self.d else self.step(node, direction)

    def direction(self, tail: Node, head: Node) -> int:
        changes = [(k, b - a) for k, (a, b) in enumerate(zip(tail, head, strict=True)) if a != b]
        if len(changes) != 1 or abs(changes[0][1]) != 1:
            raise InputError(f"{show_node(tail)} and {show_node(head)} are not neighbors")
        axis, change = changes[0]
        return axis if change > 0 else axis + self.d

    def trace(self, start: Node, directions: Sequence[int]) -> list[Node]:
        nodes = [start]
        for direction in directions:
            nodes.append(self.step(nodes[-1], direction))
        return nodes

    def require(self, node: Sequence[int]) -> Node:
        """`node` as a tuple, if it lies on the lattice."""
        if len(node) != self.d:
            form = ",".join(AXES[: self.d])
            raise InputError(f"a node here is written {'just ' * (self.d == 1)}{form}")
        if node not in self:
            last = show_node(self.node(self.size - 1))
            raise InputError(f"{show_node(node)} is off the board, which ends at {last}")
        return tuple(map(int, node))

    def require_t(self, t: int | None) -> int:
        """`t` if this lattice allows it; the largest if None."""
        if t is None:
            return self.headings
        if not 1 <= t <= self.headings:
            kind = "a directed" if self.directed else "an undirected"
            raise InputError(f"t must be 1 to {self.headings} on {kind} {self} board, not {t}")
        return t

    def require_trackable(self, task: str) -> None:
        if not self.trackable:
            raise InputError(
                f"the {self} board is too large to {task}: the limit is {MAX_TRACKED:,} nodes"
            )

    def move_name(self, direction: int) -> str:
        """`+x`, `-y` and so on."""
        return "+-"[direction >= self.d] + AXES[direction % self.d]


def show_node(node: Sequence[int] | str) -> str:
    return node if isinstance(node, str) else f"({','.join(map(str, node))})"
