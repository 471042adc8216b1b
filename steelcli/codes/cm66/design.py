"""A member under CM66: its stability, on top of its cross-section."""

from collections.abc import Iterator, Sequence
from math import inf

from steelcli.codes.cm66 import ltb, stability
from steelcli.codes.cm66.section import Cm66Section
from steelcli.equations import Modulus, noted
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR, MODES, Pair
from steelcli.rules.design import Characteristic, characteristic
from steelcli.rules.french import dutheil, walls
from steelcli.rules.french.design import GROSS_ELASTIC, IN_PLANE, OTHER_SHAPE, frame_rule

_BUCKLING = [Rule(f"buckling.{mode}", "CM66 3,411", "kN") for mode in MODES]
_LTB = Rule("ltb", "CM66 3,61", "kNm")
_INTERACTION = Rule("interaction", "CM66 3,5 and 3,7", "MPa")
_FIRST_MODE = say("for the mode that buckles first")


class Cm66Design(Cm66Section):
    FRAMES = frame_rule("CM66 5,134", pinned=0.0, fixed=1.0)

    def _buckling(self, N: float, mode: int) -> Check:
        A, fy = self.section.A, self.fy
        sigma_k = stability.euler_stress(self.Ncr[mode], A)
        slenderness, k = stability.slenderness(sigma_k), stability.strut_factor(fy, sigma_k)
        values = {"Lcr": self.lengths.Lcr[mode], "lambda": slenderness, "sigma_k": sigma_k, "k": k}
        return compare(_BUCKLING[mode], N, stability.resistance(A, fy, k), values | {"A": A, "sigma_e": fy})

    def _lateral(self, forces: Forces) -> Check | None:
        section, fy, Mcr = self.section, self.fy, self.lateral.mcr(forces)
        if Mcr == inf:
            return None
        W = noted(section.Wel[MAJOR], "Wx", GROSS_ELASTIC, Modulus)
        if section.shape == "I" and section.doubly_symmetric:
            values = ltb.of_an_i_section(section, fy, self.lateral.buckle_length(forces), Mcr)
        else:
            self.assume(OTHER_SHAPE)
            values = ltb.of_another_shape(W, fy, Mcr)
        resistance = ltb.resistance(W, fy, values["kd"])
        return compare(_LTB, forces.M[MAJOR], resistance, values | {"W": W, "sigma_e": fy}, forces.x_moment[MAJOR])

    def _amplification(self, forces: Forces) -> dict[str, float]:
        N = forces.compression
        if not N:
            return {"mu": inf, "k1": 1.0, "kfx": 1.0, "kfy": 1.0}
        first = min([self.Ncr[mode] for mode in self.modes()], default=inf)
        mu = noted(stability.remoteness(first, N), "mu", _FIRST_MODE)
        values = {"mu": mu, "k1": dutheil.compression_factor(mu)}
        for axis, x in enumerate("xy"):
            values[f"kf{x}"] = 1.0
            if forces.M[axis]:
                mu = noted(stability.remoteness(self.Ncr[axis], N), f"mu_{x}", IN_PLANE[axis])
                alpha = max(map(dutheil.load_term, self.patterns(forces, axis)))
                kf = noted(dutheil.bending_factor(mu, alpha), f"kf{x}", IN_PLANE[axis])
                values |= {f"mu_{x}": mu, f"alpha_{x}": alpha, f"kf{x}": kf}
        return values

    def _interaction(self, forces: Forces, k: dict[str, float], kd: float) -> Check:
        section, (Mx, My), (Wx, Wy) = self.section, forces.M, self.section.Wel
        at = stability.gross_stresses(forces.compression, section.A, Mx, Wx, My, Wy)
        values = {**at._asdict(), **k, "kd": kd, "sigma_e": self.fy}
        if k["k1"] == inf:
            return Check(_INTERACTION, inf, None, self.fy, values, note=say("μ is not above 1.3"))
        stress = stability.amplified(at, k["k1"], kd, k["kfx"], k["kfy"], section.circular)
        return compare(_INTERACTION, stress, self.fy, values)

    def _walls(self, forces: Forces, k: dict[str, float], kd: float) -> list[PlateClass]:
        sigma = forces.compression / self.section.A
        amplified: Pair = (min(1e6, kd * k["kfx"]), min(1e6, k["kfy"]))
        found = walls.slenderness_limits(self.section, forces, self.fy, min(1e6, k["k1"]) * sigma, amplified)
        if sigma:
            # The stress of the buckling checks too, or a small moment would ease the limits.
            alone = dutheil.buckling_factor(self.fy * self.section.A / min(self.Ncr)) * sigma
            found += walls.slenderness_limits(self.section, forces, self.fy, alone, (0.0, 0.0))
        return sorted(found, key=lambda plate: plate.limits)

    def characteristic(self, forces: Forces) -> Characteristic:
        return characteristic(self.section.A, *self.section.Wel, self.fy)

    def strut_reduction(self, slenderness: float, axis: int) -> float:
        return dutheil.reduction(slenderness)

    def lateral_reduction(self, slenderness: float) -> float:
        return dutheil.reduction(slenderness)

    def plate_classes(self, forces: Forces) -> Sequence[PlateClass]:
        lateral = self._lateral(forces)
        return self._walls(forces, self._amplification(forces), lateral.values["kd"] if lateral else 1.0)

    def own_checks(self, forces: Forces) -> Iterator[Check]:
        section, N = self.section, forces.compression
        yield from self._section(forces)
        for mode in self.modes() if N else ():
            yield self._buckling(N, mode)
        amplification, kd = self._amplification(forces), 1.0
        if lateral := self._lateral(forces):
            kd = lateral.values["kd"]
            yield lateral
        if bool(N) + bool(forces.M[MAJOR]) + bool(forces.M[MINOR]) > 1:
            yield self._interaction(forces, amplification, kd)
            yield from self.beyond_critical(forces, lateral.values["Mcr"] if lateral else inf)
        yield from walls.too_slender(self._walls(forces, amplification, kd))
        if section.webs and (forces.M[MAJOR] or forces.V[MAJOR]):
            yield walls.web_rule(section, forces, self.web_is_stiffened)
        if self.member.hinges:
            reason = say("CM66 is elastic and has no plastic hinges: check this member under add80")
            yield not_verified(Rule("hinge.class", "CM66"), reason)
