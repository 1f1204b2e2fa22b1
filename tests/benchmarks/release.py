"""Commands beside the same in release 0.1.0, which is taken from this repository's history."""

import compileall
import os
import random
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from tests.benchmarks.measure import Row, medians
from tests.boards import scheme_board

RELEASE = "ccc16d3"
ROOT = Path(__file__).parents[2]
PACKAGES = {
    "blindwalk": "core/blindwalk",
    "blindwalk_tui": "tui/blindwalk_tui",
    "blindwalk_puzzles": "puzzles",
}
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


@contextmanager
def released(commit):
    """The environment in which Python imports that commit's packages, compiled as by pip."""
    with tempfile.TemporaryDirectory() as folder:
        for name, path in PACKAGES.items():
            line = ["git", "archive", f"--prefix={name}/", f"{commit}:{path}"]
            archive = subprocess.check_output(line, cwd=ROOT)
            subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
        compileall.compile_dir(folder, quiet=1)
        yield os.environ | {"PYTHONPATH": folder}


def timed_decode(env, colors):
    """What the command prints in that environment, and its processor seconds for each step."""
    line = [sys.executable, "-c", TIMED_DECODE, env.get("PYTHONPATH", ""), *map(str, colors)]
    done = subprocess.run(line, env=env, capture_output=True, check=True)
    *_, answer, taken = done.stdout.splitlines()
    return answer, float(taken) / len(colors)


def decode():
    board, rng, walk = scheme_board("mod3", (1000, 1000)), random.Random(1), [(500, 500)]
    for _ in range(STEPS):
        walk.append(board.step(walk[-1], rng.choice(board.moves)))
    colors, answers = board.read(walk), set()

    def per_step(env):
        answer, taken = timed_decode(env, colors)
        answers.add(answer)
        return taken

    with released(RELEASE) as env:
        times = medians(partial(per_step, os.environ), partial(per_step, env), rounds=3)
    assert len(answers) == 1, answers
    yield Row("`decode` with `mod3` on 1000×1000, a step, beside release 0.1.0", *times, 1 / 10)
