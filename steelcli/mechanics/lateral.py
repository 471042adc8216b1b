"""Lateral-torsional buckling as an eigenvalue problem.

With v the sideways movement of the shear centre and φ the twist, the member buckles at the lowest load factor α for
which, in some shape,

    ∫ (E·Iz·v''² + G·It·φ'² + E·Iw·φ''²) dx  +  α·[∫ (2·M·v''·φ + M·βy·φ'² − q·zg·φ²) dx − Σ P·zg·φ²]  =  0

A fibre at height z moves sideways by v + z·φ, which a restraint at that height holds at zero.
"""

from bisect import bisect_left
from collections.abc import Sequence
from math import floor, inf, log2, sqrt
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.columns import uniform_mcr
from steelcli.mechanics.elements import Array, Mesh, shapes_at
from steelcli.mechanics.freedom import Holds, Integrands, integrands
from steelcli.mechanics.meshing import mesh_for
from steelcli.mechanics.plane import Plane, height_of
from steelcli.model.member import Member
from steelcli.model.section import MINOR
from steelcli.model.steel import E, G

_MOST_CORNERS = 8
_AT_ONCE = 256
_LARGE = 10_000  # points times shapes: a larger problem is solved alone, to bound the memory
_UNREACHABLE = 1e5  # times the unrestrained critical moment: beyond this, only round-off buckles


class _Problem(NamedTuple):
    """One beam under one combination, on a unit length."""

    shapes: Integrands
    rigidities: tuple[float, float, float]
    coefficients: list[float]  # cell by cell: of the moment, then of any line load times its height
    wagner: float
    raised: list[float]  # any point loads times their heights, at the cells' bounds


class Beam:
    """A member's stiffness and restraints, ready for the loads of any combination."""

    def __init__(self, member: Member) -> None:
        section = self._section = member.section
        L = self._length = member.length
        self._ends = member.lateral_ends
        self._holds: Holds = tuple(
            (
                None if at is None else round(at / L, 9),
                None if holds == "section" else round(height_of(holds, section) / section.h, 9),
            )
            for at, holds in member.restraints
        )
        self._held_points = tuple([position for position, _ in self._holds if position is not None])
        fixed = [x for x, end in zip((0.0, 1.0), self._ends, strict=True) if end in ("warping-fixed", "fixed")]
        self._sharp = (*self._held_points, *fixed)
        self._flange_held = any(height is not None for _, height in self._holds)
        self._layer = sqrt(E * section.Iw / (G * section.It)) / L
        # A flange held all along, or a larger one, lets the member buckle in a short stretch alone.
        self._local = bool(section.wagner) or any(position is None for position, _ in self._holds)
        self._unrestrained = uniform_mcr(section, L)
        self._rigidities = (E * section.I[MINOR] * section.h**2 / L**3, G * section.It / L, E * section.Iw / L**3)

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

    def _problem(self, plane: Plane, mesh: Mesh) -> _Problem:
        L, h, xs = self._length, self._section.h, plane.moment.xs
        if len(mesh.nodes) > 2:
            xs = tuple(sorted({*xs, *(x for node in mesh.nodes if abs((x := node * L) - _nearest(xs, x)) > 1e-8 * L)}))
        coefficients: list[float] = []
        for diagram, k in ((plane.moment, h / L), (plane.raised_lines, -L / 2)):
            for a, b, c, d in diagram.on(xs) if diagram else ():
                coefficients += (k * a, k * L * b, k * L * L * c, k * L * L * L * d)
        raised = [0.0] * len(xs) if plane.raised_points else []
        for x, amount in plane.raised_points:
            raised[bisect_left(xs, x)] += amount / 2
        breaks = (0.0, 1.0) if len(xs) == 2 else tuple([round(x / L, 12) for x in xs])
        shapes = integrands(mesh, self._holds, self._ends, breaks)
        return _Problem(shapes, self._rigidities, coefficients, self._section.wagner / h / 2, raised)

    def _moment(self, plane: Plane, lowest: float) -> float:
        Mcr = abs(plane.moment.peak()[1]) / -lowest if lowest < 0 else inf
        return Mcr if Mcr < _UNREACHABLE * self._unrestrained else inf

    def _settled(self, plane: Plane, mesh: Mesh, lowest: float) -> float:
        """A high value can be a short buckle, which the mesh may not follow: raise the degrees until it settles."""
        Mcr = self._moment(plane, lowest)
        for _ in range(3 if self._local and 3 * self._unrestrained < Mcr < inf and mesh.size < 200 else 0):
            mesh = mesh._replace(degrees=tuple(degree + 3 for degree in mesh.degrees))
            coarse, Mcr = Mcr, self._moment(plane, _lowest([self._problem(plane, mesh)])[0])
            if coarse < 1.002 * Mcr:
                break
        return Mcr

    def critical_moment(self, plane: Plane) -> float:
        """The critical load factor times the largest moment; infinite where nothing can buckle."""
        return Beam.critical_moments([(self, plane)])[0]

    @staticmethod
    def critical_moments(loaded: "Sequence[tuple[Beam, Plane]]") -> list[float]:
        """Problems of one form are solved in one call, whichever members they belong to."""
        found: list[float] = []
        for start in range(0, len(loaded), _AT_ONCE):
            some = [(beam, plane, beam._mesh(plane)) for beam, plane in loaded[start : start + _AT_ONCE]]
            groups: dict[tuple[int, int, int], dict[int, _Problem]] = {}
            lowest = [0.0] * len(some)
            for index, (beam, plane, mesh) in enumerate(some):
                problem = beam._problem(plane, mesh)
                if problem.shapes.twist.size > _LARGE:
                    (lowest[index],) = _lowest([problem])
                else:
                    form = id(problem.shapes), len(problem.coefficients), len(problem.raised)
                    groups.setdefault(form, {})[index] = problem
            for group in groups.values():
                for index, value in zip(group, _lowest(list(group.values())), strict=True):
                    lowest[index] = value
            found += [
                beam._settled(plane, mesh, value) for (beam, plane, mesh), value in zip(some, lowest, strict=True)
            ]
        return found

    def mode(self, plane: Plane, steps: int = 80) -> tuple[tuple[float, float, float], ...]:
        """x, and how far the top and the bottom move sideways, scaled to at most 1."""
        mesh = self._mesh(plane)
        problem = self._problem(plane, mesh)
        (work,), (whitening,) = _work([problem])
        free, vector = problem.shapes.freedom, np.linalg.eigh(work)[1][:, 0]
        shape = whitening * vector if free.diagonal else whitening @ vector
        xs = np.linspace(0.0, 1.0, steps + 1)
        values = shapes_at(mesh, xs)[0]
        v, twist = values @ free.sway @ shape * self._section.h, values @ free.twist @ shape
        sides = np.array([v + height_of(level, self._section) * twist for level in ("top", "bottom")])
        sides /= sides.flat[np.abs(sides).argmax()]
        return tuple(zip((xs * self._length).tolist(), sides[0].tolist(), sides[1].tolist(), strict=True))


