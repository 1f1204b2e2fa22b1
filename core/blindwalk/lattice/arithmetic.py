"""Whole numbers typed as sums, such as `23*32+6`. The text is parsed, and never run."""

import ast
import operator
import re
from collections.abc import Callable

from blindwalk.lattice.notation import as_numbers, plain

_SUMS = re.compile(r"[0-9+*(), -]{1,200}")
_LEADING_ZEROS = re.compile(r"\b0+(?=[0-9])")
_OPERATORS: dict[type, Callable[..., int]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.UAdd: operator.pos,
    ast.USub: operator.neg,
}


def worked_out(text: str) -> tuple[int, ...] | None:
    """The numbers between commas, each of which may use + - * and brackets. None for other text.

    A plain list of numbers is read as one first, so `3 -2` is two numbers and `3-2` is one.
    """
    if numbers := as_numbers(text):
        return numbers
    text = plain(text).replace("×", "*").replace(";", ",")
    if not _SUMS.fullmatch(text) or text.endswith(","):
        return None
    try:
        tree = ast.parse(_LEADING_ZEROS.sub("", text), mode="eval").body
        return tuple(map(_value, tree.elts if isinstance(tree, ast.Tuple) else [tree])) or None
    except SyntaxError:
        return None


def _value(tree: ast.expr) -> int:
    match tree:
        case ast.Constant(int(number)):
            return number
        case ast.UnaryOp(sign, operand):
            return _OPERATORS[type(sign)](_value(operand))
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(left), _value(right))
    raise SyntaxError("not a sum")
