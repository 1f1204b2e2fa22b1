"""To and from networkx, which is imported only when one of these is called."""

from typing import TYPE_CHECKING, Any

from blindwalk.errors import InputError, quote
from blindwalk.formats.graphs.attributed import AttributedGraph, converted
from blindwalk.formats.graphs.attributes import Record, as_field
from blindwalk.formats.graphs.marked_boards import board_attributes
from blindwalk.formats.graphs.options import ReadOptions
from blindwalk.formats.graphs.spellings import written_name
from blindwalk.lattice.board import Board
from blindwalk.lattice.graph import Graph

if TYPE_CHECKING:
    import networkx


def from_networkx(
    graph: "networkx.Graph[Any]",
    color: str | None = None,
    *,
    undirected: bool = False,
    literal: bool = False,
) -> Board | Graph:
    """Convert a networkx graph of any of the four classes.

    `color` names the edge attribute that holds the colors: by default `color`, or else `label`.
    With `undirected`, the edges of a directed graph run both ways. With `literal`, names are
    taken exactly as they are, so that `x` and `X` are two colors.

    Returns a Board if every node is a tuple of coordinates from 0 and every edge joins
    neighbors. Its shape is the graph's `shape` attribute, such as "9x9", or else the least that
    holds the edges. Otherwise returns a Graph, whose nodes are named by their text, and keep any
    `label` and `pos`. A node with no edge is left out, with an InputWarning. A graph with both a
    `shape` and a `lattice` is read as `to_networkx` writes it, with any tiles and portals.

    Raises InputError if `graph` is no networkx graph or has no edges, if an edge has no color,
    if two nodes have the same text, or if an edge of a lattice has two colors.

    >>> import networkx
    >>> grid = networkx.grid_2d_graph(3, 2)
    >>> networkx.set_edge_attributes(grid, "red", "color")
    >>> from_networkx(grid).lattice.shape
    (3, 2)
    """
    import networkx

    if not isinstance(graph, networkx.Graph):
        raise InputError(f"expected a networkx graph, not {type(graph).__name__}")
    named: dict[str, object] = {}
    for node in graph:
        name = written_name(as_field(node))
        if named.setdefault(name, node) is not node:
            raise InputError(f"two nodes would both be named {quote(name)}")
    # GraphML and GEXF can give an attribute a default.
    defaults = graph.graph.get("edge_default")
    if not isinstance(defaults, dict):
        defaults = {}
    records = (
        Record(number, tail, head, defaults | values, two_way=not graph.is_directed())
        for number, (tail, head, values) in enumerate(graph.edges(data=True), 1)
    )
    color_by = None if color is None else str(color)
    options = ReadOptions(undirected, color_by=color_by, literal=literal)
    return converted(AttributedGraph(graph.graph, graph.nodes, records), options)


def to_networkx(graph: Board | Graph) -> "networkx.Graph[Any]":
    """Convert a Board or a Graph, with each color's name as the edge attribute `color`.

    If `graph` is a Board, returns a networkx DiGraph or Graph whose nodes are tuples of
    coordinates. Walls are left out, and the attribute `shape` keeps the sides, so `from_networkx`
    gives the same board, though with no scheme. For a Graph it returns a MultiDiGraph or
    MultiGraph, since two of its nodes may be joined in several colors.

    A board that is not square, or has tiles or portals, also has the attribute `lattice`. A tile's
    color is its node's `tile`, and then the edges have none. A portal is an edge whose `portal` is
    its number, from 1. Portals run one way, so their board is always a DiGraph, in which an
    undirected link is two edges that are marked `undirected`.

    Raises InputError for anything else, and for a board of more than 2^21 nodes.

    >>> list(to_networkx(Graph([("hall", "attic", "red")])).edges(data="color"))
    [('hall', 'attic', 'red')]
    """
    import networkx

    if isinstance(graph, Board):
        return _board_to_networkx(graph)
    if not isinstance(graph, Graph):
        raise InputError(f"expected a Board or a Graph, not {type(graph).__name__}")
    network: networkx.Graph[Any]
    network = networkx.MultiDiGraph() if graph.directed else networkx.MultiGraph()
    network.add_nodes_from(map(graph.node, graph.ranks().tolist()))
    for node, label in graph.labels.items():
        network.nodes[node]["label"] = label
    for node, (x, y) in graph.positions.items():
        network.nodes[node].update(x=x, y=y)
    for tail, head, color in graph.edges():
        network.add_edge(tail, head, color=graph.palette.name(color))
    return network


def _board_to_networkx(board: Board) -> "networkx.Graph[Any]":
    import networkx

    def shown(color: int) -> dict[str, Any]:
        return {} if board.tiles else {"color": board.palette.name(color)}

    board.lattice.require_trackable("list edge by edge")
    network: networkx.Graph[Any]
    network = networkx.DiGraph() if board.directed else networkx.Graph()
    network.graph.update(board_attributes(board))
    network.add_nodes_from(map(board.node, board.ranks().tolist()))
    if board.tiles:
        for node, values in network.nodes.items():
            values["tile"] = board.palette.name(board.tile(node))
    network.add_edges_from((tail, head, shown(color)) for tail, head, color in board.edges())
    if board.portals and not board.directed:
        network = network.to_directed()
        for *_, values in network.edges(data=True):
            values["undirected"] = True
    for number, (tail, head) in enumerate(board.portals.items(), 1):
        network.add_edge(tail, head, portal=number, **shown(board.portal_colors[tail]))
    return network
