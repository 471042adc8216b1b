"""The spans that a frame crosses from one support or column to the next, whatever its pins and ridges."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import radians, sin
from typing import NamedTuple

from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.runs import Run, alignment, chains

RIGHT, UP = 0, 1
STEEP = sin(radians(60))
_UPRIGHT = sin(radians(85))
_LEAST_OVERHANG = 100.0  # mm


class Span(NamedTuple):
    """Bars between the points from which their deflection is measured."""

    bars: tuple[int, ...]
    nodes: tuple[int, ...]  # an overhang has one, its root
    length: float


def _carried(layout: Layout) -> set[int]:
    """The nodes that a support carries: directly, through the columns above it, or through hangers below it."""
    supports = [node for node, own in enumerate(layout.supported.tolist()) if own[UP]]
    upright = (abs(layout.along[:, UP]) >= _UPRIGHT).tolist()
    heights, found = layout.places[:, UP].tolist(), set(supports)
    for way in (1, -1):
        waiting, seen = list(supports), set(supports)
        while waiting:
            node = waiting.pop()
            ahead = (layout.beyond(bar, node) for bar in layout.bars_at[node] if upright[bar])
            further = {other for other in ahead if way * (heights[other] - heights[node]) > 0} - seen
            seen |= further
            waiting += further
        found |= seen
    return found


def _onward(layout: Layout, flat: Sequence[bool], carried: set[int]) -> dict[tuple[int, int], int]:
    """The bar that carries on across the frame from a bar at a node. The straightest pairs are made first."""
    found: dict[tuple[int, int], int] = {}
    xs = layout.places[:, RIGHT].tolist()
    for node in set(range(len(xs))) - carried:
        bars = [bar for bar in layout.bars_at[node] if flat[bar]]
        left = [bar for bar in bars if xs[layout.beyond(bar, node)] < xs[node]]
        pairs = [(alignment(layout, node, *pair), *pair) for pair in product(left, set(bars) - set(left))]
        for _, first, second in sorted(pairs, reverse=True):
            if (first, node) not in found and (second, node) not in found:
                found[first, node], found[second, node] = second, first
    return found


def _span(layout: Layout, run: Run, carried: set[int], reach: tuple[float, float]) -> Span:
    """One with just one end beyond the outermost supports overhangs from its other end."""
    ends = run.nodes[0], run.nodes[-1]
    roots = tuple(node for node in ends if node in carried or reach[0] <= layout.places[node, RIGHT] <= reach[1])
    return Span(run.bars, roots or ends, run.at[-1])


def crossings(layout: Layout) -> Iterator[Span]:
    """A truss's chord is one, though each of its bars be pinned; so are two rafters, however steep their ridge."""
    flat = ((abs(layout.along[:, UP]) < STEEP) & ~layout.ties).tolist()
    carried = _carried(layout)
    xs = [float(layout.places[node, RIGHT]) for node in carried]
    reach = min(xs) - _LEAST_OVERHANG, max(xs) + _LEAST_OVERHANG
    for run in chains(layout, _onward(layout, flat, carried)):
        if flat[run.bars[0]]:
            yield _span(layout, run, carried, reach)
