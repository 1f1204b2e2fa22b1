"""A board to paint as SVG: each tile or edge has its color's number, or room to write one."""

from collections.abc import Iterator

from blindwalk.kinds.painting.outline import BLANK, Outline, Paint
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.palette import Palette
from blindwalk.lattice.subgraph import walls_and_cuts
from blindwalk.pictures.inks import print_color
from blindwalk.pictures.plane import Slices, plane_point, slice_name
from blindwalk.pictures.shapes import arrowhead, dot, opening, path, polygon, text

_TILE_PITCH, _EDGE_PITCH = 52, 110
# With a gap round each tile, a hole among them cannot be taken for a blank.
_TILE_SIZE = 45
_MARGIN = 64
_BOX = 11
_GRAY = "#777"
_SQUARE = 0.5 + 0.5j, -0.5 + 0.5j, -0.5 - 0.5j, 0.5 - 0.5j
_HEXAGON = 0.5 + 0.289j, 0.577j, -0.5 + 0.289j, -0.5 - 0.289j, -0.577j, 0.5 - 0.289j


class _Plan:
    """Where the nodes lie, with further slices to the right."""

    def __init__(self, outline: Outline) -> None:
        self.lattice, self.slices = outline.lattice, Slices(outline.lattice)
        self.pitch = _TILE_PITCH if outline.tiles else _EDGE_PITCH
        self._far = plane_point(self.lattice, *(side - 1 for side in self.slices.plane))
        self._stride = self._far.real + 2
        across = self._far.real + self._stride * (self.slices.count - 1)
        self.size = self.pitch * complex(across, self._far.imag) + _MARGIN * (2 + 2j)

    def point(self, node: Node) -> complex:
        at = plane_point(self.lattice, *(*node, 0)[:2]) + self._stride * self.slices.index(node)
        return self.pitch * complex(at.real, self._far.imag - at.imag) + _MARGIN * (1 + 1j)


def painting_svg(outline: Outline, paint: Paint) -> Iterator[str]:
    """The elements of the picture."""
    plan = _Plan(outline)
    yield opening(plan.size)
    yield from _rulers(plan)
    yield from (_tiles if outline.tiles else _edges)(outline, paint, plan)
    yield "</svg>"


def _rulers(plan: _Plan) -> Iterator[str]:
    (across, down), d = plan.slices.plane, plan.lattice.d
    for depth in map(plan.slices.depth, range(plan.slices.count)):
        for x in range(across):
            yield text(plan.point((x, 0, *depth)[:d]) + 44j, str(x), _GRAY, quiet=True)
        for y in range(down if d > 1 else 0):
            yield text(plan.point((0, y, *depth)) - 44, str(y), _GRAY, quiet=True)
        if depth:
            yield text(plan.point((0, down - 1, *depth)) - 48j, slice_name(depth))


def _tiles(outline: Outline, paint: Paint, plan: _Plan) -> Iterator[str]:
    corners = _SQUARE if outline.lattice.kind == "square" else _HEXAGON
    for (node,), color in zip(outline.sites, paint, strict=True):
        at = plan.point(node)
        yield from _patch([at + corner * _TILE_SIZE for corner in corners], at, color)
    for tail, head in walls_and_cuts(outline.lattice, outline.passable)[1]:
        if tail[2:] == head[2:]:
            start, end = plan.point(tail), plan.point(head)
            middle, half = (start + end) / 2, (end - start) * 1j * corners[0].imag
            yield path([middle - half, middle + half], "#000", 5)


def _edges(outline: Outline, paint: Paint, plan: _Plan) -> Iterator[str]:
    edges = set(outline.sites)
    for (tail, head), color in zip(outline.sites, paint, strict=True):
        start, end = plan.point(tail), plan.point(head)
        if tail[2:] != head[2:]:
            # A link to another slice is a stub that slants away from its root.
            root = plan.point(min(tail, head))
            stub = root + plan.pitch * (0.62 - 0.62j)
            start, end = (root, stub) if tail < head else (stub, root)
        along = (end - start) / abs(end - start)
        lane = along * 1j * (_BOX + 1) if (head, tail) in edges else 0
        start, end = start + lane + 14 * along, end + lane - 14 * along
        middle = (start + end) / 2
        yield path([start, middle - _BOX * along], "#000", 1.5)
        yield path([middle + _BOX * along, end], "#000", 1.5)
        if outline.lattice.directed:
            yield arrowhead(end, 1.3 * along, "#000")
        yield from _patch([middle + 2 * _BOX * corner for corner in _SQUARE], middle, color)
    for node in sorted({node for ends in edges for node in ends}):
        yield dot(plan.point(node), 4, "#000")


def _patch(corners: list[complex], middle: complex, color: int) -> Iterator[str]:
    if color != BLANK:
        yield polygon(corners, print_color(Palette(color + 1), color))
        yield text(middle, str(color + 1))
    else:
        yield polygon(corners, "#ddd")
    yield path([*corners, corners[0]], "#000", 1.5)
