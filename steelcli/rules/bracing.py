"""The stretches between braces, for which the codes' moment factors must hold."""

from collections.abc import Sequence

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.pattern import Pattern, mirrored, recognise
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, MINOR, Pair
from steelcli.rules.critical import compressed_side
from steelcli.rules.lengths import (
    BY_FIXED_ENDS,
    Lengths,
    implies_braces,
    lateral_holds,
    longest_between,
    section_holds,
    sideways_length,
    stretches,
)


def as_chord_of(column: Member, of_column: Lengths, of_chord: Lengths) -> Lengths:
    """Out of the lacing's plane a chord bends about its major axis: it sways, and is braced, as the column is."""
    return of_chord._replace(sway=[of_column.sway[MINOR], *of_chord.sway[MINOR:]], column=(column, of_column))


def has_one_stretch(member: Member, lengths: Lengths) -> bool:
    """Whether it is held at both ends, and nothing speaks of a brace between them."""
    described = member.restraints or member.spans or member.variation or member.ltb.ends or member.ltb.length
    return not (described or any(member.buckling) or lengths.column or "cantilever" in member.supports)


def _too_short_for(member: Member, lengths: Lengths, holds: Sequence[float]) -> bool:
    """Whether the minor length needs more braces than these."""
    return lengths.unplaced_braces[MINOR] and lengths.Lcr[MINOR] < 0.999 * longest_between(member, holds)


def _ltb_length_implies_braces(member: Member) -> bool:
    return bool(member.ltb.length) and implies_braces(member.ltb.length, longest_between(member, section_holds(member)))


def braces_are_unplaced(member: Member, lengths: Lengths, axis: int, buckling: int) -> bool:
    """Whether a typed length counts on braces whose places the file does not give."""
    if axis != buckling:
        return lengths.unplaced_braces[buckling] or _ltb_length_implies_braces(member)
    if axis == MAJOR:
        return braces_are_unplaced(*lengths.column, MINOR, MINOR) if lengths.column else lengths.unplaced_braces[MAJOR]
    if not lengths.unplaced_braces[MINOR]:
        return False
    centred = [at for at, holds in member.restraints if holds in ("section", "centre") and at is not None]
    return _too_short_for(member, lengths, [*centred, *member.minor_supports])


def _fixed_ends(member: Member, buckling: int) -> set[float]:
    found = {support.at for support in member.supports_in(buckling) if support.fixed}
    ends = zip((0.0, member.length), member.lateral_ends, strict=True) if buckling == MINOR else ()
    return found | {x for x, end in ends if end in ("fixed", "lateral-fixed")}


def possible_stretches(member: Member, lengths: Lengths, axis: int, buckling: int) -> list[Pair]:
    """Those that one brace would leave, where a typed length needs either a brace or two fixed ends."""
    if lengths.column and buckling == MAJOR:
        return possible_stretches(*lengths.column, MINOR, MINOR)
    given = member.buckling[buckling]
    typed = [lengths.Lcr[buckling]] if given and given.length else []
    if axis != buckling and member.ltb.length:
        typed.append(member.ltb.length)
    if not typed:
        return []
    holds = [*section_holds(member), *lengths.braces] if buckling == MINOR else member.bays
    return [
        stretch
        for Lcr in typed
        for a, b, _ in stretches(member, holds)
        if Lcr < BY_FIXED_ENDS[1] * (b - a) and not {a, b} <= _fixed_ends(member, buckling)
        for stretch in ((a, a + Lcr), (b - Lcr, b))
    ]


def _bent(found: list[Pattern], moment: Diagram) -> list[Pattern]:
    least = 1e-9 * abs(moment.peak()[1])
    return [pattern for pattern in found if pattern.peak > least]


def _between(member: Member, moment: Diagram, holds: Sequence[float]) -> list[Pattern]:
    found = []
    for start, end, free in stretches(member, holds):
        part = moment.part(start, end)
        found.append(recognise(part, free))
        if free:
            found.append(mirrored(part, not start and member.lateral_ends[0] == "free"))
    return _bent(found, moment) or found


def _in_plane(member: Member, moment: Diagram) -> list[Pattern]:
    if len(member.bays) > 2:
        return _between(member, moment, member.spans.at if member.spans else ())
    tips = {member.length} if member.supports[MAJOR] == "cantilever" else set()
    tips |= {x for x, end in zip((0.0, member.length), member.ltb.ends or (), strict=False) if end == "free"}
    return [recognise(moment), *(mirrored(moment, not x) for x in tips)]


def _sideways(member: Member, moment: Diagram, braces: Sequence[float]) -> list[Pattern]:
    """Between what holds the whole section; and between `braces` too, which may hold less."""
    holds = section_holds(member)
    found = _between(member, moment, holds) if holds or "free" in member.lateral_ends else [recognise(moment)]
    return found + _between(member, moment, [*holds, *braces]) if braces else found


def _over_restraints(member: Member, lengths: Lengths, moment: Diagram) -> list[Pattern]:
    """A typed minor length that is longer than the restraints give does not count on them."""
    given = member.buckling[MINOR]
    if not (given and not given.analysed and member.restraints) or lengths.Lcr[MINOR] < 1.001 * sideways_length(member):
        return []
    return _between(member, moment, [support.at for support in member.supports_in(MINOR)])


def _possible(member: Member, lengths: Lengths, moment: Diagram, axis: int, buckling: int) -> list[Pattern]:
    found = possible_stretches(member, lengths, axis, buckling)
    return _bent([recognise(moment.part(start, end)) for start, end in found], moment) if found else []


def patterns(member: Member, lengths: Lengths, forces: Forces, axis: int, buckling: int) -> list[Pattern]:
    """The diagrams about `axis` that a moment factor must hold for, between the braces against that `buckling`.

    Braces that are not placed could leave the peak nearly uniform. A cantilever is also half of a pinned strut.
    """
    if braces_are_unplaced(member, lengths, axis, buckling):
        return [recognise(Diagram.straight(forces.length, forces.M[axis], forces.M[axis]))]
    moment = forces.moment(axis)
    if lengths.column and buckling == MAJOR:
        (member, lengths), axis, buckling = lengths.column, MINOR, MINOR
    found = _in_plane(member, moment) if buckling == MAJOR else _sideways(member, moment, lengths.braces)
    if axis == MINOR:
        found += _over_restraints(member, lengths, moment)
    return found + _possible(member, lengths, moment, axis, buckling)


def twisting_patterns(member: Member, lengths: Lengths, forces: Forces) -> list[Pattern] | None:
    """The major diagrams between what shortens a lateral-torsional buckle, which a hold on the tension flange does not.

    None where the braces are not placed.
    """
    if _ltb_length_implies_braces(member) or _too_short_for(member, lengths, lateral_holds(member)):
        return None
    idle = {
        at
        for at, holds in member.restraints
        if at is not None and holds in ("top", "bottom") and holds != compressed_side(forces, at)
    }
    moment, braces = forces.moment(MAJOR), [x for x in lengths.braces if x not in idle]
    return _sideways(member, moment, braces) + _possible(member, lengths, moment, MAJOR, MINOR)
