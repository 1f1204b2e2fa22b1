"""Graphs as networkx, pydot, Gephi and people write them."""

import gzip
import io
import json
import subprocess
import sys
import zipfile

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from blindwalk import Board, Graph, InputError, Lattice, read_graph
from blindwalk.formats.graphs import edge_lists
from blindwalk.formats.graphs.dot_syntax import MAX_WORDS
from blindwalk.formats.graphs.dot_writer import write_dot
from blindwalk.formats.graphs.read import parse_graph
from blindwalk.formats.text import MAX_MARKUP
from tests.boards import scheme_board
from tests.commands.running import json_lines
from tests.formats.notes import noted

pytestmark = pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")

TWO = {("a", "b", "red"), ("b", "a", "blue")}


def named(graph):
    return {(tail, head, graph.palette.name(color)) for tail, head, color in graph.edges()}


def node_link(key):
    return lambda graph, path: path.write_text(json.dumps(nx.node_link_data(graph, edges=key)))


def records(graph, path):
    rows = [{"source": u, "target": v, **values} for u, v, values in graph.edges(data=True)]
    path.write_text(json.dumps(rows, indent=1))


SAY_DIRECTION = {
    "graphml": nx.write_graphml,
    "gexf": nx.write_gexf,
    "gml": lambda graph, path: nx.write_gml(graph, path, stringizer=str),
    "dot": nx.nx_pydot.write_dot,
    "node-link": node_link("edges"),
    "node-link, older": node_link("links"),
}
WRITERS = SAY_DIRECTION | {
    "records": records,
    "edge list": nx.write_edgelist,
    "edge list with commas": lambda graph, path: nx.write_edgelist(graph, path, delimiter=","),
    "bare edge list": lambda graph, path: nx.write_edgelist(graph, path, data=["color"]),
}


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("kind", [nx.MultiDiGraph, nx.MultiGraph, nx.DiGraph, nx.Graph])
@pytest.mark.parametrize(
    "edges",
    [
        [("a", "b", "red"), ("a", "b", "blue"), ("b", "salón", 7), ("salón", "salón", "red")],
        [((0, 0), (0, 1), 0), ((0, 1), (1, 1), 1), ((1, 1), (2, 1), 0)],
    ],
    ids=["named", "lattice"],
)
def test_what_networkx_writes(tmp_path, writer, kind, edges):
    graph = kind()
    graph.add_edges_from((u, v, {"color": color}) for u, v, color in edges)
    WRITERS[writer](graph, tmp_path / "graph")
    told = writer not in SAY_DIRECTION and not graph.is_directed()
    read = read_graph(tmp_path / "graph", undirected=told)
    assert named(read) == set(graph.edges(data="color"))
    assert read.directed == graph.is_directed()
    assert isinstance(read, Board) == isinstance(edges[0][0], tuple)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (",source,target,label\n0,a,b,red\n1,b,a,blue\n", ""),
        ("Source,Target,Type,Label,Color\na,b,Directed,,red\nb,a,Directed,,blue\n", ""),
        ("from,to,type,color\na,b,door,red\nb,a,stairs,blue\n", ""),
        ("label,source,target,\nred,a,b,0\nblue,b,a,1\n", "columns that have no heading"),
        ("from,to,color,directed\na,b,red,1.0\nb,a,blue,si\n", "line 3: 'si' under directed"),
        ("# from to color\na b red\nb a blue\n", ""),
        ("a b red\nb a blue\n", "line 1: there is no header"),
        ("My own house\na,b,red\nb,a,blue\n", "line 1: skipped 'My own house'"),
        ("# by a script\na\tb\tred\nb\ta\tblue\n", "line 2: there is no header"),
        ("u,v,color\na,b,red\nb,a,blue\n", "took 'u' as from, and 'v' as to"),
        ("from to color\n# upstairs rooms\na b red\nb a blue\n", "line 2: skipped this comment"),
        ("from,to,color\n# a,c,green\na,b,red\nb,a,blue\n", "line 2: skipped this comment"),
        ("from,to,color\n#upstairs\na,b,red\nb,a,blue\n", "line 2: skipped this comment"),
        ("from,to,color\na,b,red # a door\nb,a,blue\n", "line 2: skipped this comment"),
        ("from to color\na b red  # a door\nb a blue\n", "line 2: skipped this comment"),
        ("a b {'color': np.str_('red'), 'w': np.float64(0.5)}\nb a {'color': 'blue'}\n", ""),
        ('[["a", "b", "red"], ["b", "a", {"color": "blue"}]]', ""),
        ('{"from": "a", "to": "b", "color": "red"}\n{"from": "b", "to": "a", "color": "blue"}', ""),
        (
            '{"links": [{"source": "a", "target": "b", "color": "red"}, ["b", "a", "blue"]]}',
            '"directed" is not given',
        ),
        (
            '{"edges": [["a", "b", "red"], ["b", "a", "blue"]], "nodes": [{"id": "c"}]}',
            "left out 1 node with no edge: 'c'",
        ),
        ('digraph {\n a -> b [label="red"];\n b -> a [label="blue"];\n}', ""),
        ("/* x */ DiGraph G { edge [color=red]; a:n -> b:s; {edge [color=blue] b -> a} }", ""),
        ('digraph { a -> {b} [label="r" + "ed"; w=1]; b -> a [label=<<b>blue</b>>] } // x', ""),
        (
            'digraph { "" [shape=none]; "" -> a; a -> b [label=red]; b -> a [label=blue] }',
            "line 1: skipped the unlabelled arrow into 'a'",
        ),
        ("digraph { a, b [shape=box]; a, a -> b [label=red]; b -> a, a [label=blue] }", ""),
        ("digraph { a -> b [label=red]; a -> b [label=blue, dir=back] }", "its arrowhead points"),
        ("digraph { a -> b [color=red]; b -> a [color=blue]; a -> a [style=invis] }", "invisible"),
        ("digraph { edge [color=black] a -> b [label=red]; b -> a [label=blue] }", "both labels"),
        ("digraph { a -> b [label=red]; b -> a [label=blue] } graph { }", "the first of 2"),
        (
            'Creator "x"\ngraph [ directed 1 node [ id 1 label "a" ] node [ id 2 label "b" ]\n'
            'edge [ source 1 target 2 label "red" ] edge [ source 1 target 2 label "red" ]\n'
            'edge [ source 2 target 1 label "blue" ] ]',
            "",
        ),
        (
            '<?xml version="1.0" encoding="UTF-16"?><graphml>'
            '<key id="k" for="edge" attr.name="Color" attr.type="string"><default>red</default>'
            '</key><graph edgedefault="directed"><edge source="a" target="b"/>'
            '<edge source="b" target="a"><data key="k">blue</data></edge></graph></graphml>',
            "",
        ),
    ],
)
def test_other_ways_to_write_two_edges(saved, text, note):
    graph, notes = noted(read_graph, saved(text))
    assert named(graph) == TWO
    assert note in notes if note else not notes


