"""Completion in a real zsh, where there is one."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.commands.running import COMMAND
from tests.terminal import Terminal


@pytest.mark.skipif(not shutil.which("zsh"), reason="zsh is not installed")
def test_the_first_tab_of_a_shell_completes(tmp_path):
    program = tmp_path / "blindwalk"
    program.write_text(f'#!/bin/sh\nexec "{sys.executable}" {" ".join(COMMAND)} "$@"\n')
    program.chmod(0o755)
    (tmp_path / ".zshrc").write_text("PS1='ready> '\n")
    env = {
        "HOME": str(tmp_path),
        "ZDOTDIR": str(tmp_path),
        "PATH": f"{tmp_path}:{os.environ['PATH']}",
    }
    # The `exit` keeps zsh as the parent, by which the shell is recognized.
    install = ["zsh", "-c", "blindwalk --install-completion; exit $?"]
    subprocess.run(install, env=os.environ | env, check=True, capture_output=True)
    with Terminal(env=env, program="import os; os.execvp('zsh', ['zsh', '-i'])") as terminal:
        terminal.wait_for("ready>").send("blindwalk desi\t").wait_for("blindwalk design")
