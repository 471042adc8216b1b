"""Lateral-torsional buckling: 6.3.2.2, 6.3.2.3 and the French annex."""

from math import sqrt

from steelcli.mechanics.pattern import TOLERANCE, recognise
from steelcli.mechanics.plane import Plane
from steelcli.model.result import Rule
from steelcli.model.section import Section
from steelcli.rules.curves import IMPERFECTION
from steelcli.rules.eurocode.stability import Twist

_FORMULA = (
    "λLT = √(W·fy/Mcr); Φ = (1 + αLT·(λLT − λLT,0) + β·λLT²)/2; χLT = min(1, 1/λLT², 1/(Φ + √(Φ² − β·λLT²))){f}; "
    "Mb,Rd = χLT·W·fy/γM1"
)
_MODIFIED = _FORMULA.format(f="/f; f = min(1, 1 − (1 − kc)·(1 − 2·(λLT − 0.8)²)/2); kc = 1/√C1, or Table 6.6 if higher")
RULES = {
    "general": Rule("ltb", "EN 1993-1-1 6.3.2.2", "kNm", _FORMULA.format(f="")),
    "rolled": Rule("ltb", "EN 1993-1-1 6.3.2.3", "kNm", _MODIFIED),
    "fr": Rule("ltb", "NF EN 1993-1-1/NA 6.3.2.2", "kNm", _MODIFIED),
}


def curve(section: Section, method: str, slenderness: float) -> tuple[float, float, float]:
    """αLT, λLT,0 and β."""
    if section.shape != "I":
        return IMPERFECTION["d"], 0.2, 1.0
    welded, squatness = section.process == "welded", min(flange.b for flange in section.flanges) / section.h
    if method == "fr":
        if not section.doubly_symmetric:
            return IMPERFECTION["d"], 0.2, 1.0
        if welded:
            return max(0.0, 0.5 - 0.25 * squatness * slenderness**2), 0.3 * squatness, 1.0
        return max(0.0, 0.4 - 0.2 * squatness * slenderness**2), 0.2 + 0.1 * squatness, 1.0
    letters = "cd" if welded else "bc" if method == "rolled" else "ab"
    alpha = IMPERFECTION[letters[squatness < 0.5 - 1e-9]]
    return (alpha, 0.4, 0.75) if method == "rolled" else (alpha, 0.2, 1.0)


def reduction_factor(slenderness: float, alpha: float, plateau: float, beta: float) -> float:
    if slenderness <= plateau:
        return 1.0
    phi = 0.5 * (1 + alpha * (slenderness - plateau) + beta * slenderness**2)
    return min(1.0, 1 / slenderness**2, 1 / (phi + sqrt(max(0.0, phi**2 - beta * slenderness**2))))


def modification_factor(slenderness: float, kc: float) -> float:
    """f of (6.58)."""
    return min(1.0, 1 - 0.5 * (1 - kc) * (1 - 2 * (slenderness - 0.8) ** 2))


def least_kc(plane: Plane) -> float:
    """Table 6.6, where the moment peaks inside the span against an end moment: C1 then overstates the gain."""
    moment, pattern = plane.moment, recognise(plane.moment)
    noise = TOLERANCE * pattern.peak
    inside = [M for x, M in moment.extremes() if moment.xs[0] < x < moment.xs[-1] and abs(M) > noise]
    if not any(M * end < 0 for M in inside for end in (pattern.start, pattern.end) if abs(end) > noise):
        return 0.0
    loaded = {point.at for point in plane.points}
    points_alone = not moment.curved and (pattern.load == "point" or loaded.issuperset(moment.xs[1:-1]))
    return 0.82 if points_alone else 0.91


def reduction(section: Section, method: str, Mcr: float, MRk: float, c1: float | None, plane: Plane | None) -> Twist:
    """`c1` is None where f does not apply."""
    slenderness = sqrt(MRk / Mcr)
    alpha, plateau, beta = curve(section, method, slenderness)
    chi = reduction_factor(slenderness, alpha, plateau, beta)
    values = {"lambda_LT": slenderness, "alpha_LT": alpha, "lambda_LT0": plateau, "beta": beta}
    if method != "general":
        kc = min(1.0, max(1 / sqrt(c1), least_kc(plane))) if c1 and plane else 1.0
        f = modification_factor(slenderness, kc)
        chi = min(1.0, 1 / slenderness**2, chi / f)
        values |= {"C1": c1, "kc": kc, "f": f} if c1 else {"f": f}
    values["chi_LT"] = chi
    return Twist(Mcr, chi, slenderness, values)
