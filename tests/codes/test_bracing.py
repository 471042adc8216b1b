"""What holds a member, described in the ways that engineers do, and the factors that depend on it."""

from math import pi, sqrt, tan

import pytest

from steelcli.sections.catalogue import find
from steelcli.sections.open_shapes import welded_i
from tests.support import CODES, member

E, G = 210_000, 81_000
COLUMN = "section: HEA 200, grade: S235, length: 8 m"
REVERSED = "forces: [{compression: 500 kN, minor: {ends: [24 kNm, -24 kNm]}}]"
LACED = "section: {shape: laced, chord: HEA 220, spacing: 800 mm, panel: 1 m, lacing: warren, diagonal: L 60x6}"
FACTORS = {
    "ec3": ("interaction.minor", "Cmz", lambda psi: max(0.4, 0.6 + 0.4 * psi)),
    "ccm97": ("interaction.flexural", "beta_Mz", lambda psi: 1.8 - 0.7 * psi),
    "add80": ("interaction", "Cm_y", lambda psi: sqrt(0.3 * (1 + psi**2) + 0.4 * psi)),
}


def close(value):
    return pytest.approx(value, rel=5e-3)


def uniform_mcr(section, L):
    return pi / L * sqrt(E * section.I[1] * (G * section.It + pi**2 * E * section.Iw / L**2))


@pytest.mark.parametrize("code", FACTORS)
@pytest.mark.parametrize(
    ("held", "psi"),
    [
        ("buckling: {minor: 0.5 L}", 0),
        ("buckling: {minor: 0.6 L}", -0.2),
        ("buckling: {minor: 0.7 L}", -1),
        ("buckling: {minor: 0.5 L}, supports: fixed-pinned", 0),
        ("buckling: {minor: 0.5 L}, supports: fixed-fixed", -1),
        ("buckling: {minor: 0.5 L}, restraints: [{at: L/2, holds: centre}]", 0),
        ("buckling: {minor: 0.5 L}, restraints: [{at: L/2, holds: centre, stiffness: 1e5 kN/m}]", 0),
        ("buckling: {minor: L/4}, restraints: [{every: L/4, holds: centre}]", 0.5),
    ],
)
def test_a_moment_factor_holds_between_the_braces_that_a_length_counts_on(code, held, psi):
    check, key, tabled = FACTORS[code]
    result = member(f"{COLUMN}, {held}, {REVERSED}", code=code)
    assert result.value(check, key) == close(tabled(psi))
    assert result.assumes("a brace or two fixed ends") == (psi != -1 and "restraints" not in held)


def test_half_the_major_length_may_be_a_brace_too():
    column = f"{COLUMN}, buckling: {{major: 4 m}}, forces: [{{compression: 200 kN, major: {{ends: [40 kNm, 0]}}}}]"
    assert member(column).value("interaction.major", "Cmy") == close(0.6 + 0.4 * 0.5)


def test_a_length_that_passes_over_a_restraint_takes_the_whole_diagram():
    held = "buckling: {minor: 1 L}, restraints: [{at: L/2, holds: section}]"
    loads = "forces: [{compression: 200 kN, minor: {points: [{at: L/2, load: 5 kN}]}}]"
    assert member(f"{COLUMN}, {held}, {loads}").value("interaction.minor", "Cmz") == close(0.9)


@pytest.mark.parametrize(
    ("held", "Cm"),
    [
        ("buckling: {minor: 1 L}", 0.4),
        ("buckling: {minor: {length: 1 L, sway: true}}", 0.9),
        ("restraints: [{every: L/3, holds: section}]", 0.6 + 0.4 / 3),
        ("buckling: {minor: L/3}", 1.0),
    ],
)
def test_a_chord_is_braced_and_sways_as_its_column(held, Cm):
    loads = "forces: [{compression: 1900 kN, minor: {ends: [75 kNm, -75 kNm]}}]"
    result = member(f"{LACED}, grade: S235, length: 15 m, {held}, {loads}")
    assert result.value("builtup.chord-minor", "Cmy") == close(Cm)


def test_add80_keeps_the_whole_members_cm_for_buckling_in_the_plane():
    section, N, M = find("IPE 300"), 500e3, 60e6
    column = "section: IPE 300, grade: S235, length: 12 m, restraints: [{every: 1.5 m, holds: section}]"
    result = member(f"{column}, forces: [{{compression: 500 kN, major: {{ends: [60 kNm, -60 kNm]}}}}]", code="add80")
    Np, Mp, Ncr = section.A * 235, section.Wpl[0] * 235, pi**2 * E * section.I[0] / 12_000**2
    phi = (1 + 0.339 * (sqrt(Np / Ncr) - 0.2) + Np / Ncr) / 2
    k0, kD = phi + sqrt(phi**2 - Np / Ncr), 1 / sqrt(1 + (Mp / uniform_mcr(section, 1500)) ** 2)
    assert result.ratio("interaction") == close(k0 * N / Np + sqrt(0.2) / (1 - N / Ncr) * M / (kD * Mp))


