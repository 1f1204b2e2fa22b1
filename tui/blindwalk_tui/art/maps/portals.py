"""Portals on a map. Both ends of one carry the same Greek letter."""

from collections.abc import Iterable
from functools import lru_cache

from msgspec import Struct

from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Node, show_node
from blindwalk.pictures.words import portal_names
from blindwalk_tui.art.lines import Line, Run, line
from blindwalk_tui.art.maps.canvas import EdgeKey
from blindwalk_tui.art.swatches import swatches_of
from blindwalk_tui.art.themes import hue

# The first hue that a board of four colors leaves free.
_HUE = 4


class DrawnPortal(Struct, frozen=True):
    """A portal as it is drawn."""

    name: str
    edge: EdgeKey
    head: Node
    color: int

    @property
    def entrance(self) -> Run:
        """The glyph that stands where the portal can be taken."""
        return self.name, hue(_HUE, "gate")

    @property
    def exit(self) -> Run:
        """The glyph that stands where the portal leads."""
        return self.name, hue(_HUE, "label")

    def __str__(self) -> str:
        return f"{self.name} leads from {show_node(self.edge[0])} to {show_node(self.head)}"


class PortalEnds(Struct, frozen=True):
    """A board's portals, by the node that each leaves and by the one that it enters."""

    entrances: dict[Node, DrawnPortal]
    exits: dict[Node, DrawnPortal]


@lru_cache(maxsize=2)
def portal_ends(board: Board) -> PortalEnds:
    """A board's portals as they are drawn, lettered in the order of the nodes that they leave."""
    ends = PortalEnds({}, {})
    for tail, name in portal_names(board).items():
        head = board.portals[tail]
        assert board.portal_move is not None
        color = board.color(tail, board.portal_move)
        assert color is not None
        portal = DrawnPortal(name, (tail, board.portal_move), head, color)
        ends.entrances[tail] = ends.exits[head] = portal
    return ends


def portal_chips(board: Board) -> Iterable[Line]:
    """Each portal with the color that it shows."""
    for portal in portal_ends(board).entrances.values():
        yield line(portal.entrance, " ", *swatches_of(board).chip(portal.color, strokes=False))
