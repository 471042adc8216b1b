"""The section at each place of a member, as a prismatic member that cannot buckle: any code can check that."""

from collections.abc import Iterator
from itertools import pairwise

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import Plane, height_of
from steelcli.model.member import Buckling, Ltb, Restraint
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.variation import Variation
from steelcli.rules.design import Design

_HELD = Buckling(0.0)
_ABOVE_THE_CENTROID = say(
    "The axial force runs along the member's axis, above a haunch's centroid: its moment is added where it is adverse."
)


class Twins:
    def __init__(self, design: Design, variation: Variation) -> None:
        self._design, self._variation = design, variation
        self._made: dict[tuple[Section, bool], Design] = {}

    def at(self, x: float, bearing: bool = False) -> list[Design]:
        """Any one of them may carry the forces. Only with `bearing` do its supports press on the web."""
        return [self._twin(section, bearing) for section in self._variation.sections(x)]

    def _twin(self, section: Section, bearing: bool) -> Design:
        member = self._design.member
        bearing = bearing or not (member.web and member.web.support_bearing)
        if (section, bearing) not in self._made:
            twin = member._replace(
                section=section,
                variation=None,
                buckling=(_HELD, _HELD, _HELD),
                restraints=(Restraint(None, "section"),),
                springs=(),
                ltb=Ltb(ends=member.ltb.ends),
                hinges=(),
                web=member.web if bearing or not member.web else member.web._replace(support_bearing=None),
            )
            self._made[section, bearing] = self._design.for_part(twin)
        return self._made[section, bearing]

    def uniform(self, forces: Forces, x: float, lag: float = 1.0, amplified: float = 1.0) -> Iterator[Forces]:
        """The forces on each side of x, as if they acted all along. Shear lag counts as more moment."""
        L, moment = forces.length, forces.moment(MAJOR)
        cuts = forces.cuts_at(x)
        if len(cuts) == 2 and cuts[0] == cuts[1]:
            cuts.pop()
        for index, cut in enumerate(cuts):
            before = x == L or (len(cuts) == 2 and not index)
            M = moment.at(x) - (moment.rise_at(x) if before and x < L else 0.0)
            # A sloping flange carries shear. What it takes from the web is not counted; what it adds is.
            sloping = M * self._depth_slope(x, before) / self._variation.depth(x, before)
            shear = moment.slopes_beside(x)[not before]
            V = cut.V[MAJOR] + max(0.0, abs(shear - sloping) - abs(shear))
            major = _constant(L, amplified * M / lag, V)
            minor = _constant(L, amplified * cut.M[MINOR], cut.V[MINOR])
            yield Forces(forces.name, L, amplified * cut.N, (major, minor))

    def carrying(self, uniform: Forces, x: float) -> list[tuple[Design, Forces]]:
        """Each twin at x, with the forces about its own centroid.

        A haunch's lies below the member's axis, where the axial force runs. What that takes away is not counted.
        """
        whole, *parts = self.at(x)
        N, M = uniform.compression - uniform.tension, uniform.moment(MAJOR).at(x)
        moved = M - N * self._variation.elastic(x).centroid if parts and N else M
        own = uniform
        if abs(moved) > abs(M):
            self._design.assume(_ABOVE_THE_CENTROID)
            major = _constant(uniform.length, moved, uniform.V[MAJOR])
            own = Forces(uniform.name, uniform.length, uniform.axial, (major, uniform.planes[MINOR]))
        return [(whole, own), *((part, uniform) for part in parts)]

    def _depth_slope(self, x: float, before: bool) -> float:
        variation = self._variation
        start, end = next((a, b) for a, b in pairwise(variation.knots) if (x <= b if before else x < b))
        return (variation.depth(end, before=True) - variation.depth(start)) / (end - start)

    def real(self, forces: Forces, twin: Design) -> Forces:
        """With each load on the twin's own flange."""
        nominal, plane = self._design.section, forces.planes[MAJOR]
        if not plane or twin.section is nominal:
            return forces
        top, bottom = (flange.z - nominal.shear_centre[1] for flange in nominal.flanges)

        def moved(height: float) -> float:
            return height_of("top" if height >= top else "bottom" if height <= bottom else "centre", twin.section)

        plane = plane._replace(
            points=tuple(point._replace(height=moved(point.height)) for point in plane.points),
            lines=tuple(line._replace(height=moved(line.height)) for line in plane.lines),
        )
        return Forces(forces.name, forces.length, forces.axial, (plane, forces.planes[MINOR]), forces.parts)


def _constant(length: float, M: float, V: float) -> Plane | None:
    shear = Diagram.straight(length, V, V) if V else None
    return Plane(Diagram.straight(length, M, M), extra_shear=shear) if M or V else None
