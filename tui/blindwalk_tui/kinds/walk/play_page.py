"""The play screen. It turns actions into moves, and draws the view that comes back."""

from collections.abc import Iterable, Mapping
from functools import partial

from textual import on
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.game.walkthrough import Walkthrough
from blindwalk.kinds.walk.hints import hint
from blindwalk.kinds.walk.view import View
from blindwalk.pictures.words import safe
from blindwalk.schemes import decoder_of, scheme_of
from blindwalk.schemes.scheme import Scheme
from blindwalk_tui.art.lines import Line, line, paragraphs, wrap
from blindwalk_tui.art.maps.layers import Layers
from blindwalk_tui.art.maps.single_map import SingleMap, needs_letters
from blindwalk_tui.art.swatches import swatches_of
from blindwalk_tui.kinds.walk import play_words
from blindwalk_tui.kinds.walk.evidence import brief_side_panel, side_panel, walkthrough_panel
from blindwalk_tui.kinds.walk.overlays import play_overlay
from blindwalk_tui.kinds.walk.pointing_page import PointingPage
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.moves import compass
from blindwalk_tui.screens.page import Handlers, scroll_handlers
from blindwalk_tui.screens.stage import Stage, fit_map, map_room, stage_for, words_width
from blindwalk_tui.screens.widgets.figure_panel import FigurePanel
from blindwalk_tui.screens.widgets.keypad import Keypad
from blindwalk_tui.screens.widgets.panel import Panel, TextPane

# Kept out of the footer until a lesson has explained the word.
_TAUGHT_ACTIONS = {"mark": ("marks", "fill"), "ghost": ("ghosts",)}
_COMPASS_ROWS = 3
_BRIEF_SIDE_ROWS = 7
_WALKTHROUGH_WIDTH = 40
_BESIDE_FIGURE_WIDTH = 38


