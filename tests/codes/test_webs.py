"""Every force that enters a web reaches a check. The values are worked out here, from the clauses."""

from math import hypot, pi, sqrt
from types import SimpleNamespace

import pytest

from steelcli.model.member import Member, Spans
from steelcli.rules.plates.edition import EN, Steel
from steelcli.rules.plates.layout import Layout
from tests.support import CODES, item, member

E = 210_000
SLENDER = "section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, ltb: prevented"
STOCKY = "section: {shape: welded-i, web: 600x12 mm, flanges: 300x25 mm, weld: 4 mm}, grade: S355, ltb: prevented"
DEEP = "section: {shape: welded-i, web: 2000x10 mm, flanges: %s mm}, grade: S355, ltb: prevented"
WIDE = "section: {shape: box, webs: 800x20 mm, flanges: 1600x50 mm}, grade: S235, ltb: prevented"


def close(value):
    return pytest.approx(value, rel=3e-3)


def loaded(section, length, major, web="end-post: rigid", more="", code="ec3"):
    text = f"{section}, length: {length} m, web: {{{web}}}, {more} forces: [{{major: {{{major}}}}}]"
    return member(text, code=code)


def diagram(*stations):
    return "diagram: [" + ", ".join(f"{{at: {x} m, moment: {M} kNm}}" for x, M in stations) + "]"


def slender_web_resists(ss):
    """In kN, by EN 1993-1-5 6.2, type (a)."""
    ly = ss + 40 * (1 + sqrt(50 + 0.02 * 60**2))
    return 0.5 * sqrt(ly * 8 * 355 * 0.9 * 6 * E * 8**3 / 1200) / 1e3


@pytest.mark.parametrize("code", CODES)
def test_a_short_line_load_is_a_force_on_its_length(code):
    result = loaded(SLENDER, 8, "lines: [{from: 3.9 m, to: 4.1 m, load: 4500 kN/m}]", code=code)
    gamma = 1.1 if code in ("ccm97", "env3") else 1.0
    assert result.ratio("web.patch") == close(900 * gamma / slender_web_resists(200))
    assert result["status"] == "fail"


def test_a_line_load_typed_in_pieces_adds_up():
    pieces = ", ".join(f"{{from: {x} mm, to: {x + 100} mm, load: 2000 kN/m}}" for x in range(3800, 4200, 100))
    assert loaded(SLENDER, 8, f"lines: [{pieces}]").demand("web.patch") == close(800)


def test_a_long_line_load_is_shown_only_where_it_matters():
    assert not loaded(SLENDER, 4, "udl: 100 kN/m").has("web.patch")
    heavy = loaded(SLENDER, 4, "udl: 350 kN/m")
    assert (heavy.ratio("web.patch"), heavy["status"]) == (close(840 / slender_web_resists(1200)), "not-verified")


@pytest.mark.parametrize("code", CODES)
def test_an_upward_load_may_be_a_support(code):
    result = loaded(SLENDER, 8, "points: [{at: 4 m, load: -700 kN}]", code=code)
    assert (result.demand("web.patch"), result["web.patch"]["status"]) == (700, "not-verified")


def test_the_kink_of_a_typed_diagram_is_a_force():
    kinked = diagram((0, 0), (4, 1400), (8, 0))
    result = loaded(SLENDER, 8, kinked)
    assert (result.ratio("web.patch"), result["status"]) == (close(700 / slender_web_resists(0)), "not-verified")
    stiffened = loaded(SLENDER, 8, kinked, "end-post: rigid, stiffeners: {at: 4 m, plate: 120x12 mm, sides: 2}")
    assert (stiffened.demand("stiffener.strength"), stiffened["status"]) == (close(700), "pass")
    assert loaded(SLENDER, 8, f"level: centre, {kinked}").assumes("by its connection")


def test_a_hanging_load_pulls_on_the_web_and_its_welds():
    result = loaded(STOCKY, 4, "level: bottom, points: [{at: 2 m, load: 200 kN}]")
    assert result.demand("web.local-yield") == close(200e3 / (50 * (1 + sqrt(25)) * 12))
    assert result.value("web.weld", "p") == close(200e3 / 50)
    assert result.assumes("local bending")


@pytest.mark.parametrize("code", CODES)
def test_a_load_on_the_flange_in_tension(code):
    major = "ends: [-1725 kNm, -1725 kNm], points: [{at: 0.6 m, load: 750 kN, bearing: 100 mm}]"
    sigma_x = 1500e6 * 300 / (12 * 600**3 / 12 + 2 * 7500 * (312.5**2 + 25**2 / 12))
    sigma_z, tau = 750e3 / 12 / (100 + 50 * (1 + sqrt(25 + 0.02 * 24**2))), 375e3 / 7200
    expected = sqrt(sigma_x**2 + sigma_z**2 + sigma_x * sigma_z + 3 * tau**2)
    assert loaded(STOCKY, 1.2, major, code=code).demand("web.local-yield") == close(expected)


