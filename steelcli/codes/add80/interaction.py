"""5.32: compression and bending together, with the moment factors of Tableau VI."""

from math import sqrt

from steelcli.equations import Force, Moment, equation, noted
from steelcli.mechanics.pattern import TOLERANCE, Pattern
from steelcli.model.phrase import say

_TABLE = "Additif 80 5.32, Tableau VI"
_SWAY = say("the member sways, and is not in double curvature")
_ANY_DIAGRAM = say("the safe value, for any moment diagram")


@equation(_TABLE, about=say("end moments alone, in the ratio ψ"))
def _end_moments(psi: float) -> float:
    Cm = sqrt(0.3 * (1 + psi**2) + 0.4 * psi)
    return Cm


@equation(_TABLE, about=say("a point load at midspan"))
def _central_point(N: Force, Ncr: Force) -> float:
    Cm = 1 - 0.2 * N / Ncr
    return Cm


@equation(_TABLE, about=say("a uniform load between fixed ends"))
def _fixed_uniform(N: Force, Ncr: Force) -> float:
    Cm = 1 - 0.4 * N / Ncr
    return Cm


@equation(_TABLE, about=say("the member sways, in double curvature"))
def _swaying(Cm: float) -> float:
    """Sway never makes it less than it is braced."""
    Cm_s = max(0.85, Cm)
    return Cm_s


def moment_factor(pattern: Pattern, N: float, Ncr: float, sway: bool) -> float:
    if sway:
        (_, low), (_, high) = pattern.diagram.extremes()
        double_curvature = min(-low, high) > TOLERANCE * pattern.peak
        return _swaying(moment_factor(pattern, N, Ncr, False)) if double_curvature else noted(1.0, "Cm", _SWAY)
    if not pattern.overhang:
        if pattern.load == "none":
            return _end_moments(pattern.psi)
        if pattern.central_point and (pattern.pinned or pattern.ends_are(-1 / 2)):
            return _central_point(N, Ncr)
        if pattern.load == "uniform" and pattern.ends_are(-2 / 3):
            return _fixed_uniform(N, Ncr)
    return noted(1.0, "Cm", _ANY_DIAGRAM)


@equation("Additif 80 5.32")
def bending_factor(Cm: float, N: Force, Ncr: Force) -> float:
    kf = Cm / (1 - N / Ncr)
    return kf


@equation("Additif 80 5.32", about=say("between lateral restraints, and at most the whole member's amplified peak"))
def stretch_factor(Cm: float, N: Force, Ncr: Force, kfx: float) -> float:
    kfx_s = min(Cm / (1 - N / Ncr), max(1, kfx))
    return kfx_s


@equation("Additif 80 5.32")
def utilisation(
    N: Force,
    Np: Force,
    k0: float,
    kD: float,
    Mx: Moment = 0.0,
    Mpx: Moment = 0.0,
    kfx: float = 0.0,
    My: Moment = 0.0,
    Mpy: Moment = 0.0,
    kfy: float = 0.0,
) -> float:
    if not My:
        utilisation = k0 * N / Np + kfx * Mx / (kD * Mpx)
    elif not Mx:
        utilisation = k0 * N / Np + kfy * My / Mpy
    else:
        utilisation = k0 * N / Np + kfx * Mx / (kD * Mpx) + kfy * My / Mpy
    return utilisation
