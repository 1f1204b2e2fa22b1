import json
import os
import shlex
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from blindwalk import from_id
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import ALL_FAMILIES
from blindwalk.kinds.walk.puzzle import MODES
from blindwalk.trainer.drills import SKILLS
from blindwalk_tui.art.themes import THEMES
from blindwalk_tui.cli import COMMANDS
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings, parse_settings
from tests.commands.running import COMMAND, commands, json_lines, output, run

COLOR2 = "--scheme color2 --shape 9x9"


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ring.csv").write_text("from,to,color\na,b,red\nb,c,red\nc,a,blue\n")
    (tmp_path / "maze.txt").write_text("...\n.#\n...\n")
    (tmp_path / "broken.json").write_text('{"board":\n')


def test_decode_answers_in_three_ways():
    walks = "1 6 4 11\n1 4\n0 0 0 0\n"
    located, ambiguous, impossible = json_lines(
        f"decode {COLOR2} --file - --json", input=walks, status=1
    )
    assert located == {"status": "located", "position": [4, 2], "candidates": [[4, 2]]}
    assert (ambiguous["position"], ambiguous["candidates"]) == (None, [[4, y] for y in range(9)])
    assert (impossible["status"], impossible["candidates"]) == ("impossible", [])


def test_decode_falls_back_on_the_tracker_and_respects_walls():
    assert output(f"decode {COLOR2} 1 4 6 7") == "located: (4,4)\n"
    assert output("decode --scheme color2 --map maze.txt 0 2 4 6") == "located: (0,0)\n"
    assert "is a wall" in output("decode --scheme color2 --map maze.txt 0 4 2 6", status=1)
    assert json_lines("decode --graph ring.csv BLUE r --json")[0]["position"] == "b"


def test_decode_on_the_largest_board_and_the_cap_on_candidates():
    (found,) = json_lines("decode --scheme color2 --shape 1000000000x1000000000 5 --json", status=1)
    assert (found["status"], found["candidates"]) == ("ambiguous", None)
    (found,) = json_lines("decode --scheme color2 --shape 200x200 5 --json", status=1)
    assert (len(found["candidates"]), found["count"]) == (1000, 3000)


def test_explain():
    assert "32 × 19 + 9 = 617" in output(
        "decode --scheme color2 --shape 1000x1000 19 72 41 123 --explain"
    )
    assert "+ + +" in output("decode --scheme mod3 --shape 9x9 0 1 2 --explain", status=1)
    (found,) = json_lines("decode --scheme colord --shape 10x6 -t 2 15 119 --explain --json")
    assert [step["answer"] for step in found["steps"] if step["kind"] == "interpolate"] == [[1, 6]]


def test_color_json_is_read_back_and_checked():
    output("color --scheme corner --shape 4x3 --out board.json")
    board = json.loads(Path("board.json").read_text())
    assert (board["shape"], board["directed"], len(board["edges"])) == ([4, 3], False, 17)
    assert board["edges"][0] == {"from": [0, 0], "to": [1, 0], "color": 0}
    (verdict,) = json_lines("check --graph board.json --json")
    assert (verdict["observable"], verdict["colors"], verdict["witness"]) == (True, 10, None)
    assert json_lines("check --graph board.json --require 1 --json", status=1)[0]["witness"]


def test_check_draws_twin_walks_and_gives_the_least_steps():
    text = output("check --scheme color2 --shape 5x5 --require 3", status=1)
    assert "not 3-observable" in text
    assert "X◂" in text
    assert "Y◂" in text
    assert json_lines("check --graph ring.csv --json")[0]["steps"] == 2
    assert not json_lines("check --graph ring.csv --undirected --json", status=1)[0]["observable"]


def test_schemes_beside_the_bound():
    (rows,) = json_lines("schemes --shape 16x16 -t 2 --json")
    table = {row["scheme"]: (row["colors"], row["bound"]) for row in rows}
    assert table == {
        "colord": (262, 8),
        "residue": (73, 8),
        "undircolor": (351, 8),
        "corner": (60, 8),
        "mosaic": (30, 13),
    }
    assert "≤ 126,492" in output("schemes --shape 1000000000x1000000000")


def test_solve_gives_the_answer_and_unrates_the_puzzle():
    puzzle = from_id("bw1-rfm2-k3x9q7ab")
    text = output("solve", puzzle.id)
    assert text.endswith("Answer: the walk ends at ({},{}).\n".format(*puzzle.walk[-1]))
    store = Store()
    assert store.revealed() == {puzzle.fingerprint}
    store.close()


def test_every_listed_puzzle_can_be_solved_and_exported():
    (listed,) = json_lines("list --json")
    ids = [entry["id"] for entry in listed]
    output("export --out all.jsonl", *ids)
    assert output("solve all.jsonl --ascii").count("\nAnswer") == len(ids) >= 40
    assert output("solve all.jsonl --ascii").isascii()


