"""A scheme's board as layers: one small map for each heading or class, since a color tells its own.

A layer writes each link's color just right of the link's root, or each tile's on its node, and
fills the cell with its hue. So the rule of a coloring shows as stripes, diagonals or checks.
"""

from collections.abc import Hashable, Sequence

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.board import Board
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Node
from blindwalk.pictures.plane import Box, slice_name
from blindwalk.schemes.scheme import Scheme
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, Run, shorten
from blindwalk_tui.art.maps.canvas import Canvas, EdgeKey, Overlay, Place
from blindwalk_tui.art.maps.layer_grid import LayerGrid, best_grid
from blindwalk_tui.art.maps.link_colors import link_colors
from blindwalk_tui.art.maps.portals import portal_ends
from blindwalk_tui.art.maps.tile_layout import ways_in
from blindwalk_tui.art.maps.viewport import Viewport
from blindwalk_tui.art.swatches import swatches_of

# What a node has in a layer: a color, and the edges that show it.
_Reading = tuple[int, list[EdgeKey]]


class Layers(Viewport):
    """A viewport with a small map for each layer.

    If not all fit, it shows those of the newest colors.
    """

    def __init__(self, board: Board, scheme: Scheme) -> None:
        super().__init__(board)
        self._scheme, self._swatches = scheme, swatches_of(board)
        self._layers = _layers_in_order(board, scheme)
        self._by_interest = list(self._layers)
        self._snug = 1 + max(self._swatches.widths)
        self._grid = LayerGrid(board.lattice, self.slices.far_box((1, 1)), (self._snug, 1), 1, 1)

    @property
    def extent(self) -> tuple[int, int]:
        """The columns and rows of the grid of layers."""
        return self._grid.extent

    @property
    def pages(self) -> bool:
        """Whether some slices or layers are out of sight."""
        return super().pages or self._grid.layers < len(self._layers)

    def sights(self, observations: Sequence[Observation]) -> Sequence[Observation]:
        """The latest color seen in each layer, oldest first."""
        return [Observation(color) for color in self._latest(observations).values()]

    def attend(self, observations: Sequence[Observation]) -> None:
        """Put the layers of the newest colors first."""
        newest = list(self._latest(observations))[::-1]
        self._by_interest = newest + [layer for layer in self._layers if layer not in newest]

    def turn_page(self, by: int) -> None:
        """Show the next slices, and after the last of them the next layers."""
        super().turn_page(by)
        if self._slice == 0:
            turn = by * self._grid.layers % len(self._layers)
            self._by_interest = self._by_interest[turn:] + self._by_interest[:turn]

    def caption(self) -> str:
        """What is on show, with how many of the layers if not all."""
        parts = [super().caption()]
        if self._grid.layers < len(self._layers):
            parts.append(f"{self._grid.layers} of {len(self._layers)} layers")
        return ", ".join(filter(None, parts))

    def lines(self, overlay: Overlay) -> list[Line]:
        """The layers under an overlay.

        A lit one's title tells its latest color, the newest in gold.
        """
        latest = self._latest(overlay.lit)
        titles: dict[Place, Run] = {}
        for number, layer in enumerate(self._shown):
            if layer in latest:
                ink = "gold" if layer == list(latest)[-1] else "title"
                titles[self._grid.title_place(number)] = self._title(layer, latest[layer]), ink
        return self.canvas.lines(overlay, titles)

    def _latest(self, observations: Sequence[Observation]) -> dict[int, int]:
        """The latest color of each layer, the newest last. Bumps and portals are in no layer."""
        latest: dict[int, int] = {}
        for color, _ in observations:
            if color is not None and color < self._scheme.palette.size:
                latest.pop(self._scheme.layer(color), None)
                latest[self._scheme.layer(color)] = color
        return latest

    @property
    def _shown(self) -> tuple[int, ...]:
        chosen = self._by_interest[: self._grid.layers]
        return tuple(layer for layer in self._layers if layer in chosen)

    def _canvas_key(self) -> Hashable:
        return super()._canvas_key(), self._shown

    def _choose_layout(self) -> Box:
        self._grid = best_grid(self.board.lattice, len(self._layers), self._snug, self.room)
        return self._grid.box

    def _title(self, layer: int, color: int | None) -> str:
        name, width = self._scheme.layer_name(layer), self._grid.layer_width
        text = f"{name} not seen" if color is None else f"{name} showed {color}"
        if len(text) > width:
            text = name if color is None else f"{name}: {color}"
        return shorten(text, width).ljust(width)

    def _draw(self, box: Box) -> Canvas:
        grid = self._grid
        canvas = Canvas(self.board, grid.extent[1], (grid.pitch[0] + 1, grid.pitch[1]))
        for number, layer in enumerate(self._shown):
            canvas.put(grid.title_place(number), (self._title(layer, None), "dim"))
        for index, depth in enumerate(box.slices):
            readings = self._readings(box, depth)
            for number, layer in enumerate(self._shown):
                top, left = grid.corner(number)
                corner = top + grid.head, left + index * (grid.slice_width + 1)
                self._draw_slice(
                    canvas, box, depth, readings[layer], corner, grid.ruler_row(number)
                )
        return canvas

    def _readings(self, box: Box, depth: Node) -> dict[int, dict[Node, _Reading]]:
        """What each node of a slice shows, by layer and then by node."""
        board, lattice = self.board, self.board.lattice
        readings: dict[int, dict[Node, _Reading]] = {layer: {} for layer in self._layers}
        for root, links in link_colors(board, box, depth).items():
            if board.tiles:
                if root in board:
                    color = board.tile(root)
                    readings[self._scheme.layer(color)][root] = color, ways_in(board, root)
                continue
            for axis, colors in enumerate(links):
                edges = (root, axis), (lattice.step(root, axis), lattice.opposite(axis))
                for edge, color in zip(edges, colors, strict=True):
                    if color != NO_EDGE:
                        layer = readings[self._scheme.layer(color)]
                        layer.setdefault(root, (color, []))[1].append(edge)
        return readings

    def _draw_slice(
        self,
        canvas: Canvas,
        box: Box,
        depth: Node,
        readings: dict[Node, _Reading],
        corner: Place,
        ruler_row: int,
    ) -> None:
        grid, lattice, (top, left) = self._grid, self.board.lattice, corner
        width, height = grid.pitch
        if depth:
            canvas.put((top - 1, left), (slice_name(depth)[: grid.slice_width], "dim"))
        columns = {x: left + i * width for i, x in enumerate(box.xs)}
        middles = {x: column + self._inset + 1 for x, column in columns.items()}
        x_rulers = canvas.put_ruler(ruler_row, middles, left)
        for j, y in enumerate(box.ys):
            row, shift = top + (len(box.ys) - 1 - j) * height, grid.shift(j)
            y_ruler = row + height // 2, shift
            if grid.margin:
                canvas.put(y_ruler, (str(y).rjust(grid.margin - 1), "dim"))
            for x in box.xs:
                if (node := (x, y, *depth)[: lattice.d]) in lattice:
                    place, rulers = (row, columns[x] + shift), [y_ruler, x_rulers[x]]
                    self._draw_cell(canvas, node, readings, place, rulers)

    @property
    def _inset(self) -> int:
        """Columns left of a node's spot."""
        return (self._grid.pitch[0] - self._snug) // 2

    def _draw_cell(
        self,
        canvas: Canvas,
        node: Node,
        readings: dict[Node, _Reading],
        at: Place,
        rulers: list[Place],
    ) -> None:
        """Draw a node's spot, which marks take, and right of it the label, which nothing covers."""
        board, (width, height), (top, left) = self.board, self._grid.pitch, at
        spot = top + height // 2, left + self._inset
        floor = board.passable is None or node in board
        canvas.put_node(node, spot, ("·", "faint") if floor else glyphs.WALL, rulers)
        if node in readings:
            color, edges = readings[node]
            # Two dim hues can look alike, so a spare column parts one stripe from the next.
            beside = readings.get((node[0] + 1, *node[1:]))
            if beside and beside[0] != color and width > self._snug:
                width -= 1
            band, lit = self._swatches.ink(color, "band"), self._swatches.ink(color, "lit")
            texts = {(row, left): " " * width for row in range(top, top + height)}
            texts[spot[0], left] = " " * self._inset
            texts[spot] = " "
            texts[spot[0], spot[1] + 1] = str(color).ljust(width - self._inset - 1)
            for place, text in texts.items():
                canvas.put_edge(edges, color, place, (text, band), (text, lit))
        ends = portal_ends(board)
        if node in ends.entrances:
            canvas.put(spot, ends.entrances[node].entrance)
        elif node in ends.exits:
            canvas.put(spot, ends.exits[node].exit)


def _layers_in_order(board: Board, scheme: Scheme) -> list[int]:
    """The layers to draw, with an axis's two ways side by side. An axis with no links has none."""
    lattice, layers = board.lattice, range(scheme.layers)
    if board.tiles:
        return list(layers)
    return [k for k in sorted(layers, key=lattice.axis) if lattice.links_along[lattice.axis(k)]]
