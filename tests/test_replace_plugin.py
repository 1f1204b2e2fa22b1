"""With the project's settings, mypy refuses each wrong `replace` and no right one."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

PROGRAM = """\
from dataclasses import dataclass, replace
from typing import Self
from msgspec import Struct, structs

class Packed(Struct):
    size: int
    def grown(self) -> Self:
        structs.replace(self, sise=2)  # wrong
        replace(self, size=2)  # wrong
        return structs.replace(self, size=2)

@dataclass
class Plain:
    size: int

def change(packed: Packed, plain: Plain, either: Packed | Plain) -> None:
    structs.replace(packed, size=2)
    structs.replace(packed, sise=2)  # wrong
    structs.replace(packed, size="2")  # wrong
    structs.replace(plain, size=2)  # wrong
    replace(plain, size=2)
    replace(plain, sise=2)  # wrong
    replace(packed, size=2)  # wrong
    replace(either, size=2)  # wrong
"""


def test_just_the_wrong_lines_are_refused(tmp_path):
    pytest.importorskip("mypy")
    (tmp_path / "records.py").write_text(PROGRAM)
    settings = Path(__file__).parents[1] / "pyproject.toml"
    line = [sys.executable, "-m", "mypy", "--config-file", settings, "records.py"]
    done = subprocess.run(line, cwd=tmp_path, capture_output=True, text=True)
    refused = set(map(int, re.findall(r"records.py:(\d+): error", done.stdout)))
    wrong = {number for number, text in enumerate(PROGRAM.splitlines(), 1) if "# wrong" in text}
    assert refused == wrong, done.stdout + done.stderr
