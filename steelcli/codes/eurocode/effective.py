"""Effective cross-sections: what local buckling and shear lag leave of a section."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from steelcli.codes.eurocode import classes
from steelcli.codes.plates.edition import Edition
from steelcli.codes.plates.stiffened import Sheet, analyse
from steelcli.codes.plates.widths import internal_width, outstand_buckling_factor, plate_slenderness
from steelcli.codes.shared.walls import levels
from steelcli.model.member import Longitudinal
from steelcli.model.section import MAJOR, MINOR, Pair, Plate, Point, Section


class Stiffening(NamedTuple):
    """A web's longitudinal stiffeners, and the length of its longest panel."""

    bars: tuple[Longitudinal, ...]
    a: float


class Loss(NamedTuple):
    """An ineffective strip of a plate."""

    area: float
    start: Point
    end: Point

    def level(self, axis: int) -> float:
        return (self.start[1 - axis] + self.end[1 - axis]) / 2

    def inertia(self, axis: int) -> float:
        return self.area * (self.level(axis) ** 2 + (self.start[1 - axis] - self.end[1 - axis]) ** 2 / 12)


def _strip(plate: Plate, from_tip: bool, start: float, width: float, share: float = 1.0) -> Loss:
    (y0, z0), (y1, z1) = (plate.tip, plate.root) if from_tip else (plate.root, plate.tip)
    first, last = ((y0 + (y1 - y0) * s / plate.c, z0 + (z1 - z0) * s / plate.c) for s in (start, start + width))
    return Loss(width * plate.t * share, first, last)


def _losses(
    section: Section, plate: Plate, stresses: Pair, fy: float, edition: Edition, stiffening: Stiffening | None
) -> list[Loss]:
    """`stresses` are those at the plate's root and tip, compression positive."""
    high, tip_most = max(stresses), stresses[1] >= stresses[0]
    if high <= 1e-6:
        return []
    psi = min(stresses) / high
    if plate.outstand:
        c = classes.width(section, plate, edition)
        if (
            plate.name != "leg"
            and classes.of_plate(section, plate, fy, edition, 1e-3, psi, tip_most).limits[2] >= c / plate.t
        ):
            return []
        rho = edition.reduction(plate_slenderness(c / plate.t, outstand_buckling_factor(psi, tip_most), fy), psi, True)
        compressed = c if psi >= 0 else c / (1 - psi)
        return [_strip(plate, True, 0.0 if tip_most else c - compressed, (1 - rho) * compressed)] if rho < 1 else []
    width = internal_width(plate.c, plate.t, psi, fy, edition.reduction)
    if not width.lost:
        return []
    plain = [_strip(plate, tip_most, width.first, width.lost)]
    if not stiffening or plate.name != "web":
        return plain
    offset = (section.hw - plate.c) / 2
    depths = ((s - offset, bar) for s, bar in stiffening.bars if offset < s < offset + plate.c)
    bars = sorted((plate.c - s if tip_most else s, bar) for s, bar in depths)
    result = analyse(Sheet(plate.c, plate.t, stiffening.a, psi, tuple(bars)), fy, edition)
    stiffened = [_strip(plate, tip_most, *loss) for loss in result.losses]
    # A stiffener cannot weaken a web, though the column model of a slight one says so.
    return min(plain, stiffened, key=lambda losses: sum(loss.area for loss in losses))


def _centroid(section: Section, losses: Sequence[Loss], axis: int) -> float:
    return -sum(loss.area * loss.level(axis) for loss in losses) / (section.A - sum(loss.area for loss in losses))


@lru_cache(maxsize=4096)
def in_compression(section: Section, fy: float, edition: Edition, stiffening: Stiffening | None) -> tuple[float, Pair]:
    """Aeff, and how far its centroid moves across each axis."""
    if classes.worst(classes.in_compression(section, fy, edition)) < 4:
        return section.A, (0.0, 0.0)
    losses = [loss for plate in section.plates for loss in _losses(section, plate, (1.0, 1.0), fy, edition, stiffening)]
    major, minor = (abs(_centroid(section, losses, axis)) for axis in (MAJOR, MINOR))
    return section.A - sum(loss.area for loss in losses), (major * (major > 1e-6), minor * (minor > 1e-6))


def _lag_losses(section: Section, buckled: Sequence[Loss], lag: float) -> Iterator[Loss]:
    for flange in section.flanges:
        gone = sum(loss.area for loss in buckled if abs(loss.level(MAJOR) - flange.z) < 1e-6)
        yield Loss((1 - lag) * (flange.b * flange.t - gone), (0.0, flange.z), (0.0, flange.z))


@lru_cache(maxsize=4096)
def modulus(
    section: Section, fy: float, edition: Edition, axis: int, sign: int, lag: float, stiffening: Stiffening | None
) -> float:
    """Weff at the extreme fibre, in one pass: the flanges first, then the plates across the neutral axis."""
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
    centroid, area = _centroid(section, losses, axis), section.A - sum(loss.area for loss in losses)
    inertia = section.I[axis] - sum(loss.inertia(axis) for loss in losses) - area * centroid**2
    low, high = section.extent[axis]
    return min(section.Wel[axis], inertia / max(high - centroid, centroid - low))


@lru_cache(maxsize=1024)
def flange_areas(section: Section, fy: float, edition: Edition, signs: tuple[int, ...]) -> tuple[float, ...]:
    """The top and bottom flanges' areas, effective where a moment of one of these signs compresses them."""
    areas = []
    for flange, sign in zip(section.flanges, (1, -1), strict=True):
        plates = [
            plate for plate in section.plates if plate.name == "flange" and plate.root[1] * sign > 0 and sign in signs
        ]
        lost = sum(loss.area for plate in plates for loss in _losses(section, plate, (1.0, 1.0), fy, edition, None))
        areas.append(flange.b * flange.t - lost)
    return tuple(areas)
