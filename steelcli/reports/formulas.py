"""A check's working as text: each formula, the same with its numbers in, and the result."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from steelcli.model.phrase import say
from steelcli.model.result import Check
from steelcli.model.working import Operation, Quantity, Step, Term
from steelcli.reports.language import Language

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "epsilon": "ε",
    "eta": "η",
    "theta": "θ",
    "kappa": "κ",
    "lambda": "λ",
    "mu": "μ",
    "nu": "ν",
    "xi": "ξ",
    "pi": "π",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "chi": "χ",
    "psi": "ψ",
    "omega": "ω",
    "Phi": "Φ",
    "Delta": "Δ",
}
_WORDS = {"curve": say("curve"), "class_": say("class"), "table": say("table"), "utilisation": say("utilisation")}
_SIGNS = {"+": " + ", "-": " − ", "*": "·", "/": "/", "<": " < ", "<=": " ≤ ", ">": " > ", ">=": " ≥ "}
_POWERS: dict[float | str, str] = {2: "²", 3: "³", 4: "⁴", 5: "⁵", 6: "⁶"}
_COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}


class _Text(NamedTuple):
    text: str
    binding: int

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


def symbol(name: str, language: Language) -> str:
    """gamma_M1 is γM1, Nb_Rd is Nb,Rd, and Mx_over_Mpx is Mx/Mpx."""
    if name in _WORDS:
        return language.text(_WORDS[name])
    if "_over_" in name:
        return "/".join(symbol(part, language) for part in name.split("_over_"))
    first, *indices = (_GREEK.get(part, part) for part in re.split("_+", name.strip("_")))
    return first + "," * bool(indices and len(first) > 1) + ",".join(indices)


def amount(quantity: Quantity, language: Language) -> str:
    if isinstance(quantity.value, str):
        return quantity.value
    return language.quantity(float(quantity.value), quantity.unit, 4 if quantity.symbol else 6).replace("-", "−")


def _quantity(quantity: Quantity, language: Language, numbers: bool) -> _Text:
    if quantity.symbol == "pi" or (quantity.symbol and not numbers):
        text = symbol(quantity.symbol, language)
        return _Text(text, _SUM if "/" in text else _ATOM)
    text = amount(quantity, language)
    return _Text(text, _COMPARISON if text.startswith("−") else _PRODUCT if quantity.unit or "e" in text else _ATOM)


def _written(term: Term, language: Language, numbers: bool) -> _Text:
    if isinstance(term, Quantity):
        return _quantity(term, language, numbers)
    operator, operands = term.operator, [_written(each, language, numbers) for each in term.operands]
    first, last = operands[0], operands[-1]
    if operator == "**":
        exponent = term.operands[1]
        raised = _POWERS.get(exponent.value) if isinstance(exponent, Quantity) and not exponent.symbol else None
        return _Text(first.within(_ATOM) + (raised or f"^{last.within(_ATOM)}"), _POWER)
    if operator in _SIGNS:
        binding = _BINDING.get(operator, _COMPARISON)
        if operator == "*" and getattr(term.operands[0], "operator", "") == "/":
            first = first._replace(binding=_SUM)  # (a/b)·c cannot be misread
        return _Text(first.within(binding) + _SIGNS[operator] + last.within(binding + (operator in "-/")), binding)
    if operator == "neg":
        return _Text(f"−{first.within(_PRODUCT)}", _COMPARISON)
    if operator == "abs":
        return _Text(f"|{first.text}|", _ATOM)
    if operator in ("sqrt", "cbrt"):
        return _Text(("√" if operator == "sqrt" else "∛") + first.within(_ATOM), _POWER)
    if operator == "hypot":
        return _Text(f"√({' + '.join(f'{each.within(_ATOM)}²' for each in operands)})", _POWER)
    separator = "; " if language.code == "fr" else ", "  # beside decimal commas
    return _Text(f"{operator}({separator.join(each.text for each in operands)})", _ATOM)


def _forms(term: Term, language: Language) -> list[str]:
    """In symbols, and in numbers."""
    return [_written(term, language, numbers).text for numbers in (False, True)]


def _condition(condition: Operation, language: Language) -> str:
    left, right = (" = ".join(dict.fromkeys(_forms(side, language))) for side in condition.operands)
    return left + _SIGNS[condition.operator] + right


def sides(step: Step, language: Language) -> list[str]:
    """What stands between its equals signs: the symbol, the formula, its numbers and the result, each once."""
    forms = _forms(step.formula, language) if step.formula else []
    return list(dict.fromkeys((symbol(step.result.symbol, language), *forms, amount(step.result, language))))


def equation(step: Step, language: Language) -> str:
    return " = ".join(sides(step, language))


def reason(step: Step, language: Language) -> str:
    """Its note, and why its branch was taken."""
    conditions = tuple(dict.fromkeys(_condition(each, language) for each in step.conditions))
    said = (step.note, say("as {0:list}", conditions) if conditions else None)
    return ", ".join(language.text(each) for each in said if each)


class Working(NamedTuple):
    """One check's steps, in the order in which they were taken."""

    steps: list[Step]
    borrowed: dict[str, list[Quantity]]  # what earlier checks have shown, by the id of each


class Workings:
    """Lays out the checks of one result in turn, so that what two of them share is shown once."""

    def __init__(self) -> None:
        self._shown: dict[Step, str] = {}

    def of(self, check_id: str, last_steps: Iterable[Step]) -> Working:
        own: dict[Step, None] = {}
        borrowed: dict[Step, str] = {}
        waiting = [(step.result.symbol, step) for step in last_steps]
        while waiting:
            name, step = waiting.pop()
            if step in self._shown:
                borrowed[step] = max(name, borrowed.get(step, ""), key=len)
            elif step not in own:
                own[step] = None
                waiting += step.needs
        by_check: dict[str, list[Quantity]] = {}
        for step in sorted(borrowed, key=lambda each: each.order):
            by_check.setdefault(self._shown[step], []).append(step.result._replace(symbol=borrowed[step]))
        self._shown |= dict.fromkeys(own, check_id)
        return Working(sorted(own, key=lambda each: each.order), by_check)


def steps(check: Check) -> list[Step]:
    """All of them, with nothing left to another check."""
    return Workings().of("", check.working).steps


def whole(last_steps: Iterable[Step], language: Language) -> str:
    """A check's working on one line, with nothing left to another check."""
    shown = Workings().of("", last_steps).steps
    return "; ".join(
        equation(step, language) + (f" [{why}]" if (why := reason(step, language)) else "") for step in shown
    )
