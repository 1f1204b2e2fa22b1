"""A graph means what its own tool draws. What is interpreted is noted, and can be overruled."""

import json

import pytest

from blindwalk import InputError, check_graph, read_graph
from blindwalk.formats.graphs.symbols import symbols_in
from tests.formats.notes import CASES, noted

pytestmark = pytest.mark.filterwarnings("ignore::blindwalk.InputWarning")


def edges(graph):
    """Each edge as `tail>head:color`, by the nodes' labels. An undirected link comes both ways."""
    columns = zip(graph.tails, graph.heads, graph.colors, strict=True)
    label = [graph.label(name) for name in graph.names]
    return {f"{label[u]}>{label[v]}:{graph.palette.name(color)}" for u, v, color in columns}


def listed(text):
    return set(text.split(", "))


INKED = "hall>attic:#ff0000, attic>hall:#0000ff"


@pytest.mark.parametrize(
    ("file", "options", "expected", "steps", "note"),
    [
        ("yed-two-way.graphml", {}, "n0>n1:red, n1>n0:red, n1>n2:blue, n2>n0:green", None, "--as-"),
        ("yed-two-way.graphml", {"as_listed": True}, "n0>n1:red, n1>n2:blue, n2>n0:green", 1, ""),
        ("yed-colors.graphml", {}, INKED, 1, ""),
        ("yed-colors.graphml", {"color_by": "Color"}, INKED, 1, ""),
        ("gephi-viz-color.gexf", {}, INKED, 1, ""),
        ("gephi-color-and-label.gexf", {}, INKED.replace("0000ff", "ff0000"), None, "-by label"),
        (
            "gephi-color-and-label.gexf",
            {"color_by": "label"},
            "hall>attic:up, attic>hall:down",
            1,
            "",
        ),
        ("gephi-old-namespace.gexf", {}, "a>b:red, b>a:blue", 1, ""),
        ("gexf-mixed.gexf", {}, "a>b:red, b>c:blue, c>b:blue", None, ""),
        ("bar-symbols.dot", {}, "a>b:x, a>b:y, b>a:x", None, "--literal"),
        ("bar-symbols.dot", {"literal": True}, "a>b:x | y, b>a:x", 1, ""),
        ("mealy-commas.dot", {}, "a>b:x/0, a>b:y/0, b>a:x/0", None, "--literal"),
        ("color-spellings.dot", {}, "a>b:red, b>a:red", None, "--literal"),
        ("color-spellings.dot", {"literal": True}, "a>b:red, b>a:#ff0000", 1, ""),
        ("subgraph-by-name.dot", {}, "a>b:red, a>c:red, b>a:blue, c>a:green", None, ""),
        ("graph-dir-forward.dot", {}, "a>b:u, b>a:v", 1, "--as-listed"),
        ("html-break.dot", {}, "a>b:go on, b>a:g oon", 1, "--literal"),
        ("labelled-start.dot", {}, "a>b:go, b>a:back", 1, "start arrow"),
        ("labelled-start.dot", {"literal": True}, "__start0>a:go, a>b:go, b>a:back", 2, ""),
        ("case-symbols.dot", {}, "a>b:x, b>a:x", None, "--literal"),
        ("case-symbols.dot", {"literal": True}, "a>b:x, b>a:X", 1, ""),
        ("tile-grid.csv", {}, "R>G:G, G>R:B, B>B:R", 1, "--tile-grid"),
        (
            "design-drops-node.dot",
            {"ignore_colors": True},
            "dock>hall:0, hall>attic:0, attic>hall:0",
            None,
            "",
        ),
        (
            "transit-columns.csv",
            {"columns": ("stop1", "stop2"), "color_by": "line"},
            "mill>quay:north, quay>mill:south",
            1,
            "",
        ),
    ],
)
def test_the_cases(file, options, expected, steps, note):
    graph, notes = noted(read_graph, CASES / file, **options)
    assert (edges(graph), check_graph(graph).steps) == (listed(expected), steps)
    assert note in notes if note else not notes


