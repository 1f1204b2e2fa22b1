"""Win the first puzzle and print a worksheet with an installed copy, away from the checkout.

Usage: python -m tests.installed PATH-TO-BLINDWALK
"""

import os
import subprocess
import sys
import tempfile

from tests.terminal import Terminal

if __name__ == "__main__":
    command = sys.argv[1]
    with tempfile.TemporaryDirectory() as home:
        os.chdir(home)
        os.environ |= {"BLINDWALK_HOME": home, "TERM": "xterm-256color"}
        with Terminal(program=f"import os; os.execv({command!r}, [{command!r}])") as game:
            game.wait_for("First steps").send("right", "right", "5", "enter").wait_for("Found")
            assert game.send("q").finish() == 0
        assert b"@page" in subprocess.check_output([command, "export", "trace", "--format", "html"])
    print(f"{command} plays and exports")
