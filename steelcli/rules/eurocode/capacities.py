"""A cross-section's resistance to each force alone. The numbers are EN 1993-1-1's; its prestandard agrees."""

from math import sqrt

from steelcli.equations import Area, Force, Modulus, Moment, Stress, equation
from steelcli.model.phrase import say


@equation("")
def yielding(A: Area, fy: Stress, gamma_M0: float) -> Force:
    """(6.6)."""
    Npl_Rd: Force = A * fy / gamma_M0
    return Npl_Rd


@equation("")
def net_area(A: Area, Delta_A: Area) -> Area:
    """6.2.2.2."""
    Anet: Area = A - Delta_A
    return Anet


@equation("")
def tension_with_holes(Npl_Rd: Force, Anet: Area, fu: Stress, gamma_M2: float) -> Force:
    """(6.7)."""
    Nu_Rd: Force = 0.9 * Anet * fu / gamma_M2
    Nt_Rd: Force = min(Npl_Rd, Nu_Rd)
    return Nt_Rd


@equation("")
def compression(A: Area, fy: Stress, gamma_M0: float) -> Force:
    """(6.10) and (6.11)."""
    Nc_Rd: Force = A * fy / gamma_M0
    return Nc_Rd


@equation("")
def major_bending(Wy: Modulus, fy: Stress, gamma_M0: float) -> Moment:
    """(6.13) to (6.15)."""
    My_Rd: Moment = Wy * fy / gamma_M0
    return My_Rd


@equation("")
def minor_bending(Wz: Modulus, fy: Stress, gamma_M0: float) -> Moment:
    """(6.13) to (6.15)."""
    Mz_Rd: Moment = Wz * fy / gamma_M0
    return Mz_Rd


@equation("", say("plastic modulus, less what shear lag takes from the flanges"))
def lagging_modulus(Wpl: Modulus, Wpl_f: Modulus, beta_kappa: float) -> Modulus:
    """`Wpl_f` is the flanges' share."""
    Wy: Modulus = Wpl - (1 - beta_kappa) * Wpl_f
    return Wy


@equation("", say("what the tension zone loses, for it to yield before it breaks"))
def breaking_area(At: Area, At_net: Area, fy: Stress, fu: Stress, gamma_M0: float, gamma_M2: float) -> Area:
    """(6.16)."""
    Delta_A: Area = max(0.0, At - 0.9 * At_net * fu / gamma_M2 / (fy / gamma_M0))
    return Delta_A


@equation("")
def in_proportion(W: Modulus, Wel_net: Modulus, Wel: Modulus) -> Modulus:
    """An elastic or effective modulus loses to holes the share that the gross elastic one does."""
    Wnet: Modulus = W * Wel_net / Wel
    return Wnet


@equation("EN 1993-1-1 6.2.6(3)")
def web_shear_area(Av_0: Area, eta: float, Aw: Area) -> Area:
    Av: Area = max(Av_0, eta * Aw)
    return Av


@equation("", say("with holes"))
def holed_shear_area(Av: Area, Av_net: Area, fu: Stress, fy: Stress) -> Area:
    """ENV 1993-1-1 5.4.6(8)."""
    Av_eff: Area = min(Av, Av_net * fu / fy)
    return Av_eff


@equation("")
def shear(Av: Area, fy: Stress, gamma_M0: float) -> Force:
    """(6.18)."""
    Vpl_Rd: Force = Av * fy / (sqrt(3) * gamma_M0)
    return Vpl_Rd