@pytest.mark.parametrize(
    ("label", "symbols"),
    [
        ("0, 1", ["0", "1"]),
        ("a|b", ["a", "b"]),
        ("x, y / 0", ["x / 0", "y / 0"]),
        ("a/0, b/1", ["a/0", "b/1"]),
        ("a/0, b, c/1", ["a/0", "b/1", "c/1"]),
        ("a/0,1", ["a/0,1"]),
        ("a/0\nb,c/1\n", ["a/0", "b/1", "c/1"]),
        ("a\nb", ["a", "b"]),
        ("Hello | Fin\nAlert / Closed", ["Hello Alert / Closed", "Fin Alert / Closed"]),
        ("send(1,2), stop", ["send(1,2)", "stop"]),
        ("stop\nknown", ["stop", "known"]),
        ("open the\ndoor", ["open the door"]),
        *((one, [one]) for one in ["[a,b]", "{a,b}", "a || b", ",", "a,Z → AZ", "go on, slowly"]),
    ],
)
def test_the_labels_that_automata_tools_write(label, symbols):
    assert symbols_in(label, {"known"}) == symbols


RING = "a -> b [label=x]; b -> a [label=y]"


@pytest.mark.parametrize(
    ("start", "skipped_in_design"),
    [
        ("s [shape=point]; s -> a", True),
        ("node [shape=point]; s; node [shape=circle]; s -> a", True),
        ('s [label="", style=invis, width=0]; s -> a [label=z]', True),
        ('s [label="", width=0, height=0]; s -> a; s -> b', True),
        ("s [shape=plaintext]; s -> a", False),
        ("start -> a", False),
    ],
)
def test_start_arrows(saved, start, skipped_in_design):
    path = saved(f"digraph {{ {start}; {RING} }}")
    graph, notes = noted(read_graph, path)
    assert (graph.names, "start arrow" in notes, "left out" in notes) == (["a", "b"], True, False)
    assert len(read_graph(path, ignore_colors=True).names) == 3 - skipped_in_design
    assert len(read_graph(path, ignore_colors=True, literal=True).names) == 3


@pytest.mark.parametrize(
    "text",
    [
        f"s -> a; {RING}",
        f"node [shape=point]; s -> a; {RING}",
        f"s [shape=point]; s -> a [label=z]; {RING}",
        "s [shape=point]; s -> a -> b -> a",
        f's [shape=none, label=""]; s -> a; b -> s; {RING}',
    ],
)
def test_a_real_node_is_never_a_start_arrow(saved, text):
    path = saved(f"digraph {{ {text} }}")
    assert read_graph(path, ignore_colors=True).names == ["a", "b", "s"]
    try:
        assert "s" in read_graph(path).names
    except InputError as refusal:
        assert "has no" in str(refusal)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a -> b [label=x, arrowhead=none]", "a>b:x, b>a:x"),
        ("a -> b [label=x, dir=both, arrowhead=none]", "b>a:x"),
        ("a -> b [label=x, dir=both, arrowtail=none]", "a>b:x"),
        (
            'a -> b [color="red;0.5:invis:blue"]; b -> a [color="0 1 1"]',
            "a>b:red, a>b:blue, b>a:red",
        ),
        ("a -> b [color=gray0]; b -> a; a -> a [color=transparent]", "a>b:gray0, b>a:gray0"),
        ('a -> b [color=green]; b -> a [color="#008000"]', "a>b:green, b>a:#008000"),
        (
            "edge [color=1]; a -> b [colorscheme=set13]; b -> a [colorscheme=blues3]",
            "a>b:/set13/1, b>a:/blues3/1",
        ),
        (r'a [label="\N\n1"]; a -> b [xlabel="to \H\l"]', "a 1>b:to b"),
        ('a -> b [label="x / 0"]; b -> a [label="x/0"]', "a>b:x / 0, b>a:x / 0"),
        ("a -> b [label=<<table><tr><td>1</td><td>23</td></tr></table>>]", "a>b:1 23"),
        (
            "a [label=u]; b [label=u]; c [label=v]; a -> b -> c [label=x]",
            "u (a)>u (b):x, u (b)>v:x",
        ),
    ],
)
def test_dot_as_it_is_drawn(saved, text, expected):
    assert edges(read_graph(saved(f"digraph {{ {text} }}"))) == listed(expected)


