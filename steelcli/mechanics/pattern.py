"""Which textbook case a stretch of a moment diagram is, for the codes' tables of moment factors."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from steelcli.mechanics.diagram import Diagram
from steelcli.model.section import Pair

Load = Literal["none", "uniform", "point", "other"]

TOLERANCE = 0.005  # of the peak moment: what rounding in a table of forces can leave


class Pattern(NamedTuple):
    diagram: Diagram
    load: Load
    start: float
    end: float
    peak: float  # the largest moment, unsigned
    free: float  # the peak of the moment from transverse loads alone, on a pinned span
    position: float  # of that peak, over the length
    overhang: bool  # one end is not held

    @property
    def larger_end(self) -> float:
        return self.end if abs(self.end) > abs(self.start) else self.start

    @property
    def psi(self) -> float:
        """The smaller end moment over the larger."""
        if abs(self.end) > abs(self.start):
            return self.start / self.end
        return self.end / self.start if self.start else 1.0

    @property
    def central_point(self) -> bool:
        return self.load == "point" and abs(self.position - 0.5) <= TOLERANCE

    @property
    def pinned(self) -> bool:
        return abs(self.larger_end) <= TOLERANCE * self.peak

    def ends_are(self, share: float) -> bool:
        """Whether both end moments are `share` times the free moment."""
        return all(abs(M - share * self.free) <= TOLERANCE * self.peak for M in (self.start, self.end))


def recognise(diagram: Diagram, overhang: bool = False) -> Pattern:
    if diagram.pattern is None:
        diagram.pattern = _measured(diagram)
    load, start, end, peak, free, position = diagram.pattern
    return Pattern(diagram, load, start, end, peak, free, position, overhang)


def is_straight(points: Sequence[Pair], peak: float, tolerance: float = TOLERANCE) -> bool:
    """Whether a diagram that is straight between these points implies no transverse load."""
    (origin, start), (last, end), noise = points[0], points[-1], tolerance * peak
    return not [x for x, M in points[1:-1] if abs(M - start - (end - start) * ((x - origin) / (last - origin))) > noise]


def mirrored(diagram: Diagram, free_start: bool) -> Pattern:
    """A cantilever's diagram on the pinned strut of twice its length, made straight where that can only be worse."""
    start, end = diagram.xs[0], diagram.xs[-1]
    sampled = diagram.sampled() if diagram.curved else diagram.landmarks()
    from_tip = [(x - start, M) for x, M in sampled] if free_start else [(end - x, M) for x, M in reversed(sampled)]
    (_, tip), (length, root) = from_tip[0], from_tip[-1]
    noise = TOLERANCE * abs(diagram.peak()[1])
    if all(abs(M) <= abs(tip + (root - tip) * x / length) + noise for x, M in from_tip):
        from_tip = [from_tip[0], from_tip[-1]]
    return recognise(Diagram.through([*from_tip, *((2 * length - x, M) for x, M in reversed(from_tip[:-1]))]))


def _measured(diagram: Diagram) -> tuple[Load, float, float, float, float, float]:
    origin, length, points = diagram.xs[0], diagram.xs[-1] - diagram.xs[0], diagram.landmarks()
    start, end, peak = points[0][1], points[-1][1], abs(diagram.peak()[1])
    start, end = start if abs(start) > 1e-12 * peak else 0.0, end if abs(end) > 1e-12 * peak else 0.0
    noise = TOLERANCE * peak
    if len(diagram.pieces) == 1 and not diagram.pieces[0][3]:
        free = -diagram.pieces[0][2] * length**2 / 4
        return "uniform" if abs(free) > noise else "none", start, end, peak, free, 0.5

    inner = points[1:-1]
    if diagram.curved:
        thirds = (a + (b - a) * share for a, b in pairwise(diagram.xs) for share in (1 / 3, 2 / 3))
        inner += [(x, diagram.at(x)) for x in thirds]
    above_chord = [(u := (x - origin) / length, M - start - (end - start) * u) for x, M in inner]
    _, position, free = max([(abs(m), u, m) for u, m in above_chord])
    load: Load = "other"
    if abs(free) <= noise:
        load = "none"
    elif 0 < position < 1:
        crown = free / (4 * position * (1 - position))
        if max([abs(m - 4 * crown * u * (1 - u)) for u, m in above_chord]) <= noise and _describes_a_curve(diagram):
            load, free, position = "uniform", crown, 0.5
        elif all(abs(m - free * min(u / position, (1 - u) / (1 - position))) <= noise for u, m in above_chord):
            load = "point"
    return load, start, end, peak, free, position


def _describes_a_curve(diagram: Diagram) -> bool:
    """Straight pieces stand for a parabola only if none is longer than a quarter of the whole."""
    quarter = (diagram.xs[-1] - diagram.xs[0]) / 4 * (1 + TOLERANCE)
    return diagram.curved or all(b - a <= quarter for a, b in pairwise(diagram.xs))
