"""The candidates closing in, as a funnel of bars."""

import math

from blindwalk.kinds.walk.reveal import Reveal
from blindwalk_tui.art.lines import Line, cropped, line, padded, width_of
from blindwalk_tui.art.swatches import swatches_of


class Funnel:
    """A row for the start and for each step: what it showed, and how many nodes then fitted."""

    def __init__(self, reveal: Reveal) -> None:
        self._reveal, self._swatches = reveal, swatches_of(reveal.board)
        self._chips = [line(("start", "dim"))]
        if reveal.first_tile is not None:
            self._chips = [line(("on ", "dim"), *self._swatches.chip(reveal.first_tile))]
        self._chips += [
            self._swatches.step_chip(seen, strokes=False) for seen in reveal.observations
        ]
        self._counts = [tracker.count for tracker in reveal.trackers or ()]
        self._chip_width = max(map(width_of, self._chips))

    @property
    def wanted_width(self) -> int:
        """The columns that the funnel needs for its bars to be worth drawing."""
        return 1 + self._chip_width + 10 + len(f"{max(self._counts, default=0):,}")

    def steps_shown(self, current: int, height: int) -> range:
        """The steps that get a row, when they cannot all."""
        total = len(self._chips)
        first = max(0, min(current - height // 2, total - height))
        return range(first, min(total, first + height))

    def lines(self, current: int, upto: int, width: int, height: int) -> list[Line]:
        """The funnel, with a pointer at the `current` step. Bars past `upto` are still to come."""
        rows = []
        review = self._reveal.review
        for step in self.steps_shown(current, height):
            pointer = ("▸" if step == current else " ", "key")
            if review and review.played and step == review.steps + 1 != current:
                pointer = "!", "bad"
            row = line(pointer, *padded(self._chips[step], self._chip_width + 1))
            if self._counts and step <= upto:
                row += self._bar(step, width - width_of(row))
            rows.append(cropped(row, width))
        return rows

    def _bar(self, step: int, width: int) -> Line:
        most, left = self._counts[0], self._counts[step]
        digits = len(f"{most:,}")
        # An odd width, so that the last bar stands under the middle of the first.
        room = max(1, width - digits - 1)
        half = round((room - 1) // 2 * math.log(max(1, left)) / math.log(max(2, most)))
        color = self._reveal.observations[step - 1].color if step else self._reveal.first_tile
        ink = "dim" if color is None else self._swatches.ink(color)
        bar = ("■" * (2 * half + 1)).center(room)
        return line((bar, ink), (f" {left:>{digits},}", "good" if left == 1 else "text"))


def key_steps(reveal: Reveal) -> list[Line]:
    """When the player guessed, when the position could be known, and when the decoder had it."""
    facts = [f"Guessed at step {reveal.outcome.steps}"]
    if reveal.knowable is not None:
        # Without a map, par is the decoder's step, which may come later.
        when = "Certain from" if reveal.game.puzzle.show_map else "With a map:"
        facts.append(f"{when} step {reveal.knowable}")
    elif reveal.trackers:
        facts.append("Several still fitted")
    if reveal.decoded:
        facts.append(f"Decoded at step {reveal.decoded}")
    return [line(" ", (fact, "dim")) for fact in facts]
