"""The nodes and edges that a DOT text states, with their attributes. pydot parses it."""

import itertools
import re
import warnings
from collections import ChainMap
from collections.abc import Mapping
from typing import Any, NamedTuple

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.attributes import Record
from blindwalk.formats.graphs.dot_text import STRING, label_text, name_text
from blindwalk.formats.graphs.symbols import MAX_EDGES
from blindwalk.formats.text import Remarks, remark

# pydot reads a few thousand words a second, and takes twice as long at each level of braces.
MAX_WORDS = 40_000
MAX_DOT = 4 * 2**20

_COMMENT = r"//[^\n]*|/\*(?s:.*?)\*/|\#[^\n]*"
DOT_START = (
    rf"(?i:(?:\s|{_COMMENT})*+(?:strict\s+)?(?:di)?graph\b\s*+"
    rf"(?:{STRING}|[^\s{{,;]+)?(?:\s|{_COMMENT})*+\{{)"
)
_TOKEN = re.compile(
    rf"(?P<space>\s+|{_COMMENT})|(?P<mark>->|--|[][{{}}=;,:])"
    rf"|(?P<word>{STRING}(?:\s*\+\s*{STRING})*+|<(?:[^<>]|<[^<>]*+>)*+>"
    r"|-?(?:[\w.]|[^\x00-\x7f])++)|(?P<stray>.)"
)
_NODE_LIST = re.compile(r"w\d++(?:\s*+[,:]\s*+w\d++)++")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
# Attributes by their names in lower case, each as the word that the file gives.
_Written = dict[str, str]


class DotGraph(NamedTuple):
    """`about` holds the graph's attributes. Every node has a `label`, by default its name."""

    name: str
    about: dict[str, str]
    nodes: dict[str, dict[str, str]]
    records: list[Record]


class _Word(NamedTuple):
    written: str
    line: int


def parse_statements(text: str) -> DotGraph:
    """The first graph in a DOT text, with defaults and subgraphs applied as Graphviz does."""
    outline, words = _outline(text)
    first, *others = _parsed(outline)
    if others:
        remark("graphs", f"read the first of {len(others) + 1}")
    return _Statements(first, words).graph()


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
            words[piece] = _Word(token[0], line)
        elif piece in ("{", "}"):
            depth += 1 if piece == "{" else -1
        elif piece in ("[", "]"):
            in_attributes = piece == "["
        elif piece in (";", ",") and in_attributes:
            piece = ""
        breaks = token[0].count("\n")
        pieces.append(piece + "\n" * breaks)
        line += breaks
    return _NODE_LIST.sub(_as_one_word, " ".join(filter(None, pieces))), words


def _as_one_word(found: re.Match[str]) -> str:
    """pydot has no lists of nodes, so `w1, w2` becomes `w1_w2`. Ports are left out."""
    nodes = (node.partition(":")[0].strip() for node in found[0].split(","))
    return "_".join(nodes) + "\n" * found[0].count("\n")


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


class _Scope:
    """A graph or a subgraph: its nodes, its defaults, and the subgraphs in it that have names."""

    def __init__(self, outer: "_Scope | None" = None) -> None:
        self.outer = outer
        self.nodes: set[str] = set()
        self.named: dict[str, _Scope] = {}
        self.defaults: dict[str, ChainMap[str, str]] = {
            kind: outer.defaults[kind].new_child() if outer else ChainMap()
            for kind in ("node", "edge")
        }

    def add(self, node: str) -> None:
        self.nodes.add(node)
        if self.outer:
            self.outer.add(node)


