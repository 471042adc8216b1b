"""The critical factor of a frame in which plastic hinges have formed.

A hinge is a pin only in a mode that turns it further: one that is turned back is elastic again (Additif 80 5.33-1).
"""

from collections.abc import Sequence
from math import inf

import numpy as np

from steelcli.mechanics.frames import buckling, shapes
from steelcli.mechanics.frames.banded import Array, Flags
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.plastic import Hinge
from steelcli.mechanics.frames.stiffness import BENT, elastic_matrices

_HARDENING = 1e-5  # of E·I/L: it lets a mechanism be solved
_FEW = 6  # hinges, of which every subset is tried


def _with_pins(layout: Layout, slack: Flags, hinges: Sequence[Hinge]) -> tuple[Array, Array]:
    """The bars' matrices; and how far each hinge turns, in its own sense, for each of its bar's bending strains."""
    matrices, turning = elastic_matrices(layout, slack), np.zeros((len(hinges), len(BENT)))
    for bar in {hinge.bar for hinge in hinges}:
        own = [index for index, hinge in enumerate(hinges) if hinge.bar == bar]
        places = np.array([hinges[index].x - layout.bars[bar].start for index in own]) / layout.length[bar]
        kinks = shapes.moments(places) * [[hinges[index].sign] for index in own]
        moments = kinks @ layout.bending[bar]
        hardening = _HARDENING * layout.EI[bar] / layout.length[bar] * np.eye(len(own))
        turning[own] = np.linalg.solve(moments @ kinks.T + hardening, moments)
        matrices[0, bar, BENT[:, None], BENT] -= moments.T @ turning[own]
    return matrices, turning


def critical_factor(layout: Layout, softenings: Array, slack: Flags, hinges: Sequence[Hinge]) -> float:
    """Of one set of forces: the lowest over the sets of hinges that their own mode turns all the same way."""
    lowest, waiting, seen = inf, [tuple(hinges)], set[tuple[Hinge, ...]]()
    while waiting:
        if not (pins := waiting.pop()) or pins in seen:
            continue
        seen.add(pins)
        matrices, turning = _with_pins(layout, slack, pins)
        if (factor := float(buckling.critical_factors(layout, softenings, matrices)[0])) >= lowest:
            continue
        strains = buckling.mode(layout, softenings, matrices, factor).strains[0]
        turns = (turning * strains[[hinge.bar for hinge in pins]][:, BENT]).sum(axis=1)
        turns *= np.abs(turns) > 1e-3 * np.abs(turns).max()
        if turns.min() * turns.max() >= 0:
            lowest = factor
        elif len(pins) <= _FEW:
            waiting += [pins[:index] + pins[index + 1 :] for index in range(len(pins))]
        else:
            waiting += [
                tuple(hinge for hinge, turn in zip(pins, way * turns, strict=True) if turn >= 0) for way in (1, -1)
            ]
    return lowest
