"""A member that twists: which rules apply to it, what they assume, and where they give out."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from math import degrees

from steelcli.equations import Angle, noted
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.effects import Cases
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.torsion import placed
from steelcli.mechanics.torsion.solver import warps
from steelcli.mechanics.torsion.torques import Twisting, arm, superpose
from steelcli.mechanics.torsion.twist import Twist, Twister
from steelcli.model.loading import Combination
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Rule, compare, not_verified
from steelcli.model.round_off import SHARE, RoundOff
from steelcli.model.section import Section
from steelcli.model.steel import epsilon
from steelcli.rules.resisting import ResistingDesign
from steelcli.rules.torsion import stability
from steelcli.rules.torsion.section import SECTION, CrossSections, outstands_within
from steelcli.rules.torsion.stations import Stations

_TWIST = Rule("deflection.twist", "", "rad")
_SLIGHT = 0.005  # of the resistance: torsion that needs no rule, where there is none
_SLENDER_OUTSTAND, _SLENDER_IN_SHEAR = 14.0, 60.0  # c/(t·ε)
_SLENDER_TUBE = 90.0  # d/(t·ε²)
_LARGE_TWIST = 0.2  # rad
_ANALYSED = say("by first-order analysis of the twist, where it is largest")
_TURNS_FAR = say("The member may twist by more than 0.2 rad at the ultimate state, which is not small.")
_ABOUT_A_FLANGE = say(
    "sideways loads at the shear centre turn the section about the level that is held, and that twist is left out"
)
_LEFT_OUT = say(
    "the twist of some loads is left out: give their offset, and their level in the minor plane, "
    "or describe the restraints that take them"
)


_ById = dict[str, Check]


def _utilisation(check: Check) -> float:
    return check.utilisation or 0.0


def _phased_in(check: Check) -> Phrase:
    return say(
        "The rule of {0} is above 1 as written, but is stricter than the code even without torsion: "
        "the code's own check, plus three times what torsion adds, is taken instead.",
        check.rule.id,
    )


def _buckles_in_shear(section: Section, fy: float) -> bool:
    """Of a closed section's walls."""
    if section.shape == "CHS":
        return section.dimensions["d"] > _SLENDER_TUBE * epsilon(fy) ** 2 * section.thickness
    return any(plate.c > _SLENDER_IN_SHEAR * epsilon(fy) * plate.t for plate in section.plates)


def _worst_by_id(checks: Sequence[Check]) -> _ById:
    return {check.rule.id: check for check in sorted(checks, key=_utilisation)}


