"""A player who sees only the view, and reasons with the plain reference code."""

import functools

from blindwalk import locate
from blindwalk.kinds.walk.rules import Game
from tests import reference


def play_by_reasoning(puzzle):
    game = Game(puzzle)
    choose = _with_map(game.view) if game.view.show_map else _without_map
    while game.outcome is None:
        game = game.play(choose(game.view))
    return game


def guess(node):
    return "guess " + ",".join(map(str, node))


def _without_map(view):
    """There and back on each axis; then the rule card's arithmetic."""
    lattice = view.board.lattice
    colors = [color for color, _ in view.evidence if color is not None]
    if view.last_call:
        return guess(locate(view.board, colors).decoding.position)
    if view.mode == "follow":
        return "next"
    if lattice.kind != "square":
        return lattice.move_name(_planned_blind(view))
    crossed = {k % lattice.headings for color, k in view.observations if color is not None}
    bumped = [k for color, k in view.observations[-1:] if color is None]
    order = sorted(lattice.directions, key=lambda k: k % lattice.d)
    return lattice.move_name(
        next(k for k in order if k % lattice.headings not in crossed and k not in bumped)
    )


_blindfold = functools.cache(reference.Blindfold)


def _planned_blind(view):
    """Plan on a board that is smaller, but no different within par steps of any start."""
    lattice, enough = view.board.lattice, 2 * view.par.steps + 3
    shape = tuple(min(side, enough + (side - enough) % 3) for side in lattice.shape)
    walker = _blindfold(shape, lattice.kind, lattice.directed, False, view.meter.needed)
    state = walker.start
    for color, direction in view.observations:
        state = walker.after(state, direction, color is None)
    return walker.sure_move(state, view.par.steps - len(view.observations))


def _with_map(view):
    board = view.board
    edges, exits = reference.arcs(board), reference.moves(board)
    starts = reference.openings(board)[view.first_tile]

    split = functools.cache(functools.partial(reference.split, exits))

    @functools.cache
    def winning_move(nodes, steps):
        for k in board.moves if steps else ():
            parts = sorted(split(nodes, k).values(), key=len, reverse=True)
            if all(len(part) == 1 or winning_move(part, steps - 1) for part in parts):
                return board.move_name(k)
        return None

    def choose(view):
        nodes = starts
        if view.mode == "follow":
            nodes = reference.ends(edges, [color for color, _ in view.observations], starts)
        else:
            for color, direction in view.observations:
                nodes = split(nodes, direction)[color]
        if len(nodes) == 1:
            return guess(*nodes)
        return (
            "next"
            if view.mode == "follow"
            else winning_move(nodes, view.par.steps - len(view.observations))
        )

    return choose
