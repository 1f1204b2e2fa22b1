"""A random stream that no library upgrade can change: SplitMix64, seeded by SHA-256."""

import hashlib
from collections.abc import Iterable, Sequence
from typing import TypeVar

Item = TypeVar("Item")
_RANGE = 1 << 64


class Stream:
    def __init__(self, seed: str) -> None:
        digest = hashlib.sha256(seed.encode("utf-8", "backslashreplace")).digest()
        self._state = int.from_bytes(digest[:8], "big")

    def below(self, n: int) -> int:
        """Uniform on 0 … n-1, for n up to 2^64."""
        while True:
            z = self._state = (self._state + 0x9E3779B97F4A7C15) % _RANGE
            z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % _RANGE
            z = (z ^ z >> 27) * 0x94D049BB133111EB % _RANGE
            z ^= z >> 31
            if z < _RANGE - _RANGE % n:
                return z % n

    def between(self, low: int, high: int) -> int:
        return low + self.below(high - low + 1)

    def choice(self, items: Sequence[Item]) -> Item:
        return items[self.below(len(items))]

    def shuffled(self, items: Iterable[Item]) -> list[Item]:
        mixed = list(items)
        for last in range(len(mixed) - 1, 0, -1):
            other = self.below(last + 1)
            mixed[last], mixed[other] = mixed[other], mixed[last]
        return mixed
