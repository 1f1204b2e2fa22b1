import itertools
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.schemes import make_scheme
from tests import reference
from tests.boards import LOCATING, allowed_t, cases, random_walk, scheme_board

EXHAUSTIVE = {(6,): 4, (3, 4): 4, (2, 3, 2): 3, (2, 2, 2, 2): 2}
HUGE = [(10**18,), (10**9, 10**9), (10**6, 10**5, 10**7), (1000,) * 6, (2, 5 * 10**17)]


def tracked(board, colors):
    return Tracker(board).after(map(Observation, colors)).candidates()


def agree(board, walk):
    scheme, colors = board.coloring, board.read(walk)
    decoding = scheme.decode(colors)
    if reference.spans(walk, scheme.directed, scheme.t):
        assert decoding.walk == tuple(walk)
        assert not board.lattice.trackable or tracked(board, colors) == [walk[-1]]
    else:
        assert (decoding.status, decoding.position) == ("not yet", None)
        assert not decoding.meter.full
    return decoding.status == "located"


@pytest.mark.parametrize(("name", "shape", "t"), cases(EXHAUSTIVE))
def test_every_short_walk(name, shape, t):
    board = scheme_board(name, shape, t)
    for length in range(1, EXHAUSTIVE[shape] + 1):
        for walk in reference.walks(shape, length):
            agree(board, walk)


@pytest.mark.parametrize(("name", "shape", "t"), cases([(2, 3, 2), (2, 2, 2, 2)]))
def test_shortest_spanning_walks_from_every_node(name, shape, t):
    """Walks of t or more steps, which are too many to list in three and four dimensions."""
    board, rng, d = scheme_board(name, shape, t), random.Random(t), len(shape)
    for start, _ in itertools.product(reference.nodes(shape), range(4)):
        walk = [start]
        for axis in rng.sample([*range(d)] * 2, 2 * d):
            steps = [other for k, other in reference.neighbors(shape, walk[-1]) if k % d == axis]
            back = [other for other in steps if other[axis] == start[axis]]
            walk.append((back or steps)[0])
        assert agree(board, walk)


@pytest.mark.parametrize(
    ("name", "shape", "t"), cases([(40,), (11, 7), (5, 6, 7), (3, 5, 4, 3), (3, 2, 2, 3, 2)])
)
def test_long_walks_and_changed_colors(name, shape, t):
    board, rng = scheme_board(name, shape, t), random.Random(f"{name}{shape}{t}")
    located = 0
    for _ in range(12):
        walk = random_walk(rng, shape, rng.randint(1, 8 * t + 2))
        located += agree(board, walk)
        colors = list(board.read(walk))
        step = rng.randrange(len(colors))
        colors[step] = rng.choice([rng.randrange(board.palette.size), colors[step] ^ 1])
        decoding, truth = board.coloring.decode(colors), tracked(board, colors)
        if decoding.status != "not yet":
            assert truth == ([decoding.position] if decoding.status == "located" else [])
        assert bool(decoding.reason) == (decoding.status != "located")
    assert located


@pytest.mark.parametrize(("name", "shape", "t"), cases([(5,), (3, 3)]))
def test_any_sequence_of_the_boards_colors(name, shape, t):
    board, rng = scheme_board(name, shape, t), random.Random(t)
    edges = reference.arcs(board)
    for _ in range(300):
        colors = [rng.choice(edges)[2] for _ in range(rng.randint(1, t + 1))]
        decoding = board.coloring.decode(colors)
        if decoding.status != "not yet":
            assert reference.ends(edges, colors) == set(decoding.walk[-1:])


@given(
    st.sampled_from(LOCATING), st.sampled_from(HUGE), st.randoms(use_true_random=True), st.data()
)
def test_the_largest_boards(name, shape, rng, data):
    t = data.draw(st.sampled_from(allowed_t(name, len(shape))))
    agree(scheme_board(name, shape, t), random_walk(rng, shape, 80))


@pytest.mark.parametrize("name", LOCATING)
def test_a_decoder_builds_no_table(name, monkeypatch):
    board = scheme_board(name, (9, 9))
    colors = board.read([(4, 2), (5, 2), (5, 3), (4, 3), (4, 2)])
    scheme, colored = make_scheme(name, (9, 9)), []
    color = scheme.edge_color
    monkeypatch.setattr(scheme, "edge_color", lambda *edge: colored.append(edge) or color(*edge))
    assert scheme.decode(colors).position == (4, 2)
    assert len(colored) == len(colors)


def test_reasoning_holds_the_walks_numbers():
    steps = make_scheme("color2", (1000, 1000)).decode([19, 72, 41, 123]).steps
    assert [(step.kind, step.answer) for step in steps] == [
        ("trace", ()), ("pair", (617,)), ("carry", (617,)),
        ("pair", (283,)), ("carry", (283,)), ("check", ()),
    ]  # fmt: skip
    assert steps[1].given == {"quotient": 19, "remainder": 9, "s": 32}
    assert "617" not in steps[1].setting + steps[1].question
    kinds = [step.kind for step in make_scheme("undircolor", (9, 9)).decode([705, 718]).steps]
    assert kinds[:2] == ["signs", "trace"]
    assert "interpolate" in kinds


def test_the_meter_counts_directions_and_links():
    assert str(make_scheme("color2", (9, 9)).decode([1, 6, 1]).meter) == "2 of 4 directions"
    board = scheme_board("corner", (5, 5), 1)
    pacing = board.coloring.decode(board.read([(1, 1), (2, 1), (1, 1), (2, 1)]))
    assert (pacing.status, pacing.meter.second_link, pacing.meter.missing) == ("not yet", False, 1)


def test_a_color_outside_the_palette_is_impossible():
    decoding = make_scheme("color2", (9, 9)).decode([1, 12])
    assert (decoding.status, decoding.reason) == (
        "impossible",
        "12 is outside the palette, 0 to 11",
    )


@pytest.mark.parametrize("shape", [(6,), (4, 3), (2, 3, 2)])
def test_mod3_gives_the_signs_once_two_colors_show(shape):
    board = scheme_board("mod3", shape)
    for walk in reference.walks(shape, 4):
        colors = board.read(walk)
        signs = tuple(1 if b > a else -1 for a, b in itertools.pairwise(walk))
        assert board.coloring.decode(colors).signs == (signs if len(set(colors)) > 1 else ())
    assert board.coloring.decode([0, 1, 0]).status == "impossible"


@pytest.mark.parametrize(
    ("name", "shape", "t", "cause"),
    [
        ("colour2", (9, 9), None, "unknown scheme 'colour2'; choose from color2"),
        ("colord", (9, 9), 5, "t must be 1 to 4"),
        ("corner", (9, 9), 0, "t must be 1 to 2"),
        ("color2", (9, 9), 3, "t must be 4"),
        ("mod3", (9, 9), 1, "takes no t"),
        ("colord", (2,) * 7, None, "1 to 6 dimensions"),
        ("colord", (9, 0), None, "at least 1"),
        ("colord", (1, 1), None, "two nodes"),
        ("colord", (10**9, 10**9 + 1), None, r"10\^18"),
    ],
)
def test_bad_parameters(name, shape, t, cause):
    with pytest.raises(InputError, match=cause):
        Board(make_scheme(name, shape, t))
