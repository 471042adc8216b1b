"""The commands beside `check`."""

import json
from xml.etree import ElementTree

import pytest

from steelcli.sections.catalogue import family
from tests.support import CASES, CODES, cli, member, report

COLUMN = CASES / "comparison/beam-column.yaml"


def as_json(*arguments, **options):
    return json.loads(cli(*arguments, "--format", "json", **options).stdout)


def test_init_writes_a_case_that_passes_and_overwrites_nothing(tmp_path):
    assert cli("init", cwd=tmp_path).returncode == 0
    assert cli("check", "design.yaml", cwd=tmp_path).returncode == 0
    (tmp_path / "design.yaml").write_text("mine")
    assert cli("init", cwd=tmp_path).returncode == 2
    assert (tmp_path / "design.yaml").read_text() == "mine"


def test_member_is_the_case_that_it_prints():
    flags = ["member", "IPE 300", "S235", "6m", "--udl", "10 kN/m", "--point", "20 kN@2 m", "--compression", "50 kN"]
    flags += ["--minor-ends", "-1 kNm", "0", "--buckling-minor", "0,7 L", "--restraint", "top@every 2 m"]
    typed = member(
        "section: IPE 300, grade: S235, length: 6 m, buckling: {minor: 4.2 m},"
        "restraints: [{at: [2 m, 4 m], holds: top}],"
        "forces: [{compression: 50 kN, major: {udl: 10 kN/m, points: [{at: 2 m, load: 20 kN}]}, "
        "minor: {ends: [-1 kNm, 0]}}]"
    )
    assert as_json(*flags)["results"][0]["checks"] == typed["checks"]
    assert report(cli(*flags, "--print-case").stdout).results[0]["checks"] == typed["checks"]


def test_compare_is_check_under_each_code():
    compared = as_json("compare", COLUMN, "--codes", ",".join(CODES))["results"]
    assert compared == [
        report(COLUMN.read_text("utf-8"), code=code).results[0] | {"file": str(COLUMN)} for code in CODES
    ]
    assert "taken as given under every code" in cli("compare", CASES / "columns/column.yaml").stdout


def beam(section, load="9 kN/m"):
    loads = f"G: {{kind: permanent, self-weight: true}}, Q: {{kind: imposed, category: B, major: {{udl: {load}}}}}"
    return (
        f"members: [{{name: B, section: {section}, grade: S235, length: 7 m, loads: {{{loads}}}, deflection: floor}}]"
    )


def test_size_finds_what_trying_every_section_finds():
    sections = sorted((*family("IPE"), *family("HEA")), key=lambda section: section.A)
    lightest = next(section.name for section in sections if report(beam(section.name)))
    assert as_json("size", "-", "--family", "IPE,HEA", stdin=beam("IPE 80"))["results"][0]["section"] == lightest


@pytest.mark.parametrize(("load", "sections"), [("900 kN/m", "IPE"), ("0.1 kN/m", "UPN")], ids=["too weak", "twists"])
def test_size_takes_only_a_pass(load, sections):
    done = cli("size", "-", "--family", sections, "--format", "json", stdin=beam("IPE 300", load))
    assert done.returncode in (1, 3)
    assert json.loads(done.stdout)["results"][0]["section"] is None


def test_section_gives_the_published_properties():
    found = as_json("section", "he 340 a")
    published = {"A": 133.5e2, "I_major": 27690e4, "I_minor": 7436e4, "Wpl_major": 1850e3, "It": 127.2e4, "Iw": 1824e9}
    assert {key: found[key] for key in published} == pytest.approx(published, rel=0.001)
    assert "IPE 600" in cli("section", "IPE").stdout
    assert cli("section", "HEA 341").returncode == 2


def test_chart_draws_each_code(tmp_path):
    for name in ("c.svg", "c.png"):
        assert cli("chart", COLUMN, "--codes", "ec3,cm66", "-o", tmp_path / name).returncode == 0
    assert (tmp_path / "c.png").read_bytes().startswith(b"\x89PNG")
    words = "".join(ElementTree.parse(tmp_path / "c.svg").getroot().itertext())
    assert "CM66" in words
    assert "EN 1993-1-1" in words
