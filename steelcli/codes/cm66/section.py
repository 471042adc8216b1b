"""A cross-section under CM66: 3,1 to 3,3, on its net area."""

from collections.abc import Callable, Iterator
from functools import partial
from math import inf

from steelcli.codes.cm66 import stresses
from steelcli.equations import Area, Modulus, noted
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import AXES, MAJOR, MINOR
from steelcli.rules import holes
from steelcli.rules.french import walls
from steelcli.rules.french.design import GROSS_ELASTIC, FrenchDesign
from steelcli.rules.interplay import largest_shear
from steelcli.rules.resisting import Resisting

_TENSION = Rule("section.tension", "CM66 3,1", "kN")
_COMPRESSION = Rule("section.compression", "CM66 3,1", "kN")
_SHEAR = [Rule(f"section.shear.{axis}", "CM66 3,3", "kN") for axis in AXES]
_BENDING = [Rule(f"section.bending.{axis}", "CM66 3,2", "kNm") for axis in AXES]
_COMBINED = Rule("section.combined", "CM66 3,2", "MPa")
_MODULI = ("Wx", "Wy")
_NET = say("elastic, net of the holes")
_BOTH_SIDES = say("what the holes take from both sides")
_OVER_PSI = say("bending stresses are over ψ")


class Cm66Section(FrenchDesign):
    BORROWED_TORSION = say(
        "This code has no rule for torsion: its stresses are checked by von Mises, "
        "and the member by EN 1993-6 Annex A, with this code's resistances."
    )

    @property
    def _area(self) -> float:
        return holes.net_area(self.section.A, self.net.lost) if self.net else self.section.A

    def _modulus(self, axis: int) -> float:
        """Net of the holes on both sides."""
        section, net = self.section, self.net
        if not net:
            return noted(section.Wel[axis], _MODULI[axis], GROSS_ELASTIC, Modulus)
        lost, lever = holes.worst_loss(section, net, axis)
        one_side = holes.net_elastic_modulus(section, axis, lost, lever)
        both = noted(
            float(net.lost if net.part == "section" else min(2 * lost, net.lost)), "Delta_A_2", _BOTH_SIDES, Area
        )
        return noted(
            stresses.net_modulus(section.Wel[axis], section.I[axis], one_side, both, lever),
            _MODULI[axis],
            _NET,
            Modulus,
        )

    def _properties(self, forces: Forces) -> stresses.Properties:
        psi_x, Wx = (self.adaptation(MAJOR), self._modulus(MAJOR)) if forces.M[MAJOR] else (1.0, inf)
        psi_y, Wy = (self.adaptation(MINOR), self._modulus(MINOR)) if forces.M[MINOR] else (1.0, inf)
        return stresses.Properties(self._area, psi_x, Wx, psi_y, Wy)

    def direct_stress(self, forces: Forces) -> Callable[[Cut], float]:
        net, circular = self._properties(forces), self.section.circular
        return lambda cut: stresses.added(stresses.at_a_cut(cut.N, *cut.M, net), circular) / self.fy

    def resisting(self, forces: Forces) -> Resisting:
        major, minor = ((self.adaptation(axis), self._modulus(axis)) for axis in (MAJOR, MINOR))
        net, circular = stresses.Properties(self._area, *major, *minor), self.section.circular
        return Resisting(lambda cut: stresses.added(stresses.at_a_cut(cut.N, *cut.M, net), circular) / self.fy, False)

    def _axial(self, rule: Rule, N: float) -> Check:
        A = self._area
        values = {"Anet": A, "sigma": stresses.axial_stress(N, A), "sigma_e": self.fy}
        return compare(rule, N, stresses.axial_resistance(A, self.fy), values)

    def _shear(self, forces: Forces, axis: int) -> Check:
        section = self.section
        x, V = largest_shear(section, forces, axis)
        if axis == MAJOR and (quarter := walls.quarter_rule(forces)):
            cut = forces.worst(partial(walls.design_shear, rule=quarter))
            x, V = cut.x, max(V, walls.design_shear(cut, quarter))
        Av, peak = self.shear_area(axis), section.shear_peak[axis]
        values = {"Av": Av, "peak": peak, "tau": stresses.shear_stress(V, Av, peak), "sigma_e": self.fy}
        return compare(_SHEAR[axis], V, stresses.shear_resistance(Av, peak, self.fy), values, x)

    def _bending(self, forces: Forces, axis: int) -> Check:
        M, W, psi = forces.M[axis], self._modulus(axis), self.adaptation(axis)
        values = {"W": W, "psi": psi, "sigma_f": stresses.bending_stress(M, W), "sigma_e": self.fy}
        return compare(_BENDING[axis], M, stresses.bending_resistance(psi, W, self.fy), values, forces.x_moment[axis])

    def _combined(self, forces: Forces) -> Check:
        cut = forces.worst(self.direct_stress(forces))
        at = stresses.at_a_cut(cut.N, *cut.M, self._properties(forces))
        return compare(_COMBINED, stresses.added(at, self.section.circular), self.fy, at._asdict(), cut.x, _OVER_PSI)

    def _section(self, forces: Forces) -> Iterator[Check]:
        if forces.tension:
            yield self._axial(_TENSION, forces.tension)
        if forces.compression:
            yield self._axial(_COMPRESSION, forces.compression)
        for axis in (MAJOR, MINOR):
            if forces.V[axis]:
                yield self._shear(forces, axis)
            if forces.M[axis]:
                yield self._bending(forces, axis)
        if bool(forces.compression or forces.tension) + bool(forces.M[MAJOR]) + bool(forces.M[MINOR]) > 1:
            yield self._combined(forces)
