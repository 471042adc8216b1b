"""What a structure's file can get wrong."""

import pytest
from pytest import approx

from tests.frames.structures import bar, metres, permanent, refusal, results, row
from tests.support import report

NODES = metres(A=(0, 0), B=(0, 4), C=(6, 4), D=(6, 0))
MEMBERS = [bar("AB"), bar("BC"), bar("DC")]
FRAME = {"nodes": NODES, "supports": {"A": "pinned", "D": "pinned"}, "members": MEMBERS}
FRAME |= permanent({"members": "BC", "down": "2 kN/m"})
PINNED = [bar(name, pins="both") for name in ("AB", "BC", "DC")]


def with_member(*members):
    return {"members": [*members, *MEMBERS[1:]]}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"members": PINNED}, "mechanism: the node B is free to move left or right"),
        ({"supports": {"A": "roller", "D": "roller"}}, "mechanism"),
        ({"members": [*PINNED, bar("AC", tension_only=True)]} | permanent({"node": "B", "left": "9 kN"}), "slack"),
        (
            {"members": [*PINNED, bar("AC", pins="both")]} | permanent({"node": "B", "moment": "1 kNm"}),
            "B is free to turn",
        ),
        ({"nodes": NODES | metres(Z=(9, 9))}, "the node Z is on no member"),
        ({"nodes": NODES | metres(Z=(6.002, 4))}, "the nodes C and Z are at one place"),
        ({"held": ["Bb"]}, "no node is named 'Bb'; did you mean B?"),
        (with_member(bar("ABC")), "B is 3328 mm off the line"),
        (with_member(bar("AA")), "passes through a node once"),
        (with_member(bar("AB"), bar("AB")), "the name AB is already used"),
        (with_member(bar("AB", restraints=[{"at": "2 m", "holds": "top"}])), "top: left, or top: right"),
        (with_member(bar("AB", length="4 m")), "unknown key 'length'"),
        (permanent({"members": "AB", "normal": "1 kN/m"}), "AB is vertical"),
        (permanent({"members": "BC", "down": "1 kN"}), "1 kN is a force"),
        (permanent({"members": "BC", "down": "1 kN/m2"}), "needs spacing"),
        (permanent({"members": "BC", "at": "7 m", "down": "1 kN"}), "outside the member"),
        (permanent({"members": ["BC", "BC"], "down": "1 kN/m"}), "named twice"),
        (permanent({"node": "B", "down": "1 kN/m"}), "down"),
        (permanent({"node": "B", "down": "1 kN", "per": "plan"}), "per does not belong to a load on a node"),
        (permanent({"members": "BC", "temperature": "20 K"}), "kind thermal"),
        ({"combinations": ["1.35 G + Q"]}, "Q"),
        ({"nodes": {f"N{k}": [f"{k} m", 0] for k in range(1001)}}, "more than 1000"),
    ],
)
def test_errors(change, words):
    said = refusal(FRAME | change)
    assert words in said
    assert "internal" not in said


def test_an_error_has_its_line():
    text = """structures:
  - name: F
    nodes: {A: [0, 0], B: [4 m, 0]}
    supports: {A: fixed}
    members:
      - {name: AB, nodes: [A, B], section: IPE 201, grade: S235}
    loads: {G: {kind: permanent, self-weight: true}}
"""
    assert [(each["line"], "needs the key held" in each["message"]) for each in report(text).errors] == [(2, True)]
    assert [each["line"] for each in report(text + "    held: all\n").errors] == [6]


def test_a_member_that_passes_through_a_node_is_warned_of():
    frame = FRAME | {"nodes": NODES | metres(M=(3, 4), N=(3, 0)), "members": [*MEMBERS, bar("NM")]}
    frame |= {"supports": FRAME["supports"] | {"N": "fixed"}}
    assert results(frame)["F"]["warnings"][0].startswith("BC passes through the node M without joining it")
    assert results(frame, strict=True)["F"]["status"] == "not-verified"
    assert results(FRAME)["F"]["warnings"] == []


def test_a_portal_is_the_frame_that_it_stands_for():
    rails = {"restraints": [{"at": "1 m", "holds": "top"}]}
    loads = permanent({"members": "rafters", "down": "3 kN/m"}, {"members": "columns", "normal": "2 kN/m"})
    portal = {"span": "12 m", "eaves": "4 m", "slope": "25 %", "bases": "fixed", "rafters": "IPE 300"}
    short = results({"portal": portal | {"columns": {"section": "IPE 240"} | rails}} | loads)
    members = [bar("AB", "IPE 240", top="left", group="columns", **rails), bar("BC", "IPE 300", group="rafters")]
    members += [bar("CD", "IPE 300", group="rafters"), bar("ED", "IPE 240", top="right", group="columns", **rails)]
    nodes = metres(A=(0, 0), B=(0, 4), C=(6, 5.5), D=(12, 4), E=(12, 0))
    long = results({"nodes": nodes, "supports": {"A": "fixed", "E": "fixed"}, "members": members} | loads)
    assert [each["utilisation"] for each in short.values()] == approx([each["utilisation"] for each in long.values()])
    assert short["F"].assumes("C (6 m; 5.5 m)")


@pytest.mark.parametrize(("kind", "up"), [("snow", 2 * 4), ("imposed", 2 * 4), ("permanent", 2 * 5)])
def test_snow_and_imposed_loads_per_area_lie_on_the_plan(kind, up):
    frame = {"nodes": metres(A=(0, 0), B=(4, 3)), "supports": {"A": "fixed"}, "members": [bar("AB")], "spacing": "2 m"}
    found = results(frame | {"loads": {"L": {"kind": kind, "acts": {"members": "AB", "down": "1 kN/m2"}}}})["F"]
    assert row(found, "reactions", "L", "A")["up"] == approx(up)


def test_what_changes_nothing_is_said_to_be_unused():
    document = {"defaults": {"grade": "S235", "length": "3 m"}}
    structure = (
        FRAME | with_member(bar("AB", level="centre", axes="legs")) | {"name": "F", "held": "all", "spacing": "5 m"}
    )
    whole, column, *_ = report(document | {"structures": [structure]}).results
    assert all(f"({key})" in " ".join(whole["assumptions"]) for key in ("spacing", "defaults.length"))
    assert all(f"{key} is unused" in " ".join(column["assumptions"]) for key in ("level", "axes"))
