"""The moment that an axial force gives a tapered member, whose line of centroids turns away from the force's own."""

from itertools import pairwise

from steelcli.mechanics import statics
from steelcli.mechanics.plane import Plane
from steelcli.model.loading import Bending, PointLoad
from steelcli.model.member import Member
from steelcli.model.section import MAJOR
from steelcli.model.variation import Variation

_STRAIGHT = 0.002  # of the depth


def of_unit_compression(member: Member, variation: Variation) -> Plane | None:
    """It pushes outwards wherever the line turns. None where nothing bends.

    A haunch has none: the member above it runs straight through.
    """
    knots = variation.knots
    if any(len(variation.sections(x)) > 1 for x in knots):
        return None
    centroids = [(x, variation.elastic(x).centroid) for x in knots]
    slopes = [0.0, *((high - low) / (b - a) for (a, low), (b, high) in pairwise(centroids)), 0.0]
    pushes = [PointLoad(x, after - before) for x, (before, after) in zip(knots, pairwise(slopes), strict=True)]
    moment = statics.of_member(Bending(points=tuple(pushes)), member, MAJOR)
    return Plane(moment) if abs(moment.peak()[1]) > _STRAIGHT * member.section.h else None


def is_certain(member: Member) -> bool:
    """Whether statics alone gives the moments, and the supports the force's line."""
    actions = member.actions
    typed = any(each.tabled or (each.major and (each.major.stations or each.major.moment)) for each in actions)
    return bool(actions) and not (typed or member.overhangs_at(0.0) or member.overhangs_at(member.length))
