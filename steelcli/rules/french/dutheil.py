"""Dutheil's method: the factors by which CM66 amplifies stresses in a member that is not quite straight."""

from math import inf, sqrt

from steelcli.mechanics.pattern import Pattern


def buckling_factor(yield_over_euler: float) -> float:
    """k, from σe/σk."""
    half = 0.5 + 0.65 * yield_over_euler
    return half + sqrt(half**2 - yield_over_euler)


def compression_factor(mu: float) -> float:
    """k1, from μ = σk/σ."""
    return 1 + 0.3 / (mu - 1.3) if mu > 1.3 else inf


def bending_factor(mu: float, alpha: float) -> float:
    """kf = (μ + α)/(μ − 1.3)."""
    return 1 + (alpha + 1.3) / (mu - 1.3) if mu > 1.3 else inf


def load_term(pattern: Pattern) -> float:
    """α of kf."""
    if pattern.overhang or not pattern.pinned or pattern.load not in ("uniform", "point"):
        return 0.25
    return 0.03 if pattern.load == "uniform" else 0.25 - 1.72 * min(pattern.position, 1 - pattern.position) ** 2
