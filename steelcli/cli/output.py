"""Where reports go: standard output, or files that are written whole or not at all."""

import os
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NoReturn

from steelcli.cli.options import Flags
from steelcli.model.result import EXIT_CODES, Problem, Status
from steelcli.reports import terminal
from steelcli.reports.layout import Line, plain
from steelcli.reports.pieces import problem_lines

CLOSED_PIPE = 141
_BY_SUFFIX = {
    ".json": "json",
    ".csv": "csv",
    ".xml": "junit",
    ".html": "html",
    ".htm": "html",
    ".svg": "svg",
    ".png": "png",
}

Report = bytes | list[Line]


def same_file(first: str, second: str) -> bool:
    try:
        return os.path.samefile(first, second)
    except (OSError, ValueError):
        return os.path.abspath(first) == os.path.abspath(second)


def write_whole(path: str, data: bytes) -> None:
    """Raises OSError, and then leaves any earlier file as it was."""
    if os.path.exists(path) and not os.path.isfile(path):
        with open(path, "wb") as device:
            device.write(data)
        return
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".steelcli-{os.getpid()}.tmp")
    try:
        with open(draft, "wb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):
            os.chmod(draft, os.stat(target).st_mode)
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            os.unlink(draft)


def print_report(report: Report) -> None:
    try:
        if isinstance(report, bytes):
            sys.stdout.flush()
            view = memoryview(report)
            while view:
                view = view[sys.stdout.buffer.write(view) :]
            sys.stdout.buffer.flush()
        else:
            terminal.show(report, sys.stdout)
    except OSError as error:
        # Python flushes once more as it exits, which would fail again, aloud.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(CLOSED_PIPE)
        stop([Problem("standard output", None, f"cannot be written: {error.strerror}")])


def stop(problems: Sequence[Problem]) -> NoReturn:
    terminal.show(problem_lines(problems), sys.stderr)
    sys.exit(EXIT_CODES["error"])


class Destinations:
    """What goes to standard output, and what to which file."""

    def __init__(
        self, flags: Flags, asked: str | None, paths: Sequence[str] | None, formats: Sequence[str], quiet: bool = False
    ) -> None:
        kind = flags.one_of("--format", asked, formats)
        self.files: dict[str, str] = {}
        for path in (path for path in paths or () if path != "-"):
            by_suffix = _BY_SUFFIX.get(os.path.splitext(path)[1].lower(), formats[0])
            self.files[path] = kind if kind and len(paths or ()) == 1 else by_suffix
            if self.files[path] not in formats:
                flags.fault("--output", f"this command cannot write {by_suffix}: it writes {', '.join(formats)}")
            elif os.path.isdir(path) or not os.path.isdir(os.path.dirname(path) or "."):
                flags.fault("--output", f"{path} is a folder, or is in one that does not exist")
        self.shown: str | None = (kind or formats[0]) if len(self.files) != 1 or "-" in (paths or ()) else "table"
        if self.files and (quiet or self.shown not in formats or self.shown in ("svg", "png")):
            self.shown = None

    @property
    def formats(self) -> set[str]:
        return {*self.files.values(), *filter(None, [self.shown])}

    def earlier_reports(self) -> list[str]:
        """JSON reports that this run will replace, and which a folder's search would take for case files."""
        found = []
        for path in self.files:
            with suppress(OSError), open(path, "rb") if os.path.isfile(path) else open(os.devnull, "rb") as stream:
                found += [path] if stream.read(21) == b'{"format":1,"status":' else []
        return found

    def protect(self, flags: Flags, inputs: Sequence[str]) -> None:
        for path in self.files:
            if os.path.exists(path) and (
                path.lower().endswith((".yaml", ".yml")) or any(same_file(path, each) for each in inputs)
            ):
                flags.fault("--output", f"{path} is an input, and is never written over: choose another name")

    def deliver(self, render: Callable[[str, int], Report], status: Status, problems: Sequence[Problem]) -> NoReturn:
        """`render` takes a format and a number of columns."""
        unwritten = []
        for path, kind in self.files.items():
            report = render(kind, 80)
            try:
                write_whole(path, report if isinstance(report, bytes) else plain(report).encode())
            except OSError as error:
                unwritten.append(Problem(path, None, f"cannot be written: {error.strerror}"))
        if self.shown:
            print_report(render(self.shown, terminal.room(sys.stdout)))
        elif problems:
            terminal.show(problem_lines(problems), sys.stderr)
        if unwritten:
            stop(unwritten)
        sys.exit(EXIT_CODES[status])

    def refuse(self, flags: Flags) -> None:
        """Ends the run if an option is wrong, having written no file."""
        if flags.problems and self.shown == "json":
            from steelcli.reports import json_report

            print_report(json_report.document("error", (), flags.problems))
            sys.exit(EXIT_CODES["error"])
        if flags.problems:
            stop(flags.problems)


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
