"""What every code asks at a plastic hinge: a restraint there, and the next one near enough."""

from collections.abc import Callable, Iterator
from math import inf

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import E, epsilon
from steelcli.rules.critical import compressed_side
from steelcli.rules.design import Design

Spacing = Callable[[Diagram, float], Check]  # from the moments between a hinge and a restraint, and the hinge's x
_ENDS_FREE = say("the stable length runs from a hinge to a restraint, and this stretch ends free: restrain it")


def stable_length(design: Design, psi: float) -> float:
    """EN 1993-1-1 (6.68) and Additif 80 5.21, for a ratio ψ to the hinge's moment."""
    section = design.section
    return (60 - 40 * min(max(psi, -1.0), 0.625)) * epsilon(design.fy) * section.radius(MINOR)


def _held_at(design: Design, levels: Callable[[float], tuple[str, ...]]) -> list[float]:
    member = design.member
    ends = [x for x, end in zip((0.0, member.length), member.lateral_ends, strict=True) if end != "free"]
    return sorted({*ends, *(at for at, holds in member.restraints if at is not None and holds in levels(at))})


def restraints(design: Design, forces: Forces, clause: str, share: float, spacing: Spacing) -> Iterator[Check]:
    """`share` is the part of the compressed flange's force that a restraint must carry."""
    member, section, moment = design.member, design.section, forces.moment(MAJOR)
    rule = Rule("hinge.restraint", clause, "mm", f"distance ≤ h/2; Qm = {share:g}·Nf; kmin = 40·E·If/l³")
    if not section.flanges or not section.doubly_symmetric:
        yield not_verified(rule, say("the rules for hinges cover doubly symmetric I-sections and boxes"))
        return
    flange = section.flanges[0]
    force = share * flange.b * flange.t * design.fy
    design.assume(say("The restraint at each hinge must carry {0:kN}.", force))
    if member.held_all_along or design.lateral.immune:
        return
    lateral = _held_at(design, lambda at: ("section", compressed_side(forces, at)))
    tips = {0.0, member.length} - set(lateral)
    for hinge in member.hinges:
        side = compressed_side(forces, hinge)
        along = (None, side) in member.restraints
        nearest = min(_held_at(design, lambda _: ("section",)), key=lambda at: abs(at - hinge), default=inf)
        distance = 0.0 if along else abs(nearest - hinge)
        at = nearest if distance and distance <= section.h / 2 else hinge
        before = max((x for x in lateral if x < at), default=0.0)
        after = min((x for x in lateral if x > at), default=member.length)
        stretches = [(a, b) for a, b in ((before, hinge), (hinge, after)) if b - a > distance * (at != hinge)]
        shortest = min(b - a for a, b in stretches) if stretches else member.length
        stiffness = 40 * E * flange.t * flange.b**3 / 12 / shortest**3
        yield compare(rule, distance, section.h / 2, {"Qm": force, "k_min": stiffness}, hinge)
        if not along:
            design.assume(
                say("The restraints beside the hinge at {0:m} need a stiffness of {1:kN/mm}.", hinge, stiffness)
            )
            for a, b in stretches:
                if {a, b} & (tips - {hinge}):
                    yield not_verified(Rule("hinge.spacing", clause), _ENDS_FREE)
                else:
                    yield spacing(moment.part(a, b), hinge)
