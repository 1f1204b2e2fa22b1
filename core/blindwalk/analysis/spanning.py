"""Minimax with no map: the fewest steps that are sure to span t headings, bumps included.

The walker heeds bumps but not colors, so it knows a set of places where it may be, held as an int
with a bit for each rank. This serves the triangular and hexagonal lattices. On a square one the
`Explorer` does as well with no search.
"""

from collections.abc import Iterable

import numpy as np

from blindwalk.analysis.explorer import Explorer
from blindwalk.analysis.search import belief_of
from blindwalk.analysis.tracker import Observation, as_observation
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.span import Span
from blindwalk.lattice.subgraph import subgraph

# The longest plan that is looked for. All six directions of a honeycomb take nine steps.
_REACH = 12


def _shortened(side: int) -> int:
    """A side that has every case that `_REACH` steps can meet. The holes repeat every three."""
    enough = 2 * _REACH + 3
    return min(side, enough + (side - enough) % 3)


class SpanSearch:
    """Plans for spanning `t` headings on the whole lattice of `board`, whatever its size.

    It never takes a portal of its own accord.
    """

    def __init__(self, board: Board, t: int) -> None:
        self._board = board
        self._start = Span.start(board, t)
        lattice = board.lattice
        model = Lattice(tuple(map(_shortened, lattice.shape)), lattice.directed, lattice.kind)
        self._shifts = model.shifts
        self._everywhere = belief_of(np.flatnonzero(model.node_mask()))
        self._open = [belief_of(np.flatnonzero(leaves)) for leaves in subgraph(model)]
        self._known: dict[tuple[int, Span, int], int | None] = {}

    def par(self) -> int | None:
        """The fewest steps that are sure to do it from any start, or None if none are."""
        plan = self._plan(self._everywhere, self._start)
        return None if plan is None else plan[0]

    def next_move(self, observations: Iterable[Observation]) -> int:
        """The direction to try after these observations."""
        seen = list(map(as_observation, observations))
        places, span = self._everywhere, self._start
        for color, move in seen:
            if move is None:
                continue
            move = self._board.require_move(move)
            if color is not None:
                span = span.after(move)
            if move != self._board.portal_move:
                moved, bumped = self._split(places, move)
                # A long walk can run off the model, and then the walker knows nothing again.
                places = (bumped if color is None else moved) or self._everywhere
            elif color is not None:
                places = self._everywhere
        if plan := self._plan(places, span):
            return plan[1]
        return Explorer.start(self._board, span.t).next_move(seen)

    def _plan(self, places: int, span: Span) -> tuple[int, int] | None:
        """The (steps, first direction) of a shortest plan."""
        if span.possible and not span.complete:
            for steps in range(1, _REACH + 1):
                direction = self._first_move(places, span, steps)
                if direction is not None:
                    return steps, direction
        return None

    def _split(self, places: int, direction: int) -> tuple[int, int]:
        """Where the walker may be after going that way, and where after a bump."""
        leaving, shift = places & self._open[direction], self._shifts[direction]
        return (leaving << shift if shift >= 0 else leaving >> -shift), places ^ leaving

    def _first_move(self, places: int, span: Span, steps: int) -> int | None:
        if steps < max(1, span.t - len(span.seen)):
            return None
        key = places, span, steps
        if key not in self._known:
            directions = span.lattice.directions
            sure = (k for k in directions if self._is_sure(places, span, k, steps))
            self._known[key] = next(sure, None)
        return self._known[key]

    def _is_sure(self, places: int, span: Span, direction: int, steps: int) -> bool:
        """Whether a plan of so many steps can begin with this direction."""
        moved, bumped = self._split(places, direction)
        if not moved or (bumped and self._first_move(bumped, span, steps - 1) is None):
            return False
        after = span.after(direction)
        return after.complete or self._first_move(moved, after, steps - 1) is not None
