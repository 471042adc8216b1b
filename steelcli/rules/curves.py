"""The European buckling curves."""

from math import sqrt

IMPERFECTION = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def reduction_factor(slenderness: float, alpha: float, plateau: float = 0.2, beta: float = 1.0) -> float:
    """χ of EN 1993-1-1 (6.49); with another plateau and β, χLT of (6.57)."""
    if slenderness <= plateau:
        return 1.0
    phi = 0.5 * (1 + alpha * (slenderness - plateau) + beta * slenderness**2)
    return min(1.0, 1 / slenderness**2, 1 / (phi + sqrt(max(0.0, phi**2 - beta * slenderness**2))))
