"""Cross-section classes: Table 5.2 of EN 1993-1-1, Table 5.3.1 of the ENV."""

from collections.abc import Iterable
from math import inf, sqrt
from typing import NamedTuple

from steelcli.equations import Area, Force, Length, Stress, equation, remembered
from steelcli.model.phrase import say
from steelcli.model.result import PlateClass
from steelcli.model.section import Pair, Plate, Section
from steelcli.model.steel import epsilon
from steelcli.rules.plates.edition import Edition
from steelcli.rules.plates.widths import elastic_limit, outstand_buckling_factor
from steelcli.rules.walls import PLATE_NAMES, levels

Classes = tuple[PlateClass, ...]


def worst(classes: Iterable[PlateClass]) -> int:
    number = 1
    for each in classes:
        number = each.number if each.number > number else number
    return number


class Limits(NamedTuple):
    """The largest c/t of each class."""

    first: float
    second: float
    third: float


def _ranked(plate: Plate | None, slenderness: float, limits: Limits, **stresses: float) -> PlateClass:
    first, second, third = limits
    number = 1 if slenderness <= first else 2 if slenderness <= second else 3 if slenderness <= third else 4
    name = PLATE_NAMES[plate.name] if plate else say("tube wall")
    return PlateClass(name, slenderness, (first, second, third), number, tuple(stresses.items()))


def measured_whole(section: Section, plate: Plate, edition: Edition) -> bool:
    """The prestandard measures a rolled outstand from the web's axis, against wider limits."""
    return edition.prestandard and plate.outstand and plate.name != "leg" and section.process == "rolled"


def width(section: Section, plate: Plate, edition: Edition) -> float:
    return plate.nominal if measured_whole(section, plate, edition) else plate.c


@equation("")
def internal_plastic_limits(alpha: float, epsilon: float) -> Pair:
    """α is the compressed share at full plasticity."""
    c_over_t_1 = 396 / (13 * alpha - 1) * epsilon if alpha > 0.5 else 36 / alpha * epsilon
    c_over_t_2 = 456 / (13 * alpha - 1) * epsilon if alpha > 0.5 else 41.5 / alpha * epsilon
    return c_over_t_1, c_over_t_2


@equation("")
def outstand_plastic_limits(alpha: float, epsilon: float, whole: bool, tip_compressed: bool) -> Pair:
    """`whole` is for a width that is measured from the web's axis."""
    c_over_t_1 = (10 if whole else 9) / (alpha if tip_compressed else alpha**1.5) * epsilon
    c_over_t_2 = (11 if whole else 10) / (alpha if tip_compressed else alpha**1.5) * epsilon
    return c_over_t_1, c_over_t_2


@equation("")
def outstand_elastic_limit(k_sigma: float | None, epsilon: float, whole: bool) -> float:
    """kσ is None under uniform compression."""
    if k_sigma is None:
        c_over_t_3 = (15 if whole else 14) * epsilon
        return c_over_t_3
    c_over_t_3 = (23 if whole else 21) * sqrt(k_sigma) * epsilon
    return c_over_t_3


@equation("")
def tube_limits(epsilon: float) -> Limits:
    """Of a circular tube."""
    d_over_t_1 = 50 * epsilon**2
    d_over_t_2 = 70 * epsilon**2
    d_over_t_3 = 90 * epsilon**2
    return Limits(d_over_t_1, d_over_t_2, d_over_t_3)


@equation("")
def web_stresses(N: Force, c: Length, tw: Length, A: Area, fy: Stress) -> Pair:
    """α and ψ under compression and bending, with `tw` for all the webs."""
    alpha = min(1.0, 0.5 * (1 + N / (c * tw * fy)))
    psi = min(1.0, 2 * N / (A * fy) - 1)
    return alpha, psi


def internal_limits(alpha: float, psi: float | None, eps: float) -> Limits:
    """ψ is the elastic stress ratio, None if nothing is compressed."""
    return Limits(*internal_plastic_limits(alpha, eps), inf if psi is None else elastic_limit(psi) * eps)


def outstand_limits(whole: bool, alpha: float, psi: float | None, tip_compressed: bool, eps: float) -> Limits:
    first, second = outstand_plastic_limits(alpha, eps, whole, tip_compressed)
    if psi is None:
        return Limits(first, second, inf)
    k_sigma = None if psi > 1 - 1e-9 else outstand_buckling_factor(psi, tip_compressed)
    return Limits(first, second, outstand_elastic_limit(k_sigma, eps, whole))


def of_plate(
    section: Section, plate: Plate, fy: float, edition: Edition, alpha: float, psi: float | None, tip: bool
) -> PlateClass:
    if plate.outstand:
        limits = outstand_limits(measured_whole(section, plate, edition), alpha, psi, tip, epsilon(fy))
    else:
        limits = internal_limits(alpha, psi, epsilon(fy))
    stresses = {"alpha": alpha} if psi is None else {"alpha": alpha, "psi": psi}
    if plate.name == "leg":
        # An angle has no plastic class.
        limits = Limits(0.0, 0.0, limits.third)
    return _ranked(plate, width(section, plate, edition) / plate.t, limits, **stresses)


def _tube(section: Section, fy: float) -> Classes:
    return (_ranked(None, section.dimensions["d"] / section.thickness, tube_limits(epsilon(fy))),)


@remembered
def in_compression(section: Section, fy: float, edition: Edition) -> Classes:
    if section.shape == "CHS":
        return _tube(section, fy)
    if section.has_legs:
        leg, (h, b) = section.plates[0], (section.dimensions[side] / section.thickness for side in "hb")
        mean = _ranked(leg, (h + b) / 2, Limits(0.0, 0.0, 11.5 * epsilon(fy)))._replace(plate=say("mean of the legs"))
        return _ranked(leg, h, Limits(0.0, 0.0, 15 * epsilon(fy))), mean
    return tuple(dict.fromkeys(of_plate(section, plate, fy, edition, 1.0, 1.0, True) for plate in section.plates))


@remembered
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


@remembered
def web_in_compression_and_bending(section: Section, fy: float, N: float) -> PlateClass:
    """Of a doubly symmetric section's webs, which carry the axial force at full plasticity."""
    web = section.plates[0]
    alpha, psi = web_stresses(N, web.c, section.webs * web.t, section.A, fy)
    return _ranked(web, web.c / web.t, internal_limits(alpha, psi, epsilon(fy)), alpha=alpha, psi=psi)
