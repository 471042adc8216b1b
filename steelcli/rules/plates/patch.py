"""A web under a transverse force."""

from collections.abc import Mapping
from math import inf, sqrt
from typing import Literal

from steelcli.equations import Force, Inertia, Length, Stress, equation, noted, remembered
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import Section
from steelcli.model.steel import E
from steelcli.rules.plates import shear
from steelcli.rules.plates.edition import Edition, Steel, cited
from steelcli.rules.plates.entering import BOTTOM, TOP, Press
from steelcli.rules.plates.layout import Layout, acting_flange, flange_reach

_CLAUSE = cited("patch")
_STOCKY = say("for a slenderness up to 0.5")

Application = Literal["a", "b", "c"]  # resisted by shear; passed through to the other flange; near a free end


@equation(_CLAUSE)
def buckling_factor(application: Application, hw: Length, a: Length, ss: Length, c: Length) -> float:
    if application == "c":
        kF = min(6.0, 2 + 6 * (ss + c) / hw)
    elif application == "b":
        kF = 3.5 if a == inf else 3.5 + 2 * (hw / a) ** 2
    else:
        kF = 6.0 if a == inf else 6 + 2 * (hw / a) ** 2
    return kF


@equation("EN 1993-1-5 6.4(2)")
def stiffened_factor(kF: float, hw: Length, tw: Length, a: Length, b1: Length, Isl: Inertia) -> float:
    """With a longitudinal stiffener near the loaded flange."""
    if 0.05 <= b1 / a <= 0.3 and b1 / hw <= 0.3:
        gamma_s = min(10.9 * Isl / (hw * tw**3), 13 * (a / hw) ** 3 + 210 * (0.3 - b1 / a))
        kF = kF + (5.44 * b1 / a - 0.21) * sqrt(gamma_s)
    return kF


@equation(_CLAUSE)
def critical_force(kF: float, hw: Length, tw: Length) -> Force:
    Fcr: Force = 0.9 * kF * E * tw**3 / hw
    return Fcr


@equation(_CLAUSE)
def flange_parameter(bf: Length, tw: Length) -> float:
    m1 = bf / tw
    return m1


@equation(_CLAUSE, about=say("for a slenderness above 0.5"))
def web_parameter(hw: Length, tf: Length) -> float:
    m2 = 0.02 * (hw / tf) ** 2
    return m2


@equation(_CLAUSE)
def inner_length(ss: Length, tf: Length, m1: float, m2: float, a: Length) -> Length:
    """Of types (a) and (b)."""
    ly: Length = ss + 2 * tf * (1 + sqrt(m1 + m2))
    if ly > a:
        ly = a
    return ly


@equation(_CLAUSE)
def end_bearing(ss: Length, c: Length, kF: float, hw: Length, tw: Length, fy: Stress) -> Length:
    le: Length = min(ss + c, kF * E * tw**2 / (2 * fy * hw))
    return le


@equation(_CLAUSE)
def end_length(le: Length, tf: Length, m1: float, m2: float) -> Length:
    """Of type (c)."""
    ly: Length = le + tf * sqrt(min(m1 + m2, m1 / 2 + (le / tf) ** 2 + m2))
    return ly


@equation(_CLAUSE)
def reduction(ly: Length, tw: Length, fy: Stress, Fcr: Force) -> tuple[float, float]:
    lambda_F = sqrt(ly * tw * fy / Fcr)
    chi_F = min(1.0, 0.5 / lambda_F)
    return lambda_F, chi_F


@equation(_CLAUSE)
def design_force(n: int, chi_F: float, ly: Length, tw: Length, fy: Stress, gamma_M1: float) -> Force:
    """Of n webs."""
    F_Rd: Force = chi_F * ly * tw * fy / gamma_M1 if n == 1 else n * chi_F * ly * tw * fy / gamma_M1
    return F_Rd


def pulled_length(working: Mapping[str, float]) -> float:
    """ly under a force that pulls, from the values of the same force pressing: no buckled web helps the flange."""
    ss, tf, m1 = working["ss"], working["tf"], working["m1"]
    ly = min(working["ly"], inner_length(ss, tf, m1, 0.0, inf))
    return min(ly, end_length(ss + working["c"], tf, m1, 0.0)) if "c" in working else ly


