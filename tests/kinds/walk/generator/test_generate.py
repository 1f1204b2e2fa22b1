import itertools
import statistics
from functools import partial

import numpy as np
import pytest

from blindwalk import InputError, InputWarning, Preset, from_id, generate, puzzle_json
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.formats.maps.read import parse_map
from blindwalk.game.batch import distinct_puzzles
from blindwalk.generator.dealing import deal_colors
from blindwalk.generator.stream import Stream
from blindwalk.generator.terrain import draw_terrain
from blindwalk.kinds.walk.generator.grading import grade
from blindwalk.kinds.walk.generator.presets import PRESETS
from blindwalk.kinds.walk.generator.recipe import Custom
from blindwalk.lattice.geometry import Lattice
from tests import reference
from tests.player import play_by_reasoning


def candidates_along(puzzle):
    edges = reference.arcs(puzzle.board)
    return [len(reference.ends(edges, puzzle.colors[:n])) for n in range(1, len(puzzle.colors) + 1)]


def decoder_steps(puzzle):
    scheme = puzzle.decoder
    steps = range(1, len(puzzle.walk))
    return next(
        n for n in steps if reference.spans(puzzle.walk[: n + 1], scheme.directed, scheme.t)
    )


@pytest.mark.parametrize(("family", "mode", "d"), PRESETS)
def test_every_preset_is_fair_and_the_levels_rise(family, mode, d):
    medians = []
    for difficulty in DIFFICULTIES:
        puzzles = [generate(Preset(family, mode, difficulty, d), str(seed)) for seed in range(5)]
        for puzzle in puzzles:
            assert (puzzle.family, puzzle.mode, puzzle.board.lattice.d) == (family, mode, d)
            game = play_by_reasoning(puzzle)
            assert game.outcome.stars == 3
            if mode == "follow" and family != "reckon":
                counts, par = candidates_along(puzzle), puzzle.par.steps
                assert 2 <= par == counts.index(1) + 1
                assert set(counts[par - 1 :]) == {1}
                assert family == "deduce" or par < decoder_steps(puzzle)
            assert family != "deduce" or 2 <= puzzle.board.colors_used <= 4
        medians.append(statistics.median(g.load + g.arithmetic for g in map(grade, puzzles)))
    assert all(easier < harder for easier, harder in itertools.pairwise(medians))


@pytest.mark.parametrize("seed", range(8))
def test_in_a_steered_race_some_start_cannot_feed_the_decoder_within_par(seed):
    puzzle = generate(Preset("race", "steer", DIFFICULTIES[seed % 2]), str(seed))
    edges = reference.arcs(puzzle.board)
    walks = [[node] for node in reference.ends(edges, [])]
    for _ in range(puzzle.par.steps):
        walks = [[*walk, head] for walk in walks for tail, head, _ in edges if tail == walk[-1]]
    assert {walk[0] for walk in walks if reference.spans(walk, True, 4)} != {
        walk[0] for walk in walks
    }


@pytest.mark.parametrize(
    ("scheme", "shape", "t"),
    [("color2", (9, 9), None), ("color2", (12,), None), ("residue", (9, 7), 2),
     ("residue", (9, 9), 4), ("colord", (9, 9), 4), ("colord", (9, 9), 2),
     ("color2", (4, 3, 3), None), ("residue", (16, 16), 3)],
)  # fmt: skip
def test_on_a_chosen_scheme_logic_leads_but_not_from_one_color(scheme, shape, t):
    for seed in range(6):
        puzzle = generate(Custom(shape, scheme, t, mode="follow"), str(seed))
        assert 2 <= candidates_along(puzzle).index(1) + 1 < decoder_steps(puzzle)


def test_a_board_too_large_for_the_difficulty_says_what_it_gave():
    with pytest.warns(InputWarning, match="no easy puzzle .* this is expert"):
        assert generate(Custom((20, 20), difficulty="easy"), "a").difficulty == "expert"


def test_a_corridor_that_cannot_feed_the_decoder_is_still_a_game_with_the_map():
    assert (
        play_by_reasoning(generate(Custom((1, 9), "color2", mode="follow"), "a")).outcome.stars == 3
    )


