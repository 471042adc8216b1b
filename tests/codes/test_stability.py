"""Factors and closed forms of member stability at the edges of their domains, and the warnings."""

from math import hypot, pi, sqrt

import pytest

import steelcli
from steelcli.sections.catalogue import find
from tests.support import CASES, CODES, member

E, G = 210_000, 81_000
IPE = "section: IPE 300, grade: S235"
HEB = "section: HEB 200, grade: S235, restraints: [{along: all, holds: section}]"
RAILED = (
    "section: IPE 400, grade: S235, length: 8 m, buckling: {minor: 1.6 m}, restraints: [{every: 1.6 m, holds: top}]"
)


def close(value):
    return pytest.approx(value, rel=5e-3)


def chi(slenderness, alpha):
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return 1 / (phi + sqrt(phi**2 - slenderness**2))


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("supports", "load"),
    [
        ("pinned-pinned", "udl: 20 kN/m"),
        ("fixed-fixed", "points: [{at: L/2, load: 100 kN}]"),
        ("cantilever", "points: [{at: L, load: 25 kN}]"),
    ],
)
def test_a_bare_moment_is_no_better_than_a_usual_load_on_top(code, supports, load):
    beam = f"{IPE}, length: 2.5 m, supports: {supports}"
    loaded = member(f"{beam}, forces: [{{major: {{{load}}}}}]", code=code)
    bare = member(f"{beam}, forces: [{{major: {{moment: {loaded.demand('ltb')} kNm}}}}]", code=code)
    assert bare.value("ltb", "Mcr") <= 1.001 * loaded.value("ltb", "Mcr")
    assert bare.assumes("on the top")


def test_a_typed_c1_stands_for_the_loads_of_a_bare_moment():
    section, L = find("IPE 300"), 5000
    uniform = pi / L * sqrt(E * section.I[1] * (G * section.It + pi**2 * E * section.Iw / L**2))
    result = member(f"{IPE}, length: 5 m, ltb: {{c1: 1.35}}, forces: [{{major: {{moment: 50 kNm}}}}]")
    assert result.value("ltb", "Mcr") == close(1.35 * uniform / 1e6)
    assert result["warnings"] == []


@pytest.mark.parametrize(
    ("level", "status"), [("", "not-verified"), (", level: top", "not-verified"), (", level: centre", "pass")]
)
def test_a_bare_moment_twists_a_channel(level, status):
    channel = f"section: UPN 200, grade: S235, length: 4 m, forces: [{{major: {{moment: 9 kNm{level}}}}}]"
    assert member(channel)["status"] == status


@pytest.mark.parametrize("method", ["rolled", "fr"])
@pytest.mark.parametrize(
    ("supports", "load", "kc"),
    [
        ("fixed-fixed", "udl: 30 kN/m", 0.91),
        ("fixed-pinned", "udl: 20 kN/m", 0.91),
        ("fixed-pinned", "points: [{at: L/2, load: 70 kN}]", 0.82),
        ("pinned-pinned", "udl: 10 kN/m", 0.94),
        ("pinned-pinned", "ends: [80 kNm, 0 kNm]", 0.74),
    ],
)
def test_kc_is_that_of_table_6_6(method, supports, load, kc):
    beam = f"{IPE}, length: 7 m, supports: {supports}, options: {{ltb-method: {method}}}"
    assert member(f"{beam}, forces: [{{major: {{{load}}}}}]").value("ltb", "kc") == pytest.approx(kc, abs=0.015)


@pytest.mark.parametrize("code", ["ccm97", "env3"])
def test_a_sway_column_gains_nothing_from_double_curvature(code):
    column = f"{HEB}, length: 5 m, forces: [{{compression: 500 kN, major: {{ends: [105 kNm, -105 kNm]}}}}]"
    assert member(column, code=code).value("interaction.flexural", "beta_My") == close(2.5)
    swaying = member(f"{column}, buckling: {{major: {{length: 8 m, sway: true}}}}", code=code)
    assert swaying.value("interaction.flexural", "beta_My") == 1.4


@pytest.mark.parametrize(
    ("code", "check", "key", "uniform"),
    [
        ("ec3", "interaction.minor", "Cmz", 1.0),
        ("ccm97", "interaction.flexural", "beta_Mz", 1.1),
        ("add80", "interaction", "Cm_y", 1.0),
    ],
)
def test_braces_that_are_not_placed_leave_a_uniform_moment(code, check, key, uniform):
    column = "section: HEA 200, grade: S235, length: 9 m, buckling: {major: 3 m, minor: 3 m}"
    column += ", forces: [{compression: 500 kN, minor: {ends: [22 kNm, -22 kNm]}}]"
    implied = member(column, code=code)
    placed = member(f"{column}, restraints: [{{every: 3 m, holds: section}}]", code=code)
    assert implied.value(check, key) == close(uniform)
    assert implied.assumes("not placed")
    assert not placed.assumes("not placed")
    assert placed.ratio(check) < implied.ratio(check)


