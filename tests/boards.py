"""Boards and walks to test on."""

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.schemes import SCHEMES, make_scheme
from tests import reference

LOCATING = [name for name, kind in SCHEMES.items() if kind.locates]


def allowed_t(name, d):
    if name == "color2":
        return [2 * d]
    return range(1, (2 * d if SCHEMES[name].directed else d) + 1)


def cases(shapes, names=LOCATING):
    return [
        (name, shape, t) for name in names for shape in shapes for t in allowed_t(name, len(shape))
    ]


def scheme_board(name, shape, t=None):
    return Board(make_scheme(name, shape, t))


def random_board(rng, shape, colors, directed, keep=0.85):
    edges = []
    while not edges:
        edges = [
            (node, other, rng.randrange(colors))
            for node in reference.nodes(shape)
            for _, other in reference.neighbors(shape, node)
            if (directed or node < other) and rng.random() < keep
        ]
    return Board.from_edges(Lattice(shape, directed), edges)


def random_walk(rng, shape, length):
    walk = [tuple(rng.choice([0, side - 1, rng.randrange(side)]) for side in shape)]
    for _ in range(length):
        walk.append(rng.choice(list(reference.neighbors(shape, walk[-1])))[1])
    return walk


def corridor(letters):
    """A one-row board whose links have these colors, A to D."""
    edges = [((x, 0), (x + 1, 0), "ABCD".index(letter)) for x, letter in enumerate(letters)]
    return Board.from_edges(Lattice((len(letters) + 1, 1), False), edges)


SQUARE_WALK = ((4, 2), (5, 2), (5, 3), (4, 3), (4, 2))
