"""A frame's movements and forces under many sets of loads at once, to first or second order."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.frames.banded import Array, Flags, times
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.loads import Released
from steelcli.mechanics.frames.stiffness import (
    BENT,
    CHORD,
    OUTER,
    SHORTENING,
    STRAINS,
    Stiffness,
    at_nodes,
    elastic_matrices,
    irregular,
    softened,
    softening,
)

_SETTLED = 1e-5  # of the largest axial force
_MOST_ROUNDS, _MOST_FLATTENINGS = 60, 200
_FLAT = 0.5  # the sine of the steepest bar that can snap through
_MAIN_THRUST = 0.1  # of the largest compression
_GROWN = 1.05  # from first order to second
_NUDGE = 1e-5  # of the largest force: it makes a frame whose bars are all slack lean on one of them
_ALL_AT_ONCE = 10  # rounds in which every bar that is in the wrong state changes it; after them, one at a time


class Response(NamedTuple):
    """Each array has a row for each set of loads."""

    loads: Released
    movements: Array  # by node: right, up, rotation
    waves: Array  # by bar
    compression: Array  # at each bar's start
    moments: Array  # by bar: at its ends, then its waves'
    reactions: Array  # by node: right, up, moment
    slack: Flags  # by bar
    stable: Flags  # False where the loads find no equilibrium: the rest of that row then means nothing

    def softening(self, layout: Layout) -> Array:
        return softening(layout, self.compression, self.loads.compression)

    def rows(self, chosen: np.ndarray) -> "Response":
        return Response(self.loads.rows(chosen), *(getattr(self, name)[chosen] for name in self._fields[1:]))

    def with_rows(self, chosen: np.ndarray, other: "Response") -> "Response":
        """`other` has just the rows chosen, under the same loads."""
        arrays = {name: getattr(self, name).copy() for name in self._fields[1:]}
        for name, array in arrays.items():
            array[chosen] = getattr(other, name)
        return self._replace(**arrays)


def joined(parts: Sequence[Response]) -> Response:
    """One with the rows of them all."""
    if len(parts) == 1:
        return parts[0]
    loads = Released(*map(np.concatenate, zip(*(part.loads for part in parts), strict=True)))
    return Response(loads, *(np.concatenate([getattr(part, name) for part in parts]) for name in Response._fields[1:]))


def leaning(softenings: Array, lean: Array) -> Array:
    """What compression does to bars that all start turned clockwise by `lean`: loads on their strains."""
    loads = np.zeros((*softenings.shape[:2], STRAINS))
    loads[..., CHORD:] = softenings[..., 0] * lean[:, None, None]
    return loads


def linear(
    layout: Layout, loads: Released, slack: Flags, softenings: Array | None = None, pushed: Array | None = None
) -> Response:
    """With the slack bars and the softening taken as known. `pushed` are further loads, on the bars' strains."""
    elastic = elastic_matrices(layout, slack)
    stiffness = Stiffness(layout, elastic if softenings is None else softened(elastic, softenings))
    free = np.zeros((*slack.shape, STRAINS))
    free[..., SHORTENING], free[..., BENT] = loads.shortening, loads.bending
    on_strains = times(elastic, free) + (0.0 if pushed is None else pushed)
    movements, strains = stiffness.solve(loads.nodal, on_strains)
    forces = times(elastic, strains - free)
    held = at_nodes(layout, (times(stiffness.matrices, strains) - on_strains)[..., :OUTER]) - loads.nodal
    by_node = len(slack), -1, 3
    return Response(
        loads,
        movements.reshape(by_node),
        strains[..., OUTER:],
        forces[..., SHORTENING],
        forces[..., BENT],
        held.reshape(by_node) * layout.supported,
        slack,
        np.broadcast_to(stiffness.stable, len(slack)),
    )


def _largest_force(response: Response) -> Array:
    reactions = np.abs(response.reactions[..., :2]).max(axis=(1, 2))
    return np.asarray(np.maximum(np.abs(response.compression).max(axis=1), reactions))


def _next_slack(layout: Layout, response: Response, round_: int) -> Flags:
    """A taut bar that is compressed goes slack, and a slack one that is stretched goes taut."""
    pressed = response.compression > 1e-7 * _largest_force(response)[:, None]
    wrong = layout.ties & np.where(response.slack, response.compression < 0, pressed)
    if round_ >= _ALL_AT_ONCE:
        wrong &= wrong.cumsum(axis=1) == 1
    changed: Flags = response.slack ^ wrong
    return changed


