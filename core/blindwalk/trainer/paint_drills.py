"""Drills on painting tiles, where no two colors may touch twice. Levels count from 0."""

from blindwalk.game.exercise import Exercise
from blindwalk.generator.stream import Stream
from blindwalk.kinds.painting.dominoes import clashing, pair_of, pairs_used
from blindwalk.kinds.painting.outline import BLANK, Outline, Paint, with_color
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, show_node

# By level: the shape, and how many colors it has.
_BOARDS = ((3, 2), 5), ((3, 3), 7), ((4, 3), 8), ((5, 3), 9), ((4, 4), 9)
_RULE = (
    "Tiles that touch have different colors, and no two colors touch twice. "
    "Then any one step tells a walker where they are."
)


def missing_color(level: int, stream: Stream) -> Exercise:
    """A drill: which color can the blank tile take?"""
    while True:
        outline, whole, colors = _painted(level, stream)
        site = stream.below(len(whole))
        paint = with_color(whole, site, BLANK)
        if _allowed(outline, paint, site, colors) == [whole[site]]:
            break
    others = (color for color in range(colors) if color != whole[site])
    answer = whole[site] + 1
    return Exercise(
        f"Which of the colors 1 to {colors} can the blank tile take?",
        "numbers",
        frozenset([(answer,)]),
        str(answer),
        tuple(f"Not {color + 1}: {_objection(outline, paint, site, color)}." for color in others),
        (_RULE,),
        _board(outline, paint),
        blank=outline.sites[site][0],
    )


def repeated_pair(level: int, stream: Stream) -> Exercise:
    """A drill: which two colors touch twice?"""
    while True:
        outline, whole, colors = _painted(level, stream)
        paint = with_color(whole, stream.below(len(whole)), stream.below(colors))
        used = pairs_used(outline, paint)
        repeated = [pair for pair, links in used.items() if len(links) > 1]
        if len(used) == len(outline.links) - 1 and all(low != high for low, high in used):
            break
    low, high = repeated[0]
    # Both walks go from the one color to the other, and must not end on a tile that they share.
    twins = [sorted(link, key=paint.__getitem__) for link in used[low, high]]
    if twins[0][1] == twins[1][1]:
        twins = [link[::-1] for link in twins]
    walks = tuple(tuple(outline.sites[site][0] for site in link) for link in twins)
    first, second = (paint[site] + 1 for site in twins[0])
    ends = " or at ".join(show_node(walk[-1]) for walk in walks)
    return Exercise(
        "This painting has one clash. Which two colors touch twice?",
        "numbers",
        frozenset([(first, second), (second, first)]),
        f"{low + 1},{high + 1}",
        (f"A walker who sees {first} and then {second} could be at {ends}.",),
        (_RULE,),
        _board(outline, paint),
        walks=walks,
    )


def _painted(level: int, stream: Stream) -> tuple[Outline, Paint, int]:
    """A painting with no clash, and how many colors it could use."""
    shape, colors = _BOARDS[level]
    outline = Outline(Lattice(shape, directed=False), 1, tiles=True)
    paint = outline.blank
    while BLANK in paint:
        site = paint.index(BLANK)
        allowed = _allowed(outline, paint, site, colors)
        paint = with_color(paint, site, stream.choice(allowed)) if allowed else outline.blank
    return outline, paint, colors


def _allowed(outline: Outline, paint: Paint, site: int, colors: int) -> list[int]:
    return [c for c in range(colors) if not clashing(outline, with_color(paint, site, c))]


def _objection(outline: Outline, paint: Paint, site: int, color: int) -> str:
    around = [paint[other] for other in outline.neighbors[site]]
    if color in around:
        return "a neighbor has it"
    used = pairs_used(outline, paint)
    touched = next(other for other in around if pair_of(color, other) in used)
    return f"it touches {touched + 1} already"


def _board(outline: Outline, paint: Paint) -> Board:
    """A painting as a board, with its colors named from 1 and a gap for a blank tile."""
    tiles = zip(outline.sites, paint, strict=True)
    return Board.from_tiles(outline.lattice, {ends[0]: c + 1 for ends, c in tiles if c != BLANK})
