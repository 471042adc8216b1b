"""steelcli compare."""

from steelcli import codes as known
from steelcli.checking import batch
from steelcli.checking.verify import Request
from steelcli.cli import options as o
from steelcli.cli.output import Destinations, Report
from steelcli.cli.progress import Progress
from steelcli.reports import json_report
from steelcli.reports.language import LANGUAGES, language
from steelcli.reports.pieces import AS_GIVEN, View


def compare(
    paths: o.Paths,
    codes: o.Codes = None,
    annex: o.Annex = None,
    format: o.TableOrJson = None,
    output: o.Output = None,
    quiet: o.Quiet = False,
    limit: o.Limit = "1.0",
    strict: o.Strict = False,
    member: o.Members = None,
    exclude: o.Exclude = None,
    lang: o.Lang = "en",
    jobs: o.Jobs = None,
) -> None:
    """Check the same members under several codes, side by side.

    The codes are ec3, ccm97, cm66 and add80, unless --codes says others. A lone member is shown check by check.
    """
    flags = o.Flags()
    names, words, workers = (
        flags.codes(codes, known.COMPARED),
        flags.one_of("--lang", lang, LANGUAGES),
        flags.jobs(jobs),
    )
    chosen_annex = flags.one_of("--annex", annex, known.ANNEXES)
    settings = batch.Settings(names, chosen_annex, Request(flags.limit(limit), strict=strict), compared=True)
    destinations = Destinations(flags, format, output, ("table", "json"), quiet)
    opened = batch.open_files(paths, exclude or (), member or (), destinations.earlier_reports())
    destinations.protect(flags, opened.inputs)
    destinations.refuse(flags)
    run = batch.check(opened, settings, workers, Progress())
    factored = any(case.has_factored_forces(entry) for case, entry in opened.tasks)

    def render(kind: str, room: int) -> Report:
        if kind == "json":
            return json_report.render(run, codes=names, notes=[language().text(AS_GIVEN)] * factored)
        from steelcli.reports import comparison

        return comparison.render(run, names, factored, View(language(words or "en"), room))

    destinations.deliver(render, run.status, run.problems)
