"""Exact integer arithmetic for the schemes. No float appears: a rounded root picks a wrong σ."""

import itertools
import math
from collections.abc import Sequence
from functools import cache

from blindwalk.lattice.geometry import Ints

_WITNESSES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
# Part of the format: another window or limit would choose other moduli on large boards.
_MODULI_WINDOW = 32
_MODULI_TRIES = 6000


def ceil_root(n: int, k: int) -> int:
    """The least r ≥ 1 with r^k ≥ n."""
    low, high = 1, 1 << -(-n.bit_length() // k)
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if middle**k >= n else (middle + 1, high)
    return low


def is_prime(n: int) -> bool:
    """Miller–Rabin, with witnesses that make it exact below 2^64."""
    if n < 2 or any(n % p == 0 for p in _WITNESSES):
        return n in _WITNESSES
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(
        pow(a, odd, n) == 1 or any(pow(a, odd << i, n) == n - 1 for i in range(twos))
        for a in _WITNESSES
    )


def prime_from(n: int) -> int:
    """The least prime that is n or more."""
    return next(filter(is_prime, itertools.count(n)))


def digits(number: Ints, base: int, length: int) -> tuple[Ints, ...]:
    """The last `length` digits, most significant first."""
    found = []
    for _ in range(length):
        found.append(number % base)
        number = number // base
    return tuple(reversed(found))


def from_digits(found: Sequence[Ints], base: int) -> Ints:
    """The number with these digits, most significant first."""
    number = 0
    for digit in found:
        number = number * base + digit
    return number


def combine(a: int, m: int, b: int, n: int) -> int:
    """The x below m·n with x ≡ a (mod m) and x ≡ b (mod n), for coprime m and n."""
    return a + m * ((b - a) * pow(m, -1, n) % n)


@cache
def coprime_moduli(count: int, t: int, size: int, lowest: bool = False) -> tuple[int, ...]:
    """`count` ascending, pairwise coprime moduli, any t of which multiply to at least `size`.

    Branch and bound on their sum, which is the number of colors. The search ends after a fixed
    number of tries, so it is quick at any size and gives the same answer on every machine. Of equal
    sums it keeps the first found or, if `lowest`, the first in lexicographic order.
    """
    if t == 1:
        return (size,) * count
    best: tuple[int, ...] = ()
    tries = 0

    def extend(chosen: tuple[int, ...], product: int) -> None:
        nonlocal best, tries
        left, short = count - len(chosen), t - len(chosen)
        if not left:
            best = min(best or chosen, chosen, key=lambda moduli: (sum(moduli), moduli))
            return
        least = chosen[-1] + (chosen[-1] > 1) if chosen else 1
        even = ceil_root(-(-size // product), short) if short > 0 else 1
        # Up to the t-th, the sum is least when the moduli are near equal, so start there.
        below = range(even - 1, max(least, even - _MODULI_WINDOW) - 1, -1) if short > 1 else ()
        for candidates in (below, itertools.count(max(least, even))):
            for m in candidates:
                tries += 1
                if best and tries > _MODULI_TRIES:
                    return
                rest = ceil_root(-(-size // (product * m)), short - 1) - 1 if short > 1 else 0
                rising = left * m + (left * (left - 1) // 2 if m > 1 else 0)
                least_sum = sum(chosen) + max(rising, m + (left - 1) * rest)
                if best and least_sum > (sum(best) if lowest else sum(best) - 1):
                    if m >= even:
                        break
                elif math.gcd(m, product) == 1:
                    extend((*chosen, m), product * m)

    extend((), 1)
    return best
