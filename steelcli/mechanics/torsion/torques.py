"""The torques of a set of actions: given as such, or from loads that miss the shear centre."""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, sin
from typing import NamedTuple

from steelcli.mechanics import statics
from steelcli.mechanics.columns import euler
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.plane import height_of, implied_loads
from steelcli.model.loading import Actions, Bending, Level, LineLoad, Offset, PointLoad, Torques
from steelcli.model.member import Member, Spring
from steelcli.model.section import MAJOR, MINOR, Section

CENTRED = ("centre", 0.0)
_SAME_PLACE = 1.0  # mm
_STIFFER = 4.0  # times the member's own stiffness sideways: sheeting then takes four fifths of a load


class Twisting(NamedTuple):
    """All that twists a member at once. The file does not say which way one of these turns against another."""

    applied: Torques | None = None
    sideways: Torques | None = None  # of the loads in the minor plane
    internal: Diagram | None = None  # the torque in the member, from a table
    envelope: bool = False  # of that, only the peak is known
    unsigned: Torques | None = None  # of the loads behind a peak moment in the minor plane

    @property
    def loads(self) -> list[Torques]:
        return [each for each in (self.applied, self.sideways, self.unsigned) if each]

    @property
    def size(self) -> float:
        """More than the torque in any cross-section."""
        loads = self.loads
        spread = sum((end - start) * max(abs(a), abs(b)) for each in loads for start, end, a, b in each.lines)
        total = spread + sum(abs(torque) for each in loads for _, torque in each.points)
        return total + (abs(self.internal.peak()[1]) if self.internal else 0.0)


def _added(terms: Sequence[tuple[float, Torques | None]]) -> Torques | None:
    acting = [(k, each) for k, each in terms if k and each]
    lines = [LineLoad(x0, x1, k * a, k * b) for k, each in acting for x0, x1, a, b in each.lines if a or b]
    points = [(x, k * torque) for k, each in acting for x, torque in each.points if torque]
    return Torques(tuple(lines), tuple(points)) if lines or points else None


def superpose(terms: Sequence[tuple[float, Twisting]]) -> Twisting | None:
    acting = [(k, each) for k, each in terms if k]
    internal = [(k, each.internal) for k, each in acting if each.internal]
    found = Twisting(
        _added([(k, each.applied) for k, each in acting]),
        _added([(k, each.sideways) for k, each in acting]),
        Diagram.sum(internal) if internal else None,
        any(each.envelope for _, each in acting),
        _added([(abs(k), each.unsigned) for k, each in acting]),
    )
    return found if any(found) else None


def arm(offset: Offset | None, section: Section) -> float:
    """From the shear centre. On a channel it is positive towards the web, and on to the toes."""
    if offset == "web":
        return section.plates[0].root[0] - section.shear_centre[0] if section.shape == "channel" else 0.0
    return offset or 0.0


def _loose_supports(member: Member) -> list[float]:
    """Those that let the section twist, so that their reactions twist it too."""
    spans = member.spans
    return [x for x in spans.at if 0 < x < member.length] if spans and spans.holds != "section" else []


def _reactions(block: Bending, member: Member, axis: int) -> Torques | None:
    """Those of the loose supports, as loads."""
    if not (loose := _loose_supports(member)):
        return None
    moment, points = statics.of_member(block, member, axis), []
    for x in loose:
        before, after = moment.slopes_beside(x)
        points.append((x, before - after - sum(point.load for point in block.points if point.at == x)))
    return Torques(points=tuple(points))


def _off_centre(block: Bending | None, member: Member) -> Torques | None:
    """A support stands under the web."""
    if not block or (block.offset is None and all(point.offset is None for point in block.points)):
        return None
    section, loose = member.section, _loose_supports(member)
    implied = implied_loads(statics.of_member(block, member, MAJOR), block, member, MAJOR)
    spread = Torques(block.lines, tuple((x, load) for x, load in implied if x not in loose))
    points = tuple(
        (each.at, each.load * arm(block.offset if each.offset is None else each.offset, section))
        for each in block.points
    )
    reactions = _reactions(block, member, MAJOR)
    return _added(
        [(arm(block.offset, section), spread), (1.0, Torques(points=points)), (arm("web", section), reactions)]
    )


def _takes_loads(spring: Spring, member: Member) -> bool:
    """Stiff sheeting does. A spring at a point, or weak sheeting, only resists the twist that they give."""
    own = euler(member.section.I[MINOR], member.longest_bay)
    return spring.at is None and spring.sideways >= _STIFFER * own


