"""Interaction factors by Annex A (method 1), as corrected in 2009."""

from math import inf, pi, sqrt
from typing import NamedTuple

from steelcli.codes.ec3.interaction import Factors
from steelcli.equations import Area, Force, Inertia, Length, Modulus, Moment, Stress, equation, noted
from steelcli.mechanics.deflection import deflections, grid
from steelcli.mechanics.pattern import Pattern
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR, MINOR, Pair, Section
from steelcli.model.steel import E
from steelcli.rules.eurocode.stability import BeamColumn
from steelcli.rules.plates.edition import Steel

_A1, _A2 = "EN 1993-1-1 Table A.1", "EN 1993-1-1 Table A.2"
_LINEAR, _LOADED = say("linear moment diagram"), say("from the deflection under the transverse loads")
_SWAYS, _BOUND = say("the least in a sway mode"), say("the least that the national annex allows")


class UniformMoment(NamedTuple):
    """λ0, and the C1 that sets the limit below which twisting is left out."""

    slenderness: float = 0.0
    c1: float = 1.0


class Loading(NamedTuple):
    """The forces, and the critical ones."""

    N: Force
    My: Moment
    Mz: Moment
    Ncr_y: Force
    Ncr_z: Force
    Ncr_T: Force


class MomentFactors(NamedTuple):
    aLT: float
    Cmy: float
    Cmz: float
    CmLT: float


class Moduli(NamedTuple):
    Wel_y: Modulus
    Wel_z: Modulus
    Wpl_y: Modulus
    Wpl_z: Modulus


class Twisting(NamedTuple):
    bLT: float = 0.0
    cLT: float = 0.0
    dLT: float = 0.0
    eLT: float = 0.0


class Plasticity(NamedTuple):
    wy: float
    wz: float
    Cyy: float
    Cyz: float
    Czy: float
    Czz: float


@equation(_A2)
def end_moments(psi: float, N: Force, Ncr: Force) -> float:
    Cm_0 = 0.79 + 0.21 * psi + 0.36 * (psi - 0.33) * N / Ncr
    return Cm_0


@equation(_A2)
def transverse_loads(I: Inertia, delta: Length, L: Length, M: Moment, N: Force, Ncr: Force) -> float:
    Cm_0 = 1 + (pi**2 * E * I * delta / (L**2 * M) - 1) * N / Ncr
    return Cm_0


@equation(_A2)
def least_in_sway(N: Force, Ncr: Force) -> float:
    """That of the central load on a cantilever's mirrored strut."""
    Cm_0 = 1 - 0.18 * N / Ncr
    return Cm_0


@equation("NF EN 1993-1-1/NA Annex A")
def least_by_annex(N: Force, Ncr: Force) -> float:
    Cm_0 = 1 - N / Ncr
    return Cm_0


def basic_moment_factor(
    stretches: list[Pattern], axis: int, I: float, N: float, Ncr: float, sways: bool, bounded: bool
) -> float:
    """Cmi,0: the highest of any stretch."""
    symbol, found = ("Cmy_0", "Cmz_0")[axis], [0.0]
    for pattern in stretches:
        if not pattern.peak:
            found.append(1.0)
        elif pattern.load == "none":
            found.append(noted(end_moments(pattern.psi, N, Ncr), symbol, _LINEAR))
        else:
            start, end = pattern.diagram.xs[0], pattern.diagram.xs[-1]
            delta = max(map(abs, deflections(pattern.diagram, E * I, grid(start, end, 20))))
            found.append(noted(transverse_loads(I, delta, end - start, pattern.peak, N, Ncr), symbol, _LOADED))
    if sways or any(pattern.overhang for pattern in stretches):
        found.append(noted(least_in_sway(N, Ncr), symbol, _SWAYS))
    elif bounded:
        found.append(noted(least_by_annex(N, Ncr), symbol, _BOUND))
    return max(found)


@equation(_A1, say("under a uniform moment"))
def uniform_slenderness(Wy: Modulus, fy: Stress, Mcr_0: Moment) -> float:
    lambda_0 = sqrt(Wy * fy / Mcr_0)
    return lambda_0


