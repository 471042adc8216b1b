"""How far a long run has come."""

import sys
import time

from steelcli.reports.language import visible


class Progress:
    """A counter on standard error once a run lasts: in place on a terminal, a line now and then in a log."""

    def __init__(self) -> None:
        self._live = sys.stderr.isatty()
        self._due = time.monotonic() + (0.5 if self._live else 5.0)
        self._shown = ""

    def _show(self, text: str) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + (0.1 if self._live else 5.0)
            self._shown = text.ljust(len(self._shown))
            print(f"\r{self._shown}" if self._live else f"{text}\n", end="", file=sys.stderr, flush=True)

    def trying(self, section: str) -> None:
        self._show(f"trying {visible(section)}")

    def __call__(self, done: int, total: int) -> None:
        if done < total:
            self._show(f"checked {done} of {total} ({100 * done // total} %)")
        elif self._live and self._shown:
            print(f"\r{' ' * len(self._shown)}\r", end="", file=sys.stderr, flush=True)
