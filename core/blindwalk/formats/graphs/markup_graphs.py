"""GraphML, GEXF and GML, which networkx parses."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers import expat

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.networks import from_networkx
from blindwalk.formats.text import remark
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

# networkx holds a parsed file in about thirty times its size.
MAX_MARKUP = 8 * 2**20
MAX_XML_NESTING = 32
GML_START = r'(?:\s*+(?:#.*|(?:Creator|Version)\s+(?:"[^"]*"|\S+)))*+\s*+graph\s*\['


def parse_xml_graph(text: str, undirected: bool) -> Board | Graph:
    """The graph in a GraphML or GEXF text."""
    _require_size(text, "XML")
    # The text is decoded already, so the encoding that it declares does not hold.
    text = re.sub(r"\A(\s*)<\?xml[^>]*>", r"\1", text)
    root, edges = _survey(text)
    if root not in ("graphml", "gexf"):
        raise InputError(f"this is XML of the kind {quote(root)}, not GraphML or GEXF")
    import networkx

    with _parsing("GraphML" if root == "graphml" else "GEXF"):
        if root == "graphml":
            graph = networkx.read_graphml(io.BytesIO(text.encode()), force_multigraph=True)
        else:
            graph = networkx.read_gexf(io.BytesIO(text.encode()))
    if graph.number_of_edges() < edges:
        raise InputError(
            f"only {graph.number_of_edges():,} of the {edges:,} edges can be read: "
            "the file holds several graphs, or edges that share an id"
        )
    return from_networkx(graph, undirected=undirected)


def parse_gml(text: str, undirected: bool) -> Board | Graph:
    """The graph in a GML text. Nodes are named by their labels, if those tell them apart."""
    _require_size(text, "GML")
    import networkx

    # Few programs declare parallel edges, and networkx refuses them undeclared.
    if not re.search(r"\bmultigraph\s+1", text):
        text = re.sub(r"\bmultigraph\s+0", "", text)
        text = re.sub(rf"\A{GML_START}", r"\g<0> multigraph 1 ", text)
    with _parsing("GML"):
        graph = networkx.parse_gml(text, label="id")
    labels = {node: str(data["label"]) for node, data in graph.nodes.items() if "label" in data}
    if len(set(labels.values())) == len(graph):
        graph = networkx.relabel_nodes(graph, labels)
    elif labels:
        remark("nodes", "their labels do not tell them apart, so they are named by id")
    return from_networkx(graph, undirected=undirected)


def _require_size(text: str, kind: str) -> None:
    if len(text) > MAX_MARKUP:
        raise InputError(
            f"too large for {kind}: the limit is {MAX_MARKUP // 2**20} MiB; use a CSV edge list"
        )


def _survey(text: str) -> tuple[str, int]:
    """The root element and the number of edges. Entities are refused before any is expanded."""
    parser = expat.ParserCreate()
    root, edges, depth = "", 0, 0

    def start(name: str, _: object) -> None:
        nonlocal root, edges, depth
        name = name.rpartition(":")[2]
        root, depth = root or name, depth + 1
        if name == "edge":
            edges += 1
        if depth > MAX_XML_NESTING:
            raise InputError(f"the XML is nested too deeply: the limit is {MAX_XML_NESTING} levels")

    def end(_: str) -> None:
        nonlocal depth
        depth -= 1

    def refuse_entity(*_: object) -> None:
        raise InputError(f"line {parser.CurrentLineNumber}: XML entities are not expanded")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.EntityDeclHandler = refuse_entity
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise InputError(f"line {error.lineno}: not valid XML: {cause}") from None
    return root, edges


@contextmanager
def _parsing(kind: str) -> Iterator[None]:
    """networkx meets a faulty file with whichever exception its code happens to raise."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except MemoryError:
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:120]
        if isinstance(error, KeyError):
            cause = f"unknown or missing {cause}"
        raise InputError(f"not valid {kind}: {cause}") from None
