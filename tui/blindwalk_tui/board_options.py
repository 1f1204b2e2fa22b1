"""The board or graph that the flags name."""

from blindwalk.errors import InputError, choose
from blindwalk.formats.graphs.read import read_graph
from blindwalk.formats.maps.read import Maze, read_maze
from blindwalk.formats.tile_grids.read import read_tile_grid
from blindwalk.generator.portals import place_portals
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import LATTICE_KINDS, LatticeKind
from blindwalk.lattice.graph import Graph
from blindwalk.lattice.notation import parse_shape
from blindwalk.schemes import make_scheme
from blindwalk_tui.options import BoardOptions, given

_WALLS_NEED_A_MAP = "--walls lists the characters that are walls in a --map, so it needs one"


def graph_of(options: BoardOptions) -> Board | Graph:
    """The board or graph that the options name, with its colors and any portals."""
    if options.tile_grid is not None:
        return with_portals(own_floor(options, options.tile_grid), options.portals)
    graph = _scheme_board(options) if options.graph is None else own_graph(options, options.graph)
    return with_portals(graph, options.portals)


def with_portals(graph: Board | Graph, portals: int | None) -> Board | Graph:
    """The board with as many portals as --portals asks for."""
    if not portals:
        return graph
    if isinstance(graph, Graph):
        raise InputError("--portals needs a lattice, and this graph has named nodes")
    return place_portals(graph, portals)


def own_graph(options: BoardOptions, file: str) -> Board | Graph:
    """The board or graph in the `file` of --graph. Raises InputError for flags that clash."""
    if options.walls is not None and options.map is None:
        raise InputError(_WALLS_NEED_A_MAP)
    if given((options.scheme, options.shape, options.map, options.t)):
        raise InputError("--graph brings its own colors: drop --scheme, --shape, --map and -t")
    if given((options.lattice, options.tiles)):
        raise InputError("--graph brings its own lattice and colors: drop --lattice and --tiles")
    return graph_in(file, options)


def graph_in(file: str, options: BoardOptions, ignore_colors: bool = False) -> Board | Graph:
    """The board or graph in `file`, read as the options say."""
    return read_graph(
        file,
        options.undirected,
        ignore_colors,
        columns=options.columns,
        color_by=options.color_by,
        literal=options.literal,
        as_listed=options.as_listed,
    )


def _refuse_graph_flags(options: BoardOptions) -> None:
    if given((options.columns, options.color_by, options.as_listed)):
        raise InputError("--columns, --color-by and --as-listed go with --graph")
    if options.literal and options.tile_grid is None:
        raise InputError("names taken as --literal go with --graph or --tile-grid")


def own_floor(options: BoardOptions, file: str) -> Board:
    """The board in the `file` of --tile-grid. Raises InputError for flags that clash."""
    if given((options.scheme, options.shape, options.map, options.graph, options.t)):
        raise InputError(
            "--tile-grid brings its own colors: drop --scheme, --shape, --map, --graph and -t"
        )
    _refuse_graph_flags(options)
    return read_tile_grid(file, options.walls, lattice_kind(options.lattice), options.literal)


def _scheme_board(options: BoardOptions) -> Board:
    if options.scheme is None:
        raise InputError("name a board: --scheme with --shape or --map, --graph or --tile-grid")
    shape, maze = shape_and_maze(options)
    kind = lattice_kind(options.lattice)
    scheme = make_scheme(options.scheme, shape, options.t, kind)
    return Board(scheme, None if maze is None else maze.passable_on(kind))


def lattice_kind(written: str | None) -> LatticeKind:
    """The kind of lattice that --lattice names."""
    return "square" if written is None else choose("lattice", written, LATTICE_KINDS)


def shape_and_maze(options: BoardOptions) -> tuple[tuple[int, ...], Maze | None]:
    """The sides that --shape or --map gives, and the map if there is one."""
    if options.walls is not None and options.map is None:
        raise InputError(_WALLS_NEED_A_MAP)
    _refuse_graph_flags(options)
    if options.undirected:
        raise InputError("--undirected goes with --graph; a scheme settles this itself")
    if (options.shape is None) == (options.map is None):
        raise InputError("give either --shape, like 9x9, or --map")
    if options.map is None:
        return parse_shape(options.shape or ""), None
    maze = read_maze(options.map, options.walls)
    return maze.floor.shape, maze
