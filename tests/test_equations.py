"""The working is made from the code that ran."""

import ast
import importlib
import pkgutil
from math import pi, sqrt
from typing import NamedTuple

import pytest

import steelcli
from steelcli.equations import EQUATIONS, Area, Force, Inertia, Length, Stress, equation, noted, remembered
from steelcli.equations.recording import recording
from steelcli.equations.source import FUNCTIONS, source_of
from steelcli.equations.worked import steps_of
from steelcli.model.phrase import say
from steelcli.model.steel import E
from steelcli.reports import formulas
from steelcli.reports.language import language

for module in pkgutil.walk_packages(steelcli.__path__, "steelcli."):
    if module.name.split(".")[1] in ("codes", "rules", "mechanics", "checking"):
        importlib.import_module(module.name)
OF_THE_PRODUCT = [each for each in EQUATIONS if each.__module__.startswith("steelcli")]


class Bar(NamedTuple):
    A: Area
    fy: Stress


@equation("1")
def euler(I: Inertia, L: Length) -> Force:
    Ncr: Force = pi**2 * E * I / L**2
    return Ncr


@equation("2")
def reduction(lambda_: float, alpha: float = 0.34) -> float:
    if lambda_ <= 0.2:
        chi = 1.0
        return chi
    Phi = 0.5 * (1 + alpha * (lambda_ - 0.2) + lambda_**2)
    chi = min(1, 1 / (Phi + sqrt(Phi**2 - lambda_**2)))
    return chi


@equation("3")
def resistance(bar: Bar, Ncr: Force) -> Force:
    lambda_z = sqrt(bar.A * bar.fy / Ncr)
    chi_z = reduction(lambda_z)
    Nb_Rd: Force = chi_z * bar.A * bar.fy
    return Nb_Rd


def shown(value, code="en"):
    return formulas.whole(steps_of([value]), language(code))


def test_a_step_shows_its_formula_its_numbers_and_its_result():
    with recording():
        assert shown(reduction(0.953)).split("; ") == [
            "Φ = 0.5·(1 + α·(λ − 0.2) + λ²) = 0.5·(1 + 0.34·(0.953 − 0.2) + 0.953²) = 1.082 [as λ = 0.953 > 0.2]",
            "χ = min(1, 1/(Φ + √(Φ² − λ²))) = min(1, 1/(1.082 + √(1.082² − 0.953²))) = 0.6271",
        ]


def test_only_the_branch_that_was_taken_is_shown():
    with recording():
        assert shown(reduction(0.1)) == "χ = 1 [as λ = 0.1 ≤ 0.2]"


def test_units_notes_and_names_follow_a_figure_from_one_equation_to_the_next():
    with recording():
        length = noted(6000.0, "L", say("as given"), Length)
        steps = shown(resistance(Bar(5000.0, 235.0), euler(6e6, length))).split("; ")
    assert steps[:2] == [
        "L = 6000 mm [as given]",
        "Ncr = π²·E·I/L² = π²·210000 MPa·6000000 mm⁴/(6000 mm)² = 345.4 kN",
    ]
    assert [step.split(" = ")[0] for step in steps[2:]] == ["λz", "Φ", "χz", "Nb,Rd"]
    assert steps[3].startswith("Φ = 0.5·(1 + α·(λz − 0.2) + λz²)")


def test_french_has_decimal_commas():
    with recording():
        assert "min(1; 1/(1,082 + " in shown(reduction(0.953), "fr")


def test_what_two_checks_share_is_shown_once():
    with recording():
        first, second = (steps_of([resistance(Bar(area, 235.0), euler(6e6, 6000.0))]) for area in (5000.0, 4000.0))
    workings = formulas.Workings()
    assert len(workings.of("first", first).steps) == 5
    steps, borrowed = workings.of("second", second)
    assert len(steps) == 4
    assert [each.symbol for each in borrowed["first"]] == ["Ncr"]


def test_a_recording_changes_no_number_and_leaves_nothing_behind():
    cached, code = remembered(lambda: reduction(0.7)), reduction.__code__
    plain = cached()
    with recording():
        assert cached() == plain
        assert steps_of([2 * cached() - 1])
    assert type(cached()) is float
    assert reduction.__code__ is code


@pytest.mark.parametrize("function", OF_THE_PRODUCT, ids=lambda each: f"{each.__module__}.{each.__name__}")
def test_every_branch_of_an_equation_can_be_shown(function):
    """Also those that no example takes."""
    assert EQUATIONS[function].clause or function.__module__.startswith("steelcli.mechanics") or function.__doc__
    assert not function.__closure__
    for node in (node for statement in source_of(function).body for node in ast.walk(statement)):
        if isinstance(node, ast.stmt):
            assert isinstance(node, ast.Assign | ast.AnnAssign | ast.If | ast.Return), ast.unparse(node)
        if isinstance(node, ast.Return):
            assert not [each for each in ast.walk(node) if isinstance(each, ast.BinOp)], ast.unparse(node)
        if isinstance(node, ast.Assign | ast.AnnAssign) and node.value:
            assert not isinstance(node.value, ast.Tuple | ast.Compare | ast.BoolOp), ast.unparse(node)
            for call in (each for each in ast.walk(node.value) if isinstance(each, ast.Call)):
                name = ast.unparse(call.func)
                assert name in FUNCTIONS or eval(name, function.__globals__) in EQUATIONS, name
                # An argument's arithmetic would not be shown.
                assert name in FUNCTIONS or not [each for each in call.args if isinstance(each, ast.BinOp)], name
