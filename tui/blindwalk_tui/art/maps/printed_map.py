"""A board printed whole, for commands and worksheets."""

from msgspec import structs

from blindwalk.lattice.board import Board
from blindwalk.pictures.layout import MAX_DRAWN, require_drawable
from blindwalk.pictures.plane import Slices
from blindwalk_tui.art.lines import Line
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.layout import Layout
from blindwalk_tui.art.maps.single_map import layouts_for
from blindwalk_tui.art.swatches import swatches_of

_MOST_PRINTED_ROWS = 80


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


def _printed_layout(board: Board, width: int) -> Layout:
    """The layout for print, in which every link has its letter, for want of colors or a legend."""
    slices, swatches = Slices(board.lattice), swatches_of(board)
    square = board.lattice.kind == "square"
    layout, *roomier = layouts_for(board, letters=True, strokes=square and not board.tiles)
    if not (swatches.paired or board.tiles):
        # Only the roomiest slanting link has its letter on the line.
        for level in roomier[:1] if square else roomier:
            if level.extent[0] <= width:
                layout = level
    box = slices.far_box(slices.plane, slices.count)
    return structs.replace(layout, box=box, per_row=layout.slices_across(width))
