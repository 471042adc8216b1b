"""Bending in one plane: its moment diagram, and the heights at which its loads act."""

from collections.abc import Iterator, Sequence
from math import copysign
from typing import NamedTuple

from steelcli.mechanics import statics, stations
from steelcli.mechanics.diagram import Diagram, slope
from steelcli.mechanics.pattern import recognise
from steelcli.model.loading import Bending, Level, LineLoad, PointLoad
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, MINOR, Pair, Section


class Point(NamedTuple):
    """A point load, at its height above the shear centre."""

    at: float
    load: float
    bearing: float | None
    height: float


class Line(NamedTuple):
    """A line load, at its height above the shear centre."""

    start: float
    end: float
    at_start: float
    at_end: float
    height: float


class Plane(NamedTuple):
    moment: Diagram
    levels: frozenset[Level | None] = frozenset()  # of its transverse loads, as typed; empty without any
    leverage: tuple[float, ...] = ()  # their heights, signed so that positive destabilises
    raised_lines: Diagram | None = None  # line load times height
    raised_points: tuple[Pair, ...] = ()  # position, and load times height
    points: tuple[Point, ...] = ()
    extra_shear: Diagram | None = None  # given beyond the slope of the moment, unsigned
    unsigned: float = 0.0  # a moment of unknown sign and shape, still to be added
    unsigned_height: float | None = None
    lines: tuple[Line, ...] = ()


def height_of(level: Level | None, section: Section) -> float:
    """Above the shear centre. Loads act on top unless it is said otherwise."""
    if isinstance(level, float):
        return level
    if level == "centre":
        return 0.0
    return section.extent[MAJOR][level != "bottom"] - section.shear_centre[1]


def _tip_loads(moment: Diagram, bending: Bending, member: Member) -> list[Pair]:
    """The loads that the shear implies at an end that is free sideways, beyond those given there."""
    L = member.length
    ends = ((0.0, -moment.pieces[0][1]), (L, slope(moment.pieces[-1], L - moment.xs[-2])))
    loads = [
        (x, shear - sum(point.load for point in bending.points if point.at == x))
        for (x, shear), end in zip(ends, member.lateral_ends, strict=True)
        if end == "free"
    ]
    return [(x, load) for x, load in loads if abs(load) * L > 1e-6 * abs(moment.peak()[1])]


def solve(bending: Bending, member: Member, axis: int) -> Plane:
    L, section = member.length, member.section
    if bending.shears:
        bending = stations.with_hidden_peaks(bending, L)
    moment = statics.moments(bending, L, member.supports[axis], member.minor_supports if axis == MINOR else ())
    implied = moment.kinks() if bending.stations and recognise(moment).load != "none" else []
    if axis == MAJOR and "free" in member.lateral_ends:
        implied += _tip_loads(moment, bending, member)

    height = height_of(bending.level, section) if axis == MAJOR else 0.0
    directions = [load for _, load in implied]
    for line in bending.lines:
        directions += line[2:]
    # A bare moment comes from loads, unless a typed C1 stands for them and no level is given.
    bare_loads = bool(bending.moment) and (bending.level is not None or not member.ltb.c1)
    levels = {bending.level} if any(directions) or bare_loads else set()
    leverage = {copysign(1.0, load) * height for load in directions if load}
    raised = [(x, load * height) for x, load in implied]
    points = []
    for at, load, bearing, level in bending.points:
        if load:
            own = height if level is None or axis == MINOR else height_of(level, section)
            levels.add(bending.level if level is None else level)
            leverage.add(copysign(1.0, load) * own)
            raised.append((at, load * own))
            points.append(Point(at, load, bearing, own))
    lines = None
    if bending.lines and height:
        load_diagram = statics.distributed(bending.lines, statics.breaks(bending, L))
        lines = Diagram(
            load_diagram.xs, [(q * height, rate * height, 0.0, 0.0) for q, rate, _, _ in load_diagram.pieces]
        )
    return Plane(
        moment,
        frozenset(levels),
        tuple(leverage),
        lines,
        tuple(raised) if any(leverage) else (),
        tuple(points),
        stations.extra_shear(bending, L),
        bending.moment,
        height if bare_loads else None,
        tuple(Line(*line, height) for line in bending.lines),
    )


def bare_readings(plane: Plane, member: Member) -> Iterator[Plane]:
    """The major plane, with its moment of unknown shape taken as that of each usual load in turn."""
    L, M, height, supports = member.length, plane.unsigned, plane.unsigned_height, member.supports[MAJOR]
    if not height:
        return
    uniform = Bending(height, lines=(LineLoad(0.0, L, 1.0, 1.0),))
    point = Bending(height, points=(PointLoad(L if supports == "cantilever" else L / 2, 1.0),))
    usual = [(uniform, supports)]
    if supports != "pinned-pinned":
        usual.append((point, supports))
    if "fixed" in supports:
        usual.append((uniform, "pinned-pinned"))
    rest = plane._replace(moment=Diagram.sum([(1.0, plane.moment), (-1.0, Diagram.straight(L, M, M))]))
    for loads, held in usual:
        unit = solve(loads, member._replace(supports=(held, held)), MAJOR)
        if reading := superpose([(1.0, rest), (M / unit.moment.peak()[1], unit)]):
            yield reading


def superpose(terms: Sequence[tuple[float, Plane | None]]) -> Plane | None:
    """The sum of factored planes. What has no sign adds up whatever the factor's."""
    planes = [(k, plane) for k, plane in terms if plane and k]
    if not planes:
        return None
    if len(planes) == 1 and planes[0][0] == 1:
        return planes[0][1]
    lines = [(k, plane.raised_lines) for k, plane in planes if plane.raised_lines]
    shears = [(abs(k), plane.extra_shear) for k, plane in planes if plane.extra_shear]
    heights = [plane.unsigned_height for _, plane in planes if plane.unsigned_height is not None]
    return Plane(
        Diagram.sum([(k, plane.moment) for k, plane in planes]),
        frozenset().union(*(plane.levels for _, plane in planes)),
        tuple(copysign(1.0, k) * height for k, plane in planes for height in plane.leverage),
        Diagram.sum(lines) if lines else None,
        tuple((x, k * raised) for k, plane in planes for x, raised in plane.raised_points),
        tuple(point._replace(load=k * point.load) for k, plane in planes for point in plane.points),
        Diagram.sum(shears) if shears else None,
        sum(abs(k) * plane.unsigned for k, plane in planes),
        max(heights, key=abs, default=None),
        tuple(
            Line(start, end, k * first, k * last, height)
            for k, plane in planes
            for start, end, first, last, height in plane.lines
        ),
    )
