"""The paper's theorem as a chart: for each t, the colors that are needed and those that do."""

import math
from typing import Self

from msgspec import structs

from blindwalk.schemes import make_scheme
from blindwalk.schemes.bounds import count_blocks
from blindwalk.schemes.numbers import ceil_root
from blindwalk_tui.art.figures.figure import ACROSS, UPRIGHT, Confirmation
from blindwalk_tui.art.lines import Line, line

_WALK = "→↑←↓"
_MOST_T = len(_WALK)
_MOST_TENFOLDS = 4
_LONGEST_BAR = 38


class Theorem(Confirmation, frozen=True):
    """For a directed scheme in the plane. It has a row for each t up to `t`."""

    t: int = 1

    @property
    def controls(self) -> dict[int, str]:
        """Lower t, or raise it."""
        return {UPRIGHT: "lower or raise t"}

    def nudged(self, control: int, by: int) -> Self:
        """With one direction more or less."""
        return structs.replace(self, t=min(max(1, self.t + by), _MOST_T))

    def showing(self, answer: int) -> Self:
        """At that t."""
        return structs.replace(self, t=answer)

    def lines(self) -> list[Line]:
        """The chart as far as this t."""
        shape = self.clues.scheme.lattice.shape
        return _chart(shape, self.t, last_t=self.t, most_colors=_enough(shape, 1))


class Growth(Confirmation, frozen=True):
    """The whole chart, for the board made ten times larger, `tenfolds` times over."""

    tenfolds: int = 0

    @property
    def controls(self) -> dict[int, str]:
        """A smaller board, or a larger."""
        return {ACROSS: "fewer or more nodes"}

    def nudged(self, control: int, by: int) -> Self:
        """With ten times as many nodes, or a tenth."""
        return structs.replace(self, tenfolds=min(max(0, self.tenfolds + by), _MOST_TENFOLDS))

    def showing(self, answer: int) -> Self:
        """With that many times the nodes."""
        return structs.replace(self, tenfolds=round(math.log10(answer)))

    def lines(self) -> list[Line]:
        """On one scale for all sizes, so that the bars are seen to grow."""
        most_colors = _enough(self._shape(_MOST_TENFOLDS), 1)
        return _chart(self._shape(self.tenfolds), self.clues.scheme.t, _MOST_T, most_colors)

    def _shape(self, tenfolds: int) -> tuple[int, int]:
        """The sides take turns to grow."""
        width, height = self.clues.scheme.lattice.shape
        return width * 10 ** ((tenfolds + 1) // 2), height * 10 ** (tenfolds // 2)


def _chart(shape: tuple[int, ...], chosen_t: int, last_t: int, most_colors: int) -> list[Line]:
    """A bar for each t up to `last_t`, over where the figures for `chosen_t` come from."""
    blocks, bars = count_blocks(shape), []
    for t in range(1, last_t + 1):
        needed, enough = ceil_root(blocks, t), _enough(shape, t)
        short, long = (round(_LONGEST_BAR * math.log(n, most_colors)) for n in (needed, enough))
        figures = f"t = {t} {_WALK[:t]:<4}{needed:>13,}{enough:>15,}"
        bars.append(line((figures, "key" if t == chosen_t else "dim")))
        bars.append(line(("█" * short, "bad"), ("░" * (long - short), "good")))
    product = "×".join([f"{ceil_root(blocks, chosen_t):,}"] * chosen_t)
    return [
        line((f"Colors for {math.prod(shape):,} nodes", "title")),
        line(("█ needed".rjust(23), "bad"), ("░ enough".rjust(15), "good")),
        *bars,
        *[()] * (2 * _MOST_T - len(bars)),
        line(("A bar's length counts the digits.", "dim")),
        (),
        line(("█ ", "bad"), f"{product} sequences"),
        line(f"  just cover {blocks:,} blocks."),
        line(("░ ", "good"), "A rule of stripes, like color2,"),
        line(f"  does it with {_enough(shape, chosen_t):,} colors."),
    ]


def _enough(shape: tuple[int, ...], t: int) -> int:
    return make_scheme("residue", shape, t).palette.size
