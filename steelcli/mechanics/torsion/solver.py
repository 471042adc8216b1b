"""E·Iw·φ'''' − G·It·φ'' = t, to first order, on the elements, holds and springs of the stability model."""

from collections.abc import Iterable
from itertools import pairwise
from math import ceil, sqrt
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.stability import eigen, energy
from steelcli.mechanics.stability.basis import TWIST, Basis, Hold, basis
from steelcli.mechanics.stability.beam import Beam
from steelcli.mechanics.stability.elements import Array, Mesh
from steelcli.mechanics.stability.meshing import CLOSEST
from steelcli.model.loading import Torques
from steelcli.model.member import Member
from steelcli.model.section import MINOR, Section
from steelcli.model.steel import E, G

_DEGREE = 9
_GRADING = (2.5, 9.0)  # times a length over which a disturbance dies out: where nodes go, either side of it
_MOST_KEPT = 64  # meshes of one member: each of a table's combinations may have its own
_ROUND_OFF = 1e-9  # of Tt·L: the bimoment of a steady torque
_PIECES = 4  # cubics that stand for each element's polynomial
_SHARES = np.linspace(0.0, 1.0, 3 * _PIECES + 1)
_OF_PIECE = 3 * np.arange(_PIECES)[:, None] + np.arange(4)
_TO_CUBIC = np.linalg.inv(np.vander(np.linspace(0.0, 1.0, 4), increasing=True)).T
# From the values of a polynomial at those shares, its slopes there.
_POWERS = np.vander(2 * _SHARES - 1, _DEGREE - 1, increasing=True)
_TO_SLOPES = (2 * _POWERS[:, :-1] * np.arange(1, _DEGREE - 1) @ np.linalg.pinv(_POWERS)[1:]).T


class Twist(NamedTuple):
    """Along the member."""

    phi: Diagram
    Tt: Diagram  # St Venant's torque
    Tw: Diagram  # the warping torque
    B: Diagram
    Mz: Diagram  # from restraints that hold one level alone, so that it bends sideways as it twists


def warps(section: Section) -> bool:
    """Whether two flanges resist twist by bending. The warping of every other shape is neglected."""
    return section.shape in ("I", "channel")


