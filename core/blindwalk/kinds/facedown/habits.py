"""Ways of choosing cards, from the most obvious up. A deck is graded by the first that makes par.

They are played out against every end, so they are for small boards.
"""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Sequence
from enum import IntEnum

from blindwalk.kinds.facedown.ends import Card
from blindwalk.kinds.facedown.puzzle import Deck
from blindwalk.lattice.geometry import Node


class CardHabit(IntEnum):
    """A thoughtless way of choosing cards. Each stops as soon as one end is left."""

    # Card 1, card 2, card 3.
    IN_ORDER = 0
    # The same, but each direction once before any twice.
    ONE_OF_EACH = 1
    # Remainders before quotients, the largest modulus first, and no card that tells nothing.
    LARGEST_FIRST = 2
    # Whichever card leaves the fewest ends at worst.
    HALVING = 3


def cards_used(deck: Deck, habit: CardHabit) -> dict[Node, int]:
    """For each end, how many cards this habit turns. The deck must be one that can be located."""
    used: dict[Node, int] = {}
    order = _order(deck, habit)

    def play(ends: list[Node], unturned: list[Card], turned: int) -> None:
        if len(ends) == 1:
            used[ends[0]] = turned
            return
        card = unturned[0]
        if habit == CardHabit.LARGEST_FIRST:
            card = next(card for card in unturned if len(_split(deck, card, ends)) > 1)
        elif habit == CardHabit.HALVING:
            card = min(unturned, key=lambda card: max(map(len, _split(deck, card, ends))))
        for part in _split(deck, card, ends):
            play(part, [other for other in unturned if other != card], turned + 1)

    play(list(itertools.product(*deck.room)), order, 0)
    return used


def _order(deck: Deck, habit: CardHabit) -> list[Card]:
    if habit == CardHabit.IN_ORDER:
        return list(deck.cards)
    if habit == CardHabit.ONE_OF_EACH:
        return sorted(deck.cards, key=lambda c: deck.directions[: c.number].count(c.direction))
    return sorted(deck.cards, key=lambda card: -deck.ends.modulus_of(card))


def _split(deck: Deck, card: Card, ends: Iterable[Node]) -> Sequence[list[Node]]:
    parts = defaultdict(list)
    for end in ends:
        parts[deck.color(card, end)].append(end)
    return list(parts.values())
