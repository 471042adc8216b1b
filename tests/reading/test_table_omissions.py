"""Tables that leave out some of what acts. Each member here fails when it is given by typed loads."""

import io
import zipfile

import pytest

import steelcli
from tests.reading import exports
from tests.reading.exports import HEADER, SIGNS, only, refusal, run
from tests.reading.workbooks import packed, xlsx
from tests.support import member

BEAM = {"section": "IPE 300", "grade": "S235", "length": "6 m"}  # Mpl = 147.7 kNm; Vpl = 348 kN; it buckles at 288 kN
HELD = BEAM | {"ltb": "prevented"}
LISTED = SIGNS | {"members": "listed"}
CSI = [
    ["Frame", "Station", "OutputCase", "CaseType", "StepType", "P", "V2", "V3", "T", "M2", "M3"],
    ["Text", "m", "Text", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
]


def uniform(q, steps=8, case="U", N=0, name=7, more=(), L=6):
    xs = [L * step / steps for step in range(steps + 1)]
    return [[name, case, x, N, q * x * (L - x) / 2, 0, *more] for x in xs]


def strut(P, case="C1", step="", kind="Combination"):
    return [[7, x, case, kind, step, P, 0, 0, 0, 0, 0] for x in (0, 3, 6)]


def typed(forces, keys=""):
    return member(f"section: IPE 300, grade: S235, length: 6 m, {keys} forces: [{forces}]")["utilisation"]


def doubt(found, check="table.rows"):
    result = only(found)
    assert result["status"] == "not-verified"
    return result[check]["note"]


@pytest.mark.parametrize("heading", ["N [kN]", "N", "FX (kN)", "Effort normal [daN]", "Load [kN]"])
def test_an_axial_force_that_the_case_file_denies(tmp_path, heading):
    header, settings = [*HEADER[:3], heading, *HEADER[4:]], SIGNS | {"columns": {"axial": "none"}}
    assert heading in doubt(run(tmp_path, [header, *uniform(2, N=900)], settings, BEAM))
    assert only(run(tmp_path, [header, *uniform(2)], settings, BEAM))["status"] == "pass"


@pytest.mark.parametrize("heading", ["N min [kN]", "My min [kNm]", "Weak axis [kNm]", "Mw [kNm2]"])
def test_a_further_column_of_forces(tmp_path, heading):
    rows = [[*HEADER, heading], *uniform(2, more=[900])]
    assert heading in doubt(run(tmp_path, rows, SIGNS, BEAM))
    for name in (heading, heading.split(" [")[0]):
        assert only(run(tmp_path, rows, SIGNS | {"ignore": name}, BEAM))["status"] == "pass"
    assert "matches nothing" in refusal(run(tmp_path, rows, SIGNS | {"ignore": "Other"}, BEAM))


@pytest.mark.parametrize("heading", ["N [kN]", "Nb,Rd [kN]", "Mcr [kNm]", "Reaction [kN]"])
def test_a_column_that_repeats_one_or_holds_no_internal_force(tmp_path, heading):
    rows = [[*HEADER, heading], *uniform(2, N=20, more=[-20 if heading == "N [kN]" else 300])]
    assert only(run(tmp_path, exports.text(rows, ";"), SIGNS, BEAM))["status"] == "pass"


@pytest.mark.parametrize(
    ("rows", "settings"),
    [
        (CSI + strut(900, step="Max"), {"from": "sap2000"}),
        (CSI + strut(900, step="Max") + strut(800, step="Max"), {"from": "sap2000"}),
        (CSI + strut(900, "C1 Max"), {"from": "sap2000"}),
        ([HEADER, *uniform(0, case="ENV", N=-900)], SIGNS),
        ([[*HEADER, "step"], *uniform(0, N=-900, more=["Maxi"])], SIGNS),
        ([HEADER, *uniform(0, case="ULSENV", N=-900)], SIGNS),
        (CSI + strut(900, "C1 Máx"), {"from": "sap2000"}),
        ([HEADER, *uniform(0, case="ULS+", N=-900)], SIGNS),
        ([HEADER, *uniform(0, case="C max", N=-9), *uniform(0, case="C min", N=900)], SIGNS | {"combinations": "*max"}),
    ],
    ids=[
        "marked",
        "on two storeys",
        "named by a program",
        "ENV",
        "in French",
        "ULSENV",
        "in Spanish",
        "ULS+",
        "by a pattern",
    ],
)
def test_one_side_of_an_envelope(tmp_path, rows, settings):
    assert "only one side" in doubt(run(tmp_path, rows, settings, BEAM))


def test_both_sides_pass_and_an_engineers_max_is_a_warning(tmp_path):
    both = CSI + strut(90, step="Max") + strut(-90, step="Min")
    assert only(run(tmp_path, both, {"from": "sap2000"}, BEAM))["status"] == "pass"
    named = only(run(tmp_path, [HEADER, *uniform(2, case="Snow max")], SIGNS, BEAM))
    assert (named["status"], "one side" in named["warnings"][0]) == ("pass", True)


@pytest.mark.parametrize("labels", [("Max", "Min"), ("max N", "min N")])
@pytest.mark.parametrize("heading", ["step", ""])
def test_max_and_min_rows_that_share_merged_cells(tmp_path, labels, heading):
    pairs = ([[7, "U", x, -10, 0, 0, labels[0]], ["", "", "", 900, 0, 0, labels[1]]] for x in (0, 3, 6))
    rows = [[*HEADER, heading], *(row for pair in pairs for row in pair)]
    assert only(run(tmp_path, rows, SIGNS, BEAM))["utilisation"] == pytest.approx(typed("{compression: 900 kN}"))


def test_an_envelope_whose_repeated_end_rows_were_removed(tmp_path):
    rows = [HEADER, *sorted(uniform(16) + uniform(4)[1:-1])]
    assert only(run(tmp_path, rows, SIGNS, BEAM))["utilisation"] >= 0.999 * typed("{major: {udl: 16 kN/m}}") > 1


def saf_with(heading, cell):
    sheets = exports.saf()
    header, *rows = sheets["ResultInternalForce1D"]
    sheets["ResultInternalForce1D"] = [[*header, heading], *([*row, cell(row)] for row in rows)]
    return sheets


def test_saf_rows_that_come_from_different_combinations(tmp_path):
    one, several = (saf_with("Combination key", key) for key in (lambda row: "1.35*G", lambda row: f"{row[4]}*Q"))
    assert only(run(tmp_path, {"f.xlsx": xlsx(one)}, {"from": "saf"}))["status"] == "pass"
    assert "only one side" in only(run(tmp_path, {"f.xlsx": xlsx(several)}, {"from": "saf"}))["table.rows"]["note"]


def test_a_saf_ribs_rows_are_not_the_member_aboves(tmp_path):
    sheets = saf_with("Member Rib", lambda row: "")
    rows = sheets["ResultInternalForce1D"]
    rows += [["", *row[1:5], -900, *row[6:-1], "R1"] for row in rows[1:]]
    result = only(run(tmp_path, {"f.xlsx": xlsx(sheets)}, {"from": "saf", "members": "listed"}))
    assert (result.demand("section.compression"), result.assumes("not checked: R1")) == (60, True)


@pytest.mark.parametrize(
    "rows",
    [
        [[7, "U", 0, 9, 0, 0], [7, "U", "max", 9, 200, 0], [7, "U", 6, 9, 0, 0]],
        [[7, "U", 0, 9, 0, 0], ["", "", "max", 9, 200, 0], ["", "", 6, 9, 0, 0], *uniform(60, case="V")],
        [*uniform(30, 3), ["Max", "", "", 0, 135, 0]],
        [*uniform(30, 3), ["Max", "", "", 0, 135, 0], *uniform(60, case="V")],
    ],
    ids=["for an x", "of one combination", "a footer", "between combinations"],
)
def test_a_maximum_that_no_station_reaches(tmp_path, rows):
    assert "no station reaches" in refusal(run(tmp_path, [HEADER, *rows], SIGNS, HELD))


def test_maxima_that_repeat_the_rows_or_are_of_others(tmp_path):
    def maximum(M):
        return ["Max", "", "", 0, M, 0]

    rows = [
        HEADER,
        *uniform(20),
        maximum(90),
        *uniform(10, case="V"),
        maximum(45),
        maximum(90),
        ["Total", "", "", 0, 999],
    ]
    assert only(run(tmp_path, rows, SIGNS, HELD))["status"] == "pass"
    rows = [HEADER, *uniform(20), *uniform(100, name="Slab"), maximum(450)]
    assert only(run(tmp_path, rows, LISTED, HELD))["status"] == "pass"


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ([["Page 2"], *uniform(60, case="V", name="")], "under the title 'Page 2'"),
        ([[exports.text([row], ";")] for row in uniform(60, case="V")], "no forces in their columns"),
        ([[*HEADER[:4], HEADER[5], HEADER[4]], *uniform(10, case="V")], "no forces in their columns"),
        ([[cell.replace("kN", "MN") for cell in HEADER], *uniform(10, case="V")], "no forces in their columns"),
        (uniform(60, case="V", name="07"), "did you mean 7?"),
        (uniform(60, case="V", name="#REF!"), "not a name"),
    ],
    ids=["a page break", "another delimiter", "other columns", "other units", "another spelling", "a lost name"],
)
def test_what_is_not_left_out_as_another_members(tmp_path, more, said):
    assert said in refusal(run(tmp_path, [HEADER, *uniform(2), *more], LISTED, BEAM))


