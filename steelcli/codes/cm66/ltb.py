"""The factor kd of lateral-torsional buckling (CM66 3,61)."""

from math import pi, sqrt

from steelcli.equations import Inertia, Length, Modulus, Moment, Stress, equation, noted
from steelcli.mechanics.columns import uniform_mcr
from steelcli.model.phrase import say
from steelcli.model.section import Section
from steelcli.model.steel import E
from steelcli.rules.french.dutheil import buckling_factor

_UNIFORM = say("under a uniform moment, between forks l apart")


@equation("CM66 3,61")
def _dimensions_factor(J: Inertia, Iy: Inertia, l: Length, h: Length) -> float:
    D = sqrt(1 + 0.156 * J / Iy * (l / h) ** 2)
    return D


@equation("CM66 3,61")
def _loading_factor(Mcr: Moment, M0: Moment) -> float:
    BC = Mcr / M0
    return BC


@equation("CM66 3,61")
def _safe_stress(Ix: Inertia, Iy: Inertia, l: Length, h: Length, D: float, BC: float) -> Stress:
    sigma_d: Stress = 400_000 * Iy / Ix * (h / l) ** 2 * (D - 1) * BC
    return sigma_d


@equation("CM66 3,61")
def _slenderness(Ix: Inertia, Iy: Inertia, l: Length, h: Length, BC: float, sigma_d: Stress, sigma_e: Stress) -> float:
    lambda_0 = l / h * sqrt(4 / BC * Ix / Iy * (1 - sigma_d / sigma_e))
    return lambda_0


@equation("CM66 3,61")
def _flange_factor(lambda_0: float, sigma_e: Stress) -> float:
    r = sigma_e * lambda_0**2 / (pi**2 * E)
    k0 = buckling_factor(r)
    return k0


@equation("CM66 3,61")
def _lateral_factor(sigma_d: Stress, sigma_e: Stress, k0: float) -> float:
    kd = 1.0 if sigma_d >= sigma_e else k0 / (1 + sigma_d / sigma_e * (k0 - 1))
    return kd


@equation("CM66 3,411")
def _critical_stress(Mcr: Moment, W: Modulus) -> Stress:
    sigma_d: Stress = Mcr / W
    return sigma_d


@equation("CM66 3,411", about=say("Dutheil's factor, as for a strut"))
def _strut_factor(sigma_d: Stress, sigma_e: Stress) -> float:
    r = sigma_e / sigma_d
    kd = buckling_factor(r)
    return kd


@equation("CM66 3,61")
def resistance(W: Modulus, sigma_e: Stress, kd: float) -> Moment:
    Mu: Moment = W * sigma_e / kd
    return Mu


def of_an_i_section(section: Section, sigma_e: float, l: float, Mcr: float) -> dict[str, float]:
    """kd and what it comes from, for equal flanges."""
    (Ix, Iy), h = section.I, section.h
    D = _dimensions_factor(section.It, Iy, l, h)
    BC = _loading_factor(Mcr, noted(uniform_mcr(section, l), "M0", _UNIFORM, Moment))
    sigma_d = _safe_stress(Ix, Iy, l, h, D, BC)
    values = {"Mcr": Mcr, "l": l, "D": D, "BC": BC, "sigma_d": sigma_d}
    if sigma_d < sigma_e:
        values["lambda_0"] = _slenderness(Ix, Iy, l, h, BC, sigma_d, sigma_e)
        values["k0"] = _flange_factor(values["lambda_0"], sigma_e)
    return values | {"kd": _lateral_factor(sigma_d, sigma_e, values.get("k0", 1.0))}


def of_another_shape(W: float, sigma_e: float, Mcr: float) -> dict[str, float]:
    sigma_d = _critical_stress(Mcr, W)
    return {"Mcr": Mcr, "sigma_d": sigma_d, "kd": _strut_factor(sigma_d, sigma_e)}
