"""Effective cross-sections: what local buckling and shear lag leave of a section."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from steelcli.equations import Area, Inertia, Modulus, noted, remembered
from steelcli.model.member import Longitudinal
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR, MINOR, Pair, Plate, Point, Section
from steelcli.model.steel import epsilon
from steelcli.rules.eurocode import classes
from steelcli.rules.plates import strips
from steelcli.rules.plates.edition import Edition
from steelcli.rules.plates.stiffened import Gap, Sheet, analyse
from steelcli.rules.plates.widths import (
    internal_buckling_factor,
    internal_width,
    lost_width,
    outstand_buckling_factor,
    plate_slenderness,
)
from steelcli.rules.walls import levels

_IN_WEB, _IN_OUTSTAND, _IN_WALL = (
    say("edge stresses of the web"),
    say("edge stresses of an outstand"),
    say("edge stresses of an internal plate"),
)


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
        return strips.second_moment(self.area, self.level(axis), abs(self.start[1 - axis] - self.end[1 - axis]))


def _outstand(
    section: Section, plate: Plate, psi: float, tip_most: bool, fy: float, edition: Edition
) -> tuple[list[Gap], dict[str, float]]:
    """Measured from its tip."""
    c = classes.width(section, plate, edition)
    k_sigma = outstand_buckling_factor(psi, tip_most)
    slenderness = plate_slenderness(c, plate.t, k_sigma, epsilon(fy))
    rho = edition.reduction(slenderness, psi, True)
    compressed, lost = lost_width(c, psi, rho)
    gap = Gap(0.0 if tip_most else c - compressed, lost)
    return [gap] * (rho < 1), {"k_sigma": k_sigma, "lambda_p": slenderness, "rho": rho}


def _internal(
    section: Section,
    plate: Plate,
    psi: float,
    tip_most: bool,
    fy: float,
    edition: Edition,
    stiffening: Stiffening | None,
) -> tuple[list[Gap], dict[str, float]]:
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
    working = {
        "k_sigma": k_sigma,
        "lambda_p": plate_slenderness(plate.c, plate.t, k_sigma, epsilon(fy)),
        "rho": width.rho,
    }
    return [Gap(width.first, width.lost)], working


def _losses(
    section: Section, plate: Plate, stresses: Pair, fy: float, edition: Edition, stiffening: Stiffening | None
) -> list[Loss]:
    """`stresses` are those at the plate's root and tip, compression positive."""
    high, tip_most = max(stresses), stresses[1] >= stresses[0]
    if high <= 1e-6:
        return []
    where = _IN_OUTSTAND if plate.outstand else _IN_WEB if plate.name == "web" else _IN_WALL
    psi = noted(min(stresses) / high, "psi", where)
    if plate.outstand:
        gaps, values = _outstand(section, plate, psi, tip_most, fy, edition)
    else:
        gaps, values = _internal(section, plate, psi, tip_most, fy, edition, stiffening)
    (y0, z0), (y1, z1) = (plate.tip, plate.root) if tip_most or plate.outstand else (plate.root, plate.tip)
    working = (("psi", psi), *values.items())

    def at(s: float) -> Point:
        return y0 + (y1 - y0) * s / plate.c, z0 + (z1 - z0) * s / plate.c

    return [
        Loss(strips.strip_area(width, plate.t, share), at(s), at(s + width), plate.name, working)
        for s, width, share in gaps
    ]


def _total(parts: Iterable[float], symbol: str, unit: object) -> float:
    each = list(parts)
    total = sum(each)
    return noted(total, symbol, say("sum of the ineffective strips ({0})", len(each)), unit) if total else 0.0


def _area(section: Section, losses: Sequence[Loss]) -> float:
    return strips.area(section.A, _total((loss.area for loss in losses), "Delta_A_tot", Area))


def _centroid(section: Section, losses: Sequence[Loss], axis: int) -> float:
    if not losses:
        return 0.0
    moments = (strips.first_moment(loss.area, loss.level(axis)) for loss in losses)
    return strips.centroid(_total(moments, "Delta_S_tot", Modulus), _area(section, losses))


def compression_losses(section: Section, fy: float, edition: Edition, stiffening: Stiffening | None) -> list[Loss]:
    if classes.worst(classes.in_compression(section, fy, edition)) < 4:
        return []
    return [loss for plate in section.plates for loss in _losses(section, plate, (1.0, 1.0), fy, edition, stiffening)]


@remembered
def in_compression(section: Section, fy: float, edition: Edition, stiffening: Stiffening | None) -> tuple[float, Pair]:
    """Aeff, and how far its centroid moves across each axis."""
    losses = compression_losses(section, fy, edition, stiffening)
    if not losses:
        return section.A, (0.0, 0.0)
    major, minor = (abs(_centroid(section, losses, axis)) for axis in (MAJOR, MINOR))
    return _area(section, losses), (major if major > 1e-6 else 0.0, minor if minor > 1e-6 else 0.0)


def _lag_losses(section: Section, buckled: Sequence[Loss], lag: float) -> Iterator[Loss]:
    for flange in section.flanges:
        gone = sum(loss.area for loss in buckled if abs(loss.level(MAJOR) - flange.z) < 1e-6)
        yield Loss(strips.lagging_area(flange.b, flange.t, gone, lag), (0.0, flange.z), (0.0, flange.z))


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


@remembered
def modulus(
    section: Section, fy: float, edition: Edition, axis: int, sign: int, lag: float, stiffening: Stiffening | None
) -> float:
    """Weff at the extreme fibre."""
    losses = bending_losses(section, fy, edition, axis, sign, lag, stiffening)
    area, centroid = _area(section, losses), _centroid(section, losses, axis)
    lost = _total((loss.inertia(axis) for loss in losses), "Delta_I_tot", Inertia)
    return strips.modulus(section.Wel[axis], section.I[axis], lost, area, centroid, *section.extent[axis])


@remembered
def flange_areas(section: Section, fy: float, edition: Edition, signs: tuple[int, ...]) -> tuple[float, ...]:
    """The top and bottom flanges' areas, effective where a moment of one of these signs compresses them."""
    areas = []
    for flange, sign in zip(section.flanges, (1, -1), strict=True):
        buckles = sign in signs and classes.worst(classes.in_bending(section, fy, edition, MAJOR, sign)) == 4
        plates = [plate for plate in section.plates if buckles and plate.name == "flange" and plate.root[1] * sign > 0]
        lost = (loss.area for plate in plates for loss in _losses(section, plate, (1.0, 1.0), fy, edition, None))
        areas.append(strips.flange_area(flange.b, flange.t, _total(lost, "Delta_A_tot", Area)))
    return tuple(areas)
