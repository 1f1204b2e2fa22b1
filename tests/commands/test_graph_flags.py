"""The flags that overrule how a graph is read, and how the commands name its nodes."""

import json
import shlex
from pathlib import Path

import pytest

from tests.commands.running import json_lines, output, run
from tests.formats.notes import CASES

CORRIDOR = "u,v,line,min\n[0],[1],x,1\n[1],[0],y,1\n[1],[2],z,1\n[2],[1],w,1\n"


@pytest.fixture(autouse=True)
def among_the_cases(monkeypatch):
    monkeypatch.chdir(CASES)


def test_a_refusals_flags_read_the_table():
    status, _, said = run("check --graph transit-columns.csv")
    flags = said[said.index("--columns") :]
    assert (status, shlex.split(flags)) == (2, ["--columns", "stop1,stop2", "--color-by", "line"])
    assert output(f"check --graph transit-columns.csv {flags}").startswith("Yes")


@pytest.mark.parametrize(
    ("header", "flags"),
    [
        ("id,from,to,weight,line", "--color-by line"),
        ("edge_id,stop1,stop2,length,line", "--columns stop1,stop2 --color-by line"),
    ],
)
def test_a_refusal_does_not_suggest_ids_or_weights(header, flags):
    table = f"{header}\n1,a,b,3,red\n2,b,a,4,red\n"
    assert f"as in {flags}" in run("check --graph -", input=table)[2]
    assert output(f"check --graph - {flags}", input=table, status=1).startswith("No")


def test_a_refusal_tells_apart_nodes_that_share_a_label():
    said = run("check --graph -", input="digraph { node [label=Hall]; a -> b }")[2]
    assert "from 'Hall (a)' to 'Hall (b)'" in said


@pytest.mark.parametrize(
    "command", ["check -t 1", "color", "decode x", "export --seed a --format jsonl", "design"]
)
def test_every_command_that_takes_a_graph_takes_the_flags(command):
    output(
        f"{command} --graph - --columns u,v --color-by line --literal --as-listed", input=CORRIDOR
    )
    scheme = "" if command == "design" else "--scheme color2"
    status, _, said = run(f"{command} {scheme} --shape 3x3 --literal")
    assert (status, "go with --graph" in said) == (2, True)


def test_literal_keeps_two_colors_apart_and_says_where_they_would_merge():
    assert run("check --graph case-symbols.dot")[0] == 1
    assert run("check --graph case-symbols.dot --literal")[::2] == (0, "")
    assert output("decode --graph case-symbols.dot --literal X") == "located: a\n"
    assert output("decode --graph case-symbols.dot --literal x") == "located: b\n"
    assert "back with --literal" in run("color --graph case-symbols.dot --literal --format json")[2]
    flags = "--graph - --columns u,v --color-by line --literal"
    status, _, said = run(f"export {flags}", input=CORRIDOR.replace("y", "X"))
    assert (status, "'X' and 'x' as one color" in said) == (2, True)


def test_messages_use_labels_and_json_keeps_ids():
    assert "hall attic hall" in output("check --graph gephi-color-and-label.gexf", status=1)
    (verdict,) = json_lines("check --json --graph gephi-color-and-label.gexf", status=1)
    assert verdict["witness"][0] == ["0", "1", "0"]
    assert "hall ─#ff0000→ attic" in output("color --graph yed-colors.graphml")
    decoded = output("decode --graph yed-colors.graphml '#ff0000' --explain")
    assert (decoded.startswith("located: attic"), "Only attic fits" in decoded) == (True, True)


def test_design_keeps_every_real_node():
    found = json.loads(output("design --graph design-drops-node.dot --format json"))
    assert (len(found["edges"]), found["optimal"]) == (3, True)


def test_design_offers_both_ways(tmp_path):
    status, _, said = run("design --graph undirected-network.graphml")
    assert (status, "'mill' and 'quay'" in said, "--both-ways" in said) == (1, True, True)
    output("design --graph undirected-network.graphml --both-ways --out", tmp_path / "found.dot")
    assert output("check --graph", tmp_path / "found.dot").startswith("Yes")
    assert output("color --graph", tmp_path / "found.dot").count("quay") == 4
    assert run("design --shape 3x3 --both-ways")[0] == 2


@pytest.mark.parametrize(
    ("flags", "links", "note"),
    [
        ("tiled-layer.csv --walls 17", 4, ""),
        ("warehouse-header.map", 12, "lines of numbers"),
        ("warehouse-header.map --walls @", 12, "lines of numbers"),
    ],
)
def test_maps_with_whole_cells_and_headers(flags, links, note):
    _, out, said = run(f"color --scheme corner --format json --map {flags}")
    assert len(json.loads(out)["edges"]) == links
    assert note in said if note else not said


@pytest.mark.parametrize("file", ["tile-grid.txt", "tile-grid.csv"])
def test_a_grid_of_tiles_is_sent_to_its_flag(file):
    status, _, said = run("export --tiles --map", Path(file))
    assert (status, "--tile-grid" in said, "title" in said) == (2, True, False)
    assert "--tile-grid" in run("check --graph", file)[2]
