"""The outcome of sizing, as a table."""

from collections.abc import Sequence

from steelcli.model.phrase import say
from steelcli.model.result import Problem, Result
from steelcli.model.studies import Sizing
from steelcli.reports.language import remark, visible
from steelcli.reports.layout import COLOURS, Line, paragraph, stacked
from steelcli.reports.pieces import View, assumption_block, heading, location, problem_lines, verdict, warning_block
from steelcli.reports.tables import Column, Table, cell, draw_first


def _table(sizing: Sizing, view: View, bar: int, gap: int) -> Table:
    words, text = view.language, view.language.text
    columns = [
        Column(),
        Column(text(say("section")), wraps=True),
        Column(text(say("kg/m")), right=True),
        Column(text(say("kg saved")), right=True),
        Column(text(say("governing check")), wraps=True),
        Column(text(say("utilisation")), wraps=not bar),
    ]
    listed = [sizing.nearest_miss, *sizing.passing]
    given = sizing.current.result.section if sizing.current else None
    if given not in [each.result.section for each in listed if each]:
        listed.append(sizing.current)
    rows = []
    for candidate in sorted(filter(None, listed), key=lambda each: each.mass):
        result, best = candidate.result, bool(sizing.passing) and candidate is sizing.passing[0]
        saved = "" if (kg := sizing.saved(candidate)) is None else f"{kg:.0f}"
        rows.append(
            [
                cell("▶" * best, "bold"),
                cell(visible(result.section or ""), "bold" if best else ""),
                cell(words.format_field(candidate.mass * 1000, ".1f")),
                cell(text(say("as given")), "dim") if result.section == given else cell(saved),
                cell(words.label(result.governing.rule.id) if result.governing else ""),
                verdict(result.utilisation, result.status, words, bar),
            ]
        )
    return Table(columns, rows, gap)


def _block(sizing: Sizing, view: View) -> list[Line]:
    words = view.language
    lines = heading([(visible(sizing.name), "bold"), (location(sizing.file, sizing.line), "dim")], view)
    lines += draw_first((_table(sizing, view, bar, gap) for bar, gap in ((5, 2), (0, 1))), view)
    if sizing.passing:
        answer = sizing.passing[0].result
        lines += _doubts(sizing.nearest_miss.result, view) if sizing.nearest_miss else []
        return lines + warning_block(answer.warnings, view) + assumption_block(answer.assumptions, view)
    none = words.text(say("None of the {0} sections passes.", sizing.tried))
    lines += paragraph(none, view.room, style=f"bold {COLOURS[sizing.status]}")
    if miss := sizing.nearest_miss:
        lines += _doubts(miss.result, view) + warning_block(miss.result.warnings, view)
    return lines


def _doubts(result: Result, view: View) -> list[Line]:
    words, lines = view.language, list[Line]()
    for check in result.checks:
        if check.status(result.limit) == "not-verified" and (said := remark(check, result.limit)):
            text = f"{result.section}, {words.label(check.rule.id)}: {words.text(said)}"
            lines += paragraph(visible(text), view.room, "  ", COLOURS["not-verified"])
    return lines


def render(sizings: Sequence[Sizing], problems: Sequence[Problem], view: View) -> list[Line]:
    view = view.of(sizings)
    return stacked([*(_block(sizing, view) for sizing in sizings if sizing.status != "error"), problem_lines(problems)])
