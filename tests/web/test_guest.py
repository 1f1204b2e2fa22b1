"""A guest is offered no file, and shown no path or command."""

import re
from contextlib import asynccontextmanager, closing

import pytest

from blindwalk import InputError
from blindwalk.kinds.facedown.generator import FaceDown
from blindwalk_tui.app.app import BlindwalkApp
from blindwalk_tui.kinds.painting.setup import PaintSetup
from blindwalk_tui.midend.drills import scorecard_of
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Menu, NewPuzzle
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings
from blindwalk_tui.web.guest import Linked
from tests.screens import Player


@asynccontextmanager
async def playing(opening, guest):
    with closing(Store()) as store:
        midend = MidEnd(Profile(store, Settings(animation=False), guest=guest))
        midend.opening = opening
        async with BlindwalkApp(midend).run_test(size=(100, 30)) as pilot:
            player = Player(pilot)
            await player.settle()
            yield player


@pytest.mark.parametrize("guest", [False, True])
async def test_only_the_host_can_save_a_painting(home, guest):
    setup = PaintSetup()
    setup.choose("Game", "free")
    async with playing(setup.request(), guest) as player:
        await player.press("1", "ctrl+s", "?")
        assert ("as a file" in player.text) is not guest
    assert (home / "paintings").exists() is not guest


@pytest.mark.parametrize("guest", [False, True])
async def test_only_the_host_is_told_where_the_settings_are(guest):
    async with playing(Menu.SETTINGS, guest) as player:
        assert ("Keys are changed in" in player.text) is not guest


@pytest.mark.parametrize(
    ("opening", "keys", "part", "instead"),
    [
        (Linked("bw1-dse2-k3x9q7ab"), ["?"], "rules", "Every move is saved"),
        (Linked("bw1-dse2-k3x9q7ab"), ["r"], "text", "this page's address"),
        (Linked("bw1-dse2-k3x9q7ab"), ["g", "enter", "r"], "text", "this page's address"),
        (NewPuzzle(FaceDown("easy"), "a"), ["r"], "text", "this page's address"),
        (Menu.PAINT, ["left"], "about", "what you like, then walk it"),
    ],
    ids=["help", "rule card", "reasoning", "face down", "free painting"],
)
async def test_a_guest_is_told_of_no_command(opening, keys, part, instead):
    async with playing(opening, guest=True) as player:
        await player.press(*keys)
        assert instead in player.words(part)
        assert not re.search("blindwalk [a-z]|--[a-z]", player.words(part))


def test_a_guest_is_not_advised_on_the_settings_file(home):
    home.mkdir()
    (home / "settings.toml").write_text("[keys]\nfly = 'f'")
    with closing(Store()) as store:
        profile = Profile(store, Settings(), guest=True)
        profile.change_setting("theme", "light")
        assert profile.take_notices() == ["Changed for now, but not saved."]


def test_a_guest_is_told_of_a_failure_without_its_path(home):
    home.write_text("a file where the folder should be")
    with closing(Store()) as store:
        profile = Profile(store, Settings(), guest=True)
        profile.change_setting("theme", "light")
        notices = profile.take_notices()
    assert len(notices) == 2
    assert not any(str(home.parent) in notice for notice in notices)


def test_a_link_names_a_lesson_or_a_puzzle_and_never_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine").write_text('{"board": {"scheme": "color2", "shape": [4, 4]}}')
    with closing(Store()) as store:
        profile = Profile(store, Settings(), guest=True)
        for name in "first-steps", "bw1-dse2-k3x9q7ab", "bw1-pde-k3x9q7ab", "fewest-corridor":
            assert Linked(name).open(profile).sitting.puzzle.id == name
        assert scorecard_of(Linked("drill-pair").open(profile).sitting).choice == "pair"
        with pytest.raises(InputError, match="unknown drill"):
            Linked("drill-mine").open(profile)
        for name in "mine", "bw1-dse2-k3x9":
            with pytest.raises(InputError, match="not a"):
                Linked(name).open(profile)
