"""Whether a file says where its loads stand on the section, so that their twist is known."""

from collections.abc import Iterator

from steelcli.mechanics import statics
from steelcli.mechanics.plane import implied_loads
from steelcli.mechanics.torsion.torques import CENTRED as CENTRED
from steelcli.mechanics.torsion.torques import arm, is_taken, lever, pivot
from steelcli.model.loading import Bending, Level
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, Section


def has_own_loads(member: Member) -> bool:
    """A structure's member has none: its forces come from a plane analysis, which twists nothing."""
    return bool(member.forces or member.loads)


def twists_under_any_load(section: Section) -> bool:
    """A channel's or an angle's shear centre is off its plates' centre."""
    return section.shape in ("channel", "angle") or (section.shape == "tee" and bool(section.rotation))


def _majors(member: Member) -> list[Bending]:
    return [actions.major for actions in member.actions if actions.major]


def _has_offset(block: Bending) -> bool:
    return block.offset is not None or any(point.offset is not None for point in block.points)


def has_typed_offsets(member: Member) -> bool:
    """Whether a distance is given, other than zero."""
    given = (each for block in _majors(member) for each in (block.offset, *(point.offset for point in block.points)))
    return any(isinstance(each, float) and each for each in given)


def has_torques_and_offsets(member: Member) -> bool:
    """Then their signs decide whether they add."""
    return any(each.torque for each in member.actions) and any(map(_has_offset, _majors(member)))


def weight_offset(member: Member) -> float | None:
    """A channel's weight is off its shear centre too. It counts once the file says where the loads stand."""
    section = member.section
    return -section.shear_centre[0] if section.shape == "channel" and any(map(_has_offset, _majors(member))) else None


def _implies_loads(block: Bending, member: Member) -> bool:
    return bool(block.moment or implied_loads(statics.of_member(block, member, MAJOR), block, member, MAJOR))


def offset_is_idle(member: Member) -> bool:
    """Whether one is given, and there is no load for it to place."""
    given = [block for block in _majors(member) if block.offset is not None]
    return bool(given) and not any(
        block.lines
        or block.shear
        or any(point.offset is None for point in block.points)
        or _implies_loads(block, member)
        for block in given
    )


def has_peaks_off_centre(member: Member) -> bool:
    """The loads behind a bare moment or shear are not known, and so neither is their torque."""
    bare = [block for block in _majors(member) if block.offset and (block.moment or block.shear)]
    return bool(bare) and any(arm(block.offset, member.section) for block in bare)


def counts(level: Level | None, member: Member) -> bool:
    """Whether every load in the minor plane at this level is taken to twist the member."""
    return has_own_loads(member) and bool(lever(level, member))


def _major_is_placed(block: Bending, member: Member) -> bool:
    if block.offset is not None:
        return True
    levels = [block.level if point.level is None else point.level for point in block.points if point.offset is None]
    levels += [block.level] if block.lines or _implies_loads(block, member) else []
    return all(level in CENTRED for level in levels)


def _minor_is_placed(block: Bending, member: Member) -> bool:
    unloaded = not (block.lines or block.points or block.stations or block.moment)
    if unloaded or block.level in CENTRED or counts(block.level, member):
        return True
    # Sideways, a channel is as symmetric as an I-section: the twist that cannot be counted is said to be left out.
    return block.level is not None and weight_offset(member) is not None


def all_placed(member: Member) -> bool:
    """Whether the file says, of every transverse load, how far it is from the shear centre."""
    return all(
        (not actions.major or _major_is_placed(actions.major, member))
        and (not actions.minor or _minor_is_placed(actions.minor, member))
        for actions in member.actions
    )


def _sideways_levels(member: Member) -> Iterator[Level | None]:
    """Of the load cases' loads in the minor plane, a slope's included."""
    for case in member.loads:
        for block in (case.actions.minor, case.actions.major if member.slope and case.kind != "wind" else None):
            if block:
                yield from (block.level if point.level is None else point.level for point in block.points)
                if block.lines or block.moment or len(block.stations) > 2:
                    yield block.level


def some_twist_is_left_out(member: Member) -> bool:
    """Whether a load may twist the member, and is taken not to."""
    if (None, "section") in member.restraints:
        return False
    if twists_under_any_load(member.section) and not all_placed(member):
        return True
    return not all(
        level in CENTRED or (lever(level, member) and not member.ltb.prevented) or is_taken(level or "top", member)
        for level in _sideways_levels(member)
    )


def turns_under_centred_loads(member: Member) -> bool:
    """As it does sideways, where one flange alone is held all along."""
    held = {holds for at, holds in member.restraints if at is None}
    return (
        len(held) == 1
        and "section" not in held
        and bool(pivot(member))
        and any(level in CENTRED for level in _sideways_levels(member))
    )
