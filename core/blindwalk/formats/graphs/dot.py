"""Graphviz's DOT, as `color` writes it and as automata are drawn. pydot parses it."""

import html
import itertools
import re
import sys
import warnings
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.attributes import Record, colored, remark_lone, stated_shape
from blindwalk.formats.graphs.edges import from_edges
from blindwalk.formats.graphs.marked_boards import marked_board, stated_kind
from blindwalk.formats.graphs.uncolored import colors_ignored
from blindwalk.formats.text import Remarks, remark
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

# pydot reads a few thousand words a second, and takes twice as long at each level of braces.
MAX_WORDS = 40_000
MAX_DOT = 4 * 2**20
MAX_EDGES = 100_000
# The name that `color` gives its graphs, whose labels are exactly their colors.
OWN_NAME = "blindwalk"
ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|[A-Za-z][A-Za-z0-9]{1,30});")

_COMMENT = r"//[^\n]*|/\*(?s:.*?)\*/|\#[^\n]*"
_STRING = r'"(?:[^"\\]|\\(?s:.))*+"'
DOT_START = (
    rf"(?i:(?:\s|{_COMMENT})*+(?:strict\s+)?(?:di)?graph\b\s*+"
    rf"(?:{_STRING}|[^\s{{,;]+)?(?:\s|{_COMMENT})*+\{{)"
)
_TOKEN = re.compile(
    rf"(?P<space>\s+|{_COMMENT})|(?P<mark>->|--|[][{{}}=;,:])"
    rf"|(?P<word>{_STRING}(?:\s*\+\s*{_STRING})*+|<(?:[^<>]|<[^<>]*+>)*+>"
    r"|-?(?:[\w.]|[^\x00-\x7f])++)|(?P<stray>.)"
)
_NODE_LIST = re.compile(r"(-[->]\s*+)?(w\d++(?:\s*+,\s*+w\d++)++)(?=(\s*+-[->])?)")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_SYMBOLS = re.compile(r"[^\s,()\[\]]+(\s*,\s*[^\s,()\[\]]+)+")


class _Word(NamedTuple):
    text: str
    line: int


def parse_dot(text: str, undirected: bool) -> Board | Graph:
    """The graph in a DOT text. An edge's color is its `label`, or else its `color`."""
    outline, words = _outline(text)
    first, *others = _parsed(outline)
    if others:
        remark("graphs", f"read the first of {len(others) + 1}")
    statements = _Statements(words)
    statements.read(first, {})
    records = statements.records
    directed = first["type"] == "digraph"
    if first["strict"]:
        records = _merged(records, directed)
    own = first["name"] in words and words[first["name"]].text == OWN_NAME
    ends = {end for record in records for end in (record.tail, record.head)}
    if not own:
        records = _as_drawn(records, directed)
    key = None if colors_ignored() else _color_key(records, own)
    if key == "label" and not own:
        records = list(_one_symbol_each(records))
    about, one_way = statements.values(first), directed and not undirected
    keys = (key,) if key else ("color", "label")
    if stated_kind(about):
        return marked_board(about, statements.nodes.items(), records, one_way, "line", keys)
    graph = from_edges(colored(records, "line", keys), stated_shape(about.get("shape")), one_way)
    remark_lone([node for node in statements.nodes if node not in ends])
    return graph


