"""A low buckling mode that nothing sets going: no load, no imperfection, and no member's own buckling length.

A pinned splice on a soft prop is one. The analysis leaves that prop without a force, right up to the critical load.
"""

from math import inf

import numpy as np

from steelcli.checking.structures.ultimate import Ultimate
from steelcli.mechanics.frames import buckling
from steelcli.mechanics.frames.banded import Array, times
from steelcli.mechanics.frames.stiffness import CHORD, elastic_matrices, straightened
from steelcli.model.phrase import Phrase, say

_LOW = 3.0  # from this critical factor, a fault of 1/200 grows by no more than 1/400
_LEAST_TURN = 1 / 800  # every code's sway imperfection is larger


def _turns(ultimate: Ultimate, movements: Array) -> Array:
    """By bar: how far the line between the two points that hold it turns; nothing for an overhang."""
    layout = ultimate.layout
    chords = (layout.strains[:, CHORD] * movements.ravel()[layout.movements]).sum(axis=1)
    turns = np.zeros(len(chords))
    for stretch in set(ultimate.holding.stretch_of.values()):
        if stretch.longest < inf:
            bars = list(stretch.bars)
            turns[bars] = np.average(chords[bars], weights=layout.length[bars])
    return turns


def _neutral_mode(ultimate: Ultimate, row: int) -> Array | None:
    """The nodes' movements."""
    layout, links, first = ultimate.layout, ultimate.holding.links, ultimate.first.rows(np.array([row]))
    softenings, elastic = straightened(first.softening(layout), links), elastic_matrices(layout, first.slack)
    if (factor := float(buckling.critical_factors(layout, softenings, elastic)[0])) >= _LOW:
        return None
    shape = buckling.mode(layout, softenings, elastic, factor)
    slopes = shape.strains[0, :, CHORD:]
    work = (slopes * times(softenings[0], slopes)).sum(axis=1)
    if ultimate.lengths_from_alpha_cr and work[~links].sum() > 0.1 * work.sum():
        return None
    turns = _turns(ultimate, shape.movements)
    pushes = softenings[0, :, 0, 0] * turns
    if pushes @ turns < 0.5 * work.sum():
        return None
    started = abs(pushes.sum() * ultimate.loadings[row].lean) + abs(pushes @ _turns(ultimate, first.movements))
    return shape.movements if started * np.abs(turns).max() < _LEAST_TURN * (pushes @ turns) else None


def doubt(ultimate: Ultimate) -> Phrase | None:
    if not 1 <= ultimate.alpha_cr.min() < _LOW:
        return None
    for row in np.flatnonzero(ultimate.alpha_frame < _LOW).tolist():
        if (movements := _neutral_mode(ultimate, row)) is not None:
            node = int(np.hypot(*movements.reshape(-1, 3)[:, :2].T).argmax())
            return say(
                "under {0}, the node {1} buckles aside at {2:.2f} times the loads, and no load or imperfection tests "
                "what holds it: stiffen that, or push the node with 1 % of the compression through it",
                ultimate.loadings[row].name,
                ultimate.layout.names[node],
                float(ultimate.alpha_frame[row]),
            )
    return None
