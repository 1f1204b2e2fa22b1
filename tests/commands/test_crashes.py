"""A crash is never taken for a yes or a no, and leaves nothing half made."""

import subprocess
import sys
from pathlib import Path

import pytest

from blindwalk.errors import InputError, warn
from blindwalk_tui.__main__ import main
from blindwalk_tui.commands.guard import guarded
from blindwalk_tui.commands.output import opened
from blindwalk_tui.options import LookOptions, Output
from tests.commands.running import run

MAIN = "from blindwalk_tui.__main__ import main; main()"
CHECK = "check", "--scheme", "color2", "--shape", "4x4"


def fail(error):
    raise error


def in_a_process(program, *arguments, **streams):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run([sys.executable, "-c", program, *arguments], text=True, **streams)


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (MemoryError(), "out of memory"),
        (RecursionError("too deep"), "RecursionError: too deep"),
        (EOFError(), "EOFError"),
        (GeneratorExit(), "GeneratorExit"),
        (OSError(5, "Input/output error"), "input/output error"),
        (ValueError("two\nlines \x1b[31m" + "long" * 500), r"two lines \x1b[31m"),
    ],
)
def test_a_crash_is_one_short_line_and_status_2(monkeypatch, error, words):
    monkeypatch.setattr("blindwalk_tui.commands.check.graph_of", lambda *_: fail(error))
    status, out, err = run("", *CHECK)
    (message,) = err.splitlines()
    assert (status, out) == (2, "")
    assert words in message
    assert len(message) < 200


def test_the_traceback_is_there_for_the_asking(monkeypatch, capsys):
    monkeypatch.setenv("BLINDWALK_TRACEBACK", "1")
    assert guarded(lambda: fail(KeyError("x"))) == 2
    assert "in fail" in capsys.readouterr().err


def test_a_command_that_cannot_be_imported(monkeypatch, capsys):
    monkeypatch.setattr("blindwalk_tui.cli.import_module", lambda _: fail(MemoryError()))
    monkeypatch.setattr(sys, "argv", ["blindwalk", *CHECK])
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr("gc.set_threshold", lambda _: None)
    with pytest.raises(SystemExit, match="2"):
        main()
    assert capsys.readouterr() == ("", "blindwalk: out of memory\n")


@pytest.mark.parametrize("module", ["blindwalk.errors", "typer"])
def test_a_guard_that_cannot_be_imported(module):
    done = in_a_process(f"import sys; sys.modules['{module}'] = None; {MAIN}", *CHECK)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)


@pytest.mark.skipif(sys.platform != "linux", reason="limits memory")
@pytest.mark.parametrize("megabytes", [60, 75, 90])
def test_too_little_memory_to_load_numpy(megabytes):
    limit = f"import resource; resource.setrlimit(resource.RLIMIT_AS, [{megabytes} * 2**20] * 2)"
    done = in_a_process(f"{limit}; {MAIN}", *CHECK)
    assert (done.returncode, done.stderr) == (2, "blindwalk: out of memory\n")


WRITING = """
import os, resource, signal, sys
from blindwalk_tui.commands.guard import guarded
from blindwalk_tui.commands.output import opened
from blindwalk_tui.options import LookOptions, Output

def fill_memory():
    size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (size + 2**24, size + 2**24))
    held = None
    while True:
        held = [held, str(id(held))]

def work():
    with opened(Output(None, sys.argv[1], True, LookOptions())) as file:
        file.write("half" * 10_000)
        {}

sys.exit(guarded(work))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="limits memory, and sends signals")
@pytest.mark.parametrize(
    ("ending", "status", "message"),
    [
        ("fill_memory()", 2, "blindwalk: out of memory\n"),
        ("signal.raise_signal(signal.SIGHUP)", 129, ""),
    ],
)
def test_a_process_that_ends_midway_keeps_the_earlier_file(tmp_path, ending, status, message):
    (tmp_path / "out").write_text("earlier")
    done = in_a_process(WRITING.format(ending), tmp_path / "out")
    assert (done.returncode, done.stderr) == (status, message)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "earlier"}


def test_a_crash_leaves_no_new_file(tmp_path):
    def work():
        with opened(Output(None, str(tmp_path / "out"), False, LookOptions())) as file:
            file.write("half")
            work_without_end()

    def work_without_end():
        work_without_end()

    assert guarded(work) == 2
    assert list(tmp_path.iterdir()) == []


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
def test_bad_input_is_2_even_if_the_message_cannot_be_written():
    with Path("/dev/full").open("w") as full:
        assert in_a_process(MAIN, "check", "--scheme", "none", stderr=full).returncode == 2


@pytest.mark.parametrize(
    ("count", "more"),
    [(5, []), (6, ["1 more note is not shown"]), (1205, ["1,200 more notes are not shown"])],
)
def test_notes_past_the_fifth_are_counted_before_the_verdict(capsys, count, more):
    def work():
        for row in [*range(count)] * 2:
            warn(f"row {row}")
        raise InputError("bad")

    assert guarded(work) == 2
    notes = [f"row {row}" for row in range(5)] + more
    expected = [f"blindwalk: note: {note}" for note in notes] + ["blindwalk: bad"]
    assert capsys.readouterr().err.splitlines() == expected
