"""A continuous girder's supports, panels and shear lag. The values are worked out here, from the clauses."""

from math import sqrt

import pytest

from tests.codes.test_webs import SLENDER, WIDE, E, close
from tests.support import CODES, member

ROLLED = "section: IPE 400, grade: S235, ltb: prevented"
POSTS = "end-post: {type: non-rigid, plate: 180x20 mm}"
YIELD_SHEAR = 1200 * 8 * 355 / sqrt(3) / 1e3


def beam(section, layout, major, web="", code="ec3"):
    web = web and f"web: {{{web}}},"
    return member(f"{section}, {layout}, {web} forces: [{{major: {{{major}}}}}]", code=code)


def rolled_web_resists(kF, ss):
    """In kN, by EN 1993-1-5 6.2, types (a) and (b)."""
    ly = ss + 27 * (1 + sqrt(180 / 8.6 + 0.02 * (373 / 13.5) ** 2))
    return 0.5 * sqrt(ly * 8.6 * 235 * 0.9 * kF * E * 8.6**3 / 373) / 1e3


def slenderness(a):
    return 150 / (37.4 * sqrt(235 / 355 * (5.34 + 4 * (1200 / a) ** 2)))


@pytest.mark.parametrize("code", CODES)
def test_an_inner_support_presses_on_the_web_where_it_is_bent(code):
    result = beam(ROLLED, "spans: 2 x 4 m", "udl: 90 kN/m", "support-bearing: 100 mm", code)
    eta_2 = 1.25 * 360 / rolled_web_resists(6, 100) * (1.1 if code in ("ccm97", "env3") else 1.0)
    assert (result["web.bending-patch"]["x"], result.value("web.bending-patch", "eta_2")) == (4000, close(eta_2))
    assert result.value("web.bending-patch", "eta_1") >= 0.995 * 180e6 / (1307e3 * 235)


@pytest.mark.parametrize("code", CODES)
def test_a_column_over_an_inner_support_passes_through_the_web(code):
    result = beam(ROLLED, "spans: 2 x 4 m", "points: [{at: 4 m, load: 500 kN, bearing: 100 mm}]", code=code)
    assert result.resistance("web.patch") * result.value("web.patch", "gamma_M1") == close(rolled_web_resists(3.5, 100))
    assert result.assumes("held at the supports")
    assert not result.assumes("concentrated moment")


def test_a_support_that_holds_the_beam_down_says_what_is_left():
    assert beam(ROLLED, "spans: [6 m, 1.5 m]", "udl: 20 kN/m", "support-bearing: 50 mm").assumes("its fixings")


def test_a_reaction_at_a_hinge_needs_a_stiffener():
    result = beam(ROLLED, "spans: 2 x 6 m, hinges: [6 m]", "udl: 45 kN/m", "support-bearing: 200 mm")
    assert (result.demand("hinge.web"), result["status"]) == (close(1.25 * 270), "fail")


def test_a_short_line_load_at_a_hinge_needs_a_stiffener():
    result = beam(ROLLED, "length: 6 m, hinges: [3 m]", "lines: [{from: 2.9 m, to: 3.1 m, load: 500 kN/m}]")
    assert result.demand("hinge.web") == close(100)


def test_a_cantilever_in_the_minor_plane_keeps_both_its_bearings():
    layout = "length: 2 m, supports: {major: pinned-pinned, minor: cantilever}"
    result = beam(ROLLED, layout, "level: centre, points: [{at: 1.7 m, load: 400 kN}]", "support-bearing: 50 mm")
    assert result.demand("web.patch") == close(340)


@pytest.mark.parametrize(("overhang", "anchored"), [(0.1, False), (1.5, True)])
def test_a_stub_of_overhang_is_no_rigid_end_post(overhang, anchored):
    layout = f"spans: [6 m], overhangs: {{start: {overhang} m, end: {overhang} m}}"
    result = beam(SLENDER, layout, "level: centre, udl: 290 kN/m", POSTS)
    expected = 1.37 / (0.7 + slenderness(6000)) if anchored else 0.83 / slenderness(6000)
    assert result.value("web.shear", "chi_w") == close(expected)


