"""ENV 1993-1-1 with XP ENV 1993-1-5, whose French application document wins where it differs."""

from steelcli.model.items import Panel
from steelcli.model.member import Options
from steelcli.model.steel import Grade
from steelcli.rules.code import Code, Findings
from steelcli.rules.design import strength
from steelcli.rules.plates import panel
from steelcli.rules.plates.edition import ENV, Steel
from steelcli.rules.prestandard import combinations, design

_DEFAULTS: Options = {**design.FACTORS, "fatigue": False}


def shear_factor(grade: Grade, settings: Options) -> float:
    """η of Table 4.3 (A)."""
    hardening = 1.0 if settings["fatigue"] else 1.2 if grade.design[0].fy <= 355 else 1.05
    return hardening * float(settings["gamma-m1"]) / float(settings["gamma-m0"])


class Env3Design(design.EnvDesign):
    EDITION = ENV
    RULES = design.rules("ENV 1993-1-1")
    BUILT_UP = design.built_up_clauses("ENV 1993-1-1")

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


CODE = Code("env3", {"recommended": "ENV 1993-1-1"}, Env3Design, combinations.rules("ENV 1993-1-1"), panel=check_panel)
