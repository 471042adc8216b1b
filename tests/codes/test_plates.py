"""The tables of ENV 1993-1-5, critical stresses against plate theory, and girders worked out here."""

from math import inf, pi, sqrt

import numpy as np
import pytest

from steelcli.rules.plates import shear, shear_lag, stiffened, widths
from steelcli.rules.plates.edition import EN, ENV
from tests.support import item, member

E, EPSILON = 210_000, sqrt(235 / 355)
GIRDER = "section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm%s}, grade: S355, length: 12 m, ltb: prevented"
STIFFENED = "stiffeners: {every: 2.4 m, plate: 120x12 mm, sides: 2}, end-post: rigid"


def close(value):
    return pytest.approx(value, rel=3e-3)


def girder(web, forces, code="ec3", weld=""):
    return member(f"{GIRDER % weld}, web: {{{web}}}, forces: [{forces}]", code=code)


def ritz(aspect, psi=1.0, ribs=(), terms=14):
    """kσ of a simply supported plate by a sine series; a rib is (position, E·I/(b·D), A/(b·t))."""
    n, y = np.arange(1, terms + 1), (np.arange(400) + 0.5) / 400
    across, found = np.sin(pi * np.outer(n, y)), []
    for m in np.arange(1, 9) / aspect:
        stiffness, work = np.diag((m**2 + n**2) ** 2 / 2), across * (1 - (1 - psi) * y) @ across.T / 400
        for position, gamma, delta in ribs:
            at_rib = np.outer(np.sin(pi * n * position), np.sin(pi * n * position))
            stiffness, work = stiffness + gamma * m**4 * at_rib, work + delta * (1 - (1 - psi) * position) * at_rib
        found.append(1 / np.linalg.eigvals(np.linalg.solve(stiffness, m**2 * work)).real.max())
    return min(found)


@pytest.mark.parametrize(("psi", "printed"), [(1, 4.0), (0, 7.81), (-1, 23.9)])
def test_tableau_4_1(psi, printed):
    assert widths.internal_buckling_factor(psi) == pytest.approx(printed, rel=0.002)


@pytest.mark.parametrize("psi", [1, 0.5, 0, -0.5, -1])
def test_buckling_factors_against_plate_theory(psi):
    lowest = min(ritz(aspect, psi) for aspect in np.linspace(0.6, 1.0, 21))
    assert widths.internal_buckling_factor(psi) == pytest.approx(lowest, rel=0.01)


@pytest.mark.parametrize(
    ("psi", "at_tip", "printed"),
    [(1, True, 0.43), (0, True, 0.57), (-1, True, 0.85), (1, False, 0.43), (0, False, 1.7), (-1, False, 23.8)],
)
def test_tableau_4_2(psi, at_tip, printed):
    assert widths.outstand_buckling_factor(psi, at_tip) == pytest.approx(printed, abs=0.005)


@pytest.mark.parametrize(("aspect", "exact"), [(1, 9.34), (1.5, 7.07), (2, 6.55), (inf, 5.34)])
def test_shear_factors_against_plate_theory(aspect, exact):
    """Stein and Neff's values, as Timoshenko and Gere give them."""
    assert shear.buckling_factor(1.0, aspect) == pytest.approx(exact, rel=0.035)


def test_eulers_stress():
    assert stiffened.euler_stress(1, 100) == close(189_800 / 100**2)


@pytest.mark.parametrize("aspect", [1.0, 2.0, 3.3])
def test_the_orthotropic_plate_against_its_real_ribs(aspect):
    gamma, delta = 120, 0.25
    exact = ritz(aspect, ribs=[(i / 6, gamma / 6, delta / 6) for i in range(1, 6)], terms=5)
    assert stiffened.orthotropic_factor(aspect, gamma + 1, delta, 1.0) == pytest.approx(exact, rel=0.02)


@pytest.mark.parametrize("aspect", [2.0, 2.5])
def test_one_stiffener_on_its_foundation_is_safe_and_near_plate_theory(aspect):
    """The column model leaves out the plate's torsional stiffness. The rib is light, so that it buckles first."""
    b, t = 1000, 10
    strut = stiffened.column(b / 2, t, [(80, 9)])
    rib = (0.5, strut.I / (b * t**3 / 10.92), 720 / (b * t))
    exact = ritz(aspect, ribs=[rib]) * stiffened.euler_stress(t, b)
    assert 0.8 * exact < stiffened.on_elastic_foundation(strut.A, strut.I, t, b / 2, b / 2, aspect * b) <= exact * 1.02