@equation(_A1)
def auxiliary_terms(on: Loading, chi_y: float, chi_z: float) -> Pair:
    mu_y = (1 - on.N / on.Ncr_y) / (1 - chi_y * on.N / on.Ncr_y)
    mu_z = (1 - on.N / on.Ncr_z) / (1 - chi_z * on.N / on.Ncr_z)
    return mu_y, mu_z


@equation(_A1)
def moment_factors(
    on: Loading,
    Cmy_0: float,
    Cmz_0: float,
    lambda_0: float,
    C1: float,
    A: Area,
    Wel_y: Modulus,
    It: Inertia,
    Iy: Inertia,
) -> MomentFactors:
    aLT = max(0.0, 1 - It / Iy)
    Cmz = Cmz_0
    lambda_0_lim = 0.2 * sqrt(C1) * ((1 - on.N / on.Ncr_z) * (1 - on.N / on.Ncr_T)) ** 0.25
    if lambda_0 <= lambda_0_lim:
        Cmy = Cmy_0
        CmLT = 1.0
        return MomentFactors(aLT, Cmy, Cmz, CmLT)
    if on.N > 0:
        epsilon_y = on.My / on.N * A / Wel_y
        Cmy = Cmy_0 + (1 - Cmy_0) * sqrt(epsilon_y) * aLT / (1 + sqrt(epsilon_y) * aLT)
    else:
        Cmy = 1.0 if aLT > 0 else Cmy_0
    CmLT = max(1.0, Cmy**2 * aLT / sqrt((1 - on.N / on.Ncr_z) * (1 - on.N / on.Ncr_T)))
    return MomentFactors(aLT, Cmy, Cmz, CmLT)


@equation(_A1)
def twisting_terms(
    on: Loading, c: MomentFactors, W: Moduli, lambda_0: float, lambda_z: float, chi_LT: float, steel: Steel
) -> Twisting:
    Mpl_y_Rd: Moment = W.Wpl_y * steel.fy / steel.gamma_M0
    Mpl_z_Rd: Moment = W.Wpl_z * steel.fy / steel.gamma_M0
    bLT = 0.5 * c.aLT * lambda_0**2 * on.My / (chi_LT * Mpl_y_Rd) * on.Mz / Mpl_z_Rd
    cLT = 10 * c.aLT * lambda_0**2 / (5 + lambda_z**4) * on.My / (c.Cmy * chi_LT * Mpl_y_Rd)
    dLT = 2 * c.aLT * lambda_0 / (0.1 + lambda_z**4) * on.My / (c.Cmy * chi_LT * Mpl_y_Rd) * on.Mz / (c.Cmz * Mpl_z_Rd)
    eLT = 1.7 * c.aLT * lambda_0 / (0.1 + lambda_z**4) * on.My / (c.Cmy * chi_LT * Mpl_y_Rd)
    return Twisting(bLT, cLT, dLT, eLT)


@equation(_A1)
def plasticity(
    N: Force, A: Area, c: MomentFactors, W: Moduli, t: Twisting, lambda_y: float, lambda_z: float, steel: Steel
) -> Plasticity:
    wy = min(1.5, W.Wpl_y / W.Wel_y)
    wz = min(1.5, W.Wpl_z / W.Wel_z)
    npl = N / (A * steel.fy / steel.gamma_M0)
    lambda_max = max(lambda_y, lambda_z)
    Cyy = max(
        W.Wel_y / W.Wpl_y, 1 + (wy - 1) * ((2 - 1.6 / wy * c.Cmy**2 * (lambda_max + lambda_max**2)) * npl - t.bLT)
    )
    Cyz = max(
        0.6 * sqrt(wz / wy) * W.Wel_z / W.Wpl_z,
        1 + (wz - 1) * ((2 - 14 * c.Cmz**2 * lambda_max**2 / wz**5) * npl - t.cLT),
    )
    Czy = max(
        0.6 * sqrt(wy / wz) * W.Wel_y / W.Wpl_y,
        1 + (wy - 1) * ((2 - 14 * c.Cmy**2 * lambda_max**2 / wy**5) * npl - t.dLT),
    )
    Czz = max(W.Wel_z / W.Wpl_z, 1 + (wz - 1) * (2 - 1.6 / wz * c.Cmz**2 * (lambda_max + lambda_max**2) - t.eLT) * npl)
    return Plasticity(wy, wz, Cyy, Cyz, Czy, Czz)


