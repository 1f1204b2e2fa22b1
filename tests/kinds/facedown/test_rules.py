"""Face-down puzzles, against brute force over every end and every way of choosing cards."""

import json
import math
import random
from functools import cache

import jsonschema
import pytest

from blindwalk import Board, InputError, InputWarning, make_scheme, read_puzzles
from blindwalk.kinds.catalog import parse_any, puzzle_schema
from blindwalk.kinds.facedown.ends import NEVER
from blindwalk.kinds.facedown.file import face_down_json
from blindwalk.kinds.facedown.puzzle import Deck, FaceDownPuzzle
from blindwalk.kinds.facedown.rules import Turning
from blindwalk.kinds.facedown.solution import headline, review, worked_face_down
from tests.kinds.facedown.player import colors_by_end

VALIDATOR = jsonschema.Draft202012Validator(puzzle_schema())
NINE = Board(make_scheme("color2", (9, 9)))
# → → ↑ ← ↓, of which the second and the fourth cross one gap.
HOOK = [(3, 2), (4, 2), (5, 2), (5, 3), (4, 3), (4, 2)]
FILE = {
    "format": 2,
    "face_down": True,
    "board": {"scheme": "color2", "shape": [9, 9]},
    "walk": [list(node) for node in HOOK],
}


def played(*moves, puzzle=None):
    game = Turning(puzzle or FaceDownPuzzle.of_walk(NINE, HOOK))
    for move in moves:
        game = game.play(move)
    return game


@cache
def fewest_sure(readings, ends):
    """Minimax over every card. `readings` are the different colorings of so many ends."""
    if len(readings) < ends:
        return NEVER
    if ends == 1:
        return 0
    costs = []
    for step in range(len(min(readings))):
        colors = {reading[step] for reading in readings}
        if len(colors) > 1:
            parts = [frozenset(r for r in readings if r[step] == color) for color in colors]
            costs.append(1 + max(fewest_sure(part, len(part)) for part in parts))
    return min(costs)


def random_decks(name, number):
    rng = random.Random(name)
    while number:
        shape = rng.choice([(rng.randint(2, 30),), (rng.randint(2, 10), rng.randint(2, 8))])
        ways = list(range(2 * len(shape)))
        t = rng.randint(1, len(ways)) if name == "residue" else None
        board = Board(make_scheme(name, shape, t))
        ways = rng.sample(ways, max(1, len(ways) - rng.choice([0, 0, 1, 2])))
        directions = rng.choices(ways, k=rng.randint(1, 9))
        if readings := colors_by_end(board, directions):
            number -= 1
            yield rng, Deck.on(board, directions), readings


@pytest.mark.parametrize("name", ["color2", "residue"])
def test_par_and_the_ends_left_agree_with_brute_force(name):
    pars = set()
    for rng, deck, readings in random_decks(name, 200):
        pars.add(deck.par.steps)
        secret, ends = rng.choice(list(readings.values())), deck.ends
        for card in rng.sample(deck.cards, len(deck.cards)):
            assert ends.needed == fewest_sure(frozenset(readings.values()), len(readings))
            step = card.number - 1
            ends = ends.after(card, secret[step])
            readings = {end: seen for end, seen in readings.items() if seen[step] == secret[step]}
            assert (ends.count, ends.first) == (len(readings), min(readings))
    assert pars >= {0, 1, 2, 3, NEVER}


@pytest.mark.parametrize("name", ["color2", "residue"])
def test_the_best_cards_make_par_from_every_end_and_the_working_reaches_it(name):
    for _, deck, readings in random_decks(name, 60):
        if deck.par.steps == NEVER:
            continue
        puzzles = [FaceDownPuzzle(deck, end) for end in readings]
        assert max(len(puzzle.best_play) for puzzle in puzzles) == deck.par.steps
        for puzzle in puzzles:
            assert tuple(color for _, color in puzzle.faces) == readings[puzzle.end]
            assert deck.ends_after(puzzle.best_play).first == puzzle.end
        assert worked_face_down(puzzles[-1]).answer == f"({','.join(map(str, puzzles[-1].end))})"


@pytest.mark.parametrize(("name", "t", "par"), [("color2", 4, 4), ("residue", 3, 3)])
def test_one_end_is_proven_on_the_largest_board(name, t, par):
    board, corner = Board(make_scheme(name, (10**9, 10**9), t)), (617_000_283, 900_000_001)
    puzzle = FaceDownPuzzle.of_walk(board, board.lattice.trace(corner, [0, 0, 1, 2, 3]))
    assert puzzle.deck.par == (par, True)
    assert puzzle.deck.ends.count == (10**9 - 2) * (10**9 - 1)
    turns = [f"turn {card.number}" for card, _ in puzzle.best_play]
    guess = "guess 617000284,900000001"
    assert played(*turns, guess, puzzle=puzzle).outcome.stars == 3
    assert played(*turns[1:], guess, puzzle=puzzle).outcome.stars == 1


