"""The bending moments of a beam on any number of supports. One span is the simplest."""

from collections.abc import Sequence
from itertools import pairwise

from steelcli.mechanics.diagram import Cubic, Diagram, slope, value
from steelcli.mechanics.flexibility import curvature, flexibility_of
from steelcli.model.loading import Bending, LineLoad
from steelcli.model.member import Member, Support
from steelcli.model.section import MINOR, Pair


def load_at(lines: Sequence[LineLoad], x: float) -> Pair:
    """The sum of line loads just after x, and its slope."""
    q = rate = 0.0
    for start, end, at_start, at_end in lines:
        if start <= x < end:
            gradient = (at_end - at_start) / (end - start)
            q += at_start + gradient * (x - start)
            rate += gradient
    return q, rate


def distributed(lines: Sequence[LineLoad], xs: tuple[float, ...]) -> Diagram:
    """The sum of line loads whose ends are among `xs`."""
    return Diagram(xs, [(*load_at(lines, x), 0.0, 0.0) for x in xs[:-1]])


def breaks(bending: Bending, length: float) -> tuple[float, ...]:
    xs = {0.0, length}
    for line in bending.lines:
        xs.add(line.start)
        xs.add(line.end)
    if bending.points or bending.couples:
        xs.update([point.at for point in bending.points], [at for at, _ in bending.couples])
    return tuple(sorted(xs))


def _determinate(bending: Bending, xs: tuple[float, ...], first: float, last: float) -> Diagram:
    """On its first and last supports alone, as if they were pins; a cantilever's are both at its root.

    The loads are integrated from x = 0, and the straight lines that the two reactions give are added.
    """
    length = xs[-1]
    falls: dict[float, float] = {}
    rises: dict[float, float] = {}
    for point in bending.points:
        falls[point.at] = falls.get(point.at, 0.0) + point.load
    for at, couple in bending.couples:
        rises[at] = rises.get(at, 0.0) + couple
    M = V = 0.0
    pieces: list[Cubic] = []
    for start, end in pairwise(xs):
        q, rate = load_at(bending.lines, start)
        piece = (M + rises.get(start, 0.0), V - falls.get(start, 0.0), -q / 2, -rate / 6)
        pieces.append(piece)
        M, V = value(piece, end - start), slope(piece, end - start)
    at_start = bending.ends[0] - pieces[0][0] if bending.ends else 0.0
    at_end = bending.ends[1] - M if bending.ends else -M - rises.get(length, 0.0)
    beyond = falls.get(length, 0.0) - V  # the slope that is added on an overhang at the end
    between = (at_end - beyond * (length - last) - at_start) / (last - first) if last > first else 0.0
    for index, (a, b, c, d) in enumerate(pieces):
        if (x := xs[index]) >= last:
            pieces[index] = (a + at_end - beyond * (length - x), b + beyond, c, d)
        elif x >= first:
            pieces[index] = (a + at_start + between * (x - first), b + between, c, d)
        else:
            pieces[index] = (a + at_start, b, c, d)
    return Diagram(xs, pieces)


def _support_moments(released: Diagram, supports: Sequence[Support], flexibility: Diagram | None) -> list[float]:
    """What continuity adds at each support, by the three-moment equation: the beam has no kink there."""
    count = len(supports)
    own, shared, gap = [0.0] * count, [0.0] * count, [0.0] * count  # shared: with the next support
    for index, (start, end) in enumerate(pairwise(support.at for support in supports)):
        falling, rising = (Diagram((start, end), [(a, b / (end - start), 0.0, 0.0)]) for a, b in ((1, -1), (0, 1)))
        bent = curvature(released.part(start, end), flexibility)
        shared[index] = rising.dot(curvature(falling, flexibility))
        for at, unit in ((index, falling), (index + 1, rising)):
            own[at] += unit.dot(curvature(unit, flexibility))
            gap[at] += unit.dot(bent)
    unknown = range(0 if supports[0].fixed else 1, count if supports[-1].fixed else count - 1)
    for at in unknown[1:]:
        share = shared[at - 1] / own[at - 1]
        own[at] -= share * shared[at - 1]
        gap[at] -= share * gap[at - 1]
    added = [0.0] * (count + 1)
    for at in reversed(unknown):
        added[at] = -(gap[at] + shared[at] * added[at + 1]) / own[at]
    return added[:count]


def moments(
    bending: Bending, length: float, supports: Sequence[Support], flexibility: Diagram | None = None
) -> Diagram:
    """The moment diagram. Given `ends` stand in for what the supports at the member's ends would fix."""
    if bending.stations:
        return Diagram.through(bending.stations)
    if bending.ends:
        supports = [Support(at, fixed and 0 < at < length) for at, fixed in supports]
    xs, first, last = breaks(bending, length), supports[0], supports[-1]
    if len(supports) > 2 or first.at or 0 < last.at < length:
        xs = tuple(sorted({*xs, *(support.at for support in supports)}))
    released = _determinate(bending, xs, first.at, last.at)
    if len(supports) == 1 or not (len(supports) > 2 or first.fixed or last.fixed):
        return released
    added = _support_moments(released, supports, flexibility)
    continuity = [(0.0, 0.0), (first.at, 0.0), *((each.at, M) for each, M in zip(supports, added, strict=True))]
    return Diagram.sum([(1.0, released), (1.0, Diagram.through([*continuity, (last.at, 0.0), (length, 0.0)]))])


def of_member(bending: Bending, member: Member, axis: int) -> Diagram:
    supports = member.supports_in(axis)
    if bending.ends and member.supports[axis] == "cantilever":
        supports = (Support(0.0), Support(member.length))  # both end moments are known, and so is the shear
    if axis == MINOR and member.minor_supports:
        held = {support.at for support in supports}
        supports = tuple(sorted((*supports, *(Support(x) for x in member.minor_supports if x not in held))))
    return moments(bending, member.length, supports, flexibility_of(member, axis))
