"""steelcli check."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, NoReturn

from steelcli import codes
from steelcli.checking import batch, memory
from steelcli.checking.verify import Request
from steelcli.cli import options as o
from steelcli.cli.output import Destinations, Report
from steelcli.cli.progress import Progress
from steelcli.model.result import Run
from steelcli.reports import json_report
from steelcli.reports.language import LANGUAGES, language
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
    lang: str
    jobs: str | None = None


def _render(run: Run, explain: bool, lang: str, kind: str, room: int) -> Report:
    """A format's libraries are loaded only for that format."""
    if kind == "json":
        return json_report.render(run, explain)
    if kind == "table":
        from steelcli.reports import table

        return table.render(run, View(language(lang), room, explain))
    if kind == "html":
        from steelcli.reports import note

        return note.render(run, language(lang))
    from steelcli.reports import ci

    return {"junit": ci.junit, "github": ci.github, "csv": ci.spreadsheet}[kind](run, language(lang))


def run_and_report(open_batch: Callable[[list[str]], batch.Batch], choices: Choices, flags: o.Flags) -> NoReturn:
    """`open_batch` is given the files that it must not take for input."""
    code, annex = (
        flags.one_of("--code", choices.code, codes.NAMES),
        flags.one_of("--annex", choices.annex, codes.ANNEXES),
    )
    lang, limit, jobs = (
        flags.one_of("--lang", choices.lang, LANGUAGES),
        flags.limit(choices.limit),
        flags.jobs(choices.jobs),
    )
    destinations = Destinations(flags, choices.format, choices.output, o.FORMATS, choices.quiet)
    destinations.refuse(flags)
    opened = open_batch(destinations.earlier_reports())
    destinations.protect(flags, opened.inputs)
    destinations.refuse(flags)
    memory.keep_all()

    noted = "html" in destinations.formats
    request = Request(limit, choices.every_combination, choices.explain or noted, noted, choices.strict)
    settings = batch.Settings((code,), annex, request)
    if destinations.formats == {"json"}:
        settings = settings._replace(encode=partial(json_report.encode, explain=choices.explain))
    run = batch.check(opened, settings, jobs, Progress())
    destinations.deliver(partial(_render, run, choices.explain, lang or "en"), run.status, run.problems)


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
    lang: o.Lang = "en",
    jobs: o.Jobs = None,
) -> None:
    """Check case files and folders of them."""
    choices = Choices(code, annex, format, output, quiet, limit, strict, explain, every_combination, lang, jobs)
    run_and_report(lambda reports: batch.open_files(paths, exclude or (), member or (), reports), choices, o.Flags())
