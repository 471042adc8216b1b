"""Torsion constants of plates and of their filleted junctions, the latter after El Darwish and Johnston (1965)."""

from math import sqrt


def tapered_plate(width: float, t1: float, t2: float) -> float:
    """∫ t³/3 along a plate whose thickness runs from t1 to t2."""
    return width * (t1 + t2) * (t1**2 + t2**2) / 12


def free_edge(t: float) -> float:
    """What a free edge takes away."""
    return 0.105 * t**4


def tee_junction(tw: float, tf: float, r: float) -> float:
    w, f = min(tw / tf, 1.2), r / tf
    alpha = -0.042 + 0.2204 * w + 0.1355 * f - 0.0865 * w * f - 0.0725 * w**2
    inscribed = ((tf + r) ** 2 + (r + tw / 4) * tw) / (2 * r + tf)
    return max(0.0, alpha) * inscribed**4


def i_junction(tw: float, tf: float, r: float) -> float:
    """The formula behind the European producers' tables, and so behind the published worked examples."""
    inscribed = ((r + tw / 2) ** 2 + (r + tf) ** 2 - r**2) / (2 * r + tf)
    return min(tw / tf, tf / tw) * (0.145 + 0.1 * r / max(tf, tw)) * inscribed**4


def corner_junction(tw: float, tf: float, r: float) -> float:
    thin, thick = sorted((tw, tf))
    w, f = thin / thick, r / thick
    alpha = -0.0908 + 0.2621 * w + 0.1231 * f - 0.0752 * w * f - 0.0945 * w**2
    inscribed = 2 * (3 * r + tw + tf - sqrt(2 * (2 * r + tw) * (2 * r + tf)))
    return max(0.0, alpha) * inscribed**4


def solid_rectangle(width: float, t: float) -> float:
    """For width ≥ t (Roark's formula)."""
    return width * t**3 * (1 / 3 - 0.21 * t / width * (1 - (t / width) ** 4 / 12))
