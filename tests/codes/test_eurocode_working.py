"""The Eurocodes' working, against closed forms; and a national annex as data."""

from math import sqrt

import pytest

from steelcli.codes.ec3 import annex_a, annex_b, ltb
from steelcli.equations.recording import recording
from steelcli.equations.worked import steps_of
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.pattern import recognise
from steelcli.reports import formulas
from steelcli.reports.language import language
from steelcli.rules.eurocode import combined, stability
from steelcli.rules.eurocode.annexes import ANNEXES
from steelcli.rules.eurocode.curve_choice import curves
from steelcli.rules.prestandard import interaction
from steelcli.sections.catalogue import find
from tests.support import member

REVERSED = recognise(Diagram.straight(4000.0, 80e6, -20e6))  # ψ = −0.25


def shown(value):
    return formulas.whole(steps_of([value]), language("en"))


def test_a_strut_says_which_curve_and_why():
    with recording():
        _, minor = curves(find("IPE 300"), high_strength=False, cold="c", angle="b")
        text = shown(stability.strut(1, 1000.0, 235.0, 235e3, minor).chi)
    assert "curve = b [rolled I-section, as h/b = 2 > 1.2" in text
    assert "0.5·(1 + 0.34·(1 − 0.2) + 1²) = 1.136" in text
    assert f"= {1 / (1.136 + sqrt(1.136**2 - 1)):.3f}" in text


def test_a_moment_factor_names_its_row():
    with recording():
        assert shown(annex_b.equivalent_moment_factor(REVERSED, "Cmy")).endswith("= 0.5 [linear moment diagram]")
        assert shown(interaction.equivalent_moment_factor(REVERSED)).endswith("= 1.975 [linear moment diagram]")


def test_the_french_bound_on_the_moment_factor_is_named():
    with recording():
        text = shown(annex_a.basic_moment_factor([REVERSED], 0, 8e7, 100e3, 1000e3, sways=False, bounded=True))
    assert text.startswith("Cmy,0 = 1 − N/Ncr = ")
    assert text.endswith("= 0.9 [the least that the national annex allows]")


def test_the_modification_factor_shows_kc():
    with recording():
        steps = shown(ltb.modification_factor(0.8, ltb.correction_factor(1.5625, 0.0))).split("; ")
    assert [(step.split(" = ")[0], step.split(" = ")[-1]) for step in steps] == [("kc", "0.8"), ("f", "0.9")]


def test_the_axial_force_shows_only_the_moment_that_is_asked_for():
    with recording():
        text = shown(combined.i_section(0.6, combined.Resistances(1e6, 100e6, 20e6, 5000.0), 150.0, 10.0).MN_y)
    assert text.endswith("= 100 kNm·min(1, (1 − 0.6)/(1 − 0.5·0.4)) = 50 kNm")
    assert "MN,z" not in text


@pytest.mark.parametrize("name", ANNEXES)
def test_an_annex_is_applied_as_its_record_says(name):
    """S355 at 19 mm: 355 MPa by Table 3.1, and 345 MPa by the product standard."""
    annex, forces = ANNEXES[name], "forces: [{compression: 100 kN, major: {udl: 10 kN/m}}]"
    result = member(f"section: IPE 600, grade: S355, length: 5 m, {forces}", annex=name)
    assert result.value("ltb", "fy") == (345 if annex.product_strengths else 355)
    assert result.value("ltb", "gamma_M1") == annex.gamma_M1
    assert result["interaction.major"]["clause"].endswith(f"Annex {annex.interaction}")
