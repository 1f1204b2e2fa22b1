"""Commands beside the same in release 0.1.0, which is taken from this repository's history."""

import os
import random
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from tests.benchmarks.measure import Row, medians
from tests.boards import scheme_board

RELEASE = "ccc16d3"
ROOT = Path(__file__).parents[2]
STEPS = 1000
# The first run loads the command. The second is timed, and colors its board afresh.
TIMED_DECODE = """
import sys, time
import blindwalk
from blindwalk_tui.cli import app
folder, *colors = sys.argv[1:]
assert blindwalk.__file__.startswith(folder)
for some in colors[:1], colors:
    start = time.process_time()
    app(["decode", "--scheme", "mod3", "--shape", "1000x1000", *some], standalone_mode=False)
print(time.process_time() - start)
"""


def timed_decode(folder, colors):
    """What the command in that checkout prints, and its processor seconds for each step."""
    path = os.pathsep.join(str(Path(folder, part)) for part in ("core", "tui"))
    line = [sys.executable, "-c", TIMED_DECODE, str(folder), *map(str, colors)]
    done = subprocess.run(
        line, env=os.environ | {"PYTHONPATH": path}, capture_output=True, check=True
    )
    *_, answer, taken = done.stdout.splitlines()
    return answer, float(taken) / len(colors)


def decode():
    board, rng, walk = scheme_board("mod3", (1000, 1000)), random.Random(1), [(500, 500)]
    for _ in range(STEPS):
        walk.append(board.step(walk[-1], rng.choice(board.moves)))
    colors, answers = board.read(walk), set()

    def per_step(folder):
        answer, taken = timed_decode(folder, colors)
        answers.add(answer)
        return taken

    with tempfile.TemporaryDirectory() as released:
        archive = subprocess.check_output(["git", "archive", RELEASE, "core", "tui"], cwd=ROOT)
        subprocess.run(["tar", "-x"], input=archive, cwd=released, check=True)
        times = medians(partial(per_step, ROOT), partial(per_step, released), rounds=3)
    assert len(answers) == 1, answers
    yield Row("`decode` with `mod3` on 1000×1000, a step, beside release 0.1.0", *times, 1 / 10)
