"""The terminal report: a table of checks for one member, a line each for many."""

from collections.abc import Sequence
from itertools import groupby
from math import inf
from typing import NamedTuple

from steelcli import reports
from steelcli.model.phrase import say
from steelcli.model.reaction import HIGHEST
from steelcli.model.result import Result, Run
from steelcli.reports import reactions
from steelcli.reports.check_table import check_table
from steelcli.reports.language import Language, visible
from steelcli.reports.layout import COLOURS, Line, paragraph, stacked
from steelcli.reports.pieces import (
    View,
    assumption_block,
    facts,
    heading,
    leading_label,
    leading_verdict,
    location,
    namer,
    problem_lines,
    section_of,
    shared_assumptions,
    shared_warnings,
    total,
    verdict,
    warning_block,
)
from steelcli.reports.tables import Caption, Column, Row, Table, cell, draw, draw_first


class _Spacing(NamedTuple):
    bar: int
    gap: int
    wraps: bool = False


_SPACINGS = (_Spacing(10, 2), _Spacing(5, 2), _Spacing(5, 2, wraps=True), _Spacing(0, 1, wraps=True))

_CASES_ABREAST = 4


def _heading(result: Result, view: View) -> list[Line]:
    about, where = " · ".join(facts(result, view.language)), location(result.file, result.line)
    return heading([(visible(result.name), "bold"), (about, ""), (where, "dim")], view)


def _outcomes(result: Result, view: View) -> list[Line]:
    language = view.language
    columns = [Column(language.text(title), wraps=True) for title in (say("combination"), say("governing check"))]
    rows = [
        [
            cell(visible(language.combination(name))),
            cell(language.label(governing or "")),
            verdict(utilisation, status, language, 5),
        ]
        for name, utilisation, governing, status in result.outcomes
    ]
    return draw(Table([*columns, Column(language.text(say("utilisation")))], rows, indent=2), view)


def _reactions(result: Result, view: View) -> list[Line]:
    """Many cases go in several tables, one under another."""
    cases, found = reactions.grid(result, view.language)
    width = _CASES_ABREAST + (len(cases) == _CASES_ABREAST + 1)
    lines: list[Line] = []
    for first in range(0, len(cases) if found else 0, width):
        shown = slice(first, first + width)
        columns = [Column(view.language.text(say("reaction at")), right=True), Column()]
        columns += [Column(visible(case), right=True, wraps=len(case) > len(HIGHEST)) for case in cases[shown]]
        rows = [
            [cell(place), cell(part), *(cell(text, COLOURS["not-verified"] * uplift) for text, uplift in values[shown])]
            for place, part, values in found
        ]
        lines += draw(Table(columns, rows, indent=3), view)
    return lines


def _limit(result: Result, language: Language) -> str:
    return f" ({language.text(say('limit {0}', result.limit))})" if result.limit != 1 else ""


def _conclusion(result: Result, view: View) -> list[Line]:
    language, said = view.language, ""
    if (leading := result.leading) and result.status == "not-verified":
        said = language.label_of(leading)
    elif leading and leading.utilisation is not None:
        figure = language.utilisation(leading.utilisation)
        said = language.text(say("utilisation {0}, governed by {1}", figure, language.label_of(leading)))
    word = language.status(result.status), f"bold {COLOURS[result.status]}"
    return heading([word, ((said + _limit(result, language)).strip(), "")], view)


def _of_structure(result: Result, view: View) -> tuple[list[Line], list[Line]]:
    """What its analysis finds in a line, and its tables."""
    if not result.analysed:
        return [], []
    from steelcli.reports.frames import terminal

    return terminal.facts(result, result.analysed, view), terminal.listings(result.analysed, view)


def _of_members(members: Sequence[Result], view: View) -> list[Line]:
    """Their assumptions, after their structure's."""
    if view.assumptions or not any(member.assumptions for member in members):
        return shared_assumptions(members, view, namer(members))
    return paragraph(
        view.language.text(say("Its members have assumptions of their own: --assumptions lists them.")), view.room
    )


def in_full(result: Result, view: View, members: Sequence[Result] = ()) -> list[Line]:
    """A structure's `members` get a line each."""
    analysis, listings = _of_structure(result, view)
    return stacked(
        [
            _heading(result, view) + analysis,
            check_table(result, result.checks, view),
            _outcomes(result, view) if result.outcomes else [],
            *_line_each(members, view, captions=False),
            _reactions(result, view) + listings,
            warning_block(result.warnings, view),
            shared_warnings(members, view, namer(members)),
            assumption_block(result.assumptions, view),
            _of_members(members, view),
            reports.explain.working(result, view) if view.explain else [],
            _conclusion(result, view),
        ]
    )


def _section_or_factor(result: Result, language: Language) -> str:
    if result.analysed and result.analysed.alpha_cr < inf:
        return language.text(say("αcr = {0:.2f}", result.analysed.alpha_cr))
    return section_of(result, language)


def _summary(results: Sequence[Result], view: View, spacing: _Spacing, captions: bool) -> Table:
    language = view.language
    titles = say("name"), say("section"), say("governing check")
    columns = [Column(language.text(title), wraps=spacing.wraps) for title in titles]
    standards = {result.file: result.title for result in results if result.title}
    rows: list[Row | Caption] = []
    for file, own in groupby(results, lambda result: result.file):
        caption = " · ".join(filter(None, (visible(file), standards.get(file))))
        rows += [Caption(paragraph(caption, view.room, style="dim"))] * captions
        rows += [
            [
                cell(visible(result.name), "bold"),
                cell(_section_or_factor(result, language)),
                cell(leading_label(result, language)),
                leading_verdict(result, language, spacing.bar),
            ]
            for result in own
        ]
    return Table(
        [*columns, Column(language.text(say("utilisation")), wraps=not spacing.bar)], rows, spacing.gap, indent=2
    )


def _line_each(results: Sequence[Result], view: View, captions: bool = True) -> list[list[Line]]:
    """Then the checks that do not pass."""
    tables = (_summary(results, view, spacing, captions) for spacing in _SPACINGS)
    blocks = [draw_first(tables, view)] if results else []
    for result in results:
        if faulty := [check for check in result.checks if check.status(result.limit) != "pass"]:
            blocks.append([*_heading(result, view), *check_table(result, faulty, view)])
    return blocks


def _is_one_structure(results: Sequence[Result]) -> bool:
    first = results[0] if results else None
    return bool(first and first.analysed and all(each.name.startswith(f"{first.name}/") for each in results[1:]))


def render(run: Run, view: View) -> list[Line]:
    results, language, view = run.results, view.language, view.of(run.results)
    checked = [result for result in results if result.status != "error"]
    blocks: list[list[Line]] = []
    remarks: list[list[Line]] = []
    if len(headings := {result.heading for result in checked}) == 1 and "" not in headings:
        blocks.append(paragraph(visible(headings.pop()), view.room, style="bold underline"))
    if len(results) == 1 or view.explain or any(result.outcomes for result in results):
        blocks += [in_full(result, view) for result in checked]
    elif _is_one_structure(results):
        blocks.append(in_full(results[0], view, results[1:]))
    elif results:
        blocks += _line_each(results, view)
        remarks = [shared_warnings(checked, view, namer(checked)), shared_assumptions(checked, view, namer(checked))]
    blocks += [problem_lines(run.problems, language), *remarks]
    if len(results) != 1 or run.problems:
        counted = total(run, language)
        blocks.append([counted + [(_limit(result, language), "bold") for result in checked[:1]]])
    return stacked(blocks)
