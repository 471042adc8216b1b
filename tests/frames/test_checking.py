"""Structures through the codes: published frames, each code's choices, and what must not pass."""

from itertools import combinations
from math import pi, sqrt

import pytest
from pytest import approx

from steelcli.mechanics.frames import patterns
from tests.frames.structures import bar, metres, permanent, results, row
from tests.support import CODES

HELD = {"restraints": [{"along": "all", "holds": "section"}]}
EI = 210e3 * 3692e4 / 1e9  # of HEA 200, in kNm²
POST = {"nodes": metres(A=(0, 0), B=(0, 4)), "supports": {"A": "fixed"}, "members": [bar("AB", **HELD)]}
SWAYS_AT = pi**2 * EI / 8**2
BAY = {"nodes": metres(A=(0, 0), B=(0, 4), C=(6, 4), D=(6, 0)), "supports": {"A": "pinned", "D": "pinned"}}


def post(share, **keys):
    return POST | permanent({"node": "B", "down": f"{share * SWAYS_AT} kN"}) | keys


def flat(nodes, size):
    return bar(nodes, {"shape": "flat", "size": f"{size} mm"}, grade={"fy": "355 MPa", "fu": "490 MPa"}, **HELD)


def test_ssll14_of_the_afnor_validation_guide():
    frame = {
        "nodes": metres(A=(0, 0), D=(0, 8), C=(10, 12), E=(20, 8), B=(20, 0)),
        "supports": {"A": "pinned", "B": "pinned"},
        "members": [flat(name, "278.315x278.315") for name in ("AD", "EB")]
        + [flat(name, "234.04x234.02") for name in ("DC", "CE")],
    }
    acts = {"members": "DC", "down": "3 kN/m", "per": "plan"}, {"node": "C", "down": "20 kN"}
    found = results(frame | permanent(*acts, {"node": "D", "left": "10 kN", "moment": "100 kNm"}))["F"]
    base = row(found, "reactions", "G", "A")
    assert (base["right"], base["up"]) == approx((20.24, 31.5), rel=3e-3)
    assert row(found, "displacements", "G", "C")["up"] == approx(-30.72, rel=3e-3)


def test_lee_and_goels_mansard_frame():
    """EPFRAME finds 1.67 in pure bending; the axial force takes up to 4 %."""
    xs, top = (3.048, 5.4864, 7.9248, 10.3632), 6.4008
    nodes = metres(A=(0, 0), B=(0, 4.2672), G=(13.4112, 4.2672), H=(13.4112, 0))
    nodes |= metres(**{name: (x, top) for name, x in zip("CDEF", xs, strict=True)})
    frame = {"nodes": nodes, "supports": {"A": "fixed", "H": "fixed"}, "analysis": "plastic"}
    frame |= {"members": [bar(name, "IPE 300", **HELD) for name in ("AB", "BC", "CDEF", "FG", "GH")]}
    acts = {"node": "B", "right": "15 kN"}, {"node": "C", "right": "7.5 kN"}, {"node": list("CDEF"), "down": "30 kN"}
    assert 1.602 < results(frame | permanent(*acts), code="add80")["F"].value("frame.mechanism", "alpha_p") < 1.674


@pytest.mark.parametrize(
    ("code", "alpha_cr", "method"),
    [
        *(("ec3", 10.1, "first"), ("ec3", 9.9, "second"), ("ccm97", 10.1, "first"), ("env3", 9.9, "second")),
        *(("add80", 5.1, "first"), ("add80", 4.9, "second"), ("cm66", 2.0, "first")),
    ],
)
def test_each_code_chooses_its_method(code, alpha_cr, method):
    found = results(post(1 / alpha_cr), code=code)["F"]
    assert found["analysis"] == f"{method}-order"
    assert found.value("frame.analysis", "alpha_cr") == approx(alpha_cr, rel=1e-3)


