"""The schemes on tiles, on the triangular and hexagonal lattices, and beside portals."""

import itertools
import random
from collections import Counter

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
    make_scheme,
    subgraph,
)
from blindwalk.analysis.solver import solve_without_map
from blindwalk.kinds.walk.generator.grading import grade, step_cost
from blindwalk.kinds.walk.hints import hint
from blindwalk.kinds.walk.questions import question
from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.solution import play_out, worked_solution
from blindwalk.schemes import decoder_of
from blindwalk.schemes.bounds import count_walks, counting_bound
from tests import reference
from tests.boards import LOCATING, random_portals, random_walk, scheme_board
from tests.player import guess, play_by_reasoning

SLANTED = ["triangular", "hexagonal"]
HUGE = (10**9, 10**9)
# (scheme, kind of lattice, portals)
PLANES = [
    ("mosaic", "square", 0),
    *((name, kind, q) for name in ("residue", "corner") for kind in SLANTED for q in (0, 3)),
    *((name, "square", 3) for name in LOCATING),
]
each_plane = pytest.mark.parametrize(("name", "kind", "portals"), PLANES)


def boards(name, shape, kind="square", portals=0):
    """One for each t."""
    most = make_scheme(name, shape, None, kind).t
    for t in [most] if name == "color2" else range(1, most + 1):
        board = scheme_board(name, shape, t, kind)
        yield board.with_portals(random_portals(random.Random(t), board, portals))


def agree(board, walk):
    """Decoder = tracker = truth, and the decoder answers exactly when it should."""
    decoder, colors, lattice = decoder_of(board), board.read(walk), board.lattice
    decoding = decoder.decode(colors)
    crossed = any(board.portals.get(u) == v for u, v in itertools.pairwise(walk))
    due = crossed or reference.spans(walk, board.directed, decoder.t, lattice.kind, board.tiles)
    assert decoding.meter == decoder.meter(colors)
    assert decoding.meter.full == due
    assert (decoding.status, decoding.walk) == (
        ("located", tuple(walk)) if due else ("not yet", ())
    )
    assert all(step_cost(step) > 0 for step in decoding.steps if step.question)
    if due and lattice.trackable:
        assert Tracker(board).after(map(Observation, colors)).candidates() == [walk[-1]]
    return due


def agree_on_any(board, colors):
    decoding = decoder_of(board).decode(colors)
    if decoding.status != "not yet":
        truth = Tracker(board).after(map(Observation, colors)).candidates()
        assert truth == list(decoding.walk[-1:])


def try_walks(board, rng, count):
    lattice, located = board.lattice, 0
    for _ in range(count):
        length = rng.choice([1, 2, 3, 6, 12, 40])
        walk = random_walk(rng, lattice.shape, length, lattice.kind, board.portals)
        located += agree(board, walk)
        if lattice.trackable:
            colors = list(board.read(walk))
            colors[rng.randrange(len(colors))] = rng.randrange(board.palette.size)
            agree_on_any(board, colors)
    assert located


@each_plane
def test_the_checker_proves_each_scheme(name, kind, portals):
    for shape in (2, 2), (2, 7), (6, 6), (9, 5):
        for board in boards(name, shape, kind, portals):
            assert check_board(board, board.coloring.t).observable


@each_plane
def test_decoder_tracker_and_truth_agree(name, kind, portals):
    for shape in (5, 4), (7, 11), HUGE:
        for board in boards(name, shape, kind, portals):
            try_walks(board, random.Random(1), 25)


@pytest.mark.parametrize("shape", [(2,), (30,), (1, 7), (3, 4, 5), (5, 1, 4), (2, 3, 2, 3)])
def test_mosaic_in_other_dimensions(shape):
    live_axes = sum(side > 1 for side in shape)
    for board in boards("mosaic", shape):
        assert check_board(board, board.coloring.t).observable
        if board.coloring.t <= live_axes:
            try_walks(board, random.Random(2), 25)


@pytest.mark.parametrize("shape", [(10**18,), (1000,) * 6, (2, 1, 1, 1, 1, 5 * 10**17)])
def test_mosaic_on_the_largest_boards(shape):
    board = scheme_board("mosaic", shape, min(2, len(shape)))
    try_walks(board, random.Random(3), 20)
    last = tuple(side - 1 for side in shape)
    down = len(board.moves) - 1
    assert board.window(last, [1] * len(shape))[down].item() == board.color(last, down)


