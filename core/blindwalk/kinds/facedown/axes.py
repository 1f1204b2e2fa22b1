"""The ends that fit under color2, where each axis is a puzzle of its own.

A card that goes up an axis tells a quotient, which is a stripe s wide. One that goes down tells a
remainder. The Pairing Lemma takes the two from one gap, but since the walk's shape is known, any
two will do: a stripe holds each remainder once.
"""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from msgspec import structs

from blindwalk.kinds.facedown.ends import (
    NEVER,
    Card,
    Ends,
    Room,
    Turned,
    room_size,
    shifted,
    show_range,
)
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.schemes.color2 import Color2
from blindwalk.schemes.decoding import Step
from blindwalk.schemes.reasoning import plus


class _Question(NamedTuple):
    """What a card asks of a coordinate: add `offset`, then div `s` if `divides`, or else mod."""

    divides: bool
    offset: int
    s: int

    def answer(self, value: int) -> int:
        quotient, remainder = divmod(value + self.offset, self.s)
        return quotient if self.divides else remainder

    def keep(self, values: range, answer: int) -> range:
        """The values that give this answer. They step by 1, or by s once a remainder is known."""
        if self.divides:
            low = answer * self.s - self.offset
            before, through = (
                len(range(values.start, n, values.step)) for n in (low, low + self.s)
            )
            return values[before:through]
        skipped = (answer - self.offset - values.start) % self.s
        if values.step == 1:
            return values[skipped :: self.s]
        return values[:0] if skipped else values

    def parts(self, values: range) -> set[range]:
        """What can be left of the values. Any part that is not here is like one that is."""
        samples = [values[0], values[-1]]
        if values[0] + self.s in values:
            samples.append(values[0] + self.s)
        return {self.keep(values, self.answer(value)) for value in samples}


@lru_cache(maxsize=8192)
def _needed(values: range, questions: frozenset[_Question]) -> int:
    """The fewest of these questions that are sure to leave one of the values."""
    if len(values) <= 1:
        return 0
    fewest = NEVER
    for question in questions:
        parts = question.parts(values)
        if values not in parts:
            fewest = min(fewest, 1 + max(_needed(part, questions) for part in parts))
    return fewest


