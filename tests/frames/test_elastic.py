"""Frames against closed forms, and against PyNite."""

import random
from math import cos, dist, inf, pi, sqrt, tan, tanh

import numpy as np
import pytest
from pytest import approx

from steelcli.mechanics.frames import buckling, diagrams
from steelcli.model.result import Refusal
from steelcli.model.steel import E
from steelcli.model.structure import Base, Concentrated, NodeLoad, Spread, Warming
from steelcli.sections import catalogue, varying
from tests.frames.building import BOTH, EA, EI, FIXED, PINNED, ROLLER, SECTION, SIDE_ROLLER, Frame, bar, udl

L = 6000.0
BEAM, POST = {"A": (0, 0), "B": (L, 0)}, {"A": (0, 0), "B": (0, L)}
BAY = {"A": (0, 0), "B": (0, 4000), "C": (L, 4000), "D": (L, 0)}
EULER = pi**2 * EI / L**2


def down(node, force):
    return NodeLoad(node, (0.0, -force))


def test_a_fixed_beam_under_each_kind_of_load():
    a, b = 2000.0, 4000.0
    cases = [udl(0, L, 10.0)], [Concentrated(0, a, (0.0, -1e4))], [Spread(0, 0.0, L, (0.0, -1.0), 0.0, 10.0)]
    frame = Frame(BEAM, {"A": FIXED, "B": FIXED}, [bar("AB")], *cases)
    wanted = [[10 * L**2 / 12] * 2, [1e4 * a * b**2 / L**2, 1e4 * a**2 * b / L**2], [10 * L**2 / 30, 10 * L**2 / 20]]
    assert -frame.first.moments[:, 0, :2] == approx(np.array(wanted))
    assert frame.diagrams(0).moment.at(L / 2) == approx(10 * L**2 / 24)
    sag = diagrams.moved(frame.layout, frame.first.movements, frame.first.waves, 0, np.array([0.5]))[0, 0, 1]
    assert sag == approx(-10 * L**4 / 384 / EI)


def test_a_spring_base_adds_its_own_rotation():
    frame = Frame(POST, {"A": Base(True, True, 5e9)}, [bar("AB")], [NodeLoad("B", (1e4, 0.0))])
    assert frame.at(frame.first.movements, "B")[0] == approx(1e4 * (L**3 / 3 / EI + L**2 / 5e9))
    assert frame.at(frame.first.reactions, "A") == approx([-1e4, 0, -1e4 * L], abs=1e-3)


def test_warming_compresses_a_held_bar_and_moves_a_free_one():
    assert Frame(BEAM, {"A": PINNED, "B": PINNED}, [bar("AB")], [Warming(0, 30)]).diagrams(0).compression == approx(
        EA * 12e-6 * 30
    )
    free = Frame(BEAM, {"A": PINNED, "B": ROLLER}, [bar("AB")], [Warming(0, 30)])
    assert free.at(free.first.movements, "B")[0] == approx(12e-6 * 30 * L)
    assert free.diagrams(0).compression == 0


@pytest.mark.parametrize(
    ("supports", "factor"),
    [
        ({"A": PINNED, "B": SIDE_ROLLER}, 1.0),
        ({"A": FIXED}, 0.25),
        ({"A": FIXED, "B": SIDE_ROLLER}, 2.04575),
        ({"A": FIXED, "B": Base(True, False, inf)}, 4.0),
    ],
)
def test_eulers_struts(supports, factor):
    assert Frame(POST, supports, [bar("AB")], [down("B", EULER)]).critical() == approx([factor], rel=3e-4)


def test_greenhills_post_buckles_under_its_own_weight():
    assert Frame(POST, {"A": FIXED}, [bar("AB")], [udl(0, L, EI / L**3)]).critical() == approx([7.837], rel=2e-4)


def test_tension_buckles_nothing_and_hides_nothing():
    assert Frame(POST, {"A": FIXED}, [bar("AB")], [down("B", -1e5)]).critical() == [inf]
    nodes, supports = POST | {"C": (L, 0), "D": (L, L)}, {"A": FIXED, "C": FIXED}
    frame = Frame(nodes, supports, [bar("AB"), bar("CD")], [down("B", -1e3 * EULER), down("D", EULER / 400)])
    assert frame.critical() == approx([100], rel=2e-4)


def test_the_mode_of_a_cantilever_is_a_quarter_wave():
    frame = Frame(POST, {"A": FIXED}, [bar("AB")], [down("B", EULER)])
    shape = buckling.mode(frame.layout, frame.first.softening(frame.layout), frame.elastic(), 0.25)
    line = diagrams.moved(
        frame.layout, shape.movements.reshape(1, -1, 3), shape.strains[..., 4:], 0, np.array([0.5, 1])
    )
    assert line[0, 0, 0] / line[0, 1, 0] == approx(1 - cos(pi / 4), rel=1e-4)


