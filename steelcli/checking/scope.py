"""What is assumed about a member under any code, and what none of them can check."""

from collections.abc import Iterator

from steelcli.mechanics.forces import NOISE, Forces
from steelcli.mechanics.plane import Plane
from steelcli.mechanics.torsion import placed
from steelcli.model.loading import Bending
from steelcli.model.member import Member, Spans
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Rule, not_verified
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import epsilon
from steelcli.rules import section_scope, unused
from steelcli.rules.lengths import is_eccentric

_TORSION = Rule("torsion", "")
_ONE_BOLT = Rule("buckling.minor", "EN 1993-1-1 BB.1.2")
_FLANGE_SHEAR = Rule("web.shear-minor", "")
_FREE_END = Rule("support.free-end", "")
_BALANCED = 0.02  # of the peak moment: what a typed reaction that was rounded can leave
_STOCKY_IN_SHEAR = 60.0  # b/(t·ε): the lowest of the codes' limits
_TOP = say("Transverse loads act on the top of the section, as no level is given.")
_MINOR_CENTRED = say("Loads in the minor plane are taken through the shear centre, whatever their level: no torsion.")
_SOME_MINOR_CENTRED = say("Where a restraint takes them, loads in the minor plane give no torsion.")
_MINOR_UNSAID = say(
    "Loads in the minor plane that have no level are taken through the shear centre, with no torsion; "
    "give their level to count it."
)
_HELD_FLANGE = say(
    "As one level is held all along, the loads whose place is not given are taken not to twist the section, "
    "though it can turn about that level."
)
_UNPLACED_CHANNEL = say(
    "a load off the shear centre twists a channel, and its place is not given: "
    "say offset: web if it stands over the web, or offset: 0 if it passes through the shear centre"
)
_UNPLACED_SIDEWAYS = say(
    "a load off the shear centre twists a channel, and its place is not given: "
    "say offset: web if it stands over the web, and give the level of the loads in the minor plane"
)
_UNPLACED = say(
    "a load off the shear centre twists this shape, and its place is not given: "
    "say its offset, or level: centre if it passes through the shear centre"
)
_IN_A_STRUCTURE = say(
    "a load off the shear centre twists this shape, and a plane structure has no torsion: "
    "say level: centre if it passes through the shear centre, or check this member on its own, with an offset"
)
_FORKS = say("Both ends are held sideways and against twist, and are free to turn and warp (forks).")
_TIPS = say("An overhang's tip is free; a support at an end holds the section, and lets it turn and warp (a fork).")
_ROOT = say("The cantilever's root is fixed sideways but free to warp; its tip is free.")
_PINNED_ROOT = say("The cantilever's root is pinned in the minor plane and free to warp; only restraints hold its tip.")


def _is_off_centre(member: Member, forces: Forces) -> bool:
    """Whether its shape makes these loads twist it, unless the file says that they do not."""
    return placed.twists_under_any_load(member.section) and not all(
        level in placed.CENTRED for plane in forces.planes if plane for level in plane.levels
    )


def _held_levels(member: Member) -> set[str]:
    return {holds for at, holds in member.restraints if at is None and holds != "centre"}


def _turns_about_a_flange(member: Member) -> bool:
    return bool(held := _held_levels(member)) and "section" not in held


def _twisting(member: Member, forces: Forces) -> list[Check]:
    section = member.section
    if not _is_off_centre(member, forces) or _held_levels(member):
        return []
    if not placed.has_own_loads(member):
        return [not_verified(_TORSION, _IN_A_STRUCTURE)]
    if placed.all_placed(member):
        return []
    minor = forces.planes[MINOR]
    if minor and minor.levels - set(placed.CENTRED) and section.shape == "channel":
        return [not_verified(_TORSION, _UNPLACED_SIDEWAYS)]
    return [not_verified(_TORSION, _UNPLACED_CHANNEL if section.shape == "channel" else _UNPLACED)]


def unknown_torque(member: Member) -> list[Check]:
    if not placed.has_peaks_off_centre(member):
        return []
    reason = say("the loads behind a peak moment or shear are not known, so neither is their torque: give the loads")
    return [not_verified(_TORSION._replace(loaded=False), reason)]


def _says_where(member: Member) -> bool:
    return placed.has_own_loads(member) and placed.all_placed(member)


def _is_a_placed_angle(member: Member) -> bool:
    """A load along one leg bends it in the minor plane too, and its offset gives all its torque."""
    return member.section.shape == "angle" and not member.slope and _says_where(member)


def _about_minor_levels(member: Member, forces: Forces, minor: Plane) -> Iterator[Phrase]:
    levels = minor.levels - set(placed.CENTRED)
    if None in levels and placed.counts("top", member):
        yield _MINOR_UNSAID
        levels -= {None}
    if not all(placed.counts(level, member) for level in levels):
        yield _SOME_MINOR_CENTRED if forces.twisting and forces.twisting.sideways else _MINOR_CENTRED


def _on_one_bolt(member: Member, forces: Forces) -> list[Check]:
    """Nothing holds such a strut's end against the moment of its own force."""
    holes = member.holes
    if not (forces.compression and holes and holes.bolts == 1) or member.built_up:
        return []
    if is_eccentric(member) if member.section.shape == "angle" else any(member.eccentricity):
        return []
    return [not_verified(_ONE_BOLT, say("a strut held by one bolt needs its eccentricity"))]


def _sheared_flanges(member: Member, forces: Forces, fy: float) -> list[Check]:
    """A box's flanges are its webs for shear in the minor plane, where no stiffeners can be described."""
    section = member.section
    if not (forces.V[MINOR] and section.closed and section.webs):
        return []
    flange = section.plates[-1]
    if flange.nominal / flange.t <= _STOCKY_IN_SHEAR * epsilon(fy):
        return []
    return [not_verified(_FLANGE_SHEAR, say("the flanges are slender enough to buckle under shear in the minor plane"))]


