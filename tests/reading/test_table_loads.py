"""A table of unfactored load cases gives what the same loads do when they are typed."""

import pytest

from tests.reading.exports import HEADER, SIGNS, clean, only, refusal, run, stations
from tests.support import CODES, member

BEAM = {"section": "IPE 300", "grade": "S235", "length": "6 m", "ltb": "prevented"}
LOADS = {"G": {"kind": "permanent", "case": 1}, "Q": {"kind": "imposed", "category": "B"}}
SETTINGS = SIGNS | {"loads": LOADS}


def case(name, q, N=0, xs=(0, 1.5, 3, 4.5, 6)):
    return [s._replace(m=0, v=0) for s in stations(name, q, N, xs, start=0)]


FINE = [x / 4 for x in range(25)]
ROWS = clean([*case(1, 5, 20, FINE), *case("Q", 8, 30, FINE)])


@pytest.mark.parametrize("code", CODES)
def test_one_table_serves_every_code(tmp_path, code):
    typed = member(
        "section: IPE 300, grade: S235, length: 6 m, ltb: prevented, deflection: L/250, loads: {"
        "G: {kind: permanent, compression: 20 kN, major: {udl: 5 kN/m}}, "
        "Q: {kind: imposed, category: B, compression: 30 kN, major: {udl: 8 kN/m}}}",
        code=code,
    )
    tabled = only(run(tmp_path, ROWS, SETTINGS, BEAM | {"deflection": "L/250"}, code=code))
    assert (tabled["status"], tabled["warnings"]) == ("pass", [])
    for check in typed["checks"]:
        assert tabled.ratio(check["id"]) == pytest.approx(check["utilisation"], rel=0.01), check["id"]


@pytest.mark.parametrize(("columns", "share"), [(8, 1.025), (6, 0.997)], ids=["with shears", "without"])
def test_the_deflection_of_five_stations(tmp_path, columns, share):
    rows = [row[:columns] for row in clean([*case(1, 5), *case("Q", 8)])]
    exact = 5 * 13 * 6000**4 / (384 * 210_000 * 8356e4)
    assert only(run(tmp_path, rows, SETTINGS, BEAM)).demand("deflection.total") == pytest.approx(
        share * exact, rel=2e-3
    )


def test_an_axial_force_that_varies_is_combined(tmp_path):
    rows = [HEADER, *([7, name, x, N - 10 * x, 0, 0] for name, N in ((1, 100), ("Q", 200)) for x in (0, 3, 6))]
    assert only(run(tmp_path, rows, SETTINGS, BEAM)).demand("section.compression") == pytest.approx(135 + 300)


def test_cases_with_stations_of_their_own(tmp_path):
    """A point load of 30 kN at 2 m, where the uniform load has no station."""
    point = [[7, "Q", x, 0, M, 0, V, 0] for x, M, V in ((0, 0, 20), (2, 40, 20), (2, 40, -10), (6, 0, -10))]
    result = only(run(tmp_path, clean(case(1, 5)) + point, SETTINGS, BEAM))
    assert result.demand("section.bending.major") == pytest.approx(1.35 * 20 + 1.5 * 40)
    assert not result.has("table.shear")


def test_written_combinations_and_factored_rows_beside_the_loads(tmp_path):
    rows = ROWS + clean(case("ULS", 1, -70))[1:] + clean(case("Old", 900))[1:]
    result = only(run(tmp_path, rows, SETTINGS | {"combinations": "ULS"}, BEAM | {"combinations": ["G + 2 Q"]}))
    assert (result.demand("section.compression"), result.demand("section.tension")) == (80, 70)
    assert result["status"] == "pass"


@pytest.mark.parametrize(
    ("rows", "described", "said"),
    [
        (ROWS + clean(case("W", 3))[1:], BEAM, "'W' is not among the loads"),
        (clean(case(1, 5)), BEAM, "no case 'q'"),
        (ROWS + clean(case("Q", -3))[1:], BEAM, "cannot be combined"),
        (clean([*case(1, 5, xs=(0, 6)), *case("Q", 8)]), BEAM, "export more"),
        (ROWS, BEAM | {"loads": {"S": {"kind": "snow", "tension": "1 kN"}}}, "cannot be added"),
    ],
    ids=["a forgotten case", "a missing case", "an envelope", "two stations", "loads of its own"],
)
def test_what_cannot_be_combined(tmp_path, rows, described, said):
    assert said in refusal(run(tmp_path, rows, SETTINGS, described))


def test_a_continuous_beams_cases_act_as_they_stand(tmp_path):
    """Two spans of 6 m under a uniform load: qL²/8 over the support, and qL⁴/185EI in a span."""

    def rows(name, q):
        span = [(x, q * x * (2.25 - x / 2), q * (2.25 - x)) for x in FINE]
        both = [*span, *((12 - x, M, -V) for x, M, V in reversed(span))]
        return [[7, name, x, 0, M, 0, V, 0] for x, M, V in both]

    beam = {"section": "IPE 300", "grade": "S235", "spans": "2 x 6 m", "ltb": "prevented"}
    result = only(run(tmp_path, [clean()[0], *rows(1, 5), *rows("Q", 8)], SETTINGS, beam))
    assert result.demand("section.bending.major") == pytest.approx((1.35 * 5 + 1.5 * 8) * 36 / 8)
    assert result.demand("deflection.total") == pytest.approx(13 * 6000**4 / (185 * 210_000 * 8356e4), rel=0.01)


def test_a_slope_does_not_split_them(tmp_path):
    level, sloped = (only(run(tmp_path, ROWS, SETTINGS, BEAM | keys)) for keys in ({}, {"slope": "20 deg"}))
    assert sloped["checks"] == level["checks"]
    assert sloped.assumes("does not split")
