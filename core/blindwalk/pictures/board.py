"""A board as SVG. Every edge has a stroke or a label, to read in black and white.

Points are complex numbers, with y downward as in SVG.
"""

import cmath
import itertools
import math
from collections.abc import Iterator, Mapping, Sequence

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.pictures.clearance import Clearance, bends
from blindwalk.pictures.inks import PRINT_HUES, print_color
from blindwalk.pictures.layout import BOX, MARGIN, SvgLayout, require_drawable
from blindwalk.pictures.marking import STROKE_NAMES, Marking
from blindwalk.pictures.plane import plane_point, slice_name
from blindwalk.pictures.shapes import (
    DIGIT_WIDTH,
    TWIN_BANDS,
    arc,
    arrowhead,
    box,
    captioned,
    dot,
    opening,
    path,
    polygon,
    text,
)
from blindwalk.pictures.words import color_names, portal_names
from blindwalk.schemes import scheme_of

_BLANK_INK = "#888"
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
    if drawing.stroked:
        size = complex(
            max(size.real, _LEGEND_PITCH * board.palette.size), size.imag + _LEGEND_HEIGHT
        )
        elements = itertools.chain(_legend(board, size), elements)
    if legend:
        caption = [*caption, *color_names(board)]
    return captioned(size, elements, caption)


def fill_in_svg(board: Board, given: Sequence[int | None]) -> Iterator[str]:
    """The elements of a board to color by hand, with room to write on each tile or edge.

    The board's own colors only number those places. `given` has the color of each, counted from
    0 and shown from 1, or None where it is blank.
    """
    drawing = _FillIn(board, given)
    return captioned(drawing.size, _elements(drawing, (), {}), ())


def starts_svg(board: Board, marks: Mapping[int, str], starts: Mapping[Node, str]) -> Iterator[str]:
    """The elements of a board with a name on each of the `starts`.

    Links recede, but for those whose colors have letters in `marks`.
    """
    drawing, elements = _Drawing(board, False), []
    for tail, head, color in board.edges():
        start, end = drawing.spot(tail), drawing.spot(head)
        if color not in marks:
            elements.append(path([start, end], "#999", 1))
        else:
            ink = print_color(board.palette, color)
            elements += [
                path([start, end], ink, 7),
                text((start + end) / 2, marks[color]),
            ]
    for node in map(board.lattice.node, range(board.lattice.size)):
        at = drawing.spot(node)
        if node in starts:
            elements += [dot(at, 12, "#fff"), text(at, starts[node])]
        elif node in board:
            elements.append(dot(at, 2, "#000"))
        else:
            elements.append(polygon([at + (12 + 12j) * 1j**turn for turn in range(4)], "#000"))
    return captioned(drawing.size, [*drawing.rulers(), *elements], ())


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
    """The size of a label, with its halo."""
    return complex(DIGIT_WIDTH * len(words) + 4, 16)


class _Drawing(SvgLayout):
    """The parts of one picture. It remembers where it has written, to keep tags clear of that."""

    def __init__(self, board: Board, twins: bool = False, boxes: bool = False) -> None:
        super().__init__(board, twins, boxes)
        self._taken = Clearance()

    def ink(self, color: int) -> str:
        """The hue of a tile or an edge of this color."""
        return print_color(self.board.palette, color)

    def name(self, color: int) -> str:
        """What is written on a tile or an edge of this color."""
        return self.board.palette.label(color)

    def edge_label(self, at: complex, color: int, prefix: str = "") -> Iterator[str]:
        """An edge's color in words, after any arrow that says which way it goes."""
        yield self.label(at, prefix + self.name(color), self.ink(color))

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
        yield polygon([middle + 0.92 * corner for corner in corners], self.ink(board.tile(node)))
        for direction in lattice.directions:
            other = lattice.step(node, direction)
            if other > node and other in board and board.color(node, direction) is None:
                if side := sides.get(direction):
                    yield path([middle + side * turn, middle + side * turn.conjugate()], "#000", 5)
                else:
                    yield self.label(middle + 14 - 12j, "┓")
        if is_end:
            yield self.node(node, 13)
        if name := self.name(board.tile(node)):
            yield self.label(middle, name)

    def portals(self) -> Iterator[str]:
        """Each portal as a thin arrow across the board, clear of the other portals' ends."""
        spots = [(self.spot(tail), self.spot(head)) for tail, head in self.board.portals.items()]
        for (start, end), bend in zip(spots, bends(spots, self.size), strict=True):
            along = (end - bend) / abs(end - bend)
            yield arc(start, bend, end - 9 * along, "#000")
            yield arrowhead(end - 9 * along, along, "#000")
            self._taken.take(end - 12 * along, 8 + 8j)

    def portal_tags(self) -> Iterator[str]:
        """Each portal's letter at both ends.

        The entrance also has its color, unless tiles tell that.
        """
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
        ink = self.ink(color)
        if tail[2:] != head[2:]:
            slant = "" if two_way else "↗" if up else "↙"
            name = AXES[axis] if lattice.d > 3 else ""
            root = self.spot(min(tail, head))
            tip = root + complex(12, (-26 if self.paired else -14) - 16 * (axis - 2))
            yield path([root + 4 - 4j, tip], "#888", 1)
            # The edge that comes down is written after the one that goes up.
            room = DIGIT_WIDTH * (self.label_width + 1 + len(name))
            second = self.paired and not up
            at = tip + complex(room * (1.7 if second else 0.7), -7)
            yield from self.edge_label(at, color, name + slant)
            return
        start, end = self.spot(tail), self.spot(head)
        along = (end - start) / self.pitch
        # Keep to the right, as traffic does.
        aside = along * 1j if self.paired else 0
        start, end = start + 4 * aside + 8 * along, end + 4 * aside - 8 * along
        stroked = self.stroked
        if stroked:
            yield from _stroke(self.board, color, start, end if two_way else end - 8 * along)
        else:
            yield path([start, end], ink, 1.6)
        if not two_way:
            yield arrowhead(end, along * (1.5 if stroked else 1), ink)
        # A scheme's rule speaks of its colors by number.
        if stroked and not scheme_of(self.board):
            return
        clear = 9 if axis == 0 else 3 + DIGIT_WIDTH * len(self.name(color)) / 2
        yield from self.edge_label(
            (start + end) / 2 + (BOX if self.boxes else clear) * aside, color
        )


class _FillIn(_Drawing):
    """A picture in which each color of the board stands for a `given` one, or for a blank."""

    def __init__(self, board: Board, given: Sequence[int | None]) -> None:
        super().__init__(board, boxes=True)
        self._given = given

    def ink(self, color: int) -> str:
        given = self._given[color]
        return _BLANK_INK if given is None else PRINT_HUES[given % len(PRINT_HUES)]

    def name(self, color: int) -> str:
        given = self._given[color]
        return "" if given is None else str(given + 1)

    def edge_label(self, at: complex, color: int, prefix: str = "") -> Iterator[str]:
        if prefix:
            # Clear of the box of the link along the row.
            at -= BOX * 1j
            yield self.label(at - BOX, prefix)
            at += BOX / 2
        yield box(at, BOX, self.ink(color))
        if name := self.name(color):
            yield self.label(at, name)
