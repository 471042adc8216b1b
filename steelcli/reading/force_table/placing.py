"""Stored rows in N and mm, along their member: to its very ends, past any rigid offsets."""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import chain, cycle, pairwise, repeat
from math import copysign, hypot
from operator import lt, mul
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading import limits
from steelcli.reading.force_table.columns import QUANTITIES, Layout
from steelcli.reading.force_table.order import Row, by_station
from steelcli.reading.force_table.rows import Part
from steelcli.reading.units import FORCE

_SLACK_MM, _SLACK_SHARE = 6.0, 1e-3  # how far the stations may miss an end: the larger of the two
_OFFSET_MM = 1000.0  # the longest that is taken unasked
_OFFSET_SHARE, _JOINT_SHARE = 0.1, 0.3  # the same, of the length: in any table, and in one that has rigid joints
_DIGITS = 1e-3  # of a force: what a row of extremes may differ by from the row that it repeats
_as_row = partial(tuple.__new__, Row)  # several times as fast as calling the class
_PLANES = (("major", "shear_major"), ("minor", "shear_minor"))


def slack(length: float) -> float:
    return max(_SLACK_MM, _SLACK_SHARE * length)


class Offsets(NamedTuple):
    """Which gaps between the stations and a member's ends are taken as rigid offsets."""

    longest: float | None = None  # as typed
    expected: bool = False  # the program leaves them

    def allow(self, xs: Sequence[float], length: float) -> bool:
        """Unasked, only where no row can have been lost: a table that is cut short lacks a whole step at its end."""
        stations = sorted(set(xs))
        gaps = (stations[0], length - stations[-1])
        if len(stations) < 3 or min(gaps) < -slack(length):
            return False
        if self.longest is not None:
            return max(gaps) <= self.longest + slack(length)
        if self.expected:
            return max(gaps) <= min(_OFFSET_MM, _JOINT_SHARE * length)
        step = max(after - before for before, after in pairwise(stations))
        alike = min(gaps) > slack(length)
        return max(gaps) <= min(_OFFSET_MM, _OFFSET_SHARE * length) and (alike or max(gaps) < 0.9 * step)


def reach(parts: Sequence[Part]) -> float | None:
    """How far the stations go; None if they are shares of the length."""
    if any(part.layout.positions != "lengths" for part in parts):
        return None
    return max(
        max(part.store[1 :: len(part.layout.scales)], default=0.0) * part.layout.read["x"].scale for part in parts
    )


def _require_plausible(layout: Layout, numbers: Sequence[float]) -> None:
    for place, (quantity, column) in enumerate(layout.read.items(), 1):
        if quantity != "x" and max(map(abs, numbers[place :: len(layout.scales)])) > column.dimension.largest:
            raise Refusal(f"a value is too large for {column.dimension.name}: check the column's unit")


