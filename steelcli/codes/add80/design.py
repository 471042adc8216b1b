"""A member under Additif 80: chapter 5, on top of its cross-section."""

from collections.abc import Iterator
from math import inf, pi, sqrt

from steelcli.codes.add80 import hinges, resistance, stability
from steelcli.codes.add80.section import Add80Section
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR, MINOR, MODES
from steelcli.model.steel import E, epsilon
from steelcli.rules.french import dutheil, walls
from steelcli.rules.french.design import OTHER_SHAPE, frame_rule

_STOCKY_BEAM = 0.4  # √(Mp/MD) up to which kD is about 1, as the waiver of 5.32 for λ ≤ 0.2 supposes
_BUCKLING = [
    Rule(
        f"buckling.{mode}",
        "Additif 80 5.31",
        "kN",
        "λ = √(Np/Ncr); Φ = (1 + α·(λ − 0.2) + λ²)/2; k0 = Φ + √(Φ² − λ²); k0·N ≤ Np",
    )
    for mode in MODES
]
_LTB = Rule("ltb", "Additif 80 5.22", "kNm", "kD = (1 + (Mp/Mcr)^n)^(−1/n); Mu = kD·Mp")
_AS_A_STRUT = Rule(
    "ltb", "Additif 80 1.4, CM66 3,411", "kNm", "Mp = Wel·σe; kD = 1/k(Mp/Mcr), Dutheil's factor; Mu = kD·Mp"
)
_BIAXIAL = Rule("ltb.biaxial", "Additif 80 5.24", "", "λ = l/(π·iz)·√(σe/E); (Mx/Mux)^α + (My/Mpy)^β ≤ 1")
_INTERACTION = Rule(
    "interaction", "Additif 80 5.32", "", "kf = Cm/(1 − N/Ncr), in each plane; k0·N/Np + kfx/kD·Mx/Mpx + kfy·My/Mpy ≤ 1"
)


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
            return 1 / dutheil.buckling_factor(Mp / MD)
        return stability.lateral_factor(Mp, MD, self._lateral_exponent)

    @property
    def _lateral_exponent(self) -> float:
        """n of 5.22."""
        return 1.5 if self.section.process == "welded" else 2.0

    @property
    def _has_ltb_rule(self) -> bool:
        return resistance.covers(self.section) and self.section.shape != "flat"

    def _member_moment(self, axis: int, compact: bool) -> float:
        """Mp for the member's checks; shapes that chapter 5 does not cover stay elastic."""
        covered = self._has_ltb_rule or self.section.circular
        return (self._modulus(axis, compact) if covered else self.section.Wel[axis]) * self.fy

    def _lateral(self, forces: Forces, MD: float, compact: bool) -> Iterator[Check]:
        section, (Mx, My) = self.section, forces.M
        if not self._has_ltb_rule:
            self.assume(OTHER_SHAPE)
        Mp = self._member_moment(MAJOR, self._compact_in_bending(forces, MAJOR))
        kD = self._lateral_factor(Mp, MD)
        values = {"Mcr": MD, "Mp": Mp, "kD": kD} | ({"n": self._lateral_exponent} if self._has_ltb_rule else {})
        yield compare(_LTB if self._has_ltb_rule else _AS_A_STRUT, Mx, kD * Mp, values, forces.x_moment[MAJOR])
        if My:
            length = self.lateral.length()
            slenderness = length / (pi * section.radius(MINOR)) * sqrt(self.fy / E)
            alpha, beta = stability.biaxial_exponents(section, slenderness) if self._has_ltb_rule else (1.0, 1.0)
            Mpy = self._member_moment(MINOR, compact)
            values = {
                "l": length,
                "lambda": slenderness,
                "Mx": Mx,
                "Mux": kD * Mp,
                "My": My,
                "Mpy": Mpy,
                "alpha": alpha,
                "beta": beta,
            }
            yield Check(_BIAXIAL, (Mx / (kD * Mp)) ** alpha + (My / Mpy) ** beta, values=values)

    def _interaction(self, forces: Forces, k0: float, MD: float, compact: bool) -> Check:
        N, Np = forces.compression, self.section.A * self.fy
        values = {"N": N, "Np": Np, "k0": k0, "kD": 1.0}
        if min(self.Ncr[:2]) <= N:
            return Check(_INTERACTION, inf, values=values, note=say("the compression is above the critical force"))
        total = k0 * N / Np
        for axis, x in enumerate("xy"):
            if forces.M[axis]:
                load_ratio, sway, Mp = N / self.Ncr[axis], self.lengths.sway[axis], self._member_moment(axis, compact)
                stretches = self.patterns(forces, axis)
                Cm = max(stability.moment_factor(pattern, load_ratio, sway) for pattern in stretches)
                if axis == MAJOR and inf > MD:
                    values["kD"] = self._lateral_factor(Mp, min(MD, self.lateral.uniform(forces)))
                    # kD is that of a stretch between lateral restraints, so Cm must hold for such a stretch too.
                    between = self.patterns(forces, MAJOR, MINOR)
                    Cm = max(Cm, *(stability.moment_factor(pattern, load_ratio, False) for pattern in between))
                kf = Cm / (1 - load_ratio)
                total += kf * forces.M[axis] / Mp / (values["kD"] if axis == MAJOR else 1.0)
                values |= {f"M{x}": forces.M[axis], f"Mp{x}": Mp, f"Cm_{x}": Cm, f"kf{x}": kf}
        return Check(_INTERACTION, total, values=values)

    def own_checks(self, forces: Forces) -> Iterator[Check]:
        section, N, Np = self.section, forces.compression, self.section.A * self.fy
        compact, table = self._compact(forces), stability.table(self.section, self.fy)
        if not self.proven_steel:
            self.assume(
                say("This steel is outside those of chapter 2, so the forces must come from an elastic analysis.")
            )
        yield from self._single(forces)
        yield from self._combined(forces, compact)
        k0 = 1.0
        for mode in self.modes() if N else ():
            slenderness = sqrt(Np / self.Ncr[mode])
            k = stability.buckling_factor(slenderness, table)
            k0 = max(k0, k)
            values = {"Lcr": self.lengths.Lcr[mode], "Ncr": self.Ncr[mode], "Np": Np, "lambda": slenderness}
            yield compare(_BUCKLING[mode], N, Np / k, values | {"alpha": stability.TABLES[table], "k0": k})
        MD = self.lateral.mcr(forces)
        if inf > MD:
            yield from self._lateral(forces, MD, compact)
        amplified = [1.0, 1.0]
        stocky = k0 == 1 and self._member_moment(MAJOR, compact) <= _STOCKY_BEAM**2 * MD
        yield from self.beyond_critical(forces, MD)
        if any(forces.M) and not stocky and k0 * N / Np > 0.1:
            interaction = self._interaction(self.in_one_plane(forces), k0, MD, compact)
            amplified = [max(1.0, interaction.values.get(key, 1.0)) for key in ("kfx", "kfy")]
            yield interaction
        if not compact:
            self.assume(say("The section does not meet 5.12: it is kept elastic, within CM66's limits on plates."))
            kD = self._lateral_factor(self._member_moment(MAJOR, False), MD)
            factors = (amplified[MAJOR] / kD, amplified[MINOR])
            yield from walls.too_slender(
                walls.slenderness_limits(section, forces, self.fy, k0 * N / section.A, factors)
            )
        slender_web = section.webs and section.hw / section.tw > stability.web_limit(0.0, 1.0) * epsilon(self.fy)
        if section.webs and (forces.V[MAJOR] or forces.M[MAJOR]) and (slender_web or not compact):
            yield walls.web_rule(section, forces, self.web_is_stiffened)
        if self.member.hinges:
            yield from hinges.checks(self, forces, self.plate_classes(forces), self.proven_steel)
