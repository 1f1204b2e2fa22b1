"""What a decoder answers, and the reasoning behind the answer."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Literal, NamedTuple

from blindwalk.lattice.geometry import Node


class Step(NamedTuple):
    """One move in a decoder's reasoning, with the walk's own numbers.

    `setting` and `question` put the task without giving `answer` away, and `result` states what
    was found. A step that only reads something off has no question.
    """

    kind: str
    setting: str
    question: str = ""
    result: str = ""
    answer: tuple[int, ...] = ()
    given: Mapping[str, int | tuple[int, ...]] = MappingProxyType({})

    @property
    def text(self) -> str:
        return f"{self.setting} {self.result}".strip()


@dataclass(frozen=True)
class Meter:
    """How close a decoder is. `second_link` is None on a directed board, which needs none."""

    seen: int
    needed: int
    second_link: bool | None = None

    @property
    def missing(self) -> int:
        """The fewest further steps that could fill the meter."""
        if self.second_link is False:
            return max(self.needed, 2) - self.seen
        return max(0, self.needed - self.seen)

    @property
    def full(self) -> bool:
        return not self.missing

    @property
    def unit(self) -> str:
        words = ("direction", "directions") if self.second_link is None else ("axis", "axes")
        return words[self.needed > 1]

    def __str__(self) -> str:
        link = ", and no second link" if self.second_link is False else ""
        return f"{min(self.seen, self.needed)} of {self.needed} {self.unit}{link}"


@dataclass(frozen=True)
class Decoding:
    """`walk` is set when located, and `reason` says why when not.

    `signs` has +1 or -1 for each step, once the colors tell them.
    """

    status: Literal["located", "not yet", "impossible"]
    meter: Meter
    walk: tuple[Node, ...] = ()
    reason: str = ""
    steps: tuple[Step, ...] = ()
    signs: tuple[int, ...] = ()

    @property
    def position(self) -> Node | None:
        return self.walk[-1] if self.walk else None


class Contradiction(Exception):
    """No walk shows these colors. A scheme raises it, and `decode` turns it into an answer."""
