"""A single question with a checked answer: a drill, or a lesson that asks for more than a node."""

import re

from msgspec import Struct, structs

from blindwalk.errors import InputError, quote
from blindwalk.game.answers import EXAMPLES, AnswerForm, read_answer, show_length, why_incomplete
from blindwalk.game.outcome import Outcome
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes.scheme import Scheme

# One number, as the questions themselves write it.
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+")
_HOW_TO_TYPE = {
    "numbers": "with commas between",
    "signs": "each + or -",
    "moves": "by arrow key or r l u d",
}


class Exercise(Struct, frozen=True):
    """A question and its worked solution.

    Any of `answers` is right, and `answer_text` is how to type one. `board` is the map to show, if
    any, with `walk` drawn on it at once and `walks` afterwards. `candidates` and a `blank` tile are
    shown on it too. `card` is the rule that the question rests on, and `scheme` the coloring, if it
    has one. One that `asks_for_node` can be answered by a click.
    """

    prompt: str
    form: AnswerForm
    answers: frozenset[tuple[int, ...]]
    answer_text: str
    solution: tuple[str, ...]
    card: tuple[str, ...] = ()
    board: Board | None = None
    colors: tuple[int, ...] = ()
    walk: tuple[Node, ...] = ()
    walks: tuple[tuple[Node, ...], ...] = ()
    candidates: tuple[Node, ...] = ()
    blank: Node | None = None
    asks_for_node: bool = False
    scheme: Scheme | None = None

    @property
    def advice(self) -> str:
        """What kind of thing to type."""
        if self.form == "yes or no":
            return EXAMPLES[self.form]
        if self.form == "numbers" and self._length == 1:
            return "a number"
        return f"type {show_length(self._length, self.form)}, {_HOW_TO_TYPE[self.form]}"

    def is_right(self, text: str) -> bool:
        """Whether the text is a right answer.

        Raises InputError if it is no whole answer, so that a slip costs nothing.
        """
        if self.form == "numbers" and self._length == 1 and _THOUSANDS.fullmatch(text.strip()):
            text = text.replace(",", "")
        answer = read_answer(text, self.form)
        if reason := why_incomplete(answer, self._length, self.form):
            raise InputError(reason)
        return answer in self.answers

    @property
    def _length(self) -> int:
        return max(map(len, self.answers))


class QuestionView(Struct, frozen=True):
    """A question to show. Once it is answered, `outcome` says how, and `given` with what."""

    title: str
    lesson: str
    exercise: Exercise
    given: str
    outcome: Outcome | None


class Answering(Struct, frozen=True):
    """Answering one question. Its one move is `answer TEXT`."""

    exercise: Exercise
    skill: str
    title: str
    lesson: str = ""
    rated: bool = True
    given: str = ""

    @property
    def moves(self) -> tuple[str, ...]:
        """The move that gave the answer, or none before it is given."""
        return (f"answer {self.given}",) if self.given else ()

    @property
    def view(self) -> QuestionView:
        """The question, with the answer and its outcome once that is given."""
        return QuestionView(self.title, self.lesson, self.exercise, self.given, self.outcome)

    @property
    def outcome(self) -> Outcome | None:
        """Three stars if right and none if wrong, as an outcome with no par.

        None until answered.
        """
        if not self.given:
            return None
        right = self.exercise.is_right(self.given)
        stars = None
        if self.rated:
            stars = 3 if right else 0
        return Outcome(right, stars, steps=0, par=None, hints=0, candidates=None, lead=None)

    def play(self, move: str) -> "Answering":
        """The state after one answer, right or wrong.

        Text that is no whole answer raises InputError.
        """
        verb, _, text = move.partition(" ")
        if self.given:
            raise InputError("the question has been answered")
        if verb != "answer":
            raise InputError(f"{quote(move)} is not a move here; give an answer")
        # A slip that is no answer at all raises here, and so costs nothing.
        self.exercise.is_right(text)
        return structs.replace(self, given=text)

    def unrated(self) -> "Answering":
        """The same question, for no stars."""
        return structs.replace(self, rated=False)
