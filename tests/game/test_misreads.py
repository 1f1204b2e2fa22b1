"""`locate` with misreads equals a plain dynamic program, by pieces and by the tracker alike."""

import random
from contextlib import suppress

import numpy as np
import pytest

from blindwalk import Board, Graph, InputError, Lattice, design, locate, subgraph
from blindwalk.analysis.misread_tracker import Fit, MisreadTracker
from blindwalk.game import pieces
from blindwalk.game.pieces import PieceSearch, Undecided
from blindwalk.schemes import decoder_of
from tests import reference
from tests.boards import (
    GROUNDS,
    LOCATING,
    cases,
    random_ground,
    random_portals,
    random_walk,
    scheme_board,
)


def misread(rng, colors, palette, times):
    """Mostly another color, but also one that was not read, or is outside the palette."""
    colors = list(colors)
    for place in rng.sample(range(len(colors)), min(times, len(colors))):
        other = rng.randrange(palette.size)
        colors[place] = rng.choice([other, other, rng.choice(colors), None, palette.size, -1])
    return colors


def colors_along(rng, edges, length):
    node, colors = rng.choice(edges)[0], []
    while len(colors) < length and (ways := [edge for edge in edges if edge[0] == node]):
        _, node, color = rng.choice(ways)
        colors.append(color)
    return colors


def compare(rng, graph, edges, walks, longest):
    """Checks so many walks, and gives each as (colors, the misreads allowed, what was found)."""
    for _ in range(walks):
        colors = colors_along(rng, edges, rng.randint(1, longest))
        colors, most = misread(rng, colors, graph.palette, rng.randrange(4)), rng.randrange(5)
        best = reference.fewest_misreads(edges, colors)
        fewest = min((wrong for wrong, _ in best.values()), default=most + 1)
        ends = sorted(node for node, (wrong, _) in best.items() if wrong == fewest <= most)
        found = locate(graph, colors, misreads=most)
        assert (list(found.candidates), found.count) == (ends, len(ends))
        assert found.status == ["impossible", "located", "ambiguous"][min(len(ends), 2)]
        assert found.position == (ends[0] if len(ends) == 1 else None)
        assert found.misreads == (fewest if ends else None)
        if ends:
            assert sum(a != b for a, b in zip(colors, found.corrected, strict=True)) == fewest
            assert reference.ends(edges, found.corrected)
            readings = set().union(*(best[end][1] for end in ends))
            assert found.only_correction == (len(readings) == 1)
        yield [-1 if color is None else color for color in colors], most, found


SCHEME_CASES = [
    *((*case, "square") for case in cases([(5, 4)], [*LOCATING, "mosaic"])),
    *((*case, "square") for case in cases([(7,)], [*LOCATING, "mosaic"])),
    *((name, (3, 2, 3), 2, "square") for name in ["residue", "undircolor", "corner", "mosaic"]),
    *(
        (name, (5, 5), t, kind)
        for name in ["residue", "corner"]
        for t in (1, 2, 3)
        for kind in ["triangular", "hexagonal"]
    ),
]


@pytest.mark.parametrize("case", SCHEME_CASES, ids=str)
def test_schemes_whole_and_with_walls_and_portals(case, monkeypatch):
    monkeypatch.setattr(pieces, "_effort", lambda *_: 10**9)
    rng, whole = random.Random(str(case)), scheme_board(*case)
    links = [edge[:2] for edge in reference.arcs(whole)]
    holed = Board(whole.coloring, subgraph(whole.lattice, [links[-1][0]], rng.sample(links, 2)))
    boards = [whole, holed]
    if not whole.tiles:
        boards.append(holed.with_portals(random_portals(rng, holed, 2)))
    by_pieces = 0
    for board in boards:
        for colors, most, found in compare(rng, board, reference.arcs(board), 5, 24):
            # `locate` takes one way or the other, so here each is held to the same answer.
            expected = None
            if found.count:
                ends = found.candidates, found.count
                expected = Fit(found.misreads, *ends, found.corrected, found.only_correction)
            assert MisreadTracker(board, most).fit(colors, 1000) == expected
            with suppress(Undecided):
                assert PieceSearch(board, decoder_of(board), colors, most).fit(1000) == expected
                by_pieces += 1
    assert by_pieces >= 3


@pytest.mark.parametrize("ground", GROUNDS, ids=str)
def test_dealt_boards_on_every_ground(ground):
    rng = random.Random(str(ground))
    for directed in False, True:
        board = random_ground(rng, ground, (5, 4), rng.randint(2, 6), directed)
        assert list(compare(rng, board, reference.arcs(board), 8, 14))


