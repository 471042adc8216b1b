"""A step's expression trees as typeset mathematics, in pieces between which a line may break."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from steelcli.model.working import Quantity, Step, Term
from steelcli.reports import formulas
from steelcli.reports.language import Language
from steelcli.reports.note.blocks import Equation, Maths, Working

_LINE = 118  # about how many digits fit across the page
_WIDEST = 88  # a fraction, a root or a bracket that is wider is written out flat, so that it can break
_SIGNS = {"+": "+", "-": "−", "*": "·", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_COMPARISON, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(6)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT}
_WORD = re.compile(r"[a-zé]{5,}|taux")


def _width(nodes: Iterable[Maths]) -> float:
    return sum(map(_own_width, nodes))


def _own_width(node: Maths) -> float:
    if node.kind == "fraction":
        return max(map(_own_width, node.parts)) + 0.6
    if node.kind in ("index", "power"):
        return _own_width(node.parts[0]) + 0.8 * _own_width(node.parts[1])
    if node.kind == "sign":
        return 1.2 if node.text in "·×/" else 2.5
    return _width(node.parts) + (2.2 if node.parts and node.kind != "row" else 1.05 * len(node.text))


def _row(nodes: Sequence[Maths]) -> Maths:
    return nodes[0] if len(nodes) == 1 else Maths("row", parts=tuple(nodes))


def _fenced(nodes: Sequence[Maths], brackets: str = "()") -> list[Maths]:
    if _width(nodes) > _WIDEST:
        return [Maths("word", brackets[0]), *nodes, Maths("word", brackets[1])]
    return [Maths("fence", brackets, (_row(nodes),))]


def _raised(base: Sequence[Maths], exponent: Maths) -> list[Maths]:
    return [*base[:-1], Maths("power", parts=(base[-1], exponent))]


class _Set(NamedTuple):
    nodes: list[Maths]
    binding: int

    def within(self, binding: int) -> list[Maths]:
        return self.nodes if self.binding >= binding else _fenced(self.nodes)


def symbol(name: str, language: Language) -> Maths:
    if "_over_" in name:
        return Maths("fraction", parts=tuple(symbol(part, language) for part in name.split("_over_", 1)))
    text = formulas.symbol(name, language)
    if _WORD.fullmatch(text.partition(",")[0]):
        return Maths("word", text)
    letter = Maths("name", text[:1])
    return Maths("index", parts=(letter, Maths("word", text[1:].lstrip(",")))) if text[1:] else letter


def _amount(quantity: Quantity, language: Language) -> _Set:
    text = formulas.amount(quantity, language)
    binding = _COMPARISON if text.startswith("−") else _FRACTION if quantity.unit else _ATOM
    if found := re.fullmatch(r"(−?[\d.,]+)e(−?\d+)( .*)?", text):
        power = _raised([Maths("number", f"{found[1]}×10")], Maths("number", found[2]))
        unit = [Maths("word", found[3].replace(" ", "\u00a0"))] if found[3] else []
        return _Set([_row([*power, *unit])], min(binding, _FRACTION))
    return _Set([Maths("number", text.replace(" ", "\u00a0"))], binding)


def _root(nodes: list[Maths], degree: int) -> _Set:
    if _width(nodes) > _WIDEST:
        return _Set(_raised(_fenced(nodes), Maths("number", f"1/{degree}")), _POWER)
    return _Set([Maths("root", "" if degree == 2 else str(degree), (_row(nodes),))], _POWER)


def _joined(groups: Iterable[Sequence[Maths]], separator: Maths) -> list[Maths]:
    return [node for group in groups for node in (separator, *group)][1:]


def _set(term: Term, language: Language, numbers: bool) -> _Set:
    if isinstance(term, Quantity):
        if term.symbol == "pi" or (term.symbol and not numbers):
            return _Set([symbol(term.symbol, language)], _FRACTION if "_over_" in term.symbol else _ATOM)
        return _amount(term, language)
    operator, operands = term.operator, [_set(each, language, numbers) for each in term.operands]
    first, last = operands[0], operands[-1]
    if operator == "/":
        if max(_width(first.nodes), _width(last.nodes)) > _WIDEST:
            return _Set([*first.within(_PRODUCT), Maths("sign", "/"), *last.within(_FRACTION)], _SUM)
        return _Set([Maths("fraction", parts=(_row(first.nodes), _row(last.nodes)))], _FRACTION)
    if operator == "**":
        return _Set(_raised(first.within(_ATOM), _row(last.nodes)), _POWER)
    if operator in _SIGNS:
        binding = _BINDING.get(operator, _COMPARISON)
        sign = Maths("sign", "×" if operator == "*" and numbers else _SIGNS[operator])
        return _Set([*first.within(binding), sign, *last.within(binding + (operator == "-"))], binding)
    if operator == "neg":
        return _Set([Maths("word", "−"), *first.within(_PRODUCT)], _COMPARISON)
    if operator == "abs":
        return _Set(_fenced(first.nodes, "||"), _ATOM)
    if operator in ("sqrt", "cbrt"):
        return _root(first.nodes, 2 if operator == "sqrt" else 3)
    if operator == "hypot":
        squares = (_raised(each.within(_ATOM), Maths("number", "2")) for each in operands)
        return _root(_joined(squares, Maths("sign", "+")), 2)
    separator = Maths("sign", ";") if language.code == "fr" else Maths("word", ",\u00a0")
    return _Set([Maths("word", operator), *_fenced(_joined((each.nodes for each in operands), separator))], _ATOM)


def _pieces(nodes: Sequence[Maths]) -> list[Maths]:
    """A piece starts at each sign."""
    pieces: list[list[Maths]] = []
    for node in nodes:
        if node.kind == "sign" or not pieces:
            pieces.append([])
        pieces[-1].append(node)
    return [_row(piece) for piece in pieces]


def equation(step: Step, aside: str, language: Language) -> Equation:
    """The symbol, the formula, its numbers and the result, each once."""
    forms = [_set(step.formula, language, numbers).nodes for numbers in (False, True) if step.formula]
    sides = [[symbol(step.result.symbol, language)], *forms, _amount(step.result, language).nodes]
    nodes = _joined(dict.fromkeys(map(tuple, sides)), Maths("sign", "="))
    share = (_width(nodes) + 0.7 * len(aside) + 4) / _LINE
    return Equation(_pieces(nodes), aside, 2 if share < 1 / 3 else 3 if share < 1 / 2 else 6)


def working(equations: Iterable[Equation]) -> Working:
    """In order, with short ones sharing a line."""
    rows: list[list[Equation]] = []
    for each in equations:
        if not rows or sum(other.sixths for other in rows[-1]) + each.sixths > 6:
            rows.append([])
        rows[-1].append(each)
    return Working([[*row[:-1], row[-1]._replace(sixths=6 - sum(each.sixths for each in row[:-1]))] for row in rows])
