"""A cross-section does not care how it is described."""

from math import hypot, inf

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import CODES, member

FLANGES = st.tuples(st.sampled_from([120, 200, 300, 450]), st.sampled_from([8, 12, 20]))
HOLES = st.sampled_from(
    [
        "",
        ", holes: {diameter: 22 mm, count: 2}",
        ", holes: {diameter: 18 mm, count: 5, in: flanges, made: punched}",
        ", holes: {diameter: 22 mm, at: [[0, 30 mm], [40 mm, 90 mm]]}",
        ", holes: {diameter: 26 mm, count: 4, in: web}",
        ", holes: {diameter: 26 mm, in: web, at: [[0, 35 mm], [0, 100 mm], [0, 260 mm]]}",
    ]
)
TENTHS = st.integers(-10, 10)


def of_the_section(result):
    """A check with no finite value counts as infinite."""
    checks = (check for check in result["checks"] if check["id"].startswith("section."))
    return {check["id"]: inf if check["utilisation"] is None else check["utilisation"] for check in checks}


@given(
    st.sampled_from(CODES),
    st.sampled_from(["S235", "S355", "S460"]),
    st.sampled_from(["400x10", "500x8", "900x6"]),
    FLANGES,
    FLANGES,
    HOLES,
    st.sampled_from(["", "compression: 300 kN, ", "tension: 300 kN, "]),
    st.tuples(TENTHS, TENTHS, TENTHS, TENTHS).filter(any),
)
def test_a_section_upside_down_with_its_loads_reversed_is_the_same(code, grade, web, top, bottom, holes, axial, loads):
    def checked(above, below, sign):
        start, end, udl, minor = (sign * tenths for tenths in loads)
        return member(
            f"section: {{shape: welded-i, web: {web} mm, top: {above[0]}x{above[1]} mm, "
            f"bottom: {below[0]}x{below[1]} mm}}, grade: {grade}, length: 4 m, ltb: prevented, level: centre{holes}, "
            f"forces: [{{{axial}major: {{ends: [{30 * start} kNm, {30 * end} kNm], udl: {15 * udl} kN/m}}, "
            f"minor: {{ends: [{minor} kNm, 0]}}}}]",
            code=code,
        )

    assert of_the_section(checked(bottom, top, -1)) == pytest.approx(of_the_section(checked(top, bottom, 1)), rel=1e-3)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("section", ["CHS 168.3x5 cold", "{shape: round, diameter: 80 mm}"])
@pytest.mark.parametrize("length", [0.2, 2])
def test_a_round_section_takes_the_resultant(code, section, length):
    """The short one is governed by its shear."""

    def worst(planes, family):
        result = member(f"section: {section}, grade: S235, length: {length} m, forces: [{{{planes}}}]", code=code)
        return max(ratio for check_id, ratio in of_the_section(result).items() if check_id.startswith(family))

    split = "major: {ends: [9 kNm, -9 kNm]}, minor: {ends: [12 kNm, -12 kNm]}"
    for family in ("section.", "section.shear"):
        assert worst(split, family) == pytest.approx(worst("major: {ends: [15 kNm, -15 kNm]}", family), rel=1e-3)


def test_a_flat_takes_the_resultant_shear():
    forces = "[{major: {moment: 0.1 kNm, shear: 100 kN}, minor: {moment: 0.01 kNm, shear: 100 kN}}]"
    result = member(f"section: {{shape: flat, size: 100x10 mm}}, grade: S235, length: 1 m, forces: {forces}")
    assert result.demand("section.shear.major") == pytest.approx(hypot(100, 100))
    assert result["status"] == "fail"


@pytest.mark.parametrize(("moment", "status"), [(50, "fail"), (-50, "pass")])
def test_additif_80_compresses_a_web_by_its_larger_tension_flange(moment, status):
    """Sagging, the bottom flange outweighs the top one by 0.8·Aw, so the limit is 42 and not 67; hw/tw is 62.5."""
    section = "{shape: welded-i, web: 500x8 mm, top: 160x10 mm, bottom: 240x20 mm}"
    forces = f"[{{major: {{ends: [{moment} kNm, {moment} kNm]}}}}]"
    result = member(f"section: {section}, grade: S235, length: 1 m, hinges: [0], forces: {forces}", code="add80")
    assert result["hinge.class"]["status"] == status


def test_additif_80_holds_a_hinge_s_web_to_the_least_axial_force():
    """5.12-4: 67 − (100/3)·N/(Aw·σe), with the compression of whichever combination has the most."""
    forces = "[{major: {ends: [600 kNm, 0]}}, {compression: 900 kN, major: {ends: [100 kNm, 0]}}]"
    result = member(f"section: IPE 600, grade: S235, length: 1 m, hinges: [0], forces: {forces}", code="add80")
    assert result.resistance("hinge.class") == pytest.approx(67 - 100 / 3 * 900e3 / (562 * 12 * 235))