@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
def test_one_member_bows_as_the_beam_column_equation_says(share):
    k = sqrt(share * EULER / EI)
    pinned = Frame(POST, {"A": PINNED, "B": SIDE_ROLLER}, [bar("AB")], [down("B", share * EULER), udl(0, L, 3, (1, 0))])
    assert pinned.diagrams(0, pinned.second()).moment.peak()[1] == approx(3 / k**2 * (1 / cos(k * L / 2) - 1), rel=6e-4)
    for sign, shape in ((1, tan), (-1, tanh)):
        post = Frame(POST, {"A": FIXED}, [bar("AB")], [NodeLoad("B", (1e3, -sign * share * EULER / 4))])
        assert post.diagrams(0, post.second()).moment.at(0) == approx(-1e3 * shape(k * L / 2) / (k / 2), rel=1e-5)


def test_a_lean_is_a_horizontal_force_that_the_support_does_not_feel():
    frame, k = Frame(POST, {"A": FIXED}, [bar("AB")], [down("B", EULER / 8)]), sqrt(EULER / 8 / EI)
    wanted = [0, EULER / 8, -EULER / 8 / 200 * tan(k * L) / k]
    assert frame.at(frame.second(1 / 200).reactions, "A") == approx(wanted, rel=1e-5, abs=1e-4)


def test_above_the_critical_load_there_is_no_equilibrium():
    cases = ([NodeLoad("B", (1e3, -share * EULER / 4))] for share in (0.99, 1.01, 10, 30))
    assert Frame(POST, {"A": FIXED}, [bar("AB")], *cases).second().stable.tolist() == [True, False, False, False]


def test_a_truss_whose_every_end_is_pinned_solves():
    nodes, bars = BEAM | {"C": (L / 2, 4000)}, [bar(names, pins=BOTH) for names in ("AB", "AC", "BC")]
    frame = Frame(nodes, {"A": PINNED, "B": ROLLER}, bars, [down("C", 8e4)])
    assert frame.first.compression[0] == approx([-3e4, 5e4, 5e4])
    assert frame.critical() == approx([pi**2 * EI / 5000**2 / 5e4], rel=1e-4)
    with pytest.raises(Refusal, match="mechanism: the node C is free to turn"):
        Frame(nodes, {"A": PINNED, "B": ROLLER}, bars, [NodeLoad("C", (0, 0), 1e6)])


@pytest.mark.parametrize(
    ("nodes", "supports", "bars", "words"),
    [
        (BAY, {"A": PINNED, "D": PINNED}, [bar("AB"), bar("BC", pins=BOTH), bar("DC")], "B is free to move left"),
        (BEAM, {"A": ROLLER, "B": ROLLER}, [bar("AB")], "A is free to move left"),
        (BEAM, {"A": PINNED}, [bar("AB")], "B is free to move up"),
        (
            BEAM | {"C": (2 * L, 0)},
            {"A": PINNED, "C": PINNED},
            [bar("AB", pins=BOTH), bar("BC")],
            "B is free to move up",
        ),
    ],
)
def test_a_mechanism_is_named_whatever_its_loads(nodes, supports, bars, words):
    with pytest.raises(Refusal, match=f"mechanism: the node {words}"):
        Frame(nodes, supports, bars)


def braced(diagonals, *cases):
    bars = [bar(names, pins=BOTH) for names in ("AB", "BC", "DC")]
    bars += [bar(names, pins=BOTH, tension_only=True) for names in diagonals]
    return Frame(BAY, {"A": PINNED, "D": PINNED}, bars, *cases)


def test_a_slack_bar_carries_nothing():
    gravity, pull = [down("B", 3e5), down("C", 3e5)], 4e4 * dist(BAY["A"], BAY["C"]) / L
    frame = braced(["AC", "DB"], *([*gravity, NodeLoad("B", (H, 0))] for H in (4e4, -4e4, 0)))
    assert frame.first.compression[:, 3:] == approx(np.array([[-pull, 0], [0, -pull], [0, 0]]), abs=0.01)
    assert frame.first.stable.all() and frame.second().stable.all()
    assert frame.critical()[2] == approx(pi**2 * EI / 4000**2 / 3e5, rel=1e-3)


def test_a_lone_diagonal_holds_one_way():
    assert braced(["AC"], [NodeLoad("B", (4e4, 0))], [NodeLoad("B", (-4e4, 0))]).first.stable.tolist() == [True, False]


def random_frame(seed):
    pick = random.Random(seed)
    nodes = {name: (x + pick.uniform(-500, 500), y + pick.uniform(-500, 500)) for name, (x, y) in BAY.items()}
    nodes |= {"E": (L / 2, pick.uniform(5000, 7000)), "F": (2 * L, 4500.0), "G": (2 * L, 0.0)}
    sections = [catalogue.find(name) for name in ("IPE 300", "HEA 200", "IPE 450")]
    bars = [bar(names, pick.choice(sections)) for names in ("AB", "BE", "CE", "DC", "FG")]
    bars += [bar("CF", pins=(pick.random() < 0.5, False)), bar("BC", pins=BOTH)]
    supports = {name: pick.choice([PINNED, FIXED]) for name in "ADG"}
    acts = [NodeLoad(name, (pick.uniform(-2e4, 2e4), pick.uniform(-3e5, 0)), pick.uniform(-2e7, 2e7)) for name in "BCF"]
    for index, (names, *_) in enumerate(bars):
        length, way = dist(*(nodes[name] for name in names)), pick.choice([(1.0, 0.0), (0.0, -1.0)])
        start, end = sorted(pick.uniform(0, length) for _ in range(2))
        acts.append(Spread(index, start, end, way, pick.uniform(0, 20), pick.uniform(0, 20)))
        acts.append(Concentrated(index, pick.uniform(0, length), (pick.uniform(-1e4, 1e4), -2e4), pick.uniform(0, 1e7)))
    return nodes, supports, bars, acts


