"""Steps of reasoning that several decoders take."""

import math
from collections.abc import Sequence

from blindwalk.lattice.geometry import AXES, Lattice, Node, show_node
from blindwalk.schemes.decoding import Contradiction, Reasoning, Step
from blindwalk.schemes.numbers import combine


def plus(number: int) -> str:
    """A term of a sum: `+ 3` or `− 3`."""
    return f"{'−' if number < 0 else '+'} {abs(number)}"


def show_signs(signs: Sequence[int]) -> str:
    """Signs as text, such as `+ − +`, cut short after forty."""
    shown = " ".join("+" if sign > 0 else "−" for sign in signs[:40])
    return f"{shown} …" if len(signs) > 40 else shown


def signs_step(
    setting: str, signs: Sequence[int], about: Sequence[int] = (), **given: tuple[int, ...]
) -> Step:
    """The step that finds the signs of a walk."""
    result = f"The signs are {show_signs(signs)}."
    return Step(
        "signs", setting, "What is the sign of each step?", result, tuple(signs), given, about
    )


def check_step(walk: Sequence[Node]) -> Step:
    """The last step for a walk that is located."""
    ends = f"from {show_node(walk[0])} to {show_node(walk[-1])}"
    return Step("check", f"Coloring the walk {ends} gives the same colors.")


def linear_formula(weights: Sequence[int], names: Sequence[str]) -> str:
    """A weighted sum as text, such as `x + 17y`."""
    terms = zip(weights, names, strict=False)
    return " + ".join(f"{weight}{name}" if weight > 1 else name for weight, name in terms)


def rank_formula(lattice: Lattice, names: Sequence[str] = AXES) -> str:
    """The formula of a node's rank as text, such as `9x + y`."""
    return linear_formula(lattice.strides, names)


def root_name(lattice: Lattice) -> str:
    """What a person is told to call a link's root. On a diagonal link it is not the lower end."""
    return "lower end" if lattice.kind == "square" else "left end"


def chinese_remainder(what: str, congruences: Sequence[tuple[int, int]], steps: Reasoning) -> int:
    """Combine (remainder, modulus) pairs, largest modulus first, as one would by hand."""
    (value, modulus), *others = sorted(congruences, key=lambda pair: -pair[1])
    for remainder, other in others:
        if other == 1:
            continue
        found = combine(value, modulus, remainder, other)
        if steps is not None:
            steps.append(
                Step(
                    "combine",
                    f"The {what} is one of {value}, {value + modulus}, {value + 2 * modulus}, … "
                    f"and leaves {remainder} on division by {other}.",
                    "Which is the first that does?",
                    f"So {what} mod {modulus * other} = {found}.",
                    (found,),
                    {"remainders": (value, remainder), "moduli": (modulus, other)},
                )
            )
        value, modulus = found, math.lcm(modulus, other)
    return value


def unrank(lattice: Lattice, rank: int, what: str, steps: Reasoning) -> Node:
    """The node with this rank, which the step added to `steps` calls `what`."""
    if rank >= lattice.size:
        raise Contradiction(f"the colors give rank {rank}, but the last is {lattice.size - 1}")
    node = lattice.node(rank)
    if lattice.d > 1 and steps is not None:
        setting, result = f"{rank_formula(lattice)} = {rank}.", f"The {what} is {show_node(node)}."
        steps.append(
            Step("unrank", setting, f"Which {what} is that?", result, node, {"rank": rank})
        )
    return node


def carry(axis: int, gap: int, step: int, offset: int, steps: Reasoning) -> int:
    """The walk's last coordinate on an axis, from the lower end of the link at `step`."""
    if steps is None:
        return gap + offset
    name = AXES[axis]
    steps.append(
        Step(
            "carry",
            f"Step {step + 1} ran between {name} = {gap} and {gap + 1}.",
            f"Follow the moves from there: what is {name} now?",
            f"The walk ends at {name} = {gap + offset}.",
            (gap + offset,),
            {"gap": gap, "offset": offset},
            about=[step],
        )
    )
    return gap + offset
