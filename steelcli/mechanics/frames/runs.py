"""The lines of a frame that bend as one, however they are cut into members, and what joins them."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, combinations
from math import cos, radians
from typing import NamedTuple

from steelcli.mechanics.frames.layout import Layout

CORNER = cos(radians(45)) + 1e-6  # this turn, or a sharper one, ends a run
_STRAIGHT = cos(radians(1))


class Run(NamedTuple):
    """Bars that are rigidly joined end to end, with no sharp turn."""

    bars: tuple[int, ...]
    nodes: tuple[int, ...]
    at: tuple[float, ...]  # of each node, along it

    def bars_at(self, place: int) -> tuple[int, ...]:
        return self.bars[max(place - 1, 0) : place + 1]


def alignment(layout: Layout, node: int, first: int, second: int) -> float:
    """The cosine of the turn from one bar into another."""
    same_way = (layout.bars[first].nodes[0] == node) != (layout.bars[second].nodes[0] == node)
    return float(layout.along[first] @ layout.along[second]) * (1 if same_way else -1)


def in_line(layout: Layout, node: int, bars: Sequence[int]) -> bool:
    return len(bars) == 2 and alignment(layout, node, *bars) > _STRAIGHT


def parallel(layout: Layout, first: int, second: int) -> bool:
    return abs(float(layout.along[first] @ layout.along[second])) > _STRAIGHT


def _continuations(layout: Layout) -> dict[tuple[int, int], int]:
    """The bar that carries on from a bar at a node. The straightest pairs are made first."""
    found: dict[tuple[int, int], int] = {}
    for node, bars in enumerate(layout.bars_at):
        rigid = [bar for bar in bars if not layout.is_pinned(bar, node)]
        pairs = [(alignment(layout, node, *pair), *pair) for pair in combinations(rigid, 2)]
        for cosine, first, second in sorted(pairs, reverse=True):
            if cosine > CORNER and (first, node) not in found and (second, node) not in found:
                found[first, node], found[second, node] = second, first
    return found


def runs(layout: Layout) -> Iterator[Run]:
    return chains(layout, _continuations(layout))


def chains(layout: Layout, following: dict[tuple[int, int], int]) -> Iterator[Run]:
    """`following` gives the bar that carries on from a bar at a node. A chain that rises starts at its foot."""
    taken = set[int]()
    for seed, (_, ends, *_) in enumerate(layout.bars):
        if seed in taken:
            continue
        taken.add(seed)
        bars, nodes = [seed], list(ends)
        for _ in ends:
            while (bar := following.get((bars[-1], nodes[-1]))) is not None and bar not in taken:
                taken.add(bar)
                bars.append(bar)
                nodes.append(layout.beyond(bar, nodes[-1]))
            bars, nodes = bars[::-1], nodes[::-1]
        if layout.places[nodes[0], 1] > layout.places[nodes[-1], 1]:
            bars, nodes = bars[::-1], nodes[::-1]
        yield Run(tuple(bars), tuple(nodes), tuple(accumulate(layout.length[bars].tolist(), initial=0.0)))


def _leads_somewhere(layout: Layout, run: Run, node: int, bar: int, grounded: set[int]) -> bool:
    """Whether it reaches a support, or both ends of the run, without passing along the run. A bracket does neither."""
    own, ends, waiting = set(run.nodes), {run.nodes[0], run.nodes[-1]}, [layout.beyond(bar, node)]
    seen = {node, *waiting}
    while waiting:
        here = waiting.pop()
        if ends <= seen or (here in grounded and here not in own):
            return True
        if here not in own:
            beyond = {layout.beyond(each, here) for each in layout.bars_at[here]} - seen
            seen |= beyond
            waiting += sorted(beyond, key=lambda each: -layout.places[each, 1])
    return False


def joining(layout: Layout, run: Run, grounded: set[int]) -> list[list[int]]:
    """At each of its nodes, the other bars that could hold it."""
    found = []
    for place, node in enumerate(run.nodes):
        own = run.bars_at(place)
        others = [bar for bar in layout.bars_at[node] if bar not in own and not layout.ties[bar]]
        if len(own) == 1:
            others = [bar for bar in others if alignment(layout, node, own[0], bar) <= CORNER]
        found.append([bar for bar in others if _leads_somewhere(layout, run, node, bar, grounded)])
    return found
