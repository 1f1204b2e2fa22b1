import csv
import io
import json
import os
import signal
import subprocess
import sys
import time
import tracemalloc
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest
from markdown_it import MarkdownIt

from blindwalk import from_id, read_puzzles
from tests.commands.running import COMMAND, json_lines, output, run
from tests.player import play_by_reasoning

SCHEMA = Path(__file__).parents[2] / "docs" / "puzzle.schema.json"
FORMATS = ["json", "jsonl", "csv", "html", "md", "txt"]
HOSTILE = '=SUM(1) <script>alert("x")</script> [a](http://b) *c* `d` &amp; \\N'


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("name", ["a.json", "a.jsonl"])
@pytest.mark.parametrize(
    "options", ["--count 1", "--count 3 --mode follow --family race", "--count 2 --no-map"]
)
def test_json_plays_again_unchanged_and_meets_the_schema(name, options):
    output(f"export --seed a {options} --out {name}")
    text = Path(name).read_text()
    assert output(f"export {name} --format {name[2:]}") == text
    for document in [json.loads(text)] if name == "a.json" else map(json.loads, text.splitlines()):
        jsonschema.validate(document, json.loads(SCHEMA.read_text()))
    for puzzle in read_puzzles(name):
        assert puzzle.fingerprint == from_id(puzzle.id).fingerprint
        assert play_by_reasoning(puzzle).outcome.stars == 3


def test_the_answer_is_the_node_that_wins_though_the_walk_goes_on():
    walk = [[4, 2], [5, 2], [5, 3], [4, 3], [4, 2], [3, 2], [2, 2]]
    board = {"scheme": "color2", "shape": [9, 9]}
    Path("long.json").write_text(json.dumps({"board": board, "walk": walk}))
    output("export long.json --out again.json")
    written = json.loads(Path("again.json").read_text())
    assert (written["answer"], written["walk"]) == ([4, 2], walk)
    (row,) = csv.DictReader(output("export again.json --format csv").splitlines())
    assert row["answer"] == "[4,2]"
    (puzzle,) = read_puzzles("again.json")
    assert puzzle.answer == (4, 2)


def test_a_batch_that_fails_midway_leaves_a_closed_list():
    good = output("export --seed a --count 3 --format jsonl")
    Path("some.jsonl").write_text(good + '{"board": {}}')
    status, out, err = run("export some.jsonl --format json")
    assert (status, "line 4" in err) == (2, True)
    assert json.loads(out) == list(map(json.loads, good.splitlines()))


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_seed_gives_the_same_bytes_in_another_process(format):
    line = f"export --seed same --count 3 --mode follow --format {format}"
    env = os.environ | {"PYTHONHASHSEED": "7", "PYTHONIOENCODING": "latin-1"}
    done = subprocess.run([sys.executable, *COMMAND, *line.split()], capture_output=True, env=env)
    assert done.stdout.decode() == output(line) != output(line.replace("same", "other"))


@pytest.mark.parametrize("format", FORMATS)
def test_no_answers_leaves_out_the_walk_the_par_the_key_and_the_id(format):
    (whole,) = json_lines("export --seed a --mode follow --format jsonl")
    assert whole["id"] in output(f"export --seed a --mode follow --format {format}")
    text = output(f"export --seed a --no-answers --format {format}")
    assert not any(
        word in text
        for word in (whole["id"][-8:], "nswer key", '"walk"', '"par"', ",answer", "Step 1")
    )


def test_a_file_without_answers_can_be_solved_but_not_played():
    (whole,) = json_lines("export --seed a --mode follow --format jsonl")
    output("export --seed a --no-answers --out bare.json")
    assert output("solve bare.json").endswith("ends at ({},{}).\n".format(*whole["answer"]))
    assert "solved, not played" in run("play bare.json")[2]


def test_html_has_a_page_for_each_puzzle_and_the_key_after_them():
    page = Page(output("export --seed a --count 2 --family race --format html"))
    classes = [attributes.get("class") for tag, attributes in page.tags if tag in ("section", "h1")]
    assert list(filter(None, classes)) == ["puzzle", "puzzle", "key", "answer", "answer"]
    assert [tag for tag, _ in page.tags].count("svg") == 4
    assert not any({"src", "href"} & attributes.keys() for _, attributes in page.tags)
    assert all(part in page.text for part in ("Rule card", "Your work", "By elimination"))


