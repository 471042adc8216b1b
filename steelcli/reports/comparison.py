"""The same members under several codes, side by side."""

from collections.abc import Sequence

from steelcli.model.phrase import say
from steelcli.model.result import Result, Run
from steelcli.reports.language import remark, visible
from steelcli.reports.layout import COLOURS, Line, paragraph, stacked
from steelcli.reports.pieces import (
    AS_GIVEN,
    View,
    heading,
    problem_lines,
    shared_assumptions,
    shared_warnings,
    total,
    verdict,
)
from steelcli.reports.tables import Column, Row, Table, cell, draw, draw_first


def _columns(first: str, codes: Sequence[str], wraps: bool = True) -> list[Column]:
    return [Column(first, wraps=wraps), *(Column(code, wraps=wraps, style="bold") for code in codes)]


def _by_member(members: Sequence[Sequence[Result]], codes: Sequence[str], view: View, narrow: bool) -> Table:
    """When `narrow`, a check's id wraps at its dots."""
    language, rows = view.language, list[Row]()
    for results in members:
        name, section = visible(results[0].name), visible(results[0].section or "")
        labels = [language.label(each.governing.rule.id) if each.governing else "" for each in results]
        rows.append([cell(name, "bold"), *(_short_verdict(each, view, narrow) for each in results)])
        rows.append(
            [cell(section, "dim"), *(cell(each.replace(".", " ") if narrow else each, "dim") for each in labels)]
        )
    return Table(_columns(language.text(say("name")), codes, wraps=narrow), rows)


def _short_verdict(result: Result, view: View, narrow: bool = True) -> Line:
    figure = None if result.status == "not-verified" and narrow else result.utilisation
    return verdict(figure, result.status, view.language)


def _figure(result: Result, check_id: str, view: View) -> Line:
    check = next((check for check in result.checks if check.rule.id == check_id), None)
    if not check:
        return []
    status, governs = check.status(result.limit), check is result.governing
    figure = (
        "?" if status == "not-verified" else view.language.utilisation(None if check.unlimited else check.utilisation)
    )
    return cell(figure + " ◀" * governs, ("bold " if governs else "") + COLOURS[status])


def _by_check(results: Sequence[Result], codes: Sequence[str], view: View) -> list[Line]:
    language = view.language
    ids = list(dict.fromkeys(check.rule.id for result in results for check in result.checks))
    families = [name.partition(".")[0] for name in ids]
    ids.sort(key=lambda name: families.index(name.partition(".")[0]))
    rows = [[cell(language.label(name)), *(_figure(result, name, view) for result in results)] for name in ids]
    rows.append([[], *(_short_verdict(result, view) for result in results)])
    title = heading([(visible(results[0].name), "bold"), (visible(results[0].section or ""), "")], view)
    return stacked([title, draw(Table(_columns(language.text(say("check")), codes), rows), view)])


def _doubts(results: Sequence[Result], view: View) -> list[Line]:
    language, lines = view.language, list[Line]()
    for result in results:
        for check in result.checks:
            if check.status(result.limit) == "not-verified" and (said := remark(check, result.limit)):
                text = f"{result.name}, {result.code}, {language.label(check.rule.id)}: {language.text(said)}"
                lines += paragraph(visible(text), view.room, style=COLOURS["not-verified"])
    return lines


def _warnings(members: Sequence[Sequence[Result]], view: View) -> list[Line]:
    """A member's name stands for all its codes where they give the same warnings."""
    uneven = {results[0].name for results in members if any(each.warnings != results[0].warnings for each in results)}
    everyone = [result for results in members for result in results]
    return shared_warnings(
        everyone, view, lambda each: f"{each.name} ({each.code})" if each.name in uneven else each.name
    )


def render(run: Run, codes: Sequence[str], factored: bool, view: View) -> list[Line]:
    """`factored` says that some member has forces that are already combined."""
    members = [run.results[start : start + len(codes)] for start in range(0, len(run.results), len(codes))]
    view = view.of(members)
    if len(members) == 1:
        blocks = [_by_check(members[0], codes, view)]
    else:
        blocks = [draw_first((_by_member(members, codes, view, narrow) for narrow in (False, True)), view)]
    blocks += [_doubts(run.results, view), _warnings(members, view)]
    blocks.append(shared_assumptions(run.results, view, by_code=len(members) == 1))
    blocks.append(paragraph(view.language.text(AS_GIVEN), view.room) if factored else [])
    blocks += [
        problem_lines(run.problems),
        [total(run, view.language)],
    ]
    return stacked(blocks)
