"""The question of which color lied. A row of the array is a Reed–Solomon codeword: any t entries
fix it, so among t + 2 entries one that is wrong can be named.
"""

import itertools

from blindwalk.errors import InputError
from blindwalk.game.exercise import Exercise
from blindwalk.generator.stream import Stream
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.schemes.colord import ColorD


def which_lied(puzzle: Puzzle) -> Exercise:
    """The walk's colors, with the value of P changed in one. The colors settle which, and how."""
    scheme = _scheme_of_one_row(puzzle)
    sigma, colors = scheme.array.sigma, list(puzzle.colors)
    stream = Stream(f"misread {colors}")
    liar = stream.below(len(colors))
    true_color = colors[liar]
    colors[liar] += (true_color + stream.between(1, sigma - 1)) % sigma - true_color % sigma
    told = [scheme.parts(color)["tells"] for color in colors]
    rows = (f"Step {n} shows {color}: {told[n - 1]}." for n, color in enumerate(colors, 1))
    prompt = "\n".join(["These steps share one lower end.", *rows, "Which step's color lied?"])
    shape = "line" if scheme.t == 2 else "curve"
    solution = (
        f"One {shape} meets the other {len(colors) - 1} points.",
        f"It has {scheme.parts(true_color)['tells']}, so step {liar + 1} should have shown "
        f"{true_color}.",
        f"No other {shape} meets so many: two of them never share {scheme.t} points.",
    )
    answer = liar + 1
    return Exercise(
        prompt, "numbers", frozenset([(answer,)]), str(answer), solution, colors=tuple(colors)
    )


def _scheme_of_one_row(puzzle: Puzzle) -> ColorD:
    """The puzzle's scheme, if the colors are enough different entries of one row of its array."""
    scheme, colors = puzzle.decoder, puzzle.colors
    if not isinstance(scheme, ColorD):
        raise InputError("a question about a misread needs the scheme colord, and no portals")
    roots = set(map(min, itertools.pairwise(scheme.decode(colors).walk)))
    if len(roots) != 1 or not scheme.t + 2 <= len(colors) == len(scheme.headings_seen(colors)):
        raise InputError(
            f"a question about a misread needs {scheme.t + 2} or more steps, each in another "
            "direction, whose links share one lower end"
        )
    return scheme