def is_taken(level: Level, member: Member, at: float | None = None) -> bool:
    """Whether a restraint takes a load in the minor plane where it acts."""
    section = member.section
    springs = [(each.at, each.level) for each in member.springs if _takes_loads(each, member)]
    return any(
        holds == "section" or abs(height_of(holds, section) - height_of(level, section)) < _SAME_PLACE
        for x, holds in (*member.restraints, *springs)
        if x is None or (at is not None and abs(x - at) < _SAME_PLACE)
    )


def _twists_sideways(member: Member) -> bool:
    """Whether the twist from loads in the minor plane is analysed."""
    return not (member.variation or member.built_up or member.section.rotation)


def lever(level: Level | None, member: Member, at: float | None = None) -> float:
    """Of a load in the minor plane, above the axis that it turns the member about; 0 where it is not counted."""
    if level is None or level in CENTRED or not _twists_sideways(member) or is_taken(level, member, at):
        return 0.0
    height = height_of(level, member.section)
    if member.ltb.prevented:  # by something on the section, which takes the load at the nearest face
        return height - min(max(height, height_of("bottom", member.section)), height_of("top", member.section))
    return height - pivot(member)


def pivot(member: Member) -> float:
    """The height that a restraint holds all along, or else the shear centre."""
    return height_of(next((holds for x, holds in member.restraints if x is None), "centre"), member.section)


def _behind_peaks(block: Bending | None, member: Member) -> Torques | None:
    """Of the uniform loads that would give that moment, or that shear: to each bay alone, or to the whole member."""
    if not block or not (block.moment or block.shear):
        return None
    M, V, lines = block.moment, block.shear, []
    unit = statics.of_member(Bending(lines=(LineLoad(0.0, member.length, 1.0, 1.0),)), member, MINOR)
    on_all = max(M / abs(unit.peak()[1]), V / abs(unit.derivative().peak()[1]))
    for start, end in pairwise(member.bays):
        L = end - start
        q = max(2 * M / L**2, V / L) if member.overhangs_at((start + end) / 2) else max(8 * M / L**2, 2 * V / L)
        lines.append(LineLoad(start, end, max(q, on_all), max(q, on_all)))
    reactions = _reactions(Bending(lines=tuple(lines)), member, MINOR) if _seat_counts(block, member) else None
    return _added([(abs(lever(block.level, member)), Torques(tuple(lines))), (-abs(_seat(member)), reactions)])


def _seat(member: Member) -> float:
    """The height at which the loose supports react sideways, above the axis that the member turns about."""
    spans = member.spans
    if not (spans and spans.holds in ("top", "centre", "bottom") and _twists_sideways(member)) or member.held_all_along:
        return 0.0
    return height_of(spans.holds, member.section) - pivot(member)


def _seat_counts(block: Bending, member: Member) -> bool:
    """Loads through the shear centre twist the member too, where their supports hold one flange alone."""
    levels = {block.level, *(point.level for point in block.points)} - {None}
    unheld = all(x is not None for x, _ in member.restraints)
    return bool(_seat(member)) and any(lever(level, member) or (unheld and level in CENTRED) for level in levels)


def _off_level(block: Bending, member: Member) -> Torques | None:
    seated = _seat_counts(block, member)
    if block.level in (None, "centre") and not (block.points or seated):
        return None
    reacting = {*member.minor_supports, *_loose_supports(member)}
    implied = implied_loads(statics.of_member(block, member, MINOR), block, member, MAJOR)
    standing = [*block.points, *(PointLoad(x, load) for x, load in implied if x not in reacting)]
    points = tuple(
        (each.at, each.load * lever(block.level if each.level is None else each.level, member, each.at))
        for each in standing
    )
    loads = _added([(lever(block.level, member), Torques(block.lines)), (1.0, Torques(points=points))])
    return _added([(1.0, loads), (_seat(member), _reactions(block, member, MINOR))]) if seated else loads


def of_actions(actions: Actions, member: Member, slope: float = 0.0) -> Twisting | None:
    stations, off_centre = actions.torque_stations, _off_centre(actions.major, member)
    sideways = [
        (k, block)
        for k, block in ((1.0, actions.minor), (sin(slope), actions.major))
        if k and block and (block.level is not None or block.points)
    ]
    if not (actions.torque or stations or off_centre or sideways):
        return None
    found = Twisting(
        _added([(1.0, actions.torque), (cos(slope), off_centre)]),
        _added([(k, _off_level(block, member)) for k, block in sideways]),
        Diagram.through(stations) if stations else None,
        bool(stations and actions.tabled and actions.tabled.envelope),
        _added([(k, _behind_peaks(block, member)) for k, block in sideways]),
    )
    return found if any(found) else None
