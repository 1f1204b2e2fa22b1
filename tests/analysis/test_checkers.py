import itertools
import random

import pytest

from blindwalk.analysis.checker import check_board
from blindwalk.analysis.digraph_checker import check_graph
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph
from blindwalk.schemes import make_scheme
from blindwalk.schemes.orthogonal_array import OrthogonalArray
from tests import reference
from tests.boards import cases, random_board, scheme_board

SMALL = [(2,), (9,), (2, 2), (5, 5), (8, 8), (7, 4), (1, 5), (3, 4, 3), (3, 2, 2, 3)]


def assert_twins(board, t, verdict):
    first, second = verdict.witness
    assert board.read(first) == board.read(second) == verdict.colors
    assert first[-1] != second[-1]
    assert reference.spans(first, board.lattice.directed, t)


@pytest.mark.parametrize(("name", "shape", "t"), cases(SMALL))
def test_every_position_scheme_is_t_observable(name, shape, t):
    assert check_board(scheme_board(name, shape, t), t).observable


@pytest.mark.parametrize(("shape", "t"), [((8, 8), 4), ((5, 5), 3)])
def test_it_finds_that_the_papers_sigma_fails(shape, t):
    scheme = make_scheme("colord", shape, t)
    scheme.array = OrthogonalArray(3, t)
    verdict = check_board(Board(scheme), t)
    assert_twins(Board(scheme), t, verdict)
    assert len(verdict.colors) == t


def test_color2_needs_all_four_directions():
    board = scheme_board("color2", (9, 9))
    assert_twins(board, 3, check_board(board, 3))


def test_boards_agree_with_brute_force():
    rng, outcomes = random.Random(0), []
    for _ in range(250):
        shape = rng.choice([(5,), (3, 2), (3, 3), (2, 2, 2)])
        board = random_board(rng, shape, rng.choice([2, 4, 10, 30, 100]), rng.random() < 0.5, 0.8)
        t = rng.randint(1, board.lattice.headings)
        verdict = check_board(board, t)
        assert (len(verdict.colors) or None) == reference.shortest_twins(board, t)
        if not verdict.observable:
            assert_twins(board, t, verdict)
        outcomes.append(verdict.observable)
    assert 50 < sum(outcomes) < 200


def shortest_lasso(edges):
    """The fewest steps in which twin walks loop back to their start and then end apart."""

    def onward(pairs):
        return {(b, d) for a, b, x in edges for c, d, y in edges if x == y and (a, c) in pairs}

    lengths = []
    for start in itertools.product({node for edge in edges for node in edge[:2]}, repeat=2):
        reached = list(itertools.accumulate(range(26), lambda s, _: onward(s), initial={start}))
        loops = [n for n, pairs in enumerate(reached) if n and start in pairs]
        partings = [n for n, pairs in enumerate(reached) if any(u != v for u, v in pairs)]
        if loops and partings:
            lengths.append(loops[0] + partings[0])
    return min(lengths)


def test_graphs_agree_with_brute_force():
    rng, outcomes = random.Random(0), []
    for _ in range(200):
        names = "abcde"[: rng.randint(1, 5)]
        edges = {(*rng.choices(names, k=2), rng.randrange(2)) for _ in range(rng.randint(1, 7))}
        graph = Graph(edges)
        verdict = check_graph(graph)
        assert verdict.steps == reference.least_steps(edges)
        assert verdict.observable == (verdict.steps is not None)
        if not verdict.observable:
            colors = map(graph.palette.name, verdict.colors)
            for step, color in enumerate(colors):
                assert all((*walk[step : step + 2], color) in edges for walk in verdict.witness)
            assert all(walk[0] == walk[verdict.loop] for walk in verdict.witness)
            assert verdict.witness[0][-1] != verdict.witness[1][-1]
            assert len(verdict.colors) == shortest_lasso(edges)
        outcomes.append(verdict.observable)
    assert 40 < sum(outcomes) < 160


def test_a_ring_with_one_odd_edge_takes_a_lap():
    ring = [(f"n{i}", f"n{(i + 1) % 60}", "odd" if i == 0 else "plain") for i in range(60)]
    assert check_graph(Graph(ring)).steps == 59
    assert check_graph(Graph((u, v, "plain") for u, v, _ in ring)).loop == 60


def test_progress_is_reported_to_the_end():
    reports = []
    check_board(scheme_board("color2", (16, 16)), 4, lambda *report: reports.append(report))
    assert reports == sorted(reports)
    assert reports[-1][0] == reports[-1][1] > 10_000


@pytest.mark.parametrize("shape", [(200, 200), (10**9, 10**9)])
def test_too_large_is_refused_before_any_search(shape):
    with pytest.raises(InputError, match="too large to check"):
        check_board(scheme_board("color2", shape), 4, lambda *_: pytest.fail("it searched"))
