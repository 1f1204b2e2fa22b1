"""Rules, twins and deductions, as they are told to a player."""

from collections.abc import Iterable

from blindwalk.kinds.painting.deduction import DeadEnd, Deduction, Level
from blindwalk.kinds.painting.dominoes import (
    ColorPair,
    pair_of,
    pairs_used,
    sides_left,
    uses_every_pair,
)
from blindwalk.kinds.painting.outline import BLANK, Outline, Paint, Twins, with_color
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.lattice.geometry import show_node
from blindwalk.lattice.notation import count


def rule(outline: Outline) -> str:
    """What makes this board observable."""
    if outline.by_pairs:
        return "Tiles that touch differ, and no two colors touch twice."
    if outline.t == 1:
        walk = "along one arrow" if outline.lattice.directed else "over two links"
    elif outline.lattice.directed:
        walk = f"that goes in {outline.t} different directions"
    else:
        walk = "that turns a corner" if outline.t == 2 else f"along {outline.t} axes"
    return (
        f"The colors of any walk {walk} must tell where it ends. "
        "The walker does not know which way they went."
    )


def task(puzzle: PaintPuzzle) -> str:
    """What to do, and by what rule."""
    outline, colors = puzzle.outline, puzzle.colors or 0
    if puzzle.goal == "free":
        return f"Paint as you like. {rule(outline)}"
    if puzzle.goal == "fewest":
        return f"Paint every {outline.noun}, with as few colors as you can. {rule(outline)}"
    if uses_every_pair(outline, colors):
        return (
            f"Fill the blanks with 1 to {colors} so that every two different colors touch exactly "
            "once, like a set of dominoes. No color touches itself."
        )
    return f"Fill the blanks with {count(colors, 'color')}. {rule(outline)}"


def domino(pair: ColorPair) -> str:
    """Two colors, as in `2–5`."""
    return f"{pair[0] + 1}–{pair[1] + 1}"


def colors_seen(paint: Paint, twins: Twins) -> list[str]:
    """What both twins see. Where they share a blank site, that is `?`."""
    return ["?" if paint[site] == BLANK else str(paint[site] + 1) for site in twins.sites[0]]


def broken_rule(outline: Outline, paint: Paint, twins: Twins) -> str:
    """Where the rule is one of pairs, how these twins break it. Otherwise nothing."""
    if not outline.by_pairs:
        return ""
    first, second = (paint[site] for site in twins.sites[0])
    if BLANK in (first, second):
        return f"A blank touches {max(first, second) + 1} twice."
    if first == second:
        return f"{first + 1} touches itself."
    return f"{domino(pair_of(first, second))} is used twice."


def pointer(puzzle: PaintPuzzle, deduction: Deduction) -> str:
    """Where to look, without the answer."""
    site = f"the {puzzle.outline.noun} {puzzle.outline.show(deduction.site)}"
    if deduction.dead_end:
        return f"Two colors seem to fit {site}. Try each in your head: one soon gets stuck."
    if deduction.pair:
        return f"The pair {domino(deduction.pair)} must touch somewhere, and has one place left."
    if puzzle.outline.by_pairs and deduction.level is Level.MEDIUM:
        return (
            f"Only one color fits {site}. Count the tiles that it touches: a color needs that "
            "many sides left."
        )
    return f"Only one color fits {site}."


