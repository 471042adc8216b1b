"""steelcli import."""

import os
from typing import Annotated

from typer import Argument, Option

from steelcli.cli.files import write_whole
from steelcli.cli.output import print_report, stop
from steelcli.model.result import Problem, Refusal
from steelcli.reading import importing
from steelcli.reading.format.force_table import code_page
from steelcli.reading.programs import PROGRAMS
from steelcli.reports.language import visible
from steelcli.sections.grades import find_grade


def _drafted(files: list[str], program: str | None, encoding: str | None, grade: str | None) -> importing.Draft:
    if program and program not in PROGRAMS:
        stop([Problem("--from", None, f"'{program[:40]}' is not known: it can be {', '.join(PROGRAMS)}")])
    if "-" in files:
        stop([Problem("-", None, "the case file has to name its table: give a file")])
    at_fault = "--grade"
    try:
        if grade:
            find_grade(grade)
        at_fault = "--encoding"
        encoding = encoding and code_page(encoding)
        at_fault = files[0]
        draft = importing.drafted(files, program, encoding)
    except Refusal as refusal:
        stop([Problem(refusal.key or at_fault, None, str(refusal))])
    if draft.problems:
        stop(draft.problems)
    if grade and all(member.grade for member in draft.members):
        stop([Problem("--grade", None, "the export gives every member its grade: remove the option")])
    draft.members = [member._replace(grade=member.grade or grade or "") for member in draft.members]
    return draft


def _as_seen_from(folder: str, file: str) -> str:
    try:
        return os.path.relpath(os.path.realpath(file), os.path.realpath(folder)).replace(os.sep, "/")
    except ValueError:  # on another drive
        return os.path.abspath(file)


def import_(
    files: Annotated[list[str], Argument(metavar="FILE...", help="A SAF workbook, or the files of a force table.")],
    output: Annotated[
        str | None, Option("--output", "-o", metavar="FILE", help="The file to write; - prints it. Default: FILE.yaml.")
    ] = None,
    program: Annotated[
        str | None, Option("--from", metavar="PROGRAM", help=f"{', '.join(PROGRAMS)}. Default: as it looks.")
    ] = None,
    grade: Annotated[str | None, Option("--grade", metavar="GRADE", help="For members that have none.")] = None,
    encoding: Annotated[str | None, Option("--encoding", metavar="NAME", help="The table's code page.")] = None,
) -> None:
    """Write a commented case file from an analysis program's export. Nothing is overwritten."""
    path = output or os.path.splitext(files[0])[0] + ".yaml"
    if path != "-" and os.path.lexists(path):
        stop([Problem(path, None, "it exists already, and is left as it is: give another name with --output")])
    draft = _drafted(files, program and program.lower(), encoding, grade)
    text = importing.written(draft, [_as_seen_from(os.path.dirname(path) or ".", file) for file in files]).encode()
    if path == "-":
        print_report(text)
        return
    try:
        write_whole(path, text)
    except OSError as error:
        stop([Problem(path, None, f"cannot be written: {error.strerror}")])
    lines = [
        f"Wrote {path}, with {len(draft.members)} member{'s' * (len(draft.members) != 1)}. Not carried over:",
        *(f"  - {gap}" for gap in draft.gaps()),
        f"Complete it, and then run: steelcli check {path}",
    ]
    print_report([[(visible(line), "")] for line in lines])
