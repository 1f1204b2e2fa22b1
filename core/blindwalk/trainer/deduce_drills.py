"""Drills on a small map: choosing moves, and finding where a walk ends. Levels count from 0."""

import itertools
from collections import Counter
from collections.abc import Sequence

from blindwalk.analysis.tracker import Observation, Tracker
from blindwalk.game.exercise import Exercise
from blindwalk.game.narration import describe, elimination, sight
from blindwalk.generator.dealing import deal_colors, deal_tiles
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import wander
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, LatticeKind, Node, show_node

Sights = tuple[int | None, ...]
_BUMPS = "A candidate that meets a wall sees a bump, and stays where it is."
# By level: the lattice's kind and shape, whether it has tiles, its colors, and the steps walked.
_WALKS: tuple[tuple[LatticeKind, tuple[int, int], bool, int, int], ...] = (
    ("square", (3, 3), False, 3, 2),
    ("square", (4, 4), False, 3, 3),
    ("square", (6, 5), True, 3, 3),
    ("hexagonal", (5, 5), False, 2, 4),
    ("square", (6, 5), False, 2, 5),
)


def best_split(level: int, stream: Stream) -> Exercise:
    """A drill: which move leaves the fewest candidates, at worst?"""
    shape, colors, size = [
        ((4, 3), 3, 3),
        ((4, 4), 3, 4),
        ((5, 4), 3, 6),
        ((5, 5), 2, 7),
        ((6, 5), 3, 10),
    ][level]
    while True:
        board, candidates = _scattered(shape, colors, size, stream)
        groups = [_groups(board, candidates, [move]) for move in board.moves]
        largest = [max(group.values()) for group in groups]
        if largest.count(min(largest)) == 1:
            break
    best = largest.index(min(largest))
    solution = tuple(
        f"{arrow} {_tally(board, group)}: at worst {worst} left."
        for arrow, group, worst in zip(board.arrows, groups, largest, strict=True)
    )
    return Exercise(
        f"You are on one of these {size} candidates. Which move leaves the fewest, at worst?",
        "moves",
        frozenset([(best,)]),
        board.arrows[best],
        solution,
        ("Sort them by what each would see. The worst case is the largest group.", _BUMPS),
        board,
        candidates=candidates,
    )


def sure_plan(level: int, stream: Stream) -> Exercise:
    """A drill: which moves, fixed beforehand, tell all the candidates apart?"""
    shape, colors, size, steps = [
        ((4, 3), 2, 3, 2),
        ((4, 4), 2, 4, 2),
        ((5, 4), 3, 6, 2),
        ((5, 4), 3, 8, 2),
        ((5, 5), 2, 9, 3),
    ][level]
    while True:
        board, candidates = _scattered(shape, colors, size, stream)
        plans = _plans(board, candidates, steps)
        # So few that a guess seldom finds one.
        if 0 < len(plans) <= 2**steps and not _plans(board, candidates, steps - 1):
            break
    solution = tuple(
        f"{show_node(node)} sees {', '.join(_named(board, _sights(board, node, plans[0])))}."
        for node in candidates
    )
    return Exercise(
        f"You are on one of these {size} candidates. Give {steps} moves that are sure to tell "
        "which, whatever they show.",
        "moves",
        frozenset(plans),
        " ".join(board.arrows[move] for move in plans[0]),
        solution,
        ("No two candidates may see the same all the way.", _BUMPS),
        board,
        candidates=candidates,
    )


def walks_end(level: int, stream: Stream) -> Exercise:
    """A drill: where do these moves and colors end? It takes the last step to tell."""
    kind, shape, tiles, colors, steps = _WALKS[level]
    deal = deal_tiles if tiles else deal_colors
    while True:
        board = deal(Lattice(shape, False, kind), None, colors, stream)
        walk = wander(board, steps, stream)
        moves: list[int | None] = [None] if tiles else []
        moves += itertools.starmap(board.move_between, itertools.pairwise(walk))
        seen = list(map(Observation, board.read(walk), moves))
        before = Tracker(board).after(seen[:-1])
        if before.count > 1 and before.see(*seen[-1]).count == 1:
            break
    told = [describe(board, observation) for observation in seen]
    if tiles:
        told[0] = f"You start on {told[0]}"
    return Exercise(
        f"{', '.join(told)}. Where are you now?",
        "numbers",
        frozenset([walk[-1]]),
        show_node(walk[-1]),
        tuple(elimination(board, seen, most=3)),
        ("Click the node, or type x,y.",),
        board,
        board.read(walk),
        walks=(walk,),
        asks_for_node=True,
    )


def _scattered(
    shape: tuple[int, ...], colors: int, size: int, stream: Stream
) -> tuple[Board, tuple[Node, ...]]:
    board = deal_colors(Lattice(shape, directed=False), None, colors, stream)
    ranks = stream.shuffled(range(board.lattice.size))[:size]
    return board, tuple(map(board.node, sorted(ranks)))


def _sights(board: Board, node: Node, moves: Sequence[int]) -> Sights:
    sights = []
    for move in moves:
        sights.append(board.color(node, move))
        if sights[-1] is not None:
            node = board.step(node, move)
    return tuple(sights)


def _groups(board: Board, candidates: Sequence[Node], moves: Sequence[int]) -> Counter[Sights]:
    """How many candidates see each thing that these moves can show."""
    return Counter(_sights(board, node, moves) for node in candidates)


def _plans(board: Board, candidates: Sequence[Node], steps: int) -> list[tuple[int, ...]]:
    every = itertools.product(board.moves, repeat=steps)
    return [plan for plan in every if len(_groups(board, candidates, plan)) == len(candidates)]


def _named(board: Board, sights: Sights) -> list[str]:
    return [sight(board, color).removeprefix("a ") for color in sights]


def _tally(board: Board, groups: Counter[Sights]) -> str:
    """What each candidate would see, such as `A A B bump`."""
    seen = (_named(board, sights)[0] for sights in groups.elements())
    return " ".join(sorted(seen))
