"""The moment diagrams that a table's stations and shears allow.

A shear is the slope of the moment. Between two stations, under loads of one direction, the diagram lies between its
chord and its two tangents: on the chord if the loads stand by the stations, on the tangents under one point load.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, copysign
from typing import NamedTuple

from steelcli.mechanics.diagram import Diagram
from steelcli.model.loading import Bending
from steelcli.model.section import Pair

_ROUNDING = 0.002  # of the largest moment, and of the section's resistance: what the digits of a table can leave
_MISFIT = 0.05  # of the largest moment, in all: a second-order analysis parts the shear from the slope by about this
_SHORT = 0.26  # of the length: a stretch along which a diagram's shape changes little
_SMOOTH_PIECES = 16  # along the member


class Stretch(NamedTuple):
    """From one station to the next, with the slopes at both."""

    x0: float
    M0: float
    V0: float
    x1: float
    M1: float
    V1: float

    def apex(self, noise: float) -> Pair | None:
        """Where the tangents meet, unless that is within `noise` of the chord."""
        x0, M0, V0, x1, M1, V1 = self
        if V0 == V1 or x0 == x1:
            return None
        chord = (M1 - M0) / (x1 - x0)
        share = (chord - V1) / (V0 - V1)
        run = share * (x1 - x0)
        if not 0.001 < share < 0.999 or abs(V0 - chord) * run <= noise:
            return None
        # A uniform load's is at mid-stretch, but for rounding. Put there, all its combinations share one mesh.
        if abs(share - 0.5) * (x1 - x0) * abs(V0 - V1) <= noise:
            return (x0 + x1) / 2, (M0 + M1) / 2 + (V0 - V1) * (x1 - x0) / 4
        return x0 + run, M0 + V0 * run

    def curve(self, apex: Pair, pieces: int) -> Iterator[Pair]:
        """Inner points of the parabola that touches both tangents, its peak among them."""
        x0, M0, _, x1, M1, _ = self
        x, M = apex
        steps = [step / pieces for step in range(1, pieces)]
        if (M - M0) * (M1 - M) < 0:
            top = (M - M0) / (2 * M - M0 - M1)
            steps = sorted([t for t in steps if abs(t - top) > 1e-3] + [top] * (1e-3 < top < 0.999))
        for t in steps:
            a, b, c = (1 - t) ** 2, 2 * t * (1 - t), t**2
            yield a * x0 + b * x + c * x1, a * M0 + b * M + c * M1


def is_short(start: float, end: float, length: float) -> bool:
    return end - start <= _SHORT * length


def _stretches(stations: Sequence[Pair], slopes: Sequence[float]) -> list[Stretch]:
    rows = zip(stations, slopes, strict=True)
    return [Stretch(x0, M0, V0, x1, M1, V1) for ((x0, M0), V0), ((x1, M1), V1) in pairwise(rows)]


def _signed_as_the_moments(stations: Sequence[Pair], sizes: Sequence[float]) -> list[float]:
    """Shears that are given without their sign take that of the moment's rise around their station."""
    rises = [0.0, *((M1 - M0) / (x1 - x0) if x1 > x0 else 0.0 for (x0, M0), (x1, M1) in pairwise(stations)), 0.0]
    return [copysign(V, before + after) for V, (before, after) in zip(sizes, pairwise(rises), strict=True)]


