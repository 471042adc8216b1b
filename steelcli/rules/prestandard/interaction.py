"""Bending with compression: ENV 1993-1-1 5.5.4, whose numbering CCM97 keeps."""

from typing import NamedTuple

from steelcli.equations import Area, Force, Modulus, Moment, Stress, equation, noted
from steelcli.mechanics.pattern import Pattern
from steelcli.model.phrase import say
from steelcli.model.section import Section
from steelcli.rules.eurocode.stability import Strut

SAFE_FACTOR = 1.1  # that of a uniform moment
SWAY_FACTOR = 1.4  # the most about an axis that sways: that of the central load on a cantilever's mirrored strut

_LINEAR, _NOT_TABLED = say("linear moment diagram"), say("as for a uniform moment: the table has no such diagram")
_UNIFORM, _POINT = say("under a uniform load"), say("under a central point load")
_PLASTIC, _ELASTIC = say("classes 1 and 2"), say("classes 3 and 4")
_OTHER_SHAPE = say("no less than the linear sum, for a shape that the tables do not cover")
_ABOUT = say("about the major axis"), say("about the minor axis")


class Loading(NamedTuple):
    """The forces, and the section that they act on."""

    N: Force
    My: Moment
    Mz: Moment
    A: Area
    Wy: Modulus
    Wz: Modulus
    fy: Stress
    gamma_M1: float


class Factor(NamedTuple):
    mu: float
    k: float


@equation("")
def end_moments(psi: float) -> float:
    """Figure 5.5.3."""
    beta_M_psi = 1.8 - 0.7 * psi
    return beta_M_psi


@equation("")
def with_loads(beta_M_psi: float, beta_M_Q: float, MQ: Moment, Delta_M: Moment) -> float:
    """Figure 5.5.3."""
    beta_M = beta_M_psi + MQ / Delta_M * (beta_M_Q - beta_M_psi)
    return beta_M


def equivalent_moment_factor(pattern: Pattern, symbol: str = "beta_M") -> float:
    """The row of Figure 5.5.3 that a diagram falls in."""
    if pattern.peak and not pattern.overhang:
        from_ends = end_moments(pattern.psi)
        if pattern.load == "none":
            return noted(from_ends, symbol, _LINEAR)
        if pattern.load == "uniform" or pattern.central_point:
            (_, low), (_, high) = pattern.diagram.extremes()
            from_loads, row = (1.3, _UNIFORM) if pattern.load == "uniform" else (1.4, _POINT)
            swing = max(high, 0.0) - min(low, 0.0)
            return noted(with_loads(from_ends, from_loads, abs(pattern.free), swing), symbol, row)
    return noted(SAFE_FACTOR, symbol, _NOT_TABLED)


@equation("")
def plastic_mu(lambda_: float, beta_M: float, Wpl: Modulus, Wel: Modulus) -> float:
    """5.5.4(1)."""
    mu = min(0.9, lambda_ * (2 * beta_M - 4) + (Wpl - Wel) / Wel)
    return mu


@equation("")
def elastic_mu(lambda_: float, beta_M: float) -> float:
    """5.5.4(3) and (5)."""
    mu = min(0.9, lambda_ * (2 * beta_M - 4))
    return mu


@equation("")
def amplification(on: Loading, mu: float, chi: float) -> float:
    """5.5.4(1)."""
    k = min(1.5, max(0.0, 1 - mu * on.N / (chi * on.A * on.fy)))
    return k


def linear_at_least(k: float, symbol: str) -> float:
    return max(k, noted(1.0, symbol, _OTHER_SHAPE))


def flexural_factor(
    on: Loading, section: Section, axis: int, strut: Strut, beta: float, plastic: bool, regular: bool
) -> Factor:
    """About one axis."""
    y = "yz"[axis]
    if plastic:
        mu = noted(plastic_mu(strut.slenderness, beta, section.Wpl[axis], section.Wel[axis]), f"mu_{y}", _PLASTIC)
    else:
        mu = noted(elastic_mu(strut.slenderness, beta), f"mu_{y}", _ELASTIC)
    k = noted(amplification(on, mu, strut.chi), f"k{y}", _ABOUT[axis])
    return Factor(mu, k if regular else linear_at_least(k, f"k{y}"))


@equation("")
def lateral_factor(on: Loading, lambda_z: float, chi_z: float, beta_MLT: float) -> Factor:
    """5.5.4(2)."""
    mu_LT = min(0.9, 0.15 * lambda_z * beta_MLT - 0.15)
    kLT = min(1.0, max(0.0, 1 - mu_LT * on.N / (chi_z * on.A * on.fy)))
    return Factor(mu_LT, kLT)


@equation("")
def least_reduction(chi_y: float, chi_z: float) -> float:
    """5.5.4(1)."""
    chi_min = min(chi_y, chi_z)
    return chi_min


@equation("")
def flexural(on: Loading, chi_min: float, ky: float, kz: float) -> float:
    """(5.51), (5.53) and (5.56)."""
    utilisation = (
        on.N / (chi_min * on.A * on.fy / on.gamma_M1)
        + (ky * on.My / (on.Wy * on.fy / on.gamma_M1) if on.My else 0)
        + (kz * on.Mz / (on.Wz * on.fy / on.gamma_M1) if on.Mz else 0)
    )
    return utilisation


@equation("")
def lateral(on: Loading, chi_z: float, chi_LT: float, kLT: float, kz: float) -> float:
    """(5.52), (5.54) and (5.57)."""
    utilisation = (
        on.N / (chi_z * on.A * on.fy / on.gamma_M1)
        + kLT * on.My / (chi_LT * on.Wy * on.fy / on.gamma_M1)
        + (kz * on.Mz / (on.Wz * on.fy / on.gamma_M1) if on.Mz else 0)
    )
    return utilisation