def _outline(text: str) -> tuple[str, dict[str, _Word]]:
    """The text with a plain stand-in for each word, and the words that they stand for.

    pydot keeps no line numbers, leaves quoting and ports to its caller, and fails on some valid
    names, such as -1. The stand-ins mend all three, and counting them bounds its time.
    """
    too_large = "too large for DOT: the limit is {}; use a CSV edge list or JSON"
    if len(text) > MAX_DOT:
        raise InputError(too_large.format(f"{MAX_DOT // 2**20} MiB"))
    words: dict[str, _Word] = {}
    pieces: list[str] = []
    line, depth, effort, in_attributes = 1, 0, 0, False
    for token in _TOKEN.finditer(text):
        piece = token[0]
        if token["stray"]:
            raise InputError(f"line {line}: not valid DOT: {quote(piece)} is out of place")
        if token["word"] or piece in ("{", "["):
            effort += 2 ** max(0, depth - 1)
        # No word needs more than a few marks and spaces around it.
        if effort > MAX_WORDS or len(pieces) > 10 * MAX_WORDS:
            limit = f"{MAX_WORDS:,} words, counted twice at each level of inner braces"
            raise InputError(too_large.format(limit))
        if token["space"]:
            piece = ""
        elif token["word"] and piece.lower() not in _KEYWORDS:
            piece = f"w{len(words)}"
            words[piece] = _Word(_unquoted(token[0]), line)
        elif piece in ("{", "}"):
            depth += 1 if piece == "{" else -1
        elif piece in ("[", "]"):
            in_attributes = piece == "["
        elif piece in (";", ",") and in_attributes:
            piece = ""
        breaks = token[0].count("\n")
        pieces.append(piece + "\n" * breaks)
        line += breaks
    return _NODE_LIST.sub(_without_commas, " ".join(filter(None, pieces))), words


def _without_commas(found: re.Match[str]) -> str:
    """pydot has no lists of nodes. At the end of an edge, `a, b` means what `{a b}` does."""
    before, nodes, after = found[1] or "", found[2].replace(",", " "), found[3]
    return f"{before}{{{nodes}}}" if before or after else nodes


def _unquoted(word: str) -> str:
    if word.startswith('"'):
        word = "".join(part[1:-1] for part in re.findall(_STRING, word))
        word = re.sub(r'\\(["\\])|\\\n', r"\1", word)
    elif word.startswith("<"):
        word = re.sub(r"<[^<>]*>", "", word[1:-1])
    return ENTITY.sub(_character, word)


def _character(entity: re.Match[str]) -> str:
    if not (entity[1] or entity[2]):
        return html.unescape(entity[0])
    code = int(entity[1]) if entity[1] else int(entity[2], 16)
    return "\ufffd" if code > sys.maxunicode or 0xD800 <= code < 0xE000 else chr(code)


def _parsed(outline: str) -> list[dict[str, Any]]:
    with warnings.catch_warnings(action="ignore"):
        from pydot.dot_parser import graphparser
        from pyparsing import ParseBaseException

        try:
            # pydot's own entry point prints its errors, and passes over text that it cannot read.
            return [graph.obj_dict for graph in graphparser.parse_string(outline, parse_all=True)]
        except ParseBaseException as error:
            cause = "it is cut short" if error.loc >= len(outline) else "this cannot be read"
            raise InputError(f"line {error.lineno}: not valid DOT: {cause}") from None


