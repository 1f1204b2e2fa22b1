"""Every ground, given by table, against the plain reference code."""

import itertools
import random

import numpy as np
import pytest

from blindwalk import (
    Board,
    Game,
    InputError,
    Lattice,
    Observation,
    Puzzle,
    Tracker,
    check_board,
    locate,
    solve,
    subgraph,
)
from blindwalk.analysis.backtrack import walks_to
from blindwalk.game.narration import why_not
from blindwalk.kinds.walk.hints import hint
from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.solution import play_out, worked_solution
from blindwalk.lattice.subgraph import walls_and_cuts
from tests import reference
from tests.boards import GROUNDS, random_ground, scheme_board, walk_on
from tests.player import guess, play_by_reasoning

each_ground = pytest.mark.parametrize("ground", GROUNDS, ids=str)
ROW = Board.from_tiles(Lattice((6,), False), {(x,): c for x, c in enumerate([0, 1, 0, 0, 2, 1])})


def small_boards(ground, count, colors=(2, 3)):
    for seed in range(count):
        rng = random.Random(seed)
        shape = rng.choice([(3, 3), (4, 3), (5, 2), (3, 4)])
        keep = rng.choice([0.8, 1])
        yield rng, random_ground(rng, ground, shape, rng.choice(colors), seed % 2 == 0, keep)


@pytest.mark.parametrize("kind", ["triangular", "hexagonal"])
def test_a_lattice_has_the_nodes_and_links_of_its_definition(kind):
    for shape in itertools.product(range(2, 7), repeat=2):
        lattice, nodes = Lattice(shape, kind=kind), reference.nodes(shape, kind)
        edges = {(u, k): v for u in nodes for k, v in reference.neighbors(shape, u, kind)}
        mask = subgraph(lattice)
        assert (lattice.node_count, 2 * lattice.links) == (len(nodes), len(edges))
        assert [node for node in reference.nodes(shape) if node in lattice] == nodes
        assert {(lattice.node(rank), k) for k, rank in np.argwhere(mask).tolist()} == set(edges)
        assert all(lattice.direction(u, v) == k for (u, k), v in edges.items())
        assert walls_and_cuts(lattice, mask) == ([], [])


@each_ground
def test_the_tracker_agrees_with_listing_walks(ground):
    for rng, board in small_boards(ground, 6):
        walk, edges = walk_on(rng, board, 4), reference.arcs(board)
        colors = board.read(walk)
        starts = reference.openings(board)[board.tile(walk[0]) if board.tiles else None]
        truth = sorted(reference.ends(edges, colors[board.seen_at_start :], starts))
        assert list(locate(board, colors).candidates) == truth
        seen = list(map(Observation, colors))
        assert [n for n in Tracker(board).candidates() if not why_not(board, seen, n)] == truth
        for end, twin in zip(truth, walks_to(board, colors, truth), strict=True):
            assert (twin[-1], board.read(twin)) == (end, colors)


@each_ground
def test_the_checker_agrees_with_brute_force(ground):
    verdicts = set()
    for _, board in small_boards(ground, 12, colors=(3, 10, 30, 5000)):
        lattice = board.lattice
        for t in range(1, lattice.headings + 1):
            verdict = check_board(board, t)
            verdicts.add(verdict.observable)
            length = None if verdict.observable else len(verdict.witness[0]) - 1
            assert length == reference.shortest_twins(board, t)
            if verdict.witness:
                first, second = verdict.witness
                assert board.read(first) == board.read(second) == verdict.colors
                assert first[-1] != second[-1]
                assert reference.spans(first, lattice.directed, t, lattice.kind, board.tiles)
    assert verdicts == {True, False}


@each_ground
def test_par_equals_brute_force_and_earns_three_stars(ground):
    for rng, board in small_boards(ground, 8):
        strategy = solve(board)
        assert (strategy and strategy.par) == reference.best_par(board)
        if strategy:
            puzzles = [Puzzle(board, start=start) for start in Tracker(board).candidates()]
            assert max(len(play_out(puzzle).observations) for puzzle in puzzles) == strategy.par
            assert play_by_reasoning(rng.choice(puzzles)).outcome.stars == 3


@each_ground
def test_a_board_too_large_to_search_gets_a_par_that_holds(ground):
    rng = random.Random(1)
    board = random_ground(rng, ground, (65, 64), 6, keep=1)
    for start in rng.sample(Tracker(board).candidates(), 1):
        game = play_out(Puzzle(board, start=start))
        assert game.play(guess(game.path[-1])).outcome.stars == 3


