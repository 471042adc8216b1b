"""The outcome of sizing, as a table."""

from collections.abc import Sequence

from steelcli.model.phrase import say
from steelcli.model.result import Problem, Result
from steelcli.model.studies import Sizing
from steelcli.reports.language import remark, visible
from steelcli.reports.layout import COLOURS, Line, paragraph, stacked
from steelcli.reports.pieces import (
    View,
    assumption_block,
    heading,
    leading_label,
    leading_verdict,
    location,
    namer,
    problem_lines,
    saving,
    section_of,
    shared_assumptions,
    unsized,
    verdict,
    warning_block,
)
from steelcli.reports.tables import Column, Row, Table, cell, draw_first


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
        saved = "" if (kg := sizing.saved(candidate)) is None else str(round(kg))
        rows.append(
            [
                cell("▶" * best, "bold"),
                cell(section_of(result, words), "bold" if best else ""),
                cell(words.format_field(candidate.mass * 1000, ".1f")),
                cell(text(say("given")), "dim") if result.section == given else cell(saved),
                cell(leading_label(result, words)),
                leading_verdict(result, words, bar),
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
        return lines + warning_block(answer.warnings, view)
    lines += paragraph(unsized(sizing, words), view.room, style=f"bold {COLOURS[sizing.status]}")
    if miss := sizing.nearest_miss:
        lines += _doubts(miss.result, view) + warning_block(miss.result.warnings, view)
    return lines


def _doubts(result: Result, view: View) -> list[Line]:
    words, lines = view.language, list[Line]()
    for check in result.checks:
        if check.status(result.limit) == "not-verified" and (said := remark(check, result.limit)):
            text = f"{section_of(result, words)}, {words.label_of(check)}: {words.text(said)}"
            lines += paragraph(visible(text), view.room, "  ", COLOURS["not-verified"])
    return lines


def _summary(sizings: Sequence[Sizing], view: View, bar: int, gap: int) -> Table:
    words, rows = view.language, list[Row]()
    for sizing in sizings:
        row = [
            cell(visible(sizing.name), "bold"),
            cell(section_of(sizing.current.result, words) if sizing.current else ""),
        ]
        if sizing.passing:
            best = sizing.passing[0]
            saved = "" if (kg := sizing.saved(best)) is None else str(round(kg))
            row += [cell(section_of(best.result, words), "bold"), cell(saved), leading_verdict(best.result, words, bar)]
        else:
            said = words.text(say("passed over") if sizing.passed_over else say("none"))
            row += [cell(said, "dim"), [], verdict(None, sizing.status, words)]
        rows.append(row)
    columns = [Column(words.text(title), wraps=True) for title in (say("name"), say("given"), say("lightest"))]
    columns += [Column(words.text(say("kg saved")), right=True), Column(words.text(say("utilisation")), wraps=not bar)]
    return Table(columns, rows, gap)


def render(sizings: Sequence[Sizing], problems: Sequence[Problem], view: View) -> list[Line]:
    view, answers = view.of(sizings), [sizing.passing[0].result for sizing in sizings if sizing.passing]
    blocks = [_block(sizing, view) for sizing in sizings if sizing.status != "error"]
    blocks.append(problem_lines(problems, view.language))
    if len(sizings) > 1:
        blocks.append(shared_assumptions(answers, view, namer(answers)))
        blocks.append(draw_first((_summary(sizings, view, bar, gap) for bar, gap in ((5, 2), (0, 1))), view))
    elif answers:
        blocks.append(assumption_block(answers[0].assumptions, view))
    blocks.append(paragraph(saving(sizings, view.language), view.room, style="bold") if answers else [])
    return stacked(blocks)
