"""The rows of one combination, in order along the member.

Two rows at one x are the two sides of a jump, unless the rows are not one diagram at all.
"""

from collections.abc import Sequence
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.model.section import Pair


class Row(NamedTuple):
    """In N and mm, with the product's signs."""

    line: float
    x: float
    axial: float
    major: float
    minor: float
    shear_major: float
    shear_minor: float
    torque: float
    watched: tuple[float, ...]

    @property
    def forces(self) -> tuple[float, float, float]:
        """Those that a point load leaves without a jump."""
        return self.axial, self.major, self.minor

    @property
    def others(self) -> tuple[float, ...]:
        return self.shear_major, self.shear_minor, self.torque, *self.watched


Station = list[Row]  # the rows at one x
_X = attrgetter("x")


def by_station(rows: Sequence[Row]) -> list[Station]:
    """By x; the rows of each keep their order."""
    return [list(station) for _, station in groupby(sorted(rows, key=_X), _X)]


def _distinct(rows: Sequence[Row]) -> list[Row]:
    """Without those that repeat an earlier one on another line."""
    first: dict[object, Row] = {}
    for row in rows:
        first.setdefault(row._replace(line=0), row)
    return list(first.values())


def _direction(rows: Sequence[Row]) -> int:
    """1 if the file lists them from the start to the end, -1 from the end to the start, and 0 in no order."""
    steps = [after.x - before.x for before, after in pairwise(rows)]
    return 1 if min(steps, default=0) >= 0 else -1 if max(steps) <= 0 else 0


def _differ(station: Station) -> bool:
    return len({row.forces for row in station}) > 1


def _change_sign(station: Station) -> bool:
    return any(min(force) < 0 < max(force) for force in zip(*(row.forces for row in station), strict=True))


def _pasted_twice(rows: Sequence[Row]) -> Sequence[Row]:
    """The first half of the rows, if the second repeats it; else none."""
    unnumbered, half = [row._replace(line=0) for row in rows], len(rows) // 2
    return rows[:half] if unnumbered[:half] == unnumbered[half:] else ()


def _saw_tooth(inner: Sequence[Station]) -> bool:
    """A moment that jumps at most stations, with no change of axial force as at a column's floors."""
    jumps = sum(_differ(station) and len({row.axial for row in station}) == 1 for station in inner)
    return jumps > max(2, len(inner) / 2)


def several_diagrams(rows: Sequence[Row]) -> bool:
    """Whether these are an envelope's Max and Min rows, or the rows of two members that share a name.

    A jump needs some member on each side of it, so it is the rows at the ends that give them away,
    unless those that repeat have been removed.
    """
    stations = by_station(rows)
    start, end = stations[0], stations[-1]
    if len(start) == len(end) == 1:
        return _saw_tooth(stations[1:-1])
    if (_differ(start) and _differ(end)) or _change_sign(start) or _change_sign(end):
        return True
    if once := _pasted_twice(rows):
        return several_diagrams(once)
    one_after_the_other = not _direction(_distinct(rows))
    side_by_side = len(start) > 1 and len(end) > 1 and any(map(_differ, stations))
    return one_after_the_other or side_by_side


def _at_an_end(station: Station) -> Row:
    """A jump at an end has no length of its own: the larger of each force stands."""

    def larger(values: Sequence[float]) -> float:
        return max(values, key=abs)

    *columns, watched = zip(*station, strict=True)
    line, x, axial, major, minor, shear_major, shear_minor, torque = map(larger, columns)
    others = tuple(map(larger, zip(*watched, strict=True)))
    return Row(line, x, axial, major, minor, shear_major, shear_minor, torque, others)


def _slopes(start: Row, end: Row) -> Pair:
    return (end.major - start.major) / (end.x - start.x), (end.minor - start.minor) / (end.x - start.x)


def _roughness(before: Row, left: Row, right: Row, after: Row) -> tuple[float, float, float]:
    """With `left` and `right` as a jump's sides: how the moments turn, then how the other forces move beside it."""
    turn = sum(abs(a - b) for a, b in zip(_slopes(before, left), _slopes(right, after), strict=True))
    beside = ((before, left), (right, after))
    axial = sum(abs(end.axial - start.axial) for start, end in beside)
    shear = sum(abs(b - a) for start, end in beside for a, b in zip(start.others, end.others, strict=True))
    return turn, axial, shear


def _smoother(before: Row, jump: Station, after: Row) -> Station:
    first, second = jump
    swapped = _roughness(before, second, first, after) < _roughness(before, first, second, after)
    return [second, first] if swapped else jump


def in_order(rows: Sequence[Row]) -> list[Row]:
    """One diagram's rows, by x. A jump's two sides come as in the file; in a file with no order, the smoother way."""
    rows = _distinct(rows)
    direction = _direction(rows)
    stations = by_station(rows if direction == 1 else rows[::-1])
    ordered = [_at_an_end(stations[0])]
    for station, following in pairwise(stations[1:]):
        if len(station) > 2:
            raise Refusal("more than two different rows stand at one x", str(int(station[2].line)))
        ordered += _smoother(ordered[-1], station, following[0]) if len(station) == 2 and not direction else station
    return [*ordered, _at_an_end(stations[-1])]
