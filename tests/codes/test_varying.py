"""Tapered and haunched members."""

from math import pi, sqrt

import pytest

from steelcli import codes
from steelcli.checking import batch, resistance_curves
from tests.support import CODES, errors, member

E = 210_000


def taper(webs, flanges="flanges: 250x20 mm", more=""):
    return f"section: {{shape: welded-i, web: [{webs}], {flanges}{more}}}, grade: S355"


def chi(slenderness, alpha):
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (phi + sqrt(phi**2 - slenderness**2)))


@pytest.mark.parametrize("flanges", ["flanges: 250x20 mm", "top: 300x20 mm, bottom: 160x12 mm"])
@pytest.mark.parametrize("straight", ["top", "centre", "bottom"])
def test_a_taper_of_constant_depth_has_the_prismatic_critical_loads(flanges, straight):
    holding = "length: 8 m, restraints: [{at: 3 m, holds: top}], buckling: {minor: analysis}"
    tapered = taper("500x10 mm, 500x10 mm", flanges, f", straight: {straight}")
    prismatic = f"section: {{shape: welded-i, web: 500x10 mm, {flanges}}}, grade: S355"
    bent, pressed = "forces: [{major: {udl: -10 kN/m}}]", "forces: [{compression: 100 kN}]"
    factor = member(f"{tapered}, {holding}, {bent}").value("buckling.general", "alpha_cr_op")
    assert 80 * factor == pytest.approx(member(f"{prismatic}, {holding}, {bent}").value("ltb", "Mcr"), rel=2e-3)
    factor, strut = (member(f"{section}, {holding}, {pressed}") for section in (tapered, prismatic))
    lowest = min(strut.value(f"buckling.{mode}", "Ncr") for mode in ("minor", "torsional"))
    assert 100 * factor.value("buckling.general", "alpha_cr_op") == pytest.approx(lowest, rel=2e-3)
    assert factor.value("buckling.general", "Ncr_y") == pytest.approx(strut.value("buckling.major", "Ncr"), rel=2e-3)


def test_the_general_method_by_hand():
    """Class 1 at its worst section, the deep end; curves c and d, of which d governs."""
    result = member(f"{taper('400x14 mm, 800x14 mm')}, length: 5 m, forces: [{{major: {{ends: [-200 kNm, 800 kNm]}}}}]")
    alpha_ult = (250 * 20 * 820 + 14 * 800**2 / 4) * 355 / 800e6
    slenderness = sqrt(alpha_ult / result.value("buckling.general", "alpha_cr_op"))
    assert result.value("buckling.general", "alpha_ult_k") == pytest.approx(alpha_ult, rel=1e-3)
    assert result.ratio("buckling.general") == pytest.approx(1 / (chi(slenderness, 0.76) * alpha_ult), rel=1e-3)


@pytest.mark.parametrize("code", CODES)
def test_the_worst_section_is_found_between_the_ends(code):
    """Under a uniform load it is nearer the shallow end than the largest moment is."""
    result = member(
        f"{taper('200x14 mm, 600x14 mm')}, length: 10 m, ltb: prevented, forces: [{{major: {{udl: 30 kN/m}}}}]",
        code=code,
    )

    def modulus(hw):
        inertia = 14 * hw**3 / 12 + 2 * 250 * 20 * (20**2 / 12 + (hw / 2 + 10) ** 2)
        return inertia / (hw / 2 + 20) if code == "cm66" else 250 * 20 * (hw + 20) + 14 * hw**2 / 4

    worst = max(15 * x * (10_000 - x) / modulus(200 + 0.04 * x) / 355 for x in range(0, 10_000, 10))
    gamma = 1.1 if code in ("ccm97", "env3") else 1.0
    assert result.ratio("section.bending.major") == pytest.approx(gamma * worst, rel=2e-3)
    assert result.ratio("buckling.general") == pytest.approx(gamma * worst, rel=2e-3)


def test_each_section_has_its_own_class():
    """The web leaves class 2 at 83 ε·tw = 540 mm, and the modulus falls from plastic to elastic just there."""
    forces = "forces: [{major: {ends: [520 kNm, 900 kNm]}}]"
    result = member(f"{taper('400x8 mm, 700x8 mm')}, length: 6 m, ltb: prevented, web: {{end-post: rigid}}, {forces}")
    hw = 83 * sqrt(235 / 355) * 8
    Wel = (8 * hw**3 / 12 + 2 * 250 * 20 * (20**2 / 12 + (hw / 2 + 10) ** 2)) / (hw / 2 + 20)
    assert result.value("section.bending.major", "class") == 3
    assert result.ratio("section.bending.major") == pytest.approx(
        (520 + 380 * (hw - 400) / 300) * 1e6 / (Wel * 355), rel=2e-3
    )


