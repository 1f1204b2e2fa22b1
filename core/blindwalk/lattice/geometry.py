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
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from blindwalk.errors import InputError
from blindwalk.lattice.convert import as_int, as_ints, as_node, as_operands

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
    """The full grid whose sides are `shape`. If `directed`, each link is two edges, one each way.

    Raises InputError unless there are 1 to 6 sides, each at least 1, and at most 10^18 nodes.

    >>> lattice = Lattice((9, 9))
    >>> lattice.rank((4, 2)), lattice.step((4, 2), 0), (9, 0) in lattice
    (38, (5, 2), False)
    """

    shape: tuple[int, ...]
    directed: bool = True

    def __post_init__(self) -> None:
        object.__setattr__(self, "shape", as_ints(self.shape, "a shape", "a side"))
        object.__setattr__(self, "directed", bool(self.directed))
        if not 1 <= self.d <= len(AXES):
            raise InputError(f"a board has 1 to {len(AXES)} dimensions, not {self.d}")
        if min(self.shape) < 1:
            raise InputError("every side of a board must be at least 1")
        if self.size > MAX_NODES:
            raise InputError("the board is too large: the limit is 10^18 nodes")

    def __str__(self) -> str:
        if self.d == 1:
            return f"{self.size}-node"
        return "×".join(map(str, self.shape))

    @cached_property
    def d(self) -> int:
        """The number of dimensions."""
        return len(self.shape)

    @cached_property
    def size(self) -> int:
        """The number of nodes."""
        return math.prod(self.shape)

    @property
    def links(self) -> int:
        """The number of pairs of neighbors."""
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
        """0 … d-1 go up an axis, and d … 2d-1 go down it."""
        return range(2 * self.d)

    @cached_property
    def headings(self) -> int:
        """How many headings there are, which is the largest t."""
        return 2 * self.d if self.directed else self.d

    @property
    def trackable(self) -> bool:
        """Whether the nodes are few enough to hold in an array."""
        return self.size <= MAX_TRACKED

    def __contains__(self, node: Sequence[int]) -> bool:
        node = as_node(node)
        return len(node) == self.d and min(node) >= 0 and all(map(operator.lt, node, self.shape))

    def rank(self, node: Sequence[Ints]) -> Ints:
        """A node's rank. Given an array for each coordinate, it returns an array of ranks."""
        return self.raw_rank(as_operands(node))

    def raw_rank(self, node: Sequence[Ints]) -> Ints:
        """`rank` for inner loops, whose coordinates are Python integers or wide arrays already."""
        return sum(map(operator.mul, node, self.strides))

    def node(self, rank: int) -> Node:
        """The node with this rank."""
        rank = as_int(rank, "a rank")
        return tuple(
            rank // stride % side for stride, side in zip(self.strides, self.shape, strict=True)
        )

    def opposite(self, direction: int) -> int:
        """The direction that undoes this one."""
        return (self.require_direction(direction) + self.d) % (2 * self.d)

    def step(self, node: Sequence[Ints], direction: int) -> tuple[Ints, ...]:
        """The neighbor in that direction, whether or not it lies on the lattice."""
        node, direction = as_operands(node), self.require_direction(direction)
        axis = direction % self.d
        return (*node[:axis], node[axis] + (1 if direction < self.d else -1), *node[axis + 1 :])

    def root(self, node: Sequence[Ints], direction: int) -> tuple[Ints, ...]:
        """The root of the edge that leaves `node` in that direction."""
        if self.require_direction(direction) < self.d:
            return as_operands(node)
        return self.step(node, direction)

    def direction(self, tail: Node, head: Node) -> int:
        """The direction from `tail` to `head`. Raises InputError unless they are neighbors."""
        tail, head = as_node(tail), as_node(head)
        changes = [(k, b - a) for k, (a, b) in enumerate(zip(tail, head, strict=True)) if a != b]
        if len(changes) != 1 or abs(changes[0][1]) != 1:
            raise InputError(f"{show_node(tail)} and {show_node(head)} are not neighbors")
        axis, change = changes[0]
        return axis if change > 0 else axis + self.d

    def trace(self, start: Node, directions: Iterable[int]) -> list[Node]:
        """The nodes of the walk that goes these ways from `start`, on the lattice or off it."""
        nodes = [as_node(start)]
        for direction in directions:
            nodes.append(self.step(nodes[-1], direction))
        return nodes

    def require(self, node: Sequence[int]) -> Node:
        """`node` as a tuple of ints. Raises InputError unless it lies on the lattice."""
        node = as_node(node)
        if len(node) != self.d:
            form = "just x" if self.d == 1 else ",".join(AXES[: self.d])
            raise InputError(f"a node here is written {form}")
        if node not in self:
            last = show_node(self.node(self.size - 1))
            raise InputError(f"{show_node(node)} is off the board, which ends at {last}")
        return node

    def require_direction(self, direction: int) -> int:
        """`direction` as an int. Raises InputError unless it is 0 … 2d-1."""
        direction = as_int(direction, "a direction")
        if not 0 <= direction < 2 * self.d:
            raise InputError(f"a direction here is 0 to {2 * self.d - 1}, not {direction}")
        return direction

    def require_t(self, t: int | None) -> int:
        """`t` as an int, or the largest if None. Raises InputError if the lattice has no such t."""
        if t is None:
            return self.headings
        t = as_int(t, "t")
        if not 1 <= t <= self.headings:
            kind = "a directed" if self.directed else "an undirected"
            raise InputError(f"t must be 1 to {self.headings} on {kind} {self} board, not {t}")
        return t

    def require_trackable(self, task: str) -> None:
        """Raises InputError, which names the `task`, unless the lattice is `trackable`."""
        if not self.trackable:
            raise InputError(
                f"the {self} board is too large to {task}: the limit is {MAX_TRACKED:,} nodes"
            )

    def move_name(self, direction: int) -> str:
        """`+x`, `-y` and so on."""
        direction = self.require_direction(direction)
        sign = "+" if direction < self.d else "-"
        return sign + AXES[direction % self.d]


def show_node(node: Sequence[int] | str) -> str:
    """A node as it is printed: `(4,2)`, or its name."""
    return node if isinstance(node, str) else f"({','.join(map(str, node))})"
