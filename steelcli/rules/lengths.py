"""Buckling lengths, and the stretches of a member between its restraints."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import cos, hypot, inf, pi, sin, sqrt
from typing import NamedTuple

from steelcli.equations import Force, Inertia, Length, Modulus, Stress, equation, noted
from steelcli.mechanics import stability
from steelcli.mechanics.columns import length_for, overhang_length
from steelcli.model.member import Buckling, FrameNode, Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Refusal
from steelcli.model.section import MAJOR, MINOR, TORSIONAL, Section
from steelcli.model.steel import E

MODE_NAMES = (say("major"), say("minor"), say("torsional"))
_WHOLE_STOREY = say("The storey's columns are taken to sway at the same load factor: none leans on this one.")
BY_ANALYSIS = say("by eigenvalue analysis, with the restraints as described")
BY_FIXED_ENDS = (1.0, 0.699, 0.499)  # Lcr/L by their number, less what rounding leaves
_LEAST_LEVER = 0.1  # of an angle's short leg: the face of either leg is further from the centroid
_AS_GIVEN = say("as given")
_NOT_GIVEN = say("from the supports and the restraints, as no length is given")
_AT_BOTTOM, _AT_TOP = say("the fixity at x = 0"), say("the fixity at the other end")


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
    braces: list[float]  # the holds of any kind that the minor length counts on
    column: "tuple[Member, Lengths] | None" = None  # of a chord: what holds the column sideways holds its major axis


@equation("Additif 80 5.33")
def fixity_factor(KA: float, KB: float, sway: bool) -> float:
    """Lk/L, which CM66 has too."""
    if sway:
        k = sqrt((1.6 + 2.4 * (KA + KB) + 1.1 * KA * KB) / (KA + KB + 5.5 * KA * KB))
    else:
        k = (3 - 1.6 * (KA + KB) + 0.84 * KA * KB) / (3 - (KA + KB) + 0.28 * KA * KB)
    return k


@equation("ENV 1993-1-1 Annex E")
def distribution_factor(KA: float, KB: float, sway: bool) -> float:
    """Lcr/L. Its η is the columns' share of a node's stiffness."""
    eta_1 = 1 - KA
    eta_2 = 1 - KB
    if sway:
        # The denominator 1 − 0.8·(η1 + η2) + 0.6·η1·η2, written so that it cannot round to zero near two pins.
        k = sqrt((1 - 0.2 * (eta_1 + eta_2) - 0.12 * eta_1 * eta_2) / (0.2 * (KA + KB) + 0.6 * KA * KB))
    else:
        k = (1 + 0.145 * (eta_1 + eta_2) - 0.265 * eta_1 * eta_2) / (
            2 - 0.364 * (eta_1 + eta_2) - 0.247 * eta_1 * eta_2
        )
    return k


@equation("")
def _in_frame(k: float, L: Length) -> Length:
    """From a code's factor."""
    Lcr: Length = k * L
    return Lcr


@equation("")
def _beams_share(Kb: Modulus, Kc: Modulus) -> float:
    """Of a node's stiffness."""
    K = Kb / (Kb + Kc)
    return K


def _fixity(node: FrameNode, own: float, rule: FrameRule, sway: bool) -> float:
    if node.fixed:
        return rule.fixed
    if not node.beams:
        return rule.pinned
    beams = sum(rule.beam_factors[beam.far_end][sway] * beam.section.I[beam.axis] / beam.length for beam in node.beams)
    columns = own + sum(column.section.I[column.axis] / column.length for column in node.columns)
    return _beams_share(
        noted(beams, "Kb", say("the sum of the beams' I/L, each with the factor for its far end"), Modulus),
        noted(columns, "Kc", say("the sum of the columns' I/L"), Modulus),
    )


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


def length_without_braces(member: Member) -> float:
    """The shortest that restraints of the section give sideways, with the fixed ends that `supports` declares."""
    fixed = {support.at for support in member.supports_in(MINOR) if support.fixed}
    if not fixed or member.ltb.ends or "free" in member.lateral_ends or (None, "section") in member.restraints:
        return sideways_length(member)
    return max((b - a) * BY_FIXED_ENDS[len({a, b} & fixed)] for a, b, _ in stretches(member, section_holds(member)))


def lateral_holds(member: Member) -> list[float]:
    """Wherever anything holds it sideways: restraints and springs at any level, and sag rods."""
    places = [*(each.at for each in member.restraints), *(each.at for each in member.springs if each.sideways)]
    return [*(at for at in places if at is not None), *member.minor_supports]


