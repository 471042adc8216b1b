"""The working of each check, to be followed with a pocket calculator."""

from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Result
from steelcli.reports import glossary
from steelcli.reports.language import Language, remark, visible
from steelcli.reports.layout import COLOURS, Line, paragraph
from steelcli.reports.pieces import View
from steelcli.reports.tables import Column, Table, cell, draw


def value_rows(check: Check, language: Language) -> list[tuple[str, str, str]]:
    """Symbol, quantity and meaning."""
    rows = []
    for key, value in check.values.items():
        entry = glossary.describe(key, check.rule.id)
        symbol = language.steps(entry.symbol)[0]
        rows.append((symbol, language.quantity(float(value), entry.unit, 5), getattr(entry, language.code)))
    return rows


def where(check: Check, language: Language) -> str:
    place = "" if check.x is None else f"x = {language.quantity(check.x, 'm')}"
    return " · ".join(filter(None, (language.clause(check.rule.clause), visible(check.combination), place)))


def quotient(check: Check, language: Language) -> str:
    if check.demand is None or check.resistance is None:
        return (
            language.utilisation(check.utilisation)
            if check.demand is None
            else language.quantity(check.demand, check.rule.unit)
        )
    demand, resistance = (language.quantity(value, check.rule.unit, 5) for value in (check.demand, check.resistance))
    return f"{demand} / {resistance} = {language.utilisation(check.utilisation)}"


def class_reason(plate: PlateClass, language: Language) -> str:
    limits = tuple(language.number(limit, 3) if limit else "–" for limit in plate.limits)
    name = say("{0} ({1})", plate.plate, plate.under) if plate.under else plate.plate
    if len(limits) == 1:
        within = say("within") if plate.slenderness <= plate.limits[0] + 1e-9 else say("beyond")
        return language.text(
            say("{0}: b/t = {1:.1f}, {2} its limit of {3}", name, plate.slenderness, within, limits[0])
        )
    ranked = (plate.slenderness, " / ".join(limits), plate.number)
    said = language.text(say("{0}: c/t = {1:.1f}, against {2} for classes 1, 2 and 3: class {3}", name, *ranked))
    entries = ((glossary.entries()[key], value) for key, value in plate.values)
    values = "; ".join(f"{entry.symbol} = {language.quantity(value, entry.unit, 3)}" for entry, value in entries)
    return f"{said} ({values})" if values else said


def settings_text(result: Result, language: Language) -> str:
    words = {True: "true", False: "false"}
    return ", ".join(
        f"{name} {words[value] if isinstance(value, bool) else language.format_field(value, '')}"
        for name, value in result.settings.items()
    )


def working(result: Result, view: View) -> list[Line]:
    language, lines = view.language, list[Line]()
    if result.settings:
        lines += [
            [],
            [(language.text(say("Options")), "bold")],
            *paragraph(settings_text(result, language), view.room, "  "),
        ]
    if result.plates:
        lines += [[], [(language.text(say("Local buckling of the plates")), "bold")]]
        lines += [line for plate in result.plates for line in paragraph(class_reason(plate, language), view.room, "  ")]
    for check in result.checks:
        status = check.status(result.limit)
        lines += [
            [],
            [(language.label(check.rule.id), "bold")],
            *paragraph(where(check, language), view.room, "  ", "dim"),
        ]
        lines += [
            line for step in language.steps(check.rule.formula) for line in paragraph(step, view.room, "  ", "cyan")
        ]
        rows = [
            [cell(symbol), cell("= " + amount), cell(meaning, "dim")]
            for symbol, amount, meaning in value_rows(check, language)
        ]
        lines += draw(Table([Column(), Column(), Column(wraps=True)], rows, gap=1, indent=4), view)
        if said := remark(check, result.limit):
            lines += paragraph(visible(language.text(said)), view.room, "  ")
        lines.append([(f"  {quotient(check, language)}  ", ""), (language.status(status), f"bold {COLOURS[status]}")])
    return lines[1:]
