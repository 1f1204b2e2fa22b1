"""Local search: take some colors away, then recolor sites one at a time until no twins are left.

It weighs the shortest telling walks from the start. Longer ones are too many, so it learns those
that turn out to have twins.
"""

import math

import numpy as np

from blindwalk.designer.contest import MOST_DOUBT, Best, Tick, TooLarge
from blindwalk.designer.problem import Problem, Walks
from blindwalk.designer.tally import Tally
from blindwalk.designer.twins import TwinSearch
from blindwalk.lattice.geometry import Ranks

# The most arcs, over all the shortest walks, for those to be weighed from the start.
MAX_ARCS = 600_000
# The most pairs of like-colored first steps that a search for twins may begin with.
_MAX_PAIRS = 3_000_000
TWINS_AT_ONCE = 2000
# The most (walk, color) pairs to weigh for one site. Only a hub has so many.
_MAX_CHOICES = 4_000_000
# The first aim is at most this many times the least that counting allows.
_FIRST_AIM = 3
# A color that makes one more pair of twins is e^(1/temperature) times less likely.
_HOT, _COLD = 0.55, 0.25
# The sweeps of the first cooling. Each later one takes longer.
_FIRST_COOLING = 24
_LENGTHENING = 1.5
# Work is counted in rough microseconds. A turn is charged again for each twin left.
_TURN = 20_000


class LocalSearch:
    """A tactic that solves `problem` with ever fewer colors. `merge` is as for `Tally`."""

    def __init__(self, problem: Problem, merge: bool, rng: np.random.Generator, tick: Tick) -> None:
        self._problem, self._merge, self._rng, self._tick = problem, merge, rng, tick
        self._walks: list[Walks] = []
        self._attempt: _Attempt | None = None
        # The share of the way from the best to the floor that it tries to go at once.
        self._boldness = 0.5
        # It never aims lower than this.
        self._floor = 1

    def turn(self, best: Best) -> float:
        """Sweep for a moment, and offer `best` the coloring if it comes out free of twins."""
        attempt = self._attempt
        affordable = len(self._problem.openers) ** 2 // _MAX_PAIRS
        if attempt is None:
            self._walks = self.first_walks()
            self._floor = max(best.bound, self._problem.counted_bound(self._walks), affordable)
        elif attempt.flagging and attempt.aim < best.colors - 1:
            self._boldness /= 2
            attempt = None
        if attempt is None or attempt.aim >= best.colors:
            aim = self._next_aim(best.colors)
            if aim < affordable:
                raise TooLarge(f"the local search takes up to {_MAX_PAIRS:,} like-colored pairs")
            if aim < self._floor:
                return math.inf
            attempt = self._attempt = _Attempt(aim, self._tally(self._fewer(best, aim), aim))
        work = 0.0
        while work < _TURN:
            work += attempt.sweep(self._rng, self._tick)
            if attempt.twins == 0:
                found, searched = self.find_twins(attempt.tally.colors)
                work += 2000 + searched / 2 + attempt.tally.entries / 3
                if not found:
                    best.offer(attempt.tally.colors[self._problem.shows], "local search")
                    return work
                self._learn(found, attempt)
        return work * min(1 + attempt.fewest_twins, MOST_DOUBT)

    def first_walks(self) -> list[Walks]:
        """The walks to weigh from the start, by their length."""
        shortest = self._problem.shortest_walks(MAX_ARCS)
        return [shortest] if shortest else []

    def find_twins(self, colors: Ranks) -> tuple[list[Ranks], int]:
        """The arcs of some twins, by their length, and how many pairs of walks were searched."""
        search = TwinSearch(self._problem, colors, self._tick)
        return search.twins(TWINS_AT_ONCE), search.searched

    def _next_aim(self, colors: int) -> int:
        aim = round(colors * (self._floor / colors) ** self._boldness)
        if self._attempt is None:
            # A formula may be hundreds of colors out, and sweeps are slow with so many.
            aim = min(aim, _FIRST_AIM * self._floor)
        return min(aim, colors - 1)

    def _fewer(self, best: Best, aim: int) -> Ranks:
        """The best coloring, but that the sites of its rarest colors get others at random."""
        colors = self._problem.coloring(best.arc_colors)
        by_use = np.argsort(-np.bincount(colors), kind="stable")
        colors = np.argsort(by_use)[colors]
        return np.where(colors < aim, colors, self._rng.integers(aim, size=len(colors)))

    def _tally(self, colors: Ranks, aim: int) -> Tally:
        tally = Tally(self._problem, self._walks, colors, aim, self._merge)
        if tally.busiest * aim > _MAX_CHOICES:
            raise TooLarge(f"the local search weighs up to {_MAX_CHOICES:,} choices for one edge")
        return tally

    def _learn(self, found: list[Ranks], attempt: "_Attempt") -> None:
        """Weigh the walks of these twins from here on."""
        by_length = {walks.arcs.shape[1]: walks.arcs for walks in self._walks}
        known = sum(map(len, by_length.values()))
        for arcs in found:
            length = arcs.shape[1]
            both = np.concatenate((by_length.get(length, arcs), arcs))
            by_length[length] = np.unique(both, axis=0)
        self._walks = [self._problem.walks(by_length[length]) for length in sorted(by_length)]
        colors = attempt.tally.colors
        if known == sum(map(len, by_length.values())):
            # The tally's wrapping hid these twins, so nothing else would part them.
            colors[self._problem.shows[found[0][0]]] = self._rng.integers(attempt.aim)
        attempt.resume(self._tally(colors, attempt.aim), sum(map(len, found)) // 2)


class _Attempt:
    """Annealing toward a coloring with `aim` colors: it cools, and then starts again from hot."""

    def __init__(self, aim: int, tally: Tally) -> None:
        self.aim, self.tally = aim, tally
        self.twins = self.fewest_twins = math.inf
        # Whether it looks as if this aim will take long.
        self.flagging = False
        self._cooling, self._sweeps = _FIRST_COOLING, 0

    def resume(self, tally: Tally, twins: int) -> None:
        """Go on with a tally that knows of more `twins`."""
        self.tally, self.twins, self.fewest_twins = tally, math.inf, twins
        self._sweeps = min(self._sweeps, self._cooling // 2)

    def sweep(self, rng: np.random.Generator, tick: Tick) -> float:
        """Count the `twins`, and recolor each site that they pass. Returns the work done."""
        tally, before = self.tally, self.twins
        self.twins, sites = tally.troubled()
        self.fewest_twins = min(self.twins, self.fewest_twins)
        if 2 * len(sites) > len(tally.colors) and self.twins > 0.9 * before:
            self.flagging = True
        temperature = self._cool()
        for site in rng.permutation(sites).tolist():
            tick()
            # The least of the scores less Gumbel noise is a draw from their softmin.
            tally.recolor(site, -rng.gumbel(0, temperature, self.aim))
        each = 25 + tally.entries / len(tally.colors) * self.aim / 150
        return 25 + tally.entries / 150 + len(sites) * each

    def _cool(self) -> float:
        """The temperature for one more sweep."""
        self._sweeps += 1
        if self._sweeps > self._cooling:
            self._cooling, self._sweeps = round(self._cooling * _LENGTHENING), 0
            self.flagging = True
        return _HOT + (_COLD - _HOT) * self._sweeps / self._cooling
