"""A cross-section under torsion: EN 1993-1-1 6.2.7."""

from math import sqrt

from steelcli.equations import Angle, Bimoment, Force, Length, Modulus, Moment, Stress, equation
from steelcli.model.phrase import say
from steelcli.model.result import ratio

CLAUSE = "EN 1993-1-1 6.2.7"


@equation("")
def strengths(fy: Stress, gamma_M0: float) -> tuple[float, float]:
    """In direct stress and in shear."""
    fyd: Stress = fy / gamma_M0
    tau_0: Stress = fy / (sqrt(3) * gamma_M0)
    return fyd, tau_0


@equation("")
def st_venant_stress(Tt: Moment, Wt: Modulus) -> Stress:
    """6.2.7(4)."""
    tau_t: Stress = Tt / Wt
    return tau_t


@equation("")
def warping(B: Bimoment, hs: Length, Tw: Moment, Ww: Modulus) -> tuple[float, float]:
    """The moment in each flange, and the shear stress."""
    Mw: Moment = B / hs
    tau_w: Stress = Tw / Ww
    return Mw, tau_w


@equation("", say("the twist turns some of the major moment onto the minor axis"))
def minor_moment(Mz_Ed: Moment, phi: Angle, My: Moment, Mz_r: Moment) -> Moment:
    """`Mz_r` comes from restraints that hold one level alone."""
    Mz: Moment = Mz_Ed + phi * My + Mz_r if Mz_r else Mz_Ed + phi * My if Mz_Ed else phi * My
    return Mz


@equation("EN 1993-1-1 (6.26)")
def shear_left_in_an_i(tau_t: Stress, tau_0: Stress) -> float:
    k_V = sqrt(max(0.0, 1 - tau_t / (1.25 * tau_0)))
    return k_V


@equation("EN 1993-1-1 (6.27)")
def shear_left_with_warping(tau_t: Stress, tau_w: Stress, tau_0: Stress) -> float:
    k_V = max(0.0, sqrt(max(0.0, 1 - tau_t / (1.25 * tau_0))) - tau_w / tau_0)
    return k_V


@equation("EN 1993-1-1 (6.28)")
def shear_left_in_a_tube(tau_t: Stress, tau_0: Stress) -> float:
    k_V = max(0.0, 1 - tau_t / tau_0)
    return k_V


@equation("EN 1993-1-1 (6.25)")
def shear_resistance(k_V: float, V_Rd: Force) -> Force:
    VT_Rd: Force = k_V * V_Rd
    return VT_Rd


@equation("EN 1993-1-1 6.2.8(4)", say("the shear that weakens the section as much without torsion"))
def equivalent_shear(V_Ed: Force, k_V: float, V_Rd: Force) -> Force:
    V: Force = min(ratio(V_Ed, k_V), max(V_Ed, V_Rd))
    return V


@equation("", say("the share of fy that St Venant's stress leaves"))
def strength_left(tau_t: Stress, tau_0: Stress) -> float:
    """By von Mises."""
    k_T = sqrt(max(0.0, 1 - (tau_t / tau_0) ** 2))
    return k_T


@equation("", say("the forces are raised, in place of lowering fy"))
def on_full_strength(N_Ed: Force, My_Ed: Moment, Mz: Moment, k_T: float) -> tuple[float, float, float]:
    """The class stays that of the real steel."""
    N_T: Force = N_Ed / k_T if N_Ed else 0.0
    My_T: Moment = My_Ed / k_T if My_Ed else 0.0
    Mz_T: Moment = Mz / k_T if Mz else 0.0
    return N_T, My_T, Mz_T


@equation("EN 1993-1-1 (6.23)")
def torque_share(T_Ed: Moment, Wt: Modulus, tau_0: Stress) -> float:
    T_Rd: Moment = Wt * tau_0
    utilisation = T_Ed / T_Rd
    return utilisation


@equation("", say("the shear stresses of torsion alone"))
def stress_share(tau_t: Stress, tau_w: Stress, tau_0: Stress) -> float:
    """6.2.7(1)."""
    utilisation = (tau_t + tau_w) / tau_0
    return utilisation


@equation("")
def axial_share(N: Force, N_Rd: Force) -> float:
    """Alone."""
    n = ratio(abs(N), N_Rd)
    return n


@equation("", say("the minor moment that works a flange as hard as Mw does"))
def as_minor_moment(Mw: Moment, Wz: Modulus, Wf: Modulus) -> Moment:
    """So that holes and shear weaken both alike."""
    Mz_w: Moment = Mw * Wz / Wf
    return Mz_w


@equation("")
def plastic(my: float, mw: float, mz: float) -> float:
    """Classes 1 and 2."""
    utilisation = my**2 + mw + mz
    return utilisation


@equation("", say("bending with St Venant's torque, against its plastic value"))
def plastic_with_torque(my: float, mz: float, tau_t: Stress, tau_0: Stress) -> float:
    """The rule above leaves that torque out. Hodge's lower bound, for thin plates."""
    utilisation = my**2 + mz + (tau_t / (1.5 * tau_0)) ** 2
    return utilisation


@equation("")
def plastic_with_axial(n: float, m: float, mw: float) -> float:
    """`m` is the code's own check of the axial force with the moments."""
    utilisation = max(n, m) + mw
    return utilisation


@equation("")
def without_warping(n: float, m: float) -> float:
    """Likewise."""
    utilisation = max(n, m) if n else m
    return utilisation


@equation("", say("the rule is stricter than the code's own even without torsion, so it comes in with the torque"))
def phased_in(u_0: float, u_T: float, u_T0: float) -> float:
    """`u_T` and `u_T0` are the rule's, with torsion and without; `u_0` is the code's own, without."""
    utilisation = u_0 + 3 * (u_T - u_T0)
    return utilisation
