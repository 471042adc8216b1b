"""The buckling resistances that both editions write alike, and what the interaction formulas are given."""

from collections.abc import Sequence
from math import inf, sqrt
from typing import NamedTuple

from steelcli.equations import Area, Force, Modulus, Moment, Stress, equation, noted
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import Pair
from steelcli.rules.curves import imperfection, reduction_factor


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


UNTWISTED = Twist()


class BeamColumn(NamedTuple):
    """A member under compression and bending, in the class that they give it together."""

    N: float
    M: Pair  # with the shift of a class 4 section's centroid
    number: int
    area: float
    W: Pair
    struts: Sequence[Strut]  # by mode
    twist: Twist

    def with_twist(self, twist: Twist) -> "BeamColumn":
        return BeamColumn(self.N, self.M, self.number, self.area, self.W, self.struts, twist)


class _Mode(NamedTuple):
    """How the working names a mode's figures."""

    slenderness: str
    chi: str
    about: Phrase


_MODES = (
    _Mode("lambda_y", "chi_y", say("about the major axis")),
    _Mode("lambda_z", "chi_z", say("about the minor axis")),
    _Mode("lambda_T", "chi_T", say("in the torsional mode")),
)


@equation("")
def slenderness(A: Area, fy: Stress, Ncr: Force) -> float:
    """EN 1993-1-1 (6.50) to (6.53)."""
    lambda_ = sqrt(A * fy / Ncr)
    return lambda_


@equation("")
def buckling_resistance(chi: float, A: Area, fy: Stress, gamma_M1: float) -> Force:
    """EN 1993-1-1 (6.47) and (6.48)."""
    Nb_Rd: Force = chi * A * fy / gamma_M1
    return Nb_Rd


@equation("")
def lateral_slenderness(Wy: Modulus, fy: Stress, Mcr: Moment) -> float:
    """EN 1993-1-1 6.3.2.2(1)."""
    lambda_LT = sqrt(Wy * fy / Mcr)
    return lambda_LT


@equation("")
def buckling_moment(chi_LT: float, Wy: Modulus, fy: Stress, gamma_M1: float) -> Moment:
    """EN 1993-1-1 (6.55)."""
    Mb_Rd: Moment = chi_LT * Wy * fy / gamma_M1
    return Mb_Rd


def strut(mode: int, A: float, fy: float, Ncr: float, curve: str) -> Strut:
    named, alpha = _MODES[mode], imperfection(curve)
    lambda_ = noted(slenderness(A, fy, Ncr), named.slenderness, named.about)
    return Strut(Ncr, lambda_, alpha, noted(reduction_factor(lambda_, alpha), named.chi, named.about))
