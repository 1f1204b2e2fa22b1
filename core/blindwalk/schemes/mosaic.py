"""The mosaic coloring: colors on the nodes, so that t steps show t + 1 remainders."""

import bisect
import itertools
import operator
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from blindwalk.lattice.geometry import AXES, Ints, Node, show_node
from blindwalk.lattice.notation import listing
from blindwalk.lattice.palette import Palette
from blindwalk.schemes.decoding import Contradiction, Meter, Reasoning, Step
from blindwalk.schemes.numbers import coprime_moduli
from blindwalk.schemes.reasoning import chinese_remainder, linear_formula, plus
from blindwalk.schemes.scheme import Rules, Scheme
from blindwalk.schemes.trace import Trace

# Past this, a node's number or its neighbor's may not fit a 64-bit array.
_WIDE = 2**61


class Mosaic(Scheme):
    """A scheme on tiles.

    Each node has a number, Σ `weights` · x. Dividing it by `classes`, which is 2^d + 1, leaves the
    node's class and its quotient. A tile tells its class, and the quotient mod the class's modulus.
    A step along axis j changes the class by ±2^j, so two tiles tell a direction.
    """

    name = "mosaic"
    directed = False
    tiles = True
    takes_portals = False

    def __init__(self, shape: Sequence[int], t: int | None = None, lattice: str = "square") -> None:
        super().__init__(shape, t, lattice)
        self.classes: int = 2**self.lattice.d + 1
        weights, largest = [], 0
        for axis, side in enumerate(self.lattice.shape):
            # The least weight that outweighs the axes before it, and changes the class by 2^axis.
            weights.append(largest + 1 + (2**axis - largest - 1) % self.classes)
            largest += weights[-1] * (side - 1)
        self.weights = tuple(weights)
        self._largest = largest
        quotients = largest // self.classes + 1
        self.moduli = coprime_moduli(self.classes, self.t + 1, quotients, lowest=True)
        self._blocks = list(itertools.accumulate(self.moduli, initial=0))
        changes = (self._number(unit) % self.classes for unit in self.lattice.units)
        self._direction_of = {change: direction for direction, change in enumerate(changes)}

    @cached_property
    def palette(self) -> Palette:
        """As many colors as the moduli add up to."""
        return Palette(self._blocks[-1])

    def tile_color(self, node: Sequence[Ints]) -> Ints:
        """The class's block, plus the quotient mod its modulus. Coordinates are ints or arrays."""
        if self._largest > _WIDE:
            node = [x.astype(object) if isinstance(x, np.ndarray) else x for x in node]
        number = self._number(node)
        quotient, tile_class = number // self.classes, number % self.classes
        if isinstance(number, np.ndarray):
            index = tile_class.astype(np.intp)
            return np.take(self._blocks, index) + quotient % np.take(self.moduli, index)
        return self._blocks[tile_class] + quotient % self.moduli[tile_class]

    def edge_color(self, root: Sequence[Ints], heading: int) -> Ints:
        """The color of the tile one step up that axis from `root`."""
        return self.exit_color(root, heading)

    def exit_color(self, node: Sequence[Ints], direction: int) -> Ints:
        """The color of the tile that this step lands on."""
        return self.tile_color(self.lattice.step(node, direction))

    def heading(self, color: int) -> int:
        """The class whose block holds this color. One tile tells no direction."""
        return bisect.bisect_right(self._blocks, color) - 1

    @property
    def layers(self) -> int:
        """How many layers there are: one for each class."""
        return self.classes

    def layer_name(self, layer: int) -> str:
        """A layer's name, such as `class 3`."""
        return f"class {layer}"

    def headings_seen(self, colors: Iterable[int]) -> set[int]:
        """The axes that a walk over these tiles has gone along."""
        directions = self._read_directions(map(self.heading, colors))
        return {k % self.lattice.d for k in directions if k is not None}

    def parts(self, color: int) -> dict[str, str]:
        """The class, and the remainder that the tile tells."""
        tile_class = self.heading(color)
        told = color - self._blocks[tile_class]
        return {"class": str(tile_class), "tells": f"q mod {self.moduli[tile_class]} = {told}"}

    def _rules(self) -> Rules:
        """The number, the blocks, and how tiles give the moves and the place."""
        blocks = []
        for tile_class, modulus in enumerate(self.moduli):
            name, first = self.layer_name(tile_class), self._blocks[tile_class]
            if modulus > 1:
                blocks.append(f"{name}, {first}–{first + modulus - 1}: {first} + (q mod {modulus})")
            else:
                blocks.append(f"{name}, {first}: just the class")
        coloring = [
            f"A tile's number is {self._formula}. Divide it by {self.classes}: the remainder is "
            "its class, and the quotient is q. A color tells the class, and a remainder of q.",
            "\n".join(blocks),
        ]
        locating = [
            f"From one tile to the next, {self._class_rule}.",
            f"Shift each remainder to where you are now. Any {self.t + 1} classes leave one q, "
            f"and your number is {self.classes}q + your class.",
        ]
        return Rules(coloring, locating)

    @cached_property
    def _formula(self) -> str:
        return linear_formula(self.weights, AXES)

    @cached_property
    def _class_rule(self) -> str:
        arrows = self.lattice.arrows
        changes = ", ".join(f"{change} for {arrows[k]}" for change, k in self._direction_of.items())
        return f"the class goes up, mod {self.classes}, by {changes}"

    def _number(self, node: Sequence[Ints]) -> Ints:
        return sum(map(operator.mul, node, self.weights))

    def _read_directions(self, classes: Iterable[int]) -> list[int | None]:
        """The direction of each step, or None where no step joins two such classes."""
        pairs = itertools.pairwise(classes)
        return [self._direction_of.get((after - before) % self.classes) for before, after in pairs]

    def _meter(self, colors: Sequence[int], headings: dict[int, int]) -> Meter:
        return Meter(len(self.headings_seen(colors)), self.t, tiles=True)

    def _directions(
        self, colors: list[int], headings: dict[int, int], steps: Reasoning
    ) -> list[int]:
        classes = [headings[color] for color in colors]
        directions = []
        for step, direction in enumerate(self._read_directions(classes), 1):
            if direction is None:
                change = f"from class {classes[step - 1]} to class {classes[step]}"
                raise Contradiction(f"step {step} goes {change}, which no move does")
            directions.append(direction)
        return directions

    def _how_moves_are_told(self, colors: list[int]) -> str:
        classes = listing([str(self.heading(color)) for color in colors], 25)
        return f"The tiles' classes are {classes}, and {self._class_rule}"

    def _recolor(self, walk: Sequence[Node], trace: Trace, headings: dict[int, int]) -> list[int]:
        return list(map(self.tile_color, walk))

    def _locate(self, trace: Trace, steps: Reasoning) -> Node:
        latest = {self.heading(color): tile for tile, color in enumerate(trace.colors)}
        chosen = sorted(latest.values())[-(self.t + 1) :]
        congruences = [self._shift(trace, tile, steps) for tile in chosen]
        quotient = chinese_remainder("quotient", congruences, steps)
        own_class = self.heading(trace.colors[-1])
        number = self.classes * quotient + own_class
        if steps is not None:
            steps.append(
                Step(
                    "number",
                    f"Your quotient q is {quotient}, and step {len(trace.directions)} left you "
                    f"in class {own_class}.",
                    "What is your tile's number?",
                    f"Number = {self.classes} × {quotient} + {own_class} = {number}.",
                    (number,),
                    {"quotient": quotient, "class": own_class},
                    about=[len(trace.directions) - 1],
                )
            )
        return self._node_numbered(number, steps)

    def _shift(self, trace: Trace, tile: int, steps: Reasoning) -> tuple[int, int]:
        """What the walk's `tile`, counted from 0, tells of the last q: (remainder, modulus)."""
        tile_class = self.heading(trace.colors[tile])
        modulus, told = self.moduli[tile_class], trace.colors[tile] - self._blocks[tile_class]
        offset = trace.onward(tile)
        gap = self._number(offset)
        change = (tile_class + gap) // self.classes
        remainder = (told + change) % modulus
        if modulus == 1 or steps is None:
            return remainder, modulus
        name = f"The tile of step {tile}" if tile else "The starting tile"
        # No step led onto the starting tile.
        onto = [tile - 1] if tile else []
        tells = f"{name} has class {tile_class}, and q mod {modulus} = {told}."
        if gap == 0:
            steps.append(Step("read", f"{tells} You stand on it.", about=onto))
            return remainder, modulus
        steps.append(
            Step(
                "shift",
                f"{tells} You are {show_node(offset)} from it, with number = {self._formula}, "
                f"so q changes by ({tile_class} {plus(gap)}) div {self.classes}, rounded down.",
                f"What is your q mod {modulus}?",
                f"Your q mod {modulus}: {told} {plus(change)} ≡ {remainder}.",
                (remainder,),
                {"remainder": told, "modulus": modulus, "number difference": gap},
                about=onto,
            )
        )
        return remainder, modulus

    def _node_numbered(self, number: int, steps: Reasoning) -> Node:
        if number > self._largest:
            raise Contradiction(f"the tiles give number {number}, but the last is {self._largest}")
        # Each weight outweighs all before it, so the coordinates come off from the last.
        coordinates, rest = [], number
        for weight in reversed(self.weights):
            x, rest = divmod(rest, weight)
            coordinates.append(x)
        node = tuple(reversed(coordinates))
        if self.lattice.d > 1 and steps is not None:
            setting, result = f"{self._formula} = {number}.", f"The node is {show_node(node)}."
            steps.append(
                Step("unrank", setting, "Which node is that?", result, node, {"rank": number})
            )
        return node
