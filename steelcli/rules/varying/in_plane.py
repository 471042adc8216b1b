"""Buckling in the plane. A buckling length does not say where the buckle bends, which counts if the section varies."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from steelcli.mechanics import stability
from steelcli.mechanics.forces import Forces
from steelcli.model.member import Member
from steelcli.model.section import MAJOR

_MOST_BRACES = 24
_PINNED = 0.02  # of the peak moment: an end with no more than this is not held against turning


class _Holding(NamedTuple):
    ends: tuple[str, str]
    braces: tuple[float, ...] = ()


def rigid_ends(member: Member, forces: Forces) -> tuple[float, ...]:
    """Those that may hold a swaying column upright: the fixed ones, else the one that has a moment, else either."""
    ends, moment = (0.0, member.length), forces.moment(MAJOR)
    fixed = tuple(support.at for support in member.supports_in(MAJOR) if support.fixed)
    return fixed or tuple(x for x in ends if abs(moment.at(x)) > _PINNED * forces.M[MAJOR]) or ends


def _shortened(member: Member, Lcr: float) -> Iterator[_Holding]:
    """What could give a length below the span: the fixed ends that are described; or else any, or braces."""
    L, supports = member.length, member.supports_in(MAJOR)
    first, last = ("fixed" if each.fixed and each.at in (0.0, L) else "fork" for each in (supports[0], supports[-1]))
    if len(member.bays) == 2:
        if Lcr > 0.99 * L * (1.0, 0.7, 0.5)[(first, last).count("fixed")]:
            yield _Holding((first, last))
            return
        yield from (_Holding(("fixed", "fork")), _Holding(("fork", "fixed")))
        yield from [_Holding(("fixed", "fixed"))] * (Lcr < 0.69 * L)
    step = max(Lcr, L / _MOST_BRACES)
    braces = [step * count for count in range(1, ceil(L / step - 0.01))]
    if Lcr < 0.69 * member.longest_bay:
        yield from (_Holding((first, last), tuple(each)) for each in (braces, [L - x for x in braces]))


def _holdings(member: Member, Lcr: float, sways_about: tuple[float, ...]) -> Iterator[_Holding]:
    start, end = ("free" if member.overhangs_at(x) else "fork" for x in (0.0, member.length))
    yield _Holding(("fixed" if member.supports[MAJOR] == "cantilever" else start, end))
    given = member.buckling[MAJOR]
    if given and given.source and not given.partial:
        return  # a structure's length is that of the same member between pins
    yield from (_Holding(("free", "fixed") if x else ("fixed", "free")) for x in sways_about)
    if len(sways_about) == 2:
        yield _Holding(("fixed", "guided"))
    if Lcr < 0.99 * member.longest_bay:
        yield from _shortened(member, Lcr)


def stiffness_share(member: Member, Lcr: float, sways_about: tuple[float, ...]) -> float:
    """Its critical force over that of its nominal section throughout, for the worst holding that could give Lcr."""
    force, prismatic = stability.critical.in_plane_force, member._replace(variation=None)
    return min(force(member, *each) / force(prismatic, *each) for each in _holdings(member, Lcr, sways_about))
