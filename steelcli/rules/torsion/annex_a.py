"""A member that twists and can buckle: EN 1993-6 Annex A."""

from math import sqrt

from steelcli.equations import Force, Modulus, Moment, Stress, equation
from steelcli.model.phrase import say
from steelcli.model.result import ratio

CLAUSE = "EN 1993-6 (A.1)"


@equation("")
def minor_resistance(Wz: Modulus, fy: Stress, gamma_M1: float) -> Moment:
    """Of the section."""
    Mz_Rd: Moment = Wz * fy / gamma_M1
    return Mz_Rd


@equation("")
def flange_resistance(Wf: Modulus, fy: Stress, gamma_M1: float) -> Moment:
    """Of one flange, bent sideways."""
    Mf_Rd: Moment = Wf * fy / gamma_M1
    return Mf_Rd


@equation(CLAUSE)
def amplification(My: Moment, Mcr: Moment) -> float:
    k_alpha = 1 / (1 - My / Mcr)
    return k_alpha


@equation("", say("compression softens the member against twist"))
def softened(k_alpha: float, N: Force, Ncr_T: Force) -> float:
    """As a bow grows in a strut."""
    k_alpha_N = k_alpha / (1 - N / Ncr_T)
    return k_alpha_N


@equation(CLAUSE)
def with_warping(Mz: Moment, Mz_phi: Moment, Mz_Rd: Moment, Mw: Moment, Mf_Rd: Moment, k_alpha: float) -> float:
    """All that torsion adds. kw and kzw stop falling where more torque would lower it."""
    kw = 0.7 - 0.2 * min(1.0, Mw / Mf_Rd)
    kzw = max(0.0, 1 - (Mz + Mz_phi) / Mz_Rd, 2 / 3 * (1 - Mz / Mz_Rd))
    m_T = Mz_phi / Mz_Rd + kw * kzw * k_alpha * Mw / Mf_Rd
    return m_T


@equation("", say("without warping, it is the minor moment of the twist that grows"))
def without_warping(Mz_phi: Moment, Mz_Rd: Moment, k_alpha: float) -> float:
    """All that torsion adds."""
    m_T = k_alpha * Mz_phi / Mz_Rd
    return m_T


@equation(CLAUSE)
def bending(My: Moment, Mb_Rd: Moment, Cmz: float, Mz: Moment, Mz_Rd: Moment) -> float:
    m_M = ratio(My, Mb_Rd) + Cmz * Mz / Mz_Rd if Mz else ratio(My, Mb_Rd)
    return m_M


@equation(CLAUSE)
def total(m_M: float, m_T: float) -> float:
    utilisation = m_M + m_T
    return utilisation


@equation("")
def added_to_own(u_0: float, m_T: float) -> float:
    """`u_0` is the worst of the code's own checks of the member."""
    utilisation = u_0 + m_T
    return utilisation


@equation("")
def of_a_tube(u_0: float, k_T: float, m_T: float) -> float:
    """Likewise, with the share of fy that St Venant's stress leaves."""
    utilisation = ratio(u_0, k_T) + m_T
    return utilisation


@equation("", say("St Venant's stress grows with the twist, against its plastic value"))
def with_grown_torque(m: float, k_alpha: float, tau_t: Stress, tau_0: Stress) -> float:
    """(A.1) amplifies the bimoment alone, and a steady torque has none. Hodge's lower bound, for thin plates."""
    utilisation = sqrt(m**2 + (k_alpha * tau_t / (1.5 * tau_0)) ** 2)
    return utilisation