@pytest.mark.parametrize(("code", "lean"), [("ec3", 2 / 3 * sqrt(0.75) / 200), ("ccm97", 1 / 200), ("cm66", 0)])
def test_each_code_has_its_imperfection(code, lean):
    """Two equal columns of 12 m, each fixed at its foot."""
    frame = {"nodes": metres(A=(0, 0), B=(0, 12), C=(6, 12), D=(6, 0)), "supports": {"A": "fixed", "D": "fixed"}}
    frame |= {"members": [bar("AB", "HEB 400"), bar("BC", pins="both"), bar("DC", "HEB 400")]}
    column = results(frame | permanent({"node": ["B", "C"], "down": "100 kN"}), code=code)["AB"]
    moment = column.demand("section.bending.major") if column.has("section.bending.major") else 0
    assert moment == approx(100 * 12 * lean, rel=1e-3)


@pytest.mark.parametrize(
    ("code", "keys", "factor"), [("ec3", {}, 1), ("ec3", {"imperfections": "none"}, 2), ("add80", {}, 2)]
)
def test_a_sway_length_comes_from_alpha_cr_without_the_imperfection(code, keys, factor):
    """Pinned feet under a beam that is all but rigid."""
    frame = BAY | {"members": [bar("AB"), bar("BC", "HEB 1000"), bar("DC")]} | keys
    column = results(frame | permanent({"node": ["B", "C"], "down": "200 kN"}), code=code)["AB"]
    assert column.value("buckling.major", "Lcr") == approx(4000 * factor, rel=0.015)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("analysis", ["auto", "first-order", "second-order", "plastic"])
def test_above_the_critical_load_nothing_passes(code, analysis):
    found = results(post(1.05, analysis=analysis), code=code)
    assert found["F"]["frame.analysis"]["status"] == "fail"
    assert found["AB"]["status"] != "pass"
    assert "ULS max" not in [each["case"] for each in found["F"]["reactions"]]


@pytest.mark.parametrize(
    ("code", "analysis", "alpha_cr"), [("ec3", "first-order", 9), ("ec3", "plastic", 14), ("cm66", "plastic", 50)]
)
def test_an_analysis_that_is_not_allowed_fails_and_leaves_the_members_unverified(code, analysis, alpha_cr):
    found = results(post(1 / alpha_cr, analysis=analysis), code=code)
    assert (found["F"]["status"], found["AB"]["status"]) == ("fail", "not-verified")


def test_a_slack_bar_carries_nothing():
    rod = {"shape": "round", "diameter": "24 mm"}
    members = [
        *(bar(name, pins="both") for name in ("AB", "BC", "DC")),
        *(bar(n, rod, tension_only=True) for n in ("AC", "DB")),
    ]
    found = results(BAY | {"members": members} | permanent({"node": "B", "right": "40 kN"}), code="cm66")
    assert found["AC"].ratio("section.tension") == approx(40e3 * sqrt(52) / 6 / (pi * 144) / 235, rel=1e-3)
    assert found["DB"]["governing"] == "section.unloaded"


def test_an_end_that_nothing_holds_sideways_is_not_verified():
    frame = {"nodes": metres(A=(0, 0), B=(3, 0), C=(6, 0)), "supports": {"A": "pinned", "C": "roller"}, "held": []}
    found = results(frame | {"members": [bar("AB"), bar("BC")]} | permanent({"node": "B", "down": "1 kN"}))
    assert {result["status"] for result in found.values()} == {"not-verified"}
    assert "name that node in held" in found["AB"]["support.sideways"]["note"]


@pytest.mark.parametrize("members", [["ABCDE"], ["AB", "BC", "CD", "DE"]])
def test_an_imposed_load_stands_on_one_span_of_two_however_they_are_cut(members):
    """The loaded span then sags by 49/512 of q·L², and its deflection is q·L⁴/(109.3·E·I)."""
    frame = {"nodes": metres(A=(0, 0), B=(2, 0), C=(5, 0), D=(6, 0), E=(10, 0))}
    frame |= {"supports": {"A": "pinned", "C": "roller", "E": "roller"}, "members": [bar(name) for name in members]}
    frame |= {"loads": {"Q": {"kind": "imposed", "acts": [{"members": members, "down": "10 kN/m"}]}}}
    found = results(frame | {"combinations": ["Q"]})
    assert row(found["F"], "reactions", "ULS max", "A")["up"] == approx(7 / 16 * 50)
    assert row(found["F"], "reactions", "ULS min", "A")["up"] == approx(-50 / 16)
    sag = max(found[name].demand("deflection.total") for name in members)
    assert sag == approx(1e3 * 10 * 5**4 / (109.3 * EI), rel=3e-3)


