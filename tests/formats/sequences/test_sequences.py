"""Several walks in one file stay several, and each stays whole."""

import json

import numpy as np
import pytest

from blindwalk import InputError
from blindwalk.formats.sequences.read import MAX_WALK, parse_walks
from blindwalk.formats.sequences.unread import ForgivingPalette
from blindwalk.lattice.palette import Palette
from tests.formats.notes import noted

WALKS = [[1, 6, 4], [0, 3, 11]]


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("walk,step,color\nA,1,1\nB,1,0\nA,2,6\nB,2,3\nA,3,4\nB,3,11", "line 4: rows that name"),
        ("walk step color\nA 1 1\nA 2 6\nA 3 4\nB 1 0\nB 2 3\nB 3 11", ""),
        ("walk,color\nA,1\n,6\n,4\nB,0\n,3\n,11", "line 3: a row that names no walk"),
        ("walk,color\nAnn,1\nann,6\nANN,4\nBo,0\nBo,3\nbo,11", "line 3: .* letter case"),
        ("walk,step,label\nA,1,1\nA,2,6\nA,3,4\nB,1,0\nB,2,3\nB,3,11", ""),
        ("color,run\n1,1\n6,1.0\n4,1\n0,2\n3,2\n11,2", ""),
        ("walk,step,color\nA,3,4\nA,1,1\nA,2,6\nB,1,0\nB,2,3\nB,3,11", "sorted by step"),
        ("step,color\n1,1\n2,6\n3,4\n1,0\n2,3\n3,11", "line 5: the steps start over"),
        ("id,color\n7,1\n7,6\n7,4\n8,0\n8,3\n8,11", "column of ids"),
        ("step,walk 1,walk 2\n1,1,0\n2,6,3\n3,4,11", ""),
        (json.dumps(WALKS, indent=2), ""),
        (json.dumps(WALKS, separators=",:"), ""),
        ("Monday\n" + json.dumps(WALKS, indent=0), "line 1: skipped 'Monday'"),
        (str(np.array(WALKS)), ""),
        (str(np.array(WALKS, float)), ""),
        (repr(np.array(WALKS, np.int8)), ""),
        (repr([np.array(walk) for walk in WALKS]), ""),
        (repr([list(np.array(walk)) for walk in WALKS]), ""),
        (repr([tuple(walk) for walk in WALKS]), ""),
        ('["1 6 4", "0 3 11"]', "each is read as a walk"),
    ],
)
def test_two_walks(text, note):
    walks, notes = noted(parse_walks, text, Palette(12))
    assert walks == WALKS
    assert all(part in notes for part in note.split(" .* ")) if note else not notes


@pytest.mark.parametrize("show", [str, repr])
def test_long_rows_that_numpy_wraps(show):
    walks = np.arange(200).reshape(2, 100) % 12
    assert parse_walks(show(walks), Palette(12)) == walks.tolist()


@pytest.mark.parametrize("show", [json.dumps, repr, lambda walks: str(np.array(walks))])
def test_named_colors_in_lists(show):
    palette = Palette.of(["dark red", "é"])
    assert parse_walks(show([["dark red", "é"], ["é", "é"]]), palette) == [[0, 1], [1, 1]]


def test_ids_that_number_the_rows_are_no_walks():
    assert noted(parse_walks, "id,color\n1,1\n2,6\n3,4", Palette(12)) == ([[1, 6, 4]], "")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (str(np.ones(2000, int)), "NumPy left part of this out"),
        (str(np.ones((500, 3), int)), "was it printed in full"),
        ("[[1, 6],\n [4, 12]]", "line 2: '12' is not a color"),
        ("[[1, 6],\n [4", "line 2: the list is not closed"),
        ('{"walks": [[1, 6]]}', "this is a JSON object"),
        ("step,color\n1,1\n1,6\n2,4\n2,3", "line 3: step '1' is repeated"),
        ("walk,step\nA,1\nA,2", "line 1: there is no color column"),
        ("walk,color\nA,1,6\n", "line 2: 3 cells under 2 columns"),
        ("[" + "0," * (MAX_WALK + 1) + "]", "too long"),
        ("[" * 1000, "nested too deeply"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_sorted_out_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_walks(text, Palette(12))


NUMBERS, LETTERS = ForgivingPalette(12), ForgivingPalette.of("BGR")
WORDS = ForgivingPalette.of(["blue", "green", "red"])


@pytest.mark.parametrize(
    ("text", "palette", "walk", "note"),
    [
        ("1 ? 4", NUMBERS, [1, -1, 4], ""),
        ("?,?,4", NUMBERS, [-1, -1, 4], ""),
        ("?\n\uff1f\n4", NUMBERS, [-1, -1, 4], ""),
        ("12\n-1\n4", NUMBERS, [-1, -1, 4], "'12' is not a color"),
        ("[1, null, 4]", NUMBERS, [1, -1, 4], "'null' is not a color"),
        (str(np.array([1, np.nan, 4])), NUMBERS, [1, -1, 4], "'nan' is not a color"),
        ("time,color\n0.5,1\n0.9,#N/A\n1.4,4", NUMBERS, [1, -1, 4], "counts as a misread"),
        ("walk 1,walk 2\n1,\n?,\n4,", NUMBERS, [1, -1, 4], ""),
        ("Monday's log\n1 ? 4", NUMBERS, [1, -1, 4], "as a heading"),
        ("R??B", LETTERS, [2, -1, -1, 0], ""),
        ("rgxb", LETTERS, [2, 1, -1, 0], "'x' is not a color"),
        ("R grey B", LETTERS, [2, -1, 0], "'grey' is not a color"),
        ("red reb blue", WORDS, [2, -1, 0], "'reb' is not a color"),
        ("purple,red,?", WORDS, [-1, 2, -1], "'purple' is not a color"),
        ("? ? 4", ForgivingPalette.of([4, "?"]), [1, 1, 0], ""),
    ],
)
def test_colors_that_were_not_read(text, palette, walk, note):
    walks, notes = noted(parse_walks, text, palette)
    assert walks == [walk]
    assert note in notes if note else not notes


@pytest.mark.parametrize(
    ("text", "palette", "cause"),
    [
        ("1 ? 4", Palette(12), "'\\?' is not a color"),
        ("1 1.000 4", NUMBERS, "'1.000' is not a color"),
        ("1,,4", NUMBERS, "an empty cell"),
        ("red green blue.", WORDS, "is 'blue' meant"),
    ],
)
def test_a_slip_in_the_file_is_no_misread(text, palette, cause):
    with pytest.raises(InputError, match=cause):
        parse_walks(text, palette)
