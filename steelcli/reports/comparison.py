"""The same members under several codes, side by side."""

from collections.abc import Callable, Sequence

from steelcli.model.phrase import say
from steelcli.model.result import Result, Run
from steelcli.reports.language import remark, visible
from steelcli.reports.layout import COLOURS, Line, paragraph, stacked
from steelcli.reports.pieces import (
    AS_GIVEN,
    View,
    heading,
    leading_label,
    leading_verdict,
    namer,
    problem_lines,
    section_of,
    shared_assumptions,
    shared_warnings,
    total,
    verdict,
)
from steelcli.reports.tables import Caption, Column, Row, Table, cell, draw, draw_first


def _columns(first: str, codes: Sequence[str], wraps: bool = True) -> list[Column]:
    return [Column(first, wraps=wraps), *(Column(code, wraps=wraps, style="bold") for code in codes)]


def _by_member(members: Sequence[Sequence[Result]], codes: Sequence[str], view: View, narrow: bool) -> Table:
    """When `narrow`, a member's name stands above its row, and a check's id wraps at its dots."""
    language, rows = view.language, list[Row | Caption]()
    for results in members:
        name, section = visible(results[0].name), section_of(results[0], language)
        labels = [leading_label(each, language) for each in results]
        if narrow:
            rows.append(Caption(paragraph(name, view.room, style="bold")))
        rows.append([[] if narrow else cell(name, "bold"), *(_short_verdict(each, view, narrow) for each in results)])
        rows.append(
            [cell(section, "dim"), *(cell(each.replace(".", " ") if narrow else each, "dim") for each in labels)]
        )
    return Table(_columns(language.text(say("name")), codes, wraps=narrow), rows)


def _short_verdict(result: Result, view: View, narrow: bool = True) -> Line:
    if result.status == "not-verified" and narrow:
        return verdict(None, result.status, view.language)
    return leading_verdict(result, view.language)


def _figure(result: Result, check_id: str, view: View) -> Line:
    check = next((check for check in result.checks if check.rule.id == check_id), None)
    if not check:
        return []
    status, governs = check.status(result.limit), check is result.leading
    figure = (
        "?" if status == "not-verified" else view.language.utilisation(None if check.unlimited else check.utilisation)
    )
    return cell(figure + " ◀" * governs, ("bold " if governs else "") + COLOURS[status])


def _by_check(results: Sequence[Result], codes: Sequence[str], view: View) -> list[Line]:
    language = view.language
    ids = list(dict.fromkeys(check.rule.id for result in results for check in result.checks))
    families = [name.partition(".")[0] for name in ids]
    ids.sort(key=lambda name: families.index(name.partition(".")[0]))
    labels = {check.rule.id: language.label_of(check) for result in results for check in result.checks}
    rows = [[cell(labels[name]), *(_figure(result, name, view) for result in results)] for name in ids]
    rows.append([[], *(_short_verdict(result, view) for result in results)])
    title = heading([(visible(results[0].name), "bold"), (section_of(results[0], language), "")], view)
    return stacked([title, draw(Table(_columns(language.text(say("check")), codes), rows), view)])


def _doubts(results: Sequence[Result], view: View) -> list[Line]:
    language, lines = view.language, list[Line]()
    for result in results:
        for check in result.checks:
            if check.status(result.limit) == "not-verified" and (said := remark(check, result.limit)):
                text = f"{result.name}, {result.code}, {language.label_of(check)}: {language.text(said)}"
                lines += paragraph(visible(text), view.room, style=COLOURS["not-verified"])
    return lines


def _whose(members: Sequence[Sequence[Result]], said: Callable[[Result], object]) -> Callable[[Result], str]:
    """A member's name stands for all its codes where they say the same."""
    name = namer([results[0] for results in members])
    uneven = {name(results[0]) for results in members if any(said(each) != said(results[0]) for each in results)}
    return lambda each: f"{name(each)} ({each.code})" if name(each) in uneven else name(each)


def render(run: Run, codes: Sequence[str], factored: bool, view: View) -> list[Line]:
    """`factored` says that some member has forces that are already combined."""
    members = [run.results[start : start + len(codes)] for start in range(0, len(run.results), len(codes))]
    view = view.of(members)
    if len(members) == 1:
        blocks = [_by_check(members[0], codes, view)]
    else:
        blocks = [draw_first((_by_member(members, codes, view, narrow) for narrow in (False, True)), view)]
    blocks += [_doubts(run.results, view), problem_lines(run.problems, view.language)]
    blocks.append(shared_warnings(run.results, view, _whose(members, lambda each: each.warnings)))
    if len(members) == 1:
        blocks.append(shared_assumptions(run.results, view._replace(assumptions=True), lambda each: each.code))
    else:
        blocks.append(shared_assumptions(run.results, view, _whose(members, lambda each: each.assumptions)))
    blocks.append(paragraph(view.language.text(AS_GIVEN), view.room) if factored else [])
    blocks.append([total(run, view.language)])
    return stacked(blocks)