@pytest.mark.parametrize("over_support", [False, True])
def test_tableau_3_2_joins_at_its_bounds(over_support):
    """The source squares (κ − 1/(2500·κ)) in β2; the branches meet at 0.7 only without that square."""
    assert shear_lag.width_factor(0.7, over_support) == pytest.approx(
        shear_lag.width_factor(0.70001, over_support), rel=0.01
    )
    assert shear_lag.width_factor(0.02001, over_support) == pytest.approx(1, abs=0.003)


@pytest.mark.parametrize(
    ("slenderness", "rigid", "non_rigid"), [(0.5, 1.2, 1.2), (1.0, 0.83, 0.83), (2.0, 1.37 / 2.7, 0.415)]
)
def test_tableau_4_3(slenderness, rigid, non_rigid):
    for edition in (EN, ENV):
        assert [shear.web_contribution(slenderness, 1.2, end, edition) for end in (True, False)] == close(
            [rigid, non_rigid]
        )


def test_shear_lag_in_a_span_and_over_a_support():
    box = "section: {shape: box, webs: 800x25 mm, flanges: 1200x40 mm}, grade: S235, length: 8 m"
    span = member(f"{box}, forces: [{{major: {{udl: 9 kN/m}}}}]")["section.bending.major"]["values"]
    kappa = 600 / 8000
    beta = 1 / (1 + 6.4 * kappa**2)
    assert (span["beta"], span["W"]) == close((beta, 2 * 25 * 800**2 / 4 + 48000 * 840 * beta**kappa))
    root = member(f"{box}, supports: cantilever, forces: [{{major: {{udl: 9 kN/m}}}}]")["section.bending.major"][
        "values"
    ]
    assert (root["Le"], root["beta"]) == close((16000, 1 / (1 + 6 * (0.0375 - 1 / 93.75) + 1.6 * 0.0375**2)))


def test_the_panel_that_governs_is_named():
    web = "stiffeners: {at: [1 m, 2 m, 10 m, 11 m], plate: 120x12 mm, sides: 2}, end-post: rigid"
    check = girder(web, "{major: {ends: [0, 2400 kNm]}}")["web.shear"]
    assert check["note"] == "panel 3, from 2 m to 10 m"
    assert check["values"]["k_tau"] == close(5.34 + 4 * 0.15**2)


def test_a_weak_stiffener_fails_and_does_not_count():
    result = girder("stiffeners: {every: 2.4 m, plate: 20x5 mm, sides: 2}, end-post: rigid", "{major: {shear: 100 kN}}")
    assert result["stiffener.stiffness"]["status"] == "fail"
    assert result.demand("stiffener.stiffness") == close(0.75 * 1200 * 8**3)
    assert result.value("web.shear", "k_tau") == 5.34


def test_a_stiffener_carries_what_the_buckled_web_leaves():
    Vy = 355 * 1200 * 8 / sqrt(3) / 1e3
    slenderness = 150 / (37.4 * EPSILON * sqrt(6.34))
    assert girder(STIFFENED, "{major: {shear: 900 kN}}").demand("stiffener.strength") == close(
        900 - Vy / slenderness**2
    )
    removed = 150 / (37.4 * EPSILON * sqrt(5.34 + 4 / 16))
    assert girder(STIFFENED, "{major: {shear: 900 kN}}", "env3").demand("stiffener.strength") == close(
        900 - 1.37 / (0.7 + removed) * Vy / 1.1
    )


def test_a_stiffener_under_a_load_takes_it_as_a_strut():
    result = girder(STIFFENED, "{major: {points: [{at: 4.8 m, load: 300 kN}]}}")
    area = 2 * 120 * 12 + (30 * EPSILON * 8 + 12) * 8
    assert not result.has("web.patch")
    assert (result.demand("stiffener.strength"), result.resistance("stiffener.strength")) == close((300, area * 0.355))


def test_an_end_post_that_is_too_small_is_not_rigid():
    result = girder("end-post: {type: rigid, plate: 60x8 mm, spacing: 200 mm}", "{major: {udl: 20 kN/m}}")
    assert result.ratio("stiffener.end-post") == close(4 * 1200 * 64 / 200 / 960)
    assert result.value("web.shear", "chi_w") == close(0.83 / (150 / (37.4 * EPSILON * sqrt(5.34))))
    assert result.demand("stiffener.bearing") == close(120)


