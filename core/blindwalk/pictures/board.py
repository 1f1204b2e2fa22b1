"""A board as SVG. Every edge has a stroke or a label, to read in black and white.

Points are complex numbers, with y downward as in SVG.
"""

import cmath
import itertools
import math
from collections.abc import Iterator, Sequence

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.pictures.clearance import Clearance, bends
from blindwalk.pictures.inks import print_color
from blindwalk.pictures.layout import MARGIN, SvgLayout, require_drawable
from blindwalk.pictures.marking import STROKE_NAMES, Marking
from blindwalk.pictures.plane import plane_point, slice_name
from blindwalk.pictures.shapes import (
    DIGIT_WIDTH,
    TWIN_BANDS,
    arc,
    arrowhead,
    captioned,
    dot,
    opening,
    path,
    polygon,
    text,
)
from blindwalk.pictures.words import color_names, portal_names
from blindwalk.schemes import scheme_of

_LEGEND_PITCH = 76
_LEGEND_HEIGHT = 28
# For each stroke, the lines that make it: (width, dashes, whether it is the gap in a double line).
_STROKES = {
    "solid": [(3.0, "", False)],
    "dashed": [(3.0, "6 7", False)],
    "double": [(6.0, "", False), (2.6, "", True)],
    "dotted": [(4.0, "0 7.2", False)],
}


def board_svg(
    board: Board,
    walk: Sequence[Node] = (),
    twins: Sequence[Sequence[Node]] = (),
    caption: Sequence[str] = (),
    legend: bool = False,
) -> Iterator[str]:
    """The elements of a board's picture, with a `walk` or two `twins` on it, over a `caption`.

    `legend` adds the colors' names to that.
    """
    require_drawable(board)
    drawing = _Drawing(board, bool(twins))
    size = drawing.size
    elements = _elements(drawing, walk, dict(zip(TWIN_BANDS, twins, strict=False)))
    if drawing.marking.stroked:
        size = complex(
            max(size.real, _LEGEND_PITCH * board.palette.size), size.imag + _LEGEND_HEIGHT
        )
        elements = itertools.chain(_legend(board, size), elements)
    if legend:
        caption = [*caption, *color_names(board)]
    return captioned(size, elements, caption)


def stroke_svg(board: Board, color: int) -> str:
    """A short length of a color's stroke, or nothing if the board is not drawn in strokes."""
    if not Marking(board).stroked:
        return ""
    return "".join([opening(44 + 10j), *_stroke(board, color, 4 + 5j, 40 + 5j), "</svg>"])


def _elements(
    drawing: "_Drawing", walk: Sequence[Node], twins: dict[str, Sequence[Node]]
) -> Iterator[str]:
    board = drawing.board
    yield from drawing.rulers()
    yield from drawing.band(walk, "#ccc", 22)
    for letter, twin in twins.items():
        yield from drawing.band(twin, *TWIN_BANDS[letter])
    yield from drawing.portals()
    nodes = list(map(board.node, board.ranks().tolist()))
    end = walk[-1] if walk else None
    if board.tiles:
        ends = {end, *(twin[-1] for twin in twins.values())}
        for node in nodes:
            yield from drawing.tile(node, is_end=node in ends)
        for letter, twin in twins.items():
            yield drawing.tag(twin[-1], letter)
    else:
        for tail, head, color in board.edges():
            yield from drawing.edge(tail, head, color)
        for node in nodes:
            if node == end:
                yield drawing.node(node, 9, "#000")
            else:
                yield drawing.node(node, 7 if node in walk else 4)
        for letter, twin in twins.items():
            yield drawing.node(twin[-1], 11)
            yield text(drawing.spot(twin[-1]), letter)
    yield from drawing.portal_tags()


def _legend(board: Board, size: complex) -> Iterator[str]:
    """Each color's label and stroke, along the bottom."""
    colors = board.palette.size
    for color in range(colors):
        left = complex(size.real / 2 + _LEGEND_PITCH * (color - colors / 2), size.imag - 14)
        yield text(left + 10, board.palette.label(color), print_color(board.palette, color))
        yield from _stroke(board, color, left + 26, left + 62)


def _stroke(board: Board, color: int, start: complex, end: complex) -> Iterator[str]:
    for width, dashes, is_gap in _STROKES[STROKE_NAMES[color]]:
        ink = "#fff" if is_gap else print_color(board.palette, color)
        yield path([start, end], ink, width, dashes)


