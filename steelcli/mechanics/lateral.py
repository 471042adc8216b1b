"""A member's critical loads out of its plane."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from math import floor, inf, log2, sqrt
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.columns import euler, uniform_mcr
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.plane import Plane, height_of
from steelcli.mechanics.stability import eigen, energy
from steelcli.mechanics.stability.basis import TWIST, Basis, Hold, basis
from steelcli.mechanics.stability.elements import Array, Mesh
from steelcli.mechanics.stability.meshing import mesh_for
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import E, G

_MOST_CORNERS = 8
_AT_ONCE = 256  # problems
_ENTRIES = 1_000_000  # in the matrices of the problems that are solved together
_UNREACHABLE = 1e5  # times the unrestrained critical load: beyond this, only round-off buckles
_REFINEMENTS = 3


class Loading(NamedTuple):
    plane: Plane
    compression: Diagram | None = None


class _Problem(NamedTuple):
    """One beam under one loading, on a unit length and depth. The loading is scaled to about its critical size."""

    beam: "Beam"
    basis: Basis
    scale: float
    moment: list[float]  # as energy.Loads has them, flattened
    compression: list[float]
    raised_lines: list[float]
    raised_points: list[float]


class Beam:
    """A member's stiffness and restraints, ready for the loads of any combination."""

    def __init__(self, member: Member) -> None:
        section = self._section = member.section
        L, h = self._length, self._depth = member.length, section.h
        self._ends = member.lateral_ends
        self._holds = tuple(self._all_holds(member))
        self._held_points = tuple([round(at / L, 9) for at, _ in member.restraints if at is not None])
        fixed = [x for x, end in zip((0.0, 1.0), self._ends, strict=True) if end in ("warping-fixed", "fixed")]
        self._sharp = (*self._held_points, *fixed)
        self._flange_held = any(holds != "section" for _, holds in member.restraints)
        self._layer = sqrt(E * section.Iw / (G * section.It)) / L
        # A flange held all along, or a larger one, lets the member buckle in a short stretch alone.
        self._local = bool(section.wagner) or any(at is None for at, _ in member.restraints)
        self._unrestrained = uniform_mcr(section, L)
        y0, z0 = section.shear_centre
        self.profile = energy.Profile(
            E * section.I[MINOR] * h**2 / L**3,
            G * section.It / L,
            E * section.Iw / L**3,
            section.wagner / h,
            ((section.I[MAJOR] + section.I[MINOR]) / section.A + y0**2) / h**2,
            -z0 / h,
        )

    def _all_holds(self, member: Member) -> Iterator[Hold]:
        for at, holds in member.restraints:
            place = None if at is None else round(at / self._length, 9)
            heights = (0.0, TWIST) if holds == "section" else (round(height_of(holds, self._section) / self._depth, 9),)
            yield from (Hold(place, height) for height in heights)
        for place, end in zip((0.0, 1.0), self._ends, strict=True):
            if end != "free":
                yield from (Hold(place, 0.0), Hold(place, TWIST))
            if end in ("lateral-fixed", "fixed"):
                yield Hold(place, 0.0, slope=True)
            if end in ("warping-fixed", "fixed"):
                yield Hold(place, TWIST, slope=True)

    def _mesh(self, plane: Plane) -> Mesh:
        L, moment = self._length, plane.moment
        holds, sharp = self._held_points, list(self._sharp)
        corners: list[float] = []
        parts = 2 if "free" in self._ends else 1
        if len(moment.xs) > 2:
            corners = [x / L for x in moment.jumps()[:_MOST_CORNERS]]
            kinks = moment.kinks()
            if self._layer >= 0.05 and not self._flange_held:
                # A lone element follows a kink well enough, unless the diagram turns steeply there.
                steep = 4.5 * abs(moment.peak()[1]) / L
                kinks = [kink for kink in kinks if abs(kink[1]) > steep]
            if kinks:
                at_kinks = [x / L for x, _ in sorted(kinks, key=lambda kink: -abs(kink[1]))[:_MOST_CORNERS]]
                corners += at_kinks
                sharp += at_kinks if plane.raised_points else []
        if self._local:
            corners += [x / L for x in moment.zeros()[:_MOST_CORNERS]]
            peaks = [x / L for x, _ in moment.extremes()]
            sharp += [*peaks, *(x / L for x in moment.jumps()[:_MOST_CORNERS])]
            corners += peaks
            parts = 4
        layer = 2.0 ** floor(log2(max(self._layer, 1e-4))) if sharp and self._layer < 1 / 16 else 1.0
        corners = sorted([round(x, 9) for x in corners])
        graded = tuple(round(x, 9) for x in sharp) if layer < 1 else ()
        return mesh_for(holds, tuple(corners), graded, layer, parts, rich=len(moment.xs) > 2 + len(corners))

    def _problem(self, loading: Loading, mesh: Mesh) -> _Problem:
        (plane, compression), L, h = loading, self._length, self._depth
        xs = plane.moment.xs
        if compression:
            xs = tuple(sorted({*xs, *compression.xs}))
        if len(mesh.nodes) > 2:
            xs = tuple(sorted({*xs, *(x for node in mesh.nodes if abs((x := node * L) - _nearest(xs, x)) > 1e-8 * L)}))
        size = abs(plane.moment.peak()[1]) / self._unrestrained
        if compression:
            size += abs(compression.peak()[1]) / euler(self._section.I[MINOR], L)
        scale = 1 / size

        def cubics(diagram: Diagram | None, k: float) -> list[float]:
            found: list[float] = []
            for a, b, c, d in diagram.on(xs) if diagram else ():
                found += (k * a, k * L * b, k * L * L * c, k * L * L * L * d)
            return found

        raised = [0.0] * (2 * len(xs) - 2) if plane.raised_points else []
        for x, amount in plane.raised_points:
            raised[min(2 * bisect_left(xs, x), len(raised) - 1)] += scale * amount
        breaks = (0.0, 1.0) if len(xs) == 2 else tuple([round(x / L, 12) for x in xs])
        return _Problem(
            self,
            basis(mesh, self._holds, breaks),
            scale,
            cubics(plane.moment, scale * h / L),
            cubics(compression, scale * h * h / L),
            cubics(plane.raised_lines, scale * L),
            raised,
        )

    def critical_moment(self, plane: Plane) -> float:
        """The critical load factor times the largest moment; infinite where nothing can buckle."""
        return Beam.critical_moments([(self, plane)])[0]

    @staticmethod
    def critical_moments(loaded: "Sequence[tuple[Beam, Plane]]") -> list[float]:
        """As `critical_moment`, and far faster than one by one."""
        factors = critical_factors([(beam, Loading(plane)) for beam, plane in loaded])
        return [factor * abs(plane.moment.peak()[1]) for factor, (_, plane) in zip(factors, loaded, strict=True)]

    def critical_force(self) -> float:
        """The lowest uniform compression under which it bends sideways or twists; infinite if it cannot."""
        unbent, unit = (Diagram.straight(self._length, each, each) for each in (0.0, 1.0))
        return critical_factors([(self, Loading(Plane(unbent), unit))])[0]

    def mode(self, plane: Plane, steps: int = 80) -> tuple[tuple[float, float, float], ...]:
        """x, and how far the top and the bottom move sideways, scaled to at most 1."""
        problem = self._problem(Loading(plane), self._mesh(plane))
        free, (K, work, _) = problem.basis.freedom, _matrices([problem])
        shape = eigen.mode(free, K[0], work[0], eigen.lowest(free, K, work, [0])[0])
        xs = np.linspace(0.0, 1.0, steps + 1)
        element = free.element_at(xs)
        at = free.movement(element, xs[:, None])
        v, twist = ((rows @ shape[element]).ravel() for rows in (at.v, at.phi))
        sides = np.array([v * self._depth + height_of(level, self._section) * twist for level in ("top", "bottom")])
        sides /= sides.flat[np.abs(sides).argmax()]
        return tuple(zip((xs * self._length).tolist(), sides[0].tolist(), sides[1].tolist(), strict=True))


