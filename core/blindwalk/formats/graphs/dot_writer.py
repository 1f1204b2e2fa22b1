"""A board or a graph for Graphviz. Lattice nodes are pinned to their places."""

from html import escape
from typing import TextIO

from blindwalk.formats.graphs.dot import OWN_NAME
from blindwalk.formats.graphs.dot_text import ENTITY
from blindwalk.formats.graphs.marked_boards import board_attributes
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node, show_node
from blindwalk.lattice.graph import Graph
from blindwalk.pictures.inks import print_color
from blindwalk.pictures.plane import plane_point
from blindwalk.pictures.words import safe


def write_dot(graph: Board | Graph, file: TextIO) -> None:
    """Write `graph` as DOT, with each color's name as a label, so that it reads back the same."""
    file.write(f"{'digraph' if graph.directed else 'graph'} {OWN_NAME} {{\n")
    if isinstance(graph, Board):
        for key, value in board_attributes(graph).items():
            file.write(f'  {key}="{value}";\n')
        look = "shape=box, style=bold" if graph.tiles else "shape=plaintext"
        file.write(f"  layout=neato; splines=true;\n  node [{look}, fontsize=11];\n")
    for rank in graph.ranks().tolist():
        node = graph.node(rank)
        file.write(f"  {_name(node)} [{_node_look(graph, node)}];\n")
    for tail, head, color in graph.edges():
        file.write(_edge(graph, tail, head, color))
    if isinstance(graph, Board):
        for number, (tail, head) in enumerate(graph.portals.items(), 1):
            marks = f"portal={number}", "dir=forward", "style=dashed"
            file.write(_edge(graph, tail, head, graph.portal_colors[tail], *marks))
    file.write("}\n")


def _node_look(graph: Board | Graph, node: Node | str) -> str:
    if isinstance(graph, Graph):
        place = graph.positions.get(node)
        at = f', pos="{place[0]},{place[1]}"' if place else ""
        return f"label={_label(graph.label(node))}{at}"
    assert not isinstance(node, str)
    pinned = _position(graph.lattice, node)
    if not graph.tiles:
        return f"label={_label(show_node(node))}{pinned}"
    color = graph.tile(node)
    name, ink = str(graph.palette.name(color)), print_color(graph.palette, color)
    label = _label(f"{show_node(node)} {name}")
    return f'label={label}, tile={_label(name)}, color="{ink}"{pinned}'


def _edge(graph: Board | Graph, tail: Node | str, head: Node | str, color: int, *marks: str) -> str:
    """An edge's statement. Between tiles it has no color of its own."""
    look = list(marks)
    if not (isinstance(graph, Board) and graph.tiles):
        name, ink = str(graph.palette.name(color)), print_color(graph.palette, color)
        look += [f"label={_label(name)}", f'color="{ink}"', f'fontcolor="{ink}"']
    ends = f"{_name(tail)} {'->' if graph.directed else '--'} {_name(head)}"
    return f"  {ends} [{', '.join(look)}];\n" if look else f"  {ends};\n"


def _position(lattice: Lattice, node: Node) -> str:
    """The attribute that pins a node. Each axis past the second slants at its own angle."""
    scale = 1.5 * max((1, *lattice.shape[2:]))
    x, y = (*node, 0)[:2]
    slants = 1.1 + 0.7j, -0.5 + 1.2j, 0.9 - 0.4j, 0.3 + 0.5j
    point = scale * plane_point(lattice, x, y)
    for z, slant in zip(node[2:], slants, strict=False):
        point += z * slant
    return f', pos="{point.real:.2f},{point.imag:.2f}!"'


def _name(node: Node | str) -> str:
    """A node's name in DOT. An & is escaped only where it would start an entity."""
    return _quoted(ENTITY.sub(lambda entity: "&amp;" + entity[0][1:], show_node(node)))


def _label(text: str) -> str:
    """A label in DOT. Graphviz reads HTML entities in any label, so those are escaped."""
    return _quoted(escape(text, quote=False))


def _quoted(text: str) -> str:
    """A DOT string. What could steer a terminal becomes an entity, so no two names merge."""
    if not text.isprintable():
        text = "".join(c if safe(c) == c else f"&#{ord(c)};" for c in text)
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
