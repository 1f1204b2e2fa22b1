"""Typed guesses and answers to questions, read into tuples of integers."""

import re
from typing import Literal

from blindwalk.errors import InputError, quote
from blindwalk.lattice.arithmetic import worked_out
from blindwalk.lattice.geometry import Node
from blindwalk.lattice.notation import count, plain

AnswerForm = Literal["numbers", "signs", "moves", "yes or no"]

EXAMPLES: dict[AnswerForm, str] = {
    "numbers": "whole numbers or sums with + - * ( ), with commas between",
    "signs": "a + or - for each step",
    "moves": "an arrow key, or r l u d, for each step",
    "yes or no": "y or n",
}
_SYMBOLS: dict[AnswerForm, dict[str, int]] = {
    "signs": {"+": 1, "-": -1},
    "moves": dict(zip("→↑←↓ruld", [0, 1, 2, 3] * 2, strict=True)),
}
_PARTS: dict[AnswerForm, str] = {"numbers": "number", "signs": "sign", "moves": "move"}
_WORDS = {"y": (1,), "yes": (1,), "n": (0,), "no": (0,)}


def read_answer(text: str, form: AnswerForm) -> tuple[int, ...]:
    """The answer that the text spells. Raises InputError if it is none of this form."""
    typed = plain(text).casefold()
    answer: tuple[int, ...] | None = None
    if form == "numbers":
        answer = worked_out(typed)
    elif form == "yes or no":
        answer = _WORDS.get(typed)
    elif set(symbols := re.sub(r"[\s,]", "", typed)) <= _SYMBOLS[form].keys():
        answer = tuple(_SYMBOLS[form][symbol] for symbol in symbols)
    if not answer:
        raise InputError(f"cannot read {quote(text)}: type {EXAMPLES[form]}")
    return answer


def typed_node(text: str) -> Node:
    """The node that a player typed, in numbers or sums. Raises InputError for other text."""
    node = worked_out(text)
    if node is None:
        raise InputError(f"{quote(text)} is not a node; write its coordinates, like 4,2 or 3*5+1,2")
    return node


def show_length(length: int, form: AnswerForm) -> str:
    """How long an answer is, in words: `2 numbers` or `4 signs`."""
    return count(length, _PARTS[form])


def why_incomplete(answer: tuple[int, ...], length: int, form: AnswerForm) -> str:
    """What to say of an answer with too few parts or too many. Empty if it has `length`."""
    if len(answer) == length:
        return ""
    return f"the answer is {show_length(length, form)}, and you gave {len(answer)}; try again"
