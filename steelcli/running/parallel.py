"""A function over many tasks, with the same answers in the same order on any number of cores."""

import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

Task = TypeVar("Task")
Answer = TypeVar("Answer")

_FORKS = sys.platform == "linux"
_WORTH_A_POOL = 400 if _FORKS else 5000  # combinations: below this, starting workers costs more than it saves
_CHUNK = 200  # combinations handed to a worker at once

_shared: list[Any] = []  # in a worker: the function and all the tasks


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker(function: Callable[[Task], Answer], tasks: Sequence[Task]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # on Ctrl-C, end without a traceback
    _shared[:] = function, tasks


def _work(bounds: tuple[int, int]) -> list[Any]:
    function, tasks = _shared
    return [function(task) for task in tasks[bounds[0] : bounds[1]]]


def mapped(
    function: Callable[[Task], Answer], tasks: Sequence[Task], weight: int, jobs: int | None
) -> Iterator[Answer]:
    """`weight` is about how many combinations the tasks hold; `jobs` of None uses the cores on large runs only."""
    workers = min(jobs or (cores() if weight >= _WORTH_A_POOL else 1), len(tasks))
    if workers <= 1:
        yield from map(function, tasks)
        return
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    step = max(1, min(len(tasks) // workers, _CHUNK * len(tasks) // max(weight, 1)))
    # Forked workers inherit the tasks, and are sent only positions in them.
    context = multiprocessing.get_context("fork" if _FORKS else "spawn")
    pool = ProcessPoolExecutor(workers, context, _start_worker, (function, tasks))
    try:
        for answers in pool.map(_work, [(start, start + step) for start in range(0, len(tasks), step)]):
            yield from answers
    finally:
        pool.shutdown(cancel_futures=True)
