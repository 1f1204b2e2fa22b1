"""A Plan: a board and its starts. It has no secret."""

from dataclasses import dataclass
from functools import cached_property

from blindwalk.game.outcome import Par
from blindwalk.kinds.ghosts.puzzle import GhostPuzzle
from blindwalk.kinds.plan.search import Shortest, first_groups, shortest


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class PlanPuzzle(GhostPuzzle):
    """Raises InputError if no plan tells all the ghosts apart, or the search is too large."""

    def __post_init__(self) -> None:
        _ = self.best

    @cached_property
    def best(self) -> Shortest:
        """Its shortest plans."""
        best = shortest(self.world, first_groups(self.world))
        if best is None:
            raise self._unsolvable("the ghosts keep each other from the links that would part them")
        return best

    @property
    def par(self) -> Par:
        """The steps of a shortest plan."""
        return Par(len(self.best.moves))

    @property
    def display_title(self) -> str:
        """The title, or else the kind's name."""
        return self.title or "Plan"

    def _identity(self) -> object:
        return "plan"
