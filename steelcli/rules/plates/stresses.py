"""Stresses in a web where a force enters it. Compression is positive."""

from math import sqrt

from steelcli.equations import Area, Force, Inertia, Length, Modulus, Moment, Stress, equation
from steelcli.rules.plates.edition import cited

_YIELD = cited("local-yield")


@equation(_YIELD)
def longitudinal(N: Force, A: Area, M: Moment, z: Length, I: Inertia) -> Stress:
    sigma_x: Stress = N / A + M * z / I if N else M * z / I
    return sigma_x


@equation("EN 1993-1-5 3.2")
def with_shear_lag(
    N: Force, A: Area, My: Moment, Wy: Modulus, Mz: Moment, Wz: Modulus, beta: float, If_over_I: float
) -> Stress:
    """At the extreme fibre."""
    sigma_x: Stress = abs(N) / A + My / (Wy * (1 - (1 - beta) * If_over_I)) + Mz / Wz
    return sigma_x


@equation("EN 1993-1-5 3.2.3")
def spread_width(ss: Length, tf: Length, z: Length) -> Length:
    """At a depth z below the flange of a web without stiffeners."""
    se: Length = ss + 2 * tf
    ly: Length = se * sqrt(1 + (z / (0.636 * se)) ** 2) if z else se
    return ly


@equation(_YIELD)
def transverse(F: Force, n: int, ly: Length, tw: Length) -> Stress:
    """In n webs."""
    sigma_z: Stress = F / (ly * tw) if n == 1 else F / (n * ly * tw)
    return sigma_z


@equation(_YIELD)
def shear(V: Force, Aw: Area) -> Stress:
    tau: Stress = V / Aw
    return tau


@equation(_YIELD)
def equivalent(sigma_x: Stress, sigma_z: Stress, tau: Stress) -> Stress:
    sigma_e: Stress = sqrt(sigma_x**2 + sigma_z**2 - sigma_x * sigma_z + 3 * tau**2)
    return sigma_e
