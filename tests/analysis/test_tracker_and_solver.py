import functools
import random

import pytest

from blindwalk.analysis.search import Search
from blindwalk.analysis.solver import searched, solve, solve_without_map
from blindwalk.analysis.tracker import Observation, Tracker, rule_out
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.subgraph import subgraph
from blindwalk.schemes import make_scheme
from tests import reference
from tests.boards import cases, random_board, random_portals, scheme_board


def steer(board, strategy, start, done):
    node, seen = start, []
    while not done(seen):
        direction = strategy.move(seen)
        seen.append(Observation(board.color(node, direction), direction))
        node = node if seen[-1].color is None else board.lattice.step(node, direction)
        assert len(seen) <= strategy.par
    return len(seen)


def resolves(board):
    return lambda seen: Tracker(board).after(seen).count == 1


def feeds(board):
    return lambda seen: board.coloring.meter([c for c, _ in seen if c is not None]).full


@pytest.mark.parametrize("seed", range(20))
def test_tracker_and_backward_walk_agree_with_listing_walks(seed):
    rng = random.Random(seed)
    board = random_board(rng, rng.choice([(7,), (4, 3), (2, 3, 2)]), 3, seed % 2 == 0)
    edges = reference.arcs(board)
    graph = Graph((str(tail), str(head), color) for tail, head, color in edges)
    for _ in range(10):
        seen = [Observation(rng.randrange(board.palette.size)) for _ in range(rng.randint(0, 4))]
        truth = reference.ends(edges, [color for color, _ in seen])
        assert Tracker(board).after(seen).candidates() == sorted(truth)
        assert set(Tracker(graph).after(seen).candidates()) == set(map(str, truth))
        nodes = reference.ends(edges, [])
        assert {node for node in nodes if rule_out(board, seen, node) is None} == truth


@pytest.mark.parametrize("seed", range(20))
def test_a_run_of_steps_leaves_what_seeing_each_does(seed):
    """With few colors a lone candidate can split again, and a wrong color leaves none."""
    rng = random.Random(seed)
    board = random_board(rng, (4, 4), rng.choice([4, 12]), True)
    board = board.with_portals([(*ends, 0) for ends in random_portals(rng, board, 2)])
    node, seen, tracker = board.node(int(rng.choice(board.ranks()))), [], Tracker(board)
    for _ in range(30):
        move = rng.choice(board.moves)
        color = board.color(node, move)
        if color is not None:
            node = board.step(node, move)
        steered = color is None or rng.random() < 0.2
        seen.append(Observation(color, move if steered else None))
        tracker = tracker.see(*seen[-1])
        assert node in tracker.candidates()
        assert Tracker(board).after(iter(seen)).candidates() == tracker.candidates()
    assert Tracker(board).after([*seen, (board.palette.size,), (0,)]).candidates() == []


def test_a_bump_is_evidence():
    board = scheme_board("color2", (4, 3))
    assert Tracker(board).see(None, 0).candidates() == [(3, 0), (3, 1), (3, 2)]
    assert rule_out(board, [Observation(None, 0)], (2, 1)) == (0, [(2, 1)])


@pytest.mark.parametrize("seed", range(60))
def test_par_equals_brute_force_and_the_strategy_meets_it(seed):
    rng = random.Random(seed)
    shape = rng.choice([(6,), (3, 3), (4, 3), (2, 2, 3), (4, 4)])
    board = random_board(rng, shape, rng.randint(1, 3), seed % 2 == 0, rng.choice([0.6, 0.9, 1]))
    strategy = solve(board)
    assert (strategy and strategy.par) == reference.best_par(board)
    if strategy:
        assert strategy.exact
        starts = Tracker(board).candidates()
        assert max(steer(board, strategy, s, resolves(board)) for s in starts) == strategy.par


def test_two_identical_islands_cannot_be_told_apart():
    edges = [((0,), (1,), 0), ((3,), (4,), 0)]
    assert solve(Board.from_edges(Lattice((5,), False), edges)) is None


def test_open_color2_takes_four_steps_at_any_size():
    small, large = solve(scheme_board("color2", (9, 9))), solve(scheme_board("color2", (200, 150)))
    assert (small.par, small.exact) == (4, True)
    assert (large.par, large.exact) == (4, False)


def test_a_search_cut_short_is_marked_and_still_met():
    board = random_board(random.Random(1), (9, 9), 2, False, 1)
    strategy = searched(board, Search(board, effort=700))
    assert not strategy.exact
    assert strategy.par >= solve(board).par
    for start in Tracker(board).candidates():
        steer(board, strategy, start, resolves(board))


def test_a_board_too_large_to_search_still_gets_a_par_that_holds():
    rng = random.Random(2)
    board = random_board(rng, (70, 60), 4, False, 0.97)
    strategy = solve(board)
    assert not strategy.exact
    for start in rng.sample(Tracker(board).candidates(), 40):
        steer(board, strategy, start, resolves(board))


def least_sure_steps(shape, directed, t):
    @functools.cache
    def sure(nodes, spanned, steps):
        if len(spanned) >= t or not steps:
            return len(spanned) >= t
        for k in range(2 * len(shape)):
            heads = {node: dict(reference.neighbors(shape, node)).get(k) for node in nodes}
            moved = frozenset(filter(None, heads.values()))
            bumped = frozenset(node for node in nodes if heads[node] is None)
            heading = k if directed else k % len(shape)
            parts = (moved, spanned | {heading}), (bumped, spanned)
            if all(sure(part, after, steps - 1) for part, after in parts if part):
                return True
        return False

    return next(n for n in range(20) if sure(frozenset(reference.nodes(shape)), frozenset(), n))


@pytest.mark.parametrize(
    ("name", "shape", "t"), cases([(7,), (6, 2), (7, 6)], ["residue", "corner"])
)
def test_the_steps_that_are_sure_to_feed_the_decoder(name, shape, t):
    board = scheme_board(name, shape, t)
    strategy = solve_without_map(board, t)
    starts = reference.nodes(shape)
    assert max(steer(board, strategy, start, feeds(board)) for start in starts) == strategy.par
    if strategy.exact:
        assert strategy.par == least_sure_steps(shape, board.lattice.directed, t)


def test_feeding_goes_around_walls_and_knows_when_it_cannot():
    scheme = make_scheme("color2", (6, 3))
    board = Board(scheme, subgraph(scheme.lattice, [(x, 1) for x in range(5)]))
    strategy = solve_without_map(board, 4)
    starts = Tracker(board).candidates()
    assert max(steer(board, strategy, start, feeds(board)) for start in starts) == strategy.par > 6
    assert solve_without_map(scheme_board("color2", (6, 1)), 4) is None
