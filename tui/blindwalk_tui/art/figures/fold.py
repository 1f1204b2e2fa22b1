"""Color2 on a corridor that is folded into rows: one way tells the row, the other the column."""

from typing import Self

from msgspec import structs

from blindwalk.schemes.color2 import Color2
from blindwalk_tui.art.figures.figure import ACROSS, Figure, Slate
from blindwalk_tui.art.lines import Line, line
from blindwalk_tui.art.themes import hue

_MARGIN, _PITCH = 4, 3
_ROW_HUE, _COLUMN_HUE = 0, 1
# The corridor to try widths on, and those at which it fits the figure.
_SAMPLE_NODES = 36
_NARROWEST, _WIDEST = 3, 12


class Fold(Figure, frozen=True):
    """For `color2` on a corridor of at most 100 nodes."""

    def lines(self) -> list[Line]:
        """The row and the column last seen are lit. Only the first node of each is numbered."""
        scheme, slate = self.clues.scheme, Slate()
        assert isinstance(scheme, Color2)
        told = {scheme.heading(color): color % scheme.s for color in self.clues.colors}
        for x in range(scheme.lattice.size):
            row, column = divmod(x, scheme.s)
            in_row, in_column = row == told.get(0), column == told.get(1)
            ink = "dim"
            if in_row and in_column:
                ink = "alert"
            elif in_row or in_column:
                ink = hue(_ROW_HUE if in_row else _COLUMN_HUE, "lit")
            label = "•" if row and column else str(x)
            slate.put(row, _MARGIN + _PITCH * column, f"{label:>2} ", ink)
        return [
            (),
            line((f"    The corridor, in rows of {scheme.s}", "title")),
            (),
            *slate.lines(),
            (),
            line(("    → lights a row", hue(_ROW_HUE, "label"))),
            line(("    ← lights a column", hue(_COLUMN_HUE, "label"))),
        ]


class Refold(Figure, frozen=True):
    """A short corridor, whatever the board, to fold into rows of any `width`."""

    width: int = _WIDEST

    @property
    def controls(self) -> dict[int, str]:
        """Shorter rows, or longer."""
        return {ACROSS: "shorter or longer rows"}

    def nudged(self, control: int, by: int) -> Self:
        """With one node more or less in a row."""
        return structs.replace(self, width=min(max(_NARROWEST, self.width + by), _WIDEST))

    def lines(self) -> list[Line]:
        """The nodes, with a patch of color for each row and each column."""
        slate, rows = Slate(), -(-_SAMPLE_NODES // self.width)
        for row in range(rows):
            slate.put(1 + row, 0, " → ", hue(row, "lit"))
        for column in range(self.width):
            slate.put(0, _MARGIN + _PITCH * column, " ← ", hue(rows + column, "lit"))
        for x in range(_SAMPLE_NODES):
            row, column = divmod(x, self.width)
            slate.put(1 + row, _MARGIN + _PITCH * column, f"{x:>2}", "dim")
        total = (f"{rows + self.width} colors", "key")
        return [
            line((f"A corridor of {_SAMPLE_NODES} nodes", "title")),
            line(f"{rows} rows + {self.width} columns = ", total),
            (),
            *slate.lines(),
        ]
