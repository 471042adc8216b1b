"""Whole members against figures that others printed, and against a separate program's."""

from pathlib import Path

import pytest
import yaml

from tests.support import Checked, report


def load(name):
    return yaml.safe_load((Path(__file__).parent / "data" / name).read_text("utf-8"))


def figure(result, key):
    check_id, _, field = key.partition("/")
    if not field:
        return result[key] if key in ("class", "utilisation") else result.ratio(key)
    return result[check_id][field] if field in ("demand", "resistance") else result.value(check_id, field)


def assert_agrees(case):
    found = report({"members": [{"name": "M", **case["member"]}]}, code=case.get("code"), annex=case.get("annex"))
    assert not found.errors
    figures = {key: figure(Checked(found.results[0]), key) for key in case["expect"]}
    assert figures == pytest.approx(case["expect"], rel=case.get("tolerance", 0.01))


@pytest.mark.parametrize("case", load("published_examples.yaml"), ids=lambda case: case["source"])
def test_published_example(case):
    assert_agrees(case)


@pytest.mark.parametrize("case", load("independent.yaml"), ids=lambda case: case["code"])
def test_independent_calculation(case):
    assert_agrees(case)
