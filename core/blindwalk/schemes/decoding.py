"""What a decoder answers, and the reasoning behind the answer."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from blindwalk.lattice.geometry import Node
from blindwalk.lattice.reprs import brief_repr


class _StepFields(NamedTuple):
    kind: str
    setting: str
    question: str
    result: str
    answer: tuple[int, ...]
    given: Mapping[str, int | tuple[int, ...]]


class Step(_StepFields):
    """One move in a decoder's reasoning, with the walk's own numbers.

    `setting` and `question` put the task without giving `answer` away, and `result` states what
    was found. A step that only reads something off has no question. `kind` names the sort of
    step, and `given` holds the numbers that it starts from. `about` has the steps of the walk,
    counted from 0, that it speaks of.
    """

    # Not a field, since programs unpack a Step into six.
    about: tuple[int, ...] = ()

    def __new__(
        cls,
        kind: str,
        setting: str,
        question: str = "",
        result: str = "",
        answer: tuple[int, ...] = (),
        given: Mapping[str, int | tuple[int, ...]] = {},
        about: Iterable[int] = (),
    ) -> "Step":
        """Returns the tuple of the first six, with `about` beside it."""
        step = super().__new__(cls, kind, setting, question, result, answer, given)
        step.about = tuple(sorted(about))
        return step

    def __repr__(self) -> str:
        return brief_repr(self, "kind", "question", "answer")

    @property
    def text(self) -> str:
        """The step as a worked solution prints it."""
        return f"{self.setting} {self.result}".strip()


# Where a decoder writes down its steps, or None while only its answer is wanted.
Reasoning = list[Step] | None


class _WhenAsked:
    """A field of steps. It may be given a function instead, which is called on the first read."""

    def __get__(self, decoding: object, owner: type) -> tuple[Step, ...]:
        if decoding is None:
            # This is how a dataclass asks for the default.
            return ()
        held = vars(decoding)
        if callable(make := held["steps"]):
            held["steps"] = make()
        steps: tuple[Step, ...] = held["steps"]
        return steps

    def __set__(
        self, decoding: object, steps: tuple[Step, ...] | Callable[[], tuple[Step, ...]]
    ) -> None:
        vars(decoding)["steps"] = steps


@dataclass(frozen=True)
class Meter:
    """How close a decoder is: it has `seen` so many of the `needed` directions or axes.

    An undirected board also needs a `second_link`. That is None on a directed one, and on
    `tiles`, which count axes but need only one link.
    """

    seen: int
    needed: int
    second_link: bool | None = None
    tiles: bool = field(default=False, repr=False)

    @property
    def missing(self) -> int:
        """The fewest further steps that could fill the meter."""
        if self.second_link is False:
            return max(self.needed, 2) - self.seen
        return max(0, self.needed - self.seen)

    @property
    def full(self) -> bool:
        """Whether the decoder has all that it needs."""
        return not self.missing

    @property
    def unit(self) -> str:
        """What the meter counts, in the singular or plural."""
        directed = self.second_link is None and not self.tiles
        one, many = ("direction", "directions") if directed else ("axis", "axes")
        return many if self.needed > 1 else one

    def __str__(self) -> str:
        link = ", and no second link" if self.second_link is False else ""
        return f"{min(self.seen, self.needed)} of {self.needed} {self.unit}{link}"


@dataclass(frozen=True, repr=False)
class Decoding:
    """What `Scheme.decode` returns. Its `status` is located, not yet or impossible.

    `walk` is set when located, and `reason` says why when not. `meter` is how close the decoder is,
    and `steps` its reasoning: a tuple of `Step`, worked out when first read. `signs` has +1 or -1
    for each step, once the colors tell them.
    """

    status: Literal["located", "not yet", "impossible"]
    meter: Meter
    walk: tuple[Node, ...] = ()
    reason: str = ""
    steps: _WhenAsked = _WhenAsked()
    signs: tuple[int, ...] = ()

    def __repr__(self) -> str:
        return brief_repr(self, "status", "position", "reason")

    @property
    def position(self) -> Node | None:
        """Where the walk ends, or None if it is not located."""
        return self.walk[-1] if self.walk else None


class Contradiction(Exception):
    """No walk shows these colors. A scheme raises it, and `decode` turns it into an answer."""
