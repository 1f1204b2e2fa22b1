"""The verdict, the solver and the pars, each against brute force."""

import itertools
import math
import random
from functools import cache

import pytest

from blindwalk import Lattice, Palette
from blindwalk.designer.design import design
from blindwalk.kinds.catalog import generate_any
from blindwalk.kinds.painting.dominoes import clashing
from blindwalk.kinds.painting.fewest import FEWEST
from blindwalk.kinds.painting.generator import Fill
from blindwalk.kinds.painting.lookahead import Lookahead
from blindwalk.kinds.painting.outline import BLANK, Outline, blanks, colors_used, with_color
from tests import reference

OUTLINES = {
    "tiles": Outline(Lattice((3, 3), False), 1, tiles=True),
    "tiles at corners": Outline(Lattice((3, 3), False), 2, tiles=True),
    "honeycomb": Outline(Lattice((4, 3), False, "hexagonal"), 2, tiles=True),
    "arrows": Outline(Lattice((3, 2)), 3),
    "two links": Outline(Lattice((3, 2), False), 1),
    "triangles": Outline(Lattice((2, 3), False, "triangular"), 2),
    "cube": Outline(Lattice((2, 2, 2), False), 3),
}


def shortest_twins(outline, paint):
    """By the plain code of the tests, with a color of its own for each blank."""
    own = [100 + site if color == BLANK else color for site, color in enumerate(paint)]
    return reference.shortest_twins(outline.recolored(own, Palette(200)), outline.t)


@cache
def touching(outline):
    nodes = [ends[0] for ends in outline.sites]
    both = itertools.combinations(range(len(nodes)), 2)
    return [(a, b) for a, b in both if math.dist(nodes[a], nodes[b]) == 1]


def has_no_twins(outline, paint):
    if not outline.by_pairs or outline.lattice.kind != "square":
        return shortest_twins(outline, paint) is None
    own = [100 + site if color == BLANK else color for site, color in enumerate(paint)]
    pairs = [frozenset((own[a], own[b])) for a, b in touching(outline)]
    return all(len(pair) == 2 for pair in pairs) and len(set(pairs)) == len(pairs)


def fillings(outline, paint, colors):
    """Every observable way to fill the blanks, by trying each color in each."""
    if BLANK not in paint:
        yield paint
        return
    # Colors that are still unused are alike, which only matters on a board that starts blank.
    tried = range(min(colors, max(paint) + 2))
    sites = blanks(paint) if outline.by_pairs else blanks(paint)[:1]
    branches = (
        [after for c in tried if has_no_twins(outline, after := with_color(paint, site, c))]
        for site in sites
    )
    for after in min(branches, key=len):
        yield from fillings(outline, after, colors)


@pytest.mark.parametrize("name", OUTLINES)
def test_the_verdict_and_the_lookahead_agree_with_brute_force(name):
    outline, chance, verdicts = OUTLINES[name], random.Random(name), set()
    for _ in range(4):
        search = Lookahead(outline)
        for site in chance.sample(range(len(outline.sites)), len(outline.sites)):
            color = chance.randrange(3)
            paint = with_color(search.paint, site, color)
            length, twins = shortest_twins(outline, paint), outline.twins(paint)
            verdicts.add(twins is None)
            assert (search.clash(site, color) is None) == (length is None) == (twins is None)
            if outline.by_pairs:
                assert bool(clashing(outline, paint)) == bool(twins)
            if twins is None:
                search = search.after(site, color)
                continue
            first, second = twins.walks
            assert len(first) - 1 == length and first[-1] != second[-1]
            assert all(
                a == b or BLANK != paint[a] == paint[b] for a, b in zip(*twins.sites, strict=True)
            )
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    "recipe",
    [
        Fill("dominoes", "easy"),
        Fill("dominoes", "hard"),
        Fill("dominoes", "medium"),
        Fill("streets", "hard"),
    ],
    ids=repr,
)
def test_a_fill_has_one_observable_filling(recipe):
    puzzle = generate_any(recipe, "d")
    # Otherwise the search below would pass over fillings that differ by a swap of unused colors.
    assert max(puzzle.start) + 2 >= puzzle.colors
    assert list(fillings(puzzle.outline, puzzle.start, puzzle.colors)) == [puzzle.answer]
    assert len(blanks(puzzle.start)) >= 8


@pytest.mark.parametrize("fewest", FEWEST, ids=lambda fewest: fewest.name)
def test_par_is_the_optimum_by_sat_and_on_small_boards_by_brute_force(fewest):
    puzzle = fewest.puzzle
    assert shortest_twins(puzzle.outline, puzzle.best) is None
    assert colors_used(puzzle.best) == puzzle.colors
    designed = design(puzzle.outline.numbered, puzzle.outline.t, seconds=None)
    assert (designed.colors, designed.optimal) == (puzzle.colors, True)
    if len(puzzle.start) <= 8 or puzzle.colors == 2:
        assert not list(fillings(puzzle.outline, puzzle.start, puzzle.colors - 1))
