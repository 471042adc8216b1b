"""A member under Additif 80: chapter 5, on top of its cross-section."""

from collections.abc import Iterator
from math import inf

from steelcli.codes.add80 import hinges, interaction, resistance, single, stability
from steelcli.codes.add80.section import Add80Section
from steelcli.equations import Modulus, noted
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR, MINOR, MODES
from steelcli.model.steel import epsilon
from steelcli.rules.bracing import twisting_patterns
from steelcli.rules.design import Characteristic, characteristic
from steelcli.rules.french import dutheil, walls
from steelcli.rules.french.design import IN_PLANE, OTHER_SHAPE, frame_rule

_STOCKY_BEAM = 0.4  # √(Mp/MD) up to which kD is about 1, as the waiver of 5.32 for λ ≤ 0.2 supposes
_BUCKLING = [Rule(f"buckling.{mode}", "Additif 80 5.31", "kN") for mode in MODES]
_LTB = Rule("ltb", "Additif 80 5.22", "kNm")
_AS_A_STRUT = Rule("ltb", "Additif 80 1.4, CM66 3,411", "kNm")
_BIAXIAL = Rule("ltb.biaxial", "Additif 80 5.24")
_INTERACTION = Rule("interaction", "Additif 80 5.32")
_NOT_COVERED = say("elastic: chapter 5 does not cover the shape")
_UNIFORM = say("Cm allows for the diagram, so Mcr is at most that of a uniform moment")


def _summed(values: dict[str, float]) -> Check:
    terms = {name: value for name, value in values.items() if not name.startswith("Cm")}
    return Check(_INTERACTION, interaction.utilisation(**terms), values=values)


