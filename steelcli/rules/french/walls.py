"""CM66's limits on plates that stay elastic, and its rule for webs."""

from collections.abc import Iterator
from math import hypot, inf, sqrt

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR, Pair, Section
from steelcli.model.steel import epsilon
from steelcli.rules.combinations import VARIABLE
from steelcli.rules.walls import PLATE_NAMES, levels

_LOCAL = Rule("section.local-buckling", "CM66 3,44")
_WEB = Rule("web.shear", "CM66 5,212", "MPa", "√((σ/7)² + τ²) ≤ 10·√0.015·(1000·tw/hw)²")
_STIFFENED = say("CM66's rule for stiffened webs is not held here: check this girder under ec3 or env3")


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
            # No plate can carry more than its yield stress: beyond, the member fails anyway.
            limit = (15 if plate.outstand else 45) * sqrt(240 / min(stress, fy))
            slenderness = plate.nominal / plate.t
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


def quarter_rule(forces: Forces) -> tuple[Diagram, float] | None:
    """5,202-1: the variable loads' shear, and the quarter of its peak below which it is not taken."""
    terms = [(factor, plane.moment) for factor, case, plane in forces.parts if plane and case.kind in VARIABLE]
    if not terms:
        return None
    shear = Diagram.sum(terms).derivative()
    return shear, abs(shear.peak()[1]) / 4


def design_shear(cut: Cut, rule: tuple[Diagram, float] | None) -> float:
    return cut.V[MAJOR] + (max(0.0, rule[1] - abs(rule[0].larger_at(cut.x))) if rule else 0.0)


def web_rule(section: Section, forces: Forces, stiffened: bool) -> Check:
    """A web in bending and shear. The ratio is that of the rule's square roots, so that it grows as the load does."""
    area, quarter = section.shear_plates[MAJOR], quarter_rule(forces)
    edge = max(abs(flange.z) - flange.t / 2 for flange in section.flanges)

    def stresses(cut: Cut) -> Pair:
        return max(0.0, cut.N / section.A + cut.M[MAJOR] * edge / section.I[MAJOR]), design_shear(cut, quarter) / area

    cut = forces.worst(lambda each: hypot(stresses(each)[0] / 7, stresses(each)[1]))
    sigma, tau = stresses(cut)
    limit = 10 * sqrt(0.015) * (1000 * section.tw / section.hw) ** 2 if section.hw else inf
    check = compare(
        _WEB, hypot(sigma / 7, tau), limit, {"sigma": sigma, "tau": tau, "hw": section.hw, "tw": section.tw}, cut.x
    )
    return check._replace(excuse=_STIFFENED) if stiffened else check
