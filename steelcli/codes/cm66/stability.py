"""Buckling, alone and with bending."""

from math import hypot, pi, sqrt

from steelcli.codes.cm66.stresses import Stresses
from steelcli.equations import Area, Force, Modulus, Moment, Stress, equation
from steelcli.model.steel import E
from steelcli.rules.french.dutheil import buckling_factor


@equation("CM66 3,411")
def euler_stress(Ncr: Force, A: Area) -> Stress:
    sigma_k: Stress = Ncr / A
    return sigma_k


@equation("CM66 3,411")
def slenderness(sigma_k: Stress) -> float:
    lambda_ = pi * sqrt(E / sigma_k)
    return lambda_


@equation("CM66 3,411")
def strut_factor(sigma_e: Stress, sigma_k: Stress) -> float:
    r = sigma_e / sigma_k
    k = buckling_factor(r)
    return k


@equation("CM66 3,411")
def resistance(A: Area, sigma_e: Stress, k: float) -> Force:
    Nu: Force = A * sigma_e / k
    return Nu


@equation("CM66 3,5")
def remoteness(Ncr: Force, N: Force) -> float:
    """How far the member is from its critical state: σk/σ."""
    mu = Ncr / N
    return mu


@equation("CM66 3,5")
def gross_stresses(N: Force, A: Area, Mx: Moment, Wel_x: Modulus, My: Moment, Wel_y: Modulus) -> Stresses:
    sigma: Stress = N / A if N else 0.0
    sigma_fx: Stress = Mx / Wel_x if Mx else 0.0
    sigma_fy: Stress = My / Wel_y if My else 0.0
    return Stresses(sigma, sigma_fx, sigma_fy)


@equation("CM66 3,5 and 3,7")
def amplified(at: Stresses, k1: float, kd: float, kfx: float, kfy: float, circular: bool) -> Stress:
    sigma_max: Stress
    if circular:
        sigma_max = k1 * at.sigma + hypot(kd * kfx * at.sigma_fx, kfy * at.sigma_fy)
    else:
        sigma_max = k1 * at.sigma + kd * kfx * at.sigma_fx + kfy * at.sigma_fy
    return sigma_max
