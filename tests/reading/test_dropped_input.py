"""Input that could be dropped or misread is used, refused or pointed out."""

import pytest

from steelcli.model.result import Refusal
from steelcli.reading.quantities import quantity
from steelcli.reading.units import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS
from tests.support import Checked, member, report

BEAM = "section: IPE 300, grade: S235, length: 4 m"
BENT = "forces: [{major: {udl: 3 kN/m}}]"
LOADS = "loads: {G: {kind: permanent, major: {udl: 8 kN/m}}, W: {kind: wind, major: {udl: -2 kN/m}}}"


def under_defaults(defaults, own):
    found = report(f"defaults: {{{defaults}}}\nmembers: [{{name: X, {BEAM}, {own}}}]")
    assert found.errors == []
    return Checked(found.results[0])


@pytest.mark.parametrize(
    ("own", "status"),
    [
        (BENT, "not-verified"),
        (f"{BENT}, {LOADS}", "not-verified"),
        (f"{BENT}, slope: 0", "pass"),
        (LOADS, "pass"),
        ("forces: [{compression: 9 kN}]", "pass"),
    ],
)
def test_a_slope_in_defaults_does_not_split_factored_forces(own, status):
    assert under_defaults("slope: 25 deg", own)["status"] == status


@pytest.mark.parametrize("default", ["deflection: L/250", "combinations: [1.35 G]"])
def test_a_default_that_needs_loads_is_said_to_be_unused(default):
    assert under_defaults(default, BENT).assumes(f"The key {default.partition(':')[0]} of defaults is unused")


def with_combinations(text):
    lines = ["members:", "  - name: X", *(f"    {key}" for key in (*BEAM.split(", "), LOADS))]
    return report("\n".join([*lines, f"    combinations:{text}"]))


@pytest.mark.parametrize("text", ["\n      - 1.35 G\n       - G + 1.5 W", " [\n      1.35 G\n      -W + G]"])
def test_a_folded_list_item_is_no_subtraction(text):
    assert [(error["line"], "minus" in error["message"]) for error in with_combinations(text).errors] == [(9, True)]


@pytest.mark.parametrize("text", ["\n      - 1.35 G\n        + 1.5 W", '\n      - "1.35 G\n        - 1.5 W"'])
def test_an_item_may_run_over_two_lines(text):
    assert with_combinations(text).exit_code == 0


@pytest.mark.parametrize(
    ("merges", "force"),
    [("<<: *a, <<: *b", None), ("<<: [*b, *a]", 90), ("<<: *a, <<: *b, forces: [{tension: 5 kN}]", 5)],
)
def test_two_merge_keys_must_agree(merges, force):
    found = report(
        f"members:\n- &a {{name: A, {BEAM}, forces: [{{tension: 10 kN}}]}}\n"
        f"- &b {{name: B, {BEAM}, forces: [{{tension: 90 kN}}]}}\n- {{name: C, {merges}}}"
    )
    if force:
        assert Checked(found.results[2]).demand("section.tension") == force
    else:
        assert "two <<" in found.errors[0]["message"]


@pytest.mark.parametrize(
    ("units", "dimension"),
    [
        ("dN|cN|hN|GN|dyn|ton_force|pond|ozf", FORCE),
        ("dNm|dN.m|J|kJ|Wh|cal|kN.dam", MOMENT),
        ("dN/m|cN/mm|kN/hm", LINE_LOAD),
        ("dN/mm2|hPa|atm|torr|mbar", STRESS),
        ("mil|hm|dam|pt|th|rd|mi|hand", LENGTH),
    ],
)
def test_a_unit_that_no_engineer_writes_is_a_slip(units, dimension):
    for unit in units.split("|"):
        with pytest.raises(Refusal):
            quantity(f"0.001 {unit}", dimension)


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("2 metres", LENGTH, 2000),
        ("2 inches", LENGTH, 50.8),
        ("2 feet", LENGTH, 609.6),
        ("2 kilonewtons", FORCE, 2000),
        ("2 kilonewton meter", MOMENT, 2e6),
        ("2 decanewton/meter", LINE_LOAD, 0.02),
        ("2400 bar", STRESS, 240),
    ],
)
def test_units_in_full(text, dimension, value):
    assert quantity(text, dimension) == pytest.approx(value)


@pytest.mark.parametrize("code", ["ccm97", "env3"])
@pytest.mark.parametrize(("kind", "unused"), [("accidental", False), ("seismic", False), ("wind", True)])
def test_a_category_counts_in_an_accident(code, kind, unused):
    loads = f"Q: {{kind: imposed, category: B, tension: 9 kN}}, A: {{kind: {kind}, tension: 9 kN}}"
    assert member(f"{BEAM}, loads: {{{loads}}}", code=code).assumes("category of a load is unused") == unused
