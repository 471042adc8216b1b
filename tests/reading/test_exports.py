"""Each program's layout gives what the same forces give in a clean table."""

import pytest

from tests.reading import exports
from tests.reading.exports import HEADER, ROWS, SIGNS, clean, only, ratios, refusal, run, stations, text
from tests.reading.workbooks import ods, packed, xlsx
from tests.support import ROOT

HELD = {"section": "IPE 300", "grade": "S235", "length": "6 m", "ltb": "prevented"}
RFEM = {f"CO{case} - 4.1 Members": exports.rfem([s for s in ROWS if s.case == case]) for case in (3, 4)}
FRENCH = exports.robot("Barre/Point/Cas", ("origine (1)", "2/5", "3/5", "4/5", "extrémité (2)"))
LAYOUTS = {
    "Robot": ("robot", text(exports.robot(), ";").encode("utf-16")),
    "Robot in French": ("robot", text(FRENCH, ";").replace(".", ",").encode("utf-16")),
    "Robot by lengths": ("robot", exports.robot("Bar/Point (m)/Case", (0, 1.5, 3, 4.5, 6))),
    "RFEM sheets": ("rfem", {"f.xlsx": xlsx(RFEM | {"Nodes": [["Node", "X [m]"], [1, 0]]})}),
    "RFEM files": ("rfem", {f"{name[:3]}.csv": rows for name, rows in RFEM.items()}),
    "SAP2000": ("sap2000", exports.csi()),
    "ETABS": ("etabs", {"f.xlsx": xlsx({"Element Forces - Beams": exports.csi("Unique Name")})}),
    "STAAD": ("staad", text(exports.staad(), "\t")),
    "SAF": ("saf", {"f.xlsx": xlsx(exports.saf())}),
}


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    found = run(tmp_path_factory.mktemp("clean"), clean(), SIGNS)
    assert (only(found).demand("section.compression"), only(found).demand("section.tension")) == (60, 30)
    return pytest.approx(ratios(found))


@pytest.mark.parametrize(("program", "files"), LAYOUTS.values(), ids=LAYOUTS)
def test_a_programs_layout(tmp_path, expected, program, files):
    found = run(tmp_path, files, {"from": program})
    assert ratios(found) == expected
    assert only(found).assumes("hogging is positive" if program == "staad" else "sagging is positive")
    assert only(found)["warnings"] == []


@pytest.mark.parametrize("settings", [{}, SIGNS], ids=["no signs", "signs"])
@pytest.mark.parametrize(("program", "files"), LAYOUTS.values(), ids=LAYOUTS)
def test_the_error_offers_the_line_to_add(tmp_path, program, files, settings):
    assert f"say from: {program} " in refusal(run(tmp_path, files, settings))


def test_typed_keys_win(tmp_path):
    rows = exports.csi("Label")
    result = only(
        run(tmp_path, rows, {"from": "sap2000", "axial": "compression-positive", "columns": {"member": "Label"}})
    )
    assert result.demand("section.tension") == 60


def test_end_actions_reverse_at_the_far_node(tmp_path):
    """A uniform sagging moment under compression."""
    rows = [["Beam", "L/C", "Node", *exports.STAAD], [7, 1, 5, 20, 0, 0, 0, 0, -50], ["", "", 2, -20, 0, 0, 0, 0, 50]]
    uniform = [HEADER, [7, 1, 0, 20, 50, 0], [7, 1, 6, 20, 50, 0]]
    assert ratios(run(tmp_path, rows, {"from": "staad"})) == ratios(run(tmp_path, uniform, SIGNS))
    sorted_rows = [*rows, [7, 2, 2, -20, 0, 0, 0, 0, 50], [7, 2, 5, 20, 0, 0, 0, 0, -50]]
    assert "sorted" in refusal(run(tmp_path, sorted_rows, {"from": "staad"}))


def test_a_plane_model_has_no_minor_columns(tmp_path):
    rows = [[row[0], row[1], row[3], row[5]] for row in exports.robot()]
    assert only(run(tmp_path, rows, {"from": "robot"})).assumes("plane one")
    assert "MZ" in refusal(run(tmp_path, [row[:-1] for row in exports.robot()], {"from": "robot"}))


