"""How each color of a board looks: its hue, and on a board of few colors its stroke."""

from functools import lru_cache
from typing import NamedTuple

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.distinct import distinct
from blindwalk.pictures.inks import hue_of
from blindwalk.pictures.marking import MOST_SCANNED, Marking
from blindwalk.schemes import scheme_of
from blindwalk_tui.art.lines import Line, line
from blindwalk_tui.art.themes import HueUse, hue


class Stroke(NamedTuple):
    """A kind of line: its glyphs across and upward, plain and lit."""

    across: str
    upward: str
    lit_across: str
    lit_upward: str


# Solid, dashed, double and dotted, as on paper.
STROKES = (
    Stroke("─", "│", "━", "┃"),
    Stroke("╴", "╎", "╸", "╏"),
    Stroke("═", "║", "═", "║"),
    Stroke("┄", "┊", "┅", "┋"),
)


class Swatches(Marking):
    """A board's marking in the terminal's inks and glyphs."""

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self._board = board
        self._hues = _hues_by_layer(board)

    def ink(self, color: int, use: HueUse = "edge") -> str:
        """The ink that draws this color in this way."""
        if self._hues:
            return hue(self._hues.get(color, color), use)
        return hue(hue_of(self._board.palette, color), use)

    def stroke(self, color: int) -> Stroke:
        """The kind of line for a color: solid, unless strokes tell the colors apart."""
        return STROKES[color if self.stroked else 0]

    def chip(self, color: int | None, strokes: bool = True) -> Line:
        """A color in brief: its label, and a length of its stroke. None is a bump."""
        if color is None:
            return line(("bump", "dim"))
        text = self._board.palette.label(color)
        if self.stroked and strokes:
            text += " " + self.stroke(color).lit_across * 2
        if self._board.tiles:
            return line((f" {text} ", self.ink(color, "lit")))
        return line((text, self.ink(color, "label")))

    def step_chip(self, observation: Observation, strokes: bool = True) -> Line:
        """A step in brief: its arrow, if it was steered, and its color."""
        color, direction = observation
        if direction is None:
            return self.chip(color, strokes)
        return line(f"{self._board.arrows[direction]} ", *self.chip(color, strokes))

    def legend(self) -> list[Line]:
        """A chip for each stroke in use."""
        colors = range(self._board.palette.size) if self.stroked else ()
        return [self.chip(color) for color in colors]


@lru_cache(maxsize=2)
def swatches_of(board: Board) -> Swatches:
    """The board's swatches, shared by everything that draws it."""
    return Swatches(board)


def _hues_by_layer(board: Board) -> dict[int, int]:
    """Each layer's colors numbered in a row, so that they take different hues while any is free."""
    scheme = scheme_of(board)
    if scheme is None or not scheme.locates or board.lattice.size > MOST_SCANNED:
        return {}
    exits = board.exits[: 2 * board.lattice.axes]
    used = distinct(exits[exits != NO_EDGE]).tolist()
    return {color: number for number, color in enumerate(sorted(used, key=scheme.layer))}
