"""What the game makes of a finger, with no browser."""

from contextlib import asynccontextmanager, closing

import pytest

from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.profile import Profile
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.progress.store import Store
from blindwalk_tui.settings import Settings
from blindwalk_tui.web.guest import GuestApp, Linked
from blindwalk_tui.web.touch import Drag, Press, Swipe, Touched, buttons_of
from tests.screens import Player

ON_THE_MAP = 20, 8


class Finger(Player):
    async def touch(self, *gestures):
        for gesture in gestures:
            await self.app.on_event(Touched(gesture))
        await self.settle()

    @property
    def moves(self):
        return self.app.midend.playing.sitting.activity.moves

    @property
    def buttons(self):
        return dict(buttons_of(self.app.page))


@asynccontextmanager
async def touching(opening):
    with closing(Store()) as store:
        midend = MidEnd(Profile(store, Settings(animation=False), guest=True))
        midend.opening = opening
        async with GuestApp(midend).run_test() as pilot:
            finger = Finger(pilot)
            await finger.settle()
            yield finger


@pytest.mark.parametrize(
    ("name", "angles", "arrows"),
    [
        ("bw1-dsx2-k3x9q7ab", (20, 45, 100, -170, -60), "→↑←↓"),
        ("bw1-c3-6x5-sa-tri-hpcsk1q1", (50, 130, -110, -20), "↗↖↙→"),
    ],
)
async def test_a_swipe_takes_the_way_that_it_is_clearly_nearest(name, angles, arrows):
    async with touching(Linked(name)) as finger:
        await finger.touch(*(Swipe(*ON_THE_MAP, degrees) for degrees in angles))
        board = finger.app.page.view.board
        drawn = {board.move_name(move): board.arrows[move] for move in board.moves}
        assert "".join(drawn[move] for move in finger.moves) == arrows
        assert ("up" in finger.buttons) == ("↑" in arrows) != ("up_left" in finger.buttons)


async def test_a_list_follows_a_finger_and_nothing_is_chosen():
    async with touching(Menu.CAMPAIGN) as finger:
        page = finger.app.page
        at, highlighted = page.choices.region.offset, page.highlighted
        await finger.touch(Drag(*at, 0, -4), Drag(*at, 0, 1), Swipe(*at, -90), Swipe(999, 999, 45))
        assert (page.choices.scroll_y, page.highlighted) == (3, highlighted)


async def test_the_buttons_are_what_works_now():
    async with touching(Linked("bw1-dse2-k3x9q7ab")) as finger:
        assert {"left", "guess", "hint", "back"} <= finger.buttons.keys()
        assert not {"confirm", "5"} & finger.buttons.keys()
        await finger.touch(Press("nonsense"), Press("5"), Press("guess"))
        assert (finger.buttons["confirm"], finger.moves) == ("commit", ())
    async with touching(Linked("bw1-pde-k3x9q7ab")) as finger:
        await finger.touch(Press("1", long=True), Press("2"), Press("save"))
        assert [move.split()[::2] for move in finger.moves] == [["mark", "1"], ["paint", "2"]]
