"""The shapes in which a bar bends.

A bar's moment is that of its loads on a pinned span, plus its two end moments, plus a few polynomial waves. The waves
are what the axial force adds as the bar bows. Its slope is its chord's, plus Legendre polynomials: each one's integral
is a wave. So one element is exact to first order, whatever its loads and its section, and follows its own buckling.
"""

import numpy as np

from steelcli.mechanics.frames.banded import Array

WAVES = 6  # a fixed-ended strut's critical load is then within 0.02 %
_DEGREE = WAVES + 1


def _legendre() -> Array:
    """On 0 to 1, as rows of coefficients."""
    rows = np.zeros((WAVES + 1, _DEGREE + 1))
    rows[0, 0], rows[1, :2] = 1.0, (-1.0, 2.0)
    for k in range(1, WAVES):
        rows[k + 1] = ((2 * k + 1) * (2 * np.roll(rows[k], 1) - rows[k]) - k * rows[k - 1]) / (k + 1)
    return rows


def _gauss(count: int) -> tuple[Array, Array]:
    """Points and weights on 0 to 1, by Golub and Welsch."""
    k = np.arange(1, count)
    points, vectors = np.linalg.eigh(np.diag(k / np.sqrt(4 * k * k - 1), -1))
    return (points + 1) / 2, vectors[0] ** 2


_SLOPES = _legendre()
_BOWS = np.roll(_SLOPES[1:] / np.arange(1, _DEGREE + 2), 1, axis=1)
_ENDS = np.pad([[1.0, -1.0], [0.0, 1.0]], ((0, 0), (0, _DEGREE - 1)))
_MOMENTS = np.vstack([_ENDS, _BOWS * np.arange(3, 2 * WAVES + 2, 2)[:, None]])
POINTS, WEIGHTS = _gauss(_DEGREE + 1)


def _at(rows: Array, places: Array) -> Array:
    values: Array = places[..., None] ** np.arange(rows.shape[1]) @ rows.T
    return values


def slopes(places: Array) -> Array:
    """Of the chord, then of each wave, at these shares of the length."""
    return _at(_SLOPES, places)


def bows(places: Array) -> Array:
    """Each wave's deflection, over the length."""
    return _at(_BOWS, places)


def moments(places: Array) -> Array:
    """Of each end moment, then of each wave."""
    return _at(_MOMENTS, places)


def shears(places: Array) -> Array:
    """The slopes of `moments`, times the length."""
    return _at(_MOMENTS[:, 1:] * np.arange(1, _DEGREE + 1), places)
