"""Boards and walks to test on."""

import itertools

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.schemes import SCHEMES, make_scheme
from tests import reference

LOCATING = [name for name, kind in SCHEMES.items() if kind.locates and not kind.tiles]
# (kind of lattice, tiles, portals)
GROUNDS = list(itertools.product(["square", "triangular", "hexagonal"], [False, True], [0, 3]))


def allowed_t(name, d):
    if name == "color2":
        return [2 * d]
    return range(1, (2 * d if SCHEMES[name].directed else d) + 1)


def cases(shapes, names=LOCATING):
    return [
        (name, shape, t) for name in names for shape in shapes for t in allowed_t(name, len(shape))
    ]


def scheme_board(name, shape, t=None, kind="square"):
    return Board(make_scheme(name, shape, t, kind))


def random_board(rng, shape, colors, directed, keep=0.85, kind="square"):
    edges = []
    while not edges:
        edges = [
            (node, other, rng.randrange(colors))
            for node in reference.nodes(shape, kind)
            for _, other in reference.neighbors(shape, node, kind)
            if (directed or node < other) and rng.random() < keep
        ]
    return Board.from_edges(Lattice(shape, directed, kind), edges)


def random_tiles(rng, shape, colors, keep=0.85, kind="square"):
    links = random_board(rng, shape, 1, False, keep, kind)
    tiles = {node: rng.randrange(colors) for node in reference.nodes(shape, kind)}
    cuts = [
        (node, other)
        for node in tiles
        for direction, other in reference.neighbors(shape, node, kind)
        if links.color(node, direction) is None
    ]
    return Board.from_tiles(links.lattice, tiles, cuts)


def random_portals(rng, board, count):
    """Up to so many (tail, head) pairs that the board can take."""
    shape, kind = board.lattice.shape, board.lattice.kind
    portals = {}
    for _ in range(50 * count):
        tail, head = (tuple(map(rng.randrange, shape)) for _ in range(2))
        near = [tail, *(other for _, other in reference.neighbors(shape, tail, kind))]
        free = tail not in portals and head not in portals.values() and head not in near
        if free and tail in board and head in board and len(portals) < count:
            portals[tail] = head
    return list(portals.items())


def random_ground(rng, ground, shape, colors, directed=False, keep=0.85):
    """A random board on one of the GROUNDS. Tiles are never directed."""
    kind, tiles, portals = ground
    if tiles:
        board = random_tiles(rng, shape, colors, keep, kind)
        return board.with_portals(random_portals(rng, board, portals))
    board = random_board(rng, shape, colors, directed, keep, kind)
    edges = [(tail, head, board.palette.name(color)) for tail, head, color in board.edges()]
    long_links = [(*ends, rng.randrange(colors)) for ends in random_portals(rng, board, portals)]
    return Board.from_edges(board.lattice, edges, long_links)


def random_walk(rng, shape, length, kind="square", portals=None):
    """It favors the border, and takes a portal half the times that it can."""
    walk = []
    while not walk:
        start = tuple(rng.choice([0, side - 1, rng.randrange(side)]) for side in shape)
        if reference.is_node(shape, start, kind):
            walk.append(start)
    for _ in range(length):
        if portals and walk[-1] in portals and rng.random() < 0.5:
            walk.append(portals[walk[-1]])
        else:
            walk.append(rng.choice(list(reference.neighbors(shape, walk[-1], kind)))[1])
    return walk


def walk_on(rng, board, length):
    """A random walk along a small board's own edges, shorter if it gets stuck."""
    edges = reference.arcs(board)
    walk = [rng.choice(edges)[0]]
    while len(walk) <= length and (heads := [v for u, v, _ in edges if u == walk[-1]]):
        walk.append(rng.choice(heads))
    return walk


def corridor(letters):
    """A one-row board whose links have these colors, A to D."""
    edges = [((x, 0), (x + 1, 0), "ABCD".index(letter)) for x, letter in enumerate(letters)]
    return Board.from_edges(Lattice((len(letters) + 1, 1), False), edges)


SQUARE_WALK = ((4, 2), (5, 2), (5, 3), (4, 3), (4, 2))
