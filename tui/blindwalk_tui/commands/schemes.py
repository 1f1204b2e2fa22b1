"""`schemes`: colors used on one shape, beside Theorem 1's lower bound."""

from contextlib import suppress
from typing import Any

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.notation import parse_shape
from blindwalk.schemes import SCHEMES, lower_bound
from blindwalk.schemes.scheme import Scheme
from blindwalk_tui.art.lines import line
from blindwalk_tui.commands.output import Printer, print_json
from blindwalk_tui.options import LookOptions

_MOST_COUNTED = 2**18


def run(written: str, only_t: int | None, as_json: bool, look: LookOptions) -> None:
    lattice = Lattice(parse_shape(written))
    wanted = range(1, lattice.headings + 1) if only_t is None else [lattice.require_t(only_t)]
    rows = []
    for kind in SCHEMES.values():
        # The default always exists, so a shape that no scheme can take is reported here.
        kind(lattice.shape)
        for t in wanted if kind.locates else [None] * (only_t is None):
            with suppress(InputError):
                rows.append(_row(kind(lattice.shape, t)))
    rows.sort(key=lambda row: (not row["directed"], row["t"] or 99))
    if as_json:
        print_json(rows)
        return
    table = [("lattice", "t", "scheme", "colors", "lower bound")]
    for row in rows:
        bound = "signs only" if row["t"] is None else f"{row['bound']:,.1f}"
        colors = f"{'' if row['exact'] else '≤ '}{row['colors']:,}"
        table.append(
            (
                "directed" if row["directed"] else "undirected",
                str(row["t"] or "-"),
                row["scheme"],
                colors,
                bound,
            )
        )
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    printer = Printer(look)
    printer.say(f"Colors on the {lattice} board, beside the bound of Theorem 1\n", "title")
    for number, cells in enumerate(table):
        padded = (f"{c:{side}{w}}" for c, side, w in zip(cells, "<><>>", widths, strict=True))
        printer.lines([line(("  ".join(padded), "text" if number else "dim"))])


def _row(scheme: Scheme) -> dict[str, Any]:
    exact = scheme.lattice.size <= _MOST_COUNTED
    return {
        "scheme": scheme.name,
        "directed": scheme.directed,
        "t": scheme.t if scheme.locates else None,
        "colors": Board(scheme).colors_used if exact else scheme.palette.size,
        "exact": exact,
        "bound": lower_bound(scheme.lattice.shape, scheme.t) if scheme.locates else None,
    }
