"""Cross-section classes: Table 5.2 of EN 1993-1-1, Table 5.3.1 of the ENV."""

from collections.abc import Iterable
from functools import lru_cache
from math import inf, sqrt

from steelcli.model.phrase import say
from steelcli.model.result import PlateClass
from steelcli.model.section import Plate, Section
from steelcli.model.steel import epsilon
from steelcli.rules.plates.edition import Edition
from steelcli.rules.plates.widths import elastic_limit, outstand_buckling_factor
from steelcli.rules.walls import PLATE_NAMES, levels

Classes = tuple[PlateClass, ...]


def worst(classes: Iterable[PlateClass]) -> int:
    return max((each.number for each in classes), default=1)


def _ranked(
    plate: Plate | None, slenderness: float, limits: Iterable[float], scale: float, **stresses: float
) -> PlateClass:
    first, second, third = (limit * scale for limit in limits)
    number = 1 if slenderness <= first else 2 if slenderness <= second else 3 if slenderness <= third else 4
    name = PLATE_NAMES[plate.name] if plate else say("tube wall")
    return PlateClass(name, slenderness, (first, second, third), number, tuple(stresses.items()))


def measured_whole(section: Section, plate: Plate, edition: Edition) -> bool:
    """The prestandard measures a rolled outstand from the web's axis, against wider limits."""
    return edition.prestandard and plate.outstand and plate.name != "leg" and section.process == "rolled"


def width(section: Section, plate: Plate, edition: Edition) -> float:
    return plate.nominal if measured_whole(section, plate, edition) else plate.c


def internal_limits(alpha: float, psi: float | None) -> tuple[float, float, float]:
    """α is the compressed share at full plasticity; ψ the elastic stress ratio, None if nothing is compressed."""
    first, second = (396 / (13 * alpha - 1), 456 / (13 * alpha - 1)) if alpha > 0.5 else (36 / alpha, 41.5 / alpha)
    return first, second, inf if psi is None else elastic_limit(psi)


def outstand_limits(whole: bool, alpha: float, psi: float | None, tip_compressed: bool) -> tuple[float, float, float]:
    first, second, uniform, graded = (10, 11, 15, 23) if whole else (9, 10, 14, 21)
    share = alpha if tip_compressed else alpha**1.5
    if psi is None or psi > 1 - 1e-9:
        return first / share, second / share, inf if psi is None else uniform
    return first / share, second / share, graded * sqrt(outstand_buckling_factor(psi, tip_compressed))


def of_plate(
    section: Section, plate: Plate, fy: float, edition: Edition, alpha: float, psi: float | None, tip: bool
) -> PlateClass:
    if plate.outstand:
        limits = outstand_limits(measured_whole(section, plate, edition), alpha, psi, tip)
    else:
        limits = internal_limits(alpha, psi)
    stresses = {"alpha": alpha} if psi is None else {"alpha": alpha, "psi": psi}
    if plate.name == "leg":
        # An angle has no plastic class.
        limits = (0.0, 0.0, limits[2])
    return _ranked(plate, width(section, plate, edition) / plate.t, limits, epsilon(fy), **stresses)


def _tube(section: Section, fy: float) -> Classes:
    return (_ranked(None, section.dimensions["d"] / section.thickness, (50, 70, 90), epsilon(fy) ** 2),)


@lru_cache(maxsize=4096)
def in_compression(section: Section, fy: float, edition: Edition) -> Classes:
    if section.shape == "CHS":
        return _tube(section, fy)
    if section.has_legs:
        leg, (h, b) = section.plates[0], (section.dimensions[side] / section.thickness for side in "hb")
        mean = _ranked(leg, (h + b) / 2, (0, 0, 11.5), epsilon(fy))._replace(plate=say("mean of the legs"))
        return _ranked(leg, h, (0, 0, 15), epsilon(fy)), mean
    return tuple(dict.fromkeys(of_plate(section, plate, fy, edition, 1.0, 1.0, True) for plate in section.plates))


@lru_cache(maxsize=4096)
def in_bending(section: Section, fy: float, edition: Edition, axis: int, sign: int) -> Classes:
    if section.shape == "CHS":
        return _tube(section, fy)
    found = []
    for plate in section.plates:
        root, tip = levels(plate, axis, sign)
        high, low, neutral = max(root, tip), min(root, tip), sign * section.plastic_axis[axis]
        if high <= min(neutral, 0.0) + 1e-6:
            continue
        alpha = min(max((high - neutral) / (high - low), 1e-3), 1.0) if high > low + 1e-6 else 1.0
        found.append(
            of_plate(section, plate, fy, edition, round(alpha, 9), low / high if high > 1e-6 else None, tip >= root)
        )
    return tuple(dict.fromkeys(found))


def web_in_compression_and_bending(section: Section, fy: float, N: float) -> PlateClass:
    """Of a doubly symmetric section's webs, which carry the axial force at full plasticity."""
    web = section.plates[0]
    alpha = min(1.0, 0.5 * (1 + N / (section.webs * web.c * web.t * fy)))
    psi = min(1.0, 2 * N / (section.A * fy) - 1)
    return _ranked(web, web.c / web.t, internal_limits(alpha, psi), epsilon(fy), alpha=alpha, psi=psi)
