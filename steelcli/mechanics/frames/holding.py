"""Which nodes really hold a frame's bars in its plane; and from that, its buckling stretches, columns and spans.

A node is firm if it would hold the bar with every joint pinned: by a support, or by triangles that are stiff enough.
A corner holds too, and so does a floor that is rigidly joined to a column whose top sways with it, since the sway
imperfection stands for their movement. Any other joint may hold or not, and only αcr can tell.
"""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import inf, pi
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.frames.banded import Flags
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.runs import Run, in_line, joining, parallel, runs
from steelcli.mechanics.frames.spans import RIGHT, STEEP, UP, Span, crossings
from steelcli.mechanics.frames.stiffness import Stiffness, elastic_matrices

LOWEST_STOREY = 2000.0
_PINNED = 1e-6  # of their bending stiffness: what bars keep when every joint counts as a pin

_FOLLOWS = 0.75  # of a pushed floor's movement: the least by which its column's top moves, if they sway together


class Stretch(NamedTuple):
    """Bars between two points that hold them. Their buckling length is αcr's, kept within the two bounds."""

    bars: tuple[int, ...]
    shortest: float
    longest: float
    sways: bool = False


class Column(NamedTuple):
    bars: tuple[int, ...]
    levels: tuple[int, ...]  # its foot, its floors and its top


class _Probe(NamedTuple):
    """Loads that push one node of a run aside, and the stiffness that they must meet."""

    run: int
    place: int
    relative: bool  # to the joints on either side, which take the opposite load
    loads: dict[int, float]  # by movement
    needed: float


def _uncrossed_ties(layout: Layout) -> Flags:
    """A tension-only bar holds both ways only where another crosses it."""
    ties = np.flatnonzero(layout.ties)
    ends = layout.places[layout.ends[ties]]
    sides = np.einsum("ijek,ik->ije", ends[None] - ends[:, None, :1], layout.across[ties])
    straddles = (sides.min(axis=2) < -1) & (sides.max(axis=2) > 1)
    alone = layout.ties.copy()
    alone[ties] = ~(straddles & straddles.T).any(axis=1)
    return np.asarray(alone)