def _size_of(words: str) -> complex:
    """Of a label, with its halo."""
    return complex(DIGIT_WIDTH * len(words) + 4, 16)


class _Drawing(SvgLayout):
    """The parts of one picture. It remembers where it has written, to keep tags clear of that."""

    def __init__(self, board: Board, twins: bool) -> None:
        super().__init__(board, twins)
        self._taken = Clearance()

    def rulers(self) -> Iterator[str]:
        """The coordinates along two sides of each slice, and its name."""
        down = plane_point(self.lattice, 0, -1).conjugate()
        for index in range(self.slices.count):
            depth = self.slices.depth(index)
            for x in range(self.plane[0]):
                yield self.label(
                    self.spot((x, 0, *depth)) + (self.margin - 12) * down, str(x), quiet=True
                )
            for y in range(self.plane[1] if self.lattice.d > 1 else 0):
                yield self.label(self.spot((0, y, *depth)) - (self.margin - 9), str(y), quiet=True)
            if depth:
                name = slice_name(depth)
                top = (
                    self.spot((0, self.plane[1] - 1, *depth))
                    - (self.overhang + self.margin - MARGIN) * 1j
                )
                yield self.label(top + (self.plane[0] - 1) * self.pitch / 2, name)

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
                    yield self.label(middle + 14 - 12j, "┓")
        if is_end:
            yield self.node(node, 13)
        yield self.label(middle, board.palette.label(board.tile(node)))

    def portals(self) -> Iterator[str]:
        """Each portal as a thin arrow across the board, clear of the other portals' ends."""
        spots = [(self.spot(tail), self.spot(head)) for tail, head in self.board.portals.items()]
        for (start, end), bend in zip(spots, bends(spots, self.size), strict=True):
            along = (end - bend) / abs(end - bend)
            yield arc(start, bend, end - 9 * along, "#000")
            yield arrowhead(end - 9 * along, along, "#000")
            self._taken.take(end - 12 * along, 8 + 8j)

    def portal_tags(self) -> Iterator[str]:
        """At the entrance with its color, unless tiles tell that, and again at the exit."""
        board = self.board
        for tail, name in portal_names(board).items():
            color = board.palette.label(board.portal_colors[tail])
            yield self.tag(tail, name if board.tiles else f"{name} {color}")
            yield self.tag(board.portals[tail], name, quiet=True)

    def band(self, walk: Sequence[Node], ink: str, width: int) -> Iterator[str]:
        """A broad line under a walk. It breaks at a portal, and between slices."""
        for tail, head in itertools.pairwise(walk):
            start, end = self.spot(tail), self.spot(head)
            if tail[2:] == head[2:] and self.lattice.adjacent(tail, head):
                yield path([start, end], ink, width)
            else:
                yield from (path([point, point], ink, width) for point in (start, end))

    def node(self, node: Node, radius: int, fill: str = "#fff") -> str:
        """A node's dot."""
        self._taken.take(self.spot(node), 2 * radius * (1 + 1j))
        return dot(self.spot(node), radius, fill)

    def label(self, at: complex, words: str, ink: str = "#000", quiet: bool = False) -> str:
        """Words at a point, which no tag will then cover."""
        self._taken.take(at, _size_of(words))
        return text(at, words, ink, quiet)

    def tag(self, node: Node, words: str, quiet: bool = False) -> str:
        """Words beside a node, wherever there is room. Tags are drawn last."""
        at = self._taken.place_beside(self.spot(node), _size_of(words))
        return self.label(at, words, quiet=quiet)

    def edge(self, tail: Node, head: Node, color: int) -> Iterator[str]:
        """A line with its label, or a slanted label for a link to another slice."""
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
            yield self.label(tip + complex(room * (1.7 if second else 0.7), -7), words, ink)
            return
        start, end = self.spot(tail), self.spot(head)
        along = (end - start) / self.pitch
        # Keep to the right, as traffic does.
        aside = along * 1j if self.paired else 0
        start, end = start + 4 * aside + 8 * along, end + 4 * aside - 8 * along
        stroked = self.marking.stroked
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
        yield self.label((start + end) / 2 + clear * aside, label, ink)
