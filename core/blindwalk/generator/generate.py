"""Draw a board and a secret, grade them, and throw away what is unfair or too easy."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from blindwalk.analysis.search import MAX_SEARCHED
from blindwalk.errors import InputError, warn
from blindwalk.game.puzzle import DIFFICULTIES, Difficulty, Puzzle
from blindwalk.game.solution import play_out
from blindwalk.generator.grading import grade
from blindwalk.generator.presets import FOLLOW_BUDGET, FOLLOW_PAR, PRESETS, Spec
from blindwalk.generator.race import is_race
from blindwalk.generator.recipe import Custom, Preset, Recipe, parse_id, puzzle_id, token_of
from blindwalk.generator.stream import Stream
from blindwalk.generator.terrain import draw_terrain, paint
from blindwalk.generator.walks import Aim, draw_node, draw_walk
from blindwalk.lattice.board import Board
from blindwalk.lattice.geometry import Lattice
from blindwalk.lattice.subgraph import on_floor
from blindwalk.schemes import decoder_of, make_scheme

MAX_DEALT = 2**17
_PRESET_BOARDS = 500
_SECRETS_PER_BOARD = 8
_NUMBER_WORDS = {2: "Two", 3: "Three", 4: "Four"}
_PLACES = {
    "open": "",
    "rooms": " in rooms",
    "maze": " in a maze",
    "one-way": ", one way",
}


def generate(recipe: Recipe, seed: str | None = None) -> Puzzle:
    """The same recipe and seed always give the same puzzle. Any text is a seed."""
    puzzle = _generate(recipe, token_of(seed))
    if recipe.difficulty not in (None, puzzle.difficulty):
        warn(f"no {recipe.difficulty} puzzle was found on this board; this is {puzzle.difficulty}")
    return puzzle


def from_id(text: str) -> Puzzle:
    return _generate(*parse_id(text))


def _generate(recipe: Recipe, token: str) -> Puzzle:
    name = puzzle_id(recipe, token)
    stream = Stream(name or token)
    puzzle = _preset(recipe, stream) if isinstance(recipe, Preset) else _custom(recipe, stream)
    return replace(puzzle, id=name)


def _preset(preset: Preset, stream: Stream) -> Puzzle:
    level = DIFFICULTIES.index(preset.difficulty)
    specs = PRESETS[preset.family, preset.mode, preset.dimensions][level]
    show_map = preset.family != "reckon"
    for _ in range(_PRESET_BOARDS):
        spec = stream.choice(specs)
        board = _build(spec, stream)
        aim = _aim(board, preset.difficulty, show_map) if preset.mode == "follow" else None
        racing = preset.family == "race" and preset.mode == "steer"
        for tried, puzzle in enumerate(_secrets(board, aim, show_map, stream, _SECRETS_PER_BOARD)):
            if not (puzzle.par and puzzle.par.exact) or (
                racing and not tried and not is_race(puzzle)
            ):
                break
            found = grade(puzzle)
            if not found or found.difficulty != preset.difficulty or found.dull:
                continue
            if not racing or play_out(puzzle).last_call != "decoder":
                return replace(puzzle, title=_title(spec, puzzle), difficulty=preset.difficulty)
    raise InputError(f"no {preset.difficulty} {preset.family} puzzle was found; try another seed")


def _build(spec: Spec, stream: Stream) -> Board:
    if isinstance(spec.coloring, int):
        lattice = Lattice(spec.shape, spec.terrain == "one-way")
        return paint(lattice, draw_terrain(spec.terrain, lattice, stream), spec.coloring, stream)
    scheme = make_scheme(spec.coloring, spec.shape, spec.t)
    return Board(scheme, draw_terrain(spec.terrain, scheme.lattice, stream))


def _title(spec: Spec, puzzle: Puzzle) -> str:
    if isinstance(spec.coloring, int):
        return f"{_NUMBER_WORDS[spec.coloring]} colors{_PLACES[spec.terrain]}"
    if puzzle.show_map:
        return f"Race {spec.coloring}{_PLACES[spec.terrain]}"
    return f"Reckon {spec.coloring} on {puzzle.board.lattice}"


def _aim(board: Board, difficulty: Difficulty, show_map: bool) -> Aim:
    level, decoder = DIFFICULTIES.index(difficulty), decoder_of(board)
    budget = FOLLOW_BUDGET[level] + (max(0, decoder.t - 2) if decoder else 0)
    if decoder and not (show_map and board.lattice.trackable):
        least = max(decoder.t, 1 if decoder.directed else 2)
        return Aim(range(least, least + 1 + min(level, 2)), budget, tracked=False)
    return Aim(FOLLOW_PAR[level], budget, lead=decoder is not None)


def _secrets(
    board: Board, aim: Aim | None, show_map: bool, stream: Stream, tries: int
) -> Iterator[Puzzle]:
    """Steer puzzles if there is no aim, and otherwise follow puzzles that meet it."""
    for attempt in range(tries):
        # On some boards logic gets ahead only beside the border.
        start = draw_node(board, stream, near_edge=aim is not None and attempt >= 8)
        if aim is None:
            yield Puzzle(board, start=start, show_map=show_map)
        elif walk := draw_walk(board, start, aim, stream):
            yield Puzzle(board, walk=walk, budget=aim.budget, show_map=show_map)


def _custom(custom: Custom, stream: Stream) -> Puzzle:
    wanted = DIFFICULTIES.index(custom.difficulty or "easy")
    graded: dict[int, Puzzle] = {}
    # The search goes on a little past a harder puzzle, where puzzles are cheap.
    patience = 12
    for puzzle in _custom_candidates(custom, stream):
        if custom.difficulty is None and (custom.colors is None or puzzle.par):
            return puzzle
        if found := grade(puzzle):
            graded.setdefault(DIFFICULTIES.index(found.difficulty), puzzle)
        if max(graded, default=-1) >= wanted:
            patience -= 1 if puzzle.board.lattice.size <= 256 else 12
        if wanted in graded or patience <= 0:
            break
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
    size = board.lattice.size if custom.show_map and board.lattice.trackable else 1
    deals, tries = 1, 120 if decoder_of(board) else max(6, min(120, 200_000 // size))
    if custom.colors:
        deals, tries = max(2, min(40, 4000 // size)), 6
    for aim in _custom_aims(board, custom):
        for _ in range(deals):
            yield from _secrets(board, aim, custom.show_map, stream, tries)
            if custom.colors:
                board = _custom_board(custom, stream)


def _custom_aims(board: Board, custom: Custom) -> list[Aim | None]:
    if custom.mode == "steer":
        return [None]
    aim = _aim(board, custom.difficulty or "medium", custom.show_map)
    # Walls and large boards need longer walks than the presets do.
    budget = aim.budget + max(0, 2 * (min(board.lattice.size.bit_length(), 12) - 7))
    aim = replace(aim, budget=budget)
    aims = [aim, replace(aim, par=range(2, budget + 1))]
    if aim.lead:
        aims.append(replace(aims[-1], lead=False))
    if custom.difficulty is None:
        aims.append(replace(aims[-1], par=range(1, budget + 1)))
    if aim.lead:
        aims.append(replace(aims[1], unfed=True))
    return list(aims)


def _custom_board(custom: Custom, stream: Stream) -> Board:
    if custom.board is not None:
        return custom.board
    if custom.scheme is None:
        lattice = Lattice(custom.shape, directed=False)
        if lattice.size > MAX_DEALT:
            raise InputError(f"colors are dealt on at most {MAX_DEALT:,} nodes; use a scheme")
        passable = None if custom.floor is None else on_floor(lattice, custom.floor)
        return paint(lattice, passable, custom.colors or 3, stream)
    scheme = make_scheme(custom.scheme, custom.shape, custom.t)
    if custom.floor is not None:
        return Board(scheme, on_floor(scheme.lattice, custom.floor))
    large = scheme.lattice.size > MAX_SEARCHED
    return _large_board(custom.scheme, custom.shape, custom.t) if large else Board(scheme)


@lru_cache(maxsize=1)
def _large_board(name: str, shape: tuple[int, ...], t: int | None) -> Board:
    """Shared through a batch. A small board is not: its search remembers earlier puzzles."""
    return Board(make_scheme(name, shape, t))
