"""Graphs in JSON: Blindwalk's own boards, node-link data, and lists of records."""

import itertools
from collections.abc import Iterable, Iterator
from typing import Any

from blindwalk.errors import InputError, within
from blindwalk.formats.documents import Document, documents
from blindwalk.formats.graphs.attributes import (
    HEAD_KEYS,
    TAIL_KEYS,
    Record,
    as_field,
    colored,
    remark_lone,
    stated_shape,
)
from blindwalk.formats.graphs.board_files import BoardFile, EdgeFile, graph_from
from blindwalk.formats.graphs.edges import from_edges
from blindwalk.formats.graphs.marked_boards import marked_board, stated_kind
from blindwalk.formats.graphs.uncolored import colors_ignored
from blindwalk.formats.text import remark
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

_EDGE_KEYS = {"from", "to", "color"}
# What `design` writes about its search, which says nothing of the board.
_DESIGN_KEYS = ("colors", "lower_bound", "optimal", "steps", "method", "stopped", "checked")


def parse_json_graph(text: str, undirected: bool) -> Board | Graph:
    """The graph in a JSON text of any of these kinds."""
    values = documents(text, _Compactor())
    first = next(values, None)
    if first is None:
        raise InputError("no edges are listed")
    if not isinstance(first.value, dict) or _ends(first.value):
        listed = ((each.line, each.value) for each in itertools.chain([first], values))
        return from_edges(colored(_records(listed, "line"), "line"), None, not undirected)
    if other := next(values, None):
        raise InputError(f"line {other.line}: a board is one JSON object")
    _refuse_other_kinds(first.value)
    if _is_node_link(first.value):
        return _node_link(first.value, undirected)
    return _board_file(first, undirected)


class _Compactor:
    """Holds each name and node once, and a plain edge as a struct, since lists can be long."""

    def __init__(self) -> None:
        self._known: dict[Any, Any] = {}

    def __call__(self, found: dict[str, Any]) -> object:
        if found.keys() != _EDGE_KEYS or type(found["color"]) not in (str, int):
            for key, value in found.items():
                if type(value) is str:
                    found[key] = self._known.setdefault(value, value)
            return found
        parts = []
        for part in found["from"], found["to"], found["color"]:
            if type(part) is list and all(type(x) is int for x in part):
                part = tuple(part)
            elif type(part) not in (str, int):
                return found
            parts.append(self._known.setdefault(part, part))
        return EdgeFile(*parts)


def _refuse_other_kinds(value: dict[str, Any]) -> None:
    if value.get("incomplete") is True:
        raise InputError("the command that wrote this file failed, so edges are missing")
    if "scheme" in value or "edges" in value:
        return
    if "board" in value:
        raise InputError("this is a puzzle, not a board; it goes with play, solve or export")
    if "adjacency" in value:
        raise InputError("this is networkx's adjacency data; write it with node_link_data")


def _is_node_link(value: dict[str, Any]) -> bool:
    if "scheme" in value or isinstance(value.get("tiles"), list):
        return False
    edges = value.get("edges")
    if not (isinstance(edges, list) and edges):
        return "links" in value or "elements" in value
    # A board's own keys must not be lost on it just because its edges have no colors.
    uncolored_board = colors_ignored() and ("lattice" in value or "portals" in value)
    keys = {"from", "to"} if uncolored_board else _EDGE_KEYS
    own = isinstance(edges[0], EdgeFile) or (isinstance(edges[0], dict) and edges[0].keys() >= keys)
    return not own


def _board_file(document: Document, undirected: bool) -> Board | Graph:
    for key in _DESIGN_KEYS:
        document.value.pop(key, None)
    file = document.convert(BoardFile)
    if undirected:
        file.directed = False
    with within(f"line {document.line}"):
        return graph_from(file)


def _node_link(value: dict[str, Any], undirected: bool) -> Board | Graph:
    """As networkx and D3 write it. Cytoscape keeps the same two lists under `elements`."""
    lists = value["elements"] if isinstance(value.get("elements"), dict) else value
    edges = lists.get("edges") or lists.get("links")
    if not isinstance(edges, list):
        raise InputError('expected a list of "edges" or "links"')
    directed = value.get("directed")
    if directed is None and not undirected:
        remark("edges", '"directed" is not given, so they are one-way; see --undirected')
    elif not isinstance(directed, bool | None):
        raise InputError('"directed" must be true or false')
    about = value.get("graph")
    shape = stated_shape(about.get("shape")) if isinstance(about, dict) else None
    if "shape" in value:
        shape = stated_shape(value["shape"]) or _as_shape(value["shape"])
    listed = lists.get("nodes")
    nodes = [
        (as_field(node["id"]), node)
        for node in (listed if isinstance(listed, list) else ())
        if isinstance(node, dict) and "id" in node
    ]
    one_way = directed is not False and not undirected
    if isinstance(about, dict) and stated_kind(about):
        return marked_board(about, nodes, _records(enumerate(edges, 1), "edge"), one_way, "edge")
    lone = dict(nodes)

    def records() -> Iterator[Record]:
        for record in _records(enumerate(edges, 1), "edge"):
            lone.pop(as_field(record.tail), None)
            lone.pop(as_field(record.head), None)
            yield record

    graph = from_edges(colored(records(), "edge"), shape, one_way, "edge")
    remark_lone(list(lone))
    return graph


def _as_shape(value: object) -> tuple[int, ...]:
    shape = as_field(value)
    if not isinstance(shape, tuple):
        raise InputError('"shape" must be a list of sides, like [9, 9]')
    return shape


def _ends(value: dict[str, Any]) -> tuple[object, object] | None:
    tail, head = (
        next((value[key] for key in keys if key in value), None) for keys in (TAIL_KEYS, HEAD_KEYS)
    )
    return None if tail is None or head is None else (tail, head)


def _records(listed: Iterable[tuple[int, Any]], unit: str) -> Iterator[Record]:
    for number, value in listed:
        if isinstance(value, EdgeFile):
            yield Record(number, value.tail, value.head, {"color": value.color})
        elif isinstance(value, list) and len(value) in (2, 3) and None not in value[:2]:
            last = value[2] if len(value) == 3 else {}
            values = last if isinstance(last, dict) else {"color": last}
            yield Record(number, value[0], value[1], values)
        else:
            values = _flattened(value) if isinstance(value, dict) else {}
            ends = _ends(values)
            if ends is None:
                raise InputError(f"{unit} {number}: an edge needs its from, to and color")
            others = {key: values[key] for key in values if key not in TAIL_KEYS + HEAD_KEYS}
            yield Record(number, *ends, others)


def _flattened(edge: dict[str, Any]) -> dict[str, Any]:
    """Cytoscape keeps an edge's values under `data`, and Graphology under `attributes`."""
    inner = edge.get("data", edge.get("attributes"))
    if isinstance(inner, EdgeFile):
        inner = {"from": inner.tail, "to": inner.head, "color": inner.color}
    return inner | edge if isinstance(inner, dict) else edge
