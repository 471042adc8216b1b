"""A flange panel on its own, stiffened or not, in uniform compression and shear."""

from collections.abc import Iterator
from math import sqrt

from steelcli.model.items import Panel, PanelForces
from steelcli.model.member import Longitudinal
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.steel import epsilon
from steelcli.rules.code import Findings
from steelcli.rules.curves import IMPERFECTION, reduction_factor
from steelcli.rules.plates import shear, shear_lag, stiffeners
from steelcli.rules.plates.edition import Edition, Steel
from steelcli.rules.plates.stiffened import Sheet, analyse, euler_stress, interpolated
from steelcli.rules.plates.widths import elastic_limit, internal_width

_STIFFENED = (
    "ρloc for each sub-panel; ρ from λp = √(βA·fy/σcr,p); χc from λc = √(βA·fy/σcr,c) and α; {rho_c}; "
    "Aeff = ρc·(effective stiffeners and plate){edges}; NRd = β^κ·Aeff·fy/γM"
)
_EN = _STIFFENED.format(rho_c="ξ = σcr,p/σcr,c − 1; ρc = (ρ − χc)·ξ·(2 − ξ) + χc", edges=" + edge strips")
_ENV = _STIFFENED.format(rho_c="ρc = max(χc, ρ)", edges="")
_PLAIN = "ρ from λp = b/(56.8·t·ε); χc from σcr,c, where the panel is short; NRd = β^κ·ρc·b·t·fy/γM"


def _plain_area(panel: Panel, fy: float, edition: Edition) -> tuple[float, dict[str, float]]:
    b, t, a = panel.width, panel.thickness, panel.length
    class_4 = b / t > elastic_limit(1.0) * epsilon(fy)
    rho = rho_c = internal_width(b, t, 1.0, fy, edition.reduction).rho if class_4 else 1.0
    values = {"rho": rho}
    if a < b and not edition.prestandard:
        plate_stress, column_stress = (a / b + b / a) ** 2 * euler_stress(t, b), euler_stress(t, a)
        chi = reduction_factor(sqrt(fy / column_stress), IMPERFECTION["a"])
        short = edition.reduction(sqrt(fy / plate_stress), 1.0, False)
        rho_c = interpolated(short, chi, plate_stress, column_stress)
        values = {"sigma_cr_p": plate_stress, "rho": short, "sigma_cr_c": column_stress, "chi_c": chi}
    return rho_c * b * t, values | {"rho_c": rho_c}


def _compression(panel: Panel, steel: Steel, edition: Edition, bars: list[Longitudinal]) -> Check:
    """With a demand of 1, to be scaled."""
    b, t = panel.width, panel.thickness
    if bars:
        result = analyse(Sheet(b, t, panel.length, 1.0, tuple((s, bar) for s, bar in bars)), steel.fy, edition)
        area = t * (b - sum(width * share for _, width, share in result.losses)) + result.stiffener_area
        values, formula = result.values, _ENV if edition.prestandard else _EN
    else:
        (area, values), formula = _plain_area(panel, steel.fy, edition), _PLAIN
    lag = 1.0
    if panel.span:
        alpha_0 = sqrt(1 + sum(h * ts for _, (h, ts) in bars) / (b * t))
        beta, lag = shear_lag.factors(b / 2, panel.span, panel.hogging, edition, alpha_0)
        values |= {"Le": panel.span, "beta": beta, "beta_kappa": lag}
    gamma = steel.gamma_M1 if edition.prestandard else steel.gamma_M0
    values |= {"Aeff": area, "fy": steel.fy, "gamma_M": gamma}
    return compare(
        Rule("panel.compression", edition.clause("panel"), "kN", formula), 1.0, lag * area * steel.fy / gamma, values
    )


def _under(
    forces: PanelForces, unit: Check, panel: Panel, steel: Steel, edition: Edition, bars: list[Longitudinal]
) -> Iterator[Check]:
    squeezed = compare(unit.rule, forces.compression, unit.resistance or 0.0, unit.values)
    if forces.compression:
        yield squeezed
    if forces.shear:
        b, t = panel.width, panel.thickness
        slenderness, k_tau = shear.slenderness(b, t, panel.length, steel.fy, edition, bars)
        chi = shear.web_contribution(slenderness, steel.eta, False, edition)
        formula = "λw = b/(37.4·t·ε·√kτ); χw = min(η, 0.83/λw); Vb,Rd = χw·fy·b·t/(√3·γM1)"
        values = {"k_tau": k_tau, "lambda_w": slenderness, "chi_w": chi, "fy": steel.fy, "gamma_M1": steel.gamma_M1}
        resistance = chi * steel.fy * b * t / (sqrt(3) * steel.gamma_M1)
        yield compare(Rule("panel.shear", edition.clause("shear"), "kN", formula), forces.shear, resistance, values)
        eta_1, eta_3 = squeezed.utilisation or 0.0, forces.shear / resistance
        if eta_1 and eta_3 > 0.5:
            rule = Rule("panel.compression-shear", edition.clause("bending-shear"), "", "η1 + (2·η3 − 1)² ≤ 1")
            yield Check(rule, eta_1 + (2 * eta_3 - 1) ** 2, values={"eta_1": eta_1, "eta_3": eta_3})


def findings(panel: Panel, steel: Steel, edition: Edition) -> Findings:
    gap = panel.width / (panel.stiffeners + 1)
    bars = [Longitudinal(gap * (index + 1), panel.plate) for index in range(panel.stiffeners) if panel.plate]
    unit = _compression(panel, steel, edition, bars)
    checks = [
        check._replace(combination=forces.name)
        for forces in panel.forces
        for check in _under(forces, unit, panel, steel, edition, bars)
    ]
    assumptions = [say("The panel is simply supported by rigid webs and cross-frames, which are not checked.")]
    if panel.plate:
        checks.append(stiffeners.torsion("stiffener.torsion", panel.plate, steel.fy, edition, panel.thickness / gap))
    if unit.values.get("sigma_cr_p") == 0:
        assumptions.append(say("The panel is outside the range of the plate formulas: it is taken as a column alone."))
    if unit.values.get("beta", 1.0) < 0.5:
        assumptions.append(shear_lag.COARSE)
    if not panel.span:
        assumptions.append(say("Shear lag is not counted, as the span is not given."))
    return Findings(checks, assumptions)
