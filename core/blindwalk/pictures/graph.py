"""A graph with named nodes as SVG. Words are left out where they would cover others."""

import cmath
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from blindwalk.lattice.geometry import Node
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import count
from blindwalk.pictures.clearance import Clearance, places_beside
from blindwalk.pictures.graph_layout import spots
from blindwalk.pictures.inks import print_color
from blindwalk.pictures.shapes import (
    TWIN_BANDS,
    arrowhead,
    captioned,
    curve,
    dot,
    path,
    plate,
    text,
    text_width,
    titled,
)
from blindwalk.pictures.words import safe

_LONGEST_NAME, _LONGEST_TAG, _LONGEST_IN_LEGEND = 30, 6, 80
_MOST_STRANDS, _TAGS_IN_A_ROW, _MOST_TAGS, _MOST_IN_LEGEND = 4, 5, 20, 120
# Past these, lines do not bend round nodes, nor names keep off lines, nor are more words tried.
_MOST_STEERED, _MOST_AVOIDED, _MOST_TRIED = 200, 500, 2000
_LINE, _LOOP, _LEAN = 18, 62, 0.14
# Where on its line an edge's tags may stand, the best first.
_SHARES = 0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78


class _Bundle(NamedTuple):
    """The edges from one node to another, drawn together along a Bézier curve.

    It is `mutual` if it stands for those that come back too, in the same `colors`.
    """

    tail: int
    head: int
    colors: tuple[int, ...]
    mutual: bool
    controls: list[complex]

    def at(self, share: float) -> complex:
        points = self.controls
        while len(points) > 1:
            points = [a + (b - a) * share for a, b in pairwise(points)]
        return points[0]


def graph_svg(
    graph: Graph,
    twins: Sequence[Sequence[Node | str]] = (),
    caption: Sequence[str] = (),
) -> Iterator[str]:
    """The graph, with bands under two `twins`, over any legend and a `caption`."""
    drawing = _Drawing(graph)
    ranks: dict[Node | str, int] = {name: rank for rank, name in enumerate(graph.names)}
    walks = [[ranks[node] for node in twin] for twin in twins]
    elements = [*drawing.bands(walks), *drawing.lines(), *drawing.nodes(walks)]
    elements += drawing.words()
    size, legend = drawing.legend()
    if drawing.unnamed:
        caption = [
            *caption,
            f"No room to name {count(drawing.unnamed, 'node')}: point at a node to see its name.",
        ]
    return captioned(size, elements + legend, caption)


def _cut(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 1] + "…"


def _ink(graph: Graph, color: int) -> str:
    """A color that the file gives as `#rrggbb` is drawn in that ink, darkened if it is pale."""
    name = str(graph.palette.name(color))
    if not re.fullmatch(r"#[0-9a-fA-F]{6}", name):
        return print_color(graph.palette, color)
    red, green, blue = bytes.fromhex(name[1:])
    dimming = min(1, 150 / (0.3 * red + 0.6 * green + 0.1 * blue + 1))
    return "#" + "".join(f"{int(part * dimming):02x}" for part in (red, green, blue))


