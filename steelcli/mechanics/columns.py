"""Elastic critical forces of a straight column."""

from math import inf, pi

from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.steel import E, G


def euler(I: float, length: float) -> float:
    """Infinite where buckling is prevented, which a length of 0 stands for."""
    return pi**2 * E * I / length**2 if length else inf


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
