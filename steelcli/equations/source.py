"""An equation's source, and what may stand in it."""

import ast
import inspect
import operator
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

FUNCTIONS = ("sqrt", "cbrt", "min", "max", "abs", "hypot", "sin", "cos", "tan", "ratio", "float")
ARITHMETIC: Mapping[type, tuple[str, Callable[[Any, Any], Any]]] = {
    ast.Add: ("+", operator.add),
    ast.Sub: ("-", operator.sub),
    ast.Mult: ("*", operator.mul),
    ast.Div: ("/", operator.truediv),
    ast.Pow: ("**", operator.pow),
}


class Comparison(NamedTuple):
    holds: Callable[[Any, Any], bool]
    if_true: str
    if_false: str


COMPARISONS: Mapping[type, Comparison] = {
    ast.Lt: Comparison(operator.lt, "<", ">="),
    ast.LtE: Comparison(operator.le, "<=", ">"),
    ast.Gt: Comparison(operator.gt, ">", "<="),
    ast.GtE: Comparison(operator.ge, ">=", "<"),
}
CONSTANTS = {"E": ("E", "MPa"), "G": ("G", "MPa"), "POISSON": ("nu", ""), "pi": ("pi", "")}  # symbol and unit


class Source(NamedTuple):
    signature: inspect.Signature
    body: list[ast.stmt]
    units: Mapping[str, str]  # by name


def unit_of(annotation: object) -> str:
    """Of `Force`, or of `Force | None`."""
    for option in (annotation, *getattr(annotation, "__args__", ())):
        if metadata := getattr(option, "__metadata__", None):
            return str(metadata[0])
    return ""


@cache
def source_of(function: Callable[..., Any]) -> Source:
    definition = ast.parse(inspect.getsource(function)).body[0]
    assert isinstance(definition, ast.FunctionDef)
    signature = inspect.signature(function)
    units = {name: unit_of(parameter.annotation) for name, parameter in signature.parameters.items()}
    for node in ast.walk(definition):
        if isinstance(node, ast.AnnAssign):
            units[ast.unparse(node.target)] = unit_of(function.__globals__.get(ast.unparse(node.annotation)))
    return Source(signature, definition.body[bool(ast.get_docstring(definition)) :], units)
