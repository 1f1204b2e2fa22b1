"""The reveal's slides: the result, the review, and each piece of the decoder's reasoning."""

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Mapping

from textual.geometry import Region

from blindwalk.kinds.walk.reveal import Reveal
from blindwalk.kinds.walk.review import Review, Split, Stuck
from blindwalk.schemes import decoder_of, scheme_of
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, indent, line, wrap
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.layers import Layers
from blindwalk_tui.art.maps.single_map import SingleMap, needs_letters
from blindwalk_tui.art.maps.viewport import Viewport
from blindwalk_tui.kinds.walk.evidence import color_table
from blindwalk_tui.kinds.walk.funnel import Funnel
from blindwalk_tui.kinds.walk.overlays import reveal_overlay, split_overlay, stuck_overlay
from blindwalk_tui.kinds.walk.overview import Overview
from blindwalk_tui.screens.stage import Stage, fit_map, map_room, side_width, stage_for

# Past this, a map that scrolls shows too little of a board to be its picture.
_LARGE_SIDE = 40
_WORD_ROWS = 3
_REMARK_ROWS = 6


class Slide(ABC):
    """A picture and some words. `step` is the step of the walk that it is at.

    The picture is its `viewport` under an overlay or, if it has none, plain lines.
    """

    # What the key that leads to this slide is said to do.
    invitation = ""

    def __init__(self, reveal: Reveal, strokes: bool) -> None:
        self.reveal, self._strokes = reveal, strokes
        self.step = reveal.outcome.steps
        self.viewport: Viewport | None = None

    @abstractmethod
    def set_stage(self, body: Region) -> Stage:
        """Choose the picture for this room."""

    @abstractmethod
    def picture(self, width: int, height: int) -> Overlay | list[Line]:
        """What to draw on the viewport, or in place of one."""

    @abstractmethod
    def words(self, width: int) -> list[Line]:
        """What is said under the picture."""

    def legend(self, keys: Mapping[str, str]) -> Line:
        """What the picture's glyphs mean."""
        return ()

    def turn(self, by: int) -> None:
        """Answer the left key (`by` is -1) or the right (1). Most slides do nothing."""
        return

    def _single_map(self) -> SingleMap:
        board = self.reveal.board
        return SingleMap(board, needs_letters(board), self._strokes)


