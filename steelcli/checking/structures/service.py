"""A structure in service: its sway, and the deflection of its members."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from steelcli.checking import combining
from steelcli.checking.structures.loadings import Loading, batches
from steelcli.checking.structures.ultimate import Ultimate
from steelcli.equations import Length, equation, noted
from steelcli.mechanics.frames import diagrams, response
from steelcli.mechanics.frames.banded import Array
from steelcli.mechanics.frames.response import Response
from steelcli.mechanics.frames.spans import RIGHT, UP, Span
from steelcli.model.loading import DeflectionLimits, LoadCase
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Rule, compare
from steelcli.rules import deflection

_BRITTLE = 250.0  # the height over the sway, with brittle walls
_PLACES = np.linspace(0.0, 1.0, 61)
_SLIGHT = 1e-5  # of a span or a height: a movement that is not worth showing
_ANALYSED = say("from the analysis of the structure")
_NOT_LIMITED = say("not limited")


class State(NamedTuple):
    loadings: list[Loading]
    response: Response


@equation("")
def _share_of_height(H: Length, n: float) -> Length:
    """A limit of H/n."""
    delta_max: Length = H / n
    return delta_max


class Service:
    def __init__(self, ultimate: Ultimate) -> None:
        self._ultimate, self._layout = ultimate, ultimate.layout
        written, assume = ultimate.structure.service, ultimate.assumptions.setdefault
        self._combinations = written or combining.generated(ultimate.code.loads.service, ultimate.cases, assume)
        self._states: dict[frozenset[str], State | None] = {}
        self.whole = self._state(lambda case: True)

    def _state(self, counts: Callable[[LoadCase], bool]) -> State | None:
        """Under the loads that count. It is elastic, and to second order where the ultimate state is."""
        ultimate = self._ultimate
        counted = frozenset(case.name for case in ultimate.cases if counts(case))
        if counted not in self._states:
            acting = {
                factors: each._replace(factors=factors)
                for each in reversed(self._combinations)
                if (factors := tuple(term for term in each.factors if term[0] in counted))
            }
            loadings = ultimate.loads.of(reversed(acting.values()), bool(ultimate.structure.service))
            self._states[counted] = self._solved(loadings, len(counted) == len(ultimate.cases)) if loadings else None
        return self._states[counted]

    def _solved(self, loadings: list[Loading], whole: bool) -> State:
        """Some loads alone are only a difference between two states: no bar goes slack for want of the others."""
        ultimate, layout = self._ultimate, self._layout
        first = ultimate.loads.first_order(loadings)
        if whole:
            ultimate.carried(first, loadings)
        elif len(rows := np.flatnonzero(~first.stable)):
            first = first.with_rows(rows, response.linear(layout, first.loads.rows(rows), first.slack[rows] & False))
        if ultimate.method != "second-order":
            return State(loadings, first)
        parts = [first.rows(rows) for rows in batches(layout, len(loadings))]
        second = response.joined([response.second_order(layout, part, np.zeros(len(part.stable))) for part in parts])
        lost = np.flatnonzero(~second.stable)
        return State(loadings, second.with_rows(lost, first.rows(lost)))

    @cached_property
    def _yielding(self) -> Phrase | None:
        """Why elastic movements would be too small."""
        ultimate = self._ultimate
        for row, loading in enumerate(self.whole.loadings) if self.whole and ultimate.collapses else ():
            if self.whole and not ultimate.stations.stay_elastic(self.whole.response, row, 1.0):
                return say(
                    "a hinge forms in service, under {0}, and the movements are those of an elastic frame", loading.name
                )
        return None

    def _under(self, loading: Loading, check: Check) -> Check:
        return check._replace(combination=loading.name, doubt=None if check.unlimited else self._yielding)

    def _sway_limit(self, height: float) -> float | None:
        given, rules = self._ultimate.structure.sway, self._ultimate.rules
        if not given or given.length:
            return given and noted(given.length or 0.0, "delta_max", say("as given"), Length)
        if given.share:
            return _share_of_height(height, 1 / given.share)
        return _share_of_height(height, _BRITTLE if given.use == "brittle" else rules.portal_sway)

    def sway(self) -> Check | None:
        """Of the worst storey, or of the worst column from its foot to its top."""
        ultimate, layout, given = self._ultimate, self._layout, self._ultimate.structure.sway
        if not self.whole or not ultimate.holding.columns:
            return None
        moved, heights = self.whole.response.movements[..., RIGHT], layout.places[:, UP]
        tall = ultimate.holding.stacks()
        whole = ((a, b, float(heights[b] - heights[a]), np.abs(moved[:, b] - moved[:, a])) for a, b in tall)
        low, high, height, drifts = max(
            chain(ultimate.drifts(self.whole.response), whole),
            key=lambda each: each[3].max() / (1.0 if given and given.length else each[2]),
        )
        row = int(drifts.argmax())
        drift, limit = noted(float(drifts[row]), "delta", _ANALYSED, Length), self._sway_limit(height)
        if not limit and drift < _SLIGHT * height:
            return None
        clause = {"portal": ultimate.rules.sway_clause, "brittle": "NF EN 1993-1-1/NA 7.2.2"}.get(
            (given and given.use) or ""
        )
        rule, values = Rule("deflection.sway", clause or "", "mm"), {"h": height, "drift": drift}
        where = say("from {0} to {1}", layout.names[low], layout.names[high])
        check = (
            compare(rule, drift, limit, values, note=where)
            if limit
            else Check(rule, 0.0, drift, None, values, note=_NOT_LIMITED)
        )
        return self._under(self.whole.loadings[row], check)

    def _sags(self, found: Response, bar: int, span: Span) -> Array:
        """Across the bar's span, from the line between that span's ends, or from an overhang's root."""
        layout = self._layout
        moved = diagrams.moved(layout, found.movements, found.waves, bar, _PLACES)
        first, last = (found.movements[:, node, None, :2] for node in (span.nodes[0], span.nodes[-1]))
        origin, chord = layout.places[span.nodes[0]], np.diff(layout.places[[span.nodes[0], span.nodes[-1]]], axis=0)[0]
        if not chord.any():
            return np.asarray(np.abs((moved - first) @ layout.across[bar]))
        points = layout.places[layout.bars[bar].nodes[0]] + _PLACES[:, None] * layout.length[bar] * layout.along[bar]
        shares = (points - origin) @ chord / (chord @ chord)
        across = chord[::-1] * (1.0, -1.0) / np.hypot(*chord)
        return np.asarray(np.abs((moved - first - (last - first) * shares[:, None]) @ across))

    def deflections(self, member: int, stiffer: float = 1.0) -> Iterator[Check]:
        """`stiffer` is by how much a section on trial would lessen them."""
        layout, given = self._layout, self._ultimate.structure.members[member].member.deflection
        spans = [(bar, span) for bar in layout.bars_of[member] for span in self._ultimate.holding.spans_of[bar]]
        for criterion in deflection.criteria(given or DeflectionLimits(), self._ultimate.code.loads):
            if not (state := self._state(criterion.counts)):
                continue
            rule, found = Rule(f"deflection.{criterion.name}", criterion.clause, "mm"), []
            for bar, span in spans:
                sags = self._sags(state.response, bar, span)
                row, place = divmod(int(sags.argmax()), len(_PLACES))
                sag, x = (
                    float(sags[row, place]) / stiffer,
                    float(layout.bars[bar].start + _PLACES[place] * layout.length[bar]),
                )
                length = float(np.hypot(*np.ptp(layout.places[list(span.nodes)], axis=0))) or span.length
                values = {"delta_major": noted(sag, "delta_z", _ANALYSED, Length), "L": length}
                limit = criterion.allowed(length, len(span.nodes) == 1)
                check = (
                    compare(rule, values["delta_major"], limit, values, x)
                    if limit
                    else Check(rule, 0.0, sag, None, values, x, _NOT_LIMITED)
                )
                if limit or sag > _SLIGHT * length:
                    severity = check.utilisation or sag / length * len(span.nodes)
                    found.append((severity, self._under(state.loadings[row], check)))
            if found:
                yield max(found, key=lambda each: each[0])[1]
