"""A board or a graph as SVG. Every edge has a stroke or a label, to read in black and white.

Points are complex numbers, with y downward as in SVG.
"""

import cmath
import itertools
import math
from collections.abc import Iterator, Sequence
from typing import TextIO

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.lattice.graph import Graph
from blindwalk.schemes import scheme_of
from blindwalk_tui.art.cards import color_names
from blindwalk_tui.art.layout import plane_point
from blindwalk_tui.art.portals import portal_ends
from blindwalk_tui.art.single_map import require_drawable
from blindwalk_tui.art.slices import Slices, slice_name
from blindwalk_tui.art.swatches import swatches_of
from blindwalk_tui.art.themes import print_color
from blindwalk_tui.paper.svg_graph import graph_svg
from blindwalk_tui.paper.svg_shapes import (
    DIGIT_WIDTH,
    arc,
    arrowhead,
    dot,
    opening,
    path,
    polygon,
    text,
)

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
    parts = board_svg(graph, legend=True) if isinstance(graph, Board) else graph_svg(graph)
    file.writelines(f"{part}\n" for part in parts)


def board_svg(board: Board, walk: Sequence[Node] = (), legend: bool = False) -> Iterator[str]:
    """The elements of a board's picture, with a walk on it. `legend` adds the colors' names."""
    require_drawable(board)
    layout = _Layout(board)
    names = color_names(board) if legend else []
    samples = range(board.palette.size) if layout.swatches.stroked else range(0)
    width = max(layout.size.real, _LEGEND_PITCH * len(samples))
    bottom = layout.size.imag + (_LEGEND_HEIGHT if samples else 0)
    yield opening(complex(width, bottom + 24 * len(names)))
    for color in samples:
        left = complex(width / 2 + _LEGEND_PITCH * (color - len(samples) / 2), bottom - 14)
        yield text(left + 10, board.palette.label(color), print_color(board.palette, color))
        yield from _stroke(board, color, left + 26, left + 62)
    yield from (text(complex(width / 2, bottom + 8), name) for name in names)
    yield from layout.rulers()
    for tail, head in itertools.pairwise(walk):
        if tail[2:] == head[2:] and board.lattice.adjacent(tail, head):
            yield path([layout.spot(tail), layout.spot(head)], "#ccc", 22)
    yield from layout.portal_arcs()
    nodes = list(map(board.node, board.ranks().tolist()))
    if board.tiles:
        for node in nodes:
            yield from layout.tile(node, is_end=bool(walk) and node == walk[-1])
    else:
        for tail, head, color in board.edges():
            yield from layout.edge(tail, head, color)
        for node in nodes:
            if walk and node == walk[-1]:
                yield dot(layout.spot(node), 9, "#000")
            else:
                yield dot(layout.spot(node), 7 if node in walk else 4, "#fff")
    yield from layout.portal_names()
    yield "</svg>"


def stroke_svg(board: Board, color: int) -> str:
    """A short length of a color's stroke, or nothing if the board is not drawn in strokes."""
    if not swatches_of(board).stroked:
        return ""
    return "".join([opening(44 + 10j), *_stroke(board, color, 4 + 5j, 40 + 5j), "</svg>"])


