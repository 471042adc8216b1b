"""A member under EN 1993-1-1."""

from functools import cache
from math import inf

from steelcli.codes import ec3
from steelcli.codes.ec3 import annex_b, interaction, ltb
from steelcli.codes.ec3.interaction import Factors, Shares
from steelcli.equations import noted, unworked
from steelcli.mechanics.forces import Forces
from steelcli.model.items import Panel
from steelcli.model.member import Options
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules import plates
from steelcli.rules.code import Findings
from steelcli.rules.critical import Sought
from steelcli.rules.design import strength
from steelcli.rules.eurocode import stability
from steelcli.rules.eurocode.annexes import ANNEXES, Annex
from steelcli.rules.eurocode.curve_choice import curves
from steelcli.rules.eurocode.design import EurocodeDesign, rules
from steelcli.rules.eurocode.stability import BeamColumn, Twist
from steelcli.rules.plates.edition import EN, Steel

_DEFAULTS: dict[str, Options] = {
    name: {**annex.factors(), "ltb-method": annex.ltb_method, "interaction": annex.interaction}
    for name, annex in ANNEXES.items()
}
_CLAUSES = {
    "classes": "5.5",
    "tension": "6.2.3",
    "compression": "6.2.4",
    "bending": "6.2.5",
    "shear": "6.2.6",
    "plastic": "6.2.8-10",
    "elastic": "6.2.8-10",
    "buckling": "6.3.1",
    "torsional": "6.3.1.4",
}
_MAJOR, _MINOR = "interaction.major", "interaction.minor"
_ABOVE_CRITICAL = say("the compression is above the critical force")
_FAR_FROM_LIMIT = say("not sought: λ0 is beyond its limit for any usual C1")
_SWAYS = say("the least in a sway mode")
_SHIFTED = say("the shift of the centroid gives a uniform moment")


@cache
def _interaction_rules(source: str) -> tuple[Rule, Rule]:
    return (
        Rule(_MAJOR, f"EN 1993-1-1 6.3.3 (6.61){source}"),
        Rule(_MINOR, f"EN 1993-1-1 6.3.3 (6.62){source}"),
    )


def _usual_eta(annex: Annex, fy: float) -> float:
    return annex.eta if fy <= 460 else 1.0


