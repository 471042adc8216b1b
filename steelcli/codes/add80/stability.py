"""Chapter 5: width-to-thickness limits, and the factors of buckling and of lateral-torsional buckling."""

from math import inf, sqrt

from steelcli.mechanics.pattern import TOLERANCE, Pattern
from steelcli.model.phrase import say
from steelcli.model.result import PlateClass
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.steel import epsilon
from steelcli.rules.curves import reduction_factor
from steelcli.rules.walls import PLATE_NAMES, levels

TABLES = {"A": 0.206, "B": 0.339, "C": 0.489}


def web_limit(compression_share: float, web_share: float) -> float:
    """hw/(tw·ε) of 5.12-4, from N/Np in compression and Aw/A."""
    if compression_share <= -web_share:
        return inf
    return max(42.0, 67 - 100 / 3 * compression_share / web_share)


def plate_limits(section: Section, fy: float, N: float, signs: list[tuple[int, ...]]) -> list[PlateClass]:
    """5.12 for each compressed plate, as class 1 within its limit and 3 beyond. N is positive in compression."""
    eps, found = epsilon(fy), []
    if section.shape == "CHS":
        # 5.12 has no limit for tubes: this is that of class 1 in the Eurocodes.
        found.append((say("tube wall"), section.dimensions["d"] / section.thickness, 50 * eps**2))
    for plate in section.plates:
        bent = [axis for axis in (MAJOR, MINOR) for sign in signs[axis] if max(levels(plate, axis, sign)) > 1e-6]
        if N <= 0 and not bent:
            continue
        width, limit = plate.nominal, 10.0
        if not plate.outstand:
            across = MAJOR if plate.name == "web" else MINOR
            as_flange = 1 - across in bent or (plate.name == "flange" and not bent)
            if as_flange:
                width, limit = width + (section.tw if plate.name == "flange" else plate.t), 32.0
            else:
                limit = web_limit(N / (section.A * fy), section.shear_plates[across] / section.A)
        found.append((PLATE_NAMES[plate.name], width / plate.t, limit * eps))
    return [
        PlateClass(name, b_t, (limit,), 1 if b_t <= limit + 1e-9 else 3) for name, b_t, limit in dict.fromkeys(found)
    ]


def table(section: Section, fy: float) -> str:
    """5.31. Solid bars, which it does not list, take the lowest curve."""
    if section.shape in ("CHS", "RHS"):
        return "A" if section.process == "hot" else "B"
    if section.shape in ("I", "box"):
        return "C" if section.thickness > 40 else "A" if fy >= 430 else "B"
    return "B" if section.shape == "built-up" else "C"


def buckling_factor(slenderness: float, table: str) -> float:
    """k0, whose formula is the inverse of the Eurocodes' χ."""
    return 1 / reduction_factor(slenderness, TABLES[table])


def lateral_factor(Mp: float, MD: float, n: float) -> float:
    """kD of 5.22."""
    return float((1 + (Mp / MD) ** n) ** (-1 / n))


def biaxial_exponents(section: Section, slenderness: float) -> tuple[float, float]:
    """α and β of 5.24."""
    if section.shape == "I":
        return min(2.1, 1.33 + 0.41 * (slenderness - 1.6) ** 2), 1.0
    exponent = min(1.7, 1.15 + 0.33 * (slenderness - 1.5) ** 2)
    return exponent, exponent


def moment_factor(pattern: Pattern, load_ratio: float, sway: bool) -> float:
    """Cm of Tableau VI, where `load_ratio` is N/Ncr. Sway never makes it less than it is braced."""
    if sway:
        (_, low), (_, high) = pattern.diagram.extremes()
        double_curvature = min(-low, high) > TOLERANCE * pattern.peak
        return max(0.85, moment_factor(pattern, load_ratio, False)) if double_curvature else 1.0
    if pattern.overhang:
        return 1.0
    if pattern.load == "none":
        return sqrt(0.3 * (1 + pattern.psi**2) + 0.4 * pattern.psi)
    if pattern.central_point and (pattern.pinned or pattern.ends_are(-1 / 2)):
        return 1 - 0.2 * load_ratio
    return 1 - 0.4 * load_ratio if pattern.load == "uniform" and pattern.ends_are(-2 / 3) else 1.0