def test_a_restraint_takes_nothing_from_what_fixed_ends_give():
    column = (
        f"{COLUMN}, supports: fixed-fixed, buckling: {{major: 0.5 L, minor: 0.5 L}}, forces: [{{compression: 650 kN}}]"
    )
    assert member(f"{column}, restraints: [{{at: 1 m, holds: top}}]")["utilisation"] == member(column)["utilisation"]


@pytest.mark.parametrize("name", ["SHS 100x5", "HEA 200"])
@pytest.mark.parametrize("code", CODES)
def test_a_soft_spring_does_not_halve_a_typed_length(code, name):
    held = "buckling: {minor: 4 m}, restraints: [{at: L/2, holds: section, stiffness: 20 kN/m}]"
    result = member(f"section: {name}, grade: S235, length: 8 m, {held}, forces: [{{compression: 50 kN}}]", code=code)
    Lcr = result.value("buckling.minor", "Lcr")
    Ncr, u = pi**2 * E * find(name).I[1] / Lcr**2, pi * 4000 / Lcr
    assert 4 * Ncr / (8000 * (1 - tan(u) / u)) == pytest.approx(20, rel=0.02)  # Timoshenko and Gere, 2.6
    assert result.assumes("too soft")


@pytest.mark.parametrize(("code", "check"), [("ec3", "interaction.minor"), ("ccm97", "interaction.flexural")])
def test_twisting_about_a_held_flange_counts_under_a_minor_moment_alone(code, check):
    held = "length: 8 m, buckling: {minor: 1.6 m}, restraints: [{every: 1.6 m, holds: top}]"
    loads = "forces: [{compression: 750 kN, minor: {ends: [18 kNm, 18 kNm]}}]"
    result = member(f"section: IPE 400, grade: S235, {held}, {loads}", code=code)
    assert result.value(check, "lambda_z") == close(sqrt(8446 * 0.235 / 1078))  # BB.3.3.1 gives 1078 kN


@pytest.mark.parametrize(("typed", "share"), [("0.9 L", 1), ("0.7 L", 1), ("0.5 L", 0.5)])
def test_the_fixity_of_an_angle_held_by_one_leg_counts_once(typed, share):
    angle = "section: L 70x7, grade: S235, length: 1.5 m, holes: {diameter: 18 mm, in: leg, bolts: 2}"
    result = member(f"{angle}, buckling: {{major: {typed}, minor: {typed}}}, forces: [{{compression: 80 kN}}]")
    about_v, about_leg = (share * 1500 / i / 93.9 for i in (13.6, 21.2))  # the catalogue's radii
    assert result.value("buckling.minor", "lambda") == close(max(0.35 + 0.7 * about_v, 0.5 + 0.7 * about_leg))


@pytest.mark.parametrize(
    "held",
    [
        "length: 12 m, restraints: [{every: 3 m, holds: top}]",
        "length: 12 m, restraints: [{every: 3 m, holds: top, stiffness: 5000 kN/m}]",
        "length: 6 m, ltb: {ends: [fixed, fixed]}",
        f"length: 12 m, ltb: {{mcr: {uniform_mcr(find('IPE 300'), 3000) / 1e6:.3f} kNm}}",
    ],
)
@pytest.mark.parametrize(("code", "check"), [("cm66", "ltb"), ("add80", "ltb.biaxial")])
def test_the_french_codes_take_the_length_of_the_real_buckle(code, check, held):
    beam = "section: IPE 300, grade: S235, forces: [{major: {ends: [90 kNm, 90 kNm]}, minor: {moment: 9 kNm}}]"
    result, between_forks = (member(f"{beam}, {each}", code=code) for each in (held, "length: 3 m"))
    assert result.value(check, "l") == close(between_forks.value(check, "l"))
    assert result.ratio(check) == close(between_forks.ratio(check))


@pytest.mark.parametrize("method", ["rolled", "fr"])
def test_kc_gains_nothing_from_compressing_the_larger_flange(method):
    girder = "section: {shape: welded-i, web: 500x10 mm, top: 260x16 mm, bottom: 140x12 mm}, grade: S235, length: 11 m"
    result = member(f"{girder}, options: {{ltb-method: {method}}}, forces: [{{major: {{ends: [330 kNm, -5 kNm]}}}}]")
    assert result.value("ltb", "kc") == pytest.approx(1 / (1.33 + 0.33 * 5 / 330), abs=0.015)  # Table 6.6


