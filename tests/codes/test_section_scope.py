"""What the rules for cross-sections cannot check, or must say."""

import pytest

from tests.support import CODES, member


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("section", "diameter", "status"),
    [("IPE 300", 39, "pass"), ("IPE 300", 60, "not-verified"), ("IPE 80", 40, "not-verified")],
)
def test_an_opening_is_not_a_bolt_hole(code, section, diameter, status):
    beam = f"section: {section}, grade: S235, length: 1 m, ltb: prevented, forces: [{{major: {{udl: 5 kN/m}}}}]"
    result = member(f"{beam}, holes: {{diameter: {diameter} mm, count: 1, in: web}}", code=code)
    assert (result["status"], result.has("section.opening")) == (status, status != "pass")


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("size", "status"), [("200x5", "pass"), ("500x5", "not-verified")])
def test_a_slender_flat_is_a_plate(code, size, status):
    flat = f"section: {{shape: flat, size: {size} mm}}, grade: S235, length: 2 m, ltb: prevented"
    assert member(f"{flat}, forces: [{{major: {{udl: 5 kN/m}}}}]", code=code)["status"] == status


@pytest.mark.parametrize(("grade", "words"), [("S275M", "S275M, which"), ("S355MC", "S355MC is not tabled")])
def test_the_result_says_what_a_suffix_did(grade, words):
    assert member(f"section: IPE 200, grade: {grade}, length: 1 m, forces: [{{tension: 9 kN}}]").assumes(words)


def test_a_strut_that_is_welded_by_one_leg_buckles_as_a_bolted_one():
    strut = "section: L 80x8, grade: S235, length: 1 m, forces: [{compression: 50 kN}]"
    bolted = member(f"{strut}, holes: {{diameter: 18 mm, in: leg, bolts: 2, pitch: 60 mm}}").ratio("buckling.minor")
    assert (
        member(f"{strut}, welded-leg: long").ratio("buckling.minor") == bolted > member(strut).ratio("buckling.minor")
    )
