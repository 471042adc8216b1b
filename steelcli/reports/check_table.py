"""One result's checks as a table, in the roomiest layout that the terminal has room for."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from steelcli.model.phrase import say
from steelcli.model.result import Check, Result
from steelcli.reports.language import Language, remark, visible
from steelcli.reports.layout import COLOURS, Line, paragraph
from steelcli.reports.pieces import View, verdict
from steelcli.reports.tables import Caption, Column, Row, Table, cell, draw_first

_STANDARD = re.compile(r"((?:NF )?ENV? 199\d(?:-\d){0,2}(?:/NA)?|Additif 80|\w+) ?([^ ]*?)(?:,? .*)?")
_MARKS = "*‡§#"


class _Layout(NamedTuple):
    bar: int
    gap: int
    numbered: bool = False  # the combinations, whose names then go below
    wraps: bool = False
    narrow: bool = False  # the clause follows the check's name, in its column


_LAYOUTS = (
    _Layout(10, 2),
    _Layout(5, 2),
    _Layout(5, 1),
    _Layout(5, 2, numbered=True),
    _Layout(5, 1, numbered=True),
    _Layout(0, 1, numbered=True, wraps=True),
    _Layout(0, 1, numbered=True, wraps=True, narrow=True),
)


def _short_clause(clause: str, title: str, marks: dict[str, str]) -> str:
    """Its number, marked where it is another standard's. That standard is added to `marks`."""
    found = _STANDARD.fullmatch(clause)
    standard, number = found.groups() if found else ("", "")
    return number if standard in title else number + marks.setdefault(standard, _MARKS[len(marks) % len(_MARKS)])


def _figures(check: Check, limit: float, language: Language, bar: int) -> Row:
    unit = "cm4" if check.rule.unit == "mm4" else check.rule.unit
    return [
        cell(language.amount(check.demand, unit)),
        cell(language.amount(check.resistance, unit)),
        cell(language.unit(unit) if check.demand is not None else "", "dim"),
        cell(language.text(check.note), "dim")
        if check.unlimited and check.note
        else verdict(check.utilisation, check.status(limit), language, bar),
    ]


def _table(result: Result, checks: Sequence[Check], view: View, layout: _Layout) -> Table:
    language, text = view.language, view.language.text
    columns = [
        Column(),
        Column(text(say("check")), wraps=layout.wraps),
        Column(text(say("clause"))),
        Column(text(say("case"))),
        Column(text(say("demand")), right=True),
        Column(text(say("resist.")), right=True),
        Column(),
        Column(text(say("utilisation")), wraps=layout.wraps),
    ]
    marks: dict[str, str] = {}
    numbers: dict[str, str] = {}
    rows: list[Row | Caption] = []
    leading = result.leading
    for check in checks:
        governs, case = check is leading, visible(language.combination(check.combination))
        if layout.numbered and case:
            case = numbers.setdefault(case, f"[{len(numbers) + 1}]")
        label = cell(language.label_of(check), "bold" if governs else "")
        clause = _short_clause(check.rule.clause, result.title, marks)
        named = (
            [label + cell(f" {clause}".rstrip(), "dim"), [], cell(case)]
            if layout.narrow
            else [label, cell(clause, "dim"), cell(case)]
        )
        rows.append([cell("▶" * governs, "bold"), *named, *_figures(check, result.limit, language, layout.bar)])
    for meaning, sign in (*numbers.items(), *marks.items()):
        rows.append(Caption(paragraph(f"{sign} {meaning}", view.room, "  ", "dim")))
    return Table(columns, rows, layout.gap)


def check_table(result: Result, checks: Sequence[Check], view: View) -> list[Line]:
    language = view.language
    lines = draw_first((_table(result, checks, view, layout) for layout in _LAYOUTS), view)
    for check in checks:
        status = check.status(result.limit)
        if (said := remark(check, result.limit)) and (status != "pass" or "panel" in check.values):
            text = f"{language.label_of(check)}: {visible(language.text(said))}"
            lines += paragraph(text, view.room, "  ", "dim" if status == "pass" else COLOURS[status])
    return lines
