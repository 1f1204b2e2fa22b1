"""Families of generated puzzles, each boiled down to one digest.

This module also runs on release 0.1.0, which is where the values in pinned_sweeps.txt come from.
"""

import hashlib
import itertools
import tempfile
import warnings
from dataclasses import replace
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from blindwalk import InputWarning, Preset, from_id, generate, read_puzzles
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.generator.ids import token_of
from blindwalk.kinds.walk.generator.grading import grade
from blindwalk.kinds.walk.puzzle import FAMILIES, MODES
from blindwalk.trainer.daily import OPEN_WEEK, daily_puzzle
from tests.commands.running import output

SEEDS_PER_PRESET = 12
# A board as its ID spells it, and the endings tried on it: mode, difficulty, n for no map.
CUSTOM_IDS = {
    "c2-5x5": "sa se sm",
    "c3-7x7": "sa sm sh",
    "c4-6x5": "sa se sm fa fh fx",
    "c3-4x4": "fa",
    "c3-12": "sa se fa",
    "c4-3x3x3": "sa se fa",
    "c4-2x2x2x2": "sa fa",
    "c4-40x40": "sa fa",
    "c3-70x70": "sa",
    "color2-9x9-t4": "sa se sm sh fa fe fm fh fx san fan sen fen",
    "color2-4x4x3-t6": "sa sm fa fm san fan",
    "color2-1000000x1000000-t4": "sa fa sh fh",
    "colord-9x9-t2": "sa fa fe san fxn",
    "colord-5x6x7-t3": "fa fan sxn",
    "residue-9x9-t4": "sa sm fa fm fx fan",
    "residue-9x7-t2": "sa se fa fe fan shn",
    "residue-8x8-t1": "sa fa fan",
    "residue-100x100-t3": "sa fxn",
    "corner-8x8-t2": "sa se fa fan sen",
    "corner-6x6x6-t2": "fa fan sxn",
    "undircolor-9x9-t2": "sa fa fxn",
    "undircolor-7x7-t1": "sa fa fan",
    "mod3-5x5": "sa sm",
}
FILES = {
    "rooms.txt": "....#....\n.##...#..\n..#.#....\n#......#.\n...##....\n",
    "ring.txt": ".......\n.#####.\n.#####.\n.......\n",
    "board.json": '{"scheme": "residue", "shape": [7, 6], "walls": [[2, 2], [3, 2], [5, 4]]}',
}
FLAGS = [
    f"{board} --mode {mode} {difficulty}".strip()
    for board in (
        "--map rooms.txt",
        "--map ring.txt",
        "--map rooms.txt --scheme color2",
        "--map rooms.txt --scheme residue -t 3",
        "--map rooms.txt --scheme corner --no-map",
        "--graph board.json",
        "--shape 4x4",
    )
    for mode in MODES
    for difficulty in ("", "--difficulty easy")
] + [
    "--map rooms.txt --colors 2",
    "--family race --dimensions 3 --count 4",
    "--scheme color2 --difficulty medium --count 4",
]


def digest(puzzles):
    """Of all that a player is dealt, and of the measures behind each grade."""
    found = hashlib.sha256()
    for puzzle in puzzles:
        board = puzzle.board
        exits = board.exits.tolist() if board.lattice.size <= 20_000 else None
        secret = puzzle.start, puzzle.walk, puzzle.colors
        rules = puzzle.steps_allowed, puzzle.show_map, puzzle.par and tuple(puzzle.par)
        labels = puzzle.id, puzzle.title, puzzle.difficulty
        work = puzzle.by_decoder and grade(puzzle).arithmetic
        found.update(repr((board.lattice.shape, exits, secret, rules, labels, work)).encode())
    return found.hexdigest()[:16]


def _preset(preset):
    return [generate(preset, f"sweep {n}") for n in range(SEEDS_PER_PRESET)]


def _custom(board):
    endings = CUSTOM_IDS[board].split()
    return [from_id(f"bw1-{board}-{ending}-{token_of(ending)}") for ending in endings]


def _exported(flags):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in FILES.items():
            (folder / file).write_text(text)
        words = [folder / word if word in FILES else word for word in flags.split()]
        (folder / "out.jsonl").write_text(output("export --format jsonl --seed a", *words))
        return read_puzzles(folder / "out.jsonl")


def _released_daily(day):
    """From 2026-12-28 the daily rotates, but the IDs that 0.1.0 gives for those days still hold."""
    if day < date(2026, 12, 28):
        return daily_puzzle(day)
    return replace(generate(OPEN_WEEK[day.weekday()], f"daily {day}"), title=f"Daily {day}")


def _dailies(first):
    return [_released_daily(first + timedelta(days)) for days in range(28)]


SWEEPS = {
    **{
        f"preset {family} {mode} {d} {level}": partial(_preset, Preset(family, mode, level, d))
        for family, mode, d, level in itertools.product(FAMILIES, MODES, (2, 3), DIFFICULTIES)
    },
    **{f"custom {board}": partial(_custom, board) for board in CUSTOM_IDS},
    **{f"export {flags}": partial(_exported, flags) for flags in FLAGS},
    **{f"daily {day}": partial(_dailies, day) for day in (date(2026, 12, 20), date(2028, 2, 15))},
}


def sweep_digest(name):
    with warnings.catch_warnings(action="ignore", category=InputWarning):
        return digest(SWEEPS[name]())
