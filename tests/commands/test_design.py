"""`blindwalk design`, and the commands that take its output."""

import json
import signal
import warnings
from pathlib import Path

import networkx
import pytest

from blindwalk import InputError, read_graph
from tests.commands.running import output, run
from tests.terminal import Terminal

MAP = "#####\n#...#\n#.#.#\n#...#\n#####\n"
BOARDS = [
    "--shape 3x3 -t 2",
    "--shape 4x3 --tiles -t 1 --portals 1",
    "--shape 3x3 --lattice triangular --tiles -t 1",
    "--shape 4x4 --lattice hexagonal --undirected -t 2 --portals 1",
    "--map ring.txt --walls '#' -t 2",
]
EDGES = [("a", "b"), ("b", "a"), ("b", "c"), ("c", "a")]
UNCOLORED = {
    "header": "from,to\na,b\nb,a\nb,c\nc,a\n",
    "other columns": "weight;Target;Source\r\n1;b;a\r\n1;a;b\r\n2;c;b\r\n3;a;c\r\n",
    "unknown header": "u,v,weight\na,b,1\nb,a,1\nb,c,2\nc,a,3\n",
    "no header": "# rooms\na b\nb a  # back\nb c\nc a\n",
    "some colors": "from,to,color\na,b,red\na,b,blue\nb,a,\nb,c\nc,a,red\n",
    "some colors, no header": "a,b\nb,a,red\nb,c\nc,a,blue\n",
    "networkx": "a b {}\nb a {}\nb c {'weight': 2}\nc a {}\n",
    "pairs": json.dumps(EDGES),
    "records": json.dumps({"edges": [{"from": u, "to": v} for u, v in EDGES]}),
    "node-link": json.dumps(networkx.node_link_data(networkx.DiGraph(EDGES), edges="edges")),
    "dot": "digraph { a -> b -> c -> a; b -> a [label=back] }",
    "gml": "\n".join(networkx.generate_gml(networkx.DiGraph(EDGES))),
    "graphml": "\n".join(networkx.generate_graphml(networkx.DiGraph(EDGES))),
}


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("ring.txt").write_text(MAP)
    Path("names.txt").write_text("hall\nattic\n")
    Path("rooms.csv").write_text(UNCOLORED["header"])


@pytest.mark.parametrize("board", BOARDS)
def test_its_output_is_checked_decoded_played_and_printed(board):
    assert output(f"design {board} --seconds 60 --out found.json") == ""
    found = json.loads(Path("found.json").read_text())
    assert (found["optimal"], found["lower_bound"]) == (True, found["colors"])
    verdict = json.loads(output(f"check --graph found.json --require {found['t']} --json"))
    assert (verdict["observable"], verdict["colors"]) == (True, found["colors"])
    assert run("color --graph found.json")[2] == ""
    assert "status" in json.loads(run("decode --graph found.json --json 0")[1])
    assert json.loads(output("export --graph found.json --seed a --format jsonl"))["board"]
    assert output("color --graph found.json --format svg").count("<svg") == 1
    assert json.loads(output("color --graph found.json --format json")).items() <= found.items()
    assert json.loads(output(f"design --graph found.json -t {found['t']} --format json")) == found


@pytest.mark.parametrize("format", ["text", "csv", "dot", "svg"])
def test_it_prints_as_color_does(format):
    output("design --shape 2x2 --seed x --out found.json")
    status, out, err = run(f"design --shape 2x2 --seed x --format {format}")
    assert (status, out.startswith(output(f"color --graph found.json --format {format}"))) == (0, 1)
    assert "4-observable with 3 colors" in (out if format == "text" else err)
    assert "proven optimal" in out + err


def test_its_portals_are_those_that_color_shows():
    def ends(command):
        board = json.loads(output(f"{command} --shape 9x9 --portals 3 --format json"))
        return [(portal["from"], portal["to"]) for portal in board["portals"]]

    assert ends("design --seconds 0 --seed any") == ends("color --scheme color2")


def test_a_result_that_is_not_proven_says_so():
    found = json.loads(output("design --shape 9x9 -t 3 --seconds 0 --format json"))
    assert (found["optimal"], found["lower_bound"] < found["colors"]) == (False, True)
    assert "not proven optimal" in output("design --shape 9x9 -t 3 --seconds 0")


def test_past_the_limit_there_is_a_note():
    status, _, err = run("design --shape 10002 -t 2 --format csv")
    assert (status, "20,000 edges" in err) == (0, True)


@pytest.mark.parametrize("kind", UNCOLORED)
def test_a_graph_needs_no_colors(kind):
    Path("graph").write_bytes(UNCOLORED[kind].encode())
    found = json.loads(output("design --graph graph --steps 2 --format json"))
    assert [(edge["from"], edge["to"]) for edge in found["edges"]] == EDGES
    assert (found["t"], found["steps"], found["colors"], found["optimal"]) == (None, 2, 2, True)


def test_a_board_file_keeps_its_ground_without_its_colors():
    board = json.loads(
        output("color --scheme corner --shape 4x4 --lattice hexagonal --portals 1 --format json")
    )
    for edge in board["edges"] + board["portals"]:
        del edge["color"]
    Path("bare.json").write_text(json.dumps(board))
    found = json.loads(output("design --graph bare.json --seconds 0 --format json"))
    assert (found["lattice"], found["portals"][0]["to"]) == ("hexagonal", board["portals"][0]["to"])


def test_other_readers_still_ask_for_colors():
    with warnings.catch_warnings(action="ignore"):
        assert read_graph("rooms.csv", ignore_colors=True).colors_used == 1
        with pytest.raises(InputError, match="no color column"):
            read_graph("rooms.csv")


def test_a_graph_that_no_coloring_serves_gets_the_reason():
    status, out, err = run("design --graph rooms.csv --undirected --out found.json")
    assert (status, out, "pace between 'a' and 'b'" in err) == (1, "", True)
    assert not Path("found.json").exists()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("", "name one board"),
        ("--shape 3x3 --graph rooms.csv", "name one board"),
        ("--shape 3x3 --walls x", "needs one"),
        ("--shape 3x3 --steps 2", "named nodes"),
        ("--shape 3x3 --tiles -t 3", "t must be 1 to 2"),
        ("--shape 3x3 --seconds nan", "seconds must be"),
        ("--shape 9999x9999", "too large to design"),
        ("--shape 9x9 --seconds 9999 --out rooms.csv", "add --force"),
        ("--graph names.txt", "columns from and to"),
        ("--graph rooms.csv -t 2", "t counts directions"),
        ("--graph rooms.csv --portals 1", "needs a lattice"),
        ("--graph rooms.csv --lattice hexagonal", "drop --lattice"),
    ],
)
def test_bad_options_are_refused_in_one_line(options, message):
    status, out, err = run(f"design {options}")
    assert (status, out, message in err, err.count("\n")) == (2, "", True, 1)


def test_ctrl_c_in_a_terminal_gives_the_best_so_far():
    arguments = ["design", "--shape", "4x4", "-t", "2", "--seconds", "600", "--out", "found.json"]
    before = f"import signal; signal.signal({signal.SIGINT}, signal.default_int_handler)"
    with Terminal(*arguments, size=(140, 24), before=before) as terminal:
        terminal.wait_for("8 colors so far, lower bound 7").send("\x03")
        assert terminal.finish() == 0
        assert ("interrupted" in terminal.text, "so far" in terminal.text) == (True, False)
    found = json.loads(Path("found.json").read_text())
    assert (found["colors"], found["optimal"], found["stopped"]) == (8, False, "interrupt")