def _columns(part: Part, length: float) -> list[Sequence[float]]:
    """Lines, then QUANTITIES, then the watched columns."""
    layout, width = part.layout, len(part.layout.scales)
    numbers = list(map(mul, part.store, cycle(layout.scales)))
    if hypot(*numbers) > FORCE.largest:
        _require_plausible(layout, numbers)
    zeros = [0.0] * (len(numbers) // width)
    found: list[Sequence[float]] = [numbers[place::width] if place else zeros for place in layout.stored]
    if layout.watched:
        found += [numbers[place::width] for place in range(1 + len(layout.read), width)]
    if layout.positions != "lengths":
        found[0] = [share * length for share in found[0]]
    if layout.end_actions:
        found[1:] = [[-value if x else value for x, value in zip(found[0], each, strict=True)] for each in found[1:]]
    return [numbers[::width], *found]


class Placed(NamedTuple):
    rows: list[Row]
    short: bool = False  # they stop at a rigid offset
    several: bool = False  # the rows of extremes show that they are not one diagram
    plain: bool = False  # each is further along than the one before


def _repeats(extreme: Row, row: Row) -> bool:
    pairs = zip(extreme.forces, row.forces, strict=True)
    return all(abs(a - b) <= _DIGITS * max(abs(a), abs(b)) for a, b in pairs)


def _with_extremes(rows: list[Row], extremes: list[Row], short: bool) -> Placed:
    """One at a place of its own is a further station."""
    known = {station[0].x: station for station in by_station(rows)}
    added = []
    for extreme in extremes:
        if extreme.x not in known:
            known[extreme.x] = [extreme]
            added.append(extreme)
        elif not any(_repeats(extreme, row) for row in known[extreme.x]):
            return Placed(rows + extremes, short, several=True)
    return Placed([row for station in by_station(rows + added) for row in station] if added else rows, short)


def require_alike(parts: Sequence[Part]) -> None:
    layouts = (part.layout for part in parts)
    if len({(*layout.read, *((column.role, column.dimension) for column in layout.watched)) for layout in layouts}) > 1:
        raise Refusal("its rows come from tables that have different columns")


class _Along(NamedTuple):
    xs: Sequence[float]
    short: bool
    rising: bool


@lru_cache(maxsize=16)  # a member's combinations mostly share their stations
def _along(typed: tuple[float, ...], length: float, offsets: Offsets) -> _Along | None:
    """Stations that nearly span the length are stretched to span it exactly. None where they stop too short."""
    start, end, near = min(typed), max(typed), slack(length)
    short = abs(start) > near or abs(end - length) > near or end <= start
    if not short:
        xs = [length if x == end else round((x - start) / (end - start) * length * 1000) / 1000 for x in typed]
    elif offsets.allow(typed, length):
        xs = [0.0 if x == start <= near else length if x == end >= length - near else round(x, 3) for x in typed]
    else:
        return None
    return _Along(xs, short, all(map(lt, xs, xs[1:])))


def placed(parts: Sequence[Part], length: float, offsets: Offsets) -> Placed:
    if len(parts) == 1:
        lines, xs, *numbers = _columns(parts[0], length)
    else:
        require_alike(parts)
        parts = sorted(parts, key=lambda part: part.extremes)
        each = (_columns(part, length) for part in parts)
        columns: list[Sequence[float]] = [list(chain(*same)) for same in zip(*each, strict=True)]
        lines, xs, *numbers = columns
    if not 0 < len(lines) <= limits.STATIONS:
        raise Refusal(f"there are more than {limits.STATIONS} stations" if lines else "it has no stations")
    if not (along := _along(tuple(xs), length, offsets)):
        start, end = min(xs), max(xs)
        raise Refusal(
            f"its stations run from {start / 1000:g} m to {end / 1000:g} m, and must span the length, "
            f"0 to {length / 1000:g} m, but for rigid ends: see the key offsets",
            str(int(lines[xs.index(start if abs(start) > slack(length) else end)])),
        )
    xs, short, rising = along
    forces, watched = numbers[: len(QUANTITIES) - 1], numbers[len(QUANTITIES) - 1 :]
    others = zip(*watched, strict=True) if watched else repeat(())
    rows = list(map(_as_row, zip(lines, xs, *forces, others, strict=False)))
    if not parts[-1].extremes:
        return Placed(rows, short, False, rising)
    ordinary = sum(len(part.store) // len(part.layout.scales) for part in parts if not part.extremes)
    return _with_extremes(rows[:ordinary], rows[ordinary:], short)


def _slope(rows: Sequence[Row], moment: str, shear: str) -> float:
    """At the first row: its shear, with the sign that fits the moments; else that of the first stretch."""
    fit: float = sum(
        (getattr(a, shear) + getattr(b, shear)) * (getattr(b, moment) - getattr(a, moment)) * (b.x - a.x)
        for a, b in pairwise(rows)
    )
    first, second = rows[0], rows[1]
    chord: float = (getattr(second, moment) - getattr(first, moment)) / (second.x - first.x)
    return copysign(1.0, fit) * float(getattr(first, shear)) if fit else chord


def _carried(rows: Sequence[Row], x: float) -> list[Row]:
    """The first of one diagram's rows, carried on to x."""
    first = rows[0]
    major, minor = (getattr(first, M) + _slope(rows, M, V) * (x - first.x) for M, V in _PLANES)
    return [first._replace(x=x, major=major, minor=minor)] if x != first.x else []


def to_the_ends(rows: list[Row], length: float) -> list[Row]:
    """One diagram, with its moments carried across the offsets along their slope."""
    return [*_carried(rows, 0.0), *rows, *_carried(rows[::-1], length)]


def _bounds_carried(stations: Sequence[Sequence[Row]], x: float) -> list[Row]:
    """The first station's rows, each moment grown by the steepest slope that the shears or the bounds show there."""
    face, inner = stations[0], stations[1]
    grown = {}
    for M, V in _PLANES:
        steps = (
            bound(getattr(row, M) for row in face) - bound(getattr(row, M) for row in inner) for bound in (max, min)
        )
        slope = max(max(map(abs, steps)) / abs(face[0].x - inner[0].x), *(abs(getattr(row, V)) for row in face))
        grown[M] = slope * abs(x - face[0].x)
    return [
        row._replace(
            x=x,
            major=row.major + copysign(grown["major"], row.major),
            minor=row.minor + copysign(grown["minor"], row.minor),
        )
        for row in face
        if x != row.x
    ]


def bounds_to_the_ends(rows: list[Row], length: float) -> list[Row]:
    """The same, for an envelope."""
    stations = by_station(rows)
    return [*_bounds_carried(stations, 0.0), *rows, *_bounds_carried(stations[::-1], length)]