def test_a_tapered_strut_has_timoshenkos_critical_load():
    """With a web of nearly nothing, I grows as the square of the depth: Ncr = (1/4 + π²/ln²(r))·(r − 1)²·E·I0/L²."""
    section = taper("290x0.1 mm, 890x0.1 mm", "flanges: 200x10 mm")
    result = member(f"{section}, length: 12 m, forces: [{{compression: 10 kN}}]")
    expected = (0.25 + pi**2 / 1.098612**2) * 4 * E * (2 * 2000 * 150**2) / 12_000**2
    assert result.value("buckling.general", "Ncr_y") == pytest.approx(expected / 1e3, rel=0.01)


def test_a_deeper_end_draws_moment_and_lessens_the_deflection():
    """Against the unit-load method, summed in thin slices."""
    loads = "loads: {G: {kind: permanent, major: {udl: 10 kN/m}}}, combinations: [G], deflection: L/200"
    result = member(f"{taper('800x10 mm, 300x10 mm')}, length: 10 m, supports: fixed-pinned, {loads}")
    xs = [5 + 10 * step for step in range(1000)]
    inertia = {x: 10 * (hw := 800 - 0.05 * x) ** 3 / 12 + 1e4 * (20**2 / 12 + (hw / 2 + 10) ** 2) for x in xs}
    free, unit = {x: 5 * x * (10_000 - x) for x in xs}, {x: 1 - x / 10_000 for x in xs}
    fixing = -sum(free[x] * unit[x] / inertia[x] for x in xs) / sum(unit[x] ** 2 / inertia[x] for x in xs)
    assert next(row["moment"] for row in result["reactions"]) == pytest.approx(fixing / 1e6, rel=1e-3)
    at = result["deflection.total"]["x"]
    sag = sum(
        (free[x] + fixing * unit[x]) * min(x * (10_000 - at), at * (10_000 - x)) / 1000 / (E * inertia[x]) for x in xs
    )
    assert result.demand("deflection.total") == pytest.approx(sag, rel=2e-3)


HAUNCHED = "section: IPE 400, grade: S235, length: 10 m, haunches: [{at: 0, length: 2 m, depth: 380 mm}]"


@pytest.mark.parametrize("code", CODES)
def test_a_haunch_carries_what_the_rafter_alone_cannot(code):
    forces = "ltb: prevented, forces: [{major: {ends: [-400 kNm, 100 kNm], udl: 20 kN/m}}]"
    assert member(f"section: IPE 400, grade: S235, length: 10 m, {forces}", code=code)["status"] == "fail"
    assert member(f"{HAUNCHED}, {forces}", code=code)["status"] == "pass"


def test_the_rafter_is_checked_alone_at_the_haunchs_tip():
    result = member(f"{HAUNCHED}, ltb: prevented, forces: [{{major: {{ends: [-400 kNm, 0]}}}}]")
    assert result.ratio("section.bending.major") >= 320 / (1307e3 * 235 / 1e6) * 0.999
    assert result["status"] == "fail"


def test_a_haunch_weighs_what_its_tee_does():
    result = member(f"{HAUNCHED}, loads: {{G: {{kind: permanent, self-weight: true}}}}")
    tee = 180 * 13.5 + 8.6 * (380 / 2 - 13.5)
    total = sum(row["up"] for row in result["reactions"] if row["case"] == "G")
    assert total == pytest.approx((8446 * 10 + tee * 2) * 7850e-9 * 9.80665, rel=1e-3)


@pytest.mark.parametrize("code", CODES)
def test_a_varying_member_turned_end_for_end_is_the_same(code):
    def turned(haunch, ends, stay):
        return member(
            f"section: IPE 400, grade: S235, length: 10 m, haunches: [{{at: {haunch}, length: 2 m, depth: 380 mm}}], "
            f"restraints: [{{every: 2 m, holds: top}}, {{at: {stay}, holds: section}}], "
            f"forces: [{{compression: 80 kN, major: {{ends: [{ends}], udl: 12 kN/m}}, minor: {{udl: 0.2 kN/m}}}}]",
            code=code,
        )

    first, second = turned(0, "-300 kNm, 80 kNm", "2 m"), turned("L", "80 kNm, -300 kNm", "8 m")
    assert {each["id"]: each["utilisation"] for each in first["checks"]} == pytest.approx(
        {each["id"]: each["utilisation"] for each in second["checks"]}, rel=3e-3
    )


