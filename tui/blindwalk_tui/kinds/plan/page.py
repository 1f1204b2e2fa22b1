"""The Plan screen."""

from collections.abc import Mapping
from functools import partial

from textual import events
from textual.timer import Timer

from blindwalk.game.outcome import Outcome
from blindwalk.generator.ids import looks_like_id
from blindwalk.kinds.ghosts.reasons import Reason
from blindwalk.kinds.ghosts.troop import Troop
from blindwalk.kinds.plan.rules import PlanView, news
from blindwalk.lattice.board import Board
from blindwalk.lattice.notation import count
from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import Line, Run, line, star_line, wrap
from blindwalk_tui.kinds.ghosts.page import GhostPage
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import Handlers

_AIM = (
    "The ghosts move as one, and none may hit a wall or the border. Each keeps a strip of the "
    "colors that it crosses, step by step. One whose strip is like no other's is found, even if "
    "it is all plain. Find them all in {steps}."
)
# What stands where a ghost was found, frame by frame. The last stays until the next step.
_FLOURISH = ("★{}★", "alert"), ("*{}*", "won"), ("·{}·", "good"), (" ✓ ", "good")
_FRAME_SECONDS = 0.13


class PlanPage(GhostPage):
    """It also shows the solved board, from which another try can begin."""

    place = "plan"
    gone = "✓", "good"
    own_rules = (
        "The ghosts move as one, and each sees the color of every link that it crosses. Most links "
        "are plain, and a few are marked with a letter. A step that would take any ghost into a "
        "wall, or off the board, is refused and costs nothing.",
        "Ghosts that have seen the same colors at the same steps share their brackets, as (a) and "
        "(b) do, or [c] and [d]. One that has seen what no other has is found, and leaves, which "
        "may let the rest through a gap. Find them all.",
        "★★★ in par steps, with no hint\n★★☆ in par steps\n★☆☆ in more",
        "Undo, redo and restart are free. Select a ghost to see where it can travel. To reason "
        "it out, look for two ghosts that only one marked link can part, and ask who keeps them "
        "from getting there.",
        "With a mouse: click a ghost to select it. To step, drag on the map, click in line with "
        "the selected ghost, or click the compass.",
    )

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self._frame = len(_FLOURISH) - 1
        self._timer: Timer | None = None
        self._news = ""

    @property
    def view(self) -> PlanView:
        """The Plan as it stands."""
        assert isinstance(self.scene.view, PlanView)
        return self.scene.view

    @property
    def troop(self) -> Troop:
        """The ghosts after the steps that stand."""
        return self.view.troop

    @property
    def board(self) -> Board:
        """The puzzle's board."""
        return self.view.puzzle.board

    @property
    def reason(self) -> Reason | None:
        """The hint that was asked for since the last step."""
        return self.view.hint

    @property
    def slots(self) -> int:
        """One for each step of par."""
        return self.view.puzzle.par.steps

    @property
    def can_step(self) -> bool:
        """True until every ghost is found."""
        return self.view.outcome is None

    @property
    def outcome(self) -> Outcome | None:
        """None until every ghost is found."""
        return self.view.outcome

    def introduction(self) -> str:
        """The lesson, or else the rules in brief."""
        return self.view.puzzle.lesson or _AIM.format(steps=count(self.slots, "step"))

    def title_line(self, width: int) -> Line:
        """The title, with the steps taken and par, and in the end the stars."""
        view = self.view
        right = line((f"step {len(view.troop.moves)} · {view.puzzle.par}", "dim"))
        if view.outcome:
            right += line("  ", *star_line(view.outcome.stars))
        elif not view.rated:
            right += line((" · unrated", "dim"))
        return self.titled(view.puzzle.display_title, width, right)

    def word_lines(self, width: int) -> list[Line]:
        """The hint or the introduction, and once all are found, how that compares with par."""
        outcome = self.view.outcome
        if outcome is None:
            return super().word_lines(width)
        text = f"Found them all in {count(outcome.steps, 'step')}"
        if self._is_over_par:
            text += f". It can be done in {self.slots}: {self.look.keys['again']} to try for par."
        else:
            hints = f", with {count(outcome.hints, 'hint')}" if outcome.hints else ""
            text += f", which is par{hints}."
        share = wrap(self.scene.share, width, "gold") if self.scene.share else []
        return wrap(text, width, "good") + share

    def status_line(self) -> Line:
        """What the last step did, or that par has been passed, or the ID to share."""
        view, keys = self.view, self.look.keys
        if view.outcome and looks_like_id(view.puzzle.id or ""):
            return line(("Puzzle ", "dim"), safe(view.puzzle.id or ""))
        if view.outcome:
            return ()
        if view.hint and not view.hint.move:
            return line((keys["hint"], "key"), (" again tells more", "dim"))
        runs: list[Run] = [(f"{self._news} ", "good")] if self._news else []
        if len(view.troop.moves) >= self.slots:
            runs.append((f"Par is spent: go on for one star, or {keys['undo']} to undo.", "dim"))
        return line(*runs)

    def signs(self) -> Mapping[int, Run]:
        """The flourish of each ghost that the last step found."""
        text, ink = _FLOURISH[self._frame]
        return {ghost.cell: (text.format(ghost.name), ink) for ghost in self.troop.just_left}

    def handlers(self) -> Handlers:
        """Stepping, taking steps back and hints. Once solved, the ways on, or another try."""
        view, found = self.view, super().handlers()
        if view.outcome:
            found |= self.onward_handlers() | self.copy_handlers(view.puzzle.id)
            found["restart"] = partial(self.send, "restart")
            if self._is_over_par:
                found["again"] = found["restart"]
            return found
        return found | {
            move: partial(self.send, move) for move in ("undo", "redo", "restart", "hint")
        }

    def footer_labels(self) -> dict[str, str]:
        """After a longer plan than par, trying again is named for its purpose."""
        labels = super().footer_labels()
        if self._is_over_par:
            labels["again"] = "try for par"
        if self.view.outcome:
            del labels["restart"]
        return labels

    def show(self, scene: Scene) -> None:
        """Draw the scene that followed a move, and see off any ghost that it found."""
        before, self.scene = self.troop, scene
        if self.troop.moves != before.moves:
            is_a_step = self.troop.moves[:-1] == before.moves
            self._news = news(before, self.troop) if is_a_step else ""
            if is_a_step and self.troop.just_left and self.look.settings.animation:
                self._start_flourish()
        self.redraw()

    def on_key(self, event: events.Key) -> None:
        """Backspace undoes too. It is no action, since it cannot be given another key."""
        if event.key == "backspace":
            self.action_perform("undo")

    @property
    def _is_over_par(self) -> bool:
        return self.view.outcome is not None and self.view.outcome.steps > self.slots

    def _start_flourish(self) -> None:
        if self._timer:
            self._timer.stop()
        self._frame = 0
        self._timer = self.set_interval(_FRAME_SECONDS, self._next_frame, repeat=len(_FLOURISH) - 1)

    def _next_frame(self) -> None:
        self._frame = min(self._frame + 1, len(_FLOURISH) - 1)
        self.redraw()
