"""Tiles with t = 1, where each link is a domino: a pair of colors that may be used only once."""

import itertools
import math
from collections import defaultdict

from blindwalk.kinds.painting.outline import BLANK, Outline, Paint

# The lower color first.
ColorPair = tuple[int, int]
SitePair = tuple[int, int]


def pair_of(color: int, other: int) -> ColorPair:
    """The domino of these two colors."""
    return min(color, other), max(color, other)


def pairs_used(outline: Outline, paint: Paint) -> dict[ColorPair, list[SitePair]]:
    """Where each pair of colors touches."""
    used = defaultdict(list)
    for first, second in outline.links:
        if BLANK not in (paint[first], paint[second]):
            used[pair_of(paint[first], paint[second])].append((first, second))
    return dict(used)


def pairs_free(outline: Outline, paint: Paint, colors: int) -> list[ColorPair]:
    """The pairs of different colors that do not touch yet."""
    used = pairs_used(outline, paint)
    return [pair for pair in itertools.combinations(range(colors), 2) if pair not in used]


def uses_every_pair(outline: Outline, colors: int) -> bool:
    """Whether there are just as many links as pairs, so that each pair must touch somewhere."""
    return outline.by_pairs and len(outline.links) == math.comb(colors, 2)


def sides_left(outline: Outline, paint: Paint, colors: int) -> list[int]:
    """For each color, how many more tiles it can touch: one of each other color, in all."""
    left = [colors - 1] * colors
    for site, color in enumerate(paint):
        if color != BLANK:
            left[color] -= len(outline.neighbors[site])
    return left


def clashing(outline: Outline, paint: Paint) -> set[int]:
    """Every painted tile that breaks the rule."""
    found: set[int] = set()
    for (color, other), links in pairs_used(outline, paint).items():
        if color == other or len(links) > 1:
            found.update(*links)
    for around in outline.neighbors:
        for first, second in itertools.combinations(around, 2):
            if BLANK != paint[first] == paint[second]:
                found |= {first, second}
    return found
