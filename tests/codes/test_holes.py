"""Holes and angle ties, against closed forms."""

from math import sqrt

import pytest

from tests.support import CODES, errors, member

FLAT = "{shape: flat, size: 100x10 mm}"
HOLE = "{diameter: 22 mm, count: 1}"


def close(value):
    return pytest.approx(value, rel=3e-3)


def bent(section, holes, code, axis="major", grade="S235"):
    text = f"section: {section}, grade: {grade}, length: 1 m, ltb: prevented, forces: [{{{axis}: {{moment: 1 kNm}}}}]"
    return member(text + (f", holes: {holes}" if holes else ""), code=code).value(f"section.bending.{axis}", "W")


@pytest.mark.parametrize("code", ["ec3", "ccm97", "env3", "add80"])
def test_two_flange_holes_are_both_in_the_tension_flange(code):
    """Two of 22 mm fit across an IPE 300, and three do not."""
    one_each = bent("IPE 300", "{diameter: 22 mm, at: [[0, 35 mm]]}", code)
    two_each = bent("IPE 300", "{diameter: 22 mm, at: [[0, 35 mm], [0, 115 mm]]}", code)
    assert two_each < one_each
    for count in (2, 4):
        assert bent("IPE 300", f"{{diameter: 22 mm, count: {count}}}", code) == close(two_each)


def test_a_small_flange_s_holes_are_far_from_the_plastic_axis():
    """The plastic axis is 100 mm below the top of the web, so 305 mm from the bottom flange."""
    section = "{shape: welded-i, web: 400x10 mm, top: 200x16 mm, bottom: 120x10 mm}"
    holes = "{diameter: 20 mm, at: [[0, 30 mm], [0, 90 mm]]}"
    assert bent(section, "", "add80") - bent(section, holes, "add80") == close(400 * 305)


def test_the_plastic_axis_moves_away_from_a_flat_s_hole():
    """(6.16) leaves an area out of the tension half, at 100/2 − 1.2·d0; the axis moves by half of that width."""
    out = 500 - 0.9 * 280 * 360 / 1.25 / 235
    assert bent(FLAT, HOLE, "ec3") == close(25_000 - out * 23.6 - out**2 / 40)


def test_holes_in_a_channel_s_web_are_near_its_minor_plastic_axis():
    holed = bent("UPN 200", "{diameter: 22 mm, count: 2, in: web}", "ec3", "minor")
    assert 0.9 < holed / bent("UPN 200", "", "ec3", "minor") <= 1


def test_a_flat_s_hole_stands_at_its_least_edge_distance():
    z = 50 - 1.2 * 22
    shift = 220 * z / 780
    exact = (10 * 100**3 / 12 - 220 * (z**2 + 22**2 / 12) - 780 * shift**2) / (50 + shift)
    assert 0.95 * exact < bent(FLAT, HOLE, "cm66") <= exact


def test_a_hole_through_a_flat_takes_its_share_of_the_minor_modulus():
    assert bent(FLAT, HOLE, "cm66", "minor") == close(78 * 10**2 / 6)
    assert bent(FLAT, HOLE, "add80", "minor", "S355") == close(2500 - 22 * 5 * 2.5)  # 8.24: the tension side alone


def test_a_pattern_near_the_edge_counts_where_it_is():
    near, usual = (bent(FLAT, f"{{diameter: 22 mm, at: [[0, {at} mm]]}}", "cm66") for at in (15, 26.4))
    assert near < usual == close(bent(FLAT, HOLE, "cm66"))


@pytest.mark.parametrize("code", CODES)
def test_one_hole_leaves_an_angle_most_of_its_modulus(code):
    strut = (
        "section: L 40x4, grade: S235, length: 0.7 m, eccentricity: {major: 11 mm}, axes: legs, "
        "forces: [{compression: 8 kN}]"
    )
    whole = member(strut, code=code)
    holed = member(strut + ", holes: {diameter: 14 mm, in: leg, bolts: 1, edge: 20 mm}", code=code)
    assert holed["status"] == "pass"
    for check_id in ("section.bending.major", "section.bending.minor"):
        assert 0.6 * whole.resistance(check_id) < holed.resistance(check_id) <= whole.resistance(check_id)


@pytest.mark.parametrize(
    ("grade", "holes", "area"),
    [
        ("S235", "count: 2", 1800),
        ("S355", "count: 2", 1360),
        ("S355", "count: 1", 1800),
        ("S355", "count: 1, made: punched", 1580),
        ("S460", "count: 1", 1580),
    ],
)
def test_additif_80_counts_holes_where_the_net_section_breaks_first(grade, holes, area):
    """8.22's commentary: An/A ≥ σe/(Φ·σu), which is 0.85 for S355 drilled, 0.97 punched, and 1.0 for S460."""
    tie = f"section: {{shape: flat, size: 180x10 mm}}, grade: {grade}, length: 2 m, forces: [{{tension: 100 kN}}]"
    assert member(f"{tie}, holes: {{diameter: 22 mm, {holes}}}", code="add80").value("section.tension", "Aeff") == area


TIE = "section: L 150x90x10, grade: S235, length: 3 m, forces: [{tension: 520 kN}]"


@pytest.mark.parametrize("code", CODES)
def test_a_welded_angle_is_held_by_its_short_leg_unless_it_is_said(code):
    unsaid, fyd = member(TIE, code=code), 0.235 / (1.1 if code in ("ccm97", "env3") else 1)
    assert unsaid.resistance("section.tension") == close(1715 * fyd)
    assert unsaid.assumes("welded-leg")
    for leg, area in (("short", 1715), ("long", 2315), ("both", 2315)):
        assert member(f"{TIE}, welded-leg: {leg}", code=code).resistance("section.tension") == close(area * fyd)


def test_only_an_unbolted_angle_has_a_welded_leg():
    assert "welded-leg is for an angle" in errors(TIE.replace("L 150x90x10", "IPE 200") + ", welded-leg: long")
    assert "not bolted" in errors(TIE + ", welded-leg: long, holes: {diameter: 18 mm, in: leg, bolts: 1, edge: 40 mm}")


def test_each_angle_of_a_pair_has_a_hole():
    pair = "section: {shape: back-to-back, chord: L 80x8, gap: 10 mm, panel: 200 mm}, grade: S235, length: 3 m"
    holes = "holes: {diameter: 18 mm, in: leg, count: 1, bolts: 2, pitch: 60 mm}"
    assert member(f"{pair}, {holes}, forces: [{{tension: 9 kN}}]").value("section.tension", "Anet") == close(2 * 1083)


def test_web_holes_leave_the_shear_of_the_net_area():
    beam = "section: IPE 300, grade: S235, length: 1 m, ltb: prevented, forces: [{major: {moment: 1 kNm, shear: 9 kN}}]"
    result = member(f"{beam}, holes: {{diameter: 33 mm, count: 4, in: web}}")
    assert result.resistance("section.shear.major") == close((2568 - 132 * 7.1) * 0.360 / sqrt(3))
