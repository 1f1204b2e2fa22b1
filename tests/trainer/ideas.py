"""What a board of the pack can claim to need, checked by plain brute force.

A sure play is the steps that a walker takes from the true start, if each move keeps par certain
whatever it shows. A board needs an idea if every sure play has it: to do without is to gamble.
"""

import functools
import itertools
from collections import Counter
from dataclasses import dataclass

BUMP = "bump"


@dataclass(frozen=True)
class Step:
    """`parts` are the candidates after the `move`, by what they see. `largest` is by move."""

    tail: tuple
    move: int
    head: tuple
    sight: object
    parts: dict
    largest: dict

    @property
    def bumped(self):
        return self.sight == BUMP

    @property
    def silent(self):
        return len(self.parts) == 1

    @property
    def greedy(self):
        return self.largest[self.move] == min(self.largest.values())


class Ground:
    """`ways` and `openings` are as `reference.moves` and `reference.openings` give them."""

    def __init__(self, ways, openings, units):
        self.ways, self.openings, self.units = ways, openings, units
        self.moves = sorted({move for _, move in ways})
        self.portal = len(units)
        self.splits = functools.cache(self._splits)
        self.resolves = functools.cache(self._resolves)

    def opposite(self, move):
        return None if move == self.portal else (move + self.portal // 2) % self.portal

    def ahead(self, step):
        return tuple(map(sum, zip(step.tail, self.units[step.move], strict=True)))

    def sure_plays(self, start, par):
        candidates = next(alike for alike in self.openings.values() if start in alike)
        return self._plays(start, candidates, par)

    def _plays(self, node, candidates, steps):
        if len(candidates) == 1:
            yield ()
            return
        splits = self.splits(candidates)
        largest = {move: max(map(len, parts.values())) for move, parts in splits.items()}
        for move, parts in splits.items():
            if all(self.resolves(part, steps - 1) for part in parts.values()):
                head, sight = self.ways.get((node, move), (node, BUMP))
                step = Step(node, move, head, sight, parts, largest)
                for rest in self._plays(head, parts[sight], steps - 1):
                    yield step, *rest

    def _splits(self, candidates):
        splits = {}
        for move in self.moves:
            parts = {}
            for node in candidates:
                head, sight = self.ways.get((node, move), (node, BUMP))
                parts.setdefault(sight, []).append(head)
            splits[move] = {sight: frozenset(part) for sight, part in parts.items()}
        return splits

    def _resolves(self, candidates, steps):
        if len(candidates) == 1 or steps == 0:
            return len(candidates) == 1
        return any(
            all(self.resolves(part, steps - 1) for part in parts.values())
            for parts in self.splits(candidates).values()
        )


IDEAS = {}


def idea(holds):
    IDEAS[holds.__name__.replace("_", " ")] = holds
    return holds


def _reversals(ground, play):
    """The steps that try the way just come."""
    pairs = itertools.pairwise(play)
    return [b for a, b in pairs if not a.bumped and b.move == ground.opposite(a.move)]


def _only_a_wall_tells(step):
    return BUMP in step.parts and len(step.parts) == 2


@idea
def modest_opening(ground, play):
    """The first move is not the most telling."""
    return not play[0].greedy


@idea
def worst_opening(ground, play):
    """Every first move along another axis tells more."""
    first = play[0]
    others = set(ground.moves) - {first.move, ground.opposite(first.move)}
    return all(first.largest[move] < first.largest[first.move] for move in others)


@idea
def modest_later(ground, play):
    """A later move tells something, though another would tell more."""
    return any(not step.greedy and not step.silent for step in play[1:])


@idea
def silent_step(ground, play):
    """A move shows every candidate the same, though another would split them."""
    return any(step.silent and not step.greedy for step in play)


@idea
def long_silence(ground, play):
    """Two moves running show every candidate the same."""
    return any(a.silent and b.silent for a, b in itertools.pairwise(play))


@idea
def going_back(ground, play):
    """A step is taken back, and that shows nothing new."""
    return any(step.silent and not step.bumped for step in _reversals(ground, play))


@idea
def telling_return(ground, play):
    """Trying to take a step back splits the candidates."""
    return any(not step.silent for step in _reversals(ground, play))


@idea
def mirror(ground, play):
    """The board is its own mirror image, and the first move is a less telling one across it."""
    far = max(x for (x, _), _ in ground.ways)
    edges = {(tail, head, color) for (tail, _), (head, color) in ground.ways.items()}
    image = {((far - x, y), (far - u, v), color) for (x, y), (u, v), color in edges}
    best = min(play[0].largest.values())
    along = all(play[0].largest[move] > best for move in (0, 2))
    return edges == image and along and play[0].move in (0, 2)


@idea
def straight_on(ground, play):
    """Every move is the same."""
    return len({step.move for step in play}) == 1


@idea
def every_axis(ground, play):
    """It walks along each axis."""
    axes = len(ground.units) // 2
    return len({step.move % axes for step in play if not step.bumped}) == axes


@idea
def useful_wall(ground, play):
    """Before the last step it bumps, by a move on which no color could have told anything."""
    return any(step.bumped and _only_a_wall_tells(step) for step in play[:-1])


@idea
def missing_wall(ground, play):
    """It never bumps, yet twice all that it learns is that it did not."""
    return not any(step.bumped for step in play) and sum(map(_only_a_wall_tells, play)) >= 2


@idea
def two_bumps(ground, play):
    """It bumps twice running."""
    return any(a.bumped and b.bumped for a, b in itertools.pairwise(play))


@idea
def wrong_way(ground, play):
    """It bumps against a one-way link."""
    bumps = [step for step in play if step.bumped]
    return any((ground.ahead(step), ground.opposite(step.move)) in ground.ways for step in bumps)


@idea
def rare_tile(ground, play):
    """One tile has a color to itself. Twice it is looked for, and it is never seen."""
    tiles = Counter(color for _, color in set(ground.ways.values()))
    rare = {color for color, n in tiles.items() if n == 1}
    looks = [step for step in play if rare & step.parts.keys()]
    return len(rare) == 1 and len(looks) >= 2 and not any(step.sight in rare for step in play)


def _meets_a_hexagon(ground, step):
    x, y = ground.ahead(step)
    return (x - y) % 3 == 0


@idea
def parity(ground, play):
    """It opens with a way that its kind of node lacks, and can afford no other bump."""
    return _meets_a_hexagon(ground, play[0]) and not any(step.bumped for step in play[1:])


@idea
def rim(ground, play):
    """It opens with a bump on the honeycomb, by a way that its kind of node has elsewhere."""
    return play[0].bumped and not _meets_a_hexagon(ground, play[0])


@idea
def portal_bump(ground, play):
    """Before the last step it tries for a portal, and there is none."""
    return any(step.move == ground.portal and step.bumped for step in play[:-1])


@idea
def silent_portal(ground, play):
    """Every candidate takes a portal, and all see the same."""
    return any(step.move == ground.portal and step.silent and not step.bumped for step in play)


@idea
def two_portals(ground, play):
    """It goes through two portals."""
    return sum(step.move == ground.portal and not step.bumped for step in play) >= 2
