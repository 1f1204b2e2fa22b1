"""Where a walk of a known shape can end, given the cards turned so far.

Glossary
    card    one step of the walk: its direction shows, and its color does not until it is turned
    room    for each axis, the coordinates of the ends that keep the whole walk on the board
    sure    certain to leave one end, whatever colors come up
"""

import math
from abc import abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct

from blindwalk.lattice.geometry import Node
from blindwalk.schemes.decoding import Step

Room = tuple[range, ...]
# More cards than any walk has: what is needed where nothing is sure.
NEVER = 10**6


class Card(NamedTuple):
    """A face-down step of the walk: step `number`, from 1, goes in `direction`.

    Its link's root is `offset` from the end.
    """

    number: int
    direction: int
    offset: Node


class Turned(NamedTuple):
    """A card, and the color on its face."""

    card: Card
    color: int


class Ends(Struct, frozen=True):
    """The ends that still fit. They are kept as a formula, so the board can be of any size."""

    cards: tuple[Card, ...]
    room: Room

    @property
    @abstractmethod
    def count(self) -> int:
        """How many ends fit."""

    @property
    @abstractmethod
    def first(self) -> Node:
        """The end of lowest rank. There must be one."""

    @abstractmethod
    def after(self, card: Card, color: int) -> "Ends":
        """The ends that are left once this card has shown this color."""

    @abstractmethod
    def needed_after(self, card: Card) -> int:
        """What `needed` will be once this card is turned, if its color is the worst."""

    @property
    @abstractmethod
    def needed(self) -> int:
        """The fewest more cards that are sure, each chosen after seeing the last, or NEVER."""

    @property
    def exact(self) -> bool:
        """Whether `needed` is exact. If not, fewer cards might be sure."""
        return True

    @abstractmethod
    def modulus_of(self, card: Card) -> int:
        """What this card's color is a remainder by, or 1 if it is no remainder."""

    @abstractmethod
    def tells(self, card: Card) -> str:
        """What this card's color will say about the end, such as `(x − 2) div 5`."""

    @abstractmethod
    def told(self, card: Card, color: int) -> int:
        """The value that this color gives to what the card `tells`."""

    @abstractmethod
    def rule(self) -> list[str]:
        """What the cards of each direction tell, in a few short lines."""

    @abstractmethod
    def advice(self) -> list[str]:
        """Why so few cards are sure from here, a thought at a time, without naming any."""

    @abstractmethod
    def working(self, turned: Sequence[Turned]) -> list[Step]:
        """The arithmetic from these cards, which left just this one end, to that end."""

    @abstractmethod
    def ease(self, card: Card, turned: Sequence[Turned]) -> int:
        """How easy a card makes the sums, for choosing between two that are equally good."""

    def best_card(self, turned: Sequence[Turned]) -> Card:
        """A card that brings `needed` down, while more than one end fits."""
        return min(self.cards, key=lambda card: (self.needed_after(card), -self.ease(card, turned)))


def room_size(room: Room) -> int:
    """How many ends there are in a room."""
    return math.prod(map(len, room))


def shifted(name: str, offset: int) -> str:
    """A name plus an offset, as a term: `x`, or `(x−2)`."""
    if offset == 0:
        return name
    return f"({name}{'−' if offset < 0 else '+'}{abs(offset)})"


def show_range(values: range) -> str:
    """A range in words: `3 to 7`, or `3`."""
    return str(values[0]) if len(values) == 1 else f"{values[0]} to {values[-1]}"
