"""Graphs in JSON: Blindwalk's own boards, node-link data, and lists of records."""

import itertools
from collections.abc import Iterable, Iterator
from typing import Any

from blindwalk.errors import InputError, quote, within
from blindwalk.formats.documents import Document, documents
from blindwalk.formats.graphs.attributed import AttributedGraph, converted
from blindwalk.formats.graphs.attributes import Record, as_field, colored, stated_shape
from blindwalk.formats.graphs.board_files import BoardFile, EdgeFile, graph_from
from blindwalk.formats.graphs.edges import from_edges
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import listing

_EDGE_KEYS = {"from", "to", "color"}
_BOARD_KEYS = {*BoardFile.__struct_fields__, "board", "links", "format"}
# What `design` writes about its search, which says nothing of the board.
_DESIGN_KEYS = ("colors", "lower_bound", "optimal", "steps", "method", "stopped", "checked")


def parse_json_graph(text: str, options: ReadOptions) -> Board | Graph:
    """The graph in a JSON text of any of these kinds."""
    values = documents(text, _Compactor())
    first = next(values, None)
    if first is None:
        raise InputError("no edges are listed")
    if not isinstance(first.value, dict) or _is_record(first.value, options):
        listed = ((each.line, each.value) for each in itertools.chain([first], values))
        edges = colored(_records(listed, "line", options), "line", options)
        return from_edges(edges, None, options)
    if other := next(values, None):
        raise InputError(f"line {other.line}: a board is one JSON object")
    _refuse_other_kinds(first.value)
    if _is_node_link(first.value, options):
        return _node_link(first.value, options)
    return _board_file(first, options)


def _is_record(value: dict[str, Any], options: ReadOptions) -> bool:
    """Whether this object is one edge: it has ends, or nothing that a whole graph would have."""
    flat = not any(isinstance(inner, list | dict) for inner in value.values())
    return bool(_ends(value, options)) or (
        flat and len(value) > 1 and not value.keys() & _BOARD_KEYS
    )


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


def _is_node_link(value: dict[str, Any], options: ReadOptions) -> bool:
    if "scheme" in value or isinstance(value.get("tiles"), list):
        return False
    edges = value.get("edges")
    if not (isinstance(edges, list) and edges):
        return "links" in value or "elements" in value
    # A board's own keys must not be lost on it just because its edges have no colors.
    uncolored_board = options.ignore_colors and ("lattice" in value or "portals" in value)
    keys = {"from", "to"} if uncolored_board else _EDGE_KEYS
    own = isinstance(edges[0], EdgeFile) or (isinstance(edges[0], dict) and edges[0].keys() >= keys)
    named_nodes = "nodes" in value and not value.keys() & {"lattice", "portals"}
    return not own or options.color_keys[0] != "color" or named_nodes


def _board_file(document: Document, options: ReadOptions) -> Board | Graph:
    options.refuse_columns("a board")
    if options.color_keys[0] != "color":
        raise InputError("--color-by names an attribute of the edges, and this board has none")
    for key in _DESIGN_KEYS:
        document.value.pop(key, None)
    file = document.convert(BoardFile)
    if options.undirected:
        file.directed = False
    with within(f"line {document.line}"):
        return graph_from(file, options)


def _node_link(value: dict[str, Any], options: ReadOptions) -> Board | Graph:
    """As networkx and D3 write it. Cytoscape keeps the same two lists under `elements`."""
    lists = value["elements"] if isinstance(value.get("elements"), dict) else value
    edges = lists.get("edges") or lists.get("links")
    if not isinstance(edges, list):
        raise InputError('expected a list of "edges" or "links"')
    directed = value.get("directed")
    if directed is None and not options.undirected:
        options.note("edges", '"directed" is not given, so they are one-way', "--undirected")
    elif not isinstance(directed, bool | None):
        raise InputError('"directed" must be true or false')
    about = dict(value["graph"]) if isinstance(value.get("graph"), dict) else {}
    if "shape" in value:
        shape = stated_shape(value["shape"]) or _as_shape(value["shape"])
        about["shape"] = "x".join(map(str, shape))
    listed = lists.get("nodes")
    declared = (
        [_flattened(n) for n in listed if isinstance(n, dict)] if isinstance(listed, list) else []
    )
    nodes = {as_field(node["id"]): node for node in declared if "id" in node}
    records = _records(enumerate(edges, 1), "edge", options)
    if directed is False:
        records = (record._replace(two_way=True) for record in records)
    return converted(AttributedGraph(about, nodes, records), options)


def _as_shape(value: object) -> tuple[int, ...]:
    shape = as_field(value)
    if not isinstance(shape, tuple):
        raise InputError('"shape" must be a list of sides, like [9, 9]')
    return shape


def _ends(value: dict[str, Any], options: ReadOptions) -> tuple[object, object] | None:
    tail, head = (
        next((value[key] for key in keys if key in value), None) for keys in options.end_keys
    )
    return None if tail is None or head is None else (tail, head)


def _records(
    listed: Iterable[tuple[int, Any]], unit: str, options: ReadOptions
) -> Iterator[Record]:
    end_keys = set(itertools.chain(*options.end_keys))
    for number, value in listed:
        if isinstance(value, EdgeFile) and options.columns is None:
            yield Record(number, value.tail, value.head, {"color": value.color})
        elif isinstance(value, list) and len(value) in (2, 3) and None not in value[:2]:
            options.refuse_columns("a list")
            last = value[2] if len(value) == 3 else {}
            values = last if isinstance(last, dict) else {"color": last}
            yield Record(number, value[0], value[1], values)
        else:
            values = _flattened(value)
            ends = _ends(values, options)
            if ends is None:
                tail, head = (keys[0] for keys in options.end_keys)
                keys = listing([quote(key) for key in values], 6)
                has = f"; it has {keys}, which --columns can name" if values else ""
                raise InputError(
                    f"{unit} {number}: an edge needs its {tail}, {head} and color{has}"
                )
            others = {key: values[key] for key in values if key not in end_keys}
            yield Record(number, *ends, others)


def _flattened(listed: object) -> dict[str, Any]:
    """An edge's or a node's values. Cytoscape has them in `data`, Graphology in `attributes`."""
    if isinstance(listed, EdgeFile):
        return {"from": listed.tail, "to": listed.head, "color": listed.color}
    if not isinstance(listed, dict):
        return {}
    return _flattened(listed.get("data", listed.get("attributes"))) | listed
