"""The outcome of sizing, as a table or as JSON."""

from collections.abc import Sequence
from typing import Any

from steelcli.model.phrase import say
from steelcli.model.result import Problem
from steelcli.model.studies import Candidate, Sizing
from steelcli.reports.language import language, remark, visible
from steelcli.reports.layout import COLOURS, Line, clipped, columns, paragraph, stacked
from steelcli.reports.pieces import View, assumption_lines, header, location, problem_lines, verdict


def _saved(sizing: Sizing, candidate: Candidate) -> float | None:
    """In kg, against the section that the file gives."""
    return (sizing.current.mass - candidate.mass) * sizing.length if sizing.current else None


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
        saved = _saved(sizing, candidate)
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
        return lines + assumption_lines(sizing.passing[0].result.assumptions, view)
    lines += paragraph(
        words.text(say("None of the {0} sections passes.", sizing.tried)),
        view.room,
        style=f"bold {COLOURS[sizing.status]}",
    )
    for check in sizing.nearest_miss.result.checks if sizing.nearest_miss else ():
        if check.status(1.0) == "not-verified" and (said := remark(check, 1.0)):
            lines += paragraph(f"{words.label(check.rule.id)}: {words.text(said)}", view.room, "  ")
    return lines


def render(sizings: Sequence[Sizing], problems: Sequence[Problem], view: View) -> list[Line]:
    return stacked([*(_block(sizing, view) for sizing in sizings if sizing.status != "error"), problem_lines(problems)])


def as_json(sizing: Sizing) -> dict[str, Any]:
    def entry(candidate: Candidate | None) -> dict[str, Any] | None:
        if not candidate:
            return None
        result = candidate.result
        outcome = {
            "status": result.status,
            "utilisation": result.utilisation,
            "governing": result.governing and result.governing.rule.id,
        }
        return {"section": result.section, "mass": candidate.mass * 1000, "saved": _saved(sizing, candidate), **outcome}

    return {
        "file": visible(sizing.file),
        "line": sizing.line,
        "name": sizing.name,
        "status": sizing.status,
        "section": sizing.passing[0].result.section if sizing.passing else None,
        "candidates": [entry(candidate) for candidate in sizing.passing],
        "nearest_miss": entry(sizing.nearest_miss),
        "given": entry(sizing.current),
        "assumptions": [language().text(each) for best in sizing.passing[:1] for each in best.result.assumptions],
    }