def test_hex_colors_are_no_comments(saved):
    text = "color,from,to,note\n#ff0000,a,b,door\n#0000ff,b,a,door\n#ff0000,a,c,\n#00f,c,a\n"
    assert len(named(read_graph(saved(text)))) == 4
    (verdict,) = json_lines("check --json --graph", saved(text), status=1)
    assert not verdict["observable"]


def test_gephis_type_column(saved):
    text = "Source,Target,Type,Color\na,b,Undirected,red\nb,c,Undirected,red\n"
    assert not read_graph(saved(text)).directed
    mixed = read_graph(saved(text.replace("c,Undirected", "c,Directed")))
    assert named(mixed) == {("a", "b", "red"), ("b", "a", "red"), ("b", "c", "red")}
    _, notes = noted(read_graph, saved(text.replace("b,Undirected", "b,Undirceted")))
    assert "line 2: 'Undirceted' under type" in notes
    board = read_graph(saved("from;to;type;color\n[0];[1];undirected;1\n[1];[2];directed;2\n"))
    assert named(board) == {((0,), (1,), 1), ((1,), (0,), 1), ((1,), (2,), 2)}


def test_an_automatons_arrow_with_two_symbols_is_two_edges(saved):
    graph, notes = noted(read_graph, saved('digraph { -1 -> q [label="0, 1"] }'))
    assert named(graph) == {("-1", "q", 0), ("-1", "q", 1)}
    assert "one edge for each symbol" in notes


def through(write, graph):
    write(graph, file := io.StringIO())
    return noted(parse_graph, file.getvalue())


@pytest.mark.parametrize(
    "board",
    [
        scheme_board("colord", (3, 2, 2)),
        scheme_board("residue", (5,)),
        scheme_board("corner", (3, 3)),
        Board.from_edges(Lattice((4, 3)), [((0, 0), (0, 1), "a,b"), ((0, 1), (0, 0), "<&>")]),
    ],
)
def test_our_dot_gives_the_same_lattice(board):
    read, notes = through(write_dot, board)
    assert (read.lattice, named(read), notes) == (board.lattice, named(board), "")


PIECES = [*'ab"\\&<>:;,{}[]#/\n\t\x1b é', "&amp;", "&#65;", "->", "node", "\\N", "\u202e"]
NAMES = st.lists(st.sampled_from(PIECES), min_size=1, max_size=4).map("".join)
NAMES = NAMES.filter(lambda name: name == name.strip())


