"""Haunches, and what a section that varies cannot be given."""

from collections.abc import Iterator, Mapping

from steelcli import sections
from steelcli.model.member import Ltb
from steelcli.model.result import Refusal
from steelcli.model.section import Section
from steelcli.model.variation import Variation
from steelcli.reading.format import values as v
from steelcli.reading.format.sections import PLAIN_SECTION
from steelcli.reading.grammar import Many, Record, Values
from steelcli.reading.tree import Node

HAUNCHES = Many(
    Record(
        {"at": v.POSITION, "length": v.STRETCH, "depth": v.SIZE, "section": PLAIN_SECTION}, ("at", "length", "depth")
    ),
    2,
    0,
    lone=True,
)


def _haunch(given: Values, base: Section, L: float) -> "sections.varying.Haunch":
    at, length, depth, cutting = given["at"], given["length"], given["depth"], given.get("section", base)
    if at not in (0.0, L):
        raise Refusal("a haunch stands at an end of the member: say at: 0, or at: L", "haunches")
    if length > L * (1 + 1e-4):
        raise Refusal(f"the haunch is {length / 1000:g} m long, and the member only {L / 1000:g} m", "haunches")
    if cutting.shape != "I":
        raise Refusal(f"a haunch is cut from an I-section, and {cutting.name} is not one", "haunches")
    if not 2 * cutting.flanges[1].t <= depth <= min(length, 4 * base.h):
        raise Refusal(
            "a haunch's depth is what it adds below the member: from twice its flange's thickness, "
            "to its length and to four times the member's depth",
            "haunches",
        )
    length = L if length > L * (1 - 1e-4) else length
    return sections.varying.Haunch(at, round(L - length if at else length, 6), depth, cutting)


def _taper(values: Values) -> "sections.varying.Taper | None":
    given = values.get("section")
    return given if not isinstance(given, Section) and isinstance(given, sections.varying.Taper) else None


def variation_of(values: Values, section: Section, length: float) -> Variation | None:
    taper = _taper(values)
    if not values.get("haunches"):
        return taper
    if taper or section.shape != "I":
        raise Refusal("haunches go under a prismatic I-section; a welded one can taper instead", "haunches")
    haunches = sorted((_haunch(each, section, length) for each in values["haunches"]), key=lambda each: each.root)
    if len(haunches) == 2 and (haunches[0].root == haunches[1].root or haunches[0].tip > haunches[1].tip):
        raise Refusal("the haunches overlap: give one at each end, no longer together than the member", "haunches")
    return sections.varying.Haunched(length, section, tuple(haunches))


def rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    taper = _taper(values)
    if not (taper or values.get("haunches")):
        return
    ltb = values.get("ltb", Ltb())
    if ltb.c1 or ltb.mcr:
        yield Refusal("a section that varies has no one Mcr: remove c1 and mcr, and describe its restraints", "ltb")
    if (web := values.get("web")) and web.longitudinal:
        if not taper:
            yield Refusal("a haunched member cannot be given longitudinal stiffeners", "web")
        elif web.longitudinal[-1].from_top > min(taper.depths) - taper.tw:
            yield Refusal(f"longitudinal stiffeners stand within the shallowest web, {min(taper.depths):g} mm", "web")
