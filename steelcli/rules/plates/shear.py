"""Shear buckling of a web panel."""

from collections.abc import Sequence
from itertools import pairwise
from math import cbrt, inf, sqrt

from steelcli.model.member import Longitudinal, Strip
from steelcli.model.steel import epsilon
from steelcli.rules.plates.edition import Edition
from steelcli.rules.plates.stiffened import column


def stiffener_inertia(bar: Strip, t: float, fy: float) -> float:
    """Of a flat on one face, with 15·ε·t of plate each side."""
    return column(30 * epsilon(fy) * t + bar[1], t, [bar]).I


def buckling_factor(hw: float, a: float) -> float:
    """kτ of a panel without longitudinal stiffeners."""
    return 5.34 + 4 * (hw / a) ** 2 if a >= hw else 4 + 5.34 * (hw / a) ** 2


def stiffened_factor(hw: float, t: float, a: float, Isl: float, number: int, edition: Edition) -> float:
    """kτ of Annex A.3, which already counts a third of the stiffeners' second moment."""
    relative = Isl / (t**3 * hw)
    cube_root = cbrt(relative)
    general = buckling_factor(hw, a) + max(9 * (hw / a) ** 2 * sqrt(relative * sqrt(relative)), 2.1 * cube_root)
    if edition.prestandard or number > 2 or a >= 3 * hw:
        return general
    few = 4.1 + (6.3 + 0.18 * relative) * (hw / a) ** 2 + 2.2 * cube_root
    # That fit does not come back to the plain panel as the stiffeners vanish.
    return few if relative >= 1 else min(few, general)


def slenderness(
    hw: float, t: float, a: float, fy: float, edition: Edition, longitudinal: Sequence[Longitudinal] = ()
) -> tuple[float, float]:
    """λw and kτ; `a` is infinite where only the supports are stiffened."""

    def of(depth: float, k_tau: float) -> tuple[float, float]:
        return depth / (37.4 * t * epsilon(fy) * sqrt(k_tau)), k_tau

    plain = of(hw, buckling_factor(hw, a))
    if not longitudinal:
        return plain
    Isl = sum(stiffener_inertia(each.plate, t, fy) for each in longitudinal)
    deepest = max(high - low for low, high in pairwise((0.0, *(each.from_top for each in longitudinal), hw)))
    whole = of(hw, stiffened_factor(hw, t, a, Isl, len(longitudinal), edition))
    return min(plain, max(whole, of(deepest, buckling_factor(deepest, a))))


def web_contribution(slenderness: float, eta: float, rigid_end: bool, edition: Edition) -> float:
    """χw, or τba·√3/fy of the simple post-critical method."""
    if edition.post_critical:
        return 0.9 / slenderness if slenderness >= 1.2 else min(1.0, 1 - 0.625 * (slenderness - 0.8))
    if rigid_end and slenderness >= 1.08:
        return 1.37 / (0.7 + slenderness)
    return min(eta, 0.83 / slenderness)


def flange_contribution(bf: float, tf: float, hw: float, t: float, a: float, moment_ratio: float) -> float:
    """χf, where `moment_ratio` is M over the resistance of the flanges alone."""
    if moment_ratio >= 1 or a == inf:
        return 0.0
    c = a * (0.25 + 1.6 * bf * tf**2 / (t * hw**2))
    return bf * tf**2 * sqrt(3) / (c * t * hw) * (1 - moment_ratio**2)
