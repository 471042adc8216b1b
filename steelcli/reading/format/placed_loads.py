"""Loads that need the member to be placed: those by area, and CM66's maintenance loads on a roof."""

from itertools import pairwise
from math import cos

from steelcli.model.loading import Actions, Bending, LoadCase, PointLoad
from steelcli.model.member import Member
from steelcli.model.result import Refusal
from steelcli.model.section import MAJOR

_ON_THE_PLAN = ("snow", "imposed")
_UPRIGHT = 0.02  # the cosine of a slope within about a degree of the vertical
_WORKER = 1000.0  # N
_APART = 1000.0  # mm, on a short span


def has_area_load(actions: Actions) -> bool:
    return bool((actions.major and actions.major.per_area) or (actions.minor and actions.minor.per_area))


def _over(block: Bending | None, width: float) -> Bending | None:
    if not block:
        return None
    lines = (line._replace(at_start=width * line.at_start, at_end=width * line.at_end) for line in block.per_area)
    return block._replace(lines=(*block.lines, *lines), per_area=())


def per_length(actions: Actions, spacing: float | None, slope: float = 0.0, kind: str = "") -> Actions:
    if not has_area_load(actions):
        return actions
    if not spacing:
        raise Refusal("a load per area needs spacing, the width that the member carries", "loads" if kind else "forces")
    if kind in _ON_THE_PLAN and cos(slope) < _UPRIGHT:
        raise Refusal(
            "snow and imposed loads by area lie on the plan, and a wall has none: give this load per length", "loads"
        )
    width = spacing * (cos(slope) if kind in _ON_THE_PLAN else 1.0)
    return actions._replace(major=_over(actions.major, width), minor=_over(actions.minor, width))


def _workers(start: float, end: float, member: Member) -> list[float]:
    """At the thirds of a span. Below 3 m, a metre apart where they bend it most; below 2 m, one alone."""
    span, middle = end - start, (start + end) / 2
    if member.overhangs_at(middle):
        tip, inward = (end, -_APART) if end > member.supports_in(MAJOR)[-1].at else (start, _APART)
        return [tip, tip + inward] if span > _APART else [tip]
    if span >= 3 * _APART:
        return [start + span / 3, start + 2 * span / 3]
    return [middle - _APART / 4, middle + 3 * _APART / 4] if span >= 2 * _APART else [middle]


def with_maintenance(case: LoadCase, member: Member) -> LoadCase:
    if not case.maintenance:
        return case
    block = case.actions.major or Bending()
    if block.stations or block.moment or block.shear:
        raise Refusal("maintenance adds point loads, so it cannot go with a diagram or peaks", "loads")
    points = [PointLoad(round(x, 6), _WORKER) for bay in pairwise(member.bays) for x in _workers(*bay, member)]
    return case._replace(actions=case.actions._replace(major=block._replace(points=(*block.points, *points))))
