"""Worker processes that never outlive their parent, and that it never waits for in vain.

Each has a pipe of its own. The standard library's pools share one, and hang if a worker dies while it writes there.
"""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Any

Work = Callable[[Sequence[Any]], Any]


def _end_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _serve(pipe: Connection, work: Work, tasks: Sequence[Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to answer
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            chunk = pipe.recv()
            try:
                pipe.send(work(tasks[chunk]))
            except Exception as error:
                pipe.send(error)


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    """A new worker inherits the hold, so that Ctrl-C cannot reach it before it is ready."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _in_order(pipes: Sequence[Connection], chunks: Sequence[slice]) -> Iterator[Any]:
    """Each worker holds a second chunk, so that it need not wait for the parent."""
    left = iter(enumerate(chunks))
    held: dict[Any, list[int]] = {pipe: [] for pipe in pipes}
    answers: dict[int, Any] = {}

    def hand_out(pipe: Any) -> None:
        if following := next(left, None):
            held[pipe].append(following[0])
            pipe.send(following[1])

    for pipe in (*pipes, *pipes) if len(chunks) > 8 * len(pipes) else pipes:
        hand_out(pipe)
    for index in range(len(chunks)):
        while index not in answers:
            ready: Any
            for ready in wait([pipe for pipe in pipes if held[pipe]]):
                answers[held[ready].pop(0)] = ready.recv()
                hand_out(ready)
        if isinstance(answer := answers.pop(index), Exception):
            raise answer
        yield answer


def shared_out(work: Work, tasks: Sequence[Any], chunks: Sequence[slice], count: int, start: str) -> Iterator[Any]:
    """What the work gives on each chunk of the tasks. Raises EOFError or OSError if a worker is lost."""
    context: Any = multiprocessing.get_context(start)
    pipes, workers = [], []
    try:
        for _ in range(count):
            ours, theirs = context.Pipe()
            pipes.append(ours)
            worker = context.Process(target=_serve, args=(theirs, work, tasks), daemon=True)
            with theirs, _ctrl_c_held():
                worker.start()
                workers.append(worker)
        yield from _in_order(pipes, chunks)
    finally:
        for worker in workers:
            worker.kill()
        for worker in workers:
            worker.join()
        for pipe in pipes:
            pipe.close()
