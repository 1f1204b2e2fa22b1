"""Short generated exercises, one skill each, at levels 1 to 5."""

import math
from collections.abc import Callable
from dataclasses import replace

from msgspec import Struct

from blindwalk.errors import choose
from blindwalk.game.exercise import Exercise
from blindwalk.generator.dealing import deal_colors
from blindwalk.generator.stream import Stream
from blindwalk.generator.terrain import draw_terrain
from blindwalk.generator.walks import wander
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.kinds.walk.questions import question
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import AXES, Lattice
from blindwalk.schemes.array_scheme import interpolation, polynomial
from blindwalk.schemes.color2 import Color2
from blindwalk.schemes.decoding import Step
from blindwalk.schemes.mod3 import Mod3
from blindwalk.schemes.orthogonal_array import OrthogonalArray
from blindwalk.schemes.reasoning import chinese_remainder
from blindwalk.schemes.scheme import rules_of
from blindwalk.trainer.deduce_drills import best_split, sure_plan, walks_end
from blindwalk.trainer.paint_drills import missing_color, repeated_pair

MAX_LEVEL = 5
_PAINTINGS = "fill", "fewest"


class Skill(Struct, frozen=True):
    """What the player calls a skill, and how to `make` an exercise, from a level less one.

    It is reached by playing any of `taught_by`, each a lesson's ID or a kind of game.
    """

    title: str
    about: str
    make: Callable[[int, Stream], Exercise]
    taught_by: tuple[str, ...] = ()


def drill(skill: str, level: int, seed: str) -> Exercise:
    """The exercise that this seed gives. Raises InputError for an unknown skill."""
    skill = choose("skill", skill, SKILLS)
    return DRILLS[skill].make(level - 1, Stream(f"{skill} {level} {seed}"))


def _color2(level: int) -> Color2:
    return Color2(([9, 16, 25, 100, 1000][level],) * 2)


def _trace(level: int, stream: Stream) -> Exercise:
    scheme = _color2(level)
    colors = Board(scheme).read(wander(Board(scheme), 3 + level, stream))
    directions = tuple(map(scheme.heading, colors))
    arrows = list(map(scheme.lattice.arrows.__getitem__, directions))
    blocks = [color - color % scheme.s for color in colors]
    solution = tuple(
        f"{color} lies in {first}–{first + scheme.s - 1}, the block of {arrow}."
        for color, first, arrow in zip(colors, blocks, arrows, strict=True)
    )
    prompt = f"A walk shows {' '.join(map(str, colors))}. Which way does each step go?"
    card = tuple(rules_of(scheme).coloring)
    return Exercise(
        prompt, "moves", frozenset([directions]), " ".join(arrows), solution, card, colors=colors
    )


def _pair(level: int, stream: Stream) -> Exercise:
    scheme, axis = _color2(level), stream.below(2)
    gap, s = stream.below(scheme.lattice.shape[0] - 1), scheme.s
    up, down = (scheme.edge_color((gap, gap), heading) for heading in (axis, axis + 2))
    back_down = bool(stream.below(2))
    colors, answer = ((up, down), gap) if back_down else ((down, up), gap + 1)
    name = AXES[axis]
    solution = (
        f"{up} tells {name} div {s} = {gap // s}, and {down} tells {name} mod {s} = {gap % s}.",
        f"So the link's lower end has {name} = {s} × {gap // s} + {gap % s} = {gap}.",
        f"The second step ends at its {'lower' if back_down else 'upper'} end: {name} = {answer}.",
    )
    prompt = f"Over a link and straight back, you see {colors[0]} {colors[1]}. What is {name} now?"
    card = tuple(scheme.rule_card())
    return Exercise(
        prompt, "numbers", frozenset([(answer,)]), str(answer), solution, card, colors=colors
    )


