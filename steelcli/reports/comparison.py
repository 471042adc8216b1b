"""The same members under several codes, side by side."""

from collections.abc import Sequence

from steelcli.model.phrase import say
from steelcli.model.result import Result, Run
from steelcli.reports.language import remark, visible
from steelcli.reports.layout import COLOURS, Line, clipped, columns, paragraph, stacked, widest
from steelcli.reports.pieces import View, header, problem_lines, shared_assumptions, shared_warnings, total, verdict

AS_GIVEN = say("Factored forces are taken as given under every code, though the codes' load factors differ.")


def _titles(codes: Sequence[str]) -> list[Line]:
    return [[(code, "bold")] for code in codes]


def _brief(label: str, room: int) -> str:
    """A check's id, with its family cut short or left out."""
    family, dot, rest = label.partition(".")
    if len(label) <= room or not dot:
        return label if len(label) <= room else label[: room - 1] + "…"
    return (
        rest
        if family in ("section", "builtup") or len(rest) > room - 5
        else f"{family[: room - len(rest) - 1][:5]}.{rest}"
    )


def _by_member(members: Sequence[Sequence[Result]], codes: Sequence[str], view: View) -> list[Line]:
    language = view.language
    for brief, longest, gap in ((False, 40, 2), (True, 20, 2), (True, 14, 1)):
        rows = [[*header(language, say("name")), *_titles(codes)]]
        cell = max(12, (view.room - longest) // len(codes) - gap) if brief else 99
        for results in members:
            name = clipped(visible(results[0].name), longest)
            rows.append([[(name, "bold")], *(_short_verdict(each, view, cell) for each in results)])
            labels = [language.label(each.governing.rule.id) if each.governing else "" for each in results]
            if brief:
                labels = [_brief(label, cell) for label in labels]
            section = clipped(visible(results[0].section or ""), longest)
            rows.append([[(section, "dim")], *([(clipped(label, cell), "dim")] for label in labels)])
        lines = columns(rows, "<" * len(rows[0]), gap)
        if widest(lines) <= view.room:
            break
    return lines


def _short_verdict(result: Result, view: View, room: int) -> Line:
    figure = None if result.status == "not-verified" and room < 18 else result.utilisation
    return verdict(figure, result.status, view.language)


def _by_check(results: Sequence[Result], codes: Sequence[str], view: View) -> list[Line]:
    language = view.language
    by_id = [{check.rule.id: check for check in result.checks} for result in results]
    families = list(dict.fromkeys(name.partition(".")[0] for checks in by_id for name in checks))
    ids = sorted(
        dict.fromkeys(name for checks in by_id for name in checks),
        key=lambda name: families.index(name.partition(".")[0]),
    )
    rows = [[*header(language, say("check")), *_titles(codes)]]
    for name in ids:
        row: list[Line] = [[(language.label(name), "")]]
        for result, checks in zip(results, by_id, strict=True):
            if not (check := checks.get(name)):
                row.append([])
                continue
            status, governs = check.status(result.limit), check is result.governing
            figure = (
                "?"
                if status == "not-verified"
                else language.utilisation(None if check.unlimited else check.utilisation)
            )
            row.append([(figure + " ◀" * governs, ("bold " if governs else "") + COLOURS[status])])
        rows.append(row)
    rows.append([[], *(_short_verdict(result, view, 0) for result in results)])
    return [
        [(visible(results[0].name), "bold"), (f"  {visible(results[0].section or '')}", "")],
        [],
        *columns(rows, "<" * len(rows[0])),
    ]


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
    blocks = (
        [_by_check(members[0], codes, view) if len(members) == 1 else _by_member(members, codes, view)]
        if members
        else []
    )
    blocks += [_doubts(run.results, view), _warnings(members, view)]
    blocks.append(shared_assumptions(run.results, view, by_code=len(members) == 1))
    blocks.append(paragraph(view.language.text(AS_GIVEN), view.room) if factored else [])
    blocks += [
        problem_lines(run.problems),
        [total(run, view.language)],
    ]
    return stacked(blocks)
