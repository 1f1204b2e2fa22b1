"""One question: a drill, or a lesson that asks for something other than a node."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from blindwalk.analysis.tracker import Observation
from blindwalk.errors import InputError
from blindwalk.game.answers import Form
from blindwalk.game.exercise import Exercise
from blindwalk_tui.app.screens.page import Frame, Key, Page
from blindwalk_tui.app.widgets.map_view import MapView
from blindwalk_tui.app.widgets.pager import Pager
from blindwalk_tui.art.drawing import Overlay
from blindwalk_tui.art.lines import Line, indent, line, paragraphs, safe, shorten, wrap

if TYPE_CHECKING:
    from blindwalk_tui.app.app import BlindwalkApp

_TYPABLE: dict[Form, str] = {
    "numbers": "0123456789,- ",
    "signs": "+- ",
    "moves": "rlud",
    "yes or no": "yn",
}
_ARROWS = {
    "right": "→",
    "left": "←",
    "up": "↑",
    "down": "↓",
    "r": "→",
    "l": "←",
    "u": "↑",
    "d": "↓",
}


class ExercisePage(Page):
    """`mark` records whether the answer was right, and returns what to show beside the title."""

    def __init__(
        self,
        host: "BlindwalkApp",
        title: str,
        exercise: Exercise,
        mark: Callable[[bool], Line],
        lesson: str = "",
    ) -> None:
        super().__init__(host)
        self.exercise, self._title, self._mark, self._lesson = exercise, title, mark, lesson
        self.right: bool | None = None
        self._typed = self._complaint = ""
        self._score: Line = ()
        self._map = MapView(exercise.board, host.settings.keymap) if exercise.board else None
        self._pager = Pager()
        self._lit = 0

    def draw(self, width: int, height: int) -> Frame:
        lesson = (
            wrap(shorten(safe(self._lesson), 6 * (width - 10)), width - 2) if self._lesson else []
        )
        entry = [self._entry()] if self._map else []
        footer = [*indent(lesson, 1), *entry, self.key_bar(width, *self._key_entries())]
        room = height - 1 - len(footer)
        title = self.title_bar(self._title, width, self._score)
        if self._map is None:
            text = self._pager.window(self._text(min(width, 80) - 6), room)
            return Frame(title, indent(text, 3), footer)
        side_width = max(30, min(width - self._map.snug_width - 1, width // 2))
        side = indent(self._pager.window(self._text(side_width - 2), room), 1)
        return Frame(
            title,
            self._map.draw(self._overlay(), width - side_width, room),
            footer,
            side,
            side_width,
        )

    def press(self, key: Key) -> None:
        form, self._complaint = self.exercise.form, ""
        text = key.text.casefold()
        if self.right is None and form == "moves" and (arrow := _ARROWS.get(text or key.name)):
            self._typed += arrow
        elif self.right is None and text and text in _TYPABLE[form]:
            self._typed = text if form == "yes or no" else (self._typed + text)[:40]
        elif self.right is None and key.name == "backspace":
            self._typed = self._typed[:-1]
        else:
            self._pager.top += {"down": 1, "up": -1}.get(key.action, 0)
            if self._map:
                self._map.act(key.action)
            super().press(key)

    def click(self, panel: str, x: int, y: int) -> None:
        if self._map and panel == "main" and self.right is None and self.exercise.walk:
            node = self._map.drawing.node_at(x, y)
            self._typed = ",".join(map(str, node)) if node else self._typed

    def do_confirm(self) -> None:
        if self.right is None and self._typed.strip():
            try:
                self.right = self.exercise.is_right(self._typed)
            except InputError as error:
                self._complaint = str(error)
            else:
                self._score, self._pager.top = self._mark(self.right), 0

    def do_light(self) -> None:
        self._lit = (self._lit + 1) % (len(self.exercise.colors) + 1)

    def do_next(self) -> None:
        if self.right is not None:
            self.host.next_round()

    def do_again(self) -> None:
        if self.right is not None:
            self.host.try_again()

    def _text(self, width: int) -> list[Line]:
        exercise = self.exercise
        lines = [(), *wrap(exercise.prompt, width, "title"), ()]
        if self._map is None:
            lines += [self._entry()[1:], ()]
        if self.right is None:
            return lines + paragraphs(exercise.card, width)
        verdict = f"{'Right:' if self.right else 'No, it is'} {exercise.answer_text}"
        lines += [*wrap(verdict, width, "good" if self.right else "bad"), ()]
        return lines + [row for text in exercise.solution for row in wrap(text, width, hang=1)]

    def _entry(self) -> Line:
        entry = line(" ", ("Answer ", "key"), self._typed)
        if self.right is not None:
            return entry + line((" ✓", "good") if self.right else (" ✗", "bad"))
        advice = (self._complaint, "bad") if self._complaint else (self.exercise.advice, "dim")
        return entry + line((" ", "cursor"), "  ", advice)

    def _key_entries(self) -> list[tuple[str, str]]:
        entries = [("confirm", "check")]
        if self.right is not None:
            entries = [("next", "next"), *[("again", "try again")] * self.host.in_campaign]
        elif self._map and self.exercise.colors:
            entries.append(("light", f"lit: step {self._lit}" if self._lit else "light each color"))
        return [*entries, ("back", "home"), ("quit", "quit")]

    def _overlay(self) -> Overlay:
        exercise = self.exercise
        walks = [exercise.walk] * bool(exercise.walk)
        if self.right is None and self._lit:
            return Overlay(lit=Observation(exercise.colors[self._lit - 1]))
        walks = walks if self.right is None else list(exercise.walks) or walks
        nodes = {walk[0]: ("○", "title") for walk in walks}
        nodes |= {walk[-1]: ("?", "mark") for walk in walks[1:]}
        nodes |= {walk[-1]: ("@", "cursor") for walk in walks[:1]}
        return Overlay(nodes, walks=walks)