def reasons(puzzle: PaintPuzzle, paint: Paint, deduction: Deduction) -> str:
    """The whole of a deduction from this paint."""
    outline = puzzle.outline
    site, color = outline.show(deduction.site), deduction.color + 1
    if deduction.pair and deduction.beside is not None:
        rooms = "; ".join(_room_for(puzzle, paint, one) for one in deduction.pair)
        return (
            f"{domino(deduction.pair)} must touch somewhere. Of the blanks, {rooms}. That leaves "
            f"only {site} beside {outline.show(deduction.beside)}. So {site} is {color}."
        )
    others = [c for c in range(puzzle.palette_size) if c != deduction.color]
    if deduction.dead_end is None or deduction.supposed is None:
        return f"{site} is {color}: {_ruled_out(puzzle, paint, deduction.site, others)}."
    supposed = deduction.supposed + 1
    forced = [f"{outline.show(step.site)} would be {step.color + 1}" for step in deduction.chain]
    story = _joined([*forced, _dead_end(outline, deduction.dead_end)], "and")
    return (
        f"{site} can only be {min(supposed, color)} or {max(supposed, color)}. "
        f"If it were {supposed}, {story}. "
        f"So it is {color}."
    )


def _room_for(puzzle: PaintPuzzle, paint: Paint, color: int) -> str:
    options = puzzle.solver.options(paint, Level.HARD)
    sites = [puzzle.outline.show(site) for site, colors in options.items() if color in colors]
    return f"{color + 1} fits {' '.join(sites) or 'none'}"


def _dead_end(outline: Outline, end: DeadEnd) -> str:
    if end.pair:
        return f"the pair {domino(end.pair)} would have nowhere to go"
    assert end.site is not None
    return f"no color would fit {outline.show(end.site)}"


def _ruled_out(puzzle: PaintPuzzle, paint: Paint, site: int, colors: Iterable[int]) -> str:
    if puzzle.outline.by_pairs:
        return _ruled_out_by_pairs(puzzle, paint, site, colors)
    clauses = []
    for color in colors:
        tried = with_color(paint, site, color)
        if twins := puzzle.outline.twins(tried):
            clauses.append(f"with {color + 1}, {_confusion(tried, twins)}")
    return "; ".join(clauses) or "there is no other color"


def _confusion(paint: Paint, twins: Twins) -> str:
    """What these twins confuse, leaving out the steps that they take together."""
    first, second = twins.walks
    together = next(n for n, node in enumerate(first) if node != second[n])
    seen = colors_seen(paint, twins)[max(0, together - 1) :]
    routes = ["→".join(map(show_node, walk[max(0, together - 1) :])) for walk in twins.walks]
    if together and len(seen) == 1:
        return f"two ways out of {show_node(first[together - 1])} look alike"
    return f"the walks {' and '.join(routes)} both show {' '.join(seen)}"


def _ruled_out_by_pairs(puzzle: PaintPuzzle, paint: Paint, site: int, colors: Iterable[int]) -> str:
    outline, neighbors = puzzle.outline, puzzle.outline.neighbors
    beside = sorted({paint[near] for near in neighbors[site]} - {BLANK})
    beyond = {paint[far] for near in neighbors[site] for far in neighbors[near]}
    used, left = pairs_used(outline, paint), sides_left(outline, paint, puzzle.palette_size)
    partners: dict[int, list[int]] = {color: [] for color in beside}
    two_away, too_few = [], []
    for color in colors:
        if color in beside:
            continue
        met = [other for other in beside if pair_of(color, other) in used]
        if met:
            partners[met[0]].append(color)
        elif color in beyond:
            two_away.append(color)
        elif left[color] < len(neighbors[site]):
            too_few.append(color)
    clauses = [f"it touches {_colors(beside, 'and')}"] if beside else []
    for color, met in partners.items():
        if met:
            clauses.append(f"{color + 1} already touches {_colors(met, 'and')}")
    if two_away:
        clauses.append(f"a blank beside it would touch {_colors(two_away, 'or')} twice")
    if too_few:
        sides = count(len(neighbors[site]), "side")
        clauses.append(f"it takes {sides}, which is more than {_colors(too_few, 'or')} has left")
    return "; ".join(clauses)


def _colors(colors: Iterable[int], conjunction: str) -> str:
    return _joined([str(color + 1) for color in colors], conjunction)


def _joined(items: list[str], conjunction: str) -> str:
    *first, last = items
    return f"{', '.join(first)} {conjunction} {last}" if first else last
