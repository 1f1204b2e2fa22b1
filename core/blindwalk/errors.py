"""The one error that bad input raises, and helpers for wording it."""

import warnings
from collections.abc import Collection
from typing import TypeVar

Word = TypeVar("Word", bound=str)


class InputError(ValueError):
    """Input that cannot be used. The message is short and written for the person who gave it."""


class InputWarning(UserWarning):
    """Input was used on an assumption that its author should hear about."""


def warn(message: str) -> None:
    """Give an InputWarning."""
    warnings.warn(message, InputWarning, stacklevel=2)


def quote(text: object) -> str:
    """Users' text for a message: quoted, cut short, with control characters spelled out."""
    shown = str(text)
    return repr(shown if len(shown) <= 40 else shown[:39] + "…")


def choose(kind: str, text: str, options: Collection[Word]) -> Word:
    """The option that `text` names, in any letter case."""
    for option in options:
        if option == str(text).strip().casefold():
            return option
    raise InputError(f"unknown {kind} {quote(text)}; choose from {', '.join(options)}")


class within:
    """Say where (a file, a line, a key) any InputError in the block arose.

    A class rather than a generator, because readers enter one for every line.
    """

    def __init__(self, place: str) -> None:
        self._place = place

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, InputError):
            raise InputError(f"{self._place}: {error}") from None
