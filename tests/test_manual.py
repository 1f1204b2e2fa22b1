"""The manual is true, and short."""

import doctest
import re
from pathlib import Path

import pytest

import blindwalk
from blindwalk import Game, Tracker
from blindwalk.formats.graphs.read import parse_graph
from blindwalk.formats.tile_grids.read import read_tile_grid
from blindwalk.kinds.catalog import begin_any, named, parse_any
from blindwalk.trainer.campaign import lessons
from blindwalk_tui.settings import parse_settings
from tests.commands.running import run

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").rglob("*.md"))]
TEXT = {page.relative_to(ROOT).as_posix(): page.read_text("utf-8") for page in PAGES}


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", "".join(TEXT.values()), re.S)


def test_the_library_examples_run_and_cover_the_public_names():
    page = "docs/reference/library.md"
    failed, tried = doctest.testfile(str(ROOT / page), False, encoding="utf-8")
    assert (failed, tried > 30) == (0, True)
    assert [name for name in blindwalk.__all__ if name not in TEXT[page]] == []


def test_the_readmes_example_runs():
    assert doctest.testfile(str(ROOT / "README.md"), False, encoding="utf-8") == (0, 5)


@pytest.mark.parametrize("block", blocks("console"), ids=lambda block: block[12:40])
def test_commands_print_what_is_shown(block):
    command, _, shown = block.partition("\n")
    assert run(command.removeprefix("$ blindwalk "))[1] == shown


def test_the_first_game_goes_as_told():
    """Each check is a claim of the first game in playing.md."""
    [puzzle_id] = re.findall(r"^blindwalk play (bw1-\S+)$", TEXT["docs/playing.md"], re.M)
    game = Game(named(puzzle_id))
    board = game.view.board
    label = board.palette.label
    right, down = 0, 3

    game = game.replay(["-y", "fill"])
    assert label(game.view.observations[-1].color) == "A"
    assert len(game.view.marks) == Tracker(board).after(game.view.evidence).count == 11

    game = game.play("+x")
    assert label(game.view.observations[-1].color) == "B"
    assert (len(game.view.marks), len(game.view.struck_marks)) == (11 - 4, 5)
    assert game.view.marks - game.view.struck_marks == {(5, 5), (6, 5)}
    assert label(board.color((5, 5), down)) == label(board.color((6, 5), down)) == "C"
    assert label(board.color((5, 5), right)) == "B"

    game = game.play("+x")
    assert game.view.observations[-1].color is None
    assert game.view.marks - game.view.struck_marks == {(6, 5)}

    outcome = game.play("guess 6,5").outcome
    assert (outcome.right, game.view.par.steps, outcome.stars) == (True, 4, 3)


def test_the_robots_story_goes_as_told(tmp_path, monkeypatch):
    page = TEXT["docs/robot.md"]
    monkeypatch.chdir(tmp_path)
    *files, shown = re.findall(r"```text\n(.*?)```", page, re.S)
    for name, text in zip(["room.txt", "floor.txt", "robot.log"], files, strict=True):
        Path(name).write_text(text)
    design, check, decode = map(run, re.findall(r"^blindwalk (.*)", page, re.M))
    assert "7 colors" in design[2]
    assert check[1].startswith("Yes: 1-observable, with 7 colors")
    assert decode[:2] == (0, shown)

    # The search may find another coloring than the page's, so the same walk is read off that too.
    plan, floor = map(read_tile_grid, ["plan.csv", "floor.txt"])
    assert plan.floor.tolist() == floor.floor.tolist()
    walk = [(0, 0), (1, 0), (2, 0), (2, 1), (3, 1), (4, 1), (4, 0), (3, 0)]
    log = [plan.palette.name(color) for color in plan.read(walk)]
    log[4] = "?"
    assert run("decode --tile-grid plan.csv --misreads 2", *log)[1].startswith("located: (3,0)")


def test_the_sample_files_are_read():
    puzzles = [text for text in blocks("json") if re.search('"(board|outline|drawing)"', text)]
    boards = [text for text in blocks("json") if text not in puzzles] + blocks("csv")
    assert parse_any(puzzles[0]).start == (4, 2)
    assert all(begin_any(parse_any(text)).outcome is None for text in puzzles)
    assert len(boards) >= 2
    assert all(parse_graph(text).colors_used >= 2 for text in boards)
    assert parse_settings(*blocks("toml")).keymap.labels["guess"] == "o"
    assert f"{len(lessons())} lessons" in TEXT["README.md"]


def anchor(heading):
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


@pytest.mark.parametrize("name", TEXT)
def test_links_lead_somewhere(name):
    page = ROOT / name
    for target, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", TEXT[name]):
        text = (page.parent / target if target else page).read_text("utf-8")
        assert not heading or heading in map(anchor, re.findall(r"^#+ (.*)", text, re.M))


def test_the_readme_leads_to_every_page():
    assert [name for name in TEXT if f"]({name})" not in TEXT["README.md"]] == ["README.md"]


def test_the_manual_stays_short():
    """Words are counted as `wc -w` does. To make room, cut before raising a budget."""
    words = {name: len(text.split()) for name, text in TEXT.items() if name != "CHANGELOG.md"}
    assert sum(words.values()) <= 15_600
    for_players = [name for name in words if name.startswith("docs/") and "/reference/" not in name]
    assert [name for name in for_players if words[name] > 600] == []