class Torsion:
    def __init__(self, design: ResistingDesign) -> None:
        self._design, self._member = design, design.member
        self._twister = Twister(design.member)
        self._highest: dict[str, float] = {}  # so far, by id

    @cached_property
    def _round_off(self) -> float:
        """Of the weakest part, where there are several."""
        member, variation = self._member, self._member.variation
        parts = [member.built_up.chord if member.built_up else member.section]
        parts += [section for x in variation.knots for section in variation.sections(x)] if variation else []
        return min(RoundOff.of(part, member.grade, member.length).torque for part in parts)

    def _outside(self, rule: Rule, twisting: Twisting) -> list[Check]:
        """For a member that is not of one piece and one section."""
        if twisting.size * SHARE < _SLIGHT * self._round_off:
            self._design.assume(say("The torque is below 0.5 % of what the section resists, and is neglected."))
            return []
        if self._member.built_up:
            return [not_verified(rule, say("the torsion of a built-up member is not checked"))]
        return [not_verified(rule, say("the torsion of a tapered or haunched member is not checked"))]

    @cached_property
    def _gap(self) -> Phrase | None:
        """What the rules leave out of a prismatic member."""
        section, fy = self._member.section, self._design.fy
        if self._member.hinges:
            return say("the rules for plastic hinges do not allow for torsion")
        if warps(section) and not outstands_within(section, _SLENDER_OUTSTAND, fy):
            return say("the flanges are of class 4, and their local buckling under warping stresses is not checked")
        if section.closed and _buckles_in_shear(section, fy):
            return say("the walls are slender enough to buckle under the shear of torsion, which is not checked")
        if section.closed and section.weld:
            return say("the welds of the box carry the shear of torsion, and are not checked for it")
        return None

    def _about_holds(self) -> Iterator[Phrase]:
        member = self._member
        if (None, "section") in member.restraints:
            yield say("The restraint along the member takes the torque: its strength is not checked.")
            return
        yield say("The supports and restraints that hold the twist take the torque: their strength is not checked.")
        yield say("The section keeps its shape: what brings the torque into it, a bracket or a flange, is not checked.")
        if warps(member.section) and not member.ltb.ends:
            yield say("In torsion the ends are free to warp; say ltb.ends if one cannot.")
        if member.ltb.prevented or member.ltb.length or member.ltb.mcr:
            yield say("Only the supports and the described restraints hold the twist: any others are not counted on.")

    @cached_property
    def _about_places(self) -> list[Phrase]:
        """What the numbers in the file were taken to mean."""
        member, section, found = self._member, self._member.section, []
        if section.shape == "channel" and placed.has_typed_offsets(member):
            found.append(
                say(
                    "An offset is from the shear centre, and positive towards the web, whose middle is at {0:mm}.",
                    arm("web", section),
                )
            )
        if placed.has_torques_and_offsets(member):
            found.append(
                say("A positive torque adds to a downward load at a positive offset, and a negative one relieves it.")
            )
        if section.shape == "channel" and any(case.self_weight == "transverse" for case in member.loads):
            found.append(
                say("The channel's own weight acts at its centroid, and twists it too.")
                if placed.weight_offset(member)
                else say("As no load has an offset, the channel's own weight is taken through its shear centre.")
            )
        return found

    def _assumptions(self, forces: Forces, twisting: Twisting) -> Iterator[Phrase]:
        design, section = self._design, self._member.section
        if design.BORROWED_TORSION:
            yield design.BORROWED_TORSION
        if twisting.loads:
            yield from self._about_holds()
        if twisting.unsigned:
            yield say("A peak in the minor plane is taken to come from a uniform load, which twists the member.")
        if (twisting.sideways or twisting.unsigned) and design.member.held_all_along:
            yield say(
                "What prevents buckling takes the loads in the minor plane at the section's nearest face: "
                "their height beyond it twists the member, with the worse sign."
            )
        elif twisting.sideways or twisting.unsigned:
            yield say("Loads in the minor plane twist the member from their level, with the worse sign.")
        yield from self._about_places
        if not warps(section):
            yield say("This shape hardly warps: all of its torque is St Venant's.")
        elif twisting.internal:
            yield say(
                "The table's torque is taken as St Venant's alone, and again with the warping that its changes "
                "along the member give: the worse counts. No bimoment comes from the members beside it."
            )
        if design.section_class(forces) == 4:
            yield say("The section is of class 4: the stresses of torsion are added to those of its effective section.")

    def _may_govern(self, sections: CrossSections, stations: Stations, others: float) -> list[str]:
        """The ids worth a search: the rest can be neither the worst of their kind, nor their combination's worst."""
        bounds = sections.bounds(stations)
        return [name for name in bounds if self._gap or bounds[name] >= min(others, self._highest.get(name, 0.0))]

    def _of_reading(
        self, forces: Forces, plain: _ById, sections: CrossSections, twist: Twist, grows: bool
    ) -> list[Check]:
        stations = Stations(self._member, forces, twist)
        of_the_member = stability.check(self._design, forces, plain, sections, stations)
        if of_the_member and grows:
            of_the_member = stability.or_grown_torque(of_the_member, self._design, forces, sections, stations)
        found = [of_the_member] if of_the_member else []
        wanted = self._may_govern(sections, stations, max(map(_utilisation, (*plain.values(), *found)), default=0.0))
        if SECTION.id in wanted:
            check = sections.together(stations)
            found.append(
                check._replace(doubt=self._gap) if self._gap and sections.own_share(stations) > _SLIGHT else check
            )
        found += sections.shears(stations, wanted)
        for check in found:
            self._highest[check.rule.id] = max(_utilisation(check), self._highest.get(check.rule.id, 0.0))
            if _utilisation(check) <= 1 < check.values.get("as_written", 0.0):
                self._design.warn(_phased_in(check))
        k_alpha = of_the_member.values.get("k_alpha", 1.0) if of_the_member else 1.0
        if k_alpha * abs(twist.phi.peak()[1]) > _LARGE_TWIST:
            self._design.warn(_TURNS_FAR)
        return found

    def checks(self, forces: Forces, own: Sequence[Check]) -> list[Check]:
        """`own` is what the code finds without torsion."""
        member, twisting = self._member, forces.twisting
        if not twisting or twisting.size <= self._round_off:
            return []
        if member.built_up or member.variation:
            return self._outside(SECTION, twisting)
        for phrase in self._assumptions(forces, twisting):
            self._design.assume(phrase)
        plain = _worst_by_id(own)
        sections = CrossSections(self._design, forces, plain)
        readings = self._twister.readings(twisting)
        # Mcr counts on warping: so of a table's two readings, it is the one with warping that grows.
        warped = [bool(twist.B.peak()[1]) for twist in readings]
        growing = warped if twisting.internal and any(warped) and not twisting.envelope else [True] * len(readings)
        return [
            check
            for twist, grows in zip(readings, growing, strict=True)
            for check in self._of_reading(forces, plain, sections, twist, grows)
        ]

    def drawn(self, forces: Forces, own: Sequence[Check]) -> dict[str, Diagram]:
        """By name, for the reading that is the worst for the cross-sections."""
        member, twisting = self._member, forces.twisting
        if not twisting or twisting.size <= self._round_off or member.built_up or member.variation:
            return {}
        sections = CrossSections(self._design, forces, _worst_by_id(own))
        twist = max(
            self._twister.readings(twisting),
            key=lambda each: _utilisation(sections.together(Stations(member, forces, each))),
        )
        found = {"torque": Diagram.sum([(1.0, twist.Tt), (1.0, twist.Tw)]), "bimoment": twist.B, "twist": twist.phi}
        return {name: diagram for name, diagram in found.items() if diagram.peak()[1]}

    def _twist(self, name: str, twisting: Twisting | None, limit: float | None) -> list[Check]:
        x, phi = None, 0.0
        if twisting and twisting.size > self._round_off:
            if self._member.built_up or self._member.variation:
                return [each._replace(combination=name) for each in self._outside(_TWIST, twisting)] if limit else []
            peaks = (twist.phi.peak() for twist in self._twister.readings(twisting))
            x, phi = max(peaks, key=lambda peak: abs(peak[1]))
        twist = noted(abs(phi), "phi", _ANALYSED, Angle)
        values = {"twist": twist, "twist_deg": degrees(abs(phi))}
        if limit:
            check = compare(_TWIST, twist, noted(limit, "phi_max", say("the limit that is given"), Angle), values, x)
        else:
            check = Check(_TWIST, 0.0, twist, None, values, x, say("not limited"))
        return [check._replace(combination=name)] if limit or phi else []

    def _left_out(self) -> Phrase | None:
        if placed.some_twist_is_left_out(self._member):
            return _LEFT_OUT
        return _ABOUT_A_FLANGE if placed.turns_under_centred_loads(self._member) else None

    def in_service(self, combinations: Sequence[Combination], cases: Cases) -> list[Check]:
        """The largest twist comes first."""
        limit, found = self._member.deflection.twist if self._member.deflection else None, []
        for name, factors in combinations:
            terms = [(k, twisting) for case, k in factors if (twisting := cases[case][1].twisting)]
            found += self._twist(name, superpose(terms), limit)
        found.sort(key=lambda check: -(check.demand or 0.0))
        if limit and (doubt := self._left_out()):
            return [check._replace(doubt=check.doubt or doubt) for check in found]
        if found and not limit:
            turn = found[0].values["twist_deg"]
            self._design.assume(
                say("The twist in service is {0:.2f}°, and is not limited: see the key deflection.", turn)
            )
        return found
