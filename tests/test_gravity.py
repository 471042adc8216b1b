"""Combinations are skipped only where they cannot govern."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from steelcli.checking import batch, gravity, sizing
from tests.support import CODES, Checked, errors, member, report

SKIPPED = "can only relieve"
BEAM = "section: IPE 300, grade: S235, length: 6 m"


def imposed(count, first="major: {udl: 0.1 kN/m}"):
    others = (f"Q{n}: {{kind: imposed, category: B, major: {{udl: 0.1 kN/m}}}}" for n in range(1, count))
    return f"loads: {{Q0: {{kind: imposed, category: B, {first}}}, {', '.join(others)}}}"


@st.composite
def beams(draw):
    length, scale = draw(st.floats(1.5, 9)), draw(st.sampled_from([1, 5, 25]))
    level, share = st.sampled_from(["top", "centre"]), st.integers(0, 20).map(lambda n: n / 20)

    def block():
        load, at = draw(st.floats(0.2, 4)) * scale, draw(share)
        if draw(st.booleans()):
            return {"level": draw(level), "points": [{"at": f"{at} L", "load": f"{load} kN"}]}
        return {"level": draw(level), "lines": [{"from": f"{0.9 * at:g} L", "load": f"{load / 3} kN/m"}]}

    loads = {f"Q{n}": {"kind": "imposed", "category": draw(st.sampled_from("BE")), "major": block()} for n in range(4)}
    loads["G"] = {"kind": "permanent", "self-weight": True, "major": block()}
    if draw(st.booleans()):
        loads["S"] = {"kind": "snow", "major": block()}
    held = draw(st.sampled_from([{}, {"ltb": "prevented"}, {"restraints": [{"along": "all", "holds": "top"}]}]))
    section = draw(st.sampled_from(["IPE 160", "IPE 300", "HEA 300", "HEB 140", "IPE 600"]))
    given = {"name": "B", "section": section, "grade": "S355", "length": f"{length:.2f} m", "deflection": "floor"}
    return {"members": [given | held | {"loads": loads}]}


@settings(max_examples=40)
@given(beams(), st.sampled_from(CODES))
def test_the_results_are_those_of_all_the_combinations(document, code):
    few = Checked(report(document, code=code).results[0])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(gravity, "_FEWEST", 1000)
        every = Checked(report(document, code=code).results[0])
    assert every["checks"]
    assert not every.assumes(SKIPPED)
    assert (few["status"], few["warnings"], few["reactions"]) == (
        every["status"],
        every["warnings"],
        every["reactions"],
    )
    assert {each for each in few["assumptions"] if SKIPPED not in each} == set(every["assumptions"])
    found, wanted = ({check["id"]: check["utilisation"] for check in each["checks"]} for each in (few, every))
    assert found == pytest.approx(wanted, rel=1e-9)


def test_a_bearing_that_may_be_absent_does_not_spread_another_load():
    blocks = [
        "points: [{at: 1 m, load: 150 kN}]",
        "points: [{at: 1 m, load: 1 kN, bearing: 200 mm}]",
        *["udl: 20 kN/m"] * 3,
    ]

    def checked(blocks):
        loads = ", ".join(f"Q{n}: {{kind: imposed, category: B, major: {{{each}}}}}" for n, each in enumerate(blocks))
        return member(f"section: IPE 400, grade: S235, length: 2 m, ltb: prevented, loads: {{{loads}}}")

    without = checked([blocks[0], *blocks[2:]])
    assert checked(blocks).ratio("web.bending-patch") >= without.ratio("web.bending-patch")


def test_forty_imposed_loads_on_a_floor():
    result = member(f"{BEAM}, {imposed(40)}")
    assert result.assumes(SKIPPED)
    assert result.demand("section.bending.major") == pytest.approx(1.5 * 0.1 * (1 + 39 * 0.7) * 6**2 / 8)


@pytest.mark.parametrize(
    ("keys", "first"),
    [
        ("", "major: {udl: -0.1 kN/m}"),
        ("", "major: {udl: 0.1 kN/m, level: bottom}"),
        ("", "compression: 1 kN"),
        ("", "major: {points: [{at: 0.2 m, load: 200 kN}]}"),  # shear and bending interact
        ("", "major: {lines: [{from: 1 m, to: 1.3 m, load: [0, 1 kN/m]}]}"),
        ("supports: fixed-fixed,", "major: {udl: 0.1 kN/m}"),
        ("restraints: [{at: 3 m, holds: top}],", "major: {udl: 0.1 kN/m}"),
        ("options: {ltb-method: rolled},", "major: {udl: 0.1 kN/m}"),
    ],
)
def test_they_are_refused_where_nothing_is_proved(keys, first):
    assert "more than 10000 combinations" in errors(f"{BEAM}, {keys} {imposed(40, first)}")


@pytest.mark.parametrize("keys", ["deflection: floor", "supports: fixed-fixed", "restraints: [{at: 2 m, holds: top}]"])
def test_size_finds_the_same_without_its_first_look(keys, monkeypatch):
    loads = "loads: {G: {kind: permanent, self-weight: true}, Q: {kind: imposed, major: {udl: 9 kN/m}}, "
    loads += "W: {kind: wind, compression: 90 kN, major: {udl: -7 kN/m}}}"
    tasks = batch.open_text(f"members: [{{name: X, {BEAM}, {keys}, {loads}}}]", "text").tasks
    search = sizing.Search(batch.Settings(), ["IPE", "HEA"], 3)
    pruned = sizing.size_tasks(search, tasks)
    monkeypatch.setattr(sizing._Trials, "plain_failure", lambda trials, section: None)
    assert pruned.answers[0].nearest_miss
    assert pruned == sizing.size_tasks(search, tasks)
