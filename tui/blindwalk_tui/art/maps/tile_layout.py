"""A board whose colors are on its nodes, as solid tiles.

On a triangular lattice they lie like bricks, and on a honeycomb lines join those that are
neighbors. A tile's middle row has three places: one for a mark, its label, and one for a portal.
"""

import math

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node
from blindwalk.pictures.plane import Box, slant_of
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Run
from blindwalk_tui.art.maps.canvas import Canvas, EdgeKey, Place
from blindwalk_tui.art.maps.layout import Layout, SlicePlaces
from blindwalk_tui.art.maps.portals import portal_ends
from blindwalk_tui.art.swatches import swatches_of

# From snug to roomy: columns of padding at the left, the gap, and what fills each row.
_LEVELS = ((0, 1, "t▀"), (0, 2, "▄t▀"), (1, 2, "█t█ "))
_TEXT_ROW = "t"
# By their number, the rows of a tile on a honeycomb, which leave room for slanting lines.
_HONEYCOMB_ROWS = {2: "t ", 3: "t  ", 4: "▄t▀ "}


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
        """How far a tile reaches past its label, with a column of air on the left."""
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
                wall = (" ", "text") if self.lattice.kind == "hexagonal" else glyphs.WALL
                canvas.put_node(node, (row, column), wall, places.rulers[node])
                continue
            corner = row - self.overhang[2], column - self._inset
            texts = self._texts(board, node, corner)
            exit_place = self._exit_place(board, node, (row, corner[1]))
            if exit_place:
                texts[exit_place] = portal_ends(board).exits[node].name
            color, edges = board.tile(node), ways_in(board, node)
            ink = swatches_of(board).ink
            canvas.put_node(node, (row, column - 1), (" ", "text"), places.rulers[node])
            for place, text in texts.items():
                if text.strip("▀▄█") or not text:
                    looks = ink(color, "lit"), ink(color, "lit"), ink(color, "shaded")
                else:
                    looks = ink(color), ink(color), ink(color, "shade")
                canvas.put_edge(edges, color, place, *((text, look) for look in looks))
            for place, run in self._between(board, node, corner, places).items():
                canvas.put(place, run)
            if portal := portal_ends(board).entrances.get(node):
                canvas.put((row, corner[1] + self.tile_width - 1), portal.entrance)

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

    def _between(
        self, board: Board, node: Node, corner: Place, places: SlicePlaces
    ) -> dict[Place, Run]:
        """What is drawn between a tile and those right of it and under it."""
        walls = self._walls(board, node, corner, places)
        return {place: (text, "title") for place, text in walls.items()}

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

    def _exit_place(self, board: Board, node: Node, at: Place) -> Place | None:
        """Where a portal that ends here is written: at the tile's right end, if that is free."""
        (row, left), ends = at, portal_ends(board)
        if node not in ends.exits:
            return None
        return row, left + (self.pad if node in ends.entrances else self.tile_width - 1)


class HoneycombLayout(TileLayout, frozen=True, kw_only=True):
    """Tiles on a hexagonal lattice. Few of them touch, so a line joins each to its neighbors."""

    def _between(
        self, board: Board, node: Node, corner: Place, places: SlicePlaces
    ) -> dict[Place, Run]:
        (row, column), left, height = places.nodes[node], corner[1], len(self.rows)
        middle, lines = left + (self.tile_width - 1) / 2, {}
        free_rows = [
            n for n in range(1, height) if self.rows[(n + self.overhang[2]) % height] == " "
        ]
        for direction in self.lattice.directions:
            other = places.nodes.get(self.lattice.step(node, direction))
            if other is None or board.color(node, direction) is None:
                continue
            if other[0] == row and other[1] > column:
                lines[row, left + self.tile_width] = "─" * self.gap
            elif other[0] > row:
                for n in free_rows:
                    x = middle + (other[1] - column) * n / height
                    # Halves round toward the tile, so that the two slants mirror each other.
                    if other[1] > column:
                        lines[row + n, math.ceil(x - 0.5)] = "╲"
                    else:
                        lines[row + n, math.floor(x + 0.5)] = "╱"
        return {place: (text, "text") for place, text in lines.items()}


def tile_layout(
    lattice: Lattice, box: Box, label_width: int, pad: int, gap: int, rows: str
) -> TileLayout:
    """The layout of tiles at one level of roominess."""
    layout = TileLayout
    if lattice.kind == "hexagonal":
        layout, rows = HoneycombLayout, _HONEYCOMB_ROWS[len(rows)] if rows.strip("t ") else rows
    return layout(lattice=lattice, box=box, label_width=label_width, pad=pad, gap=gap, rows=rows)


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
    layouts: list[Layout] = []
    for pad, gap, rows in _LEVELS:
        drawn = rows if half_blocks else "".join(c if c == _TEXT_ROW else " " for c in rows)
        layouts.append(tile_layout(board.lattice, box, label, pad, gap, drawn))
    return layouts
