"""The terminal report: a table of checks for one member, a line each for many."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from steelcli.model.phrase import say
from steelcli.model.result import Check, Result, Run
from steelcli.reports.explain import working
from steelcli.reports.language import Language, remark, visible
from steelcli.reports.layout import COLOURS, Line, clipped, columns, indented, line_width, paragraph, stacked, widest
from steelcli.reports.pieces import (
    View,
    assumption_block,
    facts,
    header,
    location,
    problem_lines,
    shared_assumptions,
    shared_warnings,
    total,
    verdict,
    warning_block,
)

_STANDARD = re.compile(r"((?:NF )?ENV? 199\d(?:-\d){0,2}(?:/NA)?|Additif 80|\w+) ?([^ ]*?)(?:,? .*)?")
_MARKS = "*†‡§"


def _heading(result: Result, view: View) -> list[Line]:
    name: Line = [(visible(result.name), "bold")]
    about: Line = [(" · ".join(facts(result, view.language)), "")]
    where: Line = [(location(result.file, result.line), "dim")]
    lines = [name]
    for part in (about, where):
        if line_width(lines[-1]) + 2 + line_width(part) <= view.room:
            lines[-1] = [*lines[-1], ("  ", ""), *part]
        else:
            lines.append(part)
    return lines


def _short_clauses(result: Result, checks: Sequence[Check]) -> tuple[list[str], list[str]]:
    """Each clause's number, marked where it is another standard's; and the marks' meanings."""
    others: dict[str, str] = {}
    numbers = []
    for check in checks:
        found = _STANDARD.fullmatch(check.rule.clause)
        standard, number = found.groups() if found else ("", "")
        foreign = standard not in result.title
        numbers.append(number + (others.setdefault(standard, _MARKS[len(others) % len(_MARKS)]) if foreign else ""))
    return numbers, [f"{mark} {standard}" for standard, mark in others.items()]


def check_table(result: Result, checks: Sequence[Check], view: View) -> list[Line]:
    """The roomiest layout that fits: long combinations give way to numbered ones, and then the bar shrinks."""
    language = view.language
    clauses, legend = _short_clauses(result, checks)
    names = [visible(check.combination) for check in checks]
    keys = {name: f"[{index}]" for index, name in enumerate(dict.fromkeys(filter(None, names)), 1)}
    for numbered, bar, gap in ((False, 10, 2), (False, 5, 2), (False, 5, 1), (True, 5, 2), (True, 5, 1), (True, 0, 1)):
        titles = header(
            language,
            None,
            say("check"),
            say("clause"),
            say("case"),
            say("demand"),
            say("resist."),
            None,
            say("utilisation"),
        )
        rows = [titles]
        for check, clause, name in zip(checks, clauses, names, strict=True):
            governs, unit = check is result.governing, check.rule.unit
            shown = "cm4" if unit == "mm4" else unit
            outcome = verdict(check.utilisation, check.status(result.limit), language, bar)
            rows.append(
                [
                    [("▶", "bold")] if governs else [],
                    [(language.label(check.rule.id), "bold" if governs else "")],
                    [(clause, "dim")],
                    [(keys[name] if numbered and name else name, "")],
                    [(language.amount(check.demand, shown), "")],
                    [(language.amount(check.resistance, shown), "")],
                    [(language.unit(shown) if check.demand is not None else "", "dim")],
                    [(language.text(check.note), "dim")] if check.unlimited and check.note else outcome,
                ]
            )
        lines = columns(rows, "<<<<>><<", gap)
        if widest(lines) <= view.room:
            break
    for entry in [*(f"{key} {name}" for name, key in keys.items() if numbered), *legend]:
        lines += paragraph(entry, view.room, "  ", "dim")
    for check in checks:
        status = check.status(result.limit)
        if (said := remark(check, result.limit)) and (status != "pass" or "panel" in check.values):
            text = f"{language.label(check.rule.id)}: {visible(language.text(said))}"
            lines += paragraph(text, view.room, "  ", "dim" if status == "pass" else COLOURS[status])
    return lines


