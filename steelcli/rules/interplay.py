"""The plastic interaction of two moments, which Additif 80 and the Eurocodes write alike."""


def box_exponent(n: float) -> float:
    """α = β for a rectangular tube or box."""
    return 1.66 / (1 - 1.13 * n**2) if n <= 0.8 else 6.0


def biaxial(major: float, minor: float, alpha: float, beta: float) -> float:
    """The largest of the two ratios and of the sum of their powers."""
    if not (major and minor) or max(major, minor) > 1e30:
        return max(major, minor)
    return max(major, minor, float(major**alpha + minor**beta))