def test_a_long_line_has_a_par_that_its_moduli_make():
    board = Board(make_scheme("residue", (5000,), 2))
    deck = Deck.on(board, [0, 0, 1])
    assert math.prod(deck.ends.sure_moduli()) >= 4998
    assert deck.par == (2, True)


@pytest.mark.parametrize(
    ("moves", "stars", "says"),
    [
        ("turn 2|turn 4|turn 3|turn 5|guess 4,2", 3, "Found at (4,2), with 4 cards; par 4."),
        ("turn 1|turn 4|turn 3|turn 5|guess 4,2", 3, "with 4 cards"),
        ("turn 1|turn 2|turn 3|turn 4|turn 5|guess 4,2", 2, "with 5 cards"),
        ("hint|turn 2|turn 4|turn 3|turn 5|guess 4,2", 2, "and 1 hint"),
        ("turn 2|turn 4|guess 4,2", 1, "by luck: 8 ends"),
        ("turn 2|turn 4|turn 3|turn 5|guess 4,3", 0, "Lost: the walk ends at (4,2), not (4,3)."),
    ],
)
def test_stars(moves, stars, says):
    game = played(*moves.split("|"))
    assert game.outcome.stars == stars
    assert says in headline(game.view.reveal)
    assert game.unrated().outcome.stars is None


def test_the_review_names_the_card_that_gave_up_par():
    game = played("turn 1", "turn 2", "turn 3", "turn 4", "turn 5", "guess 4,2")
    assert review(game.view).startswith("Card 2 gave up par. Card 4 would")


def test_hints_go_from_the_idea_to_a_card_to_the_walkthrough():
    game = played("hint")
    assert "One → and one ←" in game.view.hints[game.view.hint_level - 1]
    assert game.view.hinted_card is None
    while game.view.ends.count > 1:
        game = game.play("hint").play("hint").play("hint")
        game = game.play(f"turn {game.view.hinted_card.number}")
    game = game.play("hint").play("work 5")
    assert (len(game.turned), game.view.walkthrough.wrong) == (4, "5")
    assert game.play("work 4").play("work 2").view.walkthrough.question is None


@pytest.mark.parametrize(
    "moves", ["turn 0", "turn 6", "turn x", "turn 1|turn 1", "next", "work 3", "guess 9,9"]
)
def test_a_move_that_makes_no_sense_is_refused(moves):
    with pytest.raises(InputError):
        played(*moves.split("|"))


def test_a_file_gives_the_same_puzzle_back_with_or_without_its_answers():
    puzzle = parse_any(json.dumps(FILE))
    assert puzzle.walk == tuple(HOOK)
    for answers in True, False:
        text = json.dumps(face_down_json(puzzle, answers))
        VALIDATOR.validate(json.loads(text))
        assert parse_any(text).fingerprint == puzzle.fingerprint
        assert ("walk" in text) == answers


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"board": {"scheme": "colord", "shape": [9, 9]}}, "color2 or residue"),
        ({"board": FILE["board"] | {"walls": [[0, 0]]}}, "whole board"),
        ({"board": {"scheme": "residue", "shape": [9, 9], "lattice": "triangular"}}, "square"),
        ({"walk": [], "start": [0, 0]}, "not steered"),
        ({"walk": [[0, 0], [1, 0]] * 21}, "1 to 40 steps"),
        ({"budget": 4}, "budget"),
        ({"face_down": "perhaps"}, "face_down"),
    ],
)
def test_the_reader_and_the_schema_refuse_alike(change, cause):
    with pytest.raises(InputError, match=cause):
        parse_any(json.dumps(FILE | change))
    assert not VALIDATOR.is_valid(FILE | change)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"walk": [[0, 0], [1, 0]]}, "not sure to locate"),
        ({"walk": [[0, 0]]}, "1 to 40 steps"),
        ({"walk": [], "colors": [0, 2, 6, 4, 11]}, "no walk"),
        ({"walk": [], "colors": [0] * 9}, "no walk"),
        ({"colors": [1, 1, 1, 1, 1]}, "not those"),
    ],
)
def test_a_walk_that_poses_no_puzzle_is_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        parse_any(json.dumps(FILE | change))


def test_format_1_has_no_face_down_and_the_walk_reader_says_so(tmp_path):
    with pytest.warns(InputWarning, match="face_down"):
        assert parse_any(json.dumps(FILE | {"format": 1})).mode == "follow"
    (tmp_path / "cards.json").write_text(json.dumps(FILE))
    with pytest.raises(InputError, match="is a face-down walk"):
        read_puzzles(tmp_path / "cards.json")