def test_a_point_load_is_checked_on_the_web_where_it_stands():
    load = (
        "ltb: prevented, web: {end-post: rigid}, forces: [{major: {points: [{at: 2 m, load: 300 kN, bearing: 50 mm}]}}]"
    )
    tapered = member(f"{taper('400x8 mm, 1200x8 mm')}, length: 8 m, {load}")
    there = member(f"section: {{shape: welded-i, web: 600x8 mm, flanges: 250x20 mm}}, grade: S355, length: 8 m, {load}")
    for check in ("web.patch", "web.bending-patch"):
        assert tapered.ratio(check) == pytest.approx(there.ratio(check))


def test_a_slender_web_needs_its_end_posts():
    result = member(
        f"{taper('400x8 mm, 1200x8 mm')}, length: 8 m, ltb: prevented, forces: [{{major: {{udl: 5 kN/m}}}}]"
    )
    assert result["web.shear"]["status"] == "not-verified"


def test_a_typed_length_that_is_longer_than_the_analysis_counts():
    forces = "forces: [{compression: 300 kN}]"
    usual, longer = (
        member(f"{taper('400x14 mm, 600x14 mm')}, length: 5 m, {text}{forces}")
        for text in ("", "buckling: {minor: 2 L}, ")
    )
    assert longer.value("buckling.general", "alpha_cr_op") == pytest.approx(
        usual.value("buckling.general", "alpha_cr_op") / 4, rel=0.01
    )


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("section: {shape: tapered}, grade: S235", "web: [400x8 mm, 900x8 mm]"),
        (taper("400x8 mm, 600x10 mm"), "one thickness"),
        (taper("400x8 mm, 600x8 mm") + ", ltb: {mcr: 100 kNm}", "no one Mcr"),
        ("section: UPN 200, grade: S235, haunches: [{at: 0, length: 1 m, depth: 100 mm}]", "I-section"),
    ],
)
def test_what_cannot_vary_is_refused(text, advice):
    assert advice in errors(f"{text}, length: 6 m, forces: [{{major: {{udl: 1 kN/m}}}}]")


def slim(*depths, straight="top"):
    return taper(", ".join(f"{depth}x8 mm" for depth in depths), "flanges: 200x12 mm", f", straight: {straight}")


@pytest.mark.parametrize("code", CODES)
def test_a_strut_whose_centroid_leaves_the_line_of_thrust_is_bent(code):
    """Under a level top flange, the centroid at midspan lies (900 − 300)/2 below the chord."""
    strut = "length: 12 m, restraints: [{every: 2 m, holds: section}], forces: [{compression: 400 kN"
    kinked = member(f"{slim(300, 900, 300)}, {strut}}}]", code=code)
    bent = ", major: {diagram: [0 kNm, 120 kNm, 0 kNm], level: centre}"
    straight = member(f"{slim(300, 900, 300, straight='centre')}, {strut}{bent}}}]", code=code)
    assert kinked.assumes("300 mm")
    assert not straight.assumes("axial force runs")
    assert kinked.ratio("section.combined") == pytest.approx(straight.ratio("section.combined"), rel=1e-3)


def test_a_tapered_cantilever_with_one_upright_face_is_bent_by_its_load():
    result = member(f"{slim(700, 250)}, length: 4 m, supports: cantilever, forces: [{{compression: 500 kN}}]")
    assert result.assumes("225 mm")
    bending = result["section.bending.major"]
    assert bending["demand"] == pytest.approx(500 * 0.225 * (1 - bending["x"] / 4000))


@pytest.mark.parametrize(
    ("depths", "holds", "factor"),
    [((300, 900, 300), "top", 2.936), ((300, 900, 300), "bottom", 2.443), ((900, 300, 900), "top", 2.558)],
)
def test_a_kinked_strut_buckles_as_a_model_of_its_plates_does(depths, holds, factor):
    """Model-labelled: stresses from plane-stress elements for the web and bars for the flanges, then buckling."""
    held = f"restraints: [{{every: 2 m, holds: {holds}}}]"
    result = member(f"{slim(*depths)}, length: 12 m, {held}, forces: [{{compression: 200 kN}}]")
    assert result.value("buckling.general", "alpha_cr_op") == pytest.approx(factor, rel=0.025)


