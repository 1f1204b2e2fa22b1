"""A graph with named nodes as a problem. Its phases count steps."""

from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from blindwalk.analysis.digraph_checker import check_graph
from blindwalk.analysis.pairs import Progress, Verdict
from blindwalk.designer.contest import Tactic, Tick
from blindwalk.designer.endless import Endless, LoopSearch, closed_walks, twin_loops
from blindwalk.designer.local_search import LocalSearch
from blindwalk.designer.problem import MAX_EDGES, Problem, renumbered
from blindwalk.designer.sat import ExactSearch
from blindwalk.errors import InputError, quote
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.span import COMPLETE, START
from blindwalk.schemes.numbers import ceil_root

# The local searches are for the longest walks that have at most this many arcs in all.
_ARCS = (5_000, 50_000, 400_000)
_LONGEST = 24


class NoColoring(InputError):
    """Raised for a graph that no coloring makes observable. The message says why."""


class GraphTask:
    """The task of making the graph `blank` observable, within `steps` if that is not None."""

    formula_name = "a color for each node"

    def __init__(self, blank: Graph, steps: int | None) -> None:
        self._blank, self._steps = blank, steps
        # Edges that differ only in color are one edge.
        pairs = np.unique(blank.tails * len(blank.names) + blank.heads)
        self._tails, self._heads = np.divmod(pairs, len(blank.names))
        self.too_large = len(pairs) > MAX_EDGES
        links = np.flatnonzero(self._tails != self._heads)
        if not blank.directed and len(links):
            one, other = (quote(blank.names[ends[links[0]]]) for ends in (self._tails, self._heads))
            raise NoColoring(
                f"no coloring can make an undirected graph observable: two walkers who pace "
                f"between {one} and {other}, one from each end, see the same and never meet"
            )

    @property
    def formula(self) -> Graph:
        """The graph with a color for each edge's head, so that one step tells where a walk ends."""
        return self.painted(self.formula_colors())

    def formula_colors(self) -> Ranks:
        """The color that the formula gives each arc."""
        return renumbered(self._heads)

    @cached_property
    def problem(self) -> Problem:
        """The graph's edges as arcs, in order of their ends."""
        if self._steps is None:
            return Endless(**vars(self._within(1)))
        return self._within(self._steps)

    def _within(self, steps: int) -> Problem:
        arcs = np.arange(len(self._tails))
        phases = np.array([[COMPLETE, *range(START + 1, START + steps), COMPLETE]])
        nodes, moves = len(self._blank.names), np.zeros_like(arcs)
        return Problem(nodes, self._tails, self._heads, moves, arcs, phases, arcs)

    def quick_bound(self) -> int:
        """A lower bound that needs no list of walks."""
        return 1

    def bound(self) -> int:
        """The fewest colors that counting allows.

        A settled node needs a color for each exit, and a sequence of colors of its own. Each closed
        walk needs a sequence too, since a walker could go round it for ever.
        """
        settled = self.problem.settled
        steps = self._steps or len(settled)
        bounds = [ceil_root(len(settled), steps), int(self.problem.degrees(settled).max())]
        return max(bounds + [ceil_root(*arcs.shape) for arcs in closed_walks(self.problem)])

    def tactics(self, rng: np.random.Generator, tick: Tick) -> list[Tactic]:
        """Local searches for some numbers of steps, since fewer than the limit serve too."""
        tactics: list[Tactic] = []
        for steps in sorted({self._most_steps(arcs) for arcs in _ARCS}):
            problem = self._within(steps)
            tactics.append(LocalSearch(problem.showing(problem.heads), True, rng, tick))
            tactics.append(LocalSearch(problem, True, rng, tick))
        if self._steps is not None:
            return [*tactics, ExactSearch(self.problem, tick)]
        exact = ExactSearch(self.problem, tick, partial(twin_loops, self.problem, tick=tick))
        return [LoopSearch(self.problem, False, rng, tick), *tactics, exact]

    def _most_steps(self, arcs: int) -> int:
        """The most steps whose walks have at most so many arcs in all. It is at least 2."""
        limit = min(self._steps or _LONGEST, _LONGEST)
        ending: NDArray[Any] = np.ones(len(self._blank.names))
        for steps in range(1, limit + 1):
            ending = np.bincount(self._heads, ending[self._tails], len(ending))
            if steps > 2 and ending.sum() * steps > arcs:
                return steps - 1
        return limit

    def painted(self, arc_colors: Ranks) -> Graph:
        """The graph whose arcs show these colors."""
        names = self._blank.names
        arcs = zip(self._tails.tolist(), self._heads.tolist(), arc_colors.tolist(), strict=True)
        edges = ((names[tail], names[head], color) for tail, head, color in arcs)
        return Graph(edges, self._blank.directed)

    def check(self, colored: Graph, progress: Progress | None) -> Verdict:
        """The checker's verdict on `colored`, which is no if it needs too many steps."""
        verdict = check_graph(colored, progress)
        if self._steps is not None and (verdict.steps or 0) > self._steps:
            return Verdict(False)
        return verdict