def longest_between(member: Member, holds: Sequence[float]) -> float:
    return max(b - a for a, b, _ in stretches(member, holds))


def implies_braces(length: float | None, stretch: float) -> bool:
    """Fixed ends can halve a stretch, and no more."""
    return bool(length and length < stretch / 2 * (1 - 1e-3))


def _in_plane_length(member: Member) -> float:
    """Continuity shortens nothing; but an overhang buckles with its back span, over more than either."""
    if not member.spans or "cantilever" in member.supports:
        return member.length * (2 if member.supports[MAJOR] == "cantilever" or "free" in member.lateral_ends else 1)
    ends = ("free" if member.overhangs_at(0.0) else "fork", "free" if member.overhangs_at(member.length) else "fork")
    if "free" not in ends:
        return member.longest_bay * (2 if "free" in member.lateral_ends else 1)
    prismatic = member._replace(variation=None)
    critical = stability.critical.in_plane_force(prismatic, ends)
    return max(member.longest_bay, length_for(member.section.I[MAJOR], critical))


def _analysed_length(member: Member) -> float:
    """A tube's slight twist about a held wall is counted in; an open section's is a mode of its own."""
    critical, section = stability.critical, member.section
    if section.closed or section.shape == "round":
        force = critical.critical_force(critical.Beam(member))
    else:
        force = critical.bending_force(member)
    return length_for(section.I[MINOR], noted(force, "Ncr", BY_ANALYSIS, Force)) if force < inf else 0.0


def _within_springs(member: Member, typed: float, assumptions: list[Phrase]) -> float:
    """A typed minor length that counts on springs is no shorter than they make it."""
    if member.variation or not any(spring.sideways for spring in member.springs):
        return typed
    if typed >= length_without_braces(member) or (analysed := _analysed_length(member)) <= 1.005 * typed:
        return typed
    assumptions.append(say("The springs are too soft for the minor buckling length given: it is {0:m}.", analysed))
    return analysed


def _from_frame(member: Member, mode: int, given: Buckling, frames: FrameRule, assumptions: list[Phrase]) -> float:
    L, sway = member.length, bool(given.sway)
    bottom, top = (_fixity(node, member.section.I[mode] / L, frames, sway) for node in given.nodes or ())
    if mode == MAJOR and (hinged := {0.0, L} & set(member.hinges)):
        bottom, top = (min(K, frames.pinned) if x in hinged else K for K, x in ((bottom, 0.0), (top, L)))
        assumptions.append(say("A hinge at a column's end counts as a pin in its buckling length."))
        if sway and not bottom + top:
            raise Refusal("with these hinges the column sways as a mechanism: give its buckling length", "hinges")
    Lcr = _in_frame(frames.factor(noted(bottom, "KA", _AT_BOTTOM), noted(top, "KB", _AT_TOP), sway), L)
    assumptions.append(say("Buckling length, {0}: {1:m}, from the frame ({2}).", MODE_NAMES[mode], Lcr, frames.clause))
    assumptions += [_WHOLE_STOREY] * sway
    return Lcr


def _longest_unbraced(member: Member, axis: int) -> float:
    return longest_between(member, section_holds(member)) if axis == MINOR else member.longest_bay


def _root_keeps_flat(member: Member) -> bool:
    """Whether a cantilever's default torsional length counts on more than its ends say."""
    warps = bool(member.section.flanges) and not (member.section.closed or member.spaced)
    bare_tip = "free" in member.lateral_ends and not member.restraints and not member.buckling[TORSIONAL]
    return warps and bare_tip and "fixed" not in member.lateral_ends


