"""The published examples of tests/data/published_*.yaml, each figure beside the product's.

An example has a `source`, an `expect` of figures, and a `member`; or a whole `case` file and the name of a `result`.
It may have a `topic`, a `code`, an `annex`, a `tolerance` and a `remark`.
"""

from typing import NamedTuple

import yaml

from tests.support import ROOT, Checked, report
from tests.test_reference_values import figure

TOLERANCE = 0.01


class Figure(NamedTuple):
    key: str
    published: float
    found: float
    result: Checked


def examples():
    files = sorted((ROOT / "tests/data").glob("published_*.yaml"))
    return [example for file in files for example in yaml.safe_load(file.read_text("utf-8"))]


def figures(example):
    case = example.get("case") or {"members": [{"name": "M", **example["member"]}]}
    found = report(case, code=example.get("code"), annex=example.get("annex"))
    assert not found.errors, found.errors
    result = Checked(next(each for each in found.results if example.get("result") in (None, each["name"])))
    return [Figure(key, published, figure(result, key), result) for key, published in example["expect"].items()]
