from math import pi

import pytest

from steelcli.model.result import Refusal
from steelcli.sections import catalogue
from steelcli.sections.adaptation import moment_for_residual_strain
from steelcli.sections.closed_shapes import flat, round_bar
from steelcli.sections.grades import find_grade
from steelcli.sections.open_shapes import welded_i
from steelcli.sections.properties import Drawing, finish
from tests.support import CODES, member, report


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("HEA 340", ["HE340A", "he 340 a", "HEA-340", "HE-A 340"]),
        ("IPE A 300", ["IPE 300 A", "ipea300"]),
        ("L 80x80x8", ["L 80x8", "l80*80*8", "L 80×80×8.0"]),
        ("UB 457x191x67", ["UB 457×191×67", "457x191x67 UB", "457x191 UB 67", "UKB 457x191x67"]),
        ("SHS 100x100x5 hot", ["SHS 100x5 hot", "shs100x100x5 Hot-finished", "RHS 100x100x5 hot"]),
        ("CHS 48.3x3.2 cold", ["CHS 48,3x3,2", "CHS 48.3 x 3.20 cold"]),
    ],
)
def test_spellings(name, spellings):
    assert {catalogue.find(each).name for each in spellings} == {name}


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("HEA 250", "HEA 260 or HEA 240"),
        ("IPE 300 hot", "only a tube"),
        ("CHS 50x30", "too thick"),
        ("RHS 100x200x5", "larger side first"),
        ("SHS 100", "SHS 100x5"),
        ("W 12", "families"),
    ],
)
def test_a_wrong_name_gets_advice(typed, advice):
    with pytest.raises(Refusal, match=advice):
        catalogue.find(typed)


@pytest.mark.parametrize(
    ("typed", "fy"), [("s355j2+N", 355), ("E 24", 235), ("E26", 255), ("E30", 295), ("Fe510", 355)]
)
def test_grades(typed, fy):
    assert find_grade(typed).design[0].fy == fy


def test_a_family_is_its_series_alone_and_lightest_first():
    names = [section.name for section in catalogue.family("HEA")]
    assert names[:2] == ["HEA 100", "HEA 120"]
    assert len(names) == 24
    assert {section.process for section in catalogue.family("SHS hot")} == {"hot"}


def test_plastic_moduli_of_additif_80_tableau_ii():
    h, b, a, e = 400, 200, 10, 20
    section = welded_i((h - 2 * e, a), (b, e), (b, e))
    assert flat((h, b)).Wpl[0] == pytest.approx(b * h**2 / 4)
    assert section.Wpl == pytest.approx((a * h**2 / 4 + (b - a) * (h - e) * e, e * b**2 / 2 + (h - 2 * e) * a**2 / 4))


def test_plastic_modulus_of_a_tee():
    """Tableau II's formula for it is garbled. With equal areas in flange and stem, the axis is at their junction."""
    outline = ((-5, 0), (5, 0), (5, 100), (50, 100), (50, 110), (-50, 110), (-50, 100), (-5, 100))
    tee = finish("", Drawing("tee", "rolled", {}, 10, (outline,), 1.0, (1.0, 1.0), symmetric=(False, True)))
    assert tee.Wpl[0] == pytest.approx(1000 * 5 + 1000 * 50)


def test_plastic_adaptation_gives_the_figures_of_cm66():
    diamond = finish("", Drawing("flat", "rolled", {}, 1, (((50, 0), (0, 50), (-50, 0), (0, -50)),), 1.0, (1.0, 1.0)))
    printed = [
        (flat((100, 10)), 0, 1.185),
        (round_bar(20), 0, 1.27),
        (diamond, 0, 1.38),
        (catalogue.find("CHS 2000x0.5"), 0, 1.093),
        (catalogue.find("IPE 300"), 1, 1.185),  # printed for IPE and HE without saying that it is their weak axis
        (catalogue.find("UPN 200"), 1, 1.25),
    ]
    for section, axis, psi in printed:
        assert moment_for_residual_strain(section, axis, 0.075) == pytest.approx(psi, abs=0.005)


def test_a_round_bar_has_its_closed_forms():
    bar = round_bar(20)
    assert (bar.A, bar.I[0], bar.Wpl[0]) == pytest.approx((pi * 100, pi * 20**4 / 64, 20**3 / 6), rel=1e-5)


@pytest.mark.parametrize("code", CODES)
def test_every_catalogue_section_gets_a_verdict(code):
    forces = [{"compression": "10 kN"}, {"major": {"ends": ["1 kNm", "0"]}}, {"minor": {"ends": ["1 kNm", "0"]}}]
    names = [entry.name for file in catalogue.FILES for entry in catalogue.shipped(file).values()]
    defaults = {"grade": {"fy": "355 MPa", "fu": "490 MPa"}, "length": "3 m", "axes": "legs", "forces": forces}
    found = report({"defaults": defaults, "members": [{"name": name, "section": name} for name in names]}, code=code)
    assert found.errors == []
    assert len(found.results) == len(names) == 1534


def test_a_plate_beyond_the_table_asks_for_its_strength():
    found = report("members: [{name: X, section: HD 400x1086, grade: S355, length: 4 m, forces: [{tension: 1 kN}]}]")
    assert "fy:" in found.errors[0]["message"]
    assert (
        member("section: HD 400x1086, grade: S355, length: 4 m, forces: [{tension: 1 kN}]", annex="fr").value(
            "section.tension", "fy"
        )
        == 295
    )
