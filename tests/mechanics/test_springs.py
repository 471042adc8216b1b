"""Elastic restraints, and the critical forces that an analysis gives."""

from math import pi, sqrt

import pytest

from tests.support import CODES, member

E, G = 210_000, 81_000
Iy, Iz, It, Iw, A, a = 8356e4, 603.8e4, 20.12e4, 125.9e9, 5381, 150
IPE = "section: IPE 300, grade: S235, length: 10 m"
HOGGING = "forces: [{major: {ends: [-10 kNm, -10 kNm]}}]"


def on_sheeting(S, k):
    """The lowest root of the 2 × 2 determinant for n half waves, under a uniform hogging moment."""
    found = []
    for n in range(1, 40):
        w = (n * pi / 10_000) ** 2
        sideways, twist = E * Iz * w + S, E * Iw * w + G * It + k / w + S * a**2
        found.append(sqrt(sideways * twist) - S * a)
    return min(found) / 1e6


@pytest.mark.parametrize(("S", "k"), [(2000, 5), (100, 0.5), (5000, 300)])
def test_sheeting_has_its_closed_form(S, k):
    sheeting = f"{{along: all, holds: top, shear-stiffness: {S} kN, rotation-stiffness: {k} kNm/m}}"
    found = member(f"{IPE}, restraints: [{sheeting}], {HOGGING}").value("ltb", "Mcr")
    assert found == pytest.approx(on_sheeting(1e3 * S, 1e3 * k), rel=2e-3)


@pytest.mark.parametrize(
    ("rigid", "stiffness"),
    [
        ("along: all, holds: top", "shear-stiffness: 1e9 kN"),
        ("at: [3 m, 7 m], holds: bottom", "stiffness: 1e9 kN/m"),
        ("every: 2.5 m, holds: section", "stiffness: 1e9 kN/m"),
    ],
)
def test_a_very_stiff_spring_is_a_rigid_restraint(rigid, stiffness):
    forces = "buckling: {minor: analysis}, forces: [{compression: 50 kN, major: {udl: -2 kN/m}}]"
    held, sprung = (member(f"{IPE}, restraints: [{{{text}}}], {forces}") for text in (rigid, f"{rigid}, {stiffness}"))
    assert sprung.value("ltb", "Mcr") == pytest.approx(held.value("ltb", "Mcr"), rel=2e-3)
    assert sprung.value("buckling.torsional", "Ncr") == pytest.approx(held.value("buckling.torsional", "Ncr"), rel=2e-3)


@pytest.mark.parametrize(("share", "factor"), [(1.0, 4.0), (3.0, 4.0), (0.5, 2.571)])
def test_a_central_spring_braces_a_strut_from_timoshenkos_stiffness(share, factor):
    """Full bracing needs 16·Pe/L. Below it, P solves k·L/P = 4·u/(u − tan u), with u = π/2·√(P/Pe)."""
    Pe = pi**2 * E * Iz / 10_000**2
    spring = f"{{at: L/2, holds: centre, stiffness: {share * 16 * Pe / 10_000} kN/m}}"
    result = member(f"{IPE}, restraints: [{spring}], buckling: {{minor: analysis}}, forces: [{{compression: 50 kN}}]")
    assert result.value("buckling.minor", "Ncr") == pytest.approx(factor * Pe / 1e3, rel=3e-3)


def test_the_analysis_finds_the_twist_about_a_held_flange():
    held = "restraints: [{along: all, holds: top}], buckling: {minor: analysis}"
    result = member(f"{IPE}, {held}, forces: [{{compression: 50 kN}}]")
    twisting = (G * It + pi**2 * E * (Iw + Iz * a**2) / 10_000**2) / ((Iy + Iz) / A + a**2)
    assert result.value("buckling.torsional", "Ncr") == pytest.approx(twisting / 1e3, rel=2e-3)
    assert not result.has("buckling.minor")


@pytest.mark.parametrize("code", CODES)
def test_the_analysis_of_a_bare_member_is_its_length(code):
    forces = "forces: [{compression: 50 kN, major: {udl: 1 kN/m}}]"
    typed, analysed = (
        member(f"{IPE}, buckling: {{minor: {minor}}}, {forces}", code=code) for minor in ("L", "analysis")
    )
    assert analysed["utilisation"] == pytest.approx(typed["utilisation"], rel=1e-4)
