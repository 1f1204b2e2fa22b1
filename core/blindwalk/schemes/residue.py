"""The residue coloring: ColorD's job, done by the Chinese remainder theorem with fewer colors."""

import bisect
import itertools
from collections.abc import Sequence
from functools import cached_property

from blindwalk.lattice.geometry import LATTICE_KINDS, Ints, Node, show_node
from blindwalk.lattice.palette import Palette
from blindwalk.schemes.decoding import Reasoning, Step
from blindwalk.schemes.numbers import coprime_moduli
from blindwalk.schemes.reasoning import chinese_remainder, plus, rank_formula, root_name, unrank
from blindwalk.schemes.scheme import Rules, Scheme
from blindwalk.schemes.trace import Trace


class Residue(Scheme):
    """A scheme by the Chinese remainder theorem.

    Each direction has a modulus and a block of colors, which tell the root's rank mod it.
    """

    name = "residue"
    directed = True
    lattices = LATTICE_KINDS

    def __init__(self, shape: Sequence[int], t: int | None = None, lattice: str = "square") -> None:
        super().__init__(shape, t, lattice)
        self.moduli = coprime_moduli(self.lattice.headings, self.t, self.lattice.size)
        self._blocks = list(itertools.accumulate(self.moduli, initial=0))

    @cached_property
    def palette(self) -> Palette:
        """As many colors as the moduli add up to."""
        return Palette(self._blocks[-1])

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The direction's block, plus the root's rank mod that direction's modulus."""
        return self._blocks[heading] + self.lattice.raw_rank(root) % self.moduli[heading]

    def heading(self, color: int) -> int:
        """The direction whose block holds this color."""
        return bisect.bisect_right(self._blocks, color) - 1

    def parts(self, color: int) -> dict[str, str]:
        """The move, and the remainder that it tells."""
        heading = self.heading(color)
        return {
            "move": self.heading_name(heading),
            "tells": f"rank mod {self.moduli[heading]} = {color - self._blocks[heading]}",
        }

    def _rules(self) -> Rules:
        """The blocks, and how the remainders give the rank."""
        blocks = [
            f"{self.heading_name(k)} {first}–{first + m - 1}: {first} + (rank mod {m})"
            if m > 1
            else f"{self.heading_name(k)} {first}: just the direction"
            for k, (first, m) in enumerate(zip(self._blocks, self.moduli, strict=False))
        ]
        coloring = [
            f"A node's rank is {rank_formula(self.lattice)}. A color tells its direction, "
            f"and a remainder of the rank of its link's {root_name(self.lattice)}.",
            "\n".join(blocks),
        ]
        return Rules(coloring, [self._advice()])

    def _advice(self) -> str:
        if self.t == 1:
            return "So one color is enough: find that end, and take the step."
        return (
            "Add to each remainder what the walk has added to the rank since that end. Once the "
            f"divisors multiply to {self.lattice.size:,}, one rank has all those remainders. "
            f"Any {self.t} directions get there."
        )

    def _locate(self, trace: Trace, steps: Reasoning) -> Node:
        congruences = []
        for step in trace.latest(self.t):
            heading = trace.directions[step]
            modulus, told = self.moduli[heading], trace.colors[step] - self._blocks[heading]
            gap = self.lattice.rank(trace.to_end(step))
            remainder = (told + gap) % modulus
            congruences.append((remainder, modulus))
            if modulus > 1 and steps is not None:
                steps.append(
                    Step(
                        "shift",
                        f"The {root_name(self.lattice)} of step {step + 1} has "
                        f"rank mod {modulus} = {told}, and "
                        f"you are {show_node(trace.to_end(step))} from it, with rank = "
                        f"{rank_formula(self.lattice)}.",
                        f"What is your rank mod {modulus}?",
                        f"Rank mod {modulus}: {told} {plus(gap)} ≡ {remainder}.",
                        (remainder,),
                        {"remainder": told, "modulus": modulus, "rank difference": gap},
                        about=[step],
                    )
                )
        return unrank(self.lattice, chinese_remainder("rank", congruences, steps), "node", steps)