class Allowed:
    """What the stations and shears of one block allow. Its diagrams are blocks that have stations alone."""

    def __init__(self, block: Bending, resistance: float = 0.0) -> None:
        self._block, self._length = block, block.stations[-1][0]
        self.peak = max([abs(M) for _, M in block.stations])
        self._noise = _ROUNDING * self.peak + 1e-6 * resistance
        self._slack = _ROUNDING * (self.peak + resistance)
        # Programs disagree on the sign of shear, so each sign that fits the moments is a reading.
        fitting = [slopes for slopes in (block.shears, [-V for V in block.shears]) if self._fits(slopes)]
        if not fitting and min(block.shears) >= 0:
            unsigned = _signed_as_the_moments(block.stations, block.shears)
            fitting = [unsigned] if self._fits(unsigned) else []
        self.contradictory = not fitting
        self._curved: list[list[tuple[Stretch, Pair | None]]] = []
        self._open: list[tuple[Stretch, Pair]] = []  # the stretches that carry a load
        for slopes in fitting:
            reading = [(stretch, stretch.apex(self._noise)) for stretch in _stretches(block.stations, slopes)]
            if loaded := [(stretch, apex) for stretch, apex in reading if apex]:
                self._curved.append(reading)
                self._open += loaded

    def _fits(self, slopes: Sequence[float]) -> bool:
        """A stretch's misfit is the part of its moment's change that no slope between its two can give."""
        tolerated, slack = _MISFIT * self.peak, self._slack
        for ((x0, M0), V0), ((x1, M1), V1) in pairwise(zip(self._block.stations, slopes, strict=True)):
            under_first, under_second = V0 * (x1 - x0) - (M1 - M0), V1 * (x1 - x0) - (M1 - M0)
            if x1 > x0 and under_first * under_second > 0:
                tolerated -= max(0.0, min(abs(under_first), abs(under_second)) - slack)
                if tolerated < 0:
                    return False
        return True

    @property
    def straight(self) -> bool:
        """Whether there is no load between the stations."""
        return not self._curved

    @property
    def sparse(self) -> bool:
        """Whether a long stretch carries a load, which leaves the diagram's shape open."""
        return any(
            not is_short(stretch.x0, stretch.x1, self._length) and stretch.apex(self._slack)
            for stretch, _ in self._open
        )

    @property
    def idle(self) -> bool:
        """Whether the shears hardly move the moments, as only loads that stand on the supports would explain."""
        expected = moved = 0.0
        for ((x0, M0), V0), ((x1, M1), V1) in pairwise(zip(self._block.stations, self._block.shears, strict=True)):
            expected += abs(V0 + V1) / 2 * (x1 - x0)
            moved += abs(M1 - M0)
        return moved < expected / 4 - self._slack

    @property
    def highest(self) -> float:
        """The largest moment that any of the diagrams has."""
        return max([self.peak, *(abs(M) for _, (_, M) in self._open)])

    def _through(self, rows: Sequence[tuple[Pair, float]]) -> Bending:
        """`rows` are stations with their shears."""
        surplus: list[Pair] = []
        for ((x0, M0), V0), ((x1, M1), V1) in pairwise(rows):
            if x1 > x0:
                slope = abs(M1 - M0) / (x1 - x0)
                surplus += [(x0, max(0.0, abs(V0) - slope)), (x1, max(0.0, abs(V1) - slope))]
        needed = max([V for _, V in surplus]) * self._length > 1e-9 * self.peak
        stations = tuple([station for station, _ in rows])
        return self._block._replace(stations=stations, shears=(), surplus_shear=tuple(surplus) if needed else ())

    def _filled(self, smooth: bool) -> Iterator[Bending]:
        for reading in self._curved:
            rows = [(self._block.stations[0], self._block.shears[0])]
            for stretch, apex in reading:
                if apex and smooth:
                    pieces = max(2, ceil(_SMOOTH_PIECES * (stretch.x1 - stretch.x0) / self._length))
                    rows += [(point, 0.0) for point in stretch.curve(apex, pieces)]
                elif apex:
                    rows.append((apex, 0.0))
                rows.append(((stretch.x1, stretch.M1), stretch.V1))
            yield self._through(rows)

    def chords(self) -> Bending:
        return self._through(list(zip(self._block.stations, self._block.shears, strict=True)))

    def tangents(self) -> list[Bending]:
        """One diagram for each sign of shear that fits."""
        return list(self._filled(smooth=False)) or [self.chords()]

    def smooth(self) -> list[Bending]:
        """As under distributed loads: one diagram for each sign of shear that fits."""
        return list(self._filled(smooth=True)) or [self.chords()]


def bulges(stations: Sequence[Pair]) -> list[float]:
    """How far a distributed load would lift the middle of each stretch: by the lesser curvature at its two ends.

    A point load bends the diagram at one station alone, so it lifts nothing, unless the next stations are the ends.
    """
    curvatures = [
        ((M1 - M0) / (x1 - x0) - (M2 - M1) / (x2 - x1)) / (x2 - x0) if x0 < x1 < x2 else None
        for (x0, M0), (x1, M1), (x2, M2) in zip(stations, stations[1:], stations[2:], strict=False)
    ]
    return [
        min([each for each in ends if each is not None], key=abs, default=0.0) * (x1 - x0) ** 2 / 4
        for ((x0, _), (x1, _)), ends in zip(pairwise(stations), pairwise([None, *curvatures, None]), strict=True)
    ]


def rounded(block: Bending) -> Bending:
    """A block that has no shears, as under distributed loads."""
    stations, length = [block.stations[0]], block.stations[-1][0]
    noise = 1e-6 * max([abs(M) for _, M in block.stations])
    for ((x0, M0), (x1, M1)), bulge in zip(pairwise(block.stations), bulges(block.stations), strict=True):
        if abs(bulge) > noise:
            apex = ((x0 + x1) / 2, (M0 + M1) / 2 + 2 * bulge)
            pieces = max(4, ceil(_SMOOTH_PIECES * (x1 - x0) / length))
            stations += Stretch(x0, M0, 0.0, x1, M1, 0.0).curve(apex, pieces)
        stations.append((x1, M1))
    return block._replace(stations=tuple(stations))


def with_hidden_peaks(bending: Bending | None) -> Bending | None:
    """One diagram for a table's load case, in service: the one that peaks highest."""
    if not (bending and bending.shears):
        return bending and rounded(bending)
    return max(Allowed(bending).tangents(), key=lambda block: max(abs(M) for _, M in block.stations))


def extra_shear(bending: Bending, length: float) -> Diagram | None:
    """The shear that is given beyond the slope of the moment."""
    if bending.surplus_shear:
        return Diagram.through(bending.surplus_shear)
    return Diagram.straight(length, bending.shear, bending.shear) if bending.shear else None
