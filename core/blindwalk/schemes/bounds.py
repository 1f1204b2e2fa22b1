"""The counting bound: how few colors any t-observable coloring can have.

Walks that span t headings and end apart must show different colors, and k colors make only so
many sequences. `least_colors` is that argument, and holds on any connected board whose links run
both ways. `count_walks` and `most_exits` are what it needs to know of a full lattice. They sum
over the few surroundings that a node can have, and so need no table of the board.
"""

import itertools
import math
from collections import Counter
from collections.abc import Sequence

from blindwalk.lattice.coloring import require_undirected_tiles
from blindwalk.lattice.geometry import Lattice, Node
from blindwalk.lattice.span import Span
from blindwalk.schemes.numbers import ceil_root

# How many neighbors a node of a square lattice has along each axis.
Surroundings = tuple[int, ...]


def counting_bound(lattice: Lattice, t: int, tiles: bool = False) -> int:
    """No t-observable coloring of the full lattice's edges, or its `tiles`, has fewer colors.

    Exact at any size. If no walk spans t headings, any coloring will do, and the bound is 1.
    """
    require_undirected_tiles(tiles, lattice.directed)
    t = lattice.require_t(t)
    if not Span(lattice, t, one_link_enough=tiles).possible:
        return 1
    walks = count_walks(lattice, t, tiles)
    return max(least_colors(walks, t, lattice.directed, tiles), most_exits(lattice))


def least_colors(walks: int, t: int, directed: bool, tiles: bool = False) -> int:
    """The fewest colors that give each of so many shortest spanning walks its own sequence."""
    if tiles:
        return ceil_root(walks, t + 1)
    if directed:
        return ceil_root(walks, t)
    # Links that meet differ in color, so k colors make k(k-1)^(steps-1) sequences. That lies
    # between (k-1)^steps and k^steps.
    steps = max(t, 2)
    colors = ceil_root(walks, steps)
    return colors if colors * (colors - 1) ** (steps - 1) >= walks else colors + 1


def count_walks(lattice: Lattice, t: int, tiles: bool = False) -> int:
    """How many shortest walks that span t headings must all differ in their colors."""
    if lattice.kind != "square":
        samples = _sample_nodes(lattice).items()
        return sum(alike * _listed_walks(lattice, node, t, tiles) for node, alike in samples)
    if lattice.directed:
        walks_to = _from_the_best_start
    elif t == 1 and not tiles:
        walks_to = _over_two_links
    else:
        walks_to = _along_t_axes
    return sum(nodes * walks_to(around, t) for around, nodes in _surroundings(lattice).items())


def most_exits(lattice: Lattice) -> int:
    """The most edges that leave one node. They all need different colors."""
    if lattice.kind != "square":
        return max(len(_neighbors(lattice, node)) for node in _sample_nodes(lattice))
    return max(map(sum, _surroundings(lattice)))


def _sample_nodes(lattice: Lattice) -> dict[Node, int]:
    """Sample nodes of a triangular or hexagonal lattice, and how many are like each."""
    columns, rows = map(_sample_coordinates, lattice.shape)
    return {
        (x, y): columns[x] * rows[y]
        for x, y in itertools.product(columns, rows)
        if (x, y) in lattice
    }


def _sample_coordinates(side: int) -> dict[int, int]:
    """A walk that repeats no direction strays at most two in x or y, so coordinates farther than
    that from the border differ only mod 3."""
    inner = range(2, max(2, side - 2))
    border = dict.fromkeys((0, 1, side - 2, side - 1), 1)
    return border | {x: len(inner[place::3]) for place, x in enumerate(inner[:3])}


def _neighbors(lattice: Lattice, node: Node) -> dict[int, Node]:
    steps = {direction: lattice.step(node, direction) for direction in lattice.directions}
    return {direction: other for direction, other in steps.items() if other in lattice}


def _listed_walks(lattice: Lattice, end: Node, t: int, tiles: bool) -> int:
    """This node's share of `count_walks`, found by walking backward from it."""
    if t == 1 and not (lattice.directed or tiles):
        return _over_two_links((len(_neighbors(lattice, end)),), t)
    # How many walks there are from each start, by the headings that they use.
    walks: Counter[tuple[Node, frozenset[int]]] = Counter({(end, frozenset()): 1})
    for _ in range(t):
        longer: Counter[tuple[Node, frozenset[int]]] = Counter()
        for (start, used), ways in walks.items():
            for direction, other in _neighbors(lattice, start).items():
                if direction % lattice.headings not in used:
                    longer[other, used | {direction % lattice.headings}] += ways
        walks = longer
    by_start: Counter[Node] = Counter()
    for (start, _), ways in walks.items():
        by_start[start] += ways
    return max(by_start.values(), default=0) if lattice.directed else by_start.total()


def _surroundings(lattice: Lattice) -> Counter[Surroundings]:
    """How many nodes have each surroundings. The order of the axes makes no difference."""
    counts: Counter[Surroundings] = Counter()
    for choice in itertools.product(*map(_places_on_axis, lattice.shape)):
        neighbors, places = zip(*choice, strict=True)
        counts[tuple(sorted(neighbors))] += math.prod(places)
    return counts


def _places_on_axis(side: int) -> list[tuple[int, int]]:
    """Each number of neighbors along an axis, and how many coordinates have it."""
    if side == 1:
        return [(0, 1)]
    if side == 2:
        return [(1, 2)]
    return [(1, 2), (2, side - 2)]


def _ways_along(around: Sequence[int], axes: int) -> int:
    """The ways to choose so many axes, and a neighbor along each."""
    return sum(map(math.prod, itertools.combinations(around, axes)))


def _over_two_links(around: Surroundings, t: int) -> int:
    """The walks over two different links that have this node in the middle."""
    return sum(around) * (sum(around) - 1)


def _along_t_axes(around: Surroundings, t: int) -> int:
    """The walks that end here, and take one step along each of t axes."""
    return math.factorial(t) * _ways_along(around, t)


def _from_the_best_start(around: Surroundings, t: int) -> int:
    """The walks that end here, and go once in each of t directions, from the start with most.

    The start fixes the axes that are crossed once. Any others are gone along and back, to a
    neighbor on one side, which settles the order of those two steps.
    """
    live = [neighbors for neighbors in around if neighbors]
    most = 0
    for crossed in range(t % 2, min(t, len(live)) + 1, 2):
        returns = (t - crossed) // 2
        # The counts ascend, so this leaves the axes with most neighbors for going and coming back.
        walks = math.factorial(t) // 2**returns * _ways_along(live[crossed:], returns)
        most = max(most, walks)
    return most


def count_blocks(shape: Sequence[int]) -> int:
    """How many blocks, two nodes to a side, a board holds. Theorem 1 puts a walk in each."""
    return math.prod(side // 2 for side in shape)


def lower_bound(shape: Sequence[int], t: int) -> float:
    """Theorem 1's bound on the colors of a t-observable board. It fails for undirected t = 1."""
    return math.pow(count_blocks(shape), 1 / t)
