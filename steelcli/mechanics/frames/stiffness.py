"""A frame's stiffness, less what compression takes, for many sets of forces at once."""

from typing import NamedTuple

import numpy as np

from steelcli.mechanics.frames import shapes
from steelcli.mechanics.frames.banded import Array, Flags, inverted, summed, times
from steelcli.mechanics.frames.layout import Layout
from steelcli.model.result import Refusal

SLACK = 1e-9  # of its stiffness: what a slack bar keeps, so that the frame can move until another is taut
_LOOSE = 1e-13  # of a node's own stiffness: a movement that meets less is a mechanism
_GOLDEN = 0.618033988749895

# A bar's strains are its shortening, its two ends' rotations, its chord's rotation, then its waves.
SHORTENING, CHORD, OUTER = 0, 3, 4
STRAINS = OUTER + shapes.WAVES
BENT = np.array([1, 2, *range(OUTER, STRAINS)])


class Shape(NamedTuple):
    """Each array has a row for each set of loads."""

    movements: Array  # right, up and rotation, node after node
    strains: Array  # by bar


def irregular(*size: int) -> Array:
    """Numbers from 0 to 1 that share no symmetry with any frame, and are the same at every run."""
    return np.asarray(np.arange(1, np.prod(size) + 1) ** 2 * _GOLDEN % 1, float).reshape(size)


def softening(layout: Layout, at_start: Array, added: Array) -> Array:
    """By bar, ∫N·s·sᵀ over its slopes s. N is the compression at its start, and what its loads add piece by piece."""
    whole = layout.by_bar(layout.softening_of[:, 0])
    found: Array = at_start[..., None, None] * whole
    if added.any():
        found += layout.by_bar(np.einsum("spk,pkij->spij", added, layout.softening_of), 1)
    return straightened(found, layout.ties)


def straightened(softenings: Array, bars: Flags) -> Array:
    """With these bars kept from bowing."""
    if not bars.any():
        return softenings
    softenings = softenings.copy()
    softenings[:, bars, 1:] = softenings[:, bars, :, 1:] = 0.0
    return softenings


def elastic_matrices(layout: Layout, slack: Flags | None = None, bending: float = 1.0) -> Array:
    """By bar, over its strains. There is one row unless some bars are slack."""
    axial = layout.axial[None] if slack is None or not slack.any() else layout.axial * np.where(slack, SLACK, 1.0)
    matrices = np.zeros((*axial.shape, STRAINS, STRAINS))
    matrices[..., SHORTENING, SHORTENING] = axial
    matrices[..., BENT[:, None], BENT] = bending * layout.bending
    return matrices


def softened(elastic: Array, softenings: Array) -> Array:
    matrices = np.broadcast_to(elastic, (len(softenings), *elastic.shape[1:])).copy()
    matrices[..., CHORD:, CHORD:] -= softenings
    return matrices


def _own_stiffness(layout: Layout) -> Array:
    """Of each unknown. A node's two translations share one, since either alone can be nothing."""
    outer = elastic_matrices(layout)[0, :, :OUTER, :OUTER]
    diagonals = np.einsum("bki,bkl,bli->bi", layout.strains, outer, layout.strains)
    nodes = summed(diagonals[None], layout.movements, layout.springs.size).reshape(-1, 3) + layout.springs
    nodes[:, :2] = nodes[:, :2].sum(axis=1, keepdims=True)
    return nodes.ravel()[layout.free]


class Stiffness:
    """Factorised. Each bar's waves are condensed out, so that only the nodes' movements are unknown."""

    def __init__(self, layout: Layout, matrices: Array, floor: float = 0.0) -> None:
        """`floor` is a share of each unknown's own stiffness that is added to it, so that a mechanism can be solved."""
        self.layout, self.matrices = layout, matrices
        self._inner, unbuckled = inverted(matrices[..., OUTER:, OUTER:])
        self._following = -self._inner @ matrices[..., OUTER:, :OUTER] * unbuckled[..., None, None]
        outer = matrices[..., :OUTER, :OUTER] + matrices[..., :OUTER, OUTER:] @ self._following
        self.own = _own_stiffness(layout)
        self._factors = layout.band.factorised(
            layout.strains.swapaxes(1, 2) @ outer @ layout.strains,
            layout.springs.ravel()[layout.free] + floor * self.own,
            self.own**-0.5,
        )
        self.stable: Flags = self._factors.definite & unbuckled.all(axis=1)

    def movements(self, nodal: Array) -> Array:
        found = np.zeros(nodal.shape)
        found[:, self.layout.free] = self._factors.solve(nodal[:, self.layout.free])
        return found

    def solve(self, nodal: Array, on_strains: Array | None = None) -> Shape:
        """Under loads on the nodes, and loads that work on the bars' strains."""
        layout = self.layout
        if on_strains is not None:
            inner = on_strains[..., OUTER:]
            nodal = nodal + at_nodes(layout, on_strains[..., :OUTER] + times(self._following.swapaxes(2, 3), inner))
        movements = self.movements(nodal)
        outer = times(layout.strains, movements[:, layout.movements])
        waves = times(self._following, outer)
        if on_strains is not None:
            waves += times(self._inner, inner)
        return Shape(movements, np.concatenate([outer, waves], axis=-1))


def at_nodes(layout: Layout, forces: Array) -> Array:
    """The loads on the nodes that do the same work as these forces do on the bars' outer strains."""
    return summed(times(layout.strains.swapaxes(1, 2), forces), layout.movements, layout.springs.size)


def freest(layout: Layout, movements: Array) -> str:
    """The node that moves most, and which way."""
    nodes = np.abs(movements.reshape(-1, 3)) * (1.0, 1.0, 1e-3 * layout.length.min())
    node, way = divmod(int(np.argmax(nodes > 0.999 * nodes.max())), 3)
    return f"the node {layout.names[node]} is free to {('move left or right', 'move up or down', 'turn')[way]}"


def require_rigid(layout: Layout, nodal: Array) -> None:
    """Raises Refusal for a mechanism, which inverse iteration finds as the movement that strains nothing."""
    unresisted = np.abs(nodal).max(axis=0) * ~layout.supported.ravel()
    unresisted[layout.free] = 0.0
    if unresisted.any():
        raise Refusal(
            f"it is a mechanism: {freest(layout, unresisted)} under its moment, as every end there is pinned", "loads"
        )
    if not len(layout.free):
        return
    stiffness = Stiffness(layout, elastic_matrices(layout), _LOOSE)
    loads, moved = np.zeros((1, layout.springs.size)), (0.5 + irregular(len(layout.free))) / np.sqrt(stiffness.own)
    for _ in range(3):
        loads[0, layout.free] = stiffness.own * moved / np.sqrt(stiffness.own @ moved**2)
        shape = stiffness.solve(loads)
        moved = shape.movements[0, layout.free]
    energy = (shape.strains * times(stiffness.matrices, shape.strains)).sum()
    energy += layout.springs.ravel() @ shape.movements[0] ** 2
    if not stiffness.stable[0] or energy < _LOOSE * (stiffness.own @ moved**2):
        raise Refusal(
            f"it is a mechanism: {freest(layout, shape.movements[0])}. Add a support or a brace, or remove a pin",
            "supports",
        )
