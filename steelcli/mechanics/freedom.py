"""The shapes in which a restrained member is free to buckle, on a unit length and for any section."""

from functools import lru_cache
from math import inf
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.elements import Array, Mesh, Quadrature, quadrature, stiffness

Holds = tuple[tuple[float | None, float | None], ...]  # position over L (None: all along), height over h (None: all)


class Freedom(NamedTuple):
    """Each column of `sway` and `twist` gives one shape its v/h and its φ."""

    sway: Array
    twist: Array
    stiffnesses: Array  # of lateral bending, torsion and warping: each one's diagonal, or the whole, flattened
    diagonal: bool

    def whitening(self, rigidities: Array) -> Array:
        """What makes each stiffness matrix the identity: a factor for each shape, or a matrix that mixes them."""
        K = (rigidities[:, :, None] * self.stiffnesses).sum(1)
        size = self.sway.shape[1]
        return 1 / np.sqrt(K) if self.diagonal else _whitening(K.reshape(-1, size, size))


class Integrands(NamedTuple):
    """The free shapes at a rule's points."""

    freedom: Freedom
    rule: Quadrature
    curvature: Array  # of v/h
    twist: Array
    twist_rate: Array
    twist_at_breaks: Array


def _whitening(K: Array) -> Array:
    return np.linalg.inv(np.linalg.cholesky(K)).swapaxes(-1, -2)


def _held_heights(mesh: Mesh, holds: Holds, ends: tuple[str, str]) -> list[set[float]]:
    """For each unknown, the heights that are held sideways; infinity stands for the twist itself."""
    held: list[set[float]] = [set() for _ in range(mesh.size)]
    for position, height in holds:
        if position is None:
            unknowns = held
        else:
            unknowns = [held[2 * min(range(len(mesh.nodes)), key=lambda node: abs(mesh.nodes[node] - position))]]
        for heights in unknowns:
            heights.update((0.0, inf) if height is None else (height,))
    for end, unknown in zip(ends, (0, 2 * len(mesh.nodes) - 2), strict=True):
        if end != "free":
            held[unknown].update((0.0, inf))
        if end in ("lateral-fixed", "fixed"):
            held[unknown + 1].add(0.0)
        if end in ("warping-fixed", "fixed"):
            held[unknown + 1].add(inf)
    return held


@lru_cache(maxsize=64)
def freedom(mesh: Mesh, holds: Holds, ends: tuple[str, str]) -> Freedom:
    held = _held_heights(mesh, holds, ends)
    swaying = [(unknown, 1.0, 0.0) for unknown, heights in enumerate(held) if heights <= {inf}]
    twisting = [
        (unknown, -max(heights, default=0.0), 1.0)
        for unknown, heights in enumerate(held)
        if len(heights) < 2 and inf not in heights
    ]
    sway, twist = np.zeros((2, mesh.size, len(swaying) + len(twisting)))
    for column, (unknown, v, phi) in enumerate(swaying + twisting):
        sway[unknown, column], twist[unknown, column] = v, phi
    slopes, curvatures = stiffness(mesh)
    diagonal = not any(v for _, v, _ in twisting)
    if diagonal:
        # With no flange held, the modes of the bare beam make all three stiffnesses diagonal, whatever the section.
        bent, twisted = sway[:, : len(swaying)], twist[:, len(swaying) :]
        bent[:] = bent @ _whitening(bent.T @ curvatures @ bent)
        twisted[:] = twisted @ _whitening(twisted.T @ slopes @ twisted)
        twisted[:] = twisted @ np.linalg.eigh(twisted.T @ curvatures @ twisted)[1]
    parts = np.array((sway.T @ curvatures @ sway, twist.T @ slopes @ twist, twist.T @ curvatures @ twist))
    return Freedom(sway, twist, parts.diagonal(0, 1, 2).copy() if diagonal else parts.reshape(3, -1), diagonal)


@lru_cache(maxsize=32)
def integrands(mesh: Mesh, holds: Holds, ends: tuple[str, str], breaks: tuple[float, ...]) -> Integrands:
    rule, free = quadrature(mesh, breaks), freedom(mesh, holds, ends)
    values, slopes, curvatures = rule.shapes
    twists = (values @ free.twist, slopes @ free.twist, rule.at_breaks @ free.twist)
    return Integrands(free, rule, curvatures @ free.sway, *twists)
