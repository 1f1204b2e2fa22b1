"""Many puzzles from one seed, none twice, in constant memory."""

import itertools
from collections.abc import Callable, Iterator
from typing import TypeVar

from blindwalk.errors import InputError
from blindwalk.game.kind import Posed
from blindwalk.generator.ids import token_of

Made = TypeVar("Made", bound=Posed)
MAX_COUNT = 1_000_000
_FILTER_BITS = 1 << 25
_PATIENCE = 1500


def distinct_puzzles(make: Callable[[str], Made], count: int, seed: str | None) -> Iterator[Made]:
    """So many of the puzzles that `make` gives for a seed, starting with this one."""
    if not 1 <= count <= MAX_COUNT:
        raise InputError(f"the count must be 1 to {MAX_COUNT:,}, not {count}")
    return _without_repeats(make, count, token_of(None) if seed is None else seed)


def _without_repeats(make: Callable[[str], Made], count: int, seed: str) -> Iterator[Made]:
    # A Bloom filter. It may pass over a new puzzle, but never lets an old one through.
    seen = bytearray(_FILTER_BITS // 8)
    made = repeats = 0
    for number in itertools.count():
        puzzle = make(f"{seed}\n{number}" if number else seed)
        digest = int(puzzle.fingerprint, 16)
        bits = [divmod((digest >> 25 * k) % _FILTER_BITS, 8) for k in range(5)]
        if all(seen[byte] >> bit & 1 for byte, bit in bits):
            repeats += 1
            if repeats > min(_PATIENCE, 100 + 15 * made):
                raise InputError(f"only {made:,} different puzzles were found, not {count:,}")
            continue
        for byte, bit in bits:
            seen[byte] |= 1 << bit
        yield puzzle
        made, repeats = made + 1, 0
        if made == count:
            return
