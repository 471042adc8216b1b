"""The numerical tables and examples of CM66, Additif 80 and CCM97."""

import csv
from math import pi, sqrt
from pathlib import Path

import pytest

from steelcli.codes.add80 import resistance, stability
from steelcli.reading.format.items import stress_area
from steelcli.rules.curves import IMPERFECTION, reduction_factor
from steelcli.rules.french import dutheil
from steelcli.rules.lengths import distribution_factor, fixity_factor
from steelcli.sections.catalogue import family, find
from tests.support import member


def rows(name):
    with open(Path(__file__).parent.parent / "data" / name) as stream:
        return list(csv.reader(stream))[1:]


def test_the_table_of_chi():
    for slenderness, *printed in rows("ccm97_chi.csv"):
        computed = [reduction_factor(float(slenderness), IMPERFECTION[curve]) for curve in "abcd"]
        assert computed == pytest.approx([float(cell) for cell in printed], abs=6e-5)


def test_tableaux_a_b_and_c_of_k0():
    """The tables are the measured curves; the formula, which 5.31 allows instead, is within 3.6 % of them."""
    table = rows("additif80_k0.csv")
    assert len(table) == 78
    for name, start, *cells in table:
        for step, cell in enumerate(cells):
            slenderness = float(start) + step / 100
            # Tableau A prints 1.20 at 0.80, between 1.25 and 1.26.
            printed = 1.25 if (name, start, step) == ("A", "0.8", 0) else float(cell)
            assert stability.buckling_factor(slenderness, name) == pytest.approx(printed, rel=0.036)


@pytest.mark.parametrize("slenderness", [10, 45, 85, 150, 250])
def test_dutheils_k_brings_the_bowed_strut_to_yield(slenderness):
    """At σ = σe/k, the extreme fibre's σ·(σk − σ)/(σk − 1.3·σ) is σe."""
    euler = pi**2 * 210_000 / slenderness**2
    sigma = 235 / dutheil.buckling_factor(235 / euler)
    assert sigma * (euler - sigma) / (euler - 1.3 * sigma) == pytest.approx(235)
    assert sigma * dutheil.compression_factor(euler / sigma) == pytest.approx(235)


@pytest.mark.parametrize(("fy", "first", "last"), [(235, 260, 300), (355, 140, 360)])
def test_tableau_iii_of_flanges_that_are_too_wide(fy, first, last):
    def too_wide(section):
        plates = stability.plate_limits(section, fy, 0.0, [(1,), ()])
        return any(plate.number > 1 for plate in plates if "flange" in plate.plate.template)

    found = [int(section.name[4:]) for section in family("HEA") if too_wide(section)]
    assert found == list(range(first, last + 1, 20))


@pytest.mark.parametrize(
    ("name", "fy", "printed"),
    [
        ("IPE 400", 235, 0.28),
        ("IPE 600", 235, 0.27),
        ("IPE 300", 355, 0.22),
        ("HEA 1000", 235, 0.14),
        ("HEB 800", 355, 0.18),
    ],
)
def test_tableau_iv_of_the_compression_that_a_web_allows(name, fy, printed):
    section = find(name)

    def web_holds(n):
        return stability.plate_limits(section, fy, n * section.A * fy, [(1,), ()])[0].number == 1

    assert web_holds(printed - 0.015)
    assert not web_holds(printed + 0.015)


def test_tableau_vii_of_stress_areas():
    printed = {12: 84.3, 14: 115, 16: 157, 18: 192, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561}
    assert {size: stress_area(size) for size in printed} == pytest.approx(printed, abs=0.51)


@pytest.mark.parametrize("n", [0.1, 0.3, 0.6, 0.9])
def test_the_short_forms_for_ipe_are_near_the_general_ones(n):
    section = find("IPE 80")
    assert resistance.under_axial_force(section, 0, n) == pytest.approx(min(1, 1.22 * (1 - n)), abs=0.012)
    assert resistance.under_axial_force(section, 1, n) == pytest.approx(1 - (max(0, n - 0.36) / 0.64) ** 2, abs=0.012)
    assert resistance.under_shear(find("IPE 300"), 0, 0.1, 0.9) == pytest.approx(1.36 - 0.54 - 0.012, abs=0.02)


