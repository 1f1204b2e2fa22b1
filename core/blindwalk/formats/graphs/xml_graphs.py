"""GraphML and GEXF, with what yEd and Gephi draw.

networkx's readers drop arrowheads and inks, and refuse a graph whose edges are not all one-way or
all two-way, so these take the elements from the standard library's parser.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.attributed import AttributedGraph
from blindwalk.formats.graphs.attributes import Record
from blindwalk.formats.graphs.drawings import DRAWN, as_drawn, from_editor
from blindwalk.formats.graphs.looks import point
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.text import require_size
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

MAX_XML_NESTING = 32
XML_START = r"\s*<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf)\b)"
_TWO_WAY = {"directed": False, "undirected": True, "mutual": True, "true": False, "false": True}
_TWO_WAY |= {"1": False, "0": True}
_Values = dict[str, Any]


def parse_xml_graph(text: str, options: ReadOptions) -> Board | Graph:
    """The graph in a GraphML or GEXF text."""
    require_size(text, "XML")
    options.refuse_columns("XML")
    # The text is decoded already, so the encoding that it declares does not hold.
    root = _parsed(re.sub(r"\A(\s*)<\?xml[^>]*>", r"\1", text))
    if root.tag not in ("graphml", "gexf"):
        raise InputError(f"this is XML of the kind {quote(root.tag)}, not GraphML or GEXF")
    graph = root.find("graph")
    if graph is None:
        raise InputError("the file has no <graph>")
    edges, listed = (len(list(element.iter("edge"))) for element in (graph, root))
    if edges < listed:
        raise InputError(
            f"only {edges:,} of the {listed:,} edges can be read: the file holds several graphs"
        )
    if root.tag == "gexf":
        return from_editor(_gexf(graph, options), options, yed=False)
    yed = graph.find(".//edge/data/*") is not None
    return from_editor(_graphml(root, graph, options), options, yed)


def _parsed(text: str) -> Element:
    """The root, with no namespaces, since each version of a tool has its own.

    Entities are refused before any is expanded.
    """
    parser, builder, depth = expat.ParserCreate(), TreeBuilder(), 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > MAX_XML_NESTING:
            raise InputError(f"the XML is nested too deeply: the limit is {MAX_XML_NESTING} levels")
        builder.start(name.rpartition(":")[2], attributes)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(name.rpartition(":")[2])

    def refuse_entity(*_: object) -> None:
        raise InputError(f"line {parser.CurrentLineNumber}: XML entities are not expanded")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.EntityDeclHandler = builder.data, refuse_entity
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise InputError(f"line {error.lineno}: not valid XML: {cause}") from None
    return builder.close()


class _Declared:
    """The attributes that a file declares for its nodes, its edges or its graph, by their ids."""

    def __init__(self, declarations: list[Element], name_key: str, type_key: str) -> None:
        self._names: dict[str | None, str] = {}
        self._fractional: set[str | None] = set()
        self._defaults: list[tuple[str | None, str]] = []
        for declaration in declarations:
            key = declaration.get("id")
            self._names[key] = declaration.get(name_key) or key or ""
            if declaration.get(type_key) in ("float", "double"):
                self._fractional.add(key)
            if default := declaration.findtext("default", "").strip():
                self._defaults.append((key, default))

    def values(self, given: list[tuple[str | None, str]]) -> _Values:
        """The defaults and the `given` (id, text) pairs, by the attributes' names."""
        values: _Values = {}
        for key, text in self._defaults + given:
            name = self._names.get(key, str(key)).casefold()
            values[name] = text
            if key in self._fractional:
                with suppress(ValueError):
                    values[name] = float(text)
        return values


def _record(number: int, edge: Element, values: _Values, direction: str) -> Record:
    tail, head = edge.get("source"), edge.get("target")
    if tail is None or head is None:
        raise InputError(f"edge {number}: it needs a source and a target")
    two_way = _TWO_WAY.get(direction.strip().casefold())
    if two_way is None:
        raise InputError(f"edge {number}: {quote(direction)} is neither directed nor undirected")
    return Record(number, tail, head, values, two_way)


def _default_direction(graph: Element, key: str, options: ReadOptions) -> str:
    """What holds for an edge that does not say. Gephi writes `mixed` where every edge says."""
    if key not in graph.attrib and not options.undirected:
        options.note("graph", f"it has no {key}, so an edge that does not say is two-way")
    return graph.get(key, "undirected").replace("mixed", "undirected")


