import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blindwalk.schemes.numbers import ceil_root, coprime_moduli, is_prime


def valid(moduli, t, size):
    coprime = all(math.gcd(a, b) == 1 for a, b in itertools.combinations(moduli, 2))
    return coprime and math.prod(sorted(moduli)[:t]) >= size


def test_primes_by_trial_division():
    assert all(is_prime(n) == (n > 1 and all(n % q for q in range(2, n))) for n in range(1500))
    assert not is_prime(3_215_031_751)  # passes the test for the first four witnesses


@given(st.integers(1, 10**18), st.integers(1, 12))
def test_ceil_root(n, k):
    root = ceil_root(n, k)
    assert (root - 1) ** k < n <= root**k


@given(st.integers(2, 12), st.integers(2, 12), st.integers(1, 10**18))
def test_moduli_are_valid_at_every_size(a, b, size):
    moduli = coprime_moduli(max(a, b), min(a, b), size)
    assert len(moduli) == max(a, b)
    assert valid(moduli, min(a, b), size)


@pytest.mark.parametrize("t", [2, 3, 4])
def test_moduli_have_the_least_sum_on_small_boards(t):
    choices = [
        m for m in itertools.combinations_with_replacement(range(1, 18), 4) if valid(m, t, 1)
    ]
    for size in range(2, 122):
        least = min(sum(m) for m in choices if math.prod(m[:t]) >= size)
        assert sum(coprime_moduli(4, t, size)) == least


@pytest.mark.parametrize(
    ("count", "t", "size", "moduli"),
    [
        (4, 1, 81, (81, 81, 81, 81)),
        (4, 4, 81, (1, 3, 4, 7)),
        (4, 2, 256, (16, 17, 19, 21)),
        (4, 4, 256, (3, 4, 5, 7)),
        (4, 4, 65536, (14, 15, 17, 19)),
        (6, 3, 512, (7, 9, 10, 11, 13, 17)),
        (3, 2, 64, (7, 10, 11)),
        (4, 4, 10**6, (29, 31, 33, 34)),
        (4, 4, 10**18, (31619, 31621, 31625, 31627)),
        (12, 7, 10**18, (367, 373, 376, 377, 379, 381, 383, 385, 389, 391, 397, 401)),
    ],
)
def test_moduli_are_pinned(count, t, size, moduli):
    assert coprime_moduli(count, t, size) == moduli
