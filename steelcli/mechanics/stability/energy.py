"""The energy of a member that moves sideways by v and twists by φ. It buckles at the lowest α for which, in some shape,

    strain energy + α·(second-order work of the loads) = 0

Heights are from one straight axis, and a fibre at height z moves sideways by v + z·φ. Each flange bends along its own
line, which may slope. All is on a unit length and depth. Coefficients are problems × cells × points, or any part of
that, and each function gives the matrices of problems × elements. Each problem has products of its own, so that its
round-off does not depend on which others are solved with it.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.stability.basis import Basis
from steelcli.mechanics.stability.elements import Array

Field = Array | float


class Profile(NamedTuple):
    """The section along the member. A leading d marks a slope, and a is a flange's height above the shear centre."""

    EIz: Field
    GIt: Field
    EIw: Field  # Σ E·If·a²
    wagner: Field
    polar: Field  # the square of the polar radius of gyration
    centroid: Field
    EIa_da: Field = 0.0  # Σ E·If·a·a'
    EIda_da: Field = 0.0  # Σ E·If·a'²
    dcentroid: Field = 0.0
    shear_centre: Field = 0.0
    dshear_centre: Field = 0.0


class Corners(NamedTuple):
    """How the line of shear centres steps up, and bends up, at the start of each cell."""

    step: Array
    bend: Array


class Foundation(NamedTuple):
    """A spring at one height: all along the member, or at the bounds of its cells."""

    along: bool
    height: Field
    dheight: Field
    sideways: Field  # all along, on the slope of the movement, as a shear panel is
    rotation: Field


class Loads(NamedTuple):
    moment: Array  # problems × cells × 4: a cubic in each cell
    compression: Array | None  # likewise
    raised_lines: Array | None  # likewise: line loads times their heights above the shear centre
    raised_points: Array | None  # problems × cells × 2: point loads times their heights, at the bounds


def _acts(c: Field) -> bool:
    return bool(c if isinstance(c, float) else c.any())


def _products(basis: Basis, terms: list[tuple[Field, Array, Array]]) -> Array:
    """Σ c·a·b over the points of each element, as a symmetric matrix; a and b are rows over the coordinates."""
    cells, _, size = basis.inside.v.shape
    groups = cells if len(basis.first_cells) > 1 else 1  # a lone element's points are summed in one product
    total = np.zeros((1, groups, size, size))
    for c, a, b in terms:
        if _acts(c):
            points = cells * a.shape[-2] // groups
            left, right = (rows.reshape(-1, groups, points, size) for rows in (np.asarray(c)[..., None] * a, b))
            total = total + left.swapaxes(2, 3) @ right
    if groups > len(basis.first_cells):
        total = np.add.reduceat(total, basis.first_cells, axis=1)
    return (total + total.swapaxes(2, 3)) / 2


def _plus(rows: Array, *terms: tuple[Field, Array]) -> Array:
    """rows + Σ c·other."""
    for c, other in terms:
        if _acts(c):
            rows = rows + np.asarray(c)[..., None] * other
    return rows


def _lateral_curvature(basis: Basis, profile: Profile) -> Array:
    at = basis.inside
    return _plus(at.ddv, (profile.shear_centre, at.ddphi), (2 * profile.dshear_centre, at.dphi))


def strain(basis: Basis, profile: Profile, springs: tuple[Foundation, ...] = ()) -> Array:
    """∫ E·Iz·κ² + G·It·φ'² + Σ E·If·(a·φ'' + 2·a'·φ')² dx, with κ the lateral curvature; and the springs'."""
    at, dx, curvature = basis.inside, basis.weights, _lateral_curvature(basis, profile)
    terms: list[tuple[Field, Array, Array]] = [
        (profile.EIz * dx, curvature, curvature),
        ((profile.GIt + 4 * profile.EIda_da) * dx, at.dphi, at.dphi),
        (profile.EIw * dx, at.ddphi, at.ddphi),
        (4 * profile.EIa_da * dx, at.dphi, at.ddphi),
    ]
    for spring in springs:
        if spring.along:
            shearing = _plus(at.dv, (spring.height, at.dphi), (spring.dheight, at.phi))
            terms += [(spring.sideways * dx, shearing, shearing), (spring.rotation * dx, at.phi, at.phi)]
        else:
            twist, sway = basis.edges.phi, _plus(basis.edges.v, (spring.height, basis.edges.phi))
            terms += [(spring.sideways, sway, sway), (spring.rotation, twist, twist)]
    return _products(basis, terms)


@lru_cache(maxsize=32)
def _unit_strains(basis: Basis) -> Array:
    EIz, GIt, EIw = np.eye(3)[..., None, None]
    return strain(basis, Profile(EIz, GIt, EIw, 0.0, 0.0, 0.0))


def prismatic_strain(basis: Basis, rigidities: Array) -> Array:
    """`rigidities` are problems × (E·Iz, G·It, E·Iw), in each of which the energy is linear."""
    found: Array = np.einsum("pr,r...->p...", rigidities, _unit_strains(basis))
    return found


def work(basis: Basis, profile: Profile, loads: Loads, corners: Corners | None = None) -> Array:
    """∫ 2·M·κ·φ + M·βy·φ'² − q·zg·φ² − N·(u'² + ip²·φ'²) dx − Σ P·zg·φ², where the centroid moves sideways by u."""
    at, edge, dx = basis.inside, basis.edges, basis.weights

    def at_points(cubics: Array) -> Array:
        found: Array = (cubics[:, :, None] @ basis.powers)[:, :, 0]
        return found

    M = at_points(loads.moment)
    terms: list[tuple[Field, Array, Array]] = [
        (2 * M * dx, at.phi, _lateral_curvature(basis, profile)),
        (M * profile.wagner * dx, at.dphi, at.dphi),
    ]
    if loads.raised_lines is not None:
        terms.append((-at_points(loads.raised_lines) * dx, at.phi, at.phi))
    if loads.raised_points is not None:
        terms.append((-loads.raised_points, edge.phi, edge.phi))
    if loads.compression is not None:
        N = np.maximum(at_points(loads.compression), 0.0)  # tension gives no relief
        du = _plus(at.dv, (profile.centroid, at.dphi), (profile.dcentroid, at.phi))
        terms += [(-N * dx, du, du), (-N * profile.polar * dx, at.dphi, at.dphi)]
    if corners:
        moment, shear, phi, dphi = loads.moment[..., :1], loads.moment[..., 1:2], edge.phi[:, :1], edge.dphi[:, :1]
        terms += [(moment * corners.bend - shear * corners.step, phi, phi), (2 * moment * corners.step, phi, dphi)]
    return _products(basis, terms)
