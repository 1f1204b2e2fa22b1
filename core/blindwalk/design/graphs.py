"""A graph with named nodes as a problem. Its phases count steps."""

import itertools
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from blindwalk.analysis.digraph_checker import check_graph
from blindwalk.analysis.pairs import Verdict
from blindwalk.design.local_search import LocalSearch
from blindwalk.design.problem import START, TOLD, Problem, renumbered
from blindwalk.design.race import Tactic, Tick
from blindwalk.design.sat import ExactSearch
from blindwalk.errors import InputError, quote
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.graph import Graph
from blindwalk.schemes.numbers import ceil_root

# The local searches are for the longest walks that have at most this many arcs in all.
_ARCS = (5_000, 50_000, 400_000)
_LONGEST = 24


class NoColoring(InputError):
    """No coloring can serve, for the reason given."""


class GraphTask:
    """To make `blank` observable, within `steps` if that is not None. Its colors are ignored."""

    formula_name = "a color for each node"

    def __init__(self, blank: Graph, steps: int | None) -> None:
        self._blank, self._steps = blank, steps
        # Edges that differ only in color are one edge.
        pairs = np.unique(blank.tails * len(blank.names) + blank.heads)
        self._tails, self._heads = np.divmod(pairs, len(blank.names))
        self.edges = len(pairs)
        links = np.flatnonzero(self._tails != self._heads)
        if not blank.directed and len(links):
            one, other = (quote(blank.names[ends[links[0]]]) for ends in (self._tails, self._heads))
            raise NoColoring(
                f"no coloring can make an undirected graph observable: two walkers who pace "
                f"between {one} and {other}, one from each end, see the same and never meet"
            )

    @property
    def formula(self) -> Graph:
        """Each edge has the color of its head, so that one step tells."""
        return self.painted(self.formula_colors())

    def formula_colors(self) -> Ranks:
        """The color that the formula gives each arc."""
        return renumbered(self._heads)

    @cached_property
    def problem(self) -> Problem:
        """With no limit on the steps, this serves only to say which nodes are settled."""
        if self._steps is None:
            return _Endless(**vars(self._within(1)))
        return self._within(self._steps)

    def _within(self, steps: int) -> Problem:
        arcs = np.arange(self.edges)
        phases = np.array([[TOLD, *range(START + 1, START + steps), TOLD]])
        nodes, moves = len(self._blank.names), np.zeros_like(arcs)
        return Problem(nodes, self._tails, self._heads, moves, arcs, phases, arcs)

    def quick_bound(self) -> int:
        """A lower bound that needs no list of walks."""
        return 1

    def bound(self) -> int:
        """Each settled node needs a sequence of its own, and a color for each of its exits."""
        settled = self.problem.settled
        steps = self._steps or len(settled)
        return max(ceil_root(len(settled), steps), int(self.problem.degrees(settled).max()))

    def tactics(self, rng: np.random.Generator, tick: Tick) -> list[Tactic]:
        """Local searches for some numbers of steps, since fewer than the limit serve too."""
        tactics: list[Tactic] = []
        for steps in sorted({self._most_steps(arcs) for arcs in _ARCS}):
            problem = self._within(steps)
            tactics.append(LocalSearch(problem.showing(problem.heads), True, rng, tick))
            tactics.append(LocalSearch(problem, True, rng, tick))
        objection = self._lasso if self._steps is None else None
        return [*tactics, ExactSearch(self.problem, tick, objection)]

    def _most_steps(self, arcs: int) -> int:
        """The most steps whose walks have at most so many arcs in all. It is at least 2."""
        limit = min(self._steps or _LONGEST, _LONGEST)
        ending: NDArray[Any] = np.ones(len(self._blank.names))
        for steps in range(1, limit + 1):
            ending = np.bincount(self._heads, ending[self._tails], len(ending))
            if steps > 2 and ending.sum() * steps > arcs:
                return steps - 1
        return limit

    def _lasso(self, arc_colors: Ranks) -> list[tuple[int, int]]:
        """The arcs, side by side, of two walks that can show the same for ever and end apart."""
        witness = check_graph(self.painted(arc_colors)).witness
        if witness is None:
            return []
        first, second = ([self._arcs[step] for step in itertools.pairwise(w)] for w in witness)
        return list(zip(first, second, strict=True))

    @cached_property
    def _arcs(self) -> dict[tuple[object, object], int]:
        """Each arc by the names of its ends."""
        names, ends = self._blank.names, zip(self._tails, self._heads, strict=True)
        return {(names[tail], names[head]): arc for arc, (tail, head) in enumerate(ends)}

    def painted(self, arc_colors: Ranks) -> Graph:
        """The graph whose arcs show these colors."""
        colors = arc_colors.tolist()
        edges = ((tail, head, colors[arc]) for (tail, head), arc in self._arcs.items())
        return Graph(edges, self._blank.directed)

    def check(self, colored: Graph) -> Verdict:
        """What the checker says of the result. Needing too many steps is a no."""
        verdict = check_graph(colored)
        if self._steps is not None and (verdict.steps or 0) > self._steps:
            return Verdict(False)
        return verdict


class _Endless(Problem):
    """A graph on which only an endless walk has to tell where it ends."""

    @cached_property
    def settled(self) -> Ranks:
        """The nodes that a cycle leads to: those left after peeling off all that nothing enters."""
        entering = np.bincount(self.heads, minlength=self.nodes)
        peeled = np.flatnonzero(entering == 0)
        while len(peeled):
            heads = self.heads[self.leaving(peeled)[1]]
            np.subtract.at(entering, heads, 1)
            peeled = np.unique(heads[entering[heads] == 0])
        return np.flatnonzero(entering)
