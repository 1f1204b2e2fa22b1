import pytest

from blindwalk import InputError
from blindwalk.formats.drawing import drawn_board

HEXAGON = """
  o A o
 B     C
o       o
 A     B
  o B o"""


def letters(board, walk):
    return "".join(map(board.palette.label, board.read(walk)))


def test_one_way_links_and_a_portal():
    board = drawn_board("o A o B>o\nB   Av  A\no C o A o", portals=[[[0, 0], [2, 1], "C"]])
    assert letters(board, [(0, 0), (2, 1), (2, 0), (1, 0), (0, 0), (0, 1), (1, 1)]) == "CAACBA"
    assert (letters(board, [(1, 1), (1, 0)]), letters(board, [(1, 1), (2, 1)])) == ("A", "B")
    assert (board.color((1, 0), 1), board.color((2, 1), 2)) == (None, None)


def test_triangles():
    board = drawn_board("  o A o\n B A C B\no C o A o", "triangular")
    assert letters(board, [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0), (1, 0), (0, 0)]) == "BACBAC"


def test_a_hexagon_is_moved_off_the_holes():
    board = drawn_board(HEXAGON, "hexagonal")
    ring = [(1, 0), (2, 0), (2, 1), (1, 2), (0, 2), (0, 1), (1, 0)]
    assert letters(board, ring) == "BBCABA"
    wider = drawn_board(HEXAGON.replace("o       o", "o       o C o"), "hexagonal")
    assert letters(wider, [(2, 1), (3, 1)]) == "C"
    assert letters(drawn_board("o A o\n     B\n      o", "hexagonal"), [(3, 1), (4, 0)]) == "B"


def test_tiles():
    board = drawn_board("A B A\nB . C\nA A E", portals=[[[0, 0], [2, 1]]])
    assert letters(board, [(0, 1), (0, 0), (2, 1), (2, 0)]) == "BACE"
    assert (1, 1) not in board
    slanted = drawn_board(" A B\nC A A\n B C", "triangular")
    assert letters(slanted, [(1, 0), (2, 0), (2, 1), (1, 2), (0, 2), (0, 1), (1, 1)]) == "BCABACA"


@pytest.mark.parametrize(
    ("drawing", "kind", "cause"),
    [
        ("o A  o", "square", "out of line"),
        ("o A o B", "square", "lacks an end"),
        (" A B\nC A A\n B C", "hexagonal", "middle of a hexagon"),
    ],
)
def test_a_slip_is_named(drawing, kind, cause):
    with pytest.raises(InputError, match=cause):
        drawn_board(drawing, kind)
