"""Where reports go: standard output, or files."""

import os
import sys
from collections.abc import Callable, Sequence
from typing import NoReturn

from steelcli import reports
from steelcli.cli.files import is_json_report, looks_like_input, same_file, write_whole
from steelcli.cli.options import NOTES, Flags
from steelcli.model.result import EXIT_CODES, Problem, Status
from steelcli.reports import terminal
from steelcli.reports.language import Language, language
from steelcli.reports.layout import Line, plain
from steelcli.reports.pieces import problem_lines

CLOSED_PIPE = 141
_BY_SUFFIX = {
    ".json": "json",
    ".csv": "csv",
    ".xml": "junit",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".svg": "svg",
    ".png": "png",
}
_NOT_WRITTEN = ("doc", "docx", "odt", "rtf", "tex", "xls", "xlsx", "xlsm", "ods", "ppt", "pptx", "jpg", "jpeg", "dxf")
_BY_SUFFIX |= {f".{kind}": kind for kind in _NOT_WRITTEN}
_PICTURES = ("svg", "png")

Report = bytes | tuple[bytes, ...] | list[Line]  # a tuple has the pieces of a large one


def _pieces(report: Report) -> Sequence[bytes]:
    if isinstance(report, list):
        return [plain(report).encode()]
    return [report] if isinstance(report, bytes) else report


def print_report(report: Report) -> None:
    try:
        if isinstance(report, list):
            terminal.show(report, sys.stdout)
        else:
            sys.stdout.flush()
            for piece in _pieces(report):
                view = memoryview(piece)
                while view:
                    view = view[sys.stdout.buffer.write(view) :]
            sys.stdout.buffer.flush()
    except OSError as error:
        # Python flushes once more as it exits, which would fail again, aloud.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(CLOSED_PIPE)
        stop([Problem("standard output", None, f"cannot be written: {error.strerror}")])


def stop(problems: Sequence[Problem], words: Language | None = None) -> NoReturn:
    terminal.show(problem_lines(problems, words or language()), sys.stderr)
    sys.exit(EXIT_CODES["error"])


def _format_of(path: str, usual: str) -> str:
    return _BY_SUFFIX.get(os.path.splitext(path)[1].lower(), usual)


class Destinations:
    """What goes to standard output, and what to which file.

    --output          each file gets              standard output gets
    none, or -                                    --format
    one file          --format, or its suffix's   the table
    several, or a -   its suffix's                --format

    The command's first format is its usual one. Beside a file, nothing is printed under --quiet, nor is a picture.
    """

    def __init__(
        self, flags: Flags, asked: str | None, paths: Sequence[str] | None, formats: Sequence[str], quiet: bool = False
    ) -> None:
        chosen, usual, paths = flags.one_of("--format", asked, formats), formats[0], paths or ()
        self.files = {path: _format_of(path, usual) for path in paths if path != "-"}
        printed = chosen or usual
        if len(self.files) == 1 and "-" not in paths:
            self.files = {path: chosen or by_suffix for path, by_suffix in self.files.items()}
            printed = "table"
        silent = self.files and (quiet or printed not in formats or printed in _PICTURES)
        self.shown, self._flags = None if silent else printed, flags
        if self.shown == "pdf" and sys.stdout.isatty():
            flags.fault("--format", "a PDF is not shown on a terminal: give --output note.pdf")
        for path, kind in self.files.items():
            if kind not in formats:
                flags.fault("--output", f"this command cannot write {kind}: it writes {', '.join(formats)}")
            elif os.path.isdir(path) or not os.path.isdir(os.path.dirname(path) or "."):
                flags.fault("--output", f"{path} is a folder, or is in one that does not exist")

    @property
    def formats(self) -> set[str]:
        return {*self.files.values(), *filter(None, [self.shown])}

    @property
    def noted(self) -> bool:
        """Whether a calculation note is among them."""
        return not self.formats.isdisjoint(NOTES)

    def earlier_reports(self) -> list[str]:
        """JSON reports that this run will replace, and which a folder's search would take for case files."""
        return [path for path in self.files if is_json_report(path)]

    def protect(self, flags: Flags, inputs: Sequence[str]) -> None:
        for path in self.files:
            if os.path.exists(path) and (looks_like_input(path) or any(same_file(path, each) for each in inputs)):
                flags.fault("--output", f"{path} is an input, and is never written over: choose another name")

    def deliver(self, render: Callable[[str, int], Report], status: Status, problems: Sequence[Problem]) -> NoReturn:
        """`render` takes a format and a number of columns."""
        unwritten = []
        for path, kind in self.files.items():
            pieces = _pieces(render(kind, 80))
            try:
                write_whole(path, *pieces)
            except OSError as error:
                unwritten.append(Problem(path, None, f"cannot be written: {error.strerror}"))
        if self.shown:
            print_report(render(self.shown, terminal.room(sys.stdout)))
        elif problems:
            terminal.show(problem_lines(problems, self._flags.language), sys.stderr)
        if unwritten:
            stop(unwritten, self._flags.language)
        sys.exit(EXIT_CODES[status])

    def refuse(self, flags: Flags) -> None:
        """Ends the run if an option is wrong, having written no file."""
        if flags.problems and self.shown == "json":
            print_report(reports.json_report.document("error", (), flags.problems))
            sys.exit(EXIT_CODES["error"])
        if flags.problems:
            stop(flags.problems, flags.language)
