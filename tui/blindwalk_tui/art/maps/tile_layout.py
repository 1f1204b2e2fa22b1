"""A board whose colors are on its nodes, as solid tiles. On a slanted lattice they lie like bricks.

A tile has three places in its middle row: one for a mark, its label, and one for a portal.
"""

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.pictures.plane import Box, slant_of
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.maps.canvas import Canvas, EdgeKey, Place
from blindwalk_tui.art.maps.layout import Layout, SlicePlaces
from blindwalk_tui.art.maps.portals import portal_ends
from blindwalk_tui.art.swatches import swatches_of

# From snug to roomy: columns of padding at the left, the gap, and what fills each row.
_LEVELS = ((0, 1, "t▀"), (0, 2, "▄t▀"), (1, 2, "█t█ "))
_TEXT_ROW = "t"


class TileLayout(Layout, frozen=True, kw_only=True):
    """The layout of a board of tiles.

    `rows` has a character for each row of a tile. The last row also takes a wall below it.
    """

    label_width: int
    pad: int
    gap: int
    rows: str

    @property
    def tile_width(self) -> int:
        """Columns of one tile."""
        width = self.label_width + 2 * self.pad + self.gap + 1
        # An even pitch, so that each row can start half a tile further right.
        return width + (width + self.gap) % 2 if slant_of(self.lattice) else width

    @property
    def pitch(self) -> tuple[int, int]:
        """Columns and rows from tile to tile, with the gap."""
        return self.tile_width + self.gap, len(self.rows)

    @property
    def overhang(self) -> tuple[int, int, int, int]:
        """How far a tile reaches past its label, with a column on the left for a portal's exit."""
        above = self.rows.index(_TEXT_ROW)
        return self._inset + 1, self.tile_width - self._inset - 1, above, len(self.rows) - above - 1

    @property
    def lettered(self) -> bool:
        """Whether labels stand out. They do, since each tile bears its own."""
        return True

    @property
    def _inset(self) -> int:
        """Columns left of the label, which is where a tile's node is counted to stand."""
        return self.pad + 1

    def draw_nodes(self, board: Board, canvas: Canvas, places: SlicePlaces) -> None:
        """Draw each tile with its bars and portals. It is lit for any edge that lands on it."""
        for node, (row, column) in places.nodes.items():
            if board.passable is not None and node not in board:
                canvas.put_node(node, (row, column), glyphs.WALL, places.rulers[node])
                continue
            corner = row - self.overhang[2], column - self._inset
            texts = self._texts(board, node, corner)
            walls = self._walls(board, node, corner, places)
            color, edges = board.tile(node), ways_in(board, node)
            ink = swatches_of(board).ink
            canvas.put_node(node, (row, column - 1), (" ", "text"), places.rulers[node])
            for place, text in texts.items():
                if text.strip("▀▄█") or not text:
                    looks = ink(color, "lit"), ink(color, "lit"), ink(color, "shaded")
                else:
                    looks = ink(color), ink(color), ink(color, "shade")
                canvas.put_edge(edges, color, place, *((text, look) for look in looks))
            for place, text in walls.items():
                canvas.put(place, (text, "title"))
            self._draw_portal_ends(board, canvas, node, (row, corner[1]))

    def _texts(self, board: Board, node: Node, corner: Place) -> dict[Place, str]:
        """The tile in pieces. Its last row is in halves, and either can give way to a wall."""
        (top, left), width = corner, self.tile_width
        texts = {}
        for row, fill in enumerate(self.rows, top):
            if fill == _TEXT_ROW:
                label = board.palette.label(board.tile(node))
                texts[row, left] = " " * self.pad
                texts[row, left + self.pad] = " "
                texts[row, left + self._inset] = label.ljust(width - self._inset - 1)
                texts[row, left + width - 1] = " "
            elif fill != " ":
                texts[row, left] = fill * (width // 2)
                texts[row, left + width // 2] = fill * (width - width // 2)
        return texts

    def _walls(
        self, board: Board, node: Node, corner: Place, places: SlicePlaces
    ) -> dict[Place, str]:
        """Bars right of the tile and under it, where the tile next to it cannot be reached."""
        if board.passable is None:
            return {}
        lattice, (top, left), width = self.lattice, corner, self.tile_width
        bottom, walls = top + len(self.rows) - 1, {}
        halves = {
            (bottom, left): "━" * (width // 2),
            (bottom, left + width // 2): "━" * (width - width // 2),
        }
        for direction in lattice.directions:
            other = lattice.step(node, direction)
            if other not in board or board.color(node, direction) is not None:
                continue
            if other[2:] > node[2:]:
                walls[top + self.overhang[2], left + width - 1] = "┓"
            elif other not in places.nodes:
                continue
            elif direction == 0:
                rows = (row for row, fill in enumerate(self.rows, top) if fill in "t█")
                walls |= {(row, left + width): "┃" for row in rows}
            elif other[1:2] < node[1:2]:
                side = places.nodes[other][1] - places.nodes[node][1]
                first, second = halves.items()
                walls |= dict([first] if side < 0 else [second] if side > 0 else [first, second])
        return walls

    def _draw_portal_ends(self, board: Board, canvas: Canvas, node: Node, at: Place) -> None:
        """Draw a portal's entrance at this tile's right end, and an exit just left of it."""
        (row, left), ends = at, portal_ends(board)
        if portal := ends.entrances.get(node):
            canvas.put((row, left + self.tile_width - 1), portal.entrance)
        if portal := ends.exits.get(node):
            canvas.put((row, left - 1), portal.exit)


def ways_in(board: Board, node: Node) -> list[EdgeKey]:
    """Every edge that lands on this tile, and so shows its color."""
    lattice = board.lattice
    tails = ((lattice.step(node, lattice.opposite(k)), k) for k in lattice.directions)
    edges = [edge for edge in tails if board.color(*edge) is not None]
    portal = portal_ends(board).exits.get(node)
    return [*edges, portal.edge] if portal else edges


def tile_layouts(board: Board, box: Box, half_blocks: bool) -> list[Layout]:
    """The ways to draw this board, from snug to roomy. ASCII has no `half_blocks`."""
    label = max(swatches_of(board).widths)
    return [
        TileLayout(
            lattice=board.lattice,
            box=box,
            label_width=label,
            pad=pad,
            gap=gap,
            rows=rows if half_blocks else "".join(" " if c != _TEXT_ROW else c for c in rows),
        )
        for pad, gap, rows in _LEVELS
    ]
