"""Net sections, and the angle that is held by one leg."""

from collections.abc import Callable, Sequence

from steelcli.model.member import Holes, Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Refusal, Rule, compare, not_verified
from steelcli.model.section import Pair, Section
from steelcli.rules.design import strength
from steelcli.rules.hole_layout import Net, in_one_plate, tension_zones

_ONE_BOLT = "Nu,Rd = 2·(e2 − 0.5·d0)·t·fu/γM2"
_BOLTS = "β from p1/d0, between 2.5 and 5; Nu,Rd = β·Anet·fu/γM2"
_WELDED = Rule("section.tension", "EN 1993-1-8 4.13", "kN", "Aeff = A − (h − b)·t; Nt,Rd = Aeff·fyd")


def weakest_path(diameter: float, pattern: Sequence[Pair]) -> float:
    """The width lost along the worst straight or staggered path: n·d − Σ s²/(4·p)."""
    holes = sorted(pattern, key=lambda hole: hole[1])
    ending_at: list[float] = []
    for along, across in holes:
        earlier = zip(ending_at, holes, strict=False)
        links = (loss - (along - s) ** 2 / (4 * (across - p)) for loss, (s, p) in earlier if p < across)
        ending_at.append(diameter + max((0.0, *links)))
    return max(ending_at)


def _part(section: Section, holes: Holes, assume: Callable[[Phrase], None]) -> tuple[str, float, float]:
    """The part that is holed, its thickness and its area."""
    if not section.flanges:
        if section.shape == "tee" and holes.part == "web":
            return "section", section.tw, section.dimensions["h"] * section.tw
        return "section", section.thickness, section.A
    if holes.part == "web":
        return "web", section.tw, section.webs * section.hw * section.tw
    if not holes.part:
        assume(say("The holes are taken to be in the flanges."))
    thickest = max(flange.t for flange in section.flanges)
    return "flanges", thickest, sum(flange.b * flange.t for flange in section.flanges)


def net_section(member: Member, assume: Callable[[Phrase], None]) -> Net | None:
    section, holes = member.section, member.holes
    if not holes:
        return None
    part, thickness, area = _part(section, holes, assume)
    chords = member.built_up.chords if member.built_up else 1
    # Each angle of a pair that is held by one leg has a hole.
    number = max(holes.number or chords, chords if holes.part == "leg" else 1)
    if holes.pattern:
        plates = {"flanges": 2, "web": section.webs}.get(part, chords)
        if plates > 1:
            assume(say("The pattern of holes is taken in each of {0} plates.", plates))
        width = plates * weakest_path(holes.diameter, holes.pattern)
    else:
        width = holes.diameter * number
    if width * thickness >= area:
        raise Refusal("the holes leave no steel: count only those in one cross-section", "holes")
    assume(say("The holes are taken at the worst cross-section. Bolts, bearing and block tearing are not checked."))
    if part == "flanges" and not holes.pattern:
        most = in_one_plate(number, max(flange.b for flange in section.flanges), holes.diameter)
        if 2 * most > number:
            assume(say("In bending, the tension flange is taken to have {0} of the holes; at puts them in both.", most))
    return Net(width * thickness, part, holes, number)


def tension_zone(section: Section, net: Net, axis: int) -> tuple[float, float, float]:
    """The zone that loses the most stiffness: its area, what it loses, and how far that is from the centroid."""
    zone = max(tension_zones(section, net, axis), key=lambda each: each.lost_outermost * each.outermost**2)
    return zone.area, zone.lost_outermost, zone.outermost


def net_elastic_modulus(section: Section, axis: int, area: float, lever: float) -> float:
    """With `area` removed from one side, and the centroid shifted."""
    shift = area * lever / (section.A - area)
    inertia = section.I[axis] - area * lever**2 - (section.A - area) * shift**2
    return max(0.0, inertia) / (section.I[axis] / section.Wel[axis] + shift)


def net_plastic_modulus(Wpl: float, area: float, lever: float, shift_loss: float) -> float:
    """With `area` removed from one side, `lever` from the plastic neutral axis, and that axis moved."""
    return max(0.0, Wpl - area * lever - shift_loss)


def net_shear_area(section: Section, net: Net | None, axis: int, gross: float) -> float:
    if not net or net.part == ("flanges", "web")[axis]:
        return gross
    return max(0.0, gross - net.lost)


def overhang(h: float, b: float, t: float) -> float:
    """What an unequal angle has beyond the equal angle of its short leg."""
    return (h - b) * t


def one_leg_factor(bolts: int, p1: float, d0: float) -> float:
    """β2 or β3 of EN 1993-1-8 Table 3.8."""
    closest = 0.4 if bolts == 2 else 0.5
    return closest + (0.7 - closest) * min(max(p1 / d0 - 2.5, 0.0), 2.5) / 2.5


def _welded_tie(
    member: Member, idle: float, fyd: float, tension: float, assume: Callable[[Phrase], None]
) -> Check | None:
    if not member.welded_leg:
        assume(say("The angle has no holes, and is taken as welded at its ends."))
    if not idle or member.welded_leg in ("long", "both"):
        return None
    if not member.welded_leg:
        assume(say("The angle is taken as welded by its short leg; say welded-leg: long or both otherwise."))
    area = member.section.A - idle
    return compare(_WELDED, tension, area * fyd, {"A": member.section.A, "Aeff": area, "fyd": fyd})


def angle_tie(
    member: Member,
    net: Net | None,
    fu: float,
    gamma_m2: float,
    tension: float,
    assume: Callable[[Phrase], None],
    fyd: float | None = None,
) -> Check | None:
    """An angle that is held by one leg; None for any other tie. `fyd` is for a code that factors the tabled fy."""
    column, holes = member.built_up, member.holes
    angle, number = (column.chord, column.chords) if column else (member.section, 1)
    if angle.shape != "angle":
        return None
    idle = number * overhang(angle.dimensions["h"], angle.dimensions["b"], angle.thickness)
    if member.welded_leg or not holes or not net:
        return _welded_tie(member, idle, fyd or strength(member.grade, angle.thickness).fy, tension, assume)
    if holes.part != "leg":
        assume(say("The angle is taken as bolted through both legs; say in: leg if one leg holds it."))
        return None
    rule = Rule("section.tension", "EN 1993-1-8 3.10.3", "kN", _BOLTS)
    d0, t = holes.diameter, angle.thickness
    if holes.bolts == 1 and holes.edge:
        values = {"e2": holes.edge, "d0": d0, "t": t, "fu": fu, "gamma_M2": gamma_m2}
        resistance = number * 2 * (holes.edge - d0 / 2) * t * fu / gamma_m2
        return compare(rule._replace(formula=_ONE_BOLT), tension, resistance, values)
    if not holes.bolts or not holes.pitch:
        return not_verified(
            rule, say("an angle held by one leg needs its bolts and their pitch; with one bolt, its edge")
        )
    if holes.pattern or (holes.number or number) > number:
        assume(say("The rule for one row of bolts is applied to the net section of all the rows."))
    area = member.section.A - net.lost
    if idle and holes.leg != "long":
        area -= idle
        if not holes.leg:
            assume(say("The angle is taken as held by its short leg; say leg: long otherwise."))
    beta = one_leg_factor(holes.bolts, holes.pitch, d0)
    values = {"p1": holes.pitch, "d0": d0, "beta": beta, "Anet": area, "fu": fu, "gamma_M2": gamma_m2}
    return compare(rule, tension, beta * area * fu / gamma_m2, values)
