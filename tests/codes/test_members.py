"""Rules on members, each against its formula worked out here."""

from math import pi, sqrt

import pytest

from steelcli.sections.catalogue import find
from tests.support import CODES, Checked, errors, member, report

IPE = "section: IPE 300, grade: S235"  # A = 5381, Wpl = 628.4e3 and 125.2e3, hw = 278.6, tw = 7.1
MPL = 628.4 * 0.235


def close(value):
    return pytest.approx(value, rel=2e-3)


@pytest.mark.parametrize(
    ("bending", "Cm"),
    [
        ("ends: [40 kNm, 20 kNm]", 0.8),
        ("ends: [40 kNm, -40 kNm]", 0.4),
        ("udl: 5 kN/m", 0.95),
        ("points: [{at: 2 m, load: 9 kN}]", 0.9),
        ("ends: [-40 kNm, -40 kNm], udl: 30 kN/m", 0.1 + 0.8 * 0.5),
        ("ends: [-40 kNm, 20 kNm], udl: 20 kN/m", 0.1 * 1.5 + 0.8 * 0.75),
        ("ends: [-10 kNm, 0], udl: 20 kN/m", 0.95 - 0.05 * 10 / 35),
        ("udl: 5 kN/m, points: [{at: 1 m, load: 9 kN}]", 1.0),
    ],
)
def test_table_b3(bending, Cm):
    result = member(f"{IPE}, length: 4 m, forces: [{{compression: 50 kN, major: {{{bending}}}}}]")
    assert result.value("interaction.major", "Cmy") == pytest.approx(Cm)


def test_a_swaying_member_has_cm_of_at_least_nine_tenths():
    forces = "forces: [{compression: 50 kN, major: {ends: [40 kNm, -40 kNm]}}]"
    assert (
        member(f"{IPE}, length: 4 m, buckling: {{major: {{length: 4 m, sway: true}}}}, {forces}").value(
            "interaction.major", "Cmy"
        )
        == 0.9
    )


def test_shear_and_axial_force_both_reduce_the_plastic_moment():
    Av = 5381 - 2 * 150 * 10.7 + (7.1 + 30) * 10.7
    rho = (2 * 300e3 / (Av * 235 / sqrt(3)) - 1) ** 2
    area = 5381 - rho * 278.6 * 7.1
    n, a = 400e3 / (area * 235), 1 - 2 * 150 * 10.7 / area
    resistance = (628.4e3 - rho * 278.6**2 * 7.1 / 4) * 235e-6 * (1 - n) / (1 - a / 2)
    result = member(f"{IPE}, length: 1 m, forces: [{{compression: 400 kN, major: {{moment: 80 kNm, shear: 300 kN}}}}]")
    assert result.ratio("section.combined") == close(80 / resistance)


def test_a_circular_tube_takes_the_resultant_moment():
    tube = "section: CHS 168.3x8 hot, grade: S235, length: 2 m"
    both = member(f"{tube}, forces: [{{major: {{moment: 9 kNm}}, minor: {{moment: 12 kNm}}}}]", code="cm66")
    assert both.demand("section.combined") == close(15e6 / (pi * (168.3**4 - 152.3**4) / 32 / 168.3))
    assert not both.has("ltb")


def test_a_class_4_channel_is_bent_by_the_shift_of_its_centroid(tmp_path, monkeypatch):
    (tmp_path / "own.csv").write_text("name,shape,h,b,tw,tf,r\nC 400,channel,400,100,5,12,0\n")
    monkeypatch.chdir(tmp_path)
    found = report(
        "{catalogues: own.csv, members: [{name: C, section: C 400, grade: S235, length: 2 m, "
        "forces: [{compression: 400 kN}]}]}"
    )
    result, slenderness, area = Checked(found.results[0]), 376 / 5 / 56.8, 376 * 5 + 2 * 100 * 12
    lost = (1 - (slenderness - 0.22) / slenderness**2) * 376 * 5
    from_web = 2 * 100 * 12 * 47.5 / area
    assert result.value("section.compression", "Aeff") == close(area - lost)
    assert result.value("section.combined", "eNz") == close(lost * from_web / (area - lost))
    assert result.ratio("interaction.minor") > result.ratio("buckling.minor")


