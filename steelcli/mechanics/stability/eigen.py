"""The lowest α at which K + α·G stops being positive definite, from the matrices of the elements.

A small member is assembled and solved whole. A long one is a chain of elements, which is tested for one α at a time
at a cost that grows as its length does.
"""

import numpy as np
from numpy.typing import NDArray

from steelcli.mechanics.stability.basis import AT_NODE, Freedom
from steelcli.mechanics.stability.elements import Array

_SMALL = 130  # free coordinates
_RANGE = 1e7  # a chain's α is sought between this and its inverse
_HALVINGS = 23  # of that range's logarithm, which leaves 4 parts in a million
_ENDS = 2 * AT_NODE


def _assembled(freedom: Freedom, elements: Array) -> Array:
    if len(freedom.free) == 1:  # a lone element's free coordinates are in order
        own = np.flatnonzero(freedom.free)
        return elements[:, 0].take(own, 1).take(own, 2)
    whole = np.zeros((len(elements), freedom.size, freedom.size))
    for index, free in enumerate(freedom.free):
        own, numbers = np.flatnonzero(free), freedom.numbers[index, free]
        whole[:, numbers[:, None], numbers] += elements[:, index, own[:, None], own]
    return whole


def _whole(freedom: Freedom, K: Array, G: Array, stiffness_of: list[int]) -> Array:
    # With K = C·Cᵀ, the eigenvalues of C⁻¹·G·C⁻ᵀ are the values of −1/α.
    inverse = np.linalg.inv(np.linalg.cholesky(_assembled(freedom, K)))[stiffness_of]
    least = np.linalg.eigvalsh(inverse @ _assembled(freedom, G) @ inverse.swapaxes(1, 2))[:, 0]
    return np.where(least < -1 / _RANGE, -1 / np.minimum(least, -1 / _RANGE), np.inf)


def _condensed(A: Array, kept: int, stable: NDArray[np.bool_]) -> Array:
    """Eliminates all but the first `kept` coordinates of rows × columns × elements × problems.

    A problem that meets a pivot which is not positive is struck from `stable`.
    """
    for last in range(len(A) - 1, kept - 1, -1):
        positive = A[last, last] > 0
        stable &= positive.all(axis=0)
        column = A[:last, last]
        A = A[:last, :last] - column[:, None] * (column / np.where(positive, A[last, last], np.inf))
    return A


def _is_stable(A: Array) -> NDArray[np.bool_]:
    """Condenses the bubbles, then joins neighbours two by two and condenses the node between them."""
    stable = np.ones(A.shape[-1], dtype=bool)
    A = _condensed(A, _ENDS, stable)
    start, end, middle = np.arange(3 * AT_NODE).reshape(3, -1)
    first, second = np.concatenate((start, middle)), np.concatenate((middle, end))
    while (pairs := A.shape[2] // 2) > 0:
        joined = np.zeros((3 * AT_NODE, 3 * AT_NODE, pairs, A.shape[-1]))
        joined[first[:, None], first] = A[:, :, 0 : 2 * pairs : 2]
        joined[second[:, None], second] += A[:, :, 1 : 2 * pairs : 2]
        A = np.concatenate((_condensed(joined, _ENDS, stable), A[:, :, 2 * pairs :]), axis=2)
    _condensed(A, 0, stable)
    return stable


def _with_held(freedom: Freedom, K: Array) -> Array:
    """A held coordinate has no energy: a unit stiffness keeps it at zero."""
    found: Array = K + np.eye(K.shape[-1]) * ~freedom.free[:, None]
    return found


def _chain(freedom: Freedom, K: Array, G: Array) -> Array:
    """By bisection. The answer is the stable side of the last interval."""
    K, G = (np.ascontiguousarray(each.transpose(2, 3, 1, 0)) for each in (_with_held(freedom, K), G))
    low, high = np.full((2, G.shape[-1]), [[1 / _RANGE], [_RANGE]])
    for _ in range(_HALVINGS):
        middle = np.sqrt(low * high)
        stable = _is_stable(K + middle * G)
        low, high = np.where(stable, middle, low), np.where(stable, high, middle)
    return np.where(high < _RANGE, low, np.inf)


def stable_under(freedom: Freedom, K: Array, G: Array, weights: Array) -> NDArray[np.bool_]:
    """Whether the member is stable under each sum of some loads. G has each load's work, and `weights` a row a sum."""
    return _is_stable(_with_held(freedom, K).transpose(1, 2, 0)[..., None] + G.transpose(2, 3, 1, 0) @ weights.T)


def lowest(freedom: Freedom, K: Array, G: Array, stiffness_of: list[int]) -> list[float]:
    """α of each G, with the K that `stiffness_of` names for it; infinite where nothing buckles."""
    if not freedom.size:
        return [np.inf] * len(G)
    found = _whole(freedom, K, G, stiffness_of) if freedom.size <= _SMALL else _chain(freedom, K[stiffness_of], G)
    factors: list[float] = found.tolist()
    return factors


def solve(freedom: Freedom, K: Array, loads: Array) -> Array:
    """The coordinates under some loads. K is elements × rows × columns, and the others elements × rows × cases."""
    K, loads = _with_held(freedom, K), loads * freedom.free[..., None]
    ends, bubbles = slice(_ENDS), slice(_ENDS, None)
    by_ends, by_loads = (np.linalg.solve(K[:, bubbles, bubbles], each[:, bubbles]) for each in (K[..., ends], loads))
    K, loads = K[:, ends, ends] - K[:, ends, bubbles] @ by_ends, loads[:, ends] - K[:, ends, bubbles] @ by_loads

    # Sweep from the start, giving each node's movement in terms of the next; then back from the end.
    start, end = slice(AT_NODE), slice(AT_NODE, None)
    stiffness, load = np.zeros((AT_NODE, AT_NODE)), np.zeros_like(loads[0, start])
    swept = []
    for element, own in zip(K, loads, strict=True):
        flexibility = np.linalg.inv(stiffness + element[start, start])
        by_next, alone = flexibility @ element[start, end], flexibility @ (load + own[start])
        stiffness, load = element[end, end] - element[end, start] @ by_next, own[end] - element[end, start] @ alone
        swept.append((by_next, alone))
    nodes = [np.linalg.solve(stiffness, load)]
    for by_next, alone in reversed(swept):
        nodes.append(alone - by_next @ nodes[-1])
    at_ends = np.concatenate((nodes[:0:-1], nodes[-2::-1]), axis=1)
    return np.concatenate((at_ends, by_loads - by_ends @ at_ends), axis=1)


def mode(freedom: Freedom, K: Array, G: Array, factor: float) -> Array:
    """The buckled shape's coordinates, by inverse iteration just below its α."""
    shape: Array = np.cos(np.arange(K[..., :1].size) ** 2.0).reshape(*K.shape[:2], 1)  # has some of every mode
    for _ in range(4):
        shape = solve(freedom, K + (1 - 1e-5) * factor * G, G @ shape)
        shape /= np.abs(shape).max()
    return shape
