"""Deflection under the service combinations, against typed limits or the code's own."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from math import hypot, inf
from typing import NamedTuple

from steelcli import mechanics
from steelcli.equations import Length, equation, noted
from steelcli.mechanics.deflection import deflected, grid
from steelcli.mechanics.effects import Cases, of_combination, settled
from steelcli.mechanics.placing import worth_screening
from steelcli.mechanics.plane import Plane
from steelcli.model.loading import Combination, DeflectionLimits, Limit, LoadCase
from steelcli.model.member import Member
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR, MINOR, Pair
from steelcli.model.steel import E
from steelcli.rules import built_up_model
from steelcli.rules.code import Limits, LoadRules
from steelcli.rules.combinations import VARIABLE
from steelcli.rules.design import Design

_STEPS = 120  # along a lone span
_FEWEST_STEPS = 60  # along each of several
_OTHER_USES = {"walked-roof": Limits(200, 300), "brittle-finishes": Limits(250, 350), "under-columns": Limits(400, 500)}
_FRENCH_ANNEX = "NF EN 1993-1-1/NA 7.2.1"
_INTEGRATED = say("by integrating the curvature, from the supports")


class _Bay(NamedTuple):
    length: float
    overhang: bool
    places: list[float]


class _Criterion(NamedTuple):
    name: str  # total or variable
    clause: str
    limit: Limit | None
    counts: Callable[[LoadCase], bool]
    doubles_overhangs: bool = False

    def allowed(self, span: float, overhang: bool) -> float | None:
        if not self.limit or not self.limit.relative:
            return self.limit and noted(self.limit.size, "delta_max", say("as given"), Length)
        return _share_of_span(span, 1 / self.limit.size, self.doubles_overhangs and overhang)


@equation("")
def _share_of_span(L: Length, n: float, cantilever: bool) -> Length:
    """A limit of L/n."""
    delta_max: Length = (2 * L if cantilever else L) / n
    return delta_max


@equation("")
def _resultant(delta_z: Length, delta_y: Length) -> Length:
    """Of the two planes."""
    delta: Length = hypot(delta_z, delta_y)
    return delta


def _bays(member: Member) -> list[_Bay]:
    steps = max(_FEWEST_STEPS, _STEPS // (len(member.bays) - 1))
    return [_Bay(b - a, member.overhangs_at((a + b) / 2), grid(a, b, steps)) for a, b in pairwise(member.bays)]


def _stiffness(member: Member, axis: int) -> tuple[float, float]:
    """The second moment and the shear stiffness."""
    section, column = member.section, member.built_up
    if column and not column.close and (axis == MAJOR or column.chords == 4):
        return built_up_model.effective_inertia(column, member.length), built_up_model.shear_stiffness(column)
    I = section.I[axis]
    if axis == MAJOR and section.process == "welded":
        # Shear lag: a flange counts up to an eighth of the span each side of a web (ENV 1993-1-5 2.1(3)).
        # An overhang that is shorter than the depth hardly bends, and does not narrow the spans' flanges.
        bays = [bay for bay in _bays(member) if not bay.overhang or bay.length > section.h] or _bays(member)
        width = min(bay.length * (1 + bay.overhang) for bay in bays) / 4
        I -= sum(max(0.0, flange.b - width) * flange.t * flange.z**2 for flange in section.flanges)
    return I, inf


def criteria(given: DeflectionLimits, rules: LoadRules) -> Iterator[_Criterion]:
    def variable(case: LoadCase) -> bool:
        return case.kind in VARIABLE

    def of_use(name: str, clause: str, divisor: float, counts: Callable[[LoadCase], bool]) -> _Criterion:
        return _Criterion(name, clause, Limit(1 / divisor, relative=True), counts, given.use != "column")

    if not given.use:
        yield _Criterion("total", "", given.total, lambda case: True)
        if given.variable:
            yield _Criterion("variable", "", given.variable, variable)
        return
    # The French annex's uses are never laxer than the code's own floor.
    own = rules.limits["floor" if given.use in _OTHER_USES else given.use]
    if other := _OTHER_USES.get(given.use):
        yield of_use("total", _FRENCH_ANNEX, other.total, lambda case: True)
        yield of_use("variable", _FRENCH_ANNEX, other.variable or other.total, variable)
    yield of_use("total", rules.deflection_clause, own.total, lambda case: True)
    if own.variable:
        yield of_use(
            "variable", rules.deflection_clause, own.variable, lambda case: variable(case) and rules.limited(case)
        )


class _Deflections:
    def __init__(self, member: Member, cases: Cases) -> None:
        self._member, self._cases, self.bays = member, cases, _bays(member)
        self._places = [x for bay in self.bays for x in bay.places]
        self._stiffness = [_stiffness(member, axis) for axis in (MAJOR, MINOR)]

    def _shape(self, plane: Plane | None, axis: int) -> list[float]:
        if not plane:
            return [0.0] * len(self._places)
        I, Sv = self._stiffness[axis]
        return [sag / (E * I) for sag in deflected(plane.moment, self._member, axis, self._places, E * I / Sv)]

    @cached_property
    def _of_cases(self) -> dict[str, list[list[float]]]:
        return {
            name: [self._shape(effects.planes[axis], axis) for axis in (MAJOR, MINOR)]
            for name, (_, effects) in self._cases.items()
        }

    def worth_checking(self, criterion: _Criterion, combinations: list[Combination]) -> list[Combination]:
        """Of many patterns, the one that comes nearest to the limit."""
        if not worth_screening(len(combinations), self._member, self._cases):
            return combinations
        limits = [criterion.allowed(bay.length, bay.overhang) or bay.length * (1 + bay.overhang) for bay in self.bays]
        allowed = [limit for limit, bay in zip(limits, self.bays, strict=True) for _ in bay.places]
        return [mechanics.screening.furthest(combinations, self._of_cases, allowed)]

    def checks(self, criterion: _Criterion, combination: Combination) -> Iterator[Check]:
        """For each reading of its signs, that of the bay which is nearest to its limit."""
        rule = Rule(f"deflection.{criterion.name}", criterion.clause, "mm")
        for forces in settled(combination.name, of_combination(combination, self._cases), self._member):
            major, minor = (self._shape(forces.planes[axis], axis) for axis in (MAJOR, MINOR))
            sizes, found, first = list(map(hypot, major, minor)), [], 0
            for bay in self.bays:
                worst = max(range(first, first + len(bay.places)), key=sizes.__getitem__)
                first += len(bay.places)
                found.append(
                    self._check(
                        rule,
                        criterion.allowed(bay.length, bay.overhang),
                        bay,
                        self._places[worst],
                        (major[worst], minor[worst]),
                    )
                )
            yield max(found, key=self.severity)._replace(combination=combination.name)

    def _check(self, rule: Rule, limit: float | None, bay: _Bay, x: float, moved: Pair) -> Check:
        major, minor = (
            noted(abs(each), name, _INTEGRATED, Length) if each else 0.0
            for name, each in zip(("delta_z", "delta_y"), moved, strict=True)
        )
        delta = _resultant(major, minor) if major and minor else major or minor
        values = {"delta_major": major, "delta_minor": minor, "L": bay.length, "I": self._stiffness[MAJOR][0]}
        return (
            compare(rule, delta, limit, values, x)
            if limit
            else Check(rule, 0.0, delta, None, values, x, say("not limited"))
        )

    def severity(self, check: Check) -> float:
        """With no limit, against its span."""
        return check.utilisation or (check.demand or 0.0) / check.values["L"] / (
            1 + self._member.overhangs_at(check.x or 0.0)
        )


def checks(design: Design, rules: LoadRules, service: Sequence[Combination], cases: Cases) -> list[Check]:
    member = design.member
    found: list[Check] = []
    shapes = _Deflections(member, cases)
    for criterion in criteria(member.deflection or DeflectionLimits(), rules):
        acting: dict[object, Combination] = {}
        for combination in service:
            factors = tuple(term for term in combination.factors if criterion.counts(cases[term[0]][0]))
            acting.setdefault(factors, combination._replace(factors=factors))
        for each in shapes.worth_checking(criterion, [each for each in acting.values() if each.factors]):
            found += shapes.checks(criterion, each)
    found.sort(key=lambda check: (check.rule.id, -shapes.severity(check)))
    if found and found[0].demand and found[0].resistance is None:
        design.assume(
            say("The total deflection is {0:mm}, and is not limited: see the key deflection.", found[0].demand)
        )
    if member.deflection and any(effects.axial for _, effects in cases.values()):
        design.assume(
            say("The deflection is this member's own bending, to first order: the frame's sway is not in it.")
        )
    return [check for check in found if check.demand or member.deflection]
