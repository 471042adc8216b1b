"""A load that may stand on some stretches of a frame and not on others, and the patterns of it that can govern."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from math import inf
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.frames.banded import Array, Flags
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.loads import intensity
from steelcli.mechanics.frames.runs import in_line
from steelcli.model.structure import Act, Concentrated, NodeLoad, Spread

FEW, MOST = 6, 12  # shares, of which every subset is tried: as a rule, and on request
_BETWEEN_FLOORS = 1500.0  # mm: the least
_NEGLIGIBLE = 0.004  # of the largest of its kind in the member: what all the parts that are left to chance may add


class Share(NamedTuple):
    """What stands on one stretch, or on one joint."""

    place: str
    acts: tuple[Act, ...]


class Pattern(NamedTuple):
    acting: tuple[bool, ...]  # for each share
    members: frozenset[int] | None = None  # that it can govern; None for all


def _is_joint(layout: Layout, node: int) -> bool:
    return layout.names[node] in layout.structure.supports or not in_line(layout, node, layout.bars_at[node])


def _stretch_names(layout: Layout) -> dict[int, str]:
    """For each bar, the joints or supports between which it lies."""
    names: dict[int, str] = {}
    for seed, bar in enumerate(layout.bars):
        if seed in names:
            continue
        bars, ends = [seed], []
        for node in bar.nodes:
            here = seed
            while not _is_joint(layout, node) and len(bars) <= len(layout.bars):
                here = sum(layout.bars_at[node]) - here
                node = layout.beyond(here, node)
                bars.append(here)
            ends.append(node)
        names |= dict.fromkeys(bars, "–".join(layout.names[node] for node in sorted(ends)))
    return names


def shares(layout: Layout, acts: Sequence[Act]) -> list[Share]:
    stretches, found = _stretch_names(layout), dict[str, list[Act]]()

    def of_node(node: int) -> str:
        return layout.names[node] if _is_joint(layout, node) else stretches[layout.bars_at[node][0]]

    for act in acts:
        if isinstance(act, NodeLoad):
            found.setdefault(of_node(layout.number[act.node]), []).append(act)
        elif isinstance(act, Concentrated):
            framed = layout.structure.members[act.member]
            rank = bisect_right(framed.at, act.at) - 1
            on_node = framed.at[rank] == act.at
            place = (
                of_node(layout.number[framed.nodes[rank]]) if on_node else stretches[layout.bars_of[act.member][rank]]
            )
            found.setdefault(place, []).append(act)
        elif isinstance(act, Spread):
            for bar in layout.bars_of[act.member]:
                start, end = max(act.start, layout.bars[bar].start), min(act.end, layout.bars[bar].end)
                if start < end:
                    part = act._replace(
                        start=start, end=end, at_start=intensity(act, start), at_end=intensity(act, end)
                    )
                    found.setdefault(stretches[bar], []).append(part)
    return [Share(place, tuple(own)) for place, own in found.items()]


def _height(layout: Layout, act: Act) -> float:
    nodes = [act.node] if isinstance(act, NodeLoad) else layout.structure.members[act.member].nodes
    return min(layout.structure.nodes[name][1] for name in nodes)


def floors(layout: Layout, found: Sequence[Share]) -> list[int]:
    """Of each share, counted from 1."""
    heights = [_height(layout, share.acts[0]) for share in found]
    lowest = [high for low, high in pairwise([-inf, *sorted(heights)]) if high - low > _BETWEEN_FLOORS]
    return [bisect_right(lowest, height) for height in heights]


def _needs(effects: Array, freedoms: Sequence[Flags]) -> Iterator[Array]:
    """For each effect of one kind and either sign: 1 for a share that must act, -1 for one that must not, else 0."""
    sizes = np.abs(effects)
    order = sizes.argsort(axis=1)
    running = np.take_along_axis(sizes, order, 1).cumsum(axis=1)
    largest = max(np.maximum(sign * effects, 0).sum(axis=1).max() for sign in (1, -1))
    matters = np.zeros(effects.shape, bool)
    np.put_along_axis(matters, order, running > _NEGLIGIBLE * largest, 1)
    wanted = np.sign(effects) * matters
    for free in freedoms:
        needs = np.where(free, np.vstack([wanted, -wanted]), 1.0)
        yield from needs[needs.min(axis=1) < 0]


def every_pattern(count: int) -> list[Pattern]:
    """All the shares together come first."""
    return [Pattern(acting) for acting in product((True, False), repeat=count) if any(acting)]


def worst_patterns(on_floor: Sequence[int], influences: Sequence[Sequence[Array]]) -> list[Pattern]:
    """All the shares together come first. Those of one floor vary at a time, and those of floor 0 at any time.

    `influences` gives, for each member and each kind of effect, a row for each place: what each share adds there.
    An effect is at its worst with just the shares that add to it. Effects far apart share one pattern.
    """
    count = len(on_floor)
    freedoms = [np.isin(on_floor, (0, floor)) for floor in sorted(set(on_floor))]
    patterns, governed = np.ones((1, count)), [set[int]()]
    for member, kinds in enumerate(influences):
        for need in (need for effects in kinds for need in _needs(effects, freedoms)):
            fits = np.flatnonzero((patterns * need).min(axis=1) >= 0).tolist()
            if not fits:
                patterns, fits = np.vstack([patterns, need]), [len(patterns)]
                governed.append(set())
            chosen = next((index for index in fits if member in governed[index]), fits[0])
            patterns[chosen] = np.where(need, need, patterns[chosen])
            governed[chosen].add(member)
    return [
        Pattern(tuple(acting), frozenset(members) if index else None)
        for index, (acting, members) in enumerate(zip((patterns >= 0).tolist(), governed, strict=True))
    ]
