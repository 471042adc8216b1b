"""Many symmetric systems of one narrow band, solved at once as chains of square blocks."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

_SMALLEST_BLOCK = 18


def times(matrices: Array, vectors: Array) -> Array:
    """Each matrix by its own vector."""
    product: Array = np.einsum("...ij,...j->...i", matrices, vectors)
    return product


def summed(values: Array, places: Indices, size: int) -> Array:
    """For each row of `values`, its entries added into `size` places."""
    rows = len(values)
    flat = places.ravel() + size * np.arange(rows)[:, None]
    total: Any = np.bincount(flat.ravel(), values.ravel(), rows * size)
    return np.asarray(total.reshape(rows, size), float)


def inverted(matrices: Array) -> tuple[Array, Flags]:
    """The inverses, and which matrices are positive definite. The identity stands in for the others."""
    try:
        np.linalg.cholesky(matrices)
        definite = np.ones(matrices.shape[:-2], bool)
    except np.linalg.LinAlgError:
        definite = np.linalg.eigvalsh(matrices)[..., 0] > 0
        matrices = np.where(definite[..., None, None], matrices, np.eye(matrices.shape[-1]))
    return np.asarray(np.linalg.inv(matrices), float), definite


def _spreading_from(first: int, neighbours: Sequence[Sequence[int]]) -> list[int]:
    order, seen = [first], {first}
    for node in order:
        for other in neighbours[node]:
            if other not in seen:
                seen.add(other)
                order.append(other)
    return order


def narrow_order(neighbours: Sequence[Sequence[int]]) -> list[int]:
    """The nodes, in an order that keeps neighbours close: breadth first from a far corner of each connected part."""
    order: dict[int, None] = {}
    for node in range(len(neighbours)):
        if node not in order:
            order |= dict.fromkeys(_spreading_from(_spreading_from(node, neighbours)[-1], neighbours))
    return list(order)


class Band:
    """Where each element's matrix goes. `unknowns` has a row for each element; `count` stands for one that is held."""

    def __init__(self, unknowns: Indices, count: int) -> None:
        rows, columns = np.broadcast_arrays(unknowns[:, :, None], unknowns[:, None, :])
        free = (rows < count) & (columns < count)
        width = int(np.abs(rows - columns)[free].max(initial=0))
        self.count = count
        self.size = size = max(1, min(count, max(width, _SMALLEST_BLOCK)))
        self.blocks = max(1, -(-count // size))
        self.entries = 2 * self.blocks * size * size
        # A block row holds its diagonal block, then the one to its right.
        across = columns - rows // size * size
        self._places = np.where(free & (across >= 0), rows * 2 * size + across, self.entries)

    def factorised(self, elements: Array, diagonal: Array, scale: Array) -> "Factors":
        """Of the sum of `elements`, for each system, and a diagonal. `scale` brings each unknown's stiffness near 1."""
        size, blocks, padding = self.size, self.blocks, self.blocks * self.size - self.count
        rows = summed(elements, self._places, self.entries + 1)[:, :-1].reshape(-1, blocks, size, 2 * size)
        own = np.arange(size)
        rows[:, :, own, own] += np.concatenate([diagonal, np.ones(padding)]).reshape(blocks, size)
        scales = np.concatenate([scale, np.ones(padding + size)]).reshape(-1, size)
        rows *= scales[:-1, :, None] * np.hstack([scales[:-1], scales[1:]])[:, None, :]
        return Factors(rows, scales[:-1], self.count)


class Factors:
    def __init__(self, rows: Array, scales: Array, count: int) -> None:
        size = rows.shape[2]
        self._scales, self._count = scales, count
        self._inverses: list[Array] = []  # of each diagonal block, once those before it are eliminated
        self._couplings: list[Array] = []  # that inverse, times the block to its right
        self.definite: Flags = np.ones(len(rows), bool)
        carried: Array | float = 0.0
        for block in rows.swapaxes(0, 1):
            inverse, definite = inverted(block[..., :size] - carried)
            self.definite &= definite
            coupling = inverse @ block[..., size:] * self.definite[:, None, None]
            carried = block[..., size:].swapaxes(1, 2) @ coupling
            self._inverses.append(inverse)
            self._couplings.append(coupling)

    def solve(self, loads: Array) -> Array:
        """One row of loads for each system, or any number of rows where there is one system."""
        padded = np.zeros((len(loads), self._scales.size))
        padded[:, : self._count] = loads
        scaled = padded.reshape(len(loads), *self._scales.shape) * self._scales
        # Each block's loads are rows, so that one system takes them all in one product.
        x = scaled.swapaxes(0, 1).reshape(len(self._scales), len(self.definite), -1, self._scales.shape[1]).copy()
        for index, coupling in enumerate(self._couplings[:-1]):
            x[index + 1] -= x[index] @ coupling
        for index in reversed(range(len(x))):
            x[index] = x[index] @ self._inverses[index]
            if index + 1 < len(x):
                x[index] -= x[index + 1] @ self._couplings[index].swapaxes(1, 2)
        solved: Array = x.reshape(len(x), len(loads), -1).swapaxes(0, 1) * self._scales
        return solved.reshape(len(loads), -1)[:, : self._count]
