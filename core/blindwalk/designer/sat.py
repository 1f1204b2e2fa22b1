"""Exact search: ask CaDiCaL for a coloring with one color fewer, until it proves there is none.

There is a variable for each (site, color), for "these two sites are alike", and for each (node,
twin node, phase) that two walks with the same colors can reach. Each step of two such walks is a
Horn clause. Colors are numbered in order of first use, so that no renaming is searched twice.
"""

import itertools
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from blindwalk.designer.contest import MOST_DOUBT, Best, Tick, TooLarge
from blindwalk.designer.problem import Problem
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.span import COMPLETE, START

MAX_CLAUSES = 250_000
# CaDiCaL cannot be interrupted, so it is run for this many conflicts at a time.
_CONFLICTS = 1000
# With more sites than this a proof is less and less likely, so a turn is charged more.
_EASY_SITES = 32

Clause = list[int]
# Given the color of each arc, returns two rows of arcs that must not show the same, or None.
Objection = Callable[[Ranks], Ranks | None]


def fits(problem: Problem, colors: int, with_phases: bool = True) -> bool:
    """Whether the formula for so many colors has at most about MAX_CLAUSES clauses."""
    steps = len(problem.tails) ** 2 * problem.phases.shape[1] if with_phases else 0
    return steps + problem.sites**2 * colors // 2 <= MAX_CLAUSES


class ExactSearch:
    """A tactic that finds a coloring with fewer colors, or raises the bound to meet the best.

    With an `objection`, that takes the place of the problem's phases: it is asked about each
    coloring that is found, and what it objects to becomes a clause.
    """

    def __init__(self, problem: Problem, tick: Tick, objection: Objection | None = None) -> None:
        self._problem, self._tick, self._objection = problem, tick, objection
        self._variables: dict[Hashable, int] = defaultdict(itertools.count(1).__next__)
        self._shows: list[int] = problem.shows.tolist()
        self._solver: Any = None
        self._palette = 0
        self._waits = 0
        self._propagations = 0

    def turn(self, best: Best) -> float:
        """Run the solver for a moment, on one color fewer than `best` has."""
        if not fits(self._problem, best.bound, self._objection is None):
            raise TooLarge(f"SAT takes up to {MAX_CLAUSES:,} clauses")
        if self._solver is None:
            return self._begin(best.colors - 1)
        while self._palette >= best.colors:
            self._palette -= 1
            for site in range(self._problem.sites):
                self._solver.add_clause([-self._has(site, self._palette)])
        satisfiable = self._solve()
        if satisfiable:
            self._take_model(best)
        elif satisfiable is not None:
            best.bound = best.colors
        before = self._propagations
        self._propagations = int(self._solver.accum_stats()["propagations"])
        doubt = min(max(self._problem.sites / _EASY_SITES, 1) ** 2, MOST_DOUBT)
        return (3000 + (self._propagations - before) / 2) * doubt

    def _begin(self, palette: int) -> float:
        """Write the formula, once the other tactics have had time to make it small."""
        self._waits += 1
        if self._waits == 1 or not fits(self._problem, palette, self._objection is None):
            return 30_000
        from pysat.solvers import Cadical195

        self._palette = palette
        self._solver = Cadical195()
        twins = self._no_twins() if self._objection is None else ()
        for clause in itertools.chain(self._coloring(), self._exits_differ(), twins):
            self._tick()
            self._solver.add_clause(clause)
        return 0

    def _solve(self) -> bool | None:
        """Whether the formula can be satisfied, or None if it is too soon to say."""
        self._solver.conf_budget(_CONFLICTS)
        # On the main thread python-sat takes over Ctrl+C, and jumps out of the running solver.
        with ThreadPoolExecutor(1) as thread:
            satisfiable: bool | None = thread.submit(self._solver.solve_limited).result()
        return satisfiable

    def _take_model(self, best: Best) -> None:
        true = set(self._solver.get_model())
        colors = [
            next(color for color in range(self._palette) if self._has(site, color) in true)
            for site in range(self._problem.sites)
        ]
        arc_colors = np.array(colors)[self._problem.shows]
        twins = self._objection(arc_colors) if self._objection else None
        if twins is None:
            best.offer(arc_colors, "SAT")
        else:
            self._solver.add_clause([x for pair in twins.T.tolist() for x in self._unlike(*pair)])

    def _has(self, site: int, color: int) -> int:
        return self._variables["has", site, color]

    def _alike(self, site: int, other: int) -> int:
        return self._variables["alike", min(site, other), max(site, other)]

    def _unlike(self, arc: int, other: int) -> Clause:
        """That two arcs differ in color. It is empty, and so false, if they show one site."""
        site, other = self._shows[arc], self._shows[other]
        return [] if site == other else [-self._alike(site, other)]

    def _coloring(self) -> Iterator[Clause]:
        """Each site has a color, in order of first use, and two that share one are alike."""
        order, palette = _busiest_first(self._problem), range(self._palette)
        for place, site in enumerate(order):
            yield [self._has(site, color) for color in palette]
            for color in palette:
                has = self._has(site, color)
                if color:
                    yield [-has, *(self._has(earlier, color - 1) for earlier in order[:place])]
                for earlier in order[color:place]:
                    yield [-has, -self._has(earlier, color), self._alike(site, earlier)]

    def _exits_differ(self) -> Iterator[Clause]:
        for node in self._problem.settled:
            exits = np.flatnonzero(self._problem.tails == node).tolist()
            yield from itertools.starmap(self._unlike, itertools.combinations(exits, 2))

    def _no_twins(self) -> Iterator[Clause]:
        """Two walks that show the same reach a state, and none that is complete is apart."""
        problem = self._problem
        heads, phases = problem.heads.tolist(), problem.phases[problem.moves].tolist()
        exits = [np.flatnonzero(problem.tails == node).tolist() for node in range(problem.nodes)]
        openers = problem.openers.tolist()
        # Each is the arcs that the two walkers may take, the phase, and that it is not reached.
        queue: list[tuple[list[int], list[int], int, Clause]] = [(openers, openers, START, [])]
        for arcs, twin_arcs, phase, unreached in queue:
            for arc, twin_arc in itertools.product(arcs, twin_arcs):
                clause = unreached + self._unlike(arc, twin_arc)
                state = node, twin, after = heads[arc], heads[twin_arc], phases[arc][phase]
                if after == COMPLETE and node != twin:
                    yield clause
                elif after != COMPLETE:
                    if state not in self._variables:
                        queue.append((exits[node], exits[twin], after, [-self._variables[state]]))
                    yield [*clause, self._variables[state]]


def _busiest_first(problem: Problem) -> list[int]:
    """The sites, from the exits of the busiest node outward, where numbering binds the most."""
    settled = problem.settled
    onward = np.bincount(problem.tails, problem.degrees(problem.heads), problem.nodes)
    nodes = [int(settled[onward[settled].argmax()])]
    arcs: list[int] = []
    for node in nodes:
        exits = np.flatnonzero(problem.tails == node)
        arcs += exits.tolist()
        nodes += [head for head in problem.heads[exits].tolist() if head not in nodes]
    return list(dict.fromkeys([*problem.shows[arcs].tolist(), *range(problem.sites)]))