def test_a_longitudinal_stiffener_helps_in_bending_shear_and_under_a_load():
    forces = "{major: {udl: 20 kN/m, points: [{at: 6 m, load: 100 kN, bearing: 200 mm}]}}"
    plain = girder(STIFFENED, forces)
    ribbed = girder(f"{STIFFENED}, longitudinal: [{{from-top: 300 mm, plate: 120x12 mm}}]", forces)
    for check_id in ("section.bending.major", "web.shear", "web.patch"):
        assert ribbed.resistance(check_id) > plain.resistance(check_id)
    assert ribbed.resistance("section.bending.major") <= (8 * 1200**3 / 12 + 2 * 8000 * 610**2 + 533_334) / 620 * 355e-6
    widest_subpanel = 900 / 8 / (37.4 * EPSILON * sqrt(5.34 + 4 * (900 / 2400) ** 2))
    assert widest_subpanel <= ribbed.value("web.shear", "lambda_w") < plain.value("web.shear", "lambda_w")


def test_a_support_on_the_bare_web():
    """Type (c), with m2 inside the root, where the source's (4.40) prints it outside."""
    beam = (
        "section: IPE 300, grade: S235, length: 4 m, web: {support-bearing: 50 mm}, forces: [{major: {udl: 20 kN/m}}]"
    )
    kF, m1, m2 = 2 + 6 * 50 / 278.6, 150 / 7.1, 0.02 * (278.6 / 10.7) ** 2
    ly = 50 + 10.7 * sqrt(min(m1 + m2, m1 / 2 + (50 / 10.7) ** 2 + m2))
    slenderness = sqrt(ly * 7.1 * 235 / (0.9 * kF * E * 7.1**3 / 278.6))
    assert slenderness > 0.5
    without_m2 = (50 + 10.7 * sqrt(m1)) * 7.1 * 0.235
    assert member(beam).resistance("web.patch") == close(min(without_m2, 0.5 / slenderness * ly * 7.1 * 0.235))


def test_opposite_loads_pass_through_the_web():
    points = "[{at: 6 m, load: 100 kN, bearing: 99 mm}, {at: 6 m, load: -100 kN, bearing: 99 mm, level: bottom}]"
    assert girder(STIFFENED, f"{{major: {{points: {points}}}}}").value("web.patch", "kF") == 3.5 + 2 / 4


def test_close_loads_act_together_too():
    points = "[{at: 5.9 m, load: 200 kN, bearing: 50 mm}, {at: 6.1 m, load: 200 kN, bearing: 50 mm}]"
    check = girder(STIFFENED, f"{{major: {{points: {points}}}}}")["web.patch"]
    assert (check["demand"], check["values"]["ss"]) == (400, 200)


def test_a_hanging_load_does_not_press_the_web():
    assert not girder(STIFFENED, "{major: {level: bottom, points: [{at: 6 m, load: 99 kN}]}}").has("web.patch")


def test_welds():
    result = girder(STIFFENED, "{major: {shear: 500 kN}}", weld=", weld: 4 mm")
    assert (result.demand("web.weld"), result.resistance("web.weld")) == close(
        (500 / 1.2, 2 * 4 * 490 / (sqrt(3) * 0.9 * 1.25))
    )
    beyond = girder(STIFFENED, "{major: {shear: 1050 kN}}", weld=", weld: 4 mm")
    assert beyond.demand("web.weld") == close(1.2 * 355 * 8 / sqrt(3))


def test_stresses_in_service():
    result = member(
        f"{GIRDER % ''}, web: {{{STIFFENED}}}, loads: {{G: {{kind: permanent, major: {{udl: 100 kN/m}}}}}}", code="env3"
    )
    assert result.demand("web.service-stress") == close(1800e6 * 620 / (8 * 1200**3 / 12 + 2 * 8000 * 610**2))


def test_eta_of_the_french_application_document():
    def eta(grade, options=""):
        text = f"{GIRDER % ''}, {options} forces: [{{major: {{shear: 9 kN}}}}]".replace("S355", grade)
        return member(text, code="env3").value("web.shear", "eta")

    assert [eta("S355"), eta("S460"), eta("S355", "options: {fatigue: true, gamma-m0: 1},")] == close([1.2, 1.05, 1.1])


PANEL = (
    "grade: S355, width: 3 m, length: 4 m, thickness: 14 mm, stiffeners: {count: 5, plate: 160x16 mm}, "
    "forces: [{compression: 5000 kN}]"
)


