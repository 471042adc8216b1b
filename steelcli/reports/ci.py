"""Reports for continuous integration: JUnit XML, GitHub annotations and CSV."""

import csv
import io
from math import inf
from xml.etree import ElementTree

from steelcli.model.result import Check, Result, Run
from steelcli.reports.language import PER_UNIT, Language, remark, visible
from steelcli.reports.layout import plain
from steelcli.reports.pieces import View, total
from steelcli.reports.table import in_full

_ITEM = ("file", "line", "name", "kind", "code", "section", "status")
_CHECK = ("check", "clause", "combination", "x", "demand", "resistance", "unit", "utilisation", "check_status")
_COLUMNS = (*_ITEM, *_CHECK, "governing", "note")


def _reason(check: Check, limit: float, language: Language) -> str:
    said = remark(check, limit)
    details = filter(None, (check.rule.clause, check.combination, said and language.text(said)))
    figure = "" if check.utilisation is None else f" {language.utilisation(check.utilisation)}"
    return f"{language.label_of(check)}{figure} {language.status(check.status(limit))} ({'; '.join(details)})"


def _reasons(result: Result, language: Language) -> list[str]:
    return [_reason(check, result.limit, language) for check in result.checks if check.status(result.limit) != "pass"]


def _warnings(result: Result, language: Language) -> list[str]:
    return [language.text(phrase) for phrase in result.warnings]


def _add_error(case: ElementTree.Element, kind: str, message: str, place: str = "") -> None:
    """GitLab shows an element's text, and not its message."""
    ElementTree.SubElement(case, "error", type=kind, message=visible(message)).text = visible(place + message)


def junit(run: Run, language: Language) -> bytes:
    """What is not verified counts as a failure, since a skipped test would let it through."""
    root, suites = ElementTree.Element("testsuites", name="steelcli"), dict[str, ElementTree.Element]()

    def case(file: str, line: int | None, name: str) -> ElementTree.Element:
        if file not in suites:
            suites[file] = ElementTree.SubElement(root, "testsuite", name=visible(file))
        place = {"file": visible(file)} | ({"line": str(line)} if line else {})
        return ElementTree.SubElement(suites[file], "testcase", place, classname=visible(file), name=visible(name))

    for result in run.results:
        element = case(result.file, result.line, result.name)
        if result.status == "error":
            _add_error(element, "error", "not checked: the input has errors")
            continue
        if result.status != "pass":
            reasons, warnings = _reasons(result, language), _warnings(result, language)
            failure = ElementTree.SubElement(
                element, "failure", type=result.status, message=visible(", ".join(reasons))
            )
            failure.text = "\n".join(map(visible, (*reasons, *warnings)))
        ElementTree.SubElement(element, "system-out").text = plain(in_full(result, View(language, 100).of(run.results)))
    for index, (file, line, message) in enumerate(run.problems, 1):
        place = f"{file}:{line}: " if line else f"{file}: "
        _add_error(case(file, line, f"input error {index}"), "input", language.error(message), place)
    for element in (root, *suites.values()):
        for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
            element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    ElementTree.indent(root)
    data: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return data + b"\n"


def _escaped(text: str, in_property: bool = False) -> str:
    text = visible(text).replace("%", "%25")
    return text.replace(":", "%3A").replace(",", "%2C") if in_property else text


def github(run: Run, language: Language) -> bytes:
    """Workflow commands, which annotate the member's line."""

    def annotation(level: str, file: str, line: int | None, title: str, messages: list[str]) -> str:
        place = f"file={_escaped(file, True)}{f',line={line}' if line else ''}"
        return f"::{level} {place},title={_escaped(title, True)}::{'%0A'.join(map(_escaped, messages))}\n"

    lines = []
    for result in run.results:
        if result.status in ("fail", "not-verified"):
            title = f"{result.name}: {language.status(result.status)}"
            lines.append(annotation("error", result.file, result.line, title, _reasons(result, language)))
        if result.warnings:
            lines.append(annotation("warning", result.file, result.line, result.name, _warnings(result, language)))
    lines += [
        annotation("error", file, line, "steelcli", [language.error(message)]) for file, line, message in run.problems
    ]
    return ("".join(lines) + plain([total(run, language)])).encode()


def _cell(value: object) -> object:
    """A spreadsheet would run text that starts like a formula, so an apostrophe goes before it."""
    if isinstance(value, str):
        value = visible(value)
        return f"'{value}" if value.lstrip().startswith(("=", "+", "-", "@")) else value
    return "" if value == inf else value


def spreadsheet(run: Run, language: Language) -> bytes:
    """One row for each check, warning, assumption and error, with unrounded numbers."""
    rows: list[dict[str, object]] = []
    for result in run.results:
        item: dict[str, object] = {key: getattr(result, key) for key in _ITEM}
        for check in result.checks:
            per_unit, said = PER_UNIT.get(check.rule.unit, 1.0), remark(check, result.limit)
            rows.append(
                item
                | {"check": check.rule.id, "clause": check.rule.clause, "combination": check.combination, "x": check.x}
                | {
                    "demand": check.demand and check.demand / per_unit,
                    "resistance": check.resistance and check.resistance / per_unit,
                }
                | {
                    "unit": check.rule.unit,
                    "utilisation": check.utilisation,
                    "check_status": check.status(result.limit),
                }
                | {"governing": "yes" if check is result.governing else "", "note": said and language.text(said)}
            )
        rows += [item | {"check": "warning", "note": text} for text in _warnings(result, language)]
        rows += [item | {"check": "assumption", "note": language.text(phrase)} for phrase in result.assumptions]
        rows += [] if result.checks else [item]
    rows += [
        {"file": file, "line": line, "status": "error", "note": language.error(message)}
        for file, line, message in run.problems
    ]
    stream = io.StringIO()
    writer = csv.DictWriter(stream, _COLUMNS, lineterminator="\n")
    writer.writeheader()
    writer.writerows({key: _cell(value) for key, value in row.items()} for row in rows)
    return stream.getvalue().encode()