@pytest.mark.parametrize(
    ("name", "kind"), [("mosaic", "square"), ("corner", "triangular"), ("corner", "hexagonal")]
)
def test_every_short_walk(name, kind):
    for board in boards(name, (3, 4), kind):
        for walk in reference.walks((3, 4), 3, kind):
            agree(board, walk)


@pytest.mark.parametrize(
    ("shape", "t", "weights", "moduli", "colors", "bound"),
    [
        ((16, 16), 1, (1, 17), (7, 8, 9, 11, 13), 48, 31),
        ((16, 16), 2, (1, 17), (3, 4, 5, 7, 11), 30, 13),
        ((1000, 1000), 2, (1, 1002), (53, 61, 62, 63, 65), 304, 200),
    ],
)
def test_mosaics_worked_values(shape, t, weights, moduli, colors, bound):
    scheme = make_scheme("mosaic", shape, t)
    assert (scheme.weights, scheme.moduli, Board(scheme).colors_used) == (weights, moduli, colors)
    assert counting_bound(scheme.lattice, t, tiles=True) == bound


def test_three_tiles_round_a_corner_find_one_in_a_million():
    board = scheme_board("mosaic", (1000, 1000))
    walk = [(617, 283), (618, 283), (618, 284)]
    # Their numbers are 284183, 284184 and 285186.
    assert board.read(walk) == (176 + 56836 % 63, 239 + 56836 % 65, 53 + 57037 % 61)
    assert agree(board, walk)
    assert str(board.coloring.meter(board.read(walk[:2]))) == "1 of 2 axes"
    reveal = Reveal(Game(Puzzle(board, walk=walk)).replay(["next", "next", "guess 618,284"]))
    assert [remark.about for remark in reveal.remarks[1:4]] == [(), (0,), (1,)]


@pytest.mark.parametrize("kind", SLANTED)
@pytest.mark.parametrize(
    ("name", "t", "moduli", "most"),
    [
        ("residue", 2, (16, 17, 19, 21, 23, 25), 121),
        ("residue", 3, (5, 7, 8, 9, 11, 13), 65),
        ("corner", 2, (7, 10, 11), 112),
        ("corner", 3, (3, 4, 7), 64),
    ],
)
def test_colors_on_the_slanted_lattices(kind, name, t, moduli, most):
    scheme = make_scheme(name, (16, 16), t, kind)
    assert scheme.moduli == moduli
    assert counting_bound(scheme.lattice, t) <= Board(scheme).colors_used <= most


def listed_count(lattice, t, tiles):
    shape, kind, directed = lattice.shape, lattice.kind, lattice.directed
    if not directed:
        walks = reference.walks(shape, t if tiles else max(t, 2), kind)
        return sum(reference.spans(walk, False, t, kind, tiles) for walk in walks)
    most = Counter()
    for start in reference.nodes(shape, kind):
        found = [(start, ())]
        for _ in range(t):
            found = [
                (other, (*used, k))
                for node, used in found
                for k, other in reference.neighbors(shape, node, kind)
                if k not in used
            ]
        most |= Counter(end for end, _ in found)
    return most.total()


@pytest.mark.parametrize("kind", ["square", *SLANTED])
@pytest.mark.parametrize(("directed", "tiles"), [(True, False), (False, False), (False, True)])
def test_the_counting_bound_counts_the_walks_listed(kind, directed, tiles):
    for shape in (2, 2), (2, 9), (3, 4), (8, 5):
        lattice = Lattice(shape, directed, kind)
        for t in range(1, lattice.headings + 1):
            assert count_walks(lattice, t, tiles) == listed_count(lattice, t, tiles)


def test_the_counting_bound_at_any_size():
    lattice = Lattice(HUGE, False, "hexagonal")
    assert count_walks(lattice, 1, tiles=True) == 2 * lattice.links
    assert counting_bound(Lattice(HUGE, True, "hexagonal"), 1) == 10**18 - (10**18 + 2) // 3
    assert counting_bound(Lattice((2, 2), False, "hexagonal"), 1) == 1


@pytest.mark.parametrize(("name", "kind", "portals"), [row for row in PLANES if not row[2]])
def test_par_with_no_map_equals_brute_force(name, kind, portals):
    for shape in (2, 2), (2, 5), (6, 4):
        for board in boards(name, shape, kind):
            t = board.coloring.t
            strategy = solve_without_map(board, t)
            assert (strategy and strategy.par) == reference.par_without_map(board, t)
            if strategy:
                starts = reference.nodes(shape, kind)
                games = [play_out(Puzzle(board, start, show_map=False)) for start in starts]
                assert {game.last_call for game in games} == {"decoder"}
                assert max(len(game.observations) for game in games) == strategy.par
                assert strategy.exact