def buckling_lengths(member: Member, frames: FrameRule) -> Lengths:
    lengths, sideways = Lengths([0.0] * 3, [False] * 3, [False] * 2, [], []), sideways_length(member)
    analysed, taken = member.held_by_analysis, []
    for mode, given in enumerate(member.buckling):
        if given and given.nodes:
            Lcr = _from_frame(member, mode, given, frames, lengths.assumptions)
        elif given and given.length is not None:
            Lcr = noted(given.length, "Lcr", given.source or _AS_GIVEN, Length)
            Lcr = _within_springs(member, Lcr, lengths.assumptions) if mode == MINOR else Lcr
        elif analysed and mode == MINOR:
            Lcr = _analysed_length(member)
        else:
            Lcr = noted(_in_plane_length(member) if mode == MAJOR else sideways, "Lcr", _NOT_GIVEN, Length)
            if Lcr and (mode != TORSIONAL or not (member.section.closed or member.spaced or analysed)):
                taken.append(say("{0} {1:m}", MODE_NAMES[mode], Lcr))
        if mode != TORSIONAL and ((given and not given.nodes) or (analysed and mode == MINOR)):
            lengths.unplaced_braces[mode] = implies_braces(Lcr, _longest_unbraced(member, mode))
            if mode == MINOR and 0 < Lcr < 0.999 * length_without_braces(member):
                lengths.braces.extend(lateral_holds(member))
        lengths.Lcr[mode] = Lcr
        margin = 1e-3 if analysed and mode == MINOR else 1e-9
        lengths.sway[mode] = Lcr > member.longest_bay * (1 + margin) or bool(given and given.sway)
    for axis, given in enumerate(member.buckling[:TORSIONAL]):
        lengths.unplaced_braces[axis] |= bool(given and given.partial)
    if member.hinges and member.typed_length(MAJOR):
        lengths.assumptions.append(say("The major buckling length is taken to allow for the plastic hinges."))
    if taken:
        lengths.assumptions.append(say("Buckling lengths not given, and taken as: {0:list}.", tuple(taken)))
    if analysed:
        lengths.assumptions.append(say("Out of the plane, the critical forces come from the restraints as described."))
    elif _root_keeps_flat(member):
        lengths.assumptions.append(say("Against torsional buckling, the cantilever's root is taken as unable to warp."))
    return lengths


def _about_a_leg(section: Section) -> float:
    """An angle's smaller second moment about an axis parallel to a leg."""
    c, s = cos(section.rotation) ** 2, sin(section.rotation) ** 2
    return min(c * section.I[MAJOR] + s * section.I[MINOR], s * section.I[MAJOR] + c * section.I[MINOR])


@equation("", say("about the axis of a leg"))
def _as_minor(L: Length, Iv: Inertia, Iy: Inertia) -> Length:
    """The length that has the same slenderness about the minor axis."""
    Lcr: Length = L * sqrt(Iv / Iy)
    return Lcr


@equation("EN 1993-1-1 BB.1.2", say("as one leg holds it"))
def _held_by_one_leg(L: Length, iv: Length, fy: Stress, about_a_leg: bool) -> Length:
    Lcr: Length = (0.5 if about_a_leg else 0.35) * pi * sqrt(E / fy) * iv + 0.7 * L
    return Lcr


def is_eccentric(member: Member) -> bool:
    """Whether an angle's `eccentricity` is large enough to stand for its hold by one leg."""
    lever = hypot(*(max(map(abs, ends)) for ends in member.eccentricity if ends))
    return lever > _LEAST_LEVER * min(member.section.dimensions[side] for side in "hb")


def _between_joints(member: Member, Lcr: float, axis: int) -> float:
    """BB.1.2 already counts the ends' fixity, so a length that fixity explains goes back to the whole stretch."""
    stretch = sideways_length(member) if axis == MINOR else member.longest_bay
    both_fixed = member.supports[axis] == "fixed-fixed"
    return max(Lcr, stretch) if Lcr >= BY_FIXED_ENDS[1 + both_fixed] * stretch else Lcr


def allow_for_legs(member: Member, fy: float, lengths: Lengths) -> None:
    """Lengthen an angle's minor buckling length to the slenderness of its worst mode (EN 1993-1-1 BB.1.2).

    One that is held by one leg bends under its own force; and a brace holds it in the plane of one leg alone.
    """
    section = member.section
    if section.shape != "angle":
        return
    one_leg = member.held_by_one_leg and not is_eccentric(member)
    if not one_leg and not any(member.eccentricity):
        lengths.assumptions.append(
            say("The compression acts at the angle's centroid; say holes in: leg if one leg holds it.")
        )
    iv = section.radius(MINOR)
    unbraced = max(lengths.Lcr[MAJOR], lengths.Lcr[MINOR])
    about_leg = _as_minor(unbraced, section.I[MINOR], _about_a_leg(section))
    about_minor = 0.0
    if one_leg:
        major, minor = (_between_joints(member, lengths.Lcr[axis], axis) for axis in (MAJOR, MINOR))
        about_minor = _held_by_one_leg(minor, iv, fy, False)
        if unbraced:
            whole = _as_minor(max(major, minor), section.I[MINOR], _about_a_leg(section))
            about_leg = max(about_leg, _held_by_one_leg(whole, iv, fy, True))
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
