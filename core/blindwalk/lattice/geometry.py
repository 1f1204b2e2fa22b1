"""The lattice itself, before any edge is colored or removed.

Glossary
    node       a tuple of d coordinates, each from 0; in the plane x grows rightward and y upward
    rank       a node's place in lexicographic order, first coordinate most significant
    axis       a line that steps run along: d on a square lattice, and three on the others
    direction  the first half go up an axis and the rest go down: the paper's orientation, less one
    move       what a walker can try on a board: a direction, or after those the portal
    link       two neighboring nodes; a directed lattice has an edge each way along it
    root       the lexicographically smaller end of an edge
    heading    what counts toward t: a direction, or on an undirected lattice an axis
"""

import math
import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import NDArray

from blindwalk.errors import InputError, choose
from blindwalk.lattice.convert import as_int, as_ints, as_node, as_operands

Node = tuple[int, ...]
Ranks = NDArray[np.intp]
Mask = NDArray[np.bool_]
Colors = NDArray[np.signedinteger[Any]]
# An int, or an integer array: one formula serves a single edge and a whole window.
Ints = Any

LatticeKind = Literal["square", "triangular", "hexagonal"]
LATTICE_KINDS: tuple[LatticeKind, ...] = get_args(LatticeKind)

AXES = "xyzwvu"
# The triangular and hexagonal lattices, drawn with each row half a cell right of the one below.
_SLANTED_UNITS = ((1, 0), (0, 1), (1, -1), (-1, 0), (0, -1), (-1, 1))
_SLANTED_NAMES = ("+x", "+y", "+x-y", "-x", "-y", "-x+y")
_SLANTED_ARROWS = ("→", "↗", "↘", "←", "↙", "↖")
MAX_NODES = 10**18
MAX_TRACKED = 2**21