def test_stats_settings_and_daily_before_any_game():
    assert json_lines("stats --json")[0]["games"] == 0
    assert "accuracy" in output("stats")
    assert parse_settings(output("settings")).keymap.keys == Settings().keymap.keys
    assert "has not been finished" in run("daily --share")[2]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("color --scheme colour --shape 9x9", "unknown scheme 'colour'"),
        ("color --scheme colord --shape 9x9 -t 5", "t must be 1 to 4"),
        ("color --scheme color2", "--shape"),
        ("color --scheme color2 --shape 9by9", "not a shape"),
        ("color --scheme color2 --shape 9999x9999 --format json", "too large"),
        (f"color {COLOR2} --format png", "unknown format"),
        (f"color {COLOR2} --out nowhere/board.svg", "cannot write"),
        (f"decode {COLOR2} 1 12", "'12' is not a color of this board, whose palette is 0 to 11"),
        (f"decode {COLOR2}", "give the colors"),
        (f"decode {COLOR2} --file missing.txt", "missing.txt: no such file"),
        (f"decode {COLOR2} --graph ring.csv 1", "brings its own colors"),
        (f"check {COLOR2} --require 9", "t must be 1 to 4"),
        ("check --scheme color2 --shape 500x500", "too large to check"),
        ("check --graph ring.csv --require 2", "named nodes"),
        ("play", "needs a terminal"),
        ("", "needs a terminal"),
        ("daily", "needs a terminal"),
        ("train", "needs a terminal"),
        ("train --skill juggling", "unknown skill"),
        ("play --theme neon", "unknown theme"),
        ("daily --family race", "unknown family"),
        ("daily --family dominoes", "needs a terminal"),
        ("daily --date tomorrow", "not a date"),
        ("play broken.json", "broken.json: line 2: not valid JSON"),
        ("play --graph ring.csv", "only a lattice can be played"),
        ("play bump --seed 3", "drop the options"),
        ("solve 'no\x1b[2Jsuch'", r"'no\x1b[2Jsuch' is no such file"),
        ("export --mode steer --format html", "paper cannot steer"),
        ("export bump --format md", "paper cannot steer"),
        ("export --mode steer --no-answers", "use follow mode"),
        ("export --count 0", "count must be"),
        ("export --difficulty expert --scheme color2 --shape 3x3", "too simple"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(line, cause):
    status, out, err = run(line)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_version_and_examples_in_every_help(monkeypatch):
    # Without the web extra it refuses. Its examples would listen on the network, and never return.
    monkeypatch.setattr("blindwalk_tui.commands.serve.find_spec", lambda _: None)
    assert output("--version") == f"blindwalk {version('blindwalk')}\n"
    for name, command in commands().items():
        assert command.help.splitlines()[0] == COMMANDS[name]
        examples = [
            row.strip()
            for row in output(f"{name} --help").splitlines()
            if row.startswith("    blindwalk")
        ]
        assert examples
        for example in examples:
            assert "Usage:" not in run("", *shlex.split(example)[1:])[2]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("pl", ["play", "plan"]),
        ("play --scheme co", ["color2", "colord", "corner"]),
        ("solve first-s", ["first-steps"]),
        ("play --family ", ALL_FAMILIES),
        ("play --mode ", MODES),
        ("play --difficulty ", DIFFICULTIES),
        ("play --theme ", THEMES),
        ("train --skill ", SKILLS),
    ],
)
def test_shell_completion(words, expected):
    asking = {
        "_BLINDWALK_COMPLETE": "complete_bash",
        "COMP_WORDS": f"blindwalk {words}",
        "COMP_CWORD": str(words.count(" ") + 1),
    }
    done = subprocess.run(
        [sys.executable, *COMMAND], env=os.environ | asking, capture_output=True, text=True
    )
    assert done.stdout.split() == list(expected)


def test_commands_with_no_screen_leave_textual_unloaded_and_help_even_numpy():
    lines = ["--help", "solve bump",
             f"color {COLOR2}", f"decode {COLOR2} 1", f"check {COLOR2}",
             "list", "stats",
             "export --format html", "schemes", "settings", "daily --share"]  # fmt: skip
    script = f"""
import contextlib, sys
from blindwalk_tui.cli import app
for line in {lines}:
    with contextlib.suppress(SystemExit):
        app(line.split())
    assert ("numpy" in sys.modules) == (line != "--help") and "textual" not in sys.modules, line
"""
    done = subprocess.run(
        [sys.executable, "-c", script],
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert done.returncode == 0, done.stderr
    assert b"o--A--o" in done.stdout
