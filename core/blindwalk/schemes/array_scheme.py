"""The part that ColorD and UndirColor share: a row of the array for each node."""

import itertools
import string
from collections.abc import Sequence

from blindwalk.lattice.geometry import Ints, Node, show_node
from blindwalk.schemes.decoding import Reasoning, Step
from blindwalk.schemes.numbers import digits, from_digits
from blindwalk.schemes.orthogonal_array import OrthogonalArray
from blindwalk.schemes.reasoning import plus, rank_formula, unrank
from blindwalk.schemes.scheme import Rules, Scheme
from blindwalk.schemes.trace import Trace


def polynomial(t: int, column: int | None = None) -> str:
    """The polynomial as text: `a·j + b`, or at a given column `3a + b`."""
    terms = []
    for letter, power in zip(string.ascii_lowercase, range(t - 1, -1, -1), strict=False):
        if column is not None:
            terms.append(_term(column**power, letter))
        elif power > 1:
            terms.append(f"{letter}·j^{power}")
        else:
            terms.append(f"{letter}·j" if power else letter)
    return " + ".join(terms)


def _difference(t: int, later: int, earlier: int) -> str:
    """The polynomial at one column, less the same at an earlier one. The last unknown drops out."""
    powers = zip(string.ascii_lowercase, range(t - 1, 0, -1), strict=False)
    return " + ".join(_term(later**power - earlier**power, letter) for letter, power in powers)


def _term(coefficient: int, letter: str) -> str:
    return letter if coefficient == 1 else f"{coefficient}{letter}"


def interpolation(array: OrthogonalArray, points: Sequence[tuple[int, int]]) -> Step:
    """The step that solves for the digits.

    For two or three unknowns, it shows a way by hand too.
    """
    found, sigma, points = array.interpolate(points), array.sigma, sorted(points)
    equations = ", ".join(f"{polynomial(array.t, j)} ≡ {value}" for j, value in points)
    letters = string.ascii_lowercase[: array.t]
    working = ""
    if array.t in (2, 3):
        reduced = [
            f"{_difference(array.t, k, j)} ≡ {(later - value) % sigma}"
            for (j, value), (k, later) in itertools.pairwise(points)
        ]
        working = f" Taking each from the next leaves {' and '.join(reduced)}."
    return Step(
        "interpolate",
        f"Mod {sigma}: {equations}.{working}",
        f"Find {', '.join(letters)}.",
        f"So {', '.join(f'{a} = {digit}' for a, digit in zip(letters, found, strict=True))}.",
        found,
        {"columns": tuple(j for j, _ in points), "values": tuple(value for _, value in points)},
    )


