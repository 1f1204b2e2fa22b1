"""The careful walk's reveal: who the player was, step by step, and where par was lost."""

from collections.abc import Mapping
from functools import partial

from blindwalk.game.outcome import Outcome
from blindwalk.generator.ids import looks_like_id
from blindwalk.kinds.careful.reveal import CarefulReveal, worked_careful
from blindwalk.kinds.ghosts.reasons import Reason
from blindwalk.kinds.ghosts.troop import Troop
from blindwalk.lattice.board import Board
from blindwalk.pictures.words import safe
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, Run, line, spread, star_line, wrap
from blindwalk_tui.kinds.careful.page import RULES
from blindwalk_tui.kinds.ghosts.page import GhostPage
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import Handlers


class CarefulRevealPage(GhostPage):
    """No key that walks or commits a guess leaves this screen, so holding one cannot dismiss it."""

    place = "reveal"
    own_rules = RULES

    def __init__(self, look: Look, scene: Scene) -> None:
        assert isinstance(scene.view, CarefulReveal)
        self.reveal, self._step = scene.view, scene.view.outcome.steps
        super().__init__(look, scene)

    @property
    def troop(self) -> Troop:
        """The ghosts after the step on show."""
        return self.reveal.troops[self._step]

    @property
    def board(self) -> Board:
        """The puzzle's board."""
        return self.reveal.puzzle.board

    @property
    def reason(self) -> Reason | None:
        """The review, while the position that it speaks of is on show."""
        review = self.reveal.review
        return review.reason if review and review.steps == self._step else None

    @property
    def slots(self) -> int:
        """One for each step of par."""
        return self.reveal.puzzle.par.steps

    @property
    def can_step(self) -> bool:
        """False, since the game is over."""
        return False

    @property
    def outcome(self) -> Outcome:
        """How the game ended."""
        return self.reveal.outcome

    def introduction(self) -> str:
        """The verdict, and the review if there is one."""
        review = self.reveal.review
        return f"{self.reveal.verdict} {review.reason.text}" if review else self.reveal.verdict

    def title_line(self, width: int) -> Line:
        """The headline, with par and the stars."""
        outcome = self.reveal.outcome
        score = line((f"{outcome.par}  ", "dim"), *star_line(outcome.stars))
        return self.titled(self.reveal.headline, width, score, "good" if outcome.right else "bad")

    def word_lines(self, width: int) -> list[Line]:
        """The review at its position. Elsewhere the verdict, and what there is to see or share."""
        if self.reason and self._step < self.reveal.outcome.steps:
            return wrap(self.reason.text, width, "gold")
        lines = wrap(self.reveal.verdict, width)
        if self.reason:
            lines += wrap(self.reason.text, width, "gold")
        elif self.reveal.review:
            lines.append(line((self.look.keys["down"], "key"), " shows where par was lost."))
        return lines + (wrap(self.scene.share, width, "gold") if self.scene.share else [])

    def status_line(self) -> Line:
        """The step on show, and the ID to share."""
        when = f"after step {self._step}" if self._step else "at the start"
        name = line(("Puzzle ", "dim"), self._shared_id) if self._shared_id else ()
        return spread(glyphs.legend((glyphs.YOU, f"you, {when}")), name, self.width_of(self.status))

    def signs(self) -> Mapping[int, Run]:
        """The player, and the ghosts that the step on show ruled out."""
        player = self.reveal.puzzle.player_in(self.troop)
        return {**super().signs(), player.cell: (f"{glyphs.YOU[0]}{player.name} ", "won")}

    def handlers(self) -> Handlers:
        """Retracing the walk, going to the review, reading a strategy, and the ways on."""
        found = super().handlers() | self.onward_handlers() | self.copy_handlers(self._shared_id)
        found |= {
            "left": partial(self._go_to, self._step - 1),
            "right": partial(self._go_to, self._step + 1),
            "rules": lambda: self.post_message(messages.Read(self.reveal.headline, self._solution)),
        }
        if review := self.reveal.review:
            found["down"] = partial(self._go_to, review.steps)
            found["up"] = partial(self._go_to, self.reveal.outcome.steps)
        return found

    @property
    def _shared_id(self) -> str | None:
        name = self.reveal.puzzle.id
        return safe(name) if name and looks_like_id(name) else None

    def _go_to(self, step: int) -> None:
        self._step = max(0, min(step, self.reveal.outcome.steps))

    def _solution(self, width: int) -> list[Line]:
        lines = wrap(self.introduction(), width, "title")
        for title, texts in worked_careful(self.reveal.puzzle).sections:
            lines += [(), line((title, "key"))]
            lines += [row for text in texts for row in wrap(text, width, hang=1)]
        return lines
