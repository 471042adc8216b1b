"""A member's critical loads, each one use of the stability model."""

from bisect import bisect_left
from collections.abc import Sequence
from math import inf
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.diagram import Diagram, common_breaks
from steelcli.mechanics.plane import Plane
from steelcli.mechanics.stability import eigen, energy, varying
from steelcli.mechanics.stability.basis import TWIST, Basis, Freedom, Hold, basis
from steelcli.mechanics.stability.beam import Beam as Beam
from steelcli.mechanics.stability.elements import Array, Mesh
from steelcli.model.member import Ltb, Member, Restraint
from steelcli.model.section import MAJOR

_AT_ONCE = 256  # problems
_ENTRIES = 1_000_000  # in the matrices of the problems that are solved together
_UNREACHABLE = 1e5  # times the unrestrained critical load: beyond this, only round-off buckles
_REFINEMENTS = 3


class Loading(NamedTuple):
    plane: Plane
    compression: Diagram | None = None


class _Problem(NamedTuple):
    """One beam under one loading, on a unit length and depth. The loading is scaled to about its critical size."""

    beam: Beam
    basis: Basis
    scale: float
    moment: list[float]  # as energy.Loads has them, flattened
    compression: list[float]
    raised_lines: list[float]
    raised_points: list[float]


def _cubics(diagram: Diagram | None, xs: tuple[float, ...], L: float, k: float) -> list[float]:
    """Times k, on a unit length."""
    found: list[float] = []
    for a, b, c, d in diagram.on(xs) if diagram else ():
        found += (k * a, k * L * b, k * L * L * c, k * L * L * L * d)
    return found


def _problem(beam: Beam, loading: Loading, mesh: Mesh) -> _Problem:
    (plane, compression), L, h = loading, beam.length, beam.depth
    moment, xs = plane.moment, plane.moment.xs
    if compression:
        xs = tuple(sorted({*xs, *compression.xs}))
    if len(mesh.nodes) > 2:
        xs = _with_nodes(xs, mesh, L)
    size = abs(moment.peak()[1]) / beam.usual_moment
    if compression:
        size += abs(compression.peak()[1]) / beam.usual_force
    scale = 1 / (size or 1.0)
    raised = [0.0] * (2 * len(xs) - 2) if plane.raised_points else []
    for x, amount in plane.raised_points:
        raised[min(2 * bisect_left(xs, x), len(raised) - 1)] += scale * amount
    breaks = (0.0, 1.0) if len(xs) == 2 else tuple([round(x / L, 12) for x in xs])
    return _Problem(
        beam,
        basis(mesh, beam.holds, breaks),
        scale,
        _cubics(moment, xs, L, scale * h / L),
        _cubics(compression, xs, L, scale * h * h / L),
        _cubics(plane.raised_lines, xs, L, scale * L),
        raised,
    )


def _matrices(problems: Sequence[_Problem]) -> tuple[Array, Array, list[int]]:
    """For problems of one form: each beam's stiffness, each problem's work, and which stiffness is its own."""
    shapes = problems[0].basis
    beams = {beam: index for index, beam in enumerate(dict.fromkeys(problem.beam for problem in problems))}
    own = [beams[problem.beam] for problem in problems]

    def stacked(lists: list[list[float]]) -> Array | None:
        return np.array(lists).reshape(len(problems), len(shapes.xs), -1) if lists[0] else None

    loads = energy.Loads(
        np.array([problem.moment for problem in problems]).reshape(len(problems), -1, 4),
        stacked([problem.compression for problem in problems]),
        stacked([problem.raised_lines for problem in problems]),
        stacked([problem.raised_points for problem in problems]),
    )
    if (beam := problems[0].beam).plain:
        profiles = np.array([[*each.prismatic] for each in beams]).T[..., None, None]
        K = energy.prismatic_strain(shapes, profiles[:3, :, 0, 0].T)
        work = energy.work(shapes, energy.Profile(*profiles[:, own]), loads)
    else:
        profile, variation = beam.profile(shapes), beam.member.variation
        K = energy.strain(shapes, profile, beam.foundations(shapes))
        corners = varying.corners(variation, shapes, beam.length, beam.depth) if variation else None
        work = energy.work(shapes, profile, loads, corners)
    return K, np.broadcast_to(work, (len(problems), *K.shape[1:])), own


def unit_matrices(beam: Beam, planes: Sequence[Plane | None]) -> tuple[Freedom, Array, Array]:
    """On one mesh: the beam's stiffness, the work of each of some loads, and last that of a unit compression."""
    unbent = Diagram.straight(beam.length, 0.0, 0.0)
    xs = common_breaks([unbent, *(plane.moment for plane in planes if plane)])
    alike = [
        Plane(
            Diagram(xs, plane.moment.on(xs)),
            raised_lines=plane.raised_lines or unbent,
            raised_points=(*plane.raised_points, (0.0, 0.0)),
        )
        for plane in (each or Plane(unbent) for each in (*planes, None))
    ]
    mesh = beam.mesh(alike[0])
    loadings = [Loading(plane, unbent) for plane in alike[:-1]]
    loadings.append(Loading(alike[-1], Diagram.straight(beam.length, 1.0, 1.0)))
    problems = [_problem(beam, loading, mesh) for loading in loadings]
    K, work, _ = _matrices(problems)
    return problems[0].basis.freedom, K[0], work / np.array([each.scale for each in problems])[:, None, None, None]


