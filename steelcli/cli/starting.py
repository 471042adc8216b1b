"""steelcli init and steelcli schema."""

import os
from os.path import dirname, join
from typing import Annotated

from typer import Argument, Option

from steelcli import codes
from steelcli.cli.files import write_whole
from steelcli.cli.options import Flags
from steelcli.cli.output import Destinations, print_report, stop
from steelcli.model.result import Problem
from steelcli.reading.format.document import json_schema
from steelcli.reading.schema import without_repeats
from steelcli.reports.json_report import pretty
from steelcli.reports.language import visible

_USUAL = "design.yaml"


def init(
    words: Annotated[
        list[str] | None,
        Argument(metavar="[portal] [FILE]", help="portal starts from a portal frame. FILE is written; - prints it."),
    ] = None,
) -> None:
    """Write a commented case file to start from. Nothing is overwritten."""
    words = words or []
    portal = words[:1] == ["portal"]
    source, usual = ("portal.yaml", "portal.yaml") if portal else ("starter.yaml", _USUAL)
    path, *others = words[portal:] or [usual]
    if others:
        stop([Problem(path, None, "there is no such starter: write steelcli init portal FILE, or steelcli init FILE")])
    with open(join(dirname(__file__), source), "rb") as stream:
        starter = stream.read()
    if path == "-":
        print_report(starter)
        return
    path = join(path, usual) if os.path.isdir(path) else path
    if os.path.lexists(path):
        stop([Problem(path, None, "it exists already, and is left as it is: give another name")])
    try:
        write_whole(path, starter)
    except OSError as error:
        stop([Problem(path, None, f"cannot be written: {error.strerror}")])
    print_report([[(f"Wrote {visible(path)}. Check it with: steelcli check {visible(path)}", "")]])


def schema(
    output: Annotated[str | None, Option("--output", "-o", metavar="FILE", help="Write it here.")] = None,
) -> None:
    """Print the JSON Schema of a case file, for editors."""
    flags = Flags()
    destinations = Destinations(flags, "json", [output] if output else None, ("json",))
    destinations.protect(flags, ())
    destinations.refuse(flags)
    described = without_repeats(json_schema(codes.NAMES, codes.ANNEXES))
    destinations.deliver(lambda kind, room: pretty(described), "pass", ())