@pytest.mark.parametrize("code", CODES)
def test_a_reaction_passes_through_the_welds(code):
    result = loaded(STOCKY, 3, "level: centre, udl: 400 kN/m", "support-bearing: 100 mm", code=code)
    assert result.demand("web.weld") == close(hypot(600e3 / 600, 600e3 / 150))


def test_a_token_stiffener_over_a_bearing_changes_nothing():
    def on_bearings(stiffeners=""):
        beam = "section: IPE 600, grade: S355, ltb: prevented"
        return loaded(beam, 3, "udl: 600 kN/m", f"support-bearing: 100 mm{stiffeners}")

    token = on_bearings(", stiffeners: {at: [0, 3 m], plate: 20x4 mm}")
    assert token.resistance("web.patch") == on_bearings().resistance("web.patch") == close(637)
    real = on_bearings(", stiffeners: {at: [0, 3 m], plate: 100x15 mm, sides: 2}")
    assert (real.demand("stiffener.strength"), real["status"]) == (close(900), "pass")


def test_a_bare_tip_is_no_end_post():
    def cantilever(load, stiffeners=""):
        major = f"points: [{{at: 3 m, load: {load} kN, level: centre}}]"
        return loaded(SLENDER, 3, major, f"end-post: rigid{stiffeners}", "supports: cantilever,")

    assert cantilever(300).value("web.shear", "chi_w") == close(0.83 * 86.4 * sqrt(235 / 355) / 150)
    assert [cantilever(load)["status"] for load in (300, 600)] == ["pass", "not-verified"]
    assert cantilever(600, ", stiffeners: {at: 3 m, plate: 120x12 mm, sides: 2}")["status"] == "pass"


def test_a_thick_stiffener_has_its_own_yield_strength():
    def with_post(thickness):
        return loaded(SLENDER, 8, "udl: 20 kN/m", f"end-post: {{type: non-rigid, plate: 200x{thickness} mm}}")

    assert [with_post(t).value("stiffener.bearing", "fy") for t in (30, 50)] == [355, 335]
    assert with_post(200)["status"] == "not-verified"


def test_the_prestandard_has_no_torsional_rule_for_a_transverse_stiffener():
    web = "end-post: rigid, stiffeners: {every: 2 m, plate: 150x12 mm, sides: 2}"
    assert [loaded(SLENDER, 8, "udl: 20 kN/m", web, code=code)["status"] for code in ("env3", "ec3")] == [
        "pass",
        "fail",
    ]


def test_a_loaded_stiffener_also_holds_the_longitudinal_one():
    web = "end-post: rigid, stiffeners: {every: 2 m, plate: 90x10 mm, sides: 2}, "
    web += "longitudinal: [{from-top: 400 mm, plate: 150x15 mm}]"
    major = "ends: [12300 kNm, 12300 kNm], points: [{at: 6 m, load: 1200 kN, bearing: 200 mm}]"
    result = loaded(DEEP % "500x40", 12, major, web)
    deviation = result.value("stiffener.support", "sigma_m") * 2000**2 / pi**2 / 1e3
    assert result.demand("stiffener.strength") == close(1200 + deviation)


def test_a_longitudinal_stiffener_in_tension_does_nothing():
    def resistance(ribs):
        web = f"end-post: rigid, stiffeners: {{every: 2 m, plate: 150x15 mm, sides: 2}}{ribs}"
        return loaded(DEEP % "400x20", 16, "udl: 50 kN/m", web, "supports: cantilever,").resistance(
            "section.bending.major"
        )

    high, low = (resistance(f", longitudinal: [{{from-top: {s} mm, plate: 150x15 mm}}]") for s in (400, 1600))
    slenderness = 200 / (28.4 * sqrt(235 / 355 * 23.9))
    rho = (slenderness - 0.11) / slenderness**2
    gap = (1 - rho) * 1000
    lost, z = gap * 10, 1000 - 400 * rho - gap / 2
    shift = lost * z / (36000 - lost)
    inertia = 10 * 2000**3 / 12 + 16000 * 1010**2 - lost * (z**2 + gap**2 / 12) - (36000 - lost) * shift**2
    assert high == close(inertia / (1020 + shift) * 355e-6) == resistance("")
    assert low > 1.1 * high