@pytest.mark.parametrize(
    ("code", "sway", "limit"),
    [("ec3", "portal", 150), ("cm66", "portal", 200), ("ec3", "brittle", 250), ("ec3", "40 mm", 100)],
)
def test_sway_limits(code, sway, limit):
    found = results(POST | permanent({"node": "B", "right": "5 kN"}) | {"sway": sway}, code=code)["F"]
    assert found.demand("deflection.sway") == approx(1e3 * 5 * 4**3 / (3 * EI), rel=1e-3)
    assert found.resistance("deflection.sway") == approx(4000 / limit)


def test_warming_compresses_a_held_bar():
    frame = {"nodes": metres(A=(0, 0), B=(2, 0)), "supports": {"A": "pinned", "B": "pinned"}, "members": [bar("AB")]}
    frame |= {"loads": {"T": {"kind": "thermal", "acts": {"members": "AB", "temperature": "30 °C"}}}}
    assert results(frame)["AB"].demand("section.compression") == approx(1.5 * 30 * 12e-6 * 210 * 5383, rel=1e-3)


PROPPED = {"nodes": metres(A=(0, 0), B=(8, 0)), "supports": {"A": "fixed", "B": "roller"}, "analysis": "plastic"}
MP = 628.4 * 0.235  # of IPE 300


def propped(q, **keys):
    return PROPPED | {"members": [bar("AB", "IPE 300", **keys)]} | permanent({"members": "AB", "down": f"{q} kN/m"})


@pytest.mark.parametrize(("code", "gamma"), [("add80", 1.0), ("ec3", 1.0), ("ccm97", 1.1)])
def test_a_propped_cantilever_collapses_at_11_66_mp_over_l_squared(code, gamma):
    found = results(propped(22, **HELD), code=code)
    assert found["F"].value("frame.mechanism", "alpha_p") == approx(11.657 * MP / gamma / 64 / 22, rel=0.01)
    assert [hinge["x"] for hinge in found["F"]["hinges"]] == approx([0, 8000 * (2 - sqrt(2))], abs=50)
    assert found["F"]["status"] == "pass"
    assert found["AB"].has("hinge.class")
    assert results(propped(28, **HELD), code=code)["F"]["frame.mechanism"]["status"] == "fail"


def test_the_hinges_that_are_found_need_their_restraints():
    def beam(*places):
        return results(propped(22, restraints=[{"at": list(places), "holds": "section"}]), code="add80")["AB"]

    assert beam("1.3 m", "2.5 m", "3.6 m", "4.7 m", "5.8 m")["status"] == "pass"
    assert beam("1.3 m", "2.5 m", "4.2 m", "5.2 m")["hinge.restraint"]["status"] == "fail"
    assert beam("3.6 m", "4.7 m", "5.8 m")["hinge.spacing"]["status"] == "fail"


def test_a_stretch_without_a_hinge_is_still_checked_for_lateral_buckling():
    """The far span of a long beam has no restraint, and the hinges are all in the near one."""
    frame = {"nodes": metres(A=(0, 0), B=(6, 0), C=(18, 0)), "supports": {"A": "fixed", "B": "roller", "C": "roller"}}
    places = ["1 m", "2 m", "3 m", "4 m", "5 m", "7 m"]
    frame |= {
        "members": [bar("ABC", "IPE 300", restraints=[{"at": places, "holds": "section"}], buckling={"major": "12 m"})]
    }
    acts = {"members": "ABC", "at": "3 m", "down": "150 kN"}, {"members": "ABC", "at": "12 m", "down": "35 kN"}
    assert results(frame | permanent(*acts) | {"analysis": "plastic"}, code="add80")["ABC"]["ltb"]["status"] == "fail"


def test_a_slender_section_cannot_hinge():
    frame = PROPPED | {"members": [bar("AB", "HEA 280", grade="S355", **HELD)]}
    found = results(frame | permanent({"members": "AB", "down": "50 kN/m"}))
    assert found["AB"]["hinge.class"]["status"] == "fail"


def test_chapter_7_limits_the_columns_rotation():
    """1/αcr is 0.1, so the limit is 0.9 of 0.015."""
    loads = permanent({"node": "B", "down": f"{0.1 * SWAYS_AT} kN", "right": "8 kN"})
    found = results(POST | loads, code="add80")["F"]
    assert found.demand("frame.rotation") == approx(8 * 4**2 / (3 * EI), rel=1e-3)
    assert found.resistance("frame.rotation") == approx(0.0135, rel=1e-3)


