"""Which part of a board is on show. It moves only when the player moves it."""

import math
from dataclasses import replace

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Node
from blindwalk_tui.art.cell import Cell, cells_for
from blindwalk_tui.art.drawing import Drawing, Overlay, Window
from blindwalk_tui.art.lines import Line
from blindwalk_tui.art.slices import Slices

# More slices than any terminal could show at once.
_MOST_SLICES = 400
_MOST_ROWS = 80
_VAST = 64
_ENOUGH_NODES = 11
MAX_DRAWN = 2**16


class Viewport:
    def __init__(self, board: Board) -> None:
        self.board = board
        self._cells = cells_for(board)
        self._slices = Slices(board.lattice)
        self._plane = self._slices.plane
        self._corner = (0, 0)
        self._slice = 0
        self._room = (0, 0)
        self._layout = self._whole(self._cells[0], 1)
        self._drawn: tuple[Window, tuple[int, ...], Drawing] | None = None

    @property
    def snug_width(self) -> int:
        """The columns that one whole slice needs at least."""
        return Window(self._cells[0], (0, 0), self._plane, ((),), 1).extent[0]

    def whole(self, width: int) -> Window:
        """All of the board, with as many slices to a row as fit."""
        cell = self._cells[1]
        if cell.paired or self._whole(cell, 1).tile[0] > width:
            cell = self._cells[0]
        return self._whole(cell, self._whole(cell, 1).tiles_across(width), self._slices.count)

    def fit(self, width: int, height: int) -> None:
        if (width, height) != self._room:
            self._room = width, height
            self._layout = self._roomiest() or self._paged()
            self.pan(0, 0)

    @property
    def window(self) -> Window:
        count = len(self._layout.slices)
        first = self._slice - self._slice % count
        slices = tuple(
            map(self._slices.depth, range(first, min(first + count, self._slices.count)))
        )
        return replace(self._layout, corner=self._corner, slices=slices)

    @property
    def scrolls(self) -> bool:
        return self._layout.size != self._plane

    @property
    def pages(self) -> bool:
        return len(self._layout.slices) < self._slices.count

    @property
    def middle(self) -> Node:
        window = self.window
        x, y = (low + (n - 1) // 2 for low, n in zip(window.corner, window.size, strict=True))
        return (x, y, *window.slices[0])[: self.board.lattice.d]

    def caption(self) -> str:
        """What is out of sight, or nothing if the whole board shows."""
        window = self.window
        spans = zip(AXES, window.corner, window.size, self._plane, strict=False)
        parts = [f"{a} {low}–{low + n - 1} of {side}" for a, low, n, side in spans if n < side]
        if self.pages:
            parts.append(f"{len(window.slices)} of {self._slices.count:,} slices")
        return ", ".join(parts)

    def lines(self, overlay: Overlay) -> list[Line]:
        return self.drawing.lines(overlay)

    @property
    def drawing(self) -> Drawing:
        key = self._layout, (*self._corner, self._slice // len(self._layout.slices), *self._room)
        if self._drawn is None or self._drawn[:2] != key:
            (width, height), window = self._room, self.window
            extent = replace(window, slices=self._layout.slices).extent
            spare = width - extent[0], height - extent[1] - (self.scrolls or self.pages)
            self._drawn = (
                *key,
                Drawing(self.board, window, (max(0, spare[0] // 2), max(0, spare[1] // 2))),
            )
        return self._drawn[2]

    def pan(self, dx: int, dy: int) -> None:
        wanted = self._corner[0] + dx, self._corner[1] + dy
        x, y = (
            max(0, min(low, side - n))
            for low, side, n in zip(wanted, self._plane, self._layout.size, strict=True)
        )
        self._corner = x, y

    def turn_page(self, pages: int) -> None:
        count = len(self._layout.slices)
        self._slice = (self._slice // count + pages) % -(-self._slices.count // count) * count

    def show(self, node: Node) -> None:
        """Scroll as little as keeps the node and its links in sight; after a jump, center it."""
        self._slice = self._slices.index(node)
        shifts = []
        for x, low, n in zip((*node, 0), self._corner, self._layout.size, strict=False):
            edge = int(n > 2)
            shift = min(0, x - edge - low) + max(0, x + edge - (low + n - 1))
            shifts.append(shift if abs(shift) <= 1 else x - n // 2 - low)
        self.pan(*shifts)

    def _whole(self, cell: Cell, per_row: int, count: int = 1) -> Window:
        return Window(
            cell, (0, 0), self._plane, tuple(map(self._slices.depth, range(count))), per_row
        )

    def _roomiest(self) -> Window | None:
        """The largest cells at which everything fits."""
        (width, height), count = self._room, self._slices.count
        for cell in reversed(self._cells if count <= _MOST_SLICES else []):
            per_row = self._whole(cell, 1).tiles_across(width)
            # Even rows look better than a full row and a straggler.
            window = self._whole(cell, math.ceil(count / math.ceil(count / per_row)), count)
            if window.extent[0] <= width and window.extent[1] <= height:
                return window
        return None

    def _scrolling(self, cell: Cell) -> Window:
        width, height = self._room
        far = Window(cell, (self._plane[0] - 1, self._plane[1] - 1), (1, 1), ((),), 1).tile
        across = max(1, min(self._plane[0], 1 + (width - far[0]) // cell.width))
        down = max(1, min(self._plane[1], 1 + (height - 1 - far[1]) // cell.height))
        return replace(self._whole(cell, 1), size=(across, down))

    def _paged(self) -> Window:
        """As many whole slices as fit, or else as much of one. A row is kept for the caption."""
        width, height = self._room
        windows = list(map(self._scrolling, self._cells))
        # Snug cells show most of a maze. Of a vast board they show no more that matters.
        roomy = (w for w in reversed(windows) if min(w.size) >= _ENOUGH_NODES)
        window = next(roomy, windows[0]) if min(self._plane) > _VAST else windows[0]
        cell = window.cell
        if window.size != self._plane:
            return window
        per_row = window.tiles_across(width)
        count = per_row * max(1, (height - 1) // window.tile[1])
        return self._whole(cell, per_row, min(count, self._slices.count))


def draw_whole(board: Board, width: int, overlay: Overlay | None = None) -> list[Line]:
    require_drawable(board)
    return Drawing(board, Viewport(board).whole(width)).lines(overlay or Overlay())


def require_drawable(board: Board) -> None:
    if board.lattice.size > MAX_DRAWN:
        raise InputError(
            f"the {board.lattice} board is too large to draw: the limit is {MAX_DRAWN:,} nodes"
        )


def draw_if_it_fits(board: Board, width: int, overlay: Overlay | None = None) -> list[Line] | None:
    if board.lattice.size > MAX_DRAWN:
        return None
    window = Viewport(board).whole(width)
    columns, rows = window.extent
    if columns > width or rows > _MOST_ROWS:
        return None
    return Drawing(board, window).lines(overlay or Overlay())
