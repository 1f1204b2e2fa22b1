"""However a caller holds whole numbers, the answers are those for tuples of ints."""

import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import blindwalk as bw
from tests import reference
from tests.boards import SQUARE_WALK, random_board, scheme_board

NINE = scheme_board("color2", (9, 9))
WIDE = scheme_board("colord", (120, 120), 2)
WIDTHS = [np.int8, np.uint8, np.int16, np.uint16, np.int32, np.uint32, np.int64, np.uint64]
STEERED = ((1, 0), (4, 2))


def nested(container, number):
    def form(value):
        return container(map(form, value)) if isinstance(value, tuple) else number(value)

    return form


FORMS = {
    "lists": nested(list, int),
    "iterators": nested(iter, int),
    "floats": nested(tuple, float),
    **{f"{width.__name__} scalars": nested(tuple, width) for width in WIDTHS},
    **{
        f"{kind.__name__} arrays": lambda value, kind=kind: np.array(value, kind)[()]
        for kind in [*WIDTHS, np.float32, object]
    },
}


def drawn(board):
    return list(board.edges()), board.palette.names


def played(puzzle):
    return puzzle.start, puzzle.walk, puzzle.colors, puzzle.budget, puzzle.fingerprint, puzzle.par


def schemed(name, shape, t):
    scheme = bw.make_scheme(name, shape, t)
    return scheme.t, scheme.palette.size, bw.Board(scheme).color((100, 100), 2)


def listed(tail, head, name):
    return drawn(bw.Board.from_edges(bw.Lattice((120, 3)), [(tail, head, name)]))


def entries(sigma, t, row, column):
    array = bw.OrthogonalArray(sigma, t)
    return array.entry(row, column), array.digits(row), array.parities(row)


# Each is a function and its arguments. The numbers fit eight bits, but their products do not.
CALLS = {
    "Lattice": (lambda shape: bw.Lattice(shape).size, (120, 120)),
    "rank": (WIDE.lattice.rank, (100, 100)),
    "node": (WIDE.lattice.node, 125),
    "step": (WIDE.lattice.step, (0, 127), 2),
    "direction": (WIDE.lattice.direction, (5, 0), (4, 0)),
    "in": (WIDE.__contains__, (100, 100)),
    "color": (WIDE.color, (100, 100), 3),
    "exit_color": (WIDE.coloring.exit_color, (100, 100), 3),
    "read": (WIDE.read, ((100, 100), (99, 100), (99, 101))),
    "window": (lambda *box: WIDE.window(*box).tolist(), (100, 118), (3, 2)),
    "from_edges": (listed, (100, 1), (99, 1), 7),
    "walls": (lambda walls: np.argwhere(~bw.subgraph(WIDE.lattice, walls)).tolist(), ((99, 99),)),
    "cuts": (
        lambda cuts: np.argwhere(~bw.subgraph(WIDE.lattice, cuts=cuts)).tolist(),
        (((100, 100), (99, 100)),),
    ),
    **{
        name: (lambda shape, t, name=name: schemed(name, shape, t), (120, 120), t)
        for name, t in [
            ("color2", 4),
            ("colord", 3),
            ("residue", 2),
            ("corner", 1),
            ("undircolor", 2),
        ]
    },
    "decode": (lambda colors: NINE.coloring.decode(colors).walk, (1, 6, 4, 11)),
    "meter": (WIDE.coloring.meter, (3, 127)),
    "label": (lambda color: (NINE.palette.name(color), NINE.palette.label(color)), 7),
    "parse": (NINE.palette.parse, 7),
    "array": (entries, 101, 2, 127, 100),
    "locate": (lambda colors: bw.locate(NINE, colors).candidates, (1, 4, 6)),
    "see": (lambda *step: bw.Tracker(NINE).see(*step).candidates(), 4, 2),
    "after": (lambda steps, most: bw.Tracker(NINE).after(steps).candidates(most), STEERED, 2),
    "move": (lambda steps: bw.solve(NINE).move(steps), STEERED),
    "check": (lambda t: bw.check_board(scheme_board("color2", (4, 4)), t).witness, 3),
    "start": (lambda start, most: played(bw.Puzzle(NINE, start, budget=most)), (4, 2), 9),
    "walk": (lambda walk: played(bw.Puzzle(NINE, walk=walk)), SQUARE_WALK),
    "colors": (lambda colors: played(bw.Puzzle(NINE, colors=colors)), (1, 6, 4, 11)),
    "generate": (lambda d, seed: bw.generate(bw.Preset("reckon", dimensions=d), seed).id, 3, 42),
}


