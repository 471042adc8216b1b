"""No input is accepted and then ignored: take any key away, or change any number, and the report changes."""

import json
import re

import pytest
import yaml

from tests.support import ROOT, cli, report

DATA = ROOT / "tests/data"
DOCUMENTS = yaml.load((DATA / "every_key.yaml").read_text("utf-8"), yaml.BaseLoader)


def smaller(found):
    return f"{float(found[0]) * 0.9:g}" if float(found[0]) > 6 or "." in found[0] else str(int(found[0]) + 1)


def variants(value):
    """Where it was changed, and the changed value."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"without {key}", {other: kept for other, kept in value.items() if other != key}
            yield from ((f"{key}: {place}", value | {key: changed}) for place, changed in variants(inner))
    elif isinstance(value, list):
        for at, inner in enumerate(value):
            yield from ((place, [*value[:at], changed, *value[at + 1 :]]) for place, changed in variants(inner))
    elif re.search(r"\d", value):
        yield value, re.sub(r"\d+(\.\d+)?", smaller, value, count=1)


def outcome(document):
    found = report(document)
    return [result | {"line": 0} for result in found.results], [error["message"] for error in found.errors]


@pytest.mark.parametrize("document", DOCUMENTS)
def test_every_key_and_number_counts(document, monkeypatch):
    monkeypatch.chdir(DATA)
    before = outcome(document)
    assert before[1] == []
    ignored = {place for place, changed in variants(document) if outcome(changed) == before}
    assert ignored <= {"without steelcli", "members: length: 2.25 m"}  # the only format there is, and a tie's length


def keys(value):
    if isinstance(value, dict):
        yield from value
    for inner in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from keys(inner)


def test_the_documents_hold_every_key_of_the_schema():
    in_schema = set()
    json.loads(cli("schema").stdout, object_hook=lambda part: in_schema.update(part.get("properties", ())) or part)
    assert len(in_schema) > 100
    assert in_schema <= {"$schema", *keys(DOCUMENTS)}  # that one is for editors
