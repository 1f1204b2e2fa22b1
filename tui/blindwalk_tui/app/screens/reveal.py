"""The reveal: the true walk on the map, a timeline to scrub, and the reasoning."""

from typing import TYPE_CHECKING

from blindwalk.game.reveal import Reveal
from blindwalk_tui.app.screens.page import Frame, Key, Page
from blindwalk_tui.app.widgets.map_view import MapView
from blindwalk_tui.app.widgets.pager import Pager
from blindwalk_tui.app.widgets.timeline import Timeline
from blindwalk_tui.art.drawing import Overlay
from blindwalk_tui.art.lines import Line, indent, line, safe, spread, star_line, wrap

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp

_PACE = 0.5
_SCROLLS = {"down": 1, "up": -1, "z_down": 10, "z_up": -10}


class RevealPage(Page):
    """No key that walks or commits a guess leaves this screen, so holding one cannot dismiss it."""

    def __init__(self, host: "BlindwalkApp", reveal: Reveal, share: str | None) -> None:
        super().__init__(host)
        self.reveal, self._share = reveal, share
        self._playing = host.settings.animation
        self.step = 0 if self._playing else reveal.outcome.steps
        self._map = MapView(reveal.board, host.settings.keymap)
        self._timeline, self._pager = Timeline(reveal), Pager()
        self._verdict, self._reasoning = reveal.verdict, reveal.reasoning
        self._followed: int | None = None
        self._copied = False

    def on_mount(self) -> None:
        self.set_interval(min(_PACE, 4 / (1 + self.reveal.outcome.steps)), self._advance)

    def draw(self, width: int, height: int) -> Frame:
        reveal, outcome, keys = self.reveal, self.reveal.outcome, self.keys
        name = line((f"{safe(reveal.game.puzzle.id or '')} ", "dim"))
        note = line(
            " ", ("@", "cursor"), (" you  ", "dim"), ("?", "mark"), (" also possible", "dim")
        )
        if not outcome.right:
            note += line("  ", ("✗", "wrong"), (" your guess", "dim"))
        if self._share:
            note = line((f" {self._share}", "gold"), (" (copied)" * self._copied, "dim"))
        entries = [
            ("next", "next"),
            *[("again", "try again")] * self.host.in_campaign,
            *[("copy", "copy result")] * bool(self._share),
            (keys["left"] + keys["right"], "scrub"),
            ("rules", "read"),
            ("step", "skip" if self._playing else "replay"),
        ]
        footer = [
            *self._timeline.draw(self.step, width),
            spread(note, name, width),
            self.key_bar(width, *entries, ("back", "home"), ("quit", "quit")),
        ]
        room = height - 1 - len(footer)
        spare = width - self._map.snug_width - 1
        side_width = min(spare, 20 + width // 4) if spare >= 24 else width // 2
        self._map.fit(width - side_width, room)
        if self._followed != self.step:
            self._followed = self.step
            self._map.show(reveal.path[self.step])
        main = self._map.draw(self._overlay(), width - side_width, room)
        side = self._pager.window(
            self._text(side_width - 2), room, f"{keys['down']} or {keys['rules']} for more"
        )
        score = line((f"{outcome.par}  " if outcome.par else "", "dim"), *star_line(outcome.stars))
        title = self.title_bar(reveal.headline, width, score, "good" if outcome.right else "bad")
        return Frame(title, main, footer, indent(side, 1), side_width)

    def press(self, key: Key) -> None:
        self._pager.top += _SCROLLS.get(key.action, 0)
        self._map.act(key.action)
        super().press(key)

    def click(self, panel: str, x: int, y: int) -> None:
        if panel == "bottom" and y < 2 and (step := self._timeline.step_at(x)) is not None:
            self._scrub(step)

    def wheel(self, panel: str, down: int, sideways: bool) -> None:
        if panel == "main":
            self._map.wheel(down, sideways)
        else:
            self._pager.top += down

    def do_left(self) -> None:
        self._scrub(self.step - 1)

    def do_right(self) -> None:
        self._scrub(self.step + 1)

    def do_step(self) -> None:
        replay = not self._playing
        self._scrub(0 if replay else self.reveal.outcome.steps)
        self._playing = replay

    def do_confirm(self) -> None:
        self._scrub(self.reveal.outcome.steps)

    def do_rules(self) -> None:
        self.host.read(self.reveal.headline, lambda width: self._text(width)[1:])

    def do_next(self) -> None:
        self.host.next_round()

    def do_again(self) -> None:
        self.host.try_again()

    def do_copy(self) -> None:
        if self._share:
            self.host.copy_to_clipboard(self._share)
            self._copied = True

    def _scrub(self, step: int) -> None:
        self._playing = False
        self.step = max(0, min(step, len(self.reveal.observations)))

    def _advance(self) -> None:
        if self._playing:
            self._scrub(min(self.step + 1, self.reveal.outcome.steps))
            self._playing = self.step < self.reveal.outcome.steps
            self.redraw()

    def _overlay(self) -> Overlay:
        reveal, lattice = self.reveal, self.reveal.board.lattice
        nodes = {reveal.path[0]: ("○", "title")}
        if reveal.trackers:
            tracker = reveal.trackers[self.step]
            visible = self._map.drawing.spots
            nodes |= {node: ("?", "mark") for node in visible if tracker.holds(lattice.rank(node))}
        if self.step == reveal.outcome.steps:
            nodes[reveal.guess] = "✗", "wrong"
        nodes[reveal.path[self.step]] = "@", "cursor"
        return Overlay(nodes, walks=[reveal.path[: self.step + 1]])

    def _text(self, width: int) -> list[Line]:
        unrated = self.reveal.game.view.unrated
        lines = [(), *wrap(self._verdict, width, "title")]
        lines += wrap(f"Unrated: {unrated}.", width, "dim") if unrated else []
        for heading, texts in self._reasoning:
            lines += [(), line((heading, "key"))]
            lines += [row for text in texts for row in wrap(text, width, hang=1)]
        return lines
