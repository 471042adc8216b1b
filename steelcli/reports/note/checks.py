"""A result's checks: their table, and their working."""

from collections.abc import Iterator, Mapping, Sequence

from steelcli.model.phrase import say
from steelcli.model.result import Check, Result, Status
from steelcli.model.working import Quantity, Step, Term
from steelcli.reports import explain, formulas, sources
from steelcli.reports.language import Language, remark
from steelcli.reports.note import maths
from steelcli.reports.note.blocks import (
    Block,
    Bullets,
    Column,
    Equation,
    Heading,
    Paragraph,
    Table,
    Text,
    paragraph,
    table,
)

_SHORT_WORKING = 12  # formulas
_KEPT_STEPS = 8  # of a longer one


def verdict(status: Status, language: Language) -> Text:
    return Text(language.status(status), status, bold=True)


def gauge(utilisation: float | None, status: Status, language: Language) -> Text:
    return (
        Text("") if utilisation is None else Text(language.utilisation(utilisation), status, gauge=min(utilisation, 1))
    )


def cited(clause: str, language: Language) -> str:
    return language.clause(clause) + "\u00a0†" * sources.is_recalled(clause)


def _state(check: Check, language: Language) -> str:
    if check.rule.id == "frame.members":  # of either state
        return ""
    state = language.text(say("SLS") if check.in_service else say("ULS"))
    return state if check.combination and not language.combination(check.combination).startswith(state) else ""


def check_table(result: Result, language: Language) -> Table:
    text, rows, leading = language.text, [], result.leading
    for check in result.checks:
        status, unit = check.status(result.limit), "cm4" if check.rule.unit == "mm4" else check.rule.unit
        unlimited = Text(text(check.note), "quiet") if check.unlimited and check.note else None
        row: list[Text | str] = [
            Text(language.name(check), bold=check is leading),
            cited(check.rule.clause, language),
            _state(check, language),
            language.combination(check.combination),
            *("" if value is None else language.quantity(value, unit) for value in (check.demand, check.resistance)),
            "" if unlimited else gauge(check.utilisation, status, language),
            unlimited or verdict(status, language),
        ]
        rows.append(row)
    columns = [
        Column(text(say("check")), share=7),
        Column(text(say("clause")), share=9),
        Column(),
        Column(text(say("combination")), share=6),
        Column(text(say("effect")), right=True),
        Column(text(say("resistance")), right=True),
        Column(text(say("utilisation"))),
        Column(),
    ]
    return table(columns, rows)


def reasons(result: Result, language: Language) -> list[Block]:
    """Why each check that does not pass has no figure, or is not verified."""
    items = [
        language.text(say("{0}: {1}", language.name(check), said))
        for check in result.checks
        if check.status(result.limit) != "pass" and (said := remark(check, result.limit))
    ]
    return [Bullets(items, warning=True)] if items else []


def outcome_table(result: Result, language: Language) -> Table:
    titles = (say("combination"), say("governing check"), say("utilisation"))
    rows: list[list[Text | str]] = [
        [
            language.combination(each.combination),
            language.name_of(each.governing or ""),
            gauge(each.utilisation, each.status, language),
            verdict(each.status, language),
        ]
        for each in result.outcomes
    ]
    return table([*(Column(language.text(title), share=1) for title in titles), Column()], rows)


def _nearest_the_end(steps: Sequence[Step]) -> set[Step]:
    """Of a long working, the steps that the result is made from most directly."""
    needed = {earlier for step in steps for _, earlier in step.needs}
    found = [step for step in steps if step not in needed]
    for step in found:
        found += [earlier for _, earlier in step.needs if earlier not in found]
    calculated = [step for step in found if step.formula]
    return set(calculated if len(calculated) <= _SHORT_WORKING else calculated[:_KEPT_STEPS])


def _steps(steps: Sequence[Step], check: Check, language: Language) -> Iterator[Equation]:
    clause = check.rule.clause
    for step in steps:
        source = cited(step.clause, language) if step.clause != clause else ""
        yield maths.equation(step, " · ".join(filter(None, (formulas.reason(step, language), source))), language)
        clause = step.clause or clause


def _abridged(steps: Sequence[Step], check: Check, language: Language) -> Iterator[Block]:
    """Earlier steps give their result alone. What was given or analysed still says where it comes from."""
    kept = _nearest_the_end(steps)
    earlier = [step for step in steps if step.formula and step not in kept]
    if not earlier:
        yield maths.working(_steps(steps, check, language))
        return
    sourced = [step for step in steps if not step.formula and step.note]
    results = (f"{formulas.symbol(s.result.symbol, language)} = {formulas.amount(s.result, language)}" for s in earlier)
    yield maths.working(_steps(sourced, check, language))
    unbroken = tuple(dict.fromkeys(each.replace(" ", "\u00a0") for each in results))
    yield paragraph(language.text(say("Intermediate results: {0}.", language.listed(unbroken))))
    yield maths.working(_steps([step for step in steps if step in kept], check, language))


def _figures(term: Term | None) -> Iterator[float | str]:
    if isinstance(term, Quantity):
        yield from [term.value] * bool(term.symbol)
    elif term:
        for operand in term.operands:
            yield from _figures(operand)


def _inputs(check: Check) -> Mapping[str, float]:
    """The named values that its formulas use and no step gives; all of them where it has no steps."""
    steps = formulas.steps(check)
    used = {figure for step in steps for figure in _figures(step.formula)} - {step.result.value for step in steps}
    return {key: value for key, value in check.values.items() if not steps or value in used}


def working(result: Result, checks: Sequence[Check], in_full: bool, language: Language) -> Iterator[Block]:
    workings = formulas.Workings()
    for check in checks:
        shown = workings.of(language.name(check), check.working)
        place = "" if check.x is None else f"x = {language.quantity(check.x, 'm')}"
        where = (cited(check.rule.clause, language), language.combination(check.combination), place)
        yield Heading(3, " · ".join(filter(None, (language.text(say("Working: {0}", language.name(check))), *where))))
        inputs = check._replace(values=_inputs(check))
        values = [
            f"{symbol} = {amount} ({meaning})" for symbol, amount, meaning in explain.value_rows(inputs, language)
        ]
        if given := [language.listed(values)] * bool(values) + explain.borrowed_texts(shown, language):
            yield paragraph(". ".join(given), "quiet")
        if shown.steps and in_full:
            yield maths.working(_steps(shown.steps, check, language))
        elif shown.steps:
            yield from _abridged(shown.steps, check, language)
        status = check.status(result.limit)
        said = remark(check, result.limit) if status == "pass" else None
        figure = explain.quotient(check, language)
        if check.demand is None:
            figure = language.text(say("{0}: {1}", say("utilisation"), figure))
        ending = [Text(f"{figure}  ", bold=True), verdict(status, language)]
        yield Paragraph([*ending, *([Text(f"  {language.text(said)}", "quiet")] if said else [])])
