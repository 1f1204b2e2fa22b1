"""A lesson's figure on the screen, over a row of its controls for the keys and the mouse."""

from collections.abc import Callable
from functools import partial

from msgspec import structs
from textual import events

from blindwalk.analysis.tracker import Observation
from blindwalk.schemes.scheme import Scheme
from blindwalk_tui.actions import AXIS_ACTIONS
from blindwalk_tui.art.figures import FIGURES
from blindwalk_tui.art.figures.figure import HEIGHT, WIDTH, Clues, Confirmation
from blindwalk_tui.art.lines import Line, Run, line, width_of
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.widgets.panel import Panel

Evidence = tuple[Observation, ...]


class FigurePanel(Panel):
    """A lesson's figure. It keeps the figure's settings, which are not part of the game."""

    EXTENT = WIDTH, HEIGHT + 1

    def __init__(self, look: Look, name: str, scheme: Scheme, evidence: Evidence) -> None:
        super().__init__(look, "figure")
        self.figure = FIGURES[name](Clues(scheme, evidence))
        self._movable = False

    def draw(self, evidence: Evidence, movable: bool, typed: str = "") -> None:
        """Draw what was seen and `typed`. The controls show if the keys are free to move it."""
        clues = Clues(self.figure.clues.scheme, evidence, typed)
        self.figure, self._movable = structs.replace(self.figure, clues=clues), movable
        self._repaint()

    def draw_question(self, evidence: Evidence, typed: str, answer: int | None) -> None:
        """Draw it beside a question, whose `answer` is None until the player has given theirs."""
        movable = answer is None
        if isinstance(self.figure, Confirmation):
            movable = answer is not None
            if answer is not None and not self._movable:
                self.figure = self.figure.showing(answer)
        self.draw(evidence, movable, typed)

    def handlers(self) -> dict[str, Callable[[], object]]:
        """The actions that move the figure now."""
        found: dict[str, Callable[[], object]] = {}
        for control in self._controls:
            up, down = AXIS_ACTIONS[control]
            found[up] = partial(self._nudge, control, 1)
            found[down] = partial(self._nudge, control, -1)
        return found

    def on_mouse_down(self, event: events.MouseDown) -> None:
        """Work the control whose key was clicked, if any."""
        left = 0
        for run, action in self._buttons():
            right = left + width_of((run,))
            if action and event.y == HEIGHT and left <= event.x < right:
                self.handlers()[action]()
            left = right

    @property
    def _controls(self) -> dict[int, str]:
        return self.figure.controls if self._movable else {}

    def _buttons(self) -> list[tuple[Run, str]]:
        """The row of controls: each piece, and the action that a click on it takes, if any."""
        pieces: list[tuple[Run, str]] = []
        for control, label in self._controls.items():
            for action in reversed(AXIS_ACTIONS[control]):
                pieces.append(((f" {self.look.keys[action]} ", "chosen"), action))
            pieces.append(((f" {label}  ", "text"), ""))
        if isinstance(self.figure, Confirmation) and not self._movable:
            pieces.append((("Once you answer, you can change this.", "dim"), ""))
        return pieces

    def _nudge(self, control: int, by: int) -> None:
        self.figure = self.figure.nudged(control, by)
        self._repaint()

    def _repaint(self) -> None:
        lines: list[Line] = self.figure.lines()
        lines += [line()] * (HEIGHT - len(lines))
        self.show([*lines, tuple(run for run, _ in self._buttons())])