def _remainders(level: int, stream: Stream) -> Exercise:
    choices: list[list[tuple[int, ...]]] = [
        [(2, 3), (3, 4), (2, 5)],
        [(3, 5), (4, 5), (5, 6), (4, 7)],
        [(5, 7), (7, 8), (7, 9), (9, 10)],
        [(3, 4, 5), (2, 5, 7), (3, 5, 7)],
        [(5, 7, 8), (7, 8, 9), (3, 4, 5, 7)],
    ]
    moduli = stream.choice(choices[level])
    size = math.prod(moduli)
    rank = stream.between(max(moduli), size - 1)
    steps: list[Step] = []
    chinese_remainder("rank", [(rank % m, m) for m in moduli], steps)
    facts = ", ".join(f"rank mod {m} = {rank % m}" for m in moduli)
    card = (
        "List the numbers that fit the largest divisor, and keep the first that fits the next.",
    )
    prompt = f"A rank is below {size}, and {facts}. What is it?"
    return Exercise(
        prompt, "numbers", frozenset([(rank,)]), str(rank), tuple(s.text for s in steps), card
    )


def _polynomial(level: int, stream: Stream) -> Exercise:
    sigma, t = [(5, 2), (7, 2), (11, 2), (5, 3), (7, 3)][level]
    array = OrthogonalArray(sigma, t)
    row = stream.between(sigma ** (t - 1), sigma**t - 1)
    first, stride = (1, 1) if level in (0, 3) else (stream.between(1, 2), 1 + (level == 2))
    columns = [first + stride * k for k in range(t)]
    values = [array.entry(row, j) for j in columns]
    step = interpolation(array, list(zip(columns, values, strict=True)))
    told = ", ".join(f"P({j}) = {value}" for j, value in zip(columns, values, strict=True))
    prompt = f"P(j) = {polynomial(t)} mod {sigma}, and {told}. Find {', '.join('abc'[:t])}."
    card = (
        "Take each equation from the next: the last letter drops out.",
        f"To divide mod {sigma}, add {sigma} until the division comes out even.",
    )
    answer = ",".join(map(str, step.answer))
    return Exercise(prompt, "numbers", frozenset([step.answer]), answer, (step.text,), card)


def _signs(level: int, stream: Stream) -> Exercise:
    board = Board(Mod3((7, 7)))
    while True:
        puzzle = Puzzle(
            board, walk=wander(board, 3 + level, stream), ask="signs", show_map=level < 2
        )
        if len(set(puzzle.colors)) > 1:
            return question(puzzle)


def _known(level: int, stream: Stream) -> Exercise:
    lattice = Lattice([(3, 2), (3, 3), (4, 3), (5, 4), (6, 4)][level], directed=False)
    # Settled first, so that yes and no are equally likely. A no has just one twin to find.
    ends = 1 + stream.below(2)
    while True:
        board = deal_colors(lattice, draw_terrain("maze", lattice, stream), 4, stream)
        puzzle = Puzzle(board, walk=wander(board, 3 + level // 2, stream), ask="count")
        if question(puzzle).answers == {(ends,)}:
            return question(replace(puzzle, ask="known"))


DRILLS = {
    "split": Skill("Best move", "which move splits the candidates?", best_split),
    "locate": Skill("Find the end", "find a short walk on the map", walks_end),
    "plan": Skill("Plan ahead", "moves that tell all of them apart", sure_plan),
    "known": Skill("Twin walks", "can a walk's end be known?", _known, ("can-it-be-known",)),
    "blank": Skill("Blank tile", "which color can it take?", missing_color, _PAINTINGS),
    "clash": Skill("Find the clash", "which two colors touch twice?", repeated_pair, _PAINTINGS),
    "pair": Skill("There and back", "one link's colors, by div and mod", _pair, ("no-map",)),
    "trace": Skill("Directions", "which way each color goes", _trace, ("head-start", "trace")),
    "remainders": Skill(
        "Remainders", "a number from its remainders", _remainders, ("two-remainders",)
    ),
    "polynomial": Skill("Polynomials", "a curve from its points", _polynomial, ("two-points",)),
    "signs": Skill("Signs", "up or down, from three colors", _signs, ("mod3",)),
}
SKILLS = tuple(DRILLS)
