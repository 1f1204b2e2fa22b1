"""How much of the host the visitors may take."""

from msgspec import Struct

# The exit status of a game that gave up making a puzzle.
TOO_COSTLY = 3


class Limits(Struct, frozen=True):
    """`making_seconds` is processor time for one puzzle, and `memory_bytes` is for one game."""

    games: int
    visitors: int
    idle_seconds: float = 15 * 60
    making_seconds: float = 20
    memory_bytes: int = 2**30
