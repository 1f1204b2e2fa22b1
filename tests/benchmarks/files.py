"""The memory that a whole process takes to read and check a long list of edges."""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.measure import Row
from tests.benchmarks.processes import peak_megabytes
from tests.terminal import GAME

EDGES = 300_000


def named(colors):
    """Random edges. With 10,000 colors, the pairs that share one are near the checker's limit."""
    draw = random.Random(1).randrange
    for edge in range(EDGES):
        yield f"room{draw(EDGES // 3)}", f"room{draw(EDGES // 3)}", f"c{edge % colors}"


def ring():
    """Not observable, and the witness goes all the way round."""
    for edge in range(EDGES):
        yield f"room{edge}", f"room{(edge + 1) % EDGES}", f"c{edge % 10_000}"


def lattice(colors):
    side = round((EDGES / 2) ** 0.5) + 1
    links = (
        ([x, y], [x + dx, y + dy])
        for x in range(side)
        for y in range(side)
        for dx, dy in ((1, 0), (0, 1))
        if max(x + dx, y + dy) < side
    )
    for edge, (tail, head) in enumerate(links):
        yield tail, head, edge % colors


def as_csv(edges, file):
    file.write("from,to,color\n")
    file.writelines(f'"{tail}","{head}",{color}\n' for tail, head, color in edges)


def as_json(edges, file):
    file.write('{"edges": [')
    for number, (tail, head, color) in enumerate(edges):
        file.write(",\n" if number else "\n")
        file.write(json.dumps({"from": tail, "to": head, "color": color}))
    file.write("]}\n")


def memory():
    lists = {
        "named nodes, a color each": (as_csv, named(EDGES)),
        "named nodes, 9 million pairs": (as_csv, named(10_000)),
        "a ring of named nodes, 9 million pairs": (as_csv, ring()),
        "a lattice, a color each": (as_csv, lattice(EDGES)),
        "a lattice, 9 million pairs": (as_csv, lattice(10_000)),
        "a lattice in JSON": (as_json, lattice(EDGES // 3)),
    }
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges")
        for name, (write, edges) in lists.items():
            with path.open("w") as file:
                write(edges, file)
            line = [sys.executable, "-c", GAME, "check", "--json", "--graph", path]
            with tempfile.TemporaryFile() as answer:
                with subprocess.Popen(line, stdout=answer, stderr=subprocess.DEVNULL) as check:
                    peak = peak_megabytes(check)
                answer.seek(0)
                assert answer.read(13) == b'{"observable"', name
            what = f"peak memory, checking 300,000 edges ({name}), beside its limit"
            yield Row(what, peak, 200, 1, "MB")
