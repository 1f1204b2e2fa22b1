"""Every speed claim, as a ratio to a baseline in the same run: python -m tests.benchmarks"""

import compileall
import os
import sys
import tempfile

import blindwalk_puzzles

import blindwalk
import blindwalk_tui
from tests.benchmarks import (
    design,
    files,
    ghosts,
    library,
    misreads,
    painting,
    processes,
    release,
    serve,
)

GROUPS = {
    "launch": processes.launch,
    "store": processes.full_store,
    "keys": processes.key_presses,
    "painting": painting.verdicts,
    "help": processes.help_text,
    # These two come early, since a child inherits this process's peak.
    "memory": processes.memory,
    "files": files.memory,
    "tracker": library.tracker,
    "decoder": library.decoder,
    "decode": release.decode,
    "misreads": misreads.misreads,
    "checker": library.checker,
    "generator": library.generator,
    "ghosts": ghosts.making,
    "thoughtless": ghosts.thoughtless,
    "readers": library.readers,
    "design": design.targets,
    "serve": serve.classroom,
}

# The baselines' packages were compiled when installed, and an editable install is not.
for package in blindwalk, blindwalk_puzzles, blindwalk_tui:
    compileall.compile_dir(package.__path__[0], quiet=1)

missed = False
with tempfile.TemporaryDirectory() as home:
    os.environ["BLINDWALK_HOME"] = home
    print("| what | measured | beside | ratio | target | |\n| --- | --- | --- | --- | --- | --- |")
    for name in sys.argv[1:] or GROUPS:
        for row in GROUPS[name]():
            missed |= not row.met
            print(row, flush=True)
sys.exit(missed)
