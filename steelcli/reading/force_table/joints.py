"""What the moments at the joints of a member's bars tell of their order and their direction."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from steelcli.model.phrase import Phrase, say
from steelcli.reading.force_table.order import Row

_NOISE_NMM = 1000.0
_CONTINUOUS = 0.02  # of a step in moment, or of the peak: what is left between two moments that are one
_STEP = 0.1  # of the peak moment: a jump at a joint
_IN_A_SPAN = 0.3  # of the peak moment: one that may be a span's
_SMOOTHER = 0.5  # of the turn of the moment's slope at a joint


class _Bar(NamedTuple):
    """Its moments in one plane."""

    start: float
    end: float
    start_slope: float
    end_slope: float
    peak: float

    @classmethod
    def of(cls, rows: Sequence[Row], plane: str) -> "_Bar":
        moments = [getattr(row, plane) for row in rows]
        first, last = ((moments[at + 1] - moments[at]) / (rows[at + 1].x - rows[at].x) for at in (0, -2))
        return cls(moments[0], moments[-1], first, last, max(map(abs, moments)))


def _closes_if_turned(before: _Bar, after: _Bar, near: float) -> bool:
    """If one of them ran the other way, or had the other sign."""
    others = [(before.end, after.start), (before.end, after.end), (before.start, after.start)]
    return any(abs(abs(a) - abs(b)) < near < abs(a) for a, b in others)


def _closes_in_another_order(bars: Sequence[_Bar], near: float) -> bool:
    """If they make one chain, in which each ends on the moment that the next starts with."""

    def follows(before: _Bar, after: _Bar) -> bool:
        return abs(after.start - before.end) < near < abs(after.start)

    (first, *rest), last = bars, bars[0]
    while rest:
        if following := next((bar for bar in rest if follows(last, bar)), None):
            rest.remove(last := following)
        elif preceding := next((bar for bar in rest if follows(bar, first)), None):
            rest.remove(first := preceding)
        else:
            return False
    return True


def _starts_midway(bars: Sequence[_Bar], peak: float) -> bool:
    """If the two ends make a better joint than one of the joints, which is like two supports back to back."""
    first, last, near = bars[0], bars[-1], _CONTINUOUS * peak
    if not abs(first.start - last.end) < near < abs(first.start):
        return False
    steepest = max(max(abs(bar.start_slope), abs(bar.end_slope)) for bar in bars)
    at_the_ends = abs(first.start_slope - last.end_slope)
    for before, after in pairwise(bars):
        turn, pinned = abs(after.start_slope - before.end_slope), abs(before.end) < near
        smoother = abs(first.start) > _IN_A_SPAN * peak and at_the_ends < _SMOOTHER * turn
        if turn > steepest and (pinned or smoother):
            return True
    return False


class Joints:
    """Of one member, over its combinations."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names = names  # of its bars
        self._jumps: dict[str, list[bool]] = {}  # where each bar starts: whether another listing would close them
        self._midway: dict[str, list[bool]] = {}  # in each plane

    def add(self, stretches: Sequence[Sequence[Row]]) -> None:
        """Each bar's rows of one diagram."""
        for plane in ("major", "minor"):
            bars = [_Bar.of(rows, plane) for rows in stretches]
            if (peak := max(bar.peak for bar in bars)) > _NOISE_NMM:
                self._midway.setdefault(plane, []).append(_starts_midway(bars, peak))
                self._add_jumps(bars, peak)

    def _add_jumps(self, bars: Sequence[_Bar], peak: float) -> None:
        jumps = [
            (name, _closes_if_turned(before, after, _CONTINUOUS * step))
            for name, (before, after) in zip(self._names[1:], pairwise(bars), strict=True)
            if (step := abs(before.end - after.start)) > max(_NOISE_NMM, _STEP * max(before.peak, after.peak))
        ]
        misordered = bool(jumps) and _closes_in_another_order(bars, _CONTINUOUS * _STEP * peak)
        for name, turned in jumps:
            self._jumps.setdefault(name, []).append(turned or misordered)

    def doubts(self) -> Iterator[Phrase]:
        for name in (name for name, jumps in self._jumps.items() if all(jumps)):
            yield say(
                "the moments jump where the bar {0} starts, as if a bar ran the other way: "
                "list the bars in order and turn them alike in the model, or check each as a member",
                name,
            )
        if any(2 * sum(each) > len(each) for each in self._midway.values()):
            yield say(
                "the moments join more smoothly from the last bar to the first, as if the list began midway: "
                "list the bars from the member's start to its end, or check each as a member"
            )

    def warnings(self) -> Iterator[Phrase]:
        for name in (name for name, jumps in self._jumps.items() if any(jumps) and not all(jumps)):
            yield say("The moment jumps where the bar {0} starts, as if a bar ran the other way.", name)
