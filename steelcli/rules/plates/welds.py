"""The fillet welds between a web and its flanges."""

from collections.abc import Sequence
from math import hypot, sqrt

from steelcli.equations import Flow, Force, Inertia, Length, Modulus, Stress, equation, noted
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.plates import entering
from steelcli.rules.plates.edition import cited
from steelcli.rules.plates.entering import Press
from steelcli.rules.plates.layout import Layout

_CLAUSE = cited("weld")
_BY_GRADE = say("for the grade")
_LEAST_THROAT = 3.0  # mm, EN 1993-1-8 4.5.2(2)
_TOO_THIN = say("a fillet weld is counted on only from a throat of 3 mm")


def correlation_factor(fy: float, fu: float) -> float:
    """βw of EN 1993-1-8 Table 4.1: that of the weakest plain grade that is as strong."""
    grades = ((240, 360, 0.8), (275, 430, 0.85), (355, 510, 0.9))
    return next((beta for most_fy, most_fu, beta in grades if fy <= most_fy and fu <= most_fu), 1.0)


@equation("EN 1993-1-8 4.5.3.3")
def strength(n: int, aw: Length, fu: Stress, beta_w: float, gamma_M2: float) -> Flow:
    """Of n fillets."""
    Fw_Rd: Flow = n * aw * fu / (sqrt(3) * beta_w * gamma_M2)
    return Fw_Rd


@equation(_CLAUSE)
def shear_flow(Vw: Force, hw: Length, Sf: Modulus, I: Inertia) -> Flow:
    """Vw is one web's shear."""
    v: Flow = max(Vw / hw, Vw * Sf / I)
    return v


@equation("", about=say("with the shear in the minor plane"))
def corner_flow(v_0: Flow, Vy: Force, hw: Length, tw: Length, bf: Length, Iz: Inertia) -> Flow:
    """Each of a box's webs is then a flange, held by two welds."""
    v: Flow = v_0 + Vy * hw * tw * (bf - tw) / (4 * Iz)
    return v


@equation(_CLAUSE, about=say("the shear is more than the web alone resists"))
def yield_flow(eta: float, fy: Stress, tw: Length, gamma_M: float) -> Flow:
    v: Flow = eta * fy * tw / (sqrt(3) * gamma_M)
    return v


@equation(_CLAUSE)
def pressure(q: Flow, F: Force, ss: Length, tf: Length) -> Flow:
    """Of the loads on one web."""
    p: Flow = q + F / (ss + 2 * tf) if F else q
    return p


@equation(_CLAUSE)
def resultant(v: Flow, p: Flow) -> Flow:
    Fw: Flow = hypot(v, p)
    return Fw


def checks(layout: Layout, forces: Forces, bare: Sequence[Press], beyond_web: bool) -> list[Check]:
    """No stiffener takes the `bare` forces. `beyond_web` says that the shear is more than the web alone resists."""
    section, steel, throat = layout.section, layout.steel, layout.section.weld
    if layout.posts or layout.end_posts or layout.longitudinal:
        layout.assume(say("The stiffeners' own welds are not checked."))
    if not throat:
        if section.process == "welded" and any(forces.V):
            layout.assume(say("The welds between web and flanges are not checked, as no throat is given."))
        return []
    fillets = 2 if section.shape == "I" else 1  # a box is welded from outside
    beta = noted(correlation_factor(steel.fy, steel.fu), "beta_w", _BY_GRADE)
    resistance = strength(fillets, throat, steel.fu, beta, steel.gamma_M2)
    gamma = 1.0 if layout.edition.prestandard else steel.gamma_M1
    rule = Rule("web.weld", layout.edition.clause("weld"), "kN/m")
    Sf = max(abs(flange.b * flange.t * flange.z) for flange in section.flanges)

    plane = forces.planes[MAJOR]
    lines = list(entering.long_lines(layout, plane).values()) if plane else []

    def at(x: float, F: float = 0.0, ss: float = 0.0, tf: float = 0.0) -> Check:
        V, q = max(cut.V[MAJOR] for cut in forces.cuts_at(x)), sum(abs(line.larger_at(x)) for line in lines)
        flow = shear_flow(V / section.webs, section.hw, Sf, section.I[MAJOR])
        p = pressure(q / section.webs, F / section.webs, ss, tf)
        if beyond_web:
            flow = max(flow, yield_flow(steel.eta, steel.fy, section.tw, gamma))
        if section.webs > 1 and (Vy := max(cut.V[MINOR] for cut in forces.cuts_at(x))):
            flow = corner_flow(flow, Vy, section.hw, section.tw, section.flanges[0].b, section.I[MINOR])
        values = {"v": flow, "p": p, "aw": throat, "n": fillets, "fu": steel.fu, "beta_w": beta}
        return compare(rule, resultant(flow, p), resistance, values | {"gamma_M2": steel.gamma_M2}, x)

    found = [at(x) for x in sorted({*forces.x_shear, *(x for line in lines for x in line.xs)})]
    for press in entering.grouped_by_panel(layout, bare):
        tf = section.flanges[press.flange].t
        found.append(at(press.at, press.force, press.bearing, tf)._replace(excuse=press.excuse))
    return found if throat >= _LEAST_THROAT else [check._replace(doubt=_TOO_THIN) for check in found]
