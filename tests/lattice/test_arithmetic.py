"""Typed sums, beside the same sums worked in Python."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blindwalk.game.answers import read_answer
from blindwalk.lattice.arithmetic import worked_out


def joined(sums):
    return st.tuples(sums, sums).flatmap(
        lambda ab: st.sampled_from(
            [
                (f"({ab[0][0]}+{ab[1][0]})", ab[0][1] + ab[1][1]),
                (f"({ab[0][0]} - {ab[1][0]})", ab[0][1] - ab[1][1]),
                (f"{ab[0][0]}*{ab[1][0]}", ab[0][1] * ab[1][1]),
            ]
        )
    )


SUMS = st.recursive(st.integers(0, 999).map(lambda n: (str(n), n)), joined, max_leaves=6)


@given(SUMS, SUMS)
def test_each_coordinate_may_be_a_sum(x, y):
    assert worked_out(f"{x[0]},{y[0]}") == (x[1], y[1])


@pytest.mark.parametrize(
    ("text", "numbers"),
    [("23*32+6", (742,)), ("(2*3, 1+1)", (6, 2)), ("09×2−1", (17,)), ("100*0", (0,)),
     ("3-2", (1,)), ("3 -2", (3, -2)), ("4 2", (4, 2)), ("-(2+3)", (-5,))],
)  # fmt: skip
def test_worked_values(text, numbers):
    assert worked_out(text) == read_answer(text, "numbers") == numbers


@pytest.mark.parametrize(
    "text",
    [
        "",
        "()",
        "2*",
        "2**3",
        "23/2",
        "2(3)",
        "(1,2)*3",
        "4,",
        "1.5*2",
        "*1,2",
        "1+x",
        "1+" * 200 + "1",
    ],
)
def test_anything_else_is_refused(text):
    assert worked_out(text) is None
