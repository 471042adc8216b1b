"""αcr, the lowest positive factor on the axial forces at which a frame buckles in its plane, and its mode."""

import numpy as np

from steelcli.mechanics.frames.banded import Array, Flags, times
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.stiffness import CHORD, STRAINS, Shape, Stiffness, irregular, softened

UNREACHABLE = 1e6  # beyond this, only round-off buckles
_PRECISION = 1e-4
_STRIDE, _MOST_STEPS = 6, 90


def _pushed(softenings: Array, strains: Array) -> Array:
    loads = np.zeros((*softenings.shape[:2], STRAINS))
    loads[..., CHORD:] = times(softenings, strains[..., CHORD:])
    return loads


def _seed(layout: Layout) -> Array:
    """Loads on the strains that have some of every mode in them."""
    return (irregular(1, len(layout.bars), STRAINS) - 0.4) * (np.arange(STRAINS) >= CHORD)


def _estimates(layout: Layout, elastic: Array, softenings: Array) -> Array:
    """1/αcr from below, by Lanczos' method. Its vectors are strains, each kept beside the loads that cause it."""
    stiffness, count = Stiffness(layout, elastic), len(softenings)
    unloaded = np.zeros((count, layout.springs.size))

    def work(loads: Array, strains: Array) -> Array:
        return np.asarray(np.einsum("sbi,sbi->s", loads, strains))

    loads = np.repeat(_seed(layout), count, axis=0)
    before = np.zeros(loads.shape)
    largest: np.ndarray = np.zeros(count)
    tridiagonal, going = np.zeros((count, _MOST_STEPS, _MOST_STEPS)), np.ones(count, bool)
    for step in range(_MOST_STEPS):
        strains = stiffness.solve(unloaded, loads).strains
        size = np.sqrt(np.maximum(work(loads, strains), 0.0))
        going &= size > 1e-7 * np.abs(tridiagonal[:, step - 1, step - 1])
        unit = (going / np.where(going, size, 1.0))[:, None, None]
        loads, strains, size = loads * unit, strains * unit, size * going * (step > 0)
        pushed = _pushed(softenings, strains)
        tridiagonal[:, step, step], tridiagonal[:, step, step - 1] = (diagonal := work(pushed, strains)), size
        loads, before = pushed - diagonal[:, None, None] * loads - size[:, None, None] * before, loads
        if step % _STRIDE == _STRIDE - 1:
            last, largest = largest, np.linalg.eigvalsh(tridiagonal[:, : step + 1, : step + 1])[:, -1]
            if (largest - last <= 0.1 * _PRECISION * np.abs(largest)).all():
                break
    return largest


def critical_factors(layout: Layout, softenings: Array, elastic: Array) -> Array:
    """Infinite where nothing buckles. Each is proven: the frame is stable just below it, or it is found by halving."""

    def stable(rows: np.ndarray, factors: Array) -> Flags:
        own = elastic[rows] if len(elastic) > 1 else elastic
        return Stiffness(layout, softened(own, factors[:, None, None, None] * softenings[rows])).stable

    high = 1 / np.maximum(_estimates(layout, elastic, softenings), 1 / UNREACHABLE)
    rows = np.flatnonzero(~stable(np.arange(len(high)), high * (1 - _PRECISION)))
    low = high[rows] * 1e-12
    while len(rows) and (high[rows] > low * (1 + _PRECISION)).any():
        middle = np.sqrt(low * high[rows])
        holds = stable(rows, middle)
        low, high[rows] = np.where(holds, middle, low), np.where(holds, high[rows], middle)
    return np.where(high < UNREACHABLE * (1 - _PRECISION), high, np.inf)


def mode(layout: Layout, softenings: Array, elastic: Array, factor: float) -> Shape:
    """Of one set of forces, by inverse iteration just below its critical factor."""
    stiffness = Stiffness(layout, softened(elastic, 0.999 * factor * softenings))
    loads, unloaded = _seed(layout), np.zeros((1, layout.springs.size))
    for _ in range(6):
        shape = stiffness.solve(unloaded, loads / np.abs(loads).max())
        loads = _pushed(softenings, shape.strains)
    return shape
