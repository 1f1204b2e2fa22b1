"""Plans and careful walks the plain way: nodes in sets, and nothing but `Board.color`."""

import functools
import itertools
import random

from blindwalk import Board, InputError, Lattice

MOVES = range(4)


def is_safe(board, nodes, move):
    return all(board.color(node, move) is not None for node in nodes)


def parts(board, nodes, move):
    """The nodes after a move, by the color seen."""
    found = {}
    for node in nodes:
        found.setdefault(board.color(node, move), set()).add(board.step(node, move))
    return {color: frozenset(part) for color, part in found.items()}


def advance(board, groups, move):
    """The groups of two or more after a move, or None if it is not safe."""
    if not all(is_safe(board, group, move) for group in groups):
        return None
    after = (part for group in groups for part in parts(board, group, move).values())
    return frozenset(part for part in after if len(part) > 1)


def plans(board, starts, most):
    """Every shortest plan, found by trying all sequences of each length. Empty past `most`."""
    step = functools.cache(functools.partial(advance, board))
    tries = [((), frozenset([frozenset(starts)]))]
    for _ in range(most):
        longer = (((*moves, k), step(groups, k)) for moves, groups in tries for k in MOVES)
        tries = [(moves, groups) for moves, groups in longer if groups is not None]
        if done := [moves for moves, groups in tries if not groups]:
            return done
    return []


def crossings(board, first, second, company=()):
    """The links of the first at which the two see different colors, wherever they can get."""
    seen, todo, found = set(), [(first, second, *company)], set()
    while todo:
        nodes = todo.pop()
        if nodes not in seen:
            seen.add(nodes)
            for move in (k for k in MOVES if is_safe(board, nodes, k)):
                todo.append(tuple(board.step(node, move) for node in nodes))
                if board.color(nodes[0], move) != board.color(nodes[1], move):
                    found.add(frozenset([nodes[0], todo[-1][0]]))
    return found


def hard_pairs(board, starts):
    pairs = itertools.combinations(starts, 2)
    return [pair for pair in pairs if len(crossings(board, *pair)) in (1, 2)]


def blockers(board, starts):
    """The starts that some hard pair cannot take along to any of its crossings."""
    return {
        other
        for pair in hard_pairs(board, starts)
        for other in starts
        if other not in pair and not crossings(board, *pair, [other])
    }


def nearest_first(board, starts):
    """The fewest steps of any play that always heads for a nearest split."""

    def pairs(groups):
        return sum(len(group) * (len(group) - 1) for group in groups)

    @functools.cache
    def steps(groups):
        if not groups:
            return 0
        level, distance = {groups}, 0
        while not (splits := [state for state in level if pairs(state) < pairs(groups)]):
            level = {advance(board, state, k) for state in level for k in MOVES} - {None}
            distance += 1
        return distance + min(map(steps, splits))

    return steps(frozenset([frozenset(starts)]))


def steering(board):
    """A function of (nodes, steps) that lists the moves which are sure to finish in time."""

    @functools.cache
    def sure(nodes, steps):
        return [
            move
            for move in (MOVES if steps else ())
            if is_safe(board, nodes, move)
            and all(len(p) == 1 or sure(p, steps - 1) for p in parts(board, nodes, move).values())
        ]

    return sure


def careful_par(board, starts, most):
    sure = steering(board)
    return next((steps for steps in range(most + 1) if sure(frozenset(starts), steps)), None)


def random_moves(board, nodes, last):
    safe = [move for move in MOVES if is_safe(board, nodes, move)]
    return [move for move in safe if last is None or move != (last + 2) % 4] or safe


def greedy_moves(board, nodes, last):
    safe = [move for move in MOVES if is_safe(board, nodes, move)]
    largest = {move: max(map(len, parts(board, nodes, move).values())) for move in safe}
    return [move for move in safe if largest[move] == min(largest.values())]


def chance(board, nodes, you, steps, habit, last=None):
    """That a player who picks among the habit's moves is down to one node in time."""
    if len(nodes) == 1 or not steps:
        return float(len(nodes) == 1)
    moves = habit(board, nodes, last)
    return sum(
        chance(
            board,
            parts(board, nodes, k)[board.color(you, k)],
            board.step(you, k),
            steps - 1,
            habit,
            k,
        )
        for k in moves
    ) / len(moves)


def random_world(seed):
    """A small board with missing links and up to three colors, and some starts on it."""
    rng = random.Random(seed)
    while True:
        lattice = Lattice((rng.randint(2, 5), rng.randint(1, 4)), directed=False)
        nodes = list(itertools.product(*map(range, lattice.shape)))
        links = [(a, b) for a in nodes for b in nodes if b in ((a[0] + 1, a[1]), (a[0], a[1] + 1))]
        edges = [(a, b, rng.choice([0, 0, 0, 0, 1, 1, 2])) for a, b in links if rng.random() < 0.9]
        try:
            board = Board.from_edges(lattice, edges)
        except InputError:
            continue
        floor = [node for node in nodes if node in board]
        return board, tuple(rng.sample(floor, rng.randint(2, min(4, len(floor)))))


def assert_one_floor(board):
    floor = {board.node(rank) for rank in board.ranks().tolist()}
    reached = {min(floor)}
    for _ in floor:
        reached |= {
            board.step(n, k) for n in reached for k in range(4) if board.color(n, k) is not None
        }
    assert reached == floor
