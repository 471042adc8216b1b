"""The bending moments of a prismatic beam, from its supports and loads."""

from collections.abc import Sequence
from itertools import pairwise

from steelcli.mechanics.diagram import Cubic, Diagram, slope, value
from steelcli.model.loading import Bending, LineLoad, PointLoad


def distributed(lines: Sequence[LineLoad], xs: tuple[float, ...]) -> Diagram:
    """The sum of line loads whose ends are among `xs`."""
    pieces: list[Cubic] = []
    for x in xs[:-1]:
        q = rate = 0.0
        for start, end, at_start, at_end in lines:
            if start <= x < end:
                gradient = (at_end - at_start) / (end - start)
                q += at_start + gradient * (x - start)
                rate += gradient
        pieces.append((q, rate, 0.0, 0.0))
    return Diagram(xs, pieces)


def breaks(bending: Bending, length: float) -> tuple[float, ...]:
    xs = {0.0, length}
    for line in bending.lines:
        xs.update(line[:2])
    xs.update([point.at for point in bending.points], [at for at, _ in bending.couples])
    return tuple(sorted(xs))


def _determinate(bending: Bending, length: float, cantilever: bool) -> Diagram:
    """Integrate the loads from x = 0, then add the straight line that meets the end conditions."""
    xs = breaks(bending, length)
    falls, rises = dict.fromkeys(xs, 0.0), dict.fromkeys(xs, 0.0)
    for point in bending.points:
        falls[point.at] += point.load
    for at, couple in bending.couples:
        rises[at] += couple
    M = V = 0.0
    pieces: list[Cubic] = []
    for (start, end), (q, rate, _, _) in zip(pairwise(xs), distributed(bending.lines, xs).pieces, strict=True):
        piece = (M + rises[start], V - falls[start], -q / 2, -rate / 6)
        pieces.append(piece)
        M, V = value(piece, end - start), slope(piece, end - start)
    if bending.ends:
        offset = bending.ends[0] - pieces[0][0]
        gradient = (bending.ends[1] - M - offset) / length
    elif cantilever:
        gradient = falls[length] - V
        offset = -M - rises[length] - gradient * length
    else:
        offset, gradient = 0.0, -(M + rises[length]) / length
    return Diagram(
        xs, [(a + offset + gradient * x, b + gradient, c, d) for x, (a, b, c, d) in zip(xs, pieces, strict=False)]
    )


def moments(bending: Bending, length: float, supports: str, props: Sequence[float] = ()) -> Diagram:
    """The moment diagram. Fixed ends and intermediate `props` are solved by the force method."""
    if bending.stations:
        return Diagram.through(bending.stations)
    cantilever = supports == "cantilever" and not bending.ends
    released = _determinate(bending, length, cantilever)
    redundants = [_determinate(Bending(points=(PointLoad(x, 1 / length),)), length, cantilever) for x in props]
    if not bending.ends:
        if supports.startswith("fixed"):
            redundants.append(Diagram.straight(length, 1.0, 0.0))
        if supports.endswith("fixed"):
            redundants.append(Diagram.straight(length, 0.0, 1.0))
    if not redundants:
        return released

    import numpy as np

    flexibility = [[a.dot(b) for b in redundants] for a in redundants]
    amounts = np.linalg.solve(flexibility, [-released.dot(unit) for unit in redundants]).tolist()
    return Diagram.sum([(1.0, released), *zip(amounts, redundants, strict=True)])