class Add80Design(Add80Section):
    FRAMES = frame_rule("Additif 80 5.33", pinned=0.05, fixed=0.95)

    @property
    def proven_steel(self) -> bool:
        """Chapter 2: the range of yield stresses that the rules were tested on."""
        return 210 <= self.member.grade.design[0].fy <= 360

    def _lateral_factor(self, Mp: float, MD: float) -> float:
        if inf == MD:
            return 1.0
        if not self._has_ltb_rule:
            return stability.lateral_factor_as_a_strut(Mp, MD)
        return stability.lateral_factor(Mp, MD, stability.lateral_exponent(self.section))

    @property
    def _has_ltb_rule(self) -> bool:
        return resistance.covers(self.section) and self.section.shape != "flat"

    def _member_moment(self, axis: int, compact: bool) -> float:
        """Mp for the member's checks; shapes that chapter 5 does not cover stay elastic."""
        if self._has_ltb_rule or self.section.circular:
            return single.moment(self._modulus(axis, compact), self.fy, axis)
        return single.moment(noted(self.section.Wel[axis], "Wel", _NOT_COVERED, Modulus), self.fy, axis)

    def _buckling(self, N: float, Np: float, mode: int) -> Check:
        table, Ncr = stability.table(self.section, self.fy), self.Ncr[mode]
        slenderness = stability.slenderness(Np, Ncr)
        k0 = stability.buckling_factor(slenderness, table)
        values = {"Lcr": self.lengths.Lcr[mode], "Ncr": Ncr, "Np": Np, "lambda": slenderness}
        values |= {"alpha": stability.TABLES[table], "k0": k0}
        return compare(_BUCKLING[mode], N, stability.buckling_resistance(Np, k0), values)

    def _lateral(self, forces: Forces, MD: float, compact: bool) -> Iterator[Check]:
        covered = self._has_ltb_rule
        if not covered:
            self.assume(OTHER_SHAPE)
        Mp = self._member_moment(MAJOR, self._compact_in_bending(forces, MAJOR))
        kD = self._lateral_factor(Mp, MD)
        Mux = stability.lateral_resistance(kD, Mp)
        values = {"Mcr": MD, "Mp": Mp, "kD": kD} | ({"n": stability.lateral_exponent(self.section)} if covered else {})
        yield compare(_LTB if covered else _AS_A_STRUT, forces.M[MAJOR], Mux, values, forces.x_moment[MAJOR])
        if forces.M[MINOR]:
            yield self._biaxial(forces, Mux, self._member_moment(MINOR, compact))

    def _biaxial(self, forces: Forces, Mux: float, Mpy: float) -> Check:
        section, (Mx, My), length = self.section, forces.M, self.lateral.buckle_length(forces)
        slenderness = stability.sideways_slenderness(length, section.radius(MINOR), self.fy)
        alpha, beta = stability.biaxial_exponents(section.shape, slenderness) if self._has_ltb_rule else (1.0, 1.0)
        values = {"l": length, "lambda": slenderness, "Mx": Mx, "Mux": Mux, "My": My, "Mpy": Mpy}
        utilisation = stability.biaxial(Mx, Mux, My, Mpy, alpha, beta)
        return Check(_BIAXIAL, utilisation, values=values | {"alpha": alpha, "beta": beta})

    def _moment_factor(self, forces: Forces, axis: int) -> float:
        N, Ncr, sway = forces.compression, self.Ncr[axis], self.lengths.sway[axis]
        return max(interaction.moment_factor(pattern, N, Ncr, sway) for pattern in self.patterns(forces, axis))

    def _between_restraints(self, forces: Forces, whole: dict[str, float]) -> dict[str, float]:
        """What changes in the sum for a stretch that buckles out of the plane: kD is that of such a stretch."""
        N, Ncr = forces.compression, self.Ncr[MAJOR]
        patterns = twisting_patterns(self.member, self.lengths, forces) or self.patterns(forces, MAJOR, MINOR)
        Cm = max(interaction.moment_factor(pattern, N, Ncr, False) for pattern in patterns)
        if Cm <= whole["Cm_x"]:
            return {}
        sideways = [self._buckling(N, whole["Np"], mode).values["k0"] for mode in self.modes() if mode != MAJOR]
        kfx = interaction.stretch_factor(Cm, N, Ncr, whole["kfx"])
        return {"k0": max(sideways, default=1.0), "Cm_x": Cm, "kfx": kfx}

    def _interaction(self, forces: Forces, Np: float, k0: float, MD: float, compact: bool) -> Check:
        N = forces.compression
        terms = {"N": N, "Np": Np, "k0": k0, "kD": 1.0}
        if min(self.Ncr[:2]) <= N:
            return Check(_INTERACTION, inf, values=terms, note=say("the compression is above the critical force"))
        for axis, x in enumerate("xy"):
            if forces.M[axis]:
                Mp = self._member_moment(axis, compact)
                if axis == MAJOR and inf > MD:
                    terms["kD"] = noted(self._lateral_factor(Mp, min(MD, self.lateral.uniform(forces))), "kD", _UNIFORM)
                Cm = self._moment_factor(forces, axis)
                kf = noted(interaction.bending_factor(Cm, N, self.Ncr[axis]), f"kf{x}", IN_PLANE[axis])
                terms |= {f"M{x}": forces.M[axis], f"Mp{x}": Mp, f"kf{x}": kf, f"Cm_{x}": Cm}
        whole = _summed(terms)
        if forces.M[MAJOR] and inf > MD and (changes := self._between_restraints(forces, terms)):
            return max(whole, _summed(terms | changes), key=lambda check: check.utilisation or 0.0)
        return whole

    def characteristic(self, forces: Forces) -> Characteristic:
        compact = self._compact(forces)
        Wy, Wz = (
            self._modulus(axis, compact) if self._has_ltb_rule else self.section.Wel[axis] for axis in (MAJOR, MINOR)
        )
        return characteristic(self.section.A, Wy, Wz, self.fy)

    def strut_reduction(self, slenderness: float, axis: int) -> float:
        return stability.as_reduction(stability.buckling_factor(slenderness, stability.table(self.section, self.fy)))

    def lateral_reduction(self, slenderness: float) -> float:
        if not self._has_ltb_rule:
            return dutheil.reduction(slenderness)
        return stability.lateral_reduction(slenderness, stability.lateral_exponent(self.section))

    def own_checks(self, forces: Forces) -> Iterator[Check]:
        section, N, Np = self.section, forces.compression, single.axial(self.section.A, self.fy)
        compact = self._compact(forces)
        if not self.proven_steel:
            self.assume(
                say("This steel is outside those of chapter 2, so the forces must come from an elastic analysis.")
            )
        yield from self._single(forces)
        yield from self._combined(forces, compact)
        k0 = 1.0
        for mode in self.modes() if N else ():
            buckling = self._buckling(N, Np, mode)
            k0 = max(buckling.values["k0"], k0)
            yield buckling
        MD = self.lateral.mcr(forces)
        if inf > MD:
            yield from self._lateral(forces, MD, compact)
        amplified = [1.0, 1.0]
        stocky = k0 == 1 and self._member_moment(MAJOR, compact) <= _STOCKY_BEAM**2 * MD
        yield from self.beyond_critical(forces, MD)
        if any(forces.M) and not stocky and k0 * N / Np > 0.1:
            together = self._interaction(self.in_one_plane(forces), Np, k0, MD, compact)
            amplified = [max(1.0, together.values.get(key, 1.0)) for key in ("kfx", "kfy")]
            yield together
        if not compact:
            self.assume(say("The section does not meet 5.12: it is kept elastic, within CM66's limits on plates."))
            kD = self._lateral_factor(self._member_moment(MAJOR, False), MD)
            factors = (amplified[MAJOR] / kD, amplified[MINOR])
            yield from walls.too_slender(
                walls.slenderness_limits(section, forces, self.fy, k0 * N / section.A, factors)
            )
        slender_web = section.webs and section.hw / section.tw > stability.web_limit(0.0, section.A, self.fy) * epsilon(
            self.fy
        )
        if section.webs and (forces.V[MAJOR] or forces.M[MAJOR]) and (slender_web or not compact):
            yield walls.web_rule(section, forces, self.web_is_stiffened)
        if self.member.hinges:
            yield from hinges.checks(self, forces, self.plate_classes(forces), self.proven_steel)
