"""The core, beside its peers."""

import itertools
import random
import subprocess
import sys
from collections import defaultdict
from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse

from blindwalk import Observation, Preset, Tracker, check_board, generate
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.formats.graphs.read import parse_graph
from blindwalk.formats.maps.read import parse_map
from blindwalk.formats.sequences.read import parse_walks
from blindwalk.kinds.walk.generator.presets import PRESETS
from blindwalk.lattice.palette import Palette
from blindwalk.schemes import decoder_of
from tests import reference
from tests.benchmarks.measure import Row, medians, seconds
from tests.boards import scheme_board


def walks(board, count=20):
    """32-step walks that go every way, and end with the board's portal if it has one."""
    rng, found = random.Random(1), []
    shape, kind = board.lattice.shape, board.lattice.kind
    while len(found) < count:
        walk = [next(iter(board.portals), None) or tuple(map(rng.randrange, shape))]
        if walk[0] not in board:
            continue
        for _ in range(32):
            walk.append(rng.choice(list(reference.neighbors(shape, walk[-1], kind)))[1])
        if board.portals:
            walk = [*walk[-2::-1], board.portals[walk[0]]]
        if reference.spans(walk, True, len(board.lattice.directions), kind):
            found.append(board.read(walk))
    return found


def coo_matrices(side):
    board = scheme_board("color2", (side, side))
    matrices = {}
    for colors, shift in zip(board.exits, board.lattice.shifts, strict=True):
        order = np.argsort(colors, kind="stable").astype(np.int32)
        for tails in np.split(order, np.flatnonzero(np.diff(colors[order])) + 1):
            if (color := int(colors[tails[0]])) >= 0:
                entries = np.ones(len(tails), bool), (tails + shift, tails)
                matrices[color] = sparse.coo_array(entries, (side * side,) * 2)
    return matrices


def coo_filter(matrices, colors):
    belief = np.ones(matrices[0].shape[0], bool)
    for color in colors:
        belief = matrices[color] @ belief
    return np.flatnonzero(belief).tolist()


def tracker():
    def ours(side, seen):
        start = Tracker(scheme_board("color2", (side, side)))
        return [start.after(map(Observation, colors)).ranks.tolist() for colors in seen]

    def theirs(side, seen):
        return list(map(partial(coo_filter, coo_matrices(side)), seen))

    for side, target in (256, 4), (1024, 8):
        seen = walks(scheme_board("color2", (side, side)))
        assert ours(side, seen) == theirs(side, seen)
        times = medians(*(seconds(partial(way, side, seen)) for way in (ours, theirs)), rounds=7)
        yield Row(
            f"tracker, set-up and 20 walks on {side}², beside COO matrices", *times, 1 / target
        )


def decoder():
    def per_walk(name, side, kind="square", portal=False):
        board = scheme_board(name, (side, side), None, kind)
        if portal:
            board = board.with_portals({(side // 2, side // 2): (1, side - 2)})
        seen, decode = walks(board), decoder_of(board).decode
        return lambda: seconds(lambda: list(map(decode, seen)))() / len(seen)

    matrices, seen = coo_matrices(1024), walks(scheme_board("color2", (1024, 1024)))
    filtering = seconds(lambda: [coo_filter(matrices, colors) for colors in seen])
    ours, theirs = medians(per_walk("color2", 1024), filtering, rounds=7)
    yield Row("decoder, a walk on 1024², beside that filter", ours, theirs / len(seen), 1 / 40)
    decode = scheme_board("color2", (1024, 1024)).coloring.decode
    explaining = seconds(lambda: [decode(colors).steps for colors in seen])
    times = [taken / len(seen) for taken in medians(explaining, filtering, rounds=7)]
    yield Row("the same with its reasoning, beside that filter", *times, 1 / 25)
    for name in "color2", "colord", "residue", "undircolor", "corner", "mosaic":
        times = medians(per_walk(name, 10**9), per_walk(name, 16), rounds=21)
        yield Row(f"`{name}` decoder on 10⁹×10⁹, beside 16×16", *times, 2)
    for name, kind in itertools.product(["residue", "corner"], ["triangular", "hexagonal"]):
        times = medians(per_walk(name, 10**9, kind), per_walk(name, 16, kind), rounds=21)
        yield Row(f"`{name}` decoder on {kind} 10⁹×10⁹, beside 16×16", *times, 2)
    times = medians(*(per_walk("corner", side, portal=True) for side in (10**9, 16)), rounds=21)
    yield Row("`corner` decoder through a portal on 10⁹×10⁹, beside 16×16", *times, 2)


def plain_check(edges):
    exits, by_color = defaultdict(dict), defaultdict(list)
    for tail, head, color, direction in edges:
        exits[tail][color] = head, direction
        by_color[color].append((head, direction))
    level = {(u, v, bit) for group in by_color.values() for u, bit in group for v, _ in group}
    seen = set(level)
    while level:
        following = set()
        for u, v, spanned in level:
            if spanned == 15 and u != v:
                return False
            twins = exits[v]
            for color, (head, bit) in exits[u].items():
                if color in twins and (state := (head, twins[color][0], spanned | bit)) not in seen:
                    following.add(state)
        seen |= following
        level = following
    return True


def checker():
    board = scheme_board("color2", (32, 32))
    rank, direction = board.lattice.rank, board.lattice.direction
    edges = [(rank(u), rank(v), color, 1 << direction(u, v)) for u, v, color in board.edges()]
    assert plain_check(edges) == check_board(board, 4).observable
    ours = seconds(lambda: check_board(scheme_board("color2", (32, 32)), 4))
    times = medians(ours, seconds(lambda: plain_check(edges)), rounds=7)
    yield Row("checker, `color2` on 32×32, beside plain Python", *times, 1 / 50)


def generator():
    script = "import time; t = time.perf_counter(); import textual; print(time.perf_counter() - t)"
    (importing,) = medians(
        lambda: float(subprocess.check_output([sys.executable, "-c", script])), rounds=7
    )
    square = [Preset(f, m, level, d) for f, m, d in PRESETS for level in DIFFICULTIES]
    grounds = [{"tiles": True}, {"lattice": "triangular"}, {"lattice": "hexagonal"}, {"portals": 4}]
    others = [replace(one, **ground) for one in square if one.dimensions == 2 for ground in grounds]
    for kind, presets, seeds in ("square", square, 60), ("other", others, 20):
        slowest = {}
        for preset in presets:
            times = [seconds(partial(generate, preset, str(seed)))() for seed in range(seeds)]
            slowest[preset] = np.percentile(times, 95)
        worst = max(slowest, key=slowest.get)
        what = f"slowest preset on {kind} ground ({worst.difficulty} {worst.family}, {worst.mode})"
        yield Row(f"{what}, 95th percentile, beside `import textual`", slowest[worst], importing, 1)


def readers():
    """Ten times the input should cost about ten times as much."""
    makers = {
        "walks": (partial(parse_walks, palette=Palette(12)), lambda n: "1\n" * n),
        "edge list": (
            parse_graph,
            lambda n: "from,to,color\n" + "".join(f"a{i},a{i + 1},{i % 7}\n" for i in range(n)),
        ),
        "map": (parse_map, lambda n: "..#..#..#..#..#..#..\n" * n),
    }
    for name, (read, make) in makers.items():
        times = medians(*(seconds(partial(read, make(n))) for n in (90_000, 9_000)), rounds=3)
        yield Row(f"reading {name}, 90,000 rows, beside 9,000", *times, 15)
