"""The best coloring so far, and the tactics that take turns to better it."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Protocol

import numpy as np

from blindwalk.designer.problem import renumbered
from blindwalk.lattice.geometry import Ranks

# Called often during a search, which it stops by raising.
Tick = Callable[[], None]
# However hopeless a tactic looks, it is charged at most this many times its work.
MOST_DOUBT = 30


class TooLarge(Exception):
    """Raised by a tactic that cannot go on. The message names the limit that it has reached."""


class Best:
    """The best coloring so far, as the color that each arc shows, and the lower `bound`."""

    def __init__(self, arc_colors: Ranks, method: str, bound: int) -> None:
        self.bound = bound
        # One list, so that Ctrl+C cannot part the colors from their count.
        self._history = [_held(arc_colors, method)]

    @property
    def arc_colors(self) -> Ranks:
        """The color of each arc. They count from 0, with no gaps."""
        return self._history[-1][0]

    @property
    def colors(self) -> int:
        """How many colors the best coloring has."""
        return self._history[-1][1]

    @property
    def optimal(self) -> bool:
        """Whether no coloring has fewer colors."""
        return self.colors <= self.bound

    def offer(self, arc_colors: Ranks, method: str) -> None:
        """Make `arc_colors`, which has no twins, the best coloring if it has fewer colors."""
        offered = _held(arc_colors, method)
        if offered[1] < self.colors:
            self._history.append(offered)

    def fallbacks(self) -> Iterator[tuple[Ranks, str]]:
        """The best coloring and what found it, then ever earlier ones, ending with the first."""
        back = 1
        while back < len(self._history):
            yield self._history[-back][::2]
            back *= 2
        yield self._history[0][::2]


def _held(arc_colors: Ranks, method: str) -> tuple[Ranks, int, str]:
    arc_colors = renumbered(arc_colors)
    return arc_colors, int(arc_colors.max()) + 1, method


class Tactic(Protocol):
    """A way to better a coloring or its bound, a little at a time."""

    def turn(self, best: Best) -> float:
        """Work for a moment, and return what to charge for it. Infinity retires the tactic.

        The charge is the work done, in rough microseconds, and more the less hopeful it looks.
        """


class Contest:
    """Tactics that take turns to better `best`. The one charged least for its work goes next.

    Work is counted and never timed, so that a seed gives the same search on a busy machine.
    """

    def __init__(self, best: Best, tactics: Sequence[Tactic]) -> None:
        self.best = best
        self._tactics = tactics
        self._charges = np.zeros(len(tactics))
        # The limits that have retired tactics, in words.
        self.limits: set[str] = set()

    @property
    def over(self) -> bool:
        """Whether the best is optimal, or no tactic is left."""
        return self.best.optimal or bool(np.isinf(self._charges).all())

    def turn(self) -> float:
        """Give one tactic a turn, and return its charge."""
        cheapest = int(self._charges.argmin())
        try:
            charge = self._tactics[cheapest].turn(self.best)
        except (TooLarge, MemoryError) as limit:
            self.limits.add(str(limit) if isinstance(limit, TooLarge) else "memory ran out")
            charge = math.inf
        self._charges[cheapest] += charge
        return charge