def test_a_saf_model_with_other_axes_is_not_guessed(tmp_path):
    assert "MinusYZX" in refusal(run(tmp_path, {"f.xlsx": xlsx(exports.saf(axes="MinusYZX"))}, {"from": "saf"}))


@pytest.mark.parametrize(
    ("program", "rows"), [("sap2000", exports.csi(kind="LinStatic")), ("robot", exports.robot(mark=""))]
)
def test_load_cases_alone_are_not_verified(tmp_path, program, rows):
    assert "no factored combination" in only(run(tmp_path, rows, {"from": program}))["table.rows"]["note"]
    assert only(run(tmp_path, rows, {"from": program, "combinations": "*"}))["status"] == "pass"


def per_cent(unit):
    header, *rows = clean()
    return [
        [cell.replace("x [m]", f"x{unit}") for cell in header],
        *([*r[:2], f"{r[2] / 0.06}%", *r[3:]] for r in rows),
    ]


NAMES, UNITS = zip(*((cell + " ").split(" ")[:2] for cell in clean()[0]), strict=True)
ANY_TABLE = {
    "xlsx": {"f.xlsx": xlsx({"Notes": [["Shed"]], "Forces": clean()})},
    "ods": {"f.ods": ods(clean())},
    "xls": {"f.xls": (ROOT / "tests/data/forces.xls").read_bytes()},
    "two files": {"a.csv": clean(ROWS[:5]), "b.csv": clean(ROWS[5:])},
    "a row of units": [NAMES, UNITS, *clean()[1:]],
    "bare units": [[cell.replace("[", "").replace("]", "") for cell in clean()[0]], *clean()[1:]],
    "names once": [row if at < 2 else ["", "" if row[2] else row[1], *row[2:]] for at, row in enumerate(clean())],
    "per cent": per_cent(""),
    "per cent in the header": per_cent(" [%]"),
    "footers": [*clean(), ["Max", "", "", 60, 60, 1.5, 52, 0.25], ["END_TABLE"], ["Page 1 of 1"]],
}


@pytest.mark.parametrize("files", ANY_TABLE.values(), ids=ANY_TABLE)
def test_any_table(tmp_path, expected, files):
    assert ratios(run(tmp_path, files, SIGNS)) == expected


@pytest.mark.parametrize("order", [1, -1])
def test_the_two_sides_of_a_station(tmp_path, order):
    """A couple of 120 kNm at 2 m: the shear is the same on both sides."""
    sides = [[7, 1, "2,000-", 0, 40, 0], [7, 1, "2,000+", 0, -80, 0]][::order]
    rows = [HEADER, [7, 1, "0,000", 0, 0, 0], *sides, [7, 1, "6,000", 0, 0, 0]]
    assert only(run(tmp_path, text(rows, ";"), SIGNS, HELD)).demand("section.shear.major") == pytest.approx(20)


def test_a_row_of_extremes_is_a_station_or_shows_an_envelope(tmp_path):
    rows = [[*HEADER, "node"], *([7, 1, x, 0, M, 0, ""] for x, M in ((0, 0), (2, 30), (6, 0)))]
    further = only(run(tmp_path, [*rows, ["", "", 3, 0, 45, 0, "Max My"]], SIGNS, HELD))
    assert (further.demand("section.bending.major"), further.assumes("envelope")) == (45, False)
    other = only(run(tmp_path, [*rows, ["", "", 2, 0, -70, 0, "Min My"]], SIGNS, HELD))
    assert (other.demand("section.bending.major"), other.assumes("envelope")) == (70, True)


def test_rigid_offsets_carry_the_moments_to_the_nodes(tmp_path):
    rows = clean(stations(xs=(0.3, 1.5, 3, 4.5, 5.7), start=-120))
    face, shear = 16 * 0.3 * 5.7 / 2 - 120 * 0.95, 16 * 2.7 + 20
    result = only(run(tmp_path, rows, SIGNS, HELD))
    assert result.demand("section.bending.major") == pytest.approx(-face + 0.3 * shear)
    assert (result["status"], result.assumes("rigid offset")) == ("pass", True)
    assert "must span" in refusal(run(tmp_path, rows, SIGNS | {"offsets": "100 mm"}))


