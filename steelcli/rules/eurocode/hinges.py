"""Plastic hinges: EN 1993-1-1 5.6, 6.3.5 and BB.3, which the prestandard's editions borrow."""

from collections.abc import Iterator
from math import sqrt

from steelcli.equations import Area, Force, Inertia, Length, Modulus, Stress, equation, noted
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.pattern import recognise
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, ratio
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import epsilon
from steelcli.rules import hinges
from steelcli.rules.design import Design
from steelcli.rules.eurocode.cross_section import CrossSection
from steelcli.rules.plates.layout import Layout
from steelcli.rules.plates.transverse import force_near

_CLASS = Rule("hinge.class", "EN 1993-1-1 5.6")
_STABLE = Rule("hinge.spacing", "EN 1993-1-1 6.3.5.3", "mm")
_GENERAL = Rule("hinge.spacing", "EN 1993-1-1 BB.3.1.1", "mm")
_WEB = Rule("hinge.web", "EN 1993-1-1 5.6(2)", "kN")
_HOLES = Rule("hinge.holes", "EN 1993-1-1 5.6(4)")
_FIRST_CLASS = say("the limit of class 1")


@equation("")
def moment_gradient(psi: float) -> float:
    """C1 of a linear diagram."""
    C1 = min(2.55, 1 / sqrt(0.325 + 0.423 * psi + 0.252 * psi**2))
    return C1


@equation("EN 1993-1-1 (BB.5)")
def stable_length(iz: Length, N: Force, A: Area, Wpl_y: Modulus, It: Inertia, C1: float, fy: Stress) -> Length:
    Lm: Length = 38 * iz / sqrt(N / A / 57.4 + Wpl_y**2 / (756 * C1**2 * A * It) * (fy / 235) ** 2)
    return Lm


@equation("EN 1993-1-1 5.6(2)", say("without a stiffener within h/2 of the hinge"))
def unstiffened_force(Vpl_Rd: Force) -> Force:
    Fmax: Force = 0.1 * Vpl_Rd
    return Fmax


@equation("EN 1993-1-1 5.6(4)", say("the holes must not lower the plastic modulus"))
def weakening(Wpl_y: Modulus, Wy_net: Modulus) -> float:
    utilisation = ratio(Wpl_y, Wy_net)
    return utilisation


def checks(design: Design, forces: Forces, cross: CrossSection, Vpl: float, web: Layout) -> Iterator[Check]:
    section, fy = design.section, design.fy
    if cross.edition.prestandard:
        design.assume(say("Restraints at hinges follow EN 1993-1-1, as this code gives no length for them."))
    for plate in cross.under(forces):
        limit = noted(plate.limits[0], "c_over_t_max", _FIRST_CLASS)
        yield compare(_CLASS, plate.slenderness, limit, {"class": plate.number}, note=plate.plate)
    if (net := cross.less_holes(MAJOR, section.Wpl[MAJOR], 1)) < section.Wpl[MAJOR]:
        yield Check(_HOLES, weakening(section.Wpl[MAJOR], net), values={"W": net})

    def spacing(stretch: Diagram, hinge: float) -> Check:
        pattern, length = recognise(stretch), stretch.xs[-1] - stretch.xs[0]
        psi = pattern.psi if pattern.load == "none" else 1.0
        values = {"psi": psi, "iz": section.radius(MINOR), "fy": fy}
        if pattern.load == "none" and not forces.compression and section.h / section.flanges[0].t <= 40 * epsilon(fy):
            return compare(_STABLE, length, hinges.stable_length(design, psi), values, hinge)
        c1 = moment_gradient(psi)
        values |= {"C1": c1, "N": forces.compression, "A": section.A, "W": section.Wpl[MAJOR], "It": section.It}
        Lm = stable_length(values["iz"], forces.compression, section.A, section.Wpl[MAJOR], section.It, c1, fy)
        return compare(_GENERAL, length, Lm, values, hinge)

    if forces.M[MAJOR]:
        yield from hinges.restraints(design, forces, "EN 1993-1-1 6.3.5.2", 0.025, spacing)
    if section.webs and not cross.edition.prestandard:
        stiffened = [*web.posts, *(web.supports if web.web.end_post else ())]
        for hinge in design.member.hinges:
            force = force_near(web, forces, hinge, section.h / 2)
            if force and not any(abs(x - hinge) <= section.h / 2 for x in stiffened):
                yield compare(_WEB, force, unstiffened_force(Vpl), {"Vpl": Vpl}, hinge)
