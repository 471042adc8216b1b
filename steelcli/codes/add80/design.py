"""A member under Additif 80."""

from collections.abc import Callable, Iterator, Sequence
from math import hypot, inf, pi, sqrt

from steelcli.codes.add80 import hinges, resistance, stability
from steelcli.codes.french import dutheil, walls
from steelcli.codes.french.design import OTHER_SHAPE, FrenchDesign, frame_rule
from steelcli.codes.shared import holes
from steelcli.codes.shared.interplay import biaxial
from steelcli.codes.shared.lengths import patterns
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, compare, ratio
from steelcli.model.section import AXES, MAJOR, MINOR, MODES, Pair
from steelcli.model.steel import E

_TENSION = Rule("section.tension", "Additif 80 4.2 and 8.22", "kN", "Np = Aeff·σe")
_COMPRESSION = Rule("section.compression", "Additif 80 4.2", "kN", "Np = A·σe")
_SHEAR = [Rule(f"section.shear.{axis}", "Additif 80 4.4", "kN", "Vp = 0.58·Av·σe") for axis in AXES]
_BENDING = [
    Rule(f"section.bending.{axis}", "Additif 80 4.3", "kNm", "W is plastic where 5.12 holds, else ψ·Wel; Mp = W·σe")
    for axis in AXES
]
_PLASTIC = Rule("section.combined", "Additif 80 4.5 and 4.6", "", resistance.FORMULA)
_LINEAR = Rule(
    "section.combined", "Additif 80 4.1", "", "(N/Np + Mx/Mpx + My/Mpy)/√(1 − v²), with v = V/Vp counted above 0.3"
)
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


