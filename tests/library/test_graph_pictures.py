"""Pictures of graphs with named nodes: no word covers another, and the page stays in bounds."""

import itertools
import math
import random
from xml.etree import ElementTree

import pytest

from blindwalk import Graph, read_graph
from blindwalk.notebook import whole_svg
from blindwalk.pictures.graph_layout import spots
from tests.formats.notes import CASES


def drawn(graph):
    """The page's (width, height), and the box and the words of each text on it."""
    root = ElementTree.fromstring("".join(whole_svg(graph)))
    texts = []
    for one in root.iterfind(".//{*}text"):
        x, y, width = float(one.get("x")), float(one.get("y")), 9 * len(one.text)
        left = x if one.get("text-anchor") == "start" else x - width / 2
        texts.append(((left, y - 12, left + width, y + 2), one.text))
    return (int(root.get("width")), int(root.get("height"))), texts


def machine():
    rng = random.Random(1)
    inputs = [f"a long input, number {n}" for n in range(8)]
    edges = itertools.product(range(7), inputs)
    return Graph((f"s{u}", f"s{rng.randrange(7)}", f"{i} / {rng.choice('yn')}") for u, i in edges)


def metro(with_positions):
    """Six lines of 25 stations that cross at the centre."""
    names = {
        (line, stop): f"Stop {line}-{stop}" if stop else "Centre"
        for line in range(6)
        for stop in range(-12, 13)
    }
    edges = [
        (name, names[line, stop + 1], f"line no. {line}")
        for (line, stop), name in names.items()
        if stop < 12
    ]
    positions = {
        name: (stop * math.cos(line / 2), stop * math.sin(line / 2))
        for (line, stop), name in names.items()
    }
    return Graph(edges, False, positions=positions if with_positions else None)


GRAPHS = {
    "long labels": lambda: read_graph(CASES / "long-labels.dot"),
    "machine": machine,
    "metro": lambda: metro(True),
    "metro with no positions": lambda: metro(False),
    "chain": lambda: Graph((n, n + 1, n % 2) for n in range(2100)),
    "hub": lambda: Graph((0, n, "red") for n in range(40)),
    "one loop": lambda: Graph([("a", "a", "red")]),
    "only loops": lambda: Graph([("a", "a", "red"), ("b", "b", "red")]),
    "one place": lambda: Graph([("a", "b", 0)], positions={"a": (1, 1), "b": (1, 1)}),
}


@pytest.mark.parametrize("name", GRAPHS)
def test_words_stay_on_the_page_and_off_each_other(name):
    (width, height), texts = drawn(GRAPHS[name]())
    assert max(width, height) < 2000
    boxes = [box for box, _ in texts]
    assert all(0 <= a < c <= width and 0 <= b < d <= height for a, b, c, d in boxes)
    for (a, b, c, d), (e, f, g, h) in itertools.combinations(boxes, 2):
        assert c <= e or g <= a or d <= f or h <= b


@pytest.mark.parametrize("name", ["long labels", "machine"])
def test_every_long_label_is_a_letter_on_its_edge_and_spelled_out_once(name):
    graph = GRAPHS[name]()
    words = [text for _, text in drawn(graph)[1]]
    letters = [graph.palette.label(color) for _, _, color in graph.edges()]
    legend = [f"{graph.palette.label(c)} = {name}" for c, name in enumerate(graph.palette.names)]
    assert sorted(words) == sorted([*graph.names, *letters, *legend])


def test_the_files_positions_and_labels_are_used():
    edges = [("a", "b", 0), ("b", "c", 0), ("c", "d", 0), ("d", "a", 0)]
    graph = Graph(edges, labels={"a": "hall"}, positions={"a": (5, 5), "b": (7, 5), "c": (5, 6)})
    a, b, c, d = spots(graph)
    assert ((b - a).imag, (c - a) / (b - a), d) == pytest.approx((0, -0.5j, (a + c) / 2))
    assert {"hall", "b"} <= {text for _, text in drawn(graph)[1]}
