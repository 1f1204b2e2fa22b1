"""Where each node lies in a board's SVG. Points are complex numbers, with y downward."""

import math

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.pictures.marking import Marking
from blindwalk.pictures.plane import Slices, plane_point
from blindwalk.pictures.shapes import DIGIT_WIDTH

MAX_DRAWN = 2**16
MARGIN = 44
# Half the side of a box to write in, which is as wide as so many digits.
BOX, _BOX_DIGITS = 11, 3
_ROOMY_SIDE = 12
# What a portal's tag needs between the labels, and inside the rulers.
_TAG_ROOM = 20


def require_drawable(board: Board) -> None:
    """Raise InputError if the board is too large to draw whole."""
    if board.lattice.size > MAX_DRAWN:
        raise InputError(
            f"the {board.lattice} board is too large to draw: the limit is {MAX_DRAWN:,} nodes"
        )


def extent(board: Board) -> float:
    """The longer side of the picture, in units of which a label is 14 tall."""
    size = SvgLayout(board).size
    return max(size.real, size.imag)


class SvgLayout:
    """The `size` of a board's picture, the `pitch` of its nodes, and the `spot` of each.

    With portals or `twins`, it leaves room for their tags, and with `boxes` to write in.
    """

    def __init__(self, board: Board, twins: bool = False, boxes: bool = False) -> None:
        self.board, self.lattice = board, board.lattice
        marking, d = Marking(board), board.lattice.d
        self.boxes, self.paired = boxes, marking.paired
        self.stroked = marking.stroked and not boxes
        self.label_width = _BOX_DIGITS if boxes else max(marking.widths)
        label = DIGIT_WIDTH * self.label_width
        lanes = 2 if self.paired else 1
        self.pitch = 52 + lanes * (label - DIGIT_WIDTH)
        if d > 2:
            # A slanted label has an arrow, and past three dimensions the name of its axis.
            self.pitch += lanes * (label + (13 if d > 3 else 4))
        self.pitch = max(self.pitch, 30 + 18 * d)
        if board.lattice.kind != "square" and not self.stroked:
            # Labels stand inside the triangles.
            self.pitch += lanes * 14
        self.slices = Slices(self.lattice)
        self.plane = self.slices.plane
        if not self.paired and d <= 2 and max(self.plane) > _ROOMY_SIDE:
            # Shorter links, so that labels stay legible when the whole is shrunk to a page.
            self.pitch = label + (33 if board.directed else 25)
        if board.portals and not self.stroked:
            self.pitch = max(self.pitch, 2 * label + 40) + _TAG_ROOM
        if boxes:
            self.pitch = max(self.pitch, (4 + 2 * lanes) * BOX + 10 * d)
        if board.tiles:
            self.pitch = label + (50 if board.lattice.kind == "hexagonal" else 36)
            if board.portals or twins:
                self.pitch += _TAG_ROOM
        self.per_row = math.ceil(math.sqrt(self.slices.count))
        # Slanted links need room above and to the right of a slice.
        self.overhang = 0.8 * self.pitch if d > 2 else 0
        # Tiles reach past their nodes.
        reach = 0.7 if board.lattice.kind == "hexagonal" else 0.3
        self.margin = MARGIN + (round(reach * self.pitch) if board.tiles else 0)
        if board.portals and not board.tiles:
            self.margin += _TAG_ROOM
        inner = self.pitch * plane_point(self.lattice, self.plane[0] - 1, self.plane[1] - 1)
        self.slice_size = inner + (2 * self.margin + self.overhang) * (1 + 1j)
        rows = math.ceil(self.slices.count / self.per_row)
        self.size = complex(self.slice_size.real * self.per_row, self.slice_size.imag * rows)

    def spot(self, node: Node) -> complex:
        """Where a node is drawn."""
        row, column = divmod(self.slices.index(node), self.per_row)
        point = self.pitch * plane_point(self.lattice, *(*node, 0)[:2])
        left, bottom = column * self.slice_size.real, (row + 1) * self.slice_size.imag
        return complex(left + self.margin + point.real, bottom - self.margin - point.imag)
