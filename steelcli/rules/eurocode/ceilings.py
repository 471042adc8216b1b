"""What each check of a combination cannot exceed, from its peak forces alone.

They are the checks' own equations, with the peaks taken together, the lowest Mcr that any such diagram has, and the
moment factors of a uniform moment. This is for the members whose checks are all known here: see `ceilings_for`.
"""

from functools import cached_property
from math import inf
from typing import NamedTuple

from steelcli.mechanics.columns import share_of_critical
from steelcli.mechanics.forces import Cut, Forces
from steelcli.mechanics.peaks import Peaks, least_mcr
from steelcli.model.member import Ltb, Member
from steelcli.model.result import Check
from steelcli.model.section import MAJOR, MINOR, Pair, Section
from steelcli.rules.design import Design
from steelcli.rules.eurocode import stability
from steelcli.rules.eurocode.design import EurocodeDesign
from steelcli.rules.eurocode.resistance import Combined
from steelcli.rules.eurocode.stability import UNTWISTED, BeamColumn
from steelcli.rules.lengths import longest_stretch, section_holds
from steelcli.rules.plates import entering, transverse

_MISPLACED = 1e-3  # of the length: the analysis moves a restraint onto a node that is close by
_ANALYSED = 0.98  # of the critical force: the least that an analysis is asked to agree with
_DUNKERLEY = 1.25  # the largest sum of the two shares with which the closed formula leaves a member stable
_WIDEST = 1.25  # b/h: beyond 1.5, the French annex's χLT can rise with the slenderness
_KNOWN = ("forces", "loads", "ultimate", "service", "deflection", "slope", "options", "idle_keys", "idle_defaults")
_HOLDING = ("supports", "buckling", "restraints", "ltb")


class Bounded(NamedTuple):
    kind: object  # combinations of one kind take the same path through the checks, and so assume the same
    ceilings: dict[str, float]  # of the checks in which forces act together, or the diagram counts, by their ids


class _Kind:
    """The combinations that have the same forces, whatever their sizes, and the same class."""

    def __init__(self, design: EurocodeDesign, peaks: Peaks, number: int) -> None:
        self._design, (My, Mz) = design, peaks.M
        resistance = design.resistance
        self._combined = resistance.interaction(peaks, number, 1.0) if resistance.acting(peaks) > 1 else None
        self._W = design.cross.lateral_modulus(peaks.signs[MAJOR], 1.0) if My else 0.0
        interacts = (peaks.compression and (My or Mz)) or (My and Mz)
        self._member = design.beam_column(peaks, peaks.M, number, 1.0) if interacts else None

    def _section(self, combined: Combined, peaks: Peaks) -> float:
        """Where the axial force varies, so do the exponents of (6.41): none is below 1."""
        N, (My, Mz) = peaks.compression - peaks.tension, peaks.M
        if peaks.steady or not (My and Mz):
            return combined.utilisation(Cut(0.0, N, peaks.M, peaks.V))
        shares = [combined.utilisation(Cut(0.0, N, M, peaks.V)) for M in ((My, 0.0), (0.0, Mz))]
        return sum(shares) if max(shares) <= 1 else inf

    def _beyond_critical(self, N: float, My: float, Mcr: float) -> float:
        """Dunkerley's sum bounds the analysis, which is made only where the closed formula finds it stable."""
        _, Ncr_z, Ncr_T = self._design.Ncr
        n = N / min(Ncr_z, Ncr_T)
        if n > 1 or n + My / Mcr <= 1:
            return 0.0
        closed = share_of_critical(N, My, Ncr_z, Ncr_T, max(Mcr, My))  # beyond Mcr, there is no such check
        return max(closed, min(n + My / Mcr, _DUNKERLEY) / _ANALYSED)

    def ceilings(self, peaks: Peaks, Mcr: float) -> dict[str, float]:
        design, N, My, twist = self._design, peaks.compression, peaks.M[MAJOR], UNTWISTED
        found = {"section.combined": self._section(self._combined, peaks)} if self._combined else {}
        if Mcr < inf:
            twist = design.twist(None, Mcr, self._W)
            found["ltb"] = My / stability.buckling_moment(twist.chi, self._W, design.fy, design.steel.gamma_M1)
            if N:
                found["interaction.critical"] = self._beyond_critical(N, My, Mcr)
        if self._member:
            _, _, number, area, W, struts, _ = self._member
            if Mcr < inf and W[MAJOR] != self._W:
                twist = design.twist(None, Mcr, W[MAJOR])
            found |= design.interaction_ceilings(BeamColumn(N, peaks.M, number, area, W, struts, twist))
        return found


