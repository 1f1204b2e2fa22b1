"""Questions about how many colors a board takes. The walk plays no part in their answers."""

from msgspec import structs

from blindwalk.errors import InputError
from blindwalk.game.exercise import Exercise
from blindwalk.kinds.walk.puzzle import Puzzle
from blindwalk.lattice.board import is_plain
from blindwalk.schemes import decoder_of
from blindwalk.schemes.bounds import count_blocks, count_walks, least_colors
from blindwalk.schemes.numbers import ceil_root
from blindwalk.schemes.scheme import Scheme


def by_blocks(puzzle: Puzzle) -> Exercise:
    """Theorem 1: the fewest colors that give a walk in each block its own sequence."""
    lattice, decoder = puzzle.board.lattice, decoder_of(puzzle.board)
    if not is_plain(puzzle.board):
        raise InputError("a question about the bound needs a square board, no tiles and no portals")
    t = decoder.t if decoder else lattice.headings
    halves = [side // 2 for side in lattice.shape]
    walks = count_blocks(lattice.shape)
    least = ceil_root(walks, t)
    cell = "×".join("2" * lattice.d)
    prompt = (
        f"Cut the {lattice} board into blocks of {cell} nodes, and take a {t}-step walk in each. "
        "What is the least number of colors that could give each walk its own sequence?"
    )
    solution = (
        f"There are {' × '.join(map(str, halves))} = {walks:,} blocks, and so as many walks.",
        f"k colors make k^{t} sequences of {t} steps.",
        f"{least - 1}^{t} = {(least - 1) ** t:,} is too few; {least}^{t} = {least**t:,} will do.",
    )
    return structs.replace(_asking(prompt, least, solution), walk=puzzle.walk)


def by_turns(puzzle: Puzzle) -> Exercise:
    """The counting bound for t = 2 on an undirected grid."""
    board, lattice = puzzle.board, puzzle.board.lattice
    whole_grid = lattice.d == 2 and min(lattice.shape) >= 2 and board.passable is None
    if lattice.directed or not (whole_grid and is_plain(board)):
        raise InputError("a question about turns needs a whole undirected grid of colored links")
    walks = count_walks(lattice, t=2)
    least = least_colors(walks, t=2, directed=False)
    prompt = (
        f"On the {lattice} board, each two-step walk that turns needs its own pair of different "
        "colors. What is the least number of colors that makes enough pairs?"
    )
    solution = (
        f"With 2 at a corner, 4 on a side and 8 inside, there are {walks:,} walks.",
        "k colors make k × (k − 1) pairs.",
        f"{least - 1} × {least - 2} = {(least - 1) * (least - 2):,} is too few; "
        f"{least} × {least - 1} = {least * (least - 1):,} will do.",
    )
    return _asking(prompt, least, solution)


def best_width(puzzle: Puzzle) -> Exercise:
    """The fewest wide and narrow stripes that number the nodes of a corridor."""
    lattice = _directed_scheme(puzzle, "the width of stripes").lattice
    if lattice.d != 1:
        raise InputError("a question about the width of stripes needs a corridor")
    columns = ceil_root(lattice.size, 2)
    rows = -(-lattice.size // columns)
    prompt = (
        f"Now fold a corridor of {lattice.size:,} nodes, as well as it can be done. "
        "How many colors does it take?"
    )
    solution = (
        f"Rows × columns must reach {lattice.size:,}, and rows + columns is least in a square.",
        f"{rows} rows of {columns} take {rows} + {columns} = {rows + columns} colors.",
        "So the colors grow only like the square root of the length.",
    )
    return _asking(prompt, rows + columns, solution)


def least_directions(puzzle: Puzzle) -> Exercise:
    """The least t for about as many colors as the scheme has. Theorem 1 must rule out less."""
    scheme = _directed_scheme(puzzle, "directions")
    t, used, blocks = scheme.t, scheme.palette.size, count_blocks(scheme.lattice.shape)
    allowed = (used // 50 + 1) * 50
    sequences = allowed ** (t - 1)
    if t == 1 or sequences >= blocks:
        raise InputError("counting blocks does not show that these colors need so many directions")
    prompt = (
        f"You have {allowed:,} colors, and each of {blocks:,} blocks needs its own sequence. "
        "What is the least t that makes enough?"
    )
    solution = (
        f"With t = {t - 1}, {allowed:,} colors make only {sequences:,} sequences for "
        f"{blocks:,} blocks. Any painting has twins.",
        f"With t = {t} they make {allowed**t:,}, and a rule does it with {used:,} colors.",
    )
    return _asking(prompt, t, solution)


def growth(puzzle: Puzzle) -> Exercise:
    """How much larger a board ten times the colors can serve, at the scheme's t."""
    t = _directed_scheme(puzzle, "growth").t
    prompt = (
        f"Keep t = {t}, and take 10 times as many colors. "
        "About how many times as many nodes can they serve?"
    )
    solution = (
        f"Each step has 10 times the choice, so there are {' × '.join(['10'] * t)} = {10**t:,} "
        "times as many sequences.",
        "And the rules keep pace: on any board they use only a fixed multiple of what is needed.",
    )
    return _asking(prompt, 10**t, solution)


def _directed_scheme(puzzle: Puzzle, topic: str) -> Scheme:
    scheme = decoder_of(puzzle.board)
    if not (scheme and scheme.directed and is_plain(puzzle.board)):
        raise InputError(f"a question about {topic} needs a directed scheme, square, no portals")
    return scheme


def _asking(prompt: str, answer: int, solution: tuple[str, ...]) -> Exercise:
    return Exercise(prompt, "numbers", frozenset([(answer,)]), str(answer), solution)