def test_a_declared_code_page_is_believed(saved):
    dot = "digraph { %s ÄÖÜ -> b [label=Ã©] }"
    xml = (
        '<?xml version="1.0" encoding="windows-1251"?><gexf><graph defaultedgetype="directed">'
        '<edge source="ящик" target="b" label="да"/></graph></gexf>'
    )
    for data, expected, note in [
        ((dot % "charset=latin1;").encode("latin-1"), "ÄÖÜ>b:Ã©", False),
        ((dot % "").encode("latin-1"), "ÄÖÜ>b:Ã©", True),
        (xml.encode("cp1251"), "ящик>b:да", False),
    ]:
        graph, notes = noted(read_graph, saved(data))
        assert (edges(graph), bool(notes)) == ({expected}, note)


def yed(*drawn):
    """A GraphML text with an edge from a to b for each (source arrow, target arrow, ink, label)."""
    body = "".join(
        f'<edge source="a" target="b"><data key="e"><y:BezierEdge><y:LineStyle color="{ink}"/>'
        f'<y:Arrows source="{source}" target="{target}"/><y:EdgeLabel>{label}<y:LabelModel/>'
        "</y:EdgeLabel></y:BezierEdge></data></edge>"
        for source, target, ink, label in drawn
    )
    group = '<node id="g"><graph edgedefault="directed"><node id="a"/><node id="b"/></graph></node>'
    return f'<graphml xmlns:y="y"><graph edgedefault="directed">{group}{body}</graph></graphml>'


GML = 'node [ id 1 label "a" ] node [ id 2 label "b" ] edge [ source 2 target 1 %s ] ]'


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        (yed(("delta", "none", "#FF0000", "")), "b>a:#ff0000", "its arrowhead points"),
        (yed(("none", "none", "#000000", "x")), "a>b:x, b>a:x", "no arrowhead"),
        (yed(("none", "plain", "#000000", "x,y")), "a>b:x, a>b:y", "each symbol"),
        (yed(("none", "plain", "#000000", "x")), "a>b:x", ""),
        (yed(("none", "plain", "#000000", "")), "a>b:#000000", "all are drawn alike"),
        (yed(("none", "plain", "#FF0000", "x")), "a>b:x", "--color-by drawn"),
        (
            '<graphml><key id="c" attr.name="color"/><graph edgedefault="undirected">'
            '<edge source="b" target="a" directed="true"><data key="c">x</data></edge>'
            '<edge source="b" target="c"><data key="c">y</data></edge></graph></graphml>',
            "b>a:x, b>c:y, c>b:y",
            "",
        ),
        (
            '<graphml><graph edgedefault="directed"><edge source="a" target="b"><data key="r">255'
            '</data><data key="g">0</data><data key="b">16</data></edge></graph></graphml>',
            "a>b:#ff0010",
            "each drawn color",
        ),
        (
            '<gexf><graph defaultedgetype="directed"><edge source="a" target="b" type="mutual" '
            'label="x"><viz:color hex="#808080"/></edge></graph></gexf>',
            "a>b:x, b>a:x",
            "",
        ),
        ("graph [ " + GML % 'directed 1 label "directed 0"', "b>a:directed 0", ""),
        (
            'Creator "yFiles" graph [ directed 1 '
            + GML % 'graphics [ fill "#FF0000" sourceArrow "standard" ]',
            "a>b:#ff0000",
            "its arrowhead points",
        ),
    ],
    ids=lambda value: value[:20],
)
def test_what_yed_and_gephi_draw(saved, text, expected, note):
    graph, notes = noted(read_graph, saved(text))
    assert edges(graph) == listed(expected)
    assert note in notes if note else not notes


