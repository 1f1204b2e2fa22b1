"""`schemes`: the colors used on one shape, beside the fewest that any coloring could have."""

from contextlib import suppress
from typing import Annotated, Any

import typer

from blindwalk.errors import InputError
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.notation import parse_shape
from blindwalk.schemes import SCHEMES, make_scheme
from blindwalk.schemes.bounds import counting_bound, lower_bound
from blindwalk.schemes.scheme import Scheme
from blindwalk_tui.art.lines import line
from blindwalk_tui.board_options import lattice_kind
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.board_flags import FLAGS
from blindwalk_tui.commands.output import Printer, print_json

_MOST_COUNTED = 2**18
_HEADER = "lattice", "t", "scheme", "colors", "lower bound", "Theorem 1"
_ALIGNMENT = "<><>>>"


def run(
    context: typer.Context,
    shape: Annotated[str, FLAGS["shape"]] = "16x16",
    t: Annotated[int | None, FLAGS["t"]] = None,
    kind: Annotated[str | None, FLAGS["lattice"]] = None,
    as_json: flags.Json = False,
    ascii: flags.Ascii = False,
) -> None:
    """Compare the colors that each scheme uses.

    \b
    Examples:
      blindwalk schemes --shape 16x16
      blindwalk schemes --shape 16x16 --lattice hexagonal -t 3
    """
    lattice = Lattice(parse_shape(shape), kind=lattice_kind(kind))
    schemes = _schemes_on(lattice, t)
    schemes.sort(
        key=lambda scheme: (scheme.tiles, not scheme.directed, not scheme.locates, scheme.t)
    )
    rows = list(map(_row, schemes))
    if as_json:
        print_json(rows)
        return
    table = [_HEADER, *map(_cells, schemes, rows)]
    if not any(map(_theorem_holds, schemes)):
        table = [cells[:-1] for cells in table]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    printer = Printer(flags.look(context, ascii))
    printer.say(f"Colors on the {lattice} board, beside the fewest that could do\n", "title")
    for number, cells in enumerate(table):
        padded = (f"{c:{side}{w}}" for c, side, w in zip(cells, _ALIGNMENT, widths, strict=False))
        printer.lines([line(("  ".join(padded).rstrip(), "text" if number else "dim"))])


def _schemes_on(lattice: Lattice, only_t: int | None) -> list[Scheme]:
    wanted = range(1, lattice.headings + 1) if only_t is None else [lattice.require_t(only_t)]
    schemes = []
    for name, kind in SCHEMES.items():
        if lattice.kind not in kind.lattices:
            continue
        # The default always exists, so a shape that no scheme can take is reported here.
        default = make_scheme(name, lattice.shape, None, lattice.kind)
        if kind.locates:
            for t in wanted:
                with suppress(InputError):
                    schemes.append(make_scheme(name, lattice.shape, t, lattice.kind))
        elif only_t is None:
            schemes.append(default)
    return schemes


def _theorem_holds(scheme: Scheme) -> bool:
    """Theorem 1 is about the edges of a square lattice.

    It counts walks of t steps, but an undirected walk needs two links even for t = 1.
    """
    if scheme.tiles or scheme.lattice.kind != "square":
        return False
    return scheme.directed or scheme.t > 1


def _row(scheme: Scheme) -> dict[str, Any]:
    exact = scheme.lattice.size <= _MOST_COUNTED
    bound = counted = None
    if scheme.locates:
        counted = counting_bound(scheme.lattice, scheme.t, scheme.tiles)
        if _theorem_holds(scheme):
            bound = lower_bound(scheme.lattice.shape, scheme.t)
        else:
            bound = float(counted)
    return {
        "scheme": scheme.name,
        "directed": scheme.directed,
        "t": scheme.t if scheme.locates else None,
        "colors": Board(scheme).colors_used if exact else scheme.palette.size,
        "exact": exact,
        "bound": bound,
        "counting_bound": counted,
        "lattice": scheme.lattice.kind,
        "tiles": scheme.tiles,
    }


def _cells(scheme: Scheme, row: dict[str, Any]) -> tuple[str, ...]:
    lattice = "directed" if row["directed"] else "undirected"
    if scheme.tiles:
        lattice = "tiles"
    colors = f"{row['colors']:,}" if row["exact"] else f"≤ {row['colors']:,}"
    if row["t"] is None:
        return lattice, "-", row["scheme"], colors, "signs only", ""
    theorem = f"{row['bound']:,.1f}" if _theorem_holds(scheme) else "-"
    return lattice, str(row["t"]), row["scheme"], colors, f"{row['counting_bound']:,}", theorem
