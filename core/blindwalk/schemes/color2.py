"""Color2 (paper, section 4), carried to every dimension by the Pairing Lemma."""

from collections.abc import Sequence
from functools import cached_property

from blindwalk.errors import InputError
from blindwalk.lattice.convert import as_int
from blindwalk.lattice.geometry import AXES, Ints, Node
from blindwalk.lattice.palette import Palette
from blindwalk.schemes.decoding import Reasoning, Step
from blindwalk.schemes.numbers import ceil_root
from blindwalk.schemes.reasoning import carry
from blindwalk.schemes.scheme import Rules, Scheme
from blindwalk.schemes.trace import Trace


class Color2(Scheme):
    """The paper's scheme for walks in every direction.

    Going up an axis shows the root's coordinate div s, and going down shows it mod s.
    """

    name = "color2"
    directed = True

    def __init__(self, shape: Sequence[int], t: int | None = None, lattice: str = "square") -> None:
        super().__init__(shape, None, lattice)
        if t is not None and as_int(t, "t") != self.t:
            raise InputError(f"color2 needs every direction: t must be {self.t} here, not {t}")
        self.s = ceil_root(max(self.lattice.shape), 2)
        self._d = self.lattice.d
        # Where each direction's block begins. Each axis has its up, and then its down.
        firsts = range(0, 2 * self._d * self.s, self.s)
        self._firsts = [*firsts[::2], *firsts[1::2]]

    @cached_property
    def palette(self) -> Palette:
        """A block of s colors for each direction."""
        return Palette(2 * self.lattice.d * self.s)

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The direction's block, plus the root's coordinate div s going up, or mod s going down."""
        if heading < self._d:
            return self._firsts[heading] + root[heading] // self.s
        return self._firsts[heading] + root[heading - self._d] % self.s

    def heading(self, color: int) -> int:
        """The direction whose block holds this color."""
        block = color // self.s
        return block // 2 + block % 2 * self._d

    def parts(self, color: int) -> dict[str, str]:
        """The move, and the quotient or remainder that it tells."""
        block, value = divmod(color, self.s)
        return {
            "move": self.heading_name(self.heading(color)),
            "tells": f"{AXES[block // 2]} {'mod' if block % 2 else 'div'} {self.s} = {value}",
        }

    def _rules(self) -> Rules:
        """The blocks, and how to pair two steps out and back."""
        s = self.s
        blocks = [
            f"{self.heading_name(self.heading(first))} {first}–{first + s - 1}: "
            f"{first} + ({AXES[block // 2]} {'mod' if block % 2 else 'div'} {s})"
            for block, first in enumerate(range(0, self.palette.size, s))
        ]
        coloring = [
            "A color tells its direction, and part of one coordinate of its link's lower end. "
            "Div is the quotient of a division, and mod the remainder.",
            "\n".join(blocks),
        ]
        locating = [
            f"A step out and the step back have the same lower end: {s} × the div + the mod. "
            "Then follow the moves to the end.",
        ]
        return Rules(coloring, locating)

    def _locate(self, trace: Trace, steps: Reasoning) -> Node:
        return tuple([self._coordinate(trace, axis, steps) for axis in range(self._d)])

    def _coordinate(self, trace: Trace, axis: int, steps: Reasoning) -> int:
        directions, s, name = trace.directions, self.s, AXES[axis]
        opposite, backward = axis + self._d, directions[::-1]
        since_up, since_down = backward.index(axis), backward.index(opposite)
        # Where the sign last changes, two steps cross the same gap.
        if since_up > since_down:
            out = len(directions) - 1 - since_up
            home = directions.index(opposite, out)
            up, down = trace.colors[out], trace.colors[home]
        else:
            out = len(directions) - 1 - since_down
            home = directions.index(axis, out)
            down, up = trace.colors[out], trace.colors[home]
        quotient, remainder = up % s, down % s
        gap = quotient * s + remainder
        if steps is not None:
            steps.append(
                Step(
                    "pair",
                    f"Steps {out + 1} and {home + 1} go out and back, with one {name} at "
                    f"their lower ends: {up} tells {name} div {s} = {quotient}, "
                    f"and {down} tells {name} mod {s} = {remainder}.",
                    f"What is that {name}?",
                    f"Lower {name} = {s} × {quotient} + {remainder} = {gap}.",
                    (gap,),
                    {"quotient": quotient, "remainder": remainder, "s": s},
                    about=[out, home],
                )
            )
        return carry(axis, gap, home, trace.to_end_along(axis, home), steps)
