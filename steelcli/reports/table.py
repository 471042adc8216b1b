"""The terminal report: a table of checks for one member, a line each for many."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Problem, Result, Run, Status
from steelcli.reports.language import Language, remark, visible
from steelcli.reports.layout import COLOURS, Line, clipped, columns, indented, line_width, paragraph, stacked, widest

_STANDARD = re.compile(r"((?:NF )?ENV? 199\d(?:-\d){0,2}(?:/NA)?|Additif 80|\w+) ?([^ ]*?)(?:,? .*)?")
_MARKS = "*†‡§"


class View(NamedTuple):
    language: Language
    room: int = 80
    explain: bool = False


def verdict(utilisation: float | None, status: Status, language: Language, bar: int = 0) -> Line:
    """A bar, the figure and the word."""
    colour, word = COLOURS[status], language.status(status)
    if utilisation is None:
        return [(word, f"bold {colour}")]
    filled = bar if utilisation >= 1 else min(bar - 1, round(utilisation * bar))
    drawn: Line = (
        [("█" * filled, colour), ("░" * (bar - filled) + " ", "dim")] if bar and status != "not-verified" else []
    )
    return [*drawn, (language.utilisation(utilisation) + " ", ""), (word, f"bold {colour}")]


def header(language: Language, *phrases: Phrase | None) -> list[Line]:
    return [[(language.text(phrase), "dim")] if phrase else [] for phrase in phrases]


def location(file: str, line: int | None) -> str:
    return visible(f"{file}:{line}" if line else file)


def problem_lines(problems: Sequence[Problem]) -> list[Line]:
    """One line each, unwrapped, for editors and for grep."""
    return [
        [(f"{location(file, line)}: ", "bold"), ("error: ", f"bold {COLOURS['error']}"), (visible(message), "")]
        for file, line, message in problems
    ]


def facts(result: Result, language: Language) -> list[str]:
    number = result.section_class and language.text(say("class {0}", result.section_class))
    return [visible(fact) for fact in (result.section, result.grade, number, result.title) if fact]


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


def assumption_lines(phrases: Sequence[Phrase], view: View) -> list[Line]:
    return [line for phrase in phrases for line in paragraph(visible(view.language.text(phrase)), view.room, "  • ")]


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
    language = view.language
    lines = [*_heading(result, view), [], *check_table(result, result.checks, view)]
    if result.outcomes:
        lines += [[], *_outcomes(result, view)]
    if result.assumptions:
        lines += [[], [(language.text(say("Assumptions")), "bold")], *assumption_lines(result.assumptions, view)]
    if view.explain:
        from steelcli.reports.explain import working

        lines += working(result, view)
    return [*lines, [], _conclusion(result, language)]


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


def _some(names: Sequence[str]) -> Phrase:
    return say("{0:list}", tuple(names)) if len(names) <= 3 else say("{0} and {1} others", names[0], len(names) - 1)


def shared_assumptions(results: Sequence[Result], view: View, by_code: bool = False) -> list[Line]:
    """Each kind of assumption once, with whom it concerns: members, or for a lone member its codes."""
    groups: dict[str, dict[str, Phrase]] = {}
    for result in results:
        for phrase in result.assumptions:
            numeric = any(not isinstance(argument, str) for argument in phrase.arguments)
            group = groups.setdefault(phrase.template if numeric else view.language.text(phrase), {})
            group.setdefault(result.code if by_code else result.name, phrase)
    phrases = []
    for group in groups.values():
        names, first = list(group), next(iter(group.values()))
        if any(phrase != first for phrase in group.values()):
            phrases.append(say("{0} ({1})", first, say("{0}; likewise {1}", names[0], _some(names[1:]))))
        else:
            phrases.append(first if len(names) == len(results) else say("{0} ({1})", first, _some(names)))
    return [[(view.language.text(say("Assumptions")), "bold")], *assumption_lines(phrases, view)] if phrases else []


def total(statuses: Sequence[Status], problems: int, language: Language) -> Line:
    counts = Counter(statuses)
    parts: dict[Status, Phrase] = {
        "pass": say("{0} passed", counts["pass"]),
        "fail": say("{0} failed", counts["fail"]),
        "not-verified": say("{0} not verified", counts["not-verified"]),
        "error": say("{0} not checked", counts["error"]),
    }
    spans = [(language.text(phrase), f"bold {COLOURS[status]}") for status, phrase in parts.items() if counts[status]]
    if problems:
        spans.append(
            (
                language.text(say("1 error") if problems == 1 else say("{0} errors", problems)),
                f"bold {COLOURS['error']}",
            )
        )
    return [span for each in spans for span in ((", ", ""), each)][1:]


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
        blocks.append(shared_assumptions(checked, view))
    blocks.append(problem_lines(run.problems))
    if len(results) != 1 or run.problems:
        counted = total([result.status for result in results], len(run.problems), language)
        blocks.append([counted + (_limit(checked[0], language) if checked else [])])
    return stacked(blocks)
