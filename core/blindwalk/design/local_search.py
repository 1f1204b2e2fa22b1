"""Local search: take some colors away, then recolor items one at a time until no twins are left.

It weighs the shortest telling walks from the start. Longer ones are too many, so it learns those
that turn out to have twins.
"""

import math

import numpy as np

from blindwalk.design.problem import Problem, Walks
from blindwalk.design.race import Best, Tick
from blindwalk.design.tally import Tally
from blindwalk.design.twins import TwinSearch
from blindwalk.lattice.geometry import Ranks

# The most arcs, over all the shortest walks, for those to be weighed from the start.
MAX_ARCS = 600_000
# The most pairs of like-colored first steps that a search for twins may begin with.
_MAX_PAIRS = 3_000_000
_TWINS_AT_ONCE = 2000
_TURN = 20_000
# A color that makes one more pair of twins is e^(1/temperature) times less likely.
_HOT, _COLD = 0.55, 0.25
# The sweeps of the first cooling, which is all that a bold aim gets. Each later one takes longer.
_FIRST_COOLING = 24
_LENGTHENING = 1.5
_MOST_DOUBT = 30


class LocalSearch:
    """A tactic that solves `problem` with ever fewer colors. `merge` is as for `Tally`."""

    def __init__(self, problem: Problem, merge: bool, rng: np.random.Generator, tick: Tick) -> None:
        self._problem, self._merge, self._rng, self._tick = problem, merge, rng, tick
        # The walks that are weighed, by their length.
        self._walks: dict[int, Walks] = {}
        self._tally: Tally | None = None
        # The share of the way from the best to the bound that it tries to go at once.
        self._boldness = 0.5
        self._aim = 0
        self._fewest_twins = math.inf
        self._cooling, self._sweeps = _FIRST_COOLING, 0
        self._work = 0.0

    def turn(self, best: Best) -> float:
        """Sweep for a moment, and offer `best` the coloring if it comes out free of twins."""
        self._work = 0
        if self._tally is None or self._aim >= best.colors or self._too_bold(best):
            self._aim = self._next_aim(best)
            if len(self._problem.openers) ** 2 > _MAX_PAIRS * self._aim:
                return math.inf
            self._cooling, self._sweeps, self._fewest_twins = _FIRST_COOLING, 0, math.inf
            self._weigh(self._with_fewer_colors(best))
        while self._work < _TURN and not self._too_bold(best):
            if self._sweep() and self._learn():
                best.offer(self._colors[self._problem.shows], "local search")
                return self._work
        return self._work * min(1 + self._fewest_twins, _MOST_DOUBT)

    def _too_bold(self, best: Best) -> bool:
        return self._cooling > _FIRST_COOLING and self._aim < best.colors - 1

    def _next_aim(self, best: Best) -> int:
        if self._too_bold(best):
            self._boldness /= 2
        aim = best.colors * (best.bound / best.colors) ** self._boldness
        return min(round(aim), best.colors - 1)

    def _with_fewer_colors(self, best: Best) -> Ranks:
        """The best coloring, but that the items of its rarest colors get others at random."""
        colors = self._problem.coloring(best.arc_colors)
        by_use = np.argsort(-np.bincount(colors), kind="stable")
        colors = np.argsort(by_use)[colors]
        at_random = self._rng.integers(self._aim, size=len(colors))
        return np.where(colors < self._aim, colors, at_random)

    def _weigh(self, colors: Ranks) -> None:
        """Start a new tally, from this coloring."""
        if self._tally is None and (walks := self._problem.shortest_walks(MAX_ARCS)):
            self._walks[self._problem.shortest] = walks
        by_length = [self._walks[length] for length in sorted(self._walks)]
        self._colors = colors
        self._tally = Tally(self._problem, by_length, colors, self._aim, self._merge)
        self._work += 500 + self._tally.entries / 3

    def _sweep(self) -> bool:
        """Recolor each item that twins pass. True if there were none."""
        tally = self._tally
        assert tally is not None
        twins, items = tally.troubled()
        temperature = self._cool()
        self._fewest_twins = min(twins, self._fewest_twins)
        # The least of scores less Gumbel noise is a draw from their softmin.
        for item in self._rng.permutation(items).tolist():
            self._tick()
            tally.recolor(item, -self._rng.gumbel(0, temperature, self._aim))
        each = 25 + tally.entries / self._problem.items * self._aim / 150
        self._work += 25 + tally.entries / 150 + len(items) * each
        return twins == 0

    def _cool(self) -> float:
        """The temperature for one more sweep. It falls, and then starts again from hot."""
        self._sweeps += 1
        if self._sweeps > self._cooling:
            self._cooling, self._sweeps = round(self._cooling * _LENGTHENING), 0
        return _HOT + (_COLD - _HOT) * self._sweeps / self._cooling

    def _learn(self) -> bool:
        """Search for twins exactly, and weigh them from here on. True if there were none."""
        search = TwinSearch(self._problem, self._colors, self._tick)
        found = search.twins(_TWINS_AT_ONCE)
        self._work += 500 + search.searched / 2
        if not found:
            return True
        known = sum(len(walks.arcs) for walks in self._walks.values())
        for arcs in found:
            length = arcs.shape[1]
            if length in self._walks:
                arcs = np.concatenate((self._walks[length].arcs, arcs))
            self._walks[length] = self._problem.walks(np.unique(arcs, axis=0))
        if known == sum(len(walks.arcs) for walks in self._walks.values()):
            # The tally's wrapping hid these twins, so nothing else would part them.
            self._colors[self._problem.shows[found[0][0]]] = self._rng.integers(self._aim)
        self._weigh(self._colors)
        self._fewest_twins = sum(map(len, found)) // 2
        # There is new work, but no call to heat up for it.
        self._sweeps = min(self._sweeps, self._cooling // 2)
        return False
