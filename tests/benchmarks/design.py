"""`design` against its targets. Run it as a module for the table in docs/reference/design.md."""

import sys
import time

from blindwalk import Lattice, design
from blindwalk.schemes import SCHEMES
from tests.benchmarks.measure import Row
from tests.boards import allowed_t, scheme_board

SECONDS = 5
# Each is (kind, shape, t), and its fewest colors.
OPTIMA = {
    ("directed", (2, 2), 2): 4,
    ("directed", (2, 2), 4): 3,
    ("directed", (3, 3), 2): 6,
    ("directed", (3, 3), 4): 5,
    ("undirected", (3, 3), 2): 8,
    ("undirected", (4, 4), 2): 11,
}
# The same, with the most colors that will do, where there is such a target.
LARGE = {
    ("directed", (16, 16), 1): 256,
    ("directed", (16, 16), 2): 35,
    ("directed", (16, 16), 3): None,
    ("directed", (16, 16), 4): None,
    ("undirected", (16, 16), 1): 64,
    ("undirected", (16, 16), 2): 56,
    ("undirected", (8, 8, 8), 3): None,
    ("tiles", (16, 16), 1): 35,
    ("tiles", (16, 16), 2): None,
}


def designed(kind, shape, t, seconds):
    """The result, and the seconds that it took with its check."""
    start = time.perf_counter()
    found = design(Lattice(shape, kind == "directed"), t, tiles=kind == "tiles", seconds=seconds)
    return found, time.perf_counter() - start


def name(kind, shape):
    return f"{kind} {Lattice(shape)}"


def targets():
    for (kind, shape, t), fewest in OPTIMA.items():
        found, seconds = designed(kind, shape, t, SECONDS)
        if (found.colors, found.optimal) != (fewest, True):
            seconds = float("inf")
        what = f"design proves {fewest} colors on {name(kind, shape)}, t = {t}, beside its limit"
        yield Row(what, seconds, SECONDS, 1)
    for (kind, shape, t), most in LARGE.items():
        if most is not None:
            found, _ = designed(kind, shape, t, SECONDS)
            what = f"design in {SECONDS} s on {name(kind, shape)}, t = {t}, beside its limit"
            yield Row(what, found.colors, most, 1, "colors")


def fewest_by_scheme(kind, shape, t):
    return min(
        scheme_board(scheme.name, shape, t).colors_used
        for scheme in SCHEMES.values()
        if (scheme.directed, scheme.tiles) == (kind == "directed", kind == "tiles")
        and scheme.locates
        and t in allowed_t(scheme.name, len(shape))
    )


def table(seconds):
    yield "| board | t | counting bound | best scheme | `design` | × bound | found by | proven |"
    yield "| --- " * 8 + "|"
    for kind, shape, t in [*OPTIMA, *LARGE]:
        bound = designed(kind, shape, t, 0)[0].lower_bound
        found, taken = designed(kind, shape, t, seconds)
        cells = [name(kind, shape), t, bound, fewest_by_scheme(kind, shape, t), found.colors]
        cells += [f"{found.colors / bound:.2f}", found.method]
        cells.append(f"in {taken:.2f} s" if found.optimal else "no")
        yield f"| {' | '.join(map(str, cells))} |"


if __name__ == "__main__":
    for line in table(float(sys.argv[1]) if sys.argv[1:] else 10):
        print(line, flush=True)
