"""Built-up columns, holes, hinges, bolts and frames."""

from math import hypot, pi, sqrt, tan

import pytest

from steelcli.rules.holes import weakest_path
from tests.support import CODES, item, member

E = 210_000


def close(value):
    return pytest.approx(value, rel=3e-3)


@pytest.mark.parametrize(
    ("lacing", "d", "divisor"),
    [
        ("warren", hypot(500, 800), 2),
        ("warren-posts, post: L 50x5", hypot(1000, 800), 1),
        ("pratt, post: L 50x5", hypot(1000, 800), 1 + 691 * 800**3 / (480 * hypot(1000, 800) ** 3)),
    ],
)
def test_each_lacing(lacing, d, divisor):
    section = f"{{shape: laced, chord: HEA 220, spacing: 800 mm, panel: 1 m, diagonal: L 60x6, lacing: {lacing}}}"
    result = member(f"section: {section}, grade: S235, length: 12 m, forces: [{{compression: 1500 kN}}]")
    Sv, Ncr = 2 * E * 691 * 1000 * 800**2 / d**3 / divisor, pi**2 * E * 6434 * 800**2 / 2 / 12000**2
    Ms = 1500e3 * 24 / (1 - 1500e3 / Ncr - 1500e3 / Sv)
    assert result.value("builtup.chord", "Sv") == close(Sv / 1e3)
    assert result.demand("builtup.chord") == close(750 + Ms / 800e3)
    assert result.demand("builtup.diagonal") == close(pi * Ms / 12000 * d / 1600e3)
    assert result.has("builtup.post") == ("post" in lacing)


def test_four_angles_buckle_over_1_52_panels():
    """The source's Tableau III.9 prints 1.25."""
    section = (
        "{shape: laced, chord: L 80x8, chords: 4, spacing: 400 mm, panel: 800 mm, lacing: warren, diagonal: L 40x4}"
    )
    result = member(f"section: {section}, grade: S235, length: 8 m, forces: [{{compression: 400 kN}}]", code="ccm97")
    assert result.value("builtup.chord", "Lcr") == 1.52 * 800
    assert result.value("builtup.chord", "Ieff") == close(1227 * 400**2)


BATTENED = "section: {shape: battened, chord: UPN 200, spacing: 200 mm, panel: 800 mm, batten: 150x10 mm}, grade: S235"


def test_battens_and_their_chords_bend():
    """μ = 2 − λ/75, which the source prints as 2·λ/75."""
    result = member(f"{BATTENED}, length: 9.6 m, forces: [{{compression: 500 kN}}]")
    values = result["builtup.chord"]["values"]
    rigid = 3220 * 200**2 / 2
    assert values["Ieff"] == close(rigid + 2 * 148e4 * (2 - 9600 / sqrt((rigid + 2 * 148e4) / 6440) / 75))
    assert values["Sv"] == close(2 * pi**2 * E * 148e4 / 800**2 / 1e3)
    assert result.demand("builtup.batten") == close(values["Vs"] * 0.8 / 4)
    assert result.ratio("builtup.chord-bending") > result.ratio("builtup.chord")


def test_two_panels_are_too_few():
    assert (
        member(f"{BATTENED}, length: 1.6 m, forces: [{{compression: 50 kN}}]")["builtup.panels"]["status"]
        == "not-verified"
    )


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("shape", "limit"), [("back-to-back", 15 * 15.6), ("starred", 70 * 15.6)])
def test_packings_must_be_near_enough(code, shape, limit):
    def checked(panel):
        section = f"{{shape: {shape}, chord: L 80x8, gap: 10 mm, panel: {panel} mm}}"
        return member(f"section: {section}, grade: S235, length: 3 m, forces: [{{compression: 50 kN}}]", code=code)

    assert (checked(0.98 * limit)["status"], checked(1.02 * limit)["status"]) == ("pass", "not-verified")
    assert checked(200).value("builtup.spacing", "Vl") == close(0.25 * 0.025 * 50 * 200 / 15.6)


def test_two_angles_act_about_the_gap():
    section = "{shape: back-to-back, chord: L 80x8, gap: 10 mm, panel: 200 mm}"
    result = member(f"section: {section}, grade: S235, length: 3 m, forces: [{{compression: 50 kN}}]")
    assert result.value("buckling.minor", "I") == close(2 * 72.25e4)
    assert result.value("buckling.major", "I") == close(2 * (72.25e4 + 1227 * (22.55 + 5) ** 2))


@pytest.mark.parametrize(
    ("pattern", "lost"),
    [
        ([(0, 40), (0, 100)], 36),
        ([(0, 40), (200, 100)], 18),
        ([(0, 40), (45, 100), (0, 160)], 54 - 2 * 45**2 / 240),
        ([(0, 40), (120, 100), (0, 160)], 36),
        ([(0, 40), (60, 40)], 18),
    ],
)
def test_the_weakest_path(pattern, lost):
    assert weakest_path(18, pattern) == pytest.approx(lost)


