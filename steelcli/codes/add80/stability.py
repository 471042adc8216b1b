"""Chapter 5: width-to-thickness limits, and the factors of buckling and of lateral-torsional buckling."""

from math import inf, pi, sqrt

from steelcli.equations import Area, Force, Length, Moment, Stress, equation, noted
from steelcli.model.phrase import say
from steelcli.model.result import PlateClass
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.steel import E, epsilon
from steelcli.rules.french import dutheil
from steelcli.rules.walls import PLATE_NAMES, levels

TABLES = {"A": 0.206, "B": 0.339, "C": 0.489}
_HOT_TUBE, _COLD_TUBE = say("a hot-finished tube"), say("a cold-formed tube")
_THICK = say("an I-section or a box with plates above 40 mm")
_STRONG = say("an I-section or a box, in a steel of 430 MPa or more")
_USUAL = say("an I-section or a box, with plates up to 40 mm")
_BUILT_UP, _OTHER = say("a built-up section"), say("neither an I-section, a box nor a tube")
_ROLLED, _WELDED = say("not a welded section"), say("a welded section")


@equation("Additif 80 5.12-4")
def web_force(N: Force, A_t: Area, A_c: Area, sigma_e: Stress) -> Force:
    """The compression in a web at full plasticity: N, and what the flanges' areas leave out of balance."""
    N_w: Force = N + max(0.0, A_t - A_c) * sigma_e
    return N_w


@equation("Additif 80 5.12-4")
def web_limit(N: Force, Aw: Area, sigma_e: Stress) -> float:
    """Of hw/(tw·ε). N is positive in compression."""
    k = max(42.0, 67 - 100 / 3 * N / (Aw * sigma_e)) if -Aw * sigma_e < N else inf
    return k


@equation("Additif 80 5.12")
def _plate(b: Length, t: Length, k: float, epsilon: float) -> tuple[float, float]:
    lambda_p = b / t
    lambda_p_max = k * epsilon
    return lambda_p, lambda_p_max


@equation("EN 1993-1-1 5.5.2")
def _tube(d: Length, t: Length, epsilon: float) -> tuple[float, float]:
    """5.12 has no limit for tubes: this is that of class 1 in the Eurocodes."""
    lambda_p = d / t
    lambda_p_max = 50 * epsilon**2
    return lambda_p, lambda_p_max


def plate_limits(section: Section, fy: float, N: float, signs: list[tuple[int, ...]]) -> list[PlateClass]:
    """5.12 for each compressed plate, as class 1 within its limit and 3 beyond. N is positive in compression."""
    eps, found = epsilon(fy), []
    if section.shape == "CHS":
        found.append((say("tube wall"), _tube(section.dimensions["d"], section.thickness, eps)))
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
                limit = web_limit(N, section.shear_plates[across], fy)
        found.append((PLATE_NAMES[plate.name], _plate(width, plate.t, limit, eps)))
    return [
        PlateClass(name, b_t, (limit,), 1 if b_t <= limit + 1e-9 else 3) for name, (b_t, limit) in dict.fromkeys(found)
    ]


def table(section: Section, fy: float) -> str:
    """5.31. Solid bars, which it does not list, take the lowest curve."""
    if section.shape in ("CHS", "RHS"):
        letter, why = ("A", _HOT_TUBE) if section.process == "hot" else ("B", _COLD_TUBE)
    elif section.shape in ("I", "box"):
        letter, why = ("C", _THICK) if section.thickness > 40 else ("A", _STRONG) if fy >= 430 else ("B", _USUAL)
    else:
        letter, why = ("B", _BUILT_UP) if section.shape == "built-up" else ("C", _OTHER)
    return noted(letter, "table", why)


@equation("Additif 80 5.31")
def slenderness(Np: Force, Ncr: Force) -> float:
    lambda_ = sqrt(Np / Ncr)
    return lambda_


@equation("Additif 80 5.31")
def buckling_factor(lambda_: float, table: str) -> float:
    alpha = TABLES[table]
    if lambda_ <= 0.2:
        k0 = 1.0
        return k0
    Phi = (1 + alpha * (lambda_ - 0.2) + lambda_**2) / 2
    k0 = Phi + sqrt(Phi**2 - lambda_**2)
    return k0


@equation("Additif 80 5.31")
def buckling_resistance(Np: Force, k0: float) -> Force:
    Nu: Force = Np / k0
    return Nu


def lateral_exponent(section: Section) -> float:
    """n of 5.22."""
    return noted(1.5, "n", _WELDED) if section.process == "welded" else noted(2.0, "n", _ROLLED)


@equation("Additif 80 5.22")
def lateral_factor(Mp: Moment, Mcr: Moment, n: float) -> float:
    kD = float(1 / (1 + (Mp / Mcr) ** n) ** (1 / n))
    return kD


@equation("CM66 3,411", about=say("Dutheil's factor, as for a strut"))
def lateral_factor_as_a_strut(Mp: Moment, Mcr: Moment) -> float:
    r = Mp / Mcr
    k = dutheil.buckling_factor(r)
    kD = 1 / k
    return kD


@equation("Additif 80 5.22")
def lateral_resistance(kD: float, Mp: Moment) -> Moment:
    Mux: Moment = kD * Mp
    return Mux


@equation("Additif 80 5.24")
def sideways_slenderness(l: Length, iy: Length, sigma_e: Stress) -> float:
    lambda_y = l / (pi * iy) * sqrt(sigma_e / E)
    return lambda_y


@equation("Additif 80 5.24")
def biaxial_exponents(shape: str, lambda_: float) -> tuple[float, float]:
    if shape == "I":
        alpha = min(2.1, 1.33 + 0.41 * (lambda_ - 1.6) ** 2)
        beta = 1.0
        return alpha, beta
    alpha = min(1.7, 1.15 + 0.33 * (lambda_ - 1.5) ** 2)
    beta = alpha
    return alpha, beta


@equation("Additif 80 5.24")
def biaxial(Mx: Moment, Mux: Moment, My: Moment, Mpy: Moment, alpha: float, beta: float) -> float:
    utilisation = float((Mx / Mux) ** alpha + (My / Mpy) ** beta)
    return utilisation


@equation("Additif 80 5.31")
def as_reduction(k0: float) -> float:
    chi = 1 / k0
    return chi


@equation("Additif 80 5.22")
def lateral_reduction(lambda_: float, n: float) -> float:
    """kD, for a slenderness whose square stands for Mp/MD."""
    kD = float(1 / (1 + lambda_ ** (2 * n)) ** (1 / n))
    return kD