class Ec3Design(EurocodeDesign):
    EDITION = EN
    RULES = rules({topic: f"EN 1993-1-1 {number}" for topic, number in _CLAUSES.items()})
    BUILT_UP = {
        "general": "EN 1993-1-1 6.4.1",
        "laced": "EN 1993-1-1 6.4.2",
        "battened": "EN 1993-1-1 6.4.3",
        "close": "EN 1993-1-1 6.4.4",
    }

    def defaults(self) -> Options:
        return _DEFAULTS[self.annex]

    def by_product_standard(self) -> bool:
        return ANNEXES[self.annex].product_strengths

    def eta(self) -> float:
        if "eta" not in self.member.options:
            self.settings["eta"] = _usual_eta(ANNEXES[self.annex], self.fy)
        return float(self.settings["eta"])

    def curves(self) -> tuple[str, str]:
        return curves(self.section, self.member.grade.name == "S460", cold="c", angle="b")

    def _method(self) -> str:
        method = str(self.settings["ltb-method"])
        if method == "rolled" and self.section.shape != "I":
            self.assume(say("The method for rolled sections covers I-sections only: the general one is used."))
            return "general"
        return method

    def ltb_rule(self) -> Rule:
        return ltb.RULES[self._method()]

    def lateral_reduction(self, slenderness: float) -> float:
        return ltb.general_reduction(slenderness, ltb.curve(self.section, "general", slenderness).alpha_LT)

    def _gains_by_shape(self) -> bool:
        member = self.member
        described = member.restraints or member.springs or member.ltb.mcr or len(member.bays) > 2
        return not described and set(member.lateral_ends) <= {"fork", "warping-fixed"}

    def foreseen(self, forces: Forces, Mcr: float) -> list[Sought]:
        found = super().foreseen(forces, Mcr)
        by_annex_a = self.settings["interaction"] == "A" and (forces.compression or forces.M[MINOR])
        if by_annex_a or (self.settings["ltb-method"] != "general" and self._gains_by_shape()):
            found += [("centred", forces), *forces.signs[MAJOR]]
        return found

    def twist(self, forces: Forces | None, Mcr: float, W: float) -> Twist:
        method = self._method()
        c1 = self.lateral.c1(forces) if forces and method != "general" and self._gains_by_shape() else None
        lambda_LT = stability.lateral_slenderness(W, self.fy, Mcr)
        return ltb.reduction(self.section, method, Mcr, lambda_LT, c1, forces.planes[MAJOR] if forces else None)

    def unmodified_resistance(self, check: Check) -> float:
        found = check.values
        if found.get("f", 1.0) == 1:
            return super().unmodified_resistance(check)
        chi = ltb.rolled_reduction(found["lambda_LT"], found["alpha_LT"], found["lambda_LT0"], found["beta"])
        return stability.buckling_moment(chi, found["W"], self.fy, self.steel.gamma_M1)

    def _shares(self, member: BeamColumn, chi_z: float) -> Shares:
        N, (My, Mz), _, A, (Wy, Wz), (y, _, _), twist = member
        return interaction.shares(N, My, Mz, A, Wy, Wz, y.chi, chi_z, twist.chi, self.fy, self.steel.gamma_M1)

    def interaction_ceilings(self, member: BeamColumn) -> dict[str, float]:
        m = self._shares(member, member.struts[MINOR].chi)
        if self.settings["interaction"] != "A":
            k = annex_b.largest_factors(member, m, self.section.closed)
        elif all(strut.Ncr > member.N for strut in member.struts):
            k = ec3.annex_a.largest_factors(member, self.section)
        else:
            return {_MAJOR: inf, _MINOR: inf}
        return {_MAJOR: interaction.about_major(m, k), _MINOR: interaction.about_minor(m, k)}

    def interaction(self, forces: Forces, member: BeamColumn) -> list[Check]:
        (y, z, _), twist, chi_z = member.struts, member.twist, self.chi_out_of_plane(member)
        m = self._shares(member, chi_z)
        values = {
            "class": member.number,
            "chi_y": y.chi,
            "chi_z": chi_z,
            "chi_LT": twist.chi,
            "lambda_y": y.slenderness,
            "lambda_z": z.slenderness,
        }
        values["ny"], values["nz"], values["my"], values["mz"] = m
        if self.cross.regular and self.settings["interaction"] == "A":
            major, minor = _interaction_rules(", Annex A")
            if any(strut.Ncr <= member.N for strut in member.struts):
                return [Check(rule, inf, values=values, note=_ABOVE_CRITICAL) for rule in (major, minor)]
            k, figures = self._by_annex_a(forces, member)
        else:
            major, minor = _interaction_rules(", Annex B" if self.cross.regular else "")
            k, figures = self._by_annex_b(forces, member, m)
        values |= figures
        values["kyy"], values["kyz"], values["kzy"], values["kzz"] = k
        # Both checks list every figure, and each one's working is of those that it uses.
        values = unworked(values)
        return [
            Check(major, interaction.about_major(m, k), None, None, values),
            Check(minor, interaction.about_minor(m, k), None, None, values),
        ]

    def _highest_factor(self, forces: Forces, axis: int, buckling: int, symbol: str) -> float:
        return max([annex_b.equivalent_moment_factor(each, symbol) for each in self.patterns(forces, axis, buckling)])

    def _moment_factor(self, forces: Forces, axis: int, symbol: str) -> float:
        """Cmy or Cmz of Annex B."""
        if self.cross.shift[axis]:
            return noted(1.0, symbol, _SHIFTED)
        if not forces.M[axis]:
            return 1.0
        found = self._highest_factor(forces, axis, axis, symbol)
        return max(found, noted(0.9, symbol, _SWAYS)) if self.lengths.sway[axis] else found

    def _by_annex_b(self, forces: Forces, member: BeamColumn, m: Shares) -> tuple[Factors, dict[str, float]]:
        hollow, CmLT = self.section.closed, None
        stiff = hollow and annex_b.too_stiff_to_twist(self.section, member.struts[MINOR].slenderness)
        if self.cross.regular and member.twist.Mcr < inf and not stiff:
            CmLT = self._highest_factor(forces, MAJOR, MINOR, "CmLT")
        Cmy, Cmz = self._moment_factor(forces, MAJOR, "Cmy"), self._moment_factor(forces, MINOR, "Cmz")
        figures = {"Cmy": Cmy, "Cmz": Cmz} if CmLT is None else {"Cmy": Cmy, "Cmz": Cmz, "CmLT": CmLT}
        if self.cross.regular:
            return annex_b.factors(member, m, Cmy, Cmz, CmLT, hollow), figures
        y, z, _ = member.struts
        return annex_b.other_shapes(Cmy, Cmz, y.slenderness, z.slenderness, m), figures

    def _basic_moment_factor(self, forces: Forces, member: BeamColumn, axis: int) -> float:
        if not forces.M[axis]:
            return 1.0
        return ec3.annex_a.basic_moment_factor(
            self.patterns(forces, axis),
            axis,
            self.section.I[axis],
            member.N,
            member.struts[axis].Ncr,
            sways=self.lengths.sway[axis],
            bounded=ANNEXES[self.annex].bounds_Cm0,
        )

    def _by_annex_a(self, forces: Forces, member: BeamColumn) -> tuple[Factors, dict[str, float]]:
        Cm0 = self._basic_moment_factor(forces, member, MAJOR), self._basic_moment_factor(forces, member, MINOR)
        uniform = ec3.annex_a.UniformMoment()
        if member.twist.Mcr < inf:
            lambda_0 = ec3.annex_a.uniform_slenderness(member.W[MAJOR], self.fy, self.lateral.uniform(forces))
            # C1 matters only where λ0 is near its limit, and costs an analysis.
            c1 = self.lateral.c1(forces) if lambda_0 <= 1.0 else noted(1.0, "C1", _FAR_FROM_LIMIT)
            uniform = ec3.annex_a.UniformMoment(lambda_0, c1)
        return ec3.annex_a.factors(member, self.section, self.steel, Cm0, uniform)


def check_panel(item: Panel, annex: str) -> Findings:
    choices = ANNEXES[annex]
    _, fy, fu = strength(item.grade, item.thickest, choices.product_strengths)
    factors = choices.factors() | {"eta": _usual_eta(choices, fy)}
    settings = {name: float(item.options.get(name, usual)) for name, usual in factors.items()}
    return plates.panel.findings(item, Steel(fy, fu, *settings.values()), EN)._replace(settings=settings)
