"""Any input gives a result or a located error."""

from contextlib import suppress
from math import isfinite

import pytest
from hypothesis import given
from hypothesis import strategies as st

import steelcli
from steelcli.model.result import Refusal
from steelcli.reading import units
from steelcli.reading.combinations import parse_combination
from steelcli.reading.quantities import quantity
from steelcli.sections.catalogue import find
from tests.support import CASES, CODES, report

TEXTS = [path.read_text("utf-8") for path in sorted(CASES.rglob("*.yaml")) if path.name != "portal.yaml"]
SCRAPS = [
    *"0159-.,;:{}[]&*!#\"'|>\n\t\0 é٣²",
    ",5",
    "e99",
    "e-99",
    "000",
    " mm",
    " m",
    "L",
    "null",
    "nan",
    "<<: ",
    "---\n",
]


def made_of(*pieces):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=12).map("".join)


@st.composite
def damaged(draw, texts):
    text = draw(st.sampled_from(texts))
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(text)))
        text = text[:at] + draw(st.sampled_from(["", *SCRAPS])) + text[at + draw(st.integers(0, 4)) :]
    return text


def assert_answered(found):
    assert found.results or found.errors
    assert bool(found.errors) == (found.exit_code == 2)
    for error in found.errors:
        assert "internal error" not in error["message"]
        assert error["line"] >= 1


@given(made_of(*SCRAPS, "kN", "/", "**", "^", "·"), st.sampled_from([units.LENGTH, units.MOMENT, units.ANGLE]))
def test_quantities(text, dimension):
    with suppress(Refusal):
        assert isfinite(quantity(text, dimension))


@given(made_of(*SCRAPS, "IPE", "HE", "A", "RHS", "CHS", "SHS", "x", "100", "hot"))
def test_section_names(text):
    with suppress(Refusal):
        assert find(text).A > 0


@given(made_of(*"GQ+-*/() ", "1.35", "0", "1e308", ","))
def test_combinations(text):
    with suppress(Refusal):
        assert all(name in "GQ" and isfinite(factor) for name, factor in parse_combination(text, ["G", "Q"]).factors)


@given(damaged(TEXTS), st.sampled_from(CODES))
def test_case_files(text, code):
    assert_answered(report(text, code=code))


@pytest.fixture(scope="module")
def portal(tmp_path_factory):
    folder = tmp_path_factory.mktemp("portal")
    (folder / "portal.yaml").write_bytes((CASES / "frames/portal.yaml").read_bytes())
    return folder


@given(damaged([(CASES / "frames/portal-forces.csv").read_text()]))
def test_force_tables(portal, text):
    (portal / "portal-forces.csv").write_text(text, "utf-8")
    assert_answered(steelcli.check(portal))
