"""All that a player may know before the reveal. Screens and hints get this, never the Game."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.game.puzzle import Mode, Par
from blindwalk.game.worksheet import Worksheet
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes.decoding import Meter

LastCall = Literal["decoder", "budget", "end of walk"]


@dataclass(frozen=True)
class View:
    """What the player may know: the board, the `observations` so far, and their own marks.

    `par` is None in follow mode, where it would tell something about the walk.
    `meter` is None on a board with no decoder. `hint_level` counts the hints asked for since the
    last step. `unrated` says why no stars are at stake, if none are.
    """

    title: str
    id: str | None
    lesson: str
    board: Board
    show_map: bool
    by_decoder: bool
    mode: Mode
    observations: tuple[Observation, ...]
    budget: int
    par: Par | None
    meter: Meter | None
    last_call: LastCall | None
    marks: frozenset[Node]
    faded_marks: frozenset[Node]
    notes: tuple[str, ...]
    hint_level: int
    worksheet: Worksheet | None
    unrated: str
    struck_marks: frozenset[Node] = frozenset()
    ghosts_on: bool = False
    free_ghosts: bool = False

    def __repr__(self) -> str:
        return f"<View {self.title!r}: step {len(self.observations)} of {self.budget}>"

    @cached_property
    def ghosts(self) -> Tracker | None:
        """The candidates, if the player has asked to be shown them and a step has been taken."""
        if not (self.ghosts_on and self.observations):
            return None
        return Tracker(self.board).after(self.observations)

    @cached_property
    def mark_colors(self) -> dict[Node, int | None]:
        """What the last steered step would have shown to a walker who is now on each mark.

        None is a bump. A mark that differs from what was seen cannot be right.
        """
        if not self.observations:
            return {}
        color, direction = self.observations[-1]
        if direction is None:
            return {}
        board, lattice = self.board, self.board.lattice
        if color is None:
            return {mark: board.color(mark, direction) for mark in self.marks}
        back = lattice.opposite(direction)
        return {mark: board.color(lattice.step(mark, back), direction) for mark in self.marks}

    @property
    def odd_marks(self) -> list[Node]:
        """The marks that have seen something else, at the last step or on their way, in order."""
        colors = self.mark_colors
        differ = (mark for mark in colors if colors[mark] != self.observations[-1].color)
        return sorted(self.struck_marks.union(differ))
