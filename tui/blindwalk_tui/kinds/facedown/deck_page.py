"""What the two face-down screens share."""

from collections.abc import Iterable

from textual.geometry import Region
from textual.widget import Widget

from blindwalk.kinds.facedown.rules import FaceDownView
from blindwalk_tui.kinds.facedown import card_words
from blindwalk_tui.kinds.facedown.deck import DeckPicture
from blindwalk_tui.kinds.facedown.deck_panel import DeckPanel
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import ActivityPage, Handlers, scroll_handlers
from blindwalk_tui.screens.stage import Stage, map_room, stage_for
from blindwalk_tui.screens.widgets.panel import Panel, TextPane

_SIDE_WIDTH = 30
_LEAST_WORD_ROWS, MOST_WORD_ROWS = 4, 6


class DeckPage(ActivityPage):
    """The picture, a side panel, the words, and a status row."""

    own_rules = card_words.HELP

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self._deck = DeckPanel(look, DeckPicture(self.view.deck, 0, 0))
        self._side, self._words = TextPane(look, "side"), TextPane(look, "words")
        self._status = Panel(look, "status")

    @property
    def view(self) -> FaceDownView:
        """All that the player may know."""
        assert isinstance(self.scene.view, FaceDownView)
        return self.scene.view

    def parts(self) -> Iterable[Widget]:
        """The picture of the walk, the side panel, the words and the status row."""
        return self._deck, self._side, self._words, self._status

    def handlers(self) -> Handlers:
        """What each action does. The scrolling keys move the words and the side panel together."""
        return super().handlers() | scroll_handlers(self._scroll_text)

    def _set_stage(self, body: Region, word_rows: int) -> Stage:
        word_rows = max(_LEAST_WORD_ROWS, min(word_rows, MOST_WORD_ROWS))
        width, height = map_room(body, _SIDE_WIDTH, word_rows)
        end = self.view.reveal.puzzle.end if self.view.reveal else None
        self._deck.picture = DeckPicture(self.view.deck, width, height, end)
        columns, rows = self._deck.picture.size
        if columns > width or rows > height:
            # Room for the scrollbars.
            columns, rows = columns + 1, rows + 1
        return stage_for(body, (min(columns, width), min(rows, height)), _SIDE_WIDTH, word_rows)

    def _regions_on(self, stage: Stage) -> dict[Widget, Region]:
        inset = max(0, (stage.map.width - self._deck.picture.size[0] - 1) // 2)
        picture = stage.map.split_vertical(inset)[1]
        return {self._deck: picture, self._side: stage.side, self._words: stage.words}

    def _scroll_text(self, rows: int) -> None:
        self._words.scroll_rows(rows)
        self._side.scroll_rows(rows)