def test_one_bolt_in_one_leg():
    holes = "{diameter: 18 mm, in: leg, bolts: 1, edge: 35 mm}"
    result = member(f"section: L 80x8, grade: S235, length: 3 m, holes: {holes}, forces: [{{tension: 50 kN}}]")
    assert result.resistance("section.tension") == close(2 * (35 - 9) * 8 * 360 / 1.25e3)


def holed(holes, code):
    beam = "section: IPE 300, grade: S235, length: 2 m, ltb: prevented, forces: [{major: {moment: 9 kNm, shear: 9 kN}}]"
    return member(f"{beam}, holes: {holes}", code=code)


def test_holes_in_the_flanges():
    small, large = "{diameter: 5 mm, count: 2, in: flanges}", "{diameter: 22 mm, count: 4, in: flanges}"
    lost, Mpl = 2 * 22 * 10.7, 628.4 * 0.235
    for code in ("ec3", "add80"):
        assert holed(small, code).resistance("section.bending.major") == close(Mpl)
    assert holed(large, "add80").resistance("section.bending.major") == close(Mpl - lost * 144.65 * 235e-6)
    assert holed(large, "cm66").value("section.bending.major", "W") == close((8356e4 - 2 * lost * 144.65**2) / 150)
    removed = 1605 - 0.9 * (1605 - lost) * 360 / 1.25 / 235
    assert holed(large, "ec3").resistance("section.bending.major") == close(
        Mpl - removed * (144.65 + removed / 28.4) * 235e-6
    )


def test_holes_in_the_web():
    web, net = "{diameter: 22 mm, count: 3, in: web}", (278.6 - 66) * 7.1
    assert holed(web, "add80").resistance("section.shear.major") == close(0.58 * net * 0.235)
    assert holed(web, "cm66").resistance("section.shear.major") == close(net * 0.235 / 1.54)
    assert holed(web, "ccm97").value("section.shear.major", "Av") == close(2568)


HINGED = "section: IPE 300, grade: S235, length: 4 m, hinges: [0]"


def test_the_stable_length_beside_a_hinge():
    bare = member(
        f"{HINGED}, restraints: [{{at: 2 m, holds: section}}], forces: [{{major: {{ends: [140 kNm, -140 kNm]}}}}]"
    )
    assert bare.resistance("hinge.spacing") == close(60 * 33.5)
    assert bare.value("hinge.restraint", "Qm") == close(0.025 * 1605 * 0.235)
    squeezed = member(f"{HINGED}, forces: [{{compression: 100 kN, major: {{ends: [140 kNm, 140 kNm]}}}}]")
    assert squeezed.resistance("hinge.spacing") == close(
        38 * 33.5 / sqrt(100e3 / 5381 / 57.4 + 628.4e3**2 / (756 * 5381 * 20.12e4))
    )


def test_additif_80_reports_what_restraints_need():
    result = member(
        f"{HINGED}, restraints: [{{every: 1 m, holds: section}}], forces: [{{major: {{ends: [140 kNm, 0]}}}}]",
        code="add80",
    )
    values = result["hinge.restraint"]["values"]
    assert (values["Qm"], values["k_min"]) == close((0.02 * 1605 * 0.235, 40 * E * 10.7 * 150**3 / 12 / 1000**3 / 1e3))


@pytest.mark.parametrize(
    ("text", "code", "check_id", "status"),
    [
        ("section: IPE 300, grade: S235, hinges: [2 m]", "ec3", "hinge.restraint", "fail"),
        ("section: IPE 300, grade: S235, hinges: [2 m]", "add80", "hinge.restraint", "fail"),
        ("section: HEA 300, grade: S355, hinges: [0]", "ec3", "hinge.class", "fail"),
        ("section: HEA 260, grade: E24, hinges: [0]", "add80", "hinge.class", "fail"),
        ("section: HEB 200, grade: S460, hinges: [0]", "add80", "hinge.steel", "not-verified"),
        ("section: HEB 200, grade: S235, hinges: [0]", "cm66", "hinge.class", "not-verified"),
        (
            "section: HEB 200, grade: S235, hinges: [0], holes: {diameter: 30 mm, count: 4}",
            "ec3",
            "hinge.holes",
            "fail",
        ),
    ],
)
def test_a_hinge_that_cannot_form(text, code, check_id, status):
    result = member(f"{text}, length: 4 m, forces: [{{major: {{ends: [-50 kNm, 0], udl: 9 kN/m}}}}]", code=code)
    assert result[check_id]["status"] == status


BOLTS = (
    "size: M20, class: 10.9, count: 6, planes: 2, plate: {thickness: 12 mm, grade: E24}, "
    "forces: [{shear: 600 kN, tension: 300 kN}]"
)
FRAME = "alpha-cr: 8, alpha-p: 1.25, columns: [{height: 6 m, drift: 70 mm}]"