class Add80Design(FrenchDesign):
    FRAMES = frame_rule("Additif 80 5.33", pinned=0.05, fixed=0.95)

    @property
    def proven_steel(self) -> bool:
        """Chapter 2: the range of yield stresses that the rules were tested on."""
        return 210 <= self.member.grade.design[0].fy <= 360

    def plate_classes(self, forces: Forces) -> Sequence[PlateClass]:
        if not forces.compression and not any(forces.M):
            return ()
        # Tension that varies along the member is not counted on.
        N = forces.axial if isinstance(forces.axial, float) else forces.compression
        return stability.plate_limits(self.section, self.fy, N, forces.signs)

    def _compact(self, forces: Forces) -> bool:
        return all(plate.number == 1 for plate in self.plate_classes(forces))

    def _compact_in_bending(self, forces: Forces, axis: int) -> bool:
        signs = [forces.signs[each] if each == axis else () for each in (MAJOR, MINOR)]
        return all(plate.number == 1 for plate in stability.plate_limits(self.section, self.fy, 0.0, signs))

    def _modulus(self, axis: int, compact: bool) -> float:
        section = self.section
        return section.Wpl[axis] if compact else min(section.Wpl[axis], self.adaptation(axis) * section.Wel[axis])

    def _holes_count(self, gross: float, lost: float) -> bool:
        """8.22 and 8.24."""
        if not self.member.holes or not self.net:
            return False
        if not self.member.holes.made:
            self.assume(say("The holes are taken as drilled; say made: punched otherwise."))
        return (gross - lost) / gross < (0.85 if self.net.punched else 0.75)

    def _net_modulus(self, axis: int, compact: bool) -> float:
        """The neutral axis stays that of the gross section."""
        W = self._modulus(axis, compact)
        if self.net:
            area, lost, lever = holes.tension_zone(self.section, self.net, axis)
            if self._holes_count(area, lost):
                W -= lost * lever * (1.0 if compact else W * lever / self.section.I[axis])
        return max(W, 0.0)

    def _tension_area(self) -> float:
        A = self.section.A
        return A - self.net.lost if self.net and self._holes_count(A, self.net.lost) else A

    def _shear_area(self, axis: int) -> float:
        return holes.net_shear_area(self.section, self.net, axis, self.section.shear_plates[axis])

    def _shares(self, forces: Forces, compact: bool) -> Callable[[Cut], tuple[float, Pair, Pair]]:
        """Each force at a cut over its own resistance."""
        Np, Nt = self.section.A * self.fy, self._tension_area() * self.fy if forces.tension else inf
        Mx, My = (self._net_modulus(axis, compact) * self.fy if forces.M[axis] else inf for axis in (MAJOR, MINOR))
        Vy, Vx = (0.58 * self._shear_area(axis) * self.fy for axis in (MAJOR, MINOR))
        return lambda cut: (
            cut.N / Np if cut.N > 0 else -cut.N / Nt,
            (ratio(cut.M[MAJOR], Mx), ratio(cut.M[MINOR], My)),
            (ratio(cut.V[MAJOR], Vy), ratio(cut.V[MINOR], Vx)),
        )

    def direct_stress(self, forces: Forces) -> Callable[[Cut], float]:
        shares = self._shares(forces, self._compact(forces))
        return lambda cut: shares(cut)[0] + sum(shares(cut)[1])

    def _single(self, forces: Forces) -> Iterator[Check]:
        fy = self.fy
        if forces.tension:
            yield compare(
                _TENSION, forces.tension, self._tension_area() * fy, {"Aeff": self._tension_area(), "sigma_e": fy}
            )
        if forces.compression:
            yield compare(_COMPRESSION, forces.compression, self.section.A * fy, {"A": self.section.A, "sigma_e": fy})
        for axis in (MAJOR, MINOR):
            if forces.V[axis]:
                area = self._shear_area(axis)
                yield compare(
                    _SHEAR[axis], forces.V[axis], 0.58 * area * fy, {"Av": area, "sigma_e": fy}, forces.x_shear[axis]
                )
            if forces.M[axis]:
                W = self._net_modulus(axis, self._compact_in_bending(forces, axis))
                yield compare(_BENDING[axis], forces.M[axis], W * fy, {"W": W, "sigma_e": fy}, forces.x_moment[axis])

    def _combined(self, forces: Forces, compact: bool) -> Iterator[Check]:
        section = self.section
        acting = bool(forces.compression or forces.tension) + bool(forces.M[MAJOR]) + bool(forces.M[MINOR])
        plastic = compact and resistance.covers(section)
        shares = self._shares(forces, compact and (plastic or acting == 1 or section.shape in ("CHS", "round")))
        _, _, peak_shear = shares(Cut(0.0, 0.0, (0.0, 0.0), (forces.V[MAJOR], forces.V[MINOR])))
        thresholds = (0.6 if section.webs else 0.3, 0.6 if section.closed and section.webs else 0.3)
        if acting + any(v > threshold for v, threshold in zip(peak_shear, thresholds, strict=True)) < 2:
            return

        def working(cut: Cut) -> tuple[float, dict[str, float]]:
            n, (mx, my), v = shares(cut)
            values = {"n": n, "Mx_Mpx": mx, "My_Mpy": my, "Vy_Vpy": v[MAJOR], "Vx_Vpx": v[MINOR]}
            if not plastic:
                # A web's shear leaves its flanges alone until 0.6·Vp; in other shapes it weakens the whole.
                counted = [each for each, threshold in zip(v, thresholds, strict=True) if each > threshold]
                if section.webs and v[MAJOR] > 0.6:
                    counted[0] = sqrt(min(1.0, (2.5 * v[MAJOR] - 1.5) * section.shear_plates[MAJOR] / section.A))
                linear = n + (hypot(mx, my) if section.shape in ("CHS", "round") else mx + my)
                return ratio(linear, sqrt(max(0.0, 1 - sum(each**2 for each in counted)))), values
            ux, uy = (resistance.under_shear(section, axis, n, v[axis]) for axis in (MAJOR, MINOR))
            alpha, beta = resistance.exponents(section, n)
            excess = [
                index for axis in (MAJOR, MINOR) if (index := resistance.shear_index(section, axis, n, v[axis])) > 1
            ]
            values |= {"Mux_Mpx": ux, "Muy_Mpy": uy, "alpha": alpha, "beta": beta}
            return max((biaxial(ratio(mx, ux), ratio(my, uy), alpha, beta), *excess)), values

        cut = forces.worst(lambda each: working(each)[0])
        utilisation, values = working(cut)
        yield Check(_PLASTIC if plastic else _LINEAR, utilisation, None, None, values, cut.x)

    def _lateral_factor(self, Mp: float, MD: float) -> float:
        if inf == MD:
            return 1.0
        if not self._has_ltb_rule:
            return 1 / dutheil.buckling_factor(Mp / MD)
        return stability.lateral_factor(Mp, MD, 1.5 if self.section.process == "welded" else 2.0)

    @property
    def _has_ltb_rule(self) -> bool:
        return resistance.covers(self.section) and self.section.shape != "flat"

    def _member_moment(self, axis: int, compact: bool) -> float:
        """Mp for the member's checks; shapes that chapter 5 does not cover stay elastic."""
        covered = self._has_ltb_rule or self.section.shape in ("CHS", "round")
        return (self._modulus(axis, compact) if covered else self.section.Wel[axis]) * self.fy

    def _lateral(self, forces: Forces, MD: float, compact: bool) -> Iterator[Check]:
        section, (Mx, My) = self.section, forces.M
        if not self._has_ltb_rule:
            self.assume(OTHER_SHAPE)
        Mp = self._member_moment(MAJOR, self._compact_in_bending(forces, MAJOR))
        kD = self._lateral_factor(Mp, MD)
        values = {"Mcr": MD, "Mp": Mp, "kD": kD} | (
            {"n": 1.5 if section.process == "welded" else 2.0} if self._has_ltb_rule else {}
        )
        yield compare(_LTB if self._has_ltb_rule else _AS_A_STRUT, Mx, kD * Mp, values, forces.x_moment[MAJOR])
        if My:
            length = self.lateral.length()
            slenderness = length / (pi * sqrt(section.I[MINOR] / section.A)) * sqrt(self.fy / E)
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
                stretches = patterns(self.member, forces, axis, axis == MINOR)
                Cm = max(stability.moment_factor(pattern, load_ratio, sway) for pattern in stretches)
                if axis == MAJOR and inf > MD:
                    values["kD"] = self._lateral_factor(Mp, min(MD, self.lateral.uniform(forces)))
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
        if any(forces.M) and k0 > 1 and k0 * N / Np > 0.1:
            interaction = self._interaction(forces, k0, MD, compact)
            amplified = [max(1.0, interaction.values.get(key, 1.0)) for key in ("kfx", "kfy")]
            yield interaction
        if not compact:
            self.assume(say("The section does not meet 5.12: it is kept elastic, within CM66's limits on plates."))
            kD = self._lateral_factor(self._member_moment(MAJOR, False), MD)
            factors = (amplified[MAJOR] / kD, amplified[MINOR])
            yield from walls.too_slender(
                walls.slenderness_limits(section, forces, self.fy, k0 * N / section.A, factors)
            )
        slender_web = section.webs and section.hw / section.tw > stability.web_limit(0.0, 1.0) * sqrt(235 / self.fy)
        if section.webs and (forces.V[MAJOR] or forces.M[MAJOR]) and (slender_web or not compact):
            yield walls.web_rule(section, forces, self.web_is_stiffened)
        if self.member.hinges:
            yield from hinges.checks(self, forces, self.plate_classes(forces), self.proven_steel)
