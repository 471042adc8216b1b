"""What acts on a frame, as arrays, and what it does to each bar taken as a pinned span."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.frames.banded import Array, summed, times
from steelcli.mechanics.frames.layout import Layout
from steelcli.model.steel import DENSITY, GRAVITY
from steelcli.model.structure import Act, Concentrated, NodeLoad, Spread, Structure, StructureLoad

EXPANSION = 12e-6  # for each degree


class Applied(NamedTuple):
    """Each array has a row for each set of loads."""

    nodal: Array  # by node: right, up, moment
    lines: Array  # by piece; along it, then across it; at its start, then at its end
    points: Array  # at each piece's start: along, across, moment
    strain: Array  # by bar: what it would stretch if it were free

    def combined(self, factors: Array) -> "Applied":
        return Applied(*(np.tensordot(factors, each, 1) for each in self))


class Released(NamedTuple):
    """Bars as pinned spans that slide at their start. Each array has a row for each set of loads."""

    nodal: Array  # the nodes' own loads, and what the bars pass to them
    moment: Array  # by piece: the coefficients of 1, s, s² and s³
    compression: Array  # by piece: of 1, s and s²
    shortening: Array  # by bar
    bending: Array  # by bar: its ends' rotations, then its waves

    def rows(self, chosen: Sequence[int] | np.ndarray) -> "Released":
        return Released(*(each[chosen] for each in self))


def own_weight(structure: Structure) -> Iterator[Act]:
    """A tension-only bar hangs from its ends, and is not bent."""
    unit = DENSITY * GRAVITY
    for index, framed in enumerate(structure.members):
        member, down = framed.member, (0.0, -1.0)
        weight = member.section.A * unit
        if framed.tension_only:
            yield from (NodeLoad(node, (0.0, -weight * member.length / 2)) for node in framed.nodes)
        elif variation := member.variation:
            for start, end in pairwise(variation.knots):
                first, last = variation.elastic(start).A, variation.elastic(end, before=True).A
                yield Spread(index, start, end, down, first * unit, last * unit, "centre")
        else:
            yield Spread(index, 0.0, member.length, down, weight, weight, "centre")


def acts_of(load: StructureLoad, structure: Structure) -> tuple[Act, ...]:
    return (*load.acts, *own_weight(structure)) if load.case.self_weight else load.acts


def intensity(act: Spread, x: float) -> float:
    return act.at_start + (act.at_end - act.at_start) * (x - act.start) / (act.end - act.start)


def applied(layout: Layout, sets: Sequence[Sequence[Act]]) -> Applied:
    count, pieces = len(sets), layout.pieces
    found = Applied(
        np.zeros((count, len(layout.names), 3)),
        np.zeros((count, len(pieces), 2, 2)),
        np.zeros((count, len(pieces), 3)),
        np.zeros((count, len(layout.bars))),
    )
    axes = np.stack([layout.along, layout.across], axis=1)
    for row, acts in enumerate(sets):
        for act in acts:
            if isinstance(act, NodeLoad):
                found.nodal[row, layout.number[act.node]] += (*act.force, act.moment)
                continue
            bars, framed = layout.bars_of[act.member], layout.structure.members[act.member]
            own = range(layout.first_piece[bars[0]], layout.first_piece[bars[-1] + 1])
            if isinstance(act, Spread):
                for index in own:
                    bar, start, end = pieces[index]
                    if act.start <= start and end <= act.end:
                        sizes = intensity(act, start), intensity(act, end)
                        found.lines[row, index] += (axes[bar] @ act.direction)[:, None] * sizes
            elif not isinstance(act, Concentrated):
                found.strain[row, bars] += EXPANSION * act.degrees
            elif act.at in framed.at:
                found.nodal[row, layout.number[framed.nodes[framed.at.index(act.at)]]] += (*act.force, act.moment)
            else:
                index = own[bisect_right(own, act.at, key=lambda each: pieces[each].start) - 1]
                found.points[row, index] += (*axes[pieces[index].bar] @ act.force, act.moment)
    return found


def released(layout: Layout, loads: Applied) -> Released:
    """The loads are integrated from each bar's start; a straight line then brings its end moment back to zero."""
    h, first, rows = layout.extent, layout.first_piece, len(loads.nodal)
    (p, q), (p_rate, q_rate) = (
        np.moveaxis(each, -1, 0) for each in (loads.lines[..., 0], np.diff(loads.lines)[..., 0] / h[:, None])
    )
    moment = np.stack([loads.points[..., 2], -loads.points[..., 1], -q / 2, -q_rate / 6], axis=-1)
    compression = np.stack([loads.points[..., 0], p, p_rate / 2], axis=-1)
    N, M, V = np.zeros((3, rows, len(layout.bars)))  # where each bar's integration has got to
    for rank in range(np.diff(first).max()):
        bars = np.flatnonzero(np.diff(first) > rank)
        here = first[bars] + rank
        compression[:, here, 0] += N[:, bars]
        moment[:, here, 0] += M[:, bars]
        moment[:, here, 1] += V[:, bars]
        powers = h[here, None] ** np.arange(4)
        N[:, bars] = (compression[:, here] * powers[:, :3]).sum(-1)
        M[:, bars] = (moment[:, here] * powers).sum(-1)
        V[:, bars] = (moment[:, here, 1:] * powers[:, :3] * (1, 2, 3)).sum(-1)
    at_start = -M / layout.length
    moment[..., 0] += at_start[:, layout.bar_of] * layout.offset
    moment[..., 1] += at_start[:, layout.bar_of]

    passed = np.zeros((rows, len(layout.bars), 6))
    passed[..., 0:2] = at_start[..., None] * layout.across
    passed[..., 3:5] = N[..., None] * layout.along - (V + at_start)[..., None] * layout.across
    return Released(
        loads.nodal.reshape(rows, -1) + summed(passed, layout.movements, 3 * len(layout.names)),
        moment,
        compression,
        layout.by_bar((compression * layout.shortening_of).sum(-1), 1) - loads.strain * layout.length,
        layout.by_bar(times(layout.bending_of, moment), 1),
    )
