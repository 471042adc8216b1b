"""A tie of one angle, or two, held by one leg."""

from steelcli.equations import Area, Force, Length, Stress, equation
from steelcli.model.member import Member
from steelcli.model.phrase import Assume, say
from steelcli.model.result import Check, Rule, compare, not_verified
from steelcli.rules.design import strength
from steelcli.rules.hole_layout import Net

_BOLTED = Rule("section.tension", "EN 1993-1-8 3.10.3", "kN")
_WELDED = Rule("section.tension", "EN 1993-1-8 4.13", "kN")


@equation("EN 1993-1-8 3.10.3, 4.13", about=say("what the long leg has beyond the short one, which holds the angle"))
def overhang(n: int, h: Length, b: Length, t: Length) -> Area:
    A_0: Area = n * (h - b) * t
    return A_0


@equation("EN 1993-1-8 4.13")
def welded_area(A: Area, A_0: Area) -> Area:
    Aeff: Area = A - A_0
    return Aeff


@equation("EN 1993-1-8 4.13")
def welded_resistance(Aeff: Area, fyd: Stress) -> Force:
    Nt_Rd: Force = Aeff * fyd
    return Nt_Rd


@equation("EN 1993-1-8 3.10.3", about=say("one bolt in each of n angles"))
def one_bolt_resistance(n: int, e2: Length, d0: Length, t: Length, fu: Stress, gamma_M2: float) -> Force:
    Nu_Rd: Force = n * 2 * (e2 - 0.5 * d0) * t * fu / gamma_M2
    return Nu_Rd


@equation("EN 1993-1-8 3.10.3")
def bolted_area(A: Area, Delta_A: Area, A_0: Area) -> Area:
    Anet: Area = A - Delta_A - A_0 if A_0 else A - Delta_A
    return Anet


@equation("EN 1993-1-8 Table 3.8")
def one_leg_factor(n_b: int, p1: Length, d0: Length) -> float:
    beta_min = 0.4 if 2 <= n_b < 3 else 0.5
    beta = beta_min + (0.7 - beta_min) * min(max(p1 / d0 - 2.5, 0.0), 2.5) / 2.5
    return beta


@equation("EN 1993-1-8 3.10.3")
def bolted_resistance(beta: float, Anet: Area, fu: Stress, gamma_M2: float) -> Force:
    Nu_Rd: Force = beta * Anet * fu / gamma_M2
    return Nu_Rd


def _welded_tie(member: Member, idle: float, fyd: float, tension: float, assume: Assume) -> Check | None:
    if not member.welded_leg:
        assume(say("The angle has no holes, and is taken as welded at its ends."))
    if not idle or member.welded_leg in ("long", "both"):
        return None
    if not member.welded_leg:
        assume(say("The angle is taken as welded by its short leg; say welded-leg: long or both otherwise."))
    area = welded_area(member.section.A, idle)
    return compare(_WELDED, tension, welded_resistance(area, fyd), {"A": member.section.A, "Aeff": area, "fyd": fyd})


def angle_tie(
    member: Member,
    net: Net | None,
    fu: float,
    gamma_m2: float,
    tension: float,
    assume: Assume,
    fyd: float | None = None,
) -> Check | None:
    """An angle that is held by one leg; None for any other tie. `fyd` is for a code that factors the tabled fy."""
    column, holes = member.built_up, member.holes
    angle, number = (column.chord, column.chords) if column else (member.section, 1)
    if angle.shape != "angle":
        return None
    idle = overhang(number, angle.dimensions["h"], angle.dimensions["b"], angle.thickness)
    if member.welded_leg or not holes or not net:
        return _welded_tie(member, idle, fyd or strength(member.grade, angle.thickness).fy, tension, assume)
    if holes.part != "leg":
        assume(say("The angle is taken as bolted through both legs; say in: leg if one leg holds it."))
        return None
    d0, t = holes.diameter, angle.thickness
    if holes.bolts == 1 and holes.edge:
        values = {"e2": holes.edge, "d0": d0, "t": t, "fu": fu, "gamma_M2": gamma_m2}
        return compare(_BOLTED, tension, one_bolt_resistance(number, **values), values)
    if not holes.bolts or not holes.pitch:
        return not_verified(
            _BOLTED, say("an angle held by one leg needs its bolts and their pitch; with one bolt, its edge")
        )
    if holes.pattern or (holes.number or number) > number:
        assume(say("The rule for one row of bolts is applied to the net section of all the rows."))
    if idle and not holes.leg:
        assume(say("The angle is taken as held by its short leg; say leg: long otherwise."))
    area = bolted_area(member.section.A, net.lost, 0.0 if holes.leg == "long" else idle)
    beta = one_leg_factor(holes.bolts, holes.pitch, d0)
    values = {"p1": holes.pitch, "d0": d0, "beta": beta, "Anet": area, "fu": fu, "gamma_M2": gamma_m2}
    return compare(_BOLTED, tension, bolted_resistance(beta, area, fu, gamma_m2), values)
