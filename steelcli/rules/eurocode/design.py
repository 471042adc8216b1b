"""The order of a member's stability checks under the Eurocode family. Each edition supplies its own formulas."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from math import inf

from steelcli.equations import noted
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.peaks import Peaks
from steelcli.mechanics.plane import Plane
from steelcli.model.member import Member
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR, MINOR, MODES, TORSIONAL, Pair
from steelcli.rules.curves import imperfection, reduction_factor
from steelcli.rules.design import Characteristic, characteristic
from steelcli.rules.eurocode import resistance, stability
from steelcli.rules.eurocode.combined import shifted_moments
from steelcli.rules.eurocode.section import EurocodeSection
from steelcli.rules.eurocode.stability import UNTWISTED, BeamColumn, Strut, Twist
from steelcli.rules.lengths import FrameRule, distribution_factor

_CANNOT_TWIST = say("no lateral-torsional buckling")
_TWISTS_INSTEAD = say("that of the torsional mode, as the braces do not hold the twist")
_LOWEST = say("the lowest of all the modes")


def rules(clauses: Mapping[str, str]) -> dict[str, Rule]:
    found = resistance.rules(clauses)
    for mode in MODES:
        found[mode] = Rule(f"buckling.{mode}", clauses["torsional" if mode == "torsional" else "buckling"], "kN")
    return found | {"local": Rule("section.local-buckling", clauses["classes"])}


class EurocodeDesign(EurocodeSection):
    FRAMES = FrameRule(
        "ENV 1993-1-1 Annex E", {"rigid": (0.5, 1.5), "pinned": (0.75, 0.75), "fixed": (1.0, 1.0)}, distribution_factor
    )

    def __init__(self, member: Member, annex: str) -> None:
        super().__init__(member, annex)
        self._struts: dict[float, Sequence[Strut]] = {}

    @abstractmethod
    def curves(self) -> tuple[str, str]: ...

    @abstractmethod
    def twist(self, forces: Forces | None, Mcr: float, W: float) -> Twist:
        """Without `forces`, nothing is gained by their diagram's shape."""

    @abstractmethod
    def ltb_rule(self) -> Rule: ...

    @abstractmethod
    def interaction(self, forces: Forces, member: BeamColumn) -> list[Check]: ...

    @abstractmethod
    def interaction_ceilings(self, member: BeamColumn) -> dict[str, float]:
        """The most that each of those checks can be, by its id, whatever the diagrams and for any higher Mcr."""

    def struts(self, area: float) -> Sequence[Strut]:
        if area not in self._struts:
            major, minor = self.curves()
            self._struts[area] = [
                stability.strut(mode, area, self.fy, Ncr, major if mode == MAJOR else minor)
                for mode, Ncr in enumerate(self.Ncr)
            ]
        return self._struts[area]

    def chi_out_of_plane(self, member: BeamColumn) -> float:
        """χz. The interactions are written for doubly symmetric shapes: any other takes its lowest mode."""
        if self.cross.regular:
            return member.struts[MINOR].chi
        return noted(min(strut.chi for strut in member.struts), "chi_z", _LOWEST)

    def characteristic(self, forces: Forces) -> Characteristic:
        cross, number = self.cross, self.section_class(forces)
        area, shift = (cross.Aeff, cross.shift[MAJOR]) if number == 4 else (self.section.A, 0.0)
        Wy, Wz = (cross.modulus(axis, forces.signs[axis] or (1,), number) for axis in (MAJOR, MINOR))
        return characteristic(area, Wy, Wz, self.fy, shift, self.steel.gamma_M1)

    def strut_reduction(self, slenderness: float, axis: int) -> float:
        return reduction_factor(slenderness, imperfection(self.curves()[axis]))

    def stability_checks(self, forces: Forces, number: int, lag: float) -> list[Check]:
        struts = self.buckling(forces.compression) if forces.compression else []
        return struts + self._bent(forces, number, lag)

    def buckling(self, N: float) -> list[Check]:
        section, area, fy, gamma, found = self.section, self.cross.Aeff, self.fy, self.steel.gamma_M1, []
        for mode, (Ncr, slenderness, alpha, chi) in enumerate(self.struts(area)):
            if Ncr < inf:
                Lcr = self.lengths.Lcr[mode]
                if mode == TORSIONAL:
                    values = {"Lcr": Lcr, "It": section.It, "Iw": section.Iw}
                else:
                    values = {"Lcr": Lcr, "I": section.I[mode]}
                values["Ncr"], values["Aeff"], values["fy"] = Ncr, area, fy
                values["lambda"], values["alpha"], values["chi"], values["gamma_M1"] = slenderness, alpha, chi, gamma
                Nb_Rd = stability.buckling_resistance(chi, area, fy, gamma)
                found.append(compare(self.RULES[MODES[mode]], N, Nb_Rd, values))
        return found

    def beam_column(self, forces: Forces | Peaks, M: Pair, number: int, lag: float) -> BeamColumn:
        """As if it could not twist."""
        cross = self.cross
        number = number if cross.regular else max(number, 3)
        area = cross.Aeff if number == 4 else self.section.A
        W = cross.modulus(MAJOR, forces.signs[MAJOR], number, lag), cross.modulus(MINOR, forces.signs[MINOR], number)
        struts = self._with_twisting(area) if M[MAJOR] or self.twists_about_a_flange else self.struts(area)
        return BeamColumn(forces.compression, M, number, area, W, struts, UNTWISTED)

    def _bent(self, forces: Forces, number: int, lag: float) -> list[Check]:
        """Lateral-torsional buckling, then the interaction of bending with compression or with bending."""
        biaxial, forces = all(forces.M), self.in_one_plane(forces)
        cross, N, (My, Mz), found = self.cross, forces.compression, forces.M, []
        Mcr, twist, W = self.lateral.mcr(forces), UNTWISTED, 0.0
        if Mcr < inf:
            W = cross.lateral_modulus(forces.signs[MAJOR], lag)
            twist = self.twist(forces, Mcr, W)
            values = {"Mcr": Mcr, "W": W, "fy": self.fy, **twist.values, "gamma_M1": self.steel.gamma_M1}
            Mb_Rd = stability.buckling_moment(twist.chi, W, self.fy, self.steel.gamma_M1)
            found.append(compare(self.ltb_rule(), My, Mb_Rd, values, forces.x_moment[MAJOR]))
        if number == 4 and any(cross.shift):
            My, Mz = shifted_moments(My, Mz, N, *cross.shift)
        if (N and (My or Mz)) or biaxial:
            member = self.beam_column(forces, (My, Mz), number, lag)
            bent = self._bent_by_shift(forces, My) if My and not forces.M[MAJOR] else forces
            if (critical := Mcr if bent is forces else self.lateral.mcr(bent)) == inf:
                twist = Twist(chi=noted(1.0, "chi_LT", _CANNOT_TWIST))
            elif member.W[MAJOR] != W:
                twist = self.twist(bent, critical, member.W[MAJOR])
            found += self.interaction(bent, member.with_twist(twist))
        return found + self.beyond_critical(forces, Mcr)

    def _bent_by_shift(self, forces: Forces, My: float) -> Forces:
        """The moment of a class 4 section's shifted centroid can buckle it sideways, as any other can."""
        if self.member.held_all_along:
            return forces
        L = forces.length
        planes = (Plane(Diagram.straight(L, M, M)) for M in (My, -My))
        either = (Forces(forces.name, L, forces.axial, (plane, forces.planes[MINOR])) for plane in planes)
        return min(either, key=self.lateral.mcr)

    def _with_twisting(self, area: float) -> Sequence[Strut]:
        """Braces that do not hold the twist leave it as the mode out of the plane, in place of the minor one."""
        major, minor, torsional = struts = self.struts(area)
        if self.cross.regular and torsional.Ncr < minor.Ncr and self.twists_between_braces:
            instead = torsional._replace(
                slenderness=noted(torsional.slenderness, "lambda_z", _TWISTS_INSTEAD),
                chi=noted(torsional.chi, "chi_z", _TWISTS_INSTEAD),
            )
            return major, instead, torsional
        return struts
