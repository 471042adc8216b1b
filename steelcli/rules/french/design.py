"""What a member's design has in common under CM66 and Additif 80."""

from abc import abstractmethod
from collections.abc import Callable, Iterator
from math import inf

from steelcli.equations import noted
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.member import Member, Options
from steelcli.model.phrase import say
from steelcli.model.result import Check
from steelcli.model.section import MAJOR, MINOR, TORSIONAL
from steelcli.rules import holes
from steelcli.rules.angle_ties import angle_tie
from steelcli.rules.built_up_clauses import built_up_clauses
from steelcli.rules.french.web import web_checks, web_layout
from steelcli.rules.lengths import FrameRule, fixity_factor
from steelcli.rules.resisting import ResistingDesign
from steelcli.sections.adaptation import moment_for_residual_strain

OTHER_SHAPE = say("This code has no lateral-torsional buckling for this shape: Dutheil's factor is applied to Mcr.")
GROSS_ELASTIC = say("elastic, of the gross section")
IN_PLANE = say("in the plane of Mx"), say("in the plane of My")
_ADAPTED = say("plastic adaptation, up to a residual strain of 7.5 % of the yield strain")
_RESIDUAL_STRAIN = 0.075  # of the yield strain: what CM66 lets the extreme fibre keep


def frame_rule(clause: str, pinned: float, fixed: float) -> FrameRule:
    beams = {"rigid": (1.0, 1.0), "pinned": (1.5, 0.5), "fixed": (2.0, 0.67)}
    return FrameRule(clause, beams, fixity_factor, pinned, fixed)


class FrenchDesign(ResistingDesign):
    BUILT_UP = built_up_clauses(borrowed=True)

    def __init__(self, member: Member, annex: str) -> None:
        super().__init__(member, annex)
        self.net = holes.net_section(member, self.assume)
        self.web = web_layout(member, self.fy, self.fu, self.assume)

    def defaults(self) -> Options:
        return {"adaptation": False}

    @abstractmethod
    def own_checks(self, forces: Forces) -> Iterator[Check]: ...

    @abstractmethod
    def direct_stress(self, forces: Forces) -> Callable[[Cut], float]:
        """The share of the section's strength that axial force and bending take at a cut."""

    def adaptation(self, axis: int) -> float:
        """ψ."""
        if not self.settings["adaptation"]:
            return 1.0
        return noted(moment_for_residual_strain(self.section, axis, _RESIDUAL_STRAIN), f"psi_{'xy'[axis]}", _ADAPTED)

    def shear_area(self, axis: int) -> float:
        return holes.net_shear_area(self.section, self.net, axis, self.section.shear_plates[axis])

    def modes(self) -> list[int]:
        """Neither code has torsional buckling, so it is checked only where it could be the first to occur."""
        found = [axis for axis in (MAJOR, MINOR) if self.Ncr[axis] < inf]
        if self.Ncr[TORSIONAL] < inf and (not self.section.doubly_symmetric or self.Ncr[TORSIONAL] < min(self.Ncr[:2])):
            self.assume(say("Torsional buckling is checked with the flexural factor, from its own critical force."))
            found.append(TORSIONAL)
        return found

    def checks(self, forces: Forces) -> list[Check]:
        found = list(self.own_checks(forces))
        if forces.tension and (tie := angle_tie(self.member, self.net, self.fu, 1.25, forces.tension, self.assume)):
            found.append(tie)
        return [*found, *web_checks(self.web, forces, self.direct_stress)]

    @property
    def web_is_stiffened(self) -> bool:
        return bool(self.web.web.stiffeners or self.web.web.longitudinal)
