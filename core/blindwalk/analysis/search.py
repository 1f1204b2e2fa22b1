"""Minimax over beliefs: the fewest steered steps that are sure to leave one candidate.

A belief is a set of candidates, held as an int with one bit for each rank. A move sorts a belief
into parts by what it shows. No move takes two walkers to one node, so a part never shrinks.
"""

import copy
from collections import deque
from contextlib import suppress

import numpy as np

from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.distinct import distinct
from blindwalk.lattice.geometry import Ranks

MAX_SEARCHED = 4096
MAX_PAR = 400
# Effort is counted in parts made, not in seconds, so that par is the same on every machine.
EFFORT = 1_000_000

# (size of the largest part, move, the parts of two or more, largest first)
ScoredMove = tuple[int, int, list[int]]


class OutOfEffort(Exception):
    """The search could not settle the question within its effort."""


def belief_of(ranks: Ranks) -> int:
    """The belief that holds these ranks."""
    return sum(1 << rank for rank in ranks.tolist())


def _openings(board: Board) -> list[int]:
    if not board.tiles:
        return [belief_of(board.ranks())]
    alike = (board.follow(None, color) for color in distinct(board.tile_colors).tolist())
    return [belief_of(ranks) for ranks in alike if len(ranks) > 1]


class Search:
    """A search on one board. It remembers what it finds, and spends `effort` as it goes."""

    def __init__(self, board: Board, effort: int = EFFORT) -> None:
        # A part of a larger board is a longer int, and takes longer to make.
        self.allowance = self.effort = effort // (1 + board.lattice.size // 512)
        # The beliefs of two or more that a walker can hold before the first step.
        self.openings = _openings(board)
        self._portal_move = board.portal_move
        rank_of = board.lattice.raw_rank
        self._portals = {1 << rank_of(a): 1 << rank_of(b) for a, b in board.portals.items()}
        # For each move and rank: all the ranks that see the same, and how they then shift.
        # A portal shifts nothing, and `_through_portals` moves its walkers afterward.
        shifts = (*board.lattice.shifts, 0)
        self._alike: list[list[tuple[int, int]]] = []
        self._fanout = 1
        for colors, shift in zip(board.exits.tolist(), shifts, strict=False):
            masks: dict[int, int] = {}
            for rank, color in enumerate(colors):
                masks[color] = masks.get(color, 0) | 1 << rank
            sights = {c: (mask, 0 if c == NO_EDGE else shift) for c, mask in masks.items()}
            self._alike.append([sights[color] for color in colors])
            self._fanout = max(self._fanout, len(masks))
        self._open = [belief_of(np.flatnonzero(colors != NO_EDGE)) for colors in board.exits]
        self._options: dict[int, list[ScoredMove]] = {}
        self._plans: dict[int, tuple[int, int]] = {}
        self._too_few: dict[int, int] = {}

    def copy(self) -> "Search":
        """A search that goes on from here and leaves this one as it is."""
        other = copy.copy(self)
        other._options = self._options.copy()
        other._plans = self._plans.copy()
        other._too_few = self._too_few.copy()
        return other

    def plan(self, belief: int) -> tuple[int, int] | None:
        """The (steps, first move) of the best strategy found so far."""
        return self._plans.get(belief)

    def solve(self, *beliefs: int) -> bool:
        """Find a strategy for each belief, then shorten the longest.

        True if it can be no shorter.
        """
        with suppress(OutOfEffort):
            if not all(map(self._find_plan, beliefs)):
                return False
            while beliefs:
                hardest = max(beliefs, key=lambda belief: self._plans[belief][0])
                if not self.within(hardest, self._plans[hardest][0] - 1):
                    break
            return True
        return False

    def _find_plan(self, belief: int) -> bool:
        if self._greedy(belief, MAX_PAR) is not None:
            return True
        # One-way links can lead a greedy walker into a trap that a wiser one avoids.
        return any(self.within(belief, steps) for steps in range(1, 41))

    def first_move(self, belief: int, steps: int) -> int | None:
        """How to start resolving a belief of two or more in so many steps; None if nothing can.

        Raises OutOfEffort if it cannot tell.
        """
        # With steps to spare a greedy plan will do, where the full search would wander.
        with suppress(OutOfEffort):
            self._greedy(belief, min(steps, MAX_PAR))
        self.effort = self.allowance
        if self.within(belief, min(steps, MAX_PAR)):
            return self._plans[belief][1]
        if steps > MAX_PAR:
            raise OutOfEffort
        return None

    def within(self, belief: int, steps: int) -> bool:
        """Whether some strategy is sure to resolve a belief of two or more in so many steps."""
        known = self._plans.get(belief)
        if known and known[0] <= steps:
            return True
        if steps <= self._too_few.get(belief, 0):
            return False
        reach = self._fanout ** (steps - 1)
        self.effort -= 1
        for largest, move, parts in self.options(belief):
            if largest > reach:
                break
            for part in parts:
                if not self.within(part, steps - 1):
                    break
            else:
                self._keep(belief, move, parts)
                return True
        self._too_few[belief] = steps
        return False

    def options(self, belief: int) -> list[ScoredMove]:
        """Every move that changes anything, the most telling first."""
        if self.effort < 0:
            raise OutOfEffort
        options = self._options.get(belief)
        if options is not None:
            return options
        options = self._options[belief] = []
        made = 0
        for move, alike in enumerate(self._alike):
            if not belief & self._open[move]:
                continue
            parts = []
            rest = belief
            while rest:
                mask, shift = alike[rest.bit_length() - 1]
                part = rest & mask
                rest ^= part
                made += 1
                if part & (part - 1):
                    parts.append(part << shift if shift >= 0 else part >> -shift)
            if move == self._portal_move:
                parts = list(map(self._through_portals, parts))
            if len(parts) > 1:
                parts.sort(key=int.bit_count, reverse=True)
            options.append((parts[0].bit_count() if parts else 1, move, parts))
        options.sort()
        self.effort -= made
        return options

    def _through_portals(self, part: int) -> int:
        """Where the portal move leaves a part. Either all of it bumps, or none."""
        heads = sum(head for tail, head in self._portals.items() if part & tail)
        return heads or part

    def _keep(self, belief: int, move: int, parts: list[int]) -> None:
        plans = self._plans
        steps = 1 + max([plans[part][0] for part in parts], default=0)
        if belief not in plans or steps < plans[belief][0]:
            plans[belief] = steps, move

    def _greedy(self, belief: int, steps: int) -> int | None:
        """Take the most telling move, or else the shortest way to a move that tells anything."""
        if belief not in self._plans:
            route = self._route_to_split(belief)
            if route is None or len(route) > steps:
                return None
            for part in route[-1][2]:
                if self._greedy(part, steps - len(route)) is None:
                    return None
            for leg in reversed(route):
                self._keep(*leg)
        return self._plans[belief][0]

    def _route_to_split(self, belief: int) -> list[tuple[int, int, list[int]]] | None:
        size = belief.bit_count()
        came: dict[int, tuple[int, int] | None] = {belief: None}
        queue = deque([belief])
        while queue:
            here = queue.popleft()
            for largest, move, parts in self.options(here):
                if largest < size:
                    route = [(here, move, parts)]
                    while leg := came[route[-1][0]]:
                        route.append((*leg, [route[-1][0]]))
                    return route[::-1]
                if parts[0] not in came:
                    came[parts[0]] = here, move
                    queue.append(parts[0])
        return None
