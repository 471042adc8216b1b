"""A grade's suffix. The strengths are those of EN 1993-1-1 Table 3.1."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from steelcli.rules.design import strength
from steelcli.sections.grades import STANDARD, find_grade
from tests.support import member


@pytest.mark.parametrize(
    ("names", "thin", "thick"),
    [
        ("S275 S275JR S275J0 S275JRG2 S275J2+N S275J2+M S275JRC S275J2+N+Z25 S275J0H", (275, 430), (255, 410)),
        ("S275N S275NL s275nl+z35", (275, 390), (255, 370)),
        ("S275M S275ML", (275, 370), (255, 360)),
        ("S355M S355ML", (355, 470), (335, 450)),
        ("S420M", (420, 520), (390, 500)),
        ("S460ML", (460, 540), (430, 530)),
        ("S235W S235J0W S235JRH", (235, 360), (215, 340)),
        ("S355J2W S355J0WP S355K2W+N", (355, 490), (335, 490)),
        ("S460Q S460QL S460QL1", (460, 570), (440, 550)),
        ("S355H S355J2H", (355, 510), (335, 490)),
        ("S275NH S275NLH", (275, 370), (255, 370)),
        ("S420MH S420MLH", (420, 500), (390, 500)),
    ],
)
def test_a_suffix_has_its_own_strengths(names, thin, thick):
    for grade in map(find_grade, names.split()):
        assert (strength(grade, 40)[1:], strength(grade, 80)[1:]) == (thin, thick)
        assert grade.tabled


@pytest.mark.parametrize("name", ["S355MC", "S355GP", "S355Q", "S355J2+A", "S355XYZ"])
def test_another_suffix_gets_the_least_hardening_that_the_code_admits(name):
    grade = find_grade(name)
    assert not grade.tabled
    assert strength(grade, 10)[1:] == pytest.approx((355, 390.5))


@given(st.sampled_from(STANDARD), st.from_regex(r"[A-Z+][A-Z0-9+]{0,9}|[NM]L?H?|J2[WH]|QL", fullmatch=True))
def test_any_suffix_is_read_at_every_thickness_and_keeps_the_name(name, suffix):
    plain, grade = find_grade(name), find_grade(name + suffix)
    assert (grade.name, grade.design[0].fy) == (name, plain.design[0].fy)
    assert [step.up_to for step in grade.design + grade.product] == [
        step.up_to for step in plain.design + plain.product
    ]


@pytest.mark.parametrize("annex", ["recommended", "fr"])
def test_the_suffix_reaches_the_net_section(annex):
    tie = "section: {shape: flat, size: 100x10 mm}, length: 1 m, holes: {diameter: 22 mm, count: 1}"
    result = member(f"{tie}, grade: S275M, forces: [{{tension: 230 kN}}]", annex=annex)
    assert result.resistance("section.tension") == pytest.approx(0.9 * 780 * 0.370 / 1.25)


def test_s460_keeps_its_buckling_curves():
    strut = "section: HEB 200, length: 4 m, forces: [{compression: 500 kN}], grade: S460"
    assert member(strut + "M").ratio("buckling.minor") == member(strut).ratio("buckling.minor")
