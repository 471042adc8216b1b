"""The keys of a member that can change nothing in its checks, so that none is passed over in silence."""

from collections.abc import Iterator

from steelcli.mechanics.torsion.placed import offset_is_idle
from steelcli.model.member import Ltb, Member, Options
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import TORSIONAL

_UNSAID = Ltb()


def unused(key: str) -> Phrase:
    return say("{0} is unused: it does not apply to this member.", key)


def options(given: Options, known: Options) -> list[Phrase]:
    return [say("The option {0} is unused: this code does not have it.", name) for name in given if name not in known]


def keys(member: Member, cannot_twist: bool) -> Iterator[str]:
    section, spaced, limits = member.section, member.spaced, member.deflection
    actions = member.actions
    yield from member.idle_keys
    if member.loads and len(member.bays) == 2 and any(case.pattern is not None for case in member.loads):
        yield "pattern"
    if member.spans and len(member.bays) == 2 and member.spans.holds != "section":
        yield "supports.holds"
    if section.shape != "angle" and any(each.axes for each in actions):
        yield "axes"
    if any(member.eccentricity) and not any(each.axial or each.axial_stations for each in actions):
        yield "eccentricity"
    if offset_is_idle(member):
        yield "offset"
    if member.minor_supports and not member.slope:
        solved = any(
            each.minor and (each.minor.lines or each.minor.points or each.minor.ends or each.minor.couples)
            for each in actions
        )
        if not solved:
            yield "minor-supports"
    if member.ltb != _UNSAID and not member.ltb.prevented and (cannot_twist or (None, "section") in member.restraints):
        yield "ltb"
    if member.buckling[TORSIONAL] and (section.closed or section.shape == "round" or spaced):
        yield "buckling.torsional"
    if spaced and any(point.bearing for each in actions if each.major for point in each.major.points):
        yield "bearing"
    if limits and limits.variable and all(case.kind == "permanent" for case in member.loads):
        yield "deflection.variable"
    if member.loads and not (limits and limits.use) and any(case.rapid for case in member.loads):
        yield "rapid"
