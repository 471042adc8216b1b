"""Collapse, hinge by hinge, against closed forms and the static theorem."""

import random
from math import sqrt

import numpy as np
import pytest
from pytest import approx

from steelcli.mechanics.frames import diagrams, hinged, response
from steelcli.mechanics.frames.plastic import Hinge
from steelcli.model.structure import Concentrated, NodeLoad
from steelcli.sections import catalogue
from tests.frames.building import BOTH, EI, FIXED, PINNED, ROLLER, Frame, bar, udl

L, H, Mp = 8000.0, 4000.0, 1e8
BEAM, BAY = {"A": (0, 0), "B": (L, 0)}, {"A": (0, 0), "B": (0, H), "C": (L, H), "D": (L, 0)}
PORTAL = [bar("AB"), bar("BC"), bar("DC")]


def at_full_load(frame, collapse):
    return response.linear(
        frame.layout, frame.loads._replace(bending=frame.loads.bending + collapse.kinks), frame.first.slack
    )


def test_a_propped_cantilever_hinges_inside_its_span():
    frame = Frame(BEAM, {"A": FIXED, "B": ROLLER}, [bar("AB")], [udl(0, L, 15.0)])
    collapse = frame.collapse([Mp])
    assert collapse.factor == approx((6 + 4 * sqrt(2)) * Mp / 15 / L**2, rel=3e-4)
    assert collapse.first == approx(8 * Mp / 15 / L**2, rel=3e-4)
    assert [hinge.x for hinge in collapse.hinges] == approx([0, (2 - sqrt(2)) * L], abs=L / 200)
    assert -Mp < frame.diagrams(0, at_full_load(frame, collapse)).moment.at(0) < -0.999 * Mp


def test_the_combined_mechanism_of_a_portal():
    acts = [NodeLoad("B", (5e4, 0)), Concentrated(1, L / 2, (0, -6e4))]
    collapse = Frame(BAY, {"A": FIXED, "D": FIXED}, PORTAL, acts).collapse([Mp] * 3)
    assert collapse.factor == approx(6 * Mp / (5e4 * H + 6e4 * L / 2), rel=3e-4)


def test_a_symmetric_frame_stays_symmetric():
    frame = Frame(BAY, {"A": PINNED, "D": PINNED}, PORTAL, [udl(1, L, 33.0)])
    collapse = frame.collapse([Mp, 2 * Mp, Mp])
    assert collapse.factor == approx(24 * Mp / 33 / L**2, rel=3e-4)
    assert collapse.first < 1 and len(collapse.hinges) == 3
    moved = at_full_load(frame, collapse).movements
    assert frame.at(moved, "B")[0] == approx(-frame.at(moved, "C")[0], abs=1e-3)


def test_the_axial_force_takes_its_share_of_the_moment():
    post = Frame({"A": (0, 0), "B": (0, H)}, {"A": FIXED}, [bar("AB")], [NodeLoad("B", (1e4, -4e5))])
    n, m = 4e5 / 1e6, 1e4 * H / Mp
    wanted = (sqrt(m**2 + 4 * n**2) - m) / (2 * n**2)
    assert post.collapse([Mp], 1e6, lambda n, v: 1 - n**2).factor == approx(wanted, rel=3e-4)


def test_a_bar_that_is_crushed_ends_the_analysis():
    nodes, bars = BEAM | {"C": (L / 2, 3000)}, [bar(names, pins=BOTH) for names in ("AB", "AC", "BC")]
    frame = Frame(nodes, {"A": PINNED, "B": ROLLER}, bars, [NodeLoad("C", (0, -6e4))])
    collapse = frame.collapse([Mp] * 3, 1e5, lambda n, v: 1 - n)
    assert collapse.factor == approx(2, rel=3e-4) and collapse.crushed in (1, 2) and not collapse.hinges


