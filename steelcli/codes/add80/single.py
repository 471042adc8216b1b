"""Chapter 4 and 8.2: what a section resists of each force alone."""

from steelcli.equations import Area, Force, Inertia, Length, Modulus, Moment, Stress, equation
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR


@equation("Additif 80 4.2")
def axial(A: Area, sigma_e: Stress) -> Force:
    Np: Force = A * sigma_e
    return Np


@equation("Additif 80 4.3")
def moment(W: Modulus, sigma_e: Stress, axis: int) -> Moment:
    if axis == MAJOR:
        Mpx: Moment = W * sigma_e
        return Mpx
    Mpy: Moment = W * sigma_e
    return Mpy


@equation("Additif 80 4.4")
def shear(Av: Area, sigma_e: Stress, axis: int) -> Force:
    if axis == MAJOR:
        Vpy: Force = 0.58 * Av * sigma_e
        return Vpy
    Vpx: Force = 0.58 * Av * sigma_e
    return Vpx


@equation("Additif 80 4.3", about=say("elastic: 5.12 is not met, or chapter 4 does not cover the shape"))
def elastic_modulus(Wpl: Modulus, psi: float, Wel: Modulus) -> Modulus:
    W: Modulus = min(Wpl, psi * Wel)
    return W


@equation("Additif 80 8.22")
def least_net_share(sigma_e: Stress, sigma_u: Stress, punched: bool) -> float:
    """The An/A from which holes are ignored: 8.22's figure for its usual steels, its commentary's for others."""
    if sigma_e / sigma_u <= 2 / 3:
        r_min = 0.85 if punched else 0.75
    else:
        r_min = sigma_e / (0.75 * sigma_u) if punched else sigma_e / (0.85 * sigma_u)
    return r_min


@equation("Additif 80 8.22")
def counted_holes(A: Area, Delta_A: Area, r_min: float) -> Area:
    """What is deducted from a tie, or from a tension zone, of area A."""
    A_d: Area = Delta_A if (A - Delta_A) / A < r_min else 0.0
    return A_d


@equation("Additif 80 8.22")
def tension_area(A: Area, A_d: Area) -> Area:
    Aeff: Area = A - A_d
    return Aeff


@equation("Additif 80 8.24")
def net_plastic_modulus(W: Modulus, A_d: Area, z: Length) -> Modulus:
    Wnet: Modulus = max(W - A_d * z, 0.0)
    return Wnet


@equation("Additif 80 8.24")
def net_elastic_modulus(W: Modulus, A_d: Area, z: Length, I: Inertia) -> Modulus:
    Wnet: Modulus = max(W * (1 - A_d * z**2 / I), 0.0)
    return Wnet
