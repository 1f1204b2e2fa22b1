"""Slow, plain answers that share no code with the library."""

import functools
import itertools
import math


def nodes(shape):
    return list(itertools.product(*map(range, shape)))


def neighbors(shape, node):
    """(direction, neighbor) pairs."""
    d = len(shape)
    for direction in range(2 * d):
        other = list(node)
        other[direction % d] += 1 if direction < d else -1
        if 0 <= other[direction % d] < shape[direction % d]:
            yield direction, tuple(other)


def walks(shape, length):
    found = [[node] for node in nodes(shape)]
    for _ in range(length):
        found = [[*walk, other] for walk in found for _, other in neighbors(shape, walk[-1])]
    return found


def spans(walk, directed, t):
    moves = [tuple(b - a for a, b in zip(u, v, strict=True)) for u, v in itertools.pairwise(walk)]
    if directed:
        return len(set(moves)) >= t
    links = {frozenset(link) for link in itertools.pairwise(walk)}
    return len({tuple(map(abs, move)) for move in moves}) >= t and len(links) > 1


def paper_color(name, shape, t, tail, head):
    """The paper's colorings, one edge at a time, from their definitions."""
    d, root = len(shape), min(tail, head)
    j = next(k for k in range(d) if tail[k] != head[k]) + 1
    up = head > tail
    if name == "mod3":
        return sum(root) % 3
    if name == "color2":
        s = math.isqrt(max(shape) - 1) + 1
        return 2 * (j - 1) * s + root[j - 1] // s if up else (2 * j - 1) * s + root[j - 1] % s
    columns = 2 * d if name == "colord" else d
    if name == "colord" and not up:
        j += d
    sigma = _sigma(math.prod(shape), t, columns)
    rank = sum(x * math.prod(shape[k + 1 :]) for k, x in enumerate(root))
    a = [rank // sigma ** (t - k) % sigma for k in range(1, t + 1)]
    entry = sum(a[k - 1] * j ** (t - k) for k in range(1, t + 1)) % sigma
    m = sum(a[k - 1] % 2 * 2 ** (t - k) for k in range(1, t + 1))
    if name == "undircolor":
        far = [(sum(root) + shape[k] - 2 * root[k]) % 3 * 3 ** (k + 1) for k in range(d - t + 1)]
        m += 2**t * (sum(far) + sum(root) % 3)
    return m * columns * sigma + (j - 1) * sigma + entry


@functools.cache
def _sigma(size, t, columns):
    return next(
        p
        for p in itertools.count(max(2, columns))
        if p**t > size and all(p % q for q in range(2, p))
    )


def arcs(board):
    """Every (tail, head, color) that can be walked, both ways of a link included."""
    shape = board.lattice.shape
    return [
        (node, other, color)
        for node in nodes(shape)
        for direction, other in neighbors(shape, node)
        if (color := board.color(node, direction)) is not None
    ]


def ends(edges, colors):
    """Where the walks with these colors end."""
    found = {node for edge in edges for node in edge[:2]}
    for color in colors:
        found = {head for tail, head, c in edges if c == color and tail in found}
    return found


def best_par(board, most=14):
    """Plain minimax over sets of nodes."""
    moves = {(tail, _direction(tail, head)): (head, color) for tail, head, color in arcs(board)}

    @functools.cache
    def resolves(belief, steps):
        if len(belief) == 1 or steps == 0:
            return len(belief) == 1
        for direction in range(2 * board.lattice.d):
            parts = {}
            for node in belief:
                head, color = moves.get((node, direction), (node, "bump"))
                parts.setdefault(color, set()).add(head)
            if all(resolves(frozenset(part), steps - 1) for part in parts.values()):
                return True
        return False

    everywhere = frozenset(ends(arcs(board), []))
    return next((steps for steps in range(most + 1) if resolves(everywhere, steps)), None)


def _direction(tail, head):
    axis = next(k for k in range(len(tail)) if tail[k] != head[k])
    return axis if head > tail else axis + len(tail)


def shortest_twins(board, t):
    """The length of a shortest counterexample to t-observability, by following color sequences.

    A state is one walk's end, what it has spanned, and the ends of all walks with its colors.
    """
    edges, directed = arcs(board), board.lattice.directed
    everywhere = frozenset(ends(edges, []))
    level = {(node, frozenset(), None, everywhere) for node in everywhere}
    seen = set(level)
    for length in itertools.count(1):
        following = set()
        for node, spanned, link, others in level:
            for tail, head, color in edges:
                if tail != node:
                    continue
                heading = _direction(tail, head) % (len(node) * (2 if directed else 1))
                here = frozenset((tail, head))
                only = here if not directed and link in (None, here) else "several"
                twins = frozenset(v for u, v, c in edges if c == color and u in others)
                if len(spanned | {heading}) >= t and only == "several" and len(twins) > 1:
                    return length
                following.add((head, spanned | {heading}, only, twins))
        level = following - seen
        if not level:
            return None
        seen |= level
    return None


def least_steps(edges):
    """Jungers and Blondel's T, or None, by iterating the set of confusable pairs."""
    names = {node for edge in edges for node in edge[:2]}
    pairs = set(itertools.product(names, repeat=2))
    for steps in range(len(names) ** 2 + 2):
        if all(u == v for u, v in pairs):
            return steps
        pairs = {(b, d) for a, b, x in edges for c, d, y in edges if x == y and (a, c) in pairs}
    return None
