"""What the terminal says of many members."""

import json
from math import nan

import pytest

from steelcli.model.studies import Curve, Plot
from steelcli.reports import charts
from steelcli.reports.language import language
from tests.support import cli, report

PAIR = {"shape": "back-to-back", "chord": "L 80x8", "gap": "10 mm", "panel": "200 mm"}
MEMBERS = [
    {"name": "C1", "section": "HEA 300", "length": "4 m", "forces": [{"compression": "300 kN"}]},
    {"name": "C2", "section": "SHS 200x10 hot", "length": "6 m", "forces": [{"compression": "300 kN"}]},
    {"name": "Lintel", "section": PAIR, "length": "3 m", "forces": [{"compression": "30 kN"}]},
]


def case(members=MEMBERS):
    return json.dumps({"defaults": {"grade": "S235"}, "members": members})


def shown(command, *options, members=MEMBERS):
    return cli(command, "-", *options, stdin=case(members), COLUMNS="200").stdout


def test_assumptions_are_counted_and_listed_with_each_members_own_figures():
    results = report(case()).results
    count = len({text for result in results for text in result["assumptions"]})
    assert f"{count} assumptions were made" in shown("check")
    lines = [line.removeprefix("  • ") for line in shown("check", "--assumptions").splitlines() if "•" in line]
    listed = {(name, line.split(": ", 1)[1]) for line in lines for name in line.split(": ")[0].split(", ")}
    assert listed == {(result["name"], text) for result in results for text in result["assumptions"]}
    assert "Assumptions" in shown("check", "--member", "C1")


def test_a_detail_governs_in_the_json_and_not_in_the_table():
    assert report(case()).results[2]["governing"] == "builtup.spacing"
    assert "buckling." in next(line for line in shown("check").splitlines() if "Lintel" in line)


def test_a_member_that_is_not_verified_names_the_check():
    tube = MEMBERS[0] | {"name": "Shell", "section": "CHS 1000x3"}
    row = next(line for line in shown("check", members=[tube, *MEMBERS]).splitlines() if "Shell" in line)
    assert "section.local-buckling" in row


def test_bending_about_two_axes_is_not_called_buckling():
    bent = {"major": {"udl": "2 kN/m"}, "minor": {"udl": "1 kN/m"}}
    text = shown("check", "--code", "cm66", "--lang", "fr", members=[MEMBERS[0] | {"forces": [bent]}])
    assert "flexion déviée" in text
    assert "flambement" not in text


def test_members_are_chosen_by_pattern():
    assert [result["name"] for result in report(case(), member="C*").results] == ["C1", "C2"]
    assert report(case(), member="X*").status == "error"
    assert len(report(case([MEMBERS[0] | {"name": name} for name in ("C[1]", "C1")]), member="C[1]").results) == 1


def test_size_keeps_each_family_and_passes_over_the_rest():
    first, second, lintel = json.loads(shown("size", "--format", "json"))["results"]
    assert first["section"].startswith("HEA ")
    assert second["section"].startswith("SHS ")
    assert second["section"].endswith(" hot")
    assert (lintel["passed_over"], lintel["section"], lintel["status"]) == (True, None, "pass")
    saved = sum(each["candidates"][0]["saved"] for each in (first, second))
    assert shown("size").splitlines()[-1] == f"2 of 3 sized: {saved / 1000:.3f} t saved"


@pytest.mark.parametrize(("force", "exit_code"), [("30 kN", 0), ("3000 kN", 1)])
def test_what_is_passed_over_keeps_its_verdict(force, exit_code):
    assert cli("size", "-", stdin=case([MEMBERS[2] | {"forces": [{"compression": force}]}])).returncode == exit_code


def test_a_chart_lists_only_the_curves_that_it_draws():
    curves = (Curve("Drawn", ((1.0, 2.0), (2.0, 1.0)), ()), Curve("Absent", ((1.0, nan), (2.0, nan)), ()))
    svg = charts.render("", [Plot("compression", 0, curves)], "svg", language()).decode()
    assert ">Drawn<" in svg
    assert ">Absent<" not in svg