@pytest.mark.parametrize("K", [0.1, 0.5, 0.9])
def test_the_special_cases_of_the_k_formulas(K):
    """The general braced formula is misprinted in one source, with KA·KA for KA·KB; these cases tell."""
    assert fixity_factor(K, 0, False) == pytest.approx((3 - 1.6 * K) / (3 - K))
    assert fixity_factor(K, 1, False) == pytest.approx((0.7 - 0.38 * K) / (1 - 0.36 * K))
    assert fixity_factor(K, K, False) == pytest.approx((1 - 0.6 * K) / (1 - 0.2 * K))
    assert fixity_factor(K, 0.05, False) == pytest.approx((2.96 - 1.58 * K) / (2.99 - K), rel=0.002)
    assert fixity_factor(K, 0, True) == pytest.approx(sqrt((1.6 + 2.4 * K) / K))
    assert fixity_factor(K, 1, True) == pytest.approx(sqrt((4 + 3.5 * K) / (1 + 6.5 * K)))
    assert fixity_factor(K, K, True) == pytest.approx(sqrt((0.8 + 0.2 * K) / K))


@pytest.mark.parametrize(
    ("fixities", "sway", "euler"),
    [((0, 0), False, 1), ((1, 1), False, 0.5), ((1, 0), False, 0.699), ((1, 1), True, 1), ((1, 0), True, 2)],
)
def test_both_methods_give_eulers_cases(fixities, sway, euler):
    assert distribution_factor(*fixities, sway) == pytest.approx(euler, abs=0.002)
    assert fixity_factor(*fixities, sway) == pytest.approx(euler, abs=0.002)


HEA_340 = "section: HEA 340, grade: S235, length: 9 m"


def test_example_iv_1():
    """Under CM66 it prints k = 1.247 and 2516 kN, but its own formula with its own σk = 284.6 MPa gives 1.535."""
    column = f"{HEA_340}, buckling: {{minor: 6.364 m}}, forces: [{{compression: 1000 kN}}]"
    ccm97, cm66 = member(column, code="ccm97"), member(column, code="cm66")
    assert (ccm97.value("buckling.major", "chi"), ccm97.value("buckling.minor", "chi")) == pytest.approx(
        (0.803, 0.594), abs=0.001
    )
    assert ccm97.resistance("buckling.minor") == pytest.approx(1694.1, rel=0.002)
    assert (cm66.value("buckling.minor", "k"), cm66.resistance("buckling.minor")) == pytest.approx(
        (1.535, 2044), rel=0.001
    )


def test_example_iv_2():
    """It leaves out lateral-torsional buckling, which brings CCM97 to 1.00.

    Under CM66 it prints σf = 12.065 for 120.65 MPa, and takes kf from the weak axis, about which nothing bends.
    """
    column = f"{HEA_340}, forces: [{{compression: 400 kN, major: {{udl: 20 kN/m, level: centre}}}}]"
    ccm97, cm66 = member(column, code="ccm97"), member(column, code="cm66")
    assert (ccm97.value("interaction.flexural", "mu_y"), ccm97.value("interaction.flexural", "ky")) == pytest.approx(
        (-0.828, 1.131), abs=0.002
    )
    assert (ccm97.ratio("interaction.flexural"), ccm97.ratio("interaction.ltb")) == pytest.approx(
        (0.934, 1.00), abs=0.003
    )
    values = cm66["interaction"]["values"]
    assert (values["mu"], values["k1"], values["sigma_fx"]) == pytest.approx((4.746, 1.087, 120.65), rel=0.003)
    mu = pi**2 * 210_000 / 62.5**2 / 29.96
    assert values["kfx"] == pytest.approx((mu + 0.03) / (mu - 1.3), rel=0.001)
