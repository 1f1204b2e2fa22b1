"""A whole board or graph, written edge by edge in forms that `read_graph` reads back."""

import csv
import json
from typing import TextIO

from blindwalk.formats.boards import edges_json
from blindwalk.formats.cells import as_text
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.graph import Graph


def write_json(graph: Board | Graph, file: TextIO) -> None:
    shape = graph.lattice.shape if isinstance(graph, Board) else None
    file.write(json.dumps({"shape": shape, "directed": graph.directed})[:-1] + ', "edges": [')
    for number, edge in enumerate(edges_json(graph)):
        file.write(f"{',' * bool(number)}\n  {json.dumps(edge)}")
    file.write("\n]}\n")


def write_csv(graph: Board | Graph, file: TextIO) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(("from", "to", "color"))
    for tail, head, color in graph.edges():
        writer.writerow(map(as_text, (node_cell(tail), node_cell(head), graph.palette.name(color))))


def node_cell(node: Node | str) -> str:
    """In square brackets, because a spreadsheet reads (4,2) or 4,2 as a number."""
    return node if isinstance(node, str) else f"[{','.join(map(str, node))}]"