def test_cm66_takes_no_gain_from_a_load_between_braces_that_are_not_placed():
    column = f"{HEB}, length: 9 m, forces: [{{compression: 300 kN, major: {{udl: 2 kN/m}}}}]"
    assert member(column, code="cm66").value("interaction", "alpha_x") == 0.03
    assert member(f"{column}, buckling: {{major: 3 m}}", code="cm66").value("interaction", "alpha_x") == 0.25


def test_add80_takes_cm_between_the_restraints_that_give_kd():
    column = f"{IPE}, length: 8 m, restraints: [{{every: 2 m, holds: section}}]"
    result = member(f"{column}, forces: [{{compression: 400 kN, major: {{ends: [90 kNm, -90 kNm]}}}}]", code="add80")
    assert result.value("interaction", "Cm_x") == close(sqrt(0.3 * (1 + 0.5**2) + 0.4 * 0.5))


def test_add80_waives_no_interaction_for_a_stocky_strut_that_is_a_slender_beam():
    column = f"{IPE}, length: 6 m, buckling: {{major: 2 m, minor: 0.5 m, torsional: 0.5 m}}"
    assert member(f"{column}, forces: [{{compression: 500 kN, major: {{udl: 10 kN/m}}}}]", code="add80").has(
        "interaction"
    )


def test_a_waived_interaction_does_not_pass_a_member_that_has_buckled():
    section, L = find("IPE 200"), 20_000
    Nz = pi**2 * E * section.I[1] / L**2
    Mcr = sqrt(Nz * (G * section.It + pi**2 * E * section.Iw / L**2))
    M = 0.975 * Mcr  # above Mcr·√(1 − N/Nz)
    beam = f"section: IPE 200, grade: S355, length: 20 m, forces: [{{compression: {0.09 * Nz} N, "
    result = member(f"{beam}major: {{ends: [{M / 1e6} kNm, {M / 1e6} kNm]}}}}]", code="add80")
    assert (result["status"], result["governing"]) == ("fail", "interaction.critical")


@pytest.mark.parametrize("code", CODES)
def test_a_column_twists_about_its_held_flange(code):
    section, a = find("IPE 400"), 200
    stiffness = pi**2 * E * (section.I[1] * a**2 + section.Iw) / 8000**2 + G * section.It
    Ncr = stiffness / (sum(section.I) / section.A + a**2)
    result = member(f"{RAILED}, forces: [{{compression: 1100 kN}}]", code=code)
    values = result["buckling.torsional"]["values"]
    assert (values["sigma_k"] * section.A if code == "cm66" else 1e3 * values["Ncr"]) == close(Ncr)
    assert result["status"] == "fail"


@pytest.mark.parametrize(("code", "check"), [("ec3", "interaction.minor"), ("ccm97", "interaction.ltb")])
def test_twisting_about_the_held_flange_enters_the_interaction(code, check):
    result = member(f"{RAILED}, forces: [{{compression: 650 kN, major: {{udl: -14 kN/m}}}}]", code=code)
    assert result.value(check, "chi_z") == close(chi(sqrt(8446 * 0.235 / 1078), 0.34))


@pytest.mark.parametrize(
    ("holes", "effective"),
    [("", lambda plain: plain), (", holes: {diameter: 18 mm, in: leg, bolts: 2}", lambda plain: 0.5 + 0.7 * plain)],
)
def test_a_braced_angle_buckles_about_the_axis_of_a_leg(holes, effective):
    angle = "section: L 80x80x8, grade: S235, length: 3 m, restraints: [{at: [L/2], holds: section}]"
    result = member(f"{angle}{holes}, forces: [{{compression: 150 kN}}]")
    assert result.value("buckling.minor", "lambda") == close(effective(3000 / 24.3 / 93.9))  # iy from the catalogue


@pytest.mark.parametrize("code", ["ec3", "ccm97", "env3", "cm66"])
@pytest.mark.parametrize("axial", ["", "compression: 100 kN, "])
def test_a_round_tube_does_not_care_which_way_it_is_bent(code, axial):
    def bent(**planes):
        moments = ", ".join(f"{name}: {{ends: [{M} kNm, {M} kNm]}}" for name, M in planes.items())
        return member(f"section: CHS 168.3x5, grade: S235, length: 2 m, forces: [{{{axial}{moments}}}]", code=code)

    assert bent(major=12, minor=-9)["utilisation"] == close(bent(major=hypot(12, 9))["utilisation"])


