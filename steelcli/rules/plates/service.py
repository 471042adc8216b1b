"""A plate girder's stresses in service, with elastic shear lag and the spread of a load into the web."""

from math import sqrt

from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.plates import entering, shear_lag, transverse
from steelcli.rules.plates.layout import Layout

_FORMULA = "σz = F/(beff·tw), with beff = se = ss + 2·tf under the flange; σe = √(σx² + σz² − σx·σz + 3·τ²) ≤ fy"


def spread_width(se: float, depth: float) -> float:
    """beff at a depth below the flange of a web without stiffeners."""
    return se * sqrt(1 + (depth / (0.636 * se)) ** 2)


def checks(layout: Layout, forces: Forces) -> list[Check]:
    section, fy = layout.section, layout.steel.fy
    rule = Rule("web.service-stress", layout.edition.clause("service"), "MPa", _FORMULA)
    flanges = sum(flange.b * flange.t * flange.z**2 for flange in section.flanges) / section.I[MAJOR]
    web_area = section.shear_plates[MAJOR]

    def at_fibre(cut: Cut, beta: float) -> float:
        """The stress at the extreme fibre."""
        bending = cut.M[MAJOR] / (section.Wel[MAJOR] * (1 - (1 - beta) * flanges)) + cut.M[MINOR] / section.Wel[MINOR]
        return abs(cut.N) / section.A + bending

    def check(cut: Cut, beta: float, sigma_x: float, sigma_z: float) -> Check:
        tau = cut.V[MAJOR] / web_area
        equivalent = transverse.equivalent_stress(sigma_x, sigma_z, tau)
        return compare(rule, equivalent, fy, {"beta": beta, "sigma_x": sigma_x, "sigma_z": sigma_z, "tau": tau}, cut.x)

    found = []
    moment, bare = forces.moment(MAJOR), transverse.sort(layout, forces).bare
    loads = [press for press in entering.grouped(sorted(bare, key=lambda press: press.at), 0.0) if not press.implied]
    for zone in shear_lag.zones(layout, forces):

        def plain(cut: Cut, beta: float = zone.beta) -> Check:
            return check(cut, beta, at_fibre(cut, beta), 0.0)

        found.append(plain(forces.worst(lambda cut: plain(cut).utilisation or 0.0, zone.start, zone.end)))
        for press in loads:
            if zone.start <= press.at <= zone.end:
                se = press.bearing + 2 * section.flanges[press.flange].t
                sign = 1.0 if (moment.larger_at(press.at) > 0) == (press.flange == entering.TOP) else -1.0
                sign = -sign if press.pulls else sign  # σz is taken as positive
                for cut in forces.cuts_at(press.at):
                    for depth, side in ((0.0, sign), (section.hw, -sign)):
                        sigma_z = press.force / (section.webs * section.tw * spread_width(se, depth))
                        found.append(
                            check(cut, zone.beta, side * at_fibre(cut, zone.beta), sigma_z)._replace(
                                excuse=press.excuse
                            )
                        )
    return found
