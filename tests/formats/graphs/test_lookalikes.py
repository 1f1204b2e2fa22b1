"""Names that look like another: they are read as it, or else the user is told."""

import json

import pytest

from blindwalk import InputError, Palette, read_graph
from blindwalk.formats.sequences.read import parse_colors, parse_walks
from tests.formats.notes import noted

WIDE_RED, WIDE_COMMA = "\uff52\uff45\uff44", "\uff0c"
LIKE_RED = ["red.", "Red:", "red\u3002", "r\u200bed", WIDE_RED]
BLUE_RED = Palette.of(["blue", "red"])


@pytest.mark.parametrize(
    ("name", "other"), [*(("red", other) for other in LIKE_RED), ("3", "3."), ("a b", "a  b")]
)
def test_an_edge_list_keeps_both_and_says_so(saved, name, other):
    graph, notes = noted(read_graph, saved(f"from,to,color\nu,v,{name}\nv,u,{other}\n"))
    assert graph.colors_used == 2
    assert notes.endswith(f"line 3: {other!r} and {name!r} are taken as two colors")
    graph, notes = noted(read_graph, saved(f"from,to,color\n{name},v,x\nv,{other},x\n"))
    assert len(graph.names) == 3
    assert notes.endswith(f"line 3: {other!r} and {name!r} are taken as two nodes")


def test_names_that_differ_plainly_get_no_note(saved):
    rows = "".join(f"u,v,{name}\n" for name in ["a?", "a!", "a", ".", ":", "1", "1.5"])
    graph, notes = noted(read_graph, saved(f"from,to,color\n{rows}"))
    assert (graph.colors_used, notes) == (7, "")


@pytest.mark.parametrize(("name", "other"), [("1", "1.0"), ("é", "e\u0301")])
def test_two_spellings_are_one_node_in_a_table_and_two_where_nodes_have_ids(saved, name, other):
    table = saved(f"from,to,color\n{name},v,x\nv,{other},y\n")
    graph, notes = noted(read_graph, table)
    assert (graph.names, "one node (overrule with --literal)" in notes) == (
        sorted([name, "v"]),
        True,
    )
    graph, notes = noted(read_graph, table, literal=True)
    assert (graph.names, notes) == (sorted([name, other, "v"]), "")
    graph, notes = noted(read_graph, saved(f'digraph {{ "{name}" -> "{other}" [label=x] }}'))
    assert (graph.names, "taken as two nodes" in notes) == (sorted([name, other]), True)


@pytest.mark.parametrize(("name", "other"), [("x", "X"), (1, "01"), (0, "00"), (1, "1.0")])
def test_two_spellings_are_one_color_unless_literal(saved, name, other):
    table = saved(f"from,to,color\nu,v,{name}\nv,u,{other}\n")
    graph, notes = noted(read_graph, table)
    assert (graph.colors_used, "one color (overrule with --literal)" in notes) == (1, True)
    graph, notes = noted(read_graph, table, literal=True)
    assert (set(graph.palette.names), notes) == ({name, other}, "")
    walk = parse_colors([str(other), str(name)], graph.palette)
    assert list(map(graph.palette.name, walk)) == [other, name]


def test_tiles_and_portals_are_noted_once(saved):
    tiles = [{"node": [0], "color": "red"}, {"node": [1], "color": "red."}]
    _, notes = noted(read_graph, saved(json.dumps({"tiles": tiles})))
    assert notes.endswith("tiles: 'red.' and 'red' are taken as two colors")
    edges = [{"from": [x], "to": [x + 1], "color": c} for x, c in enumerate(["a", "a.", "b"])]
    portals = [{"from": [0], "to": [3], "color": "b."}]
    _, notes = noted(read_graph, saved(json.dumps({"edges": edges, "portals": portals})))
    assert [note.split(": ")[-1] for note in notes.splitlines()] == [
        "'a.' and 'a' are taken as two colors",
        "'b.' and 'b' are taken as two colors",
    ]


@pytest.mark.parametrize("between", [" ", ",", "\n", WIDE_COMMA, "\u3001"])
def test_a_full_width_walk_is_the_plain_one(between):
    assert noted(parse_walks, f"{WIDE_RED}{between}blue\n", BLUE_RED) == ([[1, 0]], "")


def test_a_full_width_comma_is_no_decimal_point():
    assert parse_colors([f"4{WIDE_COMMA}0"], Palette(12)) == [4, 0]
    assert parse_walks(f"4{WIDE_COMMA}0\n", Palette(12)) == [[4, 0]]
    with pytest.raises(InputError, match="one color or several"):
        parse_walks(f"1{WIDE_COMMA}004\n", Palette(2000))


def test_a_name_as_it_is_written_comes_first():
    palette = Palette.of(["red", "red.", WIDE_RED])
    assert parse_colors(palette.names, palette) == [0, 1, 2]


@pytest.mark.parametrize("text", ["red.\nblue\nred\n", "red. blue.\nred blue\n", "blue red.\n"])
def test_a_walk_with_a_stray_stop_is_refused_and_not_skipped(text):
    with pytest.raises(InputError, match=r"line 1: 'red\.' is not a color .* is 'red' meant"):
        parse_walks(text, BLUE_RED)


@pytest.mark.parametrize("title", ["Red:", "Red. walks"])
def test_a_title_that_names_a_color_is_still_a_title(title):
    walks, notes = noted(parse_walks, f"{title}\nred blue\n", BLUE_RED)
    assert walks == [[1, 0]]
    assert "as a heading" in notes