def _matrices(problems: Sequence[_Problem]) -> tuple[Array, Array, list[int]]:
    """For problems of one form: each beam's stiffness, each problem's work, and which stiffness is its own."""
    shapes = problems[0].basis
    beams = {beam: index for index, beam in enumerate(dict.fromkeys(problem.beam for problem in problems))}
    own = [beams[problem.beam] for problem in problems]
    profiles = np.array([beam.profile for beam in beams]).T[..., None, None]

    def stacked(lists: list[list[float]]) -> Array | None:
        return np.reshape(lists, (len(problems), len(shapes.xs), -1)) if lists[0] else None

    loads = energy.Loads(
        np.reshape([problem.moment for problem in problems], (len(problems), -1, 4)),
        stacked([problem.compression for problem in problems]),
        stacked([problem.raised_lines for problem in problems]),
        stacked([problem.raised_points for problem in problems]),
    )
    K = energy.strain(shapes, energy.Profile(*profiles))
    work = energy.work(shapes, energy.Profile(*profiles[:, own]), loads)
    return K, np.broadcast_to(work, (len(problems), *K.shape[1:])), own


def _lowest(problems: Sequence[_Problem]) -> list[float]:
    """Their scaled factors. Problems of one form are solved together, whichever members they belong to."""
    forms: dict[tuple[int, bool, bool, bool], list[int]] = {}
    for index, each in enumerate(problems):
        form = id(each.basis), not each.compression, not each.raised_lines, not each.raised_points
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
    meshes = {index: beam._mesh(loading.plane) for index, (beam, loading) in enumerate(loaded)}
    for _ in range(1 + _REFINEMENTS):
        problems = {index: loaded[index][0]._problem(loaded[index][1], mesh) for index, mesh in meshes.items()}
        unsettled = {}
        for (index, problem), factor in zip(problems.items(), _lowest(list(problems.values())), strict=True):
            coarse, found[index] = found[index], factor * problem.scale
            if problem.beam._local and 3 < factor < inf and coarse > 1.002 * found[index]:
                unsettled[index] = meshes[index].refined()
        meshes = unsettled
    return found


def critical_factors(loaded: Sequence[tuple[Beam, Loading]]) -> list[float]:
    """By how much each loading must be multiplied for its beam to buckle; infinite where nothing can."""
    return [
        factor for start in range(0, len(loaded), _AT_ONCE) for factor in _settled(loaded[start : start + _AT_ONCE])
    ]


def _nearest(xs: tuple[float, ...], x: float) -> float:
    index = bisect_left(xs, x)
    return min(xs[max(index - 1, 0) : index + 1], key=lambda other: abs(other - x))
