"""The European buckling curves."""

from math import sqrt

from steelcli.equations import equation

IMPERFECTION = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


@equation("")
def imperfection(curve: str) -> float:
    """EN 1993-1-1 Table 6.1, which other codes print under their own numbers."""
    alpha = IMPERFECTION[curve]
    return alpha


@equation("")
def reduction_factor(lambda_: float, alpha: float) -> float:
    """EN 1993-1-1 (6.49), which other codes print under their own numbers."""
    if lambda_ <= 0.2:
        chi = 1.0
        return chi
    Phi = 0.5 * (1 + alpha * (lambda_ - 0.2) + lambda_**2)
    chi = min(1.0, 1 / (Phi + sqrt(Phi**2 - lambda_**2)))
    return chi
