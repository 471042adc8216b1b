"""The elastic stresses in a cross-section, and the forces that bring them to σe."""

from math import hypot
from typing import NamedTuple

from steelcli.equations import Area, Force, Inertia, Length, Modulus, Moment, Stress, equation
from steelcli.model.result import ratio


class Properties(NamedTuple):
    """Of the net section."""

    A: Area
    psi_x: float
    Wx: Modulus
    psi_y: float
    Wy: Modulus


class Stresses(NamedTuple):
    sigma: Stress
    sigma_fx: Stress
    sigma_fy: Stress


@equation("CM66 3,1")
def axial_stress(N: Force, A: Area) -> Stress:
    sigma: Stress = N / A
    return sigma


@equation("CM66 3,1")
def axial_resistance(A: Area, sigma_e: Stress) -> Force:
    Nu: Force = A * sigma_e
    return Nu


@equation("CM66 3,3")
def shear_stress(V: Force, Av: Area, k_tau: float) -> Stress:
    tau: Stress = ratio(k_tau * V, Av)
    return tau


@equation("CM66 3,3")
def shear_resistance(Av: Area, k_tau: float, sigma_e: Stress) -> Force:
    Vu: Force = Av * sigma_e / (1.54 * k_tau)
    return Vu


@equation("CM66 3,2")
def bending_stress(M: Moment, W: Modulus) -> Stress:
    sigma_f: Stress = ratio(M, W)
    return sigma_f


@equation("CM66 3,2")
def bending_resistance(psi: float, W: Modulus, sigma_e: Stress) -> Moment:
    Mu: Moment = psi * W * sigma_e
    return Mu


@equation("CM66 3,2")
def net_modulus(Wel: Modulus, I: Inertia, Wnet: Modulus, Delta_A_2: Area, z: Length) -> Modulus:
    """`Wnet` has lost the holes of one side, and `Delta_A_2` is those of both sides."""
    W: Modulus = min(Wnet, Wel * max(0.0, 1 - Delta_A_2 * z**2 / I))
    return W


@equation("CM66 3,2")
def at_a_cut(N: Force, Mx: Moment, My: Moment, net: Properties) -> Stresses:
    sigma: Stress = abs(N) / net.A if N else 0.0
    sigma_fx: Stress = ratio(Mx, net.psi_x * net.Wx) if Mx else 0.0
    sigma_fy: Stress = ratio(My, net.psi_y * net.Wy) if My else 0.0
    return Stresses(sigma, sigma_fx, sigma_fy)


@equation("CM66 3,2")
def added(at: Stresses, circular: bool) -> Stress:
    sigma_max: Stress = at.sigma + hypot(at.sigma_fx, at.sigma_fy) if circular else at.sigma + at.sigma_fx + at.sigma_fy
    return sigma_max
