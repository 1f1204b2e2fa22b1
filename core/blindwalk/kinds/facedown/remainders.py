"""The ends that fit under residue, where each direction tells the end's rank mod its modulus.

Moduli whose product reaches across the ranks of the room are sure. A smaller product can be sure
too, if no two ends in the room are a multiple of it apart.
"""

import bisect
import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from msgspec import structs

from blindwalk.kinds.facedown.ends import NEVER, Card, Ends, Room, Turned, shifted
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.schemes.decoding import Step
from blindwalk.schemes.numbers import combine
from blindwalk.schemes.reasoning import chinese_remainder, plus, rank_formula, unrank
from blindwalk.schemes.residue import Residue

# On a board with more nodes, the moduli are chosen all at once, and not by what comes up.
MAX_SEARCHED = 4096


class Remainders(Ends, frozen=True, dict=True):
    """The ends in the room whose rank leaves `remainder` on division by `modulus`.

    `remainder` is None once two cards have disagreed.
    """

    scheme: Residue
    remainder: int | None = 0
    modulus: int = 1

    @cached_property
    def count(self) -> int:
        """How many ends fit, counted by arithmetic with no list of them."""
        if self.remainder is None:
            return 0
        return self._count_in(self.room, self.remainder, self.modulus)

    @cached_property
    def first(self) -> Node:
        """The end of lowest rank, found by bisecting the room one axis at a time."""
        remainder, room = self.remainder or 0, list(self.room)
        for axis, along in enumerate(self.room):

            def found_within(length: int, axis: int = axis, along: range = along) -> int:
                part = (*room[:axis], along[:length], *room[axis + 1 :])
                return self._count_in(part, remainder, self.modulus)

            length = bisect.bisect_left(range(len(along) + 1), 1, key=found_within)
            room[axis] = along[length - 1 : length]
        return tuple(along[0] for along in room)

    def after(self, card: Card, color: int) -> "Remainders":
        """The ends that are left once this card shows this color.

        It joins the card's remainder to the one held, by the Chinese remainder theorem.
        """
        modulus, remainder = self.modulus_of(card), self._remainder(card, color)
        if self.remainder is None:
            return self
        if self.modulus % modulus == 0:
            agrees = self.remainder % modulus == remainder
            return self if agrees else structs.replace(self, remainder=None)
        remainder = combine(self.remainder, self.modulus, remainder, modulus)
        return structs.replace(self, remainder=remainder, modulus=self.modulus * modulus)

    def needed_after(self, card: Card) -> int:
        """The cards still needed after this one.

        Only its modulus matters, and one that is used saves nothing.
        """
        return self._needed_after.get(self.modulus_of(card), self.needed)

    @cached_property
    def needed(self) -> int:
        """The fewest more cards that are sure.

        That is one more than the best unused modulus leaves to do.
        """
        if self.count <= 1:
            return 0
        return min([NEVER, *(1 + rest for rest in self._needed_after.values())])

    @property
    def exact(self) -> bool:
        """Whether `needed` is exact.

        It is on a board that is searched, or if fewer moduli cannot tell so many ends apart.
        """
        too_few = self._unused[: max(0, self.needed - 1)]
        return self._is_searched or math.prod(too_few) < self.count

    def modulus_of(self, card: Card) -> int:
        """What a card's color is a remainder by: the modulus of its direction."""
        return self.scheme.moduli[card.direction]

    def sure_moduli(self, after: int = 1) -> tuple[int, ...] | None:
        """The fewest and largest more moduli that are sure as a set, `after` one more is taken."""
        used = self.modulus * after
        unused = [m for m in self._unused if used % m]
        for size in range(len(unused) + 1):
            for moduli in itertools.combinations(unused, size):
                if self._parts_all(used * math.prod(moduli)):
                    return moduli
        return None

    def tells(self, card: Card) -> str:
        """What a card tells: a remainder of its link's root's rank, such as `(rank−9) mod 5`."""
        gap = self.scheme.lattice.rank(card.offset)
        return f"{shifted('rank', gap)} mod {self.modulus_of(card)}"

    def told(self, card: Card, color: int) -> int:
        """The value that a color tells, which is its place in its direction's block."""
        return color - sum(self.scheme.moduli[: card.direction])

    def rule(self) -> list[str]:
        """What the cards tell: each direction's modulus, and the formula of the rank."""
        lattice = self.scheme.lattice
        moduli = [f"{a} mod {m}" for a, m in zip(lattice.arrows, self.scheme.moduli, strict=True)]
        by_axis = ["   ".join(moduli[axis :: lattice.d]) for axis in range(lattice.d)]
        return [*by_axis, f"rank = {rank_formula(lattice)}"]

    def advice(self) -> list[str]:
        """Why so few cards are sure: the range of ranks, and moduli whose product covers it."""
        low, high = self._rank_range
        opening = (
            "Cards of one direction all tell the same, so choose moduli. "
            f"The end's rank is {low} to {high}."
        )
        moduli = self.sure_moduli()
        if moduli is None or len(moduli) > self.needed:
            return [opening, "Which modulus to take next depends on what comes up."]
        factors = [self.modulus, *moduli] if self.modulus > 1 else list(moduli)
        product = math.prod(factors)
        spelled = " × ".join(map(str, factors))
        if len(factors) > 1:
            spelled += f" = {product}"
        if product > high - low:
            reach = high - low + 1
            return [f"{opening} Their product should reach {reach}.", f"{spelled} does."]
        return [
            f"{opening} A product is sure if no two ends have ranks a multiple of it apart. "
            "It need not be the largest.",
            *self._trap(len(moduli)),
            f"{spelled} is sure: moving the walk by a multiple of that takes it off the board.",
        ]

    def working(self, turned: Sequence[Turned]) -> list[Step]:
        """The arithmetic to the end.

        It shifts each remainder there, combines them, and takes the rank that has room.
        """
        lattice, steps, congruences = self.scheme.lattice, [], []
        for card, color in {self.modulus_of(one.card): one for one in turned}.values():
            modulus, told = self.modulus_of(card), self.told(card, color)
            remainder, gap = self._remainder(card, color), lattice.rank(card.offset)
            if modulus == 1:
                continue
            congruences.append((remainder, modulus))
            setting = f"Card {card.number} tells {self.tells(card)} = {told}."
            if gap:
                result = f"Rank mod {modulus}: {told} {plus(-gap)} ≡ {remainder}."
                ask = f"What is the rank mod {modulus}?"
                steps.append(Step("shift", setting, ask, result, (remainder,)))
            else:
                steps.append(Step("shift", setting))
        if not congruences:
            return [Step("room", f"The walk fits only if it ends at {show_node(self.first)}.")]
        least, rank = chinese_remainder("rank", congruences, steps), lattice.rank(self.first)
        if rank != least:
            setting = f"The rank is {least} plus a multiple of {self.modulus}."
            ask = "Which such rank keeps the walk on the board?"
            steps.append(Step("lift", setting, ask, f"Only {rank} has room for the walk.", (rank,)))
        unrank(lattice, rank, "end", steps)
        return steps

    def ease(self, card: Card, turned: Sequence[Turned]) -> int:
        """How easy a card makes the sums.

        A large modulus is best, and then a late card, whose shift is small.
        """
        return self.modulus_of(card) * len(self.cards) + card.number

    def _trap(self, size: int) -> list[str]:
        """Two ends that the largest moduli would leave alike, on a board small enough to look."""
        largest = self._unused[:size]
        if self._is_searched:
            for ranks in _by_remainder(self._ranks, math.prod(largest)):
                if len(ranks) > 1:
                    one, other = (show_node(self.scheme.lattice.node(r)) for r in ranks[:2])
                    spelled = " × ".join(map(str, largest))
                    return [f"The largest, {spelled}, cannot tell {one} from {other}."]
        return []

    def _remainder(self, card: Card, color: int) -> int:
        """The remainder of the end's own rank that a card implies."""
        gap: int = self.scheme.lattice.rank(card.offset)
        return (self.told(card, color) - gap) % self.modulus_of(card)

    @property
    def _is_searched(self) -> bool:
        return self.scheme.lattice.size <= MAX_SEARCHED

    @property
    def _rank_range(self) -> tuple[int, int]:
        low, high = ([along[side] for along in self.room] for side in (0, -1))
        return self.scheme.lattice.rank(low), self.scheme.lattice.rank(high)

    @cached_property
    def _unused(self) -> list[int]:
        """The moduli that a card could still add, largest first."""
        moduli = {self.modulus_of(card) for card in self.cards}
        return sorted((m for m in moduli if self.modulus % m), reverse=True)

    @cached_property
    def _ranks(self) -> list[int]:
        ranks = map(self.scheme.lattice.raw_rank, itertools.product(*self.room))
        return [rank for rank in ranks if rank % self.modulus == self.remainder]

    @cached_property
    def _needed_after(self) -> dict[int, int]:
        """For each unused modulus, how many more cards are needed once it is taken."""
        if self._is_searched:
            return {m: _needed_after(self._ranks, m, set(self._unused)) for m in self._unused}
        rests = {m: self.sure_moduli(after=m) for m in self._unused}
        return {m: NEVER if rest is None else len(rest) for m, rest in rests.items()}

    def _parts_all(self, product: int) -> bool:
        """Whether no two ends in the room have ranks a multiple of `product` apart."""
        differences = tuple(range(1 - len(along), len(along)) for along in self.room)
        return self._count_in(differences, 0, product) == 1

    def _count_in(self, box: Room, remainder: int, modulus: int) -> int:
        """How many points of a line or a rectangle have a rank that leaves this remainder."""
        xs, ys = box if len(box) == 2 else (range(1), box[0])
        stride = self.scheme.lattice.strides[0]
        before = stride * xs.start + ys.start - 1 - remainder
        through = _floor_sum(len(xs), stride, before + len(ys), modulus)
        return through - _floor_sum(len(xs), stride, before, modulus)


def _by_remainder(ranks: Sequence[int], modulus: int) -> list[list[int]]:
    groups = defaultdict(list)
    for rank in ranks:
        groups[rank % modulus].append(rank)
    return list(groups.values())


def _needed_after(ranks: Sequence[int], modulus: int, unused: set[int]) -> int:
    """How many more of the unused moduli are sure to leave one rank, after this one."""
    others, worst = unused - {modulus}, 0
    for group in _by_remainder(ranks, modulus):
        if len(group) > 1:
            costs = (1 + _needed_after(group, other, others) for other in others)
            worst = max(worst, min([NEVER, *costs]))
    return worst


def _floor_sum(n: int, slope: int, start: int, divisor: int) -> int:
    """The sum of (slope·i + start) div divisor for i below n, by Euclid's algorithm."""
    total = 0
    while n:
        total += slope // divisor * (n * (n - 1) // 2) + start // divisor * n
        slope, start = slope % divisor, start % divisor
        # What remains counts the lattice points under a line. Count them by rows instead.
        n, start = divmod(slope * n + start, divisor)
        slope, divisor = divisor, slope
    return total
