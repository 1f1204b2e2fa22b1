"""Would one more stroke make twins? The checker's search, kept between strokes and only extended.

The solver asks this thousands of times for one puzzle, which the checker itself is too slow for.
"""

import heapq
from collections.abc import Iterable, Iterator
from copy import copy
from typing import NamedTuple

from blindwalk.kinds.painting.outline import BLANK, Outline, Paint, with_color
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.span import COMPLETE, START, phase_table

# The ranks of two walkers who have seen the same, and the phase of the first one's walk.
State = tuple[int, int, int]


class _Arc(NamedTuple):
    tail: int
    head: int
    move: int
    site: int


class Lookahead:
    """All the states that two walkers can reach on some `paint`, and in how few steps apart.

    Steps that they take together are not counted, since a player need not trace those.
    """

    def __init__(self, outline: Outline) -> None:
        self.paint = outline.blank
        board = outline.numbered
        self._tile_ranks: list[int] = board.ranks().tolist() if outline.tiles else []
        self._leaving: list[list[_Arc]] = [[] for _ in range(board.lattice.size)]
        self._showing: list[list[_Arc]] = [[] for _ in outline.sites]
        for move, sites in enumerate(board.exits.tolist()):
            for tail, site in enumerate(sites):
                if site != NO_EDGE:
                    arc = _Arc(tail, tail + board.lattice.shifts[move], move, site)
                    self._leaving[tail].append(arc)
                    self._showing[site].append(arc)
        self._following = phase_table(board, outline.t)
        self._steps: dict[State, int] = {}
        seeds = (seed for site in range(len(self.paint)) for seed in self._seeds(site, site))
        self._steps = dict(self._spread(self.paint, seeds))

    def clash(self, site: int, color: int) -> int | None:
        """The fewest steps apart of any twins that this stroke would make, or None."""
        for (node, twin, phase), steps in self._new_states(site, color):
            if phase == COMPLETE and node != twin:
                return steps
        return None

    def after(self, site: int, color: int) -> "Lookahead":
        """The search once a blank site has this color."""
        after = copy(self)
        after.paint = with_color(self.paint, site, color)
        after._steps = self._steps | dict(self._new_states(site, color))
        return after

    def _new_states(self, site: int, color: int) -> Iterator[tuple[State, int]]:
        seeds: list[tuple[int, State]] = []
        for other, other_color in enumerate(self.paint):
            if other_color == color:
                seeds += [*self._seeds(site, other), *self._seeds(other, site)]
        return self._spread(with_color(self.paint, site, color), seeds)

    def _seeds(self, site: int, other: int) -> Iterator[tuple[int, State]]:
        """The states that follow at once from two sites being alike."""
        if self._tile_ranks:
            yield 0, (self._tile_ranks[site], self._tile_ranks[other], START)
        for arc in self._showing[site]:
            for twin_arc in self._showing[other]:
                for phase, following in enumerate(self._following):
                    steps = self._steps.get((arc.tail, twin_arc.tail, phase))
                    # Before their first edge, two walkers can be anywhere.
                    if phase == START and not self._tile_ranks:
                        steps = 0
                    if steps is not None:
                        state = arc.head, twin_arc.head, following[arc.move]
                        yield steps + (arc != twin_arc), state

    def _spread(
        self, paint: Paint, seeds: Iterable[tuple[int, State]]
    ) -> Iterator[tuple[State, int]]:
        """Each state that the seeds reach sooner than was known, soonest first (Dijkstra)."""
        queue, done = sorted(seeds), set()
        while queue:
            steps, state = heapq.heappop(queue)
            if state in done or self._steps.get(state, steps + 1) <= steps:
                continue
            done.add(state)
            yield state, steps
            node, twin, phase = state
            for arc in self._leaving[node]:
                color = paint[arc.site]
                for twin_arc in self._leaving[twin]:
                    if arc.site == twin_arc.site or BLANK != color == paint[twin_arc.site]:
                        following = arc.head, twin_arc.head, self._following[phase][arc.move]
                        heapq.heappush(queue, (steps + (arc != twin_arc), following))
