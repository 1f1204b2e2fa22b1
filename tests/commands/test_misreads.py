"""`decode --misreads`: what it prints, and that nothing changes without it."""

from tests.commands.running import json_lines, output, run

NINE = "decode --scheme color2 --shape 9x9"
HOUSE = "from,to,color\nhall,attic,red\nattic,cellar,blue\ncellar,hall,\x1b[1mgreen\n"


def test_without_the_flag_impossible_suggests_it_once():
    status, out, err = run(f"{NINE} --file -", input="1 6 4 11 7 6 4\n" * 2)
    assert (status, out.count("impossible"), "misread" in out) == (1, 2, False)
    assert err.count("--misreads") == 1
    assert run(f"{NINE} 1 6 4 11")[2] == run(f"{NINE} 1 6 4 11 7 6 4 --misreads 0")[2] == ""
    assert "misreads" not in json_lines(f"{NINE} 1 6 4 11 --json")[0]
    assert run(f"{NINE} 1 6 ? 11")[0] == 2


def test_json_for_each_outcome():
    walks = "1 6 4 11\n1 6 4 11 7 6 4\n1 6 4 11 ?\n1 ? ? 11\n"
    clean, mended, tie, lost = json_lines(f"{NINE} --misreads 1 --json -", input=walks, status=1)
    assert (clean["misreads"], clean["corrected"], clean["wrong_steps"]) == (0, [1, 6, 4, 11], [])
    assert mended == {
        "status": "located",
        "position": [4, 3],
        "candidates": [[4, 3]],
        "misreads": 1,
        "corrected": [1, 6, 4, 11, 1, 6, 4],
        "wrong_steps": [5],
        "only_correction": True,
    }
    assert (tie["status"], tie["only_correction"]) == ("ambiguous", False)
    assert tie["candidates"] == [[3, 2], [4, 1], [4, 3], [5, 2]]
    assert (lost["status"], lost["misreads"], lost["corrected"]) == ("impossible", None, None)


def test_named_nodes_and_colors(tmp_path):
    (file := tmp_path / "house.csv").write_text(HOUSE)
    line = f"decode --graph {file} red blue pink red --misreads 1"
    assert json_lines(f"{line} --json")[0]["corrected"] == ["red", "blue", "\x1b[1mgreen", "red"]
    lines = output(f"{line} --explain").splitlines()
    assert lines[0] == "located: attic, with 1 misread"
    assert lines[3] == "  Step 3: no known color. With 1 misread: hall."
    assert lines[-1] == "  Step 3 gave no known color, and should have shown \\x1b[1mgreen."


def test_pieces_are_explained_at_any_size():
    huge = "decode --scheme color2 --shape 1000000x1000000 --explain --misreads"
    loop = "617 2283 1417 3005"
    out = output(f"{huge} 1 {loop} {loop.replace('617', '2617')} {loop}")
    assert out.startswith("located: (617417,283005), with 1 misread\n  There is a misread in steps")
    assert "On steps 1 to 4, the decoder ends at (617417,283005)." in out
    assert out.endswith("Step 5 read 2617, and should have shown 617.\n")
    assert "more than 1 misread already" in output(f"{huge} 1 {loop} ? ?", status=1)
    assert "too large to track" in output(f"{huge} 1 617 ?", status=1)


def test_a_wrong_starting_tile_is_step_0():
    line = "decode --tile-grid - ? B C F --misreads 1"
    assert json_lines(f"{line} --json", input="ABC\nDEF")[0]["wrong_steps"] == [0]
    out = output(line, input="ABC\nDEF")
    assert "The starting tile gave no known color" in out
    assert "Another correction fits just as well." in out


def test_the_limit_comes_before_the_file():
    status, _, err = run(f"{NINE} --misreads 101 --file missing.log")
    assert (status, "0 to 100, not 101" in err) == (2, True)


def test_the_lessons_solution_starts_from_the_colors_as_misread():
    out = output("solve one-color-lied")
    assert "Colors seen: 40 51 47 59" in out
    assert "step 3 should have shown 48" in out
    mended = output("decode --scheme colord --shape 6x4 -t 2 40 51 47 59 --misreads 1")
    assert "Step 3 read 47, and should have shown 48." in mended
