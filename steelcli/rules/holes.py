"""Net sections, and the angle that is held by one leg."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from steelcli.model.member import Holes, Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Refusal, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR, Pair, Section

_ONE_BOLT = "Nu,Rd = 2·(e2 − 0.5·d0)·t·fu/γM2"
_BOLTS = "β from p1/d0, between 2.5 and 5; Nu,Rd = β·Anet·fu/γM2"


class Net(NamedTuple):
    """What the holes take from a section."""

    lost: float
    part: str  # web, flanges, or the whole of any other shape
    punched: bool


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
    if holes.pattern:
        plates = {"flanges": 2, "web": section.webs}.get(part, chords)
        if plates > 1:
            assume(say("The pattern of holes is taken in each of {0} plates.", plates))
        width = plates * weakest_path(holes.diameter, holes.pattern)
    else:
        width = holes.diameter * (holes.number or chords)
    if width * thickness >= area:
        raise Refusal("the holes leave no steel: count only those in one cross-section", "holes")
    assume(say("The holes are taken at the worst cross-section. Bolts, bearing and block tearing are not checked."))
    return Net(width * thickness, part, holes.made == "punched")


def tension_zone(section: Section, net: Net, axis: int) -> tuple[float, float, float]:
    """The holed part's area on the tension side, what it loses there, and how far that is from the centroid."""
    reach = max(map(abs, section.extent[axis]))
    if net.part == "section":
        return section.A / 2, min(net.lost, section.A / 2), reach
    if axis == MAJOR and net.part == "flanges":
        smaller = min(flange.b * flange.t for flange in section.flanges)
        return smaller, net.lost / 2, max(abs(flange.z) for flange in section.flanges)
    if net.part == "flanges":
        return sum(flange.b * flange.t for flange in section.flanges) / 2, net.lost / 2, reach
    if axis == MINOR and section.shape == "I":
        return section.A / 2, 0.0, 0.0
    return section.A / 2, net.lost / 2, section.hw / 2 if axis == MAJOR else reach


def net_elastic_modulus(section: Section, axis: int, area: float, lever: float) -> float:
    """With `area` removed from one side, and the centroid shifted."""
    shift = area * lever / (section.A - area)
    inertia = section.I[axis] - area * lever**2 - (section.A - area) * shift**2
    return max(0.0, inertia) / (section.I[axis] / section.Wel[axis] + shift)


def net_shear_area(section: Section, net: Net | None, axis: int, gross: float) -> float:
    if not net or net.part == ("flanges", "web")[axis]:
        return gross
    return max(0.0, gross - net.lost)


def angle_tie(
    member: Member, net: Net | None, fu: float, gamma_m2: float, tension: float, assume: Callable[[Phrase], None]
) -> Check | None:
    """The net section of an angle bolted through one leg; None for any other tie."""
    column, holes = member.built_up, member.holes
    angle, number = (column.chord, column.chords) if column else (member.section, 1)
    if angle.shape != "angle":
        return None
    if not holes or not net:
        if not member.welded_leg:
            assume(say("The angle has no holes, and is taken as welded at its ends."))
        return None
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
    if (overhang := angle.dimensions["h"] - angle.dimensions["b"]) and holes.leg != "long":
        area -= number * overhang * t
        if not holes.leg:
            assume(say("The angle is taken as held by its short leg; say leg: long otherwise."))
    closest = 0.4 if holes.bolts == 2 else 0.5
    beta = closest + (0.7 - closest) * min(max(holes.pitch / d0 - 2.5, 0.0), 2.5) / 2.5
    values = {"p1": holes.pitch, "d0": d0, "beta": beta, "Anet": area, "fu": fu, "gamma_M2": gamma_m2}
    return compare(rule, tension, beta * area * fu / gamma_m2, values)
