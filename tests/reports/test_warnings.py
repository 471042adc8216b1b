"""A warning is in every report, changes no status, and stops a strict run."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest

from tests.support import cli, report

TIE = {"name": "T", "section": "IPE 300", "grade": "S235", "length": "3 m", "forces": [{"tension": "900 kN"}]}
LOADED = {key: TIE[key] for key in ("name", "section", "grade", "length")} | {
    "loads": {"G": {"kind": "permanent", "tension": "100 kN"}}
}
WARNING, REASON = "factored for cm66", "a strict run passes nothing"


def written_for(code, *members):
    return json.dumps({"code": code, "members": members or [TIE]}, indent=1)


def run(*arguments, members=()):
    return cli(*arguments, "-", "--code", "ec3", stdin=written_for("cm66", *members))


def words(text):
    return " ".join(text.split())


@pytest.mark.parametrize(
    ("named", "used", "warns"),
    [("cm66", "ec3", True), ("ec3", "ccm97", True), ("cm66", "add80", False), ("ccm97", "env3", False)],
)
def test_factored_forces_under_other_load_factors(named, used, warns):
    (result,) = report(written_for(named), code=used).results
    assert (result["status"], len(result["warnings"])) == ("pass", warns)


def test_only_factors_chosen_under_a_named_code_are_foreign():
    assert report({"members": [TIE]}, code="cm66", strict=True)
    assert report(written_for("cm66", LOADED), code="ec3", strict=True)
    (result,) = report(written_for("cm66", LOADED | {"combinations": ["1.33 G"]}), code="ec3").results
    assert "written for cm66" in result["warnings"][0]


def test_a_force_table_is_factored(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = "".join(f"T,U,{x},90,0,0\n" for x in (0, 1.5, 3))
    (tmp_path / "f.csv").write_text(f"member,combination,x [m],axial [kN],major [kNm],minor [kNm]\n{rows}")
    bare = {key: value for key, value in TIE.items() if key != "forces"}
    table = {"file": "f.csv", "axial": "tension-positive", "moments": "sagging-positive"}
    (result,) = report({"code": "cm66", "force-table": table, "members": [bare]}, code="ec3").results
    assert any(WARNING in warning for warning in result["warnings"])


def test_strict_leaves_a_failure_a_failure():
    failing = TIE | {"name": "F", "forces": [{"tension": "2000 kN"}]}
    found = report(written_for("cm66", TIE, failing), code="ec3", strict=True)
    assert [result["status"] for result in found.results] == ["not-verified", "fail"]


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("form", ["table", "json", "csv", "junit", "github", "html"])
def test_every_report_gives_the_warning_and_a_strict_runs_reason(form, count):
    members = [TIE | {"name": f"T{index}"} for index in range(count)]
    lenient, strict = (run("check", "--format", form, *flag, members=members) for flag in ([], ["--strict"]))
    assert (lenient.returncode, strict.returncode) == (0, 3)
    assert WARNING in words(lenient.stdout)
    assert REASON not in words(lenient.stdout)
    assert WARNING in words(strict.stdout)
    assert REASON in words(strict.stdout)


def test_each_format_marks_it_in_its_own_way():
    beam = [TIE | {"forces": [{"major": {"udl": "1 kN/m"}}]}]
    for form in ("table", "html"):
        text = run("check", "--format", form, members=beam).stdout
        assert text.index("Warnings") < text.index("Assumptions")
    assert run("check", "--format", "github").stdout.startswith("::warning file=<stdin>,line=4,title=T::")
    rows = csv.DictReader(io.StringIO(run("check", "--format", "csv").stdout))
    assert [WARNING in row["note"] for row in rows if row["check"] == "warning"] == [True]
    junit = ElementTree.fromstring(run("check", "--format", "junit", "--strict").stdout)
    assert WARNING in next(junit.iter("failure")).text


@pytest.mark.parametrize("form", ["table", "json"])
def test_size(form):
    lenient, strict = (run("size", "--family", "IPE", "--format", form, *flag) for flag in ([], ["--strict"]))
    assert (lenient.returncode, strict.returncode) == (0, 3)
    assert WARNING in words(lenient.stdout)
    assert REASON in words(strict.stdout)


def test_a_strict_size_shows_the_section_that_the_warning_stops():
    lenient, strict = (run("size", "--family", "IPE", "--format", "json", *flag).stdout for flag in ([], ["--strict"]))
    assert json.loads(strict)["results"][0]["nearest_miss"]["section"] == json.loads(lenient)["results"][0]["section"]


def test_compare_says_it_once():
    said = words(cli("compare", "-", stdin=written_for("cm66")).stdout)
    assert "taken as given" in said
    assert WARNING not in said
    done = cli("compare", "-", "--strict", stdin=written_for("cm66", LOADED | {"combinations": ["1.33 G"]}))
    assert done.returncode == 3
    assert "T (ec3): The combinations were written for cm66" in words(done.stdout)
    assert REASON in words(done.stdout)