def _work(problems: Sequence[_Problem]) -> tuple[Array, Array]:
    """For problems of one form: the matrices of the term in α, in shapes of unit stiffness; and those shapes."""
    shapes, rigidities, coefficients, wagner, raised = zip(*problems, strict=True)
    free, rule, curvature, twist, twist_rate, twist_at_breaks = shapes[0]
    by_cell = np.reshape(coefficients, (len(problems), -1, *rule.cell_powers.shape))
    weighted = (by_cell * rule.cell_powers @ rule.powers * rule.weights).reshape(*by_cell.shape[:2], 1, -1)
    half = twist.T * weighted[:, 0] @ curvature
    if weighted.shape[1] > 1:
        half += twist.T * weighted[:, 1] @ twist
    if any(wagner):
        half += twist_rate.T * weighted[:, 0] * np.reshape(wagner, (-1, 1, 1)) @ twist_rate
    if raised[0]:
        half -= twist_at_breaks.T * np.array(raised)[:, None] @ twist_at_breaks
    work, whitening = half + half.swapaxes(1, 2), free.whitening(np.array(rigidities))
    if free.diagonal:
        return work * whitening[:, None] * whitening[:, :, None], whitening
    return whitening.swapaxes(1, 2) @ work @ whitening, whitening


def _lowest(problems: Sequence[_Problem]) -> list[float]:
    eigenvalues: list[float] = np.linalg.eigvalsh(_work(problems)[0])[:, 0].tolist()
    return eigenvalues


def _nearest(xs: tuple[float, ...], x: float) -> float:
    index = bisect_left(xs, x)
    return min(xs[max(index - 1, 0) : index + 1], key=lambda other: abs(other - x))
