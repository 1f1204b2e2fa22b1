"""A board or a graph as SVG. Every edge has a stroke or a label, to read in black and white.

Points are complex numbers, with y downward as in SVG.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from html import escape
from typing import TextIO

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.lattice.graph import Graph
from blindwalk.schemes import scheme_of
from blindwalk_tui.art.cards import color_names
from blindwalk_tui.art.lines import safe
from blindwalk_tui.art.single_map import require_drawable
from blindwalk_tui.art.slices import Slices, slice_name
from blindwalk_tui.art.swatches import swatches_of
from blindwalk_tui.art.themes import print_color

_FONT = 14
_DIGIT = 9
_MARGIN = 44
_ROOMY_SIDE = 12
_LEGEND_PITCH = 76
_LEGEND_HEIGHT = 28
# For each stroke, the lines that make it: (width, dashes, whether it is the gap in a double line).
_STROKES = {
    "solid": [(3.0, "", False)],
    "dashed": [(3.0, "6 7", False)],
    "double": [(6.0, "", False), (2.6, "", True)],
    "dotted": [(4.0, "0 7.2", False)],
}


def write_svg(graph: Board | Graph, file: TextIO) -> None:
    """A whole SVG file."""
    parts = board_svg(graph, legend=True) if isinstance(graph, Board) else _graph_svg(graph)
    file.writelines(f"{part}\n" for part in parts)


def board_svg(board: Board, walk: Sequence[Node] = (), legend: bool = False) -> Iterator[str]:
    """The elements of a board's picture, with a walk on it. `legend` adds the colors' names."""
    require_drawable(board)
    layout = _Layout(board)
    names = color_names(board) if legend else []
    samples = range(board.palette.size) if layout.swatches.stroked else range(0)
    width = max(layout.size.real, _LEGEND_PITCH * len(samples))
    bottom = layout.size.imag + (_LEGEND_HEIGHT if samples else 0)
    yield _open(complex(width, bottom + 24 * len(names)))
    for color in samples:
        left = complex(width / 2 + _LEGEND_PITCH * (color - len(samples) / 2), bottom - 14)
        yield _text(left + 10, board.palette.label(color), print_color(board.palette, color))
        yield from _stroke(board, color, left + 26, left + 62)
    yield from (_text(complex(width / 2, bottom + 8), text) for text in names)
    yield from layout.rulers()
    for tail, head in itertools.pairwise(walk):
        if tail[2:] == head[2:]:
            yield _path([layout.spot(tail), layout.spot(head)], "#ccc", 22)
    for tail, head, color in board.edges():
        yield from layout.edge(tail, head, color)
    for rank in board.ranks().tolist():
        node = board.node(rank)
        if walk and node == walk[-1]:
            yield _dot(layout.spot(node), 9, "#000")
        else:
            yield _dot(layout.spot(node), 7 if node in walk else 4, "#fff")
    yield "</svg>"


def stroke_svg(board: Board, color: int) -> str:
    """A short length of a color's stroke, or nothing if the board is not drawn in strokes."""
    if not swatches_of(board).stroked:
        return ""
    return "".join([_open(44 + 10j), *_stroke(board, color, 4 + 5j, 40 + 5j), "</svg>"])


def _stroke(board: Board, color: int, start: complex, end: complex) -> Iterator[str]:
    for width, dashes, is_gap in _STROKES[swatches_of(board).stroke(color).name]:
        ink = "#fff" if is_gap else print_color(board.palette, color)
        yield _path([start, end], ink, width, dashes)


def extent(board: Board) -> float:
    """The longer side of the picture, in units of which a label is 14 tall."""
    size = _Layout(board).size
    return max(size.real, size.imag)


