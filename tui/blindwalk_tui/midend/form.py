"""Choices that are kept from game to game."""

from abc import ABC, abstractmethod
from typing import Any


class Form(ABC):
    """Fields with options. A field starts at its first option."""

    def __init__(self) -> None:
        self._chosen: dict[str, Any] = {}

    @abstractmethod
    def fields(self) -> list[str]:
        """The fields that apply, given what has been chosen."""

    @abstractmethod
    def options(self, field: str) -> tuple[object, ...]:
        """What a field can be, given the fields that it depends on. Empty if it is typed."""

    def value(self, field: str) -> Any:
        """What was chosen, if that is still an option."""
        options, chosen = self.options(field), self._chosen.get(field)
        return options[0] if options and chosen not in options else chosen

    def choose(self, field: str, value: object) -> None:
        """Set a field."""
        self._chosen[field] = value
