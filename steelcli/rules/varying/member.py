"""A member of varying section under one combination: its cross-sections, its web, its hinges and its stability."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from math import atan, degrees

from steelcli.mechanics import thrust
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import superpose
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, not_verified
from steelcli.model.section import MAJOR
from steelcli.model.variation import Variation
from steelcli.rules.design import Design
from steelcli.rules.varying import general
from steelcli.rules.varying.stability import Stability
from steelcli.rules.varying.stations import Station, searched
from steelcli.rules.varying.twins import Twins

Checks = Callable[[Design, Forces], list[Check]]

# By their ids: the checks of a cross-section, and those of a force that stands somewhere.
_ALONG = ("section.", "web.shear", "web.bending-shear", "web.flange-", "web.weld", "web.service-stress")
_LOCAL = ("web.patch", "web.bending-patch", "web.local-yield", "web.weld", "web.service-stress", "stiffener.")
_STEEPEST = 10.0  # degrees between the flanges, up to which a web's panel counts as a rectangle
_SLOPING = say("the flanges are more than 10° apart, beyond the rules for a web that buckles in shear")
_NEAR_A_TAPER = say(
    "the rules for hinges are for a prismatic stretch: hold the section between the hinge and the taper"
)
_RANKS = {"pass": 0, "not-verified": 1, "fail": 2}


def _ultimate(twin: Design, forces: Forces) -> list[Check]:
    return twin.checks(forces)


def _service(twin: Design, forces: Forces) -> list[Check]:
    return twin.service_checks(forces)


def _severity(checks: Iterable[Check]) -> tuple[int, float]:
    return max(((_RANKS[check.status(1.0)], check.utilisation or 0.0) for check in checks), default=(0, 0.0))


def _in_panel(checks: Sequence[Check], x: float) -> list[Check]:
    """Under uniform forces every panel is checked, at its start: keep those of the panel that holds x."""
    panel = max((each.values["panel"] for each in checks if "panel" in each.values and (each.x or 0) <= x), default=0)
    return [check for check in checks if check.values.get("panel", panel) == panel]


class VaryingMember:
    def __init__(self, design: Design, variation: Variation) -> None:
        self._design, self._variation = design, variation
        self._twins = Twins(design, variation)
        self._stability = Stability(design, variation, self._twins)
        self._thrust = thrust.of_unit_compression(design.member, variation)
        design.assume(say("Each cross-section is checked with its own depth, and stability by the general method."))
        if len(variation.knots) > 2 or len(variation.sections(0.0) + variation.sections(design.member.length)) > 2:
            design.assume(say("Where a flange turns or ends, the web is taken as stiffened against its thrust."))

    def _adopt_assumptions(self, twin: Design) -> None:
        for phrase in twin.assumptions:
            self._design.assume(phrase)

    def _is_steep(self, x: float) -> bool:
        depth = self._variation.depth
        stretches = ((a, b) for a, b in pairwise(self._variation.knots) if a <= x <= b)
        return any(degrees(atan(abs(depth(b, True) - depth(a)) / (b - a))) > _STEEPEST for a, b in stretches)

    def _station(self, checks: Checks, forces: Forces, lag: float, x: float) -> Station[list[Check]]:
        found: list[Check] = []
        kinds = []
        for uniform in self._twins.uniform(forces, x, lag):
            options = {
                (twin, own): _in_panel([check for check in checks(twin, own) if check.rule.id.startswith(_ALONG)], x)
                for twin, own in self._twins.carrying(uniform, x)
            }
            twin, own = min(options, key=lambda each: _severity(options[each]))
            found += [check._replace(x=x) for check in options[twin, own]]
            kinds.append((twin.section.process, twin.section_class(own)))
        if self._is_steep(x):
            found = [each._replace(doubt=each.doubt or _SLOPING) if "chi_w" in each.values else each for each in found]
        return Station(
            max((each.utilisation or 0.0 for each in found if each.rule.id != "web.flange-induced"), default=0.0),
            tuple(kinds),
            found,
        )

    def _along(self, checks: Checks, forces: Forces, lag: Callable[[float], float]) -> list[Check]:
        stations = searched(
            self._design.member, self._variation, forces, lambda x: self._station(checks, forces, lag(x), x)
        )
        return [check for station in stations.values() for check in station.found]

    def _local(self, checks: Checks, forces: Forces) -> Iterator[Check]:
        """The shallowest and deepest twins show where forces stand; each place is then left to its own twin."""
        done: dict[Design, list[Check]] = {}

        def of(twin: Design) -> list[Check]:
            if twin not in done:
                found = checks(twin, self._twins.real(forces, twin))
                done[twin] = [check for check in found if check.rule.id.startswith(_LOCAL)]
                self._adopt_assumptions(twin)
            return done[twin]

        knots, depth = self._variation.knots, self._variation.depth
        extremes = [self._twins.at(extreme(knots, key=depth), bearing=True)[0] for extreme in (min, max)]
        seen = [check for twin in extremes for check in of(twin)]
        yield from (check for check in seen if check.x is None)
        for x in dict.fromkeys(check.x for check in seen if check.x is not None):
            options = [[check for check in of(twin) if check.x == x] for twin in self._twins.at(x, bearing=True)]
            yield from min(options, key=_severity)

    def _hinges(self, forces: Forces) -> Iterator[Check]:
        member, variation = self._design.member, self._variation
        tapers = [(a, b) for a, b in pairwise(variation.knots) if variation.varies(a, b)]
        held = [at for at, holds in member.restraints if holds == "section" and at is not None]
        for hinge in member.hinges:
            section = variation.sections(hinge)[-1]
            prismatic = self._design.for_part(member._replace(section=section, variation=None, hinges=(hinge,)))
            yield from (check for check in prismatic.checks(forces) if check.rule.id.startswith("hinge."))
            before = max((at for at in held if at < hinge - section.h / 2), default=0.0)
            after = min((at for at in held if at > hinge + section.h / 2), default=member.length)
            within = any(
                a + section.h / 2 < hinge < b - section.h / 2 or hinge in {a, b} & {0.0, member.length}
                for a, b in tapers
            )
            beside = any(a < after and before < b for a, b in tapers) and not member.held_all_along
            if within or beside:
                yield not_verified(Rule("hinge.spacing", general.CLAUSE), _NEAR_A_TAPER)

    def _amplified_plates(self, forces: Forces, stability: Check) -> Iterator[Check]:
        """A code that limits a plate by its stress counts what buckling adds to that stress.

        A web is limited only where it is wholly compressed, as it is where the moment changes sign.
        """
        amplified = 1 / (stability.values["chi_op"] * stability.values.get("chi_y", 1.0))
        unbent = (*self._variation.knots, *forces.moment(MAJOR).zeros()) if forces.compression else ()
        worst = stability.x or 0.0
        for x in dict.fromkeys((worst, *unbent)):
            for uniform in self._twins.uniform(forces, x, amplified=amplified):
                options = [
                    [check._replace(x=x) for check in twin.checks(own) if check.rule.id == "section.local-buckling"]
                    for twin, own in self._twins.carrying(uniform, x)
                ]
                yield from min(options, key=len)

    def _with_thrust(self, forces: Forces) -> list[Forces]:
        """With the moment of the axial force; and without it too, where the given moments may already hold it."""
        if not (self._thrust and (forces.compression or forces.tension)):
            return [forces]
        self._design.assume(
            say(
                "The axial force runs straight between the supports, or along the straight line from a free tip, and "
                "the centroid lies up to {0:mm} from it: the moment that this gives is added.",
                abs(self._thrust.moment.peak()[1]),
            )
        )
        major, minor = forces.planes
        planes = (superpose([(1.0, major), (N, self._thrust)]) for N in (forces.compression, -forces.tension) if N)
        bent = [Forces(forces.name, forces.length, forces.axial, (plane, minor), forces.parts) for plane in planes]
        return bent if thrust.is_certain(self._design.member) else [forces, *bent]

    def checks(self, forces: Forces) -> list[Check]:
        return [check for each in self._with_thrust(forces) for check in self._of_one_reading(each)]

    def _of_one_reading(self, forces: Forces) -> list[Check]:
        if self._design.member.ltb.prevented:
            self._design.lateral.mcr(forces)  # for what that assumes
        lag = self._design.shear_lag(forces)
        found = [*self._along(_ultimate, forces, lag), *self._local(_ultimate, forces), *self._hinges(forces)]
        if stability := self._stability.check(forces, lag):
            found.append(stability)
            if self._design.section_class(forces) is None:
                found += self._amplified_plates(forces, stability)
        return found

    def service_checks(self, forces: Forces) -> list[Check]:
        return [*self._along(_service, forces, self._design.shear_lag(forces)), *self._local(_service, forces)]