class ResultSlide(Slide):
    """The candidates closing in, step by step, and then on a large board the zoom."""

    def __init__(self, reveal: Reveal, strokes: bool) -> None:
        super().__init__(reveal, strokes)
        self._overview: Overview | None = None
        # None is as close as it goes.
        self._zoom: int | None = None
        # Whether the player has chosen this step, and so wants to hear about it.
        self.scrubbed = False
        lattice = reveal.board.lattice
        numbers = decoder_of(reveal.board) and lattice.d <= 2 and lattice.kind == "square"
        self.from_above = bool(numbers) or max(lattice.shape[:2]) > _LARGE_SIDE

    @property
    def finished(self) -> bool:
        """Whether the replay has reached the guess, and zoomed in on it."""
        return self.step >= self.reveal.outcome.steps and self._zoom is None

    def set_stage(self, body: Region) -> Stage:
        """Fit the map, or if it is `from_above` the overview, beside a funnel of its full width."""
        if not self.from_above:
            self._overview, self.viewport = None, self._single_map()
            stage = fit_map(body, self.viewport, _WORD_ROWS)
            self.go_to(self.step)
            return stage
        side = min(body.width // 2, max(side_width(body), Funnel(self.reveal).wanted_width))
        self.viewport = None
        # One row of words less is what lets 9×9 be drawn at twice the size on a small terminal.
        self._overview = Overview(self.reveal, *map_room(body, side, _WORD_ROWS - 1))
        return stage_for(body, self._overview.extent, side, _WORD_ROWS - 1)

    def go_to(self, step: int) -> None:
        """Show the board after this step: whole, unless it is the step of the guess."""
        self.step = max(0, min(step, len(self.reveal.observations)))
        self._zoom = None if self.step == self.reveal.outcome.steps else 0
        if self.viewport:
            self.viewport.show(self.reveal.path[self.step])

    def advance(self) -> None:
        """Go on by one frame of the replay."""
        self.scrubbed = False
        zoom = 0 if self.step < self.reveal.outcome.steps else (self._zoom or 0) + 1
        self.go_to(min(self.step + 1, self.reveal.outcome.steps))
        if self._overview and zoom < self._overview.closest:
            self._zoom = zoom

    def turn(self, by: int) -> None:
        """Go a step back or on, which the words then explain."""
        self.go_to(self.step + by)
        self.scrubbed = True

    def picture(self, width: int, height: int) -> Overlay | list[Line]:
        """The overview at this step and zoom, or else the walk so far on the map."""
        if self._overview:
            closest = self._overview.closest
            zoom = closest if self._zoom is None else min(self._zoom, closest)
            inset = (width - self._overview.extent[0]) // 2
            return indent(self._overview.lines(self.step, zoom), inset)
        assert self.viewport
        return reveal_overlay(self.reveal, self.viewport, self.step)

    def words(self, width: int) -> list[Line]:
        """The verdict, or what a step ruled out if the player has gone to it."""
        reveal = self.reveal
        if self.scrubbed and reveal.trackers and self.step != reveal.outcome.steps:
            return wrap([reveal.opening, *reveal.eliminations][self.step], width)
        verdict, left = reveal.verdict, reveal.outcome.candidates or 1
        if left > 1 and "possible" not in verdict:
            verdict += f" {left:,} nodes still fitted."
        lines = wrap(verdict, width, "title")
        if unrated := reveal.game.view.unrated:
            lines += wrap(f"Unrated: {unrated}.", width, "dim")
        return lines

    def legend(self, keys: Mapping[str, str]) -> Line:
        """What the map's glyphs or the overview's shades mean, and the sign of a wrong guess."""
        entries = [
            (glyphs.YOU, "you"),
            (glyphs.START, "start"),
            (glyphs.TRAIL, "way"),
            (glyphs.CANDIDATE, "fits"),
        ]
        if self._overview:
            entries[1:] = [(("█", "text"), "fits"), (("▒", "dim"), "fitted before")]
        if not self.reveal.outcome.right:
            entries.append((glyphs.WRONG, "your guess"))
        return glyphs.legend(*entries)


class ReviewSlide(Slide):
    """Where the player's move left them stuck, and how it and the best sort the candidates."""

    invitation = "reviews your moves"

    def __init__(self, reveal: Reveal, strokes: bool, review: Review) -> None:
        super().__init__(reveal, strokes)
        self._review = review
        # The first is on show.
        pictures = review.stuck, review.best, review.played
        self._pictures: deque[Stuck | Split] = deque(one for one in pictures if one)
        self.turn(0)

    def set_stage(self, body: Region) -> Stage:
        """Fit the map at the step under review, or the table of colors if the game had no map."""
        if self.reveal.game.puzzle.by_decoder:
            return _table_stage(body, self.reveal)
        self.viewport = self._single_map()
        stage = fit_map(body, self.viewport, _WORD_ROWS)
        self.viewport.show(self.reveal.path[self.step])
        return stage

    def turn(self, by: int) -> None:
        """Go to the next picture or the one before: stuck, the best move, the move played."""
        self._pictures.rotate(-by)
        is_stuck = bool(self._pictures) and isinstance(self._pictures[0], Stuck)
        self.step = self._review.steps + is_stuck

    def picture(self, width: int, height: int) -> Overlay | list[Line]:
        """The stuck candidates, what each would see, or that step on the map or in the table."""
        if self.viewport is None:
            return _table(self.reveal, (self.step,), width, height)
        if not self._pictures:
            return reveal_overlay(self.reveal, self.viewport, self.step)
        if isinstance(shown := self._pictures[0], Stuck):
            return stuck_overlay(shown)
        return split_overlay(self.reveal.board, shown)

    def words(self, width: int) -> list[Line]:
        """The review's own text."""
        return wrap(self._review.text, width, "gold")

    def legend(self, keys: Mapping[str, str]) -> Line:
        """Which picture is on show, and how to see the others."""
        if not self._pictures:
            return ()
        if isinstance(shown := self._pictures[0], Stuck):
            text = line(("After your move: ", "title"), *glyphs.legend((glyphs.CANDIDATE, "fits")))
            if shown.core:
                text += glyphs.legend((glyphs.TWIN, "too alike"))
        else:
            whose = "The best move" if shown is self._review.best else "Your move"
            arrow = self.reveal.board.arrows[shown.direction]
            text = line((f"{whose}, {arrow}: ", "title"), ("what each would see.  ", "dim"))
            text += glyphs.legend((glyphs.BUMP, "bump"))
        if self._review.played:
            text += line((keys["left"] + keys["right"], "key"), (" compare", "dim"))
        return text


class RemarkSlide(Slide):
    """One piece of the decoder's reasoning, beside the layers or the rows that it speaks of."""

    invitation = "shows the decoder's reasoning"

    def __init__(self, reveal: Reveal, strokes: bool, number: int) -> None:
        super().__init__(reveal, strokes)
        self._number, self._remark = number, reveal.remarks[number]
        self.step = max(self._remark.about, default=(reveal.decoded or self.step) - 1) + 1
        self._spoken = [reveal.observations[step] for step in self._remark.about]
        if not self._spoken:
            self._spoken = list(reveal.evidence[: reveal.board.seen_at_start + self.step])

    def set_stage(self, body: Region) -> Stage:
        """Fit the scheme's layers at full width, or the table of colors if the game had no map."""
        board, scheme = self.reveal.board, scheme_of(self.reveal.board)
        if scheme is None or self.reveal.game.puzzle.by_decoder:
            return _table_stage(body, self.reveal)
        self.viewport = Layers(board, scheme)
        self.viewport.attend(self._spoken)
        stage = fit_map(body, self.viewport, _REMARK_ROWS, side=0)
        self.viewport.show(self.reveal.path[self.step])
        return stage

    def picture(self, width: int, height: int) -> Overlay | list[Line]:
        """The layers or the table, with the colors that the remark speaks of lit."""
        if self.viewport:
            here = self.reveal.path[self.step]
            return Overlay({here: glyphs.YOU}, self.viewport.sights(self._spoken), cursor=here)
        return _table(self.reveal, self._remark.about, width, height)

    def words(self, width: int) -> list[Line]:
        """The remark, under the one before it if both fit."""
        before = self.reveal.remarks[max(0, self._number - 1) : self._number]
        rows = wrap(self._remark.text, width, "gold")
        earlier = [row for remark in before for row in wrap(remark.text, width, "dim")]
        return earlier + rows if len(earlier + rows) <= _REMARK_ROWS else rows

    def legend(self, keys: Mapping[str, str]) -> Line:
        """Which remark this is, of how many."""
        return line((f"The decoder, {self._number + 1} of {len(self.reveal.remarks)}", "title"))


def slides_of(reveal: Reveal, strokes: bool, rival: bool) -> list[Slide]:
    """The slides that follow the result: a review, and a `rival` decoder's reasoning."""
    slides: list[Slide] = []
    if reveal.review:
        slides.append(ReviewSlide(reveal, strokes, reveal.review))
    if rival:
        slides += [RemarkSlide(reveal, strokes, n) for n in range(len(reveal.remarks))]
    return slides


def _table_stage(body: Region, reveal: Reveal) -> Stage:
    width, height = map_room(body, 0, _REMARK_ROWS)
    return stage_for(body, (1, len(_table(reveal, (), width, height - 1)) + 1), 0, _REMARK_ROWS)


def _table(reveal: Reveal, lit: tuple[int, ...], width: int, height: int) -> list[Line]:
    steps = max(reveal.decoded or 0, reveal.outcome.steps)
    seen = reveal.evidence[: reveal.board.seen_at_start + steps]
    titles, *rows = color_table(reveal.board, seen, width, lit)
    return [titles, *rows[-(height - 1) :]]
