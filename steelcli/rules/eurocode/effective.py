"""Effective cross-sections: what local buckling and shear lag leave of a section."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from steelcli.model.member import Longitudinal
from steelcli.model.section import MAJOR, MINOR, Pair, Plate, Point, Section
from steelcli.rules.eurocode import classes
from steelcli.rules.plates.edition import Edition
from steelcli.rules.plates.stiffened import Sheet, analyse
from steelcli.rules.plates.widths import (
    internal_buckling_factor,
    internal_width,
    outstand_buckling_factor,
    plate_slenderness,
)
from steelcli.rules.walls import levels


class Stiffening(NamedTuple):
    """A web's longitudinal stiffeners, and the length of its longest panel."""

    bars: tuple[Longitudinal, ...]
    a: float


class Loss(NamedTuple):
    """An ineffective strip of a plate."""

    area: float
    start: Point
    end: Point
    plate: str = ""
    working: tuple[tuple[str, float], ...] = ()

    def level(self, axis: int) -> float:
        return (self.start[1 - axis] + self.end[1 - axis]) / 2

    def inertia(self, axis: int) -> float:
        return self.area * (self.level(axis) ** 2 + (self.start[1 - axis] - self.end[1 - axis]) ** 2 / 12)


Strips = list[tuple[float, float, float]]  # start, width, and the share of the thickness that is lost there


def _outstand(
    section: Section, plate: Plate, psi: float, tip_most: bool, fy: float, edition: Edition
) -> tuple[Strips, dict[str, float]]:
    """Measured from its tip."""
    c = classes.width(section, plate, edition)
    k_sigma = outstand_buckling_factor(psi, tip_most)
    slenderness = plate_slenderness(c / plate.t, k_sigma, fy)
    rho, compressed = edition.reduction(slenderness, psi, True), c if psi >= 0 else c / (1 - psi)
    strip = (0.0 if tip_most else c - compressed, (1 - rho) * compressed, 1.0)
    return [strip] * (rho < 1), {"k_sigma": k_sigma, "lambda_p": slenderness, "rho": rho}


def _internal(
    section: Section,
    plate: Plate,
    psi: float,
    tip_most: bool,
    fy: float,
    edition: Edition,
    stiffening: Stiffening | None,
) -> tuple[Strips, dict[str, float]]:
    """Measured from its more compressed edge."""
    width, k_sigma = internal_width(plate.c, plate.t, psi, fy, edition.reduction), internal_buckling_factor(psi)
    if not width.lost:
        return [], {}
    if stiffening and plate.name == "web":
        offset = (section.hw - plate.c) / 2
        depths = ((s - offset, bar) for s, bar in stiffening.bars if offset < s < offset + plate.c)
        bars = sorted((plate.c - s if tip_most else s, bar) for s, bar in depths)
        stiffened = analyse(Sheet(plate.c, plate.t, stiffening.a, psi, tuple(bars)), fy, edition)
        # A stiffener cannot weaken a web, though the column model of a slight one says so.
        # Nor is one in tension counted on alone, as nothing would check that it is stiff enough.
        if stiffened.stiffener_area and sum(lost * share for _, lost, share in stiffened.losses) < width.lost:
            return stiffened.losses, stiffened.values
    working = {"k_sigma": k_sigma, "lambda_p": plate_slenderness(plate.c / plate.t, k_sigma, fy), "rho": width.rho}
    return [(width.first, width.lost, 1.0)], working


def _losses(
    section: Section, plate: Plate, stresses: Pair, fy: float, edition: Edition, stiffening: Stiffening | None
) -> list[Loss]:
    """`stresses` are those at the plate's root and tip, compression positive."""
    high, tip_most = max(stresses), stresses[1] >= stresses[0]
    if high <= 1e-6:
        return []
    psi = min(stresses) / high
    if plate.outstand:
        strips, values = _outstand(section, plate, psi, tip_most, fy, edition)
    else:
        strips, values = _internal(section, plate, psi, tip_most, fy, edition, stiffening)
    (y0, z0), (y1, z1) = (plate.tip, plate.root) if tip_most or plate.outstand else (plate.root, plate.tip)
    working = (("psi", psi), *values.items())

    def at(s: float) -> Point:
        return y0 + (y1 - y0) * s / plate.c, z0 + (z1 - z0) * s / plate.c

    return [Loss(width * plate.t * share, at(s), at(s + width), plate.name, working) for s, width, share in strips]


