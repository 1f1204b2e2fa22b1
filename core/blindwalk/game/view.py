"""All that a player may know before the reveal. Screens and hints get this, never the Game."""

from dataclasses import dataclass
from typing import Literal

from blindwalk.analysis.tracker import Observation
from blindwalk.game.puzzle import Mode, Par
from blindwalk.game.worksheet import Worksheet
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes.decoding import Meter

LastCall = Literal["decoder", "budget", "end of walk"]


@dataclass(frozen=True)
class View:
    """`par` is None in follow mode, where it would tell something about the walk.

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
