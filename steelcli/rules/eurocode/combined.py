"""Forces that act together on a cross-section. The numbers are EN 1993-1-1's; its prestandard agrees."""

from math import hypot
from typing import NamedTuple

from steelcli.equations import Area, Force, Length, Modulus, Moment, Stress, equation, noted
from steelcli.model.phrase import say
from steelcli.model.result import ratio
from steelcli.model.section import Pair, Section
from steelcli.rules.interplay import box_exponent

_EXHAUSTED = say("the axial force leaves nothing for bending")


class Resistances(NamedTuple):
    """As shear leaves them."""

    N_Rd: Force
    My_Rd: Moment
    Mz_Rd: Moment
    A: Area
    rho: float = 0.0


class Reduced(NamedTuple):
    """The plastic moments that the axial force leaves, and the exponents of (6.41)."""

    MN_y: Moment
    MN_z: Moment
    alpha: float
    beta: float


@equation("")
def shear_loss(V: Force, Vpl_Rd: Force) -> float:
    """(6.29)."""
    rho = min(1.0, (2 * V / Vpl_Rd - 1) ** 2) if 0.5 * Vpl_Rd < V and Vpl_Rd else 0.0
    return rho


@equation("", say("what shear takes from the web"))
def web_loss(rho_z: float, Aw: Area) -> Area:
    """6.2.10(3)."""
    Delta_A: Area = rho_z * Aw
    return Delta_A


@equation("")
def web_lever(Aw: Area, tw: Length, zpl: Length) -> Length:
    """Of (6.30), with `tw` for all the webs, and the plastic axis `zpl` off the centroid."""
    z: Length = Aw / (4 * tw) + abs(zpl) if zpl else Aw / (4 * tw)
    return z


@equation("")
def sheared_modulus(W: Modulus, Wpl: Modulus, Delta_A: Area, z: Length, plastic: bool) -> Modulus:
    """(6.30), for an area lost at a lever z."""
    WV: Modulus = max(0.0, W - Delta_A * z if plastic else min(W, Wpl - Delta_A * z))
    return WV


@equation("")
def with_sheared_web(
    N_Rd: Force,
    A: Area,
    Delta_A: Area,
    WV_y: Modulus,
    WV_z: Modulus,
    fy: Stress,
    gamma_M0: float,
    rho_y: float,
    rho_z: float,
) -> Resistances:
    """6.2.8 and 6.2.10. Shear across the web is taken off the whole section."""
    AV: Area = A - Delta_A
    N_Rd_V: Force = (1 - rho_y) * N_Rd * AV / A
    My_Rd_V: Moment = (1 - rho_y) * WV_y * fy / gamma_M0
    Mz_Rd_V: Moment = (1 - rho_y) * WV_z * fy / gamma_M0
    rho = max(rho_y, rho_z)
    return Resistances(N_Rd_V, My_Rd_V, Mz_Rd_V, AV, rho)


@equation("")
def sheared_whole(full: Resistances, rho_y: float, rho_z: float) -> Resistances:
    """6.2.8 and 6.2.10, for a section without a web."""
    N_Rd_V: Force = (1 - rho_y) * (1 - rho_z) * full.N_Rd
    My_Rd_V: Moment = (1 - rho_y) * (1 - rho_z) * full.My_Rd
    Mz_Rd_V: Moment = (1 - rho_y) * (1 - rho_z) * full.Mz_Rd
    rho = max(rho_y, rho_z)
    return Resistances(N_Rd_V, My_Rd_V, Mz_Rd_V, full.A, rho)


@equation("")
def shifted_moments(My_Ed: Moment, Mz_Ed: Moment, N: Force, eNy: Length, eNz: Length) -> Pair:
    """6.2.2.5(4): the centroid of a class 4 section moves."""
    My: Moment = My_Ed + N * eNy
    Mz: Moment = Mz_Ed + N * eNz
    return My, Mz


