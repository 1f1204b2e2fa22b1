"""Painting as an activity: moves, stars, hints, IDs and files."""

import json
import re
from functools import cache, reduce

import pytest

from blindwalk import InputError, Lattice, read_puzzles
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import (
    any_json,
    begin_any,
    generate_any,
    named,
    parse_any,
    what_follows,
)
from blindwalk.kinds.painting.deduction import Level
from blindwalk.kinds.painting.fewest import FEWEST
from blindwalk.kinds.painting.generator import FILL_FAMILIES, Fill
from blindwalk.kinds.painting.outline import BLANK, Outline, blanks, with_color
from blindwalk.kinds.painting.puzzle import PaintPuzzle

# What each ID means. Never change these.
PINNED = {
    "bw1-pde-qt4tkych": "6b6098d69f736adc",
    "bw1-pdm-qt4tkych": "d4756a3f077edad5",
    "bw1-pdh-qt4tkych": "852b7f8ade727ea1",
    "bw1-pdx-qt4tkych": "1e3c2bbe178a8da5",
    "bw1-pse-qt4tkych": "6cec8317536c41c0",
    "bw1-psm-qt4tkych": "67379e2e4b8118e3",
    "bw1-psh-qt4tkych": "9ce6f86eee1d572c",
    "bw1-psx-qt4tkych": "25535b5137aa5f92",
}


@cache
def fill(family="dominoes", difficulty="easy", seed="d"):
    return generate_any(Fill(family, difficulty), seed)


def played(puzzle, moves):
    return reduce(lambda painting, move: painting.play(move), moves, begin_any(puzzle))


def strokes(puzzle, paint):
    spell = puzzle.outline.spell
    return [f"paint {spell(site)} {paint[site] + 1}" for site in blanks(puzzle.start)]


def stroke_in(hint):
    """What a reader of the hint would paint."""
    place = r"\(\d+,\d+\)(?:→\(\d+,\d+\))?"
    forms = (
        rf"({place}) is (\d): .*",
        rf".*So ({place}) is (\d)\.",
        rf"({place}) can only be .* So it is (\d)\.",
    )
    site, color = next(filter(None, (re.fullmatch(form, hint) for form in forms))).groups()
    return f"paint {re.sub('[()]', '', site).replace('→', '>')} {color}"


@pytest.mark.parametrize("family", FILL_FAMILIES)
@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_a_player_who_only_reads_the_hints_finishes(family, difficulty):
    for seed in "de" if difficulty == "easy" else "d":
        puzzle = fill(family, difficulty, seed)
        painting = begin_any(puzzle)
        for _ in blanks(puzzle.start):
            painting = painting.play("hint").play("hint")
            while (hint := painting.view.hint).supposed:
                # A color is ruled out just where the paint on show has twins.
                twins = puzzle.outline.twins(hint.supposed)
                assert bool(twins) == hint.text.startswith("Not")
                assert not twins or hint.site in twins.sites[0] + twins.sites[1]
                painting = painting.play("hint")
            painting = painting.play(stroke_in(painting.view.hint.text))
        assert painting.clashes == 0
        assert (painting.outcome.stars, painting.outcome.hints) == (1, len(blanks(puzzle.start)))


@pytest.mark.parametrize("family", FILL_FAMILIES)
@pytest.mark.parametrize("level", list(Level)[1:])
def test_easier_reasoning_does_not_finish_a_harder_puzzle(family, level):
    puzzle = fill(family, DIFFICULTIES[level], "d")
    found = list(puzzle.solver.deductions(puzzle.start, Level(level - 1)))
    assert len(found) < len(blanks(puzzle.start)) == len(puzzle.deductions)


def test_ids_keep_their_puzzles():
    puzzles = [fill(family, level, "d") for family in FILL_FAMILIES for level in DIFFICULTIES]
    assert {puzzle.id: puzzle.fingerprint[:16] for puzzle in puzzles} == PINNED
    assert named(f" {puzzles[0].id.upper().replace('-', '–')}").start == puzzles[0].start


def test_a_hint_accounts_for_every_other_color():
    puzzle = fill()
    painting = begin_any(puzzle)
    while not painting.outcome:
        hint = painting.play("hint").play("hint").view.hint
        told = set(re.findall(r"\d", hint.text.partition(": ")[2]))
        assert told == set("1234567") - {str(hint.color + 1)}
        painting = painting.play(stroke_in(hint.text))


def test_a_hint_first_points_out_a_mistake():
    puzzle = fill()
    site = blanks(puzzle.start)[0]
    wrong = (puzzle.answer[site] + 1) % puzzle.colors
    hint = played(puzzle, [f"paint {puzzle.outline.spell(site)} {wrong + 1}", "hint"]).view.hint
    assert (hint.site, hint.color) == (site, BLANK)