def _stroke(board: Board, color: int, start: complex, end: complex) -> Iterator[str]:
    for width, dashes, is_gap in _STROKES[swatches_of(board).stroke(color).name]:
        ink = "#fff" if is_gap else print_color(board.palette, color)
        yield path([start, end], ink, width, dashes)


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
        label = DIGIT_WIDTH * self.label_width
        lanes = 2 if self.paired else 1
        self.pitch = 52 + lanes * (label - DIGIT_WIDTH)
        if d > 2:
            # A slanted label has an arrow, and past three dimensions the name of its axis.
            self.pitch += lanes * (label + (13 if d > 3 else 4))
        self.pitch = max(self.pitch, 30 + 18 * d)
        if board.lattice.kind != "square" and not self.swatches.stroked:
            # Labels stand inside the triangles.
            self.pitch += lanes * 14
        self.slices = Slices(self.lattice)
        self.plane = self.slices.plane
        if not self.paired and d <= 2 and max(self.plane) > _ROOMY_SIDE:
            # Shorter links, so that labels stay legible when the whole is shrunk to a page.
            self.pitch = label + (33 if board.directed else 25)
        if board.tiles:
            self.pitch = label + (50 if board.lattice.kind == "hexagonal" else 36)
        self.per_row = math.ceil(math.sqrt(self.slices.count))
        # Slanted links need room above and to the right of a slice.
        self.overhang = 0.8 * self.pitch if d > 2 else 0
        # Tiles reach past their nodes.
        reach = 0.7 if board.lattice.kind == "hexagonal" else 0.3
        self.margin = _MARGIN + (round(reach * self.pitch) if board.tiles else 0)
        inner = self.pitch * plane_point(self.lattice, self.plane[0] - 1, self.plane[1] - 1)
        self.slice_size = inner + (2 * self.margin + self.overhang) * (1 + 1j)
        rows = math.ceil(self.slices.count / self.per_row)
        self.size = complex(self.slice_size.real * self.per_row, self.slice_size.imag * rows)

    def spot(self, node: Node) -> complex:
        row, column = divmod(self.slices.index(node), self.per_row)
        point = self.pitch * plane_point(self.lattice, *(*node, 0)[:2])
        left, bottom = column * self.slice_size.real, (row + 1) * self.slice_size.imag
        return complex(left + self.margin + point.real, bottom - self.margin - point.imag)

    def rulers(self) -> Iterator[str]:
        down = plane_point(self.lattice, 0, -1).conjugate()
        for index in range(self.slices.count):
            depth = self.slices.depth(index)
            for x in range(self.plane[0]):
                yield text(
                    self.spot((x, 0, *depth)) + (self.margin - 12) * down, str(x), quiet=True
                )
            for y in range(self.plane[1] if self.lattice.d > 1 else 0):
                yield text(self.spot((0, y, *depth)) - (self.margin - 9), str(y), quiet=True)
            if depth:
                name = slice_name(depth)
                top = (
                    self.spot((0, self.plane[1] - 1, *depth))
                    - (self.overhang + self.margin - _MARGIN) * 1j
                )
                yield text(top + (self.plane[0] - 1) * self.pitch / 2, name)

    def tile(self, node: Node, is_end: bool) -> Iterator[str]:
        """A square, a hexagon or a triangle, with a side for each neighbor. A wall is a bar."""
        board, lattice, middle = self.board, self.lattice, self.spot(node)
        sides = {}
        for direction in lattice.directions:
            x, y, *deeper = (*lattice.units[direction], 0)
            other = lattice.step(node, direction)
            is_hole = lattice.kind == "hexagonal" and (other[0] - other[1]) % 3 == 0
            if not (any(deeper) or is_hole):
                sides[direction] = self.pitch / 2 * plane_point(lattice, x, y).conjugate()
        if lattice.d == 1:
            sides |= {-1: self.pitch * 0.5j, -2: self.pitch * -0.5j}
        # From the middle of a side to its corner.
        turn = complex(1, math.tan(math.pi / len(sides)))
        corners = sorted((side * turn for side in sides.values()), key=cmath.phase)
        ink = print_color(board.palette, board.tile(node))
        yield polygon([middle + 0.92 * corner for corner in corners], ink)
        for direction in lattice.directions:
            other = lattice.step(node, direction)
            if other > node and other in board and board.color(node, direction) is None:
                if side := sides.get(direction):
                    yield path([middle + side * turn, middle + side * turn.conjugate()], "#000", 5)
                else:
                    yield text(middle + 14 - 12j, "┓")
        if is_end:
            yield dot(middle, 13, "#fff")
        yield text(middle, board.palette.label(board.tile(node)))

    def portal_arcs(self) -> Iterator[str]:
        """Each portal as a thin arrow across the board."""
        for tail, portal in portal_ends(self.board).entrances.items():
            start, end = self.spot(tail), self.spot(portal.head)
            bend = (start + end) / 2 + (end - start) * 0.2j
            along = (end - bend) / abs(end - bend)
            yield arc(start, bend, end - 9 * along, "#000")
            yield arrowhead(end - 9 * along, along, "#000")

    def portal_names(self) -> Iterator[str]:
        """At the entrance with its color, unless tiles tell that, and again at the exit."""
        for tail, portal in portal_ends(self.board).entrances.items():
            color = "" if self.board.tiles else f" {self.board.palette.label(portal.color)}"
            yield text(self.spot(tail) + complex(14 + 4 * len(color), -13), f"{portal.name}{color}")
            yield text(self.spot(portal.head) + complex(-13, 13), portal.name, quiet=True)

    def edge(self, tail: Node, head: Node, color: int) -> Iterator[str]:
        lattice = self.lattice
        direction = lattice.direction(tail, head)
        axis, up = lattice.axis(direction), direction < lattice.axes
        two_way = (
            not self.paired and self.board.color(head, lattice.opposite(direction)) is not None
        )
        if two_way and not up:
            return
        label, ink = self.board.palette.label(color), print_color(self.board.palette, color)
        if tail[2:] != head[2:]:
            slant = "" if two_way else "↗" if up else "↙"
            name = AXES[axis] if lattice.d > 3 else ""
            words = name + slant + label
            root = self.spot(min(tail, head))
            tip = root + complex(12, (-26 if self.paired else -14) - 16 * (axis - 2))
            yield path([root + 4 - 4j, tip], "#888", 1)
            # The edge that comes down is written after the one that goes up.
            room = DIGIT_WIDTH * (self.label_width + 1 + len(name))
            second = self.paired and not up
            yield text(tip + complex(room * (1.7 if second else 0.7), -7), words, ink)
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
            yield path([start, end], ink, 1.6)
        if not two_way:
            yield arrowhead(end, along * (1.5 if stroked else 1), ink)
        # A scheme's rule speaks of its colors by number.
        if stroked and not scheme_of(self.board):
            return
        clear = 9 if axis == 0 else 3 + DIGIT_WIDTH * len(label) / 2
        yield text((start + end) / 2 + clear * aside, label, ink)
