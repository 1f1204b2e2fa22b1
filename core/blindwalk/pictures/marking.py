"""How a board's links show their colors, in any medium."""

from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.distinct import distinct
from blindwalk.lattice.subgraph import coming_down
from blindwalk.schemes import decoder_of, scheme_of

# A larger scheme is never listed whole just to be drawn.
MOST_SCANNED = 4096
STROKE_NAMES = "solid", "dashed", "double", "dotted"


class Marking:
    """How a board's links show their colors.

    `paired` says that a link's two edges can differ, and `stroked` that strokes tell colors.
    `widths` are those of the longest label in each direction.
    """

    def __init__(self, board: Board) -> None:
        self.paired = _is_paired(board)
        self.widths = _label_widths(board)
        few = board.palette.size <= len(STROKE_NAMES)
        self.stroked = few and not (self.paired or board.tiles or decoder_of(board))


def _is_paired(board: Board) -> bool:
    if board.tiles or scheme_of(board):
        return board.directed
    lattice = board.lattice
    up, down = board.exits[: lattice.axes], coming_down(lattice, board.exits[: 2 * lattice.axes])
    return bool(((up != down) & (up != NO_EDGE) & (down != NO_EDGE)).any())


def _label_widths(board: Board) -> tuple[int, ...]:
    label = board.palette.label
    if scheme_of(board) and board.lattice.size > MOST_SCANNED:
        return (len(label(board.palette.size - 1)),) * len(board.lattice.directions)
    used = (distinct(colors).tolist() for colors in board.exits[: 2 * board.lattice.axes])
    return tuple(max(len(label(max(color, 0))) for color in colors) for colors in used)