@pytest.mark.parametrize(
    ("depths", "supports", "length", "Ncr"),
    [
        ((200, 900), "pinned-pinned", "0.25 L", 14_552),
        ((200, 900), "pinned-pinned", "2 L", 219),
        ((200, 900), "fixed-fixed", "0.5 L", 7025),
        ((200, 900, 200), "pinned-pinned", "0.5 L", 7414),
        ((200, 900, 200), "fixed-pinned", "0.7 L", 4537),
        ((200, 900, 200), "fixed-fixed", "{length: L, sway: true}", 874),
    ],
)
def test_a_typed_length_in_the_plane_takes_the_worst_holding_that_gives_it(depths, supports, length, Ncr):
    """Model-labelled: 48 cubic elements with the real second moment, and the braces or ends themselves."""
    held = f"length: 20 m, supports: {supports}, buckling: {{major: {length}}}"
    result = member(f"{slim(*depths, straight='centre')}, {held}, forces: [{{compression: 100 kN}}]")
    assert result.value("buckling.general", "Ncr_y") == pytest.approx(Ncr, rel=0.005)


def test_a_swaying_column_is_held_upright_by_the_end_that_has_its_moment():
    def critical(ends):
        forces = f"forces: [{{compression: 50 kN, major: {{ends: {ends}}}}}]"
        result = member(f"{slim(200, 900)}, length: 20 m, buckling: {{major: 2 L}}, {forces}")
        return result.value("buckling.general", "Ncr_y")

    assert critical("[20 kNm, 0 kNm]") == pytest.approx(219, rel=0.005)
    assert 2 * 219 < critical("[0 kNm, 20 kNm]") <= 805


@pytest.mark.parametrize("code", ["cm66", "add80"])
def test_a_thin_web_is_limited_where_the_moment_changes_sign(code):
    """There σ = 150 kN / 14 400 mm², and 45·√(240/σ) = 216 before buckling adds to it."""
    loaded = "spans: 2 x 6 m, forces: [{compression: 150 kN, major: {udl: 50 kN/m}}]"
    for web in ("1200x6 mm", "[1200x6 mm, 1200x6 mm]"):
        result = member(
            f"section: {{shape: welded-i, web: {web}, flanges: 300x12 mm}}, grade: S275, {loaded}", code=code
        )
        assert result["section.local-buckling"]["status"] == "not-verified"


def test_ltb_prevented_says_what_it_holds_on_a_taper_too():
    assert member(f"{slim(300, 600)}, length: 6 m, ltb: prevented, forces: [{{major: {{udl: -5 kN/m}}}}]").assumes(
        "bottom flange too"
    )


def test_a_haunched_members_chart_goes_beyond_its_own_plastic_moment():
    rafter = "section: IPE 400, grade: S275, length: 10 m, haunches: [{at: 0, length: 2 m, depth: 400 mm}]"
    loaded = "ltb: prevented, forces: [{major: {ends: [-100 kNm, 0 kNm]}}]"
    ((case, entry),) = batch.open_text(f"members: [{{name: X, {rafter}, {loaded}}}]", "<text>").tasks
    (plot,) = resistance_curves.plots(case.read(entry)[0], [codes.load("ec3")], "recommended", ["length"])
    # The rafter alone yields where the haunch is 1.5 flanges deep, at 1.9 m, under 0.81 of the end moment.
    assert dict(plot.curves[0].points)[10_000] == pytest.approx(1307e3 * 275 / 0.81, rel=0.01)


@pytest.mark.parametrize(("axial", "adverse"), [("tension", True), ("compression", False)])
def test_the_axial_force_runs_above_a_haunchs_centroid(axial, adverse):
    """The root, from its five plates: the rafter's three, and the cutting's web and flange."""
    plates = [(180, 13.5, 193.25), (8.6, 373, 0), (180, 13.5, -193.25), (8.6, 386.5, -393.25), (180, 13.5, -593.25)]
    A = sum(b * t for b, t, _ in plates)
    drop = -sum(b * t * z for b, t, z in plates) / A
    I = sum(b * t**3 / 12 + b * t * (z + drop) ** 2 for b, t, z in plates)
    M = 450e6 + adverse * 800e3 * drop
    result = member(
        "section: IPE 400, grade: S235, length: 4 m, haunches: [{at: 0, length: 4 m, depth: 400 mm}], "
        f"restraints: [{{along: all, holds: section}}], forces: [{{{axial}: 800 kN, major: {{ends: [-450 kNm, 0]}}}}]",
        code="cm66",
    )
    stress = 800e3 / A + M * max(200 + drop, 600 - drop) / I
    assert result.ratio("section.combined") == pytest.approx(stress / 235, rel=0.02)
