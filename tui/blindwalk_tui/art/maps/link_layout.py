"""A board whose colors are on its links, on any lattice: nodes as dots, and lines between them."""

from functools import cache

from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Node
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Run
from blindwalk_tui.art.maps.canvas import Canvas, Place
from blindwalk_tui.art.maps.layout import Layout, SlicePlaces
from blindwalk_tui.art.maps.link_colors import link_colors
from blindwalk_tui.art.maps.pieces import Cell, LinkPiece, Part
from blindwalk_tui.art.maps.portals import portal_ends
from blindwalk_tui.art.swatches import STROKES, swatches_of

# Small ones would be lost on a heavy line.
_LARGE_ARROWHEADS = str.maketrans("▸◂▴▾", "►◄▲▼")


class LinkLayout(Layout, frozen=True, kw_only=True):
    """The layout of a board of colored links. The `cell` says how those of one node are drawn."""

    cell: Cell

    @property
    def pitch(self) -> tuple[int, int]:
        """Columns and rows from node to node, which are the cell's size."""
        return self.cell.width, self.cell.height

    @property
    def overhang(self) -> tuple[int, int, int, int]:
        """How far labels, portals and slanted links reach past the outermost nodes."""
        cell, slanted_links = self.cell, max(0, self.lattice.d - 2)
        if cell.portal_width:
            return cell.left + 1, max(cell.right, cell.portal_width), slanted_links, 0
        return cell.left, cell.right, slanted_links, 0

    @property
    def shared_columns(self) -> int:
        """The columns in which labels of upward links may stand over the y axis's numbers."""
        return min(self.cell.left, len(str(self.box.ys[-1])))

    @property
    def lettered(self) -> bool:
        """Whether the links' labels stand out, which they do not if they are small and gray."""
        return self.cell.lettered and not self.cell.quiet_labels

    def draw_nodes(self, board: Board, canvas: Canvas, places: SlicePlaces) -> None:
        """Draw a slice's nodes, and each link whose other end is on show or on another slice."""
        pen, links = _Pen(board, canvas, self.cell), link_colors(board, self.box, places.depth)
        # Between slanting rows, a wall reads better as empty space.
        wall = glyphs.WALL if self.lattice.kind == "square" else (" ", "text")
        for node, place in places.nodes.items():
            glyph = glyphs.NODE if board.passable is None or node in board else wall
            canvas.put_node(node, place, glyph, places.rulers[node])
            pen.draw_portal_ends(node, place)
            for axis, colors in enumerate(links[node]):
                head = self.lattice.step(node, axis)
                if head in places.nodes or head[2:] != node[2:]:
                    pen.draw_link(node, axis, colors, place)


class _Pen:
    def __init__(self, board: Board, canvas: Canvas, cell: Cell) -> None:
        self._board, self._canvas, self._cell = board, canvas, cell
        self._swatches, self._ends = swatches_of(board), portal_ends(board)
        self._link, self._looks = cache(cell.link), cache(self._looks_of)

    def draw_link(self, root: Node, axis: int, colors: tuple[int, int], at: Place) -> None:
        lattice, palette = self._board.lattice, self._board.palette
        head = lattice.step(root, axis)
        up, down = (root, axis), (head, lattice.opposite(axis))
        edges = {Part.UP: [up], Part.DOWN: [down], Part.BOTH: [up, down]}
        labels = (None if color == NO_EDGE else palette.label(color) for color in colors)
        clear = (
            self._cell.portal_width if root in self._ends.entrances else 0,
            1 if head in self._ends.exits else 0,
        )
        for piece in self._link(axis, *labels, clear):
            place = at[0] - piece.row, at[1] + piece.column
            if piece.part is Part.JOINT:
                self._canvas.put(place, (piece.text, "faint"))
                continue
            color = colors[1] if piece.part is Part.DOWN else colors[0]
            self._canvas.put_edge(edges[piece.part], color, place, *self._looks(piece, color))

    def draw_portal_ends(self, node: Node, at: Place) -> None:
        """Draw a portal's entrance just right of this node, and a portal's exit just left of it."""
        row, column = at
        if portal := self._ends.entrances.get(node):
            self._canvas.put((row, column + 1), portal.entrance)
            label = self._board.palette.label(portal.color)
            if len(label) < self._cell.portal_width:
                run = label, self._swatches.ink(portal.color, "label")
                lit = label, self._swatches.ink(portal.color, "lit")
                self._canvas.put_edge([portal.edge], portal.color, (row, column + 2), run, lit)
        if portal := self._ends.exits.get(node):
            lit = portal.name, self._swatches.ink(portal.color, "lit")
            self._canvas.put_edge([portal.edge], portal.color, (row, column - 1), portal.exit, lit)

    def _looks_of(self, piece: LinkPiece, color: int) -> tuple[Run, Run, Run | None]:
        """A piece plain, lit, and muted while others are lit."""
        cell, ink = self._cell, self._swatches.ink
        if piece.is_label and cell.quiet_labels:
            small = piece.text.lower()
            return (small, "dim"), (small, ink(color, "bright")), None
        if piece.is_label:
            plain = piece.text, ink(color, "label" if cell.bold else "edge")
            return plain, (piece.text, ink(color, "lit")), None
        stroke = self._swatches.stroke(color) if cell.stroked else STROKES[0]
        shape = piece.text.translate(_LARGE_ARROWHEADS) if cell.stroked else piece.text
        text = shape.replace("─", stroke.across).replace("│", stroke.upward)
        lit = shape.replace("─", stroke.lit_across).replace("│", stroke.lit_upward)
        muted = (text, ink(color, "muted")) if cell.stroked else None
        if cell.heavy:
            text = lit
        return (text, ink(color)), (lit, ink(color, "bright")), muted
