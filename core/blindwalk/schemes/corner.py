"""The corner coloring: UndirColor's job, with signs read from parities where the walk turns."""

import bisect
import itertools
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from blindwalk.lattice.geometry import AXES, LATTICE_KINDS, Ints, Lattice, Node, show_node
from blindwalk.lattice.palette import Palette
from blindwalk.schemes.decoding import Contradiction, Reasoning, Step
from blindwalk.schemes.numbers import coprime_moduli, digits, from_digits
from blindwalk.schemes.reasoning import (
    carry,
    chinese_remainder,
    plus,
    rank_formula,
    root_name,
    signs_step,
    unrank,
)
from blindwalk.schemes.scheme import Rules, Scheme
from blindwalk.schemes.trace import Trace


class _Link(NamedTuple):
    axis: int
    parities: Node
    v: int

    @property
    def along(self) -> int:
        """A number that grows by one from link to link along the axis.

        When t = d, the root's coordinate.
        """
        return 2 * self.v + self.parities[self.axis]


def _oddness(parities: Sequence[int]) -> str:
    named = zip(AXES, parities, strict=False)
    return ", ".join(f"{name} is {'odd' if parity else 'even'}" for name, parity in named)


class Corner(Scheme):
    """A scheme for undirected lattices, whose turns give the signs.

    color = the axis's block + v · 2^d + the root's parities, the link's own axis first. When t = d
    on a square lattice, v is the root's coordinate on that axis, halved. Otherwise it is the rank
    of the root's 2 × … × 2 cell, mod the axis's modulus. The diagonal axis of the other lattices
    puts x first.
    """

    name = "corner"
    directed = False
    lattices = LATTICE_KINDS

    def __init__(self, shape: Sequence[int], t: int | None = None, lattice: str = "square") -> None:
        super().__init__(shape, t, lattice)
        d, sides = self.lattice.d, self.lattice.shape
        self._cells = Lattice(tuple((side + 1) // 2 for side in sides))
        self.moduli: tuple[int, ...] = ()
        if self.t < d or self.lattice.kind != "square":
            self.moduli = coprime_moduli(self.lattice.axes, self.t, self._cells.size)
        # The coordinates whose parity a step along each axis changes. The first is its own.
        self._flips = [[k for k in range(d) if unit[k]] for unit in self.lattice.units]
        sizes = [m << d for m in self.moduli] or [(side - 1) << (d - 1) for side in sides]
        self._blocks = list(itertools.accumulate(sizes, initial=0))

    @cached_property
    def palette(self) -> Palette:
        """A block of colors for each axis."""
        return Palette(self._blocks[-1])

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The axis's block, plus v and the root's parities as one binary number."""
        own = heading % self.lattice.d
        v = root[own] // 2
        if self.moduli:
            v = self._cells.raw_rank([x // 2 for x in root]) % self.moduli[heading]
        parities = [x % 2 for x in (root[own], *root[:own], *root[own + 1 :])]
        return self._blocks[heading] + from_digits([v, *parities], 2)

    def heading(self, color: int) -> int:
        """The axis whose block holds this color."""
        return bisect.bisect_right(self._blocks, color) - 1

    def parts(self, color: int) -> dict[str, str]:
        """The axis, what v tells, and which coordinates of the root are odd."""
        link = self._link(color)
        name = self.heading_name(link.axis)
        if self.moduli:
            tells = f"cell mod {self.moduli[link.axis]} = {link.v}"
        else:
            tells = f"{name} = {link.along}"
        odd = " ".join(itertools.compress(AXES, link.parities))
        return {"axis": name, "tells": tells, "odd": odd or "none"}

    def _rules(self) -> Rules:
        """The blocks, and how a turn gives the signs."""
        d = self.lattice.d
        blocks = []
        for axis, (first, end) in enumerate(itertools.pairwise(self._blocks)):
            name, own = self.heading_name(axis), AXES[axis % d]
            terms = [f"({other} mod 2)" for other in own + AXES[:d].replace(own, "")]
            if self.moduli:
                terms.insert(0, f"(cell mod {self.moduli[axis]})")
            else:
                terms[0] = name
            weighted = [f"{1 << k}{term}" if k else term for k, term in enumerate(terms[::-1])]
            if end > first:
                blocks.append(f"{name} {first}–{end - 1}: {first} + {' + '.join(weighted[::-1])}")
        halves = rank_formula(self._cells, [f"({name} div 2)" for name in AXES])
        coloring = [
            f"A color tells its axis, and this of its {root_name(self.lattice)}. The table's odd "
            "column lists its odd coordinates.",
            "\n".join(blocks),
        ]
        cell = f"The cell is {halves}. Any {self.t} remainders fix it."
        if self.lattice.kind == "square":
            turn = "each link tells whether the other's coordinate is odd"
        else:
            turn = "just one end of each link has the same parities as an end of the other"
        signs = (
            f"At a turn, {turn}, which gives both signs. "
            "Along one axis, a new color means straight on, and the same color a reversal."
        )
        return Rules(coloring, [cell] if self.moduli else [], [signs])

    def _link(self, color: int) -> _Link:
        axis, d = self.heading(color), self.lattice.d
        value, own = color - self._blocks[axis], axis % d
        first, *others = digits(value, 2, d)
        return _Link(axis, (*others[:own], first, *others[own:]), value >> d)

    def _across(self, parities: Node, axis: int) -> Node:
        """The parities at the other end of a link along this axis."""
        return tuple(x ^ (k in self._flips[axis]) for k, x in enumerate(parities))

    def _root(self, link: _Link) -> Node:
        """A link's root when t = 1, where v is the whole rank of the cell."""
        cell = self._cells.node(link.v)
        return tuple(2 * x + parity for x, parity in zip(cell, link.parities, strict=True))

    def _signs(self, colors: Sequence[int], steps: Reasoning) -> list[int] | None:
        links = list(map(self._link, colors))
        anchor = self._anchor(links)
        if anchor is None:
            return None
        step, sign, why = anchor
        # A step is + when it starts at its link's root, so one node's parities give every sign.
        parities = list(links[step].parities)
        # The root is where this step ends if it goes down, and where it starts if it goes up.
        for link in links[: step + 1 if sign < 0 else step]:
            for k in self._flips[link.axis]:
                parities[k] ^= 1
        signs = []
        for link in links:
            flips = self._flips[link.axis]
            signs.append(1 if parities[flips[0]] == link.parities[flips[0]] else -1)
            for k in flips:
                parities[k] ^= 1
        if steps is not None:
            steps.append(
                signs_step(
                    why,
                    signs,
                    parities=links[step].parities + links[step + 1].parities,
                    about=[step, step + 1],
                )
            )
        return signs

    def _anchor(self, links: list[_Link]) -> tuple[int, int, str] | None:
        """A step whose sign the next link settles: (the step, its sign, why)."""
        for step, (a, b) in enumerate(itertools.pairwise(links)):
            name = self.heading_name(a.axis)
            if a.axis != b.axis:
                # No two axes change the parities alike, so the links have just one kind in common.
                ends_at_root = a.parities in (b.parities, self._across(b.parities, b.axis))
                shared = a.parities if ends_at_root else self._across(a.parities, a.axis)
                why = (
                    f"The walk turns after step {step + 1}, at a node where "
                    f"{_oddness(shared)}. A step is + if it starts at its link's "
                    f"{root_name(self.lattice)}, which its color describes."
                )
                return step, -1 if ends_at_root else 1, why
            if a != b and self.t == 1 and a.axis >= self.lattice.d:
                first, second = self._root(a), self._root(b)
                why = (
                    f"Steps {step + 1} and {step + 2} go straight on along the {name}, and their "
                    f"colors tell the left ends {show_node(first)} and {show_node(second)}."
                )
                return step, 1 if second > first else -1, why
            if a != b and (self.t == 1 or not self.moduli):
                why = (
                    f"Steps {step + 1} and {step + 2} go straight on along {name}, "
                    "where colors grow with the coordinate."
                )
                return step, 1 if b.along > a.along else -1, why
        return None

    def _locate(self, trace: Trace, steps: Reasoning) -> Node:
        chosen = {step: self._link(trace.colors[step]) for step in trace.latest(self.t)}
        if self.moduli:
            return self._locate_by_cell(trace, chosen, steps)
        return tuple(
            carry(link.axis, link.along, step, trace.to_end_along(link.axis, step), steps)
            for step, link in sorted(chosen.items(), key=lambda item: item[1].axis)
        )

    def _locate_by_cell(self, trace: Trace, chosen: dict[int, _Link], steps: Reasoning) -> Node:
        congruences = []
        parities = set()
        for step, link in chosen.items():
            # Where the walk ends, measured from the corner of this root's cell.
            end = [p + offset for p, offset in zip(link.parities, trace.to_end(step), strict=True)]
            parities.add(tuple(x % 2 for x in end))
            cells = tuple(x // 2 for x in end)
            modulus, gap = self.moduli[link.axis], self._cells.rank(cells)
            congruences.append(((link.v + gap) % modulus, modulus))
            if steps is not None:
                steps.append(
                    Step(
                        "shift",
                        f"Step {step + 1} tells cell mod {modulus} = {link.v}, and you are "
                        f"{show_node(cells)} cells from there, "
                        f"with cell = {rank_formula(self._cells)}.",
                        f"What is your cell mod {modulus}?",
                        f"Cell mod {modulus}: {link.v} {plus(gap)} ≡ {congruences[-1][0]}.",
                        (congruences[-1][0],),
                        {"remainder": link.v, "modulus": modulus, "rank difference": gap},
                        about=[step],
                    )
                )
        if len(parities) > 1:
            raise Contradiction("the colors disagree on which coordinates are odd")
        cell = unrank(self._cells, chinese_remainder("cell", congruences, steps), "cell", steps)
        odd = parities.pop()
        node = tuple(2 * x + p for x, p in zip(cell, odd, strict=True))
        if steps is not None:
            setting = f"Double {show_node(cell)}, and add your parities {show_node(odd)}."
            result = f"The walk ends at {show_node(node)}."
            steps.append(Step("carry", setting, "Where are you?", result, node, {"parities": odd}))
        return node
