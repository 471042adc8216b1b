import pytest

from steelcli import codes
from steelcli.model.loading import Actions, LoadCase
from tests.support import CODES, errors, member

KINDS = {"G": "permanent", "Q": "imposed", "S": "snow", "W": "wind", "T": "thermal", "A": "accidental", "E": "seismic"}
BEAM = "section: IPE 360, grade: S235, length: 6 m, ltb: prevented"
SAG = 5 * 6000**4 / (384 * 210e3 * 16270e4)  # under 1 kN/m


def names(code, loads, state="ultimate", **details):
    cases = [LoadCase(name, KINDS[name[0]], Actions(name), **details.get(name, {})) for name in loads.split()]
    return {each.name for each in getattr(codes.load(code).loads, state)(cases, lambda phrase: None)}


def test_en_1990():
    variable = ["", " + 1.5 Q", " + 1.5 S", " + 1.5 Q + 0.75 S", " + 1.5 S + 1.05 Q"]
    assert names("ec3", "G Q S", Q={"category": "B"}) == {G + rest for G in ("1.35 G", "G") for rest in variable}
    assert names("ec3", "G Q S", "service", Q={"category": "B"}) == {
        "G",
        "G + Q",
        "G + S",
        "G + Q + 0.5 S",
        "G + S + 0.7 Q",
    }


def test_en_1990_factors_follow_the_load():
    assert "G + 1.5 W + 1.05 S" in names("ec3", "G S W", S={"altitude": 1200e3})
    assert "G + 1.5 W + 1.5 Q" in names("ec3", "G Q W")
    assert not any("Q" in name and "W" in name for name in names("ec3", "G Q W", Q={"category": "H"}))


def test_accidents_and_earthquakes_act_alone_and_unfactored():
    found = names("ec3", "G Q A E", Q={"category": "B"})
    assert {name for name in found if "A" in name or "E" in name} == {
        *("G + A", "G + A + 0.5 Q", "G + E", "G - E", "G + E + 0.3 Q", "G - E + 0.3 Q")
    }


def test_the_prestandard():
    variable = ["", " + 1.5 Q", " + 1.5 W", " + 1.35 Q + 1.35 W"]
    assert names("ccm97", "G Q W") == {G + rest for G in ("1.35 G", "G") for rest in variable}
    assert "G + 0.9 Q + 0.9 W" in names("env3", "G Q W", "service")


def test_tableau_i_of_additif_80():
    found = names("cm66", "G Q S W T")
    assert {
        "4/3 G + 1.5 Q + 4/3 T",
        "G + T + 1.5 W",
        "4/3 G + 17/24 S + 17/12 W",
        "4/3 G + 17/12 Q + 17/12 S",
        "G + 4/3 Q + 2/3 S + 4/3 W",
        "G + Q + 5/6 S + 1.75 W",
        "G + Q + T + 5/3 S",
    } <= found
    assert "4/3 G + 17/12 S + 17/12 W" in names("add80", "G S W", S={"parapet": True})


@pytest.mark.parametrize("code", CODES)
def test_two_winds_never_act_together_and_each_permanent_load_may_help(code):
    assert not any("W1" in name and "W2" in name for name in names(code, "G W1 W2"))
    assert any(name.endswith("G1 + G2") and name != "G1 + G2" for name in names(code, "G1 G2"))


def test_a_class_belongs_to_its_own_combination():
    """In compression alone this web is class 4; the bent combination must keep its plastic modulus."""
    result = member(
        "section: IPE 600, grade: S355, length: 2 m, ltb: prevented, "
        "forces: [{compression: 900 kN}, {major: {moment: 900 kNm}}]"
    )
    assert (result["class"], result.value("section.compression", "class")) == (1, 4)
    assert result.resistance("section.bending.major") == pytest.approx(3512 * 0.355, rel=1e-3)


def test_forty_loads_with_no_proved_bound_are_refused_and_forty_winds_are_not():
    def loads(kind):
        return ", ".join(f"L{index}: {{kind: {kind}, major: {{udl: 1 kN/m}}}}" for index in range(40))

    fixed = f"{BEAM}, supports: fixed-fixed, loads: {{{loads('imposed')}}}"
    assert "more than 10000 combinations" in errors(fixed)
    assert member(f"{BEAM}, loads: {{{loads('wind')}}}").demand("section.bending.major") == pytest.approx(1.5 * 4.5)


def test_a_deflection_without_a_limit_is_shown():
    result = member(f"{BEAM}, loads: {{G: {{kind: permanent, major: {{udl: 5 kN/m}}}}}}")
    assert (result.demand("deflection.total"), result.resistance("deflection.total")) == (
        pytest.approx(5 * SAG, rel=1e-3),
        None,
    )
    assert result.assumes("is not limited")


def test_cm66_limits_rapid_loads_alone_to_a_five_hundredth():
    loads = "Q1: {kind: imposed, rapid: true, major: {udl: 3 kN/m}}, Q2: {kind: imposed, major: {udl: 4 kN/m}}"
    result = member(f"{BEAM}, deflection: floor, loads: {{{loads}}}", code="cm66")
    assert (result.ratio("deflection.variable"), result.ratio("deflection.total")) == pytest.approx(
        (3 * SAG / 12, 7 * SAG / 20), rel=1e-3
    )


def test_a_cantilever_counts_twice_for_a_floor_and_once_for_a_column():
    text = f"{BEAM}, supports: cantilever, loads: {{G: {{kind: permanent, major: {{udl: 1 kN/m}}}}}}"
    limits = [
        member(f"{text}, deflection: {use}", code="cm66").resistance("deflection.total") for use in ("floor", "column")
    ]
    assert limits == [12000 / 300, 6000 / 200]


def test_a_purlin_deflects_in_both_planes_but_wind_is_not_split():
    result = member(f"{BEAM}, slope: 30 deg, loads: {{G: {{kind: permanent, major: {{udl: 1 kN/m}}}}}}")
    major, minor = SAG * 3**0.5 / 2, SAG / 2 * 16270 / 1043
    assert result.demand("deflection.total") == pytest.approx((major**2 + minor**2) ** 0.5, rel=1e-3)
    assert not member(f"{BEAM}, slope: 30 deg, loads: {{W: {{kind: wind, major: {{udl: 1 kN/m}}}}}}").has(
        "section.bending.minor"
    )
