import os
import shutil

import pytest

# The one name that the browser can find is on loopback.
FLAGS = [
    "--disable-gpu",
    "--no-proxy-server",
    "--host-resolver-rules=MAP school.example 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


def program_named_by(variable, example):
    """Once the variable is set, its tests cannot skip."""
    name = os.environ.get(variable)
    if not name:
        pytest.skip(f"needs {variable}={example}")
    program = shutil.which(name)
    assert program, f"{name} is not installed"
    return program


@pytest.fixture
def browser():
    program = program_named_by("BLINDWALK_BROWSER", "chromium, and the `browser` extra")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=FLAGS)


@pytest.fixture
def nginx():
    return program_named_by("BLINDWALK_NGINX", "/usr/sbin/nginx")
