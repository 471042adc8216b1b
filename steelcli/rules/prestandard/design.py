"""A member under ENV 1993-1-1."""

from steelcli.equations import noted, unworked
from steelcli.mechanics.forces import Forces
from steelcli.model.member import Options
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.eurocode import design, stability
from steelcli.rules.eurocode.curve_choice import curves
from steelcli.rules.eurocode.stability import BeamColumn, Twist
from steelcli.rules.prestandard import interaction, ltb

FACTORS: Options = {"gamma-m0": 1.1, "gamma-m1": 1.1, "gamma-m2": 1.25}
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
_SWAYS = say("the most in a sway mode")
_SHIFTED = say("the shift of the centroid gives a uniform moment")


def rules(standard: str) -> dict[str, Rule]:
    """CCM97 keeps the prestandard's numbering."""
    return design.rules({topic: f"{standard} {number}" for topic, number in _CLAUSES.items()}) | {
        "ltb": Rule("ltb", f"{standard} 5.5.2", "kNm"),
        "flexural": Rule("interaction.flexural", f"{standard} 5.5.4"),
        "lateral": Rule("interaction.ltb", f"{standard} 5.5.4"),
    }


class EnvDesign(design.EurocodeDesign):
    def curves(self) -> tuple[str, str]:
        return curves(self.section, high_strength=False, cold="b", angle="c")

    def ltb_rule(self) -> Rule:
        return self.RULES["ltb"]

    def lateral_reduction(self, slenderness: float) -> float:
        return ltb.reduction(slenderness, ltb.imperfection(self.section))

    def twist(self, forces: Forces | None, Mcr: float, W: float) -> Twist:
        lambda_LT, alpha_LT = stability.lateral_slenderness(W, self.fy, Mcr), ltb.imperfection(self.section)
        chi_LT = ltb.reduction(lambda_LT, alpha_LT)
        return Twist(Mcr, chi_LT, lambda_LT, {"lambda_LT": lambda_LT, "alpha_LT": alpha_LT, "chi_LT": chi_LT})

    def _beta(self, forces: Forces, axis: int, buckling: int, symbol: str) -> float:
        if not forces.M[axis] or self.cross.shift[axis]:
            return noted(interaction.SAFE_FACTOR, symbol, _SHIFTED)
        beta = min(interaction.equivalent_moment_factor(each, symbol) for each in self.patterns(forces, axis, buckling))
        if axis == buckling and self.lengths.sway[axis]:
            return min(beta, noted(interaction.SWAY_FACTOR, symbol, _SWAYS))
        return beta

    def interaction_ceilings(self, member: BeamColumn) -> dict[str, float]:
        """No βM is below a uniform moment's, and kLT is at most 1."""
        (y, z, _), plastic = member.struts, member.number <= 2
        on = interaction.Loading(member.N, *member.M, member.area, *member.W, self.fy, self.steel.gamma_M1)
        ky = interaction.flexural_factor(on, self.section, MAJOR, y, interaction.SAFE_FACTOR, plastic, True).k
        kz = interaction.flexural_factor(on, self.section, MINOR, z, interaction.SAFE_FACTOR, plastic, True).k
        found = {self.RULES["flexural"].id: interaction.flexural(on, interaction.least_reduction(y.chi, z.chi), ky, kz)}
        if member.twist.slenderness > ltb.PLATEAU:
            found[self.RULES["lateral"].id] = interaction.lateral(on, z.chi, member.twist.chi, 1.0, kz)
        return found

    def interaction(self, forces: Forces, member: BeamColumn) -> list[Check]:
        section, struts, twist, regular = self.section, member.struts, member.twist, self.cross.regular
        on = interaction.Loading(member.N, *member.M, member.area, *member.W, self.fy, self.steel.gamma_M1)
        values = {"class": member.number, "N": on.N, "Aeff": on.A, "fy": on.fy, "gamma_M1": on.gamma_M1}
        for axis, y in enumerate("yz"):
            strut, beta = struts[axis], self._beta(forces, axis, axis, f"beta_M{y}")
            mu, k = interaction.flexural_factor(on, section, axis, strut, beta, member.number <= 2, regular)
            values |= {f"lambda_{y}": strut.slenderness, f"chi_{y}": strut.chi, f"k{y}": k}
            if member.M[axis]:
                values |= {f"M{y}": member.M[axis], f"W{y}": member.W[axis], f"beta_M{y}": beta, f"mu_{y}": mu}
        chi_z, kz = self.chi_out_of_plane(member), values["kz"]
        chi_min = interaction.least_reduction(struts[MAJOR].chi, chi_z)
        flexural = interaction.flexural(on, chi_min, values["ky"], kz)
        found = [Check(self.RULES["flexural"], flexural, values=unworked(values | {"chi_min": chi_min}))]
        if twist.slenderness > ltb.PLATEAU:
            beta = self._beta(forces, MAJOR, MINOR, "beta_MLT")
            mu, k = interaction.lateral_factor(on, struts[MINOR].slenderness, chi_z, beta)
            k = k if regular else interaction.linear_at_least(k, "kLT")
            values |= {"chi_z": chi_z, "chi_LT": twist.chi, "beta_MLT": beta, "mu_LT": mu, "kLT": k}
            lateral = interaction.lateral(on, chi_z, twist.chi, k, kz)
            found.append(Check(self.RULES["lateral"], lateral, values=unworked(values)))
        return found
