"""What else a member's description may have meant. It passes only if it passes that way too."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from steelcli.mechanics.forces import NOISE, Forces
from steelcli.model.member import Buckling, Ltb, Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.lengths import BY_FIXED_ENDS, implies_braces

_PINNED = "pinned-pinned"
_BY_ITS_TWIST = say(
    "its minor buckling length is a cantilever's, and as a cantilever it does not pass: "
    "say supports: cantilever, or give ltb.ends if both ends are held against twist"
)
_BY_ITS_LOADS = say(
    "its buckling length is a cantilever's, but its loads are taken to rest on both ends, and as a cantilever "
    "it does not pass: say supports: cantilever, or give the moments at its ends"
)
_IN_ONE_PLANE = say(
    "its tip is free, but is taken to carry the loads in the minor plane, and without that it does not pass: "
    "say supports: cantilever for both planes, or give the restraint at its tip"
)
_HELD_TIP = say(
    "the tip of an overhang is taken as held sideways, and with a free tip it does not pass: "
    "say free for that end in ltb.ends, or give the restraint at the tip"
)


class Reading(NamedTuple):
    member: Member
    doubt: Phrase  # if it does not pass


def has_a_cantilevers_length(member: Member, axis: int) -> bool:
    return 1.99 <= member.typed_length(axis) / member.length <= 2.21


def twists_as_a_cantilever(member: Member) -> bool:
    """Whether a typed length frees a tip that nothing else in the file speaks of."""
    described = member.ltb != Ltb() or member.restraints or member.spans or "free" in member.lateral_ends
    return has_a_cantilevers_length(member, MINOR) and not described


def _rests_on_both_ends(member: Member, axis: int) -> bool:
    """Whether statics gives its moments in this plane, from loads on a simple span."""
    actions = member.actions
    blocks = [block for each in actions for block in (each.major, each.minor)[axis : axis + 1] if block]
    blocks += [each.major for each in actions if each.major and member.slope]
    weighed = (axis == MAJOR or member.slope) and any(case.self_weight == "transverse" for case in member.loads)
    loaded = weighed or any(block.lines or block.points or block.couples for block in blocks)
    return member.supports[axis] == _PINNED and loaded and not any(block.ends or block.stations for block in blocks)


def _as_a_cantilever(member: Member, ultimate: Sequence[Forces]) -> Iterator[Reading]:
    if twists_as_a_cantilever(member) and member.supports == (_PINNED, _PINNED):
        first, last = (max(abs(each.moment(MAJOR).at(x)) for each in ultimate) for x in (0.0, member.length))
        if last > first + NOISE:
            yield Reading(member._replace(ltb=Ltb(ends=("free", "lateral-fixed"))), _BY_ITS_TWIST)
        elif any(each.planes[MAJOR] for each in ultimate):
            propped = member.buckling[MAJOR] and not has_a_cantilevers_length(member, MAJOR)
            yield Reading(member._replace(supports=(_PINNED if propped else "cantilever", "cantilever")), _BY_ITS_TWIST)
    major, minor = (
        "cantilever" if has_a_cantilevers_length(member, axis) and _rests_on_both_ends(member, axis) else kind
        for axis, kind in enumerate(member.supports)
    )
    if (major, minor) != member.supports and not member.spans:
        ltb = member.ltb._replace(ends=member.lateral_ends)
        yield Reading(member._replace(supports=(major, minor), ltb=ltb), _BY_ITS_LOADS)


def _is_held_at(member: Member, x: float) -> bool:
    holds = [*(each.at for each in member.restraints), *(each.at for each in member.springs if each.sideways)]
    return any(at is None or abs(at - x) <= member.section.h for at in (*holds, *member.minor_supports))


def _with_free_tips(member: Member) -> Iterator[Reading]:
    L = member.length
    one_plane = member.supports[MAJOR] == "cantilever" and not member.ltb.ends and _rests_on_both_ends(member, MINOR)
    if one_plane and not _is_held_at(member, L):
        yield Reading(member._replace(supports=("cantilever", "cantilever")), _IN_ONE_PLANE)
    if member.ltb.ends and member.spans and member.spans.holds == "section" and len(member.bays) > 2:
        first, last = (
            "free" if member.overhangs_at(x) and not _is_held_at(member, x) else end
            for x, end in zip((0.0, L), member.ltb.ends, strict=True)
        )
        if (first, last) != member.ltb.ends:
            yield Reading(member._replace(ltb=member.ltb._replace(ends=(first, last))), _HELD_TIP)


def _with_hinges_as_pins(member: Member) -> Iterator[Reading]:
    """Additif 80 5.33-1. A length that implies braces says nothing of its ends."""
    typed, span, given = member.typed_length(MAJOR), member.longest_bay, member.buckling[MAJOR]
    fixed = {support.at for support in member.supports_in(MAJOR) if support.fixed}
    at_its_ends = len(member.bays) == 2 and set(member.hinges) <= {0.0, member.length}
    pinned = span * BY_FIXED_ENDS[len(fixed - set(member.hinges)) if at_its_ends else 0]
    if given and 0 < typed < 0.99 * pinned and not implies_braces(typed, span):
        buckling = (Buckling(pinned, given.sway), member.buckling[1], member.buckling[2])
        doubt = say(
            "its major buckling length counts on fixity that a plastic hinge takes away, and over {0:m} it does not "
            "pass: give a length that counts each hinge as a pin, or describe its braces as spans",
            pinned,
        )
        yield Reading(member._replace(buckling=buckling), doubt)


def others(member: Member, ultimate: Sequence[Forces]) -> Iterator[Reading]:
    """None for a member of a structure, which has no loads of its own."""
    if not (ultimate and (member.forces or member.loads)):
        return
    if any(member.buckling):
        yield from _as_a_cantilever(member, ultimate)
    if member.spans or "cantilever" in member.supports:
        yield from _with_free_tips(member)
    if member.hinges and any(forces.compression for forces in ultimate):
        yield from _with_hinges_as_pins(member)
