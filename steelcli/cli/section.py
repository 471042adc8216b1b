"""steelcli section."""

from typing import Annotated

from typer import Argument, Option

from steelcli.checking.describing import classes_by_grade
from steelcli.cli import options as o
from steelcli.cli.output import Destinations, Report
from steelcli.model.result import Problem, Refusal
from steelcli.model.section import Section
from steelcli.reading import office, tree
from steelcli.reading.format.sections import PLAIN_SECTION
from steelcli.reading.grammar import Reader, Reported
from steelcli.reading.text import tidy
from steelcli.reports import json_report, sections
from steelcli.reports.pieces import View
from steelcli.sections import catalogue


def _look_up(name: str, files: list[str], flags: o.Flags) -> Section | list[Section]:
    entries: dict[str, catalogue.Entry] = {}
    reader = Reader("SECTION", entries)
    for file in files:
        try:
            flags.problems += office.read(file, entries)
        except Refusal as refusal:
            flags.problems.append(Problem(file, None, str(refusal)))
    try:
        if name.lstrip().startswith("{") and (node := tree.parse(name)):
            section: Section = reader.read(PLAIN_SECTION, node, "section")
            return section
        if any(character.isdigit() for character in name) or catalogue.key(name) in entries:
            return catalogue.find(name, entries)
        return catalogue.family(name, entries)
    except (Refusal, tree.Unreadable) as error:
        flags.fault("SECTION", str(error))
    except Reported:
        flags.problems += [problem._replace(line=None) for problem in reader.problems]
    return []


def section(
    name: Annotated[
        list[str], Argument(metavar="SECTION", help='A section ("HEA 340"), a family (IPE), or a shape in braces.')
    ],
    catalogues: Annotated[
        list[str] | None, Option("--catalogue", metavar="FILE", help="An office's own catalogue.")
    ] = None,
    format: o.TableOrJson = None,
    output: o.Output = None,
    lang: o.Lang = None,
) -> None:
    """Show a section's properties, or list a family."""
    flags = o.Flags(lang)
    words = flags.language
    destinations = Destinations(flags, format, output, ("table", "json"))
    found = _look_up(tidy(" ".join(name)), catalogues or [], flags)
    destinations.protect(flags, catalogues or [])
    destinations.refuse(flags)

    def render(kind: str, room: int) -> Report:
        if kind == "json" and isinstance(found, list):
            return json_report.pretty([sections.as_json(each, classes_by_grade(each)) for each in found])
        if kind == "json" and not isinstance(found, list):
            return json_report.pretty(sections.as_json(found, classes_by_grade(found)))
        from steelcli.reports import section_sheet

        if isinstance(found, list):
            return section_sheet.listing(found, View(words, room))
        return section_sheet.sheet(found, classes_by_grade(found), View(words, room))

    destinations.deliver(render, "pass", ())
