"""A structure as bars between its nodes, with the elastic stiffness of each.

Within a bar, loads and deflections are positive to the right of one who walks along it, and so is the side that a
positive moment stretches. Compression is positive, and rotations are clockwise.
"""

from collections.abc import Iterator
from itertools import pairwise
from math import cos, inf, sin
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.frames import shapes
from steelcli.mechanics.frames.banded import Array, Band, Indices, narrow_order
from steelcli.model.steel import E
from steelcli.model.structure import Concentrated, Framed, Spread, Structure


class Bar(NamedTuple):
    """A member between two of its nodes."""

    member: int
    nodes: tuple[int, int]
    start: float  # x on its member
    end: float
    pins: tuple[bool, bool]


class Piece(NamedTuple):
    """A stretch of a bar along which no load starts or stops, and the section has no corner."""

    bar: int
    start: float  # x on its member
    end: float


def inertia(framed: Framed) -> float:
    """In the plane. An angle that is bent about a leg is free to deflect sideways too."""
    section = framed.member.section
    if framed.axes != "legs":
        return section.I[framed.axis]
    own, other = section.I[framed.axis], section.I[1 - framed.axis]
    return 1 / (cos(section.rotation) ** 2 / own + sin(section.rotation) ** 2 / other)


def _bars(structure: Structure, number: dict[str, int]) -> Iterator[Bar]:
    for index, framed in enumerate(structure.members):
        last = len(framed.nodes) - 2
        for place, (first, second) in enumerate(pairwise(framed.nodes)):
            pins = framed.pins[0] and place == 0, framed.pins[1] and place == last
            yield Bar(index, (number[first], number[second]), framed.at[place], framed.at[place + 1], pins)


def _breaks(structure: Structure) -> list[set[float]]:
    found = [set(each.member.variation.knots if each.member.variation else ()) for each in structure.members]
    for load in structure.loads:
        for act in load.acts:
            if isinstance(act, Spread):
                found[act.member] |= {act.start, act.end}
            elif isinstance(act, Concentrated):
                found[act.member].add(act.at)
    return found