@pytest.mark.parametrize(("code", "check"), [("ec3", "interaction.minor"), ("ccm97", "interaction.ltb")])
def test_the_moment_of_a_shifted_centroid_buckles_sideways_too(code, check):
    section = welded_i((900, 6), (300, 20), (180, 12))
    girder = "section: {shape: welded-i, web: 900x6 mm, top: 300x20 mm, bottom: 180x12 mm}, grade: S235, length: 7 m"
    result = member(f"{girder}, forces: [{{compression: 560 kN}}]", code=code)
    Nz, zj = pi**2 * E * section.I[1] / 7000**2, abs(section.wagner) / 2
    Mcr = Nz * (sqrt(section.Iw / section.I[1] + G * section.It / Nz + zj**2) - zj)
    barely = member(f"{girder}, forces: [{{compression: 560 kN, major: {{ends: [-10 Nm, -10 Nm]}}}}]", code=code)
    assert barely.value("ltb", "Mcr") == close(Mcr / 1e6)
    assert result.ratio(check) == close(barely.ratio(check))


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("described", "verified"),
    [
        ("length: 14 m", False),
        ("length: 2 m", True),
        ("length: 14 m, buckling: {major: prevented}", True),
    ],
)
def test_a_section_that_is_stiffer_about_its_minor_axis_can_twist_under_that_moment(code, described, verified):
    wide = "section: {shape: welded-i, web: 100x8 mm, flanges: 300x16 mm}, grade: S235"
    result = member(f"{wide}, {described}, forces: [{{minor: {{ends: [100 kNm, 100 kNm]}}}}]", code=code)
    assert result["status"] == ("pass" if verified else "not-verified")


@pytest.mark.parametrize("lever", ["0 mm", "1 mm"])
def test_a_token_eccentricity_does_not_stand_for_a_hold_by_one_leg(lever):
    angle = f"section: L 80x8, grade: S235, length: 0.8 m, axes: legs, eccentricity: {{major: {lever}}}"
    result = member(f"{angle}, holes: {{diameter: 18 mm, in: leg, bolts: 2}}, forces: [{{compression: 215 kN}}]")
    assert result.value("buckling.minor", "lambda") == close(0.5 + 0.7 * 800 / 24.3 / 93.9)


def test_a_strut_on_one_bolt_needs_its_real_eccentricity():
    angle = "section: L 80x8, grade: S235, length: 0.8 m, axes: legs, holes: {diameter: 18 mm, in: leg, bolts: 1}"
    strut = f"{angle}, forces: [{{compression: 30 kN}}]"
    assert member(f"{strut}, eccentricity: {{major: 0 mm}}")["status"] == "not-verified"
    assert member(f"{strut}, eccentricity: {{major: 27 mm}}")["status"] == "pass"


@pytest.mark.parametrize("code", CODES)
def test_a_cantilever_that_is_pinned_in_the_minor_plane_has_a_fork_at_its_root(code):
    post = "section: IPE 400, grade: S235, length: 8 m, supports: {major: cantilever, minor: pinned-pinned}"
    post += ", forces: [{major: {ends: [100 kNm, 100 kNm]}}]"
    held = member(f"{post}, restraints: [{{at: L, holds: section}}]", code=code)
    assert held.value("ltb", "Mcr") == close(uniform_mcr(find("IPE 400"), 8000) / 1e6)
    assert held.assumes("pinned in the minor plane")
    # One hold at one level only completes the statics sideways.
    guided, bare = (member(post + more, code=code) for more in (", restraints: [{at: L, holds: top}]", ""))
    assert guided.value("ltb", "Mcr") == close(bare.value("ltb", "Mcr"))


@pytest.mark.parametrize(("length", "twists"), [(4, False), (12, True)])
def test_a_narrow_box_takes_the_table_for_members_that_twist(length, twists):
    box = f"section: {{shape: box, webs: 400x10 mm, flanges: 80x12 mm}}, grade: S235, length: {length} m"
    k = member(f"{box}, forces: [{{compression: 60 kN, major: {{ends: [150 kNm, 150 kNm]}}}}]")["interaction.minor"]
    expected = 1 - 0.1 * k["values"]["nz"] / 0.75 if twists else 0.6 * k["values"]["kyy"]
    assert k["values"]["kzy"] == close(expected)


@pytest.mark.parametrize(
    ("described", "warns"), [("", True), (", supports: cantilever", False), (", ltb: {ends: [fork, fork]}", False)]
)
def test_a_cantilever_that_is_described_by_its_lengths_alone_is_warned_of(described, warns):
    post = "section: HEA 200, grade: S235, length: 3 m, buckling: {major: 2 L, minor: 2 L}"
    result = member(f"{post}{described}, forces: [{{compression: 10 kN, major: {{ends: [50 kNm, 0]}}}}]")
    assert ["held against twist" in warning for warning in result["warnings"]] == [True] * warns
