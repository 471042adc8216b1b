"""steelcli import."""

import yaml

import steelcli
from tests.reading import exports
from tests.reading.workbooks import xlsx
from tests.support import Checked, cli


def imported(folder, name, content, *options):
    (folder / name).write_bytes(content if isinstance(content, bytes) else exports.text(content).encode())
    done = cli("import", name, *options, cwd=folder)
    assert done.returncode == 0, done.stderr
    return done.stdout, yaml.safe_load((folder / name).with_suffix(".yaml").read_text("utf-8"))


def test_a_saf_model_is_checked_as_it_is_written(tmp_path):
    _, case = imported(tmp_path, "m.xlsx", xlsx(exports.saf()))
    assert case["members"] == [{"name": "7", "section": "IPE300", "grade": "S 235", "length": "6 m"}]
    assert Checked(steelcli.check(tmp_path / "m.yaml").results[0]).demand("section.compression") == 60


def test_what_is_not_carried_over_is_listed(tmp_path):
    model = exports.saf()
    model["StructuralCurveMember"] += [["Post", "R", "A; B", "Line"], ["Arch: #1", "O", "A; B", "Circular Arc"]]
    model["ResultInternalForce1D"].append(["Post", *model["ResultInternalForce1D"][1][1:]])
    said, case = imported(tmp_path, "m.xlsx", xlsx(model))
    assert "Post: left out, being of concrete" in said
    assert "Arch: #1: it is not one straight line" in said
    assert case["force-table"]["members"] == "listed"
    assert case["members"][1] == {"name": "Arch: #1", "section": "CHS 114.3x5", "grade": "S 235", "length": None}
    assert [result["status"] for result in steelcli.check(tmp_path / "m.yaml").results][1] == "error"


def test_a_table_alone(tmp_path):
    _, case = imported(tmp_path, "CO3.csv", exports.rfem(exports.stations()), "--grade", "S355")
    assert case["force-table"] == {"file": "CO3.csv", "from": "rfem"}
    result = steelcli.check(tmp_path / "CO3.yaml").results[0]
    assert (result["section"], result["grade"]) == ("IPE 300", "S355")


def test_signs_sections_and_grades_are_not_guessed(tmp_path):
    _, case = imported(tmp_path, "f.csv", exports.clean())
    assert case["force-table"] == {"file": "f.csv", "axial": None, "moments": None}
    assert case["members"] == [{"name": "7", "section": None, "grade": None, "length": "6 m"}]


def test_the_table_is_named_from_where_the_file_is_written(tmp_path):
    (tmp_path / "m.xlsx").write_bytes(xlsx(exports.saf()))
    (tmp_path / "designs").mkdir()
    assert cli("import", "m.xlsx", "-o", "designs/shed.yaml", cwd=tmp_path).returncode == 0
    assert steelcli.check(tmp_path / "designs").errors == []


def test_nothing_is_overwritten(tmp_path):
    (tmp_path / "m.xlsx").write_bytes(xlsx(exports.saf()))
    (tmp_path / "m.yaml").write_text("mine")
    assert cli("import", "m.xlsx", cwd=tmp_path).returncode == 2
    assert (tmp_path / "m.yaml").read_text() == "mine"


def test_a_member_that_has_two_sections(tmp_path):
    rows = exports.rfem(exports.stations())
    rows[-2][-1] = "3 - IPE 200"
    said, case = imported(tmp_path, "CO3.csv", rows)
    assert (case["members"][0]["section"], "7: the section varies" in said) == (None, True)


def test_a_load_case_without_results_and_a_steel_of_its_own(tmp_path):
    model = exports.saf(combined=False)
    model["StructuralLoadCase"] = [["Name", "Action type"], [3, "Permanent"], [4, "Permanent"], ["Snow", "Variable"]]
    model["StructuralMaterial"] = [["Name", "Type", "Quality", "Design properties"], ["M", "Steel", "S 235", "1|180"]]
    said, _ = imported(tmp_path, "m.xlsx", xlsx(model))
    assert "Snow: the workbook has no results" in said
    assert "7: the design properties of M" in said
