"""Buckling lengths, and the stretches of a member between its restraints."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import pi, sqrt
from typing import NamedTuple

from steelcli.mechanics.forces import Forces
from steelcli.mechanics.pattern import Pattern, recognise
from steelcli.model.member import FrameNode, Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Refusal
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import E

MODE_NAMES = (say("major"), say("minor"), say("torsional"))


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


def buckling_lengths(member: Member, frames: FrameRule) -> Lengths:
    L = member.length
    sideways = L * (1 + ("free" in member.lateral_ends or member.supports[MINOR] == "cantilever"))
    if (None, "section") in member.restraints:
        sideways = 0.0
    elif holds := section_holds(member):
        sideways = longest_stretch(member, holds)
    in_plane = 2 * L if member.supports[MAJOR] == "cantilever" or "free" in member.lateral_ends else L
    lengths = Lengths([in_plane, sideways, sideways], [False] * 3, [])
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
        elif given and given.length is not None:
            lengths.Lcr[mode] = given.length
        lengths.sway[mode] = lengths.Lcr[mode] > L * (1 + 1e-9) or bool(given and given.sway)
    twists = not member.section.closed and not member.spaced
    taken = [
        say("{0} {1:m}", MODE_NAMES[mode], lengths.Lcr[mode])
        for mode in range(2 + twists)
        if lengths.Lcr[mode] and not member.buckling[mode]
    ]
    if taken:
        lengths.assumptions.append(say("Buckling lengths not given, and taken as: {0:list}.", tuple(taken)))
    return lengths


def allow_for_one_leg(member: Member, fy: float, lengths: Lengths) -> None:
    """An angle that is held by one leg bends under its own force, which EN 1993-1-1 BB.1.2 takes as slenderness."""
    section = member.section
    if section.shape != "angle" or any(member.eccentricity):
        return
    if not member.holes or member.holes.part != "leg":
        lengths.assumptions.append(
            say("The compression acts at the angle's centroid; say holes in: leg if one leg holds it.")
        )
        return
    unit_slenderness = pi * sqrt(E / fy * section.I[MINOR] / section.A)
    if lengths.Lcr[MINOR] < (longer := 0.35 * unit_slenderness + 0.7 * lengths.Lcr[MINOR]):
        lengths.Lcr[MINOR] = longer
        lengths.assumptions.append(
            say("As one leg holds the angle, it buckles over {0:m} (EN 1993-1-1 BB.1.2).", longer)
        )


def patterns(member: Member, forces: Forces, axis: int, between_restraints: bool) -> list[Pattern]:
    """The moment diagram of the whole member, or of each bent stretch between restraints that hold the section."""
    moment = forces.moment(axis)
    if not between_restraints or not (member.restraints or "free" in member.lateral_ends):
        return [recognise(moment)]
    found = [recognise(moment.part(start, end), free) for start, end, free in stretches(member, section_holds(member))]
    return [pattern for pattern in found if pattern.peak > 1e-9 * forces.M[axis]] or found
