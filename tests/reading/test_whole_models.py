"""Choosing from a whole model's table, and joining its bars."""

import pytest

from tests.reading.exports import HEADER, ROWS, SIGNS, clean, only, ratios, refusal, run, stations
from tests.reading.workbooks import xlsx

HEAVY = stations("SLS 1", q=900)


@pytest.mark.parametrize("patterns", ["?", ["3", "4"], "1 to 10"])
def test_combinations_by_pattern(tmp_path, patterns):
    found = run(tmp_path, clean([*ROWS, *HEAVY]), SIGNS | {"combinations": patterns})
    assert ratios(found) == ratios(run(tmp_path, clean(), SIGNS))
    assert only(found).assumes("leaves out: 5.")
    assert only(found).assumes("not checked: SLS 1.")


@pytest.mark.parametrize("patterns", ["listed", "7", "5..9"])
def test_members_by_pattern(tmp_path, patterns):
    rows = clean() + clean(name="Slab")[1:]
    assert only(run(tmp_path, rows, SIGNS | {"members": patterns})).assumes("leaves out: 10.")


def test_a_chosen_member_must_be_described(tmp_path):
    assert "no member named '8'" in refusal(run(tmp_path, clean() + clean(name="8")[1:], SIGNS | {"members": "?"}))


def test_sheets_by_pattern(tmp_path):
    result = only(run(tmp_path, {"f.xlsx": xlsx({"ULS": clean(), "Old": clean(HEAVY)})}, SIGNS | {"sheets": "U*"}))
    assert (result["status"], result.assumes("not read: Old")) == ("pass", True)


@pytest.mark.parametrize("key", ["members", "combinations"])
def test_a_pattern_that_matches_nothing(tmp_path, key):
    assert "'ELU*' matches nothing" in refusal(run(tmp_path, clean(), SIGNS | {key: ["*", "ELU*"]}))


def cut(position=lambda x: x, sign=1):
    first = [["a", s.case, position(s.x), *s[2:]] for s in ROWS if s.x <= 3]
    second = [["b", s.case, position(s.x - 3), s.N, sign * s.M, s.m, sign * s.V, s.v] for s in ROWS if s.x >= 3]
    return [clean()[0], *second, *first]


BARS = SIGNS | {"bars": {"7": ["a", "b"]}}


def test_bars_give_what_the_whole_member_does(tmp_path):
    found = run(tmp_path, cut(), BARS)
    assert only(found)["warnings"] == []
    assert ratios(found) == pytest.approx(ratios(run(tmp_path, clean(), SIGNS)))


def test_bars_with_positions_in_per_cent_need_their_lengths(tmp_path):
    rows = cut(lambda x: f"{x / 0.03}%")
    rows[0][2] = "x"
    assert "how long" in refusal(run(tmp_path, rows, BARS))
    measured = SIGNS | {"bars": {"7": [{"name": name, "length": "3 m"} for name in "ab"]}}
    assert ratios(run(tmp_path, rows, measured)) == pytest.approx(ratios(run(tmp_path, clean(), SIGNS)))


def test_a_bar_with_the_other_sign_is_not_verified(tmp_path):
    assert "other way" in only(run(tmp_path, cut(sign=-1), BARS))["table.rows"]["note"]


def test_a_jump_that_only_one_combination_could_close_is_a_warning(tmp_path):
    rows = [[*row[:4], row[4] + 9 * (row[:2] == ["b", 4]), *row[5:]] for row in cut(sign=-1)[1:]]
    result = only(run(tmp_path, [HEADER, *(row[:6] for row in rows)], BARS))
    assert ("other way" in result["warnings"][0], result.has("table.rows")) == (True, False)


@pytest.mark.parametrize(
    ("bars", "rows", "said"),
    [
        ({"7": ["a", "b", "c"]}, cut(), "bar c has no rows"),
        ({"7": ["a", "b"]}, cut()[:-3], "bar a has no rows of 4"),
        ({"7": ["a", "b"]}, cut(lambda x: x / 2), "3 m long in all"),
        ({"7": ["a", "a"]}, cut(), "twice"),
        ({"8": ["a", "b"]}, cut(), "no member"),
        ({"7": [f"b{n}" for n in range(201)]}, cut(), "1 to 200"),
    ],
)
def test_bars_that_do_not_make_the_member(tmp_path, bars, rows, said):
    assert said in refusal(run(tmp_path, rows, SIGNS | {"bars": bars}))
