"""A face-down walk as a picture, with a card on each step, and the table of the cards turned."""

import itertools
from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from blindwalk.kinds.facedown.ends import Card, Turned, shifted, show_range
from blindwalk.kinds.facedown.puzzle import Deck
from blindwalk.lattice.geometry import AXES, Node
from blindwalk.lattice.notation import count
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, Run, flowed, line, merged, wrap
from blindwalk_tui.art.themes import hue

_CARD_WIDTH = 3
# A card and the column that parts it from the next one on its link.
_SLOT = _CARD_WIDTH + 1


class Spot(NamedTuple):
    """A cell of a picture."""

    column: int
    row: int


class DeckPicture:
    """The walk's shape, as large as fits in `width` and `height`, with rulers along two sides.

    The rulers measure from the end, (x, y), until that `end` is given. If even the smallest
    picture does not fit, `size` is larger than its room.
    """

    def __init__(self, deck: Deck, width: int, height: int, end: Node | None = None) -> None:
        self.deck, self._end = deck, end
        self._xs, self._ys = (
            range(min(along), max(along) + 1) for along in zip(*map(_plane, deck.path), strict=True)
        )
        self._links: dict[tuple[Node, int], list[Card]] = defaultdict(list)
        for card in deck.cards:
            self._links[card.offset, deck.scheme.lattice.axis(card.direction)].append(card)
        self._margin = self._left_margin()
        for pitch in self._pitches():
            self._across, self._down = pitch
            if self.size[0] <= width and self.size[1] <= height:
                break
        self.spots = {
            card: self._card_spot(root, axis, place, len(cards))
            for (root, axis), cards in self._links.items()
            for place, card in enumerate(cards)
        }

    @property
    def size(self) -> tuple[int, int]:
        """Its columns and rows."""
        last = self._node_spot((self._xs[-1], self._ys[0]))
        overhang = max(self._widest(1) // 2 + 1, len(self._ruler_label(0, self._xs[-1])) // 2)
        return last.column + 1 + overhang, last.row + self._down // 2 + 1

    def card_at(self, column: int, row: int) -> Card | None:
        """The card that is drawn in this cell."""
        for card, spot in self.spots.items():
            if row == spot.row and abs(column - spot.column) <= _CARD_WIDTH // 2:
                return card
        return None

    def neighbor(self, card: Card, right: int, down: int) -> Card:
        """The nearest card that way, first of those straight ahead, or this one if none is."""
        here, distances = self.spots[card], {}
        for other, spot in self.spots.items():
            # In links, so that a column and a row weigh alike.
            dx, dy = (spot.column - here.column) / self._across, (spot.row - here.row) / self._down
            ahead, aside = dx * right + dy * down, abs(dx * down) + abs(dy * right)
            if ahead > 0:
                distances[other] = aside > 0, ahead + 1.5 * aside, abs(other.number - card.number)
        return min(distances, key=distances.__getitem__, default=card)

    def lines(self, face_up: Collection[Card] = (), cursor: Card | None = None) -> list[Line]:
        """The picture with these cards face up.

        The cursor's card is in brackets, and the rulers light the node that it tells of.
        """
        width, height = self.size
        cells: list[list[Run]] = [[(" ", "text")] * width for _ in range(height)]

        def put(spot: Spot, text: str, ink: str) -> None:
            """Centered on the spot."""
            for column, character in enumerate(text, spot.column - len(text) // 2):
                cells[spot.row][column] = character, ink

        for spot, stroke in self._strokes():
            put(spot, stroke, "dim")
        for node in self.deck.path:
            put(self._node_spot(node), *glyphs.NODE)
        put(self._node_spot(self.deck.path[0]), *glyphs.START)
        put(self._node_spot(self.deck.path[-1]), *glyphs.YOU)
        for spot, label, lit in self._rulers(cursor):
            put(spot, label, "key" if lit else "dim")
        if cursor:
            put(self.spots[cursor], f"[{' ' * _CARD_WIDTH}]", "key")
        for card, spot in self.spots.items():
            ink = hue(card.direction, "lit") if card in face_up else "card"
            put(spot, card_name(self.deck, card), ink)
        return [tuple(merged(tuple(row))) for row in cells]

    def _widest(self, axis: int) -> int:
        """The columns that the cards of one link along this axis can take."""
        most = max((len(cards) for (_, a), cards in self._links.items() if a == axis), default=1)
        return most * _SLOT - 1

    def _pitches(self) -> list[tuple[int, int]]:
        """Columns and rows from node to node, largest first."""
        labels = max(len(self._ruler_label(0, x)) for x in self._xs)
        least = max(self._widest(0) + 2, self._widest(1) + 2, labels + 1)
        return [(least + 5, 4), (least + 3, 4), (least + 3, 2), (least + 1, 2), (least, 2)]

    def _left_margin(self) -> int:
        ruler = max(len(self._ruler_label(1, y)) for y in self._ys)
        overhang = max(self._widest(1) // 2 + 1, len(self._ruler_label(0, self._xs[0])) // 2)
        return ruler + overhang

    def _node_spot(self, node: Node) -> Spot:
        x, y = _plane(node)
        return Spot(
            self._margin + (x - self._xs[0]) * self._across, (self._ys[-1] - y) * self._down
        )

    def _card_spot(self, root: Node, axis: int, place: int, of: int) -> Spot:
        column, row = self._node_spot(root)
        column += place * _SLOT - (of - 1) * _SLOT // 2
        if axis == 0:
            return Spot(column + self._across // 2, row)
        return Spot(column, row - self._down // 2)

    def _strokes(self) -> list[tuple[Spot, str]]:
        strokes = []
        for root, axis in self._links:
            column, row = self._node_spot(root)
            if axis == 0:
                strokes += [(Spot(column + n, row), "─") for n in range(1, self._across)]
            else:
                strokes += [(Spot(column, row - n), "│") for n in range(1, self._down)]
        return strokes

    def _rulers(self, cursor: Card | None) -> list[tuple[Spot, str, bool]]:
        root = _plane(cursor.offset) if cursor else (None, None)
        marks = []
        for x in self._xs:
            spot = Spot(self._node_spot((x, 0)).column, self.size[1] - 1)
            marks.append((spot, self._ruler_label(0, x), x == root[0]))
        for y in self._ys:
            label = self._ruler_label(1, y)
            marks.append((Spot(len(label) // 2, self._node_spot((0, y)).row), label, y == root[1]))
        return marks

    def _ruler_label(self, axis: int, offset: int) -> str:
        if axis >= self.deck.scheme.lattice.d:
            return ""
        if self._end is None:
            return shifted(AXES[axis], offset).strip("()")
        return str(self._end[axis] + offset)


def _plane(node: Node) -> Node:
    return (*node, 0)[:2]


def printed_deck(deck: Deck, width: int) -> list[Line]:
    """The picture for a page or a command, on which no card is face up."""
    # Two rows to a link leave more of a page for the work.
    rows = 2 * len({_plane(node)[1] for node in deck.path})
    return DeckPicture(deck, width, rows).lines()


def card_name(deck: Deck, card: Card) -> str:
    """A card's number and its arrow."""
    return f"{card.number}{deck.scheme.lattice.arrows[card.direction]}".rjust(_CARD_WIDTH)


def room_ranges(deck: Deck) -> list[str]:
    """For each axis, where the walk can end by its shape alone."""
    return [f"{name} is {show_range(along)}" for name, along in zip(AXES, deck.room, strict=False)]


def room_text(deck: Deck) -> str:
    """Where the walk can end by its shape alone, as a sentence."""
    return f"To fit on the board, {' and '.join(room_ranges(deck))}."


def turned_table(deck: Deck, turned: Sequence[Turned], width: int) -> list[Line]:
    """A row of titles, then each card with its color, taken apart."""
    digits = max(len(str(deck.scheme.palette.size - 1)), 2)
    rows = [line(("card, color, what it tells", "dim"))]
    for card, color in turned:
        start = line(
            (card_name(deck, card), hue(card.direction, "lit")),
            (f" {color:>{digits}} ", hue(card.direction, "label")),
        )
        told = f"{deck.ends.tells(card)} = {deck.ends.told(card, color)}"
        if _SLOT + digits + 1 + len(told) <= width:
            rows.append(start + line(told))
        else:
            rows += [start, *wrap(told, width)]
    return rows


def closing_in(deck: Deck, turned: Sequence[Turned], width: int) -> list[Line]:
    """How many ends fitted at first and after each card: 81 › 27 › 9 ends fit."""
    history = itertools.accumulate(turned, lambda ends, one: ends.after(*one), initial=deck.ends)
    *before, left = (ends.count for ends in history)
    now = ("1 end fits", "good") if left == 1 else (f"{count(left, 'end')} fit", "title")
    return flowed([*(line((f"{n:,} ›", "dim")) for n in before), line(now)], width, gap=1)
