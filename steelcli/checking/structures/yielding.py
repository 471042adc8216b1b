"""What each member of a structure carries at a plastic hinge, by its own code's checks."""

from functools import cache, partial
from math import sqrt

import numpy as np

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.loads import Applied
from steelcli.mechanics.frames.plastic import Stations, Strength, Yielding
from steelcli.mechanics.plane import Plane
from steelcli.model.member import Buckling, Member, Restraint
from steelcli.model.section import AXES, MAJOR, Section
from steelcli.model.structure import Framed
from steelcli.rules.design import Design
from steelcli.rules.frames import Remaining

_HELD = Buckling(0.0)
_SLIGHT = 1e3  # N·mm


def _strength(design: Design, axis: int) -> Strength:
    """The resistances that its checks give, the lower where the sign counts."""
    L, found = design.member.length, dict[str, float]()
    for sign in (1.0, -1.0):
        plane = Plane(Diagram.straight(L, 0.0, sign * _SLIGHT))
        for check in design.checks(Forces("", L, sign, (plane, None) if axis == MAJOR else (None, plane))):
            if check.resistance:
                found[check.rule.id] = min(check.resistance, found.get(check.rule.id, check.resistance))
    section, fy = design.section, design.fy
    # Where holes leave none, the member's own checks say so, and the analysis goes on with the whole section.
    axial = min(found.get(f"section.{way}", section.A * fy) for way in ("compression", "tension"))
    shear = found.get(f"section.shear.{AXES[axis]}", section.Av[axis] * fy / sqrt(3))
    return Strength(axial, shear, found.get(f"section.bending.{AXES[axis]}", section.Wel[axis] * fy))


def stations(layout: Layout, loads: Applied, design: type[Design], annex: str, remaining: Remaining) -> Stations:
    @cache
    def law(section: Section, axis: int) -> partial[float]:
        return partial(remaining, section, axis)

    def strength(framed: Framed, x: float) -> Strength:
        member = framed.member
        bare = Member("", member.section, member.grade, member.length, options=member.options, holes=member.holes)
        bare = bare._replace(buckling=(_HELD, _HELD, _HELD), restraints=(Restraint(None, "section"),))
        sections = member.variation.sections(x) if member.variation else (member.section,)
        options = (_strength(design(bare._replace(section=section), annex), framed.axis) for section in sections)
        return max(options, key=lambda each: each.M)

    members = [
        Yielding(partial(strength, framed), law(framed.member.section, framed.axis))
        for framed in layout.structure.members
    ]
    return Stations(layout, members, np.asarray(loads.lines[:, :, 1].any(axis=(0, 2))))
