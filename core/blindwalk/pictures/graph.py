"""A graph with named nodes as SVG."""

import itertools
from collections.abc import Iterator, Sequence

from blindwalk.lattice.geometry import Node, show_node
from blindwalk.lattice.graph import Graph
from blindwalk.pictures.inks import print_color
from blindwalk.pictures.shapes import TWIN_BANDS, arrowhead, captioned, dot, path, text, text_width

_LONGEST_NAME = 30


def graph_svg(
    graph: Graph,
    twins: Sequence[Sequence[Node | str]] = (),
    colors: Sequence[int] = (),
    caption: Sequence[str] = (),
) -> Iterator[str]:
    """Nodes on a circle, with two `twins` that show these `colors`, over a `caption`."""
    circle = _Circle(graph)
    return captioned(2 * circle.center, circle.elements(twins, colors), caption)


def node_label(node: object) -> str:
    """A graph's nodes may be named by numbers or tuples, as well as by text."""
    return show_node(node) if isinstance(node, tuple) else str(node)


def _room_for(node: str) -> int:
    return text_width(node_label(node)[:_LONGEST_NAME])


class _Circle:
    def __init__(self, graph: Graph) -> None:
        self.graph, names = graph, graph.names
        self.radius = max(110, 16 * len(names))
        self.center = (self.radius + 60 + max(map(_room_for, names))) * (1 + 1j)
        self.rays: dict[Node | str, complex]
        self.rays = {name: 1j ** (4 * n / len(names) - 1) for n, name in enumerate(names)}

    def spot(self, node: Node | str) -> complex:
        return self.center + self.radius * self.rays[node]

    def courses(self) -> Iterator[tuple[tuple[str, str, int], list[complex]]]:
        """Each edge and its points. It bows to its right, so two between one pair stay apart."""
        for (tail, head), edges in itertools.groupby(self.graph.edges(), lambda edge: edge[:2]):
            start, end = self.spot(tail), self.spot(head)
            for nth, edge in enumerate(edges, 1):
                if tail == head:
                    inward = -self.rays[tail]
                    bend = start + inward * nth * 40
                    yield edge, [start, bend + 12j * inward, bend - 12j * inward, end]
                else:
                    aside = (end - start) / abs(end - start) * 1j
                    yield edge, [start, (start + end) / 2 + aside * nth * 18, end]

    def elements(
        self, twins: Sequence[Sequence[Node | str]], colors: Sequence[int]
    ) -> Iterator[str]:
        graph = self.graph
        for band, twin in zip(TWIN_BANDS.values(), twins, strict=False):
            walked = set(zip(twin, twin[1:], colors, strict=False))
            for (tail, head, color), points in self.courses():
                backward = not graph.directed and (head, tail, color) in walked
                if backward or (tail, head, color) in walked:
                    yield path(points, *band)
        for (_, _, color), points in self.courses():
            ink, end = print_color(graph.palette, color), points[-1]
            along = (end - points[-2]) / abs(end - points[-2])
            yield path(points, ink, 1.6)
            if graph.directed:
                yield arrowhead(end - (13 if twins else 7) * along, along, ink)
            yield text((points[1] + points[-2]) / 2, str(graph.palette.name(color)), ink)
        for node in graph.names:
            yield dot(self.spot(node), 5, "#fff")
            ray = self.rays[node]
            clear = 22 + abs(ray.real) * _room_for(node) / 2
            yield text(self.spot(node) + clear * ray, node_label(node))
        for letter, twin in zip(TWIN_BANDS, twins, strict=False):
            yield dot(self.spot(twin[-1]), 11, "#fff")
            yield text(self.spot(twin[-1]), letter)