def test_a_panel_with_a_bare_tip_earns_nothing_from_being_short():
    layout, major = "spans: [8 m], overhangs: {end: 0.8 m}", "level: centre, points: [{at: 8.8 m, load: 950 kN}]"
    result = beam(SLENDER, layout, major, POSTS)
    assert result.resistance("web.shear") == close(0.83 / slenderness(1e9) * YIELD_SHEAR)
    assert result["status"] == "not-verified"
    assert (
        beam(SLENDER, layout, major, POSTS + ", stiffeners: {at: 8.8 m, plate: 150x15 mm, sides: 2}")["status"]
        == "pass"
    )


def test_an_end_post_stands_in_for_the_stiffener_on_its_support():
    web = POSTS + ", stiffeners: {every: 2 m, plate: 80x8 mm}"
    major = "level: centre, udl: 125 kN/m, points: [{at: 10 m, load: 500 kN, level: top, bearing: 200 mm}]"
    result = beam(SLENDER, "spans: 2 x 10 m", major, web)
    assert result.demand("stiffener.bearing") == close(1.25 * 1250 + 500)
    shear = 0.625 * 1250 - 125 * 0.6  # half a depth from the support
    assert result.demand("stiffener.strength") == close(shear - YIELD_SHEAR / slenderness(2000) ** 2)
    assert result["status"] == "pass"


@pytest.mark.parametrize("code", CODES)
def test_a_stiffener_on_a_support_is_not_taken_on_trust(code):
    web = "end-post: non-rigid, stiffeners: {at: [0, 6 m], plate: 60x6 mm}"
    result = beam(SLENDER, "length: 6 m", "level: centre, udl: 150 kN/m", web, code)
    assert (result.demand("stiffener.strength"), result["status"]) == (close(450), "not-verified")


def test_stiffeners_on_every_support_are_end_posts():
    def status(places):
        web = f"stiffeners: {{at: {places}, plate: 150x15 mm, sides: 2}}"
        return beam(SLENDER, "spans: 2 x 6 m", "level: centre, udl: 150 kN/m", web)["status"]

    assert [status("[0, 6 m, 12 m]"), status("[0, 12 m]")] == ["pass", "not-verified"]


@pytest.mark.parametrize(
    ("layout", "major", "Le", "over_support"),
    [
        ("spans: [8 m], overhangs: {end: 2 m}", "points: [{at: 10 m, load: 2000 kN}]", 4000, True),
        ("spans: [8 m], overhangs: {end: 2 m}", "points: [{at: 4 m, load: 2000 kN}]", 8000, False),
        ("spans: [12 m, 8 m, 12 m]", "udl: 300 kN/m", 5000, True),
        ("spans: 2 x 10 m", "udl: -300 kN/m", 5000, True),
    ],
)
def test_shear_lag_follows_the_spans(layout, major, Le, over_support):
    result, kappa = beam(WIDE, layout, f"level: centre, {major}"), 800 / Le
    beta = 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2) if over_support else 1 / (1 + 6.4 * kappa**2)
    assert [result.value("section.bending.major", key) for key in ("Le", "beta")] == close([Le, beta])


def test_a_stub_of_overhang_does_not_soften_the_span():
    loads = "loads: {G: {kind: permanent, major: {lines: [{from: 0, to: 12 m, load: 50 kN/m}]}}}"
    result = member(f"{SLENDER}, spans: [12 m], overhangs: {{end: 0.1 m}}, deflection: floor, {loads}")
    assert result.value("deflection.total", "I") == close(8 * 1200**3 / 12 + 2 * 8000 * 610**2)


def test_a_patterned_load_on_an_overhang_stays_a_line_load():
    def patch(pattern):
        web = "web: {end-post: rigid, stiffeners: {at: [9 m, 10 m], plate: 90x9 mm}}"
        load = f"loads: {{Q: {{kind: imposed, category: B, pattern: {pattern}, major: {{udl: 80 kN/m}}}}}}"
        result = member(f"{SLENDER}, spans: [8 m], overhangs: {{end: 2 m}}, {web}, {load}")
        return result["status"], result.has("stiffener.strength")

    assert patch("true") == patch("false") == ("pass", False)