@each_plane
def test_a_player_who_sees_only_the_view_wins_three_stars(name, kind, portals):
    rng = random.Random(4)
    for shape, show_map in ((6, 5), True), (HUGE, False):
        *_, board = boards(name, shape, kind, portals)
        walk = random_walk(rng, shape, 60, kind, board.portals)
        for secret in {"start": walk[0]}, {"walk": walk}:
            puzzle = Puzzle(board, show_map=show_map, **secret)
            game = play_by_reasoning(puzzle)
            assert game.outcome.stars == 3
            assert Reveal(game).remarks
            assert worked_solution(puzzle).answer
            assert grade(puzzle)


@each_plane
def test_hints_and_the_walkthrough_lead_to_the_answer(name, kind, portals):
    *_, board = boards(name, (40, 30), kind, portals)
    start = next(iter(board.portals), (4, 2))
    game = Game(Puzzle(board, start, show_map=False))
    if board.portals:
        game = game.replay(["+x", "-x", "portal"] if board.color(start, 0) else ["portal"])
    while not game.last_call:
        advice = hint(game.replay(["hint", "hint"]).view).text
        game = game.play(board.move_name(board.arrows.index(advice[len("Go ")])))
    game = game.play("hint")
    while game.view.worksheet.question:
        game = game.play("hint")
    assert game.play(guess(game.path[-1])).outcome.stars == 2
    decoder = game.puzzle.decoder
    assert game.view.worksheet.done[-1].answer[-1] == game.path[-1][-1]
    for color in range(board.palette.size):
        assert decoder.parts(color).keys() == decoder.parts(0).keys()
        assert decoder.layer_name(decoder.layer(color))
        assert (decoder.layer(color) < decoder.layers) == (color < board.coloring.palette.size)
    assert all(decoder.rule_card())


def test_a_portal_locates_the_walker_and_the_decoder_follows_on():
    scheme = make_scheme("corner", (9, 9))
    board = Board(scheme, portals={(1, 1): (7, 5)})
    colors = board.read([(0, 1), (1, 1), (7, 5), (6, 5), (5, 5)])
    steps = locate(board, colors).decoding.steps
    assert [(step.kind, step.answer) for step in steps[:2]] == [
        ("portal", (7, 5)),
        ("follow", (5, 5)),
    ]
    walled = Board(scheme, subgraph(scheme.lattice, walls=[(5, 5)]), board.portals)
    assert locate(walled, colors).status == "impossible"
    assert decoder_of(board).rule_card()[-1] == "◎ 32: (1,1) to (7,5)"


def test_questions_on_tiles_count_the_starting_tile():
    board, walk = scheme_board("mosaic", (16, 16)), [(5, 0), (6, 0)]
    twins = [w for w in reference.walks((16, 16), 1) if board.read(w) == board.read(walk)]
    assert question(Puzzle(board, walk=walk, ask="count")).answer_text == str(len(twins))
    assert list(question(Puzzle(board, walk=walk, ask="twin")).walks[1]) in twins


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: make_scheme("color2", (9, 9), None, "hexagonal"), "residue and corner do"),
        (lambda: make_scheme("mosaic", (9, 9), None, "triangular"), "residue and corner do"),
        (lambda: make_scheme("corner", (9, 9), None, "round"), "unknown lattice"),
        (lambda: make_scheme("corner", (4, 4, 4), None, "triangular"), "two sides"),
        (lambda: make_scheme("corner", (9, 9), 4, "triangular"), "t must be 1 to 3"),
        (lambda: scheme_board("mosaic", (9,)).with_portals({(0,): (5,)}), "takes no portals"),
        (lambda: scheme_board("mod3", (9,)).with_portals({(0,): (5,)}), "takes no portals"),
        (lambda: Puzzle(scheme_board("corner", (9, 9), 2, "hexagonal"), (1, 1)), "of a hexagon"),
        (lambda: question(Puzzle(scheme_board("mosaic", (9,)), colors=[1], ask="signs")), "tiles"),
        (lambda: question(Puzzle(scheme_board("mosaic", (9,)), colors=[1], ask="bound")), "tiles"),
    ],
)
def test_what_makes_no_sense_is_refused(attempt, cause):
    with pytest.raises(InputError, match=cause):
        attempt()
