"""What a force table's rows allow, contradict or leave unread. Expected moments come from statics."""

import pytest

import steelcli
from tests.support import Checked, member

HEADER = "member,combination,x [m],axial [kN],major [kNm],minor [kNm]"
SHEARED = HEADER + ",shear-major [kN]"
BEAM = "section: IPE 300, grade: S235, length: 6 m"  # Mpl = 147.7 kNm
HELD = BEAM + ", ltb: prevented"


@pytest.fixture
def run(tmp_path):
    def running(lines, described=HELD):
        (tmp_path / "f.csv").write_text("\n".join(lines), "utf-8")
        (tmp_path / "c.yaml").write_text(
            "force-table: {file: f.csv, axial: compression-positive, moments: sagging-positive}\n"
            f"members: [{{name: B, {described}}}]"
        )
        return steelcli.check(tmp_path / "c.yaml")

    return running


@pytest.fixture
def check(run):
    def checking(lines, described=HELD):
        found = run(lines, described)
        assert found.errors == []
        return Checked(found.results[0])

    return checking


def uniform(q, steps, shear=lambda V: f",{V}", name="U", axial=0):
    """The rows of a pinned span of 6 m."""
    xs = [6 * step / steps for step in range(steps + 1)]
    return [f"B,{name},{x},{axial},{q * x * (6 - x) / 2},0{shear(q * (3 - x))}" for x in xs]


def no_shear(V):
    return ""


@pytest.mark.parametrize("sign", [1, -1])
def test_a_peak_between_two_stations_may_be_on_either_side(check, sign):
    """60 kN at 1 m, and 60 kNm at the start: 60 + 40 × 1."""
    result = check([SHEARED, f"B,U,0,0,60,0,{sign * 40}", f"B,U,6,0,0,0,{sign * -20}"])
    assert (result["status"], result.demand("section.bending.major")) == ("pass", pytest.approx(100))
    assert result.assumes("the worst diagram")
    assert result["warnings"] == []


@pytest.mark.parametrize(
    ("q", "status", "moment"), [(10, "pass", 90), (24, "not-verified", 216), (40, "fail", 180)], ids=str
)
def test_the_worst_diagram_must_pass_and_a_smooth_one_must_fail(check, q, status, moment):
    """End shears of qL/2 give qL²/4 under a point load, and qL²/8 under a uniform one."""
    result = check([SHEARED, *uniform(q, 1)])
    assert (result["status"], result.demand("section.bending.major")) == (status, pytest.approx(moment))


def test_three_stations_of_a_parabola_are_no_point_load(check):
    typed = member(f"{BEAM}, forces: [{{major: {{udl: 16 kN/m}}}}]")
    result = check([SHEARED, *uniform(16, 2)], BEAM)
    assert (typed["status"], result["status"]) == ("fail", "fail")
    assert result.ratio("ltb") == pytest.approx(typed.ratio("ltb"), rel=0.01)


@pytest.mark.parametrize("shear", [lambda V: f",{-V}", lambda V: f",{abs(V)}"], ids=["reversed", "unsigned"])
def test_a_shears_sign_is_free(check, shear):
    assert check([SHEARED, *uniform(8, 8, shear)])["checks"] == check([SHEARED, *uniform(8, 8)])["checks"]


@pytest.mark.parametrize("factor", [0, 0.1, 2])
def test_shears_that_contradict_the_moments(check, factor):
    result = check([SHEARED, *uniform(8, 8, lambda V: f",{factor * V}")])
    assert result["status"] == result["table.shear"]["status"] == "not-verified"


def test_rounded_figures_contradict_nothing(check):
    rows = [f"B,U,{x:.2f},0,{3.1 * x:.1f},0,3.1" for x in (6 * step / 7 for step in range(8))]
    assert check([SHEARED, *rows])["status"] == "pass"


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 2, 1, 0), (2, 0, 3, 1), (1, 3, 0, 2)])
def test_a_point_loads_two_rows_in_any_order(check, order):
    rows = ["B,U,0,0,0,0,20", "B,U,2,0,40,0,20", "B,U,2,0,40,0,-10", "B,U,6,0,0,0,-10"]
    result = check([SHEARED, *(rows[index] for index in order)])
    assert (result["status"], result.demand("section.bending.major")) == ("pass", pytest.approx(40))


def test_end_actions_are_no_internal_forces(check):
    assert check([HEADER, "B,U,0,20,10,0", "B,U,6,-20,-10,0"])["table.signs"]["status"] == "not-verified"


@pytest.mark.parametrize("heading", ["Mx [kNm]", "T", "Mt (daN.m)", "Torsion", "Mxx kN-m", "M_T,Ed", "MZ [kNm]"])
def test_an_unread_torque(check, heading):
    def status(torque):
        return check([f'{HEADER},"{heading}"', *uniform(8, 4, lambda V: f",{torque}")])["status"]

    assert [status(torque) for torque in (2, "2 kNm", 0, 1e-12, "")] == ["not-verified"] * 2 + ["pass"] * 3


@pytest.mark.parametrize("heading", ["t [mm]", "T [°C]", "fy", "Fy [MPa]", "Mrd [kNm]", "Story", "Node"])
def test_other_columns_are_only_listed(check, heading):
    assert check([f"{HEADER},{heading}", *uniform(8, 4, lambda V: ",235")])["status"] == "pass"