@pytest.mark.parametrize("header", [[], [["barre", "cas", "x [m]", "N [kN]", "My [kNm]", "Mz [kNm]"]]])
def test_a_sheet_of_forces_without_the_header(tmp_path, header):
    files = {"f.xlsx": xlsx({"a": [HEADER, *uniform(2)], "b": header + uniform(60, case="V")})}
    assert "sheet b seems to hold forces" in refusal(run(tmp_path, files, SIGNS, BEAM))
    assert only(run(tmp_path, files, SIGNS | {"sheets": "a"}, BEAM))["status"] == "pass"


def edited(workbook, *changes, more=()):
    archive = zipfile.ZipFile(io.BytesIO(workbook))
    parts = {name: archive.read(name).decode() for name in archive.namelist()} | dict(more)
    for old, new in changes:
        parts = {name: text.replace(old, new) for name, text in parts.items()}
    return {"f.xlsx": packed(parts)}


BY_SCRIPT = ("</sheets>", '</sheets><calcPr fullCalcOnLoad="1"/>')
MARKED = xlsx({"a": [[*HEADER, "note"], *uniform(2, N=777, more=[888])]})


def test_a_formula_counts_by_its_saved_value(tmp_path):
    files = edited(MARKED, ("<v>777</v>", "<f>2*45</f><v>90</v>"), ("<v>888</v>", "<f>A1</f><v>0</v>"), BY_SCRIPT)
    assert only(run(tmp_path, files, SIGNS, BEAM)).demand("section.compression") == 90


