"""What the note, the working and the chart say of torsion."""

import json

import pytest

from tests.support import CASES, CODES, cli, member

CASE = CASES / "beams/torsion.yaml"


@pytest.mark.parametrize(
    ("lang", "words"),
    [
        ("en", [">bimoment<", ">twist<", "over the web", "150 mm off the shear centre", "a torque of 2 kNm at 2.25 m"]),
        ("fr", [">bimoment<", ">rotation<", "à 150 mm du centre de cisaillement", "couple de torsion de 2 kNm"]),
    ],
)
def test_the_note_restates_the_torques_and_draws_the_twist(lang, words):
    note = cli("check", CASE, "--format", "html", "--lang", lang).stdout
    assert [each for each in words if each not in note] == []


def test_the_note_draws_the_twist_where_another_combination_governs():
    forces = "[{major: {udl: 20 kN/m}}, {torque: {uniform: 0.1 kNm/m}}]"
    case = f"members: [{{name: X, section: IPE 300, grade: S355, length: 4 m, forces: {forces}}}]"
    assert ">bimoment<" in cli("check", "-", "--format", "html", stdin=case).stdout


@pytest.mark.parametrize("code", CODES)
def test_the_working_is_shown(code):
    shown = cli("check", CASE, "--code", code, "--explain").stdout
    assert "τt = Tt/Wt" in shown
    assert "kα = 1/(1 − My/Mcr)" in shown
    plain, explained = (
        json.loads(cli("check", CASE, "--code", code, "--format", "json", *more).stdout) for more in ((), ["--explain"])
    )
    assert [each["utilisation"] for each in plain["results"]] == [each["utilisation"] for each in explained["results"]]


def test_a_chart_says_that_it_leaves_torsion_out():
    assert "without torsion" in cli("chart", CASE, "--member", "Lintel", "--kind", "interaction", "-o", "-").stdout


def test_the_member_command():
    flags = ["--udl", "5 kN/m", "--offset", "web", "--torque", "0.1 kNm@L/2", "--torque", "0.05 kNm/m"]
    (result,) = json.loads(cli("member", "UPE 200", "S275", "4m", *flags, "--format", "json").stdout)["results"]
    torque = "{uniform: 0.05 kNm/m, points: [{at: 2 m, torque: 0.1 kNm}]}"
    forces = f"[{{major: {{udl: 5 kN/m, offset: web}}, torque: {torque}}}]"
    assert result["checks"] == member(f"section: UPE 200, grade: S275, length: 4 m, forces: {forces}")["checks"]