class Solver:
    """One prismatic member. If `determinate`, the torques that it is given include its reactions."""

    def __init__(self, member: Member, determinate: bool = False) -> None:
        self._member = member = member._replace(restraints=(), springs=()) if determinate else member
        self._beam = beam = Beam(member)
        self._holds = beam.holds
        if determinate:
            self._holds = (Hold(None, 0.0), Hold(0.0, TWIST), *(each for each in beam.holds if each.slope))
        # The rate of twist is continuous on these elements: without warping, it turns within the shortest of them.
        least = beam.prismatic.GIt * CLOSEST**2
        self._EIw = float(max(beam.prismatic.EIw, least) if warps(member.section) else least)
        self._profile = beam.prismatic._replace(EIw=self._EIw)
        self._stiffness: dict[frozenset[float], tuple[Basis, Array]] = {}

    def _layers(self) -> set[float]:
        """The lengths over which a disturbance dies out, as shares of the member's."""
        member, EIw = self._member, self._EIw
        L, EIz, GIt = member.length, float(self._profile.EIz), float(self._profile.GIt)
        found = {sqrt(EIw / GIt)}
        if member.springs or any(holds != "section" for _, holds in member.restraints):
            found.add(sqrt((EIw + EIz / 4) / GIt))
        for spring in (each for each in member.springs if each.at is None):
            if spring.rotation:
                found.add(max(sqrt(GIt / (spring.rotation * L)), (EIw / (spring.rotation * L)) ** 0.25) / 2)
            if spring.sideways:
                found.add(sqrt(E * member.section.I[MINOR] / spring.sideways) / L / 2)
        return {max(layer, CLOSEST) for layer in found}

    def _mesh(self, loaded: Iterable[float]) -> Mesh:
        member, L = self._member, self._member.length
        places = [*(each.at for each in member.restraints), *(each.at for each in member.springs)]
        held = [at / L for at in places if at is not None]
        corners = [0.0, 1.0]
        for x in (*held, *sorted(loaded)):
            if all(abs(x - other) >= CLOSEST for other in corners):
                corners.append(x)
        widths = sorted(layer * times for layer in self._layers() for times in _GRADING)
        widths = [width for before, width in pairwise((0.0, *widths)) if width > 1.2 * before]
        nodes = set(corners)
        for start, end in pairwise(sorted(corners)):
            near = [width for width in widths if width < 0.4 * (end - start)]
            nodes.update(x for width in near for x in (start + width, end - width))
            first, last = start + max(near, default=0.0), end - max(near, default=0.0)
            parts = ceil(2 * (last - first) * L / member.longest_bay)
            nodes.update(first + (last - first) * step / parts for step in range(1, parts))
        return Mesh(tuple(sorted(nodes)), (_DEGREE,) * (len(nodes) - 1))

    def _ready(self, torques: Torques) -> tuple[Basis, Array]:
        places = [*(x for line in torques.lines for x in line[:2]), *(x for x, _ in torques.points)]
        loaded = frozenset(x / self._member.length for x in places)
        if loaded not in self._stiffness:
            if len(self._stiffness) == _MOST_KEPT:
                self._stiffness.clear()
            mesh = self._mesh(loaded)
            shapes = basis(mesh, self._holds, mesh.nodes)
            self._stiffness[loaded] = shapes, energy.strain(shapes, self._profile, self._beam.foundations(shapes))[0]
        return self._stiffness[loaded]

    def _loads(self, shapes: Basis, torques: Torques) -> Array:
        """The work of the torques on each coordinate: elements × coordinates."""
        L, free = self._member.length, shapes.freedom
        nodes, t = np.array(free.mesh.nodes), np.zeros_like(shapes.xs)
        points = list(torques.points)
        for start, end, a, b in torques.lines:
            first, last = (int(np.abs(nodes - x / L).argmin()) for x in (start, end))
            if first == last:
                points.append(((start + end) / 2, (a + b) / 2 * (end - start)))
            else:
                covered = nodes[last] - nodes[first]
                along = (shapes.xs[first:last] - nodes[first]) / covered
                t[first:last] += (a + (b - a) * along) * (end - start) / covered
        loads: Array = np.einsum("ep,epc->ec", t * shapes.weights, shapes.inside.phi)
        for x, torque in points:
            nearest = np.abs(shapes.bounds - x / L).argmin()
            loads[nearest // 2] += torque * shapes.edges.phi[nearest // 2, nearest % 2]
        return loads

    def twist(self, torques: Torques) -> Twist:
        section, L = self._member.section, self._member.length
        shapes, K = self._ready(torques)
        moved = eigen.solve(shapes.freedom, K, self._loads(shapes, torques)[..., None])
        lengths = np.diff(shapes.bounds)
        xs = shapes.bounds[:, :1] + lengths * _SHARES
        at = shapes.freedom.movement(np.arange(len(xs)), xs)
        phi, rate, curvature, sideways = ((rows @ moved)[..., 0] for rows in (at.phi, at.dphi, at.ddphi, at.ddv))
        B = -self._EIw * L * curvature
        Tt, Tw = G * section.It * rate / L, B @ _TO_SLOPES / (lengths * L)
        if not warps(section) or np.abs(B).max() < _ROUND_OFF * L * np.abs(Tt).max():
            Tt, Tw, B = Tt + Tw, 0 * Tw, 0 * B
        Mz = E * section.I[MINOR] * section.h * sideways / L**2
        breaks = (*(L * xs[:, :-1:3]).ravel().tolist(), L)

        def diagram(values: Array) -> Diagram:
            cubics = values[:, _OF_PIECE] @ _TO_CUBIC / (L * lengths / _PIECES)[..., None] ** np.arange(4)
            return Diagram(breaks, [(a, b, c, d) for a, b, c, d in cubics.reshape(-1, 4).tolist()])

        return Twist(*map(diagram, (phi, Tt, Tw, B, Mz)))
