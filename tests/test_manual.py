"""The manual's examples are true."""

import doctest
import re
from pathlib import Path

import pytest

import blindwalk
from blindwalk.formats.boards import parse_graph
from blindwalk.kinds import begin_any, parse_any
from blindwalk.trainer.campaign import lessons
from blindwalk_tui.settings import parse_settings
from tests.commands.running import run

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXT = {page.name: page.read_text("utf-8") for page in PAGES}


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", "".join(TEXT.values()), re.S)


def test_the_library_examples_run_and_cover_the_public_names():
    failed, tried = doctest.testfile(str(ROOT / "docs" / "library.md"), False, encoding="utf-8")
    assert (failed, tried > 30) == (0, True)
    assert [name for name in blindwalk.__all__ if name not in TEXT["library.md"]] == []


def test_the_readmes_example_runs():
    assert doctest.testfile(str(ROOT / "README.md"), False, encoding="utf-8") == (0, 5)


@pytest.mark.parametrize("block", blocks("console"), ids=lambda block: block[12:40])
def test_commands_print_what_is_shown(block):
    command, _, shown = block.partition("\n")
    assert run(command.removeprefix("$ blindwalk "))[1] == shown


def test_the_sample_files_are_read():
    puzzles = [text for text in blocks("json") if '"board"' in text or '"outline"' in text]
    boards = [text for text in blocks("json") if text not in puzzles] + blocks("csv")
    assert parse_any(puzzles[0]).start == (4, 2)
    assert all(begin_any(parse_any(text)).outcome is None for text in puzzles)
    assert len(boards) >= 2
    assert all(parse_graph(text).colors_used >= 2 for text in boards)
    assert parse_settings(*blocks("toml")).keymap.labels["guess"] == "o"
    assert f"{len(lessons())} lessons" in TEXT["README.md"]


def anchor(heading):
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", TEXT[page.name]):
        text = (page.parent / target if target else page).read_text("utf-8")
        assert not heading or heading in map(anchor, re.findall(r"^#+ (.*)", text, re.M))
