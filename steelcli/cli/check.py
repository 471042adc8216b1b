"""steelcli check."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, NoReturn

from steelcli import codes, reports
from steelcli.checking import batch, memory
from steelcli.checking.verify import Request
from steelcli.cli import options as o
from steelcli.cli.output import Destinations, Report
from steelcli.cli.progress import Progress
from steelcli.model.result import Run
from steelcli.reports.pieces import View


class Choices(NamedTuple):
    """The options that check and member share, as typed."""

    code: str | None
    annex: str | None
    format: str | None
    output: list[str] | None
    quiet: bool
    limit: str
    strict: bool
    explain: bool
    every_combination: bool
    jobs: str | None = None
    assumptions: bool = False


def _render(run: Run, view: View, kind: str, room: int) -> Report:
    """A format's libraries are loaded only for that format."""
    if kind == "json":
        return reports.json_report.render(run, view.explain)
    if kind == "table":
        from steelcli.reports import table

        return table.render(run, view._replace(room=room))
    if kind in o.NOTES:
        from steelcli.reports.note import writing

        return writing.of_checks(kind, run, view.explain, view.language)
    from steelcli.reports import ci

    return {"junit": ci.junit, "github": ci.github, "csv": ci.spreadsheet}[kind](run, view.language)


def run_and_report(open_batch: Callable[[list[str]], batch.Batch], choices: Choices, flags: o.Flags) -> NoReturn:
    """`open_batch` is given the files that it must not take for input."""
    code, annex = (
        flags.one_of("--code", choices.code, codes.NAMES),
        flags.one_of("--annex", choices.annex, codes.ANNEXES),
    )
    limit, jobs = flags.limit(choices.limit), flags.jobs(choices.jobs)
    destinations = Destinations(flags, choices.format, choices.output, o.FORMATS, choices.quiet)
    destinations.refuse(flags)
    opened = open_batch(destinations.earlier_reports())
    flags.default_to(opened.lang)
    destinations.protect(flags, opened.inputs)
    destinations.refuse(flags)
    memory.keep_all(opened)

    noted = destinations.noted
    request = Request(limit, choices.every_combination, choices.explain or noted, noted, choices.strict)
    settings = batch.Settings((code,), annex, request)
    if destinations.formats == {"json"}:
        settings = settings._replace(encode=partial(reports.json_report.encode, explain=choices.explain))
    run = batch.check(opened, settings, jobs, Progress())
    view = View(flags.language, explain=choices.explain, assumptions=choices.assumptions)
    destinations.deliver(partial(_render, run, view), run.status, run.problems)


def check(
    paths: o.Paths,
    code: o.Code = None,
    annex: o.Annex = None,
    format: o.Format = None,
    output: o.Output = None,
    quiet: o.Quiet = False,
    limit: o.Limit = "1.0",
    strict: o.Strict = False,
    member: o.Members = None,
    exclude: o.Exclude = None,
    explain: o.Explain = False,
    every_combination: o.All = False,
    assumptions: o.Assumptions = False,
    lang: o.Lang = None,
    jobs: o.Jobs = None,
) -> None:
    """Check case files and folders of them."""
    choices = Choices(code, annex, format, output, quiet, limit, strict, explain, every_combination, jobs, assumptions)
    run_and_report(lambda own: batch.open_files(paths, exclude or (), member or (), own), choices, o.Flags(lang))
