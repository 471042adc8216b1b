"""steelcli compare."""

from steelcli import codes as known
from steelcli.checking import batch
from steelcli.checking.verify import Request
from steelcli.cli import options as o
from steelcli.cli.output import Destinations, Report
from steelcli.cli.progress import Progress
from steelcli.reports import json_report
from steelcli.reports.language import language
from steelcli.reports.pieces import AS_GIVEN, View


def compare(
    paths: o.Paths,
    codes: o.Codes = None,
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
    """Check the same members under several codes, side by side.

    The codes are ec3, ccm97, cm66 and add80, unless --codes says others. A lone member is shown check by check.
    """
    flags = o.Flags(lang)
    names, workers = flags.codes(codes, known.COMPARED), flags.jobs(jobs)
    chosen_annex, ratio = flags.one_of("--annex", annex, known.ANNEXES), flags.limit(limit)
    destinations = Destinations(flags, format, output, o.STUDY_FORMATS, quiet)
    request = Request(ratio, working=destinations.noted, sketch=destinations.noted, strict=strict)
    settings = batch.Settings(names, chosen_annex, request, compared=True)
    opened = batch.open_files(paths, exclude or (), member or (), destinations.earlier_reports())
    flags.default_to(opened.lang)
    destinations.protect(flags, opened.inputs)
    destinations.refuse(flags)
    run = batch.check(opened, settings, workers, Progress())
    factored = any(case.has_factored_forces(entry) for case, entry in opened.tasks)

    def render(kind: str, room: int) -> Report:
        if kind == "json":
            return json_report.render(run, codes=names, notes=[language().text(AS_GIVEN)] * factored)
        if kind in o.NOTES:
            from steelcli.reports.note import writing

            return writing.of_comparison(kind, run, len(names), factored, flags.language)
        from steelcli.reports import comparison

        return comparison.render(run, names, factored, View(flags.language, room, assumptions=assumptions))

    destinations.deliver(render, run.status, run.problems)
