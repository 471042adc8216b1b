"""A force table's load cases, added up row by row into the rows that its program would give for a combination."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import copysign
from typing import NamedTuple

from steelcli.mechanics.stations import bulges
from steelcli.model.loading import Actions, Bending, Combination, Tabled, Unread
from steelcli.model.section import Pair

Column = tuple[float, ...]  # a value at each station


class _Place(NamedTuple):
    """Where a common station falls among a case's own."""

    before: int
    after: int
    share: float  # of the way from one to the other


def _common(cases: Sequence[Column]) -> Column:
    """Every case's stations; twice where any has a jump."""
    jumps = {x for xs in cases for x, following in pairwise(xs) if x == following}
    return tuple(sorted([*{x for xs in cases for x in xs}, *jumps]))


def _places(own: Column, common: Column) -> list[_Place]:
    places = []
    for index, x in enumerate(common):
        first, past = bisect_left(own, x), bisect_right(own, x)
        if first == past:
            places.append(_Place(first - 1, first, (x - own[first - 1]) / (own[first] - own[first - 1])))
        else:
            side = past - 1 if index and common[index - 1] == x else first
            places.append(_Place(side, side, 0.0))
    return places


def _straight(values: Sequence[float], places: Sequence[_Place]) -> Column:
    return tuple(values[before] + share * (values[after] - values[before]) for before, after, share in places)


def _moments(block: Bending, places: Sequence[_Place]) -> Column:
    """Between a case's own stations, on the parabola that its shears show, or else its moments."""
    (xs, moments), shears = zip(*block.stations, strict=True), block.shears
    chords = _straight(moments, places)
    fit = sum((shears[i] + shears[i + 1]) * (moments[i + 1] - moments[i]) for i in range(len(shears) - 1))
    if not fit:
        lifts = [*bulges(block.stations), 0.0]
        return tuple(M + 4 * lifts[before] * t * (1 - t) for M, (before, _, t) in zip(chords, places, strict=True))
    return tuple(
        M + copysign(1.0, fit) * (shears[before] - shears[after]) * (xs[after] - xs[before]) * t * (1 - t) / 2
        for M, (before, after, t) in zip(chords, places, strict=True)
    )


def _seconds(stations: Sequence[Pair]) -> Column:
    return tuple(value for _, value in stations)


def _columns(actions: Actions, tabled: Tabled, common: Column) -> dict[tuple[str, str], Column]:
    """Those that are not all zero, by what they hold and, for an unread one, its heading."""
    places = _places(tabled.positions, common)
    own = {
        ("axial", ""): _seconds(actions.axial_stations) or (actions.axial,) * len(tabled.positions),
        ("torque", ""): _seconds(tabled.torques),
        **{("unread moment", column.heading): column.values for column in tabled.moments},
        **{("unread shear", column.heading): column.values for column in tabled.shears},
    }
    found = {key: _straight(values, places) for key, values in own.items() if values}
    for plane, block in (("major", actions.major), ("minor", actions.minor)):
        if block:
            found["moment", plane] = _moments(block, places)
            if block.shears:
                found["shear", plane] = _straight(block.shears, places)
    return found


class TabledLoads:
    def __init__(self, cases: Mapping[str, Actions]) -> None:
        tabled = {name: (actions, actions.tabled) for name, actions in cases.items() if actions.tabled}
        self._xs = _common([rows.positions for _, rows in tabled.values()])
        self._cases = {name: _columns(actions, rows, self._xs) for name, (actions, rows) in tabled.items()}
        self.interpolated = any(set(rows.positions) != set(self._xs) for _, rows in tabled.values())
        blocks = (block for actions in cases.values() for block in (actions.major, actions.minor) if block)
        self._level = next((block.level for block in blocks), None)  # the member's
        self._offset = next((actions.major.offset for actions in cases.values() if actions.major), None)
        self._doubts = tuple({doubt: None for _, rows in tabled.values() for doubt in rows.doubts})
        self._upright = any(rows.upright for _, rows in tabled.values())
        self._axes = next(iter(cases.values())).axes

    def _block(self, total: Mapping[tuple[str, str], Column], plane: str) -> Bending | None:
        moments, shears = total.get(("moment", plane), ()), total.get(("shear", plane), ())
        if not any(moments) and not any(shears):
            return None
        stations, offset = tuple(zip(self._xs, moments, strict=True)), self._offset if plane == "major" else None
        return Bending(self._level, stations=stations, shears=shears, offset=offset)

    def combined(self, combination: Combination) -> Actions:
        xs, zeros = self._xs, (0.0,) * len(self._xs)
        total: dict[tuple[str, str], Column] = {}
        for name, factor in combination.factors:
            for key, values in self._cases[name].items():
                total[key] = tuple([a + factor * b for a, b in zip(total.get(key, zeros), values, strict=True)])
        moments, shears = (
            tuple(Unread(heading, values) for (kind, heading), values in total.items() if kind == wanted)
            for wanted in ("unread moment", "unread shear")
        )
        axial, torques = total.get(("axial", ""), zeros), total.get(("torque", ""), ())
        tabled = Tabled(xs, moments, shears, doubts=self._doubts, upright=self._upright)
        return Actions(
            combination.name,
            axial[0],
            self._block(total, "major"),
            self._block(total, "minor"),
            tuple(zip(xs, axial, strict=True)) if min(axial) != max(axial) else (),
            self._axes,
            tabled._replace(torques=tuple(zip(xs, torques, strict=True))) if torques else tabled,
        )
