"""What the rules for cross-sections assume, and what they cannot check under any code."""

from collections.abc import Iterator
from math import pi, sqrt

from steelcli.mechanics.forces import Forces
from steelcli.model.member import Holes, Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Rule, not_verified
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.steel import E, G, Grade, epsilon
from steelcli.rules.lengths import sideways_length

_OPENING = Rule("section.opening", "", loaded=False)
_LOCAL = Rule("section.local-buckling", "")
_STIFFER_MINOR = Rule("ltb.minor", "")
_NO_TWIST = 0.4**2  # M/Mcr, up to which EN 1993-1-1 6.3.2.2(4) leaves lateral-torsional buckling out
_LARGEST_BOLT_HOLE = 44.0  # mm: an oversize hole for an M36
_STOCKY_FLAT = 60.0  # h/(t·ε): the lowest of the codes' limits for a plate in shear


def largest_bolt_hole(section: Section, holes: Holes) -> float:
    """No bolt takes more than half of a web, or of a tube's or a bar's diameter."""
    if section.circular or (holes.part == "web" and section.webs):
        return min(_LARGEST_BOLT_HOLE, (section.hw or section.h) / 2)
    return _LARGEST_BOLT_HOLE


def _twists_under_minor_moment(member: Member, forces: Forces) -> bool:
    """Wide flanges can make the minor axis the stiffer, and no code's curves are for buckling under that moment."""
    section, braced = member.section, member.buckling[MAJOR]
    weak, strong = section.I
    if not (forces.M[MINOR] and section.shape in ("I", "box") and strong > weak) or (braced and braced.length == 0):
        return False
    if not (L := sideways_length(member)):
        return False
    Mcr = pi / L * sqrt(E * weak * (G * section.It + pi**2 * E * section.Iw / L**2) / (1 - weak / strong))
    return forces.M[MINOR] > _NO_TWIST * Mcr


def unverifiable(member: Member, forces: Forces, fy: float) -> list[Check]:
    """An opening; and a slender flat on edge, which is taken as class 1 and which no Mcr bounds once it is held."""
    section, holes, found = member.section, member.holes, []
    if holes and holes.diameter > (largest := largest_bolt_hole(section, holes)):
        reason = say("a hole above {0:mm} is an opening, and the steel around an opening is not checked", largest)
        found.append(not_verified(_OPENING, reason))
    held_flat = section.shape == "flat" and member.held_all_along and (forces.M[MAJOR] or forces.V[MAJOR])
    if held_flat and section.h / section.thickness > _STOCKY_FLAT * epsilon(fy):
        found.append(not_verified(_LOCAL, say("the flat is slender enough to buckle as a plate")))
    if _twists_under_minor_moment(member, forces):
        reason = say("the minor axis is the stiffer, and lateral-torsional buckling under its moment is not checked")
        found.append(not_verified(_STIFFER_MINOR, reason))
    return found


def about_grade(grade: Grade) -> Iterator[Phrase]:
    """A result names the plain grade, so it says what the suffix did."""
    name, fu = grade.name + grade.suffix, grade.design[0].fu
    if not grade.tabled:
        yield say("{0} is not tabled, so fu is taken as 1.1 fy; give fy and fu if the steel has more.", name)
    elif grade.suffix:
        yield say("The steel is {0}, which has its own strengths: fu is {1:MPa} up to 40 mm.", name, fu)
