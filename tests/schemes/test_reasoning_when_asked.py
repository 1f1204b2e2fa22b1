"""A decoding works out its steps on the first read, and is otherwise a plain dataclass."""

import dataclasses
import pickle
import re

import pytest

from blindwalk import Decoding, Step
from blindwalk.schemes import SCHEMES
from tests.boards import SQUARE_WALK, scheme_board


@pytest.mark.parametrize("name", SCHEMES)
def test_no_step_is_made_until_one_is_read(name, monkeypatch):
    board, made, make = scheme_board(name, (9, 9)), [], Step.__new__
    monkeypatch.setattr(Step, "__new__", lambda *a, **k: made.append(1) or make(*a, **k))
    colors = list(board.read(SQUARE_WALK))
    decoding = board.coloring.decode(colors)
    colors.clear()
    assert made == []
    assert decoding.steps is decoding.steps
    assert len(made) == len(decoding.steps) > 0


@pytest.mark.parametrize("colors", [[1, 6, 4, 11], [1, 6], [1, 6, 4, 11, 0], [99]])
def test_it_equals_one_that_was_given_its_steps(colors):
    def decoded():
        return scheme_board("color2", (9, 9)).coloring.decode(colors)

    given = Decoding(*(getattr(decoded(), field.name) for field in dataclasses.fields(Decoding)))
    assert type(given.steps) is tuple
    assert (
        given
        == decoded()
        == dataclasses.replace(decoded())
        == pickle.loads(pickle.dumps(decoded()))
    )
    assert dataclasses.asdict(decoded()) == dataclasses.asdict(given)
    assert Decoding("not yet", given.meter).steps == ()
    with pytest.raises(dataclasses.FrozenInstanceError):
        given.steps = ()


@pytest.mark.parametrize("name", ["color2", "residue", "colord", "corner", "undircolor", "mosaic"])
def test_a_step_is_about_the_walks_steps_that_its_text_names(name):
    board = scheme_board(name, (9, 9))
    walk = [(4, 2), (5, 2), (6, 2), (6, 3), (5, 3), (5, 2)]
    steps = board.coloring.decode(board.read(walk)).steps
    assert any(step.about for step in steps)
    for step in steps:
        named = re.findall(r"[Ss]teps? (\d+)(?: and (\d+))?", step.text)
        numbers = {int(number) - 1 for pair in named for number in pair if number}
        if "turns after" in step.text:
            numbers.add(max(numbers) + 1)
        assert step.about == tuple(sorted(numbers))
        assert len(step) == 6 and pickle.loads(pickle.dumps(step)).about == step.about
