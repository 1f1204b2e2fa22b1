"""`design` in the library: its optima, its bounds, and how it stops."""

import itertools
import math
import pickle
import random
import signal
import subprocess
import sys
import threading
import tracemalloc

import numpy as np
import pytest

from blindwalk import Board, Graph, InputError, Lattice, Verdict, check_board, design, subgraph
from blindwalk.designer.boards import BoardTask, blank_board
from blindwalk.designer.contest import TooLarge
from blindwalk.designer.counting import counted_bound
from blindwalk.designer.graphs import GraphTask
from blindwalk.designer.local_search import LocalSearch
from blindwalk.designer.sat import ExactSearch
from blindwalk.designer.twins import TwinSearch
from blindwalk.schemes import SCHEMES
from blindwalk.schemes.bounds import counting_bound
from tests import reference
from tests.boards import GROUNDS, LOCATING, cases, random_ground, scheme_board
from tests.designer import brute_force


def graph_of(edges, directed=True):
    return Graph([(*edge, "any") for edge in edges], directed)


def until(colors):
    """Progress that interrupts the search at so few colors, however slow the machine is."""

    def progress(best, _):
        if best <= colors:
            raise KeyboardInterrupt

    return progress


@pytest.mark.parametrize(
    ("shape", "directed", "t", "fewest"),
    [
        ((2, 2), True, 2, 4),
        ((2, 2), True, 4, 3),
        ((3, 3), True, 2, 6),
        ((3, 3), True, 4, 5),
        ((3, 3), False, 2, 8),
        ((4, 4), False, 2, 11),
        ((16, 16), True, 1, 256),
    ],
)
def test_known_optima_are_proven(shape, directed, t, fewest):
    found = design(Lattice(shape, directed), t, seconds=None)
    assert (found.colors, found.lower_bound, found.optimal) == (fewest, fewest, True)
    assert (found.stopped, found.checked, found.t) == ("optimum", True, t)
    assert found.board.palette.names == tuple(range(fewest))


@pytest.mark.parametrize("t", [2, 4])
def test_the_smallest_square_agrees_with_brute_force(t):
    board = scheme_board("color2", (2, 2))
    assert design(board, t, seconds=None).colors == brute_force.fewest_on_board(board, t)


@pytest.mark.parametrize("ground", GROUNDS, ids=str)
def test_optima_agree_with_brute_force_on_every_ground(ground):
    rng = random.Random(str(ground))
    kind, tiles, portals = ground
    tried = 0
    while tried < 2:
        shape = rng.choice([(2, 2), (2, 3), (4, 2), (3, 3)])
        board = random_ground(rng, (kind, tiles, min(portals, 1)), shape, 2, tried % 2, 0.7)
        if 4 <= len(brute_force.sites_of(board)) <= 6:
            tried += 1
            t = rng.randint(1, min(3, board.lattice.headings))
            found = design(board, t, seconds=None)
            assert (found.colors, found.optimal) == (brute_force.fewest_on_board(board, t), True)
            assert reference.shortest_twins(found.board, t) is None
            assert brute_force.exits_of(found.board) == brute_force.exits_of(board)


@pytest.mark.parametrize("steps", [None, 1, 2, 3])
def test_optima_agree_with_brute_force_on_graphs(steps):
    rng = random.Random(steps or 0)
    for _ in range(5):
        edges = sorted({(rng.choice("abcde"), rng.choice("abcde")) for _ in range(7)})
        found = design(graph_of(edges), steps=steps, seconds=None)
        assert (found.colors, found.optimal) == (brute_force.fewest_on_graph(edges, steps), True)
        colored = list(found.board.edges())
        assert [edge[:2] for edge in colored] == edges
        assert found.steps == reference.least_steps(colored) <= (steps or math.inf)


def test_a_ring_needs_a_de_bruijn_sequence():
    ring = graph_of((n, (n + 1) % 16) for n in range(16))
    fewest = [design(ring, steps=steps, seconds=None).colors for steps in (1, 2, 3, 4, None)]
    assert fewest == [16, 4, 3, 2, 2]


