"""The record of the face-down walk."""

from collections.abc import Collection

from blindwalk.game.kind import Kind, first_unseen
from blindwalk.generator.stream import Stream
from blindwalk.kinds.facedown import file, generator
from blindwalk.kinds.facedown.generator import FaceDown
from blindwalk.kinds.facedown.puzzle import FaceDownPuzzle
from blindwalk.kinds.facedown.rules import FaceDownView, Turning
from blindwalk.kinds.facedown.solution import worked_face_down
from blindwalk.kinds.walk.file import PuzzleFile

_REDRAWS = 400


def _redraw(puzzle: FaceDownPuzzle, stream: Stream, seen: Collection[str]) -> FaceDownPuzzle:
    ends = (tuple(map(stream.choice, puzzle.deck.room)) for _ in range(_REDRAWS))
    return first_unseen(puzzle, map(puzzle.moved_to, ends), seen)


FACE_DOWN: Kind[FaceDownPuzzle, FaceDown, FaceDownView] = Kind(
    noun="a face-down walk",
    command="play",
    puzzle_type=FaceDownPuzzle,
    recipe_type=FaceDown,
    # It is a form of the walk's family reckon.
    families=(),
    skills={},
    spell_code=generator.spell_code,
    read_code=generator.read_code,
    example_id="bw1-fam-k3x9q7ab",
    generate=generator.generate_face_down,
    follow=lambda puzzle: FaceDown(puzzle.difficulty or "easy"),
    redraw=_redraw,
    without_map=lambda puzzle: puzzle,
    claims=file.is_face_down,
    read=file.face_down_in,
    write=file.face_down_json,
    csv_row=None,
    file_type=PuzzleFile,
    narrow_schema=file.narrow_schema,
    begin=lambda puzzle, free_ghosts: Turning(puzzle),
    solve=worked_face_down,
    mode_and_ask=lambda puzzle: ("face-down", "node"),
)
