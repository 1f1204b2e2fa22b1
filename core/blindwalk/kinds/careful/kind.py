"""The record of the careful walk."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from blindwalk.difficulty import DIFFICULTIES, LETTER_OF_DIFFICULTY
from blindwalk.game.kind import Kind, first_unseen
from blindwalk.generator.stream import Stream
from blindwalk.kinds.careful import file
from blindwalk.kinds.careful.file import FAMILY
from blindwalk.kinds.careful.generator import CarefulRecipe, generate_careful, late_starts
from blindwalk.kinds.careful.puzzle import CarefulPuzzle
from blindwalk.kinds.careful.reveal import CarefulReveal, worked_careful
from blindwalk.kinds.careful.rules import CarefulView, CarefulWalk
from blindwalk.kinds.ghosts.file import has_family
from blindwalk.kinds.ghosts.puzzle import mirrors

_CODES = {CarefulRecipe(grade): f"{FAMILY}-{LETTER_OF_DIFFICULTY[grade]}" for grade in DIFFICULTIES}


def _redraw(puzzle: CarefulPuzzle, stream: Stream, seen: Collection[str]) -> CarefulPuzzle:
    """A mirror image, with any start from which perfect play takes the whole of par."""
    secrets = list(map(puzzle.world.node, late_starts(puzzle.world, puzzle.par.steps)))
    choices = [(board, flip, start) for board, flip in mirrors(puzzle.board) for start in secrets]
    images = (
        replace(
            puzzle, board=board, starts=tuple(map(flip, puzzle.starts)), start=flip(start), id=None
        )
        for board, flip, start in stream.shuffled(choices)
    )
    return first_unseen(puzzle, images, seen)


CAREFUL: Kind[CarefulPuzzle, CarefulRecipe, CarefulView | CarefulReveal] = Kind(
    noun="a careful walk",
    command="play",
    puzzle_type=CarefulPuzzle,
    recipe_type=CarefulRecipe,
    families=(FAMILY,),
    skills={FAMILY: "Walk"},
    spell_code=_CODES.get,
    read_code={code: recipe for recipe, code in _CODES.items()}.get,
    example_id="bw1-careful-m-k3x9q7ab",
    generate=generate_careful,
    is_slow_to_generate=True,
    follow=lambda puzzle: CarefulRecipe(puzzle.difficulty or "easy"),
    redraw=_redraw,
    without_map=None,
    claims=partial(has_family, FAMILY),
    read=file.careful_in,
    write=file.careful_json,
    csv_row=file.careful_row,
    file_type=file.CarefulFile,
    narrow_schema=file.narrow_schema,
    begin=lambda puzzle, free_ghosts: CarefulWalk.begin(puzzle),
    solve=worked_careful,
    mode_and_ask=lambda puzzle: (FAMILY, "node"),
)
