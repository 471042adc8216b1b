"""Lateral-torsional buckling: 6.3.2.2, 6.3.2.3 and the French annex."""

from math import sqrt
from typing import NamedTuple

from steelcli.equations import Length, equation, noted, remembered
from steelcli.mechanics.pattern import TOLERANCE, recognise
from steelcli.mechanics.plane import Plane
from steelcli.model.phrase import say
from steelcli.model.result import Rule
from steelcli.model.section import Section
from steelcli.rules.curves import imperfection, reduction_factor
from steelcli.rules.eurocode.stability import Twist

RULES = {
    "general": Rule("ltb", "EN 1993-1-1 6.3.2.2", "kNm"),
    "rolled": Rule("ltb", "EN 1993-1-1 6.3.2.3", "kNm"),
    "fr": Rule("ltb", "NF EN 1993-1-1/NA 6.3.2.2", "kNm"),
}
_ROLLED, _WELDED = say("rolled I-section"), say("welded I-section")
_OTHER = say("neither a rolled nor a welded I-section")
_UNEQUAL = say("I-section with unequal flanges")
_TABLED = say("Table 6.6, for a span moment against an end moment")
_NO_GAIN = say("no gain is taken with these restraints, or with a typed Mcr")


class Curve(NamedTuple):
    alpha_LT: float
    lambda_LT0: float = 0.2
    beta: float = 1.0


@equation("EN 1993-1-1 Table 6.4", _ROLLED)
def general_curve(h_over_b: float) -> str:
    curve = "a" if h_over_b <= 2 else "b"
    return curve


@equation("EN 1993-1-1 Table 6.5", _ROLLED)
def rolled_curve(h_over_b: float) -> str:
    curve = "b" if h_over_b <= 2 else "c"
    return curve


@equation("EN 1993-1-1 Tables 6.4 and 6.5", _WELDED)
def welded_curve(h_over_b: float) -> str:
    curve = "c" if h_over_b <= 2 else "d"
    return curve


@equation("EN 1993-1-1 Table 6.3")
def lateral_imperfection(curve: str) -> float:
    alpha_LT = imperfection(curve)
    return alpha_LT


@equation("NF EN 1993-1-1/NA 6.3.2.2", _ROLLED)
def french_rolled(b: Length, h: Length, lambda_LT: float) -> Curve:
    alpha_LT = max(0.0, 0.4 - 0.2 * b / h * lambda_LT**2)
    lambda_LT0 = 0.2 + 0.1 * b / h
    return Curve(alpha_LT, lambda_LT0)


@equation("NF EN 1993-1-1/NA 6.3.2.2", _WELDED)
def french_welded(b: Length, h: Length, lambda_LT: float) -> Curve:
    alpha_LT = max(0.0, 0.5 - 0.25 * b / h * lambda_LT**2)
    lambda_LT0 = 0.3 * b / h
    return Curve(alpha_LT, lambda_LT0)


@equation("EN 1993-1-1 (6.56)")
def general_reduction(lambda_LT: float, alpha_LT: float) -> float:
    chi_LT = reduction_factor(lambda_LT, alpha_LT)
    return chi_LT


@equation("EN 1993-1-1 (6.57)")
def rolled_reduction(lambda_LT: float, alpha_LT: float, lambda_LT0: float, beta: float) -> float:
    if lambda_LT <= lambda_LT0:
        chi_LT = 1.0
        return chi_LT
    Phi_LT = 0.5 * (1 + alpha_LT * (lambda_LT - lambda_LT0) + beta * lambda_LT**2)
    chi_LT = min(1.0, 1 / lambda_LT**2, 1 / (Phi_LT + sqrt(max(0.0, Phi_LT**2 - beta * lambda_LT**2))))
    return chi_LT


@equation("EN 1993-1-1 6.3.2.3(2)")
def correction_factor(C1: float, kc_min: float) -> float:
    kc = min(1.0, max(1 / sqrt(C1), kc_min) if kc_min else 1 / sqrt(C1))
    return kc


@equation("EN 1993-1-1 6.3.2.3(2)")
def modification_factor(lambda_LT: float, kc: float) -> float:
    f = min(1.0, 1 - 0.5 * (1 - kc) * (1 - 2 * (lambda_LT - 0.8) ** 2))
    return f


@equation("EN 1993-1-1 (6.58)")
def modified_reduction(chi_LT: float, f: float, lambda_LT: float) -> float:
    chi_LT_mod = min(1.0, 1 / lambda_LT**2, chi_LT / f)
    return chi_LT_mod


def curve(section: Section, method: str, lambda_LT: float) -> Curve:
    if section.shape != "I":
        return Curve(lateral_imperfection(noted("d", "curve", _OTHER)))
    if method != "fr":
        return _tabled_curve(section, method)
    if not section.doubly_symmetric:
        return Curve(lateral_imperfection(noted("d", "curve", _UNEQUAL)))
    by_annex = french_welded if section.process == "welded" else french_rolled
    return by_annex(section.flanges[0].b, section.h, lambda_LT)


@remembered
def _tabled_curve(section: Section, method: str) -> Curve:
    table = welded_curve if section.process == "welded" else rolled_curve if method == "rolled" else general_curve
    alpha_LT = lateral_imperfection(table(round(section.h / min(flange.b for flange in section.flanges), 8)))
    return Curve(alpha_LT, lambda_LT0=0.4, beta=0.75) if method == "rolled" else Curve(alpha_LT)


def least_kc(plane: Plane) -> float:
    """Table 6.6, where the moment peaks inside the span against an end moment: C1 then overstates the gain."""
    moment, pattern = plane.moment, recognise(plane.moment)
    noise = TOLERANCE * pattern.peak
    inside = [M for x, M in moment.extremes() if moment.xs[0] < x < moment.xs[-1] and abs(M) > noise]
    if not any(M * end < 0 for M in inside for end in (pattern.start, pattern.end) if abs(end) > noise):
        return 0.0
    loaded = {point.at for point in plane.points}
    points_alone = not moment.curved and (pattern.load == "point" or loaded.issuperset(moment.xs[1:-1]))
    return noted(0.82 if points_alone else 0.91, "kc_min", _TABLED)


def reduction(
    section: Section, method: str, Mcr: float, lambda_LT: float, c1: float | None, plane: Plane | None
) -> Twist:
    """`c1` is None where f does not apply."""
    alpha_LT, lambda_LT0, beta = curve(section, method, lambda_LT)
    values = {"lambda_LT": lambda_LT, "alpha_LT": alpha_LT, "lambda_LT0": lambda_LT0, "beta": beta}
    if method == "general":
        chi = general_reduction(lambda_LT, alpha_LT)
    else:
        unmodified = rolled_reduction(lambda_LT, alpha_LT, lambda_LT0, beta)
        kc = correction_factor(c1, least_kc(plane)) if c1 and plane else noted(1.0, "kc", _NO_GAIN)
        f = modification_factor(lambda_LT, kc)
        chi = modified_reduction(unmodified, f, lambda_LT)
        values |= {"C1": c1, "kc": kc, "f": f} if c1 else {"f": f}
    values["chi_LT"] = chi
    return Twist(Mcr, chi, lambda_LT, values)
