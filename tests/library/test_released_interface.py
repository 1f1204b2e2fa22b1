"""A program written against any release keeps working. Never change a released_interface file."""

import json
from pathlib import Path

import pytest

import blindwalk
from tests.library import surface

PRESENT = {
    "names": lambda released: {"__all__": blindwalk.__all__},
    "attributes": lambda released: surface.attributes(),
    "flags": lambda released: surface.flags(),
    "json keys": surface.json_keys,
}


@pytest.fixture(params=["released_interface.json", "released_interface_2.json"])
def release(request):
    return json.loads(Path(__file__).with_name(request.param).read_text())


@pytest.mark.parametrize("kind", PRESENT)
def test_nothing_is_gone(kind, release):
    present = PRESENT[kind](release[kind])
    gone = [
        (owner, name)
        for owner, names in release[kind].items()
        for name in names
        if name not in present.get(owner, ())
    ]
    assert gone == []


def test_every_call_still_fits(release):
    present = surface.signatures(release["names"]["__all__"])
    for name, released in release["signatures"].items():
        kept, added = present[name][: len(released)], present[name][len(released) :]
        # A parameter may gain a default, but not lose or change one.
        assert len(kept) == len(released), name
        for before, after in zip(released, kept, strict=True):
            assert before in (after, after.partition("=")[0]), name
        assert all("=" in parameter or "variadic" in parameter for parameter in added), name
