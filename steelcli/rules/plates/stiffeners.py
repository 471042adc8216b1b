"""Flat stiffeners: their stiffness, their strength as struts, and their torsional buckling."""

from math import pi, sqrt
from typing import NamedTuple

from steelcli.model.member import Strip
from steelcli.model.result import Check, Rule, compare
from steelcli.model.steel import E, epsilon
from steelcli.rules.curves import IMPERFECTION, reduction_factor
from steelcli.rules.plates.edition import Edition, Steel
from steelcli.rules.plates.stiffened import bar_area

_STRUT = (
    "Ncr = π²·E·Ist/(0.75·hw)²; λ = √(Ast·fy/Ncr); χ on curve c; "
    "NRd = 1/(γM1/(χ·Ast·fy) + k·e·γM1/(Wst·fy)), with k = 1.5"
)


class Post(NamedTuple):
    """A transverse stiffener with the web beside it."""

    A: float
    I: float
    eccentricity: float  # of its centroid from the web
    reach: float  # from its centroid to its furthest fibre
    bar: Strip
    sides: int
    web_width: float  # beside the flats


def post(bar: Strip, sides: int, t: float, web_width: float) -> Post:
    h, ts = bar
    plate, own, arm = (web_width + ts) * t, sides * h * ts, (h + t) / 2
    e = own * arm / (plate + own) if sides == 1 else 0.0
    I = plate * t**2 / 12 + own * (h**2 / 12 + arm**2) - (plate + own) * e**2
    return Post(plate + own, I, e, max(h + t / 2 - e, e + t / 2), bar, sides, web_width)


def acting_web(t: float, fy: float, *room: float) -> float:
    """15·ε·t each side, where there is room."""
    return sum(min(15 * epsilon(fy) * t, side) for side in room)


def stiffness(stiffener: Post, hw: float, t: float, a: float, x: float, edition: Edition) -> Check:
    needed = 1.5 * hw**3 * t**3 / a**2 if a < sqrt(2) * hw else 0.75 * hw * t**3
    formula = "Ist ≥ 1.5·hw³·tw³/a² if a < √2·hw, else 0.75·hw·tw³"
    rule = Rule("stiffener.stiffness", edition.clause("stiffness"), "mm4", formula)
    return compare(rule, needed, stiffener.I, {"hw": hw, "tw": t, "a": a, "Ist": stiffener.I}, x)


def effective_area(stiffener: Post, fy: float, edition: Edition) -> float:
    """Its flats are whole up to their class 3 limit."""
    h, t = stiffener.bar
    lost = h * t - bar_area(stiffener.bar, fy, edition) if h / t > 14 * epsilon(fy) else 0.0
    return stiffener.A - stiffener.sides * lost


def strut(name: str, stiffener: Post, hw: float, force: float, x: float, steel: Steel, edition: Edition) -> Check:
    """A stiffener on one side bends under the web's force, with the largest interaction factor."""
    fy, gamma = steel.fy, steel.gamma_M1
    A = effective_area(stiffener, fy, edition)
    Ncr = pi**2 * E * stiffener.I / (0.75 * hw) ** 2
    slenderness = sqrt(A * fy / Ncr)
    chi, W = reduction_factor(slenderness, IMPERFECTION["c"]), stiffener.I / stiffener.reach
    resistance = fy / gamma / (1 / (chi * A) + 1.5 * stiffener.eccentricity / W)
    values = {"Ast": A, "Ist": stiffener.I, "Wst": W, "e": stiffener.eccentricity, "hw": hw, "Ncr": Ncr}
    values |= {"lambda": slenderness, "chi": chi, "fy": fy, "gamma_M1": gamma}
    return compare(Rule(name, edition.clause("strut"), "kN", _STRUT), force, resistance, values, x)


def under_flange(stiffener: Post, t: float, ly: float, room: float) -> Post:
    """What a load reaches of it: ly of web, and the width of each flat that the flange covers."""
    h, ts = stiffener.bar
    return post((min(h, room), ts), stiffener.sides, t, min(stiffener.web_width, max(0.0, ly - ts)))


def loaded_end(near: Post, ly: float, force: float, x: float, steel: Steel, edition: Edition) -> Check:
    """Its section beside the loaded flange."""
    A, W = effective_area(near, steel.fy, edition), near.I / near.reach
    resistance = steel.fy / steel.gamma_M0 / (1 / A + near.eccentricity / W)
    rule = Rule("stiffener.section", edition.clause("strut"), "kN", "NRd = fy/(γM0·(1/Ast + e/Wst))")
    values = {"ly": ly, "Ast": A, "Wst": W, "e": near.eccentricity, "fy": steel.fy, "gamma_M0": steel.gamma_M0}
    return compare(rule, force, resistance, values, x)


def deviation_force(sigma_m: float, b: float) -> float:
    """ΔNst of EN 1993-1-5 9.2.1(6): the axial force that bends a stiffener as the compressed panels do."""
    return sigma_m * b**2 / pi**2


def torsion(name: str, bar: Strip, fy: float, edition: Edition, plate_over_spacing: float | None = None) -> Check:
    """The prestandard also accepts a longitudinal stiffener that outlasts the plate beside it."""
    h, t = bar
    IT, Ip = h * t**3 / 3, t * h**3 / 3 + h * t**3 / 12
    needed, formula = 5.3 * fy / E, "IT/Ip ≥ 5.3·fy/E"
    if edition.prestandard and plate_over_spacing and 11 * plate_over_spacing**2 < needed:
        needed, formula = 11 * plate_over_spacing**2, "IT/Ip ≥ 11·(t/b)²"
    return compare(Rule(name, edition.clause("torsion"), "", formula), needed, IT / Ip, {"It": IT, "Ip": Ip, "fy": fy})


def cross_frame(
    stiffener: Post,
    b: float,
    spans: tuple[float, float],
    force: float,
    share: float,
    x: float,
    steel: Steel,
    edition: Edition,
) -> Check:
    """A transverse stiffener as a rigid support of a compressed plate; `share` is σcr,c/σcr,p."""
    sigma_m = share * force / b * (1 / spans[0] + 1 / spans[1])
    w0 = min(*spans, b) / 300
    u = max(1.0, pi**2 * E * stiffener.reach / (steel.fy / steel.gamma_M1 * 300 * b))
    needed = sigma_m / E * (b / pi) ** 4 * (1 + w0 * 300 / b * u)
    formula = "σm = σcr,c/σcr,p·N/hw·(1/a1 + 1/a2); Ist ≥ σm/E·(hw/π)⁴·(1 + 300·w0·u/hw)"
    rule = Rule("stiffener.support", edition.clause("cross-frame"), "mm4", formula)
    return compare(rule, needed, stiffener.I, {"N": force, "hw": b, "sigma_m": sigma_m, "w0": w0, "u": u}, x)


def end_post(bar: Strip, spacing: float, hw: float, t: float, edition: Edition) -> list[Check]:
    """Two double-sided stiffeners, as the flanges of a short beam that anchors the web's tension."""
    clause, values = edition.clause("end-post"), {"hw": hw, "tw": t, "e": spacing}
    area = Rule("stiffener.end-post", clause, "mm2", "Ast ≥ 4·hw·tw²/e")
    apart = Rule("stiffener.end-post-spacing", clause, "mm", "e > 0.1·hw")
    return [
        compare(area, 4 * hw * t**2 / spacing, 2 * bar[0] * bar[1], values),
        compare(apart, 0.1 * hw, spacing, values),
    ]