@pytest.mark.parametrize("sign", [1, -1])
def test_shear_lag_over_an_inner_support(sign):
    moments = zip((0, 3, 6, 8, 10, 13, 16), (0, 6000, 0, -10000, 0, 6000, 0), strict=True)
    result = loaded(WIDE, 16, diagram(*((x, sign * M) for x, M in moments)))
    assert result.value("section.bending.major", "beta") == close(1 / (1 + 6 * (0.2 - 1 / 500) + 1.6 * 0.04))


def test_an_unloaded_tip_adds_no_length_for_shear_lag():
    result = loaded(WIDE, 8, "points: [{at: 2 m, load: 100 kN}]", more="supports: cantilever,")
    assert result.value("section.bending.major", "Le") == 4000


def test_a_wholly_compressed_web_has_no_jump():
    def checked(N, M):
        girder = "section: {shape: welded-i, web: 1000x8 mm, flanges: 400x14 mm}, grade: S355, ltb: prevented"
        forces = f"forces: [{{compression: {N} kN, major: {{moment: {M} kNm, shear: 730 kN}}}}]"
        return member(f"{girder}, length: 3 m, web: {{end-post: rigid}}, {forces}")

    result = checked(3000, 200)
    eta_1 = result.ratio("section.compression") + result.ratio("section.bending.major")
    eta_3 = 730e3 / result.value("web.shear", "Vbw") / 1e3
    assert result.ratio("web.bending-shear") == close(eta_1 + (2 * eta_3 - 1) ** 2) == close(1.149)
    kern = 2000 * (8 * 1000**3 / 12 + 2 * 5600 * 507**2) / 19200 / 500 / 1e3
    below, above = (checked(2000, kern * share).ratio("web.bending-shear") for share in (0.999, 1.001))
    assert below == close(above)


def test_the_plastic_axis_moves_away_from_a_slender_flange():
    box = "section: {shape: box, webs: 1200x8 mm, flanges: 2000x12 mm}, grade: S355, ltb: prevented"
    assert loaded(box, 60, "moment: 3800 kNm, shear: 1800 kN").value("web.bending-shear", "Mpl") == close(6882)


def test_the_prestandard_takes_a_class_4_girders_stress_with_the_factor_for_buckling():
    result = loaded(SLENDER, 12, "moment: 3300 kNm, shear: 830 kN", more="options: {gamma-m0: 1},", code="env3")
    stress = 3300e6 * 610 / (8 * 1200**3 / 12 + 2 * 8000 * 610**2)
    assert result.value("web.bending-shear", "eta_1") == close(stress * 1.1 / 355)


def test_every_plate_of_a_class_4_section_is_reduced():
    girder = "section: {shape: welded-i, web: 1500x8 mm, flanges: 460x20 mm}, grade: S355, ltb: prevented"
    assert loaded(girder, 20, "ends: [4850 kNm, 4850 kNm]", code="env3").resistance("section.bending.major") == close(
        4662
    )
    panel = "grade: S355, width: 3264 mm, length: 3 m, thickness: 16 mm, stiffeners: {count: 5, plate: 200x20 mm}"
    local = 34 / (56.8 * sqrt(235 / 355))
    result = item("panels", f"{panel}, forces: [{{compression: 1 kN}}]")
    assert result.value("panel.compression", "rho_loc") == close((local - 0.22) / local**2)


def test_a_continuous_beam_bears_on_its_own_supports_and_its_overhang_is_free():
    beam = Member("X", SimpleNamespace(), SimpleNamespace(), 9000.0, spans=Spans((0.0, 4000.0, 8000.0)))
    layout = Layout(beam, Steel(235.0, 360.0), EN, [].append)
    assert (layout.supports, layout.free_ends) == ([0, 4000, 8000], [9000])


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    "major",
    [
        "level: bottom, udl: 10 kN/m",
        "level: bottom, diagram: [0, 50 kNm, 0]",
        "level: -300 mm, points: [{at: 2 m, load: 50 kN}]",
    ],
)
def test_a_load_on_the_bottom_flange_says_what_is_not_checked(major, code):
    assert loaded(STOCKY, 4, major, code=code).assumes("flange's local bending")


@pytest.mark.parametrize("code", CODES)
def test_a_stiffener_takes_only_the_line_load_that_is_near_it(code):
    web = "end-post: rigid, stiffeners: {at: 3.5 m, plate: 150x15 mm, sides: 2}"
    result = loaded(SLENDER, 8, "lines: [{from: 3.5 m, to: 4.5 m, load: 1200 kN/m}]", web, code=code)
    assert result.demand("web.patch") == close(1.2 * (1000 - 20 - 120 * sqrt(235 / 355)))
    assert result["web.patch"]["status"] == "not-verified"


