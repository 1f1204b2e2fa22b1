"""The part that ColorD and UndirColor share: a row of the array for each node."""

import itertools
import string
from collections.abc import Sequence

from blindwalk.lattice.geometry import Ints, Node, show_node
from blindwalk.schemes.decoding import Step
from blindwalk.schemes.numbers import from_digits
from blindwalk.schemes.orthogonal_array import OrthogonalArray
from blindwalk.schemes.reasoning import plus, rank_formula, unrank
from blindwalk.schemes.scheme import Scheme, Trace


def polynomial(t: int, column: int | None = None) -> str:
    """`a·j + b`, or at a given column `3a + b`."""
    terms = []
    for letter, power in zip(string.ascii_lowercase, range(t - 1, -1, -1), strict=False):
        if column is not None:
            terms.append(f"{column**power}{letter}" if column**power > 1 else letter)
        else:
            terms.append(letter + ("·j" if power else "") + (f"^{power}" if power > 1 else ""))
    return " + ".join(terms)


def interpolation(array: OrthogonalArray, points: Sequence[tuple[int, int]]) -> Step:
    """The array finds the answer. For two or three unknowns, a way by hand is shown too."""
    found, sigma, points = array.interpolate(points), array.sigma, sorted(points)
    equations = ", ".join(f"{polynomial(array.t, j)} ≡ {value}" for j, value in points)
    letters = string.ascii_lowercase[: array.t]
    working = ""
    if array.t in (2, 3):
        reduced = [
            " + ".join(
                f"{k**power - j**power}{letter}".removeprefix("1" * (k**power - j**power == 1))
                for letter, power in zip(letters, range(array.t - 1, 0, -1), strict=False)
            )
            + f" ≡ {(later - value) % sigma}"
            for (j, value), (k, later) in itertools.pairwise(points)
        ]
        working = f"Taking each from the next leaves {' and '.join(reduced)}, so "
    return Step(
        "interpolate",
        f"Mod {sigma}: {equations}. Find {', '.join(letters)}.",
        working
        + ", ".join(f"{a} = {digit}" for a, digit in zip(letters, found, strict=True))
        + ".",
        found,
        {"columns": tuple(j for j, _ in points), "values": tuple(value for _, value in points)},
    )


class ArrayScheme(Scheme):
    """color = (group · headings + heading) · σ + A[rank of the root, heading + 1].

    The low t bits of the group are the parities of the row's digits.
    """

    def __init__(self, shape: Sequence[int], t: int | None = None) -> None:
        super().__init__(shape, t)
        self.array = OrthogonalArray.covering(self.lattice.size, self.lattice.headings, self.t)

    @property
    def group_size(self) -> int:
        return self.lattice.headings * self.array.sigma

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        array, rank = self.array, self.lattice.rank(root)
        within_group = heading * array.sigma + array.entry(rank, heading + 1)
        return array.parities(rank) * self.group_size + within_group

    def heading(self, color: int) -> int:
        return color % self.group_size // self.array.sigma

    def parts(self, color: int) -> dict[str, str]:
        heading = self.heading(color)
        return {
            "move" if self.directed else "axis": self.heading_name(heading),
            "tells": f"P({heading + 1}) = {color % self.array.sigma}",
            "odd": self._odd(color),
        }

    def _array_rules(self, group: str) -> list[str]:
        sigma, t = self.array.sigma, self.t
        columns = [f"{self.heading_name(k)} {k + 1}" for k in range(self.lattice.headings)]
        return [
            f"Write the rank {rank_formula(self.lattice)} of a link's lower end in base {sigma}, "
            f"as digits {' '.join(string.ascii_lowercase[:t])}. "
            f"They make P(j) = {polynomial(t)} mod {sigma}.",
            f"Color = {self.group_size}{group} + {sigma}(j − 1) + P(j), with j: "
            f"{', '.join(columns)}. In binary, m shows which digits are odd.",
            f"Shift {t} values of P to one node, and solve for its digits.",
        ]

    def _parities(self, color: int) -> int:
        return color // self.group_size % (1 << self.t)

    def _odd(self, color: int) -> str:
        return f"{self._parities(color):0{self.t}b}"

    def _locate(self, trace: Trace, steps: list[Step]) -> Node:
        lattice, array = self.lattice, self.array
        # The lowest root is the base, so that every rank gap is a plain base-σ number.
        chosen = sorted(trace.latest(self.t), key=trace.root)
        base = chosen[0]
        told = "; ".join(f"step {s + 1} {self.parts(trace.colors[s])['tells']}" for s in chosen)
        steps.append(
            Step(
                "read",
                "",
                f"Each color gives a value of P at its link's lower end: {told}. "
                f"The lower end of step {base + 1} comes first in rank: call it the base.",
            )
        )
        points = [self._at_base(trace, step, base, steps) for step in chosen]
        steps.append(interpolation(array, points))
        found = steps[-1].answer
        rank = from_digits(found, array.sigma)
        question = (
            f"The base has digits {show_node(found)} in base {array.sigma}. What is its rank?"
        )
        steps.append(Step("rank", question, f"{rank}.", (rank,), {"digits": found}))
        root = unrank(lattice, rank, "node", steps)
        end = tuple(x + offset for x, offset in zip(root, trace.to_end(base), strict=True))
        steps.append(
            Step(
                "carry",
                f"{show_node(root)} is the lower end of step {base + 1}. "
                "Follow the moves from there: where does the walk end?",
                f"{show_node(end)}.",
                end,
                {"offset": trace.to_end(base)},
            )
        )
        return end

    def _at_base(self, trace: Trace, step: int, base: int, steps: list[Step]) -> tuple[int, int]:
        """The (column, value) that a step's color implies for the base's polynomial."""
        array, sigma = self.array, self.array.sigma
        color, base_color = trace.colors[step], trace.colors[base]
        column, value = self.heading(color) + 1, color % sigma
        offset = tuple(a - b for a, b in zip(trace.root(step), trace.root(base), strict=True))
        gap = self.lattice.rank(offset)
        if not gap:
            return column, value
        changes = array.digit_differences(gap, self._parities(color), self._parities(base_color))
        change = array.evaluate(changes, column)
        shifted = (value - change) % sigma
        method = (
            f"A digit that would be odd or even wrongly has wrapped: take {sigma} from it "
            "and carry 1 leftward. "
            if sigma > 2
            else "In base 2 those are the digits themselves. "
        )
        steps += [
            Step(
                "rank difference",
                f"The lower end of step {step + 1} lies {show_node(offset)} from the base. "
                f"With rank = {rank_formula(self.lattice)}, how much higher is its rank?",
                f"{gap}.",
                (gap,),
                {"offset": offset},
            ),
            Step(
                "digit differences",
                f"In base {sigma} that gap is {show_node(array.digits(gap))}, and the odd digits "
                f"go from {self._odd(base_color)} to {self._odd(color)}. {method}"
                "How does each digit change?",
                f"{show_node(changes)}.",
                changes,
                {"gap digits": array.digits(gap)},
            ),
            Step(
                "shift",
                f"Put the changes {show_node(changes)} into {polynomial(self.t, column)}, and take "
                f"the result from {value}. What is P({column}) at the base, mod {sigma}?",
                f"{value} {plus(-change)} ≡ {shifted}.",
                (shifted,),
                {"column": column, "value": value, "change": change},
            ),
        ]
        return column, shifted
