"""steelcli chart."""

from typing import Annotated, NoReturn

from typer import Argument, Option

from steelcli import codes as known
from steelcli.checking import batch
from steelcli.checking.resistance_curves import plots
from steelcli.checking.verify import Request
from steelcli.cli import options as o
from steelcli.cli.output import Destinations, stop
from steelcli.model.member import Member
from steelcli.model.result import Refusal
from steelcli.reports.language import Language, visible

_KINDS = ("length", "interaction")


def _structure(task: batch.Task, settings: batch.Settings, destinations: Destinations, words: Language) -> NoReturn:
    (checked,) = batch.check_tasks(settings, [task])
    result = checked.results[0]
    if not (analysed := result.analysed):
        stop(checked.problems, words)

    from steelcli.reports.frames.chart import render  # matplotlib is slow to load

    title = f"{visible(result.name)} · {result.title}"
    destinations.deliver(lambda kind, room: render(title, analysed, kind, words), "pass", ())


def chart(
    path: Annotated[str, Argument(metavar="PATH", help="A case file; - is standard input.")],
    output: Annotated[str, Option("--output", "-o", metavar="FILE", help="An .svg or a .png file.")] = "chart.svg",
    member: Annotated[
        str | None, Option("--member", metavar="NAME", help="Which member or structure, if the file has several.")
    ] = None,
    kind: Annotated[str | None, Option("--kind", metavar="|".join(_KINDS), help="One kind of chart only.")] = None,
    code: o.Code = None,
    codes: o.Codes = None,
    annex: o.Annex = None,
    lang: o.Lang = None,
) -> None:
    """Draw a member's resistance curves, or a structure.

    A structure is shown with its loads, moments, deflected and buckled shapes, hinges and utilisations.
    A member's curves are its resistance against length, and its N-M interaction with the design forces on it.
    A chart is not a verdict: it leaves out webs, hinges, torsion and deflection, and exits 0 once it is drawn.
    """
    flags = o.Flags(lang)
    if code and codes:
        flags.fault("--codes", "give either --code or --codes")
    names = flags.codes(codes or code, ())
    chosen_annex, one_kind = flags.one_of("--annex", annex, known.ANNEXES), flags.one_of("--kind", kind, _KINDS)
    if not output.lower().endswith((".svg", ".png")) and output != "-":
        flags.fault("--output", "a chart is an .svg or a .png file")
    destinations = Destinations(flags, None, [output], ("svg", "png"))
    opened = batch.open_files([path], (), [member] if member else ())
    flags.default_to(opened.lang)
    words = flags.language
    destinations.protect(flags, opened.inputs)
    flags.problems += opened.problems
    tasks = [task for task in opened.tasks if task.entry.kind in ("members", "structures")]
    if len(tasks) != 1 and not opened.problems:
        names_here = ", ".join(task.entry.name for task in tasks[:20])
        flags.fault("--member", f"a chart shows one member: choose from {names_here or 'a file that has one'}")
    destinations.refuse(flags)
    case, entry = task = tasks[0]
    if entry.kind == "structures":
        if one_kind or len(names) > 1:
            flags.fault("--kind" if one_kind else "--codes", "a structure has one sheet of pictures, under one code")
        destinations.refuse(flags)
        _structure(task, batch.Settings(names or (None,), chosen_annex, Request(sketch=True)), destinations, words)
    item, problems = case.read(entry)
    if not isinstance(item, Member):
        stop(problems, words)

    from steelcli.reports import charts  # matplotlib is slow to load, and --help loads every command

    try:
        chosen = [known.load(name) for name in names or (task.code(None),)]
        drawn = plots(item, chosen, task.annex(chosen_annex), (one_kind,) if one_kind else _KINDS)
    except Refusal as refusal:
        stop([batch.as_problem(task, refusal)], words)
    title = f"{item.name}: {words.section(item.section.name)}, {item.grade.name}, {words.quantity(item.length, 'm')}"
    destinations.deliver(lambda kind, room: charts.render(title, drawn, kind, words), "pass", ())