@settings(max_examples=25)
@given(st.lists(st.tuples(NAMES, NAMES, NAMES), min_size=1, max_size=2), st.booleans())
def test_our_dot_gives_the_same_awkward_names(edges, directed):
    graph = Graph([(u, v, color.lower()) for u, v, color in edges], directed)
    read, _ = through(write_dot, graph)
    assert (named(read), read.directed) == (named(graph), directed)


def test_our_csv_keeps_names_that_look_like_comments():
    graph = Graph([("# a", "b", "red # dark"), ("#", "#b", "#f00")])
    read, notes = through(edge_lists.write_csv, graph)
    assert (named(read), notes) == (named(graph), "")


def test_json_that_fails_midway_is_closed_and_refused(monkeypatch):
    def failing(_):
        yield "a", "b", 0
        raise MemoryError

    graph, file = Graph(TWO), io.StringIO()
    monkeypatch.setattr(Graph, "edges", failing)
    with pytest.raises(MemoryError):
        edge_lists.write_json(graph, file)
    assert len(json.loads(file.getvalue())["edges"]) == 1
    with pytest.raises(InputError, match="edges are missing"):
        parse_graph(file.getvalue())


def zipped(member):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(zipfile.ZipInfo(member), "a b red")
    return data.getvalue()


def npy():
    np.save(data := io.BytesIO(), np.eye(3))
    return data.getvalue()


REFUSED = [
    (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "this is an image"),
    (b"\xff\xd8\xff\xe0\0\x10JFIF\0", "this is an image"),
    (b"P5\n4 2\n255\n\xfe\xfe\xfe\xcd\xfe\xfe\xfe\xcd", "this is an image"),
    ('<?xml version="1.0"?>\n<!-- x -->\n<svg/>', "this is an image"),
    ("%PDF-1.4\n1 0 obj\n", "this is a PDF"),
    (zipped("xl/workbook.xml"), "this is a spreadsheet"),
    (zipped("word/document.xml"), "word processor"),
    (zipped("edges.txt"), "this is an archive"),
    (gzip.compress(b"a b red", mtime=0), "this is an archive"),
    (npy(), "this is a NumPy array"),
    ("<!DOCTYPE html><html>", "this is a web page"),
    ("*Vertices 2\n1 a\n2 b\n", "this is a Pajek network"),
    ("####\n#..#\n####\n", "this is a map"),
    ('{"board": {}, "start": [0]}', "this is a puzzle"),
    ("<?xml version='1.0'?><kml/>", "XML of the kind 'kml'"),
    ("from,to\na,b\n", "line 1: there is no color column"),
    ("Source,Target,Weight\na,b,1\n", "line 1: there is no color column"),
    ("a b\nb c\n", "line 1: there is no color column"),
    ("a b red\nb c\nc a red\n", "line 2: an edge needs"),
    ("a b {'weight': 2}\n", "line 1: .* has no color or label; it has 'weight'"),
    ("a b {'color': 1}\nb c {}\n", "line 2: the edge from 'b' to 'c' has no color"),
    ("a b {'color': print(1)}\n", "line 1: the attributes .* cannot be read"),
    ("big hall b {'color': 1}\n", "line 1: 3 names"),
    ("digraph { a -> b }", "has no color or label"),
    ("digraph {\na -> b [label=x]\nb -> a }", "line 3: .* has no label"),
    ("digraph {\na -> b [label=x]\nb -> }", "line 3: not valid DOT"),
    ("digraph { a -> b [label=x] }\nmore", "line 2: not valid DOT"),
    ("digraph {" + "a " * MAX_WORDS + "}", "too large for DOT"),
    ("digraph " + "{" * 40 + "a" + "}" * 40, "too large for DOT"),
    ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "not valid GML"),
    ("graph [ " + "a [ " * 5000, "not valid GML"),
    ("<graphml>" + " " * MAX_MARKUP, "too large for XML"),
    ("<graphml>" + "<a>" * 50, "nested too deeply"),
    ("<graphml>\n<graph>", "line 2: not valid XML"),
    ('<!DOCTYPE g [<!ENTITY a "b">]><graphml>&a;</graphml>', "entities are not expanded"),
    (
        "<graphml>" + '<graph><edge source="a" target="b"/></graph>' * 2 + "</graphml>",
        "only 1 of the 2 edges",
    ),
]


@pytest.mark.parametrize(("content", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_anything_else_is_refused_by_name(saved, capsys, content, cause):
    with pytest.raises(InputError, match=cause):
        read_graph(saved(content))
    assert capsys.readouterr() == ("", "")


def test_a_table_is_read_without_networkx_or_pydot(saved):
    script = (
        "import sys, blindwalk; blindwalk.read_graph(sys.argv[1]); "
        "sys.exit(bool({'networkx', 'pydot', 'pyparsing'} & set(sys.modules)))"
    )
    path = saved("from,to,color\na,b,red\n")
    assert subprocess.run([sys.executable, "-c", script, path]).returncode == 0
