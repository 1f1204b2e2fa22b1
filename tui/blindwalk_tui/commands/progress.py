"""`list`, `stats` and `settings`: what is kept between runs, printed."""

import itertools
import json
from datetime import date

import msgspec

from blindwalk.facedown.puzzle import FaceDownPuzzle
from blindwalk.kinds import AnyPuzzle
from blindwalk.painting.puzzle import PaintPuzzle
from blindwalk.pictures.words import safe
from blindwalk_tui.art.charts import stats_lines
from blindwalk_tui.art.lines import line, star_line
from blindwalk_tui.commands.guard import tell
from blindwalk_tui.commands.output import Printer, print_json
from blindwalk_tui.commands.stored import opened_store
from blindwalk_tui.options import LookOptions
from blindwalk_tui.places import settings_path
from blindwalk_tui.progress.stats import campaign_of, lesson_stars, next_lesson, summarize
from blindwalk_tui.progress.store import Result
from blindwalk_tui.settings import SWITCHES, load_settings


def _results() -> list[Result]:
    with opened_store() as store:
        return store.results()


def _mode_and_ask(puzzle: AnyPuzzle) -> dict[str, str]:
    if isinstance(puzzle, PaintPuzzle):
        return {"mode": "paint", "ask": puzzle.goal}
    if isinstance(puzzle, FaceDownPuzzle):
        return {"mode": "face-down", "ask": "node"}
    return {"mode": puzzle.mode, "ask": puzzle.ask}


def campaign(as_json: bool, look: LookOptions) -> None:
    """Every lesson, with its stars."""
    results = _results()
    stars, upcoming = lesson_stars(results), next_lesson(results)
    lessons = campaign_of(stars)
    if as_json:
        print_json(
            [
                {
                    "id": lesson.id,
                    "title": lesson.title,
                    "chapter": lesson.chapter.title,
                    "path": lesson.chapter.path,
                    "needs": lesson.chapter.needs,
                    "lesson": lesson.text,
                    **_mode_and_ask(lesson.puzzle),
                    "stars": stars.get(lesson.id, 0),
                }
                for lesson in lessons
            ]
        )
        return
    printer, pitch = Printer(look), max(len(lesson.id) for lesson in lessons)
    for chapter, group in itertools.groupby(lessons, lambda lesson: lesson.chapter):
        needs = f" (needs {', '.join(chapter.needs)})" if chapter.needs else ""
        printer.lines([line((chapter.title, "key"), (needs, "dim"))])
        printer.lines(
            line(
                "  ",
                *star_line(stars.get(lesson.id, 0)),
                (f"  {lesson.id:<{pitch}}  ", "dim"),
                lesson.title,
                ("  ← next" if lesson is upcoming else "", "gold"),
            )
            for lesson in group
        )


def stats(as_json: bool, look: LookOptions) -> None:
    """What the results add up to."""
    summary = summarize(_results(), date.today())
    if as_json:
        print_json(msgspec.to_builtins(summary))
    else:
        Printer(look).lines(stats_lines(summary))


def settings() -> None:
    """As a valid settings file. The path goes to standard error, so the output can be saved."""
    loaded = load_settings()
    tell(f"the settings file is {safe(str(settings_path()))}")
    for name in "theme", *SWITCHES:
        setting = f"{name} = {json.dumps(getattr(loaded, name))}"
        if name == "ascii" and not loaded.ascii_given:
            setting = f"# {setting}  (left out, the terminal decides)"
        print(setting)
    print("\n[keys]")
    for action, keys in loaded.keymap.keys.items():
        print(f"{action} = {json.dumps(keys, ensure_ascii=False)}")
