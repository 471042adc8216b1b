"""Dutheil's method: the factors by which CM66 amplifies stresses in a member that is not quite straight."""

from math import inf, sqrt

from steelcli.equations import equation, noted
from steelcli.mechanics.pattern import Pattern
from steelcli.model.phrase import say

_ANY_LOAD = say("the safe value, for any moment diagram")
_UNIFORM = say("a uniform load on a pinned span")


@equation("CM66 3,411")
def buckling_factor(r: float) -> float:
    """From r = σe/σk."""
    m = 0.5 + 0.65 * r
    k = m + sqrt(m**2 - r)
    return k


@equation("CM66 3,5")
def compression_factor(mu: float) -> float:
    k1 = 1.0 if mu == inf else (mu - 1) / (mu - 1.3) if mu > 1.3 else inf
    return k1


@equation("CM66 3,5")
def bending_factor(mu: float, alpha: float) -> float:
    kf = 1.0 if mu == inf else (mu + alpha) / (mu - 1.3) if mu > 1.3 else inf
    return kf


@equation("CM66 3,5", about=say("a point load on a pinned span, at c from the nearer end"))
def _point_load_term(c_over_l: float) -> float:
    alpha = 0.25 - 1.72 * c_over_l**2
    return alpha


def load_term(pattern: Pattern) -> float:
    """α of kf."""
    if pattern.overhang or not pattern.pinned or pattern.load not in ("uniform", "point"):
        return noted(0.25, "alpha", _ANY_LOAD)
    if pattern.load == "uniform":
        return noted(0.03, "alpha", _UNIFORM)
    return _point_load_term(min(pattern.position, 1 - pattern.position))


@equation("CM66 3,411")
def reduction(lambda_: float) -> float:
    """As a factor on the resistance, from the reduced slenderness."""
    r = lambda_**2
    k = buckling_factor(r)
    chi = 1 / k
    return chi
