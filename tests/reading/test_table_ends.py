"""Tables whose ends and joints are not what the case file takes them for."""

from itertools import pairwise, permutations

import pytest

from tests.reading.exports import HEADER, SIGNS, only, run
from tests.reading.test_table_omissions import BEAM, HELD, doubt, typed, uniform

SHEARED = [*HEADER, "shear-major [kN]"]
XS = [step / 2 for step in range(13)]


def in_bars(tmp_path, moment, cuts, listed):
    bars = zip("abc", pairwise([0, *cuts, 6]), strict=False)
    rows = [[name, "U", x - start, 0, moment(x), 0] for name, (start, end) in bars for x in XS if start <= x <= end]
    return run(tmp_path, [HEADER, *rows], SIGNS | {"bars": {"7": list(listed)}}, BEAM)


def sagging(x):
    return 8 * x * (6 - x)


@pytest.mark.parametrize("listed", ["ba", *map("".join, list(permutations("abc"))[1:])])
def test_bars_in_the_wrong_order(tmp_path, listed):
    assert typed("{major: {udl: 16 kN/m}}") > 1
    assert "list the bars" in doubt(in_bars(tmp_path, sagging, [3] if listed == "ba" else [1, 3.5], listed))


def test_the_halves_of_a_fixed_beam_in_the_wrong_order(tmp_path):
    assert "began midway" in doubt(in_bars(tmp_path, lambda x: sagging(x) - 48, [3], "ba"))


@pytest.mark.parametrize(
    "moment",
    [
        lambda x: sagging(x) / 2,
        lambda x: sagging(x) - 48,
        lambda x: 10 * min(x, 6 - x) - 15,
        lambda x: (near := min(x, 6 - x)) * (18 - 8 * near),
        lambda x: -4 * (3 - x) ** 2,
    ],
    ids=["pinned", "fixed", "fixed with a point load", "two spans", "a hinge"],
)
def test_bars_in_the_right_order(tmp_path, moment):
    result = only(in_bars(tmp_path, moment, [3], "ab"))
    assert (result["status"], result["warnings"]) == ("pass", [])


def test_three_equal_spans_whose_columns_take_moments(tmp_path):
    ends = {"a": (-5, -30), "b": (-20, -20), "c": (-30, -5)}
    rows = [[bar, "U", x, 0, M, 0] for bar, (start, end) in ends.items() for x, M in enumerate((start, 12, end))]
    result = only(run(tmp_path, [HEADER, *rows], SIGNS | {"bars": {"7": list(ends)}}, BEAM))
    assert (result["status"], result["warnings"]) == ("pass", [])


def cantilever(header=SHEARED, q=6, P=0, N=0, turned=False):
    rows = ([7, "U", 6 - x if turned else x, N, -(q * (6 - x) / 2 + P) * (6 - x), 0, q * (6 - x) + P] for x in range(7))
    return [header, *(row[: len(header)] for row in rows)]


@pytest.mark.parametrize("header", [SHEARED, HEADER], ids=["with shears", "without"])
def test_a_cantilever_that_is_not_described(tmp_path, header):
    assert "cantilever's tip" in doubt(run(tmp_path, cantilever(header), SIGNS, BEAM))
    assert only(run(tmp_path, cantilever(header), SIGNS, BEAM | {"supports": "cantilever"}))["status"] == "fail"


def test_a_free_end_is_doubted_only_if_a_check_counts_on_it(tmp_path):
    assert only(run(tmp_path, cantilever(), SIGNS, HELD))["status"] == "pass"
    assert "tip" in doubt(run(tmp_path, cantilever(q=1, N=20), SIGNS, HELD))
    assert "tip" in doubt(run(tmp_path, cantilever(q=1), SIGNS | {"loads": {"U": {"kind": "permanent"}}}, HELD))


@pytest.mark.parametrize(("N", "warned"), [(0, True), (20, False)], ids=["a beam", "a column"])
def test_a_load_at_the_tip_looks_like_a_support(tmp_path, N, warned):
    result = only(run(tmp_path, cantilever(q=0, P=6, N=N), SIGNS, BEAM))
    assert (result["status"], any("hog throughout" in each for each in result["warnings"])) == ("pass", warned)


def test_a_cantilever_whose_bar_starts_at_the_tip(tmp_path):
    described = BEAM | {"supports": "cantilever"}
    assert "other way" in doubt(run(tmp_path, cantilever(q=0, P=6, turned=True), SIGNS, described))


def test_two_stations_that_show_nothing(tmp_path):
    assert "two stations" in doubt(run(tmp_path, [HEADER, *uniform(60, 1)], SIGNS, BEAM))
    idle = only(run(tmp_path, [SHEARED, *uniform(0, 1, more=[0])], SIGNS, BEAM))
    assert (idle["status"], idle["warnings"]) == ("pass", [])


def test_two_stations_where_other_rows_show_a_load_on_the_span(tmp_path):
    rows = [HEADER, *uniform(2, case="G"), *uniform(60, 1, case="Q")]
    assert "two stations" in doubt(run(tmp_path, rows, SIGNS, BEAM))
    loads = {"G": {"kind": "permanent"}, "Q": {"kind": "imposed", "category": "B"}}
    assert "two stations" in only(run(tmp_path, rows, SIGNS | {"loads": loads}, BEAM))["warnings"][0]


def test_a_strut_of_two_stations_says_what_is_taken(tmp_path):
    assert only(run(tmp_path, [HEADER, *uniform(0, 1, N=50)], SIGNS, BEAM)).assumes("no load between them")
