"""Computed properties against producers' tables, whose sources docs/sections.md credits."""

import csv
from math import tan
from pathlib import Path

import pytest

from steelcli.reports.sections import properties
from steelcli.sections.catalogue import FILES, file_of, find, key

with open(Path(__file__).parent.parent / "data/published_properties.csv") as stream:
    ROWS = list(csv.DictReader(stream))

# In per cent. Tables round small sections coarsely, and take It and Iw from formulas that differ.
TOLERANCES = {"A": 0.7, "I": 1.0, "W": 1.0, "It": 1.0, "Iw": 6.0, "centroid": 2.5, "angle": 1.5}
WIDER = {
    **{family: {"It": 9.0} for family in ("IPE", "HE", "HD", "IPN", "UB", "UC")},
    "UPN": {"W": 2.1, "It": 7.0, "Iw": 11.0},
    "UPE": {"W": 2.6, "Iw": 15.0},
    "L": {"I": 3.0, "It": 3.1},
    "T": {"I": 2.6, "W": 2.6},
}


def deviations(row):
    """In per cent, by kind of property."""
    section = find(f"{row['name']} {row['process']}")
    computed = [("A", "A_cm2", section.A / 1e2), ("It", "It_cm4", section.It / 1e4), ("Iw", "Iw_cm6", section.Iw / 1e6)]
    from_left, from_bottom = properties(section)["centroid"]
    computed += [("centroid", "ys_cm", from_left / 10)]
    computed += [("centroid", "zs_cm", (section.h - from_bottom if section.shape == "tee" else from_bottom) / 10)]
    if section.shape == "angle":
        computed += [("I", "Iu_cm4", section.I[0] / 1e4), ("I", "Iv_cm4", section.I[1] / 1e4)]
        computed += [("angle", "tan_alpha", tan(section.rotation))]
    else:
        computed += [("I", "Iy_cm4", section.I[0] / 1e4), ("I", "Iz_cm4", section.I[1] / 1e4)]
        computed += [("W", "Wely_cm3", section.Wel[0] / 1e3), ("W", "Wply_cm3", section.Wpl[0] / 1e3)]
        computed += [("W", "Wplz_cm3", section.Wpl[1] / 1e3)]
    return [
        (kind, 100 * abs(value / float(row[column]) - 1)) for kind, column, value in computed if float(row[column] or 0)
    ]


@pytest.mark.parametrize("family", FILES)
def test_a_family_agrees_with_its_tables(family):
    rows = [row for row in ROWS if file_of(key(row["name"])) == family]
    allowed = TOLERANCES | WIDER.get(family, {})
    assert rows
    assert [(row["name"], kind, off) for row in rows for kind, off in deviations(row) if off > allowed[kind]] == []
