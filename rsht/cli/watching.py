"""A long job at the terminal: the progress bar, and Ctrl-C."""

import os
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from threading import current_thread, main_thread

import click

from rsht.core.progress import Watcher


class TerminalWatcher(Watcher):
    """Draws on stderr if that is a terminal."""

    def __init__(self) -> None:
        super().__init__()
        self._drawn: float | None = None

    def show(self, seconds: float, share: float, text: str) -> None:
        now = time.monotonic()
        if seconds < 0.1 or now < (self._drawn or 0) + 0.1 or not sys.stderr.isatty():
            return
        self._drawn = now
        line = f"[{'#' * int(20 * min(share, 1)):-<20}] {seconds:.0f} s  {text}"
        width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
        click.echo(f"\r{line[: width - 1]}\x1b[K", err=True, nl=False)

    def clear(self) -> None:
        if self._drawn is not None:
            click.echo("\r\x1b[K", err=True, nl=False)
            self._drawn = None

    @contextmanager
    def searching(self) -> Iterator[None]:
        """The first Ctrl-C or SIGTERM ends the search in good order; a second one aborts."""

        def handle(number: int, frame: object) -> None:
            if self.stop.is_set():
                raise KeyboardInterrupt
            self.stop.set()

        numbers = (signal.SIGINT, signal.SIGTERM) if current_thread() is main_thread() else ()
        before = {number: signal.signal(number, handle) for number in numbers}
        try:
            yield
        finally:
            for number, handler in before.items():
                signal.signal(number, handler)
            self.clear()
