"""Steering with no map: try each heading in turn, and go around whatever is in the way."""

from collections.abc import Iterable, Mapping

import numpy as np
from msgspec import Struct, field, structs

from blindwalk.analysis.search import MAX_PAR
from blindwalk.analysis.tracker import Observation, as_observation
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Colors, Lattice, Mask, Node, Ranks
from blindwalk.lattice.span import Span

# Recorded as the uses of a way that bumped: more than any walk could make.
_WALL = MAX_PAR**2
_MAX_BRANCHES = 50_000
# Steps of single walkers, over all branches.
_EFFORT = 25_000_000


class Explorer(Struct, frozen=True):
    """A strategy that heeds bumps but not colors, and never takes a portal of its own accord.

    A `hasty` one counts a bump as news of that heading, which it is to someone with the map.
    """

    board: Board
    span: Span
    here: Node
    hasty: bool = False
    tried: frozenset[int] = frozenset()
    uses: Mapping[tuple[Node, int], int] = field(default_factory=dict)

    @classmethod
    def start(cls, board: Board, t: int, hasty: bool = False) -> "Explorer":
        """An explorer that has taken no step, and wants t headings."""
        return cls(board, Span.start(board, t), (0,) * board.lattice.d, hasty)

    def move(self) -> int:
        """The direction to try: a new heading if it can, and otherwise the least used way."""
        lattice = self.span.lattice

        def cost(direction: int) -> tuple[bool, bool, int, int]:
            uses = self.uses.get((self.here, direction), 0)
            axis = direction % lattice.axes
            blocked = uses >= _WALL or lattice.links_along[axis] == 0
            return blocked, direction % lattice.headings in self.tried, uses, axis

        return min(lattice.directions, key=cost)

    def after(self, direction: int, bumped: bool) -> "Explorer":
        """The explorer after trying this direction, or the portal."""
        if direction == self.board.portal_move:
            if bumped:
                return self
            return structs.replace(self, span=self.span.after(direction), uses={})
        lattice, way = self.span.lattice, (self.here, direction)
        tried = self.tried | {direction % lattice.headings}
        uses = {**self.uses, way: _WALL if bumped else self.uses.get(way, 0) + 1}
        if bumped:
            return structs.replace(self, tried=tried if self.hasty else self.tried, uses=uses)
        here = lattice.step(self.here, direction)
        return structs.replace(
            self, span=self.span.after(direction), here=here, tried=tried, uses=uses
        )

    def next_move(self, observations: Iterable[Observation]) -> int:
        """The direction to try after these observations."""
        explorer = self
        for color, direction in map(as_observation, observations):
            if direction is not None:
                explorer = explorer.after(self.board.require_move(direction), color is None)
        return explorer.move()

    def worst_case(
        self, lattice: Lattice, passable: Mask, starts: Ranks, exits: Colors | None = None
    ) -> int | None:
        """The most steps that any start needs: to span t headings or, if the colors are given
        as the board's `exits`, to have seen what no other start has. None if some start never
        gets there."""
        worst = spent = 0
        # A branch holds the walkers that bumped alike. Equal histories mean equal colors so far.
        histories: Colors = np.zeros(len(starts), np.int64)
        if exits is not None and self.board.tiles:
            histories = self.board.tile_colors[starts]
        branches = [(self, starts, histories, 0)]
        for _ in range(_MAX_BRANCHES):
            if not branches:
                return worst
            explorer, ranks, histories, steps = branches.pop()
            if exits is not None:
                ranks, histories = _still_confused(ranks, histories)
            if not len(ranks) or (exits is None and explorer.span.complete):
                worst = max(worst, steps)
                continue
            spent += len(ranks)
            if steps >= MAX_PAR or spent > _EFFORT:
                break
            direction = explorer.move()
            moves = passable[direction, ranks]
            if exits is not None:
                histories = histories + exits[direction, ranks].astype(np.int64) * len(ranks)
            outcomes = (True, ~moves, 0), (False, moves, lattice.shifts[direction])
            for bumped, walkers, shift in outcomes:
                if walkers.any():
                    following, arrived = explorer.after(direction, bumped), ranks[walkers] + shift
                    branches.append((following, arrived, histories[walkers], steps + 1))
        return None


def _still_confused(ranks: Ranks, histories: Colors) -> tuple[Ranks, Colors]:
    """The walkers who saw the same as another, with their `histories` renumbered from 0."""
    order = np.argsort(histories)
    ordered = histories[order]
    same = np.concatenate(([False], ordered[1:] == ordered[:-1], [False]))
    shared = same[:-1] | same[1:]
    return ranks[order[shared]], np.cumsum(~same[:-1][shared]) - 1
