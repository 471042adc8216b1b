"""The shapes in which a restrained member is free to move, on a unit length and depth.

Each shape function has two coordinates: one moves the member sideways, and the other twists it about whatever height
is held there. All is cached, and so shared by the members and combinations that have the same proportions.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from steelcli.mechanics.stability.elements import Array, Mesh, gauss, shapes

AT_NODE = 4  # coordinates: two for the value, two for the slope. An element has two nodes, then its bubbles
TWIST = inf  # as a held height: the twist itself


class Hold(NamedTuple):
    """A rigid restraint of the sideways movement at one height, or of its slope."""

    at: float | None  # None: all along
    height: float
    slope: bool = False


class Movement(NamedTuple):
    """What each coordinate gives at some points: v sideways and the twist φ, with two derivatives of each."""

    v: Array
    dv: Array
    ddv: Array
    phi: Array
    dphi: Array
    ddphi: Array


class Freedom(NamedTuple):
    """A mesh's coordinates. Its arrays are elements × coordinates."""

    mesh: Mesh
    function: NDArray[np.intp]  # the shape function of each coordinate
    v: Array
    phi: Array
    free: NDArray[np.bool_]
    numbers: NDArray[np.intp]  # of the free ones, in the whole member
    size: int

    def movement(self, element: NDArray[np.intp], xs: Array) -> Movement:
        """`xs` has a row of points for each entry of `element`."""
        nodes = np.array(self.mesh.nodes)
        start, length = nodes[element, None], np.diff(nodes)[element, None]
        found = shapes(max(self.mesh.degrees), (xs - start) / length, length)[..., self.function]
        return Movement(*found * self.v[element, None], *found * self.phi[element, None])

    def element_at(self, xs: Array) -> NDArray[np.intp]:
        return np.searchsorted(self.mesh.nodes[1:-1], xs)


@dataclass(frozen=True, eq=False)
class Basis:
    """The coordinates in cells that no node and no break of a diagram crosses. Arrays are cells × points."""

    freedom: Freedom
    first_cells: NDArray[np.intp]  # of each element
    bounds: Array  # the two ends of each cell
    xs: Array  # Gauss points
    weights: Array
    powers: Array  # cells × 4 × points: of the distance from the cell's start
    inside: Movement  # at the Gauss points
    edges: Movement  # at the bounds


def _coordinates(heights: set[float]) -> list[tuple[float, float]]:
    """v and φ of a shape function's two coordinates, where these heights are held."""
    sways, twists = heights <= {TWIST}, len(heights) < 2 and TWIST not in heights
    return [(float(sways), 0.0), (-max(heights, default=0.0), 1.0) if twists else (0.0, 0.0)]


@lru_cache(maxsize=64)
def freedom(mesh: Mesh, holds: tuple[Hold, ...]) -> Freedom:
    everywhere = {hold.height for hold in holds if hold.at is None}
    held = [(set(everywhere), set(everywhere)) for _ in mesh.nodes]
    nodes = np.array(mesh.nodes)
    for hold in holds:
        if hold.at is not None:
            held[int(np.abs(nodes - hold.at).argmin())][hold.slope].add(hold.height)
    at_nodes = np.array([_coordinates(value) + _coordinates(slope) for value, slope in held])
    bubble = np.array([pair for pair in _coordinates(everywhere) if any(pair)]).reshape(-1, 2)
    orders = np.arange(4, max(mesh.degrees) + 1).repeat(len(bubble))
    bubbles = np.resize(bubble, (len(orders), 2)) * (orders <= np.array(mesh.degrees)[:, None])[..., None]
    v, phi = np.concatenate((at_nodes[:-1], at_nodes[1:], bubbles), axis=1).transpose(2, 0, 1)
    free = (v != 0) | (phi != 0)

    # Before the held ones are left out, the nodes' coordinates are numbered first, and the bubbles after them.
    element = np.arange(len(mesh.degrees))[:, None]
    of_nodes = AT_NODE * element + np.arange(2 * AT_NODE)
    of_bubbles = AT_NODE * len(nodes) + len(orders) * element + np.arange(len(orders))
    labels = np.concatenate((of_nodes, of_bubbles), axis=1)
    kept = np.array(sorted(set(labels[free].tolist())))
    function = np.concatenate((np.arange(4).repeat(2), orders))
    return Freedom(mesh, function, v, phi, free, np.searchsorted(kept, labels), len(kept))


@lru_cache(maxsize=32)
def basis(mesh: Mesh, holds: tuple[Hold, ...], breaks: tuple[float, ...]) -> Basis:
    """`breaks` include the nodes."""
    free, (points, weights) = freedom(mesh, holds), gauss(max(mesh.degrees) + 1)
    bounds = np.array([breaks[:-1], breaks[1:]]).T
    lengths, element = np.diff(bounds), free.element_at(bounds.mean(axis=1))
    xs = bounds[:, :1] + lengths * points
    return Basis(
        free,
        np.searchsorted(element, np.arange(len(mesh.degrees))),
        bounds,
        xs,
        lengths * weights,
        (lengths * points)[:, None] ** np.arange(4)[:, None],
        free.movement(element, xs),
        free.movement(element, bounds),
    )
