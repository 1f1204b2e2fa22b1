"""The files that `--graph` reads, told apart by what they hold and never by their names."""

import re

from blindwalk.errors import InputError
from blindwalk.formats.graphs.dot import DOT_START, parse_dot
from blindwalk.formats.graphs.edge_tables import table_edges
from blindwalk.formats.graphs.edges import from_edges
from blindwalk.formats.graphs.json_graphs import parse_json_graph
from blindwalk.formats.graphs.markup_graphs import GML_START, parse_gml, parse_xml_graph
from blindwalk.formats.graphs.uncolored import ignoring_colors
from blindwalk.formats.text import Source, reading
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

_UNREAD = (
    (r"(?i)\s*\*(vertices|network)\b", "a Pajek network"),
    (r"%%MatrixMarket", "a Matrix Market file"),
    (r"(c( .*)?\n)*+p (edge|col|sp|max) \d+ \d+", "a DIMACS graph"),
    (r">>(graph|sparse|digraph)6<<", "a graph6 file"),
    (r"LEDA\.GRAPH", "a LEDA graph"),
    (r"\s*(graph|flowchart) (TD|TB|BT|LR|RL)\s*\n|\s*stateDiagram", "a Mermaid diagram"),
)


def read_graph(
    source: Source, undirected: bool = False, ignore_colors: bool = False
) -> Board | Graph:
    """Read a colored graph: JSON, an edge list, DOT, GraphML, GEXF or GML.

    `source` is a path, or "-" for standard input. With `undirected`, every edge runs both ways,
    whatever the file says. With `ignore_colors` the edges need none, as for `design`, and those of
    a list all get color 0.

    Returns a Board if the nodes are the coordinates of a lattice, and otherwise a Graph. Each
    assumption made on the way is an InputWarning. Raises InputError, naming the file, the line
    and the cause, if the file is missing, faulty, too large or of another kind.

    >>> from pathlib import Path
    >>> _ = Path("house.csv").write_text("from,to,color\\nhall,attic,red\\nattic,hall,blue\\n")
    >>> read_graph("house.csv")
    <Graph: 2 nodes, 2 edges, 2 colors>
    """
    with reading(source) as text, ignoring_colors(ignore_colors):
        return parse_graph(text, undirected)


def parse_graph(text: str, undirected: bool = False) -> Board | Graph:
    """As `read_graph`, from the file's text."""
    # How each kind begins. What is none of these is a table.
    parsers = (
        (DOT_START, parse_dot),
        (GML_START, parse_gml),
        (r"\s*<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf)\b)", parse_xml_graph),
        (r'\s*+(\[\s*+)?\{|\s*+\[\s*+[\[\]]|(.*+\n){0,5}\s*+\{\s*+"', parse_json_graph),
    )
    start = text[:20_000]
    for pattern, parse in parsers:
        if re.match(pattern, start):
            return parse(text, undirected)
    for pattern, kind in _UNREAD:
        if re.match(pattern, start):
            raise InputError(f"this is {kind}; convert it to GraphML, or to a CSV edge list")
    if re.match(r"\s*type octile|([#@.]{3,}\n){2}", start):
        raise InputError("this is a map, which has no colors; it goes with --map")
    return from_edges(table_edges(text), None, not undirected)
