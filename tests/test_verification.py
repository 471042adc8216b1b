"""The verification page holds every published example, and the product agrees with each."""

import pytest

from tests.published import TOLERANCE, examples, figures
from tests.support import ROOT


@pytest.mark.parametrize("example", examples(), ids=lambda example: example["source"])
def test_the_example_is_met_and_is_on_the_page(example):
    """`python docs/verification.py` writes the page again."""
    page = (ROOT / "docs/verification.md").read_text("utf-8")
    assert example["source"] in page
    for each in figures(example):
        assert each.found == pytest.approx(each.published, rel=example.get("tolerance", TOLERANCE))
        assert f"| {each.published:g} |" in page