OVERHANG = f"{IPE}, length: 6 m, restraints: [{{at: 4 m, holds: section}}], ltb: {{ends: [fork, free]}}"
BALANCED = "major: {points: [{at: 4 m, load: -15 kN}, {at: 6 m, load: 10 kN}, {at: 0 m, load: 5 kN}]}"


@pytest.mark.parametrize(
    ("loading", "swallowed"),
    [
        ("forces: [{major: {points: [{at: 6 m, load: 10 kN}]}}]", True),
        ("forces: [{major: {udl: 1 kN/m}}]", True),
        ("forces: [{minor: {udl: 0.1 kN/m}}]", True),
        ("forces: [{major: {ends: [5 kNm, 0 kNm], points: [{at: 6 m, load: 10 kN}]}}]", True),
        (f"deflection: floor, loads: {{Q: {{kind: imposed, {BALANCED}}}}}", True),
        (f"forces: [{{{BALANCED}}}]", False),
        ("forces: [{major: {moment: 20 kNm}}]", False),
        ("supports: cantilever, forces: [{major: {udl: 1 kN/m}}]", False),
    ],
)
def test_a_support_under_a_free_end_swallows_no_load(loading, swallowed):
    result = member(f"{OVERHANG}, {loading}")
    assert result.has("support.free-end") == swallowed
    assert not swallowed or result["status"] == "not-verified"


@pytest.mark.parametrize("code", ["ec3", "add80"])
def test_a_free_tip_is_not_the_restraint_beside_a_hinge(code):
    bracket = f"{IPE}, length: 1 m, supports: cantilever, hinges: [0 m], forces: [{{major: {{udl: 50 kN/m}}}}]"
    assert member(bracket, code=code)["hinge.spacing"]["status"] == "not-verified"
    held = member(f"{bracket}, restraints: [{{at: L, holds: section}}]", code=code)
    assert held["hinge.spacing"]["status"] == "pass"


STRUT = "forces: [{compression: 5 kN}]"
UDL = "forces: [{major: {udl: 5 kN/m}}]"
RAIL = "G: {kind: permanent, self-weight: true, minor: {udl: 0.1 kN/m}"


@pytest.mark.parametrize(
    ("described", "words"),
    [
        (f"length: 7 m, {STRUT}", "Lcr/i is 209"),
        (f"length: 6.5 m, {STRUT}", None),
        ("length: 9 m, forces: [{tension: 5 kN}]", None),
        (f"length: 3 m, supports: cantilever, buckling: {{major: 0.7 L}}, {STRUT}", "cantilever"),
        (f"length: 3 m, supports: cantilever, buckling: {{minor: 1 L}}, {STRUT}", "cantilever"),
        (f"length: 3 m, supports: cantilever, buckling: {{major: 2 L, minor: prevented}}, {STRUT}", None),
        (f"length: 3 m, buckling: {{major: {{length: 2 m, sway: true}}}}, {STRUT}", "sways"),
        (f"length: 3 m, buckling: {{minor: 3 cm}}, {STRUT}", "check its unit"),
        (f"length: 200 mm, {STRUT}", "less than the depth"),
        (f"length: 4 m, ltb: {{c1: 2.7, c2: 0}}, {UDL}", "ltb.c1"),
        (f"length: 4 m, ltb: {{c1: 1.13, c2: 0}}, {UDL}", "ltb.c1"),
        (f"length: 4 m, ltb: {{c1: 1.13, c2: 0.45}}, {UDL}", None),
        (f"length: 4 m, ltb: {{c1: 1, c2: 0, length: 1 m}}, {UDL}", None),
        (f"length: 4 m, ltb: {{mcr: 900 kNm}}, {UDL}", "ltb.mcr"),
        ("length: 12 m, loads: {G: {kind: permanent, major: {udl: 5 kN/m}}}", "L/156"),
        ("length: 6 m, loads: {G: {kind: permanent, major: {udl: 5 kN/m}}}", None),
        (f"length: 4 m, loads: {{{RAIL}}}}}", "own weight"),
        (f"length: 4 m, loads: {{{RAIL}, major: {{udl: 1 kN/m}}}}}}", None),
    ],
)
def test_warnings(described, words):
    warnings = member(f"{IPE}, {described}")["warnings"]
    assert [words in warning for warning in warnings] == [True] if words else warnings == []


def test_ordinary_members_have_no_warning():
    results = steelcli.check(CASES).results
    assert [result["name"] for result in results if result["warnings"]] == []
