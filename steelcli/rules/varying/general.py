"""The general method, EN 1993-1-1 6.3.4. Every code borrows it, with its own curves and factors."""

from math import sqrt

from steelcli.equations import Force, Moment, equation
from steelcli.model.phrase import say
from steelcli.rules.design import Characteristic

CLAUSE = "EN 1993-1-1 6.3.4"


@equation(CLAUSE)
def in_plane_slenderness(NRk: Force, Ncr_y: Force) -> float:
    lambda_y = sqrt(NRk / Ncr_y)
    return lambda_y


@equation(CLAUSE, say("at the worst cross-section, with buckling in the plane"))
def in_plane_share(N: Force, My: Moment, section: Characteristic, lambda_y: float, chi_y: float) -> float:
    """1/αult,k. kyy is the larger of Annex B's two, under a uniform moment."""
    ny = N / (chi_y * section.NRk)
    kyy = 1 + max(0.6 * min(lambda_y, 1), min(lambda_y - 0.2, 0.8)) * section.gamma_M1 * ny
    r = ny + kyy * (My + N * section.eN) / section.My_Rk
    return r


@equation(CLAUSE, say("at the worst cross-section"))
def bending_share(My: Moment, My_Rk: Moment) -> float:
    r = My / My_Rk
    return r


@equation(CLAUSE)
def slenderness(r: float, alpha_cr_op: float) -> tuple[float, float]:
    alpha_ult_k = 1 / r
    lambda_op = sqrt(alpha_ult_k / alpha_cr_op)
    return alpha_ult_k, lambda_op


@equation(CLAUSE)
def reduction(chi: float, chi_LT: float) -> float:
    chi_op = min(chi, chi_LT)
    return chi_op


@equation(CLAUSE, say("with the bowing that the compression adds"))
def minor_share(Mz: Moment, Mz_Rk: Moment, N: Force, Ncr_z: Force) -> float:
    mz = Mz / Mz_Rk / (1 - N / Ncr_z) if N > 0 else Mz / Mz_Rk
    return mz


@equation(CLAUSE)
def combined(alpha_ult_k: float, chi_op: float, mz: float, gamma_M1: float) -> float:
    utilisation = gamma_M1 / (chi_op * alpha_ult_k) + gamma_M1 * mz if mz else gamma_M1 / (chi_op * alpha_ult_k)
    return utilisation


@equation(CLAUSE, say("under the typed buckling length, which is longer than the analysis finds"))
def with_typed_length(alpha_M: float, N: Force, Ncr_z: Force) -> float:
    """Dunkerley's sum, which is a lower bound."""
    alpha_cr_op = 1 / (1 / alpha_M + N / Ncr_z)
    return alpha_cr_op
