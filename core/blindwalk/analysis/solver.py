"""The solver: a strategy for steering, and the par that it is sure to meet."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache, partial

import numpy as np

from blindwalk.analysis.explorer import Explorer
from blindwalk.analysis.search import MAX_SEARCHED, OutOfEffort, Search, belief_of
from blindwalk.analysis.spanning import SpanSearch
from blindwalk.analysis.tracker import Observation, Tracker, as_observation
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.subgraph import subgraph


@dataclass(frozen=True)
class Strategy:
    """A way to steer that is sure to succeed, as `solve` returns it.

    `par` is the most steps that it takes from any start, and `exact` says that no strategy does
    better. `move(observations)` returns the move to take after them, which depends on nothing
    else. On tiles they begin with the starting tile, as `Observation(tile)`. It raises InputError
    for a color or direction that is not one.
    """

    par: int
    exact: bool
    move: Callable[[Iterable[Observation]], int] = field(repr=False)
    # The search as it stood when par was found. Whoever would search further takes a copy.
    search: Search | None = field(default=None, repr=False)


class Pilot:
    """Steers by a strategy, on its own copy of the search, and keeps what it works out.

    Through its first game it moves as `Strategy.move` does. In a later one it may break a tie
    another way, so a pilot belongs to one caller.
    """

    def __init__(self, board: Board, strategy: Strategy) -> None:
        self.board = board
        self.strategy = strategy
        self.search = None if strategy.search is None else strategy.search.copy()

    def move(self, observations: Iterable[Observation]) -> int:
        """The direction to take. Ask before every step of a game, in order."""
        if self.search is None:
            return self.strategy.move(observations)
        seen = list(observations)
        tracker = Tracker(self.board).after(seen)
        if seen:
            _shorten_plan(self.search, tracker)
        return _planned_move(self.board, self.search, tracker, seen)


@lru_cache(maxsize=4)
def solve(board: Board) -> Strategy | None:
    """The best strategy found that is sure to leave one candidate, from any start on `board`.

    Returns None if none was found. Raises InputError for a board of more than 2^21 nodes.

    >>> from blindwalk import Board, make_scheme
    >>> solve(Board(make_scheme("color2", (9, 9))))
    Strategy(par=4, exact=True)
    """
    board.lattice.require_trackable("solve")
    if board.lattice.size <= MAX_SEARCHED and (strategy := searched(board, Search(board))):
        return strategy
    found = []
    for hasty in (True, False):
        explorer = Explorer.start(board, board.lattice.headings, hasty)
        par = explorer.worst_case(board.lattice, board.exits != NO_EDGE, board.ranks(), board.exits)
        if par is not None:
            found.append(Strategy(par, par <= 1, explorer.next_move))
    return min(found, key=lambda strategy: strategy.par, default=None)


def searched(board: Board, search: Search) -> Strategy | None:
    """The best strategy that this search finds with its effort, or None if it finds none."""
    exact = search.solve(*search.openings)
    par = 0
    for belief in search.openings:
        plan = search.plan(belief)
        if plan is None:
            return None
        par = max(par, plan[0])
    return Strategy(par, exact, partial(_replayed_move, board, search), search)


@lru_cache(maxsize=4)
def solve_without_map(board: Board, t: int) -> Strategy | None:
    """A strategy with no map that is sure to span t headings, bumps included.

    It takes no portals, so where there are some a shorter one may exist.
    """
    lattice = board.lattice
    explorer = Explorer.start(board, t)
    move, exact = explorer.next_move, not board.portals
    if board.passable is not None:
        par = explorer.worst_case(lattice, board.passable, board.ranks())
        exact = False
    elif lattice.kind == "square":
        # The explorer stays within two nodes of its start, so a side of five has every case.
        small = Lattice(tuple(min(side, 5) for side in lattice.shape), lattice.directed)
        par = explorer.worst_case(small, subgraph(small), np.arange(small.size))
        exact = exact and (lattice.directed or board.tiles or t > 1)
    else:
        search = SpanSearch(board, t)
        par, move = search.par(), search.next_move
    return None if par is None else Strategy(par, exact, move)


def winning_move(board: Board, observations: Iterable[Observation], steps: int) -> int | None:
    """The first direction of a strategy that is sure to leave one candidate in `steps` more.

    Returns None if there is no such strategy. If one candidate is left already, any direction
    will do, and it returns 0. Each call searches afresh, and changes nothing. Raises OutOfEffort
    if it cannot tell, and InputError if no walk shows these observations.
    """
    if board.lattice.size > MAX_SEARCHED:
        raise OutOfEffort
    tracker = Tracker(board).after(observations)
    if tracker.count == 0:
        raise InputError("no walk on this board shows these observations")
    if tracker.count == 1:
        return 0 if steps >= 0 else None
    return Search(board).first_move(belief_of(tracker.ranks), steps)


def _replayed_move(board: Board, solved: Search, observations: Iterable[Observation]) -> int:
    # The plan is shortened at every step, since a later step may rely on what an earlier one found.
    search, tracker, seen = solved.copy(), Tracker(board), list(map(as_observation, observations))
    for observation in seen:
        tracker = tracker.see(*observation)
        _shorten_plan(search, tracker)
    return _planned_move(board, search, tracker, seen)


def _shorten_plan(search: Search, tracker: Tracker) -> None:
    if tracker.count > 1:
        search.effort = search.allowance // 10
        search.solve(belief_of(tracker.ranks))


def _planned_move(board: Board, search: Search, tracker: Tracker, seen: list[Observation]) -> int:
    if plan := search.plan(belief_of(tracker.ranks)):
        return plan[1]
    return Explorer.start(board, board.lattice.headings).next_move(seen)
