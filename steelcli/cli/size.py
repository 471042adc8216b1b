"""steelcli size."""

from functools import partial
from typing import Annotated

from typer import Option

from steelcli import codes
from steelcli.checking import batch, sizing
from steelcli.checking.verify import Request
from steelcli.cli import options as o
from steelcli.cli.output import Destinations, Report
from steelcli.cli.progress import Progress
from steelcli.model.result import Problem, worst_status
from steelcli.reports import json_report
from steelcli.reports.pieces import View

_CANDIDATES = 3
_TRIALS = 20  # about how many sections a member tries


def size(
    paths: o.Paths,
    family: Annotated[
        list[str] | None,
        Option(
            "--family",
            metavar="FAMILY,...",
            help='Where to look, such as IPE,HEA or "SHS hot". By default, each member\'s own family.',
        ),
    ] = None,
    code: o.Code = None,
    annex: o.Annex = None,
    format: o.StudyFormat = None,
    output: o.Output = None,
    quiet: o.Quiet = False,
    limit: o.Limit = "1.0",
    strict: o.Strict = False,
    member: o.Members = None,
    exclude: o.Exclude = None,
    assumptions: o.Assumptions = False,
    lang: o.Lang = None,
    jobs: o.Jobs = None,
) -> None:
    """Find the lightest section that passes every check.

    Each candidate carries its own weight where a load says self-weight: true. Panels, bolts and frames are not sized.
    A structure is analysed again as its sections change, and the members of a group keep one section.
    """
    flags = o.Flags(lang)
    chosen_code, chosen_annex = flags.one_of("--code", code, codes.NAMES), flags.one_of("--annex", annex, codes.ANNEXES)
    ratio, workers = flags.limit(limit), flags.jobs(jobs)
    destinations = Destinations(flags, format, output, o.STUDY_FORMATS, quiet)
    request = Request(ratio, working=destinations.noted, sketch=destinations.noted, strict=strict)
    settings = batch.Settings((chosen_code,), chosen_annex, request)
    opened = batch.open_files(paths, exclude or (), member or (), destinations.earlier_reports())
    flags.default_to(opened.lang)
    destinations.protect(flags, opened.inputs)
    destinations.refuse(flags)

    opened = opened._replace(tasks=[task for task in opened.tasks if task.entry.kind in ("members", "structures")])
    families, progress = [name for names in family or () for name in names.split(",")], Progress()
    search = sizing.Search(settings, families, _CANDIDATES, progress.trying if len(opened.tasks) == 1 else None)
    sizings, problems = opened.map(partial(sizing.size_tasks, search), workers, progress, _TRIALS)
    if not sizings and not problems:
        problems = [Problem(paths[0], None, "there is no member to size")]
    status = "error" if problems else worst_status(each.status for each in sizings)

    def render(kind: str, room: int) -> Report:
        if kind == "json":
            return json_report.document(status, map(json_report.encode_sizing, sizings), problems)
        if kind in o.NOTES:
            from steelcli.reports.note import writing

            return writing.of_sizing(kind, sizings, problems, status, flags.language)
        from steelcli.reports import sizes

        return sizes.render(sizings, problems, View(flags.language, room, assumptions=assumptions))

    destinations.deliver(render, status, problems)