def test_a_stiffened_flange_by_the_french_application_document():
    """ρc is the larger of χc and the lowest ρ; the misprinted interpolation (4.13, 4.14) is not used."""
    local = 500 / 14 / (56.8 * EPSILON)
    area = (local - 0.22) / local**2 * 42000 + 12800
    centroid = 12800 * 87 / 54800
    I = 3000 * 14**3 / 12 + 42000 * centroid**2 + 12800 * (160**2 / 12 + (87 - centroid) ** 2)
    k = 4 * (1 + sqrt(1 + I / (3000 * 14**3 / 10.92))) / (2 * (1 + 12800 / 42000))
    whole = sqrt(area / 54800 * 355 / (k * 189_800 * (14 / 3000) ** 2))
    assert item("panels", PANEL, code="env3").resistance("panel.compression") == close(
        (whole - 0.22) / whole**2 * area * 0.355 / 1.1
    )


def test_a_stiffened_flange_by_en_1993_1_5():
    local = 500 / 14 / (56.8 * EPSILON)
    strip = (local - 0.22) / local**2 * 7000
    values = item("panels", PANEL)["panel.compression"]["values"]
    centroid = 2560 * 87 / 9560
    I = 500 * 14**3 / 12 + 7000 * centroid**2 + 2560 * (160**2 / 12 + (87 - centroid) ** 2)
    xi = values["sigma_cr_p"] / values["sigma_cr_c"] - 1
    assert values["sigma_cr_c"] == close(pi**2 * E * I / (9560 * 4000**2))
    assert values["rho_c"] == close(values["chi_c"] + (values["rho"] - values["chi_c"]) * max(xi, 0) * (2 - xi))
    assert values["Aeff"] == close(values["rho_c"] * 5 * (strip + 2560) + strip)


@pytest.mark.parametrize("code", ["ccm97", "cm66", "add80"])
def test_a_panel_is_not_skipped_by_other_codes(code):
    assert item("panels", PANEL, code=code)["status"] == "not-verified"


def test_a_stiffener_beside_the_loaded_flange_has_only_the_web_that_the_load_reaches():
    """4.4.5(6), on a web so thick that 30·ε·tw is four times ly. The flange covers 90 mm of each flat."""
    result = member(
        "section: {shape: welded-i, web: 600x20 mm, flanges: 200x15 mm}, grade: S235, length: 1 m, ltb: prevented,"
        "web: {stiffeners: {at: 0.5 m, plate: 120x12 mm, sides: 2}},"
        "forces: [{major: {points: [{at: 0.5 m, load: 1500 kN, bearing: 20 mm}]}}]",
        code="env3",
    )
    ly = 20 + 2 * 15 * (1 + sqrt(200 / 20))
    assert result.resistance("stiffener.section") == close((ly * 20 + 2 * 90 * 12) * 235 / 1.1e3)
    assert result["status"] == "fail"


def test_the_prestandards_weld_takes_the_webs_full_yield():
    result = girder(STIFFENED, "{major: {shear: 1050 kN}}", code="env3", weld=", weld: 4 mm")
    assert result.demand("web.weld") == close(1.2 * 355 * 8 / sqrt(3))


def test_the_prestandard_takes_the_elastic_stress_under_a_load():
    """An IPE 400 has I = 23 130 cm⁴, and its flanges' mid-planes are 386.5 mm apart."""
    beam = "section: IPE 400, grade: S235, length: 6 m, ltb: prevented"
    result = member(f"{beam}, forces: [{{major: {{points: [{{at: 3 m, load: 172 kN, bearing: 1 mm}}]}}}}]", code="env3")
    assert result.value("web.bending-patch", "eta_1") == close(258e6 * 386.5 / 2 / 23130e4 / (235 / 1.1))


def test_the_thin_flange_of_a_box_carries_shear():
    box = "section: {shape: box, webs: 400x20 mm, flanges: 1240x6 mm}, grade: S235, length: 20 m, ltb: prevented"
    result = member(f"{box}, forces: [{{major: {{shear: 900 kN}}}}]")
    inertia = 2 * 20 * 400**3 / 12 + 2 * 1240 * 6 * 203**2
    resists = 0.83 / (1200 / 6 / 86.4) * 235 / sqrt(3)
    assert result.value("web.flange-shear", "eta_3") == close(900e3 * 620 * 203 / inertia / 2 / resists)


def test_a_panel_above_s460_has_no_strain_hardening_and_severe_shear_lag_is_shown():
    panel = "grade: {fy: 690 MPa, fu: 770 MPa}, width: 1 m, length: 1 m, thickness: 40 mm, span: 1 m"
    result = item("panels", f"{panel}, forces: [{{shear: 100 kN}}]")
    assert result.resistance("panel.shear") == close(690 * 40 / sqrt(3))
    assert result.assumes("finer analysis")
