"""Shear buckling of a web panel."""

from collections.abc import Sequence
from itertools import pairwise
from math import cbrt, inf, sqrt

from steelcli.equations import Force, Inertia, Length, Moment, Stress, equation, noted
from steelcli.model.member import Longitudinal, Strip
from steelcli.model.phrase import say
from steelcli.model.steel import epsilon
from steelcli.rules.plates.edition import Edition, cited
from steelcli.rules.plates.stiffened import column

_SHEAR = cited("shear")
_SUB_PANEL = say("the deepest sub-panel governs, and hw is its depth")
_ALL_STIFFENERS = say("of all the longitudinal stiffeners")


def stiffener_inertia(bar: Strip, t: float, fy: float) -> float:
    """Of a flat on one face, with 15·ε·t of plate each side."""
    return column(30 * epsilon(fy) * t + bar[1], t, [bar]).I


@equation("EN 1993-1-5 A.3")
def buckling_factor(hw: Length, a: Length) -> float:
    """Of a panel without longitudinal stiffeners."""
    k_tau = 5.34 if a == inf else 5.34 + 4 * (hw / a) ** 2 if a >= hw else 4 + 5.34 * (hw / a) ** 2
    return k_tau


@equation("EN 1993-1-5 A.3")
def stiffened_factor(hw: Length, tw: Length, a: Length, Isl: Inertia, n: int, edition: Edition) -> float:
    """It already counts a third of the stiffeners' second moment."""
    r = Isl / (tw**3 * hw)
    k_tau_0 = buckling_factor(hw, a)
    k_tau_sl = max(9 * (hw / a) ** 2 * r**0.75, 2.1 * cbrt(r))
    if edition.prestandard or n > 2 or a >= 3 * hw:
        k_tau = k_tau_0 + k_tau_sl
        return k_tau
    k_tau = 4.1 + (6.3 + 0.18 * r) * (hw / a) ** 2 + 2.2 * cbrt(r)
    if r < 1:  # that fit does not come back to the plain panel as the stiffeners vanish
        k_tau = min(k_tau, k_tau_0 + k_tau_sl)
    return k_tau


@equation(_SHEAR)
def web_slenderness(hw: Length, tw: Length, epsilon: float, k_tau: float) -> float:
    lambda_w = hw / (37.4 * tw * epsilon * sqrt(k_tau))
    return lambda_w


def slenderness(
    hw: float, t: float, a: float, fy: float, edition: Edition, longitudinal: Sequence[Longitudinal] = ()
) -> tuple[float, float]:
    """λw and kτ; `a` is infinite where only the supports are stiffened."""

    def of(depth: float, k_tau: float) -> tuple[float, float]:
        return web_slenderness(depth, t, epsilon(fy), k_tau), k_tau

    plain = of(hw, buckling_factor(hw, a))
    if not longitudinal:
        return plain
    Isl = sum(stiffener_inertia(each.plate, t, fy) for each in longitudinal)
    Isl = noted(Isl, "Isl", _ALL_STIFFENERS, Inertia)
    deepest = max(high - low for low, high in pairwise((0.0, *(each.from_top for each in longitudinal), hw)))
    whole = of(hw, stiffened_factor(hw, t, a, Isl, len(longitudinal), edition))
    return min(plain, max(whole, of(deepest, noted(buckling_factor(deepest, a), "k_tau", _SUB_PANEL))))


@equation("ENV 1993-1-1 5.6.3", about=say("simple post-critical method"))
def _post_critical(lambda_w: float) -> float:
    """τba·√3/fy."""
    chi_w = 0.9 / lambda_w if lambda_w >= 1.2 else min(1.0, 1 - 0.625 * (lambda_w - 0.8))
    return chi_w


@equation(_SHEAR, about=say("rigid end post, or inner panel"))
def _anchored(lambda_w: float, eta: float) -> float:
    chi_w = 1.37 / (0.7 + lambda_w) if lambda_w >= 1.08 else min(eta, 0.83 / lambda_w)
    return chi_w


@equation(_SHEAR, about=say("no rigid end post"))
def _not_anchored(lambda_w: float, eta: float) -> float:
    chi_w = min(eta, 0.83 / lambda_w)
    return chi_w


def web_contribution(slenderness: float, eta: float, rigid_end: bool, edition: Edition) -> float:
    if edition.post_critical:
        return _post_critical(slenderness)
    return (_anchored if rigid_end else _not_anchored)(slenderness, eta)


@equation(_SHEAR)
def flange_contribution(bf: Length, tf: Length, hw: Length, tw: Length, a: Length, M: Moment, Mf_Rd: Moment) -> float:
    if Mf_Rd <= M:
        chi_f = 0.0
        return chi_f
    c: Length = a * (0.25 + 1.6 * bf * tf**2 / (tw * hw**2))
    chi_f = bf * tf**2 * sqrt(3) / (c * tw * hw) * (1 - (M / Mf_Rd) ** 2)
    return chi_f


@equation(_SHEAR)
def yield_force(n: int, hw: Length, tw: Length, fy: Stress, gamma_M1: float) -> Force:
    """Of n webs."""
    Vw_Rd: Force = hw * tw * fy / (sqrt(3) * gamma_M1) if n == 1 else n * hw * tw * fy / (sqrt(3) * gamma_M1)
    return Vw_Rd


@equation(_SHEAR)
def web_resistance(chi_w: float, Vw_Rd: Force) -> Force:
    Vbw_Rd: Force = chi_w * Vw_Rd
    return Vbw_Rd


@equation(_SHEAR)
def resistance(chi_w: float, chi_f: float, eta: float, Vw_Rd: Force) -> Force:
    Vb_Rd: Force = min(eta, chi_w + chi_f) * Vw_Rd
    return Vb_Rd


@equation("EN 1993-1-5 9.3.3(3)")
def tension_field(V: Force, lambda_w: float, Vw_Rd: Force) -> Force:
    Nst_ten: Force = max(0.0, V - Vw_Rd / lambda_w**2)
    return Nst_ten


@equation("ENV 1993-1-5 4.3.5.3", about=say("with this stiffener removed"))
def beyond_the_web(V: Force, Vbw_Rd: Force) -> Force:
    Nst_ten: Force = max(0.0, V - Vbw_Rd)
    return Nst_ten
