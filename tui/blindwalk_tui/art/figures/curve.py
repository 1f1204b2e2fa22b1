"""A polynomial as its points on a σ×σ grid, to be moved until it passes through those seen."""

import itertools
import math
import string
from functools import cached_property
from typing import Self

from msgspec import structs

from blindwalk.lattice.notation import spell_node
from blindwalk.schemes.numbers import from_digits
from blindwalk.schemes.orthogonal_array import OrthogonalArray
from blindwalk_tui.art.figures.array import ArrayEntry, array_scheme, carried_note, entries_seen
from blindwalk_tui.art.figures.figure import ACROSS, DEEP, UPRIGHT, Figure, Slate
from blindwalk_tui.art.lines import Line, line

# From point to point of the grid, and the room for its ruler.
_COLUMNS, _ROWS, _MARGIN = 8, 2, 5
_CONTROLS = {UPRIGHT: "lift", ACROSS: "tilt", DEEP: "bend"}


class Curve(Figure, frozen=True, dict=True):
    """For `colord` with σ = 5, and t = 2 or 3.

    The `amounts` of lift, tilt and bend are Newton's coefficients, so that each leaves the curve
    where it is at the points that the ones before it have met.
    """

    amounts: tuple[int, ...] = (0, 0, 0)

    @property
    def controls(self) -> dict[int, str]:
        """One for each digit."""
        return dict(itertools.islice(_CONTROLS.items(), self._array.t))

    def nudged(self, control: int, by: int) -> Self:
        """Lifted, tilted or bent."""
        amounts = list(self.amounts)
        amounts[list(_CONTROLS).index(control)] += by
        return structs.replace(self, amounts=tuple(amounts))

    @cached_property
    def entries(self) -> list[ArrayEntry]:
        """The points to pass through."""
        return entries_seen(self.clues)

    @cached_property
    def digits(self) -> tuple[int, ...]:
        """The curve's coefficients, highest power first."""
        array = self._array
        seen = [entry.column for entry in self.entries]
        pivots = list(dict.fromkeys([*seen, *range(array.t)]))[: array.t]

        def height(column: int) -> int:
            terms = (
                amount * math.prod(column - pivot for pivot in pivots[:k])
                for k, amount in enumerate(self.amounts[: array.t])
            )
            return sum(terms) % array.sigma

        return array.interpolate([(column, height(column)) for column in pivots])

    @property
    def fits(self) -> bool:
        """Whether it passes through as many points as it has digits, and misses none.

        Given two points to spare, it may miss one, since no other curve can then do as well.
        """
        spare = len(self.entries) - self._array.t
        return spare >= 0 and len(self._missed) <= spare // 2

    @property
    def _missed(self) -> list[ArrayEntry]:
        return [entry for entry in self.entries if self._height(entry.column) != entry.value]

    def lines(self) -> list[Line]:
        """The grid, and the rank that the curve spells."""
        slate, scheme = Slate(), self.clues.scheme
        sigma = self._array.sigma
        self._draw_joins(slate)
        for column, value in itertools.product(range(sigma), repeat=2):
            slate.put(*self._cell(column, value), "+", "faint")
        for n in range(sigma):
            slate.put(self._cell(0, n)[0], 0, f"{n}│", "dim")
            slate.put(*self._cell(n, self._height(n)), "■", "key")
            name = scheme.heading_name(n - 1) if 1 <= n <= scheme.lattice.headings else ""
            slate.put(_ROWS * sigma, self._cell(n, 0)[1], f"{n}{name}", "dim")
        slate.put(_ROWS * sigma, 0, "j =", "dim")
        for entry in self.entries:
            row, column = self._cell(entry.column, entry.value)
            met = entry not in self._missed
            slate.put(row, column - 1, *(("[■]", "won") if met else (f"#{entry.step} ", "alert")))
        return [*slate.lines(), (), *self._reading(), carried_note(self.entries)]

    @property
    def _array(self) -> OrthogonalArray:
        return array_scheme(self.clues).array

    def _height(self, column: int) -> int:
        return int(self._array.evaluate(self.digits, column))

    def _cell(self, column: float, value: float) -> tuple[int, int]:
        """What goes off the top comes back at the bottom."""
        rows = _ROWS * self._array.sigma
        return rows - 1 - round(_ROWS * value) % rows, _MARGIN + round(_COLUMNS * column)

    def _draw_joins(self, slate: Slate) -> None:
        """A line climbs by its first digit. A bent curve takes the shorter way, up or down."""
        sigma = self._array.sigma
        for column in range(sigma - 1):
            rise = (self._height(column + 1) - self._height(column)) % sigma
            if self._array.t > 2 and 2 * rise > sigma:
                rise -= sigma
            for part in range(1, _COLUMNS):
                share = part / _COLUMNS
                place = self._cell(column + share, self._height(column) + rise * share)
                slate.put(*place, "•", "dim")

    def _reading(self) -> list[Line]:
        sigma, lattice = self._array.sigma, self.clues.scheme.lattice
        rank = from_digits(self.digits, sigma)
        named = zip(string.ascii_lowercase, self.digits, strict=False)
        digits = ", ".join(f"{letter} = {digit}" for letter, digit in named)
        if self._array.t == 2:
            digits = f"climbs by a = {self.digits[0]}, from b = {self.digits[1]}"
        else:
            digits = f"a×j×j + b×j + c, {digits}".replace(" = ", "=")
        powers = zip(self.digits[:-1], range(self._array.t - 1, 0, -1), strict=True)
        terms = [f"{sigma**power}×{digit}" for digit, power in powers]
        total = f"{' + '.join(terms)} + {self.digits[-1]} = {rank}"
        lines = [line(("P: ", "key"), digits), line(("Its rank: ", "key"), total)]
        if self.fits:
            step, node = self.entries[0].step, spell_node(lattice.node(rank))
            verdict = "All but one: the" if self._missed else f"It fits: step {step}'s"
            lines.append(line((f"{verdict} lower end is {node}.", "good")))
        return lines
