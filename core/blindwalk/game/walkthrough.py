"""The decoder's steps, put to the player one at a time and checked."""

from dataclasses import dataclass, replace

from blindwalk.game.answers import AnswerForm, read_answer, why_incomplete
from blindwalk.schemes.decoding import Step


@dataclass(frozen=True)
class Walkthrough:
    """A decoder's steps as questions.

    `done` are the steps behind the player. `wrong` is the last entry, if it missed. If that had too
    few parts or too many, it is not wrong, and `incomplete` says so.
    """

    done: tuple[Step, ...]
    _ahead: tuple[Step, ...]
    wrong: str = ""
    incomplete: str = ""

    @classmethod
    def of(cls, steps: tuple[Step, ...]) -> "Walkthrough":
        """A fresh walkthrough for a decoder's steps."""
        return cls((), tuple(step for step in steps if step.kind != "check"))._skip_readings()

    @property
    def question(self) -> str | None:
        """What to work out next, or None when all is done."""
        return f"{self._ahead[0].setting} {self._ahead[0].question}" if self._ahead else None

    @property
    def form(self) -> AnswerForm:
        """The kind of answer that the question takes."""
        return "signs" if self._ahead and self._ahead[0].kind == "signs" else "numbers"

    def enter(self, text: str) -> "Walkthrough":
        """Move on if the text answers the question. Raises InputError if it cannot be read."""
        if not self._ahead:
            return self.give_away()
        answer, wanted = read_answer(text, self.form), self._ahead[0].answer
        # Not an InputError, since saved games hold such moves.
        if reason := why_incomplete(answer, len(wanted), self.form):
            return replace(self, wrong="", incomplete=reason)
        if answer != wanted:
            return replace(self, wrong=text, incomplete="")
        return self.give_away()

    def give_away(self) -> "Walkthrough":
        """Move on, and show the answer."""
        return Walkthrough(self.done + self._ahead[:1], self._ahead[1:])._skip_readings()

    def _skip_readings(self) -> "Walkthrough":
        return self.give_away() if self._ahead and not self._ahead[0].question else self
