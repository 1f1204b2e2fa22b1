"""A careful walk: a board, its starts, and the secret of which is the player's."""

from dataclasses import dataclass
from functools import cached_property

from blindwalk.errors import InputError
from blindwalk.game.outcome import Par
from blindwalk.kinds.careful.search import MAX_PAR, Minimax
from blindwalk.kinds.ghosts.puzzle import GhostPuzzle
from blindwalk.kinds.ghosts.troop import Ghost, Troop
from blindwalk.kinds.ghosts.world import cells_of
from blindwalk.lattice.geometry import Node, show_node


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class CarefulPuzzle(GhostPuzzle):
    """The player is the ghost on `start`.

    Raises InputError if that is not one of the starts, or if no way of steering is sure to tell.
    """

    start: Node

    def __post_init__(self) -> None:
        _ = self.par
        if self.start not in self.starts:
            raise InputError(f'the "start" {show_node(self.start)} is not one of the starts')

    @cached_property
    def par(self) -> Par:
        """The fewest steps that are sure to leave one ghost, whichever the player is."""
        steps = Minimax(self.world).needed(cells_of(self.world.starts))
        if steps is None:
            raise self._unsolvable(f"no way of steering is sure to tell within {MAX_PAR} steps")
        return Par(steps)

    @property
    def budget(self) -> int:
        """The most steps that may be taken."""
        return self.par.steps + 1

    @property
    def display_title(self) -> str:
        """The title, or else the kind's name."""
        return self.title or "Walk"

    def player_in(self, troop: Troop) -> Ghost:
        """The secret: the ghost of a troop that is the player."""
        return troop.ghosts[self.starts.index(self.start)]

    def _identity(self) -> object:
        return "careful", self.start