def test_edges_that_differ_only_in_color_are_one():
    found = design(Graph([("a", "b", "red"), ("a", "b", "blue"), ("b", "a", "red")]))
    assert [edge[:2] for edge in found.board.edges()] == [("a", "b"), ("b", "a")]


@pytest.mark.parametrize(("name", "shape", "t"), cases([(7,), (6, 5)], LOCATING))
def test_it_is_never_worse_than_a_scheme(name, shape, t):
    board = scheme_board(name, shape, t)
    found = design(board, t, seconds=0)
    assert found.lower_bound <= found.colors <= board.colors_used
    assert (found.board.tiles, found.board.directed) == (SCHEMES[name].tiles, board.directed)


@pytest.mark.parametrize(
    ("lattice", "t", "method", "colors", "bound"),
    [
        (Lattice((16, 16)), 2, "mosaic, by head", 48, 31),
        (Lattice((16, 16)), 3, "quotient", 27, 12),
        (Lattice((8, 8, 8), False), 3, "relay", 42, 27),
    ],
)
def test_its_own_formulas_beat_the_schemes(lattice, t, method, colors, bound):
    found = design(lattice, t, seconds=0)
    assert (found.method, found.colors, found.lower_bound) == (method, colors, bound)
    assert (found.optimal, found.stopped, found.checked) == (False, "time", True)


@pytest.mark.parametrize("kind", ["square", "triangular", "hexagonal"])
@pytest.mark.parametrize(("directed", "tiles"), [(True, False), (False, False), (False, True)])
def test_a_walled_room_has_the_bound_of_a_whole_board(kind, directed, tiles):
    """The one is counted from the walks, and the other in closed form."""
    whole, larger = Lattice((6, 5), directed, kind), Lattice((7, 5), directed, kind)
    room = subgraph(larger, [(6, y) for y in range(5) if (6, y) in larger])
    for t in range(1, min(whole.headings, 3) + 1):
        walled = design(larger, t, tiles=tiles, passable=room, seconds=0)
        assert walled.lower_bound == design(whole, t, tiles=tiles, seconds=0).lower_bound


@pytest.mark.parametrize(
    ("lattice", "t", "more", "enough"),
    [
        (Lattice((16, 16)), 2, {}, 36),
        (Lattice((9, 6)), 4, {"portals": [((0, 0), (5, 5))]}, 11),
        (Lattice((8, 8)), 3, {}, 18),
        (Lattice((8, 8), False, "triangular"), 2, {"tiles": True}, 24),
    ],
)
def test_the_searches_improve_on_the_formula(lattice, t, more, enough):
    assert design(lattice, t, seconds=0, **more).colors > enough
    found = design(lattice, t, seconds=60, progress=until(enough), **more)
    assert (found.colors <= enough, found.stopped, found.optimal) == (True, "interrupt", False)
    assert check_board(found.board, t).observable


def test_a_large_graph_gets_few_colors():
    rng = random.Random(1)
    graph = graph_of((node, rng.randrange(60)) for node in range(60) for _ in range(2))
    found = design(graph, seconds=60, progress=until(6))
    assert (found.colors <= 6, found.checked) == (True, True)


def test_where_no_walk_has_to_tell_one_color_does():
    assert design(Lattice((5, 1)), 3).colors == 1
    assert design(graph_of(["ab", "ac", "bc"])).colors == 1


def test_the_seed_alone_decides_a_search_that_ends_by_itself():
    def colors(seed, progress=None):
        found = design(Lattice((4, 4)), 1, tiles=True, seconds=None, seed=seed, progress=progress)
        return found.board.tile_colors.tolist()

    def dawdle(*_):
        threading.Event().wait(0.11)

    assert colors("a") == colors("a", dawdle) != colors("b")