def test_designed_colorings_thin_boards_and_mod3():
    rng = random.Random(1)
    designed = [
        design(Lattice((3, 3)), 2).board,
        design(Lattice((3, 3), False), 1, tiles=True, seconds=0).board,
    ]
    thin = [scheme_board("mod3", shape) for shape in [(4, 4), (1, 5), (5, 1), (2, 1, 3)]]
    for board in designed + thin:
        assert list(compare(rng, board, reference.arcs(board), 8, 12))


@pytest.mark.parametrize("directed", [True, False])
def test_named_graphs_with_loops_parallel_edges_and_dead_ends(directed):
    rng = random.Random(directed)
    for _ in range(15):
        named = [(*rng.choices("abcdefg", k=2), rng.choice("rgb")) for _ in range(11)]
        graph = Graph(named, directed)
        edges = [(u, v, graph.palette.parse(name)) for u, v, name in named]
        edges += [] if directed else [(v, u, color) for u, v, color in edges]
        assert list(compare(rng, graph, edges, 6, 10))


@pytest.mark.parametrize("name", [*LOCATING, "mosaic"])
def test_many_misreads_among_10_to_the_18_nodes(name):
    rng, board = random.Random(name), scheme_board(name, (10**9, 10**9))
    walk = random_walk(rng, board.lattice.shape, 400)
    true = board.read(walk)
    colors = [None if step % 40 == 20 else color for step, color in enumerate(true)]
    for step in range(7, 380, 40):
        colors[step] = (true[step] + board.palette.size // 2) % board.palette.size
    found = locate(board, colors, misreads=100)
    assert (found.position, found.misreads) == (walk[-1], 20)
    assert sum(a != b for a, b in zip(colors, found.corrected, strict=True)) == 20
    assert board.coloring.decode(found.corrected).position == walk[-1]
    assert locate(board, colors, misreads=19).status == "impossible"


def test_where_pieces_cannot_say_the_tracker_does_if_it_can(monkeypatch):
    small, large = (scheme_board("residue", (side, side), 2) for side in (30, 10**6))
    walk = [(9, 9), (10, 9), (10, 10), (11, 10), (11, 11)]
    short = locate(large, [*large.read(walk[:2]), None], misreads=1)
    assert (short.status, short.count, short.misreads) == ("ambiguous", None, None)
    assert "takes 2 pieces" in short.reason
    assert "no decoder" in locate(scheme_board("mod3", (10**6,) * 2), [0], misreads=1).reason

    # Nine steps unseen reach a diamond of ten by ten nodes.
    colors = {board: [*board.read(walk), *[None] * 9] for board in (small, large)}
    expected = locate(large, colors[large], misreads=9)
    assert expected.count == 100
    for effort in 0, 50:
        monkeypatch.setattr(pieces, "_effort", lambda *_, effort=effort: effort)
        assert locate(small, colors[small], misreads=9).candidates == expected.candidates
        assert "too close" in locate(large, colors[large], misreads=9).reason


def test_a_walker_who_paces_one_link_for_long():
    board = scheme_board("color2", (10**6, 10**6))
    walk = [(4, 2), (5, 2)] * 3000 + [(5, 3), (4, 3), (4, 2), (5, 2)] * 3
    colors = list(board.read(walk))
    colors[-6] = None
    assert locate(board, colors, misreads=1).position == (5, 2)


def test_the_limit_and_ways_to_say_not_read():
    board = scheme_board("color2", (9, 9))
    for blank in None, "?", np.nan, 12, -1, 10**30:
        found = locate(board, [1, 6, blank, 11, 1, 6, 4], misreads=np.int8(100))
        assert (found.position, found.corrected) == ((4, 3), (1, 6, 4, 11, 1, 6, 4))
    assert locate(board, np.array([1, 6, np.nan, 11, 1, 6, 4], np.float32), misreads=1) == found
    assert locate(board, [None] * 100, misreads=100).count == 81
    assert locate(board, [None] * 300, misreads=100).status == "impossible"
    assert locate(board, [], misreads=1).count == 81
    for most in 101, -1:
        with pytest.raises(InputError, match="must be 0 to 100"):
            locate(board, [1], misreads=most)
    for colors, most in ([1.5], 1), ([1], 0.5), ([None], None):
        with pytest.raises(InputError, match="whole number"):
            locate(board, colors, misreads=most)
