from math import inf, pi, sin, sqrt

import pytest

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.plane import Plane
from steelcli.mechanics.stability import critical
from steelcli.mechanics.stability.beam import Beam
from steelcli.model.member import Member, Restraint
from steelcli.sections.catalogue import find
from steelcli.sections.grades import find_grade
from tests.mechanics.random_beams import both_mcr, random_beam
from tests.support import member

E, G = 210_000, 81_000
IPE = "section: IPE 300, grade: S235, length: 6 m"


def mcr(text):
    return member(text).value("ltb", "Mcr")


def uniform(length, Iz=603.8e4, It=20.12e4, Iw=125.9e9):
    return pi / length * sqrt(E * Iz * (G * It + pi**2 * E * Iw / length**2)) / 1e6


@pytest.mark.parametrize(
    ("holding", "length"),
    [("", 6000), ("ltb: {ends: [fixed, fixed]},", 3000), ("restraints: [{every: 1.5 m, holds: section}],", 1500)],
)
def test_uniform_moment_has_its_closed_form(holding, length):
    assert mcr(f"{IPE}, {holding} forces: [{{major: {{ends: [9 kNm, 9 kNm]}}}}]") == pytest.approx(
        uniform(length), rel=1e-3
    )


@pytest.mark.parametrize("sign", [1, -1])
def test_unequal_flanges_have_their_closed_form(sign):
    """With the thin-walled Wagner constant, worked out here plate by plate."""
    plates = [(300, 16, 508), (8, 490, 255), (160, 10, 5)]  # width, depth, level
    area = sum(b * d for b, d, _ in plates)
    centroid = sum(b * d * z for b, d, z in plates) / area
    Iy = sum(b * d * (d**2 / 12 + (z - centroid) ** 2) for b, d, z in plates)
    top, web, bottom = (d * b**3 / 12 for b, d, _ in plates)
    polar = sum(b * d * (z - centroid) * (b**2 / 12 + d**2 / 4 + (z - centroid) ** 2) for b, d, z in plates)
    zj = sign * ((508 * top + 5 * bottom) / (top + bottom) - centroid - polar / (2 * Iy))
    Iz, Iw, It = top + web + bottom, top * bottom / (top + bottom) * 503**2, (300 * 16**3 + 490 * 8**3 + 160e3) / 3
    Ncr = pi**2 * E * Iz / 8000**2
    section = "{shape: welded-i, web: 490x8 mm, top: 300x16 mm, bottom: 160x10 mm}"
    found = mcr(
        f"section: {section}, grade: S235, length: 8 m, forces: [{{major: {{ends: [{sign} kNm, {sign} kNm]}}}}]"
    )
    assert found == pytest.approx(Ncr * (sqrt(Iw / Iz + G * It / Ncr + zj**2) + zj) / 1e6, rel=1e-3)


@pytest.mark.parametrize(
    ("loading", "factor"),
    [  # Timoshenko and Gere, Theory of Elastic Stability, chapter 6: Mcr·L/√(E·Iz·G·It) of a narrow rectangle
        ("forces: [{major: {points: [{at: L/2, load: 1 kN}]}}]", 16.94 / 4),
        ("forces: [{major: {udl: 1 kN/m}}]", 28.3 / 8),
        ("supports: cantilever, forces: [{major: {points: [{at: L, load: 1 kN}]}}]", 4.013),
        ("supports: cantilever, forces: [{major: {udl: 1 kN/m}}]", 12.85 / 2),
    ],
)
def test_a_narrow_beam_has_the_classical_loads(loading, factor):
    rigidity = sqrt(E * 200 * 10**3 / 12 * G * 200 * 10**3 * (1 / 3 - 0.21 / 20))
    found = mcr(f"section: {{shape: flat, size: 200x10 mm}}, grade: S235, length: 9 m, level: centre, {loading}")
    assert found == pytest.approx(factor * rigidity / 9000 / 1e6, rel=3e-3)