def effective_length(
    hw: float, tw: float, bf: float, tf: float, fy: float, kF: float, ss: float, a: float, c: float | None
) -> dict[str, float]:
    """χF and ly, with their working; `c` is given near a free end. Where both values of m2 hold, the weaker."""
    Fcr, m1 = critical_force(kF, hw, tw), flange_parameter(bf, tw)
    branches = []
    for m2 in (noted(0.0, "m2", _STOCKY), web_parameter(hw, tf)):
        ly = inner_length(ss, tf, m1, m2, a)
        if c is not None:
            ly = min(ly, end_length(end_bearing(ss, c, kF, hw, tw, fy), tf, m1, m2))
        slenderness, chi = reduction(ly, tw, fy, Fcr)
        if (slenderness > 0.5) == bool(m2):
            branches.append({"m1": m1, "m2": m2, "ly": ly, "Fcr": Fcr, "lambda_F": slenderness, "chi_F": chi})
    return min(branches, key=lambda branch: branch["chi_F"] * branch["ly"])


def _acting_flange(section: Section, steel: Steel, edition: Edition, flange: int) -> float:
    """bf."""
    reach = inf if section.webs == 1 else 25.0 if edition.prestandard else flange_reach(steel.fy)
    return acting_flange(section, flange, reach)


@remembered
def _on_a_knife_edge(section: Section, steel: Steel, edition: Edition, a: float, near_an_end: bool) -> float:
    """Without m2, which a web loses where a higher kF makes it stocky."""
    hw, tw, tf = section.hw, section.tw, min(flange.t for flange in section.flanges)
    bf = min(_acting_flange(section, steel, edition, flange) for flange in (TOP, BOTTOM))
    kF, m1 = buckling_factor("c" if near_an_end else "b", hw, inf, 0.0, 0.0), flange_parameter(bf, tw)
    ly = min(inner_length(0.0, tf, m1, 0.0, a), end_length(0.0, tf, m1, 0.0) if near_an_end else inf)
    _, chi_F = reduction(ly, tw, steel.fy, critical_force(kF, hw, tw))
    return design_force(section.webs, chi_F, ly, tw, steel.fy, steel.gamma_M1)


def least_resistance(layout: Layout) -> float:
    """No more than on a knife edge, wherever it stands."""
    if not layout.least_resistance:
        section = layout.section
        a = min(layout.shortest_panel, 2 * (section.h + section.b))  # shorter is safe, and members then share it
        layout.least_resistance = _on_a_knife_edge(section, layout.steel, layout.edition, a, bool(layout.bare_ends()))
    return layout.least_resistance


def length_on_stiffener(layout: Layout, press: Press) -> float:
    """ly, which runs into the panels on both sides."""
    section, tf = layout.section, layout.section.flanges[press.flange].t
    ss, c = min(press.bearing, section.hw), 0.0 if press.at in (0.0, layout.member.length) else None
    kF = buckling_factor("a" if c is None else "c", section.hw, inf, ss, 0.0)
    bf = _acting_flange(section, layout.steel, layout.edition, press.flange)
    return effective_length(section.hw, section.tw, bf, tf, layout.steel.fy, kF, ss, inf, c)["ly"]


def resistance(layout: Layout, press: Press, application: Application) -> Check:
    section, steel, edition, L = layout.section, layout.steel, layout.edition, layout.member.length
    hw, tw, tf = section.hw, section.tw, section.flanges[press.flange].t
    panel = layout.panel_at(press.at)
    a, ss = layout.length_around(press.at), min(press.bearing, hw)
    c = max(0.0, min(abs(end - press.at) for end in layout.open_ends(press.at) or (0.0, L)) - ss / 2)
    kF = buckling_factor(application, hw, layout.counted_length(a), ss, c)
    if application == "a" and layout.longitudinal and not edition.prestandard and a < inf:
        nearest = layout.longitudinal[-press.flange]
        b1 = hw - nearest.from_top if press.flange else nearest.from_top
        Isl = shear.stiffener_inertia(nearest.plate, tw, steel.fy)
        kF = stiffened_factor(kF, hw, tw, layout.counted_length(a), b1, Isl)
    bf = _acting_flange(section, steel, edition, press.flange)
    working = effective_length(hw, tw, bf, tf, steel.fy, kF, ss, a, c if application == "c" else None)
    values = {"ss": ss, "hw": hw, "tw": tw, "bf": bf, "tf": tf, "a": a, "kF": kF, **working}
    values |= {"c": c} if application == "c" else {}
    values |= {"fy": steel.fy, "gamma_M1": steel.gamma_M1}
    rule = Rule("web.patch", edition.clause("patch"), "kN")
    note = say("type ({0}), {1}", application, layout.panel_name(panel))
    F_Rd = design_force(section.webs, working["chi_F"], working["ly"], tw, steel.fy, steel.gamma_M1)
    return compare(rule, press.force, F_Rd, values, press.at, note)
