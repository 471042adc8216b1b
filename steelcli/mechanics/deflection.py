"""Bending deflection, by integrating the curvature twice."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.flexibility import curvature, flexibility_of
from steelcli.model.member import Member


def deflections(moment: Diagram, EI: float, at: Sequence[float], cantilever: bool = False) -> list[float]:
    """Downward positive, at rising positions: from the chord, or from the tangent at a cantilever's root."""
    found: list[float] = []
    w = turn = 0.0
    for (start, end), (a, b, c, d) in zip(pairwise(moment.xs), moment.pieces, strict=True):
        while len(found) < len(at) and (at[len(found)] <= end or end == moment.xs[-1]):
            s = at[len(found)] - start
            found.append(w + s * (turn - s * (a / 2 + s * (b / 6 + s * (c / 12 + s * d / 20)))))
        s = end - start
        w += s * (turn - s * (a / 2 + s * (b / 6 + s * (c / 12 + s * d / 20))))
        turn -= s * (a + s * (b / 2 + s * (c / 3 + s * d / 4)))
    origin = moment.xs[0]
    tilt = 0.0 if cantilever else w / (moment.xs[-1] - origin)
    return [(sag - tilt * (x - origin)) / EI for x, sag in zip(at, found, strict=True)]


def deflected(moment: Diagram, member: Member, axis: int, at: Sequence[float], shear: float = 0.0) -> list[float]:
    """E·I times the movement at rising positions, with the supports held. `shear` is E·I over the shear stiffness."""
    supports = [support.at for support in member.supports_in(axis)]
    bent = curvature(moment, flexibility_of(member, axis))

    def from_tangent(places: Sequence[float]) -> list[float]:
        sags = deflections(bent, 1.0, places, cantilever=True)
        return [sag + shear * moment.at(x) for x, sag in zip(places, sags, strict=True)] if shear else sags

    held, free = from_tangent(supports), from_tangent(at)
    if len(supports) == 1:
        return [sag - held[0] for sag in free]
    found = []
    for x, sag in zip(at, free, strict=True):
        end = min(max(bisect_left(supports, x), 1), len(supports) - 1)  # of its span, or of the one beside its overhang
        tilt = (held[end] - held[end - 1]) / (supports[end] - supports[end - 1])
        found.append(sag - held[end] - tilt * (x - supports[end]))
    return found


def grid(start: float, end: float, steps: int) -> list[float]:
    return [start + (end - start) * step / steps for step in range(steps + 1)]
