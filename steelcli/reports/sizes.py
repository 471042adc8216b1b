"""The outcome of sizing, as a table."""

from collections.abc import Sequence

from steelcli.model.phrase import say
from steelcli.model.result import Problem, Result
from steelcli.model.studies import Sizing
from steelcli.reports.language import remark, visible
from steelcli.reports.layout import COLOURS, Line, clipped, columns, paragraph, stacked
from steelcli.reports.pieces import View, assumption_block, header, location, problem_lines, verdict, warning_block


def _block(sizing: Sizing, view: View) -> list[Line]:
    words = view.language
    rows = [
        header(words, None, say("section"), say("kg/m"), say("kg saved"), say("governing check"), say("utilisation"))
    ]
    listed = [sizing.nearest_miss, *sizing.passing]
    given = sizing.current.result.section if sizing.current else None
    if given not in [each.result.section for each in listed if each]:
        listed.append(sizing.current)
    for candidate in sorted(filter(None, listed), key=lambda each: each.mass):
        result, best = candidate.result, bool(sizing.passing) and candidate is sizing.passing[0]
        saved = sizing.saved(candidate)
        rows.append(
            [
                [("▶", "bold")] if best else [],
                [(clipped(visible(result.section or ""), 22), "bold" if best else "")],
                [(words.format_field(candidate.mass * 1000, ".1f"), "")],
                [(words.text(say("as given")), "dim")]
                if result.section == given
                else [("" if saved is None else f"{saved:.0f}", "")],
                [(words.label(result.governing.rule.id) if result.governing else "", "")],
                verdict(result.utilisation, result.status, words, 5),
            ]
        )
    lines = [
        [(visible(sizing.name), "bold"), (f"  {location(sizing.file, sizing.line)}", "dim")],
        *columns(rows, "<<>><<"),
    ]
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
    return stacked([*(_block(sizing, view) for sizing in sizings if sizing.status != "error"), problem_lines(problems)])
