"""Puzzles on a board that the player chose."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from msgspec import structs

from blindwalk.difficulty import DIFFICULTIES
from blindwalk.errors import InputError
from blindwalk.generator.dealing import deal_colors, deal_tiles
from blindwalk.generator.portals import draw_portals
from blindwalk.generator.stream import Stream
from blindwalk.generator.walks import Aim, draw_node
from blindwalk.kinds.walk.generator.grading import Grader
from blindwalk.kinds.walk.generator.long_walks import long_walk_puzzles
from blindwalk.kinds.walk.generator.recipe import Custom
from blindwalk.kinds.walk.generator.secrets import aim_for, draw_secrets
from blindwalk.kinds.walk.puzzle import Puzzle, only_by_decoder
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice, LatticeKind, Mask
from blindwalk.lattice.subgraph import on_floor
from blindwalk.schemes import decoder_of, make_scheme

MAX_DEALT = 2**17


def custom_puzzle(custom: Custom, stream: Stream) -> Puzzle:
    """The first puzzle found at the difficulty asked for, or else the easiest harder one."""
    grader = Grader()
    wanted = DIFFICULTIES.index(custom.difficulty or "easy")
    graded: dict[int, Puzzle] = {}
    dull: dict[int, Puzzle] = {}
    # The search goes on a little past a harder puzzle, where puzzles are cheap.
    patience = 12
    for puzzle in _custom_candidates(custom, stream):
        if custom.difficulty is None and (custom.colors is None or puzzle.par):
            return puzzle
        if found := grader.grade(puzzle):
            by_level = dull if found.dull else graded
            by_level.setdefault(DIFFICULTIES.index(found.difficulty), puzzle)
        if max(graded, default=-1) >= wanted:
            patience -= 1 if puzzle.board.lattice.size <= 256 else 12
        if wanted in graded or patience <= 0:
            break
    graded = dull | graded
    if fitting := [level for level in sorted(graded) if level >= wanted]:
        return replace(graded[fitting[0]], difficulty=DIFFICULTIES[fitting[0]])
    if graded:
        raise InputError(
            f"this board is too simple for {custom.difficulty}: the hardest puzzle found on it is "
            f"{DIFFICULTIES[max(graded)]}; try a larger board"
        )
    if custom.mode == "steer":
        raise InputError("no strategy was found that resolves this board from every start")
    aim = "pins down the position" if custom.show_map else "spans the decoder's t directions"
    raise InputError(f"no walk was found on this board that {aim}")


def _custom_candidates(custom: Custom, stream: Stream) -> Iterator[Puzzle]:
    """Puzzles on the player's board, the most wanted kind first."""
    board = _custom_board(custom, stream)
    # Fail now, with the reason, if no game at all can be played on this board.
    Puzzle(board, start=draw_node(board, stream), show_map=custom.show_map)
    size = 1 if only_by_decoder(board, custom.show_map) else board.lattice.size
    deals, tries = 1, 120 if decoder_of(board) else max(6, min(120, 200_000 // size))
    if custom.colors:
        deals, tries = max(2, min(40, 4000 // size)), 6
        if custom.mode == "follow" and custom.lattice == "triangular":
            # Six links outnumber the colors, so most deals fail and a longer walk does better.
            deals = 2
    found_any = False
    for aim in _custom_aims(board, custom):
        for _ in range(deals):
            for puzzle in draw_secrets(board, aim, custom.show_map, stream, tries):
                found_any = True
                yield puzzle
            if custom.colors:
                board = _custom_board(custom, stream)
    if custom.colors and not found_any:
        yield from long_walk_puzzles(board, custom.colors, stream)


def _custom_aims(board: Board, custom: Custom) -> list[Aim | None]:
    if custom.mode == "steer":
        return [None]
    aim = aim_for(board, custom.difficulty or "medium", custom.show_map)
    # Walls and large boards need longer walks than the presets do.
    budget = aim.budget + max(0, 2 * (min(board.lattice.size.bit_length(), 12) - 7))
    aim = structs.replace(aim, budget=budget)
    aims = [aim, structs.replace(aim, par=range(2, budget + 1))]
    if aim.lead:
        aims.append(structs.replace(aims[-1], lead=False))
    if custom.difficulty is None:
        aims.append(structs.replace(aims[-1], par=range(1, budget + 1)))
    if aim.lead:
        aims.append(structs.replace(aims[1], unfed=True))
    return list(aims)


def _custom_board(custom: Custom, stream: Stream) -> Board:
    return draw_portals(_colored_board(custom, stream), custom.portals, stream)


def _colored_board(custom: Custom, stream: Stream) -> Board:
    if custom.board is not None:
        return custom.board
    if custom.scheme is None:
        lattice = Lattice(custom.shape, directed=False, kind=custom.lattice)
        if lattice.size > MAX_DEALT:
            raise InputError(f"colors are dealt on at most {MAX_DEALT:,} nodes; use a scheme")
        deal = deal_tiles if custom.tiles else deal_colors
        return deal(lattice, _passable(custom, lattice), custom.colors or 3, stream)
    scheme = make_scheme(custom.scheme, custom.shape, custom.t, custom.lattice)
    if (passable := _passable(custom, scheme.lattice)) is not None:
        return Board(scheme, passable)
    return _open_board(custom.scheme, scheme.lattice.shape, custom.t, custom.lattice)


def _passable(custom: Custom, lattice: Lattice) -> Mask | None:
    if custom.links is not None or custom.floor is None:
        return custom.links
    return on_floor(lattice, custom.floor)


@lru_cache(maxsize=1)
def _open_board(name: str, shape: tuple[int, ...], t: int | None, kind: LatticeKind) -> Board:
    """Shared through a batch, so that it is colored and solved once."""
    return Board(make_scheme(name, shape, t, kind))
