"""Digits as odometers: one for each lower end, geared together by the walk between them."""

import string
from typing import Self

from msgspec import structs

from blindwalk.lattice.notation import spell_node
from blindwalk.schemes.numbers import digits
from blindwalk.schemes.reasoning import plus
from blindwalk_tui.art.figures.array import array_scheme
from blindwalk_tui.art.figures.figure import (
    ACROSS,
    UPRIGHT,
    WIDTH,
    Figure,
    Sighting,
    Slate,
    tick,
)
from blindwalk_tui.art.lines import Line, beside, line, padded

_WHEEL_COLUMNS = 6


class Odometer(Figure, frozen=True):
    """For `colord` with t = 2. `rank` is where the first of the two stands."""

    rank: int = 0

    @property
    def controls(self) -> dict[int, str]:
        """One for each wheel."""
        return {ACROSS: "roll b", UPRIGHT: "roll a"} if self.clues.sightings else {}

    def nudged(self, control: int, by: int) -> Self:
        """Rolled on or back, by one of either digit."""
        sigma = array_scheme(self.clues).array.sigma
        return structs.replace(
            self, rank=(self.rank + by * (1 if control == ACROSS else sigma)) % sigma**2
        )

    @property
    def fits(self) -> bool:
        """Whether both odometers give the colors that were seen."""
        sightings = self.clues.sightings[:2]
        return len(sightings) == 2 and all(all(self._agreement(seen)) for seen in sightings)

    def lines(self) -> list[Line]:
        """The odometers side by side, each over what it would show."""
        panels = list(map(self._panel, self.clues.sightings[:2]))
        if not panels:
            return [line(("Each color will set up an odometer.", "dim"))]
        first = [padded(row, WIDTH // 2) for row in panels[0]]
        lines = beside(first, panels[1], 0) if len(panels) > 1 else first
        if self.fits:
            node = spell_node(self.clues.scheme.lattice.node(self.rank))
            lines += [(), line((f"It fits: step 1's lower end is {node}.", "good"))]
        return lines

    def _rank_of(self, seen: Sighting) -> int:
        sigma = array_scheme(self.clues).array.sigma
        return (self.rank + self.clues.rank_gap(seen)) % (sigma * sigma)

    def _agreement(self, seen: Sighting) -> tuple[bool, bool]:
        """Whether its value is the one seen, and whether its odd digits are."""
        scheme, rank = array_scheme(self.clues), self._rank_of(seen)
        value = scheme.array.entry(rank, scheme.heading(seen.color) + 1)
        same_odd = scheme.array.parities(rank) == scheme.parities(seen.color)
        return value == seen.color % scheme.array.sigma, same_odd

    def _panel(self, seen: Sighting) -> list[Line]:
        scheme, rank, gap = array_scheme(self.clues), self._rank_of(seen), self.clues.rank_gap(seen)
        sigma, column = scheme.array.sigma, scheme.heading(seen.color) + 1
        wheels = dict(zip(string.ascii_lowercase, digits(rank, sigma, 2), strict=False))
        odd = "".join(letter for letter, digit in wheels.items() if digit % 2) or "none"
        same_value, same_odd = self._agreement(seen)
        wrapped = self.rank % sigma + gap % sigma >= sigma
        return [
            line((f"Step {seen.step}'s lower end", "title")),
            line(f"rank {self.rank} {plus(gap)} = {rank}" if gap else f"rank {rank}"),
            (),
            *_wheels(wheels, sigma),
            line(("b has wrapped", "gold")) if wrapped else (),
            line(tick(same_value), f" P({column}) = {scheme.array.entry(rank, column)}"),
            line((f"  you saw {seen.color % sigma}", "dim")),
            line(tick(same_odd), f" odd: {odd}"),
            line((f"  you saw {scheme.parts(seen.color)['odd']}", "dim")),
        ]


def _wheels(wheels: dict[str, int], sigma: int) -> list[Line]:
    """Each digit in a window, between the next and the last."""
    slate = Slate()
    for place, (letter, digit) in enumerate(wheels.items()):
        left = _WHEEL_COLUMNS * place
        for row, text in enumerate([f"┌─{letter}─┐", "│   │", "│   │", "│   │", "└───┘"]):
            slate.put(row, left, text, "dim")
        slate.put(1, left + 2, str((digit + 1) % sigma), "faint")
        slate.put(2, left + 1, f" {digit} ", "chosen")
        slate.put(3, left + 2, str((digit - 1) % sigma), "faint")
    return slate.lines()
