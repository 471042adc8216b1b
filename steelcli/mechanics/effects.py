"""From what acts on a member to its internal forces, one Forces for each sign that is left open."""

from collections.abc import Mapping
from itertools import pairwise
from math import cos, sin
from typing import NamedTuple

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import Plane, solve, superpose
from steelcli.mechanics.stations import with_hidden_peaks
from steelcli.mechanics.torsion import placed, torques
from steelcli.model.loading import Actions, Bending, Combination, LineLoad, LoadCase
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, MINOR, Pair
from steelcli.model.steel import DENSITY, GRAVITY
from steelcli.model.variation import Variation

Planes = tuple[Plane | None, Plane | None]


class Effects(NamedTuple):
    """What one set of actions does. An angle's bending about its legs is kept apart until its signs are chosen."""

    axial: float | Diagram
    planes: Planes
    about_legs: Planes = (None, None)
    parts: tuple[tuple[float, LoadCase, Plane | None], ...] = ()
    twisting: torques.Twisting | None = None


Cases = Mapping[str, tuple[LoadCase, Effects]]  # by the name that a combination gives each


def _areas(variation: Variation) -> list[LineLoad]:
    stretches = pairwise(variation.knots)
    return [LineLoad(a, b, variation.elastic(a).A, variation.elastic(b, before=True).A) for a, b in stretches]


def weight(member: Member) -> float:
    """Per unit length on average, with any lacing or battens."""
    area = member.section.A
    if member.variation:
        areas = _areas(member.variation)
        area = sum((end - start) * (first + last) / 2 for start, end, first, last in areas) / member.length
    if column := member.built_up:
        faces, a, h0 = column.chords, column.panel, column.spacing
        if column.diagonal:
            area += faces * column.diagonal.A * column.diagonal_length / column.diagonal_run
        area += sum(faces * bar.A * h0 / a for bar in (column.post, column.batten) if bar)
    return area * DENSITY * GRAVITY


def own_weight(member: Member) -> tuple[LineLoad, ...]:
    if not member.variation:
        return (LineLoad(0.0, member.length, weight(member), weight(member)),)
    k = DENSITY * GRAVITY
    return tuple(LineLoad(start, end, k * first, k * last) for start, end, first, last in _areas(member.variation))


def _end_moments(ends: Pair, member: Member, axis: int) -> Plane:
    """Those of an axial force's eccentricity. Inner supports react to them."""
    if len(member.bays) > 2:
        return solve(Bending("centre", ends), member, axis)
    return Plane(Diagram.straight(member.length, *ends))


def of_actions(actions: Actions, member: Member, slope: float = 0.0) -> Effects:
    L = member.length
    major = solve(actions.major, member, MAJOR) if actions.major else None
    minor = solve(actions.minor, member, MINOR) if actions.minor else None
    if slope and actions.major:
        major = superpose([(cos(slope), major)])
        minor = superpose([(1.0, minor), (sin(slope), solve(actions.major, member, MINOR))])
    axial = Diagram.through(actions.axial_stations) if actions.axial_stations else actions.axial
    planes = (major, minor)
    if any(member.eccentricity):
        ends = (axial.at(0.0), axial.at(L)) if isinstance(axial, Diagram) else (axial, axial)
        major, minor = (
            superpose([(1.0, planes[axis]), (1.0, _end_moments((ends[0] * arm[0], ends[1] * arm[1]), member, axis))])
            if arm
            else planes[axis]
            for axis, arm in enumerate(member.eccentricity)
        )
        planes = (major, minor)
    twisting = torques.of_actions(actions, member, slope)
    if actions.axes == "legs" and member.section.shape == "angle":
        return Effects(axial, (None, None), planes, twisting=twisting)
    return Effects(axial, planes, twisting=twisting)


def of_load_case(case: LoadCase, member: Member) -> Effects:
    slope = 0.0 if case.kind == "wind" or case.actions.tabled else member.slope
    actions = case.actions
    if actions.tabled:
        actions = actions._replace(major=with_hidden_peaks(actions.major), minor=with_hidden_peaks(actions.minor))
    effects = of_actions(actions, member, slope)
    if not case.self_weight:
        return effects
    if case.self_weight == "axial":
        own = Actions(case.name, axial=weight(member) * member.length)
    else:
        block = Bending("centre", lines=own_weight(member), offset=placed.weight_offset(member))
        own = Actions(case.name, major=block, axes=case.actions.axes)
    return summed([(1.0, effects), (1.0, of_actions(own, member._replace(eccentricity=(None, None)), slope))])


def summed(terms: list[tuple[float, Effects]]) -> Effects:
    def added(pairs: list[tuple[float, Planes]]) -> Planes:
        return superpose([(k, pair[MAJOR]) for k, pair in pairs]), superpose([(k, pair[MINOR]) for k, pair in pairs])

    axial: float | Diagram
    axial = steady = sum(k * effects.axial for k, effects in terms if isinstance(effects.axial, float))
    if varying := [(k, effects.axial) for k, effects in terms if isinstance(effects.axial, Diagram)]:
        axial = Diagram.sum([*varying, (1.0, Diagram.straight(varying[0][1].xs[-1], steady, steady))])
    return Effects(
        axial,
        added([(k, effects.planes) for k, effects in terms]),
        added([(k, effects.about_legs) for k, effects in terms]),
        twisting=torques.superpose([(k, effects.twisting) for k, effects in terms if effects.twisting]),
    )


def of_combination(combination: Combination, cases: Cases) -> Effects:
    terms = [(factor, *cases[name]) for name, factor in combination.factors]
    total = summed([(factor, effects) for factor, _, effects in terms])
    return total._replace(parts=tuple((factor, case, effects.planes[MAJOR]) for factor, case, effects in terms))


def _signed(plane: Plane | None, length: float) -> list[Plane | None]:
    """A moment of unknown sign is taken as uniform, sagging and then hogging."""
    if not plane or not plane.unsigned:
        return [plane]
    uniform = Diagram.straight(length, plane.unsigned, plane.unsigned)
    return [
        plane._replace(moment=Diagram.sum([(1.0, plane.moment), (sign, uniform)]), unsigned=sign * plane.unsigned)
        for sign in (1.0, -1.0)
    ]


def _reversed(plane: Plane) -> Plane | None:
    opposite = superpose([(-1.0, plane)])
    return opposite and opposite._replace(unsigned=-plane.unsigned)


def _about_principal_axes(effects: Effects, member: Member) -> list[Planes]:
    if not any(effects.about_legs):
        return [effects.planes]
    c, s = cos(member.section.rotation), sin(member.section.rotation)
    (major, minor), (about_u, about_v) = effects.about_legs, effects.planes
    return [
        (
            superpose([(1.0, about_u), (c, major), (-s * sign, minor)]),
            superpose([(1.0, about_v), (s, major), (c * sign, minor)]),
        )
        for sign in ((1.0, -1.0) if major and minor else (1.0,))
    ]


def _readings(plane: Plane | None, length: float, reversible: bool) -> list[Plane | None]:
    signed = _signed(plane, length)
    return signed + [_reversed(each) for each in signed if each] if reversible else signed


def settled(name: str, effects: Effects, member: Member) -> list[Forces]:
    """Every reading of the effects: a file does not say which way a channel's toes or an angle's legs point."""
    section, L = member.section, member.length
    return [
        Forces(name, L, effects.axial, (major, minor), effects.parts, effects.twisting)
        for planes in _about_principal_axes(effects, member)
        for major in _readings(planes[MAJOR], L, not section.upright)
        for minor in _readings(planes[MINOR], L, not section.symmetric[MINOR])
    ]