def test_an_angle_about_its_legs_is_bent_about_both_principal_axes():
    result = member("section: L 80x8, grade: S235, length: 1 m, axes: legs, forces: [{major: {ends: [1 kNm, 1 kNm]}}]")
    assert result.demand("section.bending.major") == close(sqrt(0.5))
    assert result.demand("section.bending.minor") == close(sqrt(0.5))


@pytest.mark.parametrize("code", CODES)
def test_a_tee_buckles_by_bending_and_twist_together(code):
    """Ncr,TF is the smaller root of (Nz − N)·(NT − N) = N²·z0²/i0²."""
    tee = find("T 100")
    z0, Nz = tee.shear_centre[1], pi**2 * 210e3 * tee.I[1] / 1500**2
    i0 = sum(tee.I) / tee.A + z0**2
    NT, beta = (81e3 * tee.It + pi**2 * 210e3 * tee.Iw / 1500**2) / i0, 1 - z0**2 / i0
    Ncr = (Nz + NT - sqrt((Nz + NT) ** 2 - 4 * beta * Nz * NT)) / (2 * beta)
    values = member("section: T 100, grade: S235, length: 1.5 m, forces: [{compression: 9 kN}]", code=code)[
        "buckling.torsional"
    ]["values"]
    assert (values["Ncr"] * 1e3 if "Ncr" in values else values["sigma_k"] * tee.A) == close(Ncr)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("text", "check_id"),
    [
        ("section: UPN 200, length: 3 m, forces: [{major: {udl: 1 kN/m}}]", "torsion"),
        ("section: UPN 200, length: 3 m, ltb: prevented, forces: [{major: {diagram: [0, 1 kNm, 0]}}]", "torsion"),
        ("section: CHS 508x3, length: 3 m, forces: [{compression: 9 kN}]", "section.local-buckling"),
        ("section: SHS 400x5, length: 3 m, forces: [{minor: {udl: 1 kN/m}}]", "web.shear-minor"),
        (
            "section: T 100, length: 2 m, forces: [{major: {points: [{at: 1 m, load: 1 kN, bearing: 50 mm}]}}]",
            "web.patch",
        ),
        (
            "section: L 80x8, length: 2 m, holes: {diameter: 18 mm, in: leg, bolts: 1, edge: 35 mm}, "
            "forces: [{compression: 9 kN}]",
            "buckling.minor",
        ),
        ("section: UPN 200, length: 3 m, hinges: [0], forces: [{major: {ends: [9 kNm, 0]}}]", None),
    ],
)
def test_what_cannot_be_checked_is_not_verified(code, text, check_id):
    result = member(f"grade: S235, {text}", code=code)
    assert result["status"] == "not-verified"
    assert not check_id or result[check_id]["note"]


def test_a_channel_held_all_along_does_not_twist():
    text = "section: UPN 200, grade: S235, length: 3 m, restraints: [{along: all, holds: section}]"
    assert member(f"{text}, forces: [{{major: {{udl: 1 kN/m}}}}]")["status"] == "pass"


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("options: {adaptation: true}", "ec3", "option adaptation is unused"),
        ("options: {gamma-m1: 1.1}", "cm66", "option gamma-m1 is unused"),
        ("options: {fatigue: true}", "ccm97", "option fatigue is unused"),
        ("axes: legs", "ec3", "axes is unused"),
        ("eccentricity: {major: 9 mm}", "ec3", "eccentricity is unused"),
        ("minor-supports: [2 m]", "ec3", "minor-supports is unused"),
        ("holes: {diameter: 9 mm, count: 2, made: punched}", "ec3", "holes.made is unused"),
        ("web: {longitudinal: [{from-top: 60 mm, plate: 60x8 mm}]}", "ccm97", "longitudinal stiffeners are unused"),
        ("ltb: prevented", "ec3", "bottom flange"),
        ("ltb: {mcr: 900 kNm}", "ec3", "above what the analysis finds"),
    ],
)
def test_what_changes_nothing_or_is_doubtful_is_said(text, code, words):
    assert member(f"{IPE}, length: 4 m, {text}, forces: [{{major: {{udl: -1 kN/m}}}}]", code=code).assumes(words)


