"""A graph that has to be observable, but in no given number of steps.

Once the exits of settled nodes differ, walkers who meet stay together. So the graph is observable
unless two closed walks of one length show the same colors: two walkers can then go round for ever.
"""

import math
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from blindwalk.analysis.digraph_checker import MAX_PAIRS, check_graph
from blindwalk.analysis.pairs import Verdict
from blindwalk.designer.contest import Tick, TooLarge
from blindwalk.designer.local_search import TWINS_AT_ONCE, LocalSearch
from blindwalk.designer.problem import Problem, Walks
from blindwalk.designer.twins import TwinSearch
from blindwalk.errors import InputError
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
        """The nodes that a cycle leads to."""
        return np.flatnonzero(np.isinf(depths(self)))


def depths(problem: Problem) -> NDArray[np.float64]:
    """For each node, the steps of the longest walk to it, or infinity if a cycle leads to it.

    The arcs must be sorted by tail. Nodes are peeled off as soon as nothing enters them.
    """
    first = problem.tails.searchsorted(np.arange(problem.nodes + 1)).tolist()
    heads = problem.heads.data
    entering = np.bincount(problem.heads, minlength=problem.nodes).tolist()
    longest = [math.inf if ways else 0 for ways in entering]
    peeled = [node for node, ways in enumerate(entering) if not ways]
    for node in peeled:
        for head in heads[first[node] : first[node + 1]]:
            entering[head] -= 1
            if not entering[head]:
                # Nodes are peeled in order of depth, so this is the deepest that leads there.
                longest[head] = longest[node] + 1
                peeled.append(head)
    return np.array(longest, float)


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


def twins_in(
    problem: Problem, arc_colors: Ranks, enough: int, tick: Tick
) -> tuple[list[Ranks], int]:
    """Walks that must not show the same and do, and about how many pairs of walks were searched.

    They are two closed walks, or else up to `enough` pairs that stay apart for more steps than
    the problem allows. The exits of the nodes that a cycle leads to must differ already.
    """
    verdict = _verdict(problem, arc_colors, tick)
    searched = 2 * int(np.square(np.bincount(arc_colors)).sum())
    if verdict.witness is not None:
        return [_twin_loops(problem, verdict)], searched
    # There is a phase for each step allowed, and one for no step.
    if isinstance(problem, Endless) or (verdict.steps or 0) < problem.phases.shape[1]:
        return [], searched
    search = TwinSearch(problem, arc_colors, tick)
    return search.twins(enough), searched + search.searched


def objection(problem: Problem, tick: Tick, arc_colors: Ranks) -> Ranks | None:
    """Two walks that must not show the same and do, as two rows of arcs, or None."""
    found, _ = twins_in(problem, arc_colors, 1, tick)
    return found[0] if found else None


def _verdict(problem: Problem, arc_colors: Ranks, tick: Tick) -> Verdict:
    edges = zip(problem.tails.tolist(), problem.heads.tolist(), arc_colors.tolist(), strict=True)
    try:
        return check_graph(Graph(edges), lambda *_: tick())
    except InputError:
        raise TooLarge(f"the checker takes up to {MAX_PAIRS:,} like-colored pairs") from None


def _twin_loops(problem: Problem, verdict: Verdict) -> Ranks:
    """The two closed walks in a verdict's witness, as two rows of arcs."""
    loops = np.array(verdict.witness)[:, : (verdict.loop or 0) + 1]
    keys = problem.tails * problem.nodes + problem.heads
    arcs: Ranks = keys.searchsorted(loops[:, :-1] * problem.nodes + loops[:, 1:])
    return arcs


class LoopSearch(LocalSearch):
    """A local search that gives closed walks of one length different colors.

    It weighs no other walk unless that turns out to need more steps than the `goal` allows. So
    with a loose limit on steps it does just what it does with none.
    """

    def __init__(
        self, problem: Endless, goal: Problem, rng: np.random.Generator, tick: Tick
    ) -> None:
        super().__init__(problem, False, rng, tick)
        self._goal = goal

    def first_walks(self) -> list[Walks]:
        """The walks to weigh from the start: the short closed ones."""
        return list(map(self._problem.walks, closed_walks(self._problem)))

    def find_twins(self, colors: Ranks) -> tuple[list[Ranks], int]:
        """Some walks that must not show the same, and about how many pairs were searched."""
        return twins_in(self._goal, colors, TWINS_AT_ONCE, self._tick)
