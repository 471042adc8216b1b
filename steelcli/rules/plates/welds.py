"""The fillet welds between a web and its flanges."""

from math import hypot, sqrt

from steelcli.mechanics.forces import Forces
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR
from steelcli.rules.plates.layout import Layout
from steelcli.rules.plates.transverse import loads_on, stiffener_under

_FORMULA = "v = max(V/hw, V·S/I), or η·fy·tw/(√3·γM1) above Vbw,Rd; p = F/(ss + 2·tf); √(v² + p²) ≤ n·aw·fu/(√3·βw·γM2)"


def correlation_factor(fu: float) -> float:
    """βw of EN 1993-1-8 Table 4.1, by the grade's tensile strength."""
    return 0.8 if fu <= 360 else 0.85 if fu <= 430 else 0.9 if fu <= 510 else 1.0


def checks(layout: Layout, forces: Forces, throat: float, beyond_web: bool) -> list[Check]:
    """`beyond_web` says that the shear is more than the buckled web alone resists."""
    section, steel = layout.section, layout.steel
    fillets = 2 if section.shape == "I" else 1  # a box is welded from outside
    beta = correlation_factor(steel.fu)
    resistance = fillets * throat * steel.fu / (sqrt(3) * beta * steel.gamma_M2)
    gamma, formula = (
        (1.0, _FORMULA.replace("(√3·γM1)", "√3")) if layout.edition.prestandard else (steel.gamma_M1, _FORMULA)
    )
    rule = Rule("web.weld", layout.edition.clause("weld"), "kN/m", formula)
    per_newton = max(1 / section.hw, *(abs(f.b * f.t * f.z) / section.I[MAJOR] for f in section.flanges)) / section.webs

    def at(x: float, V: float, pressure: float) -> Check:
        flow = V * per_newton
        if beyond_web:
            flow = max(flow, steel.eta * steel.fy * section.tw / (sqrt(3) * gamma))
        values = {"v": flow, "p": pressure, "aw": throat, "n": fillets, "fu": steel.fu, "beta_w": beta}
        return compare(rule, hypot(flow, pressure), resistance, values | {"gamma_M2": steel.gamma_M2}, x)

    found = [at(forces.x_shear[MAJOR], forces.V[MAJOR], 0.0)]
    for press in loads_on(layout, forces):
        if stiffener_under(layout, press) is None:
            spread = (press.bearing or 0.0) + 2 * section.flanges[press.flange].t
            V = max(cut.V[MAJOR] for cut in forces.cuts_at(press.at))
            found.append(at(press.at, V, press.force / section.webs / spread)._replace(excuse=press.excuse))
    return found
