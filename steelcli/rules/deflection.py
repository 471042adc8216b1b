"""Deflection under the service combinations, against typed limits or the code's own."""

from collections.abc import Sequence
from math import hypot, inf

from steelcli.mechanics.deflection import deflections, grid
from steelcli.mechanics.effects import Effects, of_combination, settled
from steelcli.mechanics.forces import Forces
from steelcli.model.loading import Combination, DeflectionLimits, LoadCase
from steelcli.model.member import Member
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR
from steelcli.model.steel import E
from steelcli.rules import built_up
from steelcli.rules.code import LoadRules
from steelcli.rules.combinations import VARIABLE
from steelcli.rules.design import Design

_STEPS = 120
_FORMULA = "E·I·δ'' = −M; δ = √(δy² + δz²)"


def _stiffness(member: Member, axis: int) -> tuple[float, float]:
    """The second moment and the shear stiffness."""
    section, column = member.section, member.built_up
    if column and not column.close and (axis == MAJOR or column.chords == 4):
        return built_up.effective_inertia(column, member.length), built_up.shear_stiffness(column)
    I = section.I[axis]
    if axis == MAJOR and section.process == "welded":
        # Shear lag: a flange counts up to an eighth of the span each side of a web (ENV 1993-1-5 2.1(3)).
        width = member.length * (1 + (member.supports[MAJOR] == "cantilever")) / 4
        I -= sum(max(0.0, flange.b - width) * flange.t * flange.z**2 for flange in section.flanges)
    return I, inf


def _largest(member: Member, forces: Forces) -> tuple[float, float, float]:
    """Where the resultant deflection is largest, and its two components."""
    xs = grid(0.0, member.length, _STEPS)
    components = []
    for axis, plane in enumerate(forces.planes):
        if not plane:
            components.append([0.0] * len(xs))
            continue
        I, Sv = _stiffness(member, axis)
        cantilever, moment = member.supports[axis] == "cantilever", plane.moment
        sags = deflections(moment, E * I, xs, cantilever)
        if Sv < inf:
            start = moment.at(0.0)
            rise = 0.0 if cantilever else (moment.at(member.length) - start) / member.length
            sags = [sag + (moment.at(x) - start - rise * x) / Sv for x, sag in zip(xs, sags, strict=True)]
        components.append(sags)
    return max(zip(xs, *components, strict=True), key=lambda point: hypot(point[1], point[2]))


def _limits(member: Member, given: DeflectionLimits, rules: LoadRules) -> tuple[float | None, float | None]:
    if not given.use:
        return given.total, given.variable
    span = member.length * (1 + (given.use != "column" and member.supports[MAJOR] == "cantilever"))
    total, variable = rules.limits[given.use]
    return span / total, variable and span / variable


def checks(
    design: Design, rules: LoadRules, service: Sequence[Combination], cases: dict[str, tuple[LoadCase, Effects]]
) -> list[Check]:
    member = design.member
    given = member.deflection or DeflectionLimits()
    total, variable = _limits(member, given, rules)
    clause = rules.deflection_clause if given.use else ""
    counted = {
        name for name, (case, _) in cases.items() if case.kind in VARIABLE and (not given.use or rules.limited(case))
    }
    found = []
    for combination in service:
        part = combination._replace(factors=tuple(term for term in combination.factors if term[0] in counted))
        for name, acting, limit in (("total", combination, total), ("variable", part, variable)):
            if name == "variable" and not (limit and acting.factors):
                continue
            rule = Rule(f"deflection.{name}", clause, "mm", _FORMULA)
            for forces in settled(combination.name, of_combination(acting, cases), member):
                x, major, minor = _largest(member, forces)
                values = {"delta_major": abs(major), "delta_minor": abs(minor), "L": member.length}
                values["I"] = _stiffness(member, MAJOR)[0]
                if limit:
                    check = compare(rule, hypot(major, minor), limit, values, x)
                else:
                    check = Check(rule, 0.0, hypot(major, minor), None, values, x, say("not limited"))
                found.append(check._replace(combination=combination.name))
    found.sort(key=lambda check: (check.rule.id, -(check.demand or 0.0)))
    if found and found[0].demand and not total:
        design.assume(
            say("The total deflection is {0:mm}, and is not limited: see the key deflection.", found[0].demand)
        )
    if member.deflection and any(effects.axial for _, effects in cases.values()):
        design.assume(
            say("The deflection is this member's own bending, to first order: the frame's sway is not in it.")
        )
    return [check for check in found if check.demand or member.deflection]