def _without_compressed_ties(layout: Layout, response: Response, pushed: Array | None) -> Response:
    for round_ in range(_MOST_ROUNDS + 4 * int(layout.ties.sum())):
        slack = _next_slack(layout, response, round_)
        if not len(rows := np.flatnonzero((slack != response.slack).any(axis=1))):
            return response
        again = linear(layout, response.loads.rows(rows), slack[rows], None, None if pushed is None else pushed[rows])
        response = response.with_rows(rows, again)
    return response._replace(stable=response.stable & (slack == response.slack).all(axis=1))


def _carried(response: Response) -> Response:
    """A set of loads that leans on a slack bar has found a mechanism."""
    leant_on = (response.slack * response.compression).max(axis=1) > 1e-4 * _largest_force(response)
    return response._replace(stable=response.stable & ~leant_on)


def first_order(layout: Layout, loads: Released, pushed: Array | None = None) -> Response:
    response = linear(layout, loads, np.zeros(loads.shortening.shape, bool), None, pushed)
    if not layout.ties.any() or not _next_slack(layout, response, 0).any():
        return response
    nudge = (0.5 + irregular(len(layout.names), 3)) * (1.0, -1.0, 0.0) / len(layout.names)
    nudged = loads._replace(nodal=loads.nodal + _NUDGE * _largest_force(response)[:, None] * nudge.ravel())
    slack = _without_compressed_ties(layout, linear(layout, nudged, response.slack, None, pushed), pushed).slack
    return _carried(_without_compressed_ties(layout, linear(layout, loads, slack, None, pushed), pushed))


def second_order(layout: Layout, first: Response, lean: Array) -> Response:
    """From the first-order response, again and again with the last axial forces, until they settle."""
    response, rows, slack = first, np.arange(len(lean)), first.slack
    for round_ in range(_MOST_ROUNDS):
        last = response.rows(rows)
        softenings = last.softening(layout)
        again = linear(layout, last.loads, slack, softenings, leaning(softenings, lean[rows]))
        response, slack = response.with_rows(rows, again), _next_slack(layout, again, round_)
        moving = np.abs(again.compression - last.compression).max(axis=1) > _SETTLED * _largest_force(again)
        unsettled = again.stable & (moving | (slack != again.slack).any(axis=1))
        rows, slack = rows[unsettled], slack[unsettled]
        if not len(rows):
            break
    response.stable[rows] = False
    return _carried(response)


def _bowing(layout: Layout, response: Response) -> Array:
    """By bar: how much nearer its ends come as it turns and bows, with no strain."""
    ends = response.movements.reshape(len(response.stable), -1)[:, layout.movements]
    slopes = np.concatenate([(layout.strains[:, CHORD] * ends).sum(axis=2, keepdims=True), response.waves], axis=2)
    return np.asarray((slopes * times(layout.by_bar(layout.softening_of[:, 0]), slopes)).sum(axis=2) / 2)


def as_it_flattens(layout: Layout, first: Response, second: Response, lean: Array) -> Response:
    """A shallow arch or ridge gains thrust as it sinks, and snaps through at as little as a fifth of its critical load.

    Second order alone finds that too late. Where a flat bar's compression has grown, its ends' approach is counted too.
    """
    before = first.compression
    thrusts = (before > _MAIN_THRUST * before.max(axis=1, keepdims=True)) & (np.abs(layout.along[:, 1]) < _FLAT)
    thrusts &= (before > 0) & (second.compression > _GROWN * before) & second.stable[:, None]
    response, rows = second, np.flatnonzero(thrusts.any(axis=1))
    for _ in range(_MOST_FLATTENINGS):
        if not len(rows):
            break
        last = response.rows(rows)
        softenings = last.softening(layout)
        loads = last.loads._replace(shortening=last.loads.shortening + _bowing(layout, last))
        again = linear(layout, loads, last.slack, softenings, leaning(softenings, lean[rows]))
        snapped = (thrusts[rows] & (again.compression < before[rows] / 2)).any(axis=1)
        response = response.with_rows(rows, again._replace(stable=again.stable & ~snapped))
        moving = np.abs(again.compression - last.compression).max(axis=1) > _SETTLED * _largest_force(again)
        rows = rows[response.stable[rows] & moving]
    response.stable[rows] = False
    # What a bar sheds by hanging between its ends is not counted on.
    eased = np.flatnonzero(response.stable & ~(thrusts & (response.compression > second.compression)).any(axis=1))
    return second if response is second else response.with_rows(eased, second.rows(eased))
