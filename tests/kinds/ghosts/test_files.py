import csv
import io
import json

import jsonschema
import pytest

from blindwalk import InputError, InputWarning, Puzzle, read_puzzles
from blindwalk.kinds.catalog import any_json, parse_any, puzzle_schema
from tests.commands.running import output, run
from tests.kinds.ghosts.examples import SIX, SIX_MOVES, drawn

PLAN = json.loads(json.dumps(any_json(drawn())))
CAREFUL = json.loads(json.dumps(any_json(drawn("careful", start=[2, 1]))))


@pytest.mark.parametrize("written", [PLAN, CAREFUL])
def test_a_file_comes_back_as_it_was_written_and_meets_the_schema(written):
    assert json.loads(json.dumps(any_json(parse_any(json.dumps(written))))) == written
    assert (written["format"], written["par"]) == (3, 6)
    assert written["starts"] == [[2, 0], [2, 1], [4, 1], [4, 2]]
    jsonschema.validate(written, puzzle_schema())


def test_a_teacher_may_name_the_colors_and_leave_out_what_is_worked_out():
    edges = [edge | {"color": ["grey", "Red"][edge["color"]]} for edge in PLAN["board"]["edges"]]
    written = {"format": 3, "Family": " Plan", "board": {"edges": edges}, "starts": PLAN["starts"]}
    assert any_json(parse_any(json.dumps(written)))["answer"] == PLAN["answer"] == SIX_MOVES


@pytest.mark.parametrize("written", [PLAN, CAREFUL])
@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"starts": [[2, 1], [3, 0]]}, r"the start \(3,0\) is on a wall"),
        ({"starts": [[2, 1], [9, 9]]}, r"\(9,9\)"),
        ({"starts": [[2, 1], [2, 1]]}, "listed twice"),
        ({"starts": [[2, 1]]}, "2 to 8 starts, not 1"),
        ({"starts": [[2, 1]] * 5000}, "2 to 8 starts, not 5,000"),
        ({"board": {"scheme": "corner", "shape": [999, 999]}}, "at most 12×8"),
        ({"board": {"scheme": "corner", "shape": [6, 5]}}, "at most 4 colors"),
        ({"board": PLAN["board"] | {"directed": True}}, "two-way links"),
        ({"family": "plan."}, 'needs "family": "plan" or "careful"'),
        ({"board": None}, 'either a "board"'),
        ({"drawing": SIX}, 'either a "board"'),
        ({"board": None, "drawing": [" "]}, "the drawing is empty"),
        ({"board": None, "drawing": ["a ? b"]}, "neither a node nor a link"),
        ({"board": None, "starts": [], "drawing": ["a - b - o", "|", "o"]}, "a and b see the same"),
    ],
)
def test_a_faulty_file_says_why(written, change, cause):
    with pytest.raises(InputError, match=cause):
        parse_any(json.dumps(written | change))


def test_ghosts_that_block_each_other_are_told_so():
    rows = ["o B a - b - o", "        |", "        c"]
    with pytest.raises(InputError, match=r"cannot be solved: the ghosts (keep each|. and . see)"):
        drawn(rows=rows)


def test_a_careful_walk_that_is_only_too_long_hears_of_the_limit():
    row, left, right = "o" + " - o" * 11, "|   |", " " * 40 + "|   |"
    snake = ["a - b" + row[5:], right, row, left, row, right, "o B" + row[3:]]
    assert drawn(rows=snake).par.steps == 43
    with pytest.raises(InputError, match="no way of steering is sure to tell within 30 steps"):
        drawn("careful", rows=snake, start=[0, 3])


def test_older_formats_still_ignore_the_family(tmp_path):
    with pytest.warns(InputWarning, match='read with "format": 3'):
        assert isinstance(parse_any(json.dumps(CAREFUL | {"format": 1})), Puzzle)
    with pytest.raises(InputError, match='needs "format": 3'):
        parse_any(json.dumps(PLAN | {"format": 2}))
    (tmp_path / "plan.json").write_text(json.dumps(PLAN))
    with pytest.raises(InputError, match=r"a Plan, .* goes with `blindwalk plan`"):
        read_puzzles(tmp_path / "plan.json")


@pytest.mark.parametrize("format", ["html", "md", "txt"])
@pytest.mark.parametrize("written", [PLAN, CAREFUL])
def test_a_worksheet_keeps_its_answer_for_the_key(written, format):
    file = json.dumps(written | {"title": "<b>*mine*"})
    page, key = output(f"export - --format {format}", input=file).split("Answer key")
    assert "b and c can be parted only when" in " ".join(key.split())
    assert "can be parted" not in page
    assert format == "txt" or "<b>" not in page + key
    assert "Answer key" not in output(f"export - --format {format} --no-answers", input=file)


def test_data_exports_and_solve():
    (row,) = csv.DictReader(io.StringIO(output("export - --format csv", input=json.dumps(PLAN))))
    assert (row["family"], row["par"], len(row["starts"].split())) == ("plan", "6", 4)
    assert row["answer"].lstrip("'").split() == SIX_MOVES
    assert "answer" not in json.loads(output("export --family plan --seed a --no-answers"))
    assert json.loads(output("export --family careful --seed a"))["family"] == "careful"
    assert "← ↑ → ↑ ↑ →, the only plan of 6 steps" in output("solve -", input=json.dumps(PLAN))


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("export --family plan --shape 5x5", "picks its own board"),
        ("export --family careful --mode follow", "picks its own board"),
        ("export --family careful --no-answers", "nothing without its start"),
        ("plan bw1-dsm2-k3x9q7ab", "this is a walk, not a Plan"),
        ("play bw1-plan-e-k3x9q7ab --no-map", "a Plan needs its map"),
    ],
)
def test_flags_that_do_not_go_with_them_are_refused(command, cause):
    status, _, error = run(command)
    assert (status, cause in error) == (2, True), error


def test_long_color_names_that_start_alike_get_letters_of_their_own():
    names = {(0, 0): "c1", (1, 0): "c2", (2, 0): "c3", (3, 0): "c1"}
    edges = [{"from": [x, y], "to": [x + 1, y], "color": name} for (x, y), name in names.items()]
    written = {"format": 3, "family": "plan", "board": {"edges": edges}, "starts": ["1,0", "2,0"]}
    solved = output("solve -", input=json.dumps(written))
    assert ("═B═" in solved, "━C━" in solved) == (True, True)


def test_a_drawing_may_have_the_dashes_of_a_word_processor():
    assert drawn(rows=[row.replace("-", "–") for row in SIX]).fingerprint == drawn().fingerprint