def _outcomes(result: Result, view: View) -> list[Line]:
    language = view.language
    rows = [header(language, say("combination"), say("governing check"), say("utilisation"))]
    for name, utilisation, governing, status in result.outcomes:
        rows.append(
            [[(visible(name), "")], [(language.label(governing or ""), "")], verdict(utilisation, status, language, 5)]
        )
    return indented(columns(rows, "<<<"))


def _conclusion(result: Result, language: Language) -> Line:
    line: Line = [(language.status(result.status), f"bold {COLOURS[result.status]}")]
    if (governing := result.governing) and governing.utilisation is not None:
        said = say(
            "utilisation {0}, governed by {1}",
            language.utilisation(governing.utilisation),
            language.label(governing.rule.id),
        )
        line.append((f"  {language.text(said)}", ""))
    return line + _limit(result, language)


def _limit(result: Result, language: Language) -> Line:
    return [(f" ({language.text(say('limit {0}', result.limit))})", "bold")] if result.limit != 1 else []


def in_full(result: Result, view: View) -> list[Line]:
    return stacked(
        [
            _heading(result, view),
            check_table(result, result.checks, view),
            _outcomes(result, view) if result.outcomes else [],
            warning_block(result.warnings, view),
            assumption_block(result.assumptions, view),
            working(result, view) if view.explain else [],
            [_conclusion(result, view.language)],
        ]
    )


def _summary(results: Sequence[Result], view: View) -> list[Line]:
    language = view.language
    for name, section, bar, gap in ((60, 40, 10, 2), (40, 30, 5, 2), (22, 26, 5, 1), (18, 17, 5, 1), (16, 14, 0, 1)):
        rows = [header(language, say("name"), say("section"), say("governing check"), say("utilisation"))]
        for result in results:
            rows.append(
                [
                    [(clipped(visible(result.name), name), "bold")],
                    [(clipped(visible(result.section or ""), section), "")],
                    [(language.label(result.governing.rule.id) if result.governing else "", "")],
                    verdict(result.utilisation, result.status, language, bar),
                ]
            )
        table = indented(columns(rows, "<<<<", gap))
        if widest(table) <= view.room:
            break
    titles = {result.file: result.title for result in results if result.title}
    lines, file = table[:1], None
    for result, row in zip(results, table[1:], strict=True):
        if result.file != file:
            file = result.file
            lines.append([(" · ".join(filter(None, (visible(file), titles.get(file)))), "dim")])
        lines.append(row)
    return lines


def _namer(results: Sequence[Result]) -> Callable[[Result], str]:
    """A member's name, with its place if another file has one of that name."""
    uses = Counter(result.name for result in results)
    return lambda result: result.name + (f" ({location(result.file, result.line)})" if uses[result.name] > 1 else "")


def render(run: Run, view: View) -> list[Line]:
    results, language = run.results, view.language
    checked = [result for result in results if result.status != "error"]
    blocks: list[list[Line]] = []
    if len(headings := {result.heading for result in checked}) == 1 and "" not in headings:
        blocks.append(paragraph(visible(headings.pop()), view.room, style="bold underline"))
    if len(results) == 1 or view.explain or any(result.outcomes for result in results):
        blocks += [in_full(result, view) for result in checked]
    elif results:
        blocks.append(_summary(results, view))
        for result in checked:
            if faulty := [check for check in result.checks if check.status(result.limit) != "pass"]:
                blocks.append([*_heading(result, view), *check_table(result, faulty, view)])
        blocks += [shared_warnings(checked, view, _namer(checked)), shared_assumptions(checked, view)]
    blocks.append(problem_lines(run.problems))
    if len(results) != 1 or run.problems:
        counted = total(run, language)
        blocks.append([counted + (_limit(checked[0], language) if checked else [])])
    return stacked(blocks)
