"""From a frame's response to the diagrams and the deflected line of its bars."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.frames import shapes
from steelcli.mechanics.frames.banded import Array, Indices
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.response import Response

_TOLERANCE = 5e-4  # of the largest moment: how far a cubic may stray from a bowed bar's
_PROBES = np.linspace(0.0, 1.0, 7)
_MOST_STEPS = 16


class Diagrams(NamedTuple):
    compression: float | Diagram
    moment: Diagram | None


class _Cells(NamedTuple):
    """The stretches on which a diagram is one cubic."""

    xs: tuple[float, ...]
    piece: list[int]
    s: Array  # where each starts, in its piece
    h: Array


def _cells(layout: Layout, pieces: Sequence[int], steps: int, origin: float) -> _Cells:
    xs, owners, starts, lengths = [], [], [], []
    for index in pieces:
        bar, start, end = layout.pieces[index]
        count = max(1, int(steps * (end - start) / layout.length[bar] + 0.999))
        h = (end - start) / count
        for step in range(count):
            xs.append(start - origin + step * h)
            owners.append(index)
            starts.append(step * h)
            lengths.append(h)
    return _Cells((*xs, layout.pieces[pieces[-1]].end - origin), owners, np.array(starts), np.array(lengths))


def _moments_at(layout: Layout, response: Response, rows: Indices, pieces: list[int], s: Array) -> tuple[Array, Array]:
    """M and V for these rows, at places `s` along each of these pieces."""
    bars = layout.bar_of[pieces]
    L = layout.length[bars, None]
    places, powers = (layout.offset[pieces, None] + s) / L, s[..., None] ** np.arange(4)
    own, ends = response.loads.moment[rows[:, None], pieces], response.moments[rows[:, None], bars]
    M = np.einsum("rpk,pgk->rpg", own, powers) + np.einsum("rpk,pgk->rpg", ends, shapes.moments(places))
    V = np.einsum("rpk,pgk->rpg", own[..., 1:] * (1, 2, 3), powers[..., :3])
    return M, V + np.einsum("rpk,pgk->rpg", ends, shapes.shears(places)) / L


def probed(layout: Layout, response: Response) -> tuple[Array, Array, Array]:
    """N, V and M for every row, at a few even steps along every piece."""
    s = layout.extent[:, None] * _PROBES
    M, V = _moments_at(layout, response, np.arange(len(response.stable)), list(range(len(layout.pieces))), s)
    added = np.einsum("rpk,pgk->rpg", response.loads.compression, s[..., None] ** np.arange(3))
    return response.compression[:, layout.bar_of, None] + added, V, M


def _straying() -> Array:
    """Of each moment shape from the cubic that has its values and slopes at the ends."""
    (M0, M1), (V0, V1), u = shapes.moments(_PROBES[[0, -1]]), shapes.shears(_PROBES[[0, -1]]), _PROBES[:, None]
    cubic = M0 + u * V0 + u**2 * (3 * (M1 - M0) - 2 * V0 - V1) + u**3 * (2 * (M0 - M1) + V0 + V1)
    return np.asarray(shapes.moments(_PROBES) - cubic)


class Reading:
    """A response, ready to give diagrams."""

    def __init__(self, layout: Layout, response: Response) -> None:
        self._layout, self._response = layout, response
        self._N, _, M = probed(layout, response)
        self._largest = np.abs(M).max(axis=2)
        self._straying = np.abs(response.moments @ _straying().T).max(axis=2)

    def diagrams(
        self, bars: Sequence[int], rows: Sequence[int], side: int, noise: tuple[float, float]
    ) -> list[Diagrams]:
        """Of bars that follow each other on a member, from the first one's start. `side` is the moments' sign.

        `noise` is the axial force and the moment that are no more than round-off.
        """
        layout = self._layout
        pieces = list(range(layout.first_piece[bars[0]], layout.first_piece[bars[-1] + 1]))
        largest = self._largest[:, pieces][rows].max(axis=1)
        straying = self._straying[:, bars][rows].max(axis=1) / np.maximum(largest, noise[1])
        # A cubic's error falls as the fourth power of its length.
        steps = np.clip(np.ceil((straying / _TOLERANCE) ** 0.25), 1, _MOST_STEPS) * (largest > noise[1])
        moments: list[Diagram | None] = [None] * len(rows)
        for count in set(steps.tolist()) - {0.0}:
            cells = _cells(layout, pieces, int(count), layout.bars[bars[0]].start)
            chosen = np.flatnonzero(steps == count)
            cubics = side * self._cubics(cells, np.asarray(rows)[chosen])
            cubics *= np.abs(cubics) * cells.h[:, None] ** np.arange(4) > 1e-10 * largest[chosen, None, None]
            for index, own in zip(chosen.tolist(), cubics.tolist(), strict=True):
                moments[index] = Diagram(cells.xs, list(map(tuple, own)))
        return list(map(Diagrams, self._compressions(pieces, rows, noise[0]), moments))

    def most_compression(self, bars: Sequence[int]) -> Array:
        """In any of these bars, for every row."""
        return np.asarray(self._N[:, np.isin(self._layout.bar_of, bars)].max(axis=(1, 2)))

    def _cubics(self, cells: _Cells, rows: Indices) -> Array:
        h = cells.h
        M, V = _moments_at(self._layout, self._response, rows, cells.piece, np.stack([cells.s, cells.s + h], axis=1))
        mean, V0, V1 = (M[..., 1] - M[..., 0]) / h, V[..., 0], V[..., 1]
        return np.stack([M[..., 0], V0, (3 * mean - 2 * V0 - V1) / h, (V0 + V1 - 2 * mean) / h**2], axis=-1)

    def _compressions(self, pieces: list[int], rows: Sequence[int], noise: float) -> list[float | Diagram]:
        """Straight along each piece."""
        layout = self._layout
        xs = _cells(layout, pieces, 1, layout.pieces[pieces[0]].start).xs
        ends = self._N[:, pieces][rows][..., [0, -1]]
        ends *= np.abs(ends) > noise
        if layout.ties[layout.bar_of[pieces[0]]]:
            ends = np.minimum(ends, 0.0)
        uniform = np.ptp(ends, axis=(1, 2)) <= noise
        return [
            own[0][0] + 0.0
            if same
            else Diagram(xs, [(a, (b - a) / (xs[k + 1] - xs[k]), 0.0, 0.0) for k, (a, b) in enumerate(own)])
            for own, same in zip(ends.tolist(), uniform.tolist(), strict=True)
        ]


def moved(layout: Layout, movements: Array, waves: Array, bar: int, places: Array) -> Array:
    """How far points of a bar move, right and up, for every row. `places` are shares of its length."""
    first, second = (movements[:, node, None, :2] for node in layout.bars[bar].nodes)
    bow = layout.length[bar] * waves[:, bar] @ shapes.bows(places).T
    return np.asarray(first + (second - first) * places[:, None] + bow[..., None] * layout.across[bar])
