"""High-order beam elements on a member of unit length: Hermite cubics, plus bubbles up to each element's degree.

A few such elements converge like a long series, so the matrices stay small. All is cached by mesh, and so shared
by the members and combinations that have the same proportions.
"""

from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_HERMITE = ((1, 0, -3, 2), (0, 1, -2, 1), (0, 0, 3, -2), (0, 0, -1, 1))


class Mesh(NamedTuple):
    nodes: tuple[float, ...]
    degrees: tuple[int, ...]

    @property
    def size(self) -> int:
        """Unknowns of one field: a value and a slope at each node, then the bubbles."""
        return 2 * len(self.nodes) + sum(degree - 3 for degree in self.degrees)


class Quadrature(NamedTuple):
    """Gauss points in cells that no node and no break of a diagram crosses."""

    weights: Array  # cells × points
    powers: Array  # 4 × points: of the position within a cell, from 0 to 1
    cell_powers: Array  # cells × 4: of each cell's length
    shapes: Array  # value, slope and curvature: 3 × all points × unknowns
    at_breaks: Array  # values at the cells' bounds


@cache
def _gauss(count: int) -> tuple[Array, Array]:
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


def shapes_at(mesh: Mesh, xs: Array) -> Array:
    """Value, slope and curvature of every shape function at rising positions."""
    found = np.zeros((3, len(xs), mesh.size))
    bounds = [0, *np.searchsorted(xs, mesh.nodes[1:-1]).tolist(), len(xs)]
    bubble = 2 * len(mesh.nodes)
    for index, degree in enumerate(mesh.degrees):
        start, h = mesh.nodes[index], mesh.nodes[index + 1] - mesh.nodes[index]
        rows = slice(bounds[index], bounds[index + 1])
        local = np.vander((xs[rows] - start) / h, degree + 1, increasing=True) @ _polynomials(degree)
        local *= np.array([1, 1 / h, 1 / h**2])[:, None, None]
        local[:, :, 1:4:2] *= h
        found[:, rows, 2 * index : 2 * index + 4] = local[:, :, :4]
        found[:, rows, bubble : bubble + degree - 3] = local[:, :, 4:]
        bubble += degree - 3
    return found


def quadrature(mesh: Mesh, breaks: tuple[float, ...]) -> Quadrature:
    points, weights = _gauss(max(mesh.degrees) + 1)
    bounds = np.array(breaks)
    lengths = np.diff(bounds)[:, None]
    shapes = shapes_at(mesh, (bounds[:-1, None] + lengths * points).ravel())
    exponents = np.arange(4)
    return Quadrature(
        lengths * weights, points ** exponents[:, None], lengths**exponents, shapes, shapes_at(mesh, bounds)[0]
    )


@lru_cache(maxsize=64)
def stiffness(mesh: Mesh) -> tuple[Array, Array]:
    """The integrals of slope times slope, and of curvature times curvature."""
    rule = quadrature(mesh, mesh.nodes)
    weights = rule.weights.ravel()
    return (rule.shapes[1].T * weights) @ rule.shapes[1], (rule.shapes[2].T * weights) @ rule.shapes[2]
