"""A board on the screen as one map, with every link in its place."""

import math
from collections.abc import Sequence

from msgspec import structs

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.board import Board
from blindwalk.pictures.plane import Box, Slices
from blindwalk.schemes import scheme_of
from blindwalk_tui.art.maps.canvas import Canvas
from blindwalk_tui.art.maps.layout import Layout
from blindwalk_tui.art.maps.link_layout import LinkLayout
from blindwalk_tui.art.maps.square import square_cells
from blindwalk_tui.art.maps.tile_layout import tile_layouts
from blindwalk_tui.art.maps.triangular import triangular_cells
from blindwalk_tui.art.maps.viewport import MOST_SLICES, Viewport

_VAST = 64
_ENOUGH_NODES = 11


def layouts_for(board: Board, letters: bool, strokes: bool) -> list[Layout]:
    """The ways to draw one whole slice of this board, from snug to roomy."""
    slices = Slices(board.lattice)
    box = slices.far_box(slices.plane)
    if board.tiles:
        return tile_layouts(board, box, half_blocks=strokes)
    cells = square_cells if board.lattice.kind == "square" else triangular_cells
    return [
        LinkLayout(lattice=board.lattice, box=box, cell=cell)
        for cell in cells(board, letters, strokes)
    ]


def needs_letters(board: Board) -> bool:
    """Whether the map opens with its labels on.

    A slanting link has no stroke, and a scheme's rule speaks of its colors by number.
    """
    return board.lattice.kind != "square" or scheme_of(board) is not None


class SingleMap(Viewport):
    """A viewport with one map of the board.

    `letters` are on regardless where strokes do not tell the colors, or `strokes` is false.
    """

    def __init__(self, board: Board, letters: bool = True, strokes: bool = True) -> None:
        super().__init__(board)
        self._levels = layouts_for(board, letters, strokes)
        self._layout = self._levels[0]
        self.lettered = self._layout.lettered

    @property
    def extent(self) -> tuple[int, int]:
        """The columns and rows of the layout that was last fitted."""
        return self._layout.extent

    def sights(self, observations: Sequence[Observation]) -> Sequence[Observation]:
        """The steps to light, which is only the newest."""
        return observations[-1:]

    def _choose_layout(self) -> Box:
        self._layout = self._roomiest() or self._paged()
        return self._layout.box

    def _draw(self, box: Box) -> Canvas:
        return structs.replace(self._layout, box=box).draw(self.board)

    def _whole_plane(self, level: Layout, slices: int, per_row: int) -> Layout:
        return structs.replace(
            level, box=self.slices.far_box(self.slices.plane, slices), per_row=per_row
        )

    def _roomiest(self) -> Layout | None:
        """The largest cells at which everything fits."""
        (width, height), count = self.room, self.slices.count
        for level in reversed(self._levels if count <= MOST_SLICES else []):
            rows = math.ceil(count / level.slices_across(width))
            # Even rows look better than a full row and a straggler.
            layout = self._whole_plane(level, count, math.ceil(count / rows))
            if layout.extent[0] <= width and layout.extent[1] <= height:
                return layout
        return None

    def _scrolling(self, level: Layout) -> Layout:
        (width, height), plane = self.room, self.slices.plane

        def sized(across: int, down: int) -> Layout:
            return structs.replace(level, box=self.slices.far_box((across, down)))

        down = max(1, min(plane[1], 1 + (height - 1 - sized(1, 1).extent[1]) // level.pitch[1]))
        # Slanting rows must leave some of the width to the rows themselves.
        while down > 1 and level.shift(down) > width // 2:
            down -= 1
        across = max(1, min(plane[0], 1 + (width - sized(1, down).extent[0]) // level.pitch[0]))
        return sized(across, down)

    def _paged(self) -> Layout:
        """As many whole slices as fit, or else as much of one."""
        (width, height), plane = self.room, self.slices.plane
        layouts = list(map(self._scrolling, self._levels))
        layout = layouts[0]
        # Snug cells show most of a maze. Of a vast board they show no more that matters.
        if min(plane) > _VAST:
            layout = next((x for x in layouts[::-1] if min(x.box.size) >= _ENOUGH_NODES), layout)
        if layout.box.size != plane:
            return layout
        per_row = layout.slices_across(width)
        count = per_row * max(1, (height - 1) // layout.slice_extent[1])
        return self._whole_plane(layout, min(count, self.slices.count), per_row)
