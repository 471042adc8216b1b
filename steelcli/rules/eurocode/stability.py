"""Flexural and torsional buckling, and what the interaction formulas are given."""

from collections.abc import Sequence
from math import inf, sqrt
from typing import NamedTuple

from steelcli.model.section import Pair, Section
from steelcli.rules.curves import IMPERFECTION, reduction_factor


class Strut(NamedTuple):
    """One buckling mode."""

    Ncr: float
    slenderness: float
    alpha: float
    chi: float


class Twist(NamedTuple):
    """Lateral-torsional buckling, for one modulus."""

    Mcr: float = inf
    chi: float = 1.0
    slenderness: float = 0.0
    values: dict[str, float] = {}


class BeamColumn(NamedTuple):
    """A member under compression and bending, in the class that they give it together."""

    N: float
    M: Pair  # with the shift of a class 4 section's centroid
    number: int
    area: float
    W: Pair
    struts: Sequence[Strut]  # by mode
    twist: Twist


def strut(Ncr: float, NRk: float, curve: str) -> Strut:
    slenderness, alpha = sqrt(NRk / Ncr), IMPERFECTION[curve]
    return Strut(Ncr, slenderness, alpha, reduction_factor(slenderness, alpha))


def curves(section: Section, high_strength: bool, cold: str, angle: str) -> tuple[str, str]:
    """Table 6.2, about each axis. `high_strength` is its column for S460."""
    tf = max((flange.t for flange in section.flanges), default=section.thickness)
    if section.shape == "I" and section.process == "welded":
        return ("b", "c") if tf <= 40 else ("c", "d")
    if section.shape == "I":
        if tf > 100:
            return ("c", "c") if high_strength else ("d", "d")
        if section.h / section.b > 1.2 + 1e-9 and tf <= 40:
            return ("a0", "a0") if high_strength else ("a", "b")
        return ("a", "a") if high_strength else ("b", "c")
    if section.shape == "box":
        thick_welds = (section.weld or 0.0) > tf / 2
        return (
            "c" if thick_welds and section.b / tf < 30 else "b",
            "c" if thick_welds and section.h / section.tw < 30 else "b",
        )
    if section.closed:
        curve = cold if section.process == "cold" else "a0" if high_strength else "a"
    else:
        curve = angle if section.has_legs else "c"
    return curve, curve
