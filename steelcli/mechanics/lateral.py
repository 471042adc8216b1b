"""Lateral-torsional buckling as an eigenvalue problem.

With v the sideways movement of the shear centre and φ the twist, the member buckles at the lowest load factor α for
which, in some shape,

    ∫ (E·Iz·v''² + G·It·φ'² + E·Iw·φ''²) dx  +  α·[∫ (2·M·v''·φ + M·βy·φ'² − q·zg·φ²) dx − Σ P·zg·φ²]  =  0

A fibre at height z moves sideways by v + z·φ, which a restraint at that height holds at zero.
"""

from bisect import bisect_left
from functools import lru_cache
from math import floor, inf, log2, sqrt
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.columns import uniform_mcr
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.elements import Array, Mesh, Quadrature, quadrature, shapes_at, stiffness
from steelcli.mechanics.meshing import mesh_for
from steelcli.mechanics.plane import Plane, height_of
from steelcli.model.member import Member
from steelcli.model.section import MINOR
from steelcli.model.steel import E, G

Holds = tuple[tuple[float | None, float | None], ...]  # position over L (None: all along), height over h (None: all)

_MOST_CORNERS = 8
_UNREACHABLE = 1e5  # times the unrestrained critical moment: beyond this, only round-off buckles


class _Freedom(NamedTuple):
    """The shapes that the restraints leave: each column of `sway` and `twist` gives one its v/h and φ."""

    sway: Array
    twist: Array
    stiffnesses: Array  # of lateral bending, torsion and warping, each flattened


@lru_cache(maxsize=64)
def _freedom(mesh: Mesh, holds: Holds, ends: tuple[str, str]) -> _Freedom:
    held: list[set[float]] = [set() for _ in range(mesh.size)]  # heights, with infinity for the twist itself
    for position, height in holds:
        if position is None:
            unknowns = held
        else:
            unknowns = [held[2 * min(range(len(mesh.nodes)), key=lambda node: abs(mesh.nodes[node] - position))]]
        for heights in unknowns:
            heights.update((0.0, inf) if height is None else (height,))
    for end, unknown in zip(ends, (0, 2 * len(mesh.nodes) - 2), strict=True):
        if end != "free":
            held[unknown].update((0.0, inf))
        if end in ("lateral-fixed", "fixed"):
            held[unknown + 1].add(0.0)
        if end in ("warping-fixed", "fixed"):
            held[unknown + 1].add(inf)

    columns = []
    for unknown, heights in enumerate(held):
        if not heights:
            columns += [(unknown, 1.0, 0.0), (unknown, 0.0, 1.0)]
        elif len(heights) == 1:
            (z,) = heights
            columns.append((unknown, 1.0, 0.0) if z == inf else (unknown, -z, 1.0))
    sway, twist = np.zeros((2, mesh.size, len(columns)))
    for column, (unknown, v, phi) in enumerate(columns):
        sway[unknown, column], twist[unknown, column] = v, phi
    slopes, curvatures = stiffness(mesh)
    parts = (sway.T @ curvatures @ sway, twist.T @ slopes @ twist, twist.T @ curvatures @ twist)
    return _Freedom(sway, twist, np.reshape(parts, (3, -1)))


@lru_cache(maxsize=32)
def _integrands(mesh: Mesh, holds: Holds, ends: tuple[str, str], breaks: tuple[float, ...]) -> tuple[Quadrature, Array]:
    """The rule, and for each free shape: v''/h, φ and φ' at its points, then φ at its breaks."""
    rule, free = quadrature(mesh, breaks), _freedom(mesh, holds, ends)
    twist, twist_rate, curvature = rule.shapes
    rows = (curvature @ free.sway, twist @ free.twist, twist_rate @ free.twist, rule.at_breaks @ free.twist)
    return rule, np.concatenate(rows)


