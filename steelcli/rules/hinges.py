"""What every code asks at a plastic hinge: a restraint there, and the next one near enough."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from math import inf

from steelcli.equations import Force, Length, Stiffness, Stress, equation, noted
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR, Pair
from steelcli.model.steel import E, epsilon
from steelcli.rules.critical import compressed_side
from steelcli.rules.design import Design

Spacing = Callable[[Diagram, float], Check]  # from the moments between a hinge and a restraint, and the hinge's x
_RESTRAINT = "EN 1993-1-1 6.3.5.2, Additif 80 5.23"
_NEAREST = say("from the hinge to the nearest restraint")
_ENDS_FREE = say("the stable length runs from a hinge to a restraint, and this stretch ends free: restrain it")


@equation("EN 1993-1-1 (6.68), Additif 80 5.21")
def _stable_length(psi: float, epsilon: float, iz: Length) -> Length:
    L_stable: Length = (60 - 40 * min(max(psi, -1.0), 0.625)) * epsilon * iz
    return L_stable


def stable_length(design: Design, psi: float) -> float:
    """For a ratio ψ to the hinge's moment."""
    return _stable_length(psi, epsilon(design.fy), design.section.radius(MINOR))


@equation(_RESTRAINT, about=say("what the restraint must carry"))
def restraint_force(k: float, b: Length, tf: Length, fy: Stress) -> Force:
    Qm: Force = k * b * tf * fy
    return Qm


@equation(_RESTRAINT, about=say("the stiffness that the restraints need, l apart"))
def restraint_stiffness(b: Length, tf: Length, l: Length) -> Stiffness:
    k_min: Stiffness = 40 * E * tf * b**3 / (12 * l**3)
    return k_min


@equation(_RESTRAINT)
def furthest_restraint(h: Length) -> Length:
    d_max: Length = h / 2
    return d_max


def _held_at(design: Design, levels: Callable[[float], tuple[str, ...]]) -> list[float]:
    member = design.member
    ends = [x for x, end in zip((0.0, member.length), member.lateral_ends, strict=True) if end != "free"]
    return sorted({*ends, *(at for at, holds in member.restraints if at is not None and holds in levels(at))})


def restraints(design: Design, forces: Forces, clause: str, share: float, spacing: Spacing) -> Iterator[Check]:
    """`share` is the part of the compressed flange's force that a restraint must carry."""
    member, section, moment = design.member, design.section, forces.moment(MAJOR)
    rule = Rule("hinge.restraint", clause, "mm")
    if not section.flanges or not section.doubly_symmetric:
        yield not_verified(rule, say("the rules for hinges cover doubly symmetric I-sections and boxes"))
        return
    flange = section.flanges[0]
    force, reach = restraint_force(share, flange.b, flange.t, design.fy), furthest_restraint(section.h)
    design.assume(say("The restraint at each hinge must carry {0:kN}.", force))
    if member.held_all_along or design.lateral.immune:
        return
    lateral = _held_at(design, lambda at: ("section", compressed_side(forces, at)))
    tips = {0.0, member.length} - set(lateral)
    for hinge in member.hinges:
        side = compressed_side(forces, hinge)
        along = (None, side) in member.restraints
        nearest = min(_held_at(design, lambda _: ("section",)), key=lambda at: abs(at - hinge), default=inf)
        distance = noted(0.0 if along else abs(nearest - hinge), "d", _NEAREST, Length)
        at = nearest if distance and distance <= reach else hinge
        before = max((x for x in lateral if x < at), default=0.0)
        after = min((x for x in lateral if x > at), default=member.length)
        stretches = [(a, b) for a, b in ((before, hinge), (hinge, after)) if b - a > distance * (at != hinge)]
        shortest = min(b - a for a, b in stretches) if stretches else member.length
        stiffness = restraint_stiffness(flange.b, flange.t, shortest)
        yield compare(rule, distance, reach, {"Qm": force, "k_min": stiffness}, hinge)
        if not along:
            design.assume(
                say("The restraints beside the hinge at {0:m} need a stiffness of {1:kN/mm}.", hinge, stiffness)
            )
            for a, b in stretches:
                if {a, b} & (tips - {hinge}):
                    yield not_verified(Rule("hinge.spacing", clause), _ENDS_FREE)
                else:
                    yield spacing(moment.part(a, b), hinge)


def peak_away_from_hinges(design: Design, forces: Forces) -> Pair:
    """Where, and how large, the moment is outside the stretches that `restraints` holds to a stable length."""
    member, moment = design.member, forces.moment(MAJOR)
    lateral = _held_at(design, lambda at: ("section", compressed_side(forces, at)))
    hinges = [x for x in member.hinges if (None, compressed_side(forces, x)) not in member.restraints]
    reach, peaks = furthest_restraint(design.section.h), [(0.0, 0.0)]
    for start, end in pairwise(sorted({0.0, *lateral, member.length})):
        x, M = moment.part(start, end).peak()
        beside = (hinge for hinge in hinges if start - reach <= hinge <= end + reach)
        if not any(abs(moment.larger_at(hinge)) >= 0.99 * abs(M) for hinge in beside):
            peaks.append((x, abs(M)))
    return max(peaks, key=lambda peak: peak[1])
