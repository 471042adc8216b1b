"""Two descriptions of one member agree, or the vaguer is the safer; and no member passes once it has buckled."""

from math import inf

import numpy as np
import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from steelcli.model.section import AXES
from steelcli.sections.catalogue import find
from steelcli.sections.closed_shapes import box, flat
from steelcli.sections.open_shapes import welded_i
from tests.members import GIRDER, PLACES, RECIPES, SECTIONS, SHARES
from tests.support import CODES, Checked, report

E, G = 210_000.0, 81_000.0
FEW = settings(max_examples=settings().max_examples // 4)
RULES = st.sampled_from([*({"code": code} for code in CODES), {"code": "ec3", "annex": "fr"}])
SUPPORTS = st.sampled_from(["pinned-pinned", "fixed-fixed", "cantilever"])
SHAPES = st.sampled_from(SECTIONS)
PLAIN = [
    *((name, find(name)) for name, _, _ in SECTIONS if isinstance(name, str)),
    (GIRDER, welded_i((900, 7), (300, 14), (300, 14))),
    (
        {"shape": "welded-i", "web": "500x8 mm", "top": "300x16 mm", "bottom": "160x10 mm"},
        welded_i((500, 8), (300, 16), (160, 10)),
    ),
    ({"shape": "box", "webs": "400x8 mm", "flanges": "100x10 mm"}, box((400, 8), (100, 10))),
    ({"shape": "flat", "size": "150x15 mm"}, flat((150, 15))),
]
STABILITY = ("buckling", "ltb", "interaction", "builtup")


def checked(section, length, rules, **keys):
    written = {"name": "M", "section": section, "grade": "S235", "length": f"{length} mm", "axes": "principal"}
    found = report({"members": [written | keys]}, **rules)
    assert not found.errors, found.errors
    return Checked(found.results[0])


def worst(result, ids):
    found = [check for check in result["checks"] if check["id"].startswith(ids)]
    failed = any(check["utilisation"] is None and check["status"] == "fail" for check in found)
    return inf if failed else max((check["utilisation"] or 0.0 for check in found), default=0.0)


def moments(*values):
    return [f"{value / 1e6:.9f} kNm" for value in values]


@FEW
@given(SHAPES, RULES, st.integers(5, 20), st.sampled_from([0.05, 0.15, 0.3]), SHARES)
def test_a_cantilever_is_no_better_than_half_of_the_mirrored_strut(shape, rules, slenderness, axial, tip):
    section, depth, strength = shape
    L, N, M = depth * slenderness, f"{axial * strength} kN", 50.0 * strength * depth
    held = {"restraints": [{"along": "all", "holds": "section"}]}
    half = {"compression": N, "major": {"ends": moments(M, tip * M)}}
    load = {"at": "L/2", "load": f"{2 * M * (1 - tip) / L} N"}
    whole = {"compression": N, "major": {"ends": moments(tip * M, tip * M), "points": [load]}}
    cantilever = checked(section, L, rules, supports="cantilever", forces=[half], **held)
    strut = checked(section, 2 * L, rules, forces=[whole], **held)
    assert worst(cantilever, "buckling") == pytest.approx(worst(strut, "buckling"))
    assert worst(cantilever, STABILITY) >= 0.995 * worst(strut, STABILITY)


@FEW
@given(SHAPES, RULES, st.integers(8, 40), st.sampled_from([0, 0.05, 0.2]), SHARES, st.data())
def test_a_bare_peak_is_no_better_than_its_diagram(shape, rules, slenderness, axial, share, data):
    section, depth, strength = shape
    L, M = depth * slenderness, 40.0 * strength * depth
    loads = [{"udl": f"{8 * M / L**2} kN/m"}, {"points": [{"at": "L/2", "load": f"{4 * M / L} N"}]}]
    diagram = data.draw(st.sampled_from([{"ends": moments(M, share * M)}, *loads]))
    N = {"compression": f"{axial * strength} kN"}
    drawn = checked(section, L, rules, forces=[N | {"major": diagram}])
    bare = checked(section, L, rules, forces=[N | {"major": {"moment": moments(M)[0]}}])
    ids = ("ltb", "interaction")
    assert worst(bare, ids) >= 0.97 * worst(drawn, ids) or drawn["status"] == bare["status"] == "fail"
    assert drawn.has("torsion") <= bare.has("torsion")


@FEW
@given(SHAPES, RULES, st.integers(12, 40), st.integers(2, 4), st.sampled_from(AXES), SHARES, st.booleans())
def test_a_short_length_is_no_better_than_the_braces_that_give_it(shape, rules, slenderness, bays, axis, psi, rails):
    section, depth, strength = shape
    L, M = depth * slenderness, 20.0 * strength * depth
    keys = {"forces": [{"compression": f"{0.15 * strength} kN", axis: {"ends": moments(M, psi * M)}}]}
    placed = checked(section, L, rules, restraints=[{"every": f"L/{bays}", "holds": "section"}], **keys)
    keys |= {"restraints": [{"every": f"L/{bays}", "holds": "centre"}]} if rails else {}
    typed = checked(section, L, rules, buckling={"minor": f"L/{bays}"}, **keys)
    assert worst(typed, STABILITY) >= 0.98 * worst(placed, STABILITY) or typed["status"] == placed["status"] == "fail"


def upside_down(recipe):
    other = {"top": "bottom", "bottom": "top"}
    major = recipe.major and recipe.major._replace(
        ends=recipe.major.ends and tuple(-M for M in recipe.major.ends),
        udl=-recipe.major.udl,
        points=tuple((at, -P) for at, P in recipe.major.points),
    )
    restraints = tuple((at, other.get(holds, holds)) for at, holds in recipe.restraints)
    written = recipe._replace(major=major, level=other.get(recipe.level, "centre"), restraints=restraints).written(0.2)
    if isinstance(section := written["section"], dict):
        written["section"] = {other.get(key, key): size for key, size in section.items()}
    return Checked(report({"members": [written]}, code=recipe.code, annex=recipe.annex).results[0])


@FEW
@given(RECIPES)
def test_a_member_upside_down_with_its_loads_reversed_is_the_same(recipe):
    """A tee and an angle have no such description, and a web's details have a test of their own."""
    assume(not str(SECTIONS[recipe.section][0]).startswith(("T ", "L ")))
    recipe = recipe._replace(stiffened=False)
    upright, turned = recipe.checked(load=0.2), upside_down(recipe)
    for ids in (*STABILITY, "section"):
        assert worst(turned, ids) == pytest.approx(worst(upright, ids), rel=2e-3), ids


@FEW
@given(SHAPES, RULES, st.integers(8, 40), st.sampled_from([0, 0.1]), PLACES, SUPPORTS)
def test_a_short_line_load_is_no_better_than_its_point_load(shape, rules, slenderness, axial, at, supports):
    section, depth, strength = shape
    L, P = depth * slenderness, 200.0 * strength / slenderness
    line = {"from": f"{at * L - 1} mm", "to": f"{at * L + 1} mm", "load": f"{P / 2} kN/m"}
    spread, point = (
        checked(section, L, rules, supports=supports, forces=[{"compression": f"{axial * strength} kN", "major": load}])
        for load in ({"lines": [line]}, {"points": [{"at": f"{at * L} mm", "load": f"{P} N"}]})
    )
    for ids in (STABILITY, "section"):
        assert worst(spread, ids) >= 0.97 * worst(point, ids), ids


def critical_factor(section, L, N, ends, q, rails, terms=24):
    """A Ritz model in sines, between forks: sway, twist and bending in the plane. `q` and `rails` are on top."""
    (y0, z0), top = section.shear_centre, section.extent[0][1] - section.shear_centre[1]
    x, weights = np.polynomial.legendre.leggauss(120)
    x, weights = (x + 1) * L / 2, weights * L / 2
    k = np.arange(1, terms + 1) * np.pi / L
    value, slope = np.sin(np.outer(k, x)), k[:, None] * np.cos(np.outer(k, x))
    M = ends[0] + (ends[1] - ends[0]) * x / L + q * x * (L - x) / 2
    bend, turn, none = np.diag(k**4 * L / 2), np.diag(k**2 * L / 2), np.zeros((terms, terms))
    twist = G * section.It * turn + E * section.Iw * bend
    K = np.block([[E * section.I[1] * bend, none, none], [none, twist, none], [none, none, E * section.I[0] * bend]])
    # A fibre at a height z above the shear centre sways by v + z·φ, and the centroid is at −z0.
    coupling = (k[:, None] ** 2 * value * weights * M) @ value.T - N * z0 * turn
    polar = sum(section.I) / section.A + y0**2 + z0**2
    own = N * polar * turn - section.wagner * (slope * weights * M) @ slope.T + q * top * L / 2 * np.eye(terms)
    work = np.block([[N * turn, coupling, none], [coupling.T, own, N * y0 * turn], [none, N * y0 * turn, N * turn]])
    free = np.eye(3 * terms)
    if rails:
        at = np.sin(np.outer(np.arange(1, rails + 1) * L / (rails + 1), k))
        free = np.linalg.svd(np.hstack([at, top * at, 0 * at]))[2][rails:].T
    root = np.linalg.inv(np.linalg.cholesky(free.T @ K @ free))
    return 1 / np.linalg.eigvalsh(root @ free.T @ work @ free @ root.T)[-1]


@FEW
@example(("IPE 600", find("IPE 600")), {"code": "cm66"}, 40, 0.6, (0, 0, -1), 0)
@example(PLAIN[-4], {"code": "cm66"}, 25, 2, (-1, -1, 0), 4)
@example(PLAIN[-4], {"code": "env3"}, 120, 1, (-1, -1, 0), 4)
@given(
    st.sampled_from(PLAIN),
    RULES,
    st.sampled_from([10, 25, 60, 120]),
    st.sampled_from([0, 0.1, 0.3, 0.6, 1, 2, 10]),
    st.tuples(SHARES, SHARES, SHARES),
    st.sampled_from([0, 0, 1, 4]),
)
def test_no_member_passes_above_its_elastic_critical_load(shape, rules, slenderness, axial, shares, rails):
    """`axial` is N/Ncr over M/Mcr."""
    written, section = shape
    assume(any(shares))
    L = round(section.h) * slenderness
    M = 1e3 * section.h
    ends, q = (shares[0] * M, shares[1] * M), 8 * shares[2] * M / L**2
    bent = critical_factor(section, L, 0.0, ends, q, rails)
    assume(0 < bent < 1e5)
    N = axial * critical_factor(section, L, 1.0, (0.0, 0.0), 0.0, rails) / bent
    k = 1.01 * critical_factor(section, L, N, ends, q, rails)
    bending = {"ends": moments(*(k * end for end in ends)), "udl": f"{k * q:.9f} kN/m"}
    keys = {"forces": [{"compression": f"{k * N:.6f} N", "major": bending}]}
    if rails:
        bay = f"L/{rails + 1}"
        keys |= {"restraints": [{"every": bay, "holds": "top"}], "buckling": {"minor": bay}}
    assert checked(written, L, rules, **keys)["status"] == "fail"
