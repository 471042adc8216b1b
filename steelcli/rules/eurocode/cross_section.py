"""A member's cross-section as the Eurocodes see it: classes, areas and moduli, with holes and shear lag."""

from steelcli.equations import Modulus, noted, remembered
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.peaks import Peaks
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import PlateClass
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.rules import holes
from steelcli.rules.eurocode import capacities, classes, effective
from steelcli.rules.eurocode.classes import Classes
from steelcli.rules.hole_layout import Net, TensionZone, tension_zones
from steelcli.rules.plates.edition import Edition, Steel
from steelcli.rules.walls import PLATE_NAMES
from steelcli.sections.properties import plastic_shift_loss

_W = "Wy", "Wz"
_PLASTIC, _ELASTIC = say("plastic modulus, in classes 1 and 2"), say("elastic modulus of the gross section")
_EFFECTIVE, _NET = say("modulus of the effective section"), say("net of the holes in tension")
_INSTABILITY = say("γM1 takes its place in class 4")


class CrossSection:
    def __init__(
        self,
        section: Section,
        steel: Steel,
        edition: Edition,
        net: Net | None,
        stiffening: effective.Stiffening | None,
    ) -> None:
        self.section, self.steel, self.edition, self.net, self._stiffening = section, steel, edition, net, stiffening
        self._in_compression = classes.in_compression(section, steel.fy, edition)
        self.compression_class = classes.worst(self._in_compression)
        self.Aeff, self.shift = effective.in_compression(section, steel.fy, edition, stiffening)
        # The plastic interactions of 6.2.9 and 6.3.3 are written for these shapes alone.
        self.regular = section.doubly_symmetric and section.shape != "built-up"

    def in_bending(self, axis: int, signs: tuple[int, ...]) -> Classes:
        found = classes.in_bending(self.section, self.steel.fy, self.edition, axis, signs[0])
        if len(signs) > 1 and not self.section.symmetric[axis]:
            found += classes.in_bending(self.section, self.steel.fy, self.edition, axis, signs[1])
        return found

    def under(self, forces: Forces | Peaks) -> Classes:
        """The plates' classes under all of a combination's forces."""
        section, (major, minor) = self.section, forces.signs
        if not forces.compression:
            return (self.in_bending(MAJOR, major) if major else ()) + (self.in_bending(MINOR, minor) if minor else ())
        if not (major and self.regular and section.webs) or (minor and section.closed):
            bent = [
                self.in_bending(axis, signs) for axis, signs in enumerate(forces.signs) if signs and not self.regular
            ]
            return tuple(dict.fromkeys(sum(bent, self._in_compression)))
        web = classes.web_in_compression_and_bending(section, self.steel.fy, forces.compression)
        return (web, *self._in_compression[1:])

    def explained(self, forces: Forces) -> list[PlateClass]:
        """The classes under the whole combination, and under each force alone with what class 4 plates lose."""
        given = self.section, self.steel.fy, self.edition
        alone: list[tuple[Phrase, Classes, list[effective.Loss]]] = []
        if forces.compression:
            alone.append(
                (say("compression"), self._in_compression, effective.compression_losses(*given, self._stiffening))
            )
        for axis, name in enumerate((say("bending, major"), say("bending, minor"))):
            if signs := forces.signs[axis]:
                losses = effective.bending_losses(*given, axis, signs[0], 1.0, self._stiffening)
                alone.append((name, self.in_bending(axis, signs), losses))
        found = list(self.under(forces)) if forces.compression and any(forces.M) else []
        for name, plates, losses in alone:
            working = {PLATE_NAMES[loss.plate]: loss.working for loss in losses}
            for plate in plates:
                values = working.get(plate.plate, plate.values) if plate.number == 4 else plate.values
                found.append(plate._replace(values=values, under=name))
        return found

    def gamma(self, number: int) -> float:
        """The prestandard counts a class 4 section's local buckling as instability."""
        if number == 4 and self.edition.prestandard:
            return noted(self.steel.gamma_M1, "gamma_M0", _INSTABILITY)
        return self.steel.gamma_M0

    def modulus(self, axis: int, signs: tuple[int, ...], number: int, lag: float = 1.0) -> float:
        """W for a class; the smaller, where the moment takes both signs."""
        section = self.section
        if number <= 2:
            if lag == 1:
                return noted(section.Wpl[axis], _W[axis], _PLASTIC, Modulus)
            flanges = sum(f.b * f.t * abs(f.z - section.plastic_axis[MAJOR]) for f in section.flanges)
            return capacities.lagging_modulus(section.Wpl[axis], flanges, lag)
        if (number == 3 and lag == 1) or not section.plates:
            return noted(section.Wel[axis], _W[axis], _ELASTIC, Modulus)
        least = min(
            effective.modulus(section, self.steel.fy, self.edition, axis, sign, lag, self._stiffening)
            for sign in signs or (1, -1)
        )
        return noted(least, _W[axis], _EFFECTIVE, Modulus)

    @remembered
    def lateral_modulus(self, signs: tuple[int, ...], lag: float) -> float:
        """Against lateral-torsional buckling: in the class that bending alone gives."""
        return self.modulus(MAJOR, signs, classes.worst(self.in_bending(MAJOR, signs)), lag)

    def less_holes(self, axis: int, W: float, number: int) -> float:
        """Holes in tension count only for the area that would break before it yields (EN 6.2.5(4))."""
        if not self.net:
            return W
        net = min(self._less(zone, axis, W, number) for zone in tension_zones(self.section, self.net, axis))
        return W if net == W else noted(net, _W[axis] + "_net", _NET, Modulus)

    def _less(self, zone: TensionZone, axis: int, W: float, number: int) -> float:
        section, steel = self.section, self.steel
        removed = capacities.breaking_area(
            zone.area, zone.area - zone.lost, steel.fy, steel.fu, steel.gamma_M0, steel.gamma_M2
        )
        if not removed or not zone.lever:
            return W
        if number > 2:
            area = zone._replace(lost=removed).lost_outermost
            return capacities.in_proportion(
                W, holes.net_elastic_modulus(section, axis, area, zone.outermost), section.Wel[axis]
            )
        return holes.net_plastic_modulus(W, removed, zone.plastic_lever, plastic_shift_loss(section, axis, removed))

    def shear_area(self, axis: int) -> float:
        section, steel = self.section, self.steel
        area = section.Av[axis]
        if axis == MAJOR and section.shape in ("I", "box") and not self.edition.prestandard:
            area = capacities.web_shear_area(area, steel.eta, section.shear_plates[MAJOR])
        if self.net and (net := holes.net_shear_area(section, self.net, axis, area)) < area:
            return capacities.holed_shear_area(area, net, steel.fu, steel.fy)
        return area
