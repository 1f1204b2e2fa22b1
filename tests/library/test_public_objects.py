"""Every name in `blindwalk.__all__` is documented, and every object pickles and prints."""

import doctest
import inspect
import multiprocessing
import pickle
import re
import typing
from functools import cached_property

import pytest

import blindwalk as bw
from blindwalk.schemes import SCHEMES
from tests.boards import SQUARE_WALK, scheme_board
from tests.library.surface import parameters, samples

PUBLIC = {name: getattr(bw, name) for name in bw.__all__}
CLASSES = [name for name, thing in PUBLIC.items() if inspect.isclass(thing)]
FUNCTIONS = [name for name in PUBLIC if name not in CLASSES]
SAMPLES = samples()


def methods(kind):
    """The function behind each public method and property."""
    for name, member in vars(kind).items():
        if isinstance(member, property):
            member = member.fget
        elif isinstance(member, cached_property):
            member = member.func
        member = getattr(member, "__func__", member)
        if inspect.isfunction(member) and not name.startswith("_"):
            yield member


def types_in(hint):
    yield hint
    for inner in typing.get_args(hint):
        yield from types_in(inner)


def copied(thing):
    return pickle.loads(pickle.dumps(thing))


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_says_what_it_takes_returns_and_raises(name):
    text = PUBLIC[name].__doc__ or ""
    names = [re.search(r"(\w+)(=|$)", parameter)[1] for parameter in parameters(PUBLIC[name])]
    assert [word for word in [*names, "return", "raise"] if word not in text.lower()] == []


@pytest.mark.parametrize("name", CLASSES)
def test_a_class_and_its_methods_have_docstrings(name):
    kind = PUBLIC[name]
    # Dataclasses and named tuples make up a docstring from their fields.
    assert kind.__doc__
    assert not kind.__doc__.startswith(f"{name}(")
    assert [method.__name__ for method in methods(kind) if not method.__doc__] == []


def test_the_examples_in_docstrings_run(tmp_path, monkeypatch):
    # Some of them write a file.
    monkeypatch.chdir(tmp_path)
    runner = doctest.DocTestRunner()
    for name, thing in PUBLIC.items():
        module = inspect.getmodule(thing)
        for examples in doctest.DocTestFinder().find(thing, name, module):
            runner.run(examples)
    assert (runner.failures, runner.tries > 30) == (0, True)


def test_the_types_that_are_returned_are_exported():
    functions = [PUBLIC[name] for name in FUNCTIONS]
    functions += [method for name in CLASSES for method in methods(PUBLIC[name])]
    returned = set()
    for function in functions:
        hint = inspect.signature(function).return_annotation
        returned |= {kind for kind in types_in(hint) if inspect.isclass(kind)}
    ours = {kind.__name__ for kind in returned if kind.__module__.startswith("blindwalk")}
    assert "Location" in ours
    assert ours - PUBLIC.keys() == set()


@pytest.mark.parametrize("name", CLASSES)
def test_an_object_pickles_and_has_a_short_repr(name):
    sample = SAMPLES[name]
    text = repr(sample)
    assert isinstance(sample, PUBLIC[name])
    assert (name in text, " at 0x" in text, len(text) < 200) == (True, False, True), text
    assert repr(copied(sample)) == text


def test_reprs_stay_short_for_large_things():
    board = scheme_board("color2", (1000, 1000))
    walk = [*SQUARE_WALK[:-1]] * 250
    huge = scheme_board("colord", (1000,) * 6)
    large = [
        bw.Puzzle(board, walk=walk, title="long " * 200),
        board.coloring.decode(board.read(walk)),
        bw.locate(board, [0]),
        bw.Palette.of(f"color {n}" for n in range(1000)),
        bw.Tracker(huge),
        *huge.coloring.decode(huge.read([(0,) * 6, (1,) + (0,) * 5] * 200)).steps,
    ]
    assert [text for text in map(repr, large) if len(text) > 200] == []


def test_copies_go_on_working():
    copies = copied(SAMPLES)
    seen = SAMPLES["View"].observations[:1]
    assert copies["Strategy"].move(seen) == SAMPLES["Strategy"].move(seen)
    assert copies["Tracker"].see(4).candidates() == SAMPLES["Tracker"].see(4).candidates()
    assert bw.Game(copies["Puzzle"]).replay(copies["Game"].moves).outcome == SAMPLES["Outcome"]
    for name in "Decoding", "Location", "Verdict":
        assert copies[name] == SAMPLES[name]
    unsearched = bw.solve(scheme_board("color2", (70, 70)))
    assert copied(unsearched).move(seen) == unsearched.move(seen)


@pytest.mark.parametrize("name", SCHEMES)
def test_every_decoder_pickles_with_its_results(name):
    board = scheme_board(name, (9, 9))
    colors = board.read(SQUARE_WALK)
    assert copied(copied(board.coloring.decode)(colors)) == board.coloring.decode(colors)


def test_a_pool_of_processes_decodes():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        found = pool.map(SAMPLES["Scheme"].decode, [[1, 6, 4, 11], [1, 4, 6, 11]])
    assert [decoding.position for decoding in found] == [(4, 2), (4, 2)]
