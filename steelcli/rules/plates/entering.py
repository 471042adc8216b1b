"""The forces that enter or leave a web through its flanges: loads, reactions, and what a typed diagram implies."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise, product
from operator import attrgetter
from typing import NamedTuple

from steelcli.mechanics import statics
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import Line, Plane, height_of
from steelcli.model.loading import LineLoad
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import MAJOR
from steelcli.rules.plates.layout import Layout

TOP, BOTTOM = 0, 1
SHORT = 2.0  # web depths: the length of a line load that acts as one force
LEAST_IMPLIED = 1.0  # N: a smaller force that a diagram implies is round-off
_TOUCHING = 1.0  # mm: a level this near to a flange's inner face is on it

_NO_BEARING = say("the web does not carry this load on a knife edge: give the load's bearing, or a stiffener under it")
_KINK = say(
    "the moment diagram implies a force here, which is taken on a knife edge: "
    "give more stations, the loads with their bearing, or a stiffener under it"
)
_LONG = say("the line load over two depths of the web is taken as one force: add stiffeners, or thicken the web")
_IN_THE_WEB = say("A load between the flanges is taken as spread into the web by its connection, which is not checked.")
_PULLED = say("Where a load pulls on a flange, the flange's local bending is not checked.")
_FROM_BELOW = say("An upward load with no level is also taken as pressing on the bottom flange, as a support does.")
_HELD_DOWN = say(
    "A support that holds the member down is taken as bearing on its top flange: "
    "its fixings, and the bending of a flange that they pull on, are not checked."
)


class Press(NamedTuple):
    """A force on one flange, towards the web unless it `pulls`."""

    at: float
    force: float
    bearing: float
    flange: int
    pulls: bool = False
    excuse: Phrase | None = None  # where its bearing is a safe guess
    implied: bool = False  # not typed as a force, so shown only where it matters
    stiff: bool = True  # its bearing can carry it along to a stiffener, which a line load's cannot

    @property
    def way(self) -> tuple[int, bool]:
        return self.flange, self.pulls


def _shear_rise(moment: Diagram, x: float) -> float:
    """Across x, with no shear beyond the ends."""
    if x == moment.xs[0]:
        return moment.pieces[0][1]
    if x == moment.xs[-1]:
        return -moment.derivative().at(x)
    return -next((fall for at, fall in moment.kinks() if at == x), 0.0)


def reaction(forces: Forces, x: float) -> list[float]:
    """Upwards, with any load that stands on the support. A shear of unknown sign gives it two values."""
    plane = forces.planes[MAJOR]
    if not plane:
        return []
    known = _shear_rise(plane.moment, x) + sum(point.load for point in plane.points if point.at == x)
    if not plane.extra_shear:
        return [known]
    sides = 2 if 0 < x < forces.length else 1
    unsigned = sides * plane.extra_shear.larger_at(x)
    return [known + unsigned, known - unsigned]


def reactions(layout: Layout, forces: Forces, x: float, bearing: float) -> list[Press]:
    found = [Press(x, abs(R), bearing, BOTTOM if R > 0 else TOP) for R in reaction(forces, x) if R]
    if found and all(press.flange == TOP for press in found):
        layout.assume(_HELD_DOWN)
    return found


def implied_loads(layout: Layout, plane: Plane) -> dict[float, float]:
    """The downward forces that the moments need, beyond the typed loads and the reactions."""
    needed = dict(plane.moment.kinks())
    for x in layout.free_ends:
        needed[x] = -_shear_rise(plane.moment, x)
    for point in plane.points:
        if point.at in needed:
            needed[point.at] -= point.load
    noise = max(1e-6 * max(map(abs, needed.values()), default=0.0), LEAST_IMPLIED)
    return {x: load for x, load in needed.items() if abs(load) > noise and x not in layout.supports}


def _flange_at(layout: Layout, height: float) -> int | None:
    top, bottom = layout.section.flanges
    z = height + layout.section.shear_centre[1]
    return TOP if z >= top.z - top.t / 2 - _TOUCHING else BOTTOM if z <= bottom.z + bottom.t / 2 + _TOUCHING else None


def _ways(layout: Layout, plane: Plane, load: float, height: float, bears: bool = False) -> Iterator[tuple[int, bool]]:
    """The flanges on which a downward load acts, and whether it pulls. A bearing says that it presses on one."""
    flange, behind = _flange_at(layout, height), TOP if load > 0 else BOTTOM
    if bears or flange == behind or (flange == TOP and None in plane.levels):
        yield behind, False
    if flange is not None and flange != behind:
        yield flange, True


def _as_presses(layout: Layout, plane: Plane, press: Press, height: float, bears: bool = False) -> Iterator[Press]:
    """`press` holds a signed load."""
    ways = list(_ways(layout, plane, press.force, height, bears))
    if not ways:
        layout.assume(_IN_THE_WEB)
    if len(ways) > 1 and not bears:
        layout.assume(_FROM_BELOW)
    for flange, pulls in ways:
        if pulls:
            layout.assume(_PULLED)
        yield press._replace(force=abs(press.force), flange=flange, pulls=pulls)


def _points(layout: Layout, plane: Plane) -> Iterator[Press]:
    together = defaultdict(list)
    for point in plane.points:
        together[point.at, point.height].append(point)
    for (at, height), points in together.items():
        if load := sum(point.load for point in points):
            bearing = min((point.bearing for point in points if point.bearing is not None), default=None)
            press = Press(at, load, bearing or 0.0, TOP, excuse=_NO_BEARING if bearing is None else None)
            for each in _as_presses(layout, plane, press, height, bears=bearing is not None):
                if bearing is None and layout.stiffener_under(at, each.flange, 0.0) is None:
                    layout.assume(say("A point load with no bearing is taken on a knife edge."))
                yield each


def resultants(start: float, end: float, first: float, last: float) -> Iterator[Press]:
    """A line load's signed force, on the length that gives its peak pressure; two where it changes sign."""
    if first * last < 0:
        zero = start + (end - start) * first / (first - last)
        yield from resultants(start, zero, first, 0.0)
        yield from resultants(zero, end, 0.0, last)
    elif first or last:
        force = (first + last) / 2 * (end - start)
        centroid = start + (end - start) * (first + 2 * last) / (3 * (first + last))
        yield Press(centroid, force, force / max(first, last, key=abs), TOP, stiff=False)


