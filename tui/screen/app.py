"""The Textual app: it passes keys to the desk in the order that they came, and shows the result."""

import asyncio
import signal

from textual import events
from textual.app import App, ComposeResult

from boltwise.tui import terminal
from boltwise.tui.screen.desk import Desk
from boltwise.tui.screen.driver import PlantDriver
from boltwise.tui.screen.rows import Rows
from boltwise.tui.session import Session


class BoltwiseApp(App[None], inherit_bindings=False):
    ENABLE_COMMAND_PALETTE = False
    CSS = """
    Screen { overflow: hidden; }
    Rows { height: 1; }
    #body { height: 1fr; }
    #prompt { height: 2; }
    """

    def __init__(self, session: Session, idle_seconds: float | None = None) -> None:
        super().__init__(driver_class=PlantDriver, ansi_color=True)
        self.desk = Desk(session)
        self._idle_seconds = idle_seconds
        self._idle: asyncio.TimerHandle | None = None
        colour = terminal.wants_colour()
        self._parts = [Rows(name, colour=colour) for name in ("title", "body", "prompt", "keys")]

    def compose(self) -> ComposeResult:
        self._paint()
        yield from self._parts

    def on_mount(self) -> None:
        for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
            asyncio.get_running_loop().add_signal_handler(number, self.exit, None, 128 + number)

    async def on_event(self, event: events.Event) -> None:
        """Keys never reach Textual's bindings, which can overtake the letters typed before them."""
        if isinstance(event, events.Key):
            self.desk.press(event.key, event.character if event.is_printable else None)
        elif isinstance(event, events.Paste):
            self.desk.paste(event.text)
        else:
            await super().on_event(event)
            if isinstance(event, events.Resize):
                self.desk.resize(*event.size)
                self._paint()
            return
        if self.desk.closed:
            self.exit()
        self._paint()
        self._watch_for_idle()

    def _paint(self) -> None:
        for part, lines in zip(self._parts, self.desk.view(), strict=True):
            part.show(lines)

    def _watch_for_idle(self) -> None:
        if self._idle:
            self._idle.cancel()
        if self._idle_seconds:
            self._idle = asyncio.get_running_loop().call_later(
                self._idle_seconds, self.call_later, self._clear
            )

    def _clear(self) -> None:
        self.desk.reset()
        self._paint()

    def panic(self, *renderables: object) -> None:
        self._fatal_error()

    def _fatal_error(self) -> None:
        """Textual would print a traceback with every local variable."""
        self._return_code = 1
        self._close_messages_no_wait()
