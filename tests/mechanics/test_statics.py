"""Diagrams and deflections, against closed forms and against PyNite."""

import random

import pytest
from Pynite import FEModel3D

from steelcli.mechanics.deflection import deflections, grid
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.pattern import recognise
from steelcli.mechanics.statics import moments
from steelcli.model.loading import Bending, LineLoad, PointLoad
from steelcli.model.member import Support
from tests.support import member

UDL = Bending(lines=(LineLoad(0.0, 1.0, 1.0, 1.0),))
CENTRAL = Bending(points=(PointLoad(0.5, 1.0),))


def held(kind, length=1.0, props=()):
    last = [] if kind == "cantilever" else [Support(length, kind.endswith("fixed"))]
    return [Support(0.0, not kind.startswith("pinned")), *map(Support, props), *last]


@pytest.mark.parametrize(
    ("bending", "supports", "hogging", "sagging", "sag"),
    [
        (UDL, "pinned-pinned", 0, 1 / 8, 5 / 384),
        (UDL, "fixed-fixed", -1 / 12, 1 / 24, 1 / 384),
        (UDL, "fixed-pinned", -1 / 8, 9 / 128, 1 / 184.63),
        (UDL, "cantilever", -1 / 2, 0, 1 / 8),
        (CENTRAL, "pinned-pinned", 0, 1 / 4, 1 / 48),
        (CENTRAL, "fixed-fixed", -1 / 8, 1 / 8, 1 / 192),
        (CENTRAL, "pinned-fixed", -3 / 16, 5 / 32, 1 / (48 * 5**0.5)),
        (Bending(points=(PointLoad(1.0, 1.0),)), "cantilever", -1, 0, 1 / 3),
        (Bending(lines=(LineLoad(0.0, 1.0, 0.0, 1.0),)), "pinned-pinned", 0, 1 / (9 * 3**0.5), 0.006522),
        (Bending(couples=((0.0, 1.0),)), "pinned-pinned", 0, 1, 1 / (9 * 3**0.5)),
        (Bending(couples=((1.0, 1.0),)), "cantilever", -1, -1, 1 / 2),
        (Bending(ends=(1.0, 1.0)), "fixed-fixed", 1, 1, 1 / 8),
    ],
)
def test_closed_forms(bending, supports, hogging, sagging, sag):
    diagram = moments(bending, 1.0, held(supports))
    assert [M for _, M in diagram.extremes()] == pytest.approx([hogging, sagging], abs=1e-12)
    assert max(deflections(diagram, 1.0, grid(0.0, 1.0, 400), supports == "cantilever")) == pytest.approx(sag, rel=2e-4)


@pytest.mark.parametrize(("props", "share"), [((0.5,), 1 / 8 / 4), ((1 / 3, 2 / 3), 1 / 10 / 9)])
def test_sag_rods_make_a_continuous_beam(props, share):
    assert moments(UDL, 1.0, held("pinned-pinned", 1.0, props)).at(props[0]) == pytest.approx(-share)


@pytest.mark.parametrize("seed", range(15))
def test_any_loads_agree_with_pynite(seed):
    draw, L, EI = random.Random(seed), 7.0, 2e4
    supports = ("pinned-pinned", "fixed-pinned", "pinned-fixed", "fixed-fixed", "cantilever")[seed % 5]
    start, end = sorted(draw.uniform(0, L) for _ in range(2))
    line, point = LineLoad(start, end, draw.uniform(-9, 9), draw.uniform(-9, 9)), PointLoad(draw.uniform(0, L), 20.0)
    couple, props = (draw.uniform(0, L), draw.uniform(-30, 30)), [2.5] * (seed % 2)

    frame = FEModel3D()
    frame.add_material("steel", EI, EI, 0.3, 0)
    frame.add_section("bar", 1, 1, 1, 1)
    kinds = ["fixed", "free"] if supports == "cantilever" else supports.split("-")
    for name, x, kind in [("A", 0, kinds[0]), ("B", L, kinds[1]), *(("C", x, "pinned") for x in props)]:
        frame.add_node(name, x, 0, 0)
        frame.def_support(name, True, kind != "free", True, True, True, kind == "fixed")
    frame.add_member("M", "A", "B", "steel", "bar")
    frame.add_member_dist_load("M", "Fy", -line.at_start, -line.at_end, start, end)
    frame.add_member_pt_load("M", "Fy", -point.load, point.at)
    frame.add_member_pt_load("M", "Mz", -couple[1], couple[0])
    frame.analyze(check_stability=False)

    xs, bar = grid(0.05, L - 0.05, 23), frame.members["M"]
    diagram = moments(Bending(lines=(line,), points=(point,), couples=(couple,)), L, held(supports, L, props))
    assert [diagram.at(x) for x in xs] == pytest.approx([-bar.moment("Mz", x) for x in xs], abs=1e-6)
    assert [diagram.derivative().at(x) for x in xs] == pytest.approx([bar.shear("Fy", x) for x in xs], abs=1e-6)
    found = deflections(diagram, EI, xs, supports == "cantilever")
    assert found == pytest.approx([-bar.deflection("dy", x) for x in xs], abs=1e-9)


@pytest.mark.parametrize(
    ("values", "load"),
    [
        ([10, 5.01, 0], "none"),
        ([0, 7.5, 10, 7.5, 0], "uniform"),
        ([0, 5, 10, 5, 0], "point"),
        ([0, 10, 0], "point"),
        ([0, 10, 10, 0], "other"),
    ],
)
def test_a_diagram_is_recognised(values, load):
    assert recognise(Diagram.through([(float(x), float(M)) for x, M in enumerate(values)])).load == load


def test_the_worst_section_may_be_under_neither_peak():
    """σ ∝ 4·u·(1 − u)·a + u·b peaks at u = 1/2 + b/(8·a)."""
    forces = "{major: {udl: 10 kN/m}, minor: {ends: [0, 5 kNm]}}"
    result = member(f"section: IPE 300, grade: S235, length: 6 m, forces: [{forces}]", code="cm66")
    a, b = 45e6 / 557.1e3, 5e6 / 80.5e3
    u = 1 / 2 + b / (8 * a)
    assert result.demand("section.combined") == pytest.approx(4 * u * (1 - u) * a + u * b, rel=1e-3)
    assert result["section.combined"]["x"] == pytest.approx(6000 * u, abs=10)


def test_an_eccentric_force_bends_both_ends():
    text = "section: HEA 200, grade: S235, length: 4 m, eccentricity: {major: [150 mm, -50 mm]}"
    result = member(f"{text}, forces: [{{compression: 100 kN}}]")
    assert (result.demand("section.bending.major"), result.demand("section.shear.major")) == pytest.approx((15, 5))