@equation("")
def linear_sum(N: Force, My: Moment, Mz: Moment, left: Resistances, circular: bool) -> float:
    """(6.2) and (6.44)."""
    if circular:
        utilisation = ratio(abs(N), left.N_Rd) + hypot(ratio(My, left.My_Rd), ratio(Mz, left.Mz_Rd))
    elif not Mz:
        utilisation = ratio(abs(N), left.N_Rd) + ratio(My, left.My_Rd)
    else:
        utilisation = ratio(abs(N), left.N_Rd) + ratio(My, left.My_Rd) + ratio(Mz, left.Mz_Rd)
    return utilisation


@equation("")
def axial_share(N: Force, N_Rd: Force) -> float:
    """6.2.9.1(5)."""
    n = ratio(abs(N), N_Rd) if N else 0.0
    return n


@equation("")
def i_section(n: float, left: Resistances, b: Length, tf: Length) -> Reduced:
    """(6.36) to (6.38)."""
    a = min(0.5, max(0.0, 1 - 2 * b * tf / left.A))
    MN_y: Moment = left.My_Rd * min(1.0, (1 - n) / (1 - 0.5 * a))
    MN_z: Moment = left.Mz_Rd if n <= a else left.Mz_Rd * (1 - ((n - a) / (1 - a)) ** 2)
    alpha = 2.0
    beta = max(1.0, 5 * n)
    return Reduced(MN_y, MN_z, alpha, beta)


@equation("")
def box(n: float, left: Resistances, A: Area, b: Length, tf: Length, h: Length, tw: Length) -> Reduced:
    """(6.39) and (6.40)."""
    aw = min(0.5, max(0.0, 1 - 2 * b * tf / left.A))
    MN_y: Moment = left.My_Rd * min(1.0, (1 - n) / (1 - 0.5 * aw))
    af = min(0.5, 1 - 2 * h * tw / A)
    MN_z: Moment = left.Mz_Rd * min(1.0, (1 - n) / (1 - 0.5 * af))
    alpha = box_exponent(n)
    beta = alpha
    return Reduced(MN_y, MN_z, alpha, beta)


@equation("")
def circular_tube(n: float, left: Resistances) -> Reduced:
    """6.2.9.1(6)."""
    MN_y: Moment = left.My_Rd * (1 - n**1.7)
    MN_z: Moment = left.Mz_Rd * (1 - n**1.7)
    return Reduced(MN_y, MN_z, 2.0, 2.0)


@equation("")
def solid(n: float, left: Resistances, exponent: float) -> Reduced:
    """(6.32)."""
    MN_y: Moment = left.My_Rd * (1 - n**2)
    MN_z: Moment = left.Mz_Rd * (1 - n**2)
    return Reduced(MN_y, MN_z, exponent, exponent)


def reduced_by_axial(section: Section, n: float, left: Resistances) -> Reduced:
    if n >= 1:
        return Reduced(noted(0.0, "MN_y", _EXHAUSTED, Moment), noted(0.0, "MN_z", _EXHAUSTED, Moment), 1.0, 1.0)
    if section.shape == "CHS":
        return circular_tube(n, left)
    if not section.flanges:
        return solid(n, left, 1.0 if section.shape == "flat" else 2.0)
    b, tf, _ = section.flanges[0]
    if section.shape == "I":
        return i_section(n, left, b, tf)
    return box(n, left, section.A, b, tf, section.h, section.tw)


@equation("")
def uniaxial(My: Moment, Mz: Moment, reduced: Reduced) -> float:
    """(6.31)."""
    utilisation = ratio(Mz, reduced.MN_z) if Mz else ratio(My, reduced.MN_y)
    return utilisation


@equation("")
def bending_shares(My: Moment, Mz: Moment, reduced: Reduced) -> Pair:
    """The terms of (6.41)."""
    my = ratio(My, reduced.MN_y)
    mz = ratio(Mz, reduced.MN_z)
    return my, mz


@equation("")
def resultant_share(my: float, mz: float) -> float:
    """(6.41), for a round section."""
    utilisation = hypot(my, mz)
    return utilisation


@equation("", say("shear lowers the axial resistance"))
def axial_alone(n: float) -> float:
    """6.2.10(3)."""
    utilisation = n
    return utilisation
