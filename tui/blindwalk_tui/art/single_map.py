"""A board as one map, with every link in its place: on a screen, or printed whole."""

import math
from collections.abc import Sequence
from dataclasses import replace

from blindwalk.analysis.tracker import Observation
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk_tui.art.canvas import Canvas, Overlay
from blindwalk_tui.art.cell import Cell, cells_for
from blindwalk_tui.art.lines import Line
from blindwalk_tui.art.slices import Box, Slices
from blindwalk_tui.art.square import SquareLayout
from blindwalk_tui.art.swatches import swatches_of
from blindwalk_tui.art.viewport import MOST_SLICES, Viewport

MAX_DRAWN = 2**16
_MOST_PRINTED_ROWS = 80
_VAST = 64
_ENOUGH_NODES = 11


class SingleMap(Viewport):
    """`letters` are on regardless where strokes do not tell the colors, or `strokes` is false."""

    def __init__(self, board: Board, letters: bool = True, strokes: bool = True) -> None:
        super().__init__(board)
        self._cells = cells_for(board, letters, strokes)
        self._layout = self._whole_plane(self._cells[0])
        self.lettered = self._cells[0].lettered

    @property
    def extent(self) -> tuple[int, int]:
        return self._layout.extent

    def sights(self, observations: Sequence[Observation]) -> Sequence[Observation]:
        return observations[-1:]

    def _choose_layout(self) -> Box:
        self._layout = self._roomiest() or self._paged()
        return self._layout.box

    def _draw(self, box: Box) -> Canvas:
        return replace(self._layout, box=box).draw(self.board)

    def _whole_plane(self, cell: Cell, slices: int = 1, per_row: int = 1) -> SquareLayout:
        return SquareLayout(cell, self.slices.far_box(self.slices.plane, slices), per_row)

    def _roomiest(self) -> SquareLayout | None:
        """The largest cells at which everything fits."""
        (width, height), count = self.room, self.slices.count
        for cell in reversed(self._cells if count <= MOST_SLICES else []):
            rows = math.ceil(count / self._whole_plane(cell).slices_across(width))
            # Even rows look better than a full row and a straggler.
            layout = self._whole_plane(cell, count, math.ceil(count / rows))
            if layout.extent[0] <= width and layout.extent[1] <= height:
                return layout
        return None

    def _scrolling(self, cell: Cell) -> SquareLayout:
        (width, height), plane = self.room, self.slices.plane
        least = SquareLayout(cell, self.slices.far_box((1, 1))).extent
        across = max(1, min(plane[0], 1 + (width - least[0]) // cell.width))
        down = max(1, min(plane[1], 1 + (height - 1 - least[1]) // cell.height))
        return SquareLayout(cell, self.slices.far_box((across, down)))

    def _paged(self) -> SquareLayout:
        """As many whole slices as fit, or else as much of one."""
        (width, height), plane = self.room, self.slices.plane
        layouts = list(map(self._scrolling, self._cells))
        layout = layouts[0]
        # Snug cells show most of a maze. Of a vast board they show no more that matters.
        if min(plane) > _VAST:
            layout = next((x for x in layouts[::-1] if min(x.box.size) >= _ENOUGH_NODES), layout)
        if layout.box.size != plane:
            return layout
        per_row = layout.slices_across(width)
        count = per_row * max(1, (height - 1) // layout.slice_extent[1])
        return self._whole_plane(layout.cell, min(count, self.slices.count), per_row)


def draw_whole(board: Board, width: int, overlay: Overlay | None = None) -> list[Line]:
    """All of the board, with as many slices to a row as fit. Raises InputError if it is vast."""
    require_drawable(board)
    return _printed_layout(board, width).draw(board).lines(overlay or Overlay())


def draw_if_it_fits(board: Board, width: int, overlay: Overlay | None = None) -> list[Line] | None:
    """As `draw_whole`, or None if that would be too wide or very long."""
    if board.lattice.size > MAX_DRAWN:
        return None
    columns, rows = _printed_layout(board, width).extent
    if columns > width or rows > _MOST_PRINTED_ROWS:
        return None
    return draw_whole(board, width, overlay)


def require_drawable(board: Board) -> None:
    """Raise InputError if the board is too large to draw whole."""
    if board.lattice.size > MAX_DRAWN:
        raise InputError(
            f"the {board.lattice} board is too large to draw: the limit is {MAX_DRAWN:,} nodes"
        )


def _printed_layout(board: Board, width: int) -> SquareLayout:
    slices = Slices(board.lattice)
    box = slices.far_box(slices.plane, slices.count)
    # The strokes, on cells that are as short as with letters alone.
    stroked = swatches_of(board).stroked
    cells = (replace(cell, stroked=stroked) for cell in cells_for(board, strokes=False)[:2])
    snug, roomier = (SquareLayout(cell, box) for cell in cells)
    layout = snug if snug.cell.paired or roomier.slice_extent[0] > width else roomier
    return replace(layout, per_row=layout.slices_across(width))