class _Statements:
    """Gathers the nodes and edges of pydot's tree, with the defaults in force at each edge."""

    def __init__(self, words: dict[str, _Word]) -> None:
        self._words = words
        self._line = 1
        # Each node, with the attributes given in its own statements.
        self.nodes: dict[str, dict[str, str]] = {}
        self.records: list[Record] = []

    def values(self, statement: Mapping[str, Any]) -> dict[str, str]:
        return {
            self._text(key).casefold(): self._text(value)
            for key, value in statement["attributes"].items()
            if value is not None
        }

    def read(self, graph: Mapping[str, Any], defaults: dict[str, str]) -> list[str]:
        """Take in a graph or a subgraph, and return its nodes."""
        groups = (graph[kind].values() for kind in ("nodes", "edges", "subgraphs"))
        statements = (each for group in groups for alike in group for each in alike)
        nodes: list[str] = []
        for statement in sorted(statements, key=lambda statement: statement["sequence"]):
            if "points" in statement:
                tails, heads = (self._end(point, defaults) for point in statement["points"])
                self._join(tails, heads, defaults | self.values(statement))
                nodes += tails + heads
            elif "nodes" in statement:
                nodes += self.read(statement, defaults)
            elif statement["name"].lower() == "edge":
                defaults = defaults | self.values(statement)
            elif statement["name"].lower() not in _KEYWORDS:
                nodes += self._end(statement["name"], defaults)
                self.nodes[nodes[-1]] |= self.values(statement)
        return list(dict.fromkeys(nodes))

    def _end(self, point: str | Mapping[str, Any], defaults: dict[str, str]) -> list[str]:
        if not isinstance(point, str):
            return self.read(point, defaults)
        word = self._words.get(point.partition(":")[0])
        if word is None:
            raise InputError(f"not valid DOT: a node called {quote(point)} needs quotation marks")
        self.nodes.setdefault(word.text, {})
        self._line = word.line
        return [word.text]

    def _join(self, tails: list[str], heads: list[str], values: dict[str, str]) -> None:
        if len(self.records) + len(tails) * len(heads) > MAX_EDGES:
            raise InputError(f"too large for DOT: the limit is {MAX_EDGES:,} edges")
        for tail, head in itertools.product(tails, heads):
            self.records.append(Record(self._line, tail, head, values))

    def _text(self, word: str) -> str:
        return self._words[word].text if word in self._words else word


def _merged(records: list[Record], directed: bool) -> list[Record]:
    """In a strict graph, an edge that is given again only changes its attributes."""
    merged: dict[object, Record] = {}
    for record in records:
        ends = record.tail, record.head
        key = ends if directed else frozenset(ends)
        if key in merged:
            remark(record.number, "the graph is strict, so this changes an earlier edge")
            record = record._replace(values={**merged[key].values, **record.values})
        merged[key] = record
    return list(merged.values())


def _as_drawn(records: list[Record], directed: bool) -> list[Record]:
    """The edges that a reader of the drawing would see, each the way that its arrows point."""
    remarks = Remarks()
    labelled = [record for record in records if record.values.get("label")]
    marked = labelled or [record for record in records if record.values.get("color")]
    states = {record.head for record in records} | {record.tail for record in marked}
    all_colored = all(record.values.get("color") for record in records)
    drawn = []
    for record in records:
        number, tail, head, values = record
        arrows = values.get("dir") if directed else None
        if "invis" in str(values.get("style")):
            remarks.once(number, "skipped this invisible edge, and any like it")
        elif marked and directed and tail not in states and not all_colored:
            remark(number, f"skipped the unlabelled arrow into {quote(head)} as a start arrow")
        elif arrows == "back":
            remarks.once(number, "an edge with dir=back is read the way that its arrow points")
            drawn.append(Record(number, head, tail, values))
        elif arrows in ("both", "none"):
            remarks.once(number, f"an edge with dir={arrows} is read as two-way")
            drawn.append(Record(number, tail, head, {**values, "type": "undirected"}))
        else:
            drawn.append(record)
    return drawn


def _color_key(records: list[Record], own: bool) -> str | None:
    """The attribute that every edge has, or failing that, that some edge has."""
    counts = {
        key: sum(bool(record.values.get(key)) for record in records) for key in ("label", "color")
    }
    key = max(counts, key=counts.__getitem__)
    if all(counts.values()) and not own:
        remark("edges", f"they have both labels and colors; each {key} is read as the color")
    return key if counts[key] else None


def _one_symbol_each(records: list[Record]) -> Iterator[Record]:
    """An automaton's arrow labelled `0,1` stands for two."""
    remarks = Remarks()
    for record in records:
        label = str(record.values.get("label", "")).strip()
        if len(label) > 200 or not _SYMBOLS.fullmatch(label):
            yield record
            continue
        remarks.once(record.number, "a label with commas is read as one edge for each symbol")
        for symbol in label.split(","):
            yield record._replace(values={**record.values, "label": symbol.strip()})
