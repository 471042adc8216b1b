"""Buckling lengths, and the stretches of a member between its restraints."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import cos, pi, sin, sqrt
from typing import NamedTuple

from steelcli.mechanics.columns import overhang_length
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.pattern import Pattern, mirrored, recognise
from steelcli.model.member import FrameNode, Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Refusal
from steelcli.model.section import MAJOR, MINOR, TORSIONAL, Section
from steelcli.model.steel import E

MODE_NAMES = (say("major"), say("minor"), say("torsional"))
_WHOLE_STOREY = say("The storey's columns are taken to sway at the same load factor: none leans on this one.")


class FrameRule(NamedTuple):
    """How a code finds a column's buckling length from the members that meet it."""

    clause: str
    beam_factors: dict[str, tuple[float, float]]  # on a beam's I/L, by its far end: braced, then sway
    factor: Callable[[float, float, bool], float]  # Lcr/L, from the beams' share of the stiffness at each end
    pinned: float = 0.0  # that share at a pin
    fixed: float = 1.0


class Lengths(NamedTuple):
    Lcr: list[float]  # by mode; 0 where buckling is prevented
    sway: list[bool]
    unplaced_braces: list[bool]  # by axis: its length is too short for the restraints that are described
    assumptions: list[Phrase]  # to be shown where there is compression


def fixity_factor(KA: float, KB: float, sway: bool) -> float:
    """Lk/L of CM66 and of Additif 80 5.33."""
    if sway:
        return sqrt((1.6 + 2.4 * (KA + KB) + 1.1 * KA * KB) / (KA + KB + 5.5 * KA * KB))
    return (3 - 1.6 * (KA + KB) + 0.84 * KA * KB) / (3 - (KA + KB) + 0.28 * KA * KB)


def distribution_factor(fixity_1: float, fixity_2: float, sway: bool) -> float:
    """Lcr/L of ENV 1993-1-1 Annex E, whose η is the columns' share of a node's stiffness."""
    total, product = 2 - fixity_1 - fixity_2, (1 - fixity_1) * (1 - fixity_2)
    if sway:
        # The denominator 1 − 0.8·Ση + 0.6·η1·η2, written so that it cannot round to zero near two pins.
        stiffness = 0.2 * (fixity_1 + fixity_2) + 0.6 * fixity_1 * fixity_2
        return sqrt((1 - 0.2 * total - 0.12 * product) / stiffness)
    return (1 + 0.145 * total - 0.265 * product) / (2 - 0.364 * total - 0.247 * product)


def _fixity(node: FrameNode, own: float, rule: FrameRule, sway: bool) -> float:
    if node.fixed:
        return rule.fixed
    if not node.beams:
        return rule.pinned
    beams = sum(rule.beam_factors[beam.far_end][sway] * beam.section.I[beam.axis] / beam.length for beam in node.beams)
    return beams / (beams + own + sum(column.section.I[column.axis] / column.length for column in node.columns))


def section_holds(member: Member) -> list[float]:
    return [at for at, holds in member.restraints if holds == "section" and at is not None]


def stretches(member: Member, holds: Sequence[float]) -> list[tuple[float, float, bool]]:
    """Start, end, and whether it ends free."""
    first, last = (
        end == "free" and x not in holds for end, x in zip(member.lateral_ends, (0, member.length), strict=True)
    )
    bounds = sorted({0.0, *holds, member.length})
    return [(a, b, (first and a == 0) or (last and b == member.length)) for a, b in pairwise(bounds)]


def longest_stretch(member: Member, holds: Sequence[float]) -> float:
    """One that ends free counts twice."""
    return max((end - start) * (1 + free) for start, end, free in stretches(member, holds))


def sideways_length(member: Member) -> float:
    """The minor and torsional buckling length that the ends and the restraints of the section give."""
    if (None, "section") in member.restraints:
        return 0.0
    if not (holds := section_holds(member)):
        return member.length * (1 + ("free" in member.lateral_ends or member.supports[MINOR] == "cantilever"))
    found = stretches(member, holds)
    tips = [end - start for start, end, free in found if free]
    span = max((end - start for start, end, free in found if not free), default=0.0)
    if len(tips) == 1 and span:
        return overhang_length(tips[0], span)
    return 2 * max(tips, default=0.0) + span


def _implies_braces(length: float | None, stretch: float) -> bool:
    """Fixed ends can halve a stretch, and no more."""
    return bool(length and length < stretch / 2 * (1 - 1e-3))


