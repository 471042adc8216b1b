"""Work over many tasks, with the same answers in the same order on any number of cores."""

import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

Task = TypeVar("Task")
Answer = TypeVar("Answer")
Work = Callable[[Sequence[Task]], list[Answer]]  # on a chunk of tasks, one answer each

_FORKS = sys.platform == "linux"
_WORTH_A_POOL = 400 if _FORKS else 5000  # combinations: below this, starting workers costs more than it saves
_CHUNK = 200  # combinations handed to a worker at once

_shared: list[Any] = []  # in a worker: the work and all the tasks


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker(work: Work[Task, Answer], tasks: Sequence[Task]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # on Ctrl-C, end without a traceback
    _shared[:] = work, tasks


def _work_on(chunk: slice) -> Any:
    work, tasks = _shared
    return work(tasks[chunk])


def in_chunks(work: Work[Task, Answer], tasks: Sequence[Task], weight: int, jobs: int | None) -> Iterator[list[Answer]]:
    """`weight` is about how many combinations the tasks hold; `jobs` of None uses the cores on large runs only."""
    workers = max(1, min(jobs or (cores() if weight >= _WORTH_A_POOL else 1), len(tasks)))
    step = max(1, min(len(tasks) // workers, _CHUNK * len(tasks) // max(weight, 1)))
    chunks = [slice(start, start + step) for start in range(0, len(tasks), step)]
    if workers == 1:
        yield from (work(tasks[chunk]) for chunk in chunks)
        return
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # Forked workers inherit the tasks, and are sent only positions in them.
    context = multiprocessing.get_context("fork" if _FORKS else "spawn")
    pool = ProcessPoolExecutor(workers, context, _start_worker, (work, tasks))
    try:
        yield from pool.map(_work_on, chunks)
    finally:
        pool.shutdown(cancel_futures=True)