def test_an_annex_that_the_code_lacks_is_said():
    assert member(f"{IPE}, length: 4 m, forces: [{{tension: 1 kN}}]", code="cm66", annex="fr").assumes(
        "annex fr is unused"
    )


def test_a_member_with_no_force_in_it_passes_and_says_so():
    result = member(f"{IPE}, length: 4 m, forces: [{{compression: 0}}]")
    assert (result["status"], result["utilisation"]) == ("pass", 0)
    assert result.assumes("are zero")


def test_above_the_critical_force_a_check_fails_without_a_value():
    result = member(f"{IPE}, length: 9 m, forces: [{{compression: 500 kN, major: {{udl: 1 kN/m}}}}]", annex="fr")
    assert (result.ratio("interaction.minor"), result["interaction.minor"]["status"]) == (None, "fail")
    assert result["governing"] == "buckling.minor"


def test_an_overhang_needs_two_holds_and_buckles_with_its_back_span():
    overhang = f"{IPE}, length: 8 m, ltb: {{ends: [fork, free]}}, forces: [{{compression: 9 kN}}]"
    assert "mechanism" in errors(overhang)
    # With two equal parts, tan(ka) = 2·ka, so ka = 1.1656.
    held = member(f"{overhang}, restraints: [{{at: 4 m, holds: section}}]")
    assert held.value("buckling.minor", "Lcr") == close(pi * 4000 / 1.1656)


def test_an_angle_strut_held_by_one_leg_is_more_slender():
    """λeff = 0.35 + 0.7·λv (EN 1993-1-1 BB.1.2), with iv = 15.6 mm."""
    bolted = "holes: {diameter: 18 mm, in: leg, bolts: 2, pitch: 60 mm}"
    result = member(f"section: L 80x8, grade: S235, length: 1 m, {bolted}, forces: [{{compression: 9 kN}}]")
    assert result.value("buckling.minor", "lambda") == close(0.35 + 0.7 * 1000 / 15.6 / 93.9)


def test_cm66_limits_an_outstand_by_its_own_stress():
    """b/t = 20 is allowed up to 240·(15/20)² = 135 MPa."""
    beam = "section: {shape: welded-i, web: 300x10 mm, flanges: 400x10 mm}, grade: S235, length: 2 m, ltb: prevented"
    W = (10 * 300**3 / 12 + 2 * 4000 * 155**2) / 155 / 1e6
    statuses = [
        member(f"{beam}, forces: [{{major: {{moment: {W * stress} kNm}}}}]", code="cm66")["status"]
        for stress in (134, 136)
    ]
    assert statuses == ["pass", "not-verified"]


def test_cm66_web_rule():
    girder = "section: {shape: welded-i, web: 1000x6 mm, flanges: 300x20 mm}, grade: S235, length: 9 m, ltb: prevented"
    result = member(f"{girder}, forces: [{{major: {{moment: 600 kNm, shear: 300 kN}}}}]", code="cm66")
    sigma, tau = 600e6 * 500 / (6 * 1000**3 / 12 + 2 * 6000 * 510**2) / 10, 300e3 / 6000 / 10  # daN/mm²
    assert result.ratio("web.shear") ** 2 == close(((sigma / 7) ** 2 + tau**2) / (0.015 * 6**4))
    assert result["status"] == "fail"


def test_cm66_keeps_a_quarter_of_the_variable_shear_at_midspan():
    girder = "section: {shape: welded-i, web: 1000x6 mm, flanges: 300x20 mm}, grade: S235, length: 30 m, ltb: prevented"
    loads = "G: {kind: permanent, major: {ends: [500 kNm, 500 kNm]}}, Q: {kind: imposed, major: {udl: 2 kN/m}}"
    web = member(f"{girder}, loads: {{{loads}}}, combinations: [G + 1.5 Q]", code="cm66")["web.shear"]
    assert web["x"] == pytest.approx(15000, abs=50)
    assert web["values"]["tau"] == close(1.5 * 2 * 15e3 / 4 / 6000)


