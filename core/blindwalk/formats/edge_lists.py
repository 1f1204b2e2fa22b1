"""A whole board or graph, written edge by edge in forms that `read_graph` reads back."""

import csv
import json
from typing import TextIO

from blindwalk.formats.board_files import edges_json
from blindwalk.formats.cells import as_text
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.graph import Graph


def write_json(graph: Board | Graph, file: TextIO) -> None:
    """If writing fails midway the JSON is still closed, and marked so that no reader takes it."""
    shape = graph.lattice.shape if isinstance(graph, Board) else None
    file.write(json.dumps({"shape": shape, "directed": graph.directed})[:-1] + ', "edges": [')
    separator, ending = "", ', "incomplete": true'
    try:
        for edge in edges_json(graph):
            file.write(f"{separator}\n  {json.dumps(edge)}")
            separator = ","
        ending = ""
    finally:
        file.write(f"\n]{ending}}}\n")


def write_csv(graph: Board | Graph, file: TextIO) -> None:
    """One edge a row, under a header. An undirected link comes once."""
    writer = csv.writer(file, lineterminator="\n")
    quoting_writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writerow(("from", "to", "color"))
    for tail, head, color in graph.edges():
        cells = node_cell(tail), node_cell(head), str(graph.palette.name(color))
        # Unquoted, the row could be taken for a comment, or to end in one.
        if cells[0].startswith("#") or " #" in cells[2]:
            quoting_writer.writerow(map(as_text, cells))
        else:
            writer.writerow(map(as_text, cells))


def node_cell(node: Node | str) -> str:
    """In square brackets, because a spreadsheet reads (4,2) or 4,2 as a number."""
    return node if isinstance(node, str) else f"[{','.join(map(str, node))}]"