@dataclass(frozen=True, repr=False)
class Lattice:
    """The full grid whose sides are `shape`. If `directed`, each link is two edges, one each way.

    Its `kind` is square, triangular or hexagonal. A triangular lattice is a plane with a third
    axis, (1,-1), and a hexagonal one is the same without the nodes where x ≡ y mod 3.

    Raises InputError unless there are 1 to 6 sides, each at least 1, and at most 10^18 nodes. The
    kinds that are not square need two sides, each at least 2.

    >>> lattice = Lattice((9, 9))
    >>> lattice.rank((4, 2)), lattice.step((4, 2), 0), (9, 0) in lattice
    (38, (5, 2), False)
    """

    shape: tuple[int, ...]
    directed: bool = True
    kind: LatticeKind = "square"

    def __post_init__(self) -> None:
        object.__setattr__(self, "shape", as_ints(self.shape, "a shape", "a side"))
        object.__setattr__(self, "directed", bool(self.directed))
        object.__setattr__(self, "kind", choose("lattice", self.kind, LATTICE_KINDS))
        if not 1 <= self.d <= len(AXES):
            raise InputError(f"a board has 1 to {len(AXES)} dimensions, not {self.d}")
        if min(self.shape) < 1:
            raise InputError("every side of a board must be at least 1")
        if self.size > MAX_NODES:
            raise InputError("the board is too large: the limit is 10^18 nodes")
        if self.kind != "square" and (self.d != 2 or min(self.shape) < 2):
            raise InputError(f"a {self.kind} board has two sides, each at least 2, like 8x8")

    def __repr__(self) -> str:
        kind = "" if self.kind == "square" else f", kind={self.kind!r}"
        return f"Lattice(shape={self.shape}, directed={self.directed}{kind})"

    def __str__(self) -> str:
        if self.d == 1:
            return f"{self.size}-node"
        sides = "×".join(map(str, self.shape))
        return sides if self.kind == "square" else f"{self.kind} {sides}"

    @cached_property
    def d(self) -> int:
        """The number of dimensions."""
        return len(self.shape)

    @cached_property
    def axes(self) -> int:
        """The number of axes: d on a square lattice, and otherwise 3."""
        return self.d if self.kind == "square" else 3

    @cached_property
    def size(self) -> int:
        """The number of ranks. Each is a node, except for the holes of a hexagonal lattice."""
        return math.prod(self.shape)

    @cached_property
    def node_count(self) -> int:
        """The number of nodes."""
        return self._count_edges((0,) * self.d)

    @cached_property
    def links_along(self) -> tuple[int, ...]:
        """The number of links along each axis."""
        return tuple(map(self._count_edges, self.units[: self.axes]))

    @property
    def links(self) -> int:
        """The number of pairs of neighbors."""
        return sum(self.links_along)

    def _count_edges(self, unit: Node) -> int:
        """How many nodes have another at this offset from them."""
        spans = [
            range(max(0, -change), side - max(0, change))
            for side, change in zip(self.shape, unit, strict=True)
        ]
        if self.kind != "hexagonal":
            return math.prod(map(len, spans))
        # The holes repeat every three rows and columns.
        xs, ys = spans
        return sum(
            len(xs[i::3]) * len(ys[j::3])
            for i, x in enumerate(xs[:3])
            for j, y in enumerate(ys[:3])
            if (x - y) % 3 and (x + unit[0] - y - unit[1]) % 3
        )

    @cached_property
    def strides(self) -> tuple[int, ...]:
        """What one more in each coordinate adds to the rank."""
        return tuple(math.prod(self.shape[axis + 1 :]) for axis in range(self.d))

    @cached_property
    def shifts(self) -> tuple[int, ...]:
        """What one step in each direction adds to the rank."""
        return tuple(map(self.raw_rank, self.units))

    @cached_property
    def units(self) -> tuple[Node, ...]:
        """What one step in each direction adds to a node."""
        if self.kind != "square":
            return _SLANTED_UNITS
        return tuple(self.step((0,) * self.d, direction) for direction in self.directions)

    @cached_property
    def changes(self) -> tuple[tuple[int, ...], ...]:
        """`units` the other way round: for each coordinate, what each direction adds to it."""
        return tuple(zip(*self.units, strict=True))

    @cached_property
    def arrows(self) -> tuple[str, ...]:
        """Each direction, as it is shown."""
        if self.kind != "square":
            return _SLANTED_ARROWS
        plane = {"+x": "→", "-x": "←", "+y": "↑", "-y": "↓"}
        return tuple(plane.get(name, name) for name in map(self.move_name, self.directions))

    @cached_property
    def axis_names(self) -> tuple[str, ...]:
        """Each axis, as it is spoken of."""
        return tuple(AXES[: self.d]) if self.kind == "square" else ("x", "y", "diagonal")

    @property
    def directions(self) -> range:
        """Every direction. The first `axes` of them go up an axis, and the rest go down it."""
        return range(2 * self.axes)

    @cached_property
    def headings(self) -> int:
        """How many headings there are, which is the largest t."""
        return 2 * self.axes if self.directed else self.axes

    @property
    def trackable(self) -> bool:
        """Whether the nodes are few enough to hold in an array."""
        return self.size <= MAX_TRACKED

    def __contains__(self, node: Sequence[int]) -> bool:
        node = as_node(node)
        return self._encloses(node) and (self.kind != "hexagonal" or (node[0] - node[1]) % 3 != 0)

    def _encloses(self, node: Node) -> bool:
        return len(node) == self.d and min(node) >= 0 and all(map(operator.lt, node, self.shape))

    def has_edge(self, nodes: Sequence[Ints], direction: int) -> Ints:
        """Which of these places within the shape an edge leaves in that direction.

        `nodes` is an array for each coordinate, and the mask returned broadcasts as they do.
        """
        heads = self.step(nodes, direction)
        exists: Ints = True
        for x, side, change in zip(heads, self.shape, self.units[direction], strict=True):
            if change:
                exists = exists & (x >= 0) & (x < side)
        if self.kind == "hexagonal":
            for x, y in (nodes, heads):
                exists = exists & (x % 3 != y % 3)
        return exists

    def node_mask(self) -> Mask:
        """Which ranks are nodes: all of them, unless the lattice is hexagonal."""
        self.require_trackable("hold in memory")
        if self.kind != "hexagonal":
            return np.ones(self.size, bool)
        x, y = np.indices(self.shape, sparse=True)
        mask: Mask = x % 3 != y % 3
        return mask.ravel()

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

    def axis(self, direction: int) -> int:
        """The axis that this direction runs along."""
        return self.require_direction(direction) % self.axes

    def opposite(self, direction: int) -> int:
        """The direction that undoes this one."""
        return (self.require_direction(direction) + self.axes) % (2 * self.axes)

    def step(self, node: Sequence[Ints], direction: int) -> tuple[Ints, ...]:
        """The neighbor in that direction, whether or not it lies on the lattice."""
        node, direction = as_operands(node), self.require_direction(direction)
        if self.kind != "square":
            return tuple(map(operator.add, node, _SLANTED_UNITS[direction]))
        axis = direction % self.d
        return (*node[:axis], node[axis] + (1 if direction < self.d else -1), *node[axis + 1 :])

    def root(self, node: Sequence[Ints], direction: int) -> tuple[Ints, ...]:
        """The root of the edge that leaves `node` in that direction."""
        if self.require_direction(direction) < self.axes:
            return as_operands(node)
        return self.step(node, direction)

    def adjacent(self, tail: Node, head: Node) -> bool:
        """Whether one step leads from `tail` to `head`."""
        return _offset(tail, head) in self.units

    def direction(self, tail: Node, head: Node) -> int:
        """The direction from `tail` to `head`. Raises InputError unless they are neighbors."""
        offset = _offset(tail, head)
        if offset not in self.units:
            ends = f"{show_node(as_node(tail))} and {show_node(as_node(head))}"
            raise InputError(f"{ends} are not neighbors")
        return self.units.index(offset)

    def trace(self, start: Node, directions: Iterable[int]) -> list[Node]:
        """The nodes of the walk that goes these ways from `start`, on the lattice or off it."""
        nodes = [as_node(start)]
        for direction in directions:
            nodes.append(self.step(nodes[-1], direction))
        return nodes

    def require(self, node: Sequence[int]) -> Node:
        """`node` as a tuple of ints. Raises InputError unless it lies on the lattice."""
        node = self.require_within(node)
        if self.kind == "hexagonal" and node not in self:
            raise InputError(f"{show_node(node)} is the middle of a hexagon, not a node")
        return node

    def require_within(self, node: Sequence[int]) -> Node:
        """As `require`, but a hole of a hexagonal lattice will do."""
        node = as_node(node)
        if len(node) != self.d:
            form = "just x" if self.d == 1 else ",".join(AXES[: self.d])
            raise InputError(f"a node here is written {form}")
        if not self._encloses(node):
            last = show_node(self.node(self.size - 1))
            raise InputError(f"{show_node(node)} is off the board, which ends at {last}")
        return node

    def require_direction(self, direction: int) -> int:
        """`direction` as an int. Raises InputError unless it is one of `directions`."""
        direction = as_int(direction, "a direction")
        if not 0 <= direction < 2 * self.axes:
            raise InputError(f"a direction here is 0 to {2 * self.axes - 1}, not {direction}")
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
        """A direction as a move: `+x`, `-y` and so on. Along the axis (1,-1), `+x-y` and `-x+y`."""
        direction = self.require_direction(direction)
        if self.kind != "square":
            return _SLANTED_NAMES[direction]
        sign = "+" if direction < self.d else "-"
        return sign + AXES[direction % self.d]


def _offset(tail: Node, head: Node) -> Node:
    return tuple([b - a for a, b in zip(as_node(tail), as_node(head), strict=True)])


def show_node(node: Sequence[int] | str) -> str:
    """A node as it is printed: `(4,2)`, or its name."""
    return node if isinstance(node, str) else f"({','.join(map(str, node))})"
