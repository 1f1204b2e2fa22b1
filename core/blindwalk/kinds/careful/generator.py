"""Careful walks from a seed, graded by the exact chance that thoughtless play makes par.

bw1-careful-m-k3x9q7ab      the difficulty, and the seed's token
"""

import itertools
from fractions import Fraction
from functools import partial

from msgspec import Struct

from blindwalk.difficulty import DIFFICULTIES, Difficulty
from blindwalk.generator.stream import Stream
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.careful.search import Minimax, thoughtless_chances
from blindwalk.kinds.ghosts.drafts import HOPELESS, PERFECT, Plot, search
from blindwalk.kinds.ghosts.pairs import pairs_among
from blindwalk.kinds.ghosts.world import World, cells_of


class CarefulRecipe(Struct, frozen=True):
    """Careful walks of one difficulty."""

    difficulty: Difficulty = "easy"


class _Spec(Struct, frozen=True):
    """The chance that thoughtless play makes par is `under` this, and not under the next one's."""

    plots: tuple[Plot, ...]
    par: int
    under: Fraction


_SPECS: dict[Difficulty, _Spec] = {
    "easy": _Spec((Plot((5, 4), 4, 4, 2),), 3, Fraction(1, 3)),
    "medium": _Spec((Plot((6, 5), 4, 4, 3), Plot((6, 5), 5, 5, 3)), 4, Fraction(1, 10)),
    "hard": _Spec((Plot((7, 5), 5, 5, 3), Plot((7, 5), 6, 6, 3)), 5, Fraction(1, 30)),
    "expert": _Spec((Plot((7, 5), 6, 7, 4), Plot((8, 6), 7, 8, 4, 2)), 6, Fraction(1, 100)),
}
# Each is below any score of a draft that gets further.
_UNGRADED = -4
_WRONG_PAR = -10


def generate_careful(recipe: CarefulRecipe, stream: Stream) -> CarefulPuzzle:
    """A careful walk of the recipe's difficulty."""
    difficulty, spec = recipe.difficulty, _SPECS[recipe.difficulty]
    # Left to itself the search makes the player the ghost that sees only plain links.
    sees_a_mark = stream.below(2) == 0
    world = search(stream.choice(spec.plots), partial(_score, difficulty, sees_a_mark), stream)
    chances = thoughtless_chances(world, spec.par)
    secrets = _secrets(world, spec.par, sees_a_mark)
    start = stream.choice([one for one in secrets if grade_of(chances[one]) == difficulty])
    return CarefulPuzzle(
        board=world.board(),
        starts=world.start_nodes,
        start=world.node(start),
        title=f"Walk, {difficulty}",
        difficulty=difficulty,
    )


def grade_of(chance: Fraction) -> Difficulty | None:
    """The difficulty of a walk that thoughtless play wins so often. None if it is below easy."""
    return next((grade for grade in reversed(DIFFICULTIES) if chance < _SPECS[grade].under), None)


def late_starts(world: World, par: int) -> dict[int, list[int]]:
    """The starts from which even perfect play takes the whole of par, and the moves it makes."""
    minimax, cells = Minimax(world), cells_of(world.starts)
    plays = {start: minimax.best_play(cells, start) for start in world.starts}
    return {start: moves for start, moves in plays.items() if len(moves) == par}


def _score(difficulty: Difficulty, sees_a_mark: bool, world: World, least: int) -> int:
    """PERFECT if some start will do as the secret, and a hard pair gives reasoning a foothold."""
    wanted = _SPECS[difficulty].par
    par = Minimax(world).needed(cells_of(world.starts), wanted + 1)
    if par is None:
        return HOPELESS
    if par != wanted:
        return _WRONG_PAR - abs(par - wanted)
    secrets = _secrets(world, par, sees_a_mark)
    has_hard_pair = any(pair.is_hard for pair in pairs_among(world, world.starts))
    if lacking := [bool(secrets), has_hard_pair].count(False):
        return _UNGRADED - lacking
    levels, chances = [None, *DIFFICULTIES], thoughtless_chances(world, par)
    grades = (grade_of(chances[start]) for start in secrets)
    return PERFECT - min(abs(levels.index(grade) - levels.index(difficulty)) for grade in grades)


def _secrets(world: World, par: int, sees_a_mark: bool) -> list[int]:
    """The late starts whose walk turns, and with `sees_a_mark` crosses one before its last step."""
    found = []
    for start, moves in late_starts(world, par).items():
        tails = itertools.accumulate((world.shifts[move] for move in moves), initial=start)
        is_plain = set(map(world.color, tails, moves[:-1])) == {world.plain}
        if len(set(moves)) > 1 and not (sees_a_mark and is_plain):
            found.append(start)
    return found
