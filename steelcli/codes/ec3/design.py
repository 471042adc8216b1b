"""A member under EN 1993-1-1."""

from functools import cache
from math import inf, sqrt

from steelcli.codes.ec3 import annex_a, annex_b, ltb
from steelcli.mechanics.forces import Forces
from steelcli.model.items import Panel
from steelcli.model.member import Options
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule
from steelcli.model.section import MAJOR, MINOR, TORSIONAL, Pair
from steelcli.rules.code import Findings
from steelcli.rules.design import strength
from steelcli.rules.eurocode import stability
from steelcli.rules.eurocode.design import EurocodeDesign, rules
from steelcli.rules.eurocode.stability import BeamColumn, Twist
from steelcli.rules.plates.edition import EN, Steel

_FACTORS: Options = {"gamma-m0": 1.0, "gamma-m1": 1.0, "gamma-m2": 1.25, "eta": 1.2}
_DEFAULTS: dict[str, Options] = {
    "recommended": {**_FACTORS, "ltb-method": "general", "interaction": "B"},
    "fr": {**_FACTORS, "ltb-method": "fr", "interaction": "A"},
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
_ABOVE_CRITICAL = say("the compression is above the critical force")
_LINEAR = "kij = max(1, Cm·(1 + 0.6·min(λ, 1)·n)); χz is the lowest of all the modes"


@cache
def _interaction_rules(annex: str, factors: str) -> tuple[Rule, Rule]:
    start = "ni = N·γM1/(χi·Aeff·fy); my = My·γM1/(χLT·Wy·fy); mz = Mz·γM1/(Wz·fy); " + factors
    return (
        Rule("interaction.major", f"EN 1993-1-1 6.3.3 (6.61){annex}", "", start + "; ny + kyy·my + kyz·mz ≤ 1"),
        Rule("interaction.minor", f"EN 1993-1-1 6.3.3 (6.62){annex}", "", start + "; nz + kzy·my + kzz·mz ≤ 1"),
    )


def _usual_eta(fy: float) -> float:
    return 1.2 if fy <= 460 else 1.0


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
        return self.annex == "fr"

    def eta(self) -> float:
        if "eta" not in self.member.options:
            self.settings["eta"] = _usual_eta(self.fy)
        return float(self.settings["eta"])

    def curves(self) -> tuple[str, str]:
        return stability.curves(self.section, self.member.grade.name == "S460", cold="c", angle="b")

    def _method(self) -> str:
        method = str(self.settings["ltb-method"])
        if method == "rolled" and self.section.shape != "I":
            self.assume(say("The method for rolled sections covers I-sections only: the general one is used."))
            return "general"
        return method

    def ltb_rule(self) -> Rule:
        return ltb.RULES[self._method()]

    def twist(self, forces: Forces, Mcr: float, W: float) -> Twist:
        member, method = self.member, self._method()
        plain = not (member.restraints or member.ltb.mcr) and set(member.lateral_ends) <= {"fork", "warping-fixed"}
        c1 = self.lateral.c1(forces) if plain and method != "general" else None
        return ltb.reduction(self.section, method, Mcr, W * self.fy, c1, forces.planes[MAJOR])

    def interaction(self, forces: Forces, member: BeamColumn) -> list[Check]:
        fyd, struts, twist = self.fy / self.steel.gamma_M1, member.struts, member.twist
        chi_y = struts[MAJOR].chi
        chi_z = struts[MINOR].chi if self.cross.regular else min(strut.chi for strut in struts)
        ny, nz = member.N / (chi_y * member.area * fyd), member.N / (chi_z * member.area * fyd)
        my, mz = member.M[MAJOR] / (twist.chi * member.W[MAJOR] * fyd), member.M[MINOR] / (member.W[MINOR] * fyd)
        values = {"class": member.number, "chi_y": chi_y, "chi_z": chi_z, "chi_LT": twist.chi}
        values |= {"lambda_y": struts[MAJOR].slenderness, "lambda_z": struts[MINOR].slenderness}
        values |= {"ny": ny, "nz": nz, "my": my, "mz": mz}
        if not self.cross.regular:
            major, minor = _interaction_rules("", _LINEAR)
            k = annex_b.factors(member, (ny, nz), self._moment_factors(forces), None, False)
            kyy, kzz = max(1.0, k["kyy"]), max(1.0, k["kzz"])
            values |= k | {"kyy": kyy, "kyz": kzz, "kzy": kyy, "kzz": kzz}
        elif self.settings["interaction"] == "A":
            major, minor = _interaction_rules(", Annex A", annex_a.FORMULA)
            if any(strut.Ncr <= member.N for strut in struts):
                return [Check(rule, inf, values=values, note=_ABOVE_CRITICAL) for rule in (major, minor)]
            values |= self._by_annex_a(forces, member)
        else:
            hollow, CmLT = self.section.closed, None
            if twist.Mcr < inf and not hollow:
                CmLT = max(map(annex_b.equivalent_moment_factor, self.patterns(forces, MAJOR, MINOR)))
            major, minor = _interaction_rules(
                ", Annex B", annex_b.FORMULAS[member.number <= 2, hollow, CmLT is not None]
            )
            values |= annex_b.factors(member, (ny, nz), self._moment_factors(forces), CmLT, hollow)
        return [
            Check(major, ny + values["kyy"] * my + values["kyz"] * mz, None, None, values),
            Check(minor, nz + values["kzy"] * my + values["kzz"] * mz, None, None, values),
        ]

    def _moment_factors(self, forces: Forces) -> Pair:
        """Cmy and Cmz of Annex B."""
        factors = [1.0, 1.0]
        for axis in (MAJOR, MINOR):
            if forces.M[axis] and not self.cross.shift[axis]:
                found = max(map(annex_b.equivalent_moment_factor, self.patterns(forces, axis)))
                factors[axis] = max(0.9, found) if self.lengths.sway[axis] else found
        return factors[MAJOR], factors[MINOR]

    def _by_annex_a(self, forces: Forces, member: BeamColumn) -> dict[str, float]:
        Cm0 = [1.0, 1.0]
        for axis in (MAJOR, MINOR):
            if forces.M[axis]:
                load_ratio = member.N / member.struts[axis].Ncr
                stretches = self.patterns(forces, axis)
                sways = self.lengths.sway[axis] or any(pattern.overhang for pattern in stretches)
                floor = 1 - 0.18 * load_ratio if sways else 1 - load_ratio if self.annex == "fr" else 0
                Cm0[axis] = max(floor, *(annex_a.basic_moment_factor(pattern, load_ratio) for pattern in stretches))
        uniform = annex_a.UniformMoment()
        if member.twist.Mcr < inf:
            slenderness = sqrt(member.W[MAJOR] * self.fy / self.lateral.uniform(forces))
            # C1 matters only where λ0 is near its limit, and costs an analysis.
            c1 = self.lateral.c1(forces) if slenderness <= 1.0 else 1.0
            uniform = annex_a.UniformMoment(slenderness, c1)
        critical = {
            "Ncr_y": member.struts[MAJOR].Ncr,
            "Ncr_z": member.struts[MINOR].Ncr,
            "Ncr_T": member.struts[TORSIONAL].Ncr,
        }
        return {"N": member.N} | critical | annex_a.factors(member, self.section, self.steel, (Cm0[0], Cm0[1]), uniform)


def check_panel(panel: Panel, annex: str) -> Findings:
    from steelcli.rules.plates.panel import findings

    _, fy, fu = strength(panel.grade, panel.thickest, annex == "fr")
    factors = {**_FACTORS, "eta": _usual_eta(fy)}
    settings = {name: float(panel.options.get(name, usual)) for name, usual in factors.items()}
    return findings(panel, Steel(fy, fu, *settings.values()), EN)._replace(settings=settings)
