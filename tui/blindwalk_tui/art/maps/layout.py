"""What all layouts share: where a node lies in the plane, and slices side by side."""

from abc import abstractmethod

from msgspec import Struct

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node
from blindwalk.pictures.plane import Box, slant_of, slice_name
from blindwalk_tui.art.maps.canvas import Canvas, Place

_GUTTER = 2


class Layout(Struct, frozen=True, kw_only=True):
    """The nodes of a `box` of the lattice as text, with so many slices to a row."""

    lattice: Lattice
    box: Box
    per_row: int = 1

    @property
    @abstractmethod
    def pitch(self) -> tuple[int, int]:
        """Columns and rows from node to node."""

    @property
    @abstractmethod
    def overhang(self) -> tuple[int, int, int, int]:
        """How far the drawing reaches past the outermost nodes: left, right, above and below."""

    @property
    @abstractmethod
    def lettered(self) -> bool:
        """Whether the colors' labels stand out on the map."""

    @abstractmethod
    def draw_nodes(self, board: Board, canvas: Canvas, places: "SlicePlaces") -> None:
        """Put the nodes and links of one slice on the canvas."""

    @property
    def margin(self) -> int:
        """Columns left of the first node, for the y axis."""
        left = self.overhang[0]
        if self.lattice.d == 1:
            return left + 1
        return len(str(self.box.ys[-1])) + 1 + max(0, left - self.shared_columns)

    @property
    def shared_columns(self) -> int:
        """How much of the left overhang is never in a node's own row, where its y stands."""
        return 0

    @property
    def slice_extent(self) -> tuple[int, int]:
        """Columns and rows of one slice."""
        (across, down), (_, right, above, below) = self.box.size, self.overhang
        last_column = self.margin + (across - 1) * self.pitch[0] + self.shift(down - 1)
        width = last_column + 1 + max(right, len(str(self.box.xs[-1])) // 2)
        name = 1 if self.box.slices[0] else 0
        return width, name + above + (down - 1) * self.pitch[1] + 1 + below + 1

    @property
    def extent(self) -> tuple[int, int]:
        """The columns and rows of all the slices."""
        slices, (width, height) = len(self.box.slices), self.slice_extent
        across, down = min(self.per_row, slices), -(-slices // self.per_row)
        return across * (width + _GUTTER) - _GUTTER, down * height

    def shift(self, rows: int) -> int:
        """The columns by which so many rows of slant move a node."""
        return int(rows * slant_of(self.lattice) * self.pitch[0])

    def slices_across(self, width: int) -> int:
        """How many slices fit side by side; one even if it does not."""
        return max(1, (width + _GUTTER) // (self.slice_extent[0] + _GUTTER))

    def draw(self, board: Board) -> Canvas:
        """Put this part of the board on a canvas."""
        canvas, (width, height) = Canvas(board, self.extent[1], self.pitch), self.slice_extent
        for index, depth in enumerate(self.box.slices):
            down, across = divmod(index, self.per_row)
            top, left = down * height, across * (width + _GUTTER)
            if depth:
                name, room = slice_name(depth), width - self.margin
                if len(name) > room:
                    name = name.replace(" = ", "=").replace("  ", " ")
                canvas.put((top, left + self.margin), (name[:room], "title"))
            self.draw_nodes(board, canvas, self._ruled(canvas, depth, top + height - 1, left))
        return canvas

    def _ruled(self, canvas: Canvas, depth: Node, ruler_row: int, left: int) -> "SlicePlaces":
        box, (width, height) = self.box, self.pitch
        columns = {x: left + self.margin + i * width for i, x in enumerate(box.xs)}
        x_rulers = canvas.put_ruler(ruler_row, columns, left)
        places = SlicePlaces(depth, {}, {})
        for j, y in enumerate(box.ys):
            row, shift = ruler_row - 1 - self.overhang[3] - j * height, self.shift(j)
            if self.lattice.d > 1:
                canvas.put((row, left + shift), (str(y).rjust(len(str(box.ys[-1]))), "dim"))
            for x in box.xs:
                node = (x, y, *depth)[: self.lattice.d]
                if node in self.lattice:
                    places.nodes[node] = row, columns[x] + shift
                    places.rulers[node] = [(row, left + shift), x_rulers[x]]
        return places


class SlicePlaces(Struct, frozen=True):
    """For each node of the slice at this depth: where it stands, and where its numbers do."""

    depth: Node
    nodes: dict[Node, Place]
    rulers: dict[Node, list[Place]]
