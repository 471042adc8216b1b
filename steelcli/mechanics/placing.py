"""A load that may stand on some spans and not on others, and the patterns of it that are worth checking.

Each effect is at its worst with just those parts that add to it. So the patterns grow as the effects do, with the
number of spans, and not as the subsets of them.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise, product

from steelcli.mechanics import torsion
from steelcli.mechanics.deflection import deflected
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.effects import Cases, Effects
from steelcli.model.loading import Bending, LineLoad, Torques
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, MINOR

Pattern = tuple[bool, ...]  # whether each part acts
Shares = list[float]  # what each part adds to one effect

_FEW = 4  # parts, of which every subset is tried
_MANY = 24  # patterns, over all the combinations: more than this are screened
_NOTHING = 1e-6  # of an effect's largest part
_UNLIKE = 0.3  # between a part's shares of two kinds of effect, each against the largest part's
_LEADING = 2  # effects of one kind, each of which is tried with all those of another


def _clipped(line: LineLoad, start: float, end: float) -> LineLoad:
    low, high = max(line.start, start), min(line.end, end)
    gradient = (line.at_end - line.at_start) / (line.end - line.start)
    return LineLoad(low, high, *(line.at_start + gradient * (x - line.start) for x in (low, high)))


def part_on(bending: Bending | None, start: float, end: float, supports: Sequence[float]) -> Bending | None:
    """The loads on one stretch, but for those that stand on a support."""
    if not bending:
        return None
    lines = tuple(_clipped(line, start, end) for line in bending.lines if line.start < end and line.end > start)
    points = tuple(point for point in bending.points if start <= point.at <= end and point.at not in supports)
    couples = tuple((at, couple) for at, couple in bending.couples if start <= at <= end and at not in supports)
    ends = bending.ends and (0.0, 0.0)  # given end moments release the ends, for each part as for the whole
    part = Bending(bending.level, ends, lines, points, couples, offset=bending.offset)
    return part if lines or points or couples else None


def torques_on(torques: Torques | None, start: float, end: float, supports: Sequence[float]) -> Torques | None:
    """Likewise."""
    if not torques:
        return None
    lines = tuple(_clipped(line, start, end) for line in torques.lines if line.start < end and line.end > start)
    points = tuple((at, torque) for at, torque in torques.points if start <= at <= end and at not in supports)
    return Torques(lines, points) if lines or points else None


def torques_at(torques: Torques | None, supports: Sequence[float]) -> Torques | None:
    points = tuple((at, torque) for at, torque in torques.points if at in supports) if torques else ()
    return Torques(points=points) if points else None


def rest_of(bending: Bending | None, supports: Sequence[float]) -> Bending | None:
    """What belongs to no one stretch."""
    if not bending:
        return None
    points = tuple(point for point in bending.points if point.at in supports)
    couples = tuple((at, couple) for at, couple in bending.couples if at in supports)
    rest = bending._replace(lines=(), points=points, couples=couples)
    return rest if rest != Bending(bending.level, offset=bending.offset) else None


def _in_one_plane(moments: Sequence[Diagram], member: Member, axis: int) -> Iterator[Shares]:
    stretches = list(pairwise(member.bays))
    supports = [support.at for support in member.supports_in(axis)]
    places = {*member.bays, *(member.minor_supports if axis == MINOR else ())}
    places |= {(start + end) / 2 for start, end in stretches}
    places |= {x for moment in moments for x, _ in moment.extremes()}
    if member.variation or member.web:  # where the beam is weakest need not be where the moment is largest
        places |= {start + (end - start) * step / 10 for start, end in stretches for step in range(10)}
    for x in sorted(places):
        yield [moment.larger_at(x) for moment in moments]
    for x in supports:
        shears = [moment.slopes_beside(x) for moment in moments]
        yield [before for before, _ in shears]
        yield [after for _, after in shears]
        yield [after - before for before, after in shears]
    furthest = sorted({0.0, *((start + end) / 2 for start, end in stretches), member.length})
    yield from map(list, zip(*(deflected(moment, member, axis, furthest) for moment in moments), strict=True))


def _under_points(parts: Sequence[Effects], member: Member) -> Iterator[Shares]:
    """The moment under each point load, with its own part's share reversed.

    The web there is checked only while that part acts, even where the part relieves the moment.
    """
    planes = [part.planes[MAJOR] for part in parts]
    for own, loaded in enumerate(planes):
        for point in loaded.points if loaded and member.section.webs else ():
            shares = [plane.moment.larger_at(point.at) if plane else 0.0 for plane in planes]
            shares[own] = -(shares[own] or max(shares, key=abs))
            yield shares


def _sizes(effects: Sequence[Shares]) -> Shares:
    """Each part's largest share of these effects, against the largest part's."""
    sizes = [max(map(abs, shares)) for shares in zip(*effects, strict=True)]
    return [size / (max(sizes) or 1.0) for size in sizes]


def _added(first: Shares, second: Shares) -> Iterator[Shares]:
    """Each against its largest part; the second either way."""
    a, b = (max(map(abs, shares)) or 1.0 for shares in (first, second))
    return ([x / a + sign * y / b for x, y in zip(first, second, strict=True)] for sign in (1.0, -1.0))


def _leading(effects: Sequence[Shares]) -> list[Shares]:
    return sorted(effects, key=lambda shares: -sum(map(abs, shares)))[:_LEADING]


def _together(moments: dict[int, list[Diagram]], twists: list[Shares], member: Member) -> Iterator[Shares]:
    """Bending in both planes, and twist, add up. Where they come from different parts, each needs its own pattern."""
    places = sorted({*member.bays, *((start + end) / 2 for start, end in pairwise(member.bays))})
    bent = [[[moment.larger_at(x) for moment in plane] for x in places] for plane in moments.values()]
    for first, second in combinations([*bent, twists] if twists else bent, 2):
        if max(abs(a - b) for a, b in zip(_sizes(first), _sizes(second), strict=True)) < _UNLIKE:
            continue
        pairs = [*product(first, _leading(second)), *product(_leading(first), second)]
        if second is not twists:
            major, minor = (
                map(list, zip(*(deflected(moment, member, axis, places) for moment in plane), strict=True))
                for axis, plane in moments.items()
            )
            pairs += [*zip(first, second, strict=True), *zip(major, minor, strict=True)]
        yield from (shares for pair in pairs for shares in _added(*pair))


def _influences(parts: Sequence[Effects], member: Member) -> list[Shares]:
    """For each moment, shear, reaction, deflection and twist that can govern, and for those that add up."""
    moments: dict[int, list[Diagram]] = {}
    unbent = Diagram.straight(member.length, 0.0, 0.0)
    for axis in (MAJOR, MINOR):
        planes = [part.planes[axis] or part.about_legs[axis] for part in parts]
        if any(planes):
            moments[axis] = [plane.moment if plane else unbent for plane in planes]
    twists: list[Shares] = []
    if any(part.twisting for part in parts) and not (member.variation or member.built_up):
        twists += torsion.twist.Twister(member).influences([part.twisting for part in parts])
    found = [shares for axis, plane in moments.items() for shares in _in_one_plane(plane, member, axis)]
    found += [*_under_points(parts, member), *twists]
    return [*found, *_together(moments, twists, member)] if len(moments) + bool(twists) > 1 else found


def worst_patterns(parts: Sequence[Effects], factors: Sequence[float], member: Member) -> list[Pattern]:
    """All the parts together come first."""
    if len(factors) <= _FEW:
        return list(product((True, False), repeat=len(factors)))
    found = [(True,) * len(factors)]
    for effect in _influences(parts, member):
        shares = [factor * share for factor, share in zip(factors, effect, strict=True)]
        if noise := _NOTHING * max(map(abs, shares)):
            for sign in (1.0, -1.0):
                needed = [(index, sign * share > 0) for index, share in enumerate(shares) if abs(share) > noise]
                if not any(all(pattern[index] == acts for index, acts in needed) for pattern in reversed(found)):
                    found.append(tuple(sign * share > 0 for share in shares))
    return found


def worth_screening(count: int, member: Member, cases: Cases) -> bool:
    """Whether there are many patterns, and their effects are plain sums, with no sign left open and no twist."""
    if count <= _MANY or len(member.bays) == 2 or not member.section.upright:
        return False
    found = [effects for _, effects in cases.values()]
    unsigned = any(plane and (plane.unsigned or plane.extra_shear) for each in found for plane in each.planes)
    return not (unsigned or any(each.twisting or any(each.about_legs) for each in found))
