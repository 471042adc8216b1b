"""Python's garbage collector, tuned here alone: a run makes a great many objects, and next to no garbage."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

EXHAUSTED = "the machine has run out of memory: check fewer files at once, or use --jobs 1"


@contextmanager
def uncollected() -> Iterator[None]:
    """A pause, after which the collector is as it was: fit for a program that only imports steelcli."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def collect_seldom() -> None:
    """For the rest of the process, so for a command only."""
    gc.set_threshold(200_000, 100, 100)


def keep_all(*large: object) -> None:
    """What exists is never searched again, nor copied by forked workers; `large` is not even freed at exit.

    For a command only.
    """
    cycle = [*large]
    cycle.append(cycle)
    gc.freeze()
