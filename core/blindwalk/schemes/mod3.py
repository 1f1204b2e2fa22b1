"""The mod3 coloring (paper, section 6.1), which tells the sign of each step but no position."""

import itertools
from collections.abc import Sequence
from functools import cached_property

from blindwalk.errors import InputError
from blindwalk.lattice.geometry import AXES, Ints, Node
from blindwalk.lattice.notation import listing
from blindwalk.lattice.palette import Palette
from blindwalk.schemes.decoding import Contradiction, Reasoning
from blindwalk.schemes.reasoning import signs_step
from blindwalk.schemes.scheme import Rules, Scheme
from blindwalk.schemes.trace import Trace

SIGN_RULE = (
    "From one step to the next, up by 1 (0→1, 1→2, 2→0) means both are +, "
    "down by 1 means both are −, and no change means the sign flips."
)


def signs_from_levels(levels: Sequence[int]) -> list[int] | None:
    """Whether each step leads away from the origin, given its link's distance mod 3."""
    changes = [(b - a + 1) % 3 - 1 for a, b in itertools.pairwise(levels)]
    first = next((i for i, change in enumerate(changes) if change), None)
    if first is None:
        return None
    signs = [changes[first] * (-1) ** first]
    for step, change in enumerate(changes, 1):
        if change and change != signs[-1]:
            raise Contradiction(f"step {step} would have to go both up and down")
        signs.append(change or -signs[-1])
    return signs


class Mod3(Scheme):
    """The scheme in which a link's color is the sum of its root's coordinates, mod 3."""

    name = "mod3"
    directed = False
    locates = False
    takes_portals = False

    def __init__(self, shape: Sequence[int], t: int | None = None, lattice: str = "square") -> None:
        if t is not None:
            raise InputError("mod3 takes no t: it tells the signs of steps, not a position")
        super().__init__(shape, None, lattice)

    @cached_property
    def palette(self) -> Palette:
        """Three colors, on any board."""
        return Palette(3)

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The root's distance from node 0, mod 3."""
        return sum(root) % 3

    def heading(self, color: int) -> int:
        """The heading of a color, which is 0 for all, since they tell no axis."""
        # The axes share all three colors, so to this decoder they are one.
        return 0

    @property
    def layers(self) -> int:
        """How many layers there are: one, since a color tells no axis."""
        return 1

    def layer_name(self, layer: int) -> str:
        """The name of the one layer, which holds every link."""
        return "links"

    def parts(self, color: int) -> dict[str, str]:
        """A color's one part: the level, which is the color itself."""
        return {"level": str(color)}

    def _rules(self) -> Rules:
        """The formula, and how changes of level give the signs."""
        formula = f"Color = ({' + '.join(AXES[: self.lattice.d])}) mod 3, at the link's lower end."
        meaning = "A step is + if it makes a coordinate larger, and − if smaller."
        return Rules([formula], signs=[meaning, SIGN_RULE])

    def _signs(self, colors: Sequence[int], steps: Reasoning) -> list[int] | None:
        signs = signs_from_levels(colors)
        if signs and steps is not None:
            seen = listing(list(map(str, colors)), 24)
            steps.append(
                signs_step(f"The colors are {seen}. {SIGN_RULE}", signs, levels=tuple(colors))
            )
        return signs

    def _locate(self, trace: Trace, steps: Reasoning) -> Node:
        raise Contradiction("mod3 tells no position")
