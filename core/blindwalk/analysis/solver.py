"""The solver: a strategy for steering, and the par that it is sure to meet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from blindwalk.analysis.explorer import Explorer
from blindwalk.analysis.search import MAX_SEARCHED, Search, belief_of
from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.lattice.board import NO_EDGE, Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.subgraph import subgraph


@dataclass(frozen=True)
class Strategy:
    """`par` is the worst case over all starts, and `exact` says that no strategy does better.

    `move` gives the direction to take after these observations.
    """

    par: int
    exact: bool
    move: Callable[[Sequence[Observation]], int]
    search: Search | None = None


@lru_cache(maxsize=4)
def solve(board: Board) -> Strategy | None:
    """The best strategy found that is sure to leave one candidate, or None if none was found."""
    board.lattice.require_trackable("solve")
    if board.lattice.size <= MAX_SEARCHED and (strategy := searched(board, Search(board))):
        return strategy
    found = []
    for hasty in (True, False):
        explorer = Explorer.start(board.lattice, board.lattice.headings, hasty)
        par = explorer.worst_case(board.lattice, board.exits != NO_EDGE, board.ranks(), board.exits)
        if par is not None:
            found.append(Strategy(par, par == 1, explorer.next_move))
    return min(found, key=lambda strategy: strategy.par, default=None)


def searched(board: Board, search: Search) -> Strategy | None:
    exact = search.solve(search.everywhere)
    plan = search.plan(search.everywhere)
    if plan is None:
        return None

    def move(observations: Sequence[Observation]) -> int:
        tracker = Tracker(board).after(observations)
        belief = belief_of(tracker.ranks)
        if observations and tracker.count > 1:
            search.effort = search.allowance // 10
            search.solve(belief)
        if known := search.plan(belief):
            return known[1]
        return Explorer.start(board.lattice, board.lattice.headings).next_move(observations)

    return Strategy(plan[0], exact, move, search)


@lru_cache(maxsize=4)
def solve_without_map(board: Board, t: int) -> Strategy | None:
    """A strategy with no map that is sure to span t headings, bumps included."""
    lattice = board.lattice
    explorer = Explorer.start(lattice, t)
    if board.passable is not None:
        par = explorer.worst_case(lattice, board.passable, board.ranks())
    else:
        # The explorer stays within two nodes of its start, so a side of five has every case.
        small = Lattice(tuple(min(side, 5) for side in lattice.shape), lattice.directed)
        par = explorer.worst_case(small, subgraph(small), np.arange(small.size))
    exact = board.passable is None and (lattice.directed or t > 1)
    return None if par is None else Strategy(par, exact, explorer.next_move)
