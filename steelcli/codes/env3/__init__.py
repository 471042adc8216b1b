"""ENV 1993-1-1 with XP ENV 1993-1-5, whose French application document wins where it differs."""

from steelcli.equations import Stress, equation
from steelcli.model.items import Panel
from steelcli.model.member import Options
from steelcli.model.steel import Grade
from steelcli.rules.built_up_clauses import built_up_clauses
from steelcli.rules.code import Code, Findings
from steelcli.rules.design import strength
from steelcli.rules.plates import panel
from steelcli.rules.plates.edition import ENV, Steel
from steelcli.rules.prestandard import combinations, design, structures

_DEFAULTS: Options = {**design.FACTORS, "fatigue": False}


@equation("ENV 1993-1-5 Table 4.3 (A)")
def hardening_in_shear(fy: Stress, gamma_M0: float, gamma_M1: float, fatigue: bool) -> float:
    if fatigue:
        eta = gamma_M1 / gamma_M0
        return eta
    eta = 1.2 * gamma_M1 / gamma_M0 if fy <= 355 else 1.05 * gamma_M1 / gamma_M0
    return eta


def shear_factor(grade: Grade, settings: Options) -> float:
    """η, by the grade's nominal strength."""
    gamma_M0, gamma_M1 = float(settings["gamma-m0"]), float(settings["gamma-m1"])
    return hardening_in_shear(grade.design[0].fy, gamma_M0, gamma_M1, bool(settings["fatigue"]))


class Env3Design(design.EnvDesign):
    EDITION = ENV
    RULES = design.rules("ENV 1993-1-1")
    BUILT_UP = built_up_clauses("ENV 1993-1-1")

    def defaults(self) -> Options:
        return _DEFAULTS

    def eta(self) -> float:
        return shear_factor(self.member.grade, self.settings)


def check_panel(item: Panel, annex: str) -> Findings:
    _, fy, fu = strength(item.grade, item.thickest)
    settings = {name: item.options.get(name, usual) for name, usual in _DEFAULTS.items()}
    gamma_M0, gamma_M1, gamma_M2 = (float(settings[name]) for name in design.FACTORS)
    steel = Steel(fy, fu, gamma_M0, gamma_M1, gamma_M2, shear_factor(item.grade, settings))
    return panel.findings(item, steel, ENV)._replace(settings=settings)


CODE = Code(
    "env3",
    {"recommended": "ENV 1993-1-1"},
    Env3Design,
    combinations.rules("ENV 1993-1-1"),
    structures.rules("ENV 1993-1-1"),
    panel=check_panel,
)