def _is_short(layout: Layout, line: Line) -> bool:
    """One that covers a span or an overhang is most often a part of a patterned load."""
    length, member, hw = line.end - line.start, layout.member, layout.section.hw
    if length > SHORT * hw or length >= member.length:
        return False
    return length < hw or (line.start, line.end) not in pairwise(member.bays)


def short_lines(layout: Layout, plane: Plane) -> Iterator[tuple[Press, float]]:
    """Their signed forces, each with its height."""
    together = defaultdict(list)
    for line in plane.lines:
        if _is_short(layout, line):
            together[line.start, line.end, line.height].append(line)
    for (start, end, height), lines in together.items():
        first, last = sum(line.at_start for line in lines), sum(line.at_end for line in lines)
        yield from ((press, height) for press in resultants(start, end, first, last))


def _kinks(layout: Layout, plane: Plane) -> Iterator[Press]:
    """Each is taken as pressing, which is the worse way."""
    implied = implied_loads(layout, plane)
    if implied and plane.levels <= {"centre"}:
        layout.assume(_IN_THE_WEB)
        return
    for x, load in implied.items():
        yield Press(x, abs(load), 0.0, TOP if load > 0 else BOTTOM, excuse=_KINK, implied=True)


def _hangs(layout: Layout, plane: Plane) -> bool:
    """Whether a line load, or a load that a diagram stands for, is said to act where it can pull on a flange."""
    flanges = [_flange_at(layout, height_of(level, layout.section)) for level in plane.levels if level is not None]
    if BOTTOM in flanges:
        return bool(plane.lines or plane.unsigned or implied_loads(layout, plane))
    return TOP in flanges and any(min(line.at_start, line.at_end) < 0 for line in plane.lines)


