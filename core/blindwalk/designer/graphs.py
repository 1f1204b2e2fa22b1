"""A graph with named nodes as a problem. Its phases count steps."""

import math
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from blindwalk.analysis.digraph_checker import check_graph
from blindwalk.analysis.pairs import Progress, Verdict
from blindwalk.designer.contest import Tactic, Tick
from blindwalk.designer.endless import Endless, LoopSearch, closed_walks, depths, objection
from blindwalk.designer.local_search import LocalSearch
from blindwalk.designer.problem import EDGE_LIMIT, MAX_EDGES, Problem, renumbered
from blindwalk.designer.sat import ExactSearch, fits
from blindwalk.errors import InputError, quote
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.span import COMPLETE, START
from blindwalk.schemes.numbers import ceil_root

# Each of these numbers of steps has a local search, if its walks have at most so many arcs in all.
# They are the same whatever the limit, so a looser limit has the searches of a tighter one.
_RUNGS = 2, 3, 4, 5, 6, 8, 12
_MAX_ARCS = 400_000
_LONGEST = 24


class NoColoring(InputError):
    """Raised for a graph that no coloring makes observable. The message says why."""


class GraphTask:
    """The task of making the graph `blank` observable, within `steps` if that is not None."""

    formula_name = "a color for each node"

    def __init__(self, blank: Graph, steps: int | None, both_ways: bool = False) -> None:
        self._blank, self._steps = blank, steps
        self._directed = blank.directed or both_ways
        nodes = len(blank.names)
        pairs = blank.tails * nodes + blank.heads
        if both_ways:
            pairs = np.concatenate((pairs, blank.heads * nodes + blank.tails))
        # Edges that differ only in color are one edge.
        self._tails, self._heads = np.divmod(np.unique(pairs), nodes)
        self.limit = EDGE_LIMIT if len(self._tails) > MAX_EDGES else None
        links = np.flatnonzero(self._tails != self._heads)
        if not self._directed and len(links):
            ends = self._tails[links[0]], self._heads[links[0]]
            one, other = (quote(blank.label(blank.names[end])) for end in ends)
            raise NoColoring(
                f"no coloring can make an undirected graph observable: two walkers who pace "
                f"between {one} and {other}, one from each end, see the same and never meet; "
                "--both-ways gives each direction a color of its own"
            )
        self._endless = Endless(**vars(self._within(1)))
        # The nodes where a walk can end that is long enough to have to tell so.
        self._settled = np.flatnonzero(depths(self._endless) >= (steps or math.inf))

    def one_color_serves(self) -> bool:
        """Whether all walks that have to tell where they end must end on one node."""
        return len(self._settled) <= 1

    @property
    def formula(self) -> Graph:
        """The graph with a color for each edge's head, so that one step tells where a walk ends."""
        return self.painted(self.formula_colors())

    def formula_colors(self) -> Ranks:
        """The color that the formula gives each arc."""
        return renumbered(self._heads)

    def _within(self, steps: int) -> Problem:
        arcs = np.arange(len(self._tails))
        phases = np.array([[COMPLETE, *range(START + 1, START + steps), COMPLETE]])
        nodes, moves = len(self._blank.names), np.zeros_like(arcs)
        return Problem(nodes, self._tails, self._heads, moves, arcs, phases, arcs)

    def bound(self) -> int:
        """The fewest colors that counting allows.

        A settled node needs a color for each exit, and a sequence of colors of its own. Each closed
        walk needs a sequence too, since a walker could go round it for ever.
        """
        steps = self._steps or len(self._settled)
        bounds = [ceil_root(len(self._settled), steps), self._endless.degrees(self._settled).max()]
        if self.limit is None:
            bounds += [ceil_root(*arcs.shape) for arcs in closed_walks(self._endless)]
        return int(max(bounds))

    def tactics(self, rng: np.random.Generator, tick: Tick) -> list[Tactic]:
        """Searches for no limit on steps and for some small ones. Any may meet the real limit."""
        tactics: list[Tactic] = []
        goal = self._endless if self._steps is None else self._within(self._steps)
        if len(self._endless.settled):
            tactics.append(LoopSearch(self._endless, goal, rng, tick))
        most = self._most_steps()
        for steps in [*(rung for rung in _RUNGS if rung < most), most]:
            problem = self._within(steps)
            tactics.append(LocalSearch(problem.showing(problem.heads), True, rng, tick))
        tactics.append(LocalSearch(self._within(most), True, rng, tick))
        if self._steps is not None and self._steps <= _LONGEST and fits(goal, self.bound()):
            return [*tactics, ExactSearch(goal, tick)]
        return [*tactics, ExactSearch(goal, tick, partial(objection, goal, tick))]

    def _most_steps(self) -> int:
        """The most steps whose walks have at most _MAX_ARCS arcs in all. It is at least 2."""
        limit = min(self._steps or _LONGEST, _LONGEST)
        ending: NDArray[Any] = np.ones(len(self._blank.names))
        for steps in range(1, limit + 1):
            ending = np.bincount(self._heads, ending[self._tails], len(ending))
            if steps > 2 and ending.sum() * steps > _MAX_ARCS:
                return steps - 1
        return limit

    def painted(self, arc_colors: Ranks) -> Graph:
        """The graph whose arcs show these colors."""
        names = self._blank.names
        arcs = zip(self._tails.tolist(), self._heads.tolist(), arc_colors.tolist(), strict=True)
        edges = ((names[tail], names[head], color) for tail, head, color in arcs)
        blank = self._blank
        return Graph(edges, self._directed, labels=blank.labels, positions=blank.positions)

    def check(self, colored: Graph, progress: Progress | None) -> Verdict:
        """The checker's verdict on `colored`, which is no if it needs too many steps."""
        verdict = check_graph(colored, progress)
        if self._steps is not None and (verdict.steps or 0) > self._steps:
            return Verdict(False)
        return verdict
