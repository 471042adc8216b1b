"""Force tables and an office's catalogue."""

import random
import subprocess
import sys

import pytest

import steelcli
from tests.support import CASES, Checked, member

HEADER = "member,combination,x [m],axial [kN],major [kNm],minor [kNm]"
ROWS = ["Bé,C1,0,1200.5,0,0", "Bé,C1,2.5,1200.5,80.5,0", "Bé,C1,5,1200.5,0,0", "Bé,C2,0,-50,10,1", "Bé,C2,5,-50,-10,1"]
SIGNS = "axial: compression-positive, moments: sagging-positive"
COLUMN = "section: HEB 300, grade: S235, length: 5 m"


@pytest.fixture
def check(tmp_path):
    def run(lines, settings=SIGNS, encoding="utf-8", ending="\n"):
        (tmp_path / "f.csv").write_bytes(ending.join(lines).encode(encoding))
        case = f"force-table: {{file: f.csv, {settings}}}\nmembers: [{{name: Bé, {COLUMN}}}]"
        (tmp_path / "c.yaml").write_text(case, "utf-8")
        return steelcli.check(tmp_path / "c.yaml")

    return run


def only(found):
    assert found.errors == []
    return Checked(found.results[0])


def test_a_table_gives_what_the_same_diagram_typed_does(check):
    typed = member(f"{COLUMN}, forces: [{{compression: 1200.5 kN, major: {{diagram: [0, 80.5 kNm, 0]}}}}]")
    tabled = only(check([HEADER, *ROWS]))
    assert tabled["utilisation"] == pytest.approx(typed["utilisation"])
    assert tabled.demand("section.shear.major") == pytest.approx(80.5 / 2.5)
    assert (tabled.demand("section.tension"), tabled["section.tension"]["combination"]) == (50, "C2")


def french(line):
    return line.replace(",", ";").replace("1200", "1\u00a0200").replace(".", ",")


@pytest.mark.parametrize(
    ("lines", "encoding", "ending"),
    [
        ([french(line) for line in (HEADER, *ROWS)], "cp1252", "\r\n"),
        ([line.replace(",", "\t") for line in (HEADER, *ROWS)], "utf-16", "\r\n"),
        (["Efforts", "", HEADER.upper().replace("[", "(").replace("]", ")"), ",,,,,", *ROWS, ""], "utf-8-sig", "\r"),
        ([HEADER + ",node", *(row + ",7" for row in ROWS)], "utf-8", "\n"),
        ([HEADER, *random.Random(1).sample(ROWS, len(ROWS))], "utf-8", "\n"),
    ],
    ids=["French spreadsheet", "tabs", "title and capitals", "extra column", "any order"],
)
def test_as_programs_save_it(check, lines, encoding, ending):
    clean, saved = (
        {each["id"]: each["utilisation"] for each in only(found)["checks"]}
        for found in (check([HEADER, *ROWS]), check(lines, encoding=encoding, ending=ending))
    )
    assert saved == clean


def test_the_signs_are_the_files_own(check):
    result = only(check([HEADER, *ROWS], "axial: tension-positive, moments: hogging-positive"))
    assert (result.demand("section.tension"), result.demand("section.compression")) == (1200.5, 50)


def test_two_rows_at_one_place_are_a_jump(check):
    result = only(check([HEADER, "Bé,C,0,0,0,0", "Bé,C,2,0,40,0", "Bé,C,2,0,-60,0", "Bé,C,5,0,0,0"]))
    assert (result.demand("section.bending.major"), result.demand("section.shear.major")) == pytest.approx((60, 20))


def test_a_peak_between_stations_is_found_from_the_shear(check):
    """The ends alone of a span under 8 kN/m, whose moment is qL²/8."""
    result = only(check([HEADER + ",shear-major [kN]", "Bé,C,0,0,0,0,20", "Bé,C,1,0,16,0,12", "Bé,C,5,0,0,0,-20"]))
    assert result.demand("section.bending.major") >= 25 - 1e-9


@pytest.mark.parametrize(
    ("lines", "line", "cause"),
    [
        ([HEADER, *ROWS, "Z9,C1,0,1,0,0"], 7, "no member named 'Z9'"),
        ([HEADER, *ROWS[:2]], 3, "must span the length"),
        ([HEADER.replace(" [kN]", ""), *ROWS], 1, "no unit"),
        ([HEADER.replace("major", "My"), *ROWS], 1, "no column is named major"),
        ([HEADER, ROWS[0], "Bé,C1,2.5,#REF!,80,0", *ROWS[2:]], 3, "column axial"),
        ([HEADER, ROWS[0], "Bé,C1,2.5,nan,80,0", *ROWS[2:]], 3, "column axial"),
        ([HEADER, ROWS[0], "Bé,C1,2.5,1_0,80,0", *ROWS[2:]], 3, "column axial"),
        ([HEADER, ROWS[0], "Bé,C1,2.5,,80,0", *ROWS[2:]], 3, "column axial"),
        ([HEADER, ROWS[0], "Bé,C1,2,5,1200,80,0", *ROWS[2:]], 3, "cells"),
    ],
)
def test_an_error_has_the_tables_own_line(check, lines, line, cause):
    found = check(lines)
    assert found.exit_code == 2
    assert [(error["file"][-5:], error["line"]) for error in found.errors if cause in error["message"]] == [
        ("f.csv", line)
    ]


def test_the_sign_convention_is_required(check):
    assert "moments" in check([HEADER, *ROWS], "axial: tension-positive").errors[0]["message"]


def test_the_portals_table_is_what_the_solver_gives(tmp_path):
    subprocess.run([sys.executable, CASES / "frames/export_portal.py", tmp_path / "f.csv"], check=True)
    made, kept = (
        [float(cell) for line in path.read_text().splitlines()[1:] for cell in line.split(",")[2:]]
        for path in (tmp_path / "f.csv", CASES / "frames/portal-forces.csv")
    )
    assert made == pytest.approx(kept, abs=0.002)


def with_catalogue(folder, rows, section):
    (folder / "own.csv").write_text(rows, "cp1252")
    text = f"{{name: A, section: {section}, grade: S235, length: 3 m, forces: [{{compression: 9 kN}}]}}"
    (folder / "c.yaml").write_text(f"catalogues: [own.csv]\nmembers: [{text}]", "utf-8")
    return steelcli.check(folder / "c.yaml")


def test_an_offices_section_is_checked_as_a_shipped_one(tmp_path):
    own = only(with_catalogue(tmp_path, "Name;Shape;h (cm);b;tw;tf;r\nPé 1;rolled-i;30;150;7,1;10,7;15\n", "pé1"))
    shipped = member("section: IPE 300, grade: S235, length: 3 m, forces: [{compression: 9 kN}]")
    assert own["utilisation"] == pytest.approx(shipped["utilisation"])


def test_an_offices_section_cannot_take_a_shipped_name(tmp_path):
    found = with_catalogue(tmp_path, "name,shape,h,b,tw,tf,r\nipe300,rolled-i,300,150,9,12,15\n", "IPE 300")
    assert (found.exit_code, found.errors[0]["line"]) == (2, 2)
    assert "shipped" in found.errors[0]["message"]