def _taken_by_support(plane: Plane, x: float) -> float:
    """The shear at an end, less the point loads that are given there."""
    shear = plane.moment.derivative().at(x) * (1 if x else -1)
    return shear - sum(point.load for point in plane.points if point.at == x)


def _relies_on_support(block: Bending | None, x: float) -> bool:
    """Whether statics gives the support at x a share of these loads. Typed moments already say what it takes."""
    if not block or block.stations:
        return False
    if block.ends:
        return any(point.at == x for point in block.points)
    return bool(block.lines or block.points or block.couples)


def _supported_free_end(member: Member, forces: Forces) -> list[Check]:
    """`ltb.ends` frees an end sideways alone: `supports` still holds it, and takes the loads of an overhang."""
    L = member.length
    for x, end in zip((0.0, L), member.ltb.ends or (), strict=False):
        for axis, plane in enumerate(forces.planes):
            if end != "free" or not plane or all(support.at != x for support in member.supports_in(axis)):
                continue
            actions = member.actions
            solved = any(_relies_on_support((each.major, each.minor)[axis], x) for each in actions)
            swallowed = solved and abs(_taken_by_support(plane, x)) * L > _BALANCED * forces.M[axis] + NOISE
            if swallowed or member.deflection:
                reason = say(
                    "ltb.ends leaves the end at {0:m} free, but supports holds it in the loads' plane, so the moments "
                    "or the deflection are not an overhang's: describe it with spans and overhangs, "
                    "or say supports: cantilever",
                    x,
                )
                return [not_verified(_FREE_END, reason)]
    return []


def beyond(member: Member, forces: Forces, fy: float) -> list[Check]:
    """What no code here can check."""
    found = _twisting(member, forces) + _on_one_bolt(member, forces) + _sheared_flanges(member, forces, fy)
    found += section_scope.unverifiable(member, forces, fy)
    return found + _supported_free_end(member, forces) if member.ltb.ends else found


def _about_ends(member: Member) -> Phrase:
    if "free" not in member.lateral_ends:
        return _FORKS
    return _TIPS if len(member.bays) > 2 else _PINNED_ROOT if "fork" in member.lateral_ends else _ROOT


def about_forces(member: Member, forces: Forces) -> Iterator[Phrase]:
    major, minor = forces.planes
    if major and None in major.levels:
        yield _TOP
    if major and "bottom" in major.levels and member.section.shape in ("I", "channel"):
        yield say("Where a load pulls on a flange, the flange's local bending is not checked.")
    if _is_off_centre(member, forces) and _turns_about_a_flange(member) and not _says_where(member):
        yield _HELD_FLANGE
    if minor and minor.levels and not _is_a_placed_angle(member):
        yield from _about_minor_levels(member, forces, minor)
    if minor and minor.points and member.section.closed:
        yield say("The wall is taken as stiff enough under each point load: its local bending is not checked.")
    if (major and major.unsigned) or (minor and minor.unsigned):
        yield say("A bare moment is taken as uniform along the member, with either sign.")
    if forces.M[MAJOR] and not member.ltb.ends and not member.ltb.prevented and member.section.shape != "CHS":
        yield _about_ends(member)
    if forces.tension and forces.M[MAJOR]:
        yield say("Tension is not counted on to relieve buckling.")
    if (forces.M[MAJOR] or forces.M[MINOR]) and not member.section.doubly_symmetric:
        if member.section.shape == "tee" and not member.section.rotation:
            yield say("The tee's flange is on top.")
        elif member.section.shape != "I":
            yield say("Which way the section faces is not given: the worst way is taken.")


def _about_supports(member: Member, spans: Spans) -> Iterator[Phrase]:
    if len(member.bays) == 2:
        return
    if member.loads and any(map(member.overhangs_at, (0.0, member.length))):
        yield say(
            "Overturning is not checked: a permanent load has one factor on the spans and the overhangs, "
            "so a support may need more holding down than its reaction shows."
        )
    if (holds := spans.holds) == "section":
        yield say("Each support carries load in both planes, and holds the section sideways and against twist.")
    elif holds == "nothing":
        yield say("Away from the ends, the supports hold nothing sideways, and push on the bottom flange.")
    else:
        yield say(
            "Away from the ends, the supports carry load in both planes, hold one level, and push on the bottom "
            "flange: the section can twist."
        )


def about_member(member: Member, cannot_twist: bool) -> Iterator[Phrase]:
    section = member.section
    column = member.built_up
    yield from section_scope.about_grade(member.grade)
    parts = (column.chord, column.diagonal, column.post) if column else (section,)
    if any(part and part.assumed_cold for part in parts):
        yield say("The tube is taken as cold-formed; end its name with hot if it is hot-finished.")
    if section.I[MINOR] > 1.001 * section.I[MAJOR] and section.shape in ("I", "box"):
        yield say("Major is bending in the plane of the web, though this section is stiffer the other way.")
    if column and column.close:
        yield say("Major is the axis about which the pair is the stiffer.")
    for each in member.actions:
        if (each.major and each.major.stations) or (each.minor and each.minor.stations):
            yield say("Moments are straight between stations, and the shear is at least their slope.")
            break
    if member.spans:
        yield from _about_supports(member, member.spans)
    if member.springs:
        yield say("The springs are taken as given: their own strength, and that of their fasteners, is not checked.")
    if member.loads and any(case.maintenance for case in member.loads):
        yield say("The maintenance load is CM66's: 1 kN at each third of a span, closer together below 3 m.")
    yield from map(unused.unused, unused.keys(member, cannot_twist))
