"""The four grades that every kind of puzzle comes in. A solver gives them."""

from typing import Literal, get_args

from blindwalk.errors import choose

Difficulty = Literal["easy", "medium", "hard", "expert"]
DIFFICULTIES: tuple[Difficulty, ...] = get_args(Difficulty)
# As IDs spell them.
DIFFICULTY_BY_LETTER = dict(zip("emhx", DIFFICULTIES, strict=True))
LETTER_OF_DIFFICULTY = dict(zip(DIFFICULTIES, "emhx", strict=True))


def difficulty_from(field: str | None) -> Difficulty | None:
    """The difficulty that a file or a flag names, or None if it leaves that blank."""
    return choose("difficulty", field, DIFFICULTIES) if field else None
