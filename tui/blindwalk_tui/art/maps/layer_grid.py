"""Where the layers of a board lie on the screen, and the largest arrangement that fits."""

import itertools
from collections.abc import Iterator

from msgspec import Struct, structs

from blindwalk.lattice.geometry import Lattice
from blindwalk.pictures.plane import Box, Slices, slant_of
from blindwalk_tui.art.maps.canvas import Place
from blindwalk_tui.art.maps.viewport import MOST_SLICES

# (least columns, rows) for a node, from roomy to snug.
_LEVELS = ((6, 3), (4, 2), (4, 1), (3, 1), (2, 1))
# Scrolling layers smaller than this show no pattern, and one large layer is better.
_ENOUGH_NODES = 5
_TITLE = len("→ showed 00")


class LayerGrid(Struct, frozen=True):
    """So many `layers` of a box, `per_row` to a row. A layer has its slices side by side.

    When `airy`, the rows of layers are set apart, and each has its own ruler.
    """

    lattice: Lattice
    box: Box
    pitch: tuple[int, int]
    layers: int
    per_row: int
    airy: bool = False

    @property
    def margin(self) -> int:
        """Columns for the y axis."""
        return len(str(self.box.ys[-1])) + 1 if self.lattice.d > 1 else 0

    @property
    def gutter(self) -> int:
        """Columns between two layers."""
        return 3 if self.airy or len(self.box.slices) > 1 else 1

    @property
    def slice_width(self) -> int:
        """Columns of one row of nodes."""
        return self.box.size[0] * self.pitch[0]

    @property
    def layer_width(self) -> int:
        """Columns of one row of a layer. Slanting layers lean over each other."""
        return max(len(self.box.slices) * (self.slice_width + 1) - 1, _TITLE)

    @property
    def head(self) -> int:
        """Rows above a layer: its title, and the names of its slices."""
        return 2 if self.box.slices[0] else 1

    @property
    def rows(self) -> int:
        """How many rows of layers there are."""
        return -(-self.layers // self.per_row)

    @property
    def extent(self) -> tuple[int, int]:
        """The columns and rows of the whole grid."""
        width = self.margin + self.per_row * (self.layer_width + self.gutter) - self.gutter
        height = self.rows * self._layer_height + (-1 if self.airy else 1)
        return width + self.shift(self.box.size[1] - 1), height

    def shift(self, rows: int) -> int:
        """The columns by which so many rows of slant move a node."""
        return int(rows * slant_of(self.lattice) * self.pitch[0])

    def corner(self, number: int) -> Place:
        """The top row of the layer at this place in the order, and its lowest node's column."""
        down, across = divmod(number, self.per_row)
        return down * self._layer_height, self.margin + across * (self.layer_width + self.gutter)

    def title_place(self, number: int) -> Place:
        """Where that layer's title starts."""
        top, left = self.corner(number)
        return top, left + self.shift(self.box.size[1] - 1)

    def ruler_row(self, number: int) -> int:
        """The row of that layer's x axis."""
        return self.corner(number)[0] + self._layer_height - 2 if self.airy else self.extent[1] - 1

    @property
    def _layer_height(self) -> int:
        return self.head + self.box.size[1] * self.pitch[1] + (2 if self.airy else 0)


def best_grid(lattice: Lattice, layers: int, snug: int, room: tuple[int, int]) -> LayerGrid:
    """As many whole layers as fit, or else part of the plane. A node needs `snug` columns."""
    whole, parts = (way(lattice, layers, snug, room) for way in (_whole_planes, _parts_of_plane))
    return next(itertools.chain(whole, parts))


def _whole_planes(
    lattice: Lattice, every: int, snug: int, room: tuple[int, int]
) -> Iterator[LayerGrid]:
    slices, (width, height) = Slices(lattice), room
    choices = [(layers, slices.count) for layers in range(every, 0, -1)]
    choices += [(1, count) for count in range(min(slices.count, width) - 1, 0, -1)]
    for layers, count in choices:
        if count > MOST_SLICES:
            continue
        box = slices.far_box(slices.plane, count)
        caption = 0 if (layers, count) == choices[0] else 1
        for (columns, rows), airy, per_row in itertools.product(
            _LEVELS, (True, False), _row_lengths(lattice, layers)
        ):
            grid = LayerGrid(lattice, box, (max(columns, snug), rows), layers, per_row, airy)
            if grid.extent[0] <= width and grid.extent[1] <= height - caption:
                yield grid


def _parts_of_plane(
    lattice: Lattice, every: int, snug: int, room: tuple[int, int]
) -> Iterator[LayerGrid]:
    """Grids for part of the plane: on every layer if enough of it shows, and at last on one."""
    slices, (width, height) = Slices(lattice), room
    for layers in every, 1:
        for per_row in _row_lengths(lattice, layers):
            least = LayerGrid(lattice, slices.far_box((1, 1)), (snug, 1), layers, per_row)
            down = min(slices.plane[1], 1 + (height - 1 - least.extent[1]) // least.rows)
            while down > 1 and least.shift(down) > width // 3:
                down -= 1
            spare = width - least.margin - least.shift(down - 1) + least.gutter
            across = min(slices.plane[0], (spare // per_row - least.gutter) // snug)
            grid = structs.replace(least, box=slices.far_box((max(1, across), max(1, down))))
            wanted = [min(side, _ENOUGH_NODES) for side in slices.plane]
            enough = across >= wanted[0] and down >= wanted[1] and grid.extent[0] <= width
            if enough or layers == 1:
                yield grid


def _row_lengths(lattice: Lattice, layers: int) -> list[int]:
    """How many layers to try in a row, pairs first. A corridor's lie one over the other."""
    if lattice.d == 1:
        return [1]
    lengths = [n for n in (2, 3, 1, 4, 5, 6) if n <= layers]
    return sorted(lengths, key=lambda n: n == 1 or layers % n > 0)
