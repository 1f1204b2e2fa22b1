"""Slow, plain answers that share no code with the library."""

import functools
import itertools
import math

SLANTED = [(1, 0), (0, 1), (1, -1), (-1, 0), (0, -1), (-1, 1)]


def units(d, kind="square"):
    if kind != "square":
        return SLANTED
    return [tuple(sign * (k == axis) for k in range(d)) for sign in (1, -1) for axis in range(d)]


def is_node(shape, node, kind="square"):
    inside = all(0 <= x < side for x, side in zip(node, shape, strict=True))
    return inside and (kind != "hexagonal" or node[0] % 3 != node[1] % 3)


def nodes(shape, kind="square"):
    return [node for node in itertools.product(*map(range, shape)) if is_node(shape, node, kind)]


def neighbors(shape, node, kind="square"):
    """(direction, neighbor) pairs."""
    for direction, unit in enumerate(units(len(shape), kind)):
        other = tuple(x + change for x, change in zip(node, unit, strict=True))
        if is_node(shape, other, kind):
            yield direction, other


def walks(shape, length, kind="square"):
    found = [[node] for node in nodes(shape, kind)]
    for _ in range(length):
        found = [[*walk, other] for walk in found for _, other in neighbors(shape, walk[-1], kind)]
    return found


def spans(walk, directed, t, kind="square", tiles=False):
    """A step that is no unit of the lattice is a portal: a link, but no direction."""
    steps = [tuple(b - a for a, b in zip(u, v, strict=True)) for u, v in itertools.pairwise(walk)]
    moves = set(steps).intersection(units(len(walk[0]), kind))
    if directed:
        return len(moves) >= t
    links = {frozenset(link) for link in itertools.pairwise(walk)}
    return len({tuple(map(abs, move)) for move in moves}) >= t and (tiles or len(links) > 1)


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


def moves(board):
    """(tail, move) -> (head, color) for all that can be walked. The portal is the last move."""
    shape, kind = board.lattice.shape, board.lattice.kind
    ways = {
        (node, direction): other
        for node in nodes(shape, kind)
        for direction, other in neighbors(shape, node, kind)
    }
    ways |= {(tail, len(units(len(shape), kind))): head for tail, head in board.portals.items()}
    return {
        way: (head, board.tile(head) if board.tiles else color)
        for way, head in ways.items()
        if (color := board.color(*way)) is not None
    }


def arcs(board):
    """Every (tail, head, color) that can be walked, both ways of a link included."""
    return [(tail, head, color) for (tail, _), (head, color) in moves(board).items()]


def ends(edges, colors, starts=None):
    """Where the walks with these colors end."""
    found = {node for edge in edges for node in edge[:2]} if starts is None else set(starts)
    for color in colors:
        found = {head for tail, head, c in edges if c == color and tail in found}
    return found


def openings(board):
    """The nodes that look alike before any step, by their tile, or all under None."""
    alike = {}
    for node in ends(arcs(board), []):
        alike.setdefault(board.tile(node) if board.tiles else None, set()).add(node)
    return {tile: frozenset(some) for tile, some in alike.items()}


def split(ways, nodes, move):
    """Where a move leaves these nodes, by the color seen or None. `ways` is from `moves`."""
    parts = {}
    for node in nodes:
        head, color = ways.get((node, move), (node, None))
        parts.setdefault(color, set()).add(head)
    return {color: frozenset(part) for color, part in parts.items()}


def best_par(board, most=14):
    """Plain minimax over sets of nodes."""
    ways = moves(board)
    tries = sorted({move for _, move in ways})

    @functools.cache
    def resolves(belief, steps):
        if len(belief) == 1 or steps == 0:
            return len(belief) == 1
        return any(
            all(resolves(part, steps - 1) for part in split(ways, belief, move).values())
            for move in tries
        )

    beliefs = openings(board).values()
    return next((n for n in range(most + 1) if all(resolves(b, n) for b in beliefs)), None)


class Blindfold:
    """Plain minimax for a walker who heeds only bumps, and must span t headings of a lattice.

    A state is (the nodes where it may be, its walk so far as offsets from the start).
    """

    def __init__(self, shape, kind, directed, tiles, t):
        self.rules = directed, t, kind, tiles
        self.units = units(len(shape), kind)
        self.exits = {node: dict(neighbors(shape, node, kind)) for node in nodes(shape, kind)}
        self.start = frozenset(self.exits), ((0,) * len(shape),)
        self.sure_move = functools.cache(self._sure_move)

    def after(self, state, direction, bumped):
        places, walk = state
        if bumped:
            return frozenset(u for u in places if direction not in self.exits[u]), walk
        heads = frozenset(self.exits[u][direction] for u in places if direction in self.exits[u])
        offset = tuple(x + dx for x, dx in zip(walk[-1], self.units[direction], strict=True))
        return heads, (*walk, offset)

    def _sure_move(self, state, steps):
        directed, t, kind, _ = self.rules
        if steps < 1 or (steps < t and not spans(state[1], directed, t - steps, kind, True)):
            return None
        for direction in range(len(self.units)):
            bumped, moved = (self.after(state, direction, bump) for bump in (True, False))
            if moved[0] and self.is_sure(bumped, steps - 1) and self.is_sure(moved, steps - 1):
                return direction
        return None

    def is_sure(self, state, steps):
        places, walk = state
        return not places or spans(walk, *self.rules) or self.sure_move(state, steps) is not None


def par_without_map(board, t, most=10):
    lattice = board.lattice
    walker = Blindfold(lattice.shape, lattice.kind, lattice.directed, board.tiles, t)
    return next((steps for steps in range(most + 1) if walker.is_sure(walker.start, steps)), None)


def shortest_twins(board, t):
    """The length of a shortest counterexample to t-observability, by following color sequences.

    A state is one walk's end, what it has spanned, and the ends of all walks with its colors.
    """
    ways, edges, directed = moves(board), arcs(board), board.lattice.directed
    directions = len(units(board.lattice.d, board.lattice.kind))
    headings = directions if directed else directions // 2
    level = {
        (node, frozenset(), None, alike) for alike in openings(board).values() for node in alike
    }
    seen = set(level)
    for length in itertools.count(1):
        following = set()
        for node, spanned, link, others in level:
            for move in range(directions + 1):
                if (node, move) not in ways:
                    continue
                head, color = ways[node, move]
                now = spanned | {move % headings} if move < directions else spanned
                here = frozenset((node, head))
                counts_links = not directed and not board.tiles
                only = here if counts_links and link in (None, here) else "several"
                twins = frozenset(v for u, v, c in edges if c == color and u in others)
                if len(now) >= t and only == "several" and len(twins) > 1:
                    return length
                following.add((head, now, only, twins))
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


def fewest_misreads(edges, colors):
    """For each node that a walk of this length ends at: its fewest misreads, and how they read.

    The second is up to two of the different color sequences that walks with so few show.
    """
    best = {node: (0, {()}) for edge in edges for node in edge[:2]}
    for color in colors:
        following = {}
        for tail, head, shown in edges:
            if tail in best:
                wrong = best[tail][0] + (shown != color)
                if head not in following or wrong < following[head][0]:
                    following[head] = wrong, set()
                if wrong == following[head][0]:
                    following[head][1].update((*seen, shown) for seen in best[tail][1])
        best = {node: (wrong, set(sorted(seen)[:2])) for node, (wrong, seen) in following.items()}
    return best
