"""A quantity along a member, as exact cubic pieces."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import copysign, sqrt
from typing import Any

from steelcli.model.section import Pair

Cubic = tuple[float, float, float, float]  # coefficients of 1, s, s² and s³, with s measured from the piece's start

_GAUSS = ((0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18))


def value(piece: Cubic, s: float) -> float:
    return piece[0] + s * (piece[1] + s * (piece[2] + s * piece[3]))


def slope(piece: Cubic, s: float) -> float:
    return piece[1] + s * (2 * piece[2] + 3 * s * piece[3])


def _shifted(piece: Cubic, s: float) -> Cubic:
    return (value(piece, s), slope(piece, s), piece[2] + 3 * s * piece[3], piece[3])


def turning_points(piece: Cubic, length: float) -> list[float]:
    _, b, c, d = piece
    if not d:
        roots = [-b / (2 * c)] if c else []
    elif (discriminant := c * c - 3 * b * d) < 0:
        roots = []
    else:
        q = -c - copysign(sqrt(discriminant), c)
        roots = [q / (3 * d), b / q] if q else []
    return [s for s in roots if 0 < s < length]


class Diagram:
    """It may jump where two pieces meet. Never changed once made."""

    __slots__ = ("_extremes", "_landmarks", "curved", "pattern", "pieces", "xs")

    def __init__(self, xs: tuple[float, ...], pieces: Sequence[Cubic]) -> None:
        self.xs = xs
        self.pieces = pieces
        self.curved = False
        for _, _, c, d in pieces:
            if c or d:
                self.curved = True
        self.pattern: Any = None  # kept here by pattern.recognise
        self._landmarks: list[Pair] = []
        self._extremes: tuple[Pair, Pair] | None = None

    @classmethod
    def straight(cls, length: float, start: float, end: float) -> "Diagram":
        return cls((0.0, length), ((start, (end - start) / length, 0.0, 0.0),))

    @classmethod
    def through(cls, stations: Sequence[Pair]) -> "Diagram":
        """Straight between stations."""
        xs, pieces = [stations[0][0]], []
        for (x0, y0), (x1, y1) in pairwise(stations):
            if x1 > x0:
                xs.append(x1)
                pieces.append((y0, (y1 - y0) / (x1 - x0), 0.0, 0.0))
        found = cls(tuple(xs), pieces)
        if len(xs) == len(stations):  # no jump
            found._landmarks = list(stations)
        return found

    @classmethod
    def sum(cls, terms: Sequence[tuple[float, "Diagram"]]) -> "Diagram":
        xs = common_breaks(diagram for _, diagram in terms)
        total: list[Cubic] = [(0.0, 0.0, 0.0, 0.0)] * (len(xs) - 1)
        for k, diagram in terms:
            total = [
                (t[0] + k * p[0], t[1] + k * p[1], t[2] + k * p[2], t[3] + k * p[3])
                for t, p in zip(total, diagram.on(xs), strict=True)
            ]
        return cls(xs, total)

    def on(self, xs: tuple[float, ...]) -> Sequence[Cubic]:
        """Its pieces between these positions, which must include its own breaks in their range."""
        if xs == self.xs:
            return self.pieces
        indices = (bisect_right(self.xs, x) - 1 for x in xs[:-1])
        return [_shifted(self.pieces[i], x - self.xs[i]) for i, x in zip(indices, xs, strict=False)]

    def part(self, start: float, end: float) -> "Diagram":
        if start == self.xs[0] and end == self.xs[-1]:
            return self
        xs = (start, *self.xs[bisect_right(self.xs, start) : bisect_left(self.xs, end)], end)
        return Diagram(xs, self.on(xs))

    def at(self, x: float) -> float:
        """The value just after x, or just before the far end."""
        index = bisect_right(self.xs, x, 1, len(self.pieces)) - 1
        return value(self.pieces[index], x - self.xs[index])

    def larger_at(self, x: float) -> float:
        """The value at x; at a jump, the side further from zero."""
        index = bisect_left(self.xs, x, 1) - 1
        return max(self.at(x), value(self.pieces[index], x - self.xs[index]), key=abs)

    def derivative(self) -> "Diagram":
        return Diagram(self.xs, [(b, 2 * c, 3 * d, 0.0) for _, b, c, d in self.pieces])

    def landmarks(self) -> list[Pair]:
        """Every point where it can be extreme, in order, with both sides of each jump."""
        points = self._landmarks
        if not points:
            xs, reached = self.xs, None
            for index, piece in enumerate(self.pieces):
                (a, _, c, d), start, end = piece, xs[index], xs[index + 1]
                s = end - start
                if reached is None or abs(a - reached) > 1e-12 * abs(a):
                    points.append((start, a))
                if c or d:
                    points += [(start + at, value(piece, at)) for at in sorted(turning_points(piece, s))]
                reached = value(piece, s)
                points.append((end, reached))
        return points

    def extremes(self) -> tuple[Pair, Pair]:
        """The lowest and the highest point."""
        if self._extremes is None:
            points = self.landmarks()
            low = high = points[0]
            for point in points:
                if point[1] < low[1]:
                    low = point
                elif point[1] > high[1]:
                    high = point
            self._extremes = low, high
        return self._extremes

    def peak(self) -> Pair:
        """The point furthest from zero."""
        low, high = self.extremes()
        return high if high[1] >= -low[1] else low

    def zeros(self) -> list[float]:
        """Where it changes sign."""
        noise = 1e-9 * abs(self.peak()[1])
        points = [point for point in self.landmarks() if abs(point[1]) > noise]
        found = []
        for (low, before), (high, after) in pairwise(points):
            if before * after < 0:
                for _ in range(30):
                    middle = (low + high) / 2
                    low, high = (middle, high) if self.at(middle) * before > 0 else (low, middle)
                found.append(high)
        return found

    def kinks(self) -> list[Pair]:
        """The fall of its slope at each inner break: the point loads that a moment diagram implies."""
        xs, pieces = self.xs, self.pieces
        if not self.curved:
            return [(xs[i], pieces[i - 1][1] - pieces[i][1]) for i in range(1, len(pieces))]
        return [(xs[i], slope(pieces[i - 1], xs[i] - xs[i - 1]) - pieces[i][1]) for i in range(1, len(pieces))]

    def slopes_beside(self, x: float) -> Pair:
        """Just before x and just after it; nothing beyond the ends."""
        before, after = bisect_left(self.xs, x) - 1, bisect_right(self.xs, x) - 1
        return (
            slope(self.pieces[before], x - self.xs[before]) if before >= 0 else 0.0,
            slope(self.pieces[after], x - self.xs[after]) if after < len(self.pieces) else 0.0,
        )

    def rise_at(self, x: float) -> float:
        """Its jump at x; it is nothing beyond the ends."""
        before = bisect_left(self.xs, x) - 1
        reached = value(self.pieces[before], x - self.xs[before]) if before >= 0 else 0.0
        return (self.at(x) if x < self.xs[-1] else 0.0) - reached

    def jumps(self) -> list[float]:
        if len(self.landmarks()) == len(self.xs):
            return []
        noise = 1e-3 * abs(self.peak()[1])
        return [x for (x, before), (at, after) in pairwise(self.landmarks()) if x == at and abs(after - before) > noise]

    def dot(self, other: "Diagram") -> float:
        """The integral of the product, exact where one of the two is straight."""
        xs = common_breaks((self, other))
        return sum(
            (end - start) * weight * value(a, s * (end - start)) * value(b, s * (end - start))
            for (start, end), a, b in zip(pairwise(xs), self.on(xs), other.on(xs), strict=True)
            for s, weight in _GAUSS
        )

    def sampled(self, steps: int = 48) -> tuple[Pair, ...]:
        """Points that draw it."""
        start, span = self.xs[0], self.xs[-1] - self.xs[0]
        grid = (start + span * (step + 0.5) / steps for step in range(steps if self.curved else 0))
        return tuple(sorted([*self.landmarks(), *((x, self.at(x)) for x in grid)], key=lambda point: point[0]))


def common_breaks(diagrams: Iterable[Diagram]) -> tuple[float, ...]:
    distinct = {diagram.xs for diagram in diagrams}
    return distinct.pop() if len(distinct) == 1 else tuple(sorted(set().union(*distinct)))
