"""Activities: whatever takes string moves, and gives a view and in the end an outcome.

The mid-end and the store treat all of them alike.
"""

from typing import Protocol, TypeVar

from blindwalk.game.outcome import Outcome

Shown = TypeVar("Shown", covariant=True)


class Activity(Protocol[Shown]):
    """Something being played. It is immutable, and the same whenever the same moves are played."""

    @property
    def skill(self) -> str:
        """The row of the stats that it counts toward."""

    @property
    def moves(self) -> tuple[str, ...]:
        """The moves so far, which are all that need be saved."""

    @property
    def view(self) -> Shown:
        """What the player may be shown now. Its type picks the screen."""

    @property
    def outcome(self) -> Outcome | None:
        """How the activity ended, or None until it is over."""

    def play(self, move: str) -> "Activity[Shown]":
        """The state after this move. Raises InputError if the rules forbid it."""

    def unrated(self) -> "Activity[Shown]":
        """The same activity for no stars, for a player who has seen the answer."""
