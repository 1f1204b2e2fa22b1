"""The local search's bookkeeping, against counts made pair by pair."""

import itertools

import numpy as np
import pytest

from blindwalk import check_board
from blindwalk.designer.boards import BoardTask
from blindwalk.designer.tally import Tally
from blindwalk.designer.twins import TwinSearch
from tests.boards import scheme_board

TASKS = [("residue", (3, 2), 3), ("corner", (3, 3), 2), ("mosaic", (3, 3), 1)]


def twins_counted(problem, walks, colors):
    """Pairs of these walks, and of one node's exits, that show the same and end apart."""
    shown = colors[problem.shows]
    listed = {
        (tuple(problem.shows[arcs]), problem.heads[arcs[-1]]): (tuple(shown[arcs]), telling)
        for arcs, telling in zip(walks.arcs, walks.telling, strict=True)
    }
    twins = sum(
        word == other and (telling or other_telling) and end != other_end
        for ((_, end), (word, telling)), ((_, other_end), (other, other_telling)) in (
            itertools.combinations(listed.items(), 2)
        )
    )
    for node in problem.settled:
        twins += sum(a == b for a, b in itertools.combinations(shown[problem.tails == node], 2))
    return twins


@pytest.mark.parametrize(("name", "shape", "t"), TASKS)
def test_recoloring_takes_a_color_with_the_fewest_twins(name, shape, t):
    problem = BoardTask(scheme_board(name, shape), t).problem
    walks = problem.shortest_walks(10**6)
    colors = np.random.default_rng(1).integers(4, size=problem.sites)
    tally = Tally(problem, [walks], colors, 4, merge=True)
    for site in range(problem.sites):
        choices = [np.where(np.arange(len(colors)) == site, c, colors) for c in range(4)]
        fewest = min(twins_counted(problem, walks, choice) for choice in choices)
        tally.recolor(site, np.zeros(4))
        assert tally.troubled()[0] == twins_counted(problem, walks, colors) == fewest


@pytest.mark.parametrize(("name", "shape", "t"), TASKS)
def test_the_twin_search_agrees_with_the_checker(name, shape, t):
    task = BoardTask(scheme_board(name, shape), t)
    problem, rng = task.problem, np.random.default_rng(1)
    verdicts = set()
    for _ in range(30):
        colors = rng.integers(30, size=problem.sites)
        found = TwinSearch(problem, colors, lambda: None).twins(50)
        verdict = check_board(task.painted(colors[problem.shows]), t)
        assert verdict.observable == (found == [])
        verdicts.add(verdict.observable)
        for arcs in found:
            first, second = np.split(arcs, 2)
            assert (colors[problem.shows[first]] == colors[problem.shows[second]]).all()
            assert (problem.heads[first[:, -1]] != problem.heads[second[:, -1]]).all()
            assert problem.walks(first).telling.all()
    assert verdicts == {True, False}
