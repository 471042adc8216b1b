"""Bending with compression: ENV 1993-1-1 5.5.4."""

from steelcli.mechanics.pattern import Pattern

SAFE_FACTOR = 1.1  # that of a uniform moment
SWAY_FACTOR = 1.4  # the most about an axis that sways: that of the central load on a cantilever's mirrored strut

FLEXURAL = (
    "μi = min(0.9, λi·(2·βMi − 4) + Wpl/Wel − 1), without the last terms in classes 3 and 4; "
    "ki = min(1.5, 1 − μi·N/(χi·Aeff·fy)); N·γM1/(χmin·Aeff·fy) + ky·My·γM1/(Wy·fy) + kz·Mz·γM1/(Wz·fy) ≤ 1"
)
LATERAL = (
    "μLT = min(0.9, 0.15·λz·βMLT − 0.15); kLT = min(1, 1 − μLT·N/(χz·Aeff·fy)); "
    "N·γM1/(χz·Aeff·fy) + kLT·My·γM1/(χLT·Wy·fy) + kz·Mz·γM1/(Wz·fy) ≤ 1"
)


def equivalent_moment_factor(pattern: Pattern) -> float:
    """βM of Figure 5.5.3."""
    if pattern.overhang or not pattern.peak:
        return SAFE_FACTOR
    from_ends = 1.8 - 0.7 * pattern.psi
    if pattern.load == "none":
        return from_ends
    if pattern.load != "uniform" and not pattern.central_point:
        return SAFE_FACTOR
    (_, low), (_, high) = pattern.diagram.extremes()
    from_loads, swing = 1.3 if pattern.load == "uniform" else 1.4, max(high, 0.0) - min(low, 0.0)
    return from_ends + abs(pattern.free) / swing * (from_loads - from_ends)


def flexural_factor(slenderness: float, beta: float, reserve: float, n: float) -> tuple[float, float]:
    """μ and k about one axis; `reserve` is Wpl/Wel − 1, and `n` is N/(χ·A·fy)."""
    mu = min(0.9, slenderness * (2 * beta - 4) + reserve)
    return mu, min(1.5, max(0.0, 1 - mu * n))


def lateral_factor(slenderness: float, beta: float, n: float) -> tuple[float, float]:
    """μLT and kLT."""
    mu = min(0.9, 0.15 * slenderness * beta - 0.15)
    return mu, min(1.0, max(0.0, 1 - mu * n))
