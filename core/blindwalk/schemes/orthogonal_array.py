"""The orthogonal array of the paper's section 5.1. It is never stored: a row is a polynomial."""

from collections.abc import Sequence
from dataclasses import dataclass

from blindwalk.errors import InputError, warn
from blindwalk.lattice.convert import as_int, as_ints, as_operand, as_operands
from blindwalk.lattice.geometry import Ints
from blindwalk.schemes.numbers import ceil_root, digits, from_digits, is_prime, prime_from


@dataclass(frozen=True)
class OrthogonalArray:
    """The `sigma`^`t` rows over GF(σ). Any t columns among 1 … σ tell all the rows apart.

    That needs a prime σ, and any other gives an InputWarning. Raises InputError if σ or t is not
    a whole number from 1 up.

    >>> [OrthogonalArray(sigma=5, t=2).entry(7, column) for column in (1, 2, 3)]
    [3, 4, 0]
    """

    sigma: int
    t: int

    def __post_init__(self) -> None:
        object.__setattr__(self, "sigma", as_int(self.sigma, "σ"))
        object.__setattr__(self, "t", as_int(self.t, "t"))
        if min(self.sigma, self.t) < 1:
            raise InputError(f"σ and t must be at least 1, not {self.sigma} and {self.t}")
        if not is_prime(self.sigma):
            warn(f"σ = {self.sigma} is not prime, so the array need not be orthogonal")

    @classmethod
    def covering(cls, rows: int, columns: int, t: int) -> "OrthogonalArray":
        """The array with the least prime σ such that σ^t > rows and σ ≥ columns.

        The paper asks only the first. Without the second, columns j and j + σ are the same.
        """
        rows, columns, t = as_ints((rows, columns, t), "the sizes", "each of rows, columns and t")
        if t < 1:
            raise InputError(f"t must be at least 1, not {t}")
        return cls(prime_from(max(ceil_root(rows + 1, t), columns)), t)

    def digits(self, row: Ints) -> tuple[Ints, ...]:
        """The coefficients of a row's polynomial, highest power first."""
        return digits(as_operand(row, "a row"), self.sigma, self.t)

    def evaluate(self, coefficients: Sequence[Ints], column: int) -> Ints:
        """The value at `column` of the polynomial with these coefficients, highest power first."""
        return self._evaluate(as_operands(coefficients), column)

    def _evaluate(self, coefficients: Sequence[Ints], column: int) -> Ints:
        column, value = as_operand(column, "a column"), 0
        for coefficient in coefficients:
            value = (value * column + coefficient) % self.sigma
        return value

    def entry(self, row: Ints, column: int) -> Ints:
        """Returns A[`row`, `column`], with columns counted from 1; for an array of rows, an array.

        Raises InputError for a fraction.
        """
        return self._evaluate(self.digits(row), column)

    def parities(self, row: Ints) -> Ints:
        """Which of a row's digits are odd, as one binary number: the paper's m."""
        return from_digits([digit % 2 for digit in self.digits(row)], 2)

    def digit_differences(self, gap: int, high: int, low: int) -> tuple[int, ...]:
        """a_k − b_k for rows a and b = a − gap, whose parities are `high` and `low`.

        The paper decides each digit by its parity alone, which fails when a digit borrows.
        """
        high, low = as_int(high, "a parity"), as_int(low, "a parity")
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
        pairs = [as_ints(point, "a point", "a column or value") for point in points]
        total = [0] * self.t
        for column, value in pairs:
            basis, scale = [1], value
            for other, _ in pairs:
                if other != column:
                    basis = [a - other * b for a, b in zip([*basis, 0], [0, *basis], strict=True)]
                    scale = scale * pow(column - other, -1, sigma) % sigma
            total = [(a + scale * b) % sigma for a, b in zip(total, basis, strict=True)]
        return tuple(total)
