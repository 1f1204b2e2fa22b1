"""Paintings on the command line: `paint`, `solve` and `export`."""

import json
from xml.etree import ElementTree

import jsonschema
import pytest

from blindwalk.kinds.catalog import named, puzzle_schema, stream_any
from blindwalk.kinds.painting.outline import BLANK
from blindwalk_tui.kinds.painting.presentation import painting_svg
from blindwalk_tui.progress.store import Store
from tests.commands.running import run

EASY = "bw1-pde-detndwtd"


def test_solve_gives_each_deduction_and_makes_a_replay_unrated():
    status, out, _ = run(f"solve {EASY}")
    assert status == 0
    assert "(1,2) is 1: it touches 3, 4 and 6; 3 already touches 7" in out
    assert "( 2 ) ( 7 ) ( 5 ) ( 1 )" in out
    store = Store()
    assert named(EASY).fingerprint in store.revealed()
    store.close()


def test_a_batch_is_read_back_and_fits_the_schema(tmp_path):
    path = tmp_path / "fills.jsonl"
    assert run(f"export --family dominoes --count 3 --seed a --out {path}")[0] == 0
    ids = [puzzle.id for puzzle in stream_any(path)]
    assert ids[0] == EASY and len(set(ids)) == 3
    validator = jsonschema.Draft202012Validator(puzzle_schema())
    written = json.loads(run(f"export {EASY} fewest-one-way fewest-honeycomb")[1])
    validator.validate(written)
    assert not validator.is_valid(written[0] | {"format": 1})


@pytest.mark.parametrize("format", ["html", "md", "txt"])
def test_a_worksheet_keeps_its_answer_for_the_key(format):
    sheet, both = (
        run(f"export {EASY} --format {format} {more}")[1] for more in ("--no-answers", "")
    )
    assert "Pairs that have yet to touch: 1–2, 1–3" in sheet
    assert "already touches" in both and "already touches" not in sheet and EASY not in sheet


@pytest.mark.parametrize("name", [EASY, "bw1-pse-detndwtd"])
def test_the_picture_has_just_the_given_colors(name):
    puzzle = named(name)
    picture = ElementTree.fromstring("".join(painting_svg(puzzle.outline, puzzle.start)))
    labels = [element.text for element in picture if element.get("font-weight")]
    assert labels == [str(color + 1) for color in puzzle.start if color != BLANK]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("paint --shape 17x17", "too large to paint"),
        ("paint --shape 1000000x1000000 --tiles", "too large to paint"),
        ("paint --shape 1x1", "no links"),
        ("paint --shape 3x3 --tiles -t 3", "t must be 1 to 2"),
        ("paint --shape 3x3 --seed a", "a blank board"),
        ("paint -t 2", "--shape"),
        ("paint --family race", "dominoes, streets"),
        ("paint bw1-pde-short", "whole puzzle ID, like bw1-pde-"),
        ("paint bw1-dsm2-k3x9q7ab", "blindwalk play"),
        (f"paint {EASY} --seed a", "whole puzzle"),
        (f"play {EASY} --no-map", "needs its map"),
        (f"export {EASY} --format csv", "as JSON"),
    ],
)
def test_bad_input_says_why(line, cause):
    status, _, error = run(line)
    assert status == 2 and cause in error
