"""The working of each check, to be followed with a pocket calculator."""

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, PlateClass, Result
from steelcli.model.working import Quantity, Step
from steelcli.reports import formulas, glossary
from steelcli.reports.language import Language, remark, visible
from steelcli.reports.layout import COLOURS, Line, paragraph
from steelcli.reports.pieces import View
from steelcli.reports.tables import Column, Table, cell, draw

_FACTORS = {"gamma-m0": "γM0", "gamma-m1": "γM1", "gamma-m2": "γM2", "eta": "η"}
_OPTIONS = {
    "ltb-method": say("lateral-torsional buckling"),
    "interaction": say("interaction factors"),
    "adaptation": say("plastic adaptation"),
    "fatigue": say("fatigue"),
}
_CHOICES = {
    "general": say("general case"),
    "rolled": say("method for rolled sections"),
    "fr": say("method of the French annex"),
    "A": say("Annex A"),
    "B": say("Annex B"),
}


def value_rows(check: Check, language: Language) -> list[tuple[str, str, str]]:
    """Symbol, quantity and meaning of the values that no step gives."""
    rows = []
    found = {(formulas.symbol(step.result.symbol, language)[0], step.result.value) for step in formulas.steps(check)}
    for key, value in check.values.items():
        if (glossary.describe(key, check.rule.id).symbol[0], value) in found:
            continue
        entry = glossary.describe(key, check.rule.id)
        symbol = language.symbol(entry.symbol)
        rows.append((symbol, language.quantity(float(value), entry.unit, 5), getattr(entry, language.code)))
    return rows


def where(check: Check, language: Language) -> str:
    place = "" if check.x is None else f"x = {language.quantity(check.x, 'm')}"
    return " · ".join(
        filter(None, (language.clause(check.rule.clause), visible(language.combination(check.combination)), place))
    )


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


def _setting(name: str, value: float | str | bool) -> Phrase:
    if name in _FACTORS:
        return say("{0} = {1}", _FACTORS[name], value)
    if isinstance(value, bool):
        return say("{0}: {1}", _OPTIONS.get(name, name), say("yes") if value else say("no"))
    return say("{0}: {1}", _OPTIONS.get(name, name), _CHOICES.get(str(value), value))


def settings_text(result: Result, language: Language) -> str:
    return language.listed(_setting(name, value) for name, value in result.settings.items())


def borrowed_texts(shown: formulas.Working, language: Language) -> list[str]:
    def listed(figures: list[Quantity]) -> tuple[str, ...]:
        return tuple(
            f"{formulas.symbol(each.symbol, language)} = {formulas.amount(each, language)}" for each in figures
        )

    return [
        language.text(say("From {0}: {1:list}", language.label(check_id), listed(figures)))
        for check_id, figures in shown.borrowed.items()
    ]


def _step(step: Step, cited: str, view: View) -> list[Line]:
    """On one line if it fits, and else with its equals signs one under another."""
    name, *forms = formulas.sides(step, view.language)
    whole, start = " = ".join((name, *forms)), f"  {name} = "
    if len(whole) + 2 <= view.room:
        lines = [[("  " + whole, "cyan")]]
    else:
        rows = [*forms[:-2], " = ".join(forms[-2:])]
        firsts = [start, *["= ".rjust(len(start))] * (len(rows) - 1)]
        lines = [
            line for first, row in zip(firsts, rows, strict=True) for line in paragraph(row, view.room, first, "cyan")
        ]
    if aside := " · ".join(filter(None, (formulas.reason(step, view.language), view.language.clause(cited)))):
        if len(lines) == 1 and len(whole) + len(aside) + 4 <= view.room:
            return [[*lines[0], (f"  {visible(aside)}", "dim")]]
        lines += paragraph(visible(aside), view.room, "      ", "dim")
    return lines


def _steps(shown: formulas.Working, check: Check, view: View) -> list[Line]:
    lines = [line for text in borrowed_texts(shown, view.language) for line in paragraph(text, view.room, "  ")]
    clause = check.rule.clause
    for step in shown.steps:
        lines += _step(step, "" if step.clause == clause else step.clause, view)
        clause = step.clause or clause
    return lines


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
    workings = formulas.Workings()
    for check in result.checks:
        status = check.status(result.limit)
        lines += [
            [],
            [(language.label_of(check), "bold")],
            *paragraph(where(check, language), view.room, "  ", "dim"),
        ]
        rows = [
            [cell(symbol), cell("= " + amount), cell(meaning, "dim")]
            for symbol, amount, meaning in value_rows(check, language)
        ]
        lines += draw(Table([Column(), Column(), Column(wraps=True)], rows, gap=1, indent=2), view)
        lines += _steps(workings.of(check.rule.id, check.working), check, view)
        if said := remark(check, result.limit):
            lines += paragraph(visible(language.text(said)), view.room, "  ")
        lines.append([(f"  {quotient(check, language)}  ", ""), (language.status(status), f"bold {COLOURS[status]}")])
    return lines[1:]
