"""Rows that are not one diagram. Only their peaks are known: not the shape, nor which of them act together."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from steelcli.model.loading import Actions, Bending, Tabled, Unread
from steelcli.reading.force_table.columns import Column, Layout
from steelcli.reading.force_table.order import Row, Station, by_station
from steelcli.reading.force_table.watching import Role

_ENVELOPE = re.compile(
    r"(?:(?<![a-z])|(?<=uls|elu))(?:env|envelopp?e|envolvente|inviluppo|umhüllende)(?![a-z])", re.IGNORECASE
)
_ONE_SIDE = re.compile(r"(.*?)[\s_/:(-]*(?:(?<![a-z])(?:m[aá]x|m[ií]n)i?\)?|(?<=uls|elu)[+-])", re.IGNORECASE)


class _Range(NamedTuple):
    """One plane at one station."""

    x: float
    low: float
    high: float
    shear: float  # the largest, unsigned


def by_name(names: Collection[str]) -> dict[str, list[str]]:
    """The combinations whose names make them envelopes, with ULS max and ULS min as one."""
    sides: dict[str, list[str]] = {}
    for name in names:
        if found := _ONE_SIDE.fullmatch(name[:200]):
            sides.setdefault(found[1].casefold(), []).append(name)
    paired = {name: group for group in sides.values() if len(group) > 1 for name in group}
    return {name: [name] for name in names if _ENVELOPE.search(name)} | paired


def other_side(name: str, others: Collection[str]) -> bool | None:
    """Whether the other side of a name such as ULS max is among `others`; None for any other name."""
    if not (found := _ONE_SIDE.fullmatch(name[:200])):
        return None
    sides = (_ONE_SIDE.fullmatch(other[:200]) for other in others)
    return any(side and side[1].casefold() == found[1].casefold() for side in sides)


def has_both_sides(rows: Sequence[Row]) -> bool:
    stations = by_station(rows)
    return len(stations[0]) > 1 and len(stations[-1]) > 1


def _ranges(stations: Sequence[Station], plane: str) -> Iterator[_Range]:
    for station in stations:
        moments = [getattr(row, plane) for row in station]
        shear = max(abs(getattr(row, f"shear_{plane}")) for row in station)
        yield _Range(station[0].x, min(moments), max(moments), shear)


def _highest_between(M0: float, V0: float, M1: float, V1: float, h: float) -> float:
    """Where the steepest lines from two stations meet."""
    run = (M1 + V1 * h - M0) / (V0 + V1) if V0 + V1 else 0.0
    return M0 + V0 * run if 0 < run < h else max(M0, M1)


def _peak(ranges: Sequence[_Range]) -> float:
    return max(max(each.high, -each.low) for each in ranges)


def _rise(ranges: Sequence[_Range]) -> float:
    """How far the shears let the moment pass its peak, between stations."""
    highest = max(
        _highest_between(M0, start.shear, M1, end.shear, end.x - start.x)
        for start, end in pairwise(ranges)
        for M0, M1 in ((start.high, end.high), (-start.low, -end.low))
    )
    return max(0.0, highest - _peak(ranges))


def _bounds(ranges: Sequence[_Range]) -> tuple[Bending, ...]:
    if any(each.shear for each in ranges):
        return ()
    highs, lows = tuple((each.x, each.high) for each in ranges), tuple((each.x, each.low) for each in ranges)
    return Bending(stations=highs), Bending(stations=lows)


def _block(ranges: Sequence[_Range]) -> Bending | None:
    """The shear is at least the slope of each bound, and that from one end's highest to the other's lowest."""
    first, last = ranges[0], ranges[-1]
    across = max(last.high - first.low, first.high - last.low) / (last.x - first.x)
    slopes = (max(abs(b.high - a.high), abs(b.low - a.low)) / (b.x - a.x) for a, b in pairwise(ranges))
    moment, shear = _peak(ranges), max(across, *slopes, *(each.shear for each in ranges))
    return Bending(moment=moment, shear=shear) if moment or shear else None


def _unread(stations: Sequence[Station], watched: Sequence[Column], role: Role) -> tuple[Unread, ...]:
    return tuple(
        Unread(column.heading, tuple(bound(row.watched[index] for row in station) for station in stations))
        for index, column in enumerate(watched)
        if column.role == role
        for bound in (max, min)
    )


def peaks(name: str, rows: Sequence[Row], layout: Layout) -> list[Actions]:
    """The largest moments and shears: with the largest compression, and with the largest tension."""
    stations, watched = by_station(rows), layout.watched
    major, minor = list(_ranges(stations, "major")), list(_ranges(stations, "minor"))
    tabled = Tabled(
        tuple(each.x for each in major),
        _unread(stations, watched, "moment"),
        _unread(stations, watched, "shear"),
        envelope=True,
        rise=(_rise(major), _rise(minor)),
        bounds=(_bounds(major), _bounds(minor)),
        sheared=layout.sheared,
    )
    if any(row.torque for row in rows):
        torques = ((station[0].x, max((row.torque for row in station), key=abs)) for station in stations)
        tabled = tabled._replace(torques=tuple(torques))
    most, least = max(row.axial for row in rows), min(row.axial for row in rows)
    axials = [N for N, acts in ((most, most > 0), (least, least < 0)) if acts] or [0.0]
    return [Actions(name, N, _block(major), _block(minor), tabled=tabled) for N in axials]
