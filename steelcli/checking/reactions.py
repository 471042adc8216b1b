"""A member's reactions under each load, and at their extremes."""

from collections.abc import Iterator, Mapping, Sequence
from math import isnan, nan
from typing import NamedTuple

from steelcli.mechanics.effects import Effects
from steelcli.mechanics.plane import Plane
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.reaction import HIGHEST, LOWEST, Reaction
from steelcli.model.section import MAJOR, MINOR, Pair

_NONE: Pair = (0.0, 0.0)
_ROUND_OFF = 1e-4  # N


class _Place(NamedTuple):
    at: float
    major: bool
    minor: bool
    moment: bool


class _Ranges(NamedTuple):
    """The lowest and highest value of each, which differ where a sign is open. NaN where nothing is known."""

    up: Pair
    side: Pair
    moment: Pair


class Envelope(NamedTuple):
    """Effects that always act, and factored ones of which any may act with them."""

    always: Effects
    optional: Sequence[tuple[float, Effects]]


def _places(member: Member) -> list[_Place]:
    if not (member.spans or member.minor_supports or "cantilever" in member.supports):
        return [_Place(0.0, True, True, True), _Place(member.length, True, True, True)]
    major = dict(member.supports_in(MAJOR))
    minor = {*(support.at for support in member.supports_in(MINOR)), *member.minor_supports}
    ends = (0.0, member.length)
    return [_Place(x, x in major, x in minor, x in major and (major[x] or x in ends)) for x in sorted({*major, *minor})]


def _force(plane: Plane, x: float) -> Pair:
    known = plane.reaction(x)
    known = known if abs(known) > _ROUND_OFF else 0.0
    if not plane.extra_shear:
        return (nan, nan) if plane.unsigned else (known, known)  # a bare moment has loads that are not given
    unsigned = plane.extra_shear.larger_at(x) * (2 if 0 < x < plane.moment.xs[-1] else 1)
    return known - unsigned, known + unsigned


def _moment(plane: Plane, x: float) -> Pair:
    known = plane.moment.rise_at(x)
    known = known if abs(known) > _ROUND_OFF * plane.moment.xs[-1] else 0.0
    return known - plane.unsigned, known + plane.unsigned


def _ranges(effects: Effects, place: _Place) -> _Ranges:
    """An angle's are along its legs, if its loads are."""
    major, minor = effects.about_legs if any(effects.about_legs) else effects.planes
    return _Ranges(
        _force(major, place.at) if major and place.major else _NONE,
        _force(minor, place.at) if minor and place.minor else _NONE,
        _moment(major, place.at) if major and place.moment else _NONE,
    )


def _known(between: Pair) -> float | None:
    low, high = between
    return low if low == high else None


def _enveloped(envelopes: Sequence[Envelope], place: _Place) -> Iterator[_Ranges]:
    distinct = {id(effects): effects for each in envelopes for _, effects in each.optional}
    known = {key: _ranges(effects, place) for key, effects in distinct.items()}
    for always, optional in envelopes:
        found = []
        for component, (low, high) in enumerate(_ranges(always, place)):
            shares = [k * known[id(effects)][component][0] for k, effects in optional]
            found.append((low + sum(x for x in shares if x < 0), high + sum(x for x in shares if x > 0)))
        yield _Ranges(*found)


def reactions(
    member: Member, cases: Mapping[str, Effects], ultimate: Sequence[Effects], envelopes: Sequence[Envelope] = ()
) -> tuple[Reaction, ...]:
    """Under each of `cases`; then the extremes over `ultimate` and `envelopes`, of each component on its own."""
    places, found, all_known = _places(member), [], True
    for name, effects in cases.items():
        for place in places:
            up, side, moment = map(_known, _ranges(effects, place))
            found.append(Reaction(name, place.at, up, side, moment))
            all_known &= up is not None and side is not None and moment is not None
    if all_known and not envelopes and len(cases) == 1 and [*cases.values()] == ultimate:
        return (*found, *[each.under(name) for name in (HIGHEST, LOWEST) for each in found])
    highest, lowest = [], []
    for place in places if ultimate else ():
        ranges = [*(_ranges(each, place) for each in ultimate), *_enveloped(envelopes, place)]
        components = [sum(pairs, ()) for pairs in zip(*ranges, strict=True)]
        highest.append(Reaction(HIGHEST, place.at, *[None if isnan(sum(each)) else max(each) for each in components]))
        lowest.append(Reaction(LOWEST, place.at, *[None if isnan(sum(each)) else min(each) for each in components]))
    return (*found, *highest, *lowest)


def uplift(found: Sequence[Reaction], ultimate: Sequence[Effects]) -> list[Phrase]:
    """A column's end moments alone are no uplift."""
    lifted = [each for each in found if (each.up or 0.0) < -_ROUND_OFF and each.case == LOWEST]
    if not lifted:
        return []
    planes = (effects.planes[MAJOR] or effects.about_legs[MAJOR] for effects in ultimate)
    if not any(plane and (plane.lines or plane.points) for plane in planes):
        return []
    places = tuple(say("{0:kN} at {1:m}", -(each.up or 0.0), each.at) for each in lifted)
    return [say("Uplift: the supports must hold the member down, by {0:list}.", places)]