def test_a_formula_that_a_script_left_at_zero(tmp_path):
    files = edited(MARKED, ("<v>777</v>", "<f>2*450</f><v>0</v>"), BY_SCRIPT)
    assert "open and save" in refusal(run(tmp_path, files, SIGNS, BEAM))


@pytest.mark.parametrize(("cell", "said"), [("><f>A2</f><v/>", "open and save"), (' t="e"><v>#REF!</v>', "#REF!")])
def test_rows_that_have_no_values_are_not_empty(tmp_path, cell, said):
    row = "".join(f'<c r="{column}11"{cell}</c>' for column in "ABCDEF")
    files = {"f.xlsx": xlsx({"a": [HEADER, *uniform(2)]}, f'<row r="11">{row}</row>')}
    assert said in refusal(run(tmp_path, files, SIGNS, BEAM))


def test_an_error_in_an_unread_torque_is_no_zero(tmp_path):
    assert "#REF!" in refusal(run(tmp_path, [[*HEADER, "Mx [kNm]"], *uniform(2, more=["#REF!"])], SIGNS, BEAM))


def test_a_hidden_sheet_is_read(tmp_path):
    both = xlsx({"a": [HEADER, *uniform(2)], "b": [HEADER, *uniform(60, case="V")]})
    files = edited(both, ('name="b"', 'name="b" state="hidden"'))
    assert only(run(tmp_path, files, SIGNS, BEAM)).demand("section.bending.major") == 270


def test_load_cases_beside_service_combinations_alone(tmp_path):
    rows = CSI + strut(-120, "DEAD", kind="LinStatic") + strut(-240, "SLS 1")
    assert "no factored combination" in doubt(run(tmp_path, rows, {"from": "sap2000"}, BEAM))


