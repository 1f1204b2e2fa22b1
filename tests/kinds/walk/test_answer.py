"""A follow puzzle's answer is the node that wins it, wherever it is printed."""

import json
import random

import pytest

from blindwalk import Game, Puzzle
from blindwalk.kinds.walk.solution import worked_solution
from blindwalk.lattice.geometry import show_node
from tests import reference
from tests.boards import SQUARE_WALK, random_board, random_walk, scheme_board
from tests.commands.running import output

NINE = scheme_board("color2", (9, 9))
LONG_WALK = (*SQUARE_WALK, (3, 2), (2, 2))


@pytest.fixture(params=["walk", "colors"])
def long_file(request, tmp_path):
    secret = {"walk": LONG_WALK, "colors": NINE.read(LONG_WALK)}[request.param]
    path = tmp_path / "long.json"
    board = {"scheme": "color2", "shape": [9, 9]}
    path.write_text(json.dumps({"board": board, request.param: secret}))
    return path


@pytest.mark.parametrize("seed", range(30))
def test_the_answer_wins_the_game_at_last_call(seed):
    rng = random.Random(seed)
    boards = [NINE, scheme_board("corner", (6, 5)), random_board(rng, (4, 3), 4, False, 1)]
    board, budget = boards[seed % 3], rng.choice([None, 2, 5])
    walk = random_walk(rng, board.lattice.shape, rng.randint(1, 25))
    puzzle = Puzzle(board, walk=walk, budget=budget)
    game = Game(puzzle)
    while not game.view.last_call:
        game = game.play("next")
    assert game.play(f"guess {show_node(puzzle.answer)}").outcome.right

    ends = reference.ends(reference.arcs(board), [seen.color for seen in game.view.observations])
    deduced = puzzle.answer if len(ends) == 1 else None
    handout = Puzzle(board, colors=puzzle.colors, budget=budget)
    assert handout.answer == deduced
    for either in puzzle, handout:
        assert worked_solution(either).answer == (deduced and show_node(deduced))


def test_puzzles_that_have_no_last_call_or_no_answer():
    assert Puzzle(NINE, start=(4, 2)).answer is None
    assert Puzzle(NINE, walk=LONG_WALK, ask="count").answer == (2, 2)
    impossible = Puzzle(NINE, colors=(1, 6, 4, 11, 0))
    assert impossible.answer is None
    assert worked_solution(impossible).conclusion.startswith("No answer")


def test_solve_names_the_winning_node_and_says_that_the_walk_goes_on(long_file):
    text = " ".join(output("solve", long_file).split())
    assert text.endswith("Answer: at last call you are at (4,2).")
    assert "after step 4, when the decoder has its answer. The walk goes on for 2 more" in text


@pytest.mark.parametrize("format", ["txt", "md", "html"])
def test_a_worksheet_stops_at_last_call(long_file, format):
    text = output(f"export --format {format}", long_file)
    assert "at last call you are at (4,2)" in text
    assert "\n1  6  4  11\n" in text or "<li>4</li><li>11</li></ol>" in text
