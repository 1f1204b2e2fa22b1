"""A player who sees only the view, and chooses cards by the rules that the manual gives."""

import itertools
from collections import Counter
from functools import lru_cache

from blindwalk import Board


def colors_by_end(board, directions):
    """Walk the shape from every node, and read the board."""
    lattice, found = board.lattice, {}
    for start in itertools.product(*map(range, lattice.shape)):
        walk = lattice.trace(start, directions)
        if all(node in lattice for node in walk):
            found[walk[-1]] = board.read(walk)
    return found


@lru_cache(1)
def _every_end(deck):
    return colors_by_end(Board(deck.scheme), deck.directions)


def move_by_reasoning(view):
    """The next move: a card to turn, or the guess."""
    scheme, directions = view.deck.scheme, view.deck.directions
    seen = {card.number - 1: color for card, color in view.turned}
    fitting = {
        end: colors
        for end, colors in _every_end(view.deck).items()
        if all(colors[step] == color for step, color in seen.items())
    }
    if len(fitting) == 1:
        return f"guess {','.join(map(str, *fitting))}"

    def most_alike(*steps):
        return max(Counter(tuple(c[step] for step in steps) for c in fitting.values()).values())

    telling = [step for step in range(len(directions)) if most_alike(step) < len(fitting)]
    if scheme.name == "residue":
        firsts = sorted({directions.index(directions[step]) for step in telling})
        sets = (s for size in range(1, 5) for s in itertools.combinations(firsts, size))
        return f"turn {next(s for s in sets if most_alike(*s) == 1)[0] + 1}"
    remainders = [step for step in telling if directions[step] >= scheme.lattice.d]
    return f"turn {min(remainders or telling, key=most_alike) + 1}"


def play_face_down(activity):
    """The activity, played to its end."""
    while activity.outcome is None:
        activity = activity.play(move_by_reasoning(activity.view))
    return activity
