"""What the screens with ghosts share: the map, each ghost's strip of colors, and selecting one."""

from collections.abc import Iterable, Mapping
from functools import partial

from msgspec import structs
from textual import events, on
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.game.outcome import Outcome
from blindwalk.kinds.ghosts.reasons import Reason
from blindwalk.kinds.ghosts.troop import Ghost, Troop
from blindwalk.kinds.ghosts.world import MOVE_NAMES
from blindwalk.lattice.board import Board
from blindwalk.pictures.words import safe
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.banner import banner
from blindwalk_tui.art.lines import Line, Run, line, shorten, wrap
from blindwalk_tui.kinds.ghosts.picture import REACHED, Emphasis, GhostMap, strips
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.moves import compass, moves_by_action
from blindwalk_tui.screens.page import ActivityPage, Handlers, scroll_handlers
from blindwalk_tui.screens.stage import Stage, map_room, stage_for, words_width
from blindwalk_tui.screens.widgets.keypad import Keypad
from blindwalk_tui.screens.widgets.panel import Panel, TextPane

_SIDE_WIDTH = 26
_COMPASS_ROWS = 3
_WORD_ROWS = 3, 5


class GhostPage(ActivityPage):
    """A subclass says what there is to show. Which ghost is `selected` is the screen's own."""

    # The sign of a ghost that has left.
    gone: Run = glyphs.WRONG[0], "dim"

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self.selected: str | None = None
        self.status = Panel(look, "status")
        self._map, self._side = Panel(look, "map"), Panel(look, "side")
        self._words, self._compass = TextPane(look, "words"), Keypad(look, "compass")
        self._picture = GhostMap(self.troop.world, self.board, 0, 0)
        # The move that was last asked for, until the next action.
        self._tried: int | None = None
        self._pressed: int | None = None

    @property
    def troop(self) -> Troop:
        """The ghosts to draw."""
        raise NotImplementedError

    @property
    def board(self) -> Board:
        """The board that they stand on."""
        raise NotImplementedError

    @property
    def reason(self) -> Reason | None:
        """The hint or review whose ghosts and links are to be lit."""
        raise NotImplementedError

    @property
    def slots(self) -> int:
        """How many steps the strips have room for from the start."""
        raise NotImplementedError

    @property
    def can_step(self) -> bool:
        """Whether the arrows and the compass move the ghosts now."""
        raise NotImplementedError

    @property
    def outcome(self) -> Outcome | None:
        """How the game ended, or None while it goes on."""
        return None

    def introduction(self) -> str:
        """The lesson, or else the aim of the game."""
        raise NotImplementedError

    def word_lines(self, width: int) -> list[Line]:
        """What stands under the map: a hint if there is one, and otherwise the introduction."""
        if self.reason:
            return wrap(self.reason.text, width, "gold")
        return wrap(safe(self.introduction()), width, "text" if self.scene.lesson else "dim")

    def status_line(self) -> Line:
        """The row above the footer, unless a refusal or a lesson's advice has it."""
        raise NotImplementedError

    def signs(self) -> Mapping[int, Run]:
        """What stands on some cells of the map: at least a sign where a ghost has just left."""
        text, ink = self.gone
        return {ghost.cell: (f" {text} ", ink) for ghost in self.troop.just_left}

    def parts(self) -> Iterable[Widget]:
        """The map, the strips, the compass, the words and the status row."""
        return self._map, self._side, self._compass, self._words, self.status

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """The map as large as fits over the words. The compass shows while it can be used."""
        stage = self._set_stage(body)
        inset = max(0, (stage.map.width - self._picture.extent[0]) // 2)
        regions: dict[Widget, Region] = {
            self._map: stage.map.split_vertical(inset)[1],
            self._side: stage.side,
            self._words: stage.words,
            self.status: stage.status,
        }
        if self.can_step:
            regions[self._side], below = stage.side.split_horizontal(-_COMPASS_ROWS - 1)
            regions[self._compass] = below.split_horizontal(_COMPASS_ROWS)[0]
        return regions

    def draw(self) -> None:
        """The ghosts on the map and in their strips, the words, and the status row."""
        troop, emphasis, width = self.troop, self._emphasis(), self.width_of(self._side)
        self._map.show(self._picture.lines(troop, emphasis))
        heading = [line(("What each has seen", "dim"))]
        if self.outcome:
            heading = [*banner(self.outcome, width, self.look.ascii), ()]
        rows = strips(troop, self.board, emphasis.inks, self.gone, self.slots, width)
        self._side.show([(), *heading, *rows])
        self._compass.show_keys(compass(self.board, self.look.keys))
        self._words.show(self.word_lines(self.width_of(self._words) - 1))
        self.status.show([self._first_status(self.width_of(self.status))])

    def handlers(self) -> Handlers:
        """Steps while they can be taken, and selecting the ghosts in turn."""
        found = super().handlers() | scroll_handlers(self._words.scroll_rows)
        if self.can_step:
            moves = moves_by_action(self.board)
            found |= {action: partial(self.step, move) for action, move in moves.items()}
            found["slices"] = self.select_next
        return found

    def action_perform(self, name: str) -> None:
        """Forget the last refusal, and do what this action does here."""
        self._forget_refusal()
        super().action_perform(name)

    def step(self, move: int) -> None:
        """Ask for every ghost to take this step."""
        self._tried = move
        self.send(MOVE_NAMES[move])

    @property
    def selected_ghost(self) -> Ghost | None:
        """The ghost that is selected, unless it has left."""
        return next((one for one in self.troop.present if one.name == self.selected), None)

    def select_next(self) -> None:
        """Select the next ghost, and after the last one none."""
        later = (one.name for one in self.troop.present if one.name > (self.selected or ""))
        self.selected = next(later, None)

    def clicked_ghost(self, ghost: Ghost) -> None:
        """Select a ghost, or let it go if it is selected already."""
        self.selected = None if ghost.name == self.selected else ghost.name

    def on_mouse_down(self, event: events.MouseDown) -> None:
        """Remember where a click or a drag begins."""
        self._pressed = self._cell_under(event)

    def on_mouse_up(self, event: events.MouseUp) -> None:
        """A drag is a step. So is a click in line with the selected ghost, unless it is on one."""
        start, end, self._pressed = self._pressed, self._cell_under(event), None
        if start is None or end is None:
            return
        self._forget_refusal()
        if start != end:
            self._step_toward(start, end)
        elif ghost := self.troop.at(end):
            self.clicked_ghost(ghost)
        elif ghost := self.selected_ghost:
            self._step_toward(ghost.cell, end)
        self.redraw()

    @on(Keypad.Pressed)
    def _compass_pressed(self, event: Keypad.Pressed) -> None:
        self.action_perform(event.meaning)

    def _step_toward(self, start: int, end: int) -> None:
        (x, y), (to_x, to_y) = map(self.troop.world.node, (start, end))
        distance = abs(to_x - x) + abs(to_y - y)
        if self.can_step and (x == to_x or y == to_y):
            unit = (to_x - x) // distance, (to_y - y) // distance
            self.step(self.board.lattice.units.index(unit))

    def _cell_under(self, event: events.MouseEvent) -> int | None:
        region = self._map.region
        if not region.contains(event.screen_x, event.screen_y):
            return None
        return self._picture.cell_at(event.screen_x - region.x, event.screen_y - region.y)

    def _forget_refusal(self) -> None:
        self._tried = None
        self.scene = structs.replace(self.scene, refusal="")

    def _set_stage(self, body: Region) -> Stage:
        least, most = _WORD_ROWS
        word_rows = len(wrap(safe(self.introduction()), words_width(body)))
        word_rows = max(least, min(word_rows, most))
        room = map_room(body, _SIDE_WIDTH, word_rows)
        self._picture = GhostMap(self.troop.world, self.board, *room)
        # On the largest boards the words give way to the map.
        word_rows -= max(0, self._picture.extent[1] - room[1])
        side = _SIDE_WIDTH - max(0, self._picture.extent[0] - room[0])
        return stage_for(body, self._picture.extent, side, word_rows)

    def _emphasis(self) -> Emphasis:
        troop, reason, chosen = self.troop, self.reason, self.selected_ghost
        refused = self._tried if self.scene.refusal else None
        inks = {ghost.name: "alert" for ghost in reason.ghosts} if reason else {}
        if chosen:
            inks[chosen.name] = "chosen"
        if refused is not None:
            inks |= {ghost.name: "wrong" for ghost in troop.stopped(refused)}
        return Emphasis(
            links=reason.links if reason else (),
            travel=troop.travel(chosen) if chosen and self.can_step else Emphasis().travel,
            inks=inks,
            signs=self.signs(),
            refused=refused,
        )

    def _first_status(self, width: int) -> Line:
        steps, coach, chosen = len(self.troop.moves), self.scene.coach, self.selected_ghost
        if self.scene.refusal:
            return line((shorten(f"{safe(self.scene.refusal)}.", width), "bad"))
        if self.can_step and chosen and not self.reason:
            travel = f" shows where ghost {chosen.name} can travel, until someone leaves."
            return line(REACHED, (travel, "dim"))
        if self.can_step and steps < len(coach) and len(self.troop.present) > 1:
            return line((shorten(f"▸ {coach[steps].format_map(self.look.keys)}", width), "gold"))
        return self.status_line()
