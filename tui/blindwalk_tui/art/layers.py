"""A scheme's board as layers: one small map for each heading, since a color tells its own.

A layer writes each link's color just right of the link's lower end, and fills the cell with its
hue. So the rule of a coloring shows as stripes, diagonals or checks.
"""

import itertools
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.board import NO_EDGE, Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes.scheme import Scheme
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.canvas import Canvas, Overlay, Place
from blindwalk_tui.art.lines import Line, Run, shorten
from blindwalk_tui.art.slices import Box, link_colors, slice_name
from blindwalk_tui.art.swatches import swatches_of
from blindwalk_tui.art.viewport import MOST_SLICES, Viewport

# (least columns, rows) for a node, from roomy to snug.
_LEVELS = ((6, 3), (4, 2), (3, 1), (2, 1))
# Scrolling layers smaller than this show no pattern, and one large layer is better.
_ENOUGH_NODES = 5
_TITLE = len("→ not seen")


@dataclass(frozen=True)
class _Layout:
    """So many `layers` of a box, `per_row` to a row. A layer has its slices side by side."""

    box: Box
    pitch: tuple[int, int]
    layers: int
    per_row: int
    # Whether rows of layers are set apart, and each has its own ruler.
    airy: bool
    flat: bool

    @property
    def margin(self) -> int:
        return 0 if self.flat else len(str(self.box.ys[-1])) + 1

    @property
    def gutter(self) -> int:
        return 3 if self.airy or len(self.box.slices) > 1 else 1

    @property
    def slice_width(self) -> int:
        return self.box.size[0] * self.pitch[0]

    @property
    def layer_width(self) -> int:
        return max(len(self.box.slices) * (self.slice_width + 1) - 1, _TITLE + self.pitch[0] // 2)

    @property
    def head(self) -> int:
        """Rows above a layer: its title, and the names of its slices."""
        return 2 if self.box.slices[0] else 1

    @property
    def layer_height(self) -> int:
        return self.head + self.box.size[1] * self.pitch[1] + (2 if self.airy else 0)

    @property
    def rows(self) -> int:
        return -(-self.layers // self.per_row)

    @property
    def extent(self) -> tuple[int, int]:
        width = self.margin + self.per_row * (self.layer_width + self.gutter) - self.gutter
        return width, self.rows * self.layer_height + (-1 if self.airy else 1)

    def origin(self, number: int) -> Place:
        """Where the title of the layer at this place in the order starts."""
        down, across = divmod(number, self.per_row)
        return down * self.layer_height, self.margin + across * (self.layer_width + self.gutter)


class Layers(Viewport):
    """Where they do not all fit, the layers of the newest colors are shown."""

    def __init__(self, board: Board, decoder: Scheme) -> None:
        super().__init__(board)
        self._decoder, self._swatches = decoder, swatches_of(board)
        lattice = board.lattice
        # The two ways along an axis lie side by side. An axis with no links has no layer.
        by_axis = sorted(range(lattice.headings), key=lambda heading: heading % lattice.d)
        self._headings = [k for k in by_axis if lattice.shape[k % lattice.d] > 1]
        self._by_interest = list(self._headings)
        self._snug = 1 + max(self._swatches.widths), 1
        self._layout = self._grid(self.slices.far_box((1, 1)), self._snug, 1, 1, False)

    @property
    def extent(self) -> tuple[int, int]:
        return self._layout.extent

    @property
    def pages(self) -> bool:
        return super().pages or self._layout.layers < len(self._headings)

    def sights(self, observations: Sequence[Observation]) -> Sequence[Observation]:
        """The latest color seen in each layer, oldest first."""
        latest: dict[int, Observation] = {}
        for color, _ in observations:
            if color is not None:
                latest.pop(self._decoder.heading(color), None)
                latest[self._decoder.heading(color)] = Observation(color)
        return list(latest.values())

    def attend(self, observations: Sequence[Observation]) -> None:
        newest = [self._decoder.heading(color or 0) for color, _ in self.sights(observations)][::-1]
        self._by_interest = newest + [k for k in self._headings if k not in newest]

    def turn_page(self, by: int) -> None:
        """The next slices, and after the last of them the next layers."""
        super().turn_page(by)
        if self._slice == 0:
            turn = by * self._layout.layers % len(self._headings)
            self._by_interest = self._by_interest[turn:] + self._by_interest[:turn]

    def caption(self) -> str:
        parts = [super().caption()]
        if self._layout.layers < len(self._headings):
            parts.append(f"{self._layout.layers} of {len(self._headings)} layers")
        return ", ".join(filter(None, parts))

    def lines(self, overlay: Overlay) -> list[Line]:
        colors = [color for color, _ in overlay.lit if color is not None]
        titles: dict[Place, Run] = {}
        for number, heading in enumerate(self._shown):
            for color in (color for color in colors if self._decoder.heading(color) == heading):
                text = f"{self._decoder.heading_name(heading)} showed {color}"
                ink = "gold" if color == colors[-1] else "title"
                titles[self._layout.origin(number)] = self._title(text), ink
        return self.canvas.lines(overlay, titles)

    @property
    def _shown(self) -> tuple[int, ...]:
        chosen = self._by_interest[: self._layout.layers]
        return tuple(heading for heading in self._headings if heading in chosen)

    def _canvas_key(self) -> Hashable:
        return super()._canvas_key(), self._shown

    def _grid(
        self, box: Box, pitch: tuple[int, int], layers: int, per_row: int, airy: bool
    ) -> _Layout:
        return _Layout(box, pitch, layers, per_row, airy, flat=self.board.lattice.d == 1)

    def _choose_layout(self) -> Box:
        self._layout = next(itertools.chain(self._whole_planes(), self._scrolling()))
        return self._layout.box

    def _whole_planes(self) -> Iterator[_Layout]:
        """The layouts that fit without scrolling, the best first."""
        (width, height), every = self.room, len(self._headings)
        choices = [(layers, self.slices.count) for layers in range(every, 0, -1)]
        choices += [(1, slices) for slices in range(min(self.slices.count, width) - 1, 0, -1)]
        for layers, slices in choices:
            if slices > MOST_SLICES:
                continue
            box = self.slices.far_box(self.slices.plane, slices)
            caption = 0 if (layers, slices) == choices[0] else 1
            for (columns, rows), airy, per_row in itertools.product(
                _LEVELS, (True, False), self._row_lengths(layers)
            ):
                layout = self._grid(box, (max(columns, self._snug[0]), rows), layers, per_row, airy)
                if layout.extent[0] <= width and layout.extent[1] <= height - caption:
                    yield layout

    def _row_lengths(self, layers: int) -> list[int]:
        """In pairs if possible. A corridor's layers lie one over the other, to be compared."""
        if self.board.lattice.d == 1:
            return [1]
        return [n for n in (2, 3, 1, 4, 6) if layers % n == 0]

    def _scrolling(self) -> Iterator[_Layout]:
        """Part of the plane: on every layer if enough of it shows, and at last on one."""
        (width, height), plane = self.room, self.slices.plane
        for layers in len(self._headings), 1:
            for per_row in self._row_lengths(layers):
                least = self._grid(self.slices.far_box((1, 1)), self._snug, layers, per_row, False)
                spare = (width - least.margin + least.gutter) // per_row - least.gutter
                across = min(plane[0], spare // self._snug[0])
                down = min(plane[1], 1 + (height - 1 - least.extent[1]) // least.rows)
                enough = (min(side, _ENOUGH_NODES) for side in plane)
                if layers == 1 or all(a >= b for a, b in zip((across, down), enough, strict=True)):
                    layout = replace(least, box=self.slices.far_box((max(1, across), max(1, down))))
                    if layers == 1 or layout.extent[0] <= width:
                        yield layout

    def _title(self, text: str) -> str:
        return shorten(text, self._layout.layer_width).ljust(self._layout.layer_width)

    def _draw(self, box: Box) -> Canvas:
        layout = self._layout
        canvas = Canvas(self.board, layout.extent[1], (layout.pitch[0] + 1, layout.pitch[1]))
        links = [link_colors(self.board, box, depth) for depth in box.slices]
        # From the last, since layers that share a ruler find it drawn under the lowest.
        for number, heading in reversed(list(enumerate(self._shown))):
            top, left = layout.origin(number)
            title = self._title(f"{self._decoder.heading_name(heading)} not seen")
            canvas.put((top, left), (title, "dim"))
            ruler_row = top + layout.layer_height - 2 if layout.airy else layout.extent[1] - 1
            for index, depth in enumerate(box.slices):
                corner = top + layout.head, left + index * (layout.slice_width + 1)
                self._draw_slice(canvas, box, depth, heading, links[index], corner, ruler_row)
        return canvas

    def _draw_slice(
        self,
        canvas: Canvas,
        box: Box,
        depth: Node,
        heading: int,
        links: dict[tuple[int, int], list[tuple[int, int]]],
        corner: Place,
        ruler_row: int,
    ) -> None:
        layout, lattice, (top, left) = self._layout, self.board.lattice, corner
        width, height = layout.pitch
        if depth:
            canvas.put((top - 1, left), (slice_name(depth)[: layout.slice_width], "dim"))
        columns = {x: left + i * width for i, x in enumerate(box.xs)}
        middles = {x: column + width // 2 for x, column in columns.items()}
        x_rulers = canvas.put_ruler(ruler_row, middles, left)
        down, axis = divmod(heading, lattice.d)
        for j, y in enumerate(reversed(box.ys)):
            y_ruler = top + j * height + height // 2, 0
            if layout.margin:
                canvas.put(y_ruler, (str(y).rjust(layout.margin - 1), "dim"))
            for x in box.xs:
                root, place = (x, y, *depth)[: lattice.d], (top + j * height, columns[x])
                color = links[x, y][axis][down]
                self._draw_cell(canvas, root, heading, color, place, [y_ruler, x_rulers[x]])

    def _draw_cell(
        self, canvas: Canvas, root: Node, heading: int, color: int, at: Place, rulers: list[Place]
    ) -> None:
        """The node's spot, which marks take, and right of it the label, which nothing covers."""
        board, lattice, (width, height) = self.board, self.board.lattice, self._layout.pitch
        (top, left), inset = at, (width - self._snug[0] + 1) // 2 if width > 3 else 0
        spot = top + height // 2, left + inset
        if color == NO_EDGE:
            floor = board.passable is None or root in board
            canvas.put_node(root, spot, ("·", "faint") if floor else glyphs.WALL, rulers)
            return
        band, lit = self._swatches.ink(color, "band"), self._swatches.ink(color, "lit")
        canvas.put_node(root, spot, (" ", band), rulers)
        axis = heading % lattice.d
        both = [(root, axis), (lattice.step(root, axis), lattice.opposite(axis))]
        edges = [edge for edge in both if edge[1] % lattice.headings == heading]
        texts = {(row, left): " " * width for row in range(top, top + height)}
        texts[spot[0], left] = " " * inset
        texts[spot] = " "
        texts[spot[0], spot[1] + 1] = str(color).ljust(width - inset - 1)
        for place, text in texts.items():
            canvas.put_edge(edges, color, place, (text, band), (text, lit))