class Ceilings:
    def __init__(self, design: EurocodeDesign) -> None:
        self._design, member = design, design.member
        self._twists = not (design.lateral.immune or member.held_all_along)
        self._stretch = longest_stretch(member, section_holds(member)) + _MISPLACED * member.length
        self._kinds: dict[object, _Kind] = {}

    def of(self, peaks: Peaks) -> Bounded | None:
        """None where there may be more to check, or a check may have no finite value."""
        design, (My, Mz), (Vz, Vy) = self._design, peaks.M, peaks.V
        if design.resistance.sheared(peaks) or (peaks.compression and peaks.tension):
            return None
        if peaks.largest_kink and not transverse.takes_unremarked(design.girder, peaks):
            return None
        number, hogs = design.section_class(peaks), design.member.ltb.prevented and -1 in peaks.signs[MAJOR]
        absent = not peaks.compression, not peaks.tension, not My, not Mz, not Vz, not Vy
        kind = number, absent, hogs, peaks.loaded, peaks.largest_kink > entering.LEAST_IMPLIED
        own = self._kinds.get(kind) or self._kinds.setdefault(kind, _Kind(design, peaks, number))
        Mcr = least_mcr(design.section, design.member.length, self._stretch, peaks) if self._twists else inf
        found = own.ceilings(peaks, Mcr)
        return None if inf in found.values() else Bounded(kind, found)

    def checks_alone(self, forces: Forces) -> list[Check]:
        """Those that grow with one peak force, and with nothing else."""
        found = self._design.resistance.single(forces, ())
        return found + self._design.buckling(forces.compression) if forces.compression else found

    @cached_property
    def _weakest_strut(self) -> float:
        struts = [self._design.resistance.compression().against(1.0), *self._design.buckling(1.0)]
        return min(each.resistance or 0.0 for each in struts)

    def alone(self, peaks: Peaks) -> Pair:
        """The highest utilisation among those checks, and among those of shear."""
        resistance, (My, Mz), (Vz, Vy) = self._design.resistance, peaks.M, peaks.V
        in_shear = max(Vz / resistance.Vpl[MAJOR], Vy / resistance.Vpl[MINOR])
        My_Rd, Mz_Rd = resistance.bending(MAJOR, 1).resistance, resistance.bending(MINOR, 1).resistance
        N_Rd = self._weakest_strut if peaks.compression else resistance.tension.resistance
        return max((peaks.compression or peaks.tension) / N_Rd, My / My_Rd, Mz / Mz_Rd, in_shear), in_shear


def _is_usual(section: Section) -> bool:
    if section.shape == "RHS":
        return True
    rolled = (section.shape, section.process, section.doubly_symmetric) == ("I", "rolled", True)
    return rolled and section.b <= _WIDEST * section.h and section.I[MAJOR] > section.I[MINOR]


def _is_plain(member: Member) -> bool:
    """It is compared with a plain one, so that a key which these bounds do not know is outside them.

    With one flange held all along, some diagrams have no Mcr at all, and take another path through the checks.
    """
    kept = {key: getattr(member, key) for key in (*_KNOWN, *_HOLDING)}
    return (
        member == Member(member.name, member.section, member.grade, member.length, **kept)
        and member.ltb == Ltb(member.ltb.prevented, ends=member.ltb.ends)
        and "free" not in member.lateral_ends
        and "cantilever" not in member.supports
        and (member.held_all_along or all(each.at is not None for each in member.restraints))
        and _is_usual(member.section)
    )


def ceilings_for(design: Design) -> Ceilings | None:
    """For a rolled I-section or a rectangular tube on one span, with a stocky bare web, and an analysed Mcr."""
    if not (isinstance(design, EurocodeDesign) and _is_plain(design.member)):
        return None
    return None if design.girder.slender or any(design.cross.shift) else Ceilings(design)
