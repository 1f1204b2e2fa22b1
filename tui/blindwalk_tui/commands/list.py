"""`list`: the campaign, with the player's stars."""

import itertools

import typer

from blindwalk.kinds.catalog import AnyPuzzle, kind_of
from blindwalk_tui.art.lines import line, star_line
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.inputs import stored_results
from blindwalk_tui.commands.output import Printer, print_json
from blindwalk_tui.progress.stats import campaign_of, lesson_stars, next_lesson


def run(context: typer.Context, as_json: flags.Json = False, ascii: flags.Ascii = False) -> None:
    """List the campaign's puzzles, with your stars.

    \b
    Example:
      blindwalk list --json
    """
    results = stored_results()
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
    printer, pitch = Printer(flags.look(context, ascii)), max(len(lesson.id) for lesson in lessons)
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


def _mode_and_ask(puzzle: AnyPuzzle) -> dict[str, str]:
    mode, ask = kind_of(puzzle).mode_and_ask(puzzle)
    return {"mode": mode, "ask": ask}