@pytest.mark.parametrize(
    ("files", "settings", "said"),
    [
        ([HEADER, *uniform(2, case="ELS 1")], SIGNS, "service combinations: ELS 1"),
        ([HEADER, *uniform(2, case="1 DEAD LOAD"), *uniform(2, case="2 LIVE")], SIGNS, "named like loads"),
        ([HEADER, *uniform(2, case="ULS 1"), *uniform(60, case="ULS2")], SIGNS | {"combinations": "ULS *"}, "ULS2"),
        (
            CSI
            + strut(-9, "G", kind="LinStatic")
            + strut(-900, "LIVE", kind="LinStatic")
            + strut(1, "MODAL", kind="LinModal"),
            {"from": "sap2000", "loads": {"G": {"kind": "permanent"}}, "combinations": "none"},
            "left out: LIVE.",
        ),
        ({"a.csv": [HEADER, *uniform(2)], "b.csv": [HEADER]}, SIGNS, "no rows: b.csv"),
    ],
    ids=["service", "loads", "a narrow pattern", "a forgotten load", "an empty file"],
)
def test_cases_that_are_probably_not_all(tmp_path, files, settings, said):
    (warning,) = only(run(tmp_path, files, settings, BEAM))["warnings"]
    assert said in warning


def test_a_member_that_lacks_a_combination_of_the_others(tmp_path):
    rows = [HEADER, *uniform(2), *(row for name in "ab" for case in "UV" for row in uniform(2, case=case, name=name))]
    (tmp_path / "f.csv").write_text(exports.text(rows))
    members = ", ".join(f"{{name: '{name}', section: IPE 300, grade: S235, length: 6 m}}" for name in "7ab")
    (tmp_path / "c.yaml").write_text(f"force-table: {SIGNS | {'file': 'f.csv'}}\nmembers: [{members}]")
    short, *whole = (result["warnings"] for result in steelcli.check(tmp_path / "c.yaml").results)
    assert (short[0].endswith("does not: V."), whole) == (True, [[], []])


@pytest.mark.parametrize(("q", "status"), [(32, "pass"), (36, "not-verified"), (38, "fail")])
def test_stations_that_miss_the_peak_and_have_no_shears(tmp_path, q, status):
    """At the thirds the moment is 4 q, and at midspan 4.5 q."""
    assert only(run(tmp_path, [HEADER, *uniform(q, 3)], SIGNS, HELD))["status"] == status


def test_a_point_load_among_other_stations_is_not_rounded(tmp_path):
    rows = [HEADER, *([7, "U", x, 0, 49 * min(x, 6 - x), 0] for x in (0, 1.5, 3, 4.5, 6))]
    assert only(run(tmp_path, rows, SIGNS, HELD))["status"] == "pass"


def test_the_deflection_of_three_stations(tmp_path):
    result = only(run(tmp_path, [HEADER, *uniform(15, 2, "G")], SIGNS | {"loads": {"G": {"kind": "permanent"}}}, HELD))
    assert result.demand("deflection.total") == pytest.approx(5 * 15 * 6000**4 / (384 * 210_000 * 8356e4), rel=0.005)


def test_an_unread_shear_above_the_slope(tmp_path):
    """Two load cases on 1 m, the larger with 400 kN at each end; the first stretch's slope is 300 kN."""
    rows = [[*row, q * (0.5 - row[2])] for q in (800, 400) for row in uniform(q, 4, L=1)]
    found = run(tmp_path, [[*HEADER, "Vz [kN]"], *rows], SIGNS, HELD | {"length": "1 m"})
    assert "Vz" in doubt(found, "table.shear")


def test_a_pairs_major_axis_is_not_the_programs(tmp_path):
    """Equal angles back to back are stiffer about the vertical axis, so My bends them about the minor one."""
    pair = BEAM | {"section": {"shape": "back-to-back", "chord": "L 80x8", "gap": "10 mm", "panel": "200 mm"}}
    rows = [
        ["Bar/Point/Case", "FX (kN)", "MY (kNm)", "MZ (kNm)"],
        *([f"7/ {at}/ 1 (C)", 0, 2, 0] for at in ("origin", "2/3", "end")),
    ]
    assert "major axis" in doubt(run(tmp_path, rows, {"from": "robot"}, pair), "table.axes")
    named = only(run(tmp_path, rows, {"from": "robot", "columns": {"major": "MZ", "minor": "MY"}}, pair))
    assert (named["status"], named.demand("section.bending.minor")) == ("pass", 2)