class _Layout:
    def __init__(self, board: Board) -> None:
        self.board, self.lattice = board, board.lattice
        self.swatches, d = swatches_of(board), board.lattice.d
        self.paired = self.swatches.paired
        self.label_width = max(self.swatches.widths)
        label = _DIGIT * self.label_width
        lanes = 2 if self.paired else 1
        self.pitch = 52 + lanes * (label - _DIGIT)
        if d > 2:
            # A slanted label has an arrow, and past three dimensions the name of its axis.
            self.pitch += lanes * (label + (13 if d > 3 else 4))
        self.pitch = max(self.pitch, 30 + 18 * d)
        self.slices = Slices(self.lattice)
        self.plane = self.slices.plane
        if not self.paired and d <= 2 and max(self.plane) > _ROOMY_SIDE:
            # Shorter links, so that labels stay legible when the whole is shrunk to a page.
            self.pitch = label + (33 if board.directed else 25)
        self.per_row = math.ceil(math.sqrt(self.slices.count))
        # Slanted links need room above and to the right of a slice.
        self.overhang = 0.8 * self.pitch if d > 2 else 0
        inner = self.pitch * complex(self.plane[0] - 1, self.plane[1] - 1)
        self.tile = inner + (2 * _MARGIN + self.overhang) * (1 + 1j)
        rows = math.ceil(self.slices.count / self.per_row)
        self.size = complex(self.tile.real * self.per_row, self.tile.imag * rows)

    def spot(self, node: Node) -> complex:
        row, column = divmod(self.slices.index(node), self.per_row)
        x, y = (*node, 0)[:2]
        left, bottom = column * self.tile.real, (row + 1) * self.tile.imag
        return complex(left + _MARGIN + x * self.pitch, bottom - _MARGIN - y * self.pitch)

    def rulers(self) -> Iterator[str]:
        for index in range(self.slices.count):
            depth = self.slices.depth(index)
            for x in range(self.plane[0]):
                yield _text(self.spot((x, 0, *depth)) + 32j, str(x), quiet=True)
            for y in range(self.plane[1] if self.lattice.d > 1 else 0):
                yield _text(self.spot((0, y, *depth)) - 35, str(y), quiet=True)
            if depth:
                name = slice_name(depth)
                top = self.spot((0, self.plane[1] - 1, *depth)) - self.overhang * 1j
                yield _text(top + (self.plane[0] - 1) * self.pitch / 2, name)

    def edge(self, tail: Node, head: Node, color: int) -> Iterator[str]:
        lattice = self.lattice
        direction = lattice.direction(tail, head)
        axis, up = direction % lattice.d, direction < lattice.d
        two_way = (
            not self.paired and self.board.color(head, lattice.opposite(direction)) is not None
        )
        if two_way and not up:
            return
        label, ink = self.board.palette.label(color), print_color(self.board.palette, color)
        if axis > 1:
            slant = "" if two_way else "↗" if up else "↙"
            name = AXES[axis] if lattice.d > 3 else ""
            text = name + slant + label
            root = self.spot(min(tail, head))
            tip = root + complex(12, (-26 if self.paired else -14) - 16 * (axis - 2))
            yield _path([root + 4 - 4j, tip], "#888", 1)
            # The edge that comes down is written after the one that goes up.
            room = _DIGIT * (self.label_width + 1 + len(name))
            second = self.paired and not up
            yield _text(tip + complex(room * (1.7 if second else 0.7), -7), text, ink)
            return
        start, end = self.spot(tail), self.spot(head)
        along = (end - start) / self.pitch
        # Keep to the right, as traffic does.
        aside = along * 1j if self.paired else 0
        start, end = start + 4 * aside + 8 * along, end + 4 * aside - 8 * along
        stroked = self.swatches.stroked
        if stroked:
            yield from _stroke(self.board, color, start, end if two_way else end - 8 * along)
        else:
            yield _path([start, end], ink, 1.6)
        if not two_way:
            yield _arrowhead(end, along * (1.5 if stroked else 1), ink)
        # A scheme's rule speaks of its colors by number.
        if stroked and not scheme_of(self.board):
            return
        clear = 9 if axis == 0 else 3 + _DIGIT * len(label) / 2
        yield _text((start + end) / 2 + clear * aside, label, ink)


def _graph_svg(graph: Graph) -> Iterator[str]:
    """Nodes on a circle. Edges bow to their right, so that two between one pair stay apart."""
    names = graph.names
    radius = max(110, 16 * len(names))
    center = (radius + 60 + _DIGIT * min(30, max(map(len, names)))) * (1 + 1j)
    rays = {name: 1j ** (4 * n / len(names) - 1) for n, name in enumerate(names)}
    yield _open(2 * center)
    for (tail, head), edges in itertools.groupby(graph.edges(), lambda edge: edge[:2]):
        start, end = center + radius * rays[tail], center + radius * rays[head]
        for nth, (*_, color) in enumerate(edges, 1):
            ink = print_color(graph.palette, color)
            out = (end - start) / abs(end - start) * 1j if tail != head else -rays[tail]
            bend = (start + end) / 2 + out * nth * (18 if tail != head else 40)
            points = (
                [start, bend, end]
                if tail != head
                else [start, bend + 12j * out, bend - 12j * out, end]
            )
            along = (end - points[-2]) / abs(end - points[-2])
            yield _path(points, ink, 1.6)
            if graph.directed:
                yield _arrowhead(end - 7 * along, along, ink)
            yield _text(bend, str(graph.palette.name(color)), ink)
    for name, ray in rays.items():
        yield _dot(center + radius * ray, 5, "#fff")
        clear = 18 + abs(ray.real) * _DIGIT * min(30, len(name)) / 2
        yield _text(center + (radius + clear) * ray, name)
    yield "</svg>"


def _open(size: complex) -> str:
    width, height = round(size.real), round(size.imag)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        f'height="{height}" font-family="sans-serif" font-size="{_FONT}" text-anchor="middle" '
        'stroke-linecap="round" stroke-linejoin="round" paint-order="stroke">'
        f'<rect width="{width}" height="{height}" fill="#fff"/>'
    )


def _points(points: Sequence[complex]) -> str:
    return " ".join(f"{point.real:.0f},{point.imag:.0f}" for point in points)


def _path(points: Sequence[complex], ink: str, width: float, dashes: str = "") -> str:
    look = f'fill="none" stroke="{ink}" stroke-width="{width}"'
    if dashes:
        look += f' stroke-dasharray="{dashes}"'
    return f'<polyline points="{_points(points)}" {look}/>'


def _arrowhead(tip: complex, along: complex, ink: str) -> str:
    corners = [tip + 2 * along, tip - along * (7 + 3.5j), tip - along * (7 - 3.5j)]
    return f'<polygon points="{_points(corners)}" fill="{ink}"/>'


def _dot(at: complex, radius: int, fill: str) -> str:
    return (
        f'<circle cx="{at.real:.0f}" cy="{at.imag:.0f}" r="{radius}" fill="{fill}" stroke="#000"/>'
    )


def _text(at: complex, text: str, ink: str = "#000", quiet: bool = False) -> str:
    look = 'font-style="italic"' if quiet else 'font-weight="bold" stroke="#fff" stroke-width="5"'
    place = f'x="{at.real:.0f}" y="{at.imag + 5:.0f}"'
    return f'<text {place} fill="{ink}" {look}>{escape(safe(text))}</text>'