class _Drawing:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._names = [_cut(graph.label(name), _LONGEST_NAME) for name in graph.names]
        colors = range(graph.palette.size)
        self._inks = [_ink(graph, color) for color in colors]
        self._tags = [str(graph.palette.name(color)) for color in colors]
        self._lettered = any(
            isinstance(name, str) and len(name) > _LONGEST_TAG for name in graph.palette.names
        )
        if self._lettered:
            self._tags = list(map(graph.palette.label, colors))
        loop = _LOOP + 2 * _LINE if (graph.tails == graph.heads).any() else 0
        widest = max(text_width(safe(name)) for name in self._names)
        margin = complex(max(widest + 24, loop + 50, 60), max(loop + 20, 60))
        points = spots(graph)
        self._spots: list[complex] = (points + margin).tolist()
        self._size = complex(points.real.max(), points.imag.max()) + 2 * margin
        self._bundles = list(self._bundled())
        self._taken = Clearance()
        self.unnamed = len(self._names)

    def _bundled(self) -> Iterator[_Bundle]:
        graph, spot = self._graph, self._spots
        between: dict[tuple[int, int], list[int]] = defaultdict(list)
        ways: dict[int, list[complex]] = defaultdict(list)
        columns = (column.tolist() for column in (graph.tails, graph.heads, graph.colors))
        for tail, head, color in zip(*columns, strict=True):
            between[tail, head].append(color)
        for tail, head in between:
            if tail != head:
                ways[tail].append(spot[head] - spot[tail])
                ways[head].append(spot[tail] - spot[head])
        for (tail, head), colors in between.items():
            start, end, back = spot[tail], spot[head], between.get((head, tail))
            if tail == head:
                out = _LOOP * _widest_gap(ways[tail])
                controls = [start, start + out * (1 - 0.6j), start + out * (1 + 0.6j), end]
            elif back == colors and tail > head:
                continue
            else:
                # It bows to its right, so that it clears one that comes back, or a node.
                bows = back not in (None, colors) or (
                    len(between) <= _MOST_STEERED and any(_is_on(at, start, end) for at in spot)
                )
                controls = [start, (start + end) / 2 + (end - start) * _LEAN * 1j * bows, end]
            yield _Bundle(tail, head, tuple(colors), tail != head and back == colors, controls)

    def bands(self, walks: list[list[int]]) -> Iterator[str]:
        for band, walk in zip(TWIN_BANDS.values(), walks, strict=False):
            walked = set(pairwise(walk))
            for tail, head, _, mutual, controls in self._bundles:
                if (tail, head) in walked or (mutual and (head, tail) in walked):
                    yield curve(controls, *band)

    def lines(self) -> Iterator[str]:
        """A strand for each of a bundle's first few colors, and its arrowheads."""
        for bundle in self._bundles:
            controls, strands = bundle.controls, bundle.colors[:_MOST_STRANDS]
            aside = _unit(controls[-2] - controls[1] or controls[-1] - controls[0]) * 2.4j
            for place, color in enumerate(strands):
                shift = aside * (place - (len(strands) - 1) / 2)
                yield curve([point + shift for point in controls], self._inks[color], 1.8)
            ink = self._inks[strands[0]] if len(strands) == 1 else "#444"
            ends = [(controls[-2], controls[-1]), (controls[1], controls[0])]
            for before, end in ends[: 1 + bundle.mutual] if self._graph.directed else ():
                along, size = _unit(end - before), min(1 + len(strands) / 4, abs(end - before) / 20)
                yield arrowhead(end - (6 + 2 * size) * along, along * size, ink)

    def nodes(self, walks: list[list[int]]) -> Iterator[str]:
        radius = 5 if len(self._spots) <= _MOST_STEERED else 3
        for name, spot in zip(self._graph.names, self._spots, strict=True):
            yield titled(dot(spot, radius, "#fff"), self._graph.label(name))
            if len(self._spots) <= _MOST_TRIED:
                self._taken.take(spot, 2 * radius * (1 + 1j))
        for letter, walk in zip(TWIN_BANDS, walks, strict=False):
            self._taken.take(self._spots[walk[-1]], 22 + 22j)
            yield dot(self._spots[walk[-1]], 11, "#fff")
            yield text(self._spots[walk[-1]], letter)

    def words(self) -> Iterator[str]:
        """Tags for loops and for each color in each district, then names, then more tags."""
        districts: dict[object, _Bundle] = {}
        for bundle in self._bundles:
            place = bundle.at(0.5) / 200
            key = bundle.colors, round(place.real), round(place.imag)
            districts.setdefault(key if len(self._bundles) > _MOST_STEERED else bundle[:2], bundle)
        first = sorted(districts.values(), key=lambda bundle: bundle.tail != bundle.head)
        for bundle in first[:_MOST_TRIED]:
            yield from self._tagged(bundle)
        if len(self._spots) > _MOST_TRIED:
            return
        yield from self._named()
        tried = {bundle[:2] for bundle in first}
        for bundle in self._bundles[:_MOST_TRIED]:
            if bundle[:2] not in tried:
                yield from self._tagged(bundle)

    def _tagged(self, bundle: _Bundle) -> Iterator[str]:
        tags = [(self._tags[color], self._inks[color]) for color in bundle.colors[:_MOST_TAGS]]
        if len(bundle.colors) > _MOST_TAGS:
            tags[-1] = "…", "#000"
        step = max(text_width(safe(tag)) for tag, _ in tags) + 6
        across = min(len(tags), _TAGS_IN_A_ROW, max(1, 90 // step))
        size = complex(step * across, _LINE * math.ceil(len(tags) / across))
        middle = bundle.at(0.5)
        places = [] if bundle.tail == bundle.head else list(map(bundle.at, _SHARES))
        if len(self._bundles) <= _MOST_STEERED or not places:
            outward = middle - (bundle.controls[0] + bundle.controls[-1]) / 2
            beside = places_beside(middle, size)
            places += sorted(beside, key=lambda place: abs(place - middle - outward))
        for place in places:
            if self._is_free(place, size):
                self._taken.take(place, size)
                if len(tags) > 1:
                    yield plate(place, size)
                corner = place - (size - complex(step, _LINE)) / 2
                for nth, (tag, ink) in enumerate(tags):
                    yield text(
                        corner + complex(nth % across * step, nth // across * _LINE), tag, ink
                    )
                return

    def _named(self) -> Iterator[str]:
        """The nodes' names, the busiest first, each where it crosses the fewest lines."""
        lines, degrees = Clearance(), [0] * len(self._spots)
        for bundle in self._bundles:
            degrees[bundle.tail] += 1
            degrees[bundle.head] += 1
            if len(self._bundles) <= _MOST_AVOIDED:
                points = max(4, round(abs(bundle.at(0.5) - bundle.controls[0]) / 6))
                for nth in range(1, points):
                    lines.take(bundle.at(nth / points), 6 + 6j)
        for rank in sorted(range(len(degrees)), key=lambda rank: -degrees[rank]):
            size = complex(text_width(safe(self._names[rank])) + 4, _LINE)
            places = places_beside(self._spots[rank], size)
            places = places if len(degrees) <= _MOST_STEERED else places[:24:3]
            if free := [place for place in places if self._is_free(place, size)]:
                place = min(free, key=lambda place: round(lines.overlap(place, size) / 200))
                self._taken.take(place, size)
                self.unnamed -= 1
                yield text(place, self._names[rank])

    def _is_free(self, place: complex, size: complex) -> bool:
        low, high = place - size / 2, self._size - place - size / 2
        inside = min(low.real, low.imag, high.real, high.imag) >= 0
        return inside and not self._taken.overlap(place, size)

    def legend(self) -> tuple[complex, list[str]]:
        """The size of the drawing with its legend, and the legend: what each letter stands for."""
        if not self._lettered:
            return self._size, []
        names = self._graph.palette.names
        entries = [
            f"{tag} = {_cut(str(name), _LONGEST_IN_LEGEND)}"
            for tag, name in zip(self._tags, names[:_MOST_IN_LEGEND], strict=False)
        ]
        if len(names) > len(entries):
            entries[-1] = f"and {len(names) - len(entries) + 1:,} more"
        column = max(text_width(safe(entry)) for entry in entries) + 60
        across = max(1, int(self._size.real // column))
        rows, elements = math.ceil(len(entries) / across), []
        for color, entry in enumerate(entries):
            at = complex(16 + color // rows * column, self._size.imag + color % rows * 22)
            elements.append(path([at, at + 24], self._inks[color], 3))
            elements.append(text(at + 32, entry, start=True))
        return complex(max(self._size.real, column), self._size.imag + 22 * rows + 4), elements


def _unit(way: complex) -> complex:
    return way / abs(way) if way else 1


def _is_on(point: complex, start: complex, end: complex) -> bool:
    """Whether the line from `start` to `end` would pass through a node at `point`."""
    if point in (start, end) or start == end:
        return False
    local = (point - start) / (end - start)
    return 0 < local.real < 1 and abs(local.imag * (end - start)) < 10


def _widest_gap(ways: list[complex]) -> complex:
    """The direction that lies farthest from all these, and upward if there are none."""
    angles = sorted(map(cmath.phase, ways)) or [math.pi / 2]
    gaps = zip(angles, [*angles[1:], angles[0] + math.tau], strict=True)
    return cmath.rect(1, sum(max(gaps, key=lambda gap: gap[1] - gap[0])) / 2)
