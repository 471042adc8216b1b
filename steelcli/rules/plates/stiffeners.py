"""Flat stiffeners: their stiffness, their strength as struts, and their torsional buckling."""

from typing import NamedTuple

from steelcli.equations import noted
from steelcli.model.member import Strip
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.steel import epsilon
from steelcli.rules.curves import IMPERFECTION, reduction_factor
from steelcli.rules.plates import flats
from steelcli.rules.plates.edition import Edition, Steel
from steelcli.rules.plates.stiffened import bar_area

_CURVE_C = say("a stiffener buckles on curve c")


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
    A, I, eccentricity, reach = flats.section(sides, *bar, web_width, t)
    return Post(A, I, eccentricity, reach, bar, sides, web_width)


def acting_web(t: float, fy: float, before: float, after: float) -> float:
    """15·ε·t each side, where there is room."""
    return flats.acting_web(epsilon(fy), t, before, after)


def stiffness(stiffener: Post, hw: float, t: float, a: float, x: float, edition: Edition) -> Check:
    rule = Rule("stiffener.stiffness", edition.clause("stiffness"), "mm4")
    return compare(rule, flats.least_inertia(hw, t, a), stiffener.I, {"hw": hw, "tw": t, "a": a, "Ist": stiffener.I}, x)


def effective_area(stiffener: Post, fy: float, edition: Edition) -> float:
    """Its flats are whole up to their class 3 limit."""
    h, t = stiffener.bar
    if h / t <= 14 * epsilon(fy):
        return stiffener.A
    return flats.effective_area(stiffener.A, stiffener.sides, h, t, bar_area(stiffener.bar, fy, edition))


def strut(name: str, stiffener: Post, hw: float, force: float, x: float, steel: Steel, edition: Edition) -> Check:
    fy, gamma = steel.fy, steel.gamma_M1
    A, W = effective_area(stiffener, fy, edition), flats.modulus(stiffener.I, stiffener.reach)
    Ncr, slenderness = flats.slenderness(A, stiffener.I, hw, fy)
    chi = reduction_factor(slenderness, noted(IMPERFECTION["c"], "alpha", _CURVE_C))
    resistance = flats.buckling_resistance(chi, A, stiffener.eccentricity, W, fy, gamma)
    values = {"Ast": A, "Ist": stiffener.I, "Wst": W, "e": stiffener.eccentricity, "hw": hw, "Ncr": Ncr}
    values |= {"lambda": slenderness, "chi": chi, "fy": fy, "gamma_M1": gamma}
    return compare(Rule(name, edition.clause("strut"), "kN"), force, resistance, values, x)


def under_flange(stiffener: Post, t: float, ly: float, room: float) -> Post:
    """What a load reaches of it: ly of web, and the width of each flat that the flange covers."""
    h, ts = stiffener.bar
    return post((min(h, room), ts), stiffener.sides, t, min(stiffener.web_width, max(0.0, ly - ts)))


def loaded_end(near: Post, ly: float, force: float, x: float, steel: Steel, edition: Edition) -> Check:
    """Its section beside the loaded flange."""
    A, W = effective_area(near, steel.fy, edition), flats.modulus(near.I, near.reach)
    resistance = flats.section_resistance(A, near.eccentricity, W, steel.fy, steel.gamma_M0)
    rule = Rule("stiffener.section", edition.clause("strut"), "kN")
    values = {"ly": ly, "Ast": A, "Wst": W, "e": near.eccentricity, "fy": steel.fy, "gamma_M0": steel.gamma_M0}
    return compare(rule, force, resistance, values, x)


def torsion(name: str, bar: Strip, fy: float, edition: Edition, plate_over_spacing: float | None = None) -> Check:
    """The prestandard also accepts a longitudinal stiffener that outlasts the plate beside it."""
    It, Ip, provided = flats.torsion_constants(*bar)
    needed = flats.least_torsion(fy, plate_over_spacing if edition.prestandard else None)
    return compare(Rule(name, edition.clause("torsion")), needed, provided, {"It": It, "Ip": Ip, "fy": fy})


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
    sigma_m, w0 = flats.deviating_stress(share, force, b, *spans)
    u, needed = flats.supporting_inertia(sigma_m, w0, b, stiffener.reach, steel.fy, steel.gamma_M1)
    rule = Rule("stiffener.support", edition.clause("cross-frame"), "mm4")
    return compare(rule, needed, stiffener.I, {"N": force, "hw": b, "sigma_m": sigma_m, "w0": w0, "u": u}, x)


def end_post(bar: Strip, spacing: float, hw: float, t: float, edition: Edition) -> list[Check]:
    """Two double-sided stiffeners, as the flanges of a short beam that anchors the web's tension."""
    clause, values = edition.clause("end-post"), {"hw": hw, "tw": t, "e": spacing}
    return [
        compare(Rule("stiffener.end-post", clause, "mm2"), *flats.end_post_areas(*bar, hw, t, spacing), values),
        compare(Rule("stiffener.end-post-spacing", clause, "mm"), flats.end_post_spacing(hw), spacing, values),
    ]
