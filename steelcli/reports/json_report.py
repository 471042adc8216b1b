"""The JSON report: unrounded numbers in kN, kN·m, MPa and powers of mm."""

from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, Any

import orjson

from steelcli import reports
from steelcli.model.result import Check, Problem, Result, Run, Status
from steelcli.reports import glossary
from steelcli.reports.language import PER_UNIT, language, remark, visible

if TYPE_CHECKING:
    from steelcli.model.structure_result import Analysed
    from steelcli.model.studies import Candidate, Sizing

FORMAT = 1
_BETWEEN = b",\n"
Json = dict[str, Any]
Pieces = tuple[bytes, ...]  # of one document, which may be too large to be worth joining


@cache
def _scales() -> dict[str, float]:
    """Of those values that are not written in N and mm."""
    return {key: PER_UNIT[entry.unit] for key, entry in glossary.entries().items() if entry.unit in PER_UNIT}


def _check(check: Check, limit: float, explain: bool) -> Json:
    (check_id, clause, unit, _), utilisation, demand, resistance, given, x, note, _, _, _, combination = check
    per_unit, values, scales = PER_UNIT.get(unit, 1.0), {**given}, _scales()
    for key in given:
        if key in scales:
            values[key] /= scales[key]
    status = check.status(limit)
    found = {
        "id": check_id,
        "clause": clause,
        "combination": combination or None,
        "x": x,
        "demand": demand and demand / per_unit,
        "resistance": resistance and resistance / per_unit,
        "unit": unit,
        "utilisation": utilisation,
        "status": status,
        "values": values,
    }
    if (note or status != "pass") and (said := remark(check, limit)):
        found["note"] = language().text(said)
    if explain:
        found["formula"] = reports.formulas.whole(check.working, language())
    return found


def _analysed(analysed: "Analysed") -> Json:
    members = analysed.structure.members
    return {
        "analysis": analysed.method,
        "reactions": [
            {"case": case, "at": at, "right": right / 1e3, "up": up / 1e3, "moment": moment / 1e6}
            for case, at, right, up, moment in analysed.reactions
        ],
        "displacements": [each._asdict() for each in analysed.displacements],
        "hinges": [each._asdict() | {"member": members[each.member].member.name} for each in analysed.hinges],
    }


def result_json(result: Result, explain: bool = False) -> Json:
    """Infinite numbers are left for the encoder, which writes them as null."""
    text, limit = language().text, result.limit
    found = {
        "file": _encodable(result.file),
        "line": result.line,
        "name": result.name,
        "kind": result.kind,
        "code": result.code,
        "standard": result.title or None,
        "section": result.section,
        "grade": result.grade,
        "status": result.status,
        "utilisation": result.utilisation,
        "governing": result.governing and result.governing.rule.id,
        "class": result.section_class,
        "options": result.settings,
        "warnings": [text(phrase) for phrase in result.warnings],
        "assumptions": [text(phrase) for phrase in result.assumptions],
        "checks": [_check(check, limit, explain) for check in result.checks],
    }
    if result.kind == "member":
        found["reactions"] = [
            {
                "case": case,
                "at": at,
                "up": up and up / 1e3,
                "side": side and side / 1e3,
                "moment": moment and moment / 1e6,
            }
            for case, at, up, side, moment in result.reactions
        ]
    if result.analysed:
        found |= _analysed(result.analysed)
    if result.heading:
        found["title"] = result.heading
    if result.project:
        found["project"] = result.project
    if result.lang:
        found["lang"] = result.lang
    if result.outcomes:
        found["combinations"] = [
            {"name": name, "utilisation": utilisation, "governing": governing, "status": status}
            for name, utilisation, governing, status in result.outcomes
        ]
    if explain:
        found["plates"] = [
            {"plate": text(plate), "under": under and text(under), "slenderness": slenderness, "limits": limits}
            | {"class": number, "values": dict(values)}
            for plate, slenderness, limits, number, values, under in result.plates
        ]
    return found


def _encodable(text: str) -> str:
    """A file's name can hold bytes that are not text."""
    return text if text.isascii() else text.encode("utf-8", "backslashreplace").decode()


def encode(results: Iterable[Result], explain: bool = False) -> bytes:
    return _BETWEEN.join([orjson.dumps(result_json(result, explain)) for result in results])


def document(status: Status, results: Iterable[bytes], problems: Iterable[Problem], **extra: object) -> Pieces:
    """One result a line."""
    head = orjson.dumps({"format": FORMAT, "status": status, **extra})
    errors = (
        orjson.dumps({"file": _encodable(file), "line": line, "message": _encodable(message)})
        for file, line, message in problems
    )
    lines = [piece for result in results for piece in (_BETWEEN, result)][1:]
    return (head[:-1], b',"results":[\n', *lines, b'\n],"errors":[\n', _BETWEEN.join(errors), b"\n]}\n")


def render(run: Run, explain: bool = False, **extra: object) -> Pieces:
    results = [encode([result], explain) for result in run.results] + [each.data for each in run.encoded]
    return document(run.status, results, run.problems, **extra)


def as_data(run: Run) -> Json:
    """Just what a reader of the report would get."""
    document: Json = orjson.loads(b"".join(render(run)))
    return document


def _candidate(sizing: "Sizing", candidate: "Candidate") -> Json:
    result, text = candidate.result, language().text
    doubts = (remark(check, result.limit) for check in result.checks if check.status(result.limit) == "not-verified")
    return {
        "section": result.section,
        "mass": candidate.mass * 1000,
        "saved": sizing.saved(candidate),
        "status": result.status,
        "utilisation": result.utilisation,
        "governing": result.governing and result.governing.rule.id,
        "not_verified": [text(phrase) for phrase in doubts if phrase],
        "warnings": [text(phrase) for phrase in result.warnings],
    }


def encode_sizing(sizing: "Sizing") -> bytes:
    best, text = sizing.passing[0].result if sizing.passing else None, language().text
    warned = best or (sizing.nearest_miss.result if sizing.nearest_miss else None)
    return orjson.dumps(
        {
            "file": visible(sizing.file),
            "line": sizing.line,
            "name": sizing.name,
            "status": sizing.status,
            "section": best and best.section,
            "passed_over": sizing.passed_over,
            "candidates": [_candidate(sizing, candidate) for candidate in sizing.passing],
            "nearest_miss": sizing.nearest_miss and _candidate(sizing, sizing.nearest_miss),
            "given": sizing.current and _candidate(sizing, sizing.current),
            "warnings": [text(phrase) for phrase in warned.warnings] if warned else [],
            "assumptions": [text(phrase) for phrase in best.assumptions] if best else [],
        }
    )


def pretty(value: object) -> bytes:
    return orjson.dumps(value, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)