def test_a_board_too_large_to_read_is_left_off_or_refused():
    assert "<svg" not in output("export --scheme color2 --shape 40x40 --seed a --format html")
    assert "<svg" in output("export --shape 32x6 --seed a --format html")
    assert "too small to read" in run("export --shape 45x3 --seed a --format html")[2]


def test_users_titles_and_names_stay_text():
    board = {
        "shape": [3],
        "edges": [
            {"from": [0], "to": [1], "color": HOSTILE},
            {"from": [1], "to": [2], "color": "b"},
        ],
    }
    Path("p.json").write_text(
        json.dumps({"title": HOSTILE, "lesson": "# x\x1b[2J", "board": board, "walk": [[0], [1]]})
    )
    pages = (
        Page(output("export p.json --format html")),
        Page(MarkdownIt("gfm-like").render(output("export p.json --format md"))),
    )
    for page in pages:
        assert page.text.count(HOSTILE) == 3
        assert not {"script", "a", "em"} & {tag for tag, _ in page.tags}
    assert "\x1b" not in output("export p.json --format txt") + output("solve p.json")
    (row,) = csv.DictReader(io.StringIO(output("export p.json --format csv")))
    assert (row["title"], row["answer"]) == ("'" + HOSTILE, "[1]")


def test_names_stay_text_in_svg_dot_and_csv():
    Path("g.json").write_text(
        json.dumps({"edges": [{"from": HOSTILE, "to": "b\\", "color": HOSTILE + "\x01"}]})
    )
    texts = list(ElementTree.fromstring(output("color --graph g.json --format svg")).itertext())
    assert HOSTILE in texts
    dot = output("color --graph g.json --format dot")
    assert r'label="=SUM(1) &lt;script&gt;alert(\"x\")' in dot
    assert r'&amp;amp; \\N"' in dot
    assert r'-> "b\\" [' in dot
    assert (
        list(csv.reader(io.StringIO(output("color --graph g.json --format csv"))))[1][0]
        == "'" + HOSTILE
    )


@pytest.mark.parametrize(
    "board", ["color2 --shape 3x2", "corner --shape 2x2x2", "residue --shape 4"]
)
def test_svg_and_dot_have_every_edge(board):
    edges = json.loads(output(f"color --scheme {board} --format json"))["edges"]
    svg = ElementTree.fromstring(output(f"color --scheme {board} --format svg"))
    labels = [text.text for text in svg if text.get("font-weight") and "=" not in text.text]
    assert sorted(labels) == sorted(str(edge["color"]) for edge in edges)
    assert output(f"color --scheme {board} --format dot").count("fontcolor") == len(edges)


def test_a_file_is_written_whole_or_not_at_all_and_replaced_only_by_force():
    Path("a.jsonl").write_text("mine")
    assert "--force" in run("export --out a.jsonl")[2]
    assert (
        "only 9 different"
        in run("export --scheme color2 --shape 3x3 --count 10 --out a.jsonl --force")[2]
    )
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("a.jsonl", "mine")]
    output("export --out a.jsonl --force")
    assert len(read_puzzles("a.jsonl")) == 1


@pytest.mark.skipif(os.name != "posix", reason="signals")
def test_an_interrupted_export_leaves_nothing():
    with subprocess.Popen(
        [sys.executable, *COMMAND, "export", "--count", "100000", "--out", "a.jsonl"]
    ) as process:
        while not any(Path().glob(".blindwalk-*")) and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(signal.SIGTERM)
    assert (process.returncode, list(Path().iterdir())) == (143, [])


def test_a_closed_pipe_ends_quietly():
    line = [sys.executable, *COMMAND, "export", "--count", "100000", "--format", "jsonl"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert json.loads(process.stdout.readline())["id"]
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_memory_does_not_grow_with_the_batch():
    peaks = []
    for count in 2, 20, 100:
        tracemalloc.start()
        output(f"export --count {count} --difficulty easy --seed a --out {count}.jsonl")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] - peaks[1] < 400_000
