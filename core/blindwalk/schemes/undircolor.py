"""UndirColor (paper, section 6.2): the array for the place, and mod3 colorings for the signs."""

from collections.abc import Sequence
from functools import cached_property

from blindwalk.lattice.geometry import AXES, Ints
from blindwalk.lattice.notation import listing
from blindwalk.lattice.palette import Palette
from blindwalk.schemes.array_scheme import ArrayScheme
from blindwalk.schemes.decoding import Contradiction, Reasoning
from blindwalk.schemes.mod3 import SIGN_RULE, signs_from_levels
from blindwalk.schemes.reasoning import signs_step
from blindwalk.schemes.scheme import Rules


class UndirColor(ArrayScheme):
    """The paper's scheme for undirected lattices.

    The group is 2^t · m_2 + m_1. Ternary digit j of m_2 is mod3 as seen from corner o_j.
    """

    name = "undircolor"
    directed = False

    @property
    def origins(self) -> int:
        """How many corners the mod3 colorings are counted from."""
        return self.lattice.d - self.t + 2

    @cached_property
    def palette(self) -> Palette:
        """A group for each choice of levels and parities."""
        return Palette(3**self.origins * self.group_size << self.t)

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The array's color, in the group of the root's levels."""
        total = sum(root)
        m2 = total % 3
        for axis in range(self.origins - 1):
            m2 = m2 + (total + self.lattice.shape[axis] - 2 * root[axis]) % 3 * 3 ** (axis + 1)
        return m2 * (self.group_size << self.t) + super().edge_color(root, heading)

    def parts(self, color: int) -> dict[str, str]:
        """The array's pieces, and the level as seen from each corner."""
        levels = " ".join(str(self.level(color, origin)) for origin in range(self.origins))
        return super().parts(color) | {"levels": levels}

    def _rules(self) -> Rules:
        """The array's rules, and how the levels give the signs."""
        far = ", ".join(AXES[: self.origins - 1])
        signs = (
            "The table's levels are the base-3 digits of k: mod 3, the distance from node 0, then "
            f"from the far end of {far}. A level that changes gives the signs, as in mod3; from a "
            "far end, flip those of its axis."
        )
        return self._array_rules(f"({1 << self.t}k + m)")._replace(signs=[signs])

    def level(self, color: int, origin: int) -> int:
        """The mod3 color that this color carries for corner o_j, where j is `origin`."""
        digit: int = (color // self.group_size >> self.t) // 3**origin
        # Digit j is taken at the root, which on a link along axis j is the end farther from o_j.
        return (digit - (self.heading(color) == origin - 1)) % 3

    def _signs(self, colors: Sequence[int], steps: Reasoning) -> list[int] | None:
        for origin in range(self.origins):
            levels = [self.level(color, origin) for color in colors]
            outward = signs_from_levels(levels)
            if outward is None:
                continue
            signs = [
                -sign if self.heading(color) == origin - 1 else sign
                for color, sign in zip(colors, outward, strict=True)
            ]
            if steps is None:
                return signs
            seen = listing(list(map(str, levels)), 24)
            setting = f"The first levels are {seen}. {SIGN_RULE}"
            if origin:
                axis = AXES[origin - 1]
                setting = (
                    f"The first levels never change, but those counted from the far end of {axis} "
                    f"are {seen}. {SIGN_RULE} From there {axis} runs backward, "
                    f"so flip the steps along {axis}."
                )
            steps.append(signs_step(setting, signs, levels=tuple(levels)))
            return signs
        if self.meter(colors).full:
            raise Contradiction("a walk over these links would change one of its mod-3 levels")
        return None
