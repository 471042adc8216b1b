"""Elastic critical forces and moments that have a closed form."""

from collections.abc import Sequence
from math import hypot, inf, pi, sqrt, tan

from steelcli.equations import Area, Force, Inertia, Length, Moment, Warping, equation, noted, remembered
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR, MINOR, TORSIONAL, Section
from steelcli.model.steel import E, G


@equation("")
def _euler(I: Inertia, Lcr: Length) -> Force:
    Ncr: Force = pi**2 * E * I / Lcr**2
    return Ncr


def euler(I: float, length: float) -> float:
    """Infinite where buckling is prevented, which a length of 0 stands for."""
    return _euler(I, length) if length else inf


@equation("")
def length_for(I: Inertia, Ncr: Force) -> Length:
    Lcr: Length = pi * sqrt(E * I / Ncr)
    return Lcr


def overhang_length(overhang: float, span: float) -> float:
    """The buckling length of a strut with a free tip, whose back span is pinned at its far end."""
    low, high = max(2 * overhang, span), 2 * overhang + span
    for _ in range(40):
        length = (low + high) / 2
        u = pi * span / length
        stable = u / (1 - u / tan(u)) > tan(pi * overhang / length)
        low, high = (low, length) if stable else (length, high)
    return high


@equation("")
def share_of_critical(N: Force, My: Moment, Ncr_z: Force, Ncr_T: Force, Mcr: Moment) -> float:
    """1/αcr: the root of (α·M/Mcr)² = (1 − α·N/Ncr,z)·(1 − α·N/Ncr,T)."""
    utilisation = (N / Ncr_z + N / Ncr_T) / 2 + hypot((N / Ncr_z - N / Ncr_T) / 2, My / Mcr)
    return utilisation


@equation("")
def _polar_radius(Iy: Inertia, Iz: Inertia, A: Area, y0: Length, z0: Length) -> Length:
    i0: Length = sqrt((Iy + Iz) / A + y0**2 + z0**2)
    return i0


@remembered
def polar_radius(section: Section) -> float:
    """About the shear centre."""
    return _polar_radius(*section.I, section.A, *section.shear_centre)


@equation("")
def _torsional(It: Inertia, Iw: Warping, Lcr: Length, i0: Length) -> Force:
    Ncr_T: Force = (G * It + pi**2 * E * Iw / Lcr**2) / i0**2
    return Ncr_T


def torsional(section: Section, length: float) -> float:
    """For pure twist about the shear centre."""
    return _torsional(section.It, section.Iw, length, polar_radius(section)) if length else inf


def flexural_torsional(section: Section, major: float, minor: float, twist: float) -> float:
    """The lowest force at which the column twists, from its three uncoupled critical forces.

    A shear centre off the centroid along y couples twist with bending about the major axis; along z, the minor.
    """
    if twist == inf or not any(section.shear_centre):
        return twist
    i0_squared = polar_radius(section) ** 2
    offsets = zip(section.shear_centre, (major, minor), strict=True)
    coupled = [(offset**2 / i0_squared, Ncr) for offset, Ncr in offsets if offset and Ncr < inf]
    if not coupled:
        return twist
    lowest = min(twist, *(Ncr for _, Ncr in coupled))
    low, high = 0.0, float(lowest)
    for _ in range(40):
        N = (low + high) / 2
        stable = twist - N > sum(share * N**2 / (Ncr - N) for share, Ncr in coupled)
        low, high = (N, high) if stable else (low, N)
    coupling = say(
        "twist coupled with bending, below the {0:kN} and {1:kN} of each alone", twist, min(each for _, each in coupled)
    )
    return noted(low, "Ncr_TF", coupling, Force)


@equation("", say("under a uniform moment between forks, without the Wagner term"))
def _uniform(L: Length, Iz: Inertia, It: Inertia, Iw: Warping) -> Moment:
    M0: Moment = pi / L * sqrt(E * Iz * (G * It + pi**2 * E * Iw / L**2))
    return M0


def uniform_mcr(section: Section, length: float) -> float:
    return _uniform(length, section.I[MINOR], section.It, section.Iw)


@equation("", say("by the closed formula, for a doubly symmetric section between forks"))
def _three_factors(C1: float, C2: float, zg: Length, L: Length, Iz: Inertia, It: Inertia, Iw: Warping) -> Moment:
    Ncr_z: Force = pi**2 * E * Iz / L**2
    Mcr: Moment = C1 * Ncr_z * (sqrt(Iw / Iz + G * It / Ncr_z + (C2 * zg) ** 2) - C2 * zg)
    return Mcr


def three_factor_mcr(section: Section, length: float, c1: float, c2: float, height: float) -> float:
    return _three_factors(c1, c2, height, length, section.I[MINOR], section.It, section.Iw)


def critical_forces(section: Section, lengths: Sequence[float]) -> tuple[float, float, float]:
    """By mode. Tubes, boxes and round bars do not buckle by twisting."""
    major, minor = euler(section.I[MAJOR], lengths[MAJOR]), euler(section.I[MINOR], lengths[MINOR])
    if section.closed or section.shape == "round":
        return major, minor, inf
    return major, minor, flexural_torsional(section, major, minor, torsional(section, lengths[TORSIONAL]))
