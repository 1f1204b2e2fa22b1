"""Face-down puzzles: draw shapes until the obvious ways of choosing cards all miss par.

bw1-fam-k3x9q7ab      f for face down; color2, residue or any; the difficulty; the seed's token
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct, structs

from blindwalk.difficulty import (
    DIFFICULTIES,
    DIFFICULTY_BY_LETTER,
    LETTER_OF_DIFFICULTY,
    Difficulty,
)
from blindwalk.errors import InputError, choose
from blindwalk.generator.stream import Stream
from blindwalk.kinds.facedown.habits import CardHabit, cards_used
from blindwalk.kinds.facedown.puzzle import SCHEME_NAMES, Deck, FaceDownPuzzle
from blindwalk.kinds.facedown.remainders import Remainders
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node
from blindwalk.schemes import make_scheme

_SCHEME: dict[str, str | None] = {"c": "color2", "r": "residue", "a": None}
_SHAPES = 20_000
# The links across and up that the picture has room for at 80×24.
_MOST_EXTENT = 6, 6
_RIGHT, _UP, _LEFT, _DOWN = _ALL_WAYS = range(4)


class _DeckSpec(NamedTuple):
    """A walk of so many `steps` goes each of the ways in one set of `ways`, and no other.

    Its par is one of `pars`. The habit that it `needs` makes par, and all before it miss. If that
    is None, every habit up to taking the largest modulus first misses.
    """

    shapes: Sequence[tuple[int, int]]
    t: int
    ways: Sequence[Sequence[int]]
    steps: tuple[int, int]
    pars: Sequence[int]
    needs: CardHabit | None


_NO_WAY_BACK = (_RIGHT, _UP, _DOWN), (_RIGHT, _UP, _LEFT)
_SPECS: dict[str, tuple[_DeckSpec, ...]] = {
    "color2": (
        _DeckSpec([(16, 16), (25, 25)], 4, [_ALL_WAYS], (8, 11), [4], CardHabit.ONE_OF_EACH),
        _DeckSpec(
            [(25, 9), (10, 25), (36, 10)], 4, [_ALL_WAYS], (12, 16), [3], CardHabit.LARGEST_FIRST
        ),
        _DeckSpec(
            [(16, 16), (25, 25), (36, 12)], 4, _NO_WAY_BACK, (12, 16), [4, 5], CardHabit.HALVING
        ),
        _DeckSpec(
            [(25, 10), (36, 12), (30, 11)], 4, [(_RIGHT, _UP)], (10, 12), [6, 7], CardHabit.HALVING
        ),
    ),
    "residue": (
        _DeckSpec(
            [(10, 10), (12, 10), (14, 10)], 2, [_ALL_WAYS], (7, 10), [2], CardHabit.ONE_OF_EACH
        ),
        _DeckSpec(
            [(10, 10), (12, 10), (14, 10)], 3, [_ALL_WAYS], (14, 18), [2], CardHabit.LARGEST_FIRST
        ),
        _DeckSpec(
            [(14, 10), (16, 10), (20, 10)], 4, [_ALL_WAYS], (14, 18), [3], CardHabit.LARGEST_FIRST
        ),
        _DeckSpec([(12, 10), (14, 10), (16, 10), (25, 10)], 3, [_ALL_WAYS], (14, 18), [2], None),
    ),
}


class FaceDown(Struct, frozen=True):
    """A `difficulty` of face-down puzzle, on color2, residue or either. Raises InputError."""

    difficulty: Difficulty = "medium"
    scheme: str | None = None

    def __post_init__(self) -> None:
        structs.force_setattr(
            self, "difficulty", choose("difficulty", self.difficulty, DIFFICULTIES)
        )
        if self.scheme is not None:
            structs.force_setattr(
                self, "scheme", choose("face-down scheme", self.scheme, SCHEME_NAMES)
            )


def spell_code(recipe: FaceDown) -> str:
    """The part of an ID that stands for this recipe."""
    return f"f{(recipe.scheme or 'any')[0]}{LETTER_OF_DIFFICULTY[recipe.difficulty]}"


def read_code(code: str) -> FaceDown | None:
    """The recipe that a code spells, if it is a face-down puzzle's."""
    match = re.fullmatch("f([cra])([emhx])", code)
    return FaceDown(DIFFICULTY_BY_LETTER[match[2]], _SCHEME[match[1]]) if match else None


def generate_face_down(recipe: FaceDown, stream: Stream) -> FaceDownPuzzle:
    """The first puzzle drawn that has the recipe's grade."""
    level = DIFFICULTIES.index(recipe.difficulty)
    scheme = recipe.scheme or stream.choice(SCHEME_NAMES)
    spec = _SPECS[scheme][level]
    boards = [Board(make_scheme(scheme, shape, spec.t)) for shape in spec.shapes]
    for _ in range(_SHAPES):
        board = stream.choice(boards)
        directions = _shape(board.lattice, stream.choice(spec.ways), spec.steps, stream)
        if directions is None:
            continue
        deck = Deck.on(board, directions)
        if deck.par.steps in spec.pars and (ends := _telling_ends(deck, spec.needs)):
            return FaceDownPuzzle(deck, stream.choice(ends), difficulty=recipe.difficulty)
    raise InputError(f"no {recipe.difficulty} puzzle was found; try another seed")


def _shape(
    lattice: Lattice, ways: Sequence[int], steps: tuple[int, int], stream: Stream
) -> list[int] | None:
    """The directions of a walk that never meets itself. None if this try came to nothing."""
    nodes: list[Node] = [(0, 0)]
    directions: list[int] = []
    for _ in range(stream.between(*steps)):
        free = [way for way in ways if lattice.step(nodes[-1], way) not in nodes]
        if not free:
            return None
        directions.append(stream.choice(free))
        nodes.append(lattice.step(nodes[-1], directions[-1]))
    extents = [max(along) - min(along) for along in zip(*nodes, strict=True)]
    fits = all(extent <= most for extent, most in zip(extents, _MOST_EXTENT, strict=True))
    return directions if fits and set(directions) == set(ways) else None


def _telling_ends(deck: Deck, needs: CardHabit | None) -> list[Node]:
    """The ends where no easier habit makes par by luck. Empty for a deck of another grade."""
    par = deck.par.steps
    easier = [habit for habit in CardHabit if habit < (needs or CardHabit.HALVING)]
    counts = []
    for habit in reversed(easier):
        counts.append(cards_used(deck, habit))
        if max(counts[-1].values()) == par:
            return []
    if needs is None:
        # The best moduli must be a set that can be worked out beforehand.
        assert isinstance(deck.ends, Remainders)
        fair = len(deck.ends.sure_moduli() or ()) == par
    else:
        fair = max(cards_used(deck, needs).values()) == par
    return [end for end in sorted(counts[0]) if fair and all(used[end] > par for used in counts)]