class _Line:
    """A run, and what is known of each place on it."""

    def __init__(self, layout: Layout, run: Run, grounded: set[int]) -> None:
        self.layout, self.run = layout, run
        self.joining = joining(layout, run, grounded)
        self.steep = all(abs(layout.along[bar, UP]) >= STEEP for bar in run.bars)
        self.link = layout.is_pinned(run.bars[0], run.nodes[0]) and layout.is_pinned(run.bars[-1], run.nodes[-1])
        places = range(len(run.nodes))
        self.supported = {k for k in places if layout.supported[run.nodes[k], self.way(k)]}
        joined = self.supported | {k for k in places if self.joining[k]} | ({0, places[-1]} if self.link else set())
        first, last = min(joined, default=0), max(joined, default=0)
        bent = {k for k in range(first + 1, last) if not in_line(layout, run.nodes[k], run.bars_at(k))}
        tied = {k for k in range(first + 1, last) if layout.ties[layout.bars_at[run.nodes[k]]].any()}
        self.joined = sorted(joined or {0})
        self.candidates = sorted({*self.joined, *bent, *tied})
        self.firm = set(self.supported)
        self.firm_between: set[int] = set()
        self.swaying: set[int] = set()

    def way(self, place: int) -> int:
        """In which it would move as it buckles."""
        x, y = np.abs(self.layout.along[list(self.run.bars_at(place))]).sum(axis=0)
        return RIGHT if y > x + 1e-6 else UP

    def _needed(self, place: int, others: Iterable[int]) -> float:
        """Twice the least that makes a strut buckle between its braces, or else yield."""
        layout, run = self.layout, self.run
        lengths, bars = [abs(run.at[other] - run.at[place]) for other in others], run.bars_at(place)
        members = [layout.structure.members[layout.bars[bar].member].member for bar in bars]
        squash = max(member.section.A * member.grade.design[0].fy for member in members)
        force = min(squash, pi**2 * max(layout.EI[bar] for bar in bars) / max(lengths) ** 2)
        return float(2 * force * sum(1 / length for length in lengths))

    def probes(self, index: int) -> Iterator[_Probe]:
        nodes, places = self.run.nodes, self.candidates
        for rank, place in enumerate(places):
            beside = places[max(rank - 1, 0) : rank] + places[rank + 1 : rank + 2]
            if place in self.supported or not beside or (len(beside) == 1 and not self.steep):
                continue
            way, needed = self.way(place), self._needed(place, beside)
            yield _Probe(index, place, False, {3 * nodes[place] + way: 1.0}, needed)
            before, here, after = (self.layout.places[nodes[k], 1 - way] for k in (beside[0], place, beside[-1]))
            if (here - before) * (after - here) > 0:
                share = (here - before) / (after - before)
                shares = {beside[0]: share - 1, place: 1.0, beside[-1]: -share}
                yield _Probe(index, place, True, {3 * nodes[k] + way: load for k, load in shares.items()}, needed)

    def rigid_floors(self) -> list[int]:
        """Below a top that is not firm."""
        layout, nodes, places = self.layout, self.run.nodes, self.candidates
        if not self.steep or places[-1] in self.firm:
            return []
        return [k for k in places[1:-1] if any(not layout.is_pinned(bar, nodes[k]) for bar in self.joining[k])]

    def holds(self) -> list[int]:
        places = self.candidates
        sure = {places[0], places[-1], *self.firm, *self.swaying}
        holds = sure | self.firm_between
        while loose := {k for pair in pairwise(places) if not holds.issuperset(pair) for k in pair} & (holds - sure):
            holds -= loose
        return sorted(holds)

    def tips(self) -> Iterator[tuple[int, int]]:
        """Its root's place and its end's, for each part that nothing holds beyond the root."""
        for root, end in ((self.candidates[0], 0), (self.candidates[-1], len(self.run.bars))):
            if root != end:
                yield root, end

    def stretches(self) -> Iterator[Stretch]:
        bars, at = self.run.bars, self.run.at
        for root, end in self.tips():
            yield Stretch(bars[min(root, end) : max(root, end)], 2 * abs(at[end] - at[root]), inf, sways=True)
        for first, last in pairwise(self.holds()):
            joints = [first, *(k for k in self.joined if first < k < last), last]
            shortest = max(at[after] - at[before] for before, after in pairwise(joints))
            sways = self.steep and not self.link and not {first, last} <= self.firm
            yield Stretch(bars[first:last], shortest, at[last] - at[first], sways)

    def spans(self, borne: set[int]) -> Iterator[Span]:
        """`borne` are the nodes that columns carry."""
        bars, nodes, at = self.run
        for root, end in self.tips():
            yield Span(bars[min(root, end) : max(root, end)], (nodes[root],), abs(at[end] - at[root]))
        inner = self.holds() if self.steep else [k for k in self.joined if nodes[k] in borne]
        for first, last in pairwise(sorted({self.joined[0], self.joined[-1], *self.supported, *inner})):
            yield Span(bars[first:last], (nodes[first], nodes[last]), at[last] - at[first])

    def columns(self) -> Iterator[Column]:
        """Its steep parts, each from its foot."""
        layout, (bars, nodes, _) = self.layout, self.run
        steep = [abs(layout.along[bar, UP]) >= STEEP and not layout.ties[bar] for bar in bars]
        bounds = [0, *(k for k in range(1, len(bars)) if steep[k] != steep[k - 1]), len(bars)]
        for first, last in pairwise(bounds):
            if steep[first]:
                levels = [nodes[k] for k in (first, *(k for k in self.joined if first < k < last), last)]
                yield Column(bars[first:last], tuple(sorted(levels, key=lambda node: layout.places[node, UP])))