def two_bays(seed):
    pick = random.Random(seed)
    nodes = BAY | {"E": (2 * L, H), "F": (2 * L, 0), "R": (L / 2, H + pick.uniform(0, 2000))}
    bars = [bar(names) for names in ("AB", "BR", "RC", "DC", "CE", "FE")]
    supports = {name: pick.choice([PINNED, FIXED]) for name in "ADF"}
    acts = [
        NodeLoad("B", (pick.uniform(-6e4, 6e4), 0)),
        Concentrated(4, pick.uniform(0, L), (0, -pick.uniform(0, 5e4))),
    ]
    acts += [udl(index, 2 * L, pick.uniform(-5, 25)) for index in (1, 2, 4)] + [udl(0, H, pick.uniform(0, 30), (1, 0))]
    return Frame(nodes, supports, bars, acts), [Mp * pick.uniform(0.7, 2) for _ in bars]


def by_the_static_theorem(frame, moments):
    """The largest factor for which some self-stress keeps every moment within its own, by linear programming."""
    layout, places = frame.layout, np.linspace(0, 1, 301)
    equilibrium = np.zeros((layout.springs.size, len(layout.bars), 3))
    for index, own in enumerate(layout.movements):
        equilibrium[own, index] = layout.strains[index, :3].T
    equal = np.hstack([np.zeros((len(layout.free), 1)), equilibrium.reshape(len(equilibrium), -1)[layout.free]])
    rows = []
    for index, own in enumerate(moments):
        moment, length = frame.diagrams(index).moment, layout.length[index]
        for u in [*places, *(x / length for x in moment.xs)]:
            row = np.zeros(equal.shape[1])
            row[0], row[2 + 3 * index], row[3 + 3 * index] = moment.at(u * length) / Mp, 1 - u, u
            rows += [row * Mp / own, -row * Mp / own]
    solve, aim = pytest.importorskip("scipy.optimize").linprog, -np.eye(equal.shape[1])[0]
    return solve(aim, rows, np.ones(len(rows)), equal, np.zeros(len(equal)), (None, None)).x[0]


@pytest.mark.parametrize("seed", range(12))
def test_the_collapse_load_is_the_static_theorems(seed):
    frame, moments = two_bays(seed)
    assert frame.collapse(moments).factor == approx(by_the_static_theorem(frame, moments), rel=5e-4)


@pytest.mark.parametrize("seed", range(12))
def test_at_the_full_load_no_section_is_beyond_its_limit(seed):
    frame, moments = two_bays(seed)
    scale = 1.02 / frame.collapse(moments, 1e6, lambda n, v: min(1, 1.2 * (1 - n))).factor
    moments = [scale * each for each in moments]
    collapse = frame.collapse(moments, scale * 1e6, lambda n, v: min(1, 1.2 * (1 - n)))
    assert collapse.factor == approx(1.02, rel=1e-4)
    N, _, M = diagrams.probed(frame.layout, at_full_load(frame, collapse))
    limits = np.array(moments)[frame.layout.bar_of, None] * np.minimum(1, 1.2 * (1 - abs(N) / scale / 1e6))
    assert (abs(M) <= limits).all()


@pytest.mark.parametrize(("sign", "u"), [(1, 0.0), (-1, 1.1656)])
def test_a_hinge_that_sway_turns_back_is_no_pin(sign, u):
    """Under a rigid beam, one post then leans on the other: tan(u)/u = 2. With two pins, nothing stands."""
    bars = [bar("AB"), bar("BC", catalogue.find("HEM 1000")), bar("DC")]
    frame = Frame(BAY, {"A": PINNED, "D": PINNED}, bars, [NodeLoad(node, (0, -EI / H**2)) for node in "BC"])
    hinges = [Hinge(0, H, 0.9), Hinge(2, H, 0.9, sign=sign)]
    found = hinged.critical_factor(frame.layout, frame.first.softening(frame.layout), frame.first.slack, hinges)
    assert found == approx(u**2, abs=0.03)
