"""Structures through the commands and the reports."""

import json
from xml.etree import ElementTree

import pytest
import yaml

from tests.support import CASES, cli, report

BAY, SHED = (CASES / "structures" / name for name in ("braced-bay.yaml", "hinged-portal.yaml"))


def as_json(*arguments, stdin=None):
    return json.loads(cli(*arguments, "--format", "json", stdin=stdin).stdout)


def test_init_portal_passes_and_overwrites_nothing(tmp_path):
    assert cli("init", "portal", cwd=tmp_path).returncode == 0
    assert cli("check", "portal.yaml", "--strict", cwd=tmp_path).returncode == 0
    assert cli("init", "portal", cwd=tmp_path).returncode == 2
    assert cli("init", "portal", "-").stdout == (tmp_path / "portal.yaml").read_text("utf-8")
    assert cli("init", "truss", "t.yaml", cwd=tmp_path).returncode == 2


def test_the_terminal_gives_a_summary_and_a_line_for_each_member():
    shown = cli("check", SHED).stdout
    assert all(words in shown for words in ("plastic, hinge by hinge", "αcr = ", "αp = ", "sway", "Shed/Left rafter"))
    assert "section.shear" not in shown


def test_one_member_can_be_asked_for_and_comes_with_its_structure():
    assert [each["name"] for each in as_json("check", BAY, "--member", "Bay/Roof")["results"]] == ["Bay", "Bay/Roof"]
    assert cli("check", BAY, "--member", "Bay/Cellar").returncode == 2


def test_compare_gives_each_result_under_each_code_in_turn():
    found = as_json("compare", BAY, "--codes", "ec3,cm66")["results"]
    assert [(each["name"], each["code"]) for each in found[:4]] == [
        (name, code) for name in ("Bay", "Bay/Left column") for code in ("ec3", "cm66")
    ]


def test_a_code_that_finds_a_mechanism_leaves_the_others_their_results():
    """One diagonal holds the wind, but not the lean the other way."""
    document = yaml.safe_load(BAY.read_text("utf-8"))
    (bay,) = document["structures"]
    bay["members"] = [each for each in bay["members"] if each["name"] not in ("DB", "EC")]
    bay["loads"] = {"G": {"kind": "permanent", "acts": {"node": ["C", "F"], "down": "200 kN", "right": "0.4 kN"}}}
    found = as_json("compare", "-", "--codes", "ec3,cm66", stdin=json.dumps(document))
    assert "mechanism" in found["errors"][0]["message"]
    assert [each["status"] == "error" for each in found["results"]] == [True, False] * 7


def test_size_keeps_a_group_together_and_its_answer_passes():
    document = yaml.safe_load(BAY.read_text("utf-8"))
    chosen = {each["name"].removeprefix("Bay/"): each for each in as_json("size", BAY)["results"]}
    assert list(chosen) == ["columns", "Floor", "Roof", "rods"]

    def status(**sections):
        members = [
            each | {"section": sections.get(group) or chosen[group]["section"] or each["section"]}
            for each in document["structures"][0]["members"]
            for group in [each.get("group", each["name"])]
        ]
        return report(document | {"structures": [document["structures"][0] | {"members": members}]}).status

    assert status() == "pass"
    for group in ("columns", "Floor", "Roof"):
        assert status(**{group: chosen[group]["nearest_miss"]["section"]}) == "fail"


def test_size_stiffens_a_frame_that_sways_too_far():
    text = """structures:
  - name: P
    portal: {span: 10 m, eaves: 5 m, slope: 5 %, bases: pinned, columns: {grade: S355}, rafters: {grade: S355}}
    held: all
    loads: {W: {kind: wind, acts: {node: B, right: 5 kN}}}
    sway: H/500
"""
    columns, rafters = (each["section"] for each in as_json("size", "-", "--family", "IPE", stdin=text)["results"])
    sized = text.replace("columns: {", f"columns: {{section: {columns}, ").replace(
        "rafters: {", f"rafters: {{section: {rafters}, "
    )
    whole = report(sized).results[0]
    assert (whole["status"], whole["governing"]) == ("pass", "deflection.sway")
    assert whole["utilisation"] > 0.8


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_the_chart_and_the_note_draw_it_and_keep_names_as_text(lang):
    text = SHED.read_text("utf-8").replace("name: Shed", "name: <b>$x$").replace("      S:", "      <i>S:")
    picture = ElementTree.fromstring(cli("chart", "-", "-o", "-", "--lang", lang, stdin=text).stdout)
    words = " ".join(picture.itertext())
    assert all(each in words for each in ("<b>$x$", "<i>S", "αcr", "1: α = "))
    page = cli("check", "-", "--format", "html", "--lang", lang, stdin=text).stdout
    assert page.count("<svg") > 10
    assert "<b>$x$" not in page
    assert "<i>S" not in page


def test_ci_reports_name_the_member_that_fails():
    text = BAY.read_text("utf-8").replace("IPE 330", "IPE 200")
    assert "line=12,title=Bay/Floor%3A FAIL" in cli("check", "-", "--format", "github", stdin=text).stdout
    suite = ElementTree.fromstring(cli("check", "-", "--format", "junit", stdin=text).stdout)
    assert [case.get("name") for case in suite.iter("testcase") if case.find("failure") is not None] == [
        "Bay",
        "Bay/Floor",
    ]
    assert "Bay/Floor,member" in cli("check", "-", "--format", "csv", stdin=text).stdout


def test_size_says_what_was_typed_for_another_section():
    text = BAY.read_text("utf-8").replace("section: IPE 240,", "section: IPE 100, level: 50 mm, ltb: {mcr: 900 kNm},")
    roof = as_json("size", "-", stdin=text)["results"][2]
    assert "kept as typed: level" in roof["warnings"][0]
    assert any("Mcr is left out" in each for each in roof["assumptions"])
    assert as_json("size", "-", "--strict", stdin=text)["status"] == "not-verified"