def test_a_structures_status_is_its_worst_members():
    found = results(
        BAY | {"members": [bar("AB"), bar("BC", "IPE 100"), bar("DC")]} | permanent({"members": "BC", "down": "9 kN/m"})
    )
    assert [found[name]["status"] for name in ("F", "AB", "BC")] == ["fail", "pass", "fail"]


def test_a_channel_that_its_load_twists_is_not_passed():
    frame = {"nodes": metres(A=(0, 0), B=(3, 0)), "supports": {"A": "pinned", "B": "roller"}}
    frame |= permanent({"members": "AB", "down": "1 kN/m"})
    assert results(frame | {"members": [bar("AB", "UPN 200")]})["AB"]["status"] == "not-verified"
    assert results(frame | {"members": [bar("AB", "UPN 200", level="centre")]})["AB"]["status"] == "pass"


def test_a_section_that_its_holes_destroy_does_not_stop_the_analysis():
    rod = bar("AB", {"shape": "round", "diameter": "60 mm"}, holes={"diameter": "18 mm", "count": 2})
    assert results(propped(0.1) | {"members": [rod]}, code="add80")["AB"]["status"] != "pass"


def test_a_symmetric_collapse_checks_the_hinges_of_both_sides():
    portal = {
        "span": "14 m",
        "eaves": "5 m",
        "slope": "15 %",
        "bases": "fixed",
        "columns": "IPE 330",
        "rafters": "IPE 270",
    }
    found = results(
        {"portal": portal, "analysis": "plastic"} | permanent({"members": "rafters", "down": "8 kN/m"}), code="add80"
    )
    assert found["Left column"].has("hinge.class")
    assert found["Right column"].has("hinge.class")


@pytest.mark.parametrize("by_floor", [False, True])
def test_the_worst_patterns_of_many_stretches_are_found(by_floor, monkeypatch):
    """Against every pattern of a frame of two bays and three floors, written as combinations."""
    monkeypatch.setattr(patterns, "FEW", 3)
    nodes = {
        f"{name}{floor}": (x, 3.5 * floor) for name, x in zip("ABC", (0, 7, 11), strict=True) for floor in range(4)
    }
    beams = {f"{a}{b}{floor}": [f"{a}{floor}", f"{b}{floor}"] for a, b in ("AB", "BC") for floor in (1, 2, 3)}
    members = [
        {"name": name, "nodes": [f"{name}{floor}" for floor in range(4)], "section": "HEB 200"} for name in "ABC"
    ]
    members += [{"name": name, "nodes": ends, "section": "IPE 360"} for name, ends in beams.items()]
    frame = {"nodes": metres(**nodes), "supports": dict.fromkeys(("A0", "B0", "C0"), "fixed"), "members": members}
    weight = {"G": {"kind": "permanent", "acts": {"members": list(beams), "down": "4 kN/m"}}}

    def imposed(*names, **keys):
        return {"kind": "imposed", "acts": {"members": list(names), "down": "12 kN/m"}} | keys

    found = results(
        frame
        | {
            "loads": weight | {"Q": imposed(*beams, pattern="by-floor" if by_floor else True)},
            "combinations": ["G + Q"],
        }
    )
    subsets = (some for count in range(7) for some in combinations(beams, count))
    allowed = (
        some for some in subsets if not (by_floor and some) or len({name[-1] for name in beams.keys() - some}) < 2
    )
    every = [" + ".join(("G", *some)) for some in allowed]
    apart = {name: imposed(name, pattern=False) for name in beams}
    for name, result in results(frame | {"loads": weight | apart, "combinations": every}).items():
        assert found[name]["utilisation"] == approx(result["utilisation"], rel=0.01), name


@pytest.mark.parametrize(("q", "status"), [(18, "pass"), (19, "not-verified")])
def test_a_hinge_in_service_leaves_the_deflection_unverified(q, status):
    """The first hinge forms at 8·Mp/L², which is 18.5 kN/m."""
    assert results(propped(q, deflection="L/200", **HELD), code="add80")["AB"]["deflection.total"]["status"] == status
