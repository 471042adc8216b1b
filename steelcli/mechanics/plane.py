"""Bending in one plane: its moment diagram, and the heights at which its loads act."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import copysign
from typing import NamedTuple

from steelcli.mechanics import statics, stations
from steelcli.mechanics.diagram import Diagram, slope
from steelcli.mechanics.pattern import is_straight
from steelcli.model.loading import Bending, Level, LineLoad, PointLoad
from steelcli.model.member import Member, Spans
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

    def times(self, k: float) -> "Line":
        return self._replace(at_start=k * self.at_start, at_end=k * self.at_end)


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

    def reaction(self, x: float) -> float:
        """Upwards, with any load that stands on the support."""
        before, after = self.moment.slopes_beside(x)
        return after - before + (sum([point.load for point in self.points if point.at == x]) if self.points else 0)


def height_of(level: Level | None, section: Section) -> float:
    """Above the shear centre. Loads act on top unless it is said otherwise."""
    if isinstance(level, float):
        return level
    if level == "centre":
        return 0.0
    return section.extent[MAJOR][level != "bottom"] - section.shear_centre[1]


def _height_at(level: Level | None, member: Member, x: float, before: bool = False) -> float:
    if not member.variation or level == "centre" or isinstance(level, float):
        return height_of(level, member.section)
    here = member.variation.elastic(x, before)
    return (here.bottom if level == "bottom" else here.top) - here.shear_centre


def _raised_lines(bending: Bending, member: Member) -> Diagram:
    """The line loads times their height, which is straight between the knots of a section that varies."""
    xs = statics.breaks(bending, member.length)
    if member.variation:
        xs = tuple(sorted({*xs, *member.variation.knots}))
    pieces = []
    for start, end in pairwise(xs):
        (q, rate), height = statics.load_at(bending.lines, start), _height_at(bending.level, member, start)
        rise = (_height_at(bending.level, member, end, True) - height) / (end - start) if member.variation else 0.0
        pieces.append((q * height, rate * height + q * rise, rate * rise, 0.0))
    return Diagram(xs, pieces)


def _with_raised_reactions(plane: Plane, member: Member, spans: Spans) -> Plane:
    """A support that lets the section twist pushes on the bottom flange, whichever level it holds sideways."""
    inner = [x for x in spans.at if 0 < x < member.length]
    loads = [(x, raised) for x, raised in plane.raised_points if x not in inner or any(p.at == x for p in plane.points)]
    reactions = [(x, -plane.reaction(x) * _height_at("bottom", member, x)) for x in inner]
    return plane._replace(raised_points=(*loads, *reactions))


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


def implied_loads(moment: Diagram, bending: Bending, member: Member, axis: int) -> list[Pair]:
    """Those that typed moments stand for: at a diagram's kinks, and at a free end."""
    loaded = bending.stations and not is_straight(moment.landmarks(), abs(moment.peak()[1]))
    implied = moment.kinks() if loaded else []
    if axis == MAJOR and "free" in member.lateral_ends:
        implied += _tip_loads(moment, bending, member)
    return implied


def solve(bending: Bending, member: Member, axis: int) -> Plane:
    L, section = member.length, member.section
    moment = statics.of_member(bending, member, axis)
    implied = implied_loads(moment, bending, member, axis)

    height = height_of(bending.level, section) if axis == MAJOR else 0.0
    directions = [load for _, load in implied]
    for line in bending.lines:
        directions += (line.at_start, line.at_end)
    # A bare moment comes from loads, unless a typed C1 stands for them and no level is given.
    bare_loads = bending.moment and (bending.level is not None or not member.ltb.c1)
    levels = {bending.level} if any(directions) or bare_loads else set()
    leverage = {height if load > 0 else -height for load in directions if load}
    raised = [(x, load * (height and _height_at(bending.level, member, x))) for x, load in implied]
    points = []
    for at, load, bearing, level, _ in bending.points:
        if load:
            own = height if level is None or axis == MINOR else height_of(level, section)
            levels.add(bending.level if level is None else level)
            leverage.add(copysign(1.0, load) * own)
            raised.append((at, load * (own and _height_at(bending.level if level is None else level, member, at))))
            points.append(Point(at, load, bearing, own))
    plane = Plane(
        moment,
        frozenset(levels),
        tuple(leverage),
        _raised_lines(bending, member) if bending.lines and height else None,
        tuple(raised) if any(leverage) else (),
        tuple(points),
        stations.extra_shear(bending, L),
        bending.moment,
        height if bare_loads else None,
        tuple([Line(*line, height) for line in bending.lines]),
    )
    twists_on_supports = axis == MAJOR and member.spans and member.spans.holds != "section"
    return _with_raised_reactions(plane, member, member.spans) if twists_on_supports and member.spans else plane


def _on_each_bay(height: float, member: Member) -> Plane:
    """Uniform loads that bring each span and overhang to a moment of 1, as if the beam were cut at its supports."""
    lines, pieces = [], []
    for start, end in pairwise(member.bays):
        L, overhang = end - start, member.overhangs_at((start + end) / 2)
        q = (-2 if overhang else 8) / L**2
        at_root, shear = (1.0, q * L) if overhang and start else (0.0, 0.0 if overhang else q * L / 2)
        lines.append(LineLoad(start, end, q, q))
        pieces.append((at_root, shear, -q / 2, 0.0))
    loads = Bending(height, lines=tuple(lines))
    moment = Diagram(member.bays, pieces)
    return Plane(moment, frozenset([height]), (height,), _raised_lines(loads, member))


def _usual_loads(height: float, member: Member) -> Iterator[Plane]:
    L, supports = member.length, member.supports[MAJOR]
    uniform = Bending(height, lines=(LineLoad(0.0, L, 1.0, 1.0),))
    yield solve(uniform, member, MAJOR)
    if len(member.bays) > 2:
        yield _on_each_bay(height, member)
        return
    if supports != "pinned-pinned":
        yield solve(Bending(height, points=(PointLoad(L if supports == "cantilever" else L / 2, 1.0),)), member, MAJOR)
    if "fixed" in supports:
        yield solve(uniform, member._replace(supports=("pinned-pinned", "pinned-pinned")), MAJOR)


def bare_readings(plane: Plane, member: Member) -> Iterator[Plane]:
    """The major plane, with its moment of unknown shape taken as that of each usual load in turn."""
    L, M, height = member.length, plane.unsigned, plane.unsigned_height
    if not height:
        return
    rest = plane._replace(moment=Diagram.sum([(1.0, plane.moment), (-1.0, Diagram.straight(L, M, M))]))
    for unit in _usual_loads(height, member):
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
        tuple(line.times(k) for k, plane in planes for line in plane.lines),
    )