def test_ctrl_c_during_the_sat_solver_gives_the_best_so_far(monkeypatch):
    solve = ExactSearch._solve

    def interrupted(self):
        if self._palette == 7:
            main = threading.main_thread().ident
            threading.Timer(0.002, signal.pthread_kill, (main, signal.SIGINT)).start()
            while True:
                solve(self)
        return solve(self)

    monkeypatch.setattr(ExactSearch, "_solve", interrupted)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        found = design(Lattice((4, 4)), 2, seconds=None)
    finally:
        signal.signal(signal.SIGINT, before)
    assert (found.colors, found.lower_bound, found.stopped) == (8, 7, "interrupt")


def test_ctrl_c_during_the_check_does_not_lose_the_search():
    calls = itertools.count()

    def once(*_):
        if next(calls) == 0:
            raise KeyboardInterrupt

    assert design(Lattice((3, 3)), 2, seconds=None, check_progress=once).checked
    assert next(calls) > 1


def test_a_coloring_that_the_checker_refuses_is_never_returned(monkeypatch):
    monkeypatch.setattr(BoardTask, "check", lambda *_: Verdict(False))
    with pytest.raises(RuntimeError, match="checker refused"):
        design(Lattice((2, 2)))


def test_past_the_limit_the_formula_is_given():
    found = design(Lattice((72, 72), False), 2, seconds=None)
    assert (found.method, found.stopped, found.checked) == ("corner", "size", True)
    vast = pickle.loads(pickle.dumps(design(Lattice((400, 400)), 3, seconds=None)))
    assert (vast.method, vast.stopped, vast.checked) == ("quotient", "size", False)
    assert vast.lower_bound < vast.colors == vast.board.colors_used


def chain(edges):
    return [(node, node + 1) for node in range(edges)]


@pytest.mark.parametrize(
    "ground",
    [
        lambda: Lattice((3000, 1)),
        lambda: Lattice((30_000, 1)),
        lambda: graph_of(chain(3300)),
        lambda: graph_of([*chain(21_000), (21_000, 21_000)]),
    ],
)
def test_one_color_is_kept_though_it_is_too_large_to_check(ground):
    found = design(ground(), seconds=None)
    assert (found.colors, found.stopped, found.checked, found.limit) == (1, "optimum", False, None)


def test_a_coloring_too_large_to_check_gives_way_to_the_last_that_is_not(monkeypatch):
    check = BoardTask.check

    def limited(task, colored, progress):
        if colored.colors_used <= 36:
            raise InputError("too large to check")
        return check(task, colored, progress)

    monkeypatch.setattr(BoardTask, "check", limited)
    found = design(Lattice((16, 16)), 2, seconds=60, progress=until(36))
    assert (36 < found.colors < 48, found.stopped, found.checked) == (True, "size", True)
    assert "too large for the checker" in found.limit


