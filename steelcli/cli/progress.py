"""How far a long run has come."""

import sys
import time


class Progress:
    """A counter on standard error once a run lasts: in place on a terminal, a line now and then in a log."""

    def __init__(self) -> None:
        self._live = sys.stderr.isatty()
        self._due = time.monotonic() + (0.5 if self._live else 5.0)
        self._shown = ""

    def __call__(self, done: int, total: int) -> None:
        if done == total and self._live and self._shown:
            sys.stderr.write(f"\r{' ' * len(self._shown)}\r")
        elif done < total and time.monotonic() >= self._due:
            self._due = time.monotonic() + (0.1 if self._live else 5.0)
            self._shown = f"checked {done} of {total} ({100 * done // total} %)"
            sys.stderr.write(f"\r{self._shown}" if self._live else f"{self._shown}\n")
        else:
            return
        sys.stderr.flush()