class ArrayScheme(Scheme):
    """A scheme built on an orthogonal array.

    color = (group · headings + heading) · σ + A[rank of the root, heading + 1]. The low t bits of
    the group are the parities of the row's digits.
    """

    def __init__(self, shape: Sequence[int], t: int | None = None, lattice: str = "square") -> None:
        super().__init__(shape, t, lattice)
        self.array = OrthogonalArray.covering(self.lattice.size, self.lattice.headings, self.t)

    @property
    def group_size(self) -> int:
        """The colors in one group: σ for each heading."""
        return self.lattice.headings * self.array.sigma

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The root's entry in the heading's column, in the group of its row's parities."""
        array, rank = self.array, self.lattice.raw_rank(root)
        within_group = heading * array.sigma + array.entry(rank, heading + 1)
        return array.parities(rank) * self.group_size + within_group

    def heading(self, color: int) -> int:
        """The heading whose σ colors, within the group, hold this one."""
        return color % self.group_size // self.array.sigma

    def parts(self, color: int) -> dict[str, str]:
        """The heading, the value of the polynomial, and which of its digits are odd."""
        heading = self.heading(color)
        return {
            "move" if self.directed else "axis": self.heading_name(heading),
            "tells": f"P({heading + 1}) = {color % self.array.sigma}",
            "odd": self._odd(color),
        }

    def _array_rules(self, group: str) -> Rules:
        sigma, t = self.array.sigma, self.t
        columns = [f"{self.heading_name(k)} {k + 1}" for k in range(self.lattice.headings)]
        coloring = [
            f"Write the rank {rank_formula(self.lattice)} of a link's lower end in base {sigma}, "
            f"as digits {' '.join(string.ascii_lowercase[:t])}. "
            f"They make P(j) = {polynomial(t)} mod {sigma}.",
            f"Color = {self.group_size}{group} + {sigma}(j − 1) + P(j), with j: "
            f"{', '.join(columns)}. The bits of m say which digits are odd, and the table lists "
            "those under odd.",
        ]
        return Rules(coloring, [f"Shift {t} values of P to one node, and solve for its digits."])

    def parities(self, color: int) -> int:
        """Which digits of its root's rank are odd, as one binary number."""
        return color // self.group_size % (1 << self.t)

    def carried_value(self, color: int, anchors: int, gap: int) -> int:
        """The entry in this color's column, `gap` rows earlier: where the color is `anchors`."""
        array, column = self.array, self.heading(color) + 1
        high, low, sign = (color, anchors, 1) if gap >= 0 else (anchors, color, -1)
        changes = array.digit_differences(abs(gap), self.parities(high), self.parities(low))
        return (color - sign * int(array.evaluate(changes, column))) % array.sigma

    def _odd(self, color: int) -> str:
        """The letters of the digits that are odd."""
        bits = zip(string.ascii_lowercase, digits(self.parities(color), 2, self.t), strict=False)
        return "".join(letter for letter, odd in bits if odd) or "none"

    def _locate(self, trace: Trace, steps: Reasoning) -> Node:
        lattice, array = self.lattice, self.array
        # The lowest root is the anchor, so that every rank gap is a plain base-σ number.
        chosen = trace.latest(self.t)
        anchor = min(chosen, key=trace.root)
        if steps is not None:
            tells = {step: self.parts(trace.colors[step])["tells"] for step in chosen}
            told = ", ".join(f"step {step + 1} {value}" for step, value in tells.items())
            steps.append(
                Step(
                    "read",
                    f"Each color gives a value of P at its link's lower end: {told}. "
                    f"Of those ends, step {anchor + 1}'s has the least rank: call it the anchor.",
                    about=chosen,
                )
            )
        points = [self._at_anchor(trace, step, anchor, steps) for step in chosen]
        found = array.interpolate(points)
        if steps is not None:
            steps.append(interpolation(array, points))
        rank = from_digits(found, array.sigma)
        if steps is not None:
            setting = f"Those are the anchor's digits in base {array.sigma}."
            result = f"The anchor's rank is {rank}."
            steps.append(
                Step("rank", setting, "What is its rank?", result, (rank,), {"digits": found})
            )
        root = unrank(lattice, rank, "anchor", steps)
        end = tuple(x + offset for x, offset in zip(root, trace.to_end(anchor), strict=True))
        if steps is not None:
            steps.append(
                Step(
                    "carry",
                    f"{show_node(root)} is the lower end of step {anchor + 1}.",
                    "Follow the moves from there: where does the walk end?",
                    f"The walk ends at {show_node(end)}.",
                    end,
                    {"offset": trace.to_end(anchor)},
                    about=[anchor],
                )
            )
        return end

    def _at_anchor(self, trace: Trace, step: int, anchor: int, steps: Reasoning) -> tuple[int, int]:
        """The (column, value) that a step's color implies for the anchor's polynomial."""
        array, sigma = self.array, self.array.sigma
        color, anchors = trace.colors[step], trace.colors[anchor]
        column, value = self.heading(color) + 1, color % sigma
        offset = tuple(a - b for a, b in zip(trace.root(step), trace.root(anchor), strict=True))
        gap = self.lattice.rank(offset)
        if not gap:
            return column, value
        changes = array.digit_differences(gap, self.parities(color), self.parities(anchors))
        change = array.evaluate(changes, column)
        shifted = (value - change) % sigma
        if steps is None:
            return column, shifted
        letters = ", ".join(string.ascii_lowercase[: self.t])
        method = (
            f"Adding the gap would change {letters} by {show_node(array.digits(gap))}. "
            "A digit whose oddness disagrees with that has wrapped: "
            f"take {sigma} from it, and add 1 on its left."
            if sigma > 2
            else "In base 2 an odd digit is 1, and an even one 0."
        )
        steps += [
            Step(
                "rank difference",
                f"From the anchor to the lower end of step {step + 1} is a move of "
                f"{show_node(offset)}, with rank = {rank_formula(self.lattice)}.",
                "By how much does the rank grow?",
                f"The gap in rank is {gap}.",
                (gap,),
                {"offset": offset},
                about=[step],
            ),
            Step(
                "digit differences",
                f"Odd at the anchor: {self._odd(anchors)}; at step {step + 1}: {self._odd(color)}. "
                + method,
                f"How do {letters} really change?",
                f"The digits change by {show_node(changes)}.",
                changes,
                {"gap digits": array.digits(gap)},
                about=[step],
            ),
            Step(
                "shift",
                f"Put those changes into {polynomial(self.t, column)}, and take the result from "
                f"{value}, mod {sigma}.",
                f"What is P({column}) at the anchor?",
                f"Anchor's P({column}): {value} {plus(-change)} ≡ {shifted}.",
                (shifted,),
                {"column": column, "value": value, "change": change},
            ),
        ]
        return column, shifted
