"""How often thoughtless play makes par, and how long the puzzles with ghosts take to make."""

import functools
import statistics
import tempfile
import time

from blindwalk import Preset, generate
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.careful.generator import CarefulRecipe
from blindwalk.kinds.catalog import generate_any
from blindwalk.kinds.plan.generator import PlanRecipe
from tests.benchmarks.measure import Row, Share
from tests.benchmarks.processes import time_to_screen
from tests.kinds.ghosts import reference

SEEDS = range(100)


@functools.cache
def timed(recipe):
    """(puzzle, seconds) for each seed."""
    made = []
    for seed in SEEDS:
        start = time.perf_counter()
        made.append((generate_any(recipe, seed), time.perf_counter() - start))
    return made


def making():
    with tempfile.TemporaryDirectory() as home:
        launch = statistics.median(time_to_screen(home, b"step 0") for _ in range(11))
    for name, recipe, launches in ("careful walk", CarefulRecipe, 3), ("Plan", PlanRecipe, 6):
        for difficulty in DIFFICULTIES:
            slow = statistics.quantiles([t for _, t in timed(recipe(difficulty))], n=20)[-1]
            yield Row(
                f"making a {name}, {difficulty}, 95th percentile, beside a launch",
                slow,
                launch,
                launches,
            )


def open_chance(puzzle, is_greedy):
    """The same two players in Deduce, where a bump is a step like any other."""
    board = puzzle.board

    @functools.cache
    def parts(nodes, move):
        found = {}
        for node in nodes:
            color = board.color(node, move)
            found.setdefault(color, set()).add(node if color is None else board.step(node, move))
        return {color: frozenset(part) for color, part in found.items()}

    def chance(nodes, you, steps, last):
        if len(nodes) == 1 or not steps:
            return float(len(nodes) == 1)
        moves = [move for move in range(4) if last is None or move != (last + 2) % 4]
        if is_greedy:
            largest = [max(map(len, parts(nodes, move).values())) for move in range(4)]
            moves = [move for move in range(4) if largest[move] == min(largest)]
        total = 0
        for move in moves:
            color = board.color(you, move)
            there = you if color is None else board.step(you, move)
            total += chance(parts(nodes, move)[color], there, steps - 1, move)
        return total / len(moves)

    anywhere = frozenset(map(board.node, board.ranks().tolist()))
    return chance(anywhere, puzzle.start, puzzle.par.steps, None)


def thoughtless():
    players = ("random", reference.random_moves, 0.1), ("greedy", reference.greedy_moves, 0.2)
    for difficulty in DIFFICULTIES[1:]:
        careful = [puzzle for puzzle, _ in timed(CarefulRecipe(difficulty))]
        deduce = [generate(Preset("deduce", "steer", difficulty), seed) for seed in SEEDS]
        for name, habit, under in players:
            ours = statistics.mean(
                reference.chance(one.board, frozenset(one.starts), one.start, one.par.steps, habit)
                for one in careful
            )
            theirs = statistics.mean(open_chance(one, name == "greedy") for one in deduce)
            what = f"{name} moves make par in a careful walk, {difficulty}, beside Deduce"
            yield Share(what, ours, theirs, under)
