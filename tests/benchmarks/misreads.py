"""Finding a walker despite a misread: how often, and beside a Viterbi pass in NumPy."""

import random
from functools import partial

import numpy as np

from blindwalk import locate
from tests import reference
from tests.benchmarks.measure import Row, medians, seconds
from tests.boards import scheme_board

SCHEMES = {"color2": 4, "colord": 2, "residue": 2, "undircolor": 2, "corner": 2, "mosaic": 2}


def misread_walks(board, steps, count):
    """Random walks as (colors, end). One color of each, at any place, is any other color."""
    rng, shape, found = random.Random(1), board.lattice.shape, []
    for _ in range(count):
        walk = [tuple(map(rng.randrange, shape))]
        for _ in range(steps):
            walk.append(rng.choice(list(reference.neighbors(shape, walk[-1])))[1])
        colors, size = list(board.read(walk)), board.palette.size
        place = rng.randrange(len(colors))
        colors[place] = (colors[place] + rng.randrange(1, size)) % size
        found.append((colors, walk[-1]))
    return found


def viterbi(board, colors):
    """The ranks that need the fewest misreads. It keeps a byte a node, and finds no walk back."""
    size, never = board.lattice.size, np.uint8(100)
    ways = []
    for shown, shift in zip(board.exits, board.lattice.shifts, strict=True):
        tails = slice(max(0, -shift), size - max(0, shift))
        heads = slice(tails.start + shift, tails.stop + shift)
        ways.append((tails, heads, shown[tails], (shown[tails] < 0) * never))
    costs = np.zeros(size, np.uint8)
    for color in colors:
        following = np.full(size, never)
        for tails, heads, shown, blocked in ways:
            across = costs[tails] + blocked + (shown != color)
            np.minimum(following[heads], across, out=following[heads])
        costs = following
    return np.flatnonzero(costs == costs.min()).tolist()


def per_walk(name, side, steps=40, count=20):
    board = scheme_board(name, (side, side), SCHEMES[name])
    walks = misread_walks(board, steps, count)
    work = seconds(lambda: [locate(board, colors, misreads=1) for colors, _ in walks])
    return lambda: work() / count


def misreads():
    for name, t in SCHEMES.items():
        board = scheme_board(name, (1000, 1000), t)
        walks = misread_walks(board, 40, 500)
        missed = sum(locate(board, colors, misreads=1).position != end for colors, end in walks)
        what = f"`{name}`, a misread in 40 steps on 1000×1000: true end not found alone"
        yield Row(f"{what}, beside the most allowed", missed / 5, 15, 1, "in 100")
        small, large, long = medians(
            per_walk(name, 1000), per_walk(name, 10**9), per_walk(name, 1000, 400), rounds=5
        )
        yield Row("the same on 10⁹×10⁹, beside 1000×1000", large, small, 2)
        yield Row("the same with 400 steps, beside 40", long, small, 15)
    board = scheme_board("color2", (1024, 1024))
    walks = [colors for colors, _ in misread_walks(board, 40, 20)]
    for colors in walks:
        ends = locate(board, colors, misreads=1).candidates
        assert list(map(board.lattice.rank, ends)) == viterbi(board, colors)[:1000]
    passes = seconds(lambda: list(map(partial(viterbi, board), walks)))
    ours, theirs = medians(per_walk("color2", 1024), passes, rounds=5)
    yield Row("`color2`, a misread on 1024², beside a Viterbi pass", ours, theirs / 20, 1 / 100)
