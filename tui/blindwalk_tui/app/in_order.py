"""An app that finishes with each key before it takes the next."""

import asyncio
from contextlib import suppress
from typing import Any

from textual import events
from textual.message_pump import MessagePump
from textual.widget import Widget

from blindwalk_tui.app.terminal import TerminalApp

# A widget that is being removed may never answer.
_PATIENCE = 1.0


class InOrderApp(TerminalApp):
    """Textual hands every key on at once, while messages are still bubbling up from the one before.

    Keys typed ahead would then reach a screen that is leaving, or miss a field that is opening.
    Here they wait in a queue, with the mouse.
    """

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._waiting: asyncio.Queue[events.Event] = asyncio.Queue()

    def start_taking_input(self) -> None:
        """Call this once the first screen is up."""
        self.run_worker(self._take_input(), "input", group="input")

    async def input_taken(self) -> None:
        """Wait until every key and click so far has had its whole effect."""
        await self._waiting.join()

    def read_key(self, event: events.Key) -> events.Key | None:
        """The key to deliver, when this one's turn comes. None drops it."""
        return event

    async def on_event(self, event: events.Event) -> None:
        """Queue keys, the mouse and pastes. Anything else goes straight on."""
        if isinstance(event, events.InputEvent | events.Paste) and not event.is_forwarded:
            self._waiting.put_nowait(event)
        else:
            await super().on_event(event)

    async def _take_input(self) -> None:
        while True:
            waiting = await self._waiting.get()
            event = self.read_key(waiting) if isinstance(waiting, events.Key) else waiting
            if event is not None:
                await super().on_event(event)
                if not isinstance(event, events.MouseMove):
                    await self._settle(event)
            self._waiting.task_done()

    async def _settle(self, event: events.Event) -> None:
        """Follow the event from its widget up to the app, and again for what it set going."""
        target = self.mouse_over if isinstance(event, events.MouseEvent) else self.focused
        await _caught_up_from(target or self.screen)
        await _caught_up_from(self.focused or self.screen)
        await _caught_up(self.screen)


async def _caught_up_from(widget: Widget) -> None:
    for node in widget.ancestors_with_self:
        await _caught_up(node)


async def _caught_up(pump: MessagePump) -> None:
    """Wait until it has handled the messages that it has now."""
    done = asyncio.Event()
    if pump.is_running and pump.call_later(done.set):
        with suppress(TimeoutError):
            async with asyncio.timeout(_PATIENCE):
                await done.wait()
