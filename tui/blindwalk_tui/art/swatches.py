"""How each color of a board looks: its hue, and on a board of few colors its stroke."""

from functools import lru_cache
from typing import NamedTuple

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.board import NO_EDGE, Board, distinct
from blindwalk.lattice.subgraph import coming_down
from blindwalk.schemes import decoder_of, scheme_of
from blindwalk_tui.art.lines import Line, line
from blindwalk_tui.art.themes import HueKind, hue, hue_of

# A larger scheme is never listed whole just to be drawn.
_MOST_SCANNED = 4096


class Stroke(NamedTuple):
    """A kind of line: its name, and its glyphs across and upward, plain and lit."""

    name: str
    across: str
    upward: str
    lit_across: str
    lit_upward: str


STROKES = (
    Stroke("solid", "─", "│", "━", "┃"),
    Stroke("dashed", "╴", "╎", "╸", "╏"),
    Stroke("double", "═", "║", "═", "║"),
    Stroke("dotted", "┄", "┊", "┅", "┋"),
)


class Swatches:
    """`paired` says that a link's two edges can differ, and `stroked` that strokes tell colors.

    `widths` are those of the longest label in each direction.
    """

    def __init__(self, board: Board) -> None:
        self._board = board
        self._hues = _hues_by_layer(board)
        self.paired = _is_paired(board)
        self.widths = _label_widths(board)
        few = board.palette.size <= len(STROKES)
        self.stroked = few and not (self.paired or board.tiles or decoder_of(board))

    def ink(self, color: int, kind: HueKind = "edge") -> str:
        """The ink that draws this color in this way."""
        if self._hues:
            return hue(self._hues.get(color, color), kind)
        return hue(hue_of(self._board.palette, color), kind)

    def stroke(self, color: int) -> Stroke:
        """Solid, unless strokes tell the colors apart."""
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
    """Shared by everything that draws this board."""
    return Swatches(board)


def _is_paired(board: Board) -> bool:
    if board.tiles or scheme_of(board):
        return board.directed
    lattice = board.lattice
    up, down = board.exits[: lattice.axes], coming_down(lattice, board.exits[: 2 * lattice.axes])
    return bool(((up != down) & (up != NO_EDGE) & (down != NO_EDGE)).any())


def _label_widths(board: Board) -> tuple[int, ...]:
    label = board.palette.label
    if scheme_of(board) and board.lattice.size > _MOST_SCANNED:
        return (len(label(board.palette.size - 1)),) * len(board.lattice.directions)
    used = (distinct(colors).tolist() for colors in board.exits[: 2 * board.lattice.axes])
    return tuple(max(len(label(max(color, 0))) for color in colors) for colors in used)


def _hues_by_layer(board: Board) -> dict[int, int]:
    """Each layer's colors numbered in a row, so that they take different hues while any is free."""
    scheme = scheme_of(board)
    if scheme is None or not scheme.locates or board.lattice.size > _MOST_SCANNED:
        return {}
    exits = board.exits[: 2 * board.lattice.axes]
    used = distinct(exits[exits != NO_EDGE]).tolist()
    return {color: number for number, color in enumerate(sorted(used, key=scheme.layer))}
