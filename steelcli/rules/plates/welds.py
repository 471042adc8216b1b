"""The fillet welds between a web and its flanges."""

from collections.abc import Sequence
from math import hypot, sqrt

from steelcli.mechanics.forces import Forces
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR
from steelcli.rules.plates import entering
from steelcli.rules.plates.entering import Press
from steelcli.rules.plates.layout import Layout

_FORMULA = (
    "v = max(V/hw, V·S/I), or η·fy·tw/(√3·γM1) above Vbw,Rd; p = q + F/(ss + 2·tf); √(v² + p²) ≤ n·aw·fu/(√3·βw·γM2)"
)


def correlation_factor(fy: float, fu: float) -> float:
    """βw of EN 1993-1-8 Table 4.1: that of the weakest plain grade that is as strong."""
    grades = ((240, 360, 0.8), (275, 430, 0.85), (355, 510, 0.9))
    return next((beta for most_fy, most_fu, beta in grades if fy <= most_fy and fu <= most_fu), 1.0)


def checks(layout: Layout, forces: Forces, bare: Sequence[Press], throat: float, beyond_web: bool) -> list[Check]:
    """No stiffener takes the `bare` forces. `beyond_web` says that the shear is more than the web alone resists."""
    section, steel = layout.section, layout.steel
    fillets = 2 if section.shape == "I" else 1  # a box is welded from outside
    beta = correlation_factor(steel.fy, steel.fu)
    resistance = fillets * throat * steel.fu / (sqrt(3) * beta * steel.gamma_M2)
    gamma, formula = (
        (1.0, _FORMULA.replace("(√3·γM1)", "√3")) if layout.edition.prestandard else (steel.gamma_M1, _FORMULA)
    )
    rule = Rule("web.weld", layout.edition.clause("weld"), "kN/m", formula)
    per_newton = max(1 / section.hw, *(abs(f.b * f.t * f.z) / section.I[MAJOR] for f in section.flanges)) / section.webs

    plane = forces.planes[MAJOR]
    lines = list(entering.long_lines(layout, plane).values()) if plane else []

    def at(x: float, concentrated: float = 0.0) -> Check:
        flow = max(cut.V[MAJOR] for cut in forces.cuts_at(x)) * per_newton
        pressure = (concentrated + sum(abs(line.larger_at(x)) for line in lines)) / section.webs
        if beyond_web:
            flow = max(flow, steel.eta * steel.fy * section.tw / (sqrt(3) * gamma))
        values = {"v": flow, "p": pressure, "aw": throat, "n": fillets, "fu": steel.fu, "beta_w": beta}
        return compare(rule, hypot(flow, pressure), resistance, values | {"gamma_M2": steel.gamma_M2}, x)

    found = [at(x) for x in sorted({forces.x_shear[MAJOR], *(x for line in lines for x in line.xs)})]
    for press in entering.grouped(sorted(bare, key=lambda press: press.at), section.hw):
        tf = section.flanges[press.flange].t
        found.append(at(press.at, press.force / (press.bearing + 2 * tf))._replace(excuse=press.excuse))
    return found
