"""The checks of a member's cross-sections and web under the Eurocode family."""

from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import ClassVar

from steelcli.equations import remembered
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.peaks import Peaks
from steelcli.model.member import Member
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, not_verified
from steelcli.model.section import MAJOR, Section
from steelcli.rules import holes, plates
from steelcli.rules.angle_ties import angle_tie
from steelcli.rules.eurocode import classes, effective, hinges, resistance
from steelcli.rules.eurocode.cross_section import CrossSection
from steelcli.rules.hole_layout import Net
from steelcli.rules.plates import shear_lag
from steelcli.rules.plates.edition import Edition, Steel
from steelcli.rules.plates.girder import Girder
from steelcli.rules.resisting import Resisting, ResistingDesign


class EurocodeSection(ResistingDesign):
    EDITION: ClassVar[Edition]
    RULES: ClassVar[Mapping[str, Rule]]

    def __init__(self, member: Member, annex: str) -> None:
        super().__init__(member, annex)
        section, settings = self.section, self.settings
        gammas = float(settings["gamma-m0"]), float(settings["gamma-m1"]), float(settings["gamma-m2"])
        self.steel = Steel(self.fy, self.fu, *gammas, self.eta())
        self.girder = Girder(member, self.steel, self.EDITION, self.assume, self.by_product_standard())
        bars = self.girder.longitudinal
        stiffening = effective.Stiffening(bars, self.girder.longest_panel) if bars else None
        self.resistance = self._shared(section, self.steel, holes.net_section(member, self.assume), stiffening)
        self.cross = self.resistance.cross

    @classmethod
    @remembered
    def _shared(
        cls, section: Section, steel: Steel, net: Net | None, stiffening: effective.Stiffening | None
    ) -> resistance.Resistance:
        return resistance.Resistance(CrossSection(section, steel, cls.EDITION, net, stiffening), cls.RULES)

    @abstractmethod
    def eta(self) -> float:
        """η, by which a stocky web exceeds its yield strength in shear."""

    @abstractmethod
    def stability_checks(self, forces: Forces, number: int, lag: float) -> list[Check]:
        """`number` is the class under all the forces, and `lag` what shear lag leaves of the flanges."""

    def plate_classes(self, forces: Forces) -> Sequence[PlateClass]:
        return self.cross.explained(forces)

    def section_class(self, forces: Forces | Peaks) -> int:
        if self.cross.regular and self.cross.compression_class == 1:  # no other stress is worse for a plate
            return 1
        return classes.worst(self.cross.under(forces))

    def _zones(self, forces: Forces) -> Sequence[shear_lag.Zone]:
        """The stretches that have their own resistance: by shear lag, or by which stiffeners are compressed."""
        welded, girder = self.section.process == "welded", self.girder
        if not ((welded and self.section.flanges) or girder.longitudinal):
            return ()
        zones = shear_lag.zones(girder, forces)
        if not welded:
            return [zone._replace(beta=1.0, ultimate=1.0) for zone in zones]
        if any(zone.beta < 0.5 for zone in zones if zone.start <= forces.x_moment[MAJOR] <= zone.end):
            self.assume(shear_lag.COARSE)
        return zones if girder.longitudinal or any(zone.beta < 1 for zone in zones) else ()

    def shear_lag(self, forces: Forces) -> Callable[[float], float]:
        zones = self._zones(forces) if forces.M[MAJOR] else ()
        return lambda x: min((zone.ultimate for zone in zones if zone.start <= x <= zone.end), default=1.0)

    def resisting(self, forces: Forces) -> Resisting:
        zones = self._zones(forces) if forces.M[MAJOR] else ()
        return self.resistance.resisting(forces, self.section_class(forces), zones)

    def _flange_areas(self, forces: Forces, lag: float) -> tuple[float, ...]:
        return tuple(
            lag * area for area in effective.flange_areas(self.section, self.fy, self.EDITION, forces.signs[MAJOR])
        )

    def checks(self, forces: Forces) -> list[Check]:
        section, cross, number = self.section, self.cross, self.section_class(forces)
        zones = self._zones(forces) if forces.M[MAJOR] else ()
        found = self.resistance.single(forces, zones) + self.resistance.combined(forces, number, zones)
        if forces.tension and (
            tie := angle_tie(
                self.member,
                cross.net,
                self.fu,
                self.steel.gamma_M2,
                forces.tension,
                self.assume,
                self.fy / self.steel.gamma_M0,
            )
        ):
            found.append(tie)
        if section.shape == "CHS" and number == 4:
            found.append(
                not_verified(self.RULES["local"], say("a class 4 circular tube is a shell, outside this code"))
            )
        lag = shear_lag.for_member(zones, forces) if zones else 1.0
        found += self.stability_checks(forces, number, lag)
        if forces.planes[MAJOR] or self.member.web or section.weld:
            direct_stress = partial(self.resistance.direct_stress, forces, number, zones)
            found += self.girder.all_checks(forces, direct_stress, partial(self._flange_areas, forces, lag), number)
        if self.member.hinges:
            found += hinges.checks(self, forces, cross, self.resistance.Vpl[MAJOR], self.girder)
        return found

    def service_checks(self, forces: Forces) -> list[Check]:
        """Only a plate girder, which is allowed to buckle locally at the ultimate state, has them."""
        if self.section.process != "welded" or not forces.M[MAJOR]:
            return []
        slender = self.girder.slender or classes.worst(self.cross.in_bending(MAJOR, forces.signs[MAJOR])) == 4
        return plates.service.checks(self.girder, forces) if slender or self.member.web else []
