"""The record of painting."""

from dataclasses import replace

from blindwalk.game.kind import Kind
from blindwalk.kinds.painting import file, generator
from blindwalk.kinds.painting.fewest import fewest_after, find_fewest
from blindwalk.kinds.painting.generator import FILL_FAMILIES, Fill
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk.kinds.painting.rules import Painting, PaintView
from blindwalk.kinds.painting.solution import worked_painting

PAINTING: Kind[PaintPuzzle, Fill, PaintView] = Kind(
    noun="a painting",
    command="paint",
    puzzle_type=PaintPuzzle,
    recipe_type=Fill,
    families=FILL_FAMILIES,
    skills={"fill": "Dominoes, Streets", "fewest": "Fewest"},
    spell_code=generator.spell_code,
    read_code=generator.read_code,
    example_id="bw1-pde-k3x9q7ab",
    generate=generator.generate_fill,
    find=find_fewest,
    follow=lambda puzzle: fewest_after(puzzle) or Fill(difficulty=puzzle.difficulty or "easy"),
    # It has no secret to draw again.
    redraw=lambda puzzle, stream, seen: replace(puzzle, id=None),
    without_map=None,
    claims=file.is_painting,
    read=file.painting_in,
    write=file.painting_json,
    csv_row=None,
    file_type=file.PaintingFile,
    narrow_schema=file.narrow_schema,
    begin=lambda puzzle, free_ghosts: Painting.begin(puzzle),
    solve=worked_painting,
    mode_and_ask=lambda puzzle: ("paint", puzzle.goal),
)