@equation(_A1, say("classes 1 and 2"))
def plastic_factors(on: Loading, c: MomentFactors, mu_y: float, mu_z: float, p: Plasticity) -> Factors:
    kyy = c.Cmy * c.CmLT * mu_y / ((1 - on.N / on.Ncr_y) * p.Cyy)
    kyz = c.Cmz * mu_y / ((1 - on.N / on.Ncr_z) * p.Cyz) * 0.6 * sqrt(p.wz / p.wy)
    kzy = c.Cmy * c.CmLT * mu_z / ((1 - on.N / on.Ncr_y) * p.Czy) * 0.6 * sqrt(p.wy / p.wz)
    kzz = c.Cmz * mu_z / ((1 - on.N / on.Ncr_z) * p.Czz)
    return Factors(kyy, kyz, kzy, kzz)


@equation(_A1, say("classes 3 and 4"))
def elastic_factors(on: Loading, c: MomentFactors, mu_y: float, mu_z: float) -> Factors:
    kyy = c.Cmy * c.CmLT * mu_y / (1 - on.N / on.Ncr_y)
    kyz = c.Cmz * mu_y / (1 - on.N / on.Ncr_z)
    kzy = c.Cmy * c.CmLT * mu_z / (1 - on.N / on.Ncr_y)
    kzz = c.Cmz * mu_z / (1 - on.N / on.Ncr_z)
    return Factors(kyy, kyz, kzy, kzz)


def factors(
    member: BeamColumn, section: Section, steel: Steel, Cm0: Pair, uniform: UniformMoment
) -> tuple[Factors, dict[str, float]]:
    """Table A.1, for N below every critical force; and the figures that led to them."""
    (y, z, torsional), (lambda_0, C1) = member.struts, uniform
    on = Loading(member.N, *member.M, y.Ncr, z.Ncr, torsional.Ncr)
    mu_y, mu_z = auxiliary_terms(on, y.chi, z.chi)
    Wel_y = member.W[MAJOR] if member.number == 4 else section.Wel[MAJOR]
    c = moment_factors(on, *Cm0, lambda_0, C1, member.area, Wel_y, section.It, section.I[MAJOR])
    values = {"N": on.N, "Ncr_y": on.Ncr_y, "Ncr_z": on.Ncr_z, "Ncr_T": on.Ncr_T}
    values |= {"mu_y": mu_y, "mu_z": mu_z, "lambda_0": lambda_0} | c._asdict()
    if member.number > 2:
        return elastic_factors(on, c, mu_y, mu_z), values
    t = Twisting()
    if lambda_0:  # with the moduli that shear lag leaves
        t = twisting_terms(on, c, Moduli(*section.Wel, *member.W), lambda_0, z.slenderness, member.twist.chi, steel)
    p = plasticity(on.N, member.area, c, Moduli(*section.Wel, *section.Wpl), t, y.slenderness, z.slenderness, steel)
    return plastic_factors(on, c, mu_y, mu_z, p), values | p._asdict()


def largest_factors(member: BeamColumn, section: Section) -> Factors:
    """Under any diagram, for N below every critical force.

    No Cm,0 is above a uniform moment's, which is at least 1; so Cmy is not either. CmLT is largest where twisting
    counts in full. The least values of the Cij leave the elastic factors, times Wpl/Wel.
    """
    y, z, torsional = member.struts
    on = Loading(member.N, 0.0, 0.0, y.Ncr, z.Ncr, torsional.Ncr)
    Cmy_0, Cmz_0 = end_moments(1.0, on.N, y.Ncr), end_moments(1.0, on.N, z.Ncr)
    lambda_0 = inf if member.twist.Mcr < inf else 0.0
    c = moment_factors(on, Cmy_0, Cmz_0, lambda_0, 1.0, member.area, section.Wel[MAJOR], section.It, section.I[MAJOR])
    k = elastic_factors(on, c, *auxiliary_terms(on, y.chi, z.chi))
    wy, wz = (section.Wpl[axis] / section.Wel[axis] if member.number <= 2 else 1.0 for axis in (MAJOR, MINOR))
    return Factors(k.kyy * wy, k.kyz * wz, k.kzy * wy, k.kzz * wz)
