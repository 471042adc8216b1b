"""Work over many tasks, with the same answers in the same order on any number of cores."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Task = TypeVar("Task")
Answer = TypeVar("Answer")
Work = Callable[[Sequence[Task]], Answer]  # on a chunk of tasks

_FORKS = sys.platform == "linux"
_WORTH_A_POOL = 400 if _FORKS else 5000  # combinations: below this, starting workers costs more than it saves
_CHUNK = 300  # combinations handed to a worker at once, at most
_MOST_WORKERS = 60 if sys.platform == "win32" else 999  # Windows waits on few pipes at once


class WorkerLost(Exception):
    """A worker ended before it gave its answers."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _chunks(count: int, longest: int, workers: int) -> list[slice]:
    """They shorten towards the end, so that the workers finish together."""
    found, start = [], 0
    while start < count:
        share = (count - start) // (3 * workers) if workers > 1 else count
        stop = min(count, start + max(1, min(longest // 8, count // workers), min(longest, share)))
        found.append(slice(start, stop))
        start = stop
    return found


def in_chunks(
    work: Work[Task, Answer], tasks: Sequence[Task], weight: int, jobs: int | None
) -> Iterator[tuple[int, Answer]]:
    """How many tasks are done, and the answer on the last chunk of them.

    `weight` is about how many combinations the tasks hold; `jobs` of None uses the cores on large runs only.
    """
    workers = max(1, min(jobs or (cores() if weight >= _WORTH_A_POOL else 1), len(tasks), _MOST_WORKERS))
    chunks = _chunks(len(tasks), max(1, _CHUNK * len(tasks) // max(weight, 1)), workers)
    if workers == 1:
        yield from ((chunk.stop, work(tasks[chunk])) for chunk in chunks)
        return
    from steelcli.checking.workers import shared_out  # multiprocessing is slow to load

    try:
        for index, answer in enumerate(shared_out(work, tasks, chunks, workers, "fork" if _FORKS else "spawn")):
            yield chunks[index].stop, answer
    except (EOFError, OSError):
        raise WorkerLost from None
