"""A graph with named nodes as SVG."""

import itertools
from collections.abc import Iterator

from blindwalk.lattice.graph import Graph
from blindwalk_tui.art.themes import print_color
from blindwalk_tui.paper.svg_shapes import DIGIT_WIDTH, arrowhead, dot, opening, path, text


def graph_svg(graph: Graph) -> Iterator[str]:
    """Nodes on a circle. Edges bow to their right, so that two between one pair stay apart."""
    names = graph.names
    radius = max(110, 16 * len(names))
    center = (radius + 60 + DIGIT_WIDTH * min(30, max(map(len, names)))) * (1 + 1j)
    rays = {name: 1j ** (4 * n / len(names) - 1) for n, name in enumerate(names)}
    yield opening(2 * center)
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
            yield path(points, ink, 1.6)
            if graph.directed:
                yield arrowhead(end - 7 * along, along, ink)
            yield text(bend, str(graph.palette.name(color)), ink)
    for name, ray in rays.items():
        yield dot(center + radius * ray, 5, "#fff")
        clear = 18 + abs(ray.real) * DIGIT_WIDTH * min(30, len(name)) / 2
        yield text(center + (radius + clear) * ray, name)
    yield "</svg>"