def _ink(color: Element | _Values) -> _Values:
    """The DRAWN color of something that has a `hex`, or `r`, `g` and `b`. Empty if it has none."""
    if written := color.get("hex"):
        return {DRAWN: "#" + str(written).lstrip("#").lower()}
    try:
        return {DRAWN: "#" + "".join(f"{int(float(color.get(part, ''))):02x}" for part in "rgb")}
    except (ValueError, OverflowError):
        return {}


def _gexf(graph: Element, options: ReadOptions) -> AttributedGraph:
    node_keys, edge_keys = (
        _Declared(graph.findall(f"attributes[@class='{owner}']/attribute"), "title", "type")
        for owner in ("node", "edge")
    )

    def values(element: Element, keys: _Declared) -> _Values:
        given = [
            (each.get("for", each.get("id")), each.get("value", ""))
            for each in element.findall("attvalues/attvalue")
        ]
        own = {key: element.get(key) for key in ("label", "kind", "weight") if element.get(key)}
        return keys.values(given) | own

    nodes = {}
    for node in graph.iter("node"):
        nodes[node.get("id", "")] = attributes = values(node, node_keys)
        if (position := node.find("position")) is not None:
            attributes["pos"] = position.attrib
    default = _default_direction(graph, "defaultedgetype", options)
    records = []
    for number, edge in enumerate(graph.iter("edge"), 1):
        color = edge.find("color")
        attributes = values(edge, edge_keys) | ({} if color is None else _ink(color))
        records.append(_record(number, edge, attributes, edge.get("type", default)))
    return AttributedGraph({}, nodes, records)


def _graphml(root: Element, graph: Element, options: ReadOptions) -> AttributedGraph:
    if graph.find(".//hyperedge") is not None:
        raise InputError("the graph has a hyperedge, and an edge here has just two ends")
    graph_keys, node_keys, edge_keys = (
        _Declared(
            [key for key in root.findall("key") if key.get("for", "all") in (owner, "all")],
            "attr.name",
            "attr.type",
        )
        for owner in ("graph", "node", "edge")
    )

    def values(element: Element, keys: _Declared) -> _Values:
        plain = (data for data in element.findall("data") if len(data) == 0)
        return keys.values([(data.get("key"), data.text or "") for data in plain])

    default = _default_direction(graph, "edgedefault", options)
    records = []
    for number, (edge, direction) in enumerate(_edges(graph, default), 1):
        attributes = values(edge, edge_keys)
        record = _record(number, edge, attributes | _ink(attributes), direction)
        records.append(_yed_edge(edge, record, options))
    ends = {end for record in records for end in (record.tail, record.head)}
    nodes = {
        node.get("id", ""): values(node, node_keys) | _yed_node(node)
        for node in graph.iter("node")
        # A group is only a box round other nodes, unless an edge ends on it.
        if node.find("graph") is None or node.get("id") in ends
    }
    return AttributedGraph(values(graph, graph_keys), nodes, records)


def _edges(graph: Element, default: str) -> Iterator[tuple[Element, str]]:
    """Each edge of a GraphML graph and of those nested in it, with its direction."""
    for edge in graph.findall("edge"):
        yield edge, edge.get("directed", default)
    for inner in graph.findall("*/graph"):
        yield from _edges(inner, inner.get("edgedefault", default))


def _yed_labels(element: Element, tag: str) -> list[str]:
    labels = element.findall(f"data//{tag}") + element.findall("data//Label.Text")
    return [label.text for label in labels if label.text and label.text.strip()]


def _yed_node(node: Element) -> _Values:
    values: _Values = {}
    if labels := _yed_labels(node, "NodeLabel"):
        values["label"] = labels[0]
    box = node.find("data//Geometry")
    if box is not None and (corner := point(box.get("x"), box.get("y"))) is not None:
        middle = corner + (point(box.get("width"), box.get("height")) or 0) / 2
        values["pos"] = middle.real, -middle.imag
    return values


def _yed_edge(edge: Element, record: Record, options: ReadOptions) -> Record:
    where = f"edge {record.number}"
    if labels := _yed_labels(edge, "EdgeLabel"):
        record = record.having("label", "\n".join(labels))
    line = edge.find("data/*/LineStyle")
    if line is not None and "color" in line.attrib:
        record = record.having(DRAWN, line.attrib["color"].lower())
    arrows = edge.find("data/*/Arrows")
    if arrows is not None:
        at_tail, at_head = (arrows.get(end, "none") != "none" for end in ("source", "target"))
        return as_drawn(record, at_tail, at_head, options, where)
    if any(style.tag.endswith("EdgeStyle") for style in edge.findall("data/*")):
        options.note(where, "yEd Live's arrowheads and inks are not read; edges run as listed")
    return record