def test_preloaded_bolts():
    result = item("bolts", f"{BOLTS}, friction: 0.45, service: [{{shear: 400 kN, tension: 120 kN}}]", code="add80")
    Nu, Vu = 0.8 * 245 * 0.9, 0.5 * 245 * 0.9
    assert result.ratio("bolts.combined") == close((50 / Vu) ** 2 + (50 / Nu) ** 2)
    assert result.ratio("bolts.bearing") == close(100 / (4 * 0.235 * 20 * 12))
    assert result.ratio("bolts.slip") == close(400 / 12 / (1.1 * 0.45 * (Nu - 20)))
    assert item("bolts", BOLTS, code="add80")["bolts.slip"]["status"] == "not-verified"


def test_frames():
    first, second = (item("frames", f"analysis: {order}-order, {FRAME}", code="add80") for order in ("first", "second"))
    assert (first.ratio("frame.mechanism"), first.ratio("frame.rotation")) == close((8 / 7 / 1.25, 70 / 90 * 8 / 7))
    assert second.ratio("frame.rotation") == close(70 / 90)
    flexible = FRAME.replace("alpha-cr: 8", "alpha-cr: 4.9").replace("70 mm", "9 mm").replace("1.25", "2")
    assert item("frames", f"analysis: first-order, {flexible}", code="add80")["governing"] == "frame.analysis"
    assert item("frames", f"analysis: second-order, {flexible}", code="add80")["status"] == "pass"


@pytest.mark.parametrize("code", ["ec3", "ccm97", "env3", "cm66"])
def test_bolts_and_frames_are_not_skipped_by_other_codes(code):
    assert item("bolts", BOLTS, code=code)["status"] == "not-verified"
    assert item("frames", f"analysis: first-order, {FRAME}", code=code)["status"] == "not-verified"


def test_a_second_order_frame_needs_its_collapse_factor():
    """3.41-1: αr ≥ 1."""
    frame = "analysis: second-order, alpha-cr: 3, columns: [{height: 6 m, drift: 70 mm}]"
    statuses = [
        item("frames", frame + given, code="add80")["status"] for given in ("", ", alpha-p: 0.9", ", alpha-p: 1")
    ]
    assert statuses == ["not-verified", "fail", "pass"]


LACED = (
    "section: {shape: laced, chord: HEB 300, spacing: 600 mm, panel: 1 m, lacing: warren, diagonal: L 70x70x7}, "
    "grade: S235"
)


def test_an_angle_of_the_lacing_is_held_by_one_leg():
    """λ = 0.35 + 0.7·λv = 0.78 on curve b, with iv = 13.6 mm over 781 mm."""
    result = member(f"{LACED}, length: 6 m, forces: [{{compression: 1000 kN, major: {{udl: 49 kN/m}}}}]")
    assert result.resistance("builtup.diagonal") == pytest.approx(163.2, rel=0.01)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("loads", "shear"),
    [("udl: 49 kN/m", 147), ("points: [{at: 1 m, load: 60 kN}]", 50), ("ends: [60 kNm, 60 kNm]", pi * 10)],
)
def test_lacing_carries_a_transverse_load_once(code, loads, shear):
    """Statics, with no axial force; but never less than the codes' π·M/L."""
    result = member(f"{LACED}, length: 6 m, forces: [{{major: {{{loads}}}}}]", code=code)
    assert result.value("builtup.diagonal", "Vs") == close(shear)


def test_lacing_carries_the_exact_second_order_shear():
    """Engesser's beam-column under a uniform load, and the bow's own shear."""
    result = member(f"{LACED}, length: 18 m, forces: [{{compression: 3000 kN, major: {{udl: 10 kN/m}}}}]")
    values, N, L = result["builtup.chord"]["values"], 3000, 18_000
    stiff = 1 - N / values["Sv"]
    u = pi / 2 * sqrt(N / values["Ncr_eff"] / stiff)
    exact = 90 * tan(u) / u / stiff + pi * N * values["e0"] / L / (stiff - N / values["Ncr_eff"])
    assert exact <= values["Vs"] <= 1.05 * exact


def test_a_laced_cantilever_is_half_of_the_mirrored_strut():
    def shear(text, at, load):
        forces = f"[{{compression: 900 kN, major: {{points: [{{at: {at}, load: {load} kN}}]}}}}]"
        return member(f"{LACED}, {text}, forces: {forces}").value("builtup.diagonal", "Vs")

    assert shear("length: 5 m, supports: cantilever", "L", 20) == close(shear("length: 10 m", "L/2", 40))


@pytest.mark.parametrize(("plane", "slip"), [("major", 5 * 200 / (2 * 27.55)), ("minor", 0)])
def test_packings_carry_a_shear_across_the_gap(plane, slip):
    pair = "section: {shape: back-to-back, chord: L 80x8, gap: 10 mm, panel: 200 mm}, grade: S235, length: 2 m"
    result = member(f"{pair}, forces: [{{{plane}: {{udl: 5 kN/m}}}}]")
    assert result.value("builtup.spacing", "Vl") == close(slip)


def test_bearing_counts_no_steel_beyond_chapter_2():
    result = item("bolts", BOLTS.replace("E24", "S460"), code="add80")
    assert result.resistance("bolts.bearing") == close(4 * 0.360 * 20 * 12)
