"""A description with two meanings passes only if both do."""

import pytest

from tests.support import CODES, member

BEAM = "section: IPE 300, grade: S275"
COLUMN = "section: HEB 200, grade: S275, length: 10 m, ltb: prevented"
BENT_COLUMN = "forces: [{compression: 900 kN, major: {ends: [90 kNm, -90 kNm]}}]"
SHORT = f"{BEAM}, length: 4 m"
OVERHANG = f"{BEAM}, spans: 4 m, overhangs: {{end: 4 m}}, forces: [{{major: {{points: [{{at: L, load: 25 kN}}]}}}}]"
SLOPING = f"{SHORT}, slope: 30 deg, loads: {{G: {{kind: permanent, major: {{udl: 5 kN/m}}}}}}"


def held(major):
    return f"buckling: {{major: {major}, minor: prevented, torsional: prevented}}"


# What acts; the vague description; what may have been meant, which fails; and what settles it the other way.
AMBIGUOUS = [
    (
        f"{SHORT}, forces: [{{major: {{ends: [-90 kNm, 0]}}}}]",
        "buckling: {minor: 2 L}",
        "supports: cantilever",
        "buckling: {minor: 2 L}, ltb: {ends: [fork, fork]}",
    ),
    (
        f"{SHORT}, forces: [{{major: {{ends: [0, -90 kNm]}}}}]",
        "buckling: {major: 2 L, minor: 2 L}",
        "ltb: {ends: [free, lateral-fixed]}",
        "buckling: {major: 2 L}",
    ),
    # q·L²/2 = 200 kNm, and Mpl = 173 kNm
    (
        f"{SHORT}, ltb: prevented, forces: [{{major: {{udl: 25 kN/m}}}}]",
        "buckling: {major: 2 L}",
        "supports: cantilever",
        "buckling: {major: L}",
    ),
    (
        SLOPING,
        "supports: {major: cantilever}",
        "supports: cantilever",
        "supports: {major: cantilever}, restraints: [{at: L, holds: section}]",
    ),
    (
        OVERHANG,
        "ltb: {ends: [fork, fork]}",
        "ltb: {ends: [fork, free]}",
        "ltb: {ends: [fork, fork]}, restraints: [{at: L, holds: section}]",
    ),
]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("acting", "vague", "meant", "settled"), AMBIGUOUS)
def test_a_pass_that_rests_on_one_meaning_is_not_verified(acting, vague, meant, settled, code):
    statuses = [member(f"{acting}, {holding}", code=code)["status"] for holding in (vague, meant, settled)]
    assert statuses == ["not-verified", "fail", "pass"]


def test_what_passes_either_way_passes():
    result = member(f"{SHORT}, buckling: {{major: 2 L, minor: 2 L}}, forces: [{{major: {{udl: 2 kN/m}}}}]")
    assert result["status"] == "pass"


@pytest.mark.parametrize("code", ["ec3", "add80"])
def test_a_typed_length_does_not_count_on_an_end_that_has_a_hinge(code):
    """Between pins, Ncr = 1181 kN and Npl = 2147 kN: curve b leaves 868 kN."""

    def status(more):
        return member(f"{COLUMN}, {BENT_COLUMN}, {more}", code=code)["status"]

    assert status(held("0.5 L")) == "pass"
    assert status(f"{held('0.5 L')}, hinges: [0, L]") == "not-verified"
    assert status(f"{held('L')}, hinges: [0, L]") == "fail"


@pytest.mark.parametrize(("layout", "at"), [("spans: 2 x 6 m", "L/2"), ("length: 4 m", "L")])
def test_a_lone_point_load_on_a_support_is_pointed_out(layout, at):
    def warnings(more):
        return member(f"{BEAM}, {layout}, forces: [{{major: {{points: [{{at: {at}, load: 50 kN{more}}}]}}}}]")[
            "warnings"
        ]

    assert "bends nothing" in warnings("")[0]
    assert not warnings(", bearing: 100 mm")