def test_an_end_post_does_not_swallow_a_line_load():
    result = loaded(SLENDER, 8, "lines: [{from: 0, to: 2.4 m, load: 380 kN/m}]")
    assert result.ratio("web.patch") == close(0.38 * (2400 - 20 - 120 * sqrt(235 / 355)) / slender_web_resists(1200))


def test_twin_stiffeners_share_a_load_and_need_no_more_stiffness_than_a_short_panel():
    web = "end-post: rigid, stiffeners: {at: [3.9 m, 4.1 m], plate: 120x12 mm, sides: 2}"
    result = loaded(SLENDER, 8, "points: [{at: 4.05 m, load: 400 kN, bearing: 400 mm}]", web)
    assert result.demand("stiffener.strength") == close(300)
    assert result.demand("stiffener.stiffness") == close(1.5 * 1200**3 * 8**3 / 400**2)
    assert result["status"] == "pass"


def test_a_stiffener_parts_the_loads_on_its_two_sides():
    web = "end-post: rigid, stiffeners: {at: 4 m, plate: 120x12 mm, sides: 2}"
    points = ", ".join(f"{{at: {x} m, load: 400 kN, bearing: 100 mm}}" for x in (3.7, 4.3))
    assert loaded(SLENDER, 8, f"points: [{points}]", web).demand("web.patch") == 400


def test_flanges_that_bend_sideways_have_less_to_give_the_web():
    girder = "section: {shape: welded-i, web: 1000x6 mm, flanges: 400x40 mm}, grade: S355, ltb: prevented"
    forces = "forces: [{major: {shear: 880 kN}, minor: {moment: 650 kNm}}]"
    result = member(f"{girder}, length: 1.5 m, web: {{end-post: rigid}}, {forces}")
    bf = 400 * (1 - 650e6 / 355 / (40 * 400**2 / 2 + 1000 * 6**2 / 4))
    c = 1500 * (0.25 + 1.6 * bf * 40**2 / (6 * 1000**2))
    assert result.value("web.shear", "chi_f") == close(bf * 40**2 * sqrt(3) / (c * 6 * 1000))
    assert result["status"] == "fail"


@pytest.mark.parametrize("code", CODES)
def test_the_welds_of_a_box_carry_the_minor_shear(code):
    box = "section: {shape: box, webs: 400x20 mm, flanges: 400x20 mm, weld: 3 mm}, grade: S355, length: 1 m"
    inertia = 2 * 20 * 400**3 / 12 + 2 * 8000 * (190**2 + 20**2 / 12)
    result = member(f"{box}, forces: [{{minor: {{shear: 1500 kN}}}}]", code=code)
    assert result.demand("web.weld") == close(1500e3 * 8000 * 190 / inertia / 2)


def test_a_token_weld_is_not_counted_on():
    assert loaded(STOCKY.replace("4 mm", "2 mm"), 4, "udl: 20 kN/m")["status"] == "not-verified"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("section", "major", "web", "words"),
    [
        (SLENDER, "udl: 20 kN/m", "end-post: rigid", "no throat is given"),
        (STOCKY, "udl: 20 kN/m", "stiffeners: {every: 1 m, plate: 100x12 mm}", "stiffeners' own welds"),
        (STOCKY, "moments: [{at: 1 m, moment: 50 kNm}]", "end-post: rigid", "concentrated moment"),
        (STOCKY, "moment: 50 kNm", "support-bearing: 50 mm", "no reaction"),
        (WIDE, "points: [{at: 2 m, load: 50 kN}]", "end-post: rigid", "wall between them"),
    ],
)
def test_what_is_not_checked_is_said(section, major, web, words, code):
    assert loaded(section, 4, major, web, code=code).assumes(words)


def test_a_stiffener_parts_a_load_from_a_bare_tip():
    web = "end-post: rigid, stiffeners: {at: 2.7 m, plate: 120x12 mm, sides: 2}"
    result = loaded(SLENDER, 3, "points: [{at: 2.4 m, load: 400 kN, bearing: 100 mm}]", web, "supports: cantilever,")
    assert result.resistance("web.patch") == close(slender_web_resists(100) * sqrt(1 + (1200 / 2700) ** 2 / 3))


def test_an_implied_force_is_checked_from_half_the_resistance_of_a_web_that_m2_does_not_help():
    """Resisted by shear, this web is stocky: ly = 2·tf·(1 + √(bf/tw)), and χF = 1. The kink is 4·M/L = 300 kN."""
    found = member("section: IPE 600, grade: S235, length: 4 m, forces: {major: {diagram: [0, 300 kNm, 0]}}")
    F_Rd = 2 * 19 * (1 + (220 / 12) ** 0.5) * 12 * 235 / 1e3
    assert found.ratio("web.patch") == pytest.approx(300 / F_Rd)
