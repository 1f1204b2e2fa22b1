"""Callers' values as plain Python integers, converted once where they enter the library.

NumPy's integers wrap round at their width, and `int` drops a fraction. Either would give a wrong
answer with no warning. In each function, `what` names the value for a message.
"""

from typing import Any

import numpy as np

from blindwalk.errors import InputError, quote

_JUST_INT = frozenset([int])


def as_int(value: Any, what: str) -> int:
    """4 for 4, 4.0, "4" or a NumPy 4 of any width. Raises InputError for anything not whole."""
    if type(value) is int:
        return value
    try:
        number = int(value)
        if isinstance(value, str) or number == value:
            return number
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{what} must be a whole number, not {quote(value)}")


def as_tuple(values: Any, what: str, length: int | None = None) -> tuple[Any, ...]:
    """The items of a list, array or iterator, which must number `length` if that is given."""
    if isinstance(values, np.ndarray):
        values = values.tolist()
    if isinstance(values, str) or not np.iterable(values):
        raise InputError(f"{what} must be a sequence, not {quote(values)}")
    items = tuple(values)
    if length is not None and len(items) != length:
        raise InputError(f"{what} must have {length} parts, not {len(items)}")
    return items


def as_ints(values: Any, what: str, each: str) -> tuple[int, ...]:
    """A sequence of whole numbers as a tuple. `each` names one of them."""
    items = tuple(values) if type(values) in (tuple, list) else as_tuple(values, what)
    if _JUST_INT.issuperset(map(type, items)):
        return items
    return tuple(as_int(item, each) for item in items)


def as_node(node: Any) -> tuple[int, ...]:
    """A node's coordinates, whether or not it lies on any board."""
    return as_ints(node, "a node", "a coordinate")


def as_colors(colors: Any) -> tuple[int, ...]:
    """The colors of a walk. A string of digits has one color to a digit."""
    return as_ints(list(colors) if isinstance(colors, str) else colors, "the colors", "a color")


def as_operand(value: Any, what: str) -> Any:
    """For a formula that serves one number or many: an int, or an array too wide to wrap."""
    if type(value) is int:
        return value
    array = np.asarray(value)
    if array.ndim == 0:
        return as_int(value, what)
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    return np.frompyfunc(lambda item: as_int(item, what), 1, 1)(np.asarray(value, object))


def as_operands(node: Any) -> tuple[Any, ...]:
    """The coordinates of one node, or an array for each coordinate of many."""
    if type(node) is tuple and _JUST_INT.issuperset(map(type, node)):
        return node
    coordinates = node if isinstance(node, np.ndarray) and node.ndim else as_tuple(node, "a node")
    return tuple(as_operand(x, "a coordinate") for x in coordinates)


def as_table(values: Any, what: str, shape: tuple[int, ...]) -> np.ndarray[Any, Any]:
    """An array of this shape, of booleans or signed integers, from an array or nested lists."""
    table = values if isinstance(values, np.ndarray) else np.array(as_tuple(values, what), object)
    if table.shape != shape:
        raise InputError(f"{what} must have the shape {shape}, not {table.shape}")
    if table.dtype.kind in "bi":
        return table
    return np.array(as_ints(table.ravel(), what, f"each entry of {what}")).reshape(shape)
