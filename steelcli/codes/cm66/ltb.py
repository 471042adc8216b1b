"""The factor kd of lateral-torsional buckling (CM66 3,61)."""

from math import pi, sqrt

from steelcli.mechanics.columns import uniform_mcr
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.steel import E
from steelcli.rules.french.dutheil import buckling_factor

FORMULA = (
    "D = √(1 + 0.156·It/Iz·(l/h)²); B·C = Mcr over that of a uniform moment on l; "
    "σd = 400000·Iz/Iy·(h/l)²·(D − 1)·B·C; λ0 = l/h·√(4/(B·C)·Iy/Iz·(1 − σd/σe)); k0 = k(λ0); "
    "kd = k0/(1 + σd/σe·(k0 − 1)), or 1 where σd ≥ σe; kd·M/W ≤ σe"
)
AS_A_STRUT = "σd = Mcr/W; kd = k(σe/σd), Dutheil's factor; kd·M/W ≤ σe"


def factor(section: Section, fy: float, length: float, Mcr: float) -> dict[str, float]:
    """For a doubly symmetric I-section."""
    stiffness_ratio, slenderness = section.I[MAJOR] / section.I[MINOR], length / section.h
    D = sqrt(1 + 0.156 * section.It / section.I[MINOR] * slenderness**2)
    BC = Mcr / uniform_mcr(section, length)
    sigma_d = 400_000 / stiffness_ratio / slenderness**2 * (D - 1) * BC
    values = {"Mcr": Mcr, "l": length, "D": D, "BC": BC, "sigma_d": sigma_d}
    if sigma_d >= fy:
        return values | {"kd": 1.0}
    lambda_0 = slenderness * sqrt(4 / BC * stiffness_ratio * (1 - sigma_d / fy))
    k0 = buckling_factor(fy * lambda_0**2 / (pi**2 * E))
    return values | {"lambda_0": lambda_0, "k0": k0, "kd": k0 / (1 + sigma_d / fy * (k0 - 1))}