def in_pynite(nodes, supports, bars, acts):
    model = pytest.importorskip("Pynite").FEModel3D()
    model.add_material("steel", E, 81e3, 0.3, 0)
    for name, (x, y) in nodes.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, name in supports, name in supports, True, True, True, supports.get(name) == FIXED)
    for index, (names, section, _, keys) in enumerate(bars):
        model.add_section(str(index), section.A, section.I[0], section.I[0], 1e6)
        model.add_member(str(index), *names, "steel", str(index))
        first, last = keys.get("pins", (False, False))
        model.def_releases(str(index), Rzi=first, Rzj=last)
    for act in acts:
        if isinstance(act, Spread):
            for way, k in zip(("FX", "FY"), act.direction, strict=True):
                model.add_member_dist_load(str(act.member), way, k * act.at_start, k * act.at_end, act.start, act.end)
            continue
        for way, size in zip(("FX", "FY", "MZ"), (*act.force, -act.moment), strict=True):
            if isinstance(act, NodeLoad):
                model.add_node_load(act.node, way, size)
            else:
                model.add_member_pt_load(str(act.member), way, size, act.at)
    model.analyze_linear(check_stability=False)
    return model


@pytest.mark.parametrize("seed", range(4))
def test_first_order_agrees_with_pynite(seed):
    nodes, *_ = described = random_frame(seed)
    frame, theirs = Frame(*described), in_pynite(*described)
    for name in nodes:
        node, case = theirs.nodes[name], "Combo 1"
        assert frame.at(frame.first.movements, name) == approx([node.DX[case], node.DY[case], -node.RZ[case]], rel=1e-6)
        wanted = [node.RxnFX[case], node.RxnFY[case], -node.RxnMZ[case]]
        assert frame.at(frame.first.reactions, name) == approx(wanted, rel=1e-6, abs=0.01)
    for index, length in enumerate(frame.layout.length):
        compression, moment = frame.diagrams(index)
        assert abs(moment.at(0.4 * length)) == approx(
            abs(theirs.members[str(index)].moment("Mz", 0.4 * length)), rel=1e-6
        )
        assert compression.at(0) == approx(theirs.members[str(index)].axial(0), rel=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_one_element_to_second_order_is_as_good_as_many(seed):
    nodes, supports, bars, acts = random_frame(seed)
    whole, finer, cut = Frame(nodes, supports, bars, acts), dict(nodes), []
    for index, ((first, last), section, _, keys) in enumerate(bars):
        inner = {f"{index}.{k}": tuple(np.linspace(nodes[first], nodes[last], 6)[k]) for k in range(1, 5)}
        finer |= inner
        cut.append(bar((first, *inner, last), section, **keys))
    split = Frame(finer, supports, cut, acts)
    assert whole.critical() == approx(split.critical(), rel=3e-4)
    for index, length in enumerate(whole.layout.length):
        one, many = (frame.diagrams(index, frame.second()).moment for frame in (whole, split))
        for x in np.linspace(0, length, 9):
            assert one.at(x) == approx(many.at(x), abs=2e-3 * abs(many.peak()[1]))


def test_a_tall_tower_keeps_a_narrow_band():
    nodes = {f"{side}{floor}": (L * side, 3000.0 * floor) for side in range(4) for floor in range(120)}
    bars = [bar([f"{side}{floor}" for floor in range(120)]) for side in range(4)]
    bars += [bar([f"{side}{floor}" for side in range(4)]) for floor in range(1, 120)]
    frame = Frame(nodes, {f"{side}0": FIXED for side in range(4)}, bars, [NodeLoad("0119", (1e3, 0))])
    assert frame.layout.band.size <= 18
    assert frame.first.reactions[0, :, 0].sum() == approx(-1e3)


def test_a_varying_section_bends_as_its_integral_says():
    haunched = varying.Haunched(L, SECTION, (varying.Haunch(0.0, 2000.0, 300.0, SECTION),))
    frame = Frame(BEAM, {"A": FIXED}, [bar("AB", variation=haunched)], [down("B", 1e4)])
    xs = (np.arange(6000) + 0.5) * L / 6000
    sag = sum(1e4 * (L - x) ** 2 / E / haunched.elastic(x).I[0] for x in xs) * L / 6000
    assert -frame.at(frame.first.movements, "B")[1] == approx(sag, rel=1e-4)