@pytest.mark.parametrize("heading", ["FZ (kN)", "V2", "Vz [kN]", "T [kN]", "Effort tranchant"])
@pytest.mark.parametrize(("steps", "status"), [(1, "not-verified"), (2, "not-verified"), (4, "pass"), (9, "pass")])
def test_an_unread_shear_that_shows_a_load(check, heading, steps, status):
    assert check([f"{HEADER},{heading}", *uniform(8, steps)])["status"] == status


HIGH, LOW = uniform(8, 4, no_shear, axial=100), uniform(2, 4, no_shear, axial=-110)


@pytest.mark.parametrize(
    "rows",
    [
        HIGH + LOW,
        [row for pair in zip(LOW, HIGH, strict=True) for row in pair],
        HIGH + LOW + uniform(5, 4, no_shear),
        LOW + uniform(8, 2, no_shear, axial=100),
        [row.replace("U", "U max") for row in HIGH] + [row.replace("U", "U min") for row in LOW],
    ],
    ids=["one after the other", "side by side", "three", "other stations", "named"],
)
def test_an_envelope_is_taken_by_its_peaks(check, rows):
    result = check([HEADER, *rows], BEAM)
    peaks = member(f"{BEAM}, forces: [{{compression: 100 kN, major: {{moment: 36 kNm}}}}]")
    assert result["utilisation"] == pytest.approx(peaks["utilisation"])
    assert result.demand("section.tension") == 110
    assert result.assumes("an envelope")


@pytest.mark.parametrize("storeys", [[(8, 4), (4, 4)], [(8, 3), (4, 3), (4, 3)], [(8, 4), (4, 6)]], ids=str)
@pytest.mark.parametrize("by_x", [False, True])
def test_diagrams_that_share_their_end_rows(check, storeys, by_x):
    rows = [row for q, steps in storeys for row in uniform(q, steps, no_shear)]
    assert check([HEADER, *(sorted(rows) if by_x else rows)]).assumes("an envelope")


def test_an_envelope_peaks_between_its_stations(check):
    assert check([SHEARED, *uniform(10, 1), *uniform(2, 1)]).demand("section.bending.major") == pytest.approx(90)


def test_a_table_pasted_twice_is_one_diagram(check):
    assert check([HEADER, *HIGH, *HIGH], BEAM)["checks"] == check([HEADER, *HIGH], BEAM)["checks"]


@pytest.mark.parametrize(("start", "end", "warned"), [("9,5", "9,0", True), ("9,0", "9,0", False)])
def test_two_stations_are_warned_of_unless_in_a_tie_or_a_strut(check, start, end, warned):
    result = check([HEADER, f"B,U,0,{start},0", f"B,U,6,{end},0"])
    assert any("two stations" in warning for warning in result["warnings"]) == warned


def test_round_off_asks_for_no_check(check):
    angle = "section: L 60x6, grade: S235, length: 6 m"
    noisy = check([SHEARED, "B,U,0,-12,0,3e-9,1e-9", "B,U,3,-12,2e-7,0,0", "B,U,6,1e-5,5e-18,0,0"], angle)
    assert (noisy["status"], [each["id"] for each in noisy["checks"]]) == ("pass", ["section.tension"])
    assert not member(f"{angle}, forces: [{{tension: 9 kN, major: {{udl: 1e-12 kN/m}}}}]").has("section.bending.major")


@pytest.mark.parametrize(
    ("lines", "line", "cause"),
    [
        ([HEADER + ",note", "B,U,0,1,0,0,", 'B,U,6,1,0,0,"as built', "B,V,0,900,0,0,", "B,V,6,900,0,0,"], 3, "quote"),
        ([HEADER + ",note", 'B,V,0,1,0,0,"', 'B,V,3,900,0,0,6"', "B,V,6,1,0,0,"], 2, "quote"),
        ([HEADER, *HIGH, SHEARED, *uniform(1, 2, name="V")], 2, "above the header"),
        ([*HIGH, HEADER, *uniform(1, 2, no_shear, name="V")], 1, "above the header"),
        ([HEADER.replace(",", ";"), "B;U;0;1.200;0;0", "B;U;6;1.200;0;0"], 2, "two ways"),
        ([HEADER.replace(",", "\t"), "B\tU\t0\t1.200\t0\t0", "B\tU\t6\t950\t0\t0"], 2, "two ways"),
    ],
)
def test_rows_that_would_be_lost_or_misread(run, lines, line, cause):
    found = run(lines)
    assert [error["line"] for error in found.errors if cause in error["message"]] == [line]
    assert found.results[0]["status"] == "error"


@pytest.mark.parametrize(
    "lines",
    [
        [HEADER + ",note", 'B,U,0,1.2,0,0,"as built,\nin 2 parts"', "B,U,6,1.2,0,0,"],
        ["Date,12,05,2024", HEADER, "B,U,0,1.200,0,0", "B,U,6,1.200,0,0"],
        [HEADER.replace(",", ";"), "B;U;0.000;1.200;0;0", "B;U;6.000;1.200;0;0"],
    ],
)
def test_what_only_looks_like_them(check, lines):
    assert check(lines).demand("section.compression") == pytest.approx(1.2)