class AxisEnds(Ends, frozen=True, dict=True):
    """The ends that fit on a color2 board.

    `values` are the coordinates that still fit, along each axis.
    """

    scheme: Color2
    values: Room

    @property
    def count(self) -> int:
        """How many ends fit: the product of how many values each axis has left."""
        return room_size(self.values)

    @property
    def first(self) -> Node:
        """The end of lowest rank, which has the least value along each axis."""
        return tuple(along[0] for along in self.values)

    def after(self, card: Card, color: int) -> "AxisEnds":
        """The ends that are left once this card shows this color. Only the card's axis narrows."""
        axis = self._axis(card)
        return self._with(
            axis, self._question(card).keep(self.values[axis], self.told(card, color))
        )

    def needed_after(self, card: Card) -> int:
        """The cards still needed after this one, at worst.

        It tries one of each sort of part that can be left.
        """
        axis = self._axis(card)
        parts = self._question(card).parts(self.values[axis])
        return max(self._with(axis, part).needed for part in parts)

    @cached_property
    def needed(self) -> int:
        """The fewest more cards that are sure.

        No card tells of two axes, so it is the sum over them.
        """
        return min(NEVER, sum(map(self._needed_along, range(len(self.values)))))

    def modulus_of(self, card: Card) -> int:
        """What a card's color is a remainder by: s going down its axis, and 1 going up."""
        return 1 if self._question(card).divides else self.scheme.s

    def tells(self, card: Card) -> str:
        """What a card tells of a coordinate of its link's root.

        Going up it is div s, and going down mod s.
        """
        divides, offset, s = self._question(card)
        return f"{shifted(AXES[self._axis(card)], offset)} {'div' if divides else 'mod'} {s}"

    def told(self, card: Card, color: int) -> int:
        """The value that a color tells, which is its place in its block of s."""
        return color % self.scheme.s

    def rule(self) -> list[str]:
        """What the cards tell, with a line for each axis: the arrows of its div and its mod."""
        arrows, d, s = self.scheme.lattice.arrows, self.scheme.lattice.d, self.scheme.s
        return [
            f"{arrows[axis]} {name} div {s}   {arrows[axis + d]} {name} mod {s}"
            for axis, name in enumerate(AXES[:d])
        ]

    def advice(self) -> list[str]:
        """Why so few cards are sure: one thought for each axis that is still in doubt."""
        return [self._advice(axis) for axis, along in enumerate(self.values) if len(along) > 1]

    def working(self, turned: Sequence[Turned]) -> list[Step]:
        """The arithmetic to the end, axis by axis.

        It uses a pair across one gap if there is one, and otherwise narrows.
        """
        steps = []
        for axis in range(len(self.values)):
            steps += self._working(axis, [one for one in turned if self._axis(one.card) == axis])
        return steps

    def ease(self, card: Card, turned: Sequence[Turned]) -> int:
        """How easy a card makes the sums.

        Best is to finish a pair across one gap, then to stay with an axis.
        """
        if any(self._pair(card, other) for other, _ in turned):
            return 3
        if any(self._axis(card) == self._axis(other) for other, _ in turned):
            return 2
        return int(any(self._pair(card, other) for other in self.cards))

    def _axis(self, card: Card) -> int:
        return self.scheme.lattice.axis(card.direction)

    def _question(self, card: Card) -> _Question:
        axis = self._axis(card)
        return _Question(card.direction == axis, card.offset[axis], self.scheme.s)

    def _questions(self, axis: int) -> frozenset[_Question]:
        return frozenset(self._question(card) for card in self.cards if self._axis(card) == axis)

    def _needed_along(self, axis: int) -> int:
        return _needed(self.values[axis], self._questions(axis))

    def _with(self, axis: int, along: range) -> "AxisEnds":
        return structs.replace(self, values=(*self.values[:axis], along, *self.values[axis + 1 :]))

    def _pair(self, card: Card, other: Card) -> bool:
        """Whether two cards cross one gap both ways."""
        axis = self._axis(card)
        opposite = other.direction == self.scheme.lattice.opposite(card.direction)
        return opposite and card.offset[axis] == other.offset[axis]

    def _advice(self, axis: int) -> str:
        lattice, s, name, values = self.scheme.lattice, self.scheme.s, AXES[axis], self.values[axis]
        up, down = lattice.arrows[axis], lattice.arrows[axis + lattice.d]
        if values.step > 1:
            return f"You have the remainder of {name}. Any {up} gives the stripe that it is in."
        if all(question.divides for question in self._questions(axis)):
            if len(values) > s:
                return (
                    f"No step goes {down}, so {name} must come from {up} cards alone. One gives a "
                    f"stripe at most {s} wide. Then halve it: each next card should have the edge "
                    "of its stripes in the middle of what is left."
                )
            return (
                f"No step goes {down}, and {name} is {show_range(values)}. Halve that with the "
                f"{up} whose div {s} changes in the middle of it."
            )
        if len(values) <= s:
            return (
                f"{name} can only be {show_range(values)}, and no two of those are alike mod {s}. "
                f"So one {down} is enough."
            )
        return (
            f"One {up} and one {down} give {name}: a stripe {s} wide, and the place in it. "
            f"The sum is easiest if their lower ends have the same {name}."
        )

    def _working(self, axis: int, turned: Sequence[Turned]) -> list[Step]:
        name, end = AXES[axis], self.first[axis]
        for up in turned:
            for down in turned:
                if up.card.direction == axis and self._pair(up.card, down.card):
                    return self._paired(axis, up, down)
        steps, values = [], self.room[axis]
        # AxisEnds first, so that the remainder has only to pick one of a short run.
        for card, color in sorted(turned, key=lambda one: one.card.direction):
            question, told = self._question(card), self.told(card, color)
            left = question.keep(values, told)
            if len(left) == len(values):
                continue
            setting = (
                f"So far {name} is {show_range(values)}, "
                f"and card {card.number} tells {self.tells(card)} = {told}."
            )
            if len(left) == 1:
                steps.append(
                    Step("place", setting, f"What is {name}?", f"So {name} = {end}.", (end,))
                )
            else:
                ask = f"What are the least and the most that {name} can be?"
                result = f"So {name} is {show_range(left)}."
                steps.append(Step("stripe", setting, ask, result, (left[0], left[-1])))
            values = left
        return steps or [Step("room", f"The walk fits the board only with {name} = {end}.")]

    def _paired(self, axis: int, up: Turned, down: Turned) -> list[Step]:
        name, s, end, offset = AXES[axis], self.scheme.s, self.first[axis], up.card.offset[axis]
        quotient, remainder, side = self.told(*up), self.told(*down), shifted(name, offset)
        pair = Step(
            "pair",
            f"Cards {up.card.number} and {down.card.number} have one {name} at their lower ends: "
            f"{self.tells(up.card)} = {quotient}, and {self.tells(down.card)} = {remainder}.",
            f"What is {side}?",
            f"So {side} = {s} × {quotient} + {remainder} = {end + offset}.",
            (end + offset,),
        )
        if offset == 0:
            return [pair]
        result = f"{name} = {end + offset} {plus(-offset)} = {end}."
        return [
            pair,
            Step("carry", "Go from there to the end.", f"What is {name}?", result, (end,)),
        ]
