import itertools

import pytest

from blindwalk.lattice.board import Board
from blindwalk.schemes import make_scheme
from blindwalk.schemes.bounds import lower_bound
from blindwalk.schemes.orthogonal_array import OrthogonalArray
from tests import reference
from tests.boards import cases, scheme_board

SQUARE = [(617, 283), (618, 283), (618, 284), (617, 284), (617, 283)]
WORKED = [
    ("color2", (9, 9), 4, None, [(4, 2), (5, 2), (5, 3), (4, 3), (4, 2)], (1, 6, 4, 11)),
    ("color2", (1000, 1000), 4, None, SQUARE, (19, 72, 41, 123)),
    ("colord", (16, 16), 4, 5, [(7, 12), (8, 12), (8, 13), (7, 13), (7, 12)], (2, 209, 172, 19)),
    ("colord", (10, 6), 2, 11, [(3, 4), (3, 5), (2, 5)], (15, 119)),
    ("colord", (5, 6, 7), 3, 7, [(1, 2, 3), (1, 2, 4), (0, 2, 4), (0, 1, 4)], (309, 26, 114)),
    ("undircolor", (9, 9), 2, 11, [(4, 5), (3, 5), (3, 6)], (705, 718)),
    ("undircolor", (5, 6, 7), 2, 17, [(2, 2, 2), (2, 2, 1), (2, 3, 1)], (2392, 2370)),
]


@pytest.mark.parametrize(("name", "shape", "t", "sigma", "walk", "colors"), WORKED)
def test_worked_walks(name, shape, t, sigma, walk, colors):
    scheme = make_scheme(name, shape, t)
    assert Board(scheme).read(walk) == colors
    assert scheme.decode(colors).walk == tuple(walk)
    assert sigma is None or scheme.array.sigma == sigma


@pytest.mark.parametrize(
    ("name", "shape", "t"),
    [*cases([(7,), (5, 8), (3, 4, 2), (2, 3, 2, 2)], ["color2", "colord", "undircolor"]),
     ("mod3", (4, 3, 5), None)],
)  # fmt: skip
def test_every_edge_has_the_papers_color(name, shape, t):
    for tail, head, color in reference.arcs(scheme_board(name, shape, t)):
        assert color == reference.paper_color(name, shape, t, tail, head)


def test_the_papers_array_figure():
    s, d = 7, 4
    rows = {
        0: [0, 0, 0, 0],
        1: [1, 1, 1, 1],
        s - 1: [s - 1] * d,
        s: [1, 2, 3, d],
        s + 1: [2, 3, 4, d + 1],
        2 * s - 1: [0, 1, 2, d - 1],
        s * s - s: [s - 1, s - 2, s - 3, s - d],
        s * s - s + 1: [0, s - 1, s - 2, s - d + 1],
        s * s - 1: [s - 2, s - 3, s - 4, s - d - 1],
    }
    array = OrthogonalArray(s, 2)
    assert {row: [array.entry(row, j) for j in range(1, d + 1)] for row in rows} == rows


@pytest.mark.parametrize(("sigma", "t"), [(2, 2), (3, 3), (5, 2), (5, 3)])
def test_any_t_columns_tell_the_row(sigma, t):
    array = OrthogonalArray(sigma, t)
    for columns in itertools.combinations(range(1, sigma + 1), t):
        for row in range(sigma**t):
            assert array.interpolate([(j, array.entry(row, j)) for j in columns]) == array.digits(
                row
            )


def test_the_papers_sigma_fails_on_8x8():
    first = [(1, 6), (0, 6), (0, 7), (0, 6), (1, 6)]
    twin = [(7, 6), (6, 6), (6, 7), (6, 6), (7, 6)]
    published = make_scheme("colord", (8, 8), 4)
    published.array = OrthogonalArray(3, 4)
    assert Board(published).read(first) == Board(published).read(twin) == (6, 4, 11, 2)
    corrected = scheme_board("colord", (8, 8), 4)
    assert corrected.coloring.array.sigma == 5
    assert corrected.read(first) != corrected.read(twin)


def test_a_digit_that_borrows():
    array = OrthogonalArray(5, 3)
    assert array.digit_differences(4, array.parities(5), array.parities(1)) == (0, 1, -1)


@pytest.mark.parametrize(("sigma", "t"), [(2, 4), (3, 3), (5, 3), (11, 2)])
def test_digit_differences_of_every_two_rows(sigma, t):
    array = OrthogonalArray(sigma, t)
    for low, high in itertools.combinations(range(sigma**t), 2):
        true = tuple(a - b for a, b in zip(array.digits(high), array.digits(low), strict=True))
        assert (
            array.digit_differences(high - low, array.parities(high), array.parities(low)) == true
        )


@pytest.mark.parametrize(
    ("rows", "t", "sigma"),
    [(120, 2, 11), (121, 2, 13), (999_999_937**2 - 1, 2, 999_999_937),
     (999_999_937**2, 2, 1_000_000_007), (10**18, 1, 10**18 + 3)],
)  # fmt: skip
def test_sigma_is_exact_near_perfect_powers(rows, t, sigma):
    assert OrthogonalArray.covering(rows, 2, t).sigma == sigma


@pytest.mark.parametrize(
    ("lean", "shape", "t", "papers", "leans", "bound"),
    [
        ("residue", (16, 16), 2, 262, 73, 8),
        ("residue", (16, 16), 3, 223, 29, 4),
        ("residue", (16, 16), 4, 315, 19, 2.8),
        ("residue", (256, 256), 4, 1088, 65, 11.3),
        ("residue", (8, 8, 8), 3, 523, 67, 4),
        ("residue", (32, 32, 32), 6, 2688, 43, 4),
        ("corner", (16, 16), 2, 351, 60, 8),
        ("corner", (8, 8, 8), 2, 1269, 224, 8),
        ("corner", (8, 8, 8), 3, 957, 84, 4),
    ],
)
def test_colors_on_the_board(lean, shape, t, papers, leans, bound):
    paper = "colord" if lean == "residue" else "undircolor"
    assert scheme_board(paper, shape, t).colors_used == papers
    assert scheme_board(lean, shape, t).colors_used <= leans
    assert lower_bound(shape, t) == pytest.approx(bound, abs=0.05)


@pytest.mark.parametrize(
    ("name", "shape", "t", "walk", "colors"),
    [
        ("residue", (9, 9), 3, [(4, 2), (5, 2), (5, 3), (4, 3)], (2, 5, 12)),
        ("corner", (9, 9), 2, [(4, 2), (5, 2), (5, 3), (4, 3)], (8, 21, 9)),
        ("corner", (9, 9, 9), 2, [(4, 2, 1), (5, 2, 1), (5, 3, 1), (4, 3, 1)], (1, 147, 3)),
    ],
)
def test_the_lean_integers_are_pinned(name, shape, t, walk, colors):
    assert scheme_board(name, shape, t).read(walk) == colors
