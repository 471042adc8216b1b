"""A member under CM66."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import hypot, inf, pi, sqrt

from steelcli.codes.cm66 import ltb
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, compare, not_verified, ratio
from steelcli.model.section import AXES, MAJOR, MINOR, MODES, Pair
from steelcli.model.steel import E
from steelcli.rules import holes
from steelcli.rules.french import dutheil, walls
from steelcli.rules.french.design import OTHER_SHAPE, FrenchDesign, frame_rule
from steelcli.rules.interplay import largest_shear

_TENSION = Rule("section.tension", "CM66 3,1", "kN", "N/Anet ≤ σe")
_COMPRESSION = Rule("section.compression", "CM66 3,1", "kN", "N/Anet ≤ σe")
_SHEAR = [Rule(f"section.shear.{axis}", "CM66 3,3", "kN", "τ = peak·V/Av; 1.54·τ ≤ σe") for axis in AXES]
_BENDING = [Rule(f"section.bending.{axis}", "CM66 3,2", "kNm", "M/(ψ·W) ≤ σe") for axis in AXES]
_COMBINED = Rule("section.combined", "CM66 3,2", "MPa", "σ + σfx/ψx + σfy/ψy ≤ σe")
_BUCKLING = [
    Rule(
        f"buckling.{mode}",
        "CM66 3,411",
        "kN",
        "σk = π²·E/λ²; k = m + √(m² − σe/σk), with m = 0.5 + 0.65·σe/σk; k·N/A ≤ σe",
    )
    for mode in MODES
]
_LTB = Rule("ltb", "CM66 3,61", "kNm", ltb.FORMULA)
_INTERACTION = Rule(
    "interaction",
    "CM66 3,5 and 3,7",
    "MPa",
    "μ = σk/σ; k1 = (μ − 1)/(μ − 1.3), with the smaller μ; kf = (μ + α)/(μ − 1.3), in each plane; "
    "k1·σ + kd·kfx·σfx + kfy·σfy ≤ σe",
)


class Cm66Design(FrenchDesign):
    FRAMES = frame_rule("CM66 5,134", pinned=0.0, fixed=1.0)

    @property
    def _area(self) -> float:
        return self.section.A - (self.net.lost if self.net else 0.0)

    def _modulus(self, axis: int) -> float:
        """Net of the holes on both sides."""
        section = self.section
        if not self.net:
            return section.Wel[axis]
        _, lost, lever = holes.tension_zone(section, self.net, axis)
        both_sides = min(2 * lost, self.net.lost) if self.net.part != "section" else self.net.lost
        one_side = holes.net_elastic_modulus(section, axis, lost, lever)
        return min(one_side, section.Wel[axis] * max(0.0, 1 - both_sides * lever**2 / section.I[axis]))

    def _stresses(self, forces: Forces) -> Callable[[Cut], tuple[float, float, float]]:
        area = self._area
        major, minor = (
            self._modulus(axis) * self.adaptation(axis) if forces.M[axis] else inf for axis in (MAJOR, MINOR)
        )
        return lambda cut: (abs(cut.N) / area, ratio(cut.M[MAJOR], major), ratio(cut.M[MINOR], minor))

    def _added(self, axial: float, major: float, minor: float) -> float:
        return axial + (hypot(major, minor) if self.section.circular else major + minor)

    def direct_stress(self, forces: Forces) -> Callable[[Cut], float]:
        stresses = self._stresses(forces)
        return lambda cut: self._added(*stresses(cut)) / self.fy

    def _section(self, forces: Forces) -> Iterator[Check]:
        section, fy = self.section, self.fy
        for rule, N in ((_TENSION, forces.tension), (_COMPRESSION, forces.compression)):
            if N:
                yield compare(rule, N, self._area * fy, {"Anet": self._area, "sigma": N / self._area, "sigma_e": fy})
        for axis in (MAJOR, MINOR):
            if forces.V[axis]:
                x, V = largest_shear(section, forces, axis)
                if axis == MAJOR and (quarter := walls.quarter_rule(forces)):
                    cut = forces.worst(partial(walls.design_shear, rule=quarter))
                    x, V = cut.x, max(V, walls.design_shear(cut, quarter))
                area, peak = (
                    holes.net_shear_area(section, self.net, axis, section.shear_plates[axis]),
                    section.shear_peak[axis],
                )
                values = {"Av": area, "peak": peak, "tau": ratio(peak * V, area), "sigma_e": fy}
                yield compare(_SHEAR[axis], V, area * fy / (1.54 * peak), values, x)
            if M := forces.M[axis]:
                W, psi = self._modulus(axis), self.adaptation(axis)
                values = {"W": W, "psi": psi, "sigma_f": ratio(M, W), "sigma_e": fy}
                yield compare(_BENDING[axis], M, psi * W * fy, values, forces.x_moment[axis])
        if bool(forces.compression or forces.tension) + bool(forces.M[MAJOR]) + bool(forces.M[MINOR]) > 1:
            cut = forces.worst(self.direct_stress(forces))
            sigma, major, minor = self._stresses(forces)(cut)
            values = {"sigma": sigma, "sigma_fx": major, "sigma_fy": minor}
            yield compare(
                _COMBINED, self._added(sigma, major, minor), fy, values, cut.x, say("bending stresses are over ψ")
            )

    def _lateral(self, forces: Forces) -> Check | None:
        section, Mcr = self.section, self.lateral.mcr(forces)
        if Mcr == inf:
            return None
        W, rule = section.Wel[MAJOR], _LTB
        if section.shape == "I" and section.doubly_symmetric:
            values = ltb.factor(section, self.fy, self.lateral.length(forces), Mcr)
        else:
            self.assume(OTHER_SHAPE)
            rule = rule._replace(formula=ltb.AS_A_STRUT)
            values = {"Mcr": Mcr, "sigma_d": Mcr / W, "kd": dutheil.buckling_factor(self.fy * W / Mcr)}
        resistance = W * self.fy / values["kd"]
        return compare(rule, forces.M[MAJOR], resistance, values | {"W": W, "sigma_e": self.fy}, forces.x_moment[MAJOR])

    def _amplification(self, forces: Forces) -> dict[str, float]:
        N = forces.compression
        mu = [Ncr / N for Ncr in self.Ncr] if N else []
        smallest = min((mu[mode] for mode in self.modes()), default=inf) if N else inf
        values = {"mu": smallest, "k1": dutheil.compression_factor(smallest)}
        for axis, x in enumerate("xy"):
            values[f"kf{x}"] = 1.0
            if forces.M[axis] and N:
                alpha = max(map(dutheil.load_term, self.patterns(forces, axis)))
                values |= {f"mu_{x}": mu[axis], f"alpha_{x}": alpha, f"kf{x}": dutheil.bending_factor(mu[axis], alpha)}
        return values

    def _walls(self, forces: Forces, k: dict[str, float], kd: float) -> list[PlateClass]:
        sigma = forces.compression / self.section.A
        amplified: Pair = (min(1e6, kd * k["kfx"]), min(1e6, k["kfy"]))
        found = walls.slenderness_limits(self.section, forces, self.fy, min(1e6, k["k1"]) * sigma, amplified)
        if sigma:
            # The stress of the buckling checks too, or a small moment would ease the limits.
            alone = dutheil.buckling_factor(self.fy * self.section.A / min(self.Ncr)) * sigma
            found += walls.slenderness_limits(self.section, forces, self.fy, alone, (0.0, 0.0))
        return sorted(found, key=lambda plate: plate.limits)

    def plate_classes(self, forces: Forces) -> Sequence[PlateClass]:
        lateral = self._lateral(forces)
        return self._walls(forces, self._amplification(forces), lateral.values["kd"] if lateral else 1.0)

    def own_checks(self, forces: Forces) -> Iterator[Check]:
        section, fy, N = self.section, self.fy, forces.compression
        yield from self._section(forces)
        for mode in self.modes() if N else ():
            sigma_k = self.Ncr[mode] / section.A
            k = dutheil.buckling_factor(fy / sigma_k)
            values = {"Lcr": self.lengths.Lcr[mode], "lambda": pi * sqrt(E / sigma_k), "sigma_k": sigma_k, "k": k}
            yield compare(_BUCKLING[mode], N, section.A * fy / k, values | {"A": section.A, "sigma_e": fy})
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

    def _interaction(self, forces: Forces, k: dict[str, float], kd: float) -> Check:
        section = self.section
        sigma, major, minor = (
            forces.compression / section.A,
            *(M / W for M, W in zip(forces.M, section.Wel, strict=True)),
        )
        values = {"sigma": sigma, "sigma_fx": major, "sigma_fy": minor, **k, "kd": kd, "sigma_e": self.fy}
        if k["k1"] == inf:
            return Check(_INTERACTION, inf, None, self.fy, values, note=say("μ is not above 1.3"))
        return compare(
            _INTERACTION, self._added(k["k1"] * sigma, kd * k["kfx"] * major, k["kfy"] * minor), self.fy, values
        )
