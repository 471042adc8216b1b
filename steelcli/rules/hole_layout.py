"""Where holes can stand in a cross-section, and what they take from its tension side at worst."""

from collections.abc import Sequence
from math import ceil, hypot, sqrt
from typing import NamedTuple

from steelcli.equations import remembered
from steelcli.model.member import Holes
from steelcli.model.section import MAJOR, Plate, Section
from steelcli.rules.walls import levels

EDGE, GAUGE = 1.2, 2.4  # the least e2/d0 and p2/d0 of EN 1993-1-8 Table 3.3


class Net(NamedTuple):
    """What the holes take from a section."""

    lost: float
    part: str  # web, flanges, or the whole of any other shape
    holes: Holes
    number: int  # in one cross-section, unless they have a pattern


class TensionZone(NamedTuple):
    """The holed part on the tension side of an axis."""

    area: float
    lost: float
    lever: float  # of what is lost, from the centroid
    plastic_lever: float  # the same, from the plastic neutral axis
    radius: float  # its radius of gyration about the axis
    outermost: float  # that of the furthest hole

    @property
    def lost_outermost(self) -> float:
        """The area that has the holes' first and second moments, at least, when it is all at the furthest hole."""
        if not self.outermost:
            return 0.0
        return self.lost * max(self.lever / self.outermost, (self.radius / self.outermost) ** 2)


class _Hole(NamedTuple):
    level: float  # of its centre, towards the tension side
    t: float


def in_one_plate(number: int, width: float, d0: float) -> int:
    """Of holes that two plates share: as many as fit across one, and half at least."""
    return min(number, max(ceil(number / 2), int(width / (GAUGE * d0))))


def gyration(level: float, depth: float) -> float:
    """The radius of gyration of a strip about an axis that is `level` from its middle."""
    return hypot(level, depth / sqrt(12))


def _from_edge(holes: Holes, number: int, width: float) -> list[list[float]]:
    """How far each hole of a row is from the plate's edge, with the row pushed towards one edge, then the other."""
    d0 = holes.diameter
    across = sorted({at for _, at in holes.pattern})
    typed = [edge for edge in (across[0], width - across[-1]) if edge >= d0 / 2] if across else []
    if not across or across[-1] - across[0] > width - d0:
        number = len(across) or number
        across = [index * min(GAUGE * d0, width / number) for index in range(number)]
    first, last = across[0], across[-1]
    edge = max(d0 / 2, min(EDGE * d0, (width - last + first) / 2, *typed))
    return [[edge + at - first for at in across], [edge + last - at for at in across]]


def _crossing(area: float, holes: Sequence[_Hole], d0: float, plastic_axis: float) -> TensionZone:
    """Holes through plates that cross the axis."""
    strips = [(max(0.0, z - d0 / 2), z + d0 / 2, t) for z, t in holes if z > -d0 / 2]
    if not strips:
        return TensionZone(area, 0.0, 0.0, 0.0, 0.0, 0.0)
    lost, first, second = (sum(t * (high**n - low**n) / n for low, high, t in strips) for n in (1, 2, 3))
    lever, outermost = first / lost, gyration(max(holes).level, d0)
    return TensionZone(area, min(area, lost), lever, abs(lever - plastic_axis), sqrt(second / lost), outermost)


def _rows(section: Section, net: Net, axis: int) -> list[TensionZone]:
    """Holes in the plates that cross the axis: a flat on edge, the webs, or the flanges about the minor axis."""
    low, high = section.extent[axis]
    area, plates = section.A / 2, [(high - low, section.thickness)]
    if net.part == "web":
        top, bottom = section.flanges
        low, high, plates = low + bottom.t, high - top.t, [(section.hw, section.tw)] * section.webs
    elif net.part == "flanges":
        area, plates = sum(b * t for b, t, _ in section.flanges) / 2, [(b, t) for b, t, _ in section.flanges]
    number = ceil(net.number / len(plates))

    def pushed(middle: float, way: int) -> list[_Hole]:
        return [
            _Hole(middle + width / 2 - edge, t)
            for width, t in plates
            for edge in _from_edge(net.holes, number, width)[way]
        ]

    return [
        _crossing(area, pushed(side * (low + high) / 2, way), net.holes.diameter, side * section.plastic_axis[axis])
        for side in (1, -1)
        for way in (0, 1)
    ]


def _lumped(area: float, lost: float, level: float, plastic_lever: float) -> TensionZone:
    return TensionZone(area, min(area, lost), level, plastic_lever, level, level)


def _share(net: Net, width: float) -> float:
    """Of the holes in two facing plates, the most that one can have."""
    return 0.5 if net.holes.pattern else in_one_plate(net.number, width, net.holes.diameter) / net.number


def _in_flanges(section: Section, net: Net) -> list[TensionZone]:
    width = net.lost / max(flange.t for flange in section.flanges)
    return [
        _lumped(b * t, _share(net, b) * width * t, abs(z), abs(z - section.plastic_axis[MAJOR]))
        for b, t, z in section.flanges
    ]


def _places(plate: Plate, holes: Holes) -> list[float]:
    """The nearest and the furthest that a hole can be from a plate's root."""
    d0 = holes.diameter
    nearest = min(plate.t + d0 / 2, plate.c / 2)
    edge = min([EDGE * d0, *(max(d0 / 2, min(at, plate.c - at)) for _, at in holes.pattern)])
    return [max(nearest, plate.c - holes.edge)] if holes.edge else [nearest, max(nearest, plate.c - edge)]


def _along(section: Section, net: Net, plate: Plate, axis: int) -> list[TensionZone]:
    """All the holes at one place of a plate."""
    root, tip = levels(plate, axis)
    slope = (tip - root) / plate.c
    depth = hypot(net.holes.diameter * slope, plate.t * sqrt(max(0.0, 1 - slope**2)))
    return [
        _lumped(section.A / 2, net.lost, gyration(level, depth), gyration(level - section.plastic_axis[axis], depth))
        for level in (root + slope * place for place in _places(plate, net.holes))
    ]


@remembered
def tension_zones(section: Section, net: Net, axis: int) -> Sequence[TensionZone]:
    """Each way in which the holes may weaken the section in bending, under a moment of either sign."""
    half = section.A / 2
    if net.part == "flanges":
        return _in_flanges(section, net) if axis == MAJOR else _rows(section, net, axis)
    if axis == MAJOR and (net.part == "web" or section.shape == "flat"):
        return _rows(section, net, axis)
    if section.shape == "flat":
        t = section.thickness
        return [TensionZone(half, net.lost / 2, t / 4, t / 4, gyration(0.0, t), gyration(0.0, t))]
    if net.part == "web":
        lost, level = net.lost * (_share(net, section.hw) if section.webs > 1 else 1.0), section.plates[0].root[0]
        return [_lumped(half, lost, abs(level), abs(level - section.plastic_axis[axis]))]
    if section.circular:
        return [_lumped(half, net.lost, section.h / 2, section.h / 2)]
    return [zone for plate in section.plates for zone in _along(section, net, plate, axis)]
