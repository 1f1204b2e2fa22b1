"""A random stream that no library upgrade can change: SplitMix64, seeded by SHA-256."""

import hashlib
from collections.abc import Iterable, Sequence
from typing import TypeVar

import numpy as np

Item = TypeVar("Item")
_RANGE = 1 << 64
_INCREMENT = 0x9E3779B97F4A7C15
_FIRST_MIX, _SECOND_MIX = 0xBF58476D1CE4E5B9, 0x94D049BB133111EB
# From this many items on, a shuffle is quicker with its draws made as one array.
_MANY = 100


class Stream:
    """The random choices that follow from one seed."""

    def __init__(self, seed: str) -> None:
        digest = hashlib.sha256(seed.encode("utf-8", "backslashreplace")).digest()
        self._state = int.from_bytes(digest[:8], "big")

    def below(self, n: int) -> int:
        """A uniform number from 0 to n-1, for n up to 2^64."""
        while True:
            z = self._state = (self._state + _INCREMENT) % _RANGE
            z = (z ^ z >> 30) * _FIRST_MIX % _RANGE
            z = (z ^ z >> 27) * _SECOND_MIX % _RANGE
            z ^= z >> 31
            if z < _RANGE - _RANGE % n:
                return z % n

    def between(self, low: int, high: int) -> int:
        """A uniform number from low to high, both included."""
        return low + self.below(high - low + 1)

    def choice(self, items: Sequence[Item]) -> Item:
        """One of the items, each as likely as another."""
        return items[self.below(len(items))]

    def shuffled(self, items: Iterable[Item]) -> list[Item]:
        """The items in a random order (Fisher–Yates)."""
        mixed = list(items)
        bounds = range(len(mixed), 1, -1)
        for bound, other in zip(bounds, self._below_each(bounds), strict=True):
            mixed[bound - 1], mixed[other] = mixed[other], mixed[bound - 1]
        return mixed

    def _below_each(self, bounds: range) -> list[int]:
        """What `below` would give for each of these falling bounds in turn."""
        if len(bounds) >= _MANY:
            # Unsigned arrays wrap round at 2^64, as SplitMix64 needs.
            z = np.arange(1, len(bounds) + 1, dtype=np.uint64) * _INCREMENT + self._state
            z = (z ^ z >> 30) * _FIRST_MIX
            z = (z ^ z >> 27) * _SECOND_MIX
            z ^= z >> 31
            # Otherwise `below` might draw again, and the later draws would all shift.
            if int(z.max()) < _RANGE - bounds[0]:
                self._state = (self._state + len(bounds) * _INCREMENT) % _RANGE
                divisors = np.arange(bounds.start, bounds.stop, bounds.step).astype(np.uint64)
                draws: list[int] = (z % divisors).tolist()
                return draws
        return [self.below(bound) for bound in bounds]
