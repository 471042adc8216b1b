"""First-order plastic analysis, hinge by hinge, as all the loads grow together.

A hinge is a kink in an elastic bar, at one of many stations along it. It carries what the axial force and the shear
leave of the plastic moment. It closes when it would turn back, which is also how one moves along a span.
"""

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.frames import shapes
from steelcli.mechanics.frames.banded import Array, Flags, Indices
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.loads import Released
from steelcli.mechanics.frames.response import Response, linear

_STATIONS = 200  # along a bar that carries a line load, or whose section varies
_MARGIN = 2e-4  # of the plastic moment: more than the moment can rise between two stations
_HARDENING = 1e-6  # of E·I/L: it shares a rotation evenly between hinges that form together
_COLLAPSED = 1e-3  # the share of further load that the hardening carries, once there is a mechanism
_REACHED = 1e-8  # of the load factor
_TOGETHER = 1e-5  # of the plastic moment
_AXIAL_STEPS, _SHEAR_STEPS = 128, 40


class Strength(NamedTuple):
    """A section's plastic resistances, each on its own."""

    N: float
    V: float
    M: float


class Yielding(NamedTuple):
    """How a member yields."""

    strength: Callable[[float], Strength]  # at x
    left: Callable[[float, float], float]  # the share of its moment that remains, under these shares of N and V


class Hinge(NamedTuple):
    bar: int
    x: float  # on its member
    factor: float  # on the loads, when it forms
    closed: bool = False
    sign: float = 1.0  # of its moment


class Collapse(NamedTuple):
    factor: float  # αp
    first: float  # at which the first hinge forms
    hinges: tuple[Hinge, ...]  # in order; each stands where it was at the full load, if it had formed by then
    kinks: Array  # by bar: what its hinges add to `Released.bending` at the full load, or at collapse if that is lower
    crushed: int | None = None  # the bar whose axial force or shear ends the analysis, where no mechanism does


class Stations:
    """Where hinges can form, and what each place can carry."""

    def __init__(self, layout: Layout, members: Sequence[Yielding], curved: Flags) -> None:
        """`curved` are the pieces that carry a line load."""
        self.layout = layout
        varying = [bool(layout.structure.members[bar.member].member.variation) for bar in layout.bars]
        dense = curved | np.array(varying)[layout.bar_of]
        steps = np.where(dense, np.ceil(_STATIONS * layout.extent / layout.length[layout.bar_of]), 1).astype(int)
        self.piece: Indices = np.repeat(np.arange(len(steps)), steps + 1)
        self.s = np.concatenate([np.linspace(0.0, h, n + 1) for h, n in zip(layout.extent, steps, strict=True)])
        self.bar: Indices = layout.bar_of[self.piece]
        self.length = layout.length[self.bar]
        self.place = (layout.offset[self.piece] + self.s) / self.length
        self.x = np.array([piece.start for piece in layout.pieces])[self.piece] + self.s
        self.shapes, self.slopes = shapes.moments(self.place), shapes.shears(self.place) / self.length[:, None]

        strengths = []
        for (bar, start, end), count in zip(layout.pieces, steps, strict=True):
            known = np.linspace(start + 1e-3, end - 1e-3, 9 if varying[bar] else 1)
            values = np.array([members[layout.bars[bar].member].strength(x) for x in known.tolist()])
            strengths.append([np.interp(np.linspace(start, end, count + 1), known, each) for each in values.T])
        self.strength = np.concatenate(strengths, axis=1) * (1 - _MARGIN)
        laws = list(dict.fromkeys(each.left for each in members))
        grid = np.linspace(0, 1, _AXIAL_STEPS + 1).tolist(), np.linspace(0, 1, _SHEAR_STEPS + 1).tolist()
        self._tables = np.array([[[left(n, v) for v in grid[1]] for n in grid[0]] for left in laws])
        self._table = np.array([laws.index(members[bar.member].left) for bar in layout.bars])[self.bar]
        self._residuals: dict[tuple[int, bytes], Array] = {}

    def shares(self, response: Response, row: int) -> Array:
        """N, V and M at every station, each over its own resistance."""
        powers = self.s[:, None] ** np.arange(4)
        moment, moments = response.loads.moment[row, self.piece], response.moments[row, self.bar]
        N = response.compression[row, self.bar] + (response.loads.compression[row, self.piece] * powers[:, :3]).sum(1)
        V = (moment[:, 1:] * powers[:, :3] * (1, 2, 3)).sum(1) + (moments * self.slopes).sum(1)
        M = (moment * powers).sum(1) + (moments * self.shapes).sum(1)
        return np.asarray(np.array([N, V, M]) / self.strength)

    def left(self, n: Array, v: Array) -> tuple[Array, Array, Array]:
        """The share of the moment that remains, and its slopes by n and by v, from each member's table."""
        across, down = np.abs(n) * _AXIAL_STEPS, np.abs(v) * _SHEAR_STEPS
        i, j = np.minimum(across, _AXIAL_STEPS - 1).astype(int), np.minimum(down, _SHEAR_STEPS - 1).astype(int)
        a, b, c, d = (self._tables[self._table, i + di, j + dj] for di in (0, 1) for dj in (0, 1))
        by_n, by_v = c - a + (d - c - b + a) * (down - j), b - a + (d - c - b + a) * (across - i)
        left = a + (b - a) * (down - j) + by_n * (across - i)
        return left, by_n * _AXIAL_STEPS * np.sign(n), by_v * _SHEAR_STEPS * np.sign(v)

    def stay_elastic(self, response: Response, row: int, factor: float) -> bool:
        """Whether no hinge has formed under this factor on the loads."""
        n, v, m = np.abs(factor * self.shares(response, row))
        return bool((np.maximum(n, v) <= 1).all() and (m <= self.left(n, v)[0]).all())

    def of_kink(self, station: int, slack: Flags) -> Array:
        """`shares`, under a unit kink at one station."""
        bar, layout = int(self.bar[station]), self.layout
        if (key := (bar, slack.tobytes())) not in self._residuals:
            pieces, bars = len(layout.pieces), len(layout.bars)
            sizes = (layout.springs.size,), (pieces, 4), (pieces, 3), (bars,), (bars, 2 + shapes.WAVES)
            loads = Released(*(np.zeros((2, *size)) for size in sizes))
            loads.bending[:, bar, :2] = np.eye(2)
            response = linear(layout, loads, np.array([slack, slack]))
            self._residuals[key] = np.array([self.shares(response, end) for end in (0, 1)])
        return np.tensordot(self.shapes[station, :2], self._residuals[key], 1)


