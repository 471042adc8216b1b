"""One call of an equation, evaluated from its source so that every step is kept."""

import ast
import builtins
from collections import ChainMap
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from types import CodeType
from typing import Any, NamedTuple

from steelcli.equations import EQUATIONS
from steelcli.equations.source import ARITHMETIC, COMPARISONS, CONSTANTS, FUNCTIONS, source_of, unit_of
from steelcli.equations.worked import steps_of, worked
from steelcli.model.working import Operation, Quantity, Step, Term

Keep = Callable[[Step], Step]  # gives the recording's own copy of a step


class Evaluated(NamedTuple):
    value: Any
    term: Term


@cache
def _compiled(node: ast.expr) -> CodeType:
    return compile(ast.Expression(node), "<equation>", "eval")


def _plain(value: Any) -> Any:
    return str(value) if isinstance(value, str) else float(value) if isinstance(value, float) else value


class Evaluation:
    def __init__(self, function: Callable[..., Any], keep: Keep, *arguments: object, **named: object) -> None:
        self._source, self._citation, self._keep = source_of(function), EQUATIONS[function], keep
        bound = self._source.signature.bind(*arguments, **named)
        bound.apply_defaults()
        self._locals, self._globals = dict(bound.arguments), function.__globals__
        self._names = ChainMap(self._locals, self._globals, vars(builtins))
        self._conditions: list[Operation] = []  # these two gather for the next step
        self._needs: dict[Step, str] = {}
        self._about = self._citation.about  # said once, with the first step

    def result(self) -> Any:
        returned = self._run(self._source.body)
        assert returned, "an equation returns its result"
        return self._as_python(returned)

    def _as_python(self, node: ast.expr) -> Any:
        """What has no formula to show: a flag, or the names that are returned."""
        return eval(_compiled(node), self._globals, self._locals)

    def _run(self, statements: Iterable[ast.stmt]) -> ast.expr | None:
        """The expression that is returned, once one is."""
        for statement in statements:
            match statement:
                case ast.Return(value=returned):
                    return returned
                case ast.If(test=test, body=body, orelse=other):
                    before = self._conditions.copy(), self._needs.copy()
                    taken = self._holds(test)
                    if not (taken or other or isinstance(body[-1], ast.Return)):
                        self._conditions, self._needs = before  # a special case that does not apply
                    if returned := self._run(body if taken else other):
                        return returned
                case (
                    ast.Assign(targets=[ast.Name(id=name)], value=value)
                    | ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as value)
                ):
                    self._assign(name, value)
                case ast.Assign(targets=[ast.Tuple(elts=targets)], value=ast.Call() as call):
                    self._locals.update(zip(map(ast.unparse, targets), self._called(call), strict=True))
                case ast.AnnAssign(value=None):
                    continue
                case _:
                    raise SyntaxError(f"an equation cannot hold this: {ast.unparse(statement)}")
        return None

    def _assign(self, name: str, node: ast.expr) -> None:
        while isinstance(node, ast.IfExp):
            node = node.body if self._holds(node.test) else node.orelse
        if self._is_equation(node) and len(steps := steps_of([value := self._called(node)])) == 1:
            # Another equation's last step, under this one's name for it.
            step = replace(
                steps[0],
                result=steps[0].result._replace(symbol=name),
                conditions=(*self._conditions, *steps[0].conditions),
                note=steps[0].note or self._about,
                needs=(*steps[0].needs, *self._needed()),
            )
        else:
            value, term = self._evaluated(node)
            if not isinstance(value, float | int | str) or isinstance(value, bool):
                raise SyntaxError(f"{name} is not a figure")
            formula = term if isinstance(term, Operation) or term.symbol not in ("", name) else None
            result = Quantity(name, _plain(value), self._source.units.get(name, ""))
            step = Step(result, formula, tuple(self._conditions), self._citation.clause, self._about, self._needed(), 0)
        self._locals[name] = worked(value, (self._keep(step),))
        self._conditions, self._needs, self._about = [], {}, None

    def _needed(self) -> tuple[tuple[str, Step], ...]:
        return tuple((symbol, step) for step, symbol in self._needs.items())

    def _holds(self, test: ast.expr) -> bool:
        """Keeps the comparisons that settle it."""
        match test:
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return not self._holds(operand)
            case ast.BoolOp(op=op, values=values):
                settling, before = isinstance(op, ast.Or), len(self._conditions)
                for value in values:
                    reached = len(self._conditions)
                    if self._holds(value) == settling:
                        del self._conditions[before:reached]
                        return settling
                return not settling
            case ast.Compare(left=first, ops=ops, comparators=others) if type(ops[0]) in COMPARISONS:
                left, before = self._evaluated(first), len(self._conditions)
                for compared, other in zip(ops, others, strict=True):
                    right, comparison = self._evaluated(other), COMPARISONS[type(compared)]
                    if not comparison.holds(left.value, right.value):
                        self._conditions[before:] = [Operation(comparison.if_false, (left.term, right.term))]
                        return False
                    self._conditions.append(Operation(comparison.if_true, (left.term, right.term)))
                    left = right
                return True
        return bool(self._as_python(test))

    def _is_equation(self, node: ast.expr) -> bool:
        return isinstance(node, ast.Call) and self._as_python(node.func) in EQUATIONS

    def _called(self, call: ast.expr) -> Any:
        assert isinstance(call, ast.Call)
        return self._as_python(call)

    def _quantity(self, symbol: str, value: Any, unit: str) -> Evaluated:
        steps = steps_of([value])
        if len(steps) == 1 and steps[0].result.value == value:
            # A general name, such as λ, gives way to the particular one that the figure came with, such as λLT.
            own = steps[0].result
            symbol = own.symbol if own.symbol.startswith(symbol.rstrip("_")) else symbol
            self._needs.setdefault(steps[0], symbol)
            unit = unit or own.unit
        else:
            self._needs.update((step, step.result.symbol) for step in steps)
        return Evaluated(_plain(value), Quantity(symbol, _plain(value), unit))

    def _evaluated(self, node: ast.expr) -> Evaluated:
        match node:
            case ast.Constant(value=float() | int() | str() as value):
                return Evaluated(value, Quantity("", value))
            case ast.Name(id=name) if name in self._locals:
                return self._quantity(name, self._locals[name], self._source.units.get(name, ""))
            case ast.Name(id=name):
                symbol, unit = CONSTANTS.get(name, ("", ""))
                return Evaluated(self._names[name], Quantity(symbol, self._names[name], unit))
            case ast.Attribute(value=owner, attr=field):
                record = self._as_python(owner)
                unit = unit_of(getattr(type(record), "__annotations__", {}).get(field))
                return self._quantity(field, getattr(record, field), unit)
            case ast.Subscript(slice=key):
                self._needs.update((step, step.result.symbol) for step in steps_of([self._as_python(key)]))
                return self._quantity("", self._as_python(node), "")
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                inner = self._evaluated(operand)
                return Evaluated(-inner.value, Operation("neg", (inner.term,)))
            case ast.BinOp(left=first, op=op, right=second) if type(op) in ARITHMETIC:
                (sign, operation), left, right = ARITHMETIC[type(op)], self._evaluated(first), self._evaluated(second)
                if sign == "+" and right.term == Quantity("", 0):  # a term that a condition left out
                    return left
                return Evaluated(operation(left.value, right.value), Operation(sign, (left.term, right.term)))
            case ast.IfExp(test=test, body=body, orelse=other):
                return self._evaluated(body if self._holds(test) else other)
            case ast.Call() if self._is_equation(node):
                return self._quantity("", self._called(node), "")
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]) if name in FUNCTIONS:
                operands = [self._evaluated(argument) for argument in arguments]
                value, terms = self._names[name](*(each.value for each in operands)), [each.term for each in operands]
                return Evaluated(
                    value, terms[0] if name == "float" else Operation("/" if name == "ratio" else name, tuple(terms))
                )
        raise SyntaxError(f"an equation cannot hold this: {ast.unparse(node)}")
