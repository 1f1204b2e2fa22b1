import io
import re

import pytest

from blindwalk_tui.art.themes import hue
from blindwalk_tui.commands.output import Printer
from blindwalk_tui.options import LookOptions

BOLD, DIM = "1", "2"


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("theme", "ink", "weights"),
    [
        ("dark", "faint", set()),
        ("dark", "dim", set()),
        ("dark", hue(0, "label"), {BOLD}),
        ("mono", "faint", {DIM}),
        ("mono", hue(0, "label"), set()),
    ],
)
def test_printed_text_is_dimmed_only_where_it_has_no_color(theme, ink, weights):
    terminal = Terminal()
    Printer(LookOptions(theme=theme), terminal).say("x", ink)
    first_code = re.match(r"\x1b\[(\d+)", terminal.getvalue())[1]
    assert {first_code} & {BOLD, DIM} == weights
