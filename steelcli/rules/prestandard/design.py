"""A member under ENV 1993-1-1."""

from math import sqrt

from steelcli.mechanics.forces import Forces
from steelcli.model.member import Options
from steelcli.model.result import Check, Rule
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.curves import reduction_factor
from steelcli.rules.eurocode import design, stability
from steelcli.rules.eurocode.stability import BeamColumn, Twist
from steelcli.rules.prestandard import interaction

FACTORS: Options = {"gamma-m0": 1.1, "gamma-m1": 1.1, "gamma-m2": 1.25}
_NO_LTB_UP_TO = 0.4
_CLAUSES = {
    "classes": "5.3",
    "tension": "5.4.3",
    "compression": "5.4.4",
    "bending": "5.4.5",
    "shear": "5.4.6",
    "plastic": "5.4.7-9",
    "elastic": "5.4.7-9",
    "buckling": "5.5.1",
    "torsional": "5.5.1.1(3)",
}
_LTB = (
    "λLT = √(W·fy/Mcr); Φ = (1 + αLT·(λLT − 0.2) + λLT²)/2; χLT = 1/(Φ + √(Φ² − λLT²)), or 1 up to λLT = 0.4; "
    "Mb,Rd = χLT·W·fy/γM1"
)


def rules(standard: str) -> dict[str, Rule]:
    """CCM97 keeps the prestandard's numbering."""
    return design.rules({topic: f"{standard} {number}" for topic, number in _CLAUSES.items()}) | {
        "ltb": Rule("ltb", f"{standard} 5.5.2", "kNm", _LTB),
        "flexural": Rule("interaction.flexural", f"{standard} 5.5.4", "", interaction.FLEXURAL),
        "lateral": Rule("interaction.ltb", f"{standard} 5.5.4", "", interaction.LATERAL),
    }


def built_up_clauses(standard: str) -> dict[str, str]:
    numbers = {"general": "5.9.1", "laced": "5.9.2", "battened": "5.9.3", "close": "5.9.4-5"}
    numbers |= {"rigid battens": "5.9.3.4", "whole in plane": "5.9.1"}
    return {topic: f"{standard} {number}" for topic, number in numbers.items()}


class EnvDesign(design.EurocodeDesign):
    def curves(self) -> tuple[str, str]:
        return stability.curves(self.section, high_strength=False, cold="b", angle="c")

    def ltb_rule(self) -> Rule:
        return self.RULES["ltb"]

    def twist(self, forces: Forces, Mcr: float, W: float) -> Twist:
        slenderness, alpha = sqrt(W * self.fy / Mcr), 0.21 if self.section.process in ("rolled", "hot") else 0.49
        chi = reduction_factor(slenderness, alpha) if slenderness > _NO_LTB_UP_TO else 1.0
        return Twist(Mcr, chi, slenderness, {"lambda_LT": slenderness, "alpha_LT": alpha, "chi_LT": chi})

    def _beta(self, forces: Forces, axis: int, buckling: int) -> float:
        if not forces.M[axis] or self.cross.shift[axis]:
            return interaction.SAFE_FACTOR
        beta = min(map(interaction.equivalent_moment_factor, self.patterns(forces, axis, buckling)))
        return min(beta, interaction.SWAY_FACTOR) if axis == buckling and self.lengths.sway[axis] else beta

    def interaction(self, forces: Forces, member: BeamColumn) -> list[Check]:
        section, struts, twist, gamma = self.section, member.struts, member.twist, self.steel.gamma_M1
        n = member.N / (member.area * self.fy)
        values: dict[str, float] = {
            "class": member.number,
            "N": member.N,
            "Aeff": member.area,
            "fy": self.fy,
            "gamma_M1": gamma,
        }
        bending, least = [], 0.0 if self.cross.regular else 1.0  # other shapes take no less than the linear sum
        for axis, y in enumerate("yz"):
            strut, beta = struts[axis], self._beta(forces, axis, axis)
            reserve = section.Wpl[axis] / section.Wel[axis] - 1 if member.number <= 2 else 0.0
            mu, k = interaction.flexural_factor(strut.slenderness, beta, reserve, n / strut.chi)
            k = max(k, least)
            bending.append(member.M[axis] * gamma / (member.W[axis] * self.fy))
            values |= {f"lambda_{y}": strut.slenderness, f"chi_{y}": strut.chi, f"k{y}": k}
            if member.M[axis]:
                values |= {f"M{y}": member.M[axis], f"W{y}": member.W[axis], f"beta_M{y}": beta, f"mu_{y}": mu}
        chi_min = min(strut.chi for strut in (struts[:2] if self.cross.regular else struts))
        minor = values["kz"] * bending[MINOR]
        flexural = n * gamma / chi_min + values["ky"] * bending[MAJOR] + minor
        found = [Check(self.RULES["flexural"], flexural, values=values | {"chi_min": chi_min})]
        if twist.slenderness > _NO_LTB_UP_TO:
            chi_z, beta = struts[MINOR].chi if self.cross.regular else chi_min, self._beta(forces, MAJOR, MINOR)
            mu, k = interaction.lateral_factor(struts[MINOR].slenderness, beta, n / chi_z)
            k = max(k, least)
            working = values | {"chi_z": chi_z, "chi_LT": twist.chi, "beta_MLT": beta, "mu_LT": mu, "kLT": k}
            lateral = n * gamma / chi_z + k * bending[MAJOR] / twist.chi + minor
            found.append(Check(self.RULES["lateral"], lateral, values=working))
        return found
