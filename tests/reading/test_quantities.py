"""Quantities as people type them."""

import pint
import pytest

from steelcli.model.result import Refusal
from steelcli.reading import units
from steelcli.reading.quantities import quantity, share_of_length, strip
from steelcli.reading.units import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS
from tests.support import member

PINT_NAMES = {"n": "N", "dan": "daN", "kn": "kN", "mn": "MN", "kg": "kgf", "t": "tf", "lb": "lbf", "kips": "kip"}
PINT_NAMES |= {"tonf": "tf", "mton": "tf"}  # CSI's and STAAD's names for the metric tonne
PINT_NAMES |= {"tonne": "tf", "tonnes": "tf", "pa": "Pa", "kpa": "kPa", "mpa": "MPa", "gpa": "GPa"}


def test_the_unit_tables_agree_with_pint():
    registry = pint.UnitRegistry()
    for table, base in ((units.LENGTHS, "mm"), (units.FORCES, "N"), (units.STRESSES, "MPa")):
        for unit, size in table.items():
            assert registry.Quantity(1, PINT_NAMES.get(unit, unit)).to(base).magnitude == pytest.approx(size), unit


@pytest.mark.parametrize(
    ("spellings", "dimension", "value"),
    [
        ("4,5 m|4.5m|450 cm|4 500 mm|4.5e3 mm|4'500 mm|4,500.0 mm|4.500,0 mm|4.5 meters", LENGTH, 4500),
        ("0,125 m|,125 m", LENGTH, 125),
        ("1 200 kN|1200 KN|120000 daN|120000 DaN|1.2 MN|1,200,000 N", FORCE, 1.2e6),
        ("2 kNm|2 kN.m|2 kN·m|2 kN*m|2 kN-m|2 kN m|2 KN.m|200 daN.m|2 m.kN", MOMENT, 2e6),
        ("−2 kNm|- 2 kNm|–2 kNm", MOMENT, -2e6),
        ("1 t.m|1 T.m", MOMENT, 9.80665e6),
        ("3 kN/m|3 kN/ml|300 daN/ml|3 N/mm", LINE_LOAD, 3),
        ("1000 kg/m|1 t/m", LINE_LOAD, 9.80665),
        ("240 MPa|240 Mpa|240 N/mm2|240 N/mm²|24 daN/mm2|240 N/mm^2", STRESS, 240),
        ("45 deg|45°|100 %", ANGLE, 0.785398),
        ("0", FORCE, 0),
    ],
)
def test_spellings(spellings, dimension, value):
    for text in spellings.split("|"):
        assert quantity(text, dimension) == pytest.approx(value, rel=1e-6), text


@pytest.mark.parametrize("space", ["\u00a0", "\u202f", "\u2009"])
def test_any_space_groups_thousands(space):
    result = member(f"section: HEB 300, grade: S235, length: 3 m, forces: [{{compression: 1{space}200{space}kN}}]")
    assert result.demand("section.compression") == 1200


@pytest.mark.parametrize(
    ("text", "dimension", "advice"),
    [
        ("1,200 kN", FORCE, "1.2 kN or 1200 kN"),
        ("400", FORCE, "400 kN"),
        ("1.2 mN", FORCE, "write MN"),
        ("1 mN.m", MOMENT, "write MN"),
        ("235 mPa", STRESS, "write MPa"),
        ("10 kN", MOMENT, "where a moment is needed"),
        ("10 kN/m2", LINE_LOAD, "where a line load is needed"),
        ("10 nm", LENGTH, "where a length is needed"),
        ("1 20 kN", FORCE, "not a number"),
        ("nan kN", FORCE, "not a force"),
        ("1e999 kN", FORCE, "not a number"),
        ("1 kN**9**9**9", FORCE, "not a unit"),
    ],
)
def test_slips_are_refused_with_advice(text, dimension, advice):
    with pytest.raises(Refusal, match=advice):
        quantity(text, dimension)


def test_shares_and_plates():
    assert [share_of_length(text) for text in ("0,7 L", "L/250", "2L/4", "L", "3 m")] == [0.7, 0.004, 0.5, 1, None]
    assert strip("1200x8 mm") == strip("1.2 m × 8 mm") == strip("120*0,8 cm") == (1200, 8)