def test_stars_allow_a_slip_but_not_trying_every_color():
    puzzle = fill()
    first = puzzle.deductions[0]
    tries = [
        f"paint {puzzle.outline.spell(first.site)} {color + 1}"
        for color in range(puzzle.colors)
        if color != first.color
    ]
    solved = strokes(puzzle, puzzle.answer)
    openings = [], tries[:2], tries[:3], ["hint", "hint", "hint"]
    assert [played(puzzle, [*o, *solved]).outcome.stars for o in openings] == [3, 3, 2, 2]
    assert begin_any(puzzle).unrated().play(solved[0]).rated is False


def test_undo_takes_back_strokes_marks_and_clearing():
    puzzle = PaintPuzzle(Outline(Lattice((2, 2), False), 1))
    moves = ["paint 1,0>0,0 2", "mark 0,0>0,1 3", "erase 0,0>1,0", "clear"]
    states = [played(puzzle, moves[:n]).work[:2] for n in range(5)]
    assert len(set(states)) == 4 and states[0] == states[4]
    for n in range(1, 5):
        assert played(puzzle, moves + ["undo"] * n).work[:2] == states[4 - n]


@pytest.mark.parametrize(
    "move",
    ["", "paint", "paint 9,9 1", "paint {b} 0", "paint {b} 8", "paint {b} x", "paint {g} 1",
     "erase {g}", "mark {g} 1", "undo", "done", "+x", "paint {b}>{g} 1"],
)  # fmt: skip
def test_a_bad_move_is_refused(move):
    puzzle = fill()
    given = next(site for site, color in enumerate(puzzle.start) if color != BLANK)
    spell = puzzle.outline.spell
    with pytest.raises(InputError):
        played(puzzle, [move.format(b=spell(blanks(puzzle.start)[0]), g=spell(given))])


def test_fewest_ends_at_par_and_is_handed_in_above_it():
    puzzle = named("Fewest-Corridor")
    assert played(puzzle, strokes(puzzle, puzzle.best)).outcome.stars == 3
    over = played(puzzle, strokes(puzzle, with_color(puzzle.best, 7, 5)))
    assert over.outcome is None
    outcome = over.unrated().play("done").outcome
    assert (outcome.stars, outcome.steps, outcome.par.steps) == (2, 6, 5)
    with pytest.raises(InputError, match="no twins"):
        played(puzzle, [*strokes(puzzle, (0,) * 8), "done"])


def test_each_puzzle_leads_to_another():
    assert what_follows(FEWEST[0].puzzle) is FEWEST[1].puzzle
    assert what_follows(fill("streets", "hard", "d")) == Fill("streets", "hard")
    assert what_follows(FEWEST[-1].puzzle) == Fill()


def test_a_file_gives_the_same_puzzle_back():
    free = PaintPuzzle(Outline(Lattice((2, 2), False, "triangular"), 2), start=(0, BLANK, 2, 0, 1))
    for puzzle in fill(), fill("streets"), free, *(fewest.puzzle for fewest in FEWEST):
        back = parse_any(json.dumps(any_json(puzzle)))
        assert (back.fingerprint, back.answer, back.id) == (
            puzzle.fingerprint,
            puzzle.answer,
            puzzle.id,
        )
    bare = any_json(fill(), answers=False)
    assert not {"answer", "id"} & set(bare)
    assert parse_any(json.dumps(bare)).answer == fill().answer


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": 1}, '"format": 2'),
        ({"goal": "most"}, "unknown goal"),
        ({"colors": None}, '"colors"'),
        ({"colors": 3}, "1 to 3"),
        ({"paint": []}, "no single way"),
        ({"paint": [{"node": [9, 9], "color": 1}]}, "no tile"),
        ({"paint": [{"from": [0, 0], "color": 1}]}, '"node"'),
        ({"outline": {"shape": "1000x1000"}}, "too large"),
        ({"outline": {"shape": "3x3", "tiles": True, "t": 3}}, "t must be"),
    ],
)
def test_a_faulty_file_says_why(change, cause):
    with pytest.raises(InputError, match=cause):
        begin_any(parse_any(json.dumps(any_json(fill()) | change)))


def test_the_reader_of_walks_says_what_a_painting_is(tmp_path):
    (tmp_path / "p.json").write_text(json.dumps(any_json(fill())))
    with pytest.raises(InputError, match="blindwalk paint"):
        read_puzzles(tmp_path / "p.json")
