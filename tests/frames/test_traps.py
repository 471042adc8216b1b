"""Structures that an analysis by the book passes, or fails, wrongly."""

from itertools import pairwise
from math import pi, sqrt

import pytest
from pytest import approx

from tests.frames.structures import bar, metres, permanent, refusal, results, row
from tests.support import CODES

HELD = {"restraints": [{"along": "all", "holds": "section"}]}
EA, EI = 210 * 5383, 210e3 * 3692e4 / 1e9  # of HEA 200, in kN and kNm²
BAY = {"nodes": metres(A=(0, 0), B=(0, 4), C=(6, 4), D=(6, 0)), "supports": {"A": "pinned", "D": "pinned"}}


def rod(nodes, diameter=16):
    return bar(nodes, {"shape": "round", "diameter": f"{diameter} mm"}, tension_only=True)


def pinned(*names, **keys):
    return [bar(name, pins="both", **keys) for name in names]


@pytest.mark.parametrize(("depth", "chord"), [(1.5, ["AB", "BC", "CD", "DE"]), (3, ["ABCDE"])])
def test_a_truss_sags_over_its_whole_span(depth, chord):
    """Whether its chord is cut by pins, or its diagonals are as steep as columns. By virtual work."""
    nodes = {name: (3 * k, 0) for k, name in enumerate("ABCDE")} | {
        n: (3 * k + 1.5, depth) for k, n in enumerate("PQRS")
    }
    web = ["".join(pair) for line in ("APBQCRDSE", "PQRS") for pair in pairwise(line)]
    truss = {"nodes": metres(**nodes), "supports": {"A": "pinned", "E": "roller"}}
    truss |= {"members": pinned(*web) + pinned(*chord, deflection="L/500")}
    found = results(truss | permanent({"node": "C", "down": "100 kN"}))
    chords = 3 * sum((x / 2 / depth) ** 2 for x in (1.5, 4.5, 4.5, 1.5, 3, 6, 3))
    diagonals = 8 * (1.5**2 + depth**2) ** 1.5 / (2 * depth) ** 2
    check = found[chord[len(chord) // 2]]["deflection.total"]
    assert (check["demand"], check["resistance"]) == approx((1e5 * (chords + diagonals) / EA, 24), rel=0.02)


def test_a_cantilever_truss_sags_at_its_tip():
    truss = {"nodes": metres(A=(0, 0), B=(4, 0), C=(0, 3)), "supports": {"A": "pinned", "C": "pinned"}}
    truss |= {"members": pinned("AB", deflection="10 mm") + pinned("CB")} | permanent({"node": "B", "down": "90 kN"})
    assert results(truss)["AB"].demand("deflection.total") == approx(9e4 * (4 * 16 + 5 * 25) / 9 / EA, rel=2e-3)


@pytest.mark.parametrize(("slope", "pins"), [("25 deg", "none"), ("10 %", "end")])
def test_a_ridge_sinks_between_the_eaves_however_steep_or_pinned(slope, pins):
    rafters = {"section": "IPE 360", "pins": pins, "deflection": "L/500"}
    portal = {"span": "16 m", "eaves": "5 m", "slope": slope, "bases": "pinned", "columns": "IPE 400"}
    found = results({"portal": portal | {"rafters": rafters}} | permanent({"node": "C", "down": "30 kN"}))
    sunk = row(found["F"], "displacements", "G", "B")["up"] - row(found["F"], "displacements", "G", "C")["up"]
    check = found["Left rafter"]["deflection.total"]
    assert (check["demand"], check["resistance"]) == approx((sunk, 32), rel=0.01)


def test_a_limit_on_the_sway_holds_from_the_ground_though_each_storey_is_pinned():
    frame = BAY | {"nodes": BAY["nodes"] | metres(E=(0, 8), G=(6, 8)), "sway": "10 mm"}
    frame |= {"members": [*pinned("AB", "BE", "DC", "CG", "BC", "EG"), *map(rod, ("AC", "DB", "BG", "CE"))]}
    found = results(frame | permanent({"node": "E", "right": "25 kN"}))["F"]
    assert found.demand("deflection.sway") == approx(row(found, "displacements", "G", "E")["right"])
    assert found["status"] == "fail"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("diagonal", ["AC", "DB"])
def test_one_rod_does_not_brace_a_bay(code, diagonal):
    frame = BAY | {"members": [*pinned("AB", "BC", "DC"), rod(diagonal)]}
    assert "opposite diagonal" in refusal(frame | permanent({"node": ["B", "C"], "down": "100 kN"}), code=code)


@pytest.mark.parametrize("diameters", [(4, 30), (30, 4)])
def test_a_bay_buckles_towards_its_weaker_rod(diameters):
    frame = BAY | {"members": [*pinned("AB", "BC", "DC"), *map(rod, ("AC", "DB"), diameters)]}
    found = results(frame | permanent({"node": ["B", "C"], "down": "100 kN"}), code="cm66")["F"]
    stiffness = 210 * pi * 4 * 36 / 52**1.5
    assert found.value("frame.analysis", "alpha_cr") == approx(stiffness * 4 / 200, rel=0.01)


def ridge(share):
    """Two bars that rise by 1 in 50 snap through under 2·E·A·θ³/(3·√3)."""
    frame = {"nodes": metres(A=(0, 0), B=(3, 0.06), C=(6, 0)), "supports": {"A": "pinned", "C": "pinned"}}
    load = share * 2 * EA * 0.02**3 / (3 * sqrt(3))
    return frame | {"members": pinned("AB", "BC")} | permanent({"node": "B", "down": f"{load} kN"})


@pytest.mark.parametrize("code", CODES)
def test_a_shallow_ridge_snaps_through_far_below_its_critical_load(code):
    assert results(ridge(0.96), code=code)["F"]["status"] == "pass"
    assert results(ridge(1.02), code=code)["F"]["frame.analysis"]["status"] == "fail"


def test_a_shallow_ridge_gains_thrust_as_it_sinks():
    """Sunk by the share x of its rise, it carries E·A·θ³·x·(1 − x)·(2 − x), with a thrust of E·A·θ²·x·(2 − x)/2."""
    found = results(ridge(0.3 * 0.7 * 1.7 * 3 * sqrt(3) / 2) | {"imperfections": "none"})
    assert found["AB"].demand("section.compression") == approx(EA * 0.02**2 * 0.3 * 1.7 / 2, rel=5e-3)


@pytest.mark.parametrize(("load", "status"), [(300, "pass"), (1200, "not-verified")])
def test_a_post_that_others_lean_on_is_not_passed_on_first_order_alone(load, status):
    """It is not compressed, so CM66 magnifies nothing; its moment is H·h/(1 − P·h²/(3·E·I))."""
    frame = BAY | {"supports": {"A": "fixed", "D": "pinned"}}
    frame |= {"members": [bar("AB", **HELD), *pinned("BC"), *pinned("DC", section="HEB 240")]}
    found = results(
        frame | permanent({"node": "C", "down": f"{load} kN"}, {"node": "B", "right": "15 kN"}), code="cm66"
    )
    assert found["AB"]["status"] == status
    moment = 60 if status == "pass" else 60 / (1 - load * 16 / (3 * EI))
    assert found["AB"].demand("section.bending.major") == approx(moment, rel=0.02)


@pytest.mark.parametrize(("q", "share"), [(15, 0.6992), (20, 1.0)])
def test_a_plastic_hinge_is_a_pin_to_the_buckling_length(q, share):
    """The fixed end of a propped strut hinges near 8·Mp/L², which is 18.5 kN/m."""
    frame = {"nodes": metres(A=(0, 0), B=(8, 0)), "supports": {"A": "fixed", "B": "roller"}, "analysis": "plastic"}
    frame |= {"members": [bar("AB", "IPE 300", **HELD)]}
    found = results(
        frame | permanent({"members": "AB", "down": f"{q} kN/m"}, {"node": "B", "left": "50 kN"}), code="add80"
    )
    assert found["AB"].value("buckling.major", "Lcr") == approx(8000 * share, rel=2e-3)


def seven_spans(q, pattern):
    nodes = metres(**{name: (5 * k, 0) for k, name in enumerate("ABCDEGHI")})
    frame = {"nodes": nodes, "supports": dict.fromkeys(nodes, "pinned"), "members": [bar("ABCDEGHI", "IPE 300")]}
    imposed = {"kind": "imposed", "pattern": pattern, "acts": {"members": "ABCDEGHI", "down": f"{q} kN/m"}}
    return frame | {"loads": {"Q": imposed}, "combinations": ["Q"]}


def test_a_pass_that_a_missed_pattern_could_overturn_is_not_verified():
    at_limit = 10 / results(seven_spans(10, "all"))["F"]["utilisation"]
    cases = (0.98, True), (0.98, "all"), (0.9, True)
    found = [results(seven_spans(share * at_limit, pattern))["F"]["status"] for share, pattern in cases]
    assert found == ["not-verified", "pass", "pass"]


def test_a_mezzanine_that_sways_alone_does_not_hold_its_props():
    """Their tops are tied to a stiff post. They bow together over 8 m, where the floor does not turn."""
    nodes = metres(A=(0, 0), B=(0, 4), C=(0, 8), D=(6, 0), E=(6, 4), G=(6, 8), K=(12, 0), L=(12, 8))
    frame = {"nodes": nodes, "supports": {"A": "pinned", "D": "pinned", "K": "fixed"}}
    frame |= {"members": [bar("ABC", **HELD), bar("DEG", **HELD), bar("BE"), *pinned("CG", "GL"), bar("KL", "HEB 500")]}
    found = results(frame | permanent({"node": ["C", "G"], "down": "1000 kN"}))["ABC"]
    assert found.value("buckling.major", "Lcr") == approx(8000, rel=0.01)
    assert found["status"] == "fail"


def propped_splice(load, *acts):
    """The prop's stiffness is 48·E·I/L³, or 405 kN/m, so the splice buckles under 608 kN."""
    nodes = metres(A=(0, 0), B=(0, 3), C=(0, 6), D=(4, 0), E=(4, 3), G=(4, 6))
    frame = {"nodes": nodes, "supports": {"A": "pinned", "C": "side-roller", "D": "pinned", "G": "side-roller"}}
    frame |= {"members": [*pinned("AB", "BC", "BE"), bar("DEG", "IPE 160", **HELD)]}
    return frame | permanent({"node": "C", "down": f"{load} kN"}, *acts)


@pytest.mark.parametrize("code", CODES)
def test_a_soft_prop_that_nothing_loads_is_not_verified(code):
    found = results(propped_splice(590), code=code)["F"]
    assert found.value("frame.analysis", "alpha_cr") == approx(608 / 590, rel=5e-3)
    assert found["status"] == "not-verified"
    assert results(propped_splice(190), code=code)["F"]["status"] == "pass"


@pytest.mark.parametrize(("load", "status"), [(300, "pass"), (590, "fail")])
def test_a_push_on_the_splice_settles_it(load, status):
    assert results(propped_splice(load, {"node": "B", "right": f"{load / 100} kN"}))["F"]["status"] == status


@pytest.mark.parametrize("code", ["cm66", "add80"])
def test_a_leaning_post_is_not_passed_just_below_the_critical_load(code):
    frame = BAY | {"supports": {"A": "fixed", "D": "pinned"}}
    frame |= {"members": [bar("AB", **HELD), *pinned("BC"), *pinned("DC", section="HEB 240")]}
    load = {"node": "C", "down": f"{0.97 * 3 * EI / 16} kN"}
    assert results(frame | permanent(load), code=code)["F"]["frame.analysis"]["status"] == "not-verified"


def test_an_overhang_about_the_minor_axis_buckles_sideways_with_its_back_span():
    """With equal lengths, tan(u) = 2·u, so u = 1.1656."""
    frame = {"nodes": metres(A=(0, 0), B=(0, 3), C=(0, 6), D=(2, 3)), "supports": {"A": "pinned", "D": "fixed"}}
    frame |= {"held": ["B"], "members": [bar("ABC", "SHS 100x5 hot", axis="minor"), bar("BD", "HEB 300")]}
    found = results(frame | permanent({"node": "C", "down": "50 kN"}))["ABC"]
    assert found.value("buckling.major", "Lcr") == approx(3000 * pi / 1.1656, rel=1e-3)


@pytest.mark.parametrize("code", ["ec3", "add80"])
@pytest.mark.parametrize("names", [["ABC"], ["AB", "BC"]])
def test_a_hinge_on_a_node_needs_its_stable_length_on_both_sides(code, names):
    """Shear makes it form in the loaded span. The other is 2.4 m long, and may be 60·iz."""
    frame = {"nodes": metres(A=(0, 0), B=(4, 0), C=(6.4, 0)), "supports": {"A": "pinned", "B": "roller", "C": "roller"}}
    stays = [{"at": ["0.8 m", "1.66 m", "2.5 m", "3.2 m"], "holds": "section"}]
    frame |= {"members": [bar(names[0], "IPE 300", restraints=stays), *(bar(name, "IPE 300") for name in names[1:])]}
    load = {"members": names[0], "down": "95 kN/m", "to": "4 m"}
    found = results(frame | permanent(load) | {"analysis": "plastic"}, code=code)[names[-1]]
    assert found.ratio("hinge.spacing") == approx(2400 / (60 * 33.5), rel=2e-3)


@pytest.mark.parametrize(("name", "at"), [("AB", "4 m"), ("BA", "0 m")])
def test_a_moment_on_a_pinned_end_bends_its_own_member(name, at):
    frame = {"nodes": metres(A=(0, 0), B=(0, 4), C=(6, 4)), "supports": {"A": "pinned", "C": "pinned"}}
    frame |= {"members": [*pinned(name, section="HEA 100"), bar("BC", "IPE 400")]}
    found = results(frame | permanent({"members": name, "at": at, "moment": "40 kNm", "down": "20 kN"}))
    assert found[name].demand("section.bending.major") == approx(40, rel=1e-3)
    assert found[name]["status"] == "fail"


def two_spans(names, *acts, **keys):
    frame = {"nodes": metres(A=(0, 0), B=(4, 0), C=(8, 0)), "supports": {"A": "pinned", "B": "roller", "C": "roller"}}
    frame |= {"members": [bar(name, "IPE 400", web={"support-bearing": "150 mm"}, **HELD, **keys) for name in names]}
    return results(frame | permanent({"members": names, "down": "90 kN/m"}, *acts))


def test_an_inner_support_bears_on_the_web_as_a_continuous_beams_does():
    """Its reaction is 5/4 of a span's load."""
    found = two_spans(["ABC"])["ABC"]
    assert (found.demand("web.patch"), found["status"]) == (approx(450), "pass")


@pytest.mark.parametrize(("pins", "status"), [("none", "not-verified"), ("both", "pass")])
def test_a_web_is_not_passed_on_half_of_a_reaction(pins, status):
    assert two_spans(["AB", "BC"], pins=pins)["AB"]["status"] == status


def test_a_load_on_a_supported_node_goes_through_the_web():
    found = two_spans(["ABC"], {"node": "B", "down": "900 kN"})["ABC"]
    assert found["status"] == "fail"


def test_typed_ends_count_about_the_minor_axis_too():
    frame = BAY | {"held": [], "members": [bar(n, axis="minor", ltb={"ends": ["fixed", "free"]}) for n in ("AB", "DC")]}
    frame["members"] += [bar("BC", **HELD)]
    found = results(frame | permanent({"node": ["B", "C"], "down": "20 kN"}))["AB"]
    assert found.value("buckling.major", "Lcr") == approx(8000)


@pytest.mark.parametrize("name", ["AB", "BA"])
@pytest.mark.parametrize("axis", ["major", "minor"])
def test_an_eccentricity_with_no_side_takes_the_worse(name, axis):
    frame = {"nodes": metres(A=(0, 0), B=(0, 4)), "supports": {"A": "pinned", "B": "side-roller"}}
    frame |= {"members": pinned(name, axis=axis, eccentricity={axis: "50 mm"}), "analysis": "first-order"}
    found = results(frame | permanent({"node": "B", "down": "100 kN"}, {"members": name, "right": "3 kN/m"}))
    assert found[name].demand(f"section.bending.{axis}") == approx(5 + 6, rel=1e-3)


@pytest.mark.parametrize(("nodes", "first"), [("AB", "fixed"), ("ABC", "pinned")])
def test_an_eccentricity_does_not_relieve_a_support_that_reacts_to_it(nodes, first):
    """An end moment of 5 kNm carries over as −2.5 kNm, where the load gives −20 kNm."""
    supports = dict.fromkeys(nodes, "roller") | {"A": first}
    frame = {"nodes": metres(**{name: (4 * k, 0) for k, name in enumerate(nodes)}), "supports": supports}
    frame |= {"members": [bar(nodes, eccentricity={"major": "50 mm"})], "analysis": "first-order"}
    found = results(frame | permanent({"node": nodes[-1], "left": "100 kN"}, {"members": nodes, "down": "10 kN/m"}))
    assert 22.5 <= found[nodes].demand("section.bending.major") <= 25.01


@pytest.mark.parametrize("name", ["AB", "BA"])
def test_unequal_flanges_with_no_top_take_the_worse_way_round(name):
    """That is with the load pressing on the small flange."""
    section = {"shape": "welded-i", "web": "300x8 mm", "top": "200x14 mm", "bottom": "100x10 mm"}
    frame = {"nodes": metres(A=(0, 0), B=(0, 4)), "supports": {"A": "pinned", "B": "side-roller"}}
    frame |= permanent({"members": name, "right": "10 kN/m"})
    unsaid, worse = (
        results(frame | {"members": [bar(name, section, **keys)]})[name].ratio("ltb")
        for keys in ({}, {"top": "right", "level": "bottom"})
    )
    assert unsaid == approx(worse)


@pytest.mark.parametrize(("held", "status"), [([], "not-verified"), (["C"], "pass")])
def test_a_slight_crank_does_not_fix_an_overhang_sideways(held, status):
    frame = {"nodes": metres(A=(0, 0), B=(4, 0), C=(8, 0.16)), "supports": {"A": "pinned", "B": "roller"}, "held": held}
    frame |= {"members": [bar("AB", "IPE 300"), bar("BC", "IPE 300")]}
    assert results(frame | permanent({"node": "C", "left": "90 kN"}))["BC"]["status"] == status