class PlayPage(PointingPage):
    """A walk in play. How the map is drawn is the screen's own choice, and is not saved."""

    place = "walk"

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self._card = TextPane(look, "card")
        self._side, self._compass = Panel(look, "side"), Keypad(look, "compass")
        self._words, self._status = TextPane(look, "words"), Panel(look, "status")
        self._figure = None
        if scene.figure:
            self._figure = FigurePanel(look, scene.figure, self._scheme(), self.view.evidence)
        self._hint = hint(self.view)
        self._sent = ""
        self._lit = self._layered = True
        self._letters = needs_letters(self.view.board)
        self._staged: tuple[Region, Stage] | None = None
        self._choose_viewport()

    @property
    def walkthrough(self) -> Walkthrough | None:
        """The decoder's steps as questions, which a hint opens once the decoder has its answer."""
        return self.view.worksheet

    # What is shown

    def parts(self) -> Iterable[Widget]:
        """The map, or else a figure or the rule card, and all that stands round it."""
        return self._main(), self._side, self._compass, self._words, self._status, self.prompt

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go.

        A steered walk has a compass if there is room. An open prompt has the last row.
        """
        if self._staged is None or self._staged[0] != body:
            self._staged = body, self._set_stage(body)
        stage = self._staged[1]
        regions: dict[Widget, Region] = {
            self._main(): stage.map,
            self._side: stage.side,
            self._words: stage.words,
            self._status if self.tool is None else self.prompt: stage.status,
        }
        if self.view.mode == "steer" and not (stage.tight or self.view.last_call):
            regions[self._side], regions[self._compass] = stage.side.split_horizontal(
                -_COMPASS_ROWS
            )
        return regions

    def title_line(self, width: int) -> Line:
        """The title row, with the mode, the step and par, as far as the player has met them."""
        return self.titled(self.view.title, width, play_words.tally(self.view, self.scene.untaught))

    def draw(self) -> None:
        """The map under the marks and the cursor, what was seen, and what to do next."""
        view, keys = self.view, self.look.keys
        if viewport := self._map.viewport:
            cursor = self.cursor if self.is_pointing else None
            overlay = play_overlay(view, viewport, self._hint, cursor, self._lit)
            self._map.draw(overlay, self.width_of(self._map))
        elif self._figure:
            steering = view.mode == "steer" and not view.last_call
            self._figure.draw(view.evidence, movable=self.tool is None and not steering)
        else:
            room = self.width_of(self._card) - 2, self.height_of(self._card)
            self._card.show(play_words.card_lines(view, self._scheme(), *room))
        self._side.show(self._side_lines(self.width_of(self._side), self.height_of(self._side)))
        self._compass.show_keys(compass(view.board, keys))
        self._draw_words()
        self.prompt.entry.placeholder = self._placeholder()

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels, for actions that are of use now and have been explained."""
        labels = super().footer_labels()
        if self.tool == "marks" and self.cursor in self.view.marks:
            labels["step"] = "erase"
        if self.tool is None and self.view.by_decoder and self.view.last_call == "decoder":
            labels["hint"] = "walkthrough"
        if self.tool is None and (self.view.mode == "follow" or self.view.last_call):
            # No key walks now, though some may move a figure.
            labels = {name: label for name, label in labels.items() if label != "walk"}
            labels.pop("portal", None)
        if "ghosts" in labels and not (self.view.free_ghosts or self.view.ghosts_on):
            labels["ghosts"] = "ghosts (a hint)"
        if self.view.marks or not self.view.evidence:
            labels.pop("fill", None)
        elif "fill" in labels and self.view.meter:
            labels["fill"] = "mark color"
        for word in self.scene.untaught & _TAUGHT_ACTIONS.keys():
            labels = {name: labels[name] for name in labels if name not in _TAUGHT_ACTIONS[word]}
        if not self.view.marks:
            labels.pop("slices", None)
        if "up_left" in self._moves:
            # They work, but the six keys that lie as the directions do are the ones to learn.
            labels = {name: labels[name] for name in labels if name not in ("up", "down")}
        return labels

    def _main(self) -> Widget:
        return self._map if self.view.show_map else self._figure or self._card

    def _scheme(self) -> Scheme:
        """The scheme of a board that is shown without its map."""
        scheme = scheme_of(self.view.board)
        assert scheme
        return scheme

    def _draw_words(self) -> None:
        """Draw the words and the status row, which a complaint takes unless the prompt has it."""
        view, width = self.view, self.width_of(self._words) - 1
        words = play_words.words(view, self._hint, width)
        room, layered = self.width_of(self._status), isinstance(self._map.viewport, Layers)
        status = play_words.status(
            view, self.look.keys, self.scene.coach, self.scene.untaught, layered, room
        )
        if complaint := safe(self.complaint):
            status = line((complaint, "bad"))
            if len(complaint) > room:
                status, words = (), wrap(complaint, width, "bad") + words
        self._words.show(words)
        self._status.show([status])

    def _set_stage(self, body: Region) -> Stage:
        word_rows = min(6, max(3, len(play_words.introduction(self.view, words_width(body)))))
        side = _WALKTHROUGH_WIDTH
        if not self.view.by_decoder:
            assert self._map.viewport
            return fit_map(body, self._map.viewport, word_rows, side_rows=_BRIEF_SIDE_ROWS)
        # The walkthrough asks long questions.
        word_rows = max(word_rows, 4)
        if self._figure:
            return stage_for(body, self._figure.EXTENT, _BESIDE_FIGURE_WIDTH, word_rows)
        width, height = map_room(body, side, word_rows)
        if self._map.viewport:
            self._map.viewport.fit(width, height)
            return stage_for(body, (width, height), side, word_rows)
        return stage_for(body, (min(width, 56), min(height, 20)), side, word_rows)

    def _side_lines(self, width: int, height: int) -> list[Line]:
        if self.view.by_decoder:
            return walkthrough_panel(self.view, width, height, self.look.ascii)
        if self._staged and self._staged[1].tight:
            return brief_side_panel(self.view, width, height)
        rival = "decoder" not in self.scene.untaught
        return side_panel(self.view, width, height, self.look.ascii, rival)

    def _choose_viewport(self) -> None:
        board, scheme, before = self.view.board, scheme_of(self.view.board), self._map.viewport
        if not self.view.show_map:
            return
        if scheme and scheme.locates and self._layered:
            self._map.viewport = Layers(board, scheme)
        else:
            self._map.viewport = SingleMap(board, self._letters, strokes=not self.look.ascii)
        self._map.viewport.attend(self.view.evidence)
        if before and self._staged:
            self._staged = self._staged[0], self._set_stage(self._staged[0])
            self._map.viewport.show(before.middle if self.tool is None else self._pointed())

    # What the player does

    def handlers(self) -> Handlers:
        """What each action does.

        The tool in hand decides whether the arrows walk, move the cursor or edit text.
        """
        view = self.view
        found = super().handlers() | self._walking_handlers() | {"rules": self._read_rules}
        if self._figure:
            found |= self._figure.handlers()
        if view.by_decoder:
            found["note"] = partial(self.pick_up, "note")
        if self._map.viewport:
            found = self._map_handlers() | found
        # A map that scrolls has the first claim on those keys.
        return scroll_handlers(self._scroll_text) | found

    def follow_move(self, before: Scene) -> None:
        """Bring up the layers of a new color, and close a note or open the walkthrough."""
        assert isinstance(before.view, View)
        self._hint = hint(self.view)
        if self._map.viewport and len(self.view.observations) > len(before.view.observations):
            self._map.viewport.attend(self.view.evidence)
        if self._sent.startswith("note"):
            self.pick_up(None)
        elif self._sent.startswith(("hint", "work")) and self.view.worksheet:
            self.open_walkthrough()

    def send(self, move: str) -> None:
        """Ask for a move to be played, and remember it for `follow_move`."""
        self._sent = move
        super().send(move)

    def _walking_handlers(self) -> Handlers:
        view, board = self.view, self.view.board
        if self.tool or view.last_call:
            return {}
        if view.mode == "steer":
            return {a: partial(self.send, board.move_name(k)) for a, k in self._moves.items()}
        fixed: Handlers = dict.fromkeys(self._moves, self._say_walk_is_fixed)
        return fixed | {"step": partial(self.send, "next")}

    def _map_handlers(self) -> Handlers:
        board, found = self.view.board, self._map.handlers()
        found |= {move: partial(self.send, move) for move in ("clear", "undo")}
        # Against a decoder, putting the colors together is the game, so only the newest is marked.
        found["fill"] = partial(self.send, "fill" if decoder_of(board) else "fits")
        found["marks"] = partial(self.pick_up, None if self.tool == "marks" else "marks")
        found["light"] = self._switch_light
        if board.lattice.trackable:
            found["ghosts"] = partial(self.send, "ghosts")
        if decoder_of(board):
            found["view"] = self._switch_view
        if swatches_of(board).stroked and not self.look.ascii:
            found["letters"] = self._switch_letters
        return found

    def _read_rules(self) -> None:
        scheme = scheme_of(self.view.board)
        title = f"Rule card: {scheme.name} {scheme.lattice}" if scheme else "Rule card: no scheme"
        self.post_message(
            messages.Read(title, partial(paragraphs, play_words.rules_texts(self.view, self.look)))
        )

    def _scroll_text(self, rows: int) -> None:
        self._words.scroll_rows(rows)
        if self._main() is self._card:
            self._card.scroll_rows(rows)

    def _say_walk_is_fixed(self) -> None:
        self.complaint = f"This walk is fixed: {self.look.keys['step']} shows its next color."

    def _switch_light(self) -> None:
        self._lit = not self._lit

    def _switch_view(self) -> None:
        self._layered = not self._layered
        self._choose_viewport()

    def _switch_letters(self) -> None:
        self._letters = not self._letters
        self._choose_viewport()

    @on(Keypad.Pressed)
    def _compass_pressed(self, event: Keypad.Pressed) -> None:
        self.action_perform(event.meaning)