def test_a_held_tension_flange_has_its_closed_form():
    """Mcr = (G·It + π²·E·(Iw + Iz·a²)/L²)/(2·a), about an axis at a from the shear centre."""
    expected = (G * 20.12e4 + pi**2 * E * (125.9e9 + 603.8e4 * 150**2) / 6000**2) / 300 / 1e6
    found = mcr(f"{IPE}, restraints: [{{along: all, holds: top}}], forces: [{{major: {{ends: [-9 kNm, -9 kNm]}}}}]")
    assert found == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("bending", "c1", "c2"),
    [  # Additif 80, Tableau V, rows 1, 3 and 8. Its rows 2, 4, 6, 9 and 10 do not match mechanics.
        ("udl: 1 kN/m", 1.13, 0.46),
        ("points: [{at: 3 m, load: 1 kN}]", 1.36, 0.55),
        ("ends: [9 kNm, 4.5 kNm]", 1 / sqrt(0.283 * 1.25 + 0.434 * 0.5), 0),
        ("ends: [9 kNm, 0]", 1 / sqrt(0.283), 0),
    ],
)
@pytest.mark.parametrize(("level", "height"), [("top", 150), ("centre", 0), ("bottom", -150)])
def test_the_three_factor_formula(bending, c1, c2, level, height):
    Ncr = pi**2 * E * 603.8e4 / 6000**2
    expected = c1 * Ncr * (sqrt((uniform(6000) * 1e6 / Ncr) ** 2 + (c2 * height) ** 2) - c2 * height) / 1e6
    loading = f"forces: [{{major: {{{bending}, level: {level}}}}}]"
    assert mcr(f"{IPE}, {loading}") == pytest.approx(expected, rel=0.03)
    assert mcr(f"{IPE}, ltb: {{c1: {c1}, c2: {c2}}}, {loading}") == pytest.approx(expected, rel=1e-3)


def test_a_missing_c2_does_not_drop_the_height_of_the_load():
    loading = "forces: [{major: {udl: 1 kN/m}}]"
    assert mcr(f"{IPE}, ltb: {{c1: 1.13}}, {loading}") < mcr(f"{IPE}, {loading}")


def test_two_flanges_held_together_hold_the_section():
    result = member(
        f"{IPE}, restraints: [{{along: all, holds: top}}, {{along: all, holds: bottom}}], "
        f"forces: [{{major: {{udl: -1 kN/m}}}}]"
    )
    assert not result.has("ltb")


@pytest.mark.parametrize("seed", range(120))
def test_within_half_a_per_cent_of_a_fine_mesh(seed):
    beam, plane = random_beam(seed)
    found, converged = both_mcr(beam, plane)
    far_above = 100 * 235 * beam.section.Wpl[0]
    assert min(found, far_above) == pytest.approx(min(converged, far_above), rel=0.005)


def test_many_problems_at_once_give_what_each_does_alone():
    loaded = [(Beam(beam), plane) for beam, plane in map(random_beam, [*range(40), *range(40)])]
    together = critical.critical_moments(loaded)
    assert together == [critical.critical_moment(beam, plane) for beam, plane in loaded]
    assert min(together) < inf


def strut(restraints, section="IPE 400", length=8000.0):
    member = Member("", find(section), find_grade("S235"), length, restraints=tuple(restraints))
    return member.section, critical.critical_force(Beam(member))


@pytest.mark.parametrize("bays", [1, 2, 7, 150])
def test_a_strut_held_at_equal_steps_has_the_lower_of_its_closed_forms(bays):
    section, found = strut([Restraint(1500.0 * step, "section") for step in range(1, bays)], length=1500.0 * bays)
    bending = pi**2 * E * section.I[1] / 1500**2
    twisting = (G * section.It + pi**2 * E * section.Iw / 1500**2) * section.A / sum(section.I)
    assert found == pytest.approx(min(bending, twisting), rel=1e-4)


def test_a_strut_twists_about_a_held_flange():
    """EN 1993-1-1 BB.3.3.1."""
    section, found = strut([Restraint(None, "top")])
    twisting = G * section.It + pi**2 * E * (section.Iw + section.I[1] * 200**2) / 8000**2
    assert found == pytest.approx(twisting / (sum(section.I) / section.A + 200**2), rel=1e-4)


def test_a_tee_couples_bending_with_twist():
    section, found = strut([], "T 100", 2000.0)
    z0, Nz = section.shear_centre[1], pi**2 * E * section.I[1] / 2000**2
    i0_squared = sum(section.I) / section.A + z0**2
    NT, beta = (G * section.It + pi**2 * E * section.Iw / 2000**2) / i0_squared, 1 - z0**2 / i0_squared
    assert found == pytest.approx((Nz + NT - sqrt((Nz + NT) ** 2 - 4 * beta * Nz * NT)) / (2 * beta), rel=1e-4)


@pytest.mark.parametrize("bays", [1, 40])
def test_the_buckled_shape_under_a_uniform_moment_is_a_sine(bays):
    holds = tuple(Restraint(3000.0 * step, "section") for step in range(1, bays))
    beam = Beam(Member("", find("IPE 300"), find_grade("S235"), 3000.0 * bays, restraints=holds))
    xs, top, _ = zip(
        *critical.mode(beam, critical.Loading(Plane(Diagram.straight(3000.0 * bays, 1e6, 1e6))), 320), strict=True
    )
    assert list(map(abs, top)) == pytest.approx([abs(sin(pi * x / 3000)) for x in xs], abs=2e-3)