def _centroid(section: Section, losses: Sequence[Loss], axis: int) -> float:
    return -sum(loss.area * loss.level(axis) for loss in losses) / (section.A - sum(loss.area for loss in losses))


def compression_losses(section: Section, fy: float, edition: Edition, stiffening: Stiffening | None) -> list[Loss]:
    if classes.worst(classes.in_compression(section, fy, edition)) < 4:
        return []
    return [loss for plate in section.plates for loss in _losses(section, plate, (1.0, 1.0), fy, edition, stiffening)]


@lru_cache(maxsize=4096)
def in_compression(section: Section, fy: float, edition: Edition, stiffening: Stiffening | None) -> tuple[float, Pair]:
    """Aeff, and how far its centroid moves across each axis."""
    losses = compression_losses(section, fy, edition, stiffening)
    major, minor = (abs(_centroid(section, losses, axis)) for axis in (MAJOR, MINOR))
    return section.A - sum(loss.area for loss in losses), (major * (major > 1e-6), minor * (minor > 1e-6))


def _lag_losses(section: Section, buckled: Sequence[Loss], lag: float) -> Iterator[Loss]:
    for flange in section.flanges:
        gone = sum(loss.area for loss in buckled if abs(loss.level(MAJOR) - flange.z) < 1e-6)
        yield Loss((1 - lag) * (flange.b * flange.t - gone), (0.0, flange.z), (0.0, flange.z))


def bending_losses(
    section: Section, fy: float, edition: Edition, axis: int, sign: int, lag: float, stiffening: Stiffening | None
) -> list[Loss]:
    """In one pass: the flanges first, then the plates across the neutral axis."""
    slender = classes.worst(classes.in_bending(section, fy, edition, axis, sign)) == 4
    plates = [(plate, levels(plate, axis, sign)) for plate in section.plates if slender]
    losses: list[Loss] = []
    for plate, (root, tip) in plates:
        if abs(root - tip) < 1e-6:
            losses += _losses(section, plate, (root, tip), fy, edition, stiffening)
    if lag < 1:
        losses += list(_lag_losses(section, losses, lag))
    neutral = sign * _centroid(section, losses, axis)
    for plate, (root, tip) in plates:
        if abs(root - tip) >= 1e-6:
            losses += _losses(section, plate, (root - neutral, tip - neutral), fy, edition, stiffening)
    return losses


@lru_cache(maxsize=4096)
def modulus(
    section: Section, fy: float, edition: Edition, axis: int, sign: int, lag: float, stiffening: Stiffening | None
) -> float:
    """Weff at the extreme fibre."""
    losses = bending_losses(section, fy, edition, axis, sign, lag, stiffening)
    centroid, area = _centroid(section, losses, axis), section.A - sum(loss.area for loss in losses)
    inertia = section.I[axis] - sum(loss.inertia(axis) for loss in losses) - area * centroid**2
    low, high = section.extent[axis]
    return min(section.Wel[axis], inertia / max(high - centroid, centroid - low))


@lru_cache(maxsize=1024)
def flange_areas(section: Section, fy: float, edition: Edition, signs: tuple[int, ...]) -> tuple[float, ...]:
    """The top and bottom flanges' areas, effective where a moment of one of these signs compresses them."""
    areas = []
    for flange, sign in zip(section.flanges, (1, -1), strict=True):
        buckles = sign in signs and classes.worst(classes.in_bending(section, fy, edition, MAJOR, sign)) == 4
        plates = [plate for plate in section.plates if buckles and plate.name == "flange" and plate.root[1] * sign > 0]
        lost = sum(loss.area for plate in plates for loss in _losses(section, plate, (1.0, 1.0), fy, edition, None))
        areas.append(flange.b * flange.t - lost)
    return tuple(areas)
