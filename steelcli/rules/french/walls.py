"""CM66's limits on plates that stay elastic, and its rule for webs."""

from collections.abc import Iterator
from math import hypot, inf, sqrt
from typing import NamedTuple

from steelcli.equations import Area, Force, Inertia, Length, Moment, Stress, equation
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR, Pair, Section
from steelcli.model.steel import epsilon
from steelcli.rules.combinations import VARIABLE
from steelcli.rules.walls import PLATE_NAMES, levels

_LOCAL = Rule("section.local-buckling", "CM66 3,44")
_WEB = Rule("web.shear", "CM66 5,212", "MPa")
_STIFFENED = say("CM66's rule for stiffened webs is not held here: check this girder under ec3 or env3")


class VariableShear(NamedTuple):
    diagram: Diagram
    peak: float


@equation("CM66 3,44")
def plate_limit(sigma: Stress, sigma_e: Stress, outstand: bool) -> float:
    """No plate can carry more than its yield stress: beyond, the member fails anyway."""
    lambda_p_max = (15 if outstand else 45) * sqrt(240 / min(sigma, sigma_e))
    return lambda_p_max


@equation("CM66 5,202-1", about=say("the variable loads' shear VQ is taken as a quarter of its peak at least"))
def raised_shear(V: Force, V_Q: Force, V_Q_max: Force) -> Force:
    V_d: Force = V + max(0.0, V_Q_max / 4 - V_Q)
    return V_d


@equation("CM66 5,212", about=say("at the web's compressed edge"))
def edge_stress(N: Force, A: Area, Mx: Moment, v: Length, Ix: Inertia) -> Stress:
    sigma: Stress = max(0.0, N / A + Mx * v / Ix)
    return sigma


@equation("CM66 5,212")
def web_shear_stress(V: Force, Aw: Area) -> Stress:
    tau: Stress = V / Aw
    return tau


@equation("CM66 5,212")
def web_stress(sigma: Stress, tau: Stress) -> Stress:
    tau_eq: Stress = hypot(sigma / 7, tau)
    return tau_eq


@equation("CM66 5,212")
def web_strength(tw: Length, hw: Length) -> Stress:
    """The rule's 0.015 is for daN/mm², which is 10 MPa."""
    tau_max: Stress = 10 * sqrt(0.015) * (1000 * tw / hw) ** 2 if hw else inf
    return tau_max


def slenderness_limits(section: Section, forces: Forces, fy: float, axial: float, amplified: Pair) -> list[PlateClass]:
    """Each compressed plate against its limit, as class 3 within it and 4 beyond.

    `axial` is the amplified stress of the compression, and `amplified` the factor on each bending stress.
    """
    if section.shape == "CHS":
        # CM66 has no limit for tubes: this is that of class 3 in the Eurocodes.
        slenderness, limit = section.dimensions["d"] / section.thickness, 90 * epsilon(fy) ** 2
        stressed = axial or any(forces.M)
        return [PlateClass(say("tube wall"), slenderness, (limit,), 3 + (slenderness > limit))] if stressed else []
    gradients = [
        [amplified[axis] * M / section.I[axis] for _, M in forces.moment(axis).extremes()] if forces.M[axis] else [0.0]
        for axis in (MAJOR, MINOR)
    ]
    found = []
    for plate in section.plates:
        stress = 0.0
        (z0, z1), (y0, y1) = levels(plate, MAJOR), levels(plate, MINOR)
        for major in (0.0, *gradients[MAJOR]):
            for minor in (0.0, *gradients[MINOR]):
                edges = (axial + major * z0 + minor * y0, axial + major * z1 + minor * y1)
                if plate.outstand or min(edges) > -1e-9:
                    stress = max(stress, *edges)
        if stress > 1e-6:
            slenderness, limit = plate.nominal / plate.t, plate_limit(stress, fy, plate.outstand)
            found.append(PlateClass(PLATE_NAMES[plate.name], slenderness, (limit,), 3 + (slenderness > limit)))
    return list(dict.fromkeys(found))


def too_slender(plates: list[PlateClass]) -> Iterator[Check]:
    for plate in plates:
        if plate.number == 4:
            reason = say(
                "too slender for this code ({0}: b/t = {1:.1f}, above {2:.1f})",
                plate.plate,
                plate.slenderness,
                plate.limits[0],
            )
            yield not_verified(_LOCAL, reason)


def quarter_rule(forces: Forces) -> VariableShear | None:
    """5,202-1: the variable loads' shear, and the quarter of its peak below which it is not taken."""
    terms = [(factor, plane.moment) for factor, case, plane in forces.parts if plane and case.kind in VARIABLE]
    if not terms:
        return None
    shear = Diagram.sum(terms).derivative()
    return VariableShear(shear, abs(shear.peak()[1]))


def design_shear(cut: Cut, rule: VariableShear | None) -> float:
    return raised_shear(cut.V[MAJOR], abs(rule.diagram.larger_at(cut.x)), rule.peak) if rule else cut.V[MAJOR]


def web_rule(section: Section, forces: Forces, stiffened: bool) -> Check:
    """A web in bending and shear. The ratio is that of the rule's square roots, so that it grows as the load does."""
    area, quarter = section.shear_plates[MAJOR], quarter_rule(forces)
    edge = max(abs(flange.z) - flange.t / 2 for flange in section.flanges)

    def stresses(cut: Cut) -> Pair:
        sigma = edge_stress(cut.N, section.A, cut.M[MAJOR], edge, section.I[MAJOR])
        return sigma, web_shear_stress(design_shear(cut, quarter), area)

    cut = forces.worst(lambda each: web_stress(*stresses(each)))
    sigma, tau = stresses(cut)
    values = {"sigma": sigma, "tau": tau, "hw": section.hw, "tw": section.tw}
    check = compare(_WEB, web_stress(sigma, tau), web_strength(section.tw, section.hw), values, cut.x)
    return check._replace(excuse=_STIFFENED) if stiffened else check
