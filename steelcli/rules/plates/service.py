"""A plate girder's stresses in service, with elastic shear lag and the spread of a load into the web."""

from steelcli.equations import Stress, noted
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.plates import entering, shear_lag, stresses, transverse
from steelcli.rules.plates.layout import Layout

_OPPOSED = say("of the opposite sign to the transverse stress")


def checks(layout: Layout, forces: Forces) -> list[Check]:
    section, fy = layout.section, layout.steel.fy
    rule = Rule("web.service-stress", layout.edition.clause("service"), "MPa")
    flanges = sum(flange.b * flange.t * flange.z**2 for flange in section.flanges) / section.I[MAJOR]
    web_area = section.shear_plates[MAJOR]

    def at_fibre(cut: Cut, beta: float) -> float:
        """The stress at the extreme fibre."""
        My, Mz, Wy, Wz = cut.M[MAJOR], cut.M[MINOR], section.Wel[MAJOR], section.Wel[MINOR]
        return stresses.with_shear_lag(cut.N, section.A, My, Wy, Mz, Wz, beta, flanges)

    def check(cut: Cut, beta: float, sigma_x: float, sigma_z: float) -> Check:
        tau = stresses.shear(cut.V[MAJOR], web_area)
        equivalent = stresses.equivalent(sigma_x, sigma_z, tau)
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
                tf = section.flanges[press.flange].t
                sign = 1.0 if (moment.larger_at(press.at) > 0) == (press.flange == entering.TOP) else -1.0
                sign = -sign if press.pulls else sign  # σz is taken as positive
                for cut in forces.cuts_at(press.at):
                    for depth, side in ((0.0, sign), (section.hw, -sign)):
                        width = stresses.spread_width(press.bearing, tf, depth)
                        sigma_z = stresses.transverse(press.force, section.webs, width, section.tw)
                        sigma_x = at_fibre(cut, zone.beta)
                        sigma_x = sigma_x if side > 0 else noted(-sigma_x, "sigma_x", _OPPOSED, Stress)
                        found.append(check(cut, zone.beta, sigma_x, sigma_z)._replace(excuse=press.excuse))
    return found
