"""Input that is legal, and probably wrong."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from steelcli.checking.readings import twists_as_a_cantilever
from steelcli.mechanics.forces import Forces
from steelcli.model.loading import Bending
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.design import Design
from steelcli.rules.lengths import MODE_NAMES, sideways_length

_SLENDER = 200.0  # Lcr/i
_LOOSEST_LIMIT = 200.0  # span over deflection, in any of the codes
_WELL_ABOVE = 1.15  # a typed Mcr over the analysed one; the printed tables of C1 stay within it


def _slender(design: Design) -> Iterator[Phrase]:
    Lcr, section = design.lengths.Lcr, design.section
    major, minor = Lcr[MAJOR] / section.radius(MAJOR), Lcr[MINOR] / section.radius(MINOR)
    slenderness, axis = (major, MAJOR) if major > minor else (minor, MINOR)
    if round(slenderness) > _SLENDER:
        yield say(
            "The strut's slenderness Lcr/i is {0:.0f} ({1}), above the usual limit of 200: "
            "its own weight or a knock can bend it.",
            slenderness,
            MODE_NAMES[axis],
        )


def _short_buckling_lengths(design: Design) -> Iterator[Phrase]:
    member, L = design.member, design.member.longest_bay
    free = (member.supports[MAJOR] == "cantilever", "free" in member.lateral_ends and not member.restraints)
    for axis, depth in ((MAJOR, design.section.h), (MINOR, design.section.b)):
        given = member.buckling[axis]
        if not given or given.length == 0 or given.analysed:
            continue
        Lcr, name = given.length or design.lengths.Lcr[axis], MODE_NAMES[axis]
        if free[axis] and Lcr < 0.99 * (least := sideways_length(member) if axis == MINOR else 2 * L):
            yield say(
                "The buckling length ({0}) is {1:m}, but a cantilever buckles over {2:m} or more unless it is braced.",
                name,
                Lcr,
                least,
            )
        elif given.sway and Lcr < 0.99 * L:
            yield say(
                "The buckling length ({0}) is {1:m}, but a column that sways buckles over its own {2:m} or more.",
                name,
                Lcr,
                L,
            )
        elif Lcr < depth <= L:
            yield say(
                "The buckling length ({0}) is {1:mm}, less than the section's {2:mm}: check its unit.", name, Lcr, depth
            )


def _cantilever_between_forks(design: Design, checks: Sequence[Check]) -> Iterator[Phrase]:
    """A typed length of about 2 L frees the tip in compression alone."""
    if twists_as_a_cantilever(design.member) and not design.section.closed and any(c.rule.id == "ltb" for c in checks):
        yield say(
            "The minor buckling length is a cantilever's, but both ends are taken as held against twist: "
            "a cantilever's critical moment can be far lower."
        )


def _unlimited_deflection(member: Member, checks: Sequence[Check]) -> Iterator[Phrase]:
    if member.deflection and member.deflection.of_bending:
        return
    for check in (check for check in checks if check.rule.id == "deflection.total" and check.demand):
        span, doubled = check.values["L"], "cantilever" in member.supports or member.overhangs_at(check.x or 0.0)
        if check.demand and check.demand > span * (1 + doubled) / _LOOSEST_LIMIT:
            yield say(
                "The deflection is {0:mm}, or L/{1:.0f}, and nothing limits it: give the key deflection.",
                check.demand,
                span / check.demand,
            )


def _typed_critical_moment(design: Design, ultimate: Sequence[Forces]) -> Iterator[Phrase]:
    """Only where it matters: in the combination that the analysis finds nearest to buckling."""
    lateral, ltb = design.lateral, design.member.ltb
    bent = [forces for forces in ultimate if lateral.can_analyse(forces)]
    if not bent:
        return
    worst = max(bent, key=lambda forces: forces.M[MAJOR] / lateral.analysed(forces))
    typed, analysed = lateral.mcr(worst), lateral.analysed(worst)
    if typed > _WELL_ABOVE * analysed:
        yield say(
            "{0} gives Mcr = {1:kNm}, but the analysis of the member as described finds {2:kNm} under {3}.",
            "ltb.c1" if ltb.c1 else "ltb.mcr",
            typed,
            analysed,
            worst.name,
        )


def _loaded(block: Bending | None) -> bool:
    return bool(block and (block.lines or block.points))


def _weight_in_the_other_plane(member: Member) -> Iterator[Phrase]:
    if member.slope or not any(case.self_weight == "transverse" for case in member.loads):
        return
    permanent = [case for case in member.loads if case.kind == "permanent"]
    sideways = tuple(case.name for case in permanent if _loaded(case.actions.minor))
    if sideways and not any(_loaded(case.actions.major) for case in permanent):
        yield say(
            "The member's own weight acts in the major plane, but the other permanent loads ({0:list}) act in the "
            "minor one: if it lies on its side, say slope: 90 deg, or give its weight as a minor load.",
            sideways,
        )


def _hinges_meant_as_pins(member: Member, ultimate: Sequence[Forces]) -> Iterator[Phrase]:
    """As in a cantilever and suspended span, whose pins stand where the moment is small."""
    peak = max((forces.M[MAJOR] for forces in ultimate), default=0.0)
    for x in member.hinges if len(member.bays) > 2 else ():
        if x not in member.bays and all(abs(forces.moment(MAJOR).larger_at(x)) < peak / 2 for forces in ultimate):
            yield say(
                "The hinge at {0:m} is a plastic hinge, yet the moment there is small. It releases nothing: "
                "describe a pinned splice as separate members.",
                x,
            )


def _loads_that_miss_the_span(member: Member) -> Iterator[Phrase]:
    """Meant for the middle of a span, or for a free tip. One that has a bearing is there for the web's sake."""
    for actions in member.actions:
        block = actions.major
        if block and len(block.points) == 1 and not (block.lines or block.ends or block.couples or block.stations):
            at, _, bearing, *_ = block.points[0]
            on_a_support = any(support.at == at for support in member.supports_in(MAJOR))
            if on_a_support and bearing is None and at in (member.length / 2, member.length):
                yield say(
                    "The point load at {0:m} stands on a support, and bends nothing: give its place along the whole "
                    "member, or overhangs for a free tip, or its bearing if it is meant.",
                    at,
                )
                return


def warnings(design: Design, ultimate: Sequence[Forces], checks: Sequence[Check]) -> Iterator[Phrase]:
    """`checks` are the worst of each id."""
    member = design.member
    shortest = min(b - a for a, b in pairwise(member.spans.at)) if member.spans else member.length
    if shortest < design.section.h:
        yield say(
            "The length, {0:mm}, is less than the depth, {1:mm}: check its unit, as beam theory does not hold.",
            shortest,
            design.section.h,
        )
    if any(forces.compression for forces in ultimate):
        yield from _slender(design)
        yield from _short_buckling_lengths(design) if any(member.buckling) else ()
    if member.buckling[MINOR]:
        yield from _cantilever_between_forks(design, checks)
    if member.ltb.c1 or member.ltb.mcr:
        yield from _typed_critical_moment(design, ultimate)
    yield from _loads_that_miss_the_span(member)
    if member.loads:
        yield from _unlimited_deflection(member, checks)
        yield from _weight_in_the_other_plane(member)
    if member.hinges:
        yield from _hinges_meant_as_pins(member, ultimate)
