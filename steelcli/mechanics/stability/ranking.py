"""Which of many sums of the same loads are nearest to buckling, without finding the critical factor of each."""

from collections.abc import Callable, Sequence

import numpy as np

from steelcli.mechanics.plane import Plane
from steelcli.mechanics.stability import critical, eigen
from steelcli.mechanics.stability.elements import Array
from steelcli.model.member import Member

_CLOSE = 1.001  # between the bounds of a sum that is still in the running
_FAR = 1e-4  # as 1/α: no nearer to buckling than this is as good as stable
_ENTRIES = 400_000  # in the matrices that are tested together


class Ranking:
    """The work of the loads is linear in them, so each load's matrices are made once."""

    def __init__(self, member: Member, planes: Sequence[Plane | None]) -> None:
        self._freedom, self._K, self._work = critical.unit_matrices(critical.Beam(member), planes)

    def _stable(self, weights: Array) -> Array:
        step = max(1, _ENTRIES // self._K.size)
        return np.concatenate(
            [
                eigen.stable_under(self._freedom, self._K, self._work, weights[start : start + step])
                for start in range(0, len(weights), step)
            ]
        )

    def leading(self, weights: Array, compression: float, measures: Callable[[Array], Array], first: int) -> set[int]:
        """The sum that leads in each measure. Those are measures × sums, and grow with each sum's 1/α.

        Each 1/α is bracketed by tests of stability, for as long as its sum might lead. `first` is a likely one.
        """
        weights = np.column_stack((weights, np.full(len(weights), compression)))
        work = np.tensordot(weights[first], self._work, 1)[None]
        guess = max(_FAR, 1 / eigen.lowest(self._freedom, self._K[None], work, [0])[0])
        low, high = np.zeros(len(weights)), np.full(len(weights), np.inf)
        low[first] = high[first] = guess
        running, trial, stride = np.arange(len(weights)) != first, np.full(len(weights), guess), 1.1
        while running.any():
            stable = np.zeros_like(running)
            stable[running] = self._stable(weights[running] / trial[running, None])
            low, high = np.where(running & ~stable, trial, low), np.where(stable, trial, high)
            may_lead = (measures(high) > _CLOSE * measures(low).max(axis=1, keepdims=True)).any(axis=0)
            running = may_lead & (high > _CLOSE * low) & (high > _FAR) & (low < 1 / _FAR)
            between = np.sqrt(low * np.minimum(high, 1 / _FAR**2))
            trial = np.where(np.isinf(high), low * stride, np.where(low > 0, between, high / stride))
            stride = min(stride**2, 10.0)
        return set(measures(low).argmax(axis=1).tolist())