class _Basis(NamedTuple):
    """The free shapes, mixed so that their stiffness matrix is the identity."""

    mesh: Mesh
    mix: Array
    xs: tuple[float, ...]
    rule: Quadrature
    scale: Array  # takes a diagram's coefficients to a cell of unit length
    curvature: Array
    twist: Array
    twist_rate: Array
    twist_at_breaks: Array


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
        self._layer = sqrt(E * section.Iw / (G * section.It)) / L
        # A flange held all along, or a larger one, lets the member buckle in a short stretch alone.
        self._local = bool(section.wagner) or any(position is None for position, _ in self._holds)
        self._unrestrained = uniform_mcr(section, L)
        self._bases: dict[tuple[Mesh, tuple[float, ...]], _Basis] = {}

    def _mesh(self, plane: Plane) -> Mesh:
        L, moment = self._length, plane.moment
        holds = tuple(position for position, _ in self._holds if position is not None)
        sharp = [
            *holds,
            *(x for x, end in zip((0.0, 1.0), self._ends, strict=True) if end in ("warping-fixed", "fixed")),
        ]
        corners: list[float] = []
        parts = 2 if "free" in self._ends else 1
        if len(moment.xs) > 2:
            corners = [x / L for x in moment.jumps()[:_MOST_CORNERS]]
            kinks = sorted(moment.kinks(), key=lambda kink: -abs(kink[1]))[:_MOST_CORNERS]
            if self._layer < 0.05 or any(height is not None for _, height in self._holds):
                sharp += [x / L for x, _ in kinks] if plane.raised_points else []
                corners += [x / L for x, _ in kinks]
            else:
                # A lone element follows a kink well enough, unless the diagram turns steeply there.
                corners += [x / L for x, fall in kinks if abs(fall) * L > 4.5 * abs(moment.peak()[1])]
        if self._local:
            corners += [x / L for x in moment.zeros()[:_MOST_CORNERS]]
            peaks = [x / L for x, _ in moment.extremes()]
            sharp += [*peaks, *(x / L for x in moment.jumps()[:_MOST_CORNERS])]
            corners += peaks
            parts = 4
        layer = 2.0 ** floor(log2(max(self._layer, 1e-4))) if sharp and self._layer < 1 / 16 else 1.0
        corners = sorted(round(x, 9) for x in corners)
        graded = tuple(round(x, 9) for x in sharp) if layer < 1 else ()
        return mesh_for(holds, tuple(corners), graded, layer, parts, rich=len(moment.xs) > 2 + len(corners))

    def _basis(self, plane: Plane, mesh: Mesh) -> _Basis:
        key = (mesh, plane.moment.xs)
        if basis := self._bases.get(key):
            return basis
        section, L = self._section, self._length
        xs = plane.moment.xs
        if len(mesh.nodes) > 2:
            xs = tuple(sorted({*xs, *(x for node in mesh.nodes if abs((x := node * L) - _nearest(xs, x)) > 1e-8 * L)}))
        rule, rows = _integrands(mesh, self._holds, self._ends, tuple(round(x / L, 12) for x in xs))
        rigidities = (E * section.I[MINOR] * section.h**2 / L**3, G * section.It / L, E * section.Iw / L**3)
        K = np.dot(rigidities, _freedom(mesh, self._holds, self._ends).stiffnesses).reshape(rows.shape[1], -1)
        mix = np.linalg.inv(np.linalg.cholesky(K)).T
        mixed, n = rows @ mix, rule.weights.size
        scale = rule.cell_powers * (1.0, L, L**2, L**3)
        basis = _Basis(mesh, mix, xs, rule, scale, mixed[:n], mixed[n : 2 * n], mixed[2 * n : 3 * n], mixed[3 * n :])
        if len(self._bases) > 16:
            self._bases.clear()
        self._bases[key] = basis
        return basis

    def _work(self, plane: Plane, basis: _Basis) -> Array:
        """The matrix of the term in α."""
        section, L = self._section, self._length

        def weighted(diagram: Diagram) -> Array:
            at_points: Array = (basis.scale * diagram.on(basis.xs)) @ basis.rule.powers * basis.rule.weights
            return at_points.reshape(-1, 1)

        M = weighted(plane.moment)
        against_twist = M * (section.h / L) * basis.curvature
        if plane.raised_lines:
            against_twist -= weighted(plane.raised_lines) * (L / 2) * basis.twist
        half = basis.twist.T @ against_twist
        if section.wagner:
            half += basis.twist_rate.T @ (M * (section.wagner / L / 2) * basis.twist_rate)
        if plane.raised_points:
            raised = [0.0] * len(basis.xs)
            for x, amount in plane.raised_points:
                raised[bisect_left(basis.xs, x)] += amount / 2
            half -= (basis.twist_at_breaks.T * raised) @ basis.twist_at_breaks
        work: Array = half + half.T
        return work

    def _solve(self, plane: Plane, mesh: Mesh) -> float:
        lowest = float(np.linalg.eigvalsh(self._work(plane, self._basis(plane, mesh)))[0])
        Mcr = abs(plane.moment.peak()[1]) / -lowest if lowest < 0 else inf
        return Mcr if Mcr < _UNREACHABLE * self._unrestrained else inf

    def critical_moment(self, plane: Plane) -> float:
        """The critical load factor times the largest moment; infinite where nothing can buckle."""
        mesh = self._mesh(plane)
        Mcr = self._solve(plane, mesh)
        # A high value can come from a short buckle, which the mesh may not follow: raise the degrees until it settles.
        for _ in range(3 if self._local and 3 * self._unrestrained < Mcr < inf and mesh.size < 200 else 0):
            mesh = mesh._replace(degrees=tuple(degree + 3 for degree in mesh.degrees))
            coarse, Mcr = Mcr, self._solve(plane, mesh)
            if coarse < 1.002 * Mcr:
                break
        return Mcr

    def mode(self, plane: Plane, steps: int = 80) -> tuple[tuple[float, float, float], ...]:
        """x, and how far the top and the bottom move sideways, scaled to at most 1."""
        basis = self._basis(plane, self._mesh(plane))
        shape = basis.mix @ np.linalg.eigh(self._work(plane, basis))[1][:, 0]
        free, xs = _freedom(basis.mesh, self._holds, self._ends), np.linspace(0.0, 1.0, steps + 1)
        values = shapes_at(basis.mesh, xs)[0]
        v, twist = values @ free.sway @ shape * self._section.h, values @ free.twist @ shape
        sides = np.array([v + height_of(level, self._section) * twist for level in ("top", "bottom")])
        sides /= sides.flat[np.abs(sides).argmax()]
        return tuple(zip((xs * self._length).tolist(), sides[0].tolist(), sides[1].tolist(), strict=True))


def _nearest(xs: tuple[float, ...], x: float) -> float:
    index = bisect_left(xs, x)
    return min(xs[max(index - 1, 0) : index + 1], key=lambda other: abs(other - x))
