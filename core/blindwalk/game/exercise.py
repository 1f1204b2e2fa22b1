"""A single question with a checked answer: a drill, or a lesson that asks for more than a node."""

from msgspec import Struct

from blindwalk.errors import InputError
from blindwalk.game.answers import EXAMPLES, Form, read_answer, show_length, why_incomplete
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node
from blindwalk.schemes.scheme import Scheme

_HOW_TO_TYPE = {
    "numbers": "with commas between",
    "signs": "each + or -",
    "moves": "by arrow key or r l u d",
}


class Exercise(Struct, frozen=True):
    """Any of `answers` is right, and `answer_text` is how to type one.

    `board` is the map to show, if any, with `walk` drawn on it at once and `walks` afterwards.
    `candidates` and a `blank` tile are shown on it too. `card` is the rule that the question
    rests on, and `scheme` the coloring, if it has one. One that `asks_for_node` can be answered
    by a click.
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
        """Raises InputError if the text is no whole answer, so that a slip costs nothing."""
        answer = read_answer(text, self.form)
        if reason := why_incomplete(answer, self._length, self.form):
            raise InputError(reason)
        return answer in self.answers

    @property
    def _length(self) -> int:
        return max(map(len, self.answers))
