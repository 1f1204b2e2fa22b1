"""Generated face-down puzzles are fair, hide their best cards, and never change."""

import json
from pathlib import Path

import pytest

from blindwalk import InputError, from_id
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import begin_any, generate_any, named, what_follows
from blindwalk.kinds.facedown.generator import FaceDown
from blindwalk.kinds.facedown.puzzle import SCHEME_NAMES
from tests.commands.running import run
from tests.kinds.facedown.player import play_face_down

PINS = Path(__file__).with_name("pinned.txt")


def cards_until_located(puzzle, numbers):
    game = begin_any(puzzle)
    for number in numbers:
        if game.view.ends.count > 1:
            game = game.play(f"turn {number}")
    return len(game.turned)


@pytest.mark.parametrize("scheme", SCHEME_NAMES)
@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_reasoning_wins_three_stars_and_the_obvious_cards_do_not(scheme, difficulty):
    for seed in "ab":
        puzzle = generate_any(FaceDown(difficulty, scheme), seed)
        assert play_face_down(begin_any(puzzle)).outcome.stars == 3
        directions, par = puzzle.deck.directions, puzzle.deck.par.steps
        in_order = range(1, len(directions) + 1)
        assert cards_until_located(puzzle, in_order) > par
        one_of_each = sorted(in_order, key=lambda n: directions[:n].count(directions[n - 1]))
        assert (cards_until_located(puzzle, one_of_each) > par) == (difficulty != "easy")


def test_an_id_gives_the_puzzle_that_it_always_gave():
    pins = dict(row.split() for row in PINS.read_text().splitlines())
    assert len(pins) == 24
    assert {name: named(name).fingerprint for name in pins} == pins


def test_an_id_leads_to_more_of_its_kind_and_is_no_plain_walk():
    puzzle = generate_any(FaceDown("hard", "residue"), "a")
    assert named(puzzle.id.upper()).fingerprint == puzzle.fingerprint
    assert what_follows(puzzle) == FaceDown("hard", "residue")
    with pytest.raises(InputError, match="is a face-down walk"):
        from_id(puzzle.id)


def test_what_is_exported_is_solved_even_with_its_answers_left_out(tmp_path):
    flags = "export --face-down --count 3 --seed a --format jsonl"
    answers = [json.loads(row)["answer"] for row in run(flags)[1].splitlines()]
    (tmp_path / "cards.jsonl").write_text(run(f"{flags} --no-answers")[1])
    status, solved, _ = run(f"solve {tmp_path / 'cards.jsonl'}")
    conclusions = [row for row in solved.splitlines() if row.startswith("Answer")]
    assert (status, len(answers)) == (0, 3)
    assert conclusions == [f"Answer: the walk ends at ({x},{y})." for x, y in answers]


@pytest.mark.parametrize("format", ["txt", "md", "html"])
def test_a_worksheet_has_the_shape_and_the_colors_under_a_fold(format):
    page = run(f"export bw1-fce-k3x9q7ab --format {format}")[1]
    assert page.index(" 1↓") < page.index("Fold this under") < page.index("the walk ends at")


@pytest.mark.parametrize(
    "flags", ["--shape 9x9", "--family race", "--scheme colord", "--mode steer", "--format csv"]
)
def test_flags_that_do_not_go_with_it_are_refused(flags):
    status, _, complaint = run(f"export --face-down {flags}")
    assert status == 2
    assert "face-down" in complaint