def test_a_hub_is_checked_and_its_pairs_of_spokes_are_never_listed():
    hub = graph_of((0, spoke) for spoke in range(1, 4001))
    found = design(hub, seconds=0, both_ways=True)
    assert (found.colors, found.lower_bound, found.steps, found.checked) == (4001, 4000, 1, True)
    problem = GraphTask(hub, 2, both_ways=True)._within(2)
    tracemalloc.start()
    with pytest.raises(TooLarge, match="pairs of walks"):
        TwinSearch(problem, problem.heads, lambda: None).twins(1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 4000 * 4000


def test_the_limits_that_ended_the_search_are_named(monkeypatch):
    monkeypatch.setattr("blindwalk.designer.local_search._MAX_PAIRS", 10)
    found = design(Lattice((9, 9)), 2, seconds=None)
    limits = "SAT takes up to 250,000 clauses; the local search takes up to 10 like-colored pairs"
    assert (found.stopped, found.limit) == ("size", limits)
    assert "for this t" in design(Lattice((2, 2, 2, 3, 3, 3)), 11, seconds=0).limit


def test_a_search_that_runs_out_of_memory_gives_the_best_so_far(monkeypatch):
    def failing(*_):
        raise MemoryError

    monkeypatch.setattr(ExactSearch, "turn", failing)
    monkeypatch.setattr(TwinSearch, "twins", failing)
    found = design(Lattice((3, 3)), 2, seconds=None)
    assert (found.colors, found.checked, found.limit) == (8, True, "memory ran out")


def test_a_loose_limit_on_steps_gets_few_colors():
    rng = random.Random(1)
    graph = graph_of((node, rng.randrange(300)) for node in range(300) for _ in range(2))
    assert design(graph, steps=1000, seconds=60, progress=until(9)).colors <= 9


@pytest.mark.parametrize("steps", [25, 1000])
def test_a_loose_limit_on_steps_still_gets_its_proof(steps):
    ring = graph_of([*chain(59), (59, 0), (0, 30)])
    found = design(ring, steps=steps, seconds=None)
    assert (found.colors, found.optimal, found.steps <= steps) == (2, True, True)


@pytest.mark.parametrize("steps", [1, 2, 3])
def test_objections_alone_reach_the_optimum_within_steps(steps, monkeypatch):
    monkeypatch.setattr("blindwalk.designer.graphs.fits", lambda *_: False)
    monkeypatch.setattr(LocalSearch, "turn", lambda *_: math.inf)
    rng = random.Random(steps)
    for _ in range(3):
        edges = sorted({(rng.choice("abcde"), rng.choice("abcde")) for _ in range(7)})
        found = design(graph_of(edges), steps=steps, seconds=None)
        assert (found.colors, found.optimal) == (brute_force.fewest_on_graph(edges, steps), True)


@pytest.mark.parametrize("directed", [True, False])
def test_both_ways_gives_each_direction_a_color(directed):
    found = design(graph_of(["ab", "bc"], directed), seconds=None, both_ways=True)
    edges = [("a", "b"), ("b", "a"), ("b", "c"), ("c", "b")]
    assert [edge[:2] for edge in found.board.edges()] == edges
    assert found.colors == brute_force.fewest_on_graph(edges, None)
    corridor = Board.from_edges(Lattice((4,), directed), [((0,), (1,), 0), ((2,), (1,), 0)])
    board = design(corridor, seconds=0, both_ways=True).board
    assert {edge[:2] for edge in board.edges()} == {
        ((u,), (v,)) for u, v in [(0, 1), (1, 0), (1, 2), (2, 1)]
    }


@pytest.mark.parametrize(("directed", "t"), [(True, 4), (True, 2), (False, 1), (False, 2)])
def test_a_map_too_large_to_search_has_the_counting_bound(directed, t):
    larger = Lattice((81, 80), directed)
    room = subgraph(larger, [(80, y) for y in range(80)])
    assert counted_bound(blank_board(larger, None, room, None), t) == counting_bound(
        Lattice((80, 80), directed), t
    )
    if t == 2 and not directed:
        assert design(larger, t, passable=room).lower_bound == 224


ONE_WAY = Board.from_edges(Lattice((3,)), [((0,), (1,), 0), ((1,), (2,), 0)])


@pytest.mark.parametrize(
    ("ground", "arguments", "message"),
    [
        (graph_of(["aa", "ab"], False), {}, "pace between 'a' and 'b'"),
        (graph_of(["ab"]), {"t": 1}, "t counts directions"),
        (graph_of(["ab"]), {"tiles": True}, "for a lattice"),
        (graph_of(["ab"]), {"steps": 0}, "steps must be 1 to 1,000"),
        (Lattice((3, 3)), {"steps": 2}, "named nodes"),
        (Lattice((3, 3)), {"t": 5}, "t must be 1 to 4"),
        (Lattice((3, 3)), {"seconds": -1}, "seconds must be"),
        (Lattice((3, 3)), {"seconds": np.nan}, "seconds must be"),
        (Lattice((1, 1)), {}, "no links"),
        (Lattice((10**6, 10**6)), {}, "too large to design"),
        (ONE_WAY, {"tiles": True}, "one-way links"),
        ((3, 3), {}, "takes a Lattice"),
    ],
)
def test_bad_arguments_are_named(ground, arguments, message):
    with pytest.raises(InputError, match=message):
        design(ground, **arguments)


def test_importing_the_library_loads_no_sat_solver():
    code = "import sys, blindwalk; print({'pysat'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
