"""What play is measured by: par, the outcome, and the stars that a guess earns."""

from dataclasses import dataclass, replace
from typing import NamedTuple


class Par(NamedTuple):
    """The `steps` in which a puzzle resolves. `exact` is false if fewer might do."""

    steps: int
    exact: bool = True

    def __str__(self) -> str:
        return f"par {self.steps}" if self.exact else f"par {self.steps} (best found)"


@dataclass(frozen=True)
class Outcome:
    """How a game ended: whether the guess was `right`, after how many `steps` and `hints`.

    `stars` is None when unrated. `candidates` is how many nodes still fitted, or None on a board
    too large to track.

    `lead` is how many steps before the decoder a right guess came, on a board that has one.
    """

    right: bool
    stars: int | None
    steps: int
    par: Par | None
    hints: int
    candidates: int | None
    lead: int | None

    @property
    def proven(self) -> bool:
        """Whether the guess was right, and no other node fitted."""
        return self.right and self.candidates in (1, None)


def with_stars(outcome: Outcome) -> Outcome:
    """The outcome of a guess, rated. With no par it stays unrated.

    One star is for a right guess, two if it was proven, and three if also within par and unhinted.
    """
    if outcome.par is None:
        return outcome
    if not outcome.right:
        stars = 0
    elif not outcome.proven:
        stars = 1
    elif outcome.hints or outcome.steps > outcome.par.steps:
        stars = 2
    else:
        stars = 3
    return replace(outcome, stars=stars)
