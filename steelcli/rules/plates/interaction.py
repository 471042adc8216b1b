"""Bending with shear in a web that buckles: EN 1993-1-5 7.1, ENV 1993-1-5 2.2.3.1."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from steelcli.equations import Area, Force, Inertia, Length, Modulus, Moment, Stress, equation, noted
from steelcli.model.phrase import say
from steelcli.model.result import ratio
from steelcli.model.section import MAJOR, Section
from steelcli.model.steel import E
from steelcli.rules.plates.edition import cited

_CLAUSE = cited("bending-shear")
_WHOLE_WEB = say("of the effective flanges and the whole web")


class _Layer(NamedTuple):
    bottom: float
    top: float
    area: float


def _plastic_modulus(layers: Sequence[_Layer]) -> float:
    """About the axis that halves their area; the lowest comes first."""
    left, axis = sum(layer.area for layer in layers) / 2, 0.0
    for bottom, top, area in layers:
        axis = bottom + (top - bottom) * left / area
        if left <= area:
            break
        left -= area
    return sum(
        area / (top - bottom) * ((top - axis) * abs(top - axis) - (bottom - axis) * abs(bottom - axis)) / 2
        for bottom, top, area in layers
    )


def plastic_modulus(section: Section, flanges: Sequence[float]) -> float:
    """Of the effective top and bottom flanges with the whole web, about their own plastic axis."""
    top, bottom = section.flanges

    def with_areas(upper: float, lower: float) -> float:
        low, high = bottom.z + bottom.t / 2, top.z - top.t / 2
        web = _Layer(low, high, section.webs * section.tw * (high - low))
        return _plastic_modulus((_Layer(low - bottom.t, low, lower), web, _Layer(high, high + top.t, upper)))

    W = section.Wpl[MAJOR] - with_areas(top.b * top.t, bottom.b * bottom.t) + with_areas(*flanges)
    return noted(W, "Wpl", _WHOLE_WEB, Modulus)


@equation(_CLAUSE)
def design_strength(fy: Stress, gamma_M: float) -> Stress:
    fyd: Stress = fy / gamma_M
    return fyd


@equation("", about=say("what bending in the minor plane leaves of the flanges"))
def spare_flanges(Mz: Moment, Wpl_z: Modulus, fyd: Stress) -> float:
    """By the plastic interaction of a rectangle."""
    k_f = sqrt(max(0.0001, 1 - Mz / (Wpl_z * fyd)))
    return k_f


@equation("")
def spare_area(Af_0: Area, k_f: float) -> Area:
    """For bending in the major plane."""
    Af: Area = k_f * Af_0
    return Af


@equation("")
def spare_width(bf_0: Length, k_f: float) -> Length:
    """For the hinges that a tension field forms in the flange."""
    bf: Length = k_f**2 * bf_0
    return bf


@equation(_CLAUSE)
def flanges_alone(Af: Area, hf: Length, fyd: Stress, N: Force, Af1: Area, Af2: Area) -> Moment:
    """Af is the smaller effective flange; Af1 and Af2 are gross."""
    Mf_Rd: Moment = Af * hf * fyd * max(0.0, 1 - N / ((Af1 + Af2) * fyd)) if N else Af * hf * fyd
    return Mf_Rd


@equation(_CLAUSE)
def plastic_moment(Wpl: Modulus, fyd: Stress, N: Force, A: Area, Aw: Area, symmetric: bool) -> Moment:
    if not N:
        Mpl_Rd: Moment = Wpl * fyd
        return Mpl_Rd
    a = min(0.5, Aw / A) if symmetric else 0.0
    Mpl_Rd = Wpl * fyd * max(0.0, min(1.0, (1 - N / (A * fyd)) / (1 - a / 2)))
    return Mpl_Rd


@equation("ENV 1993-1-5 2.2.3.1", about=say("at the flanges' mid-plane"))
def flange_stress(N: Force, A: Area, M: Moment, z: Length, I: Inertia, fyd: Stress) -> float:
    eta_1 = (abs(N) / A + M * z / I) / fyd if N else M * z / I / fyd
    return eta_1


@equation(_CLAUSE)
def bending_share(M: Moment, Mpl_Rd: Moment) -> float:
    eta_1 = ratio(M, Mpl_Rd)
    return eta_1


@equation(_CLAUSE)
def shear_share(V: Force, Vb_Rd: Force) -> float:
    eta_3 = V / Vb_Rd
    return eta_3


@equation(_CLAUSE, about=say("mean shear in the box's flange"))
def box_flange_share(V: Force, bf: Length, z: Length, I: Inertia, chi_w: float, fy: Stress, gamma_M1: float) -> float:
    tau: Stress = V * bf * z / (4 * I)
    eta_3 = tau / (chi_w * fy / (sqrt(3) * gamma_M1))
    return eta_3


@equation(_CLAUSE)
def bending_and_shear(eta_1: float, eta_3: float, Mf_Rd: Moment, Mpl_Rd: Moment) -> float:
    utilisation = eta_1 + (1 - Mf_Rd / Mpl_Rd) * (2 * eta_3 - 1) ** 2 if Mpl_Rd else eta_1 + (2 * eta_3 - 1) ** 2
    return utilisation


@equation(_CLAUSE)
def stress_and_shear(eta_1: float, eta_3: float) -> float:
    utilisation = eta_1 + (2 * eta_3 - 1) ** 2
    return utilisation


@equation(_CLAUSE, about=say("at the web's edge"))
def compressed_share(N: Force, A: Area, M: Moment, z: Length, I: Inertia, fy: Stress) -> float:
    """How far the rule for a wholly compressed web applies.

    It is 1 where the axial stress outweighs the bending one, and falls to 0 without a jump.
    """
    sigma_N: Stress = N / A
    sigma_M: Stress = M * z / I
    w = sigma_N / max(sigma_N, sigma_M) * min(1.0, sigma_N / (0.1 * fy)) if sigma_N > 0 else 0.0
    return w


@equation(_CLAUSE)
def compressed_web(w: float, eta_1: float, eta_3: float) -> float:
    utilisation = w * (eta_1 + (2 * eta_3 - 1) ** 2)
    return utilisation


@equation(cited("flange-induced"))
def flange_induced(hw: Length, tw: Length, k: float, fy: Stress, Aw: Area, Afc: Area) -> tuple[float, float]:
    """The web's slenderness, and its limit."""
    hw_over_tw = hw / tw
    beta_lim = k * E / fy * sqrt(Aw / Afc)
    return hw_over_tw, beta_lim
