"""Plastic hinges: chapter 2, 5.12, 5.21 and 5.23."""

from collections.abc import Iterator, Sequence

from steelcli.equations import Length, Moment, equation, noted
from steelcli.mechanics.deflection import grid
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules import hinges
from steelcli.rules.design import Design

_CLASS = Rule("hinge.class", "Additif 80 5.12")
_SPACING = Rule("hinge.spacing", "Additif 80 5.21", "mm")
_FROM_HINGE = say("from the hinge to the worst section before the next restraint")


@equation("Additif 80 5.21")
def moment_ratio(M: Moment, Mo: Moment) -> float:
    psi = min(max(M / Mo, -1.0), 1.0) if Mo else 1.0
    return psi


def checks(design: Design, forces: Forces, plates: Sequence[PlateClass], proven_steel: bool) -> Iterator[Check]:
    if not proven_steel:
        yield not_verified(Rule("hinge.steel", "Additif 80 2"), say("hinges in this steel must be proven by tests"))
    for plate in plates:
        yield compare(_CLASS, plate.slenderness, plate.limits[0], {}, note=plate.plate)

    def spacing(stretch: Diagram, hinge: float) -> Check:
        """The limit holds at every section up to the next restraint."""
        Mo, iz = stretch.at(hinge), design.section.radius(MINOR)
        found = []
        for x in {*grid(stretch.xs[0], stretch.xs[-1], 40), *stretch.xs}:
            d, psi = noted(abs(x - hinge), "d", _FROM_HINGE, Length), moment_ratio(stretch.at(x), Mo)
            values = {"psi": psi, "iz": iz, "sigma_e": design.fy}
            found.append(compare(_SPACING, d, hinges.stable_length(design, psi), values, hinge))
        return max(found, key=lambda check: check.utilisation or 0.0)

    if forces.M[MAJOR]:
        yield from hinges.restraints(design, forces, "Additif 80 5.21 and 5.23", 0.02, spacing)
