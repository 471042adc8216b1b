"""Files of format version 1 are still read under every code, and their reports keep every name that they had.

data/version-1 is frozen: its files are those of the first release, and names.txt is what that release gave for them.
"""

import json
from collections import defaultdict

import pytest
import yaml

import steelcli
from tests.support import CODES, ROOT, cli

DATA = ROOT / "tests/data/version-1"


def fields(value, path):
    """Every key of a report, by the path of the object that holds it."""
    if isinstance(value, list):
        for inner in value:
            yield from fields(inner, path)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield path, key
            if (path, key) != ("results.checks", "values"):
                yield from fields(inner, f"{path}.{key}".lstrip("."))


def names(code):
    """By subject: the fields of each kind of object, and the values of each check id."""
    found = defaultdict(set)
    explained = json.loads(
        cli("check", "cases", "--code", code, "--explain", "--all", "--format", "json", cwd=DATA).stdout
    )
    documents = yaml.load((DATA / "every_key.yaml").read_text("utf-8"), yaml.BaseLoader)
    reports = [steelcli.check_text(json.dumps(document), code=code) for document in documents]
    assert explained["errors"] + [error for report in reports for error in report.errors] == []
    results = explained["results"] + [result for report in reports for result in report.results]
    for path, key in fields(explained | {"results": results}, ""):
        found[f"fields of {path or 'the report'}"].add(key)
    for check in (check for result in results for check in result["checks"]):
        found[check["id"]].update(check["values"])
    return found


def recorded(code):
    for line in (DATA / "names.txt").read_text("utf-8").splitlines():
        codes, subject, listed = line.split("\t")
        if code in codes.split():
            yield subject, set(listed.split()) - {"-"}


@pytest.mark.parametrize("code", CODES)
def test_every_name_is_kept(code, monkeypatch):
    monkeypatch.chdir(DATA)
    found, expected = names(code), dict(recorded(code))
    assert len(expected) > 30
    assert expected.keys() - found.keys() == set()
    assert {subject: lost for subject, kept in expected.items() if (lost := kept - found[subject])} == {}