def with_a_fraction(value):
    return (with_a_fraction(value[0]), *value[1:]) if isinstance(value, tuple) else value + 0.5


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", CALLS)
def test_every_form_gives_the_same_answer_in_plain_ints(name):
    call, *arguments = CALLS[name]
    expected = repr(call(*arguments))
    for label, form in FORMS.items():
        assert repr(call(*map(form, arguments))) == expected, label


@pytest.mark.parametrize("name", CALLS)
def test_a_fraction_is_refused(name):
    call, *arguments = CALLS[name]
    # The last argument of from_edges is a color's name, and any name will do.
    for place in range(len(arguments) - (name == "from_edges")):
        changed = [with_a_fraction(a) if n == place else a for n, a in enumerate(arguments)]
        with pytest.raises(bw.InputError):
            call(*changed)


@pytest.mark.parametrize("value", [float("nan"), np.inf, Fraction(9, 2), Decimal("4.5"), None, "x"])
def test_other_things_that_are_not_whole(value):
    with pytest.raises(bw.InputError, match="a coordinate must be a whole number"):
        NINE.color((value, 2), 0)


@pytest.mark.parametrize("direction", [-1, 4, 7, 9])
def test_a_direction_that_the_board_lacks(direction):
    unsearched = bw.solve(scheme_board("color2", (70, 70)))
    for call in (
        lambda: NINE.color((4, 2), direction),
        lambda: NINE.lattice.step((4, 2), direction),
        lambda: bw.Tracker(NINE).see(1, direction),
        lambda: bw.solve(NINE).move([(1, direction)]),
        lambda: unsearched.move([(1, direction)]),
    ):
        with pytest.raises(bw.InputError, match="a direction here is 0 to 3"):
            call()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: bw.make_scheme("color2", "99"), "a shape must be a sequence"),
        (lambda: bw.locate(NINE, 1), "the colors must be a sequence"),
        (lambda: bw.Tracker(NINE).after([1, 4]), "an observation must be a sequence"),
        (lambda: bw.subgraph(NINE.lattice, cuts=[[(0, 0)]]), "a cut must have 2 parts"),
        (lambda: bw.Board(NINE.coloring, np.ones((9, 9), bool)), "must have the shape"),
        (lambda: NINE.window((0, 0), (2,)), "a window here has 2 sides"),
        (lambda: bw.Palette.of(["red"]).name(-1), "a color here is 0 to 0"),
        (lambda: bw.OrthogonalArray(5, 0), "at least 1"),
        (lambda: bw.Puzzle(NINE, start=(4, 2), ask="why"), "unknown question"),
    ],
)
def test_a_value_of_the_wrong_form_is_named(call, cause):
    with pytest.raises(bw.InputError, match=cause):
        call()


def test_a_rank_past_32_bits():
    board = scheme_board("colord", (10**5, 10**5), 2)
    color = reference.paper_color("colord", (10**5, 10**5), 2, (70000, 5), (70001, 5))
    assert board.color(np.array([70000, 5], np.int32), 0) == color == 860032
    columns = np.array([[70000, 1], [5, 2]], np.int32)
    assert board.lattice.rank(columns).tolist() == [7_000_000_005, 100_002]


def test_tables_and_masks_may_be_lists_or_arrays_of_any_kind():
    board = random_board(random.Random(0), (4, 3), 3, True)
    for form in np.ndarray.tolist, lambda table: table.astype(float):
        assert drawn(bw.Board.from_table(board.lattice, board.palette, form(board.exits))) == drawn(
            board
        )
        assert drawn(bw.Board(board.coloring, form(board.passable))) == drawn(board)


def test_digits_still_decode_and_minus_one_is_not_a_bump():
    assert NINE.coloring.decode(["1", "6", "4", "11"]).position == (4, 2)
    assert bw.make_scheme("mod3", (9, 9)).decode("220").signs == (-1, 1, 1)
    assert bw.Tracker(NINE).see(-1, 0).count == 0


def test_an_array_over_a_sigma_that_is_not_prime_comes_with_a_warning():
    with pytest.warns(bw.InputWarning, match="4 is not prime"):
        array = bw.OrthogonalArray(4, 2)
    assert len({(array.entry(row, 1), array.entry(row, 3)) for row in range(16)}) < 16
