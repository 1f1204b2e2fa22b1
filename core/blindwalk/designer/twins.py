"""Many twins of a coloring at once, for the local search to learn from.

The checkers stop at one pair, and stay apart from this so that they can check its work.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from blindwalk.analysis.pairs import CHUNK, pairs_within, ranges
from blindwalk.designer.contest import Tick, TooLarge
from blindwalk.designer.problem import Problem
from blindwalk.lattice.geometry import Mask, Ranks
from blindwalk.lattice.span import COMPLETE, START

# The most pairs of walks to hold: of one length, and in all.
_MAX_LEVEL, _MAX_PAIRS = 5_000_000, 15_000_000


class _Level(NamedTuple):
    """Pairs of walks of one length: each one's last two arcs, phase, and place a level back."""

    arcs: Ranks
    twin_arcs: Ranks
    phases: Ranks
    parents: Ranks

    def only(self, chosen: Ranks | Mask) -> "_Level":
        return _Level(*(column[chosen] for column in self))


class TwinSearch:
    """A breadth-first search over pairs of walks."""

    def __init__(self, problem: Problem, colors: Ranks, tick: Tick) -> None:
        self._problem, self._tick = problem, tick
        self._arc_colors = colors[problem.shows]
        self._palette = int(colors.max()) + 1
        keys = problem.tails * self._palette + self._arc_colors
        self._by_key = np.argsort(keys, kind="stable")
        self._keys = keys[self._by_key]
        # How many pairs of walks have been met.
        self.searched = 0
        # How many are held: of the length being listed, and of the lengths before it.
        self._listed = self._kept = 0

    def twins(self, enough: int) -> list[Ranks]:
        """The arcs of up to `enough` pairs of twins, as an array of rows for each length.

        Raises TooLarge if there are too many pairs of walks to hold.
        """
        heads = self._problem.heads
        levels: list[_Level] = []
        found = []
        seen = np.empty(0, np.intp)
        parts = self._first_steps()
        while enough > 0:
            level = _Level(*map(np.concatenate, zip(*parts, strict=True)))
            self.searched += len(level.arcs)
            states, firsts = np.unique(self._states(level), return_index=True)
            fresh = ~np.isin(states, seen, assume_unique=True, kind="sort")
            seen = np.concatenate((seen, states[fresh]))
            level = level.only(firsts[fresh])
            apart = (level.phases == COMPLETE) & (heads[level.arcs] != heads[level.twin_arcs])
            if apart.any():
                ends = level.only(np.flatnonzero(apart)[:enough])
                found.append(_walk_back(ends, levels))
                enough -= len(ends.arcs)
            if apart.all():
                break
            levels.append(level.only(~apart))
            self._listed, self._kept = 0, len(seen)
            parts = self._next_steps(levels[-1])
        return found

    def _reserve(self, pairs: int) -> None:
        self._listed += pairs
        if self._listed > _MAX_LEVEL or self._listed + self._kept > _MAX_PAIRS:
            limit = f"{_MAX_LEVEL:,} pairs of walks of one length, and {_MAX_PAIRS:,} in all"
            raise TooLarge(f"the search for twins takes up to {limit}")

    def _states(self, level: _Level) -> Ranks:
        problem = self._problem
        pairs = problem.heads[level.arcs] * problem.nodes + problem.heads[level.twin_arcs]
        states: Ranks = pairs * problem.phases.shape[1] + level.phases
        return states

    def _first_steps(self) -> Iterator[_Level]:
        problem = self._problem
        colors = self._arc_colors[problem.openers]
        openers = problem.openers[np.argsort(colors, kind="stable")]
        self._reserve(int(np.square(np.bincount(colors)).sum()))
        for first, twin in pairs_within(np.bincount(colors)):
            self._tick()
            arcs = openers[first]
            yield _Level(arcs, openers[twin], problem.phases[problem.moves[arcs], START], first)

    def _next_steps(self, level: _Level) -> Iterator[_Level]:
        problem = self._problem
        # So many at a time that their steps are few, even if all stand on a hub.
        some = max(1, 4 * CHUNK // int(problem.degrees(problem.heads[level.arcs]).max(initial=4)))
        for start in range(0, len(level.arcs), some):
            self._tick()
            parents, arcs = problem.leaving(problem.heads[level.arcs[start : start + some]])
            parents += start
            keys = problem.heads[level.twin_arcs[parents]] * self._palette + self._arc_colors[arcs]
            first = self._keys.searchsorted(keys)
            alike = self._keys.searchsorted(keys, "right") - first
            self._reserve(int(alike.sum()))
            parents, arcs = np.repeat(parents, alike), np.repeat(arcs, alike)
            phases = problem.phases[problem.moves[arcs], level.phases[parents]]
            yield _Level(arcs, self._by_key[ranges(first, alike)], phases, parents)


def _walk_back(ends: _Level, levels: list[_Level]) -> Ranks:
    """Both walks of each pair that ends so, as rows of arcs."""
    steps = [ends]
    for level in reversed(levels):
        steps.append(level.only(steps[-1].parents))
    return np.column_stack([np.concatenate((step.arcs, step.twin_arcs)) for step in steps[::-1]])