def test_an_envelope_is_carried_across_offsets_too(tmp_path):
    rows = clean(stations("ENV", xs=(0.3, 1.5, 3, 4.5, 5.7), start=-120))
    assert only(run(tmp_path, rows, SIGNS, HELD)).demand("section.bending.major") >= 100.32 + 0.3 * 63.2 - 1e-6


def test_a_lost_last_row_is_no_offset(tmp_path):
    assert "must span" in refusal(run(tmp_path, clean(stations(xs=[x / 2 for x in range(12)])), SIGNS))


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([clean()[0], ["", "", "m", "daN"], *clean()[1:]], "'kN or daN' is not a unit"),
        ([NAMES, UNITS, *clean()[1:6], NAMES, [u.replace("kN", "N") for u in UNITS], *clean()[6:]], "not a number"),
        ([*per_cent("")[:3], [7, 3, 3, 0, 0, 0, 0, 0], *per_cent("")[4:]], "no unit"),
        ([*clean(), ["7;5;0;900;0;0;0;0"]], "no member named"),
        ([*clean(), ["9"], ["", 3, 0, 900, 0, 0, 0, 0]], "no member named '9'"),
    ],
    ids=["two units", "units change", "a length among shares", "another delimiter", "a stranger's title"],
)
def test_nothing_is_guessed(tmp_path, rows, said):
    assert said in refusal(run(tmp_path, rows, SIGNS))


@pytest.mark.parametrize(
    ("name", "code_page"),
    [("Сочетание", "windows-1251"), ("Obciążenie", "windows-1250"), ("Séisme", "cp850"), ("荷重", "shift-jis")],
)
def test_another_code_page_is_named_or_refused(tmp_path, name, code_page):
    data = text(clean(stations(name))).encode(code_page)
    assert "encoding:" in refusal(run(tmp_path, data, SIGNS))
    assert only(run(tmp_path, data, SIGNS | {"encoding": code_page}))["section.compression"]["combination"] == name


@pytest.mark.parametrize("name", ["Neige créée", "Größe", "Combinação nº 1", "L’été ± 20 °C", "Œuvre"])
def test_windows_1252_needs_no_key(tmp_path, name):
    found = run(tmp_path, text(clean(stations(name))).encode("cp1252"), SIGNS)
    assert only(found)["section.compression"]["combination"] == name


WHOLE = xlsx({"Forces": clean()})


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (WHOLE[: len(WHOLE) // 2], "damaged"),
        (packed({"word/document.xml": "<a/>"}), "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (xlsx({"Forces": clean()}, '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'), "too large"),
        (xlsx({"Forces": []}), "empty"),
        (xlsx({"Forces": [*clean(), [7, 5, 0, "#REF!", 0, 0, 0, 0]]}), "sheet Forces: column axial"),
    ],
    ids=["cut short", "no workbook", "old format", "a far cell", "empty", "a bad cell"],
)
def test_a_workbook_that_cannot_be_read(tmp_path, data, said):
    assert said in refusal(run(tmp_path, {"f.xlsx": data}, SIGNS))


def test_a_workbook_that_unpacks_too_far(tmp_path, monkeypatch):
    monkeypatch.setattr("steelcli.reading.limits.WORKBOOK_BYTES", 1000)
    assert "too large" in refusal(run(tmp_path, {"f.xlsx": WHOLE}, SIGNS))


def test_tonnes_force(tmp_path):
    rows = [
        [cell.replace("kNm", "tonf-m").replace("kN", "tonf") for cell in HEADER],
        *([7, 1, x, 2, 0, 0] for x in (0, 6)),
    ]
    assert only(run(tmp_path, rows, SIGNS)).demand("section.compression") == pytest.approx(2 * 9.80665)


def test_a_broken_key_is_not_left_out_as_another_members(tmp_path):
    rows = [*exports.robot(), ["7/ 5", 900, 0, 0, 0, 0, 0]]
    assert "Bar/Point/Case" in refusal(run(tmp_path, rows, {"from": "robot", "members": "listed"}))
