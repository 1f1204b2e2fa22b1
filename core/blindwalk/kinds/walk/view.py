"""All that a player may know before the reveal. Screens and hints get this, never the Game."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from blindwalk.analysis.tracker import Observation, Tracker, with_first_tile
from blindwalk.game.outcome import Par
from blindwalk.game.walkthrough import Walkthrough
from blindwalk.kinds.walk.puzzle import Mode
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes.decoding import Meter

LastCall = Literal["decoder", "budget", "end of walk"]


@dataclass(frozen=True, repr=False)
class View:
    """What the player may know: the board, the `observations` so far, and their own marks.

    `par` is None in follow mode, where it would tell something about the walk.
    `meter` is None on a board with no decoder. `hint_level` counts the hints asked for since the
    last step. `unrated` says why no stars are at stake, if none are. `first_tile` is the color
    that the walker started on, or None on a board without tiles.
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
    # It keeps its released name, though elsewhere a worksheet is a puzzle in print.
    worksheet: Walkthrough | None
    unrated: str
    struck_marks: frozenset[Node] = frozenset()
    ghosts_on: bool = False
    free_ghosts: bool = False
    first_tile: int | None = None
    # Whether the marks stand for all that was seen, and are not being made one by one.
    marks_tracked: bool = False

    def __repr__(self) -> str:
        return f"<View {self.title!r}: step {len(self.observations)} of {self.budget}>"

    @property
    def evidence(self) -> tuple[Observation, ...]:
        """The observations, after the starting tile if any: what a tracker or strategy takes."""
        return with_first_tile(self.first_tile, self.observations)

    @cached_property
    def ghosts(self) -> Tracker | None:
        """The candidates, if the player has asked to be shown them and has seen anything."""
        if not (self.ghosts_on and self.evidence):
            return None
        return Tracker(self.board).after(self.evidence)

    @cached_property
    def mark_colors(self) -> dict[Node, int | None]:
        """What the last steered step would have shown to a walker who is now on each mark.

        None is a bump. On tiles, where no step was steered, it is the mark's own tile. A mark
        that differs from what was seen cannot be right.
        """
        if not self.evidence:
            return {}
        board, (color, move) = self.board, self.evidence[-1]
        if move is None:
            return {mark: board.tile(mark) for mark in self.marks} if board.tiles else {}
        if color is None:
            return {mark: board.color(mark, move) for mark in self.marks}
        return {mark: board.arrival_color(mark, move) for mark in self.marks}

    @property
    def odd_marks(self) -> list[Node]:
        """The marks that have seen something else, at the last step or on their way, in order."""
        colors = self.mark_colors
        differ = (mark for mark in colors if colors[mark] != self.evidence[-1].color)
        return sorted(self.struck_marks.union(differ))

    @property
    def standing_marks(self) -> list[Node]:
        """The marks that have seen nothing else than the walker, in order."""
        return sorted(self.marks.difference(self.odd_marks))