def test_where_logic_cannot_lead_there_is_still_a_game():
    assert generate(Custom((8, 8), "corner", mode="follow"), "a").par.steps >= 2
    assert generate(Custom((8, 8), "residue", 1, mode="follow"), "a").par.steps == 1


@pytest.mark.parametrize("mode", ["steer", "follow"])
@pytest.mark.parametrize("scheme", [None, "color2", "corner"])
def test_a_map_is_colored_by_a_scheme_or_by_the_generator(scheme, mode):
    floor = parse_map("....#..\n.##...#\n..#.#..\n#......")
    puzzle = generate(Custom(floor.shape, scheme, floor=floor.ravel(), mode=mode), "a")
    assert (puzzle.board.floor == floor.ravel()).all()
    assert (puzzle.id, play_by_reasoning(puzzle).outcome.stars) == (None, 3)


@pytest.mark.parametrize(
    ("custom", "cause"),
    [
        (Custom((3, 3), "color2", difficulty="expert"), "too simple for expert"),
        (Custom((2, 2), difficulty="hard", mode="follow"), "too simple for hard"),
        (Custom((9, 9), "mod3", mode="follow", difficulty="hard"), "no walk"),
        (Custom((5, 1), "color2", mode="follow", show_map=False), "no walk"),
        (Custom((9, 9), show_map=False), "needs a scheme"),
        (Custom((10**4, 10**4)), "at most"),
    ],
)
def test_an_impossible_request_gives_the_reason(custom, cause):
    with pytest.raises(InputError, match=cause):
        generate(custom, "a")


@pytest.mark.parametrize("terrain", ["rooms", "maze", "one-way"])
@pytest.mark.parametrize("shape", [(9, 5), (4, 4, 3)])
def test_no_terrain_traps_a_walker(terrain, shape):
    lattice, stream = Lattice(shape, terrain == "one-way"), Stream(terrain)
    board = deal_colors(lattice, draw_terrain(terrain, lattice, stream), 3, stream)
    reach = np.eye(lattice.size, dtype=bool)
    for tail, head, _ in reference.arcs(board):
        reach[lattice.rank(tail), lattice.rank(head)] = True
    assert np.linalg.matrix_power(reach, 64).all()
    assert reach.sum() - lattice.size < sum(
        len(list(reference.neighbors(shape, n))) for n in reference.nodes(shape)
    )


@pytest.mark.parametrize("seed", ["", "0", "naïve ☃", "a" * 5000, "\udc80", "two\nlines"])
def test_any_text_is_a_seed_and_the_id_brings_the_puzzle_back(seed):
    for recipe in (
        Preset(),
        Custom((1000, 999), "residue", 3, mode="follow", show_map=False),
        Custom((4, 5), colors=2),
    ):
        puzzle = generate(recipe, seed)
        pasted = f" {puzzle.id.upper().replace('-', '–')}\n"
        assert (
            puzzle_json(from_id(pasted))
            == puzzle_json(puzzle)
            == puzzle_json(generate(recipe, seed))
        )


@pytest.mark.parametrize(
    ("text", "cause"),
    [("bw1-dsm2-k3x9q7a", "not a whole puzzle ID"), ("bw1-dsa2-k3x9q7ab", "not a whole"),
     ("bw2-dsm2-k3x9q7ab", "newer"), ("bw1-color9-9x9-sa-k3x9q7ab", "unknown scheme")],
)  # fmt: skip
def test_bad_ids(text, cause):
    with pytest.raises(InputError, match=cause):
        from_id(text)


def test_a_batch_holds_no_puzzle_twice_and_knows_when_they_run_out():
    small = Custom((4, 4), "color2")
    assert (
        len({puzzle.start for puzzle in distinct_puzzles(partial(generate, small), 16, "a")}) == 16
    )
    with pytest.raises(InputError, match="only 16 different"):
        list(distinct_puzzles(partial(generate, small), 17, "a"))


def test_a_puzzle_of_a_batch_is_what_its_id_gives_alone():
    recipe = Custom((7, 7), "residue", difficulty="medium")
    for puzzle in distinct_puzzles(partial(generate, recipe), 6, "a"):
        assert puzzle_json(from_id(puzzle.id)) == puzzle_json(puzzle)