def _lowest(problems: Sequence[_Problem]) -> list[float]:
    """Their scaled factors. Problems of one form are solved together, whichever members they belong to."""
    forms: dict[tuple[object, ...], list[int]] = {}
    for index, each in enumerate(problems):
        has = not each.compression, not each.raised_lines, not each.raised_points
        form = each.basis, each.beam.plain or each.beam, has
        forms.setdefault(form, []).append(index)
    found = [inf] * len(problems)
    for indices in forms.values():
        shapes = problems[indices[0]].basis
        step = max(1, _ENTRIES // (len(shapes.xs) * len(shapes.freedom.function) ** 2))
        for some in (indices[start : start + step] for start in range(0, len(indices), step)):
            factors = eigen.lowest(shapes.freedom, *_matrices([problems[index] for index in some]))
            for index, factor in zip(some, factors, strict=True):
                found[index] = factor if factor < _UNREACHABLE else inf
    return found


def _settled(loaded: Sequence[tuple[Beam, Loading]]) -> list[float]:
    """A high factor can be a short buckle, which the mesh may not follow: the degrees are raised until it settles."""
    found = [inf] * len(loaded)
    meshes = {index: beam.mesh(loading.plane) for index, (beam, loading) in enumerate(loaded)}
    for _ in range(1 + _REFINEMENTS):
        problems = {index: _problem(*loaded[index], mesh) for index, mesh in meshes.items()}
        unsettled = {}
        for (index, problem), factor in zip(problems.items(), _lowest(list(problems.values())), strict=True):
            coarse, found[index] = found[index], factor * problem.scale
            if problem.beam.local and 3 < factor < inf and coarse > 1.002 * found[index]:
                unsettled[index] = meshes[index].refined()
        meshes = unsettled
    return found


def critical_factors(loaded: Sequence[tuple[Beam, Loading]]) -> list[float]:
    """By how much each loading must be multiplied for its beam to buckle; infinite where nothing can."""
    return [
        factor for start in range(0, len(loaded), _AT_ONCE) for factor in _settled(loaded[start : start + _AT_ONCE])
    ]


def critical_moments(loaded: Sequence[tuple[Beam, Plane]]) -> list[float]:
    """Each critical factor times the largest moment. Many at once are far faster than one by one."""
    factors = critical_factors([(beam, Loading(plane)) for beam, plane in loaded])
    return [factor * abs(plane.moment.peak()[1]) for factor, (_, plane) in zip(factors, loaded, strict=True)]


def critical_moment(beam: Beam, plane: Plane) -> float:
    return critical_moments([(beam, plane)])[0]


def critical_force(beam: Beam) -> float:
    """The lowest uniform compression under which it bends sideways or twists; infinite if it cannot."""
    unbent, unit = (Diagram.straight(beam.length, each, each) for each in (0.0, 1.0))
    return critical_factors([(beam, Loading(Plane(unbent), unit))])[0]


def bending_force(member: Member) -> float:
    """The critical force if it could not twist."""
    return critical_force(Beam(member, (Hold(None, TWIST),)))


def twisting_force(member: Member) -> float:
    """The critical force if its shear centre could not move."""
    return critical_force(Beam(member, (Hold(None, 0.0),)))


def in_plane_force(member: Member, ends: tuple[str, str], braces: Sequence[float] = ()) -> float:
    """The critical force about the major axis, with these ends, and pins at its other supports and at `braces`.

    A `guided` end sways without turning.
    """
    pins = (*braces, *(support.at for support in member.supports_in(MAJOR)))
    inner = tuple(Restraint(at, "section") for at in pins if 0 < at < member.length)
    first, last = ("free" if end == "guided" else end for end in ends)
    guides = (Hold(at, 0.0, slope=True) for at, end in zip((0.0, 1.0), ends, strict=True) if end == "guided")
    bare = member._replace(restraints=inner, springs=(), ltb=Ltb(ends=(first, last)))
    return critical_force(Beam(bare, (Hold(None, TWIST), *guides), MAJOR))


def mode(beam: Beam, loading: Loading, steps: int = 80) -> tuple[tuple[float, float, float], ...]:
    """x, and how far the top and the bottom move sideways, scaled to at most 1."""
    problem = _problem(beam, loading, beam.mesh(loading.plane))
    free, (K, work, _) = problem.basis.freedom, _matrices([problem])
    factor = eigen.lowest(free, K, work, [0])[0]
    if factor == inf:
        return ()
    shape, xs = eigen.mode(free, K[0], work[0], factor), np.linspace(0.0, 1.0, steps + 1)
    element, places = free.element_at(xs), (xs * beam.length).tolist()
    at = free.movement(element, xs[:, None])
    v, twist = ((rows @ shape[element]).ravel() for rows in (at.v, at.phi))
    sides = v + np.array([[beam.height(level, x) for x in places] for level in ("top", "bottom")]) * twist
    sides /= sides.flat[np.abs(sides).argmax()]
    return tuple(zip(places, sides[0].tolist(), sides[1].tolist(), strict=True))


def _nearest(xs: tuple[float, ...], x: float) -> float:
    index = bisect_left(xs, x)
    return min(xs[max(index - 1, 0) : index + 1], key=lambda other: abs(other - x))


def _with_nodes(xs: tuple[float, ...], mesh: Mesh, L: float) -> tuple[float, ...]:
    return tuple(sorted({*xs, *(x for node in mesh.nodes if abs((x := node * L) - _nearest(xs, x)) > 1e-8 * L)}))
