"""The layout of a square lattice as one map: nodes in rows, and further axes as slices."""

import itertools
from dataclasses import dataclass
from functools import cache

from blindwalk.lattice.board import NO_EDGE, Board
from blindwalk.lattice.geometry import Node
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.canvas import Canvas, Place
from blindwalk_tui.art.cell import Cell, Part, Piece
from blindwalk_tui.art.lines import Run
from blindwalk_tui.art.slices import Box, link_colors, slice_name
from blindwalk_tui.art.swatches import STROKES, swatches_of

_GUTTER = 2
# Small ones would be lost on a heavy line.
_LARGE_ARROWHEADS = str.maketrans("▸◂▴▾", "►◄▲▼")


@dataclass(frozen=True)
class SquareLayout:
    """The nodes of a `box`, each drawn in a `cell`, with so many slices to a row."""

    cell: Cell
    box: Box
    per_row: int = 1

    @property
    def margin(self) -> int:
        """Columns left of the first node, for the y axis."""
        ruler = len(str(self.box.ys[-1])) if self.cell.d > 1 else 0
        return max(ruler + 1, self.cell.left + 1)

    @property
    def slice_extent(self) -> tuple[int, int]:
        """Columns and rows of one slice."""
        cell, (across, down) = self.cell, self.box.size
        ruler = len(str(self.box.xs[-1]))
        width = self.margin + (across - 1) * cell.width + 1 + max(cell.right, ruler // 2)
        # Above the top row of nodes: the slanted links, and the slice's name.
        above = cell.extra_axes + 1 if cell.extra_axes else 0
        return width, above + (down - 1) * cell.height + 2

    @property
    def extent(self) -> tuple[int, int]:
        """Columns and rows of it all."""
        slices, (width, height) = len(self.box.slices), self.slice_extent
        across, down = min(self.per_row, slices), -(-slices // self.per_row)
        return across * (width + _GUTTER) - _GUTTER, down * height

    def slices_across(self, width: int) -> int:
        """How many slices fit side by side; one even if it does not."""
        return max(1, (width + _GUTTER) // (self.slice_extent[0] + _GUTTER))

    def draw(self, board: Board) -> Canvas:
        """Put this part of the board on a canvas."""
        return _Draftsman(board, self).canvas


class _Draftsman:
    def __init__(self, board: Board, layout: SquareLayout) -> None:
        self._board, self._layout, cell = board, layout, layout.cell
        self._swatches = swatches_of(board)
        self._link, self._looks = cache(cell.link), cache(self._looks_of)
        self.canvas = Canvas(board, layout.extent[1], (cell.width, cell.height))
        width, height = layout.slice_extent
        for index, depth in enumerate(layout.box.slices):
            down, across = divmod(index, layout.per_row)
            self._draw_slice(depth, across * (width + _GUTTER), down * height)

    def _draw_slice(self, depth: Node, left: int, top: int) -> None:
        board, layout, canvas = self._board, self._layout, self.canvas
        box, cell, (width, height) = layout.box, layout.cell, layout.slice_extent
        bottom = top + height - 2
        if depth:
            name = slice_name(depth)[: width - layout.margin]
            canvas.put((top, left + layout.margin), (name, "title"))
        rows = {y: bottom - j * cell.height for j, y in enumerate(box.ys)}
        columns = {x: left + layout.margin + i * cell.width for i, x in enumerate(box.xs)}
        x_rulers = canvas.put_ruler(bottom + 1, columns, left)
        for y, row in rows.items() if cell.d > 1 else ():
            canvas.put((row, left), (str(y).rjust(layout.margin - 1), "dim"))
        links = link_colors(board, box, depth)
        for x, y in itertools.product(box.xs, box.ys):
            node, place = (x, y, *depth)[: cell.d], (rows[y], columns[x])
            glyph = glyphs.NODE if board.passable is None or node in board else glyphs.WALL
            canvas.put_node(node, place, glyph, [(rows[y], left), x_rulers[x]])
            for axis, colors in enumerate(links[x, y]):
                leaves_box = (axis == 0 and x == box.xs[-1]) or (axis == 1 and y == box.ys[-1])
                if not leaves_box:
                    self._draw_link(node, axis, colors, place)

    def _draw_link(self, root: Node, axis: int, colors: tuple[int, int], at: Place) -> None:
        lattice, palette = self._board.lattice, self._board.palette
        up, down = (root, axis), (lattice.step(root, axis), lattice.opposite(axis))
        edges = {Part.UP: [up], Part.DOWN: [down], Part.BOTH: [up, down]}
        labels = (None if color == NO_EDGE else palette.label(color) for color in colors)
        for piece in self._link(axis, *labels):
            place = at[0] - piece.row, at[1] + piece.column
            if piece.part is Part.JOINT:
                self.canvas.put(place, (piece.text, "faint"))
                continue
            color = colors[1] if piece.part is Part.DOWN else colors[0]
            self.canvas.put_edge(edges[piece.part], color, place, *self._looks(piece, color))

    def _looks_of(self, piece: Piece, color: int) -> tuple[Run, Run, Run | None]:
        """A piece plain, lit, and muted while others are lit."""
        cell, ink = self._layout.cell, self._swatches.ink
        stroke = self._swatches.stroke(color) if cell.stroked else STROKES[0]
        if piece.is_label:
            plain = piece.text, ink(color, "label" if cell.bold else "edge")
            return plain, (piece.text, ink(color, "lit")), None
        shape = piece.text.translate(_LARGE_ARROWHEADS) if cell.stroked else piece.text
        text = shape.replace("─", stroke.across).replace("│", stroke.upward)
        lit = shape.replace("─", stroke.lit_across).replace("│", stroke.lit_upward)
        muted = (text, ink(color, "muted")) if cell.stroked else None
        if not cell.lettered:
            # Nothing else tells the color, so it is drawn boldly until others need the light.
            text = lit
        return (text, ink(color)), (lit, ink(color, "bright")), muted