class _Statements:
    """Gathers the nodes and edges of pydot's tree, with the defaults in force at each."""

    def __init__(self, tree: Mapping[str, Any], words: dict[str, _Word]) -> None:
        self._tree, self._words = tree, words
        self._line = 1
        self._remarks = Remarks()
        self._nodes: dict[str, _Written] = {}
        self._order: dict[str, int] = {}
        # Each edge's line, ends and attributes, under what a later statement would know it by.
        self._edges: dict[object, tuple[int, str, str, _Written]] = {}
        self._read(tree, _Scope())

    def graph(self) -> DotGraph:
        name, two_way = self._name(self._tree["name"]), self._tree["type"] != "digraph"
        nodes = {
            node: {"label": node} | _texts(written, {"G": name, "N": node})
            for node, written in self._nodes.items()
        }
        records = []
        for line, tail, head, written in self._edges.values():
            edge = f"{tail}{'--' if two_way else '->'}{head}"
            values = _texts(written, {"G": name, "T": tail, "H": head, "E": edge})
            records.append(Record(line, tail, head, values, two_way))
        return DotGraph(name, _texts(self._written(self._tree), {}), nodes, records)

    def _read(self, graph: Mapping[str, Any], scope: _Scope) -> None:
        for statement, *chained in _statements(graph):
            if "points" in statement:
                self._chain([statement, *chained], scope)
            elif "nodes" in statement:
                self._subgraph(statement, scope)
            elif (keyword := statement["name"].lower()) in scope.defaults:
                scope.defaults[keyword].update(self._written(statement))
            elif keyword not in _KEYWORDS:
                written = self._written(statement)
                for node in self._listed(statement["name"], scope):
                    self._nodes[node] |= written

    def _subgraph(self, graph: Mapping[str, Any], outer: _Scope) -> _Scope:
        """A subgraph whose name has been used beside it goes on where that one ended."""
        name = self._name(graph["name"])
        scope = outer.named.setdefault(name, _Scope(outer)) if name else _Scope(outer)
        self._read(graph, scope)
        return scope

    def _chain(self, links: list[Mapping[str, Any]], scope: _Scope) -> None:
        """Graphviz reads every end of `a -> b -> c` before it makes any of the edges."""
        points = [links[0]["points"][0], *(link["points"][1] for link in links)]
        ends = [(self._end(point, scope), self._line) for point in points]
        for link, ((tails, _), (heads, line)) in zip(links, itertools.pairwise(ends), strict=True):
            self._line = line
            self._join(self._nodes_at(tails), self._nodes_at(heads), scope, self._written(link))

    def _end(self, point: str | Mapping[str, Any], scope: _Scope) -> list[str] | _Scope:
        if isinstance(point, str):
            return self._listed(point, scope)
        return self._subgraph(point, scope)

    def _nodes_at(self, end: list[str] | _Scope) -> list[str]:
        return end if isinstance(end, list) else sorted(end.nodes, key=self._order.__getitem__)

    def _listed(self, words: str, scope: _Scope) -> list[str]:
        return [self._node(word, scope) for word in words.split("_")]

    def _node(self, point: str, scope: _Scope) -> str:
        word = self._words.get(point)
        if word is None:
            raise InputError(f"not valid DOT: a node called {quote(point)} needs quotation marks")
        node, self._line = name_text(word.written), word.line
        self._nodes.setdefault(node, dict(scope.defaults["node"]))
        self._order.setdefault(node, len(self._order))
        scope.add(node)
        return node

    def _join(self, tails: list[str], heads: list[str], scope: _Scope, written: _Written) -> None:
        """An edge with an earlier one's `key`, or its ends in a strict graph, only changes it."""
        if len(self._edges) + len(tails) * len(heads) > MAX_EDGES:
            raise InputError(f"too large for DOT: the limit is {MAX_EDGES:,} edges")
        strict, directed = self._tree["strict"], self._tree["type"] == "digraph"
        key = name_text(written.get("key", ""))
        whole = {**scope.defaults["edge"], **written}
        for tail, head in itertools.product(tails, heads):
            ends = (tail, head) if directed else frozenset((tail, head))
            known_by = ends if strict else (ends, key or len(self._edges))
            if known_by in self._edges:
                cause = "the graph is strict" if strict else "its key is not new"
                self._remarks.once(self._line, f"{cause}, so this changes an earlier edge")
                line, first, second, earlier = self._edges[known_by]
                self._edges[known_by] = line, first, second, earlier | written
            else:
                self._edges[known_by] = self._line, tail, head, whole

    def _written(self, statement: Mapping[str, Any]) -> _Written:
        return {
            self._name(key).casefold(): self._words[value].written
            if value in self._words
            else value
            for key, value in statement["attributes"].items()
            if value is not None
        }

    def _name(self, word: str) -> str:
        return name_text(self._words[word].written) if word in self._words else word


def _statements(graph: Mapping[str, Any]) -> list[list[Mapping[str, Any]]]:
    """A graph's statements in order. pydot gives a chain of edges as several, so each is a list."""
    groups = (graph[kind].values() for kind in ("nodes", "edges", "subgraphs"))
    parts = (each for group in groups for alike in group for each in alike)
    statements: list[list[Mapping[str, Any]]] = []
    last_head = None
    for part in sorted(parts, key=lambda part: part["sequence"]):
        tail, head = part.get("points", (None, None))
        if tail is not None and tail == last_head:
            statements[-1].append(part)
        else:
            statements.append([part])
        last_head = head
    return statements


def _texts(written: _Written, names: Mapping[str, str]) -> dict[str, str]:
    return {
        key: label_text(word, names) if key.endswith("label") else name_text(word)
        for key, word in written.items()
    }
