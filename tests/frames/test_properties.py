"""What two descriptions of one structure have in common."""

import pytest
from pytest import approx

from tests.frames.structures import bar, metres, permanent, random_frame, results, row
from tests.support import CODES, Checked, report

TRIALS = [(seed, code) for seed in range(3) for code in CODES]


def ratios(result):
    return {check["id"]: check["utilisation"] for check in result["checks"] if (check["utilisation"] or 0) > 1e-3}


def assert_alike(first, second):
    assert first.keys() == second.keys()
    for name, result in first.items():
        assert result["status"] == second[name]["status"]
        assert ratios(result) == approx(ratios(second[name]), rel=4e-3), name


@pytest.mark.parametrize(("seed", "code"), TRIALS)
def test_listing_the_nodes_the_other_way_or_mirroring_changes_nothing(seed, code):
    given = results(random_frame(seed), code=code)
    assert_alike(given, results(random_frame(seed, reversed_=True), code=code))
    assert_alike(given, results(random_frame(seed, mirrored=True), code=code))


@pytest.mark.parametrize("seed", range(3))
def test_nor_does_it_change_the_collapse(seed):
    plastic = {"analysis": "plastic"}
    given = results(random_frame(seed) | plastic, code="add80")
    assert_alike(given, results(random_frame(seed, mirrored=True, reversed_=True) | plastic, code="add80"))


@pytest.mark.parametrize(("seed", "code"), TRIALS)
def test_splitting_a_member_changes_no_force_and_eases_no_verdict(seed, code):
    whole, cut = (results(random_frame(seed, split=split), code=code) for split in (False, True))
    assert cut["F"].value("frame.analysis", "alpha_cr") == approx(whole["F"].value("frame.analysis", "alpha_cr"), 1e-3)
    assert cut["F"].ratio("deflection.sway") == approx(whole["F"].ratio("deflection.sway"), 1e-3)
    for name, parts in {"CD": ("CM", "MD"), "ED": ("EN", "ND"), "HG": ("HP", "PG")}.items():
        for check in ("section.bending.major", "section.compression"):
            assert max(cut[part].demand(check) for part in parts) == approx(whole[name].demand(check), 2e-3)
        assert max(cut[part]["utilisation"] for part in parts) >= 0.998 * whole[name]["utilisation"], name


@pytest.mark.parametrize("seed", range(4))
def test_reactions_balance_the_loads(seed):
    frame = random_frame(seed)
    found, nodes = results(frame)["F"], {name: [float(x[:-2]) for x in place] for name, place in frame["nodes"].items()}
    span = nodes["G"][0]
    on_supports = [(nodes[name], row(found, "reactions", "Q", name)) for name in "AEH"]
    assert sum(each["up"] for _, each in on_supports) == approx(3 * span)
    assert sum(each["right"] for _, each in on_supports) == approx(0, abs=1e-6)
    clockwise = sum(each["moment"] + y * each["right"] - x * each["up"] for (x, y), each in on_supports)
    assert clockwise + 3 * span**2 / 2 == approx(0, abs=1e-5)


DESCRIBED = [
    {"section": "IPE 330"},
    {"section": "IPE 330", "restraints": [{"every": "2 m", "holds": "top"}], "level": "bottom", "deflection": "floor"},
    {"section": "RHS 250x150x8 hot", "deflection": {"total": "L/300", "variable": "9 mm"}},
    {"section": "IPE 300", "haunches": [{"at": 0, "length": "1.5 m", "depth": "250 mm"}]},
    {"section": {"shape": "welded-i", "web": "600x5 mm", "flanges": "220x12 mm"}, "web": {"support-bearing": "80 mm"}},
]


@pytest.mark.parametrize("code", ["ec3", "ccm97", "cm66", "add80"])
@pytest.mark.parametrize("described", DESCRIBED)
def test_a_structure_of_one_member_is_that_member(described, code):
    keys = described | {"grade": "S235", "buckling": {"major": "6 m", "minor": "analysis"}}
    point = {"at": "2.5 m", "bearing": "100 mm"}
    loads = {
        "G": {"kind": "permanent", "self-weight": True, "compression": "40 kN", "major": {"udl": "4 kN/m"}},
        "Q": {"kind": "imposed", "major": {"points": [point | {"load": "20 kN"}]}},
    }
    alone = report({"members": [{"name": "M", "length": "6 m", "loads": loads} | keys]}, code=code).results[0]
    structure = {
        "nodes": metres(A=(0, 0), B=(6, 0)),
        "supports": {"A": "pinned", "B": "roller"},
        "members": [{"name": "M", "nodes": ["A", "B"]} | keys],
        "loads": {
            "G": {
                "kind": "permanent",
                "self-weight": True,
                "acts": [{"members": "M", "down": "4 kN/m"}, {"node": "B", "left": "40 kN"}],
            },
            "Q": {"kind": "imposed", "acts": [point | {"members": "M", "down": "20 kN"}]},
        },
        "analysis": "first-order",
    }
    framed = results(structure, code=code)["M"]
    assert ratios(framed) == approx(ratios(Checked(alone)), rel=2e-3)
    assert framed["status"] == alone["status"]


@pytest.mark.parametrize("code", CODES)
def test_a_bracket_that_carries_nothing_eases_nothing(code):
    def strut(*others, **nodes):
        frame = {
            "nodes": metres(A=(0, 0), B=(0, 3), C=(0, 7), **nodes),
            "supports": {"A": "pinned", "C": "side-roller"},
        }
        loads = permanent({"node": "C", "down": "400 kN"}, {"members": "ABC", "right": "2 kN/m"})
        return results(frame | loads | {"members": [bar("ABC"), *others]}, code=code)["ABC"]["utilisation"]

    assert strut(bar("BD"), D=(0.8, 3)) >= strut() * (1 - 1e-6)
