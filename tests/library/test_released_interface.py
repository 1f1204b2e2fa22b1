"""A program written against release 0.1.0 keeps working. Never change released_interface.json."""

import json
from pathlib import Path

import pytest

import blindwalk
from tests.library import surface

RELEASED = json.loads(Path(__file__).with_name("released_interface.json").read_text())
PRESENT = {
    "names": lambda: {"__all__": blindwalk.__all__},
    "attributes": surface.attributes,
    "flags": surface.flags,
    "json keys": surface.json_keys,
}


@pytest.mark.parametrize("kind", PRESENT)
def test_nothing_is_gone(kind):
    present = PRESENT[kind]()
    gone = [
        (owner, name)
        for owner, names in RELEASED[kind].items()
        for name in names
        if name not in present.get(owner, ())
    ]
    assert gone == []


def test_every_call_still_fits():
    present = surface.signatures(RELEASED["names"]["__all__"])
    for name, released in RELEASED["signatures"].items():
        kept, added = present[name][: len(released)], present[name][len(released) :]
        # A parameter may gain a default, but not lose or change one.
        assert len(kept) == len(released), name
        for before, after in zip(released, kept, strict=True):
            assert before in (after, after.partition("=")[0]), name
        assert all("=" in parameter or "variadic" in parameter for parameter in added), name
