"""A board or a graph for Graphviz. Lattice nodes are pinned to their places."""

from html import escape
from typing import TextIO

from blindwalk.formats.dot import ENTITY, OWN_NAME
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node, show_node
from blindwalk.lattice.graph import Graph
from blindwalk_tui.art.lines import safe
from blindwalk_tui.art.themes import print_color


def write_dot(graph: Board | Graph, file: TextIO) -> None:
    """Each edge's label is its color's name, so `read_graph` gives the same graph back."""
    directed = graph.directed
    file.write(f"{'digraph' if directed else 'graph'} {OWN_NAME} {{\n")
    if isinstance(graph, Board):
        file.write(f'  shape="{"x".join(map(str, graph.lattice.shape))}";\n')
        file.write("  layout=neato; splines=true;\n  node [shape=plaintext, fontsize=11];\n")
    for rank in graph.ranks().tolist():
        node = graph.node(rank)
        pinned = ""
        if isinstance(graph, Board) and not isinstance(node, str):
            pinned = _position(graph.lattice, node)
        file.write(f"  {_name(node)} [label={_label(show_node(node))}{pinned}];\n")
    for tail, head, color in graph.edges():
        ink = print_color(graph.palette, color)
        look = f'label={_label(str(graph.palette.name(color)))}, color="{ink}", fontcolor="{ink}"'
        file.write(f"  {_name(tail)} {'->' if directed else '--'} {_name(head)} [{look}];\n")
    file.write("}\n")


def _position(lattice: Lattice, node: Node) -> str:
    """Further axes slant away from the first two, each at its own angle."""
    scale = 1.5 * max((1, *lattice.shape[2:]))
    steps = scale, scale * 1j, 1.1 + 0.7j, -0.5 + 1.2j, 0.9 - 0.4j, 0.3 + 0.5j
    point = sum(x * step for x, step in zip(node, steps, strict=False))
    return f', pos="{point.real:.2f},{point.imag:.2f}!"'


def _name(node: Node | str) -> str:
    """An & is escaped only where it would be read as the start of an entity."""
    return _quoted(ENTITY.sub(lambda entity: "&amp;" + entity[0][1:], show_node(node)))


def _label(text: str) -> str:
    """Graphviz reads HTML entities in any label, so those are escaped too."""
    return _quoted(escape(text, quote=False))


def _quoted(text: str) -> str:
    """What could steer a terminal is written as an entity, which keeps two such names apart."""
    if not text.isprintable():
        text = "".join(c if safe(c) == c else f"&#{ord(c)};" for c in text)
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
