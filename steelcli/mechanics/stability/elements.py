"""High-order beam elements: Hermite cubics, plus bubbles up to each element's degree.

A few such elements converge like a long series, so the matrices stay small.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_HERMITE = ((1, 0, -3, 2), (0, 1, -2, 1), (0, 0, 3, -2), (0, 0, -1, 1))


class Mesh(NamedTuple):
    nodes: tuple[float, ...]
    degrees: tuple[int, ...]

    def refined(self) -> "Mesh":
        return self._replace(degrees=tuple(degree + 3 for degree in self.degrees))


@cache
def gauss(count: int) -> tuple[Array, Array]:
    """Points and weights on [0, 1], by Golub and Welsch."""
    k = np.arange(1.0, count)
    points, vectors = np.linalg.eigh(np.diag(k / np.sqrt(4 * k * k - 1), -1))
    return (points + 1) / 2, vectors[0] ** 2


@cache
def _polynomials(degree: int) -> Array:
    """Coefficients of the shape functions and of their first two derivatives: 3 × powers × functions."""
    table = np.zeros((3, degree + 1, degree + 1))
    table[0, :4, :4] = np.transpose(_HERMITE)
    for order in range(2, degree - 1):
        # A bubble's curvature is a Legendre polynomial, so bubbles do not couple in bending.
        term = (-1.0) ** order
        for k in range(order + 1):
            table[0, k + 2, order + 2] = term / ((k + 1) * (k + 2))
            term *= -(order - k) * (order + k + 1) / (k + 1) ** 2
    for derivative in (1, 2):
        table[derivative, :-1] = table[derivative - 1, 1:] * np.arange(1, degree + 1)[:, None]
    return table


def shapes(degree: int, share: Array, length: Array) -> Array:
    """Value, slope and curvature of each shape function, at these shares of elements of these lengths.

    `share` is elements × points and `length` elements × 1; the answer is 3 × elements × points × functions.
    """
    found: Array = share[..., None] ** np.arange(degree + 1) @ _polynomials(degree)[:, None]
    found /= length[..., None] ** np.arange(3)[:, None, None, None]
    found[..., 1:4:2] *= length[..., None]  # so that these two have a unit slope at their node
    return found
