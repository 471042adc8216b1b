"""A flange panel on its own, stiffened or not, in uniform compression and shear."""

from collections.abc import Iterator
from math import sqrt

from steelcli.equations import Area, Force, Length, Stress, equation
from steelcli.model.items import Panel, PanelForces
from steelcli.model.member import Longitudinal
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, ratio
from steelcli.model.steel import epsilon
from steelcli.rules.code import Findings
from steelcli.rules.curves import IMPERFECTION, reduction_factor
from steelcli.rules.plates import interaction, shear, shear_lag, stiffened, stiffeners
from steelcli.rules.plates.edition import Edition, Steel, cited
from steelcli.rules.plates.stiffened import Sheet, analyse, euler_stress, interpolated
from steelcli.rules.plates.widths import elastic_limit, internal_width


@equation("EN 1993-1-5 4.5.4")
def short_panel(a: Length, b: Length, t: Length) -> tuple[float, float]:
    """Its critical stresses as a plate and as a column."""
    sigma_E: Stress = euler_stress(t, b)
    sigma_cr_p: Stress = (a / b + b / a) ** 2 * sigma_E
    sigma_cr_c: Stress = euler_stress(t, a)
    return sigma_cr_p, sigma_cr_c


@equation(cited("panel"))
def plate_area(rho: float, b: Length, t: Length) -> Area:
    Aeff: Area = rho * b * t
    return Aeff


@equation(cited("panel"))
def stiffened_area(b: Length, t: Length, Delta_b_tot: Length, beff: Length, As_eff: Area, rho_c: float) -> Area:
    """beff is the effective plate that buckles with the stiffeners."""
    Aeff: Area = rho_c * (As_eff + beff * t) + (b - Delta_b_tot - beff) * t
    return Aeff


@equation("1993-1-5 Table 3.1")
def orthotropy(As: Area, b: Length, t: Length) -> float:
    alpha_0 = sqrt(1 + As / (b * t))
    return alpha_0


@equation(cited("panel"))
def compression_resistance(beta_ult: float, Aeff: Area, fy: Stress, gamma_M: float) -> Force:
    N_Rd: Force = Aeff * fy / gamma_M if beta_ult == 1 else beta_ult * Aeff * fy / gamma_M
    return N_Rd


@equation(cited("bending-shear"))
def compression_share(N: Force, N_Rd: Force) -> float:
    eta_1 = ratio(N, N_Rd)
    return eta_1


def _plain_area(panel: Panel, fy: float, edition: Edition) -> tuple[float, dict[str, float]]:
    b, t, a = panel.width, panel.thickness, panel.length
    class_4 = b / t > elastic_limit(1.0) * epsilon(fy)
    rho = rho_c = internal_width(b, t, 1.0, fy, edition.reduction).rho if class_4 else 1.0
    values = {"rho": rho}
    if a < b and not edition.prestandard:
        plate_stress, column_stress = short_panel(a, b, t)
        chi = reduction_factor(stiffened.slenderness_as_column(1.0, fy, column_stress), IMPERFECTION["a"])
        short = edition.reduction(stiffened.slenderness_as_plate(1.0, fy, plate_stress), 1.0, False)
        rho_c = interpolated(short, chi, plate_stress, column_stress)
        values = {"sigma_cr_p": plate_stress, "rho": short, "sigma_cr_c": column_stress, "chi_c": chi}
    return plate_area(rho_c, b, t), values | {"rho_c": rho_c}


def _compression(panel: Panel, steel: Steel, edition: Edition, bars: list[Longitudinal]) -> Check:
    """With a demand of 1, to be scaled."""
    b, t = panel.width, panel.thickness
    if bars:
        result = analyse(Sheet(b, t, panel.length, 1.0, tuple((s, bar) for s, bar in bars)), steel.fy, edition)
        values, rho_c = result.values, result.values["rho_c"]
        buckled = sum(gap.width for gap in result.losses if gap.share == 1)
        acting = sum(gap.width for gap in result.losses if gap.share < 1)
        area = stiffened_area(b, t, buckled, acting, result.stiffener_area / rho_c, rho_c)
    else:
        area, values = _plain_area(panel, steel.fy, edition)
    lag = 1.0
    if panel.span:
        alpha_0 = orthotropy(sum(h * ts for _, (h, ts) in bars), b, t)
        beta, lag = shear_lag.factors(b / 2, panel.span, panel.hogging, edition, alpha_0)
        values |= {"Le": panel.span, "beta": beta, "beta_kappa": lag}
    gamma = steel.gamma_M1 if edition.prestandard else steel.gamma_M0
    values |= {"Aeff": area, "fy": steel.fy, "gamma_M": gamma}
    return compare(
        Rule("panel.compression", edition.clause("panel"), "kN"),
        1.0,
        compression_resistance(lag, area, steel.fy, gamma),
        values,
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
        values = {"k_tau": k_tau, "lambda_w": slenderness, "chi_w": chi, "fy": steel.fy, "gamma_M1": steel.gamma_M1}
        resistance = shear.web_resistance(chi, shear.yield_force(1, b, t, steel.fy, steel.gamma_M1))
        yield compare(Rule("panel.shear", edition.clause("shear"), "kN"), forces.shear, resistance, values)
        eta_1 = compression_share(forces.compression, unit.resistance or 0.0)
        eta_3 = interaction.shear_share(forces.shear, resistance)
        if eta_1 and eta_3 > 0.5:
            rule = Rule("panel.compression-shear", edition.clause("bending-shear"))
            yield Check(rule, interaction.stress_and_shear(eta_1, eta_3), values={"eta_1": eta_1, "eta_3": eta_3})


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
