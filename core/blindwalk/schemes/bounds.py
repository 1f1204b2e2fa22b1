"""The counting bound: how few colors any t-observable coloring can have.

Walks that span t headings and end apart must show different colors, and k colors make only so
many sequences. `least_colors` is that argument, and holds on any connected board whose links run
both ways. `count_walks` and `most_exits` are what it needs to know of a full square lattice.
"""

import itertools
import math
from collections import Counter
from collections.abc import Sequence

from blindwalk.lattice.geometry import Lattice
from blindwalk.schemes.numbers import ceil_root

# A kind of node: how many neighbors it has along each axis.
Kind = tuple[int, ...]


def counting_bound(lattice: Lattice, t: int) -> int:
    """No t-observable coloring of the full lattice has fewer colors. Exact at any size.

    If no walk spans t headings, every coloring is t-observable, and the bound is 1.
    """
    t = lattice.require_t(t)
    walks = count_walks(lattice, t)
    if walks == 0:
        return 1
    return max(least_colors(walks, t, lattice.directed), most_exits(lattice))


def least_colors(walks: int, t: int, directed: bool) -> int:
    """The fewest colors that give each of so many shortest spanning walks its own sequence."""
    if directed:
        return ceil_root(walks, t)
    # Links that meet differ in color, so k colors make k(k-1)^(steps-1) sequences. That lies
    # between (k-1)^steps and k^steps.
    steps = max(t, 2)
    colors = ceil_root(walks, steps)
    return colors if colors * (colors - 1) ** (steps - 1) >= walks else colors + 1


def count_walks(lattice: Lattice, t: int) -> int:
    """How many shortest walks that span t headings must all differ in their colors."""
    if lattice.directed:
        walks_to = _from_the_best_start
    elif t == 1:
        walks_to = _over_two_links
    else:
        walks_to = _along_t_axes
    return sum(nodes * walks_to(kind, t) for kind, nodes in _kinds(lattice).items())


def most_exits(lattice: Lattice) -> int:
    """The most edges that leave one node. They all need different colors."""
    return max(map(sum, _kinds(lattice)))


def _kinds(lattice: Lattice) -> Counter[Kind]:
    """How many nodes there are of each kind. The order of the axes makes no difference."""
    kinds: Counter[Kind] = Counter()
    for choice in itertools.product(*map(_places_on_axis, lattice.shape)):
        neighbors, places = zip(*choice, strict=True)
        kinds[tuple(sorted(neighbors))] += math.prod(places)
    return kinds


def _places_on_axis(side: int) -> list[tuple[int, int]]:
    """Each number of neighbors along an axis, and how many coordinates have it."""
    if side == 1:
        return [(0, 1)]
    if side == 2:
        return [(1, 2)]
    return [(1, 2), (2, side - 2)]


def _ways_along(kind: Sequence[int], axes: int) -> int:
    """The ways to choose so many axes, and a neighbor along each."""
    return sum(map(math.prod, itertools.combinations(kind, axes)))


def _over_two_links(kind: Kind, t: int) -> int:
    """The walks over two different links that have this node in the middle."""
    return sum(kind) * (sum(kind) - 1)


def _along_t_axes(kind: Kind, t: int) -> int:
    """The walks that end here, and take one step along each of t axes."""
    return math.factorial(t) * _ways_along(kind, t)


def _from_the_best_start(kind: Kind, t: int) -> int:
    """The walks that end here, and go once in each of t directions, from the start with most.

    The start fixes the axes that are crossed once. Any others are gone along and back, to a
    neighbor on one side, which settles the order of those two steps.
    """
    live = [neighbors for neighbors in kind if neighbors]
    most = 0
    for crossed in range(t % 2, min(t, len(live)) + 1, 2):
        returns = (t - crossed) // 2
        # Kinds ascend, so this leaves the axes with most neighbors for going and coming back.
        walks = math.factorial(t) // 2**returns * _ways_along(live[crossed:], returns)
        most = max(most, walks)
    return most