@pytest.mark.parametrize(
    "text",
    [
        'digraph { a [pos="1,-2!"]; a -> b [label=x] }',
        '<gexf><graph><node id="a"><viz:position x="1" y="-2" z="0"/></node>'
        '<edge source="a" target="b" label="x"/></graph></gexf>',
        yed(("none", "plain", "#000000", "x")).replace(
            '<node id="a"/>',
            '<node id="a"><data><y:ShapeNode><y:Geometry x="0" y="0" width="2" height="4"/>'
            "</y:ShapeNode></data></node>",
        ),
        "graph [ " + GML.replace('"a"', '"a" graphics [ x 1 y 2 ]') % "color 1",
        json.dumps({"nodes": [{"id": "a", "x": 1, "y": -2}], "links": [["a", "b", "x"]]}),
    ],
    ids=lambda text: text[:8],
)
def test_positions_are_kept_with_y_upward(saved, text):
    assert read_graph(saved(text)).positions == {"a": (1, -2)}


RECORDS = [{"u": "a", "v": "b", "Line": "x", "color": 1}, {"u": "b", "v": "a", "Line": "y"}]


@pytest.mark.parametrize(
    ("text", "columns", "color_by"),
    [
        ("Stops\nV;min;U;line\nb;2;a;x\na;2;b;y\n", "u, v", "LINE"),
        ("from,to,color,line\na,b,1,x\nb,a,1,y\n", None, "line"),
        ("u,v,line\na,b,x\nb,a,y\n", None, "line"),
        ("u,v,color,w\na,b,x,1\nb,a,y,1\n", ("u", "v"), None),
        ("u,v,w,line\na,b,1,x\nb,a,1,y\n", (1, 2), "line"),
        ("x 1 b a\ny 1 a b\n", "4,3", 1),
        ("a b 1 x\nb a 1 y\n", None, 4),
        ("a b {'line': 'x'}\nb a {'line': 'y'}\n", None, "line"),
        (json.dumps(RECORDS), "u,v", "line"),
        (json.dumps({"edges": RECORDS}), "u,v", "line"),
        ("digraph { a -> b [line=x, label=z]; b -> a [line=y] }", None, "line"),
    ],
)
def test_columns_and_colors_can_be_named(saved, text, columns, color_by):
    graph = read_graph(saved(text), columns=columns, color_by=color_by)
    assert edges(graph) == {"a>b:x", "b>a:y"}


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("stop 1,stop 2,line,min\na,b,x,2\n", {}, "--columns 'stop 1,stop 2' --color-by line$"),
        ("a,b,x,2\nb,a,y,2\n", {}, "--columns 1,2 --color-by 3$"),
        ("R,G,G,B\nG,R,B,B\n", {}, "--tile-grid"),
        ("u,v,line,min\na,b,x,2\n", {"columns": "u,v"}, "--color-by line"),
        ("u,v,line\na,b,x\n", {"columns": "u,w"}, "no column is headed 'w'; .* 'u' 'v' 'line'"),
        ("from,to,line\na,b,x\n", {"color_by": "lane"}, "no column is headed 'lane'"),
        ("a,b,x\n", {"columns": "1,9"}, "no row has 9 cells"),
        ("a,b,x\n", {"columns": "u"}, "two different columns"),
        (json.dumps(RECORDS), {}, "'u' 'v' 'line' 'color', which --columns can name"),
        ("digraph { a -> b [line=x] }", {}, "'line', which --color-by can name"),
        ("digraph { a -> b [label=x] }", {"color_by": "line"}, "has no line"),
        ("digraph { a -> b [label=x] }", {"columns": "u,v"}, "this is DOT"),
        (f"digraph {{ s -> a; {RING} }}", {}, "give it shape=point"),
        ('<gexf><graph><edge source="a"/></graph></gexf>', {}, "edge 1: it needs a source"),
        ("<graphml><graph><hyperedge/></graph></graphml>", {}, "hyperedge"),
    ],
)
def test_a_refusal_names_what_would_help(saved, text, options, cause):
    with pytest.raises(InputError, match=cause):
        read_graph(saved(text), **options)
