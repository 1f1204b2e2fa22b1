"""The orthogonal array of the paper's section 5.1. It is never stored: a row is a polynomial."""

from collections.abc import Sequence
from dataclasses import dataclass

from blindwalk.lattice.geometry import Ints
from blindwalk.schemes.numbers import ceil_root, digits, from_digits, prime_from


@dataclass(frozen=True)
class OrthogonalArray:
    """σ^t rows over GF(σ). Any t columns among 1 … σ tell all the rows apart."""

    sigma: int
    t: int

    @classmethod
    def covering(cls, rows: int, columns: int, t: int) -> "OrthogonalArray":
        """With the least prime σ such that σ^t > rows and σ ≥ columns.

        The paper asks only the first. Without the second, columns j and j + σ are the same.
        """
        return cls(prime_from(max(ceil_root(rows + 1, t), columns)), t)

    def digits(self, row: Ints) -> tuple[Ints, ...]:
        """The coefficients of a row's polynomial, highest power first."""
        return digits(row, self.sigma, self.t)

    def evaluate(self, coefficients: Sequence[Ints], column: int) -> Ints:
        value = 0
        for coefficient in coefficients:
            value = (value * column + coefficient) % self.sigma
        return value

    def entry(self, row: Ints, column: int) -> Ints:
        """A[row, column], with columns counted from 1."""
        return self.evaluate(self.digits(row), column)

    def parities(self, row: Ints) -> Ints:
        """Which of a row's digits are odd, as one binary number: the paper's m."""
        return from_digits([digit % 2 for digit in self.digits(row)], 2)

    def digit_differences(self, gap: int, high: int, low: int) -> tuple[int, ...]:
        """a_k − b_k for rows a and b = a − gap, whose parities are `high` and `low`.

        The paper decides each digit by its parity alone, which fails when a digit borrows.
        """
        odd = zip(digits(high, 2, self.t), digits(low, 2, self.t), strict=True)
        flips = [a - b for a, b in odd]
        if self.sigma == 2:
            return tuple(flips)
        differences = []
        borrow = 0
        for digit, flip in zip(reversed(self.digits(gap)), reversed(flips), strict=True):
            value = digit + borrow
            borrow = (value - flip) % 2
            differences.append(value - borrow * self.sigma)
        return tuple(reversed(differences))

    def interpolate(self, points: Sequence[tuple[int, int]]) -> tuple[int, ...]:
        """The coefficients of the one polynomial through t (column, value) points (Lagrange)."""
        sigma = self.sigma
        total = [0] * self.t
        for column, value in points:
            basis, scale = [1], value
            for other, _ in points:
                if other != column:
                    basis = [a - other * b for a, b in zip([*basis, 0], [0, *basis], strict=True)]
                    scale = scale * pow(column - other, -1, sigma) % sigma
            total = [(a + scale * b) % sigma for a, b in zip(total, basis, strict=True)]
        return tuple(total)
