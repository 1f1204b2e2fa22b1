import gc
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("quick", max_examples=40, derandomize=True, deadline=None, database=None)
settings.register_profile("thorough", max_examples=5000, deadline=None, database=None)
settings.load_profile("quick")


def pytest_collection_finish():
    """Collecting garbage is costly while every module and test has to be looked through."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """No test touches the real progress or settings, or depends on the terminal it runs in."""
    # Numbered folders, as `tmp_path` makes them, get slow by the thousand.
    folder = Path(tempfile.mkdtemp(dir=tmp_path_factory.getbasetemp())) / "home"
    monkeypatch.setenv("BLINDWALK_HOME", str(folder))
    for name in ("NO_COLOR", "FORCE_COLOR", "COLUMNS", "LINES", "PYTHONDONTWRITEBYTECODE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("TERM", "xterm-256color")
    return folder
