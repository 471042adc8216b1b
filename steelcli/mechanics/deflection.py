"""Bending deflection, by integrating the curvature twice."""

from collections.abc import Sequence
from itertools import pairwise

from steelcli.mechanics.diagram import Diagram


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


def grid(start: float, end: float, steps: int) -> list[float]:
    return [start + (end - start) * step / steps for step in range(steps + 1)]
