"""The effective width of one plate: Tables 4.1 and 4.2 of either edition."""

from math import sqrt
from typing import NamedTuple

from steelcli.model.steel import epsilon
from steelcli.rules.plates.edition import Reduction


class Width(NamedTuple):
    """Along a plate from its more compressed edge: `first` is effective, the next `lost` is not."""

    rho: float
    compressed: float
    first: float
    lost: float


def internal_buckling_factor(psi: float) -> float:
    if psi >= 0:
        return 8.2 / (1.05 + psi)
    return 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - max(psi, -3.0)) ** 2


def outstand_buckling_factor(psi: float, tip_compressed_most: bool) -> float:
    if tip_compressed_most:
        psi = max(psi, -3.0)
        return 0.57 - 0.21 * psi + 0.07 * psi**2
    psi = max(psi, -1.0)
    return 0.578 / (psi + 0.34) if psi >= 0 else 1.7 - 5 * psi + 17.1 * psi**2


def elastic_limit(psi: float) -> float:
    """The largest c/(t·ε) of a class 3 internal plate."""
    return 42 / (0.67 + 0.33 * psi) if psi > -1 + 1e-9 else 62 * (1 - psi) * sqrt(-psi)


def plate_slenderness(width_over_t: float, k_sigma: float, fy: float) -> float:
    """λp."""
    return width_over_t / (28.4 * epsilon(fy) * sqrt(k_sigma))


def internal_width(c: float, t: float, psi: float, fy: float, reduction: Reduction) -> Width:
    rho = reduction(plate_slenderness(c / t, internal_buckling_factor(psi), fy), psi, False)
    compressed = c if psi >= 0 else c / (1 - psi)
    share = 2 / (5 - psi) if psi >= 0 else 0.4
    return Width(rho, compressed, share * rho * compressed, (1 - rho) * compressed)