class _Open(NamedTuple):
    station: int
    sign: float
    effect: Array  # the shares under a unit rotation in its own sense
    hardening: float  # the share of its moment that a unit rotation adds
    gap: float  # what it lacked of its moment when it formed
    record: int  # its place among the hinges found


class _Loading:
    """One set of loads, on its way to collapse."""

    def __init__(self, stations: Stations, response: Response, row: int) -> None:
        self.stations, self.slack = stations, response.slack[row]
        self.elastic = stations.shares(response, row)
        self.factor, self.shares = 0.0, np.zeros(self.elastic.shape)
        self.rotations = np.zeros(len(stations.x))
        self.open: list[_Open] = []
        self.turned = np.zeros(0)  # by each open hinge, since it opened
        self.found: list[Hinge] = []
        self.stood: dict[int, int] = {}  # the station at which each hinge found last stood
        self.at_full_load: Array | None = None
        layout = stations.layout
        pins = layout.pins[stations.bar]
        self.can_hinge = ~(pins[:, 0] & (stations.place < 1e-9) | pins[:, 1] & (stations.place > 1 - 1e-9))
        self.can_hinge &= ~layout.ties[stations.bar]
        self.most_compression = np.where(layout.ties[stations.bar], 1e-4, 1.0)

    def _rates(self, gaps: Array, gradient: Array) -> tuple[Array, Array]:
        """The open hinges' rotations: for each unit of load factor, and to bring them back onto their limit."""
        if not self.open:
            return np.zeros(0), np.zeros(0)
        at, hardening = [each.station for each in self.open], np.array([each.hardening for each in self.open])
        normal = np.array([*gradient[:2, at], [each.sign for each in self.open]])
        relief = -np.einsum("ki,jki->ij", normal, np.array([each.effect[:, at] for each in self.open]))
        excess = [each.gap for each in self.open] - gaps[at] - hardening * self.turned
        sides = np.array([(normal * self.elastic[:, at]).sum(0), excess]).T
        rates, corrections = np.linalg.solve(relief + np.diag(hardening), sides).T
        return rates, corrections

    def _effect(self, rotations: Array) -> Array:
        total = np.zeros(self.elastic.shape)
        for each, rotation in zip(self.open, rotations.tolist(), strict=True):
            total += rotation * each.effect
        return total

    def _advance(self, step: float, rotations: Array, change: Array) -> None:
        self.factor, self.shares, self.turned = self.factor + step, self.shares + change, self.turned + rotations
        for each, rotation in zip(self.open, rotations.tolist(), strict=True):
            self.rotations[each.station] += each.sign * rotation

    def _form(self, station: int, sign: float, gap: float) -> None:
        """One that opens beside another, or where one has closed, is that hinge still."""
        stations, layout = self.stations, self.stations.layout
        bar, x = int(stations.bar[station]), float(stations.x[station])
        near = 2.5 / _STATIONS * stations.length[station]
        same = (k for k, at in self.stood.items() if stations.bar[at] == bar and abs(stations.x[at] - x) <= near)
        record = next(same, len(self.found))
        if record == len(self.found):
            self.found.append(Hinge(bar, x, self.factor, sign=sign))
        elif self.at_full_load is None or self.found[record].factor > 1:
            self.found[record] = self.found[record]._replace(x=x)
        self.stood[record] = station
        hardening = _HARDENING * layout.EI[bar] / layout.length[bar] / stations.strength[2, station]
        self.open.append(_Open(station, sign, sign * stations.of_kink(station, self.slack), hardening, gap, record))
        self.turned = np.append(self.turned, 0.0)

    def _form_the_last(self, gaps: Array) -> None:
        """A mechanism may need only one of the hinges that are reached together, and could as well take another."""
        reached = (gaps < _TOGETHER) & self.can_hinge
        reached[[each.station for each in self.open]] = False
        for station in np.flatnonzero(reached).tolist():
            self._form(station, float(np.sign(self.shares[2, station])), float(gaps[station]))

    def _close(self, index: int) -> None:
        del self.open[index]
        self.turned = np.delete(self.turned, index)

    def _to_crushing(self, shares: Array, rates: Array) -> tuple[float, int]:
        """The step at which an axial force or a shear reaches its own resistance, and the station."""
        limits = np.where(rates[:2] > 0, [self.most_compression, np.ones(len(self.rotations))], -1.0)
        steps = _steps(np.abs(limits) - np.sign(limits) * shares[:2], np.abs(rates[:2]), 0.0).min(axis=0)
        return float(steps.min()), int(steps.argmin())

    def run(self) -> int | None:
        """Newton's method leads to each event in turn. Returns the bar that is crushed, if one is."""
        for _ in range(2000 + 400 * len(self.slack)):
            left, by_n, by_v = self.stations.left(self.shares[0], self.shares[1])
            signs = np.ones(len(left))
            signs[[each.station for each in self.open]] = [each.sign for each in self.open]
            turning, correction = self._rates(left - signs * self.shares[2], -np.array([by_n, by_v]))
            if self.open and turning.min() < -1e-9 * np.abs(turning).max():
                self._close(int(turning.argmin()))
                continue
            if any(
                each.hardening * rate * self.factor > _COLLAPSED for each, rate in zip(self.open, turning, strict=True)
            ):
                self._form_the_last(left - np.abs(self.shares[2]))
                return None
            drift, rates = self._effect(correction), self.elastic + self._effect(turning)
            both = np.array([[1.0], [-1.0]])
            gaps = left + by_n * drift[0] + by_v * drift[1] - both * (self.shares[2] + drift[2])
            closing = (both * rates[2] - by_n * rates[0] - by_v * rates[1]) * self.can_hinge
            closing[:, [each.station for each in self.open]] = 0.0
            steps = _steps(gaps, closing, 1e-10 * np.abs(self.elastic).max())
            side, station = divmod(int(steps.argmin()), len(left))
            crushing, crushed = self._to_crushing(self.shares + drift, rates)
            step = min(float(steps[side, station]), crushing)
            if step == inf:
                self.factor = inf
                return None
            reached = abs(step) <= _REACHED * self.factor or (step < 0 and gaps[side, station] > -1e-7)
            if reached and crushing <= step + _REACHED * self.factor:
                return int(self.stations.bar[crushed])
            if reached:
                self._form(station, 1.0 - 2 * side, float(left[station] - both[side, 0] * self.shares[2, station]))
                continue
            if self.at_full_load is None and abs(self.factor - 1) < 1e-12 and step > 0 and np.abs(drift).max() < 1e-7:
                self.at_full_load = self.rotations.copy()
            if self.at_full_load is None:
                step = min(step, 1 - self.factor)
            self._advance(step, correction + step * turning, drift + step * rates)
        raise ArithmeticError("the plastic analysis does not settle")


def _steps(gaps: Array, rates: Array, noise: float) -> Array:
    return np.asarray(np.divide(gaps, rates, out=np.full(gaps.shape, inf), where=rates > noise))


def collapse(stations: Stations, response: Response, row: int) -> Collapse:
    """Under one row of a first-order response."""
    loading = _Loading(stations, response, row)
    crushed = loading.run()
    rotations = loading.rotations if loading.at_full_load is None else loading.at_full_load
    kinks = np.zeros((len(stations.layout.bars), stations.shapes.shape[1]))
    np.add.at(kinks, stations.bar, rotations[:, None] * stations.shapes)
    still_open = {each.record for each in loading.open}
    hinges = tuple(hinge._replace(closed=index not in still_open) for index, hinge in enumerate(loading.found))
    return Collapse(loading.factor, hinges[0].factor if hinges else loading.factor, hinges, kinks, crushed)
