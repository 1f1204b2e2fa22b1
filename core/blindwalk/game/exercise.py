"""A single question with a checked answer: a drill, or a lesson that asks for more than a node."""

from dataclasses import dataclass

from blindwalk.game.answers import EXAMPLES, Form, read_answer
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node


@dataclass(frozen=True)
class Exercise:
    """Any of `answers` is right, and `answer_text` is how to type one.

    `board` is the map to show, if any, with `walk` drawn on it at once and `walks` afterwards.
    `card` is the rule that the question rests on.
    """

    prompt: str
    form: Form
    answers: frozenset[tuple[int, ...]]
    answer_text: str
    solution: tuple[str, ...]
    card: tuple[str, ...] = ()
    board: Board | None = None
    colors: tuple[int, ...] = ()
    walk: tuple[Node, ...] = ()
    walks: tuple[tuple[Node, ...], ...] = ()

    @property
    def advice(self) -> str:
        """What kind of thing to type."""
        single = self.form == "numbers" and all(len(answer) == 1 for answer in self.answers)
        return "a number" if single else EXAMPLES[self.form]

    def is_right(self, text: str) -> bool:
        """Raises InputError if the text is no answer at all, so that a slip costs nothing."""
        return read_answer(text, self.form) in self.answers
