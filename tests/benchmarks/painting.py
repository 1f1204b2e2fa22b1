"""A stroke and its verdict, beside a key that only moves the cursor, in a pseudo-terminal."""

import itertools
import json
import statistics
import tempfile
import time
from pathlib import Path

from blindwalk import Lattice
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.kinds.catalog import any_json, generate_any
from blindwalk.kinds.painting.fewest import FEWEST
from blindwalk.kinds.painting.generator import FILL_FAMILIES, Fill
from blindwalk.kinds.painting.outline import BLANK, Outline
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from tests.benchmarks.measure import Row
from tests.benchmarks.processes import until
from tests.terminal import Terminal

ROUNDS = 24


def repaint(terminal, key, quiet):
    """Seconds from the key to the last byte before a quiet spell. None if nothing changed."""
    start, end = time.perf_counter(), None
    terminal.send(key)
    while terminal.read(quiet if end else 0.1):
        end = time.perf_counter()
    return end and end - start


def stroke_and_move(puzzle, quiet=0.02):
    """Paints a blank in colors that differ each round, so that no verdict is remembered."""
    with tempfile.TemporaryDirectory() as home:
        path = Path(home, "painting.json")
        path.write_text(json.dumps(any_json(puzzle)))
        arguments = "paint", str(path), "--no-animation"
        with Terminal(*arguments, env={"BLINDWALK_HOME": home}) as terminal:
            until(terminal, b"paints", b"quit")
            while terminal.read(0.2):
                pass
            strokes, moves = [], []
            for number in range(min(ROUNDS, puzzle.start.count(BLANK) - 1)):
                color = str(number * 2 % min(puzzle.colors or 3, 9) + 1)
                strokes.append(repaint(terminal, color, quiet))
                moves.append(repaint(terminal, "\t", quiet))
    return [statistics.median(filter(None, times)) for times in (strokes, moves)]


def verdicts():
    recipes = itertools.product(FILL_FAMILIES, DIFFICULTIES)
    shipped = [generate_any(Fill(*recipe), "a") for recipe in recipes]
    shipped += [fewest.puzzle for fewest in FEWEST]
    timed = {puzzle.id: stroke_and_move(puzzle) for puzzle in shipped}
    worst = max(timed, key=lambda name: timed[name][0] / timed[name][1])
    what = f"a stroke and its verdict on the slowest shipped board (`{worst}`), beside a plain key"
    yield Row(what, *timed[worst], 5)
    # All one color, which gives the checker the most pairs.
    outline = Outline(Lattice((16, 16)), 4)
    start = (BLANK,) * 100 + (0,) * (len(outline.sites) - 100)
    _, busy = stroke_and_move(PaintPuzzle(outline, start=start), quiet=0.005)
    _, idle = stroke_and_move(PaintPuzzle(outline), quiet=0.02)
    yield Row("a plain key while 16×16 is checked, beside one while it is not", busy, idle, 5)
