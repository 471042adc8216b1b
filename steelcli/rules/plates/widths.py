"""The effective width of one plate: Tables 4.1 and 4.2 of either edition."""

from math import sqrt
from typing import NamedTuple

from steelcli.equations import Length, equation
from steelcli.model.steel import epsilon
from steelcli.rules.plates.edition import Reduction


class Width(NamedTuple):
    """Along a plate from its more compressed edge: `first` is effective, the next `lost` is not."""

    rho: float
    compressed: Length
    first: Length
    lost: Length


@equation("1993-1-5 Table 4.1")
def internal_buckling_factor(psi: float) -> float:
    if psi >= 0:
        k_sigma = 8.2 / (1.05 + psi)
    elif psi > -1:
        k_sigma = 7.81 - 6.29 * psi + 9.78 * psi**2
    else:
        k_sigma = 5.98 * (1 - max(psi, -3.0)) ** 2
    return k_sigma


@equation("1993-1-5 Table 4.2")
def outstand_buckling_factor(psi: float, tip_compressed_most: bool) -> float:
    if psi < -3 and tip_compressed_most:
        psi = -3.0
    if psi < -1 and not tip_compressed_most:
        psi = -1.0
    if tip_compressed_most:
        k_sigma = 0.57 - 0.21 * psi + 0.07 * psi**2
    else:
        k_sigma = 0.578 / (psi + 0.34) if psi >= 0 else 1.7 - 5 * psi + 17.1 * psi**2
    return k_sigma


def elastic_limit(psi: float) -> float:
    """The largest c/(t·ε) of a class 3 internal plate."""
    return 42 / (0.67 + 0.33 * psi) if psi > -1 + 1e-9 else 62 * (1 - psi) * sqrt(-psi)


@equation("EN 1993-1-5 4.4(2)")
def plate_slenderness(c: Length, t: Length, k_sigma: float, epsilon: float) -> float:
    lambda_p = c / t / (28.4 * epsilon * sqrt(k_sigma))
    return lambda_p


@equation("1993-1-5 Tables 4.1, 4.2")
def lost_width(c: Length, psi: float, rho: float) -> tuple[float, float]:
    """The compressed width, and the part of it that is not effective."""
    bc: Length = c if psi >= 0 else c / (1 - psi)
    Delta_b: Length = (1 - rho) * bc
    return bc, Delta_b


@equation("1993-1-5 Table 4.1")
def first_width(bc: Length, psi: float, rho: float) -> Length:
    be1: Length = 2 / (5 - psi) * rho * bc if psi >= 0 else 0.4 * rho * bc
    return be1


def internal_width(c: float, t: float, psi: float, fy: float, reduction: Reduction) -> Width:
    rho = reduction(plate_slenderness(c, t, internal_buckling_factor(psi), epsilon(fy)), psi, False)
    compressed, lost = lost_width(c, psi, rho)
    return Width(rho, compressed, first_width(compressed, psi, rho), lost)
