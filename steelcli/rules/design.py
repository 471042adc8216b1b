"""The part of a member's design that is the same under every code."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from math import hypot, inf
from typing import ClassVar, NamedTuple

from steelcli.equations import Area, Force, Length, Modulus, Moment, Stress, equation, noted
from steelcli.mechanics import stability
from steelcli.mechanics.columns import critical_forces, flexural_torsional, share_of_critical
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.pattern import TOLERANCE, Pattern, recognise
from steelcli.mechanics.plane import Plane
from steelcli.model.member import Member, Options
from steelcli.model.phrase import Assume, Phrase, say
from steelcli.model.result import Check, PlateClass, Refusal, Rule
from steelcli.model.section import MAJOR, MINOR, TORSIONAL
from steelcli.model.steel import Grade, Strength
from steelcli.rules import unused
from steelcli.rules.bracing import braces_are_unplaced, has_one_stretch, patterns, possible_stretches
from steelcli.rules.critical import Lateral, Sought
from steelcli.rules.lengths import (
    BY_ANALYSIS,
    FrameRule,
    Lengths,
    allow_for_legs,
    buckling_lengths,
    length_without_braces,
)

_CRITICAL = Rule("interaction.critical", "")
_TOGETHER = say("by eigenvalue analysis, under the compression and the moments together")
_SHORT_WAVES = say("The member can buckle in short waves between its supports: the moment in one is taken as uniform.")
_PARTIAL = say("It does not buckle on its own between its ends: for its moment factor, the moment is taken as uniform.")
_UNPLACED = say(
    "A buckling length below half the member's implies braces, which are not placed as restraints of the section: "
    "the moment between them is taken as uniform."
)
_BRACED_OR_FIXED = say(
    "A buckling length below 0.7 L needs a brace or two fixed ends. As the ends are not both said to be fixed, "
    "the moment factors hold for a brace too."
)


@equation("")
def _inverse(alpha_cr: float) -> float:
    """Of a critical load factor."""
    utilisation = 1 / alpha_cr
    return utilisation


def strength(grade: Grade, thickness: float, by_product_standard: bool = False) -> Strength:
    table = grade.product if by_product_standard else grade.design
    for step in table:
        if thickness <= step.up_to:
            return step
    raise Refusal(
        f"{grade.name} is tabled up to {table[-1].up_to:g} mm, and a plate is {thickness:g} mm thick: "
        "give its strengths, as grade: {fy: 295 MPa, fu: 450 MPa}",
        "grade",
    )


class Characteristic(NamedTuple):
    NRk: Force
    My_Rk: Moment
    Mz_Rk: Moment
    eN: Length = 0.0  # how far local buckling moves the centroid
    gamma_M1: float = 1.0


@equation("")
def characteristic(
    A: Area, Wy: Modulus, Wz: Modulus, fy: Stress, eN: Length = 0.0, gamma_M1: float = 1.0
) -> Characteristic:
    """With no partial factor."""
    NRk: Force = A * fy
    My_Rk: Moment = Wy * fy
    Mz_Rk: Moment = Wz * fy
    return Characteristic(NRk, My_Rk, Mz_Rk, eN, gamma_M1)


class Design(ABC):
    """One member under one code: made once, then given each combination in turn."""

    FRAMES: ClassVar[FrameRule]
    BUILT_UP: ClassVar[Mapping[str, str]]  # clauses, by topic
    TELLS_HOLES_APART: ClassVar[bool] = False  # drilled from punched

    def __init__(self, member: Member, annex: str) -> None:
        self.member, self.section, self.annex = member, member.section, annex
        self.assumptions: dict[Phrase, None] = {}
        self.assume: Assume = self.assumptions.setdefault
        self.warnings: dict[Phrase, None] = {}
        self.warn: Assume = self.warnings.setdefault
        usual, given = self.defaults(), member.options
        self.settings = {**usual, **{name: value for name, value in given.items() if name in usual}}
        _, self.fy, self.fu = strength(member.grade, self.section.thickness, self.by_product_standard())
        self.lateral = Lateral(member, self.assume)
        if member.holes and member.holes.made and not self.TELLS_HOLES_APART:
            self.assume(unused.unused("holes.made"))
        for phrase in unused.options(member.options, self.settings):
            self.assume(phrase)

    def by_product_standard(self) -> bool:
        return False

    @cached_property
    def lengths(self) -> Lengths:
        found = buckling_lengths(self.member, self.FRAMES)
        allow_for_legs(self.member, self.fy, found)
        return found

    @cached_property
    def Ncr(self) -> tuple[float, float, float]:
        """The elastic critical compressions that every code works from, by mode."""
        major, minor, torsional = critical_forces(self.section, self.lengths.Lcr)
        if self.member.held_by_analysis and not (self.section.closed or self.section.shape == "round"):
            return major, minor, self._analysed_twist(major, minor, torsional)
        if self._about_held_flange < 0.995 * min(minor, torsional):
            held = noted(self._about_held_flange, "Ncr_T", BY_ANALYSIS, Force)
            torsional = min(torsional, flexural_torsional(self.section, major, inf, held))
            self.assume(
                say(
                    "With the restraints that are described it buckles at {0:kN}, below what its typed buckling "
                    "lengths give: a member that is held on one flange twists about it (EN 1993-1-1 BB.3.3.1).",
                    torsional,
                )
            )
        return major, minor, torsional

    def _analysed_twist(self, major: float, minor: float, typed: float) -> float:
        """The lowest mode, if it twists; and else that of twist alone. A typed torsional length may lower it."""
        lowest = self.lateral.critical_force
        twist = lowest if lowest < 0.999 * minor else stability.critical.twisting_force(self.member)
        found = flexural_torsional(self.section, major, inf, noted(twist, "Ncr_T", BY_ANALYSIS, Force))
        return min(found, typed) if self.member.buckling[TORSIONAL] else found

    @cached_property
    def _about_held_flange(self) -> float:
        """The analysed critical force, where typed lengths count on restraints that hold one level alone."""
        member, section = self.member, self.section
        if section.closed or section.shape == "round" or member.spaced:
            return inf
        if not member.springs and {holds for _, holds in member.restraints} <= {"section"}:
            return inf
        return self.lateral.critical_force if min(self.lengths.Lcr[MINOR:]) < length_without_braces(member) else inf

    @property
    def twists_between_braces(self) -> bool:
        """Whether its sideways braces leave it free to twist."""
        if self.member.held_by_analysis:
            return self.Ncr[TORSIONAL] < self.Ncr[MINOR]
        Lcr = self.lengths.Lcr
        return self._about_held_flange < 0.995 * self.Ncr[MINOR] or Lcr[MINOR] <= Lcr[TORSIONAL] / 2 * (1 + 1e-3)

    @property
    def twists_about_a_flange(self) -> bool:
        """Then it sways as it twists, which a minor moment adds to."""
        member = self.member
        levels = {*(each.holds for each in member.restraints), *(each.level for each in member.springs)}
        if not levels & {"top", "bottom"}:
            return False
        analysed = self.Ncr[TORSIONAL] if member.held_by_analysis else self._about_held_flange
        return analysed < 0.995 * self.Ncr[MINOR]

    def patterns(self, forces: Forces, axis: int, buckling: int | None = None) -> list[Pattern]:
        """What a moment factor about `axis` must hold for: against buckling about it, or about another."""
        if has_one_stretch(self.member, self.lengths):
            return [recognise(forces.moment(axis))]
        buckling = axis if buckling is None else buckling
        if (given := self.member.buckling[buckling]) and given.partial:
            self.assume(_PARTIAL)
        elif braces_are_unplaced(self.member, self.lengths, axis, buckling):
            self.assume(_SHORT_WAVES if self.member.held_by_analysis and buckling == MINOR else _UNPLACED)
        elif possible_stretches(self.member, self.lengths, axis, buckling):
            self.assume(_BRACED_OR_FIXED)
        return patterns(self.member, self.lengths, forces, axis, buckling)

    def in_one_plane(self, forces: Forces) -> Forces:
        """A round section has no axes of its own: its two moments become their resultant, where that loses nothing.

        Under compression they must lie in one plane, and the member be held alike both ways.
        """
        member, lengths = self.member, self.lengths
        if not (self.section.circular and all(forces.M)):
            return forces
        if not forces.compression:
            M = hypot(*forces.worst(lambda cut: hypot(*cut.M)).M)
            return Forces(forces.name, forces.length, 0.0, (Plane(Diagram.straight(forces.length, M, M)), None))
        alike = lengths.Lcr[MAJOR] == lengths.Lcr[MINOR] and lengths.sway[MAJOR] == lengths.sway[MINOR]
        if not alike or member.restraints or member.ltb.ends or member.supports[MAJOR] != member.supports[MINOR]:
            return forces
        major, minor, resultant = forces.moment(MAJOR), forces.moment(MINOR), hypot(*forces.M)
        c, s = forces.M[MAJOR] / resultant, forces.M[MINOR] / resultant
        for sign in (1.0, -1.0):
            if abs(Diagram.sum([(s, major), (-sign * c, minor)]).peak()[1]) <= TOLERANCE * c * s * resultant:
                plane = Plane(Diagram.sum([(c, major), (sign * s, minor)]))
                return Forces(forces.name, forces.length, forces.axial, (plane, None))
        return forces

    def _near_critical(self, forces: Forces, Mcr: float) -> float | None:
        """1/αcr by the closed formula, where that matters.

        Up to Dunkerley's sum it cannot buckle; beyond one critical load alone, another check fails.
        """
        N, My = forces.compression, forces.M[MAJOR]
        if not N or Mcr == inf:
            return None
        _, Ncr_z, Ncr_T = self.Ncr
        n, m = N / min(Ncr_z, Ncr_T), My / Mcr
        return share_of_critical(N, My, Ncr_z, Ncr_T, Mcr) if n + m > 1 and n <= 1 and m <= 1 else None

    def foreseen(self, forces: Forces, Mcr: float) -> list[Sought]:
        """The analyses that its checks are likely to ask for, which are far faster when made with many others."""
        if self.member.restraints or self.member.springs:  # Ncr may then take an analysis of its own
            return []
        together = self._near_critical(forces, Mcr)
        return [("compressed", forces)] if together and together <= 1 else []

    def beyond_critical(self, forces: Forces, Mcr: float) -> list[Check]:
        """A failure where compression and bending together buckle the perfect member.

        The codes' interactions, and their waivers, were fitted to stockier members than those that this stops.
        """
        if not (together := self._near_critical(forces, Mcr)):
            return []
        N, My, ltb = forces.compression, forces.M[MAJOR], self.member.ltb
        # The analysis knows of no restraint that a typed value stands for.
        if together <= 1 and not (ltb.c1 or ltb.mcr) and self._buckles_as_described():
            together = max(together, _inverse(noted(self.lateral.with_compression(forces), "alpha_cr", _TOGETHER)))
        if together <= 1:
            return []
        values = {"N": N, "My": My, "Ncr_z": self.Ncr[MINOR], "Ncr_T": self.Ncr[TORSIONAL], "Mcr": Mcr}
        return [Check(_CRITICAL, together, values=values)]

    def _buckles_as_described(self) -> bool:
        return not any(self.member.buckling[MINOR:]) or self.lateral.critical_force > 0.99 * min(self.Ncr[MINOR:])

    @abstractmethod
    def characteristic(self, forces: Forces) -> Characteristic:
        """For the general method: what the section resists, in the class that these forces give it."""

    @abstractmethod
    def strut_reduction(self, slenderness: float, axis: int) -> float:
        """χ, on this section's curve."""

    @abstractmethod
    def lateral_reduction(self, slenderness: float) -> float:
        """χLT, on this section's curve."""

    def shear_lag(self, forces: Forces) -> Callable[[float], float]:
        """The share of the flanges that is effective at each x."""
        return lambda x: 1.0

    def for_part(self, part: Member) -> "Design":
        """A chord, lacing bar or batten, as a member of its own."""
        return type(self)(part._replace(options=self.member.options), self.annex)

    @abstractmethod
    def defaults(self) -> Options:
        """The options that this code has, with their values when none is given."""

    @abstractmethod
    def checks(self, forces: Forces) -> list[Check]:
        """Every check of one ultimate combination."""

    def service_checks(self, forces: Forces) -> list[Check]:
        return []

    def section_class(self, forces: Forces) -> int | None:
        return None

    def plate_classes(self, forces: Forces) -> Sequence[PlateClass]:
        return ()