def _find_firm_nodes(layout: Layout, lines: list[_Line]) -> None:
    probes = [probe for index, line in enumerate(lines) for probe in line.probes(index)]
    if not probes:
        return
    loads = np.zeros((len(probes), layout.springs.size))
    for row, probe in enumerate(probes):
        loads[row, list(probe.loads)] = list(probe.loads.values())
    pinned = Stiffness(layout, elastic_matrices(layout, _uncrossed_ties(layout)[None], _PINNED), floor=1e-12)
    flexibilities = (loads * pinned.movements(loads)).sum(axis=1)
    for probe, flexibility in zip(probes, flexibilities.tolist(), strict=True):
        if flexibility * probe.needed <= 1:
            line = lines[probe.run]
            (line.firm_between if probe.relative else line.firm).add(probe.place)


def _find_swaying_floors(layout: Layout, lines: list[_Line]) -> None:
    """A floor that leaves the top behind only bows its columns, as a mezzanine does between two props."""
    floors = [(line, place) for line in lines for place in line.rigid_floors()]
    if not floors:
        return
    loads = np.zeros((len(floors), layout.springs.size))
    loads[range(len(floors)), [3 * line.run.nodes[place] + RIGHT for line, place in floors]] = 1.0
    movements = Stiffness(layout, elastic_matrices(layout), floor=1e-12).movements(loads)
    for (line, place), moved in zip(floors, movements, strict=True):
        here, top = (moved[3 * line.run.nodes[k] + RIGHT] for k in (place, line.candidates[-1]))
        if top >= _FOLLOWS * here:
            line.swaying.add(place)


def _kink(layout: Layout, first: int, second: int) -> set[int]:
    """The node between two bars, unless they are in line."""
    return set() if parallel(layout, first, second) else {*layout.bars[first].nodes} & {*layout.bars[second].nodes}


class Holding:
    def __init__(self, layout: Layout) -> None:
        grounded = {layout.number[name] for name in layout.structure.supports}
        lines = [_Line(layout, run, grounded) for run in runs(layout)]
        _find_firm_nodes(layout, lines)
        _find_swaying_floors(layout, lines)
        self.stretch_of = {bar: stretch for line in lines for stretch in line.stretches() for bar in stretch.bars}
        # Pinned at both ends, these buckle on their own.
        self.links: Flags = np.zeros(len(layout.bars), bool)
        for line in lines:
            self.links[list(line.run.bars)] = line.link and len(line.candidates) == 2

        # A column stands on a support or on another; or it is a storey high, and no mere post of a truss.
        self.columns: list[Column] = []
        borne = set(grounded)
        steep = [column for line in lines for column in line.columns()]
        for column in sorted(steep, key=lambda each: layout.places[each.levels[0], UP]):
            if borne.intersection(column.levels):
                borne.update(node for bar in column.bars for node in layout.bars[bar].nodes)
            elif self.links[column.bars[0]] or np.ptp(layout.places[list(column.levels), UP]) < LOWEST_STOREY:
                continue
            self.columns.append(column)

        # A deflection is measured between a bar's own holds, and across the whole span that it is part of.
        self.spans_of = {bar: [span] for line in lines for span in line.spans(borne) for bar in span.bars}
        for span in crossings(layout):
            ridges = {node for pair in pairwise(span.bars) for node in _kink(layout, *pair)}
            for bar in span.bars:
                own = self.spans_of[bar][0]
                hangs_on_ridge = len(own.nodes) == 1 and not ridges.isdisjoint(layout.ends[list(own.bars)].ravel())
                if hangs_on_ridge and len(span.nodes) == 2:
                    self.spans_of[bar] = [span]
                elif set(own.nodes) != set(span.nodes):
                    self.spans_of[bar].append(span)

    def stacks(self) -> Iterator[tuple[int, int]]:
        """The foot and the top of each line of several storeys, however it is cut and pinned."""
        feet: dict[int, int] = {}
        for column in self.columns:
            foot = feet.setdefault(column.levels[-1], feet.get(column.levels[0], column.levels[0]))
            if len(column.levels) > 2 or foot != column.levels[0]:
                yield foot, column.levels[-1]
