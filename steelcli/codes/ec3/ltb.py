"""Lateral-torsional buckling: 6.3.2.2, 6.3.2.3 and the French annex."""

from math import sqrt

from steelcli.model.result import Rule
from steelcli.model.section import Section
from steelcli.rules.curves import IMPERFECTION, reduction_factor
from steelcli.rules.eurocode.stability import Twist

_FORMULA = (
    "λLT = √(W·fy/Mcr); Φ = (1 + αLT·(λLT − λLT,0) + β·λLT²)/2; χLT = min(1, 1/λLT², 1/(Φ + √(Φ² − β·λLT²))){f}; "
    "Mb,Rd = χLT·W·fy/γM1"
)
_MODIFIED = _FORMULA.format(f="/f; f = min(1, 1 − (1 − kc)·(1 − 2·(λLT − 0.8)²)/2); kc = 1/√C1")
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


def modification_factor(slenderness: float, kc: float) -> float:
    """f of (6.58)."""
    return min(1.0, 1 - 0.5 * (1 - kc) * (1 - 2 * (slenderness - 0.8) ** 2))


def reduction(section: Section, method: str, Mcr: float, MRk: float, c1: float | None) -> Twist:
    """`c1` is None where f does not apply."""
    slenderness = sqrt(MRk / Mcr)
    alpha, plateau, beta = curve(section, method, slenderness)
    chi = reduction_factor(slenderness, alpha, plateau, beta)
    values = {"lambda_LT": slenderness, "alpha_LT": alpha, "lambda_LT0": plateau, "beta": beta}
    if method != "general":
        f = modification_factor(slenderness, min(1.0, 1 / sqrt(c1))) if c1 else 1.0
        chi = min(1.0, 1 / slenderness**2, chi / f)
        values |= {"C1": c1, "f": f} if c1 else {"f": f}
    values["chi_LT"] = chi
    return Twist(Mcr, chi, slenderness, values)
