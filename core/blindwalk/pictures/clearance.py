"""Finding room in a picture: for a tag beside a node, and for an arc past other arcs' ends.

A box is its middle and its size, both complex numbers.
"""

import cmath
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

_CELL = 64
# Where a tag may stand from its node, nearest first, and up to the right before any other way.
_TAG_GAPS = 6, 10, 14, 18
_TAG_WAYS = [cmath.rect(1, math.radians(angle)) for angle in range(-45, 315, 15)]
# How far an arc may lean to either side, as a share of its length, the best looking first.
_LEANS = 0.2, -0.2, 0.3, -0.3, 0.1, -0.1, 0.4, -0.4, 0.55, -0.55, 0.7, -0.7, 0.0
_END_SIZE = 36 + 36j
_ARC_STEP = 6
# More arcs than this are a tangle however they lean, and slow to search.
_MOST_STEERED = 50


class Clearance:
    """The boxes that are taken, filed by the cells of a grid so that a look-up stays local."""

    def __init__(self) -> None:
        self._boxes: dict[tuple[int, int], list[tuple[complex, complex]]] = defaultdict(list)

    def take(self, middle: complex, size: complex) -> None:
        """Mark a box as taken."""
        for cell in _cells(middle, size):
            self._boxes[cell].append((middle, size))

    def overlap(self, middle: complex, size: complex) -> float:
        """How much this box would cover of those that are taken: 0 if it is clear."""
        near = {box for cell in _cells(middle, size) for box in self._boxes.get(cell, ())}
        areas = []
        for other, other_size in near:
            reach, apart = (size + other_size) / 2, middle - other
            across, down = reach.real - abs(apart.real), reach.imag - abs(apart.imag)
            areas.append(max(0, across) * max(0, down))
        return math.fsum(areas)

    def place_beside(self, point: complex, size: complex) -> complex:
        """The middle of the nearest clear box beside a point, or else of the least crowded."""
        return min(places_beside(point, size), key=lambda place: self.overlap(place, size))


def places_beside(point: complex, size: complex) -> list[complex]:
    """The middles that a box of this size may have beside a point, the nearest first."""
    return [point + way * (_reach(size, way) + gap) for gap in _TAG_GAPS for way in _TAG_WAYS]


def bends(arcs: Sequence[tuple[complex, complex]], size: complex) -> Iterator[complex]:
    """For each (start, end), a point to lean toward: in the picture, and off the others' ends."""
    if len(arcs) > _MOST_STEERED:
        yield from (_bend(start, end, _LEANS[0]) for start, end in arcs)
        return
    ends = Clearance()
    for point in itertools.chain(*arcs):
        ends.take(point, _END_SIZE)

    def faults(start: complex, bend: complex, end: complex) -> float:
        found = 0.0
        for point in _curve(start, bend, end):
            if not (0 < point.real < size.real and 0 < point.imag < size.imag):
                return math.inf
            if min(abs(point - start), abs(point - end)) > abs(_END_SIZE) / 2:
                found += ends.overlap(point, 0)
        return found

    for start, end in arcs:
        tried = {}
        for lean in _LEANS:
            bend = _bend(start, end, lean)
            tried[bend] = faults(start, bend, end)
            if tried[bend] == 0:
                break
        yield min(tried, key=tried.__getitem__)


def _bend(start: complex, end: complex, lean: float) -> complex:
    return (start + end) / 2 + (end - start) * lean * 1j


def _curve(start: complex, bend: complex, end: complex) -> Iterator[complex]:
    """Points along a quadratic Bézier curve."""
    count = math.ceil(abs(end - start) / _ARC_STEP)
    for step in range(count):
        t = step / count
        yield (1 - t) ** 2 * start + 2 * t * (1 - t) * bend + t**2 * end


def _reach(size: complex, way: complex) -> float:
    """From the middle of a box to its border, going this way."""
    return 0.5 / max(abs(way.real) / size.real, abs(way.imag) / size.imag)


def _cells(middle: complex, size: complex) -> Iterator[tuple[int, int]]:
    low, high = (middle - size / 2) / _CELL, (middle + size / 2) / _CELL
    columns = range(math.floor(low.real), math.floor(high.real) + 1)
    return itertools.product(columns, range(math.floor(low.imag), math.floor(high.imag) + 1))
