"""Portals: one-way edges between nodes that are not neighbors.

At most one leaves a node and one enters it, so walkers that see the same never merge. None joins
neighbors or returns to its own node, so two nodes in a row always tell the move.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from blindwalk.errors import InputError
from blindwalk.lattice.coloring import Coloring, TileTable, is_table
from blindwalk.lattice.convert import as_int, as_tuple
from blindwalk.lattice.geometry import Lattice, Node, show_node

PORTAL_NAME = "portal"
PORTAL_ARROW = "◎"
# A mapping from tail to head, or rows of (tail, head) or (tail, head, color).
PortalList = Mapping[Node, Node] | Iterable[Sequence[Any]]
Portal = tuple[Node, Node, int | None]


def as_portals(
    portals: PortalList, lattice: Lattice, require: Callable[[Node], Node]
) -> list[Portal]:
    """A caller's portals in their order, each as (tail, head, its color or None).

    `require` checks that a walker can stand on a node. Raises InputError for portals that break
    this module's rules.
    """
    rows = portals.items() if isinstance(portals, Mapping) else as_tuple(portals, "the portals")
    checked: list[Portal] = []
    tails: set[Node] = set()
    heads: set[Node] = set()
    for row in rows:
        parts = as_tuple(row, "a portal")
        if len(parts) not in (2, 3):
            raise InputError("a portal is its two ends, and perhaps a color")
        tail, head = require(parts[0]), require(parts[1])
        if tail == head:
            raise InputError(f"a portal cannot lead from {show_node(tail)} to itself")
        if lattice.adjacent(tail, head):
            ends = f"{show_node(tail)} and {show_node(head)}"
            raise InputError(f"a portal cannot join {ends}, which are neighbors")
        if tail in tails:
            raise InputError(f"two portals leave {show_node(tail)}")
        if head in heads:
            raise InputError(f"two portals lead to {show_node(head)}")
        tails.add(tail)
        heads.add(head)
        checked.append((tail, head, as_int(parts[2], "a color") if len(parts) == 3 else None))
    return checked


def color_portals(portals: list[Portal], coloring: Coloring) -> dict[Node, int]:
    """The color of the portal at each tail. Raises InputError if one is given that cannot be.

    Beside a formula each has its own, after the formula's. On a table of tiles it shows the tile
    that it lands on, and on a table of edges it must be given one of the table's.
    """
    if not getattr(coloring, "takes_portals", True):
        raise InputError(f"{getattr(coloring, 'name', 'this coloring')} takes no portals")
    colors = {}
    for own_color, (tail, head, given) in enumerate(portals, coloring.palette.size):
        portal = f"the portal from {show_node(tail)}"
        if not is_table(coloring):
            color = own_color
        elif isinstance(coloring, TileTable):
            color = int(coloring.tile_color(head))
        elif given is not None and 0 <= given < coloring.palette.size:
            color = given
        else:
            raise InputError(f"{portal} needs one of the board's colors")
        if given not in (None, color):
            raise InputError(f"{portal} shows color {color}, not {given}")
        colors[tail] = color
    return colors
