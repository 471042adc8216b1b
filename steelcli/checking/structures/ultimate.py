"""A structure at the ultimate state: its imperfection, its critical factors, the method, and the forces."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from math import inf

import numpy as np

from steelcli.checking import combining
from steelcli.checking.structures import yielding
from steelcli.checking.structures.loadings import Loading, Loadings, batches
from steelcli.mechanics.frames import buckling, hinged, plastic, response
from steelcli.mechanics.frames.banded import Array
from steelcli.mechanics.frames.holding import LOWEST_STOREY, Holding
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.response import Response
from steelcli.mechanics.frames.spans import RIGHT, UP
from steelcli.mechanics.frames.stiffness import OUTER, at_nodes, elastic_matrices, freest, straightened
from steelcli.model.phrase import Phrase
from steelcli.model.result import Refusal
from steelcli.model.structure import Structure
from steelcli.rules.code import Code
from steelcli.rules.frames import Outline

_WAYS = {"→": 1.0, "←": -1.0}
_TILT = 1e-3  # a lean that only tells which bars would go slack
_AS_WEAK = 1.0005  # of the lowest αp: a mirrored combination's, give or take round-off
_STIFF = 10.0  # the αcr from which second order adds little


class Ultimate:
    """Each array, and the response, has a row for each of `loadings`."""

    def __init__(self, structure: Structure, code: Code, annex: str) -> None:
        self.structure, self.code, self.rules = structure, code, code.structures
        self.annex = annex if annex in code.titles else "recommended"
        self.assumptions: dict[Phrase, None] = {}
        self.layout = Layout(structure)
        self.loads = Loadings(self.layout, bool(structure.sway or self.rules.margin))
        self.holding = Holding(self.layout)
        self.cases = [load.case for load in structure.loads]
        written = structure.ultimate
        combinations = written or combining.generated(code.loads.ultimate, self.cases, self.assumptions.setdefault)
        upright = self.loads.of(combinations, bool(written))
        self._upright = self.carried(self.loads.first_order(upright), upright)
        self.outline: Outline | None = None  # that which gives the largest imperfection
        self.loadings, self._origins = upright, np.arange(len(upright))
        self.first = self._upright
        self._pushed: Array | None = None  # what the lean adds, to first order
        if self.rules.lean and structure.imperfections and np.ptp(self.layout.places[:, UP]):
            self._lean(upright)
        self._tilted = self._tilts() if self.layout.ties.any() and self._pushed is None else []
        self.alpha_cr = self._critical_factors(np.zeros(len(self.layout.bars), bool))
        self.method = self._method()
        self.collapses: list[plastic.Collapse] = []
        self.unstable = self.alpha_cr < 1
        self.response = self._analysed()
        self._supple_rows, self._supple = np.zeros(0, int), self.first
        if self.method != "second-order":
            self._follow_supple_rows()

    def carried(self, found: Response, loadings: list[Loading]) -> Response:
        for row in np.flatnonzero(~found.stable)[:1]:
            raise Refusal(
                f"under {loadings[row].name}, with its tension-only bars slack, it is a mechanism: "
                f"{freest(self.layout, found.movements[row])}. Add the opposite diagonal, or let a bar be compressed",
                "members",
            )
        return found

    def _outline(self, row: int) -> Outline:
        layout, columns = self.layout, self.holding.columns
        heights = layout.places[:, UP]
        feet = {node for column in columns for node in column.levels[:1] if layout.supported[node, UP]}
        carried = self._upright.reactions[row, sorted(feet), UP]
        loaded = int((carried >= max(0.5 * carried.mean(), 0.0)).sum()) if feet else 1
        levels = [heights[list(column.levels)] for column in columns if column.levels[0] in feet]
        height = np.ptp(heights[[node for column in columns for node in column.levels]] if columns else heights)
        count = min((int((np.diff(own) >= LOWEST_STOREY).sum()) for own in levels), default=1)
        return Outline(float(height), max(loaded, 1), max(count, 1))

    def _lean(self, upright: list[Loading]) -> None:
        """Each loading becomes two, unless leaning does nothing under it."""
        layout, lean = self.layout, self.rules.lean
        assert lean
        loadings, origins, pushes, largest = [], [], [], 0.0
        for rows in batches(layout, len(upright)):
            some = self._upright.rows(rows)
            unit = response.leaning(some.softening(layout), np.ones(len(rows)))
            sizes = np.abs(at_nodes(layout, unit[..., :OUTER])[:, layout.free]).max(axis=1, initial=0.0)
            sizes += np.abs(unit[..., OUTER:] / layout.length[:, None]).max(axis=(1, 2))
            felt = sizes > 1e-6 * (1 + np.abs(some.reactions[..., :2]).max(axis=(1, 2)))
            for row, push, leans in zip(rows.tolist(), unit, felt.tolist(), strict=True):
                phi = lean(outline := self._outline(row)) * leans
                if phi > largest:
                    largest, self.outline = phi, outline
                for arrow, sign in _WAYS.items() if phi else (("", 0.0),):
                    name = f"{upright[row].name}, φ {arrow}" if phi else upright[row].name
                    loadings.append(upright[row]._replace(name=name, lean=sign * phi))
                    origins.append(row)
                    pushes.append(sign * phi * push)
        self.loadings, self._origins, self._pushed = loadings, np.array(origins), (pushed := np.array(pushes))
        loads = self._upright.loads.rows(self._origins)
        found = [response.first_order(layout, loads.rows(rows), pushed[rows]) for rows in batches(layout, len(origins))]
        self.first = self.carried(response.joined(found), loadings)

    def _tilts(self) -> list[Response]:
        """Without an imperfection, a frame must still stand whichever way it starts to fall."""
        layout, found = self.layout, []
        for sign in _WAYS.values():
            tilted = []
            for rows in batches(layout, len(self.loadings)):
                some = self._upright.rows(rows)
                pushed = response.leaning(some.softening(layout), np.full(len(rows), sign * _TILT))
                tilted.append(response.first_order(layout, some.loads, pushed))
            found.append(self._upright._replace(slack=self.carried(response.joined(tilted), self.loadings).slack))
        return found

    def _critical_factors(self, straight: np.ndarray) -> Array:
        """A lean changes them only where it decides which bars are slack."""
        layout = self.layout

        def of(forces: Response) -> Array:
            parts = (forces.rows(rows) for rows in batches(layout, len(forces.stable)))
            sets = (
                (straightened(some.softening(layout), straight), elastic_matrices(layout, some.slack)) for some in parts
            )
            return np.concatenate([buckling.critical_factors(layout, *each) for each in sets])

        if not layout.ties.any():
            return of(self._upright)[self._origins]
        return np.asarray(np.min([of(each) for each in self._tilted or [self.first]], axis=0))

    @cached_property
    def alpha_frame(self) -> Array:
        """αcr without the bars that are pinned at both ends, each of which buckles on its own."""
        links = self.holding.links & ~self.layout.ties
        return self._critical_factors(links) if links.any() else self.alpha_cr

    @cached_property
    def alpha_hinged(self) -> Array:
        """`alpha_frame`, with the plastic hinges that have formed under the full loads."""
        layout, found = self.layout, self.alpha_frame.copy()
        for row, collapse in enumerate(self.collapses):
            if collapse.factor >= 1 and (formed := [hinge for hinge in collapse.hinges if hinge.factor <= 1]):
                forces = self.response.rows(np.array([row]))
                softenings = straightened(forces.softening(layout), self.holding.links)
                found[row] = min(found[row], hinged.critical_factor(layout, softenings, forces.slack, formed))
        return found

    @property
    def lengths_from_alpha_cr(self) -> bool:
        return not self.rules.lean or (not self.structure.imperfections and self.alpha_cr.min() < self.rules.least)

    @cached_property
    def stations(self) -> plastic.Stations:
        assert self.rules.plastic
        return yielding.stations(
            self.layout, self.loads.applied, self.code.design, self.annex, self.rules.plastic.remaining
        )

    def drifts(self, found: Response) -> Iterator[tuple[int, int, float, Array]]:
        """For each storey of each column: its lower and upper node, its height, and its drift in every row."""
        for column in self.holding.columns:
            for low, high in pairwise(column.levels):
                height = float(self.layout.places[high, UP] - self.layout.places[low, UP])
                yield low, high, height, np.abs(found.movements[:, high, RIGHT] - found.movements[:, low, RIGHT])

    def needed_factor(self, row: int) -> float:
        """The least factor on the loads at which a first-order analysis may find a mechanism."""
        margin, alpha_cr = self.rules.margin, float(self.alpha_cr[row])
        return margin.collapse_factor(alpha_cr) if margin and alpha_cr > 1 else 1.0

    @cached_property
    def elastic_with_margin(self) -> bool:
        """Whether no hinge forms before the factor that the code asks of a mechanism."""
        rows = np.flatnonzero(self.alpha_cr < inf).tolist() if self.rules.margin else []
        return all(self.stations.stay_elastic(self.first, row, self.needed_factor(row)) for row in rows)

    def _method(self) -> str:
        asked, rules = self.structure.analysis, self.rules
        if asked == "plastic" and not rules.plastic:
            return "first-order"
        if asked != "auto":
            return asked
        if self.alpha_cr.min() < rules.least:
            return "second-order" if rules.least > 1 else "first-order"
        if rules.margin:
            limits = np.array([rules.margin.rotation(each, True) for each in self.alpha_cr.tolist()])
            upright = all((drift <= height * limits).all() for *_, height, drift in self.drifts(self.first))
            return "first-order" if upright and self.elastic_with_margin else "second-order"
        return "first-order"

    def _second_order(self, rows: np.ndarray) -> Response:
        """A loading that finds no equilibrium keeps its first-order forces, and is marked `unstable`."""
        layout, found = self.layout, []
        for own in (rows[some] for some in batches(layout, len(rows))):
            first, leans = self.first.rows(own), np.array([self.loadings[row].lean for row in own])
            second = response.as_it_flattens(layout, first, response.second_order(layout, first, leans), leans)
            self.unstable[own] |= ~second.stable
            lost = np.flatnonzero(self.unstable[own])
            found.append(second.with_rows(lost, first.rows(lost)) if len(lost) else second)
        return response.joined(found)

    def _analysed(self) -> Response:
        layout, first, found = self.layout, self.first, []
        if self.method == "first-order":
            return first
        if self.method == "second-order":
            return self._second_order(np.arange(len(self.loadings)))
        self.collapses = [plastic.collapse(self.stations, first, row) for row in range(len(self.loadings))]
        for rows in batches(layout, len(self.loadings)):
            some = first.rows(rows)
            kinked = some.loads._replace(bending=some.loads.bending + [self.collapses[row].kinks for row in rows])
            pushed = None if self._pushed is None else self._pushed[rows]
            found.append(response.linear(layout, kinked, some.slack, None, pushed))
        return response.joined(found)

    def _follow_supple_rows(self) -> None:
        """A code may allow first order where second order is not slight. There must still be an equilibrium."""
        if self.rules.least <= self.alpha_cr.min() < _STIFF and len(rows := np.flatnonzero(self.alpha_frame < _STIFF)):
            self._supple_rows, self._supple = rows, self.first.with_rows(rows, self._second_order(rows))

    def left_out(self) -> tuple[set[int], Response] | None:
        """The rows whose second-order effects the code neither analyses nor keeps a margin for, and their forces."""
        if self.rules.margin or not len(self._supple_rows):
            return None
        return set(self._supple_rows.tolist()), self._supple

    @cached_property
    def weakest(self) -> int:
        """The row whose collapse is nearest to what is needed."""
        return min(range(len(self.collapses)), key=self._reserve)

    def _reserve(self, row: int) -> float:
        return self.collapses[row].factor / self.needed_factor(row)

    def hinges(self, row: int) -> tuple[plastic.Hinge, ...]:
        """Those that are counted on: all that give the αp that is reported, and elsewhere those that must form."""
        if not self.collapses:
            return ()
        reach = inf if self._reserve(row) <= _AS_WEAK * self._reserve(self.weakest) else self.needed_factor(row)
        return tuple(hinge for hinge in self.collapses[row].hinges if hinge.factor <= reach)