def test_staads_newtons(tmp_path):
    header = ["Beam", "L/C", "Dist m", *(each.replace("kN", "N") for each in exports.STAAD)]
    rows = [header, *([7, 1, x, 9000, 0, 0, 0, 0, 0] for x in (0, 6))]
    assert only(run(tmp_path, rows, {"from": "staad"}, BEAM)).demand("section.compression") == 9


def test_a_title_in_the_combinations_column(tmp_path):
    settings, first = LISTED | {"combinations": "U*"}, [HEADER, *uniform(2), *uniform(2, case="U2", name=8)]
    rows = [*first, ["", "Page 2"], *uniform(60, case="")]
    assert "under the title 'Page 2'" in refusal(run(tmp_path, rows, settings, BEAM))
    headed = [HEADER, ["", "U"], *uniform(2, case=""), ["", "SLS"], *uniform(60, case="")]
    assert only(run(tmp_path, headed, settings, BEAM)).demand("section.bending.major") == 9


@pytest.mark.parametrize(
    "more",
    [
        [["", "", "", "MN", "MNm"], *uniform(0.06, case="V")],
        [["", "V", "did not converge"]],
        uniform(60, name="Min-1"),
    ],
    ids=["other units", "a combination with no results", "a member named like a summary"],
)
def test_what_is_no_title_and_no_summary(tmp_path, more):
    assert run(tmp_path, [HEADER, *uniform(2), *more], SIGNS, BEAM).exit_code == 2


@pytest.mark.parametrize(("q", "status"), [(32, "pass"), (36, "not-verified"), (38, "fail")])
def test_an_envelope_that_misses_the_peak_and_has_no_shears(tmp_path, q, status):
    rows = [HEADER, *uniform(q, 3, "ENV"), *uniform(q - 1, 3, "ENV")]
    assert only(run(tmp_path, rows, SIGNS, HELD))["status"] == status


@pytest.mark.parametrize(("M", "status"), [(0.2, "pass"), (2, "not-verified")])
def test_a_flat_that_may_lie_flat(tmp_path, M, status):
    """It resists 5.9 kNm on edge, and 0.59 kNm flat."""
    rows = [["Bar/Point/Case", "FX (kN)", "MY (kNm)", "MZ (kNm)"]]
    rows += [[f"7/ {at}/ 1 (C)", 0, M, 0] for at in ("origin", "2/3", "end")]
    flat = BEAM | {"section": "FL 100x10", "length": "1 m"}
    assert only(run(tmp_path, rows, {"from": "robot"}, flat))["status"] == status
    assert only(run(tmp_path, rows, {"from": "robot", "columns": {"major": "MY"}}, flat))["status"] == "pass"


def test_a_saf_model_with_results_in_service_alone(tmp_path):
    def with_categories(*categories):
        listed = [["Name", "Category"], *zip((3, 4), categories, strict=True)]
        return run(tmp_path, {"f.xlsx": xlsx(exports.saf() | {"StructuralLoadCombination": listed})}, {"from": "saf"})

    service = "SLS (Serviceability Limit State)"
    assert "service ones" in doubt(with_categories(service, service))
    assert only(with_categories("ULS (Ultimate Limit State)", service))["status"] == "pass"


def test_a_file_that_is_named_for_a_load_case(tmp_path):
    assert "no factored" in doubt(run(tmp_path, {"hall_lc1.csv": exports.rfem(exports.stations())}, {"from": "rfem"}))


@pytest.mark.parametrize(
    ("header", "start", "end"), [("Barra/Punto/Caso", "origen", "fin"), ("Pręt/Punkt/Przypadek", "początek", "koniec")]
)
def test_robot_in_other_languages(tmp_path, header, start, end):
    rows = exports.robot(header, (start, "2/5", "3/5", "4/5", end))
    english = exports.ratios(run(tmp_path, exports.robot(), {"from": "robot"}))
    assert exports.ratios(run(tmp_path, rows, {"from": "robot"})) == english
