"""Placing portals: long, well spread, and the same for the same seed on a board of any size."""

from blindwalk.errors import InputError
from blindwalk.generator.ground import distance, portal_count
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import draw_node
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, Node
from blindwalk.lattice.notation import count
from blindwalk.schemes import scheme_of

DEFAULT_SEED = "portals"
# Each end is the best of a few random nodes. More would drive every tail into a corner.
_TAILS_COMPARED = 3
_HEADS_COMPARED = 16
# Keeping clear of only the latest ends keeps a thousand portals quick.
_ENDS_AVOIDED = 12
_ATTEMPTS = 20


def place_portals(board: Board, portals: int, seed: str = DEFAULT_SEED) -> Board:
    """Returns `board` with so many more or less evenly spread `portals`, placed by `seed`.

    No node is the end of two, and each spans two fifths of the board where there is room. On a
    table of link colors they share the board's colors. With 0 the board comes back as it is.
    Raises InputError if it has portals already, takes none, or has no room for so many.

    >>> from blindwalk import make_scheme
    >>> place_portals(Board(make_scheme("color2", (9, 9))), 3)
    <Board color2 9×9, t = 4, 3 portals>
    """
    return draw_portals(board, portal_count(portals), Stream(seed))


def draw_portals(board: Board, portals: int, stream: Stream) -> Board:
    """As `place_portals`, from a stream. With no portals it draws nothing."""
    if portals == 0:
        return board
    if board.portals:
        raise InputError("this board has portals of its own, so none can be placed")
    nodes = board.lattice.node_count if board.passable is None else len(board.ranks())
    for _ in range(_ATTEMPTS if 2 * portals <= nodes else 0):
        free = _some_nodes(board, nodes, 2 * portals + 2 * _HEADS_COMPARED, stream)
        if pairs := _pair_up(board.lattice, free, portals, stream):
            if board.tiles or scheme_of(board):
                return board.with_portals(pairs)
            colors = stream.shuffled(range(board.palette.size))
            return board.with_portals(
                [(*pair, colors[n % len(colors)]) for n, pair in enumerate(pairs)]
            )
    raise InputError(
        f"a board of {count(nodes, 'node')} has no room for {count(portals, 'portal')}: "
        "each needs two nodes of its own that are not neighbors"
    )


def _some_nodes(board: Board, nodes: int, wanted: int, stream: Stream) -> list[Node]:
    """At least so many different nodes in a random order, or else all that the board has."""
    if nodes <= 4 * wanted:
        return stream.shuffled(map(board.node, board.ranks().tolist()))
    found: dict[Node, None] = {}
    while len(found) < wanted:
        found[draw_node(board, stream)] = None
    return list(found)


def _pair_up(
    lattice: Lattice, free: list[Node], portals: int, stream: Stream
) -> list[tuple[Node, Node]] | None:
    """The (tail, head) of each portal, taken out of `free`. None if only neighbors are left."""
    long_enough = max(3, 2 * sum(side - 1 for side in lattice.shape) // 5)
    ends: list[Node] = []

    def clearance(node: Node) -> int:
        return min((distance(lattice, node, end) for end in ends[-_ENDS_AVOIDED:]), default=0)

    def some_free(most: int) -> list[Node]:
        return free if len(free) <= most else [stream.choice(free) for _ in range(most)]

    for _ in range(portals):
        tail = max(some_free(_TAILS_COMPARED), key=clearance)
        free.remove(tail)
        lengths = {node: distance(lattice, tail, node) for node in some_free(_HEADS_COMPARED)}
        least = min(long_enough, max(lengths.values()))
        if least < 2:
            return None
        head = max((node for node in lengths if lengths[node] >= least), key=clearance)
        free.remove(head)
        ends += [tail, head]
    return list(zip(ends[::2], ends[1::2], strict=True))
