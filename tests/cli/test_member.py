"""`steelcli member`, for what a single span does not need."""

import json

import pytest
import yaml

from tests.support import cli


def test_spans_overhangs_and_a_load_per_area():
    """Two equal spans under q carry 3/8, 10/8 and 3/8 of q·L."""
    flags = ["--udl", "3 kN/m2", "--spacing", "2m", "--overhangs", "0", "0", "--format", "json"]
    for spans in ("2 x 4m", "4m + 4m"):
        (result,) = json.loads(cli("member", "IPE 200", "S235", spans, *flags).stdout)["results"]
        assert [each["up"] for each in result["reactions"][:3]] == pytest.approx([9, 30, 9])


def test_haunches_springs_and_sag_rods_are_written_as_in_a_file():
    flags = ["--haunch", "{at: 0, length: 2 m, depth: 250 mm}", "--sag-rods", "2", "--udl", "5 kN/m", "--print-case"]
    flags += ["--restraint", "{at: 3 m, holds: top, stiffness: 500 kN/m}"]
    (written,) = yaml.safe_load(cli("member", "IPE 300", "S235", "6m", *flags).stdout)["members"]
    assert written["haunches"][0]["depth"] == "250 mm"
    assert (str(written["minor-supports"]["per-span"]), written["restraints"][0]["stiffness"]) == ("2", "500 kN/m")