def test_additif_80_shear_reduces_the_major_moment():
    """4.61, with v + 0.2·n above 0.6."""
    n, v = 100e3 / (5381 * 235), 220e3 / (0.58 * 278.6 * 7.1 * 235)
    Mu = MPL - 7.1 * 278.6**2 / 4 * 235e-6 * (2.5 * v + 0.5 * n - 1.5)
    result = member(
        f"{IPE}, length: 1 m, forces: [{{compression: 100 kN, major: {{moment: 100 kNm, shear: 220 kN}}}}]",
        code="add80",
    )
    assert result.ratio("section.combined") == close(100 / Mu)


def test_additif_80_rectangle_under_all_three_forces():
    """4.54 and 4.64."""
    n, v = 0.3, 0.5
    forces = f"{{tension: {n * 235} kN, major: {{moment: 2 kNm, shear: {v * 0.58 * 235} kN}}}}"
    result = member(
        f"section: {{shape: flat, size: 100x10 mm}}, grade: S235, length: 1 m, forces: [{forces}]", code="add80"
    )
    assert result.ratio("section.combined") == close(2 / (5.875 * 1.05 * (1 - n**2 - v**2) / sqrt(1 - v**2)))


def test_additif_80_biaxial_lateral_torsional_buckling():
    """5.24, whose first exponent is misprinted as 2."""
    result = member(
        f"{IPE}, length: 6 m, ltb: {{mcr: 90 kNm}}, forces: [{{major: {{moment: 40 kNm}}, minor: {{moment: 5 kNm}}}}]",
        code="add80",
    )
    alpha = 1.33 + 0.41 * (6000 / (pi * 33.5) * sqrt(235 / 210e3) - 1.6) ** 2
    assert result.ratio("ltb.biaxial") == close((40 * sqrt(1 + (MPL / 90) ** 2) / MPL) ** alpha + 5 / (125.2 * 0.235))


@pytest.mark.parametrize(
    ("text", "reduction"),
    [
        ("forces: [{compression: 300 kN, major: {udl: 5 kN/m}}]", 0),
        ("supports: fixed-fixed, forces: [{compression: 300 kN, major: {udl: 5 kN/m}}]", 0.4),
        ("supports: fixed-fixed, forces: [{compression: 300 kN, major: {points: [{at: 2 m, load: 9 kN}]}}]", 0.2),
        ("forces: [{compression: 300 kN, major: {points: [{at: 2 m, load: 9 kN}]}}]", 0.2),
        ("supports: fixed-pinned, forces: [{compression: 300 kN, major: {udl: 5 kN/m}}]", 0),
    ],
)
def test_tableau_vi(text, reduction):
    Cm = member(f"{IPE}, length: 4 m, {text}", code="add80").value("interaction", "Cm_x")
    assert 1 - Cm == pytest.approx(reduction * 300e3 / (pi**2 * 210e3 * 8356e4 / 4000**2), rel=2e-3)


def test_a_small_moment_does_not_ease_cm66s_plate_limits():
    column = "section: {shape: welded-i, web: 600x8 mm, flanges: 200x15 mm}, grade: S235, length: 5 m"
    for bending in ("", ", major: {ends: [1 kNm, 1 kNm]}"):
        assert member(f"{column}, forces: [{{compression: 650 kN{bending}}}]", code="cm66")["status"] == "not-verified"


@pytest.mark.parametrize("code", ["add80", "ec3"])
def test_a_hinge_at_a_columns_foot_is_a_pin(code):
    def length(foot, hinges=""):
        frame = f"{{sway: true, bottom: {foot}, top: {{beams: [{{section: IPE 400, length: 6 m}}]}}}}"
        column = f"section: HEB 200, grade: S235, length: 6 m, buckling: {{major: {frame}}}{hinges}"
        return member(f"{column}, forces: [{{compression: 400 kN}}]", code=code).value("buckling.major", "Lcr")

    assert length("fixed", ", hinges: [0]") == length("pinned") > 1.7 * length("fixed")


def test_additif_80_gains_nothing_from_sway():
    def ratio(length):
        column = f"section: HEB 200, grade: S235, length: 4 m, ltb: prevented, buckling: {{major: {length}}}"
        forces = "{compression: 200 kN, major: {ends: [-130 kNm, -40 kNm], udl: 50 kN/m}}"
        return member(f"{column}, forces: [{forces}]", code="add80").ratio("interaction")

    assert ratio("4.01 m") >= ratio("4 m") > 1
