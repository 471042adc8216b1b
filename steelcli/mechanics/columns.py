"""Elastic critical forces and moments that have a closed form."""

from collections.abc import Sequence
from math import hypot, inf, pi, sqrt, tan

from steelcli.model.section import MAJOR, MINOR, TORSIONAL, Section
from steelcli.model.steel import E, G


def euler(I: float, length: float) -> float:
    """Infinite where buckling is prevented, which a length of 0 stands for."""
    return pi**2 * E * I / length**2 if length else inf


def overhang_length(overhang: float, span: float) -> float:
    """The buckling length of a strut with a free tip, whose back span is pinned at its far end."""
    low, high = max(2 * overhang, span), 2 * overhang + span
    for _ in range(40):
        length = (low + high) / 2
        u = pi * span / length
        stable = u / (1 - u / tan(u)) > tan(pi * overhang / length)
        low, high = (low, length) if stable else (length, high)
    return high


def share_of_critical(minor: float, twist: float, bending: float) -> float:
    """1/αcr from N/Ncr,z, N/Ncr,T and M/Mcr: the root of (α·M/Mcr)² = (1 − α·N/Ncr,z)·(1 − α·N/Ncr,T)."""
    return (minor + twist) / 2 + hypot((minor - twist) / 2, bending)


def polar_radius_squared(section: Section) -> float:
    """i0², about the shear centre."""
    y0, z0 = section.shear_centre
    return (section.I[MAJOR] + section.I[MINOR]) / section.A + y0**2 + z0**2


def torsional(section: Section, length: float) -> float:
    """Ncr,T, for pure twist about the shear centre."""
    return (G * section.It + euler(section.Iw, length)) / polar_radius_squared(section) if length else inf


def flexural_torsional(section: Section, major: float, minor: float, twist: float) -> float:
    """The lowest force at which the column twists, from its three uncoupled critical forces.

    A shear centre off the centroid along y couples twist with bending about the major axis; along z, the minor.
    """
    i0_squared = polar_radius_squared(section)
    offsets = zip(section.shear_centre, (major, minor), strict=True)
    coupled = [(offset**2 / i0_squared, Ncr) for offset, Ncr in offsets if offset and Ncr < inf]
    if not coupled or twist == inf:
        return twist
    low, high = 0.0, min(twist, *(Ncr for _, Ncr in coupled))
    for _ in range(40):
        N = (low + high) / 2
        stable = twist - N > sum(share * N**2 / (Ncr - N) for share, Ncr in coupled)
        low, high = (N, high) if stable else (low, N)
    return low


def uniform_mcr(section: Section, length: float) -> float:
    """The closed form for a uniform moment between forks, without the Wagner term."""
    EIz = E * section.I[MINOR]
    return pi / length * sqrt(EIz * (G * section.It + pi**2 * E * section.Iw / length**2))


def three_factor_mcr(section: Section, length: float, c1: float, c2: float, height: float) -> float:
    """The usual closed formula for a doubly symmetric section between forks."""
    Ncr = pi**2 * E * section.I[MINOR] / length**2
    return c1 * Ncr * (sqrt((uniform_mcr(section, length) / Ncr) ** 2 + (c2 * height) ** 2) - c2 * height)


def critical_forces(section: Section, lengths: Sequence[float]) -> tuple[float, float, float]:
    """By mode. Tubes, boxes and round bars do not buckle by twisting."""
    major, minor = euler(section.I[MAJOR], lengths[MAJOR]), euler(section.I[MINOR], lengths[MINOR])
    if section.closed or section.shape == "round":
        return major, minor, inf
    return major, minor, flexural_torsional(section, major, minor, torsional(section, lengths[TORSIONAL]))