def buckling_lengths(member: Member, frames: FrameRule) -> Lengths:
    L, sideways = member.length, sideways_length(member)
    in_plane = 2 * L if member.supports[MAJOR] == "cantilever" or "free" in member.lateral_ends else L
    lengths = Lengths([in_plane, sideways, sideways], [False] * 3, [False] * 2, [])
    for mode, given in enumerate(member.buckling):
        if given and given.nodes:
            own, sway = member.section.I[mode] / L, bool(given.sway)
            bottom, top = (_fixity(node, own, frames, sway) for node in given.nodes)
            if mode == MAJOR and (hinged := {0.0, L} & set(member.hinges)):
                bottom, top = (min(K, frames.pinned) if x in hinged else K for K, x in ((bottom, 0.0), (top, L)))
                lengths.assumptions.append(say("A hinge at a column's end counts as a pin in its buckling length."))
                if sway and not bottom + top:
                    raise Refusal(
                        "with these hinges the column sways as a mechanism: give its buckling length", "hinges"
                    )
            lengths.Lcr[mode] = L * frames.factor(bottom, top, sway)
            lengths.assumptions.append(
                say(
                    "Buckling length, {0}: {1:m}, from the frame ({2}).",
                    MODE_NAMES[mode],
                    lengths.Lcr[mode],
                    frames.clause,
                )
            )
            if sway:
                lengths.assumptions.append(_WHOLE_STOREY)
        elif given and given.length is not None:
            lengths.Lcr[mode] = given.length
            if mode in (MAJOR, MINOR):
                between = stretches(member, section_holds(member) if mode == MINOR else ())
                lengths.unplaced_braces[mode] = _implies_braces(given.length, max(b - a for a, b, _ in between))
        lengths.sway[mode] = lengths.Lcr[mode] > L * (1 + 1e-9) or bool(given and given.sway)
    twists = not member.section.closed and not member.spaced
    bare_tip = "free" in member.lateral_ends and not member.restraints and not member.buckling[TORSIONAL]
    if twists and bare_tip and member.section.flanges and "fixed" not in member.lateral_ends:
        lengths.assumptions.append(say("Against torsional buckling, the cantilever's root is taken as unable to warp."))
    taken = [
        say("{0} {1:m}", MODE_NAMES[mode], lengths.Lcr[mode])
        for mode in range(2 + twists)
        if lengths.Lcr[mode] and not member.buckling[mode]
    ]
    if taken:
        lengths.assumptions.append(say("Buckling lengths not given, and taken as: {0:list}.", tuple(taken)))
    return lengths


def _about_a_leg(section: Section) -> float:
    """An angle's smaller second moment about an axis parallel to a leg."""
    c, s = cos(section.rotation) ** 2, sin(section.rotation) ** 2
    return min(c * section.I[MAJOR] + s * section.I[MINOR], s * section.I[MAJOR] + c * section.I[MINOR])


def allow_for_legs(member: Member, fy: float, lengths: Lengths) -> None:
    """Lengthen an angle's minor buckling length to the slenderness of its worst mode (EN 1993-1-1 BB.1.2).

    One that is held by one leg bends under its own force; and a brace holds it in the plane of one leg alone.
    """
    section = member.section
    if section.shape != "angle":
        return
    one_leg = member.held_by_one_leg and not any(member.eccentricity)
    if not one_leg and not any(member.eccentricity):
        lengths.assumptions.append(
            say("The compression acts at the angle's centroid; say holes in: leg if one leg holds it.")
        )
    unit_slenderness = pi * sqrt(E / fy) * section.radius(MINOR)
    unbraced = max(lengths.Lcr[MAJOR], lengths.Lcr[MINOR])
    about_leg = unbraced * sqrt(section.I[MINOR] / _about_a_leg(section))
    about_minor = 0.35 * unit_slenderness + 0.7 * lengths.Lcr[MINOR] if one_leg else 0.0
    if one_leg and unbraced:
        about_leg = max(about_leg, 0.5 * unit_slenderness + 0.7 * about_leg)
    if about_leg > max(about_minor, lengths.Lcr[MINOR]):
        lengths.Lcr[MINOR] = about_leg
        lengths.assumptions.append(
            say(
                "The angle buckles about the axis of a leg over {0:m}, which counts as {1:m} about its minor axis "
                "(EN 1993-1-1 BB.1.2).",
                unbraced,
                about_leg,
            )
        )
    elif about_minor > lengths.Lcr[MINOR]:
        lengths.Lcr[MINOR] = about_minor
        lengths.assumptions.append(
            say("As one leg holds the angle, it buckles over {0:m} (EN 1993-1-1 BB.1.2).", about_minor)
        )


def braces_are_unplaced(member: Member, lengths: Lengths, axis: int, buckling: int) -> bool:
    """Whether a typed length counts on braces whose places the file does not give."""
    if lengths.unplaced_braces[buckling]:
        return True
    typed = member.ltb.length if axis != buckling else None
    return bool(typed) and _implies_braces(typed, max(b - a for a, b, _ in stretches(member, section_holds(member))))


def patterns(member: Member, lengths: Lengths, forces: Forces, axis: int, buckling: int) -> list[Pattern]:
    """The diagrams about `axis` that a moment factor must hold for, between the braces against that `buckling`.

    Braces that are not placed could leave the peak nearly uniform. A cantilever is also half of a pinned strut.
    """
    moment = forces.moment(axis)
    if braces_are_unplaced(member, lengths, axis, buckling):
        return [recognise(Diagram.straight(member.length, forces.M[axis], forces.M[axis]))]
    if buckling == MAJOR:
        tips = {member.length} if member.supports[MAJOR] == "cantilever" else set()
        tips |= {x for x, end in zip((0.0, member.length), member.ltb.ends or (), strict=False) if end == "free"}
        return [recognise(moment), *(mirrored(moment, not x) for x in tips)]
    if not (member.restraints or "free" in member.lateral_ends):
        return [recognise(moment)]
    found = []
    for start, end, free in stretches(member, section_holds(member)):
        part = moment.part(start, end)
        found.append(recognise(part, free))
        if free:
            found.append(mirrored(part, not start and member.lateral_ends[0] == "free"))
    return [pattern for pattern in found if pattern.peak > 1e-9 * forces.M[axis]] or found
