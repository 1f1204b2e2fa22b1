"""Textual's private names are still where the game expects them, and only one module uses them.

Nothing of the game's is imported at the top, so that a name that has moved fails its own test.
"""

import inspect
import pkgutil
import re
from importlib import import_module
from pathlib import Path

import pytest

import blindwalk_tui

HOME = "blindwalk_tui.textual_private"
RELIED_ON = [
    "textual._xterm_parser:XTermParser feed",
    "textual._xterm_parser:XTermParser tick",
    "textual.app:App _driver",
    "textual.app:App _handle_exception",
    "textual.driver:Driver _app",
    "textual.drivers.linux_driver:LinuxDriver _file",
    "textual.widgets._footer:FooterKey compact",
]


def names_in(cls, *methods):
    """What a class defines, and the attributes that these methods of it mention."""
    codes = [method.__code__ for method in methods if inspect.isfunction(method)]
    return set(vars(cls)).union(*(code.co_names for code in codes))


def attributes_of(cls):
    return {
        name
        for base in cls.__mro__
        if base.__module__.startswith("textual")
        for name in names_in(base, vars(base).get("__init__"))
    }


@pytest.mark.parametrize("entry", RELIED_ON)
def test_textual_still_has(entry):
    place, name = entry.split()
    if "linux" in place:
        pytest.importorskip("termios")
    try:
        found = attributes_of(pkgutil.resolve_name(place))
    except (ImportError, AttributeError):
        found = set()
    assert name in found, f"{place}.{name} has moved: mend {HOME}"


def test_no_other_module_imports_or_inherits_a_private_name():
    pytest.importorskip("termios")
    found = {}
    for info in pkgutil.walk_packages(blindwalk_tui.__path__, "blindwalk_tui."):
        module = import_module(info.name)
        source = Path(module.__file__).read_text(encoding="utf-8")
        names = set(re.findall(r"\btextual(?:\.\w+)*\._\w+", source))
        for _, cls in inspect.getmembers(module, inspect.isclass):
            if cls.__module__ == info.name:
                # Textual's metaclasses add names of their own, which are not in the source.
                written = set(re.findall(r"(?:def |\.)(_[a-z]\w*)", source))
                names |= written & attributes_of(cls) & names_in(cls, *vars(cls).values())
        if names:
            found[info.name] = names
    assert "_handle_exception" in found.pop(HOME)
    assert not found, f"these are Textual's private names: rename yours, or go through {HOME}"
