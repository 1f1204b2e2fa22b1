"""The counting bound on a board with walls, from the number of walks that end on each node.

The walks are counted and never listed, so the work grows only with the size of the board.
"""

import math
from collections import defaultdict

import numpy as np

from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Ranks
from blindwalk.schemes.bounds import least_colors
from blindwalk.schemes.numbers import ceil_root

# The most (node, set of headings) pairs to count for. Any board in the plane has fewer.
_MAX_COUNTS = 2**27


def is_two_way(board: Board) -> bool:
    """Whether every edge but the portals has one coming back."""
    lattice, exists = board.lattice, board.exits != NO_EDGE
    return all(
        np.array_equal(np.roll(exists[axis], shift), exists[lattice.opposite(axis)])
        for axis, shift in enumerate(lattice.shifts[: lattice.axes])
    )


def headings_used(board: Board) -> int:
    """How many headings the board's edges have between them."""
    lattice = board.lattice
    present = (board.exits[: len(lattice.directions)] != NO_EDGE).any(axis=1)
    return len(set(np.flatnonzero(present) % lattice.headings))


def counted_bound(board: Board, t: int) -> int:
    """No t-observable coloring of the board's ground has fewer colors.

    What serves the board serves it without its portals too, so those are left out.
    """
    lattice, ranks = board.lattice, board.ranks()
    if len(ranks) * sum(math.comb(lattice.headings, seen) for seen in range(t + 1)) > _MAX_COUNTS:
        return 1
    exits = (board.exits[: len(lattice.directions), ranks] != NO_EDGE).sum(axis=0)
    if t == 1 and not (board.directed or board.tiles):
        walks = int((exits * (exits - 1)).sum())
        return max(least_colors(walks, t, False), int(exits.max())) if walks else 1
    arriving = _spanning_walks(board, t)
    if not arriving.any():
        return 1
    if not is_two_way(board):
        bound = ceil_root(int(np.count_nonzero(arriving)), t)
    else:
        bound = least_colors(int(arriving.sum(dtype=np.int64)), t, board.directed, board.tiles)
    return max(bound, int(exits[arriving > 0].max()))


def _spanning_walks(board: Board, t: int) -> Ranks:
    """For each node of the floor, the walks to it whose t steps all have different headings.

    On a directed board, only those count that come from the one start that has the most.
    """
    lattice, ranks = board.lattice, board.ranks()

    def zeros() -> Ranks:
        return np.zeros(len(ranks), np.min_scalar_type(math.factorial(t) * 2**t))

    steps = []
    for direction in lattice.directions:
        tails = np.flatnonzero(board.exits[direction, ranks] != NO_EDGE)
        steps.append((tails, ranks.searchsorted(ranks[tails] + lattice.shifts[direction])))
    walks: dict[frozenset[int], Ranks] = {frozenset(): zeros() + 1}
    for _ in range(t):
        longer: defaultdict[frozenset[int], Ranks] = defaultdict(zeros)
        for used, counts in walks.items():
            for direction, (tails, heads) in enumerate(steps):
                if (heading := direction % lattice.headings) not in used:
                    longer[used | {heading}][heads] += counts[tails]
        walks = longer
    by_start: defaultdict[int, Ranks] = defaultdict(zeros)
    for used, counts in walks.items():
        by_start[sum(lattice.shifts[way] for way in used) if board.directed else 0] += counts
    most: Ranks = np.max(list(by_start.values()), axis=0)
    return most