@each_ground
def test_any_game_has_true_marks_hints_and_a_reveal(ground):
    for rng, board in small_boards(ground, 4):
        nodes, walk = Tracker(board).candidates(), walk_on(rng, board, 6)
        for puzzle in Puzzle(board, start=walk[0], budget=9), Puzzle(board, walk=walk):
            game = Game(puzzle).replay(["ghosts", "mark {},{}".format(*walk[0])])
            names = list(map(board.move_name, board.moves)) if puzzle.start else ["next"]
            while not game.last_call:
                assert all(hint(game.replay(["hint"] * n).view).text for n in (1, 2, 3))
                game = game.play(rng.choice(names))
                assert game.path[-1] in game.view.ghosts.candidates()
                assert game.path[-1] in game.replay(["clear", "fill"]).view.marks
                if puzzle.start:
                    assert (game.view.marks, game.view.odd_marks) == ({game.path[-1]}, [])
            reveal = Reveal(game.play(guess(rng.choice(nodes))))
            assert reveal.verdict
            assert reveal.reasoning
            assert len(reveal.eliminations) == len(reveal.observations)
            for tracker, node in zip(reveal.trackers, reveal.path, strict=True):
                assert node in tracker.candidates()
            solution = worked_solution(puzzle)
            if puzzle.start:
                assert solution.answer or puzzle.par is None or puzzle.par.steps > 9
            else:
                assert bool(solution.answer) == (game.view.ghosts.count == 1)


@each_ground
def test_starts_that_show_the_same_give_the_same_view(ground):
    rng = random.Random(3)
    board = random_ground(rng, ground, (5, 5), 2)
    moves = ["ghosts", board.move_name(board.moves[-1]), "+x", "fill", "hint", "hint"]
    views = {}
    for start in Tracker(board).candidates():
        view = Game(Puzzle(board, start=start)).replay(moves).view
        assert views.setdefault(view.evidence, view) == view
    assert len(views) < Tracker(board).count


def test_the_starting_tile_is_seen_before_any_step():
    game = Game(Puzzle(ROW, start=(2,)))
    assert (game.view.first_tile, game.view.observations) == (0, ())
    assert game.play("fill").view.marks == {(0,), (2,), (3,)}
    assert (game.play("ghosts").view.ghosts.count, game.play("ghosts").hints) == (3, 1)
    assert game.replay(["mark 1", "mark 3"]).view.odd_marks == [(1,)]
    assert Reveal(game.replay(["+x", "guess 4"])).verdict.endswith("by → shows C, not A.")
    assert Reveal(game.play("guess 1")).verdict == (
        "The starting tile rules out (1): the tile at (1) is B, not A."
    )


def test_a_starting_tile_can_be_enough():
    puzzle = Puzzle(ROW, walk=[(4,), (5,)])
    reveal = Reveal(Game(puzzle).play("guess 4"))
    assert (puzzle.colors, puzzle.par.steps, puzzle.answer) == ((2, 1), 0, (5,))
    assert (reveal.knowable, reveal.outcome.stars, reveal.trackers[0].count) == (0, 3, 1)
    assert worked_solution(Puzzle(ROW, start=(4,))).answer == "(4)"


@pytest.mark.parametrize(
    ("portals", "cause"),
    [
        ([((0,), (0,))], "to itself"),
        ([((0,), (1,))], "neighbors"),
        ([((0,), (2,)), ((0,), (3,))], "two portals leave"),
        ([((0,), (3,)), ((1,), (3,))], "two portals lead to"),
        ([((0,), (6,))], "off the board"),
        ([((0,), (4,), 1)], "shows color 2, not 1"),
    ],
)
def test_portals_that_cannot_be(portals, cause):
    with pytest.raises(InputError, match=cause):
        ROW.with_portals(portals)


def test_portals_on_a_scheme_have_their_own_colors_at_any_size():
    plain = scheme_board("residue", (10**9, 10**9))
    board = plain.with_portals({(5, 5): (10**8, 7), (0, 0): (5, 5)})
    size = plain.palette.size
    assert board.read([(0, 0), (5, 5), (10**8, 7)]) == (size + 1, size)
    assert (board.palette.size, board.color((1, 1), board.portal_move)) == (size + 2, None)
