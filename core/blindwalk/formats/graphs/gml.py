"""GML, which networkx parses, with what yEd and Gephi draw."""

import re
import warnings
from typing import TYPE_CHECKING, Any

from blindwalk.errors import InputError
from blindwalk.formats.graphs.attributed import AttributedGraph
from blindwalk.formats.graphs.attributes import Record
from blindwalk.formats.graphs.drawings import DRAWN, as_drawn, from_editor
from blindwalk.formats.graphs.looks import point
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.text import remark, require_size
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

if TYPE_CHECKING:
    import networkx

GML_START = r'(?:\s*+(?:#.*|(?:Creator|Version)\s+(?:"[^"]*"|\S+)))*+\s*+graph\s*\['
_KIND_KEY = re.compile(r'"[^"]*"|#.*|\b(directed|multigraph)(?=\s+\d)')


def parse_gml(text: str, options: ReadOptions) -> Board | Graph:
    """The graph in a GML text. Nodes are named by their labels, if those tell them apart."""
    require_size(text, "GML")
    options.refuse_columns("GML")
    graph = _parsed(text)
    yed = bool(re.match(r'\s*Creator\s+"yFiles', text))
    names = {node: str(data["label"]) for node, data in graph.nodes.items() if "label" in data}
    if len(set(names.values())) < len(graph):
        if names:
            remark("nodes", "their labels do not tell them apart, so they are named by id")
        names = {node: node for node in graph}
    nodes = {names[node]: values | _place(values) for node, values in graph.nodes.items()}
    directed = graph.graph.get("stated_directed", 0)
    records = []
    for number, (tail, head, given) in enumerate(graph.edges(data=True), 1):
        values = {key.casefold(): value for key, value in given.items()}
        two_way = not values.pop("stated_directed", directed)
        record = Record(number, names[tail], names[head], values, two_way)
        records.append(_drawn(record, _part(values, "graphics"), yed, options))
    return from_editor(AttributedGraph(graph.graph, nodes, records), options, yed)


def _parsed(text: str) -> "networkx.Graph[Any]":
    """The file as a directed multigraph, whose `stated_directed` is what the file says.

    Few programs declare parallel edges, which networkx then refuses. And Gephi says `directed` of
    each edge, whose ends networkx would not keep in order.
    """
    import networkx

    text = _KIND_KEY.sub(lambda found: f"stated_{found[1]}" if found[1] else found[0], text)
    text = re.sub(rf"\A{GML_START}", r"\g<0> directed 1 multigraph 1 ", text)
    try:
        with warnings.catch_warnings(action="ignore"):
            graph: networkx.Graph[Any] = networkx.parse_gml(text, label="id")
    except MemoryError:
        raise
    except Exception as error:
        # networkx meets a faulty file with whichever exception its code happens to raise.
        raise InputError(f"not valid GML: {' '.join(str(error).split())[:120]}") from None
    return graph


def _part(values: dict[str, Any], key: str) -> dict[str, Any]:
    part = values.pop(key, None)
    return part if isinstance(part, dict) else {}


def _place(values: dict[str, Any]) -> dict[str, Any]:
    graphics = _part(values, "graphics")
    spot = point(graphics.get("x"), graphics.get("y"))
    return {} if spot is None else {"pos": (spot.real, -spot.imag)}


def _drawn(record: Record, graphics: dict[str, Any], yed: bool, options: ReadOptions) -> Record:
    if "fill" in graphics:
        record = record.having(DRAWN, str(graphics["fill"]).lower())
    if "arrow" in graphics:
        at_tail, at_head = (graphics["arrow"] in (end, "both") for end in ("first", "last"))
    elif yed and graphics:
        ends = "sourceArrow", "targetArrow"
        at_tail, at_head = (graphics.get(end, "none") != "none" for end in ends)
    else:
        return record
    return as_drawn(record, at_tail, at_head, options, f"edge {record.number}")
