"""Part of a board as lines of text, drawn once and then touched up for each frame."""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache, partial

from blindwalk.analysis.tracker import Observation
from blindwalk.lattice.board import NO_EDGE, Board
from blindwalk.lattice.geometry import Node
from blindwalk_tui.art.cell import Cell
from blindwalk_tui.art.lines import Line, Run
from blindwalk_tui.art.slices import slice_name
from blindwalk_tui.art.themes import hue, hue_of

_GUTTER = 2
Edge = tuple[Node, int]
_Place = tuple[int, int]


@dataclass(frozen=True)
class Overlay:
    """`lit` lights every edge that could have shown it, and `walks` the edges that they cross."""

    nodes: Mapping[Node, Run] = field(default_factory=dict)
    lit: Observation | None = None
    walks: Sequence[Sequence[Node]] = ()


@dataclass(frozen=True)
class Window:
    """A box of `size` nodes from `corner` in x and y, on each of `slices`, so many to a row."""

    cell: Cell
    corner: tuple[int, int]
    size: tuple[int, int]
    slices: tuple[Node, ...]
    per_row: int

    @property
    def margin(self) -> int:
        """Columns left of the first node, for the y axis."""
        ruler = len(str(self.corner[1] + self.size[1] - 1)) if self.cell.d > 1 else 0
        return max(ruler + 1, self.cell.left + 1)

    @property
    def tile(self) -> tuple[int, int]:
        """Columns and rows of one slice."""
        cell = self.cell
        ruler = len(str(self.corner[0] + self.size[0] - 1))
        width = self.margin + (self.size[0] - 1) * cell.width + 1 + max(cell.right, ruler // 2)
        return width, (self.size[1] - 1) * cell.height + 2 + cell.extra_axes + (cell.extra_axes > 0)

    @property
    def extent(self) -> tuple[int, int]:
        across, down = min(self.per_row, len(self.slices)), -(-len(self.slices) // self.per_row)
        return across * (self.tile[0] + _GUTTER) - _GUTTER, down * self.tile[1]

    def tiles_across(self, width: int) -> int:
        """How many slices fit side by side; one even if it does not."""
        return max(1, (width + _GUTTER) // (self.tile[0] + _GUTTER))


@lru_cache(1024)
def _lit(run: Run) -> Run:
    return run[0], f"lit {run[1].partition(' ')[2]}"


class Drawing:
    def __init__(self, board: Board, window: Window, offset: tuple[int, int] = (0, 0)) -> None:
        self._board, self._window = board, window
        self.spots: dict[Node, _Place] = {}
        self._pieces: dict[_Place, Run] = {}
        # Where each node, each edge and each (color, direction) is drawn.
        self._edges: defaultdict[Edge, list[_Place]] = defaultdict(list)
        self._sights: defaultdict[tuple[int, int], list[_Place]] = defaultdict(list)
        self._rulers: dict[Node, tuple[_Place, _Place]] = {}
        self._hue = cache(partial(hue_of, board.palette))
        self._link = cache(window.cell.link)
        width, height = window.tile
        for index, depth in enumerate(window.slices):
            down, across = divmod(index, window.per_row)
            self._draw_slice(
                depth, offset[0] + across * (width + _GUTTER), offset[1] + down * height
            )
        self._index: dict[_Place, int] = {}
        self._rows = self._compile(offset[1] + window.extent[1])

    def lines(self, overlay: Overlay) -> list[Line]:
        changes = {place: _lit(self._pieces[place]) for place in self._lit_places(overlay)}
        for node, run in overlay.nodes.items():
            if place := self.spots.get(node):
                changes[place] = run
                if run[1] == "cursor":
                    rulers = (at for at in self._rulers.get(node, ()) if at in self._pieces)
                    changes |= {at: (self._pieces[at][0], "key") for at in rulers}
        touched: dict[int, list[Run]] = {}
        for place, run in changes.items():
            if place[0] not in touched:
                touched[place[0]] = list(self._rows[place[0]])
            touched[place[0]][self._index[place]] = run
        return [tuple(touched[y]) if y in touched else row for y, row in enumerate(self._rows)]

    def node_at(self, x: int, y: int) -> Node | None:
        """The node nearest a click, if it is within half a cell."""
        cell = self._window.cell
        near = [
            (abs(x - column) + 2 * abs(y - row), node)
            for node, (row, column) in self.spots.items()
            if 2 * abs(x - column) <= cell.width and 2 * abs(y - row) <= cell.height
        ]
        return min(near)[1] if near else None

    def _lit_places(self, overlay: Overlay) -> Iterator[_Place]:
        lattice = self._board.lattice
        if overlay.lit and (color := overlay.lit.color) is not None:
            ways = lattice.directions if overlay.lit.direction is None else [overlay.lit.direction]
            for direction in ways:
                yield from self._sights.get((color, direction), ())
        for walk in overlay.walks:
            for tail, head in itertools.pairwise(walk):
                if tail != head:
                    yield from self._edges.get((tail, lattice.direction(tail, head)), ())

    def _draw_slice(self, depth: Node, left: int, top: int) -> None:
        board, window, cell = self._board, self._window, self._window.cell
        lattice, d = board.lattice, board.lattice.d
        corner, size = (*window.corner, *depth)[:d], (*window.size, *[1] * len(depth))[:d]
        ups = board.window(corner, size)[:d].reshape(d, *window.size).tolist()
        downs = [self._coming_down(corner, size, axis) for axis in range(d)]
        bottom = top + window.tile[1] - 2
        if depth:
            name = slice_name(depth)
            self._pieces[top, left + window.margin] = (
                name[: window.tile[0] - window.margin],
                "title",
            )
        self._draw_rulers(left, bottom)
        for i, j in itertools.product(*map(range, window.size)):
            node = (window.corner[0] + i, window.corner[1] + j, *depth)[:d]
            row, column = bottom - j * cell.height, left + window.margin + i * cell.width
            wall = board.passable is not None and node not in board
            self._pieces[row, column] = (
                ("░", "faint") if wall else ("●", "text") if cell.paired else ("●", "dim")
            )
            self.spots[node] = row, column
            self._rulers[node] = (row, left), (bottom + 1, column - (len(str(node[0])) - 1) // 2)
            for axis in range(d):
                if axis < 2 and (i, j)[axis] == window.size[axis] - 1:
                    continue
                colors = ups[axis][i][j], downs[axis][i][j]
                labels = (None if c == NO_EDGE else board.palette.label(c) for c in colors)
                edges = (node, axis), (lattice.step(node, axis), axis + d)
                for piece in self._link(axis, *labels):
                    place, color = (row - piece.row, column + piece.column), colors[piece.edge % 2]
                    ink = hue(self._hue(color), "label" if piece.is_label and cell.bold else "edge")
                    self._pieces[place] = piece.text, "faint" if piece.edge == 3 else ink
                    for edge in edges if piece.edge == 2 else edges[piece.edge : piece.edge + 1]:
                        self._edges[edge].append(place)
                        self._sights[color, edge[1]].append(place)

    def _coming_down(self, corner: Node, size: Node, axis: int) -> list[list[int]]:
        """The color of the edge that comes down an axis to each node of the box."""
        lattice = self._board.lattice
        room = min(size[axis], lattice.shape[axis] - corner[axis] - 1)
        width, height = self._window.size
        colors = [[NO_EDGE] * height for _ in range(width)]
        if room:
            box = (*size[:axis], room, *size[axis + 1 :])
            above = self._board.window(lattice.step(corner, axis), box)[lattice.d + axis]
            for i, column in enumerate(above.reshape(box[0], -1).tolist()):
                colors[i][: len(column)] = column
        return colors

    def _draw_rulers(self, left: int, bottom: int) -> None:
        window, cell = self._window, self._window.cell
        free = left
        for i in range(window.size[0]):
            label = str(window.corner[0] + i)
            column = left + window.margin + i * cell.width - (len(label) - 1) // 2
            if column >= free:
                self._pieces[bottom + 1, column] = label, "dim"
                free = column + len(label) + 1
        for j in range(window.size[1] if cell.d > 1 else 0):
            label = str(window.corner[1] + j).rjust(window.margin - 1)
            self._pieces[bottom - j * cell.height, left] = label, "dim"

    def _compile(self, height: int) -> list[Line]:
        rows: list[list[Run]] = [[] for _ in range(height)]
        ends = [0] * height
        for (y, x), run in sorted(self._pieces.items()):
            if x > ends[y]:
                rows[y].append((" " * (x - ends[y]), "text"))
            self._index[y, x] = len(rows[y])
            rows[y].append(run)
            ends[y] = x + len(run[0])
        return list(map(tuple, rows))
