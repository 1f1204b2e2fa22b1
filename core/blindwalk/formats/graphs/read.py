"""The files that `--graph` reads, told apart by what they hold and never by their names."""

import re
from collections.abc import Sequence

from blindwalk.errors import InputError
from blindwalk.formats.graphs.dot import parse_dot
from blindwalk.formats.graphs.dot_syntax import DOT_START
from blindwalk.formats.graphs.edge_tables import table_edges
from blindwalk.formats.graphs.edges import from_edges
from blindwalk.formats.graphs.gml import GML_START, parse_gml
from blindwalk.formats.graphs.json_graphs import parse_json_graph
from blindwalk.formats.graphs.options import ReadOptions, as_columns
from blindwalk.formats.graphs.xml_graphs import XML_START, parse_xml_graph
from blindwalk.formats.text import Source, reading, remark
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
    source: Source,
    undirected: bool = False,
    ignore_colors: bool = False,
    *,
    columns: str | Sequence[str | int] | None = None,
    color_by: str | int | None = None,
    literal: bool = False,
    as_listed: bool = False,
) -> Board | Graph:
    """Read a colored graph: JSON, an edge list, DOT, GraphML, GEXF or GML.

    `source` is a path, or "-" for standard input. With `undirected`, every edge runs both ways,
    whatever the file says. With `ignore_colors` the edges need none, as for `design`, and those of
    a list all get color 0.

    A file is read as its own tool draws it, and the other arguments overrule that. `columns` are a
    table's from and to, and `color_by` is the column or attribute that holds the color. A column
    is given by its heading, or its number from 1. With `literal`, names and labels are taken
    exactly as written, and no edge is skipped as a start arrow. With `as_listed`, edges run as
    the file lists them, whatever arrowheads they have, and invisible ones count.

    Returns a Board if the nodes are the coordinates of a lattice, and otherwise a Graph. Each
    assumption made on the way is an InputWarning. Raises InputError, naming the file, the line
    and the cause, if the file is missing, faulty, too large or of another kind.

    >>> from pathlib import Path
    >>> _ = Path("house.csv").write_text("from,to,color\\nhall,attic,red\\nattic,hall,blue\\n")
    >>> read_graph("house.csv")
    <Graph: 2 nodes, 2 edges, 2 colors>
    """
    color = None if color_by is None or ignore_colors else str(color_by)
    options = ReadOptions(undirected, ignore_colors, as_columns(columns), color, literal, as_listed)
    with reading(source, code_page=_code_page) as text:
        return parse_graph(text, options)


def _code_page(text: str) -> str | None:
    """The encoding of an XML or DOT file that is not UTF-8, given its `text` read as Latin-1."""
    if declared := re.match(r"""\s*<\?xml[^>]*encoding=["'](?!(?i:utf))([\w-]+)""", text):
        return declared[1]
    if not re.match(DOT_START, text[:20_000]):
        return None
    declared = re.search(r'(?i)\bcharset"?\s*=\s*"?(big-?5|l1|latin|iso)', text)
    if declared is None:
        remark("graph", "not UTF-8, so read as Latin-1, as Graphviz does")
    return "big5" if declared and declared[1].lower().startswith("big") else "latin-1"


def parse_graph(text: str, options: ReadOptions | None = None) -> Board | Graph:
    """As `read_graph`, from the file's text."""
    options = options or ReadOptions()
    # How each kind begins. What is none of these is a table.
    parsers = (
        (DOT_START, parse_dot),
        (GML_START, parse_gml),
        (XML_START, parse_xml_graph),
        (r'\s*+(\[\s*+)?\{|\s*+\[\s*+[\[\]]|(.*+\n){0,5}\s*+\{\s*+"', parse_json_graph),
    )
    start = text[:20_000]
    for pattern, parse in parsers:
        if re.match(pattern, start):
            return parse(text, options)
    for pattern, kind in _UNREAD:
        if re.match(pattern, start):
            raise InputError(f"this is {kind}; convert it to GraphML, or to a CSV edge list")
    if re.match(r"\s*type octile|([#@.]{3,}\n){2}", start):
        raise InputError("this is a map, which has no colors; it goes with --map")
    return from_edges(table_edges(text, options), None, options)
