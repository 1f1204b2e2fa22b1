"""A whole board or graph, written edge by edge in forms that `read_graph` reads back."""

import csv
import json
from collections.abc import Iterable, Iterator
from typing import Any, TextIO

from blindwalk.formats.cells import as_text
from blindwalk.formats.graphs.board_files import edges_json, portals_json, tiles_json
from blindwalk.lattice.board import Board, is_plain
from blindwalk.lattice.coloring import NO_EDGE
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.graph import Graph


def write_json(graph: Board | Graph, file: TextIO, **more: object) -> None:
    """Write the graph, with any `more` keys before its lists.

    If writing fails midway the JSON is still closed, and marked so that no reader takes it.
    """
    about: dict[str, object] = {"shape": None, "directed": graph.directed}
    lists = {"edges": edges_json(graph)}
    if isinstance(graph, Board):
        about["shape"] = graph.lattice.shape
        if graph.lattice.kind != "square":
            about["lattice"] = graph.lattice.kind
        if graph.tiles:
            lists = {"tiles": tiles_json(graph), **lists}
        if graph.portals:
            lists["portals"] = portals_json(graph)
    file.write(json.dumps(about | more).removesuffix("}"))
    ending = ', "incomplete": true}'
    try:
        for key, items in lists.items():
            _write_list(key, items, file)
        ending = "}"
    finally:
        file.write(f"{ending}\n")


def _write_list(key: str, items: Iterable[dict[str, Any]], file: TextIO) -> None:
    file.write(f', "{key}": [')
    separator = ""
    try:
        for item in items:
            file.write(f"{separator}\n  {json.dumps(item)}")
            separator = ","
    finally:
        file.write("\n]")


def csv_note(graph: Board | Graph) -> str | None:
    """What the reader of this graph's CSV must be told, since a list of edges cannot say it."""
    if isinstance(graph, Board):
        lacks = {
            "the kind of lattice": graph.lattice.kind != "square",
            "tiles": graph.tiles,
            "portals": bool(graph.portals),
        }
        if lost := [name for name, lacking in lacks.items() if lacking]:
            grid = ", and --format grid writes a grid of tiles" if graph.tiles else ""
            return (
                f"CSV cannot mark {' or '.join(lost)}, so each row is one move and the color "
                f"that it shows; JSON and DOT keep the whole board{grid}"
            )
    if not graph.directed:
        return "CSV lists each link once; read it back with --undirected"
    return None


def _csv_edges(graph: Board | Graph) -> Iterator[tuple[Node | str, Node | str, int]]:
    if isinstance(graph, Graph) or is_plain(graph):
        yield from graph.edges()
        return
    for rank in graph.ranks().tolist():
        node = graph.node(rank)
        for move, color in enumerate(graph.exits[:, rank].tolist()):
            if color != NO_EDGE:
                yield node, graph.step(node, move), color


def write_csv(graph: Board | Graph, file: TextIO) -> None:
    """Write `graph` as CSV, one edge a row. See `csv_note` for what that leaves out."""
    writer = csv.writer(file, lineterminator="\n")
    quoting_writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writerow(("from", "to", "color"))
    for tail, head, color in _csv_edges(graph):
        cells = node_cell(tail), node_cell(head), str(graph.palette.name(color))
        # Unquoted, the row could be taken for a comment, or to end in one.
        if cells[0].startswith("#") or " #" in cells[2]:
            quoting_writer.writerow(map(as_text, cells))
        else:
            writer.writerow(map(as_text, cells))


def node_cell(node: Node | str) -> str:
    """A node as a cell: `[4,2]`, because a spreadsheet reads (4,2) or 4,2 as a number."""
    return node if isinstance(node, str) else f"[{','.join(map(str, node))}]"
