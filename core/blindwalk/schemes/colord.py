"""ColorD (paper, section 5.2), with a column of the array for each of the 2d directions."""

from functools import cached_property

from blindwalk.lattice.palette import Palette
from blindwalk.schemes.array_scheme import ArrayScheme
from blindwalk.schemes.scheme import Rules


class ColorD(ArrayScheme):
    """The scheme in which any t directions give t values of one polynomial, and so the rank."""

    name = "colord"
    directed = True

    @cached_property
    def palette(self) -> Palette:
        """A group for each choice of t parities."""
        return Palette(self.group_size << self.t)

    def _rules(self) -> Rules:
        """The array's rules, with the parities as the group."""
        return self._array_rules("m")
