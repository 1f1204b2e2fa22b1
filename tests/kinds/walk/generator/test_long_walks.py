"""Follow puzzles on dealt boards that need more steps or more colors."""

import numpy as np
import pytest

from blindwalk import InputError, InputWarning, Tracker, from_id, generate
from blindwalk.generator.stream import Stream
from blindwalk.kinds.walk.generator.recipe import Custom
from tests import reference
from tests.commands.running import json_lines
from tests.kinds.walk.generator.sweeps import digest


def assert_fair(puzzle):
    edges, par = reference.arcs(puzzle.board), puzzle.par.steps
    assert len(reference.ends(edges, puzzle.colors[: par - 1])) > 1
    assert reference.ends(edges, puzzle.colors[:par]) == {puzzle.walk[par]}
    assert Tracker(puzzle.board).after(zip(puzzle.colors)).candidates() == [puzzle.answer]


def test_a_large_board_keeps_four_colors_and_its_id_brings_it_back():
    (written,) = json_lines("export --shape 100x100 --mode follow --seed a --format jsonl")
    puzzle = from_id(written["id"])
    assert [list(node) for node in puzzle.walk] == written["walk"]
    assert (puzzle.board.colors_used, digest([puzzle])) == (4, "b34bc1cebbe20786")
    assert_fair(puzzle)


def test_more_colors_are_dealt_with_a_note_where_steps_cannot_do_it():
    with pytest.warns(InputWarning, match="with 4 colors on this board; this has 6"):
        puzzle = generate(Custom((17, 17, 17), mode="follow"), "a")
    assert digest([puzzle]) == "a014288b0f2d3054"
    assert_fair(puzzle)


def test_a_large_map():
    floor = np.ones((90, 90), bool)
    floor[30:60, 40:45] = False
    puzzle = generate(Custom(floor.shape, floor=floor.ravel(), mode="follow"), "a")
    assert (puzzle.board.floor == floor.ravel()).all()
    assert_fair(puzzle)


def test_no_colors_tell_the_ends_of_a_lone_link_apart():
    with pytest.raises(InputError, match="no walk was found"):
        generate(Custom((2,), mode="follow"), "a")


@pytest.mark.parametrize("size", [0, 1, 2, 100, 101, 1000])
def test_a_shuffle_of_any_size_makes_the_draws_of_fisher_and_yates(size):
    quick, plain, items = Stream("a"), Stream("a"), list(range(size))
    for last in range(size - 1, 0, -1):
        other = plain.below(last + 1)
        items[last], items[other] = items[other], items[last]
    assert quick.shuffled(range(size)) == items
    assert quick.below(2**64) == plain.below(2**64)