class Layout:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.names = list(structure.nodes)
        self.number = {name: index for index, name in enumerate(self.names)}
        self.places = np.array(list(structure.nodes.values()), float)
        self.bars = list(_bars(structure, self.number))
        self.ends: Indices = np.array([bar.nodes for bar in self.bars])
        self.length = np.array([bar.end - bar.start for bar in self.bars])
        chords = self.places[self.ends[:, 1]] - self.places[self.ends[:, 0]]
        self.along = chords / np.hypot(*chords.T)[:, None]
        self.across = self.along[:, ::-1] * (1.0, -1.0)
        self.pins = np.array([bar.pins for bar in self.bars])
        self.ties = np.array([structure.members[bar.member].tension_only for bar in self.bars])
        self.bars_at: list[list[int]] = [[] for _ in self.names]
        self.bars_of: list[list[int]] = [[] for _ in structure.members]
        for index, bar in enumerate(self.bars):
            self.bars_of[bar.member].append(index)
            for node in bar.nodes:
                self.bars_at[node].append(index)
        self._cut()
        self._integrate()
        self._number_unknowns()
        self.strains = self._strains()

    def beyond(self, bar: int, node: int) -> int:
        """The node at the bar's other end."""
        return sum(self.bars[bar].nodes) - node

    def is_pinned(self, bar: int, node: int) -> bool:
        return self.bars[bar].pins[self.bars[bar].nodes.index(node)]

    def by_bar(self, values: Array, axis: int = 0) -> Array:
        """The sums over each bar's pieces."""
        return values if len(self.pieces) == len(self.bars) else np.add.reduceat(values, self.first_piece[:-1], axis)

    def _cut(self) -> None:
        breaks = _breaks(self.structure)
        self.pieces = [
            Piece(index, start, end)
            for index, bar in enumerate(self.bars)
            for start, end in pairwise(
                [bar.start, *sorted(x for x in breaks[bar.member] if bar.start < x < bar.end), bar.end]
            )
        ]
        self.bar_of: Indices = np.array([piece.bar for piece in self.pieces])
        self.first_piece: Indices = np.searchsorted(self.bar_of, np.arange(len(self.bars) + 1))
        self.offset = np.array([piece.start - self.bars[piece.bar].start for piece in self.pieces])
        self.extent = np.array([piece.end - piece.start for piece in self.pieces])

    def _rigidities(self) -> tuple[Array, Array]:
        """E·A and E·I at each piece's Gauss points."""
        A, I = np.empty((2, len(self.pieces), len(shapes.POINTS)))
        for index, (bar, start, end) in enumerate(self.pieces):
            framed = self.structure.members[self.bars[bar].member]
            if variation := framed.member.variation:
                sections = [variation.elastic(x) for x in (start + (end - start) * shapes.POINTS).tolist()]
                A[index], I[index] = [each.A for each in sections], [each.I[framed.axis] for each in sections]
            else:
                A[index], I[index] = framed.member.section.A, inertia(framed)
        return E * A, E * I

    def _integrate(self) -> None:
        EA, EI = self._rigidities()
        s, dx = self.extent[:, None] * shapes.POINTS, self.extent[:, None] * shapes.WEIGHTS
        places = (self.offset[:, None] + s) / self.length[self.bar_of, None]
        moments, slopes, powers = shapes.moments(places), shapes.slopes(places), s[..., None] ** np.arange(4)
        curvatures = moments * (dx / EI)[..., None]
        # What each power of s, in a piece's moment or axial force, does to its bar.
        self.bending_of = curvatures.swapaxes(1, 2) @ powers
        self.shortening_of = np.einsum("pg,pgk->pk", dx / EA, powers[..., :3])
        self.softening_of = np.einsum("pgk,pgi,pgj->pkij", powers[..., :3] * dx[..., None], slopes, slopes)
        self.axial = 1 / self.by_bar(self.shortening_of[:, 0])
        # A pin takes its end moment out of the flexibility, before that is inverted.
        flexibility = self.by_bar(curvatures.swapaxes(1, 2) @ moments)
        self.EI = self.length / self.by_bar((dx / EI).sum(axis=1))
        kept = np.hstack([~self.pins, np.ones((len(self.bars), shapes.WAVES), bool)])
        both = kept[:, :, None] & kept[:, None, :]
        self.bending = np.linalg.inv(np.where(both, flexibility, flexibility * np.eye(kept.shape[1]))) * both

    def _number_unknowns(self) -> None:
        """A node at which every end is pinned has no rotation to find."""
        free = np.ones((len(self.names), 3), bool)
        free[:, 2] = np.bincount(self.ends[~self.pins], minlength=len(self.names)) > 0
        self.springs = np.zeros(free.shape)
        self.supported = np.zeros(free.shape, bool)
        for name, base in self.structure.supports.items():
            node = self.number[name]
            self.supported[node] = base.right, base.up, base.rotation > 0
            free[node] &= (not base.right, not base.up, base.rotation < inf)
            if 0 < base.rotation < inf:
                free[node, 2], self.springs[node, 2] = True, base.rotation
        order = narrow_order([[self.beyond(bar, node) for bar in bars] for node, bars in enumerate(self.bars_at)])
        movements = (3 * np.array(order)[:, None] + np.arange(3)).ravel()
        self.free: Indices = movements[free.ravel()[movements]]  # each unknown's place among the nodes' movements
        self.movements: Indices = (3 * self.ends[:, :, None] + np.arange(3)).reshape(-1, 6)  # each bar's
        unknown = np.full(free.size, len(self.free))
        unknown[self.free] = np.arange(len(self.free))
        self.band = Band(unknown[self.movements], len(self.free))

    def _strains(self) -> Array:
        """From the movements of a bar's ends: its shortening, its ends' rotations from the chord, and the chord's."""
        rows = np.zeros((len(self.bars), 4, 6))
        rows[:, 0, 0:2], rows[:, 0, 3:5] = self.along, -self.along
        rows[:, 3, 3:5] = self.across / self.length[:, None]
        rows[:, 3, 0:2] = -rows[:, 3, 3:5]
        rows[:, 1], rows[:, 2] = -rows[:, 3], rows[:, 3]
        rows[:, 1, 2], rows[:, 2, 5] = 1.0, -1.0
        return rows
