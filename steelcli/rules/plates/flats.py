"""The equations of a flat stiffener, hs by ts, on n sides of a web."""

from math import pi, sqrt

from steelcli.equations import Area, Force, Inertia, Length, Modulus, Stress, equation
from steelcli.model.steel import E
from steelcli.rules.plates.edition import cited

_SECTION, _STRUT = "EN 1993-1-5 9.1", cited("strut")


@equation(_SECTION)
def acting_web(epsilon: float, tw: Length, b1: Length, b2: Length) -> Length:
    """b1 and b2 are the room on each side."""
    bw: Length = min(15 * epsilon * tw, b1) + min(15 * epsilon * tw, b2)
    return bw


@equation(_SECTION)
def section(n: int, hs: Length, ts: Length, bw: Length, tw: Length) -> tuple[float, float, float, float]:
    Ast: Area = (bw + ts) * tw + n * hs * ts
    e: Length = hs * ts * (hs + tw) / (2 * Ast) if n == 1 else 0.0
    Ist: Inertia = (bw + ts) * tw**3 / 12 + n * hs * ts * (hs**2 / 12 + (hs + tw) ** 2 / 4) - Ast * e**2
    e_max: Length = max(hs + tw / 2 - e, e + tw / 2) if n == 1 else hs + tw / 2
    return Ast, Ist, e, e_max


@equation(_SECTION)
def effective_area(Ast: Area, n: int, hs: Length, ts: Length, As_eff: Area) -> Area:
    Ast_eff: Area = Ast - n * (hs * ts - As_eff)
    return Ast_eff


@equation(_SECTION)
def modulus(Ist: Inertia, e_max: Length) -> Modulus:
    Wst: Modulus = Ist / e_max
    return Wst


@equation(cited("stiffness"))
def least_inertia(hw: Length, tw: Length, a: Length) -> Inertia:
    Ist_min: Inertia = 1.5 * hw**3 * tw**3 / a**2 if a < sqrt(2) * hw else 0.75 * hw * tw**3
    return Ist_min


@equation(_STRUT)
def slenderness(Ast: Area, Ist: Inertia, hw: Length, fy: Stress) -> tuple[float, float]:
    Ncr: Force = pi**2 * E * Ist / (0.75 * hw) ** 2
    lambda_ = sqrt(Ast * fy / Ncr)
    return Ncr, lambda_


@equation(_STRUT)
def axial_force(F: Force, Nst_ten: Force, n: int, Delta_Nst: Force) -> Force:
    """In the stiffener of one of n webs."""
    if n == 1:
        Nst: Force = F + (Nst_ten if Nst_ten else 0) + (Delta_Nst if Delta_Nst else 0)
    else:
        Nst = (F + (Nst_ten if Nst_ten else 0)) / n + (Delta_Nst if Delta_Nst else 0)
    return Nst


@equation(_STRUT)
def buckling_resistance(chi: float, Ast: Area, e: Length, Wst: Modulus, fy: Stress, gamma_M1: float) -> Force:
    """A stiffener on one side bends under the web's force, with the largest interaction factor."""
    Nb_Rd: Force = fy / gamma_M1 / (1 / (chi * Ast) + 1.5 * e / Wst) if e else chi * Ast * fy / gamma_M1
    return Nb_Rd


@equation(_STRUT)
def section_resistance(Ast: Area, e: Length, Wst: Modulus, fy: Stress, gamma_M0: float) -> Force:
    N_Rd: Force = fy / gamma_M0 / (1 / Ast + e / Wst) if e else Ast * fy / gamma_M0
    return N_Rd


@equation("EN 1993-1-5 9.2.1(6)")
def deviation_force(sigma_m: Stress, hw: Length) -> Force:
    """The axial force that bends a stiffener as the compressed panels do."""
    Delta_Nst: Force = sigma_m * hw**2 / pi**2
    return Delta_Nst


@equation(cited("torsion"))
def torsion_constants(hs: Length, ts: Length) -> tuple[float, float, float]:
    It: Inertia = hs * ts**3 / 3
    Ip: Inertia = ts * hs**3 / 3 + hs * ts**3 / 12
    It_over_Ip = It / Ip
    return It, Ip, It_over_Ip


@equation(cited("torsion"))
def least_torsion(fy: Stress, t_over_b: float | None) -> float:
    """With t/b, that of a stiffener which outlasts the plate beside it."""
    r_min = min(5.3 * fy / E, 11 * t_over_b**2) if t_over_b else 5.3 * fy / E
    return r_min


@equation(cited("cross-frame"))
def deviating_stress(
    sigma_cr_c_over_sigma_cr_p: float, N: Force, hw: Length, a1: Length, a2: Length
) -> tuple[float, float]:
    sigma_m: Stress = sigma_cr_c_over_sigma_cr_p * N / hw * (1 / a1 + 1 / a2)
    w0: Length = min(a1, a2, hw) / 300
    return sigma_m, w0


@equation(cited("cross-frame"))
def supporting_inertia(
    sigma_m: Stress, w0: Length, hw: Length, e_max: Length, fy: Stress, gamma_M1: float
) -> tuple[float, float]:
    u = max(1.0, pi**2 * E * e_max / (fy / gamma_M1 * 300 * hw))
    Ist_min: Inertia = sigma_m / E * (hw / pi) ** 4 * (1 + w0 * 300 / hw * u)
    return u, Ist_min


@equation(cited("end-post"))
def end_post_areas(hs: Length, ts: Length, hw: Length, tw: Length, e: Length) -> tuple[float, float]:
    Ast_min: Area = 4 * hw * tw**2 / e
    Ast: Area = 2 * hs * ts
    return Ast_min, Ast


@equation(cited("end-post"))
def end_post_spacing(hw: Length) -> Length:
    e_min: Length = 0.1 * hw
    return e_min
