"""A graph that has to be observable, but in no given number of steps.

Once the exits of settled nodes differ, walkers who meet stay together. So the graph is observable
unless two closed walks of one length show the same colors: two walkers can then go round for ever.
"""

from functools import cached_property

import numpy as np

from blindwalk.analysis.digraph_checker import check_graph
from blindwalk.designer.contest import Tick
from blindwalk.designer.local_search import LocalSearch
from blindwalk.designer.problem import Problem, Walks
from blindwalk.lattice.geometry import Ranks
from blindwalk.lattice.graph import Graph

# Closed walks are listed until those of one length, or all that lead to them, have so many arcs.
_CLOSED_ARCS, _OPEN_ARCS = 20_000, 2_000_000
_LONGEST = 16


class Endless(Problem):
    """A problem with no limit on steps, where only closed walks are weighed.

    Its arcs are sorted by tail and then head.
    """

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


def closed_walks(problem: Problem) -> list[Ranks]:
    """The short walks that end where they start, as rows of arcs for each length that has any."""
    found = []
    arcs = np.arange(len(problem.tails))[:, None]
    for length in range(1, _LONGEST + 1):
        ends = problem.heads[arcs[:, -1]]
        closed = arcs[problem.tails[arcs[:, 0]] == ends]
        if closed.size > _CLOSED_ARCS and length > 2:
            break
        if len(closed):
            found.append(closed)
        if problem.degrees(ends).sum() * (length + 1) > _OPEN_ARCS:
            break
        sources, onward = problem.leaving(ends)
        arcs = np.column_stack((arcs[sources], onward))
    return found


def twin_loops(problem: Problem, arc_colors: Ranks, tick: Tick) -> Ranks | None:
    """Two closed walks that show the same, as two rows of arcs, or None if there are none.

    The exits of settled nodes must differ already.
    """
    edges = zip(problem.tails.tolist(), problem.heads.tolist(), arc_colors.tolist(), strict=True)
    verdict = check_graph(Graph(edges), lambda *_: tick())
    if verdict.witness is None:
        return None
    loops = np.array(verdict.witness)[:, : (verdict.loop or 0) + 1]
    keys = problem.tails * problem.nodes + problem.heads
    arcs: Ranks = keys.searchsorted(loops[:, :-1] * problem.nodes + loops[:, 1:])
    return arcs


class LoopSearch(LocalSearch):
    """A local search that gives closed walks of one length different colors."""

    def first_walks(self) -> list[Walks]:
        """The walks to weigh from the start: the short closed ones."""
        return list(map(self._problem.walks, closed_walks(self._problem)))

    def find_twins(self, colors: Ranks) -> tuple[list[Ranks], int]:
        """One pair of closed walks that show the same, and about how many pairs were searched."""
        loops = twin_loops(self._problem, colors, self._tick)
        searched = 2 * int(np.square(np.bincount(colors)).sum())
        return [] if loops is None else [loops], searched
