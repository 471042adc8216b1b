"""The internal forces of one combination, and the search for its worst cross-section."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from steelcli.mechanics.diagram import Cubic, Diagram, common_breaks, slope, turning_points, value
from steelcli.mechanics.plane import Plane
from steelcli.mechanics.torsion.torques import Twisting
from steelcli.model.loading import LoadCase
from steelcli.model.section import Pair

NOISE = 1.0  # N·mm: a moment this small is what is left of a sum that cancels, or of a solver's round-off

_SAMPLES = 24  # along the whole member, where its diagrams are curved
_GOLDEN = 0.381966
_ZERO: Cubic = (0.0, 0.0, 0.0, 0.0)


class Cut(NamedTuple):
    """The forces that act together at one x. Only N has a sign: compression is positive."""

    x: float
    N: float
    M: Pair
    V: Pair


class _Span(NamedTuple):
    start: float
    end: float
    N: Cubic
    major: Cubic
    minor: Cubic
    extra_major: Cubic
    extra_minor: Cubic

    def cut(self, x: float) -> Cut:
        start, _, N, major, minor, extra_major, extra_minor = self
        s = x - start
        return Cut(
            x,
            N[0] + s * N[1],
            (abs(value(major, s)), abs(value(minor, s))),
            (
                abs(slope(major, s)) + extra_major[0] + s * extra_major[1],
                abs(slope(minor, s)) + extra_minor[0] + s * extra_minor[1],
            ),
        )


def _largest_shear(plane: Plane) -> Pair:
    moment, extra = plane.moment, plane.extra_shear
    if not extra and not moment.curved:
        shears = [abs(piece[1]) for piece in moment.pieces]
        largest = max(shears)
        return moment.xs[shears.index(largest)], largest if largest * moment.xs[-1] > NOISE else 0.0
    xs = common_breaks((moment, extra)) if extra else moment.xs
    extras = extra.on(xs) if extra else None
    where = largest = 0.0
    for index, piece in enumerate(moment.on(xs)):
        start, end, added = xs[index], xs[index + 1], extras[index] if extras else _ZERO
        turning = -piece[2] / (3 * piece[3]) if piece[3] else 0.0
        for s in (0.0, end - start, turning) if 0 < turning < end - start else (0.0, end - start):
            V = abs(slope(piece, s)) + added[0] + s * added[1]
            if largest < V:
                where, largest = start + s, V
    return where, largest if largest * xs[-1] > NOISE else 0.0


def compression_and_tension(least: float, most: float, length: float) -> Pair:
    """The largest of each, where the axial force lies between these two."""
    return most if most * length > NOISE else 0.0, -least if -least * length > NOISE else 0.0


def signs_between(low: float, high: float) -> tuple[int, ...]:
    """Those that a moment takes, the largest first."""
    sign, M, opposite = (1, high, -low) if high >= -low else (-1, -low, high)
    return () if M <= NOISE else (sign, -sign) if opposite > 1e-6 * M else (sign,)


class Forces:
    """One combination, with every sign settled. `M`, `V` and their positions are each plane's largest."""

    __slots__ = (
        "M",
        "V",
        "_spans",
        "axial",
        "compression",
        "length",
        "name",
        "parts",
        "planes",
        "signs",
        "tension",
        "twisting",
        "x_moment",
        "x_shear",
    )

    def __init__(
        self,
        name: str,
        length: float,
        axial: float | Diagram,
        planes: tuple[Plane | None, Plane | None],
        parts: tuple[tuple[float, LoadCase, Plane | None], ...] = (),
        twisting: Twisting | None = None,
    ) -> None:
        self.name, self.length, self.axial, self.planes = name, length, axial, planes
        self.parts = parts  # the factored load cases, with their major planes
        self.twisting = twisting
        least, most = (N for _, N in axial.extremes()) if isinstance(axial, Diagram) else (axial, axial)
        self.compression, self.tension = compression_and_tension(least, most, length)
        self.M, self.V, self.x_moment, self.x_shear = [0.0, 0.0], [0.0, 0.0], [0.0, 0.0], [0.0, 0.0]
        self.signs: list[tuple[int, ...]] = [(), ()]
        self._spans: list[_Span] = []
        for axis, plane in enumerate(planes):
            if plane:
                self.x_shear[axis], self.V[axis] = _largest_shear(plane)
                low, high = plane.moment.extremes()
                if signs := signs_between(low[1], high[1]):
                    x, M = high if signs[0] > 0 else low
                    self.x_moment[axis], self.M[axis], self.signs[axis] = x, abs(M), signs

    def moment(self, axis: int) -> Diagram:
        plane = self.planes[axis]
        return plane.moment if plane else Diagram.straight(self.length, 0.0, 0.0)

    def _all_spans(self) -> list[_Span]:
        if not self._spans:
            axial = self.axial
            diagrams = [
                axial if isinstance(axial, Diagram) else Diagram.straight(self.length, axial, axial),
                *(plane.moment if plane else None for plane in self.planes),
                *(plane.extra_shear if plane else None for plane in self.planes),
            ]
            xs = common_breaks(diagram for diagram in diagrams if diagram)
            columns = [diagram.on(xs) if diagram else [_ZERO] * (len(xs) - 1) for diagram in diagrams]
            self._spans = list(map(_Span, xs, xs[1:], *columns))
        return self._spans

    @property
    def breaks(self) -> list[float]:
        """Where a force may jump."""
        return [span.start for span in self._all_spans()[1:]]

    def cuts_at(self, x: float) -> list[Cut]:
        """One cut, or the two sides of a break."""
        return [span.cut(x) for span in self._all_spans() if span.start <= x <= span.end]

    def worst(self, measure: Callable[[Cut], float], start: float = 0.0, end: float | None = None) -> Cut:
        """The cut, between two positions, at which `measure` is largest."""
        end = self.length if end is None else end
        best: tuple[float, Cut] | None = None
        for span in self._all_spans():
            low, high = max(span.start, start), min(span.end, end)
            if low >= high:
                continue
            if span.major[2] or span.major[3] or span.minor[2] or span.minor[3]:
                found = [self._search(span, measure, low, high)]
            else:
                found = [(measure(cut), cut) for cut in (span.cut(low), span.cut(high))]
            for candidate in found:
                if best is None or candidate[0] > best[0]:
                    best = candidate
        return best[1] if best else self.cuts_at(start)[0]

    def worst_bent(self, measure: Callable[[Cut], float]) -> Cut:
        """As `worst`, for a measure that grows with each moment and does not depend on shear."""
        if isinstance(self.axial, float) and not all(self.M):
            return Cut(self.x_moment[bool(self.M[1])], self.axial, (self.M[0], self.M[1]), (0.0, 0.0))
        major, minor = self.moment(0), self.moment(1)
        if not isinstance(self.axial, float) or major.curved or minor.curved:
            return self.worst(measure)
        ends: list[tuple[float, float, float]] = []
        xs = major.xs if major.xs == minor.xs else common_breaks((major, minor))
        for (start, end), (a, b, _, _), (c, d, _, _) in zip(pairwise(xs), major.on(xs), minor.on(xs), strict=True):
            ends += ((abs(a), abs(c), start), (abs(a + b * (end - start)), abs(c + d * (end - start)), end))
        # A cut at which both moments are smaller than at another cannot be the worst.
        cuts, highest = [], -1.0
        for My, Mz, x in sorted(ends, reverse=True):
            if highest * (1 + 1e-12) < Mz:
                highest = Mz
                cuts.append(Cut(x, self.axial, (My, Mz), (0.0, 0.0)))
        return max(cuts, key=measure) if len(cuts) > 1 else cuts[0]

    def _search(self, span: _Span, measure: Callable[[Cut], float], low: float, high: float) -> tuple[float, Cut]:
        """Sample a curved span, then close in on the best sample."""
        steps = max(4, round(_SAMPLES * (high - low) / self.length))
        step = (high - low) / steps
        xs = [low + step * index for index in range(steps)] + [high]
        for piece in (span.major, span.minor):
            xs += [span.start + s for s in turning_points(piece, high - span.start) if span.start + s > low]
        size, cut = max((measure(cut), cut) for cut in map(span.cut, xs))
        left, right = max(low, cut.x - step), min(high, cut.x + step)
        for _ in range(10):
            x = cut.x + _GOLDEN * max(left - cut.x, right - cut.x, key=abs)
            trial = span.cut(x)
            if (trial_size := measure(trial)) > size:
                left, right = (cut.x, right) if x > cut.x else (left, cut.x)
                size, cut = trial_size, trial
            else:
                left, right = (left, x) if x > cut.x else (x, right)
        return size, cut
