"""Net sections."""

from collections.abc import Sequence
from typing import NamedTuple

from steelcli.equations import Area, Inertia, Length, Modulus, equation, noted
from steelcli.model.member import Holes, Member
from steelcli.model.phrase import Assume, say
from steelcli.model.result import Refusal
from steelcli.model.section import Pair, Section
from steelcli.rules.hole_layout import Net, in_one_plate, tension_zones

FROM_TENSION_SIDE = say("what the holes take from the tension side, at worst")
LEVER = say("how far those holes are from the neutral axis")
_WEAKEST_PATH = say("the width lost along the weakest path through the holes")


class _Part(NamedTuple):
    """The part of a section that is holed."""

    name: str
    thickness: float
    area: float


class Loss(NamedTuple):
    area: float
    lever: float


@equation("")
def _lost_in_line(n: int, d0: Length, t: Length) -> Area:
    """Holes in one cross-section."""
    Delta_A: Area = n * d0 * t
    return Delta_A


@equation("")
def _lost_on_a_path(n: int, w: Length, t: Length) -> Area:
    """The same pattern in n plates."""
    Delta_A: Area = n * w * t
    return Delta_A


@equation("")
def net_area(A: Area, Delta_A: Area) -> Area:
    """Of the whole section."""
    Anet: Area = A - Delta_A
    return Anet


def weakest_path(diameter: float, pattern: Sequence[Pair]) -> float:
    """The width lost along the worst straight or staggered path: n·d − Σ s²/(4·p)."""
    holes = sorted(pattern, key=lambda hole: hole[1])
    ending_at: list[float] = []
    for along, across in holes:
        earlier = zip(ending_at, holes, strict=False)
        links = (loss - (along - s) ** 2 / (4 * (across - p)) for loss, (s, p) in earlier if p < across)
        ending_at.append(diameter + max((0.0, *links)))
    return max(ending_at)


def _part(section: Section, holes: Holes, assume: Assume) -> _Part:
    if not section.flanges:
        if section.shape == "tee" and holes.part == "web":
            return _Part("section", section.tw, section.dimensions["h"] * section.tw)
        return _Part("section", section.thickness, section.A)
    if holes.part == "web":
        return _Part("web", section.tw, section.webs * section.hw * section.tw)
    if not holes.part:
        assume(say("The holes are taken to be in the flanges."))
    thickest = max(flange.t for flange in section.flanges)
    return _Part("flanges", thickest, sum(flange.b * flange.t for flange in section.flanges))


def net_section(member: Member, assume: Assume) -> Net | None:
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
        width = noted(weakest_path(holes.diameter, holes.pattern), "w", _WEAKEST_PATH, Length)
        lost = _lost_on_a_path(plates, width, thickness)
    else:
        lost = _lost_in_line(number, holes.diameter, thickness)
    if lost >= area:
        raise Refusal("the holes leave no steel: count only those in one cross-section", "holes")
    assume(say("The holes are taken at the worst cross-section. Bolts, bearing and block tearing are not checked."))
    if part == "flanges" and not holes.pattern:
        most = in_one_plate(number, max(flange.b for flange in section.flanges), holes.diameter)
        if 2 * most > number:
            assume(say("In bending, the tension flange is taken to have {0} of the holes; at puts them in both.", most))
    return Net(lost, part, holes, number)


def worst_loss(section: Section, net: Net, axis: int) -> Loss:
    """From the tension zone that loses the most stiffness."""
    zone = max(tension_zones(section, net, axis), key=lambda each: each.lost_outermost * each.outermost**2)
    area = noted(float(zone.lost_outermost), "Delta_A_t", FROM_TENSION_SIDE, Area)
    return Loss(area, noted(float(zone.outermost), "z", LEVER, Length))


@equation("")
def net_elastic_modulus(section: Section, axis: int, Delta_A: Area, z: Length) -> Modulus:
    """With an area removed from one side, and the centroid shifted by e."""
    I: Inertia = section.I[axis]
    Wel: Modulus = section.Wel[axis]
    e: Length = Delta_A * z / (section.A - Delta_A)
    Inet: Inertia = max(0.0, I - Delta_A * z**2 - (section.A - Delta_A) * e**2)
    Wnet: Modulus = Inet / (I / Wel + e)
    return Wnet


@equation("")
def net_plastic_modulus(Wpl: Modulus, Delta_A: Area, z: Length, Delta_W: Modulus) -> Modulus:
    """With an area removed from one side, z from the plastic neutral axis, whose move costs `Delta_W`."""
    Wpl_net: Modulus = max(0.0, Wpl - Delta_A * z - Delta_W)
    return Wpl_net


@equation("")
def _net_shear_area(Av: Area, Delta_A: Area) -> Area:
    """With the holes in the plates that carry the shear."""
    Av_net: Area = max(0.0, Av - Delta_A)
    return Av_net


def net_shear_area(section: Section, net: Net | None, axis: int, gross: float) -> float:
    if not net or net.part == ("flanges", "web")[axis]:
        return gross
    return _net_shear_area(gross, net.lost)
