"""The app: it passes what screens ask to the mid-end, and puts up the screen for the answer."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import ClassVar

from textual import events, on
from textual.binding import Binding, BindingType
from textual.filter import LineFilter
from textual.screen import Screen
from textual.worker import Worker, WorkerError, WorkerState

from blindwalk.errors import InputError
from blindwalk.pictures.words import safe
from blindwalk_tui.app.in_order import InOrderApp
from blindwalk_tui.app.keyboard import Keyboard
from blindwalk_tui.app.routes import menu_page, page_class
from blindwalk_tui.art.themes import pick_theme
from blindwalk_tui.midend.midend import MidEnd, Scene
from blindwalk_tui.midend.requests import Menu, Playing, Request
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import AsciiFilter, Look
from blindwalk_tui.screens.page import ActivityPage, BareScreen, Page, textual_keymap
from blindwalk_tui.screens.widgets.entry import Entry

_NOTICE_SECONDS = 12
_IDLE_SECONDS = 0.5
# Most puzzles take less than this, and a flash of the waiting page would be ugly.
_UNNOTICED_WAIT = 0.1
_COPY_NOTICE = (
    "Asked the {0} to copy it. Not every {0} will: if nothing pastes, hold Shift and select it."
)


class BlindwalkApp(InOrderApp):
    """Opens on the game that the mid-end has begun, or else on its `opening`."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+c", "quit", show=False, priority=True),
    ]
    CSS_PATH = "blindwalk.tcss"
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False
    TITLE = "Blindwalk"

    def __init__(self, midend: MidEnd) -> None:
        self.midend = midend
        # Textual asks for the theme while it starts, before it knows the terminal.
        self.look = Look(midend.profile.settings, pick_theme("mono", None, True))
        super().__init__(ansi_color=True)
        self._keyboard = Keyboard(midend.profile.settings.keymap)
        self._ascii_filter = AsciiFilter()
        self._making: Worker[Playing | InputError] | None = None
        self._in_the_making: list[Request] = []
        self._take_settings()
        self.stylesheet.set_variables(self.get_css_variables())

    @property
    def page(self) -> Page:
        """The screen on top."""
        assert isinstance(self.screen, Page)
        return self.screen

    @property
    def is_making_a_puzzle(self) -> bool:
        """Whether a worker's thread is still at it, even for a puzzle that is no longer wanted."""
        return bool(self._in_the_making)

    def get_default_screen(self) -> Screen[None]:
        """An empty screen with no keys, to lie under the first page."""
        return BareScreen()

    def get_css_variables(self) -> dict[str, str]:
        """Textual's, and the theme's inks for `blindwalk.tcss`."""
        return super().get_css_variables() | self.look.css_variables()

    def get_line_filters(self) -> Sequence[LineFilter]:
        """Textual's, and in ASCII one that converts what its own widgets draw."""
        filters = super().get_line_filters()
        return [*filters, self._ascii_filter] if self.look.ascii else filters

    def on_mount(self) -> None:
        """Put up the first page, though not at once: Textual drops what is drawn while mounting."""
        self.set_keymap(textual_keymap(self.look.settings.keymap))
        self.call_later(self._show_first_page)

    async def _show_first_page(self) -> None:
        if self.midend.playing:
            await self._show_scene(self.midend.scene())
        else:
            await self._open(self.midend.opening)
        self.start_taking_input()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Redraw and suspend give way if the settings have taken their keys."""
        name = {"redraw": "redraw", "suspend_process": "suspend"}.get(action)
        return name is None or bool(self.look.keys[name])

    def read_key(self, event: events.Key) -> events.Key | None:
        """Drop a stale repeat. Undo Caps Lock or another layout, except in text being typed."""
        if self._keyboard.is_stale_repeat(event):
            return None
        letter = event.character or ""
        if not (event.is_printable and letter.isalpha()) or "+" in event.key:
            return event
        if isinstance(self.focused, Entry) and self.focused.takes(letter):
            return event
        meant = self._keyboard.meant(letter)
        return events.Key(meant, meant) if meant.isascii() and meant != letter else event

    def on_key(self, event: events.Key) -> None:
        """A key comes back up to here if nothing took it."""
        letter = event.character or ""
        if letter.isalpha() and (reason := self._keyboard.why_ignored(letter)):
            self.clear_notifications()
            self.notify(reason, markup=False)

    @on(messages.Move)
    async def _play(self, message: messages.Move) -> None:
        scene = self.midend.send(message.move)
        if isinstance(page := self.page, ActivityPage) and type(page) is page_class(scene):
            page.show(scene)
            self._tell_notices()
        else:
            await self._show_scene(scene)

    @on(messages.Open)
    async def _open_target(self, message: messages.Open) -> None:
        await self._open(message.target)

    @on(messages.GoOn)
    async def _go_on(self, message: messages.GoOn) -> None:
        self.clear_notifications()
        await self._open(self.midend.onward(message.retry))

    @on(messages.Read)
    async def _read(self, message: messages.Read) -> None:
        from blindwalk_tui.screens.reading import ReadingPage

        await self.push_screen(ReadingPage(self.look, message.title, message.text))

    @on(messages.Help)
    async def _help(self, message: messages.Help) -> None:
        from blindwalk_tui.screens.help import HelpPage

        await self.push_screen(
            HelpPage(self.look, message.actions, message.rules, message.untaught)
        )

    @on(messages.Close)
    async def _close(self, message: messages.Close) -> None:
        await self.pop_screen()
        if message.action:
            self.page.action_perform(message.action)

    @on(messages.ChangeSetting)
    def _change_setting(self, message: messages.ChangeSetting) -> None:
        self.midend.profile.change_setting(message.name, message.value)
        self._take_settings()
        self.refresh_css(animate=False)
        self.page.restyle(self.look)
        self._tell_notices()

    @on(messages.Save)
    def _save(self, message: messages.Save) -> None:
        try:
            self.midend.profile.tell(message.write())
        except InputError as error:
            self.midend.profile.tell(f"Not saved: {error}.")
        self._tell_notices()

    @on(messages.Copy)
    def _copy(self, message: messages.Copy) -> None:
        self.copy_to_clipboard(message.text)
        self.notify(_COPY_NOTICE.format("browser" if self.look.guest else "terminal"), markup=False)

    @on(Worker.StateChanged)
    async def _made(self, event: Worker.StateChanged) -> None:
        if event.worker is self._making and event.state is WorkerState.SUCCESS:
            await self._begin(event.worker)

    async def _open(self, target: Menu | Request) -> None:
        # A puzzle that is still being made is no longer wanted.
        self._making = None
        if isinstance(target, Menu):
            self.midend.visit(target)
            await self._show(menu_page(target, self.midend, self.look))
            return
        work: Callable[[], Playing | InputError] = partial(self._make, target)
        worker = self._making = self.run_worker(work, "making", thread=True)
        await asyncio.wait([asyncio.create_task(_ending_of(worker))], timeout=_UNNOTICED_WAIT)
        if worker.state is WorkerState.SUCCESS:
            await self._begin(worker)
        else:
            from blindwalk_tui.screens.waiting import WaitingPage

            await self._show(WaitingPage(self.look))

    def _make(self, request: Request) -> Playing | InputError:
        self._in_the_making.append(request)
        try:
            return request.open(self.midend.profile)
        except InputError as error:
            return error
        finally:
            self._in_the_making.remove(request)

    async def _begin(self, worker: Worker[Playing | InputError]) -> None:
        self._making = None
        if isinstance(worker.result, Playing):
            await self._show_scene(self.midend.begin(worker.result))
        else:
            self.midend.profile.tell(f"No puzzle: {worker.result}.")
            await self._open(Menu.HOME)

    async def _show_scene(self, scene: Scene) -> None:
        await self._show(page_class(scene)(self.look, scene))
        # Not at once, or it would slow the drawing of this screen.
        self.set_timer(_IDLE_SECONDS, self.midend.prepare_onward)

    async def _show(self, page: Page) -> None:
        if isinstance(self.screen, Page):
            await self.switch_screen(page)
        else:
            await self.push_screen(page)
        self._tell_notices()

    def _take_settings(self) -> None:
        settings = self.midend.profile.settings
        theme = pick_theme(settings.theme, self.console.color_system, self.no_color)
        self.look = Look(settings, theme, self.midend.profile.guest)

    def _tell_notices(self) -> None:
        for notice in self.midend.profile.take_notices():
            self.notify(safe(notice), timeout=_NOTICE_SECONDS, markup=False)


async def _ending_of(worker: Worker[Playing | InputError]) -> None:
    """Wait for it to end in any way. Textual reports a failure itself."""
    with suppress(WorkerError):
        await worker.wait()
