"""Case files as they are saved, and what is said of faulty ones."""

import json
import re

import jsonschema
import pytest
import yaml

import steelcli
from steelcli.reading import limits
from tests.support import CASES, cli, errors, member, report

CLEAN = """title: Bâtiment
members:
  - name: Poutre é
    section: IPE 300
    grade: S235
    length: 4.5 m
    forces:
      - major: {ends: [4.5 kNm, 2 kNm], points: [{at: 1.5 m, load: 20 kN}]}
"""
BEAM = "section: IPE 300, grade: S235, length: 4 m"
LOADED = f"{BEAM}, forces: [{{compression: 9 kN}}]"


def outcome(found):
    assert found.errors == []
    return [(result["name"], result["checks"]) for result in found.results]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_endings(tmp_path, encoding, ending):
    (tmp_path / "case.yaml").write_bytes(CLEAN.replace("\n", ending).encode(encoding))
    found = steelcli.check(tmp_path / "case.yaml")
    assert outcome(found) == outcome(report(CLEAN))
    assert found.results[0]["line"] == 3


@pytest.mark.parametrize(
    "typed",
    [CLEAN.replace(".5", ",5"), json.dumps(yaml.safe_load(CLEAN), indent="\t"), CLEAN.replace("é", "e\u0301")],
    ids=["decimal commas", "JSON", "decomposed accents"],
)
def test_other_ways_to_write_one_file(typed):
    assert outcome(report(typed)) == outcome(report(CLEAN))


@pytest.mark.parametrize("path", sorted(CASES.rglob("*.yaml")), ids=lambda path: path.stem)
def test_every_case_may_have_decimal_commas(path, monkeypatch):
    monkeypatch.chdir(path.parent)
    text = path.read_text("utf-8")
    typed = re.sub(r"(?<![\[\d])(\d+)\.(\d\d?) (?=m|kN|L)", r"\1,\2 ", text)
    assert outcome(report(typed)) == outcome(report(text))


@pytest.mark.parametrize(("pair", "cause"), [("0,6 kNm", "either two values or one"), ("10,6 kNm", "is a decimal one")])
def test_a_pair_with_no_space_is_told_of_its_comma(pair, cause):
    assert cause in errors(f"section: IPE 300, grade: S235, length: 6 m, forces: [{{major: {{ends: [{pair}]}}}}]")


@pytest.mark.parametrize("name", ["1", "no", "010", "1.10", "1e3", "2026-01-01"])
def test_a_name_stays_as_typed(name):
    assert report(CLEAN.replace("Poutre é", name)).results[0]["name"] == name


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (f"{LOADED}, bukling: {{minor: 2 m}}", "buckling"),
        (f"{LOADED}, length: 5 m", "twice"),
        (f"{BEAM}, forces: [{{N: 9 kN}}]", "compression"),
        (f"{BEAM}, forces: [{{My: 9 kNm}}]", "major"),
        (f"{BEAM}, forces: [{{compression: -9 kN}}]", "tension"),
        (f"{BEAM}, forces: [{{major: {{udl: 1 kN/m, moment: 9 kNm}}}}]", "cannot both"),
        (f"{BEAM}, forces: [{{major: {{points: [{{at: 5 m, load: 9 kN}}]}}}}]", "4 m"),
        (f"{LOADED}, buckling: {{minor: 0.7}}", "0.7 L"),
        (f"{LOADED}, buckling: {{minor: 1,5 m major: 2 m}}", "runs into the next key"),
        (f"{LOADED}, deflection: floor", "needs loads"),
        (LOADED.replace("IPE 300", "IPE 310"), "IPE 300"),
        (LOADED.replace("S235", "S253"), "S235"),
        (BEAM, "forces"),
    ],
)
def test_an_error_says_what_to_write(text, advice):
    assert advice in errors(text)


def test_all_errors_come_at_once_and_hide_no_result():
    faulty = "  - name: B\n    section: IPE 301\n    grade: S235\n    length: 4\n    forces: [{tension: 1 kNm}]\n"
    found = report(CLEAN + faulty)
    assert [error["line"] for error in found.errors] == [10, 12, 13]
    assert [result["status"] for result in found.results] == ["pass", "error"]


@pytest.mark.parametrize(
    "text", ["", "# nothing", "[]", "members: []", "on: push", "members: [", CLEAN + "---\n" + CLEAN]
)
def test_what_is_not_one_case_never_passes(text):
    assert report(text).exit_code == 2


def test_defaults_are_replaced_key_by_key():
    found = report(
        "defaults: {buckling: {major: 1 m, minor: 2 m}}\n"
        f"members: [{{name: A, {LOADED}, buckling: {{minor: 3 m}}}}]"
    )
    lengths = {check["id"]: check["values"].get("Lcr") for check in found.results[0]["checks"]}
    assert (lengths["buckling.major"], lengths["buckling.minor"]) == (1000, 3000)


BOMB = "a0: &a0 [1, 1]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 29)) + "members: *a28"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (BOMB, "alias"),
        ("members: &m [*m]", "anchor"),
        ("members: " + "[" * 5000, "nest"),
        (f"members: [{{name: A, {LOADED}, hinges: [{'1 m, ' * 201}]}}]", str(limits.POSITIONS)),
        ("members: !!python/object/apply:os.getcwd []", "tag"),
    ],
    ids=["aliases", "a cycle", "nesting", "restraints", "a tag"],
)
def test_limits(text, cause):
    assert cause in " ".join(error["message"] for error in report(text).errors)


def test_a_file_past_the_size_limit(tmp_path):
    with open(tmp_path / "huge.yaml", "wb") as stream:
        stream.truncate(limits.CASE_BYTES + 1)
    assert "32 MB" in steelcli.check(tmp_path).errors[0]["message"]


def test_forty_variable_loads_are_refused_without_listing_their_subsets():
    loads = ", ".join(f"Q{n}: {{kind: imposed, category: B, compression: 1 kN}}" for n in range(40))
    found = report(f"members: [{{name: A, {BEAM}, loads: {{{loads}}}}}]")
    assert "combinations" in found.errors[0]["message"]


def test_a_written_combination_is_parsed():
    loads = "G: {kind: permanent, tension: 3 kN}, Q: {kind: imposed, tension: 5 kN}, W: {kind: wind, tension: 7 kN}"
    result = member(f"{BEAM}, loads: {{{loads}}}, combinations: ['4/3 G + 17/12 (Q + W)']")
    assert result.demand("section.tension") == pytest.approx(4 + 17)
    for text in ("G + Q", "G * Q + W", "__import__(G) + Q + W", "G/0 + Q + W"):
        assert "combination" in errors(f"{BEAM}, loads: {{{loads}}}, combinations: ['{text}']")


def test_the_schema_accepts_every_case_and_refuses_a_slip():
    schema = json.loads(cli("schema").stdout)
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for text in (cli("init", "-").stdout, *(path.read_text("utf-8") for path in CASES.rglob("*.yaml"))):
        validator.validate(yaml.safe_load(text))
    assert not validator.is_valid(yaml.safe_load(CLEAN.replace("length", "lenght")))