def unchecked(layout: Layout, forces: Forces, plane: Plane) -> Iterator[Phrase]:
    """What enters the section by a way that no rule here covers."""
    if _hangs(layout, plane):
        yield _PULLED
    if forces.M[MAJOR] and len(plane.moment.pieces) > 1 and plane.moment.jumps():
        yield say("A concentrated moment is taken as spread into the web by its connection, which is not checked.")
    if plane.unsigned and not plane.extra_shear and (layout.web.support_bearing or layout.end_posts):
        yield say("A bare moment puts no reaction on the web: give its shear too, or the loads.")


def loads(layout: Layout, plane: Plane) -> list[Press]:
    """The concentrated ones, in order."""
    if not plane.levels or (len(plane.moment.pieces) == 1 and not plane.points and not layout.free_ends):
        return []
    lines = (each for line in short_lines(layout, plane) for each in _as_presses(layout, plane, *line))
    found = [*_points(layout, plane), *lines, *_kinks(layout, plane)]
    return sorted(found, key=lambda press: press.at)


def _together(presses: Sequence[Press], at: float, force: float, bearing: float) -> Press:
    excuse = next((press.excuse for press in presses if press.excuse), None)
    implied = any(press.implied for press in presses)
    return presses[0]._replace(at=at, force=force, bearing=bearing, excuse=excuse, implied=implied)


def grouped(presses: Sequence[Press], reach: float) -> Iterator[Press]:
    """Each force, then each run of close ones as a single force over the distance between the outer two."""
    yield from presses
    for index, first in enumerate(presses):
        run = first
        for last in presses[index + 1 :]:
            if last.at - first.at > reach:
                break
            if last.way == first.way:
                span = max(last.at - first.at, min(run.bearing, last.bearing))
                run = _together((run, last), (first.at + last.at) / 2, run.force + last.force, span)
                yield run


def grouped_by_panel(layout: Layout, presses: Sequence[Press]) -> Iterator[Press]:
    """A stiffener parts the forces on its two sides."""
    in_order = sorted(presses, key=attrgetter("at"))
    if len(layout.bounds) == 2:
        return grouped(in_order, layout.section.hw)
    panels = groupby(in_order, lambda press: layout.panel_at(press.at))
    return (press for _, own in panels for press in grouped(list(own), layout.section.hw))


def long_lines(layout: Layout, plane: Plane) -> dict[float, Diagram]:
    """The sum of the line loads that are not short, for each height on a flange."""
    by_height = defaultdict(list)
    for line in plane.lines:
        if _flange_at(layout, line.height) is not None and not _is_short(layout, line):
            by_height[line.height].append(LineLoad(line.start, line.end, line.at_start, line.at_end))
    ends = {x for lines in by_height.values() for line in lines for x in (line.start, line.end)}
    xs = tuple(sorted({0.0, layout.member.length, *ends}))
    return {height: statics.distributed(lines, xs) for height, lines in by_height.items()}


def _stretches(layout: Layout, places: Iterable[float]) -> Iterator[tuple[float, float]]:
    """Before, about and after each place, within each panel that it touches."""
    for x, (low, high) in product(places, pairwise(layout.bounds)):
        if not low <= x <= high:
            continue
        length = min(SHORT * layout.section.hw, high - low)
        for share in (0.0, 0.5, 1.0):
            start = min(max(x - share * length, low), high - length)
            yield start, min(start + length, high)


def spread(layout: Layout, plane: Plane, bare: Sequence[Press]) -> Iterator[Press]:
    """Stretches of the long line loads, each as one force with the concentrated ones that stand on it."""
    lines = long_lines(layout, plane)
    places = {
        *layout.bounds,
        *(x for x, _ in plane.moment.extremes()),
        *(press.at for press in bare if not press.implied),
    }
    places.update(x for line in lines.values() for x in line.xs)
    for start, end in sorted(set(_stretches(layout, places))):
        totals: dict[tuple[int, bool], float] = defaultdict(float)
        for height, line in lines.items():
            load = line.part(start, end).dot(Diagram.through(((start, 1.0), (end, 1.0))))
            for way in _ways(layout, plane, load, height):
                totals[way] += abs(load)
        for (flange, pulls), total in totals.items():
            total += sum(press.force for press in bare if press.way == (flange, pulls) and start <= press.at <= end)
            yield Press((start + end) / 2, total, end - start, flange, pulls, _LONG, implied=True)
