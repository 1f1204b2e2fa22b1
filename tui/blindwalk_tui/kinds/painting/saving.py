"""Saving a painting as a file."""

import itertools
import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from blindwalk.formats.graphs.board_files import board_json
from blindwalk.kinds.painting.file import painting_json
from blindwalk.kinds.painting.outline import BLANK, Paint
from blindwalk.kinds.painting.puzzle import PaintPuzzle
from blindwalk_tui.places import paintings_path
from blindwalk_tui.whole_file import writing


def save_painting(puzzle: PaintPuzzle, paint: Paint) -> str:
    """Write it to a new file as free painting, and if it is whole, to another as a board.

    Returns what to tell the player. Raises InputError if a file cannot be written.
    """
    paths = (paintings_path() / f"painting-{number}.json" for number in itertools.count(1))
    path = next(path for path in paths if not (path.exists() or _board_path(path).exists()))
    free = replace(puzzle, goal="free", start=paint, colors=None, best=None, id=None)
    _write(path, painting_json(replace(free, advice="", lesson="", difficulty=None)))
    notice = f"Saved as {path}, for `blindwalk paint`."
    if BLANK in paint:
        return notice
    _write(_board_path(path), board_json(puzzle.outline.board(paint)))
    return f"{notice} Beside it, {_board_path(path).name} is for --graph."


def _board_path(path: Path) -> Path:
    return path.with_stem(f"{path.stem}-board")


def _write(path: Path, content: dict[str, Any]) -> None:
    with writing(path, replace=False, parents=True) as file:
        file.write(json.dumps(content) + "\n")
